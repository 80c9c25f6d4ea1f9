//! Local search: moves that improve a fixed number of axes.

mod annealing;
mod cube_pass;
mod diet_pass;
mod loose_pass;
pub mod open;
mod pair_weights;
pub mod pass;
mod ratios;
mod rebuild;
mod scores;
mod separations;
mod weighted;

pub use annealing::{Annealer, Cooling};
pub use ratios::by_ratios;
pub use scores::Choice;
pub use separations::Separations;
pub use weighted::LocalSearch;

use super::budget::Budget;
use super::random::Random;

/// Space that one thread uses again and again. Nothing in it outlasts a turn.
#[derive(Default)]
pub struct Scratch {
    open: open::OpenPairs,
    pass: pass::Pass,
}

impl Scratch {
    pub fn tools<'a>(&'a mut self, rng: &'a mut Random, budget: &'a Budget<'a>) -> Tools<'a> {
        Tools { rng, budget, open: &mut self.open, pass: &mut self.pass }
    }
}

/// What every step of a search needs: its chance, its budget and its scratch space.
pub struct Tools<'a> {
    pub rng: &'a mut Random,
    pub budget: &'a Budget<'a>,
    pub open: &'a mut open::OpenPairs,
    pub pass: &'a mut pass::Pass,
}
