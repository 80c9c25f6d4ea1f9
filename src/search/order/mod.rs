//! A dimension as an order of the vertices, and the tools that techniques use to improve orders.

mod closure;
mod colouring;
mod completion;
mod cube_pass;
mod first;
mod growth;
mod intervals;
mod local_search;
mod open;
mod pass;
mod planar;
mod rebuild;
mod sequences;

pub use closure::{Closure, cheapest};
pub use completion::complete;
pub use first::first_answer;
pub use growth::Growth;
pub use intervals::{Order, copies};
pub use local_search::LocalSearch;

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
    open: &'a mut open::OpenPairs,
    pass: &'a mut pass::Pass,
}
