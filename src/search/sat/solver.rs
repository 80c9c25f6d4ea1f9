//! Conflict-driven clause learning: the solver's state and its main loop.

use super::analysis::Analysis;
use super::heap::Heap;
use super::log::{Entry, Log};
use super::propagation::Watch;
use super::restarts::Restarts;
use super::{Literal, Theory, Trace, from_dimacs};
use crate::search::budget::{Budget, OrHalt, room};
use crate::search::tuning::solver::MOST_LOGGED;
use crate::support::error::Result;
use crate::support::memory::Grow;

/// The reason of a decision, and of a literal that the theory has not yet explained.
pub(super) const DECIDED: Entry = Entry::MAX;
pub(super) const UNEXPLAINED: Entry = Entry::MAX - 1;

pub enum SolveResult {
    Satisfied,
    Refuted(Trace),
    /// Some assumptions cannot hold together. This clause denies them, and is valid until the next call of `solve`.
    Core(Entry),
    /// The steps ran out. It can go on.
    Paused,
    /// The proof has outgrown its room.
    Full,
}

/// What a solver has done so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    pub conflicts: u64,
    pub reductions: u64,
    /// Of the proof log's garbage.
    pub collections: u64,
}

#[derive(Default)]
pub struct Solver<T> {
    pub theory: T,
    pub statistics: Statistics,
    /// For each literal: 1 if true, −1 if false.
    pub(super) values: Vec<i8>,
    pub(super) levels: Vec<u32>,
    /// Where each variable stands on the trail.
    pub(super) positions: Vec<u32>,
    pub(super) reasons: Vec<Entry>,
    phases: Vec<bool>,
    pub(super) heap: Heap,
    pub(super) watches: Vec<Vec<Watch>>,
    pub(super) arena: Vec<u32>,
    pub(super) log: Log,
    pub(super) trail: Vec<Literal>,
    /// Where each level above 0 begins on the trail.
    pub(super) trail_lim: Vec<u32>,
    /// How much of the trail the clauses have seen, and how much the theory.
    pub(super) queue_head: usize,
    pub(super) theory_head: usize,
    /// So many of the trail's first literals have a unit clause as their reason.
    pub(super) settled: usize,
    /// A given clause that was false when it came.
    pub(super) broken: Option<Entry>,
    /// Each is decided on a level of its own, before all else.
    assumptions: Vec<Literal>,
    pub(super) implied: Vec<Literal>,
    pub(super) analysis: Analysis,
    /// Steps that are not yet spent.
    pub(super) ticks: usize,
    restarts: Restarts,
    pub(super) reduced_at: u64,
    /// The length of the log after its last collection.
    pub(super) live_log: usize,
}

impl<T: Theory> Solver<T> {
    /// Undoes every decision and makes room for `variables` in all. Clauses can be added only after this.
    pub fn reserve_variables(&mut self, variables: usize) -> Result<()> {
        self.backtrack(0);
        self.trail.iter().for_each(|&literal| self.theory.retract(literal));
        self.queue_head = 0;
        self.theory_head = 0;
        self.values.try_lengthen(2 * variables, 0)?;
        self.watches.try_lengthen(2 * variables, Vec::new())?;
        [&mut self.levels, &mut self.positions, &mut self.reasons]
            .into_iter()
            .try_for_each(|list| list.try_lengthen(variables, 0))?;
        self.phases.try_lengthen(variables, false)?;
        self.analysis.marks.try_lengthen(variables, 0)?;
        self.trail.try_reserve(variables - self.trail.len())?;
        self.trail_lim.try_reserve(2 * variables)?;
        self.heap.grow(variables)
    }

    pub fn add(&mut self, numbers: &[i32]) -> Result<()> {
        self.add_logged(numbers, |log, clause| log.add(clause, &[]))
    }

    /// Adds a clause that the permutations of `word` make of the clause `source`.
    pub fn add_image(&mut self, numbers: &[i32], source: Entry, word: &[u32]) -> Result<()> {
        self.add_logged(numbers, |log, clause| log.add_image(clause, source, word))
    }

    fn add_logged(
        &mut self,
        numbers: &[i32],
        note: impl FnOnce(&mut Log, &[Literal]) -> Result<Entry>,
    ) -> Result<()> {
        let mut clause = std::mem::take(&mut self.implied);
        clause.clear();
        clause.try_extend(numbers.iter().map(|&number| from_dimacs(number)))?;
        let entry = note(&mut self.log, &clause)?;
        match clause[..] {
            [unit] if self.values[unit as usize] == 0 => self.assign(unit, entry),
            [unit] if self.values[unit as usize] > 0 => {}
            [] | [_] => self.broken = Some(entry),
            _ => self.attach(&clause, entry, 0)?,
        }
        self.implied = clause;
        Ok(())
    }

