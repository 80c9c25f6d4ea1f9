//! The lower bound by cores: a few vertices that short searches cannot fit, refuted as a formula over the order of their ends.
//! That formula is larger than one of cycles, but it is good at long cycles, and it can speak of cubes.

mod decide;
mod shrinker;

use crate::data::evidence::Evidence;
use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::local::{LocalSearch, Tools};
use crate::search::reduce::densest::{densest, rising};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::DENSE_PART;
use crate::search::tuning::cores::*;
use crate::support::memory::{Grow, collect, try_collect};
use decide::{Verdict, decide};
use shrinker::{Shrinker, ranked};

#[derive(Default)]
pub struct Cores {
    hunt: Option<Hunt>,
}

impl Technique for Cores {
    fn name(&self) -> &'static str {
        "cores"
    }

    fn share(&self, view: &View) -> u64 {
        let can = view.task.can();
        let is_too_large = can.nests && view.lower > 2 && view.task.vertex_count() > MOST_HUNTED;
        match can.nests {
            _ if !can.binds_all || view.lower > MOST_CORE_VERTICES / 4 || is_too_large => 0,
            true => CORE_SHARE,
            false => CUBE_CORE_SHARE,
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let kept = self.hunt.take().filter(|hunt| hunt.dimension == view.lower);
        let hunt = self.hunt.insert(kept.map_or_else(|| Hunt::new(view, tools), Ok)?);
        Ok(match hunt.attempt(view.evidence, tools)? {
            Finding::Evidence(evidence) => Finding::Evidence(evidence.renamed(|at| hunt.names[at] as usize)),
            Finding::Axes(_) if hunt.names.len() < view.task.vertex_count() => Finding::Nothing,
            other => other,
        })
    }
}

/// The attempts to show that `dimension` axes are too few for the dense part of a piece.
struct Hunt {
    dimension: usize,
    task: Task,
    names: Vec<u32>,
    attempts: usize,
    patience: usize,
    /// The smallest core that the solver has not decided, and the steps that it last got.
    core: Vec<u32>,
    core_steps: u64,
    /// Spent on other cores since then.
    hunting_steps: u64,
    /// A search in `dimension` axes. The vertices whose pairs it leaves open have most failures.
    probe: LocalSearch,
}

impl Hunt {
    fn new(view: &View, tools: &mut Tools) -> OrHalt<Hunt> {
        // Each move of a cube looks at all pairs, so a larger probe would take a whole search's steps in one turn.
        let most = if view.task.can().nests { DENSE_PART } else { CORE_POOL };
        let mut names = densest(&view.task.graph, most, tools.budget)?;
        let mut task = view.task.part(&names)?;
        while task.graph.entry_count() * view.lower > MOST_PROBED_ENTRIES {
            names = densest(&view.task.graph, names.len() / 2, tools.budget)?;
            task = view.task.part(&names)?;
        }
        let restricted =
            |axis: &Axis| Axis::by_key(&task, |at| axis.extents()[names[at as usize] as usize].0);
        let probe = LocalSearch::new(&task, try_collect(view.axes[..view.lower].iter().map(restricted))?)?;
        let dimension = view.lower;
        let core = Vec::new();
        let patience = FIRST_PATIENCE;
        Ok(Hunt {
            dimension,
            task,
            names,
            attempts: 0,
            patience,
            core,
            core_steps: 0,
            hunting_steps: 0,
            probe,
        })
    }

