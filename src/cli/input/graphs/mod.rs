//! Readers of graphs.

pub mod adjacency_list;
mod declared;
pub mod dimacs;
pub mod dot;
pub mod edge_list;
pub mod gexf;
pub mod gml;
pub mod graph6;
pub mod graphml;
pub mod konect;
pub mod matrix;
pub mod matrix_market;
pub mod metis;
pub mod names;
mod niche;
pub mod node_link;
pub mod pace;
mod pairs;
pub mod pajek;
pub mod xml;

use super::problem::{Outcome, Problem, quoted};
pub use pairs::{Flow, Pairs};

/// A size in a header.
fn size(text: &str) -> Outcome<u128> {
    text.parse::<u64>()
        .map(u128::from)
        .map_err(|_| Problem::new(format!("{} is not a count", quoted(text)), "Correct the header"))
}

fn wrong_count(what: &str, claimed: u128, found: u128) -> Problem {
    let cause = format!("the header promises {claimed} {what}, but the file has {found}");
    Problem::new(cause, "Check that the file is complete, or correct the header")
}
