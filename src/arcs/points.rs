//! Gaps with a special property, each found in O(n) from the ranks.

use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::progress::Monitor;

/// A gap under the fewest arcs, and how many that is.
pub fn thinnest_gap(ring: &Ring, monitor: &Monitor) -> Result<(u32, u32)> {
    Ok(thinnest_among(ring, |_| true, monitor)?.unwrap_or((0, 0)))
}

fn thinnest_among(
    ring: &Ring,
    allowed: impl Fn(u32) -> bool,
    monitor: &Monitor,
) -> Result<Option<(u32, u32)>> {
    let (mut depths, mut best) = (ring.depths(), (0, u32::MAX));
    monitor.in_pieces(0..ring.size() as usize, |piece| {
        for (gap, depth) in piece.zip(&mut depths) {
            if depth < best.1 && allowed(gap as u32) {
                best = (gap as u32, depth);
            }
        }
    })?;
    Ok(Some(best).filter(|best| best.1 != u32::MAX))
}

/// Reads a table with one position for each gap at a gap of any of the first three laps.
fn unrolled(table: &[u32], gap: u32) -> u32 {
    let size = table.len() as u32;
    let laps = u32::from(gap >= size) + u32::from(gap >= 2 * size);
    table[(gap - laps * size) as usize] + laps * size
}

/// For each gap, the first position at which an arc that starts after it has ended.
pub struct FirstEnds<'a> {
    ring: &'a Ring,
    ends: Vec<u32>,
}

impl<'a> FirstEnds<'a> {
    pub fn new(ring: &'a Ring, monitor: &Monitor) -> Result<Self> {
        let size = ring.size();
        let (mut ends, mut first) = (monitor.filled(size as usize, 0)?, u32::MAX);
        monitor.in_pieces(0..ends.len(), |piece| {
            let ranks = size as usize - piece.end..size as usize - piece.start;
            for ((rank, step), slot) in
                ranks.clone().zip(&ring.steps()[ranks.clone()]).zip(&mut ends[ranks]).rev()
            {
                // All ones at an end, so that the loop needs no branch.
                let ignored = u32::from(step.is_end()).wrapping_neg();
                first = first.min((rank as u32 + step.distance()) | ignored);
                *slot = first;
            }
        })?;
        let next_lap = first.saturating_add(size);
        ends.iter_mut().rev().take_while(|end| **end > next_lap).for_each(|end| *end = next_lap);
        monitor.work(ends.len())?;
        Ok(FirstEnds { ring, ends })
    }

    /// Whether some arc fits between the arc that ends at `rank` and its next start.
    pub fn has_non_neighbour(&self, rank: u32) -> bool {
        self.ends[rank as usize] < rank + self.ring.steps()[rank as usize].distance()
    }

    /// Two vertices that are not adjacent, unless the graph is complete.
    pub fn non_edge(&self) -> Option<[usize; 2]> {
        let steps = self.ring.steps();
        let rank = (0..self.ring.size())
            .find(|&rank| steps[rank as usize].is_end() && self.has_non_neighbour(rank))?;
        Some([self.ring.vertex_at(rank), self.ring.vertex_at(self.ends[rank as usize])])
    }

    /// A gap such that all arcs that miss it share another. Any model of a co-bipartite graph has one.
    pub fn into_gap_of_two_cliques(self, monitor: &Monitor) -> Result<Option<u32>> {
        let (size, mut found) = (self.ring.size(), None);
        monitor.in_pieces(0..size as usize, |piece| {
            let mut gaps = piece.start as u32..piece.end as u32;
            found = found
                .or_else(|| gaps.find(|&gap| unrolled(&self.ends, self.ends[gap as usize]) >= gap + size));
        })?;
        Ok(found)
    }
}

/// Gaps p and q, with p <= q < p + size, such that no arc lies over both.
///
/// p is `wanted` if given, and otherwise the suitable gap under the fewest arcs.
pub fn independent_gaps(ring: &Ring, wanted: Option<u32>, monitor: &Monitor) -> Result<Option<(u32, u32)>> {
    let size = ring.size();
    let wrapped = ring.spans().iter().filter(|span| span.end < span.start).map(|span| span.end + 1).max();
    // For each gap, the first gap that none of its arcs reaches.
    let mut reach = wrapped.unwrap_or(0);
    let clear = monitor.collect((0..size).zip(ring.steps()).map(|(gap, step)| {
        let here = reach.max(gap);
        reach = reach.max(if step.is_end() { 0 } else { gap + step.distance() + 1 });
        here
    }))?;
    let suitable = |&gap: &u32| unrolled(&clear, clear[gap as usize]) <= gap + size;
    let gap = match wanted {
        Some(gap) => Some(gap).filter(suitable),
        None => thinnest_among(ring, |gap| suitable(&gap), monitor)?.map(|(gap, _)| gap),
    };
    // Moving q on to the next start sheds arcs, and makes it independent of the order of tied ends.
    let next_start = |from: u32| (from..).find(|&at| !ring.steps()[(at % size) as usize].is_end());
    Ok(gap.and_then(|gap| Some((gap, next_start(clear[gap as usize])?))))
}
