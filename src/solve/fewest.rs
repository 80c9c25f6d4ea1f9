//! The default method: sweep on until the folds meet the lower bound or the laps run out.

use super::closing::{Closing, Envelope};
use super::sweep::Sweep;
use super::{Job, Layout, chain, paper};
use crate::data::evidence::Evidence;
use crate::data::ring::Ring;
use crate::support::error::{MAX_VERTICES, Result};

const LEAST_LAPS: u32 = 12;
const MOST_LAPS: u32 = 48;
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

pub struct Search<'a> {
    sweep: Sweep<'a>,
    envelope: Envelope,
    job: Job<'a>,
    /// Positions that may be swept.
    budget: u32,
    /// Rectangles that may still be visited.
    credit: i64,
}

impl<'a> Search<'a> {
    pub fn new(ring: &'a Ring, origin: u32, job: Job<'a>) -> Result<Self> {
        let budget = (SPARE_POSITIONS / ring.size()).clamp(LEAST_LAPS, MOST_LAPS) * ring.size();
        job.monitor.begin(c"sweeping the circle", 0)?;
        Ok(Search { sweep: Sweep::new(ring, origin)?, envelope: Envelope::default(), job, budget, credit: 0 })
    }

    /// Sweeps on, and strengthens `evidence` if the new chains allow.
    pub fn advance(&mut self, evidence: &mut Evidence) -> Result<()> {
        let size = self.sweep.ring().size();
        let length = if self.sweep.swept() < 2 * size { size } else { size / 2 };
        self.sweep.advance(length, |_, _, _| true, self.job.monitor)?;
        let (finished, top) = (self.sweep.finished(), self.sweep.staircases().len() - 1);
        let chains = if self.sweep.swept() <= 4 * size { 1 } else { 4 };
        let floor = self.sweep.swept().saturating_sub(4 * size);
        // Chains can be longer than the ring. Then each is paid for by several advances with none.
        self.credit = self.credit.min(0) + i64::from(size / 4).max(LEAST_LINKS);
        for index in 0..chains {
            if self.credit <= 0 && self.sweep.swept() > 2 * size {
                break;
            }
            let level = finished + (top + 1 - finished) * (2 * index + 1) / (2 * chains);
            self.credit -=
                chain::improve(&self.sweep, level.min(top), floor, evidence, self.job.monitor)? as i64;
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

    /// The fewest folds that the budget allows, and no more than Algorithm 2 needs at `cut`.
    pub fn finish(mut self, cut: Option<u32>, evidence: &mut Evidence) -> Result<Layout> {
        self.job.monitor.begin(c"sweeping the circle", 0)?;
        loop {
            if let Some(layout) = self.try_layout(evidence.bound())? {
                return Ok(layout);
            }
            let room = BYTES_PER_RANK * self.sweep.ring().size().max(SMALL_RING) as usize;
            if self.sweep.swept() >= self.budget || self.sweep.bytes() >= room {
                break;
            }
            self.advance(evidence)?;
        }
        let closing = self.least_closing(evidence.bound() + 1)?;
        let layout = self.envelope.layout(&self.sweep, closing, self.job)?;
        let (ring, job) = (self.sweep.ring(), self.job);
        drop(self);

        let Some(additive) = paper::algorithm_2(ring, cut, job)? else { return Ok(layout) };
        evidence.keep_stronger(additive.evidence);
        Ok(if additive.layout.dimension < layout.dimension { additive.layout } else { layout })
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
