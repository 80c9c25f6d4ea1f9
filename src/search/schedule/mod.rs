//! Which technique runs when, on which piece and which thread.
//!
//! The pieces that matter take turns at an *epoch*. In one, each bound's *portfolio* of techniques works from the same view, for
//! a fixed number of steps, and what they find is merged afterwards. Nothing in that depends on the threads,
//! the clock or the effort, which only says where it ends.

mod checkpoints;
mod epoch;
mod piece;
mod tree;

pub use tree::{Shape, Tree};

use super::budget::{Budget, OrHalt, Supervisor};
use super::random::Random;
use super::threads::worse;
use crate::data::options::Gain;
use crate::data::representation::{Bounds, Representation};
use crate::search::local::Scratch;
use checkpoints::Checkpoints;

/// The techniques that last moved a piece's lower bound, and its upper bound.
#[derive(Clone, Copy)]
pub struct Movers {
    lower: &'static str,
    upper: &'static str,
}

/// Works until the bounds of the whole, with those `known`, meet or settle the target. `best` assembles an answer.
pub fn close(
    tree: &mut Tree,
    known: Bounds,
    best: &dyn Fn(&Tree) -> crate::Result<Representation>,
    rng: &mut Random,
    supervisor: &Supervisor,
    budget: &Budget,
) -> OrHalt<()> {
    let (mut scratch, mut movers) =
        (<[Scratch; 2]>::default(), Movers { lower: "first answer", upper: "first answer" });
    let mut last = Bounds { lower: 0, upper: usize::MAX };
    let (mut next_evaluation, mut has_worked, mut outcome) = (0, true, Ok(()));
    let (target, mut checkpoints) = (supervisor.options.target, Checkpoints::default());
    tree.floor = target.unwrap_or(0);
    while std::mem::take(&mut has_worked) {
        for at in 0..tree.nodes.len() {
            if at == 0 || budget.spent() >= next_evaluation || outcome.is_err() {
                let bounds = tree.evaluate(known);
                report(std::mem::replace(&mut last, bounds), bounds, movers, supervisor);
                if let Err(super::budget::Halt::Failed(_)) = outcome {
                    return outcome;
                }
                worse(outcome, supervisor.announce(bounds))?;
                let is_settled = target.is_some_and(|target| bounds.at_most(target).is_some());
                if bounds.lower == bounds.upper || is_settled || budget.left() == 0 {
                    return Ok(());
                }
                checkpoints.offer(bounds, || best(tree), supervisor)?;
                next_evaluation = budget.spent() + 100 * tree.nodes.len() as u64;
            }
            let node = &tree.nodes[at];
            if let (&Shape::Piece(index), true) = (&node.shape, node.matters) {
                let piece = &mut tree.pieces[index];
                if piece.is_open(node.floor) {
                    outcome = piece.epoch(
                        node.floor,
                        supervisor.options.without,
                        (&mut scratch, rng),
                        &mut movers,
                        budget,
                    );
                    budget.report_progress();
                    has_worked = true;
                }
            }
        }
        outcome = outcome.and_then(|()| budget.spend(10 * tree.nodes.len()));
    }
    outcome
}

fn report(before: Bounds, now: Bounds, Movers { lower, upper }: Movers, supervisor: &Supervisor) {
    let Some(callback) = supervisor.options.on_gain else { return };
    let is_first = before.upper == usize::MAX;
    if now.lower > before.lower && !is_first {
        callback(Gain { technique: lower, bounds: Bounds { lower: now.lower, ..before } });
    }
    if now.upper < before.upper {
        callback(Gain { technique: upper, bounds: now });
    }
}
