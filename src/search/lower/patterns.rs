//! Looking for ever larger cocktail parties and crossed pairs, in one dense part after another.

use crate::search::budget::Step;
use crate::search::order::Tools;
use crate::search::reduce::densest::any_dense;
use crate::search::reduce::pairs::Pairs;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::*;

#[derive(Default)]
pub struct Patterns {
    /// The search in one part, and what the piece calls its vertices.
    current: Option<(Pairs, Vec<u32>)>,
    turns: usize,
}

impl Technique for Patterns {
    fn name(&self) -> &'static str {
        "patterns"
    }

    /// They are hard to find only in a large graph, or when the bound is high.
    fn share(&self, view: &View) -> u64 {
        let size = (view.task.graph.vertex_count() as u64).isqrt().min(64);
        PATTERN_SHARE + size * view.lower.min(8) as u64 / 12
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> Step<Finding> {
        let (graph, Tools { rng, budget, .. }) = (&view.task.graph, tools);
        let (pairs, names) = match &mut self.current {
            Some(current) if !self.turns.is_multiple_of(PATTERN_TURNS) => current,
            current => {
                let size = MOST_PATTERN_VERTICES >> rng.below(5);
                let names = any_dense(graph, view.evidence.vertices(), size, rng, budget)?;
                current.insert((Pairs::new(&view.task.part(&names)?, budget)?, names))
            }
        };
        self.turns += 1;
        let evidence = pairs.evidence(PATTERN_REPAIRS.min(names.len()), rng, budget)?;
        Ok(Finding::Evidence(evidence.renamed(|vertex| names[vertex] as usize)))
    }
}
