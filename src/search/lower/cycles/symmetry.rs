//! Forbidden sets, and their images under automorphisms.
//!
//! A set of arrows is *forbidden* if no answer in k dimensions has them all in one. Dimension 0 is left out of the
//! sorting, so a set that is refuted there is forbidden, and so is each of its images, in every dimension. A set
//! that is not refuted soon gets one more arrow, and is tried again once that larger one is settled.

use super::attempt::{Attempt, Verdict};
use super::orbits::Orbit;
use crate::data::evidence::Evidence;
use crate::data::refutation::{Arrow, Symmetry as Group};
use crate::data::task::{Demands, Form};
use crate::proof::lemmas::{MOST_PERMUTED, MOST_REFUTED};
use crate::search::budget::{Budget, OrHalt, room};
use crate::search::local::Tools;
use crate::search::reduce::automorphisms::generators;
use crate::search::sat::Entry;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::symmetry::*;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, copied, filled, try_collect};

#[derive(Default)]
pub struct Symmetry {
    /// Once they have been looked for. Empty if they are of no use.
    generators: Option<Vec<Vec<u32>>>,
    /// The dimension that the rest is about.
    dimension: usize,
    run: Option<Run>,
    is_exhausted: bool,
}

struct Run {
    attempt: Attempt,
    /// The arrows that are assumed in dimension 0.
    assumptions: Vec<Arrow>,
    /// The solver's conflicts when they last changed.
    began: u64,
    image_literals: usize,
}

impl Technique for Symmetry {
    fn name(&self) -> &'static str {
        "symmetry"
    }

    fn share(&self, view: &View) -> u64 {
        let least = if view.trial.symmetry_patience.is_some() { 0 } else { LEAST_SYMMETRIC };
        let suits =
            view.task.form != Form::Diets && (least..=MOST_PERMUTED).contains(&view.task.vertex_count());
        let is_exhausted = self.generators.as_ref().is_some_and(Vec::is_empty)
            || (self.is_exhausted && self.dimension == view.lower);
        if suits && !is_exhausted && view.lower <= MOST_REFUTED { SYMMETRY_SHARE } else { 0 }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let Some(generators) = &self.generators else {
            self.generators = Some(useful_generators(view, tools)?);
            return Ok(Finding::Nothing);
        };
        let kept = self.run.take().filter(|_| self.dimension == view.lower);
        self.dimension = view.lower;
        self.is_exhausted = false;
        let run = self.run.insert(match kept {
            Some(run) => run,
            None => {
                let group = Group {
                    vertices: collect(view.task.graph.vertices())?,
                    permutations: try_collect(generators.iter().map(|images| copied(images)))?,
                };
                let attempt =
                    Attempt::symmetric(super::pool(view.task, &group.vertices)?, view.lower, group, tools)?;
                Run { attempt, assumptions: Vec::new(), began: 0, image_literals: 0 }
            }
        });
        let patience = view.trial.symmetry_patience.unwrap_or(ASSUMED_CONFLICTS);
        let steps = patience * STEPS_PER_CONFLICT;
        let finding = match run.attempt.run(view.slice.min(steps), tools)? {
            Verdict::Paused => return run.deepen(patience, tools.budget).map(|()| Finding::Nothing),
            Verdict::Forbidden(entry) => return run.forbid(entry, tools.budget).map(|()| Finding::Nothing),
            Verdict::Refuted(refutation) => Finding::Evidence(Evidence::refuted(refutation)?),
            // Boxes that fit say nothing of cubes.
            Verdict::Fits(axes) if view.task.can().nests => Finding::Axes(axes),
            Verdict::Fits(_) | Verdict::Failed => Finding::Nothing,
        };
        self.run = None;
        self.is_exhausted = true;
        Ok(finding)
    }
}

