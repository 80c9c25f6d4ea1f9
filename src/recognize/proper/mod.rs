//! Proper circular-arc graphs, by Hell and Huang's lexicographic orientation.

mod orientation;

use super::check::verified;
use crate::data::adjacency::Adjacency;
use crate::data::ring::{Ring, Tip};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;
use orientation::{InBits, InLists, Orientation};

/// A verified proper and normal model, if the graph is connected and has one.
pub fn model(graph: &Adjacency, monitor: &Monitor) -> Result<Option<Ring>> {
    let tips = match graph.is_dense() {
        true => orient::<InBits>(graph, monitor)?.map(|arrows| tips(graph, &arrows, monitor)),
        false => orient::<InLists>(graph, monitor)?.map(|arrows| tips(graph, &arrows, monitor)),
    };
    let Some(tips) = tips.transpose()?.flatten() else { return Ok(None) };
    verified(Ring::new(graph.vertex_count(), tips, monitor)?, graph, monitor)
}

/// Whether each component is a proper circular-arc graph.
pub fn has_round_orientation(graph: &Adjacency, monitor: &Monitor) -> Result<bool> {
    Ok(match graph.is_dense() {
        true => orient::<InBits>(graph, monitor)?.is_some(),
        false => orient::<InLists>(graph, monitor)?.is_some(),
    })
}

/// Directs the edges so that the out-neighbours of a vertex form a clique, as do its in-neighbours.
fn orient<O: Orientation>(graph: &Adjacency, monitor: &Monitor) -> Result<Option<O>> {
    monitor.begin(c"looking for a proper model", 0)?;
    // Two cliques cover a neighbourhood, which bounds the degrees and so the cost.
    if graph.vertices().any(|vertex| (graph.degree(vertex) as u64).pow(2) > 2 * graph.entry_count() as u64) {
        return Ok(None);
    }
    let mut arrows = O::new(graph, monitor)?;
    let mut fresh = Vec::new();
    // Free choices must come in lexicographic order: others can make a cyclic triangle.
    for from in graph.vertices() {
        for (entry, &to) in graph.entries(from).zip(graph.neighbours(from)) {
            if from < to && arrows.direct_if_free(graph, entry, from, to) {
                fresh.try_push((from, to))?;
                while let Some((tail, head)) = fresh.pop() {
                    fresh.try_reserve(graph.degree(tail) + graph.degree(head))?;
                    if !arrows.force_from(graph, tail, head, &mut fresh) {
                        return Ok(None);
                    }
                    monitor.work(arrows.cost(graph, tail, head))?;
                }
            }
        }
    }
    Ok(Some(arrows))
}

/// Follows each vertex to its first out-neighbour, and ends its arc after the start of its last.
fn tips(graph: &Adjacency, arrows: &impl Orientation, monitor: &Monitor) -> Result<Option<Vec<Tip>>> {
    let count = graph.vertex_count();
    let mut out_degree = filled(count, 0u32)?;
    let mut next = filled(count, None)?;
    for vertex in graph.vertices() {
        for head in arrows.heads(graph, vertex) {
            out_degree[vertex as usize] += 1;
            if next[vertex as usize].is_none_or(|first| arrows.points(graph, head, first)) {
                next[vertex as usize] = Some(head);
            }
        }
        monitor.work(1 + graph.degree(vertex))?;
    }
    let source =
        graph.vertices().find(|&vertex| out_degree[vertex as usize] as usize == graph.degree(vertex));
    let mut keyed = with_capacity(2 * count)?;
    let mut is_placed = filled(count, false)?;
    let mut current = source.or(Some(0));
    for place in 0..count as u32 {
        let Some(vertex) = current.filter(|&vertex| !is_placed[vertex as usize]) else { return Ok(None) };
        is_placed[vertex as usize] = true;
        let out = out_degree[vertex as usize];
        let count = count as u32;
        keyed.push((u64::from(place) << 32, Tip::new(vertex, false)));
        keyed.push((u64::from((place + out) % count) << 32 | u64::from(count - out), Tip::new(vertex, true)));
        current = next[vertex as usize];
    }
    keyed.sort_unstable_by_key(|&(key, _)| key);
    collect(keyed.iter().map(|&(_, tip)| tip)).map(Some)
}
