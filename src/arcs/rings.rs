//! Lower bounds from a chain that comes back to one of its own rectangles.

use super::chain::{Chain, Link};
use super::sweep::Sweep;
use crate::data::evidence::{Evidence, ring_bound};
use crate::data::fold::{Chord, Corner};
use crate::support::error::Result;
use crate::support::progress::Monitor;

/// A chain can also be closed before it repeats, if it leaves some slack. So many lengths are tried.
const MOST_LOOSE: usize = 128;

/// Replaces `evidence` if a ring on the chain under the last finished staircase proves more.
pub fn improve(sweep: &Sweep, evidence: &mut Evidence, monitor: &Monitor) -> Result<()> {
    let (chain, size) = (Chain::under_lowest(sweep, sweep.finished() - 1, 0, monitor)?, sweep.ring().size());
    // A chain may take a while to settle into its cycle.
    for links in [0, 1, 2, 4].map(|eighths| &chain.links[chain.len() * eighths / 8..]) {
        let loose = 2 * evidence.bound()..=links.len().min(MOST_LOOSE);
        for length in period(links, size, monitor)?.into_iter().chain(loose) {
            let cycle = Cycle::new(&links[..length], size);
            for together in [1, 2] {
                let window = cycle.window(together, together * evidence.bound(), monitor)?;
                if window > 0 && ring_bound(length, together, window) > evidence.bound() {
                    *evidence = Evidence::ring(chain.vertices(cycle.links)?, together, window);
                }
            }
        }
    }
    Ok(())
}

/// Each half-turn adds one lap to this.
fn sum(corner: Corner) -> i64 {
    i64::from(corner.x) + i64::from(corner.y)
}

/// How far down the first link comes again.
fn period(links: &[Link], size: u32, monitor: &Monitor) -> Result<Option<usize>> {
    for (length, link) in links.iter().enumerate().skip(1) {
        let half_turns = (sum(links[0].high) - sum(link.high)) / i64::from(size);
        if Chord::from(link.high).turned(half_turns, size) == links[0].high.into() {
            return Ok(Some(length));
        }
        monitor.work(1)?;
    }
    Ok(None)
}

/// Links from the top down, and the fewest half-turns after which they can follow themselves.
struct Cycle<'a> {
    links: &'a [Link],
    half_turns: i64,
    size: u32,
}

impl<'a> Cycle<'a> {
    fn new(links: &'a [Link], size: u32) -> Self {
        let (top, bottom) = (links[0].high, links[links.len() - 1].low);
        let mut half_turns = (sum(top) - sum(bottom)) / i64::from(size);
        while !Chord::from(top).at_most(Chord::from(bottom).turned(half_turns, size)) {
            half_turns += 1;
        }
        Cycle { links, half_turns, size }
    }

    /// The corners of the link at any place down the endless chain.
    fn corners(&self, place: usize) -> [Chord; 2] {
        let (link, rounds) = (self.links[place % self.links.len()], (place / self.links.len()) as i64);
        [link.low, link.high].map(|corner| Chord::from(corner).turned(-rounds * self.half_turns, self.size))
    }

    /// The greatest length at which every run fits within `half_turns`, or 0 if that is below `least`.
    /// Longer runs than a little over `least` would have been the evidence already.
    fn window(&self, half_turns: usize, least: usize, monitor: &Monitor) -> Result<usize> {
        let mut window = self.links.len().min(least + 2 * half_turns);
        for top in 0..self.links.len() {
            let high = self.corners(top)[1];
            while !high.at_most(self.corners(top + window - 1)[0].turned(half_turns as i64, self.size)) {
                window -= 1;
            }
            if window < least {
                return Ok(0);
            }
            monitor.work(8)?;
        }
        Ok(window)
    }
}
