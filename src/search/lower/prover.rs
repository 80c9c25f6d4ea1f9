//! Sharing the work on one piece's lower bound between patterns, the hunt for cores and the solver.

use super::Patterns;
use super::cores::{Shrinker, ranked, rising, subgraph};
use super::formula::MOST_VERTICES;
use super::sat::{Verdict, decide};
use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::search::budget::Step;
use crate::search::order::{LocalSearch, Order, Tools, below};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, with_capacity};

/// A piece with this few vertices goes to the solver whole before any core is sought.
const SMALL: usize = 20;
const FIRST_SOLVER_STEPS: u64 = 20_000_000;
const FIRST_PATIENCE: usize = 30;

pub enum Finding {
    Nothing,
    /// Orders for the whole piece, as few as its lower bound.
    Answer(Vec<Order>),
}

/// The attempt to show that `dimension` orders are too few.
pub struct Prover {
    pub dimension: usize,
    attempts: usize,
    patience: usize,
    /// The smallest core that the solver has not decided, and the steps that it last got.
    core: Vec<u32>,
    core_steps: u64,
    /// Spent on other cores since then.
    hunting_steps: u64,
    /// A search of the whole piece in `dimension` orders, for its heat, if no other is at hand.
    probe: Option<LocalSearch>,
}

impl Prover {
    pub fn new(dimension: usize) -> Prover {
        let (core, patience) = (Vec::new(), FIRST_PATIENCE);
        Prover { dimension, attempts: 0, patience, core, core_steps: 0, hunting_steps: 0, probe: None }
    }

    /// One attempt. `upper` is the search for the upper bound, whose heat is a guide.
    pub fn work(
        &mut self,
        graph: &Adjacency,
        upper: &LocalSearch,
        evidence: &mut Evidence,
        tools: &mut Tools,
    ) -> Step<Finding> {
        self.attempts += 1;
        if self.attempts == 1 && graph.vertex_count() <= SMALL {
            self.core = collect(graph.vertices())?;
            return self.solve(graph, None, FIRST_SOLVER_STEPS, evidence, tools);
        }
        if !self.core.is_empty() && self.core_steps <= 2 * self.hunting_steps {
            self.hunting_steps = 0;
            return self.solve(graph, None, 4 * self.core_steps, evidence, tools);
        }
        let began = tools.budget.spent();
        if self.attempts.is_power_of_two() {
            let repairs = 200 * self.attempts.min(64);
            Patterns::new(graph)?.improve(repairs, evidence, &mut tools.rng, tools.budget)?;
            if evidence.bound() > self.dimension {
                return Ok(Finding::Nothing);
            }
        }
        let mut finding = Finding::Nothing;
        if let Some(trials) = self.hunt(graph, upper, evidence, tools)? {
            let steps = FIRST_SOLVER_STEPS + 2 * (tools.budget.spent() - began);
            finding = self.confirm(graph, trials, steps, evidence, tools)?;
        }
        self.hunting_steps += tools.budget.spent() - began;
        Ok(finding)
    }

    /// Takes turns at four places to look: the hottest vertices, round one hot vertex, round the
    /// evidence so far, and round the best core so far.
    fn hunt(
        &mut self,
        graph: &Adjacency,
        upper: &LocalSearch,
        evidence: &Evidence,
        tools: &mut Tools,
    ) -> Step<Option<Shrinker>> {
        let heat = if upper.orders.len() > self.dimension && graph.vertex_count() <= 1024 {
            if self.probe.is_none() {
                let mut orders = with_capacity(self.dimension)?;
                for _ in 0..self.dimension {
                    orders.push(Order::by_key(graph, |_| tools.rng.u32(..))?);
                }
                self.probe = Some(LocalSearch::new(graph, orders)?);
            }
            let probe = self.probe.as_mut().expect("it was just made");
            probe.run(graph, 12, tools)?;
            &probe.heat
        } else {
            &upper.heat
        };
        let mut seed = Vec::new();
        match self.attempts % 4 {
            1 => {}
            2 if evidence.vertices().len() <= 64 => {
                seed.try_extend(evidence.vertices().iter().map(|&at| at as u32))?
            }
            0 if !self.core.is_empty() => seed.try_extend(self.core.iter().copied())?,
            _ => {
                let draws =
                    (0..1 + graph.vertex_count() / 16).map(|_| below(&mut tools.rng, graph.vertex_count()));
                seed.try_extend(draws.max_by_key(|&vertex| heat[vertex]).map(|vertex| vertex as u32))?;
            }
        }
        seed.sort_unstable();
        seed.dedup();
        let is_local = seed.len() == 1 || (!seed.is_empty() && tools.rng.bool());
        let ranked = ranked(graph, heat, &seed, is_local, tools)?;
        Shrinker::find(graph, &ranked, seed.len() + seed.len() / 3, (self.dimension, self.patience), tools)
    }

    /// A generous set is often refuted at once, where short searches would shrink it until it fits. So
    /// the solver sees it first, and trims it if it can.
    fn confirm(
        &mut self,
        graph: &Adjacency,
        mut trials: Shrinker,
        steps: u64,
        evidence: &mut Evidence,
        tools: &mut Tools,
    ) -> Step<Finding> {
        let hottest = trials.core()?;
        let mut size = hottest.len().min(MOST_VERTICES);
        while size > SMALL {
            let core = rising(&hottest[..size])?;
            match decide(&subgraph(graph, &core)?, self.dimension, steps, tools)? {
                Verdict::Impossible => *evidence = self.evidence(&core)?,
                Verdict::TooLarge => {}
                Verdict::Fits(orders) if size == graph.vertex_count() => return Ok(Finding::Answer(orders)),
                Verdict::Fits(_) if size == hottest.len() => {
                    self.patience += self.patience / 4;
                    return Ok(Finding::Nothing);
                }
                Verdict::Fits(_) | Verdict::Unknown => break,
            }
            size -= size / 5;
        }
        if evidence.bound() > self.dimension && size > SMALL {
            return Ok(Finding::Nothing);
        }
        trials.shrink(tools)?;
        let core = rising(&trials.core()?)?;
        if core == self.core {
            Ok(Finding::Nothing)
        } else {
            self.solve(graph, Some(core), steps, evidence, tools)
        }
    }

    fn evidence(&self, core: &[u32]) -> Result<Evidence> {
        let vertices = collect(core.iter().map(|&vertex| vertex as usize))?;
        Ok(Evidence::new(EvidenceKind::RefutedCore, vertices, self.dimension + 1))
    }

    /// Gives `steps` to the solver, for a new core or else for the best so far.
    fn solve(
        &mut self,
        graph: &Adjacency,
        new: Option<Vec<u32>>,
        steps: u64,
        evidence: &mut Evidence,
        tools: &mut Tools,
    ) -> Step<Finding> {
        let core = new.unwrap_or_else(|| std::mem::take(&mut self.core));
        let verdict = decide(&subgraph(graph, &core)?, self.dimension, steps, tools)?;
        match verdict {
            Verdict::Impossible => *evidence = self.evidence(&core)?,
            Verdict::Fits(orders) if core.len() == graph.vertex_count() => {
                return Ok(Finding::Answer(orders));
            }
            Verdict::Fits(_) => self.patience += self.patience / 2,
            Verdict::Unknown | Verdict::TooLarge if self.core.is_empty() || core.len() < self.core.len() => {
                (self.core, self.core_steps) = (core, steps.min(1 << 50));
            }
            Verdict::Unknown | Verdict::TooLarge => {}
        }
        Ok(Finding::Nothing)
    }
}