fn useful_generators(view: &View, tools: &mut Tools) -> OrHalt<Vec<Vec<u32>>> {
    let generators = generators(view.task, tools.budget)?;
    let graph = &view.task.graph;
    if generators.is_empty() || view.trial.symmetry_patience.is_some() {
        return Ok(generators);
    }
    // The ends of edges are drawn, since twins among leaves are no help.
    let mut sizes = [0; ORBITS_SAMPLED];
    for size in &mut sizes {
        let pair = [(); 2].map(|()| {
            let near = graph.neighbours(tools.rng.below(graph.vertex_count()) as u32);
            near.get(tools.rng.below(near.len())).copied().unwrap_or(0)
        });
        *size = Orbit::walk(&[pair], &generators, LEAST_MEAN_ORBIT)?.len();
    }
    sizes.sort_unstable();
    Ok(if sizes[ORBITS_SAMPLED / 2] >= LEAST_MEAN_ORBIT { generators } else { Vec::new() })
}

impl Run {
    fn assume(&mut self) -> Result<()> {
        let Attempt { claim, solver, .. } = &mut self.attempt;
        self.began = solver.statistics.conflicts;
        solver.assume(self.assumptions.iter().map(|&arrow| claim.holds(arrow, 0)))
    }

    /// Once the assumptions have had `patience` conflicts, adds the arrow that takes the most from the other pairs.
    fn deepen(&mut self, patience: u64, budget: &Budget) -> OrHalt<()> {
        let Attempt { claim, solver, extension, .. } = &self.attempt;
        if (solver.statistics.conflicts < self.began + patience
            && !(self.assumptions.is_empty() && self.image_literals == 0))
            || self.image_literals > room(MOST_IMAGE_LITERALS, budget.allowance.is_copy)
        {
            return Ok(());
        }
        let closed = &extension.critical.closed;
        let common = |a: u32, b: u32| {
            closed.row(a).iter().zip(closed.row(b)).map(|(a, b)| i64::from((a & b).count_ones())).sum::<i64>()
        };
        let promise = |&arrow: &Arrow| {
            let [a, b] = claim.ends(arrow);
            let alike = self
                .assumptions
                .iter()
                .map(|&other| claim.ends(other))
                .map(|[c, d]| common(a, c) + common(b, d));
            3 * common(a, b) - alike.sum::<i64>()
        };
        let free =
            (0..2 * claim.pairs.len() as u32).rev().filter(|&arrow| solver.is_free(claim.holds(arrow, 0)));
        self.assumptions.try_extend(free.max_by_key(promise))?;
        budget.spend(40 * claim.pairs.len() * self.assumptions.len())?;
        Ok(self.assume()?)
    }

    /// Adds the images of the set that the clause at `entry` denies.
    fn forbid(&mut self, entry: Entry, budget: &Budget) -> OrHalt<()> {
        let Attempt { claim, solver, pool, .. } = &mut self.attempt;
        let arrows = collect(solver.clause(entry).map(|literal| claim.meaning(literal.unsigned_abs()).0))?;
        let set = collect(arrows.iter().map(|&arrow| claim.ends(arrow)))?;
        let orbit = Orbit::walk(&set, claim.permutations(), MOST_IMAGES)?;
        let count = pool.vertex_count();
        let mut numbers = filled(count * count, None)?;
        for arrow in 0..2 * claim.pairs.len() as u32 {
            let [a, b] = claim.ends(arrow);
            numbers[a as usize * count + b as usize] = Some(arrow);
        }
        solver.reserve_variables(claim.arrow_variables())?;
        let mut clause = Vec::new();
        for (at, image) in orbit.sets().enumerate() {
            let image = collect(image.iter().map_while(|&[a, b]| numbers[a as usize * count + b as usize]))?;
            let word = orbit.word(at)?;
            let is_chosen = image.len() == set.len();
            let dimensions = if is_chosen { claim.dimension } else { 0 };
            let directions = if claim.one_way { 1 } else { 2 };
            for (dimension, mirror) in
                (0..dimensions).flat_map(|at| (0..directions).map(move |mirror| (at, mirror)))
            {
                clause.clear();
                clause.try_extend(image.iter().map(|&arrow| -claim.holds(arrow ^ mirror, dimension)))?;
                solver.add_image(&clause, entry, &word)?;
            }
            self.image_literals += 2 * claim.dimension * set.len();
            budget.spend(400 + 200 * claim.dimension)?;
        }
        let last = self.assumptions.iter().rposition(|arrow| arrows.contains(arrow));
        self.assumptions.truncate(last.unwrap_or(0));
        Ok(self.assume()?)
    }
}