    fn attempt(&mut self, evidence: &Evidence, tools: &mut Tools) -> OrHalt<Finding> {
        self.attempts += 1;
        if self.attempts == 1 && self.task.vertex_count() <= SMALL_CORE {
            return self.solve(collect(self.task.graph.vertices())?, FIRST_SOLVER_STEPS, tools);
        }
        if !self.core.is_empty() && self.core_steps <= 2 * self.hunting_steps {
            let core = std::mem::take(&mut self.core);
            self.hunting_steps = 0;
            return self.solve(core, 4 * self.core_steps, tools);
        }
        let began = tools.budget.spent();
        let mut finding = Finding::Nothing;
        if self.probe.run(&self.task, PROBE_SWEEPS, tools)? {
            return Ok(Finding::Axes(crate::search::axis::copies(&self.probe.axes)?));
        }
        if let Some(shrinker) = self.look(evidence, tools)? {
            finding =
                self.confirm(shrinker, FIRST_SOLVER_STEPS + 2 * (tools.budget.spent() - began), tools)?;
        }
        self.hunting_steps += tools.budget.spent() - began;
        Ok(finding)
    }

    /// Takes turns at four places to look: the worst vertices, round one of those, round the
    /// evidence so far, and round the best core so far.
    fn look(&mut self, evidence: &Evidence, tools: &mut Tools) -> OrHalt<Option<Shrinker>> {
        let failures = &self.probe.failures;
        let count = self.task.vertex_count();
        let mut seed = Vec::new();
        match self.attempts % 4 {
            1 => {}
            2 if evidence.vertices().len() <= MOST_CORE_VERTICES => {
                let places =
                    evidence.vertices().iter().flat_map(|&vertex| self.names.binary_search(&(vertex as u32)));
                seed.try_extend(places.map(|place| place as u32))?
            }
            0 if !self.core.is_empty() => seed.try_extend(self.core.iter().copied())?,
            _ => {
                let draws = (0..1 + count / 16).map(|_| tools.rng.below(count));
                seed.try_extend(draws.max_by_key(|&vertex| failures[vertex]).map(|vertex| vertex as u32))?;
            }
        }
        seed.sort_unstable();
        seed.dedup();
        let is_local = seed.len() == 1 || (!seed.is_empty() && tools.rng.coin());
        let ranked = ranked(&self.task.graph, failures, &seed, is_local, tools)?;
        Shrinker::find(
            &self.task,
            &ranked,
            seed.len() + seed.len() / 3,
            (self.dimension, self.patience),
            tools,
        )
    }

    /// A generous set is often refuted at once, where short searches would shrink it until it fits. So
    /// the solver sees it first.
    fn confirm(&mut self, mut shrinker: Shrinker, steps: u64, tools: &mut Tools) -> OrHalt<Finding> {
        let worst = shrinker.core()?;
        let mut size = worst.len().min(MOST_CORE_VERTICES);
        while size > SMALL_CORE {
            let core = rising(&worst[..size])?;
            match decide(&self.task.part(&core)?, self.dimension, steps, tools)? {
                Verdict::TooLarge => size -= size / 5,
                Verdict::Fits(_) if size < worst.len() => break,
                Verdict::Unknown => break,
                verdict => return self.conclude(verdict, core, steps),
            }
        }
        shrinker.shrink(tools)?;
        let core = rising(&shrinker.core()?)?;
        if core == self.core { Ok(Finding::Nothing) } else { self.solve(core, steps, tools) }
    }

    fn solve(&mut self, core: Vec<u32>, steps: u64, tools: &mut Tools) -> OrHalt<Finding> {
        self.conclude(decide(&self.task.part(&core)?, self.dimension, steps, tools)?, core, steps)
    }

    fn conclude(&mut self, verdict: Verdict, core: Vec<u32>, steps: u64) -> OrHalt<Finding> {
        match verdict {
            Verdict::Impossible(refutation) => {
                return Ok(Finding::Evidence(Evidence::refuted(refutation)?.renamed(|at| core[at] as usize)));
            }
            Verdict::Fits(axes) if core.len() == self.task.vertex_count() => {
                return Ok(Finding::Axes(axes));
            }
            Verdict::Fits(_) => self.patience += self.patience / 3,
            Verdict::Unknown | Verdict::TooLarge if self.core.is_empty() || core.len() < self.core.len() => {
                self.core = core;
                self.core_steps = steps.min(1 << 50);
            }
            Verdict::Unknown | Verdict::TooLarge => {}
        }
        Ok(Finding::Nothing)
    }
}
