//! Which technique runs when, on which piece and which thread.
//!
//! The pieces that matter take turns at an *epoch*. In one, each bound's *portfolio* of techniques works from the same view, for
//! a fixed number of steps, and what they find is merged afterwards. Nothing in that depends on the threads,
//! the clock or the effort, which only says where it ends. The exception is a search under a time limit alone, which is
//! not repeatable anyway: there each thread past the second runs a copy of one technique.

mod checkpoints;
mod epoch;
mod piece;
mod tree;

pub use tree::{Shape, Tree};

use super::budget::{Budget, Halt, OrHalt, Supervisor};
use super::random::Random;
use super::threads::worse;
use crate::data::options::{Gain, Trial};
use crate::data::representation::{Bounds, Representation};
use crate::search::local::Scratch;
use crate::support::error::Result;
use checkpoints::Checkpoints;

/// What lasts from one epoch to the next, whatever the piece.
pub struct Session<'a> {
    rng: &'a mut Random,
    /// For each worker.
    scratch: Vec<Scratch>,
    trial: Trial<'a>,
    /// The threads that are left for copies, and the pieces that share their memory.
    copies: usize,
    open_pieces: usize,
    /// The techniques that last moved a piece's bounds.
    lower_mover: &'static str,
    upper_mover: &'static str,
    /// The steps so far of the busiest thread in each epoch.
    span: u64,
}

/// Works until the bounds of the whole, with those `known`, meet or settle the target. `best` assembles an answer.
pub fn close(
    tree: &mut Tree,
    known: Bounds,
    best: &dyn Fn(&Tree) -> Result<Representation>,
    rng: &mut Random,
    supervisor: &Supervisor,
    budget: &Budget,
) -> OrHalt<()> {
    let options = supervisor.options;
    let is_repeatable = options.effort.is_some() || options.time_limit.is_none();
    let mut session = Session {
        rng,
        scratch: Vec::new(),
        trial: options.trial,
        copies: if is_repeatable { 0 } else { budget.allowance.threads.saturating_sub(2) },
        open_pieces: 0,
        lower_mover: "first answer",
        upper_mover: "first answer",
        span: 0,
    };
    let mut last = Bounds { lower: 0, upper: usize::MAX };
    let mut next_evaluation = 0;
    let mut has_worked = true;
    let mut outcome = Ok(());
    let mut checkpoints = Checkpoints::default();
    tree.floor = options.target.unwrap_or(0);
    while std::mem::take(&mut has_worked) {
        for at in 0..tree.nodes.len() {
            if at == 0 || budget.spent() >= next_evaluation || outcome.is_err() {
                let bounds = tree.evaluate(known);
                session.report(std::mem::replace(&mut last, bounds), bounds, supervisor);
                if let Err(Halt::Failed(_)) = outcome {
                    return outcome;
                }
                worse(outcome, supervisor.announce(bounds))?;
                let is_settled = options.target.is_some_and(|target| bounds.at_most(target).is_some());
                if bounds.lower == bounds.upper || is_settled || budget.left() == 0 {
                    return Ok(());
                }
                checkpoints.offer(bounds, || best(tree), supervisor)?;
                session.open_pieces = (0..tree.nodes.len()).filter_map(|at| tree.open_piece(at)).count();
                next_evaluation = budget.spent() + 100 * tree.nodes.len() as u64;
            }
            if let Some(index) = tree.open_piece(at) {
                outcome = tree.pieces[index].epoch(tree.nodes[at].floor, &mut session, budget);
                budget.report_progress();
                has_worked = true;
            }
        }
        outcome = outcome.and_then(|()| budget.spend(10 * tree.nodes.len()));
    }
    outcome
}

impl Session<'_> {
    fn report(&self, before: Bounds, now: Bounds, supervisor: &Supervisor) {
        let Some(callback) = supervisor.options.on_gain else { return };
        let is_first = before.upper == usize::MAX;
        if now.lower > before.lower && !is_first {
            callback(Gain {
                technique: self.lower_mover,
                bounds: Bounds { lower: now.lower, ..before },
                span: self.span,
            });
        }
        if now.upper < before.upper {
            callback(Gain { technique: self.upper_mover, bounds: now, span: self.span });
        }
    }
}
