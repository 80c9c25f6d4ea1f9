//! The refutation of a [`Formula`], step by step.

use super::budget::{Halt, OrHalt, Supervisor};
use super::sat::{SolveResult, Solver};
use crate::data::options::Options;
use crate::data::representation::Bounds;
use crate::data::task::Demands;
use crate::proof::Formula;
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect};

impl Formula {
    /// Calls `take` with each step of a refutation in the manner of LRAT: a clause's number, its literals, and the
    /// clauses that give it by unit propagation. The formula's own clauses count from 1, and the last step is empty.
    ///
    /// Evidence that no solver found is solved now. That obeys the effort, the time limit and the callbacks as a search
    /// does, and fails with [`Error::OutOfEffort`] if they end it.
    pub fn for_each_lemma(
        &self,
        options: &Options,
        mut take: impl FnMut(usize, &[i32], &[usize]),
    ) -> Result<()> {
        let mut last = 0;
        let mut before = 1;
        let mut offset = self.parts.len() as i32;
        let mut units = Vec::new();
        let monitor = options.checked()?.monitor();
        let supervisor = Supervisor::new(options, &monitor);
        let mut budget = supervisor.budget();
        budget.grant(options, 0, 0);
        self.for_each_clause(|_| last += 1)?;
        for (chooser, part) in (1..).zip(&self.parts) {
            let claim = &part.claim;
            let mut given = 0;
            let must_meet = |a, b| part.task.must_meet(a, b);
            claim.for_each_clause(must_meet, |_| {
                given += 1;
                Ok::<(), Error>(())
            })?;
            let mut solved = Vec::new();
            if part.lemmas.is_empty() {
                solved = with_solver(&supervisor, claim.variable_count(), |solver| {
                    claim.for_each_clause(must_meet, |clause| solver.add(clause))?;
                    match solver.solve(u64::MAX, &budget)? {
                        SolveResult::Refuted(trace) => trace.lemmas(claim, &part.task, &budget),
                        _ => Err(Halt::Enough),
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
}

fn with_solver<T>(
    supervisor: &Supervisor,
    variables: usize,
    run: impl FnOnce(&mut Solver<()>) -> OrHalt<T>,
) -> Result<T> {
    let mut solver = Solver::default();
    supervisor.monitor.begin(c"refuting the formula", 0)?;
    solver.reserve_variables(variables)?;
    // Only work that has bounds can be ended by the clock or the caller.
    let outcome = supervisor.announce(Bounds { lower: 0, upper: 0 }).and_then(|()| run(&mut solver));
    outcome.map_err(|halt| match halt {
        Halt::Failed(error) => error,
        Halt::Enough => Error::OutOfEffort,
    })
}
