//! A fresh start at or near the lower bound, for structure that lies far below the best answer.
//!
//! Random axes of a few hundred vertices are annealed. If few pairs stay open, more vertices are taken
//! in and annealed from a lower temperature, and so on up to the whole piece. Weights then close the last pairs.
//!
//! A dense piece is annealed loosely, and any of its vertices serve for a level. Otherwise the levels grow outward from a hub.

use crate::data::task::{Demands, Form, Task};
use crate::search::axis::{Axis, converted, copies};
use crate::search::budget::OrHalt;
use crate::search::first::{complete, extended, level_size};
use crate::search::local::{Annealer, Cooling, LocalSearch, Tools};
use crate::search::reduce::densest::{by_links, rising};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::annealing::*;
use crate::search::tuning::common::{LARGE_PIECE, LEAST_RESTARTED, LEVEL_GROWTH, MOST_SHARE};
use crate::search::tuning::loose::*;
use crate::support::error::MAX_PAIRED_VERTICES;
use crate::support::memory::{collect, try_collect};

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
    is_first: bool,
    plan: &'static Plan,
}

/// How a run cools, and when it goes on.
struct Plan {
    start: fn(&Task, Vec<Axis>, Cooling, &Tools) -> OrHalt<Annealer>,
    first_temperature: f64,
    first_slowness: f64,
    level_temperature: f64,
    /// For a later level of so many vertices.
    level_slowness: fn(usize) -> f64,
    /// Below this, a level with many open pairs is given up.
    hopeless_temperature: f64,
    last_temperature: f64,
    /// The same for the last level.
    closing_temperature: f64,
    /// The most open pairs for each vertex with which the first level passes, and a later one.
    open_shares: [f64; 2],
}

const STRICT: Plan = Plan {
    start: |task, axes, cooling, tools| Annealer::new(task, axes, &[], cooling, tools),
    first_temperature: FIRST_TEMPERATURE,
    first_slowness: 2.0,
    level_temperature: LEVEL_TEMPERATURE,
    level_slowness: |_| 1.0,
    hopeless_temperature: LEVEL_TEMPERATURE / 2.0,
    last_temperature: LAST_TEMPERATURE,
    closing_temperature: LAST_TEMPERATURE,
    open_shares: [OPEN_SHARE; 2],
};

const LOOSE: Plan = Plan {
    start: Annealer::loose,
    first_temperature: FIRST_LOOSE_TEMPERATURE,
    first_slowness: FIRST_LOOSE_SLOWNESS,
    level_temperature: LEVEL_TEMPERATURE,
    level_slowness: |size| (MOST_UNHURRIED as f64 / size as f64).clamp(LEAST_SLOWNESS, 1.0),
    // Warmth alone keeps many pairs open until the end.
    hopeless_temperature: LAST_LOOSE_TEMPERATURE,
    last_temperature: LAST_LOOSE_TEMPERATURE,
    closing_temperature: CLOSING_TEMPERATURE,
    open_shares: LOOSE_OPEN_SHARES,
};

fn suits_loose_moves(whole: &Task) -> bool {
    !matches!(whole.form, Form::Cliques { .. })
        && whole.graph.entry_count() >= LEAST_LOOSE_DEGREE * whole.vertex_count()
        && whole.pairs_per_edge() <= MOST_PAIRS_PER_EDGE
}

fn first_loose_size(whole: &Task, dimension: usize) -> usize {
    let size = (FIRST_VERTICES_PER_DIMENSION * dimension).max(FIRST_ANNEALED);
    if whole.form == Form::Diets { size + size / 2 } else { size }
}

fn shuffled(whole: &Task, tools: &mut Tools) -> OrHalt<Vec<u32>> {
    let mut sequence = collect(whole.graph.vertices())?;
    tools.rng.shuffle(&mut sequence);
    Ok(sequence)
}

fn outward_from_a_hub(whole: &Task, tools: &mut Tools) -> OrHalt<Vec<u32>> {
    let hubs = (0..HUBS_DRAWN).map(|_| tools.rng.below(whole.vertex_count()));
    let seed = hubs.max_by_key(|&vertex| whole.graph.degree(vertex as u32));
    by_links(&whole.graph, seed.as_slice(), whole.vertex_count(), tools.budget)
}

impl Technique for Annealing {
    fn name(&self) -> &'static str {
        "annealing"
    }

    fn share(&self, view: &View) -> u64 {
        let count = view.task.vertex_count();
        // Flaws freeze into a large sparse piece, in number with its vertices, and the descent does better.
        let is_sparse = count > LARGE_PIECE && view.task.meeting_ends() < LEAST_ANNEALED_DEGREE * count;
        if is_sparse || !view.task.can().nests || !(LEAST_RESTARTED..=MAX_PAIRED_VERTICES).contains(&count) {
            return 0;
        }
        let gap = (ANNEALING_SHARE * (view.axes.len() as u64).pow(2) / (view.lower.max(1) as u64).pow(2))
            .min(MOST_SHARE);
        let is_promising = match &self.stage {
            Some(Stage::Annealing(level)) => {
                !level.is_first && level.annealer.axes.len() + 1 < view.axes.len()
            }
            stage => stage.is_some(),
        };
        (if is_promising { PROMISING_FACTOR * gap } else { gap / u64::from(self.failures.max(1)) }).max(1)
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        match self.stage.take() {
            Some(Stage::Annealing(level))
                if (view.lower..view.axes.len()).contains(&level.annealer.axes.len()) =>
            {
                self.anneal(level, view, tools)
            }
            Some(Stage::Closing(mut search, rounds)) if search.axes.len() < view.axes.len() => {
                if search.round(view.task, tools)? {
                    return Ok(Finding::Axes(search.axes));
                }
                self.stage = (rounds > 1).then_some(Stage::Closing(search, rounds - 1));
                Ok(Finding::Nothing)
            }
            _ => self.begin(view, tools).map(|()| Finding::Nothing),
        }
    }
}

