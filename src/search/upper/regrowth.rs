//! A descent on the dense part alone, where rounds are far cheaper, whose gains are grown back to the whole piece.

use crate::data::task::{Demands, Form, Task};
use crate::search::axis::{Axis, copies};
use crate::search::budget::OrHalt;
use crate::search::first::{Growth, level};
use crate::search::local::{LocalSearch, Tools};
use crate::search::reduce::densest::{by_depth, rising};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::{FIRST_LEVEL, MOST_REBUILT};
use crate::search::tuning::regrowth::*;
use crate::support::memory::{copied, try_collect};

#[derive(Default)]
pub struct Regrowth {
    part: Option<Part>,
    growth: Option<Growth>,
    /// How often the part has been doubled.
    doublings: u32,
    /// Grows with each sign that it will not gain.
    failures: u32,
}

struct Part {
    /// The piece's vertices, the deepest first.
    sequence: Vec<u32>,
    task: Task,
    search: LocalSearch,
    /// Its best answer, unless that has been grown.
    best: Option<Vec<Axis>>,
    /// The steps since it was last grown.
    steps: u64,
}

impl Technique for Regrowth {
    fn name(&self) -> &'static str {
        "regrowth"
    }

    fn share(&self, view: &View) -> u64 {
        let task = view.task;
        let applies = task.can().nests && task.form == Form::Listed && task.vertex_count() >= FIRST_LEVEL;
        if !applies {
            return 0;
        }
        let rounds = self.part.as_ref().map_or(0, |part| part.search.rounds);
        let waits = (rounds / (PATIENT_SWEEPS * view.axes.len())) as u64;
        (REGROWTH_SHARE / (1 + waits.min(2))) >> self.failures.min(4)
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        if let Some(growth) = self.growth.take() {
            return self.grow(growth, view, tools);
        }
        let is_current = |part: &Part| part.search.axes.len() < view.axes.len();
        let mut part = self.part.take().filter(is_current).map_or_else(|| self.begin(view, tools), Ok)?;
        let began = tools.budget.spent();
        let dimension = part.search.axes.len();
        let is_at_floor = dimension < view.lower.max(1);
        if !is_at_floor && part.search.round(&part.task, tools)? {
            part.best = Some(copies(&part.search.axes)?);
            part.search.drop_axis();
        }
        part.steps += tools.budget.spent() - began;
        // A growth costs about a sweep over the whole, and is worth that once the descent has had as much.
        let count = view.task.vertex_count() as u64;
        let entries = view.task.graph.entry_count() as u64;
        let sweep = dimension as u64 * (count * count / 64 + 200 * (count + entries));
        let is_stuck = part.search.rounds >= PATIENT_SWEEPS * dimension;
        if is_at_floor || is_stuck || part.steps >= sweep {
            if let Some(best) = part.best.take() {
                let sequence = copied(&part.sequence)?;
                let size = part.task.vertex_count();
                self.growth = Some(Growth::of(view.task, sequence, size, best)?);
                part.steps = 0;
            }
        }
        self.part = Some(part);
        Ok(Finding::Nothing)
    }
}

impl Regrowth {
    /// From the best answer, less one axis.
    fn begin(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Part> {
        let count = view.task.vertex_count();
        let first = (count / FIRST_PART).min(MOST_REBUILT);
        if first << self.doublings > count / 2 {
            self.doublings = 0;
        }
        let size = first << self.doublings;
        let sequence = by_depth(&view.task.graph, tools.budget)?;
        let task = level(view.task, &sequence, size)?;
        let names = rising(&sequence[..size])?;
        // A part that is hardly denser than the whole is unlikely to decide the dimension.
        let mean_degree = |task: &Task| task.graph.entry_count() as f64 / task.vertex_count() as f64;
        if mean_degree(&task) < LEAST_CONTRAST * mean_degree(view.task) {
            self.failures += 3;
        }
        let within =
            |axis: &Axis| Axis::by_key(&task, |vertex| axis.extents()[names[vertex as usize] as usize].0);
        let mut search = LocalSearch::new(&task, try_collect(view.axes.iter().map(within))?)?;
        search.drop_axis();
        tools.budget.spend(view.axes.len() * (40 * size + task.graph.entry_count()))?;
        Ok(Part { sequence, task, search, best: None, steps: 0 })
    }

    fn grow(&mut self, mut growth: Growth, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let axes = growth.advance(view.task, tools)?;
        let gains = growth.dimension() < view.axes.len();
        if gains && axes.is_none() {
            self.growth = Some(growth);
            return Ok(Finding::Nothing);
        }
        self.failures = if gains { self.failures / 2 } else { self.failures + 1 };
        // If the growth added axes, the part is too small to decide the dimension.
        if self.part.take_if(|part| !gains || growth.dimension() > part.search.axes.len() + 1).is_some() {
            self.doublings += 1;
        }
        Ok(axes.map_or(Finding::Nothing, Finding::Axes))
    }
}
