//! Deciding, propagating, restarting and forgetting.

use super::analysis::Analysis;
use super::heap::Heap;
use super::log::{Entry, Log};
use super::{Literal, Theory, Trace, from_dimacs};
use crate::search::budget::{Budget, OrHalt};
use crate::search::tuning::solver::*;
use crate::support::error::Result;
use crate::support::memory::Grow;

/// The reason of a decision, and of a literal that the theory has not yet explained.
pub(super) const DECIDED: Entry = Entry::MAX;
pub(super) const UNEXPLAINED: Entry = Entry::MAX - 1;
/// Marks a watch whose clause has two literals, and is only in the log.
const BINARY: u32 = 1 << 31;
/// A clause in the arena has its length, its entry and its glue before its literals.
const HEADER: usize = 3;

pub enum SolveResult {
    Satisfied,
    Refuted(Trace),
    /// The steps ran out. It can go on.
    Paused,
    /// The proof has outgrown its room.
    Full,
}

#[derive(Clone, Copy)]
struct Watch {
    /// If this is true, the clause need not be read.
    blocker: Literal,
    clause: u32,
}

#[derive(Default)]
pub struct Solver<T> {
    pub theory: T,
    /// For each literal: 1 if true, −1 if false.
    pub(super) values: Vec<i8>,
    pub(super) levels: Vec<u32>,
    /// Where each variable stands on the trail.
    pub(super) positions: Vec<u32>,
    pub(super) reasons: Vec<Entry>,
    phases: Vec<bool>,
    pub(super) heap: Heap,
    watches: Vec<Vec<Watch>>,
    arena: Vec<u32>,
    pub(super) log: Log,
    pub(super) trail: Vec<Literal>,
    /// Where each level above 0 begins on the trail.
    pub(super) trail_lim: Vec<u32>,
    propagated: usize,
    /// So many of the trail's first literals have a unit clause as their reason.
    pub(super) settled: usize,
    /// A given clause that was false when it came.
    broken: Option<Entry>,
    implied: Vec<Literal>,
    pub(super) analysis: Analysis,
    /// Steps that are not yet spent.
    pub(super) ticks: usize,
    pub conflicts: u64,
    restarted_at: u64,
    reduced_at: u64,
    reductions: u64,
    /// The mean glue of late, and over a long time.
    glue: [f64; 2],
}

impl<T: Theory> Solver<T> {
    /// Undoes every decision and makes room for `variables` in all. Clauses can be added only after this.
    pub fn reserve_variables(&mut self, variables: usize) -> Result<()> {
        self.backtrack(0);
        self.trail.iter().for_each(|&literal| self.theory.retract(literal));
        self.propagated = 0;
        self.values.try_lengthen(2 * variables, 0)?;
        self.watches.try_lengthen(2 * variables, Vec::new())?;
        [&mut self.levels, &mut self.positions, &mut self.reasons]
            .into_iter()
            .try_for_each(|list| list.try_lengthen(variables, 0))?;
        self.phases.try_lengthen(variables, false)?;
        self.analysis.marks.try_lengthen(variables, 0)?;
        self.trail.try_reserve(variables - self.trail.len())?;
        self.trail_lim.try_reserve(variables)?;
        self.heap.grow(variables)
    }

    pub fn add(&mut self, numbers: &[i32]) -> Result<()> {
        let mut clause = std::mem::take(&mut self.implied);
        clause.clear();
        clause.try_extend(numbers.iter().map(|&number| from_dimacs(number)))?;
        let entry = self.log.add(&clause, &[])?;
        match clause[..] {
            [unit] if self.values[unit as usize] == 0 => self.assign(unit, entry),
            [unit] if self.values[unit as usize] > 0 => {}
            [] | [_] => self.broken = Some(entry),
            _ => self.attach(&clause, entry, 0)?,
        }
        self.implied = clause;
        Ok(())
    }

    pub fn is_true(&self, number: i32) -> bool {
        self.values[from_dimacs(number) as usize] > 0
    }

    pub fn solve(&mut self, steps: u64, budget: &Budget) -> OrHalt<SolveResult> {
        let end = budget.spent().saturating_add(steps);
        loop {
            let conflict = if self.broken.is_some() { self.broken } else { self.propagate()? };
            budget.spend(std::mem::take(&mut self.ticks))?;
            if self.trail_lim.is_empty() {
                self.settle()?;
            }
            match conflict {
                Some(conflict) if self.trail_lim.is_empty() => {
                    let empty = self.derive(None, conflict)?;
                    return Ok(SolveResult::Refuted(Trace::new(&mut self.log, empty, budget)?));
                }
                Some(conflict) => self.learn(conflict)?,
                None if self.log.len() > MOST_LOGGED => return Ok(SolveResult::Full),
                None if budget.spent() > end => return Ok(SolveResult::Paused),
                None if self.conflicts > self.restarted_at + 2
                    && self.glue[0] > RESTART_MARGIN * self.glue[1] =>
                {
                    self.restarted_at = self.conflicts;
                    self.backtrack(0);
                }
                None if self.conflicts > self.reduced_at + FIRST_REDUCE + 100 * self.reductions => {
                    self.reduce()?
                }
                None if !self.decide() => return Ok(SolveResult::Satisfied),
                None => {}
            }
        }
    }

