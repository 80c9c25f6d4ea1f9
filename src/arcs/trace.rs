//! The chain of rectangles under a corner of the sweep, and the lower bounds that runs within it prove.

use super::sweep::Sweep;
use crate::data::evidence::Evidence;
use crate::data::fold::{Chord, Corner};
use crate::support::error::Result;
use crate::support::memory::{Grow, with_capacity};
use crate::support::progress::Monitor;
use std::ops::Range;

/// The rectangle of a non-edge. Its lower corner is made of the ends of the two arcs whose starts make
/// the upper one.
#[derive(Clone, Copy)]
struct Link {
    low: Corner,
    high: Corner,
}

/// Rectangles from the top down, each wholly above the next.
pub struct Trace<'a> {
    sweep: &'a Sweep<'a>,
    monitor: &'a Monitor<'a>,
    links: Vec<Link>,
}

impl<'a> Trace<'a> {
    /// The chain that ends at `top`, a corner of the last of `levels`, as far down as the first of them
    /// or the position `floor`.
    pub fn new(
        sweep: &'a Sweep,
        top: Corner,
        levels: Range<usize>,
        floor: u32,
        monitor: &'a Monitor,
    ) -> Result<Self> {
        let size = sweep.ring().size();
        let mut links = Vec::new();
        let mut high = top;
        for below in levels.rev().map(|level| sweep.staircases().get(level - 1)) {
            if high.x < floor {
                break;
            }
            let low = Corner { x: sweep.next_tip(high.y) - size, y: sweep.next_tip(high.x) };
            links.try_push(Link { low, high })?;
            high = below[below.partition_point(|corner| corner.x <= low.x) - 1];
            monitor.work(8)?;
        }
        Ok(Trace { sweep, monitor, links })
    }

    /// The chain that ends at the lowest corner of a staircase.
    pub fn under_lowest(sweep: &'a Sweep, level: usize, floor: u32, monitor: &'a Monitor) -> Result<Self> {
        Trace::new(sweep, sweep.staircases().lowest(level), 1..level + 1, floor, monitor)
    }

    pub fn len(&self) -> usize {
        self.links.len()
    }

    /// Replaces `evidence` if a run that fits within one or two half-turns proves more.
    pub fn strengthen(&self, evidence: &mut Evidence) -> Result<()> {
        for half_turns in [1, 2] {
            let run = self.longest_run(half_turns)?;
            let bound = run.len().div_ceil(half_turns);
            if bound > evidence.bound() {
                // The last of an even number of crossed pairs adds nothing to the bound.
                let pairs = &self.links[run][..(bound - 1) * half_turns + 1];
                *evidence = Evidence::pairs(self.vertices(pairs)?, half_turns);
            }
        }
        Ok(())
    }

    fn longest_run(&self, half_turns: usize) -> Result<Range<usize>> {
        let mut best = 0..0;
        let mut start = 0;
        self.monitor.in_pieces(0..self.len(), |piece| {
            for last in piece {
                let limit =
                    Chord::from(self.links[last].low).turned(half_turns as i64, self.sweep.ring().size());
                while !Chord::from(self.links[start].high).at_most(limit) {
                    start += 1;
                }
                if last + 1 - start > best.len() {
                    best = start..last + 1;
                }
            }
        })?;
        Ok(best)
    }

    /// The two arcs of each link, from the bottom up.
    pub fn pairs(&self) -> Result<Vec<[u32; 2]>> {
        let arcs = |link: &Link| [link.high.y, link.high.x].map(|start| self.sweep.vertex_at(start) as u32);
        self.monitor.collect(self.links.iter().rev().map(arcs))
    }

    /// The same for some links, in one list.
    fn vertices(&self, links: &[Link]) -> Result<Vec<usize>> {
        let mut vertices = with_capacity(2 * links.len())?;
        for link in links.iter().rev() {
            vertices.extend([link.high.y, link.high.x].map(|start| self.sweep.vertex_at(start)));
            self.monitor.work(4)?;
        }
        Ok(vertices)
    }
}
