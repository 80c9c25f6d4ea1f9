//! Checking a model against its graph. On a bad graph the constructions can finish with a wrong
//! model, so this check is part of every decision.

use crate::data::adjacency::Adjacency;
use crate::data::ring::{Ring, Span};
use crate::support::error::Result;
use crate::support::progress::Monitor;

/// The ring, if its arcs meet exactly as the graph says. O(n + m).
pub fn verified(ring: Ring, graph: &Adjacency, monitor: &Monitor) -> Result<Option<Ring>> {
    let spans = ring.spans();
    let starts_before = ring.starts_before()?;
    for vertex in graph.vertices() {
        let span = spans[vertex as usize];
        assert!(span != Span::WHOLE, "every construction gives each vertex two tips");
        let wrapped = if span.end < span.start { spans.len() as u32 } else { 0 };
        let starts_held = wrapped + starts_before[span.end as usize] - starts_before[span.start as usize] - 1;
        let mut neighbours_held = 0;
        let mut all_meet = true;
        for &neighbour in graph.neighbours(vertex) {
            let other = spans[neighbour as usize];
            neighbours_held += u32::from(span.holds(other.start));
            all_meet &= span.meets(other);
        }
        if !all_meet || neighbours_held != starts_held {
            return Ok(None);
        }
        monitor.work(1 + graph.degree(vertex))?;
    }
    Ok(Some(ring))
}
