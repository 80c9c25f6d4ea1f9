//! The lower bound by alternating cycles.
//!
//! A solver gives a few chosen pairs a dimension and a direction each, with no cycle in any dimension. Its
//! model is extended to the other pairs, and some that do not fit are chosen too. That ends in a refutation,
//! or in boxes. Attempts start afresh, with more steps each time, since their first choices matter much.

mod attempt;
mod extension;
mod orbits;
mod symmetry;
mod theory;

pub use symmetry::Symmetry;

use crate::data::evidence::Evidence;
use crate::data::task::{Demands, Question, Task};
use crate::proof::lemmas::MOST_REFUTED;
use crate::search::axis::converted;
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::reduce::densest::any_dense;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::cycles::*;
use crate::support::error::Result;
use attempt::{Attempt, Verdict};

#[derive(Default)]
pub struct Cycles {
    /// The dimension that the rest is about.
    dimension: usize,
    attempts: u32,
    /// How many pools were seen to fit, and whether the whole piece was.
    fitted: usize,
    is_exhausted: bool,
    /// The attempt, what the piece calls its vertices, and the steps that it has left.
    current: Option<(Attempt, Vec<u32>, u64)>,
}

impl Technique for Cycles {
    fn name(&self) -> &'static str {
        "cycles"
    }

    fn share(&self, view: &View) -> u64 {
        let is_exhausted = self.dimension == view.lower && self.is_exhausted;
        if is_exhausted || view.lower > MOST_REFUTED { 0 } else { CYCLE_SHARE }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        if self.dimension != view.lower {
            *self = Cycles { dimension: view.lower, ..Cycles::default() };
        }
        let (mut attempt, names, left) = self.current.take().map_or_else(|| self.begin(view, tools), Ok)?;
        let began = tools.budget.spent();
        let verdict = attempt.run(left.min(view.slice), tools)?;
        match verdict {
            Verdict::Refuted(refutation) => {
                return Ok(Finding::Evidence(
                    Evidence::refuted(refutation)?.renamed(|at| names[at] as usize),
                ));
            }
            Verdict::Fits(axes) => {
                self.fitted += 1;
                self.is_exhausted = names.len() == view.task.vertex_count();
                // Boxes that fit say nothing of cubes.
                if names.len() == view.task.vertex_count() && view.task.can().nests {
                    return Ok(Finding::Axes(converted(&axes, view.task)?));
                }
            }
            Verdict::Paused => {
                let left = left.saturating_sub(tools.budget.spent() - began);
                self.current = (left > 0).then_some((attempt, names, left));
            }
            Verdict::Failed | Verdict::Forbidden(_) => {}
        }
        Ok(Finding::Nothing)
    }
}

impl Cycles {
    fn begin(&mut self, view: &View, tools: &mut Tools) -> OrHalt<(Attempt, Vec<u32>, u64)> {
        let task = view.task;
        let least = LEAST_POOLED << self.fitted.min(3);
        let size = (least << (self.attempts % 3)).min(MOST_POOLED);
        let names = any_dense(&task.graph, view.evidence.vertices(), size, tools.rng, tools.budget)?;
        let pool = pool(task, &names)?;
        let steps = FIRST_ATTEMPT * 3_u64.pow((self.attempts + 1).trailing_zeros());
        self.attempts += 1;
        Ok((Attempt::new(pool, self.dimension, tools)?, names, steps))
    }
}

/// Cycles know nothing of lengths, so a pool of cubes is taken as boxes.
fn pool(task: &Task, names: &[u32]) -> Result<Task> {
    let part = task.part(names)?;
    Ok(if part.can().nests { part } else { Task { question: Question::Boxes, ..part } })
}

/// One attempt on all of a small task. It gives no evidence if the task fits, or the steps run out.
pub fn refute(task: Task, dimension: usize, steps: u64, tools: &mut Tools) -> OrHalt<Evidence> {
    Ok(match Attempt::new(task, dimension, tools)?.run(steps, tools)? {
        Verdict::Refuted(refutation) => Evidence::refuted(refutation)?,
        Verdict::Fits(_) | Verdict::Paused | Verdict::Failed | Verdict::Forbidden(_) => Evidence::NONE,
    })
}
