//! A fresh start from a colouring, grown to the whole piece with twice the sweeps each time.

use crate::data::task::{Demands, Question};
use crate::search::budget::Step;
use crate::search::order::{Growth, Tools};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::*;

#[derive(Default)]
pub struct Colouring {
    growth: Option<Growth>,
    runs: u32,
}

impl Technique for Colouring {
    fn name(&self) -> &'static str {
        "colouring"
    }

    fn share(&self, view: &View) -> u64 {
        match self.runs {
            _ if view.task.question == Question::Cubes || view.orders.len() < LEAST_COLOURED_DIMENSIONS => 0,
            _ if view.task.vertex_count() > MOST_COLOURED => GROWTH_SHARE,
            0 => FIRST_COLOURING_SHARE,
            _ => 0,
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> Step<Finding> {
        let sweeps = 2 << self.runs.min(16);
        let mut growth = self.growth.take().map_or_else(|| Growth::new(view.task, sweeps, tools), Ok)?;
        let orders = growth.advance(view.task, tools)?;
        self.growth = orders.is_none().then_some(growth);
        self.runs += u32::from(orders.is_some());
        Ok(orders.map_or(Finding::Nothing, Finding::Orders))
    }
}
