//! Interval graphs, in O((n + m) log n).

use super::check::verified;
use super::chordal::elimination_fault;
use super::partition::line_order;
use crate::data::adjacency::Adjacency;
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::progress::Monitor;

/// A verified model in which no arc wraps, if there is one.
pub fn model(graph: &Adjacency, monitor: &Monitor) -> Result<Option<Ring>> {
    monitor.begin(c"looking for an interval model", 0)?;
    if elimination_fault(graph, monitor)?.is_some() {
        return Ok(None);
    }
    let place = line_order(graph, None, monitor)?;
    let mut before = filled(place.len(), 0)?;
    let mut after = filled(place.len(), 0)?;
    for vertex in graph.vertices() {
        let at = place[vertex as usize];
        let degree = graph.degree(vertex);
        let earlier =
            graph.neighbours(vertex).iter().filter(|&&other| place[other as usize] < at).count() as u32;
        before[vertex as usize] = at - earlier;
        after[vertex as usize] = (place.len() - 1 - degree) as u32 - (at - earlier);
        monitor.work(1 + degree)?;
    }
    Ring::from_order(&before, &after, monitor)?.map_or(Ok(None), |ring| verified(ring, graph, monitor))
}
