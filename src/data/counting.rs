//! Degrees and edge counts of arcs, in O(n log n) and with no edge listed.

use super::model::ArcModel;
use super::ranking::rank;
use super::ring::Ring;
use crate::support::error::Result;
use crate::support::prefix_sums::CountedSet;
use crate::support::progress::Monitor;

impl ArcModel {
    /// The number of pairs of arcs that meet, in O(n log n) time.
    pub fn edge_count(&self) -> Result<u64> {
        let monitor = Monitor::new(None);
        rank(self, &monitor)?.edge_count(&monitor)
    }
}

impl Ring {
    pub fn edge_count(&self, monitor: &Monitor) -> Result<u64> {
        let count = self.spans().len() as u64;
        Ok(count * count.saturating_sub(1) / 2 - non_edge_count(&disjoint_counts(self, |_| true, monitor)?))
    }
}

/// From each vertex's number of non-neighbours.
pub fn non_edge_count(missed: &[u32]) -> u64 {
    missed.iter().map(|&missed| u64::from(missed)).sum::<u64>() / 2
}

/// For each vertex, the number of `counted` vertices that it does not meet.
pub fn disjoint_counts(ring: &Ring, counted: impl Fn(usize) -> bool, monitor: &Monitor) -> Result<Vec<u32>> {
    let size = ring.size() as usize;
    // Looked up in a pass of their own, where the cache misses overlap.
    let is_counted = monitor.collect(ring.tips().iter().map(|tip| counted(tip.vertex() as usize)))?;
    // The ends of the counted arcs that start after the current rank, over two laps.
    let mut ends = CountedSet::new(2 * size, |position| {
        position.checked_sub(size).is_some_and(|rank| {
            let step = ring.steps()[rank];
            is_counted[rank] & step.is_end() & (rank + step.distance() as usize >= size)
        })
    })?;
    let mut counts = monitor.filled(ring.spans().len(), 0)?;
    monitor.in_pieces(0..size, |piece| {
        for rank in piece.map(|passed| size - 1 - passed) {
            let step = ring.steps()[rank];
            let ahead = rank + step.distance() as usize;
            if step.is_end() {
                counts[ring.tips()[rank].vertex() as usize] = ends.below(ahead);
            } else if is_counted[rank] {
                ends.insert(ahead);
            }
        }
    })?;
    Ok(counts)
}
