//! Chordality in O(n + m), which spares most graphs the dearer interval test.

use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{collect, filled};
use crate::support::progress::Monitor;

/// Maximum cardinality search, with Tarjan and Yannakakis's test that it leaves no fill-in. Unless the
/// graph is chordal, gives a vertex and two later neighbours of it that are not adjacent.
pub fn elimination_fault(graph: &Adjacency, monitor: &Monitor) -> Result<Option<[u32; 3]>> {
    let order = search_order(graph, monitor)?;
    let count = order.len();
    // A vertex's follower is its first neighbour to be eliminated after it.
    let mut follower = collect(graph.vertices())?;
    let mut seen_at = filled(count, u32::MAX)?;
    for (step, &vertex) in (0..).zip(&order) {
        seen_at[vertex as usize] = step;
        for &neighbour in graph.neighbours(vertex) {
            if seen_at[neighbour as usize] != u32::MAX {
                seen_at[neighbour as usize] = step;
                if follower[neighbour as usize] == neighbour {
                    follower[neighbour as usize] = vertex;
                }
            }
        }
        let is_broken =
            |&&u: &&u32| seen_at[u as usize] == step && seen_at[follower[u as usize] as usize] != step;
        if let Some(&middle) = graph.neighbours(vertex).iter().find(is_broken) {
            return Ok(Some([middle, follower[middle as usize], vertex]));
        }
        monitor.work(1 + graph.degree(vertex))?;
    }
    Ok(None)
}

/// The vertices in the reverse of an order that always visits one with the most visited neighbours.
fn search_order(graph: &Adjacency, monitor: &Monitor) -> Result<Vec<u32>> {
    let count = graph.vertex_count();
    // `order[..unvisited]` is sorted by weight, and `ends[w]` is where weight w stops.
    let mut order = collect(graph.vertices())?;
    let mut place = collect(graph.vertices())?;
    let mut weight = filled(count, 0u32)?;
    let mut ends = filled(count + 1, count as u32)?;
    for unvisited in (0..count as u32).rev() {
        let vertex = order[unvisited as usize];
        for &neighbour in graph.neighbours(vertex) {
            let from = place[neighbour as usize];
            if from < unvisited {
                let end = &mut ends[weight[neighbour as usize] as usize];
                *end = (*end).min(unvisited) - 1;
                order.swap(from as usize, *end as usize);
                place[order[from as usize] as usize] = from;
                place[neighbour as usize] = *end;
                weight[neighbour as usize] += 1;
            }
        }
        monitor.work(1 + graph.degree(vertex))?;
    }
    Ok(order)
}
