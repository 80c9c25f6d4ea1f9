//! From the solver's log to a refutation that has been checked.

use super::log::{Entry, Log};
use super::to_dimacs;
use crate::data::refutation::{Claim, Lemma, Refutation};
use crate::data::task::{Demands, Task};
use crate::proof::lemmas;
use crate::search::budget::{Budget, OrHalt};
use crate::support::bit_matrix::all_members;
use crate::support::error::Error;
use crate::support::memory::{Grow, collect, copied, filled};

/// The clauses that the empty one needs. Hints count through the given clauses, from 0, and then the lemmas.
pub struct Trace {
    pub given: Vec<Vec<i32>>,
    pub lemmas: Vec<Lemma>,
}

impl Trace {
    pub(super) fn new(log: &Log, empty: Entry, budget: &Budget) -> OrHalt<Trace> {
        let needed = log.needed_by(collect([empty])?)?;
        let entries = |are_given| {
            collect(
                all_members(needed.iter().copied()).filter(|&entry| log.hints(entry).is_empty() == are_given),
            )
        };
        let given = entries(true)?;
        let learned = entries(false)?;
        let number = |hint: &Entry| match given.binary_search(hint) {
            Ok(at) => at as u32,
            Err(_) => (given.len() + learned.partition_point(|entry| entry < hint)) as u32,
        };
        let clause = |entry: Entry| collect(log.clause(entry).iter().map(|&literal| to_dimacs(literal)));
        let mut trace = Trace { given: Vec::new(), lemmas: Vec::new() };
        given.iter().try_for_each(|&entry| trace.given.try_push(clause(entry)?))?;
        for &entry in &learned {
            trace.lemmas.try_push(Lemma {
                clause: clause(entry)?,
                hints: collect(log.hints(entry).iter().map(number))?,
                word: log.word(entry).map(copied).transpose()?,
            })?;
            budget.spend(40 * log.hints(entry).len())?;
        }
        Ok(trace)
    }

    pub fn literals(&mut self) -> impl Iterator<Item = &mut i32> {
        self.given.iter_mut().chain(self.lemmas.iter_mut().map(|lemma| &mut lemma.clause)).flatten()
    }

    /// The lemmas, with hints that count from 1 through the clauses of a claim that has all of the given ones.
    pub fn lemmas(mut self, claim: &Claim, task: &Task, budget: &Budget) -> OrHalt<Vec<Lemma>> {
        self.given.iter_mut().for_each(|clause| clause.sort_unstable());
        let mut sorted = collect(0..self.given.len())?;
        sorted.sort_unstable_by_key(|&at| &self.given[at]);
        let mut numbers = filled(sorted.len(), 0)?;
        let mut count = 0;
        let mut own = Vec::new();
        claim.for_each_clause(
            |a, b| task.must_meet(a, b),
            |clause| {
                count += 1;
                own.clear();
                own.try_extend(clause.iter().copied())?;
                own.sort_unstable();
                let equal = &sorted[sorted.partition_point(|&at| self.given[at] < own)..];
                equal.iter().take_while(|&&at| self.given[at] == own).for_each(|&at| numbers[at] = count);
                budget.spend(150)
            },
        )?;
        for hint in self.lemmas.iter_mut().flat_map(|lemma| &mut lemma.hints) {
            *hint = numbers
                .get(*hint as usize)
                .copied()
                .unwrap_or_else(|| *hint - numbers.len() as u32 + count + 1);
        }
        Ok(self.lemmas)
    }

    /// The refutation of such a claim, if the checker accepts it.
    pub fn refute(self, claim: Claim, task: &Task, budget: &Budget) -> OrHalt<Option<Refutation>> {
        let refutation = Refutation { lemmas: self.lemmas(&claim, task, budget)?, claim };
        let holds = budget.monitored(|monitor| match lemmas::check(&refutation, task, monitor) {
            Err(error) if error == lemmas::PAST_A_LIMIT => Ok(false),
            Err(Error::Unproved(fault)) => {
                debug_assert!(false, "the solver is at fault: {fault}");
                Ok(false)
            }
            other => other.map(|()| true),
        })?;
        Ok(holds.then_some(refutation))
    }
}
