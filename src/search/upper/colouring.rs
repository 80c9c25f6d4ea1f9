//! A fresh start from a colouring of the critical pairs. Their number and the memory decide how: few are coloured
//! as arrows, more within closures, and of still more only those of a dense part, which is larger each time.

use super::arrows::Arrows;
use crate::data::task::{Demands, Form};
use crate::search::budget::{OrHalt, room};
use crate::search::first::{Growth, complete};
use crate::search::local::Tools;
use crate::search::reduce::critical::Critical;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::colouring::*;
use crate::search::tuning::common::{LEAST_GROWN, SMALL_PIECE};
use crate::search::tuning::local::LEAST_REBUILT_DIMENSIONS;

#[derive(Default)]
pub struct Colouring {
    /// The critical pairs, once they are counted.
    pairs: Option<usize>,
    arrows: Option<Arrows>,
    /// The steps that the arrows have had since they last gained.
    idle_steps: u64,
    growth: Option<Growth>,
    /// The vertices that the last run was to colour.
    level: usize,
    runs: usize,
}

/// The most vertices whose closures fit the memory.
fn most_level(view: &View) -> usize {
    (room(MOST_CLOSURE_BYTES, view.is_copy) / view.axes.len().max(1) / 5 * 8).isqrt()
}

impl Colouring {
    fn is_whole(&self, view: &View) -> bool {
        self.pairs.is_some_and(|pairs| pairs <= MOST_COLOURED_PAIRS)
            && view.task.vertex_count() <= most_level(view)
    }

    /// The vertices that the next run is to colour. A whole piece gets a second run, which is thorough.
    fn next_level(&self, view: &View) -> Option<usize> {
        if self.is_whole(view) {
            return (self.runs <= usize::from(view.axes.len() >= LEAST_REBUILT_DIMENSIONS))
                .then_some(view.task.vertex_count());
        }
        // Later runs are for a piece whose dense part is most of it, so that regrowth gains nothing.
        let level = (LEAST_GROWN << self.runs).min(most_level(view)).min(MOST_LEVEL);
        let is_larger = self.level + self.level / 4 <= view.task.vertex_count().min(level);
        let is_wanted = self.runs == 0
            || view.task.graph.entry_count() >= LEAST_RECOLOURED_DEGREE * view.task.vertex_count();
        (view.task.form != Form::Diets && is_larger && is_wanted).then_some(level)
    }

    fn count_pairs(&mut self, view: &View, tools: &mut Tools) -> OrHalt<()> {
        self.pairs = Some(usize::MAX);
        if view.task.vertex_count() <= MOST_COUNTED {
            let critical = Critical::new(view.task, tools.budget)?;
            self.pairs = Some(critical.pair_count());
            let arrows = Arrows::count(&critical);
            if arrows <= MOST_ARROWS
                && arrows.pow(2) / 4 * view.axes.len().min(2 * view.lower + 8)
                    <= room(MOST_CLOSURE_BYTES, view.is_copy)
            {
                self.arrows = Some(Arrows::new(critical, tools.budget)?);
            }
        }
        Ok(())
    }

    fn has_closures_to_try(&self, view: &View) -> bool {
        view.axes.len() >= LEAST_COLOURED_DIMENSIONS
            && (self.growth.is_some() || self.next_level(view).is_some())
    }
}

impl Technique for Colouring {
    fn name(&self) -> &'static str {
        "colouring"
    }

    fn share(&self, view: &View) -> u64 {
        match self.pairs {
            _ if !view.task.can().nests || view.task.vertex_count() < SMALL_PIECE => 0,
            None => ARROW_SHARE,
            _ if self.has_closures_to_try(view) && (self.is_whole(view) || self.arrows.is_none()) => {
                match self.runs + usize::from(self.growth.is_none()) {
                    1 => FIRST_COLOURING_SHARE,
                    _ => THOROUGH_SHARE,
                }
            }
            _ if self.arrows.is_some() => {
                (ARROW_SHARE >> (self.idle_steps / ARROW_PATIENCE).min(8)).max(LEAST_ARROW_SHARE)
            }
            _ => 0,
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        if self.pairs.is_none() {
            return self.count_pairs(view, tools).map(|()| Finding::Nothing);
        }
        // Over many vertices, closures are slower than a few arrows.
        let closures_first = self.has_closures_to_try(view)
            && self.is_whole(view)
            && (self.arrows.is_none() || self.idle_steps > ARROW_PATIENCE);
        if let Some(arrows) = self.arrows.as_mut().filter(|_| !closures_first) {
            self.idle_steps += view.slice;
            let most = (view.axes.len() - 1).min(2 * view.lower + 8);
            let Some(axes) = arrows.advance(view.task, most, view.slice, tools)? else {
                return Ok(Finding::Nothing);
            };
            self.idle_steps = 0;
            return Ok(Finding::Axes(complete(view.task, axes, tools)?));
        }
        if self.growth.is_none() {
            self.level = self.next_level(view).unwrap_or(self.level);
            self.runs += 1;
        }
        let is_thorough = self.runs > 1 && self.is_whole(view);
        let mut growth = self
            .growth
            .take()
            .map_or_else(|| Growth::coloured(view.task, self.level, is_thorough, tools), Ok)?;
        let axes = growth.advance(view.task, tools)?;
        self.growth = (axes.is_none() && growth.dimension() < view.axes.len()).then_some(growth);
        Ok(axes.map_or(Finding::Nothing, Finding::Axes))
    }
}
