//! A fresh start from a colouring of the dense part, which is larger each time.

use crate::data::task::Demands;
use crate::search::budget::OrHalt;
use crate::search::first::Growth;
use crate::search::local::Tools;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::colouring::*;
use crate::search::tuning::local::LEAST_REBUILT_DIMENSIONS;

#[derive(Default)]
pub struct Colouring {
    growth: Option<Growth>,
    /// The vertices that the last run was to colour.
    level: usize,
    /// A small piece gets a second run, which is thorough.
    runs: usize,
}

impl Colouring {
    fn next_level(&self, view: &View) -> Option<usize> {
        if view.task.vertex_count() <= MOST_COLOURED {
            return (self.runs <= usize::from(view.orders.len() >= LEAST_REBUILT_DIMENSIONS))
                .then_some(MOST_COLOURED);
        }
        let most = (MOST_CLOSURE_BYTES / view.orders.len().max(1) / 5 * 8).isqrt().min(MOST_LEVEL);
        let level = (2 * self.level).max(SECOND_LEVEL).min(most);
        (self.level + self.level / 4 <= view.task.vertex_count().min(level)).then_some(level)
    }
}

impl Technique for Colouring {
    fn name(&self) -> &'static str {
        "colouring"
    }

    fn share(&self, view: &View) -> u64 {
        let is_useful = view.task.can().nests && view.orders.len() >= LEAST_COLOURED_DIMENSIONS;
        match view.task.vertex_count() {
            _ if !is_useful || (self.growth.is_none() && self.next_level(view).is_none()) => 0,
            ..=MOST_COLOURED => FIRST_COLOURING_SHARE,
            _ => (view.orders.len() as u64).pow(2).div_ceil(GROWTH_DIVISOR),
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        if self.growth.is_none() {
            self.level = self.next_level(view).unwrap_or(self.level);
            self.runs += 1;
        }
        let mut growth = self.growth.take().map_or_else(
            || Growth::new(view.task, self.level, self.runs > 1 && self.level == MOST_COLOURED, tools),
            Ok,
        )?;
        let orders = growth.advance(view.task, tools)?;
        self.growth = (orders.is_none() && growth.dimension() < view.orders.len()).then_some(growth);
        Ok(orders.map_or(Finding::Nothing, Finding::Orders))
    }
}
