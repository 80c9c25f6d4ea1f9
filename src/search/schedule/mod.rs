//! Which technique runs when, on which piece and which thread.
//!
//! The pieces that matter take turns at an *epoch*. In one, each bound's *side* works from the same view, for
//! the same number of steps, and what they find is merged afterwards. Nothing in that depends on the threads,
//! the clock or the effort, which only says where it ends.

mod piece;
mod side;
mod tree;

pub use tree::{Shape, Tree};

use super::budget::{Budget, Step, Watch};
use super::order::Scratch;
use super::random::Random;
use super::threads::worse;
use crate::data::options::Gain;
use crate::data::representation::Bounds;

/// The techniques that last moved a piece's lower bound, and its upper bound.
pub type Movers = [&'static str; 2];

/// Works until the bounds of the whole, with those `known`, meet.
pub fn close(tree: &mut Tree, known: Bounds, rng: &mut Random, watch: &Watch, budget: &Budget) -> Step<()> {
    let (mut scratch, mut movers) = (<[Scratch; 2]>::default(), ["first answer"; 2]);
    let mut last = Bounds { lower: 0, upper: usize::MAX };
    let (mut next_evaluation, mut has_worked, mut outcome) = (0, true, Ok(()));
    while std::mem::take(&mut has_worked) {
        for at in 0..tree.nodes.len() {
            if at == 0 || budget.spent() >= next_evaluation || outcome.is_err() {
                let bounds = tree.evaluate(known);
                report(std::mem::replace(&mut last, bounds), bounds, movers, watch);
                if let Err(super::budget::Halt::Failed(_)) = outcome {
                    return outcome;
                }
                worse(outcome, watch.announce(bounds))?;
                if bounds.lower == bounds.upper || budget.left() == 0 {
                    return Ok(());
                }
                next_evaluation = budget.spent() + 100 * tree.nodes.len() as u64;
            }
            let node = &tree.nodes[at];
            if let (&Shape::Piece(index), true) = (&node.shape, node.matters) {
                let piece = &mut tree.pieces[index];
                if piece.is_open(node.floor) {
                    outcome = piece.epoch(
                        node.floor,
                        watch.options.without,
                        (&mut scratch, rng),
                        &mut movers,
                        budget,
                    );
                    has_worked = true;
                }
            }
        }
        outcome = outcome.and_then(|()| budget.spend(10 * tree.nodes.len()));
    }
    outcome
}

fn report(before: Bounds, now: Bounds, [lower, upper]: Movers, watch: &Watch) {
    let Some(callback) = watch.options.on_gain else { return };
    let is_first = before.upper == usize::MAX;
    if now.lower > before.lower && !is_first {
        callback(Gain { technique: lower, bounds: Bounds { lower: now.lower, ..before } });
    }
    if now.upper < before.upper {
        callback(Gain { technique: upper, bounds: now });
    }
}
