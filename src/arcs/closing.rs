//! Closing the circle: showing that every k-th staircase can share a fold.

use super::sweep::Sweep;
use super::{Goal, Job, Layout};
use crate::data::fold::{Chord, Corner};
use crate::support::error::Result;
use crate::support::memory::collect;

/// Folds are built from all of their rounds, unless at most so many of the last will do.
const MOST_ROUNDS_TRIED: usize = 4;

/// `folds` dimensions suffice, each made of the staircases of some rounds before `last_round`, which adds nothing.
#[derive(Clone, Copy)]
pub struct Closing {
    pub folds: usize,
    last_round: usize,
}

/// The lowest corners of several staircases, each turned back to the start.
#[derive(Default)]
pub struct Envelope {
    corners: Vec<Chord>,
    spare: Vec<Chord>,
}

impl Envelope {
    /// Adds a staircase moved by `turns` half-turns, and says whether any of its corners stays.
    pub fn lower(&mut self, staircase: &[Corner], turns: i64, size: u32) -> Result<bool> {
        let turn = |&corner: &Corner| Chord::from(corner).turned(turns, size);
        self.spare.clear();
        self.spare.try_reserve(self.corners.len() + staircase.len())?;
        // A half-turn swaps the coordinates, and so reverses the order.
        Ok(match turns % 2 {
            0 => self.merge(staircase.iter().map(turn)),
            _ => self.merge(staircase.iter().rev().map(turn)),
        })
    }

    pub fn has(&self, chord: Chord) -> bool {
        self.corners
            .binary_search_by_key(&chord.x, |corner| corner.x)
            .is_ok_and(|at| self.corners[at] == chord)
    }

    /// The envelope as a staircase, moved by whole laps to start in the first.
    pub fn in_first_lap(&self, size: u32) -> Result<Vec<Corner>> {
        let shift = self.corners[0].x.rem_euclid(size.into()) - self.corners[0].x;
        collect(
            self.corners
                .iter()
                .map(|chord| Corner { x: (chord.x + shift) as u32, y: (chord.y + shift) as u32 }),
        )
    }

    fn merge(&mut self, new: impl Iterator<Item = Chord>) -> bool {
        let merged = &mut self.spare;
        let mut keep = |chord: Chord| {
            let is_lower = merged.last().is_none_or(|last: &Chord| chord.y < last.y);
            if is_lower {
                merged.push(chord);
            }
            is_lower
        };
        let mut old = self.corners.iter().copied().peekable();
        let mut changed = false;
        for chord in new {
            while let Some(earlier) = old.next_if(|old| (old.x, old.y) <= (chord.x, chord.y)) {
                keep(earlier);
            }
            changed |= keep(chord);
        }
        old.for_each(|later| _ = keep(later));
        std::mem::swap(&mut self.corners, &mut self.spare);
        changed
    }

    /// Whether the finished staircases show that `folds` dimensions suffice.
    pub fn close(&mut self, sweep: &Sweep, folds: usize, job: Job) -> Result<Option<Closing>> {
        self.corners.clear();
        for round in 0..sweep.finished().div_ceil(folds) {
            if !self.add_round(sweep, folds, 0, round, job)? {
                return Ok(Some(Closing { folds, last_round: round }));
            }
        }
        Ok(None)
    }

    /// Turns one fold's staircase of a round back to the start, and says whether it lowers the envelope.
    fn add_round(
        &mut self,
        sweep: &Sweep,
        folds: usize,
        fold: usize,
        round: usize,
        job: Job,
    ) -> Result<bool> {
        job.monitor.work(self.corners.len())?;
        self.lower(sweep.staircases().get(fold + round * folds), -(round as i64), sweep.ring().size())
    }

    /// The folds close without their early rounds too, if the last one adds nothing to the others. Few are needed as a rule.
    fn first_needed_round(
        &mut self,
        sweep: &Sweep,
        Closing { folds, last_round }: Closing,
        job: Job,
    ) -> Result<usize> {
        for first_round in (1..last_round).rev().take(MOST_ROUNDS_TRIED) {
            self.corners.clear();
            for round in first_round..last_round {
                self.add_round(sweep, folds, 0, round, job)?;
            }
            if !self.add_round(sweep, folds, 0, last_round, job)? {
                return Ok(first_round);
            }
        }
        Ok(0)
    }

    pub fn layout(&mut self, sweep: &Sweep, closing: Closing, job: Job) -> Result<Layout> {
        let mut layout =
            Layout { dimension: closing.folds, ..Layout::from_cut(sweep.ring(), sweep.origin()) };
        if job.goal == Goal::Boxes {
            job.monitor.begin(c"building the boxes", 0)?;
            let first_round = self.first_needed_round(sweep, closing, job)?;
            for fold in 0..closing.folds {
                self.corners.clear();
                for round in first_round..closing.last_round {
                    self.add_round(sweep, closing.folds, fold, round, job)?;
                }
                layout.folds.push(sweep.origin(), self.corners.iter().copied())?;
            }
        }
        Ok(layout)
    }
}
