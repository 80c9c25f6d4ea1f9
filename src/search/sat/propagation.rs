//! Unit propagation, by two watched literals and then by the theory.

use super::log::Entry;
use super::solver::{Solver, UNEXPLAINED};
use super::{Literal, Theory};
use crate::support::error::Result;
use crate::support::memory::Grow;

/// Marks a watch whose clause has two literals, and is only in the log.
pub const BINARY: u32 = 1 << 31;
/// A clause in the arena has its length, its entry and its glue before its literals.
pub const HEADER: usize = 3;

#[derive(Clone, Copy)]
pub struct Watch {
    /// If this is true, the clause need not be read.
    blocker: Literal,
    pub clause: u32,
}

impl<T: Theory> Solver<T> {
    /// Watches the first two literals. Given clauses have glue 0.
    pub(super) fn attach(&mut self, clause: &[Literal], entry: Entry, glue: u32) -> Result<()> {
        let place = if clause.len() == 2 { entry | BINARY } else { self.arena.len() as u32 };
        if clause.len() > 2 {
            self.arena
                .try_extend([clause.len() as u32, entry, glue].into_iter().chain(clause.iter().copied()))?;
        }
        (0..2).try_for_each(|at| {
            self.watches[clause[at] as usize].try_push(Watch { blocker: clause[1 - at], clause: place })
        })
    }

    /// Returns a clause that is false, if there is one. The theory is dear, so it waits for the clauses' fixpoint.
    pub(super) fn propagate(&mut self) -> Result<Option<Entry>> {
        loop {
            while let Some(&literal) = self.trail.get(self.queue_head) {
                self.queue_head += 1;
                self.ticks += 15;
                let mut watches = std::mem::take(&mut self.watches[literal as usize ^ 1]);
                let conflict = self.visit(literal ^ 1, &mut watches)?;
                self.watches[literal as usize ^ 1] = watches;
                if conflict.is_some() {
                    return Ok(conflict);
                }
            }
            let Some(&literal) = self.trail.get(self.theory_head) else { return Ok(None) };
            self.theory_head += 1;
            self.implied.clear();
            self.ticks += self.theory.assume(literal, &mut self.implied)?;
            for at in 0..self.implied.len() {
                let implied = self.implied[at];
                match self.values[implied as usize] {
                    0 => self.assign(implied, UNEXPLAINED),
                    1.. => {}
                    _ => return self.explanation(implied, u32::MAX).map(Some),
                }
            }
        }
    }

    #[inline]
    fn visit(&mut self, falsified: Literal, watches: &mut Vec<Watch>) -> Result<Option<Entry>> {
        let mut kept = 0;
        let mut read = 0;
        let mut conflict = None;
        self.ticks += 3 * watches.len();
        while read < watches.len() && conflict.is_none() {
            let watch = watches[read];
            watches[kept] = watch;
            kept += 1;
            read += 1;
            if self.values[watch.blocker as usize] > 0 {
                continue;
            }
            let mut other = watch.blocker;
            let mut entry = watch.clause & !BINARY;
            if watch.clause & BINARY == 0 {
                let start = watch.clause as usize;
                let len = self.arena[start] as usize;
                entry = self.arena[start + 1];
                let clause = &mut self.arena[start + HEADER..][..len];
                other = clause[0] ^ clause[1] ^ falsified;
                watches[kept - 1].blocker = other;
                self.ticks += 24;
                if self.values[other as usize] > 0 {
                    continue;
                }
                if let Some(at) = clause[2..].iter().position(|&literal| self.values[literal as usize] >= 0) {
                    (clause[0], clause[1], clause[at + 2]) = (other, clause[at + 2], falsified);
                    self.watches[clause[1] as usize].try_push(Watch { blocker: other, ..watch })?;
                    kept -= 1;
                    continue;
                }
            }
            match self.values[other as usize] {
                0 => self.assign(other, entry),
                _ => conflict = Some(entry),
            }
        }
        watches.drain(kept..read);
        Ok(conflict)
    }
}