impl Annealing {
    fn cooling(&self, temperature: f64, slowness: f64) -> Cooling {
        Cooling {
            temperature,
            sweeps_per_fall: slowness * SWEEPS_PER_FALL * f64::from(1 + self.laps.min(30)) / 2.0,
        }
    }

    fn begin(&mut self, view: &View, tools: &mut Tools) -> OrHalt<()> {
        // Far below the best answer, spare dimensions make a run quick, and the descent soon drops them.
        let spare = if view.axes.len() > WIDE_GAP * view.lower { view.lower / SPARE_DIVISOR } else { 0 };
        // Longer strides while far below the best answer, and then by halves.
        self.stride = (2 * self.stride).min(view.axes.len().saturating_sub(self.tried) / 2).max(1);
        self.tried += self.stride;
        if !(view.lower..view.axes.len()).contains(&self.tried) || self.laps == 0 {
            // A lap that the lower bound has overtaken has not failed, and so is not followed by a slower one.
            let is_new_lap = self.laps == 0 || self.tried >= view.lower;
            self.laps += u32::from(is_new_lap);
            self.tried = view.lower.max(1) + spare;
            self.stride = 0;
        }
        self.failures += 1;
        let whole = view.task.leanest()?;
        let is_loose = suits_loose_moves(&whole);
        // A loose run is long, so it is not spent on too few dimensions because the lower bound has since risen.
        if is_loose && self.laps == 1 {
            self.tried = self.tried.max(view.lower + spare);
        }
        let dimension = self.tried;
        let plan = if is_loose { &LOOSE } else { &STRICT };
        let size = if is_loose { first_loose_size(&whole, dimension) } else { FIRST_ANNEALED };
        let sequence = if is_loose { shuffled(&whole, tools) } else { outward_from_a_hub(&whole, tools) }?;
        let task = whole.induced(&rising(&sequence[..level_size(size, &whole)])?)?;
        let axes = try_collect((0..dimension).map(|_| Axis::by_key(&task, |_| tools.rng.word() as u32)))?;
        let annealer =
            (plan.start)(&task, axes, self.cooling(plan.first_temperature, plan.first_slowness), tools)?;
        self.stage = Some(Stage::Annealing(Level { whole, sequence, task, annealer, is_first: true, plan }));
        Ok(())
    }

    fn anneal(&mut self, mut level: Level, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let known = level.task.vertex_count();
        let plan = level.plan;
        let temperature = level.annealer.temperature();
        let open = level.annealer.left_open;
        let is_hopeless = temperature < plan.hopeless_temperature && open > HOPELESS_PAIRS * known;
        let last_temperature =
            if known == level.sequence.len() { plan.closing_temperature } else { plan.last_temperature };
        if !(level.annealer.is_done() || temperature < last_temperature || is_hopeless) {
            level.annealer.round(&level.task, tools)?;
            // The search can end at any time, so a last level that goes on past the others gives an answer meanwhile.
            let goes_on = last_temperature < plan.last_temperature && open <= HOPELESS_PAIRS * known;
            let mut finding = Finding::Nothing;
            if goes_on && (level.annealer.temperature()..=temperature).contains(&plan.last_temperature) {
                let axes = converted(&level.annealer.tightened(&level.task)?, view.task)?;
                finding = Finding::Axes(complete(view.task, axes, tools)?);
            }
            self.stage = Some(Stage::Annealing(level));
            return Ok(finding);
        }
        if open as f64 > plan.open_shares[usize::from(!level.is_first)] * known as f64 {
            return Ok(Finding::Nothing);
        }
        let axes = level.annealer.tightened(&level.task)?;
        if known == level.sequence.len() {
            let (axes, rounds) = (converted(&axes, view.task)?, CLOSING_SWEEPS * axes.len());
            let answer = complete(view.task, copies(&axes)?, tools)?;
            self.stage = Some(Stage::Closing(LocalSearch::new(view.task, axes)?, rounds));
            self.failures = if answer.len() < view.axes.len() { 1 } else { self.failures };
            return Ok(Finding::Axes(answer));
        }
        let size = level_size(LEVEL_GROWTH * known, &level.whole);
        let task = level.whole.induced(&rising(&level.sequence[..size])?)?;
        let axes = extended(&axes, &level.sequence[..size], known, &task, tools)?;
        let annealer = (plan.start)(
            &task,
            axes,
            self.cooling(plan.level_temperature, (plan.level_slowness)(size)),
            tools,
        )?;
        self.stage = Some(Stage::Annealing(Level { task, annealer, is_first: false, ..level }));
        Ok(Finding::Nothing)
    }
}
