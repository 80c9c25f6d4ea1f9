//! What makes a graph no interval graph, in a form that can be checked: a cycle with no chord, or else an
//! asteroidal triple (Lekkerkerker and Boland).

use crate::data::adjacency::Adjacency;
use crate::data::evidence::Detail;
use crate::recognize::{elimination_fault, interval_model, not_interval};
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;

pub fn find<'a>(graph: &Adjacency, monitor: &'a Monitor<'a>) -> Result<Detail> {
    if let Some(detail) = in_minimal(graph, monitor)? {
        return Ok(detail);
    }
    let is_interval = Error::Unproved("its vertices form an interval graph");
    if monitor.subtask(|| interval_model(graph, monitor))?.is_some() {
        return Err(is_interval);
    }
    let kept = collect(not_interval(graph, u64::MAX, monitor)?.vertices().iter().map(|&at| at as u32))?;
    let detail = in_minimal(&graph.induced(&kept, |_| Ok(()), monitor)?, monitor)?;
    let mut detail = detail.ok_or(is_interval)?;
    detail.rename(|vertex| kept[vertex as usize]);
    Ok(detail)
}

/// It cannot fail if every proper induced subgraph is an interval graph. The triple is then the vertices
/// whose neighbours are a clique.
fn in_minimal(graph: &Adjacency, monitor: &Monitor) -> Result<Option<Detail>> {
    if let Some([middle, from, to]) = elimination_fault(graph, monitor)? {
        let Some(mut cycle) = detour(graph, from, to, middle)? else { return Ok(None) };
        cycle.try_push(middle)?;
        return Ok(Some(Detail::Cycle(cycle)));
    }
    let is_simplicial = |&vertex: &u32| {
        let around = graph.neighbours(vertex);
        (0..around.len()).all(|at| around[..at].iter().all(|&other| graph.find(around[at], other).is_some()))
    };
    let [a, b, c] = collect(graph.vertices().filter(is_simplicial).take(4))?[..] else { return Ok(None) };
    let are_apart = [(a, b), (b, c), (c, a)].iter().all(|&(u, v)| graph.find(u, v).is_none());
    Ok(match [detour(graph, a, b, c)?, detour(graph, b, c, a)?, detour(graph, c, a, b)?] {
        [Some(first), Some(second), Some(third)] if are_apart => Some(Detail::Triple([first, second, third])),
        _ => None,
    })
}

/// A shortest path whose inner vertices do not meet `avoided`.
fn detour(graph: &Adjacency, from: u32, to: u32, avoided: u32) -> Result<Option<Vec<u32>>> {
    const UNSEEN: u32 = u32::MAX;
    let mut next = filled(graph.vertex_count(), UNSEEN)?;
    let mut queue = collect([to])?;
    let mut head = 0;
    graph.neighbours(avoided).iter().chain([&avoided]).for_each(|&near| next[near as usize] = near);
    next[from as usize] = UNSEEN;
    next[to as usize] = to;
    while let Some(&vertex) = queue.get(head) {
        for &other in graph.neighbours(vertex) {
            if next[other as usize] == UNSEEN {
                next[other as usize] = vertex;
                queue.try_push(other)?;
            }
        }
        head += 1;
    }
    let path = std::iter::successors(Some(from), |&vertex| (vertex != to).then(|| next[vertex as usize]));
    (next[from as usize] != UNSEEN).then(|| collect(path)).transpose()
}
