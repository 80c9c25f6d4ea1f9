//! The descent: from the best answer to one with an order fewer.
//!
//! On a large sparse piece it begins with a *leap* to far fewer. Each order then has many pairs to itself, and
//! they shape it much faster than the few of a single step.
//!
//! Passes cannot move a large group of vertices as one. So on a large order or web a second descent runs beside the first,
//! in which each round may *replace* its order by a new greedy one.

use crate::data::task::{Demands, Form};
use crate::search::budget::OrHalt;
use crate::search::first::complete;
use crate::search::local::{LocalSearch, Tools};
use crate::search::order::{Order, copies};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::descent::*;
use crate::search::tuning::local::PAIRS_PER_VERTEX;

#[derive(Default)]
pub struct Descent<const REPLACES: bool> {
    search: Option<LocalSearch>,
    /// In a leap, the open pairs at the last clear gain, the sweeps since, and those at the last answer.
    record: usize,
    waited: usize,
    answered: usize,
}

impl<const REPLACES: bool> Technique for Descent<REPLACES> {
    fn name(&self) -> &'static str {
        if REPLACES { "replacement" } else { "descent" }
    }

    fn share(&self, view: &View) -> u64 {
        let task = view.task;
        let can_replace = task.can().split.is_some()
            && task.form != Form::Diets
            && task.vertex_count() > LEAST_LEAPT_VERTICES;
        match &self.search {
            _ if REPLACES && !can_replace => 0,
            Some(search) if search.orders.len() + 1 < view.orders.len() => LEAP_SHARE,
            Some(search)
                if search.orders.len() < view.orders.len()
                    && search.rounds > search.orders.len()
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
        let (task, upper) = (view.task, view.orders.len());
        let is_sparse = task.vertex_count() > LEAST_LEAPT_VERTICES
            && task.graph.entry_count() < MOST_LEAPT_DEGREE * task.vertex_count();
        let mut search = match self.search.take() {
            Some(search) if search.orders.len() < upper => search,
            None if is_sparse && upper >= LEAST_LEAPT_DIMENSIONS && task.can().nests => {
                self.start(view, &view.orders[..(upper * LEAP_PERCENT / 100).max(view.lower)])?
            }
            _ => {
                let mut search = self.start(view, view.orders)?;
                search.drop_order();
                search
            }
        };
        let (count, mut finding) = (search.orders.len(), Finding::Nothing);
        if search.round(task, tools)? {
            finding = Finding::Orders(copies(&search.orders)?);
            search.drop_order();
        } else if count + 1 < upper && search.rounds % count == 0 {
            let open = search.left_open;
            (self.record, self.waited) =
                if open < self.record - self.record / 5 { (open, 0) } else { (self.record, self.waited + 1) };
            // The search can end at any time, so what the leap has gained must become an answer now and then.
            if self.waited >= LEAP_PATIENCE || open <= self.answered / 2 {
                let answer = complete(task, copies(&search.orders)?, tools)?;
                self.answered = open;
                if self.waited >= LEAP_PATIENCE && answer.len() > count {
                    search = self.start(view, &answer[..count + (answer.len() - count).div_ceil(4)])?;
                }
                finding = Finding::Orders(answer);
            }
        }
        self.search = Some(search);
        Ok(finding)
    }
}

impl<const REPLACES: bool> Descent<REPLACES> {
    fn start(&mut self, view: &View, orders: &[Order]) -> OrHalt<LocalSearch> {
        (self.record, self.waited, self.answered) = (usize::MAX, 0, usize::MAX);
        let mut search = LocalSearch::new(view.task, copies(orders)?)?;
        search.starts_afresh = REPLACES;
        Ok(search)
    }
}
