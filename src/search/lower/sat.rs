//! Handing a small graph to the SAT solver, within a cap on its memory.

use super::formula::{self, MOST_VERTICES};
use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, Halt, Step};
use crate::search::order::{Order, Tools};
use crate::support::error::Error;
use crate::support::memory::with_capacity;
use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};
use std::cell::Cell;

/// With the sizes below, these keep the solver within 256 MB.
const MOST_CLAUSES: usize = 600_000;
const MOST_LEARNT_WORDS: usize = 6 << 20;
/// Generous sizes, since the solver's lists double as they grow and are copied when it tidies them.
const BYTES_PER_CLAUSE: usize = 160;
const BYTES_PER_LEARNT_WORD: usize = 24;
/// A learnt clause's header, its place in the list, and its two watchers.
const WORDS_PER_CLAUSE: usize = 8;

pub enum Verdict {
    Impossible,
    Fits(Vec<Order>),
    /// The steps or the memory ran out. That proves nothing.
    Unknown,
    /// The formula would be too large for the steps or the memory.
    TooLarge,
}

/// Counts the solver's work and memory, and stops it.
struct Meter<'a> {
    budget: &'a Budget<'a>,
    last_step: u64,
    steps_per_conflict: usize,
    learnt_words: usize,
    most_words: usize,
    unpaid: Cell<usize>,
    halt: Cell<Option<Halt>>,
    is_stopped: Cell<bool>,
}

impl Callbacks for Meter<'_> {
    fn on_new_clause(&mut self, clause: &[Lit], _: ClauseKind) {
        self.learnt_words += WORDS_PER_CLAUSE + clause.len();
        *self.unpaid.get_mut() += self.steps_per_conflict + self.learnt_words / 16;
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        // Shorter ones may be the formula's own.
        if clause.len() > 3 {
            self.learnt_words = self.learnt_words.saturating_sub(WORDS_PER_CLAUSE + clause.len());
        }
    }

    fn stop(&self) -> bool {
        if !self.is_stopped.get() {
            let halt = self.budget.spend(self.unpaid.take() + 200).err();
            let is_over = self.budget.spent() > self.last_step || self.learnt_words > self.most_words;
            self.is_stopped.set(halt.is_some() || is_over);
            self.halt.set(halt);
        }
        self.is_stopped.get()
    }
}

/// Whether `graph` fits into `dimension` orders, as far as `steps` can tell.
pub fn decide(graph: &Adjacency, dimension: usize, steps: u64, tools: &mut Tools) -> Step<Verdict> {
    if graph.vertex_count() > MOST_VERTICES {
        return Ok(Verdict::TooLarge);
    }
    let (formula, budget) =
        (formula::OrderFormula::new(graph, dimension, &mut tools.rng, tools.budget)?, tools.budget);
    if formula.size() > MOST_CLAUSES || 400 * formula.size() as u64 > steps {
        return Ok(Verdict::TooLarge);
    }
    budget.spend(100 * formula.size())?;
    let most_words = (steps / 64).min(MOST_LEARNT_WORDS as u64) as usize;
    // The solver aborts if an allocation fails, so all that it may take is asked for first.
    let room = (1 << 20) + BYTES_PER_CLAUSE * formula.size() + BYTES_PER_LEARNT_WORD * most_words;
    let mut probe = Vec::<u8>::new();
    probe.try_reserve_exact(room).map_err(Error::from)?;
    drop(std::hint::black_box(probe));

    let meter = Meter {
        budget,
        last_step: budget.spent() + steps,
        steps_per_conflict: 2000 + formula.size(),
        learnt_words: 0,
        most_words,
        unpaid: Cell::new(0),
        halt: Cell::new(None),
        is_stopped: Cell::new(false),
    };
    let mut solver = Solver::new(SolverOpts::default(), meter);
    let mut variables = with_capacity(formula.variable_count())?;
    variables.extend((1..=formula.variable_count()).map(|_| solver.new_var_default()));
    let literal = |number: i32| Lit::new(variables[number.unsigned_abs() as usize - 1], number > 0);
    let mut clause = with_capacity(2 * dimension + 3)?;
    formula.for_each_clause(|numbers| {
        clause.clear();
        clause.extend(numbers.iter().map(|&number| literal(number)));
        solver.add_clause_reuse(&mut clause);
        Ok::<(), Error>(())
    })?;
    (solver.cb_mut().learnt_words, *solver.cb_mut().unpaid.get_mut()) = (0, 0);

    let answer = solver.solve_limited(&[]);
    if let Some(halt) = solver.cb().halt.take() {
        return Err(halt);
    }
    if answer != lbool::TRUE {
        return Ok(if answer == lbool::FALSE { Verdict::Impossible } else { Verdict::Unknown });
    }
    let mut orders = with_capacity(dimension)?;
    for order in 0..dimension {
        let is_before =
            |a, b| formula.before(order, a, b).is_some_and(|it| solver.value_lit(literal(it)) == lbool::TRUE);
        orders.push(Order::by_key(graph, |b| graph.vertices().filter(|&a| is_before(a, b)).count() as u32)?);
    }
    Ok(Verdict::Fits(orders))
}