    pub fn assume(&mut self, numbers: impl IntoIterator<Item = i32>) -> Result<()> {
        self.backtrack(0);
        self.assumptions.clear();
        self.assumptions.try_extend(numbers.into_iter().map(from_dimacs))
    }

    pub fn is_true(&self, number: i32) -> bool {
        self.values[from_dimacs(number) as usize] > 0
    }

    /// Whether the assumptions alone leave this variable open, as far as the trail shows.
    pub fn is_free(&self, number: i32) -> bool {
        let literal = from_dimacs(number) as usize;
        self.values[literal] == 0 || self.levels[literal / 2] as usize > self.assumptions.len()
    }

    pub fn clause(&self, entry: Entry) -> impl Iterator<Item = i32> {
        self.log.clause(entry).iter().map(|&literal| super::to_dimacs(literal))
    }

    /// It pauses only where all the assumptions are in force.
    pub fn solve(&mut self, steps: u64, budget: &Budget) -> OrHalt<SolveResult> {
        let end = budget.spent().saturating_add(steps);
        loop {
            let conflict = if self.broken.is_some() { self.broken } else { self.propagate()? };
            budget.spend(std::mem::take(&mut self.ticks))?;
            if self.trail_lim.is_empty() {
                self.settle()?;
            }
            match (conflict, self.assumptions.get(self.trail_lim.len()).copied()) {
                (Some(conflict), _) if self.trail_lim.is_empty() => {
                    let empty = self.derive(None, conflict)?;
                    return Ok(SolveResult::Refuted(Trace::new(&self.log, empty, budget)?));
                }
                (Some(conflict), _) => self.learn(conflict)?,
                (None, _) if self.trail_lim.is_empty() && self.is_collection_due() => {
                    self.collect_log()?;
                    if self.live_log > room(MOST_LOGGED, budget.allowance.is_copy) {
                        return Ok(SolveResult::Full);
                    }
                }
                (None, Some(assumption)) => match self.values[assumption as usize] {
                    ..0 => return Ok(SolveResult::Core(self.analyse_final(assumption)?)),
                    value => self.open_level((value == 0).then_some(assumption)),
                },
                _ if budget.spent() > end => return Ok(SolveResult::Paused),
                _ if self.restarts.is_due(self.statistics.conflicts) => self.restart(),
                _ if self.is_reduction_due() => self.reduce()?,
                _ if !self.decide() => return Ok(SolveResult::Satisfied),
                _ => {}
            }
        }
    }

    fn open_level(&mut self, decision: Option<Literal>) {
        self.trail_lim.push(self.trail.len() as u32);
        decision.into_iter().for_each(|literal| self.assign(literal, DECIDED));
    }

    /// The most active variable that has no value.
    fn next_variable(&mut self) -> Option<u32> {
        while self.values[2 * self.heap.top()? as usize] != 0 {
            self.heap.pop();
            self.ticks += 50;
        }
        self.heap.top()
    }

    fn decide(&mut self) -> bool {
        let Some(variable) = self.next_variable() else { return false };
        let phase = self.phases[variable as usize];
        self.open_level(Some(2 * variable + u32::from(!phase)));
        true
    }

    /// Keeps the decisions that would only be made again.
    fn restart(&mut self) {
        self.restarts.restart(self.statistics.conflicts);
        let next = self.next_variable().map_or(0.0, |variable| self.heap.activity(variable));
        let decisions =
            self.trail_lim[self.assumptions.len()..].iter().map(|&start| self.trail[start as usize]);
        let reused = decisions.take_while(|decision| self.heap.activity(decision / 2) > next).count();
        self.backtrack(self.assumptions.len() + reused);
    }

    #[inline]
    pub(super) fn assign(&mut self, literal: Literal, reason: Entry) {
        let variable = literal as usize / 2;
        self.values[literal as usize] = 1;
        self.values[literal as usize ^ 1] = -1;
        self.levels[variable] = self.trail_lim.len() as u32;
        self.positions[variable] = self.trail.len() as u32;
        self.reasons[variable] = reason;
        self.trail.push(literal);
    }

    pub(super) fn backtrack(&mut self, level: usize) {
        let Some(&start) = self.trail_lim.get(level) else { return };
        for literal in self.trail.drain(start as usize..) {
            self.values[literal as usize] = 0;
            self.values[literal as usize ^ 1] = 0;
            self.phases[literal as usize / 2] = literal % 2 == 0;
            self.heap.insert(literal / 2);
            self.theory.retract(literal);
            self.ticks += 12;
        }
        self.trail_lim.truncate(level);
        self.queue_head = self.trail.len();
        self.theory_head = self.trail.len();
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
        self.statistics.conflicts += 1;
        self.restarts.note(glue, self.statistics.conflicts);
        self.heap.decay();
        Ok(())
    }
}
