//! The upper bound: orders of the vertices that between them separate every non-edge.

mod descent;
mod first;
mod fit;
mod layout;
mod open;
mod order;
mod pass;

pub use descent::Descent;
pub use first::{Completed, by_pairs, first_answer};
pub use fit::Fit;
pub use layout::laid_out;
pub use order::{Order, copies};

use super::budget::Budget;
use fastrand::Rng;

/// What every step of a search shares: its chance, its budget and its scratch space.
pub struct Workshop<'a> {
    pub rng: Rng,
    pub budget: &'a Budget<'a>,
    open: open::OpenPairs,
    pass: pass::Pass,
}

impl<'a> Workshop<'a> {
    pub fn new(seed: u64, budget: &'a Budget<'a>) -> Self {
        Workshop { rng: Rng::with_seed(seed), budget, open: Default::default(), pass: Default::default() }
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
