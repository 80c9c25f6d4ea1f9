//! A fresh start at or near the lower bound, for structure that lies far below the best answer.
//!
//! Random orders of a few hundred vertices are annealed. If few pairs stay open, more vertices are taken
//! in and annealed from a lower heat, and so on up to the whole piece. Weights then close the last pairs.

use crate::data::task::{Demands, Task};
use crate::search::budget::OrHalt;
use crate::search::first::{complete, extended, level_size};
use crate::search::local::{Annealer, Cooling, LocalSearch, Tools};
use crate::search::order::{Order, converted, copies};
use crate::search::reduce::densest::{by_links, rising};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::annealing::*;
use crate::support::error::MAX_PAIRED_VERTICES;
use crate::support::memory::try_collect;

#[derive(Default)]
pub struct Annealing {
    stage: Option<Stage>,
    /// The dimension of the last run, and how far that was above the one before.
    tried: usize,
    stride: usize,
    /// The runs since the last that gave an answer.
    failures: u32,
    /// How often the runs have started again from the lower bound, more slowly.
    laps: u32,
}

#[allow(clippy::large_enum_variant, reason = "a box would abort if memory ran out")]
enum Stage {
    Annealing(Level),
    /// With the rounds that are left.
    Closing(LocalSearch, usize),
}

struct Level {
    /// The piece, with as little listed as can be.
    whole: Task,
    /// Its vertices in the sequence in which they are taken in.
    sequence: Vec<u32>,
    task: Task,
    annealer: Annealer,
}

impl Technique for Annealing {
    fn name(&self) -> &'static str {
        "annealing"
    }

    fn share(&self, view: &View) -> u64 {
        let count = view.task.vertex_count();
        // Flaws freeze into a large sparse piece, in number with its vertices, and the descent does better.
        let is_sparse =
            count > MOST_SPARSE_ANNEALED && view.task.graph.entry_count() < LEAST_ANNEALED_DEGREE * count;
        if is_sparse || !view.task.can().nests || !(LEAST_ANNEALED..=MAX_PAIRED_VERTICES).contains(&count) {
            return 0;
        }
        let gap = (ANNEALING_SHARE * (view.orders.len() as u64).pow(2) / (view.lower.max(1) as u64).pow(2))
            .min(MOST_ANNEALING_SHARE);
        let is_promising = match &self.stage {
            Some(Stage::Annealing(level)) => {
                level.task.vertex_count() > level_size(FIRST_ANNEALED, &level.whole)
                    && level.annealer.orders.len() + 1 < view.orders.len()
            }
            stage => stage.is_some(),
        };
        (if is_promising { PROMISING_FACTOR * gap } else { gap / u64::from(self.failures.max(1)) }).max(1)
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        match self.stage.take() {
            Some(Stage::Annealing(level))
                if (view.lower..view.orders.len()).contains(&level.annealer.orders.len()) =>
            {
                self.anneal(level, view, tools)
            }
            Some(Stage::Closing(mut search, rounds)) if search.orders.len() < view.orders.len() => {
                if search.round(view.task, tools)? {
                    return Ok(Finding::Orders(search.orders));
                }
                self.stage = (rounds > 1).then_some(Stage::Closing(search, rounds - 1));
                Ok(Finding::Nothing)
            }
            _ => self.begin(view, tools).map(|()| Finding::Nothing),
        }
    }
}

impl Annealing {
    fn cooling(&self, heat: f64, slowness: f64) -> Cooling {
        Cooling { heat, sweeps_per_fall: slowness * SWEEPS_PER_FALL * f64::from(1 + self.laps.min(30)) / 2.0 }
    }

    fn begin(&mut self, view: &View, tools: &mut Tools) -> OrHalt<()> {
        // Longer strides while far below the best answer, and then by halves.
        self.stride = (2 * self.stride).min(view.orders.len().saturating_sub(self.tried) / 2).max(1);
        self.tried += self.stride;
        if !(view.lower..view.orders.len()).contains(&self.tried) || self.laps == 0 {
            // Far below the best answer, spare dimensions make a run quick, and the descent soon drops them.
            let spare =
                if view.orders.len() > WIDE_GAP * view.lower { view.lower / SPARE_DIVISOR } else { 0 };
            (self.tried, self.stride, self.laps) = (
                view.lower.max(1) + spare,
                0,
                self.laps + u32::from(self.laps == 0 || self.tried >= view.lower),
            );
        }
        self.failures += 1;
        let (dimension, whole) = (self.tried, view.task.leanest()?);
        let hubs = (0..HUBS_DRAWN).map(|_| tools.rng.below(whole.vertex_count()));
        let seed = hubs.max_by_key(|&vertex| whole.graph.degree(vertex as u32));
        let sequence = by_links(&whole.graph, seed.as_slice(), whole.vertex_count(), tools.budget)?;
        let task = whole.induced(&rising(&sequence[..level_size(FIRST_ANNEALED, &whole)])?)?;
        let orders = try_collect((0..dimension).map(|_| Order::by_key(&task, |_| tools.rng.word() as u32)))?;
        let annealer = Annealer::new(&task, orders, &[], self.cooling(FIRST_HEAT, 2.0), tools)?;
        self.stage = Some(Stage::Annealing(Level { whole, sequence, task, annealer }));
        Ok(())
    }

    fn anneal(&mut self, mut level: Level, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let (known, dimension) = (level.task.vertex_count(), level.annealer.orders.len());
        let (heat, open) = (level.annealer.temperature(), level.annealer.left_open);
        let is_hopeless = heat < LEVEL_HEAT / 2.0 && open > HOPELESS_PAIRS * known;
        if !(level.annealer.is_done() || heat < LAST_HEAT || is_hopeless) {
            level.annealer.round(&level.task, tools)?;
            self.stage = Some(Stage::Annealing(level));
            return Ok(Finding::Nothing);
        }
        if level.annealer.left_open > known / VERTICES_PER_OPEN_PAIR {
            return Ok(Finding::Nothing);
        } else if known == level.sequence.len() {
            let orders = converted(&level.annealer.orders, view.task)?;
            let answer = complete(view.task, copies(&orders)?, tools)?;
            self.stage =
                Some(Stage::Closing(LocalSearch::new(view.task, orders)?, CLOSING_SWEEPS * dimension));
            self.failures = if answer.len() < view.orders.len() { 1 } else { self.failures };
            return Ok(Finding::Orders(answer));
        }
        let size = level_size(LEVEL_GROWTH * known, &level.whole);
        let task = level.whole.induced(&rising(&level.sequence[..size])?)?;
        let orders = extended(&level.annealer.orders, &level.sequence[..size], known, &task, tools)?;
        let annealer = Annealer::new(&task, orders, &[], self.cooling(LEVEL_HEAT, 1.0), tools)?;
        self.stage = Some(Stage::Annealing(Level { task, annealer, ..level }));
        Ok(Finding::Nothing)
    }
}
