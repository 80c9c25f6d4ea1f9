//! For cubes: a search for boxes, each dimension of which gives ⌈log₂ n⌉ of cubes. On a dense graph with structure
//! that is far below what moves of cubes reach.

use super::Direct;
use crate::data::evidence::Evidence;
use crate::data::options::Trial;
use crate::data::task::{Question, Task};
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::first::{axes_per_box, cubes_from_boxes, first_answer};
use crate::search::local::{Scratch, Tools};
use crate::search::portfolio::{Found, Portfolio};
use crate::search::reduce::pairs::Pairs;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::boxes::{BOX_SHARE, LEAST_BOX_ROOM};
use crate::search::tuning::common::MOST_SHARE;
use crate::search::tuning::first::FIRST_REPAIRS;

#[derive(Default)]
pub struct Boxes {
    search: Option<Search>,
}

struct Search {
    task: Task,
    axes: Vec<Axis>,
    evidence: Evidence,
    portfolio: Portfolio<Direct>,
    scratch: Scratch,
}

impl Search {
    fn lower(&self) -> usize {
        self.evidence.bound().max(2)
    }
}

impl Technique for Boxes {
    fn name(&self) -> &'static str {
        "boxes"
    }

    fn share(&self, view: &View) -> u64 {
        let wanted = view.axes.len().saturating_sub(1) / axes_per_box(view.task).max(1);
        let lower = self.search.as_ref().map_or(2, Search::lower);
        let is_closed = self.search.as_ref().is_some_and(|search| search.axes.len() <= lower);
        match view.task.can().nests || is_closed || wanted < LEAST_BOX_ROOM.max(lower) {
            true => 0,
            false => (BOX_SHARE * (wanted as u64).pow(2) / (lower as u64).pow(2)).min(MOST_SHARE),
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let search = match &mut self.search {
            Some(search) => {
                let lower = search.lower();
                let Search { task, axes, evidence, portfolio, scratch } = search;
                let inner = View { task, axes, evidence, lower, trial: Trial::default(), ..*view };
                let mut found = Found::default();
                portfolio.turn(inner, None, &mut found, scratch, tools.budget)?;
                let Some(axes) = found.axes else { return Ok(Finding::Nothing) };
                search.axes = axes.value;
                search
            }
            none => {
                let task = Task { question: Question::Boxes, ..view.task.leanest()? };
                none.insert(Search {
                    axes: first_answer(&task, tools)?,
                    evidence: Pairs::new(&task, tools.budget)?.evidence(
                        FIRST_REPAIRS,
                        tools.rng,
                        tools.budget,
                    )?,
                    portfolio: Portfolio::new(tools.rng.fork()),
                    scratch: Scratch::default(),
                    task,
                })
            }
        };
        Ok(match search.axes.len() * axes_per_box(view.task) < view.axes.len() {
            true => Finding::Axes(cubes_from_boxes(view.task, &search.axes, tools.budget)?),
            false => Finding::Nothing,
        })
    }
}
