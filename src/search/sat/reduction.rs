//! Deleting learned clauses, and then the parts of the proof log that only they needed.

use super::Theory;
use super::propagation::{BINARY, HEADER};
use super::solver::Solver;
use crate::search::tuning::solver::*;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};

const DELETED: u32 = u32::MAX;

/// Where each clause of an arena starts.
fn starts(arena: &[u32]) -> Result<Vec<usize>> {
    let next = |&at: &usize| Some(at + HEADER + *arena.get(at)? as usize);
    collect(std::iter::successors(Some(0), next).take_while(|&at| at < arena.len()))
}

impl<T: Theory> Solver<T> {
    pub(super) fn is_reduction_due(&self) -> bool {
        self.statistics.conflicts
            > self.reduced_at + FIRST_REDUCE + REDUCE_GROWTH * self.statistics.reductions
    }

    /// Deletes most of the learned clauses that no conflict has used since the last time, the loosest first.
    pub(super) fn reduce(&mut self) -> Result<()> {
        self.reduced_at = self.statistics.conflicts;
        self.statistics.reductions += 1;
        self.backtrack(0);
        let mut arena = std::mem::take(&mut self.arena);
        let mut idle = Vec::new();
        let starts = starts(&arena)?;
        for &at in &starts {
            let [len, entry, glue] = [0, 1, 2].map(|word| arena[at + word]);
            let is_used = self.log.mark(entry, false);
            if !is_used && glue > KEPT_GLUE {
                idle.try_push((glue, len, at))?;
            }
        }
        idle.sort_unstable();
        idle[idle.len() / 4..].iter().for_each(|&(.., at)| arena[at + 2] = DELETED);
        self.watches.iter_mut().for_each(|watches| watches.retain(|watch| watch.clause & BINARY != 0));
        self.arena.try_reserve(arena.len())?;
        for at in starts.into_iter().filter(|&at| arena[at + 2] != DELETED) {
            self.attach(&arena[at + HEADER..][..arena[at] as usize], arena[at + 1], arena[at + 2])?;
        }
        self.ticks += 4 * arena.len();
        Ok(())
    }

    pub(super) fn is_collection_due(&self) -> bool {
        self.log.len()
            > (self.live_log + self.live_log / 2).clamp(FIRST_COLLECTION, MOST_LOGGED + MOST_LOGGED / 4)
    }

    /// The solver must be settled on level 0.
    pub(super) fn collect_log(&mut self) -> Result<()> {
        let starts = starts(&self.arena)?;
        let binaries = self.watches.iter().flatten().filter(|watch| watch.clause & BINARY != 0);
        let units = self.trail.iter().map(|&literal| self.reasons[literal as usize / 2]);
        let held = starts
            .iter()
            .map(|&at| self.arena[at + 1])
            .chain(binaries.map(|watch| watch.clause & !BINARY))
            .chain(units);
        self.ticks += 8 * self.log.len();
        let moved = self.log.keep_only(collect(held)?)?;
        starts.into_iter().for_each(|at| self.arena[at + 1] = moved(self.arena[at + 1]));
        for watch in self.watches.iter_mut().flatten().filter(|watch| watch.clause & BINARY != 0) {
            watch.clause = moved(watch.clause & !BINARY) | BINARY;
        }
        for variable in self.trail.iter().map(|&literal| literal as usize / 2) {
            self.reasons[variable] = moved(self.reasons[variable]);
        }
        self.live_log = self.log.len();
        self.statistics.collections += 1;
        Ok(())
    }
}
