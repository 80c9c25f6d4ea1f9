//! A SAT solver that can be paused, survives a failed allocation, takes a theory, and keeps its proof.

mod analysis;
mod heap;
mod log;
mod propagation;
mod reduction;
mod restarts;
mod solver;
#[cfg(test)]
mod tests;
mod trace;

pub use log::Entry;
pub use solver::{SolveResult, Solver};
pub use trace::Trace;

use crate::support::error::Result;

/// Twice a variable, counted from 0, and one more if it is negated.
pub type Literal = u32;

pub fn from_dimacs(number: i32) -> Literal {
    2 * (number.unsigned_abs() - 1) + u32::from(number < 0)
}

pub fn to_dimacs(literal: Literal) -> i32 {
    (literal / 2 + 1) as i32 * if literal % 2 == 0 { 1 } else { -1 }
}

/// Clauses that are too many to list. Each method returns the steps that it took.
pub trait Theory {
    /// Takes a literal as true, and adds those that follow.
    fn assume(&mut self, literal: Literal, implied: &mut Vec<Literal>) -> Result<usize>;

    /// Takes it back. It may never have been assumed.
    fn retract(&mut self, literal: Literal);

    /// Adds the rest of a clause that implied `literal`, using only the variables whose place is below `end`.
    fn explain(
        &mut self,
        literal: Literal,
        positions: (&[u32], u32),
        clause: &mut Vec<Literal>,
    ) -> Result<usize>;
}

/// No theory.
impl Theory for () {
    fn assume(&mut self, _: Literal, _: &mut Vec<Literal>) -> Result<usize> {
        Ok(0)
    }

    fn retract(&mut self, _: Literal) {}

    fn explain(&mut self, _: Literal, _: (&[u32], u32), _: &mut Vec<Literal>) -> Result<usize> {
        unreachable!("it implies nothing")
    }
}
