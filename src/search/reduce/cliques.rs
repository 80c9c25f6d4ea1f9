//! Graphs that are two cliques, whose complement is bipartite.

use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, inverse};
use crate::support::progress::Monitor;

pub struct TwoCliques {
    /// The vertices of the first clique, and then those of the second, each rising.
    pub names: Vec<u32>,
    pub split: usize,
    /// The edges across, between places in `names`.
    pub across: Adjacency,
}

/// The graph's complement must be connected.
pub fn two_cliques(graph: &Adjacency, monitor: &Monitor) -> Result<Option<TwoCliques>> {
    let count = graph.vertex_count();
    if 2 * graph.entry_count() + 2 * count < count * count {
        return Ok(None);
    }
    let mut is_second = filled(count, false)?;
    let mut unseen = collect(1..count as u32)?;
    let mut stack = collect([0])?;
    while let Some(vertex) = stack.pop() {
        let side = !is_second[vertex as usize];
        let known = stack.len();
        stack.try_extend(unseen.iter().copied().filter(|&other| graph.find(vertex, other).is_none()))?;
        stack[known..].iter().for_each(|&other| is_second[other as usize] = side);
        unseen.retain(|other| stack[known..].binary_search(other).is_err());
        monitor.work(4 * unseen.len())?;
    }
    let mut names = collect(graph.vertices())?;
    names.sort_unstable_by_key(|&vertex| (is_second[vertex as usize], vertex));
    let split = is_second.iter().filter(|&&is_second| !is_second).count();
    let places = inverse(&names)?;
    let mut across = Adjacency::with_capacity(count, 0)?;
    for (place, &vertex) in (0..).zip(&names) {
        let side = is_second[vertex as usize];
        let mut others = graph.neighbours(vertex).iter().filter(|&&other| is_second[other as usize] != side);
        others.try_for_each(|&other| across.push(places[other as usize]))?;
        across.end_row()?;
        if graph.degree(vertex) - across.degree(place) + 1 != if side { count - split } else { split } {
            return Ok(None);
        }
        monitor.work(graph.degree(vertex))?;
    }
    Ok(Some(TwoCliques { names, split, across }))
}
