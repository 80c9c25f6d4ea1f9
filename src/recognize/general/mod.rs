//! Any circular-arc graph: work out how each two arcs must lie, complement the arcs over one point,
//! lay out the intervals that result, and complement back.

mod layers;
mod layout;
mod levels;
mod relate;
mod sides;
#[cfg(test)]
mod tests;
mod ties;

use super::check::verified;
use super::relation::{Related, Relation};
use crate::data::adjacency::Adjacency;
use crate::data::ring::{Ring, Tip};
use crate::data::twins::Reduction;
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::progress::Monitor;

/// A verified model, if the graph has one.
pub fn model(graph: &Adjacency, monitor: &Monitor) -> Result<Option<Ring>> {
    monitor.begin(c"looking for an arc model", 0)?;
    let reduction = Reduction::new(graph, monitor)?;
    let reduced = graph.induced(&reduction.kept, |_| Ok(()), monitor)?;
    // No arc lies inside one of least degree, or covers the circle with it.
    let tips = match reduced.vertices().min_by_key(|&vertex| reduced.degree(vertex)) {
        None => Some(Vec::new()),
        Some(anchor) => realise(relate::relate(reduced, monitor)?, anchor, |_| false, monitor)?,
    };
    let Some(tips) = tips else { return Ok(None) };
    verified(Ring::new(graph.vertex_count(), reduction.restore(&tips)?, monitor)?, graph, monitor)
}

/// Tips in an order that has these relations, if any order has. `swap_sides` makes the free choices.
///
/// Only the anchor's neighbours are flipped, which keeps the flipped graphs within O(m).
fn realise(
    related: Related,
    anchor: u32,
    swap_sides: impl Fn(u32) -> bool,
    monitor: &Monitor,
) -> Result<Option<Vec<Tip>>> {
    let count = related.graph.vertex_count();
    let mut around = filled(count, false)?;
    for (other, relation) in related.row(anchor) {
        around[other as usize] = relation == Relation::Inside;
    }
    let related = related.flipped(&around, monitor)?;

    let Some(ties) = sides::tie(&related, anchor, monitor)? else { return Ok(None) };
    let mut flipped = filled(count, false)?;
    for (index, &crossing) in related.graph.neighbours(anchor).iter().enumerate() {
        flipped[crossing as usize] = ties.extent(index) != swap_sides(ties.group(index));
    }
    let related = related.flipped(&flipped, monitor)?;
    if related.relations.contains(&Relation::Cover) {
        return Ok(None);
    }
    layout::lay_out(&related, |vertex| around[vertex as usize] != flipped[vertex as usize], monitor)
}
