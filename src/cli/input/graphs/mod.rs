//! Readers of graphs, and the step from their pairs to a simple undirected graph.

pub mod dimacs;
pub mod edge_list;
pub mod graph6;
pub mod matrix;
pub mod matrix_market;

use super::problem::{Outcome, Problem, quoted};
use super::{Content, Input, Labels, Remarks};
use boxicity::{Graph, MAX_VERTICES};

const DIRECTION_DROPPED: &str =
    "direction was dropped: two vertices are adjacent if either points to the other";

/// Ordered pairs of vertices, as a file lists them.
struct Pairs {
    vertex_count: usize,
    pairs: Vec<(u32, u32)>,
}

impl Pairs {
    /// Refuses a claim past the limit before anything is allocated for it.
    fn new(vertex_count: u128) -> Outcome<Pairs> {
        if vertex_count > MAX_VERTICES as u128 {
            let cause = format!("the graph claims {vertex_count} vertices, but the limit is {MAX_VERTICES}");
            return Err(Problem::new(cause, "Check that number, or use a smaller graph"));
        }
        Ok(Pairs { vertex_count: vertex_count as usize, pairs: Vec::new() })
    }

    fn push(&mut self, from: usize, to: usize) {
        if from != to {
            self.pairs.push((from as u32, to as u32));
        }
    }

    /// Reads a vertex number that counts from 1.
    fn vertex(&self, text: &str) -> Outcome<usize> {
        let number = text.parse::<usize>().ok().filter(|number| (1..=self.vertex_count).contains(number));
        let cause =
            || format!("there is no vertex {}: they are numbered 1 to {}", quoted(text), self.vertex_count);
        number.map(|number| number - 1).ok_or_else(|| Problem::in_row(cause()))
    }

    /// For pairs that have a direction: says so if some pair lacks its reverse.
    fn note_if_one_way(&mut self, remarks: &mut Remarks) {
        self.pairs.sort_unstable();
        if self.pairs.iter().any(|&(from, to)| self.pairs.binary_search(&(to, from)).is_err()) {
            remarks.note(DIRECTION_DROPPED);
        }
    }

    /// Sorting makes the result independent of the order of the file's rows.
    fn finish(mut self, labels: Labels, convention: &str) -> Outcome<Input> {
        self.pairs.iter_mut().for_each(|pair| *pair = (pair.0.max(pair.1), pair.0.min(pair.1)));
        self.pairs.sort_unstable();
        self.pairs.dedup();
        let mut graph = Graph::new(self.vertex_count)?;
        graph.add_edges(self.pairs.iter().map(|&(from, to)| (from as usize, to as usize)))?;
        let content = Content::Graph { graph, edge_count: self.pairs.len() as u64 };
        Ok(Input { content, labels, convention: convention.into(), line: None })
    }
}

/// A size in a header.
fn size(text: &str) -> Outcome<u128> {
    text.parse().map_err(|_| Problem::new(format!("{} is not a count", quoted(text)), "Correct the header"))
}

fn wrong_count(what: &str, claimed: u128, found: u128) -> Problem {
    let cause = format!("the header promises {claimed} {what}, but the file has {found}");
    Problem::new(cause, "Check that the file is complete, or correct the header")
}
