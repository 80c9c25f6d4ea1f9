//! Degrees and edge counts of arcs, in O(n log n) and with no edge listed.

use super::model::ArcModel;
use super::ranking::rank;
use super::ring::Ring;
use crate::support::error::Result;
use crate::support::fenwick::Fenwick;
use crate::support::memory::filled;
use crate::support::progress::Monitor;

impl ArcModel {
    /// The number of pairs of arcs that meet, in O(n log n) time.
    pub fn edge_count(&self) -> Result<u64> {
        let (count, monitor) = (self.arcs().len() as u64, Monitor::new(None));
        let missed = disjoint_counts(&rank(self, &monitor)?, |_| true, &monitor)?;
        Ok((count * count.saturating_sub(1) - missed.iter().map(|&missed| u64::from(missed)).sum::<u64>())
            / 2)
    }
}

/// For each vertex, the number of `counted` vertices that it does not meet.
pub fn disjoint_counts(ring: &Ring, counted: impl Fn(usize) -> bool, monitor: &Monitor) -> Result<Vec<u32>> {
    let size = ring.size() as usize;
    // Holds the ends of the counted arcs that do not lie over the current gap.
    let (mut ends, mut held) = (Fenwick::new(size)?, 0);
    monitor.in_pieces(0..ring.spans().len(), |piece| {
        for span in piece.filter(|&vertex| counted(vertex)).map(|vertex| ring.spans()[vertex]) {
            if span.start < span.end {
                ends.add(span.end as usize, 1);
                held += 1;
            }
        }
    })?;
    let mut counts = filled(ring.spans().len(), 0)?;
    monitor.in_pieces(0..size, |piece| {
        for rank in piece {
            let (tip, ahead) = (ring.tips()[rank], rank + ring.steps()[rank].distance() as usize);
            let (vertex, wraps) = (tip.vertex() as usize, ahead >= size);
            let other = if wraps { ahead - size } else { ahead };
            if tip.is_end() {
                counts[vertex] = ends.below(other) + if wraps { held } else { 0 } - ends.below(rank);
            }
            if counted(vertex) {
                let (end, change) = if tip.is_end() { (rank, 1) } else { (other, -1) };
                ends.add(end, change);
                held = held.wrapping_add_signed(change);
            }
        }
    })?;
    Ok(counts)
}
