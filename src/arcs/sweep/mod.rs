//! The sweep: walks round the circle and records the corners of every staircase.

mod frontier;
mod heights;
mod lanes;
mod overflow;
mod staircases;

use crate::data::fold::Corner;
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::progress::Monitor;
use frontier::Frontier;
use staircases::Staircases;

/// All positions count from the gap `origin`.
pub struct Sweep<'a> {
    ring: &'a Ring,
    origin: u32,
    frontier: Frontier,
    staircases: Staircases,
    /// Positions swept so far.
    swept: u32,
}

impl<'a> Sweep<'a> {
    pub fn new(ring: &'a Ring, origin: u32) -> Result<Self> {
        Sweep::from_staircase(ring, origin, &[Corner::default()])
    }

    /// A sweep with `first` as staircase 0, in place of the cut.
    pub fn from_staircase(ring: &'a Ring, origin: u32, first: &[Corner]) -> Result<Self> {
        let frontier = Frontier::new(ring.size())?;
        let staircases = Staircases::new(first)?;
        Ok(Sweep { ring, origin, frontier, staircases, swept: first[0].x })
    }

    pub fn ring(&self) -> &'a Ring {
        self.ring
    }

    pub fn origin(&self) -> u32 {
        self.origin
    }

    pub fn swept(&self) -> u32 {
        self.swept
    }

    pub fn staircases(&self) -> &Staircases {
        &self.staircases
    }

    /// The memory that grows from lap to lap: the corners, and three numbers for each staircase.
    pub fn bytes(&self) -> usize {
        8 * self.staircases.corner_count() + 13 * self.staircases.len()
    }

    /// How many staircases can gain no more corners.
    pub fn finished(&self) -> usize {
        self.staircases.reaching(self.swept)
    }

    /// The position of the next tip of the arc that has a tip at `position`.
    #[inline]
    pub fn next_tip(&self, position: u32) -> u32 {
        position + self.ring.steps()[((self.origin + position) % self.ring.size()) as usize].distance()
    }

    pub fn vertex_at(&self, position: u32) -> usize {
        self.ring.vertex_at(self.origin + position)
    }

    /// Sweeps `length` more positions. `admit(x, next tip, is_end)` chooses the tips that take part.
    pub fn advance(
        &mut self,
        length: u32,
        admit: impl Fn(u32, u32, bool) -> bool,
        monitor: &Monitor,
    ) -> Result<()> {
        const PIECE: u32 = 1 << 12;
        let size = self.ring.size();
        let stop = self.swept + length;
        while self.swept < stop {
            let rank = (self.origin + self.swept) % size;
            let first = self.staircases.get(0);
            let passed = first.partition_point(|corner| corner.x <= self.swept);
            let base = first[passed - 1].y;
            let stop = first.get(passed).map_or(stop, |next| stop.min(next.x));
            let count = PIECE.min(stop - self.swept).min(size - rank).min(size - self.swept % size);
            self.frontier.pass(
                self.swept,
                base,
                &self.ring.steps()[rank as usize..][..count as usize],
                &admit,
            )?;
            self.swept += count;
            monitor.work(count as usize)?;
        }
        self.staircases.absorb(&self.frontier.new_corners, monitor)?;
        self.frontier.new_corners.clear();
        Ok(())
    }

    /// Sweeps on until staircase `level` is finished. The graph must not be complete.
    pub fn finish_staircase(&mut self, level: usize, monitor: &Monitor) -> Result<()> {
        while self.finished() <= level {
            self.advance(self.ring.size().div_ceil(4), |_, _, _| true, monitor)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::ring::Tip;

    /// The staircases straight from their definition: the lowest tops of chains of i rectangles.
    fn by_definition(sweep: &Sweep) -> Vec<Vec<Corner>> {
        let size = sweep.ring.size();
        let is_end = |at: u32| sweep.ring.steps()[((sweep.origin + at) % size) as usize].is_end();
        let mut rectangles = Vec::new();
        for c_end in (0..sweep.swept).filter(|&at| is_end(at)) {
            let c_start = sweep.next_tip(c_end);
            for d_start in (c_end..c_start.min(sweep.swept)).filter(|&at| !is_end(at)) {
                if sweep.next_tip(d_start) < c_start {
                    rectangles.push(((c_end, sweep.next_tip(d_start)), (d_start, c_start)));
                }
            }
        }
        rectangles.sort_by_key(|&(_, high)| high);
        let mut staircases = vec![sweep.staircases.get(0).to_vec()];
        loop {
            let mut next: Vec<Corner> = Vec::new();
            for &(low, (x, y)) in &rectangles {
                let above = staircases.last().unwrap().iter().any(|c| c.x <= low.0 && c.y <= low.1);
                if above && next.last().is_none_or(|last| y < last.y) {
                    next.push(Corner { x, y });
                }
            }
            if next.is_empty() {
                return staircases;
            }
            staircases.push(next);
        }
    }

    /// Shelves and patience are tiny in this build, so the overflow and its index are tested too.
    #[test]
    fn staircases_match_their_definition() {
        let mut rng = fastrand::Rng::with_seed(3);
        let monitor = Monitor::new(None);
        for round in 0..1500 {
            let count = rng.u32(1..if round % 10 == 0 { 200 } else { 30 });
            let mut tips: Vec<Tip> = (0..2 * count).map(|i| Tip::new(i / 2, i % 2 == 1)).collect();
            rng.shuffle(&mut tips);
            let ring = Ring::new(count as usize, tips, &monitor).unwrap();
            let mut sweep = Sweep::new(&ring, rng.u32(..2 * count)).unwrap();
            for _ in 0..5 {
                sweep.advance(count, |_, _, _| true, &monitor).unwrap();
            }
            let found: Vec<_> =
                (0..sweep.staircases.len()).map(|i| sweep.staircases.get(i).to_vec()).collect();
            assert_eq!(found, by_definition(&sweep));

            let level = rng.usize(..sweep.finished());
            let mut resumed = Sweep::from_staircase(&ring, sweep.origin, &found[level]).unwrap();
            resumed.advance(sweep.swept - resumed.swept, |_, _, _| true, &monitor).unwrap();
            assert!((0..resumed.staircases.len()).map(|i| resumed.staircases.get(i)).eq(&found[level..]));
        }
    }
}