    fn decide(&mut self) -> bool {
        while let Some(variable) = self.heap.pop() {
            self.ticks += 50;
            if self.values[2 * variable as usize] == 0 {
                self.trail_lim.push(self.trail.len() as u32);
                self.assign(2 * variable + u32::from(!self.phases[variable as usize]), DECIDED);
                return true;
            }
        }
        false
    }

    #[inline]
    fn assign(&mut self, literal: Literal, reason: Entry) {
        let variable = literal as usize / 2;
        (self.values[literal as usize], self.values[literal as usize ^ 1]) = (1, -1);
        self.levels[variable] = self.trail_lim.len() as u32;
        (self.positions[variable], self.reasons[variable]) = (self.trail.len() as u32, reason);
        self.trail.push(literal);
    }

    fn backtrack(&mut self, level: usize) {
        let Some(&start) = self.trail_lim.get(level) else { return };
        for literal in self.trail.drain(start as usize..) {
            (self.values[literal as usize], self.values[literal as usize ^ 1]) = (0, 0);
            self.phases[literal as usize / 2] = literal % 2 == 0;
            self.heap.insert(literal / 2);
            self.theory.retract(literal);
            self.ticks += 12;
        }
        self.trail_lim.truncate(level);
        self.propagated = self.trail.len();
    }

    /// Watches the first two literals. Given clauses have glue 0.
    fn attach(&mut self, clause: &[Literal], entry: Entry, glue: u32) -> Result<()> {
        let place = if clause.len() == 2 { entry | BINARY } else { self.arena.len() as u32 };
        if clause.len() > 2 {
            self.arena
                .try_extend([clause.len() as u32, entry, glue].into_iter().chain(clause.iter().copied()))?;
        }
        (0..2).try_for_each(|at| {
            self.watches[clause[at] as usize].try_push(Watch { blocker: clause[1 - at], clause: place })
        })
    }

    /// Returns a clause that is false, if there is one.
    fn propagate(&mut self) -> Result<Option<Entry>> {
        while let Some(&literal) = self.trail.get(self.propagated) {
            self.propagated += 1;
            self.implied.clear();
            self.ticks += 15 + self.theory.assume(literal, &mut self.implied)?;
            for at in 0..self.implied.len() {
                let implied = self.implied[at];
                match self.values[implied as usize] {
                    0 => self.assign(implied, UNEXPLAINED),
                    1.. => {}
                    _ => return self.explanation(implied, u32::MAX).map(Some),
                }
            }
            let mut watches = std::mem::take(&mut self.watches[literal as usize ^ 1]);
            let conflict = self.visit(literal ^ 1, &mut watches)?;
            self.watches[literal as usize ^ 1] = watches;
            if conflict.is_some() {
                return Ok(conflict);
            }
        }
        Ok(None)
    }

    #[inline]
    fn visit(&mut self, falsified: Literal, watches: &mut Vec<Watch>) -> Result<Option<Entry>> {
        let (mut kept, mut read, mut conflict) = (0, 0, None);
        self.ticks += 3 * watches.len();
        while read < watches.len() && conflict.is_none() {
            let watch = watches[read];
            watches[kept] = watch;
            (kept, read) = (kept + 1, read + 1);
            if self.values[watch.blocker as usize] > 0 {
                continue;
            }
            let (mut other, mut entry) = (watch.blocker, watch.clause & !BINARY);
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

    fn learn(&mut self, conflict: Entry) -> Result<()> {
        let (entry, glue) = self.analyse(conflict)?;
        let clause = std::mem::take(&mut self.analysis.clause);
        self.backtrack(clause.get(1).map_or(0, |&second| self.levels[second as usize / 2] as usize));
        if clause.len() > 1 {
            self.attach(&clause, entry, glue)?;
        }
        self.assign(clause[0], entry);
        self.analysis.clause = clause;
        self.conflicts += 1;
        for (mean, span) in self.glue.iter_mut().zip([32, 4096]) {
            *mean += (f64::from(glue) - *mean) / self.conflicts.min(span) as f64;
        }
        self.heap.decay();
        Ok(())
    }

    /// Drops most of the learned clauses that no conflict has used since the last time, the loosest first.
    fn reduce(&mut self) -> Result<()> {
        (self.reduced_at, self.reductions) = (self.conflicts, self.reductions + 1);
        self.backtrack(0);
        let (mut arena, mut idle, mut at) = (std::mem::take(&mut self.arena), Vec::new(), 0);
        while let Some(&[len, entry, glue]) = arena[at..].first_chunk() {
            if !self.log.mark(entry, false) && glue > KEPT_GLUE {
                idle.try_push((glue, len, at))?;
            }
            at += HEADER + len as usize;
        }
        idle.sort_unstable();
        idle[idle.len() / 4..].iter().for_each(|&(.., at)| arena[at + 2] = u32::MAX);
        self.watches.iter_mut().for_each(|watches| watches.retain(|watch| watch.clause & BINARY != 0));
        self.arena.try_reserve(arena.len())?;
        let mut rest = &arena[..];
        while let Some((&[len, entry, glue], tail)) = rest.split_first_chunk() {
            let clause;
            (clause, rest) = tail.split_at(len as usize);
            if glue != u32::MAX {
                self.attach(clause, entry, glue)?;
            }
        }
        self.ticks += 4 * arena.len();
        Ok(())
    }
}
