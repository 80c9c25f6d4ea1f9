//! The upper bound: orders of the vertices that between them separate every non-edge.

mod completion;
mod intervals;
mod local_search;
mod open;
mod pass;

pub use completion::{Completed, by_pairs, complete, first_answer};
pub use intervals::{Order, copies};
pub use local_search::LocalSearch;

use super::budget::Budget;
use fastrand::Rng;

/// What every step of a search shares: its chance, its budget and its scratch space.
pub struct Tools<'a> {
    pub rng: Rng,
    pub budget: &'a Budget<'a>,
    open: open::OpenPairs,
    pass: pass::Pass,
}

impl<'a> Tools<'a> {
    pub fn new(seed: u64, budget: &'a Budget<'a>) -> Self {
        Tools { rng: Rng::with_seed(seed), budget, open: Default::default(), pass: Default::default() }
    }
}

/// A number below `count`. `Rng::usize` draws differently on 32-bit machines.
#[inline]
pub fn below(rng: &mut Rng, count: usize) -> usize {
    (((rng.u64(..) >> 32) * count as u64) >> 32) as usize
}

pub fn shuffle<T>(items: &mut [T], rng: &mut Rng) {
    (1..items.len()).for_each(|at| items.swap(at, below(rng, at + 1)));
}
