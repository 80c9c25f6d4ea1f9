//! The lower bound: patterns of pairs, and small cores that a SAT solver refutes.

mod cores;
mod formula;
mod pairs;
mod prover;
mod sat;

pub use formula::Formula;
pub use pairs::Patterns;
pub use prover::{Finding, Prover};
