//! Looking for ever larger cocktail parties and crossed pairs, in one dense part after another, and round
//! each vertex in turn, since a party can be a small group far from those parts.

use crate::data::evidence::Evidence;
use crate::data::task::{Demands, Form};
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::reduce::densest::any_dense;
use crate::search::reduce::pairs::Pairs;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::DENSE_PART;
use crate::search::tuning::patterns::*;
use crate::support::memory::{Grow, collect};

#[derive(Default)]
pub struct Patterns {
    /// The search in one part, and what the piece calls its vertices.
    current: Option<(Pairs, Vec<u32>)>,
    turns: usize,
    /// For each vertex, its neighbours in common with the one in hand. All are 0 between turns.
    common: Vec<u32>,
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

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let graph = &view.task.graph;
        let Tools { rng, budget, .. } = &mut *tools;
        let began = budget.spent();
        let (pairs, names) = match &mut self.current {
            Some(current) if self.turns % PATTERN_TURNS != 0 => current,
            current => {
                let size = DENSE_PART >> rng.below(5);
                let names = any_dense(graph, view.evidence.vertices(), size, rng, budget)?;
                current.insert((Pairs::new(&view.task.part(&names)?, budget)?, names))
            }
        };
        self.turns += 1;
        let evidence = pairs.evidence(PATTERN_REPAIRS.min(names.len()), rng, budget)?;
        let mut evidence = evidence.renamed(|vertex| names[vertex] as usize);
        let end = 2 * budget.spent() - began;
        while view.task.form == Form::Listed
            && graph.vertex_count() > LEAST_SWEPT
            && tools.budget.spent() < end
        {
            let centre = tools.rng.below(graph.vertex_count()) as u32;
            evidence.keep_stronger(self.around(centre, view, tools)?);
        }
        Ok(Finding::Evidence(evidence))
    }
}

impl Patterns {
    /// A larger party that holds `centre` lies among its neighbours, and one other that shares many of them.
    fn around(
        &mut self,
        centre: u32,
        view: &View,
        Tools { rng, budget, .. }: &mut Tools,
    ) -> OrHalt<Evidence> {
        let graph = &view.task.graph;
        let needed = 2 * view.lower;
        budget.spend(20)?;
        if !(needed..MOST_SWEPT_DEGREE).contains(&graph.degree(centre)) {
            return Ok(Evidence::NONE);
        }
        self.common.try_resize(graph.vertex_count(), 0)?;
        let near = graph.neighbours(centre);
        let mut partners = Vec::new();
        let reached = || near.iter().flat_map(|&other| graph.neighbours(other));
        reached().for_each(|&far| self.common[far as usize] += 1);
        for &far in reached() {
            let shared = std::mem::take(&mut self.common[far as usize]);
            if shared as usize >= needed.max(1) && view.task.must_part(centre, far) {
                partners.try_push((!shared, far))?;
            }
        }
        budget.spend(4 * near.iter().map(|&other| graph.degree(other)).sum::<usize>())?;
        if partners.is_empty() {
            return Ok(Evidence::NONE);
        }
        partners.sort_unstable();
        let partners = partners.iter().take(SWEPT_PARTNERS).map(|partner| partner.1);
        let mut names = collect(near.iter().copied().chain(partners).chain([centre]))?;
        names.sort_unstable();
        budget.spend(4 * names.iter().map(|&other| graph.degree(other)).sum::<usize>())?;
        let party = Pairs::new(&view.task.part(&names)?, budget)?.largest(1, SWEPT_REPAIRS, rng, budget)?;
        Ok(Evidence::pairs(collect(party.as_flattened().iter().map(|&at| names[at as usize] as usize))?, 1))
    }
}
