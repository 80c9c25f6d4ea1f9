//! Intervals with given relations.

use crate::data::ring::Tip;
use crate::recognize::partition::line_order;
use crate::recognize::relation::{Related, Relation};
use crate::support::error::Result;
use crate::support::memory::{collect, filled};
use crate::support::progress::Monitor;

/// The tips from left to right, with start and end exchanged for the arcs that were flipped.
pub fn lay_out(
    related: &Related,
    was_flipped: impl Fn(u32) -> bool,
    monitor: &Monitor,
) -> Result<Option<Vec<Tip>>> {
    let place = line_order(&related.graph, Some(&related.relations), monitor)?;
    let mut tips = filled(2 * place.len(), None)?;
    for vertex in related.graph.vertices() {
        // As if all intervals were disjoint, then corrected for the tips that each neighbour moves past.
        let at = place[vertex as usize];
        let mut start = 2 * i64::from(at);
        let mut end = 2 * i64::from(at) + 1;
        for (other, relation) in related.row(vertex) {
            let (start_moves, end_moves) = match (relation, place[other as usize] < at) {
                (Relation::Inside, true) => (-1, -1),
                (Relation::Inside, false) => (1, 1),
                (Relation::Around, true) => (-2, 0),
                (Relation::Around, false) => (0, 2),
                (_, true) => (-1, 0),
                (_, false) => (0, 1),
            };
            start += start_moves;
            end += end_moves;
        }
        for (rank, is_end) in [(start, false), (end, true)] {
            match tips.get_mut(rank as usize) {
                Some(slot @ None) if start < end => {
                    *slot = Some(Tip::new(vertex, is_end != was_flipped(vertex)))
                }
                _ => return Ok(None),
            }
        }
        monitor.work(1 + related.graph.degree(vertex))?;
    }
    collect(tips.into_iter().flatten()).map(Some)
}
