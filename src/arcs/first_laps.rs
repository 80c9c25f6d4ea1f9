//! The first laps of the default method, with every staircase kept. Nearly always they end with folds
//! that meet the lower bound.

use super::closed::Chain;
use super::closing::{Closing, Envelope};
use super::sweep::Sweep;
use super::trace::Trace;
use super::{Job, Layout};
use crate::data::evidence::Evidence;
use crate::data::fold::Corner;
use crate::data::ring::Ring;
use crate::support::error::{MAX_VERTICES, Result};
use crate::support::memory::collect;

const LEAST_LAPS: u32 = 12;
const MOST_LAPS: u32 = 48;
/// After the first lap, the folds are tried so many times in each.
const ADVANCES_PER_LAP: u32 = 8;
/// A chain is followed so many times in each lap. Each of its rectangles costs several cache misses.
const TRACES_PER_LAP: u32 = 2;
/// How far down a chain is followed. A run spans at most one lap, and chains take about two to join the best one.
const TRACED_LAPS: u32 = 3;
/// Small rings get more than `LEAST_LAPS`, up to this many positions in all.
const SPARE_POSITIONS: u32 = 1 << 20;
/// The sweep also stops at this much memory for each rank, counting at least `SMALL_RING` ranks.
/// Only models with a dimension for every few arcs get there.
const BYTES_PER_RANK: usize = 56;
const SMALL_RING: u32 = 1 << 15;
/// Rectangles that the search for a lower bound may visit after each advance, on however small a ring.
const LEAST_LINKS: i64 = 1 << 15;

// A corner lies within a lap of the sweep; reading its arc adds the origin and one more lap.
const _: () = assert!((LEAST_LAPS as u64 + 3) * 2 * MAX_VERTICES as u64 <= u32::MAX as u64);

pub struct FirstLaps<'a> {
    sweep: Sweep<'a>,
    envelope: Envelope,
    job: Job<'a>,
    /// Positions that may be swept.
    budget: u32,
    /// Rectangles that may still be visited.
    credit: i64,
    /// The position from which the next chain is followed.
    next_trace: u32,
}

impl<'a> FirstLaps<'a> {
    pub fn new(ring: &'a Ring, origin: u32, job: Job<'a>) -> Result<Self> {
        let budget = (SPARE_POSITIONS / ring.size()).clamp(LEAST_LAPS, MOST_LAPS) * ring.size();
        job.monitor.begin(c"sweeping the circle", 0)?;
        Ok(FirstLaps {
            sweep: Sweep::new(ring, origin)?,
            envelope: Envelope::default(),
            job,
            budget,
            credit: 0,
            next_trace: 0,
        })
    }

    /// Sweeps on, and strengthens `evidence` if a new chain allows.
    pub fn advance(&mut self, evidence: &mut Evidence) -> Result<()> {
        let size = self.sweep.ring().size();
        let length = if self.sweep.swept() == 0 { size } else { size.div_ceil(ADVANCES_PER_LAP) };
        self.sweep.advance(length, |_, _, _| true, self.job.monitor)?;
        // Chains can be longer than the ring. Then each is paid for by several advances with none.
        self.credit = self.credit.min(0) + i64::from(length / 2).max(LEAST_LINKS);
        if self.credit > 0 && self.sweep.swept() >= self.next_trace {
            self.next_trace = self.sweep.swept() + size / TRACES_PER_LAP;
            let top = self.sweep.staircases().len() - 1;
            let level = self.sweep.finished().midpoint(top).min(top);
            let floor = self.sweep.swept().saturating_sub(TRACED_LAPS * size);
            let chain = Trace::under_lowest(&self.sweep, level, floor, self.job.monitor)?;
            chain.strengthen(evidence)?;
            self.credit -= chain.len() as i64;
        }
        Ok(())
    }

    /// Sweeps a little further in the hope of a bound of 2.
    pub fn seek_second_dimension(&mut self, evidence: &mut Evidence) -> Result<()> {
        while evidence.bound() < 2 && self.sweep.swept() < 3 * self.sweep.ring().size() {
            self.advance(evidence)?;
        }
        Ok(())
    }

    /// A layout with exactly `folds` dimensions, if the staircases so far give one.
    fn try_layout(&mut self, folds: usize) -> Result<Option<Layout>> {
        let closing = self.envelope.close(&self.sweep, folds, self.job)?;
        closing.map(|closing| self.envelope.layout(&self.sweep, closing, self.job)).transpose()
    }

    /// The fewest folds that these laps show, and, if they are too many, the staircase to go on from.
    pub fn finish(mut self, evidence: &mut Evidence) -> Result<(Layout, Vec<Corner>)> {
        self.job.monitor.begin(c"sweeping the circle", 0)?;
        let size = self.sweep.ring().size();
        let room = BYTES_PER_RANK * size.max(SMALL_RING) as usize;
        let mut next_look = 4 * size;
        let mut is_over = false;
        loop {
            if let Some(layout) = self.try_layout(evidence.bound())? {
                return Ok((layout, Vec::new()));
            }
            if is_over {
                break;
            }
            is_over = self.sweep.swept() >= self.budget || self.sweep.bytes() >= room;
            if is_over || self.sweep.swept() >= next_look {
                next_look = next_look.saturating_mul(2);
                self.seek_closed_chain(evidence)?;
            } else {
                self.advance(evidence)?;
            }
        }
        let closing = self.least_closing(evidence.bound() + 1)?;
        let last = self.sweep.staircases().get(self.sweep.finished() - 1);
        Ok((self.envelope.layout(&self.sweep, closing, self.job)?, collect(last.iter().copied())?))
    }

    /// Looks at the top of the chain under the last finished staircase. A closed stretch seldom has more
    /// rectangles than there are arcs, so a quarter more than that is taken.
    fn seek_closed_chain(&self, evidence: &mut Evidence) -> Result<()> {
        let ring = self.sweep.ring();
        let monitor = self.job.monitor;
        let level = self.sweep.finished() - 1;
        let most = (ring.size() / 8 * 5).max(SMALL_RING);
        let levels = level.saturating_sub(most as usize) + 1..level + 1;
        let pairs =
            Trace::new(&self.sweep, self.sweep.staircases().lowest(level), levels, 0, monitor)?.pairs()?;
        Chain::new(ring, &pairs, monitor)?.strengthen(evidence).map(drop)
    }

    fn least_closing(&mut self, from: usize) -> Result<Closing> {
        for folds in from..self.sweep.finished() {
            if let Some(closing) = self.envelope.close(&self.sweep, folds, self.job)? {
                return Ok(closing);
            }
        }
        unreachable!("Algorithm 1's count closes in one round")
    }
}
