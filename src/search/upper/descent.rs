//! The descent: from the best answer to one with an axis fewer.
//!
//! On a large sparse piece it begins with a *leap* to far fewer. Each axis then has many pairs to itself, and
//! they shape it much faster than the few of a single step.
//!
//! Passes cannot move a large group of vertices as one. So on a large order or web, the first rounds after an axis is
//! dropped may each replace their axis by a new greedy one.

use crate::data::task::{Demands, Form};
use crate::search::axis::{Axis, copies};
use crate::search::budget::OrHalt;
use crate::search::first::complete;
use crate::search::local::{LocalSearch, Tools};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::LEAST_GROWN;
use crate::search::tuning::descent::*;
use crate::search::tuning::local::PAIRS_PER_VERTEX;

#[derive(Default)]
pub struct Descent {
    search: Option<LocalSearch>,
    /// In a leap, the open pairs at the last clear gain, the sweeps since, and those at the last answer.
    record: usize,
    waited: usize,
    answered: usize,
}

impl Technique for Descent {
    fn name(&self) -> &'static str {
        "descent"
    }

    fn share(&self, view: &View) -> u64 {
        match &self.search {
            Some(search) if search.axes.len() + 1 < view.axes.len() => LEAP_SHARE,
            Some(search)
                if search.axes.len() < view.axes.len()
                    && search.rounds > search.axes.len()
                    && search.left_open > view.task.vertex_count() =>
            {
                STUCK_SHARE
            }
            _ => DESCENT_SHARE,
        }
    }

    /// Each move of a cube looks at all the pairs of its round, so a round is far longer.
    fn guess(&self, view: &View) -> u64 {
        let cube_steps = (PAIRS_PER_VERTEX as u64).saturating_mul((view.task.vertex_count() as u64).pow(2));
        if view.task.can().nests { view.round_steps() } else { cube_steps.saturating_mul(10) }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let task = view.task;
        let upper = view.axes.len();
        let is_sparse = task.vertex_count() > LEAST_GROWN
            && task.graph.entry_count() < MOST_LEAPT_DEGREE * task.vertex_count();
        let mut search = match self.search.take() {
            Some(search) if search.axes.len() < upper => search,
            None if is_sparse && upper >= LEAST_LEAPT_DIMENSIONS && task.can().nests => {
                self.start(view, &view.axes[..(upper * LEAP_PERCENT / 100).max(view.lower)])?
            }
            _ => {
                let mut search = self.start(view, view.axes)?;
                search.drop_axis();
                search
            }
        };
        let count = search.axes.len();
        let mut finding = Finding::Nothing;
        if search.round(task, tools)? {
            finding = Finding::Axes(copies(&search.axes)?);
            search.drop_axis();
        } else if count + 1 < upper && search.rounds % count == 0 {
            let open = search.left_open;
            (self.record, self.waited) =
                if open < self.record - self.record / 5 { (open, 0) } else { (self.record, self.waited + 1) };
            // The search can end at any time, so what the leap has gained must become an answer now and then.
            if self.waited >= LEAP_PATIENCE || open <= self.answered / 2 {
                let answer = complete(task, copies(&search.axes)?, tools)?;
                self.answered = open;
                if self.waited >= LEAP_PATIENCE && answer.len() > count {
                    search = self.start(view, &answer[..count + (answer.len() - count).div_ceil(4)])?;
                }
                finding = Finding::Axes(answer);
            }
        }
        self.search = Some(search);
        Ok(finding)
    }
}

impl Descent {
    fn start(&mut self, view: &View, axes: &[Axis]) -> OrHalt<LocalSearch> {
        self.record = usize::MAX;
        self.waited = 0;
        self.answered = usize::MAX;
        let task = view.task;
        let mut search = LocalSearch::new(task, copies(axes)?)?;
        search.starts_afresh =
            task.can().split.is_some() && task.form != Form::Diets && task.vertex_count() > LEAST_GROWN;
        Ok(search)
    }
}
