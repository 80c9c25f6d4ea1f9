//! The refutation of a [`Formula`], step by step.

use super::budget::{Halt, OrHalt, Supervisor};
use super::sat::{SolveResult, Solver, Statistics};
use crate::data::options::Options;
use crate::data::task::Demands;
use crate::proof::Formula;
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect};

impl Formula {
    /// Calls `take` with each step of a refutation in the manner of LRAT: a clause's number, its literals, and the
    /// clauses that give it by unit propagation. The formula's own clauses count from 1, and the last step is empty.
    ///
    /// Evidence that no solver found is solved now, which [`Options::progress`] can cancel.
    pub fn for_each_lemma(
        &self,
        options: &Options,
        mut take: impl FnMut(usize, &[i32], &[usize]),
    ) -> Result<()> {
        let (mut last, mut before, mut offset, mut units) = (0, 1, self.parts.len() as i32, Vec::new());
        self.for_each_clause(|_| last += 1)?;
        for (chooser, part) in (1..).zip(&self.parts) {
            let (claim, mut given) = (&part.claim, 0);
            let must_meet = |a, b| part.task.must_meet(a, b);
            claim.for_each_clause(must_meet, |_| {
                given += 1;
                Ok::<(), Error>(())
            })?;
            let mut solved = Vec::new();
            if part.lemmas.is_empty() {
                solved = with_solver(options, claim.variable_count(), |solver, budget| {
                    claim.for_each_clause(must_meet, |clause| solver.add(clause))?;
                    match solver.solve(u64::MAX, budget)? {
                        SolveResult::Refuted(trace) => trace.lemmas(claim, &part.task, budget),
                        _ => {
                            Err(Error::Unproved("the formula has no refutation that fits the memory").into())
                        }
                    }
                })?;
            }
            let mut numbers = collect(before..=before + given)?;
            before += given;
            for lemma in part.lemmas.iter().chain(&solved) {
                let number = if lemma.word.is_some() { &mut before } else { &mut last };
                *number += 1;
                numbers.try_push(*number)?;
                if lemma.word.is_none() {
                    let shifted = lemma.clause.iter().map(|literal| literal + literal.signum() * offset);
                    take(
                        last,
                        &collect(shifted.chain([-chooser]))?,
                        &collect(lemma.hints.iter().map(|&hint| numbers[hint as usize]))?,
                    );
                }
            }
            units.try_push(last)?;
            offset += claim.variable_count() as i32;
        }
        units.try_push(1)?;
        take(last + 1, &[], &units);
        Ok(())
    }

    /// Solves the clauses from scratch, for the benchmark. It is no part of the stable interface.
    #[doc(hidden)]
    pub fn solver_statistics(&self, options: &Options) -> Result<Statistics> {
        with_solver(options, self.variable_count(), |solver, budget| {
            let mut added = Ok(());
            self.for_each_clause(|clause| added = added.and_then(|()| solver.add(clause))).and(added)?;
            solver.solve(u64::MAX, budget).map(|_| solver.statistics)
        })
    }
}

fn with_solver<T>(
    options: &Options,
    variables: usize,
    run: impl FnOnce(&mut Solver<()>, &super::budget::Budget) -> OrHalt<T>,
) -> Result<T> {
    let (monitor, mut solver) = (options.monitor(), Solver::default());
    monitor.begin(c"refuting the formula", 0)?;
    solver.reserve_variables(variables)?;
    run(&mut solver, &Supervisor::new(options, &monitor).budget()).map_err(|halt| match halt {
        Halt::Failed(error) => error,
        Halt::Enough => Error::Cancelled,
    })
}
