//! Gaps with a special property, each found in O(n) from the ranks.

use super::Cuts;
use crate::data::ring::{Ring, Step};
use crate::support::error::Result;
use crate::support::older::select;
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
    let mut depths = ring.depths();
    let mut best = (0, u32::MAX);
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
        let mut ends = monitor.filled(size as usize, 0)?;
        let mut first = u32::MAX;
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
        let size = self.ring.size();
        let mut gap = size - 1;
        loop {
            // No earlier gap reaches further than this one does, so all down to there can be skipped.
            match unrolled(&self.ends, self.ends[gap as usize]).checked_sub(size) {
                Some(reached) if reached < gap => gap = reached,
                reached => return Ok(reached.map(|_| gap)),
            }
            monitor.work(1)?;
        }
    }
}

/// Four gaps, rising within one lap from the first, such that no arc lies over two of them. Every gap must be under an arc.
pub fn four_marks(ring: &Ring, monitor: &Monitor) -> Result<Option<[u32; 4]>> {
    let size = ring.size();
    // Whatever the marks, three greedy steps from gap 0 stay within a lap. Most models fail at once, with no table.
    let mut gap = 0;
    let mut reach = wrapped_reach(ring);
    for _ in 0..2 {
        let passed = (gap..reach).zip(&ring.steps()[gap as usize..]);
        gap = reach;
        reach = passed.map(|(rank, &step)| reach_of(rank, step)).fold(gap, u32::max);
        if reach > size {
            return Ok(None);
        }
        monitor.work(size as usize / 4)?;
    }
    let clear = ClearGaps::new(ring, monitor)?.clear;
    let marks_from = |first: u32| {
        let next = |mark: u32| Some(unrolled(&clear, mark)).filter(|&next| next <= first + size);
        let second = next(first)?;
        let third = next(second)?;
        let fourth = next(third)?;
        next(fourth).map(|_| [first, second, third, fourth])
    };
    monitor.work(4 * clear.len())?;
    Ok((0..size).find_map(marks_from))
}

/// The first gap that no arc over gap 0 reaches.
fn wrapped_reach(ring: &Ring) -> u32 {
    ring.spans().iter().map(|span| if span.end < span.start { span.end + 1 } else { 0 }).max().unwrap_or(0)
}

/// The first gap past the arc that starts at this rank, or 0 if one ends there.
#[inline]
fn reach_of(rank: u32, step: Step) -> u32 {
    select(step.is_end(), 0, rank + step.distance() + 1)
}

/// Whether some four arcs are pairwise disjoint.
pub fn has_four_disjoint_arcs(ring: &Ring, monitor: &Monitor) -> Result<bool> {
    let first_ends = FirstEnds::new(ring, monitor)?.ends;
    let after_four = |gap: u32| {
        let past_an_arc =
            |from: u32| Some(unrolled(&first_ends, from)).filter(|&end| end < gap + ring.size());
        (0..4).try_fold(gap, |from, _| past_an_arc(from))
    };
    monitor.work(8 * first_ends.len())?;
    Ok((0..ring.size()).any(|gap| after_four(gap).is_some()))
}

/// For each gap, the first gap from it on that none of its arcs reaches.
pub struct ClearGaps<'a> {
    ring: &'a Ring,
    clear: Vec<u32>,
}

impl<'a> ClearGaps<'a> {
    pub fn new(ring: &'a Ring, monitor: &Monitor) -> Result<Self> {
        let mut reach = wrapped_reach(ring);
        let clear = monitor.collect((0..ring.size()).zip(ring.steps()).map(|(gap, step)| {
            let here = reach.max(gap);
            reach = reach.max(reach_of(gap, *step));
            here
        }))?;
        Ok(ClearGaps { ring, clear })
    }

    /// Whether no arc lies over both. They must be less than a lap apart, with p first and in the first lap.
    fn are_independent(&self, p: u32, q: u32) -> bool {
        self.clear[p as usize] <= q && unrolled(&self.clear, q) <= p + self.ring.size()
    }

    /// Whether the arcs over a gap leave part of the circle uncovered.
    pub fn is_suitable(&self, gap: u32) -> bool {
        self.are_independent(gap, self.clear[gap as usize])
    }

    /// Gaps p and q, with p <= q < p + size, such that no arc lies over both. `None` if those `wanted` are not such.
    ///
    /// By default p is the suitable gap under the fewest arcs, and q lies just before the first start beyond its arcs.
    pub fn independent_pair(&self, wanted: Cuts, monitor: &Monitor) -> Result<Option<(u32, u32)>> {
        let size = self.ring.size();
        let p = match wanted.first {
            Some(gap) => Some(gap).filter(|&gap| self.is_suitable(gap)),
            None => thinnest_among(self.ring, |gap| self.is_suitable(gap), monitor)?.map(|(gap, _)| gap),
        };
        let Some(p) = p else { return Ok(None) };
        let q = match wanted.second {
            Some(gap) => Some(if gap < p { gap + size } else { gap }).filter(|&q| self.are_independent(p, q)),
            // Moving q on to the next start sheds arcs, and makes it independent of the order of tied ends.
            None => (self.clear[p as usize]..).find(|&at| !self.ring.steps()[(at % size) as usize].is_end()),
        };
        Ok(q.map(|q| (p, q)))
    }
}
