//! The lowest tops of the rectangles that begin in an area.

use super::region::Area;
use crate::data::fold::Chord;
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::progress::Monitor;
use crate::support::wavelet::Wavelet;
use std::ops::Range;

/// So many ranks are read one by one, which is then quicker than a search of the wavelet.
const MOST_SCANNED: usize = if cfg!(test) { 2 } else { 64 };

pub struct Index<'a> {
    ring: &'a Ring,
    /// For each rank that is an end, the position of its arc's next start. For a start, 0.
    next_starts: Wavelet,
}

impl<'a> Index<'a> {
    pub fn new(ring: &'a Ring, monitor: &Monitor) -> Result<Self> {
        let next_starts = monitor.collect((0..ring.size() as usize).map(|rank| next_start(ring, rank)))?;
        Ok(Index { ring, next_starts: Wavelet::new(next_starts, monitor)? })
    }

    /// Gives `take` some high corners of rectangles whose low corner is in the area. That of any other such
    /// rectangle is above one of them. Returns the steps that it took, which follow the area's shorter side.
    pub fn for_each_top(&self, area: Area, mut take: impl FnMut(Chord) -> Result<()>) -> Result<usize> {
        let size = self.ring.size();
        let half_turns = i64::from(area.high.x - area.low.x > area.high.y - area.low.y);
        let [low, high] = [area.low, area.high].map(|corner| corner.turned(half_turns, size));
        let lap = i64::from(size);
        let mut steps = 0;
        // The top with the least y so far, which hides later arcs once the walk has passed its x.
        let mut lowest = Chord { x: i64::MAX, y: i64::MAX };
        let ends = low.x.max(low.y - lap)..high.x.min(high.y);
        let ranks = self.ring.steps().iter().cycle().skip(ends.start.rem_euclid(lap) as usize);
        for (end, step) in ends.zip(ranks) {
            steps += 1;
            let y = end + i64::from(step.distance());
            if !step.is_end() || (end >= lowest.x && y >= lowest.y) {
                continue;
            }
            let partner_ends = low.y.max(end)..high.y.min(y);
            steps += (partner_ends.end - partner_ends.start).clamp(0, MOST_SCANNED as i64) as usize;
            let Some(x) = self.first_start(end, partner_ends) else { continue };
            if x < lowest.x || y < lowest.y {
                take(Chord { x, y }.turned(-half_turns, size))?;
            }
            if y < lowest.y {
                lowest = Chord { x, y };
            }
        }
        Ok(steps)
    }

    /// The first start past `after` of an arc that ends in `ends`.
    fn first_start(&self, after: i64, mut ends: Range<i64>) -> Option<i64> {
        let lap = i64::from(self.ring.size());
        let mut first = None;
        while !ends.is_empty() {
            let rank = ends.start.rem_euclid(lap);
            let length = (ends.end - ends.start).min(lap - rank);
            let ranks = rank as usize..(rank + length) as usize;
            // From a next start in the first lap, to the start before the end in this one.
            let shift = ends.start - rank - lap;
            let bound = (after + 1 - shift).max(1) as u32;
            let found = match ranks.len() <= MOST_SCANNED {
                true => ranks.map(|rank| next_start(self.ring, rank)).filter(|&start| start >= bound).min(),
                false => self.next_starts.least_from(ranks, bound),
            };
            first = found.map(|start| i64::from(start) + shift).into_iter().chain(first).min();
            ends.start += length;
        }
        first
    }
}

#[inline]
fn next_start(ring: &Ring, rank: usize) -> u32 {
    let step = ring.steps()[rank];
    if step.is_end() { rank as u32 + step.distance() } else { 0 }
}
