//! For cubes: real centres, from a drawing, that gradient descent moves.
//!
//! The cubes have side 1. An edge pulls along each direction in which it is longer than that. A pair that must be
//! apart, but is not, pushes along the direction in which it is furthest apart already. Greedy axes close what is left.

use super::layout::{along, layout};
use crate::data::task::{Demands, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::first::complete;
use crate::search::local::Tools;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::LEAST_RESTARTED;
use crate::search::tuning::drawing::MOST_DRAWN_DIMENSIONS;
use crate::search::tuning::relaxation::*;
use crate::support::memory::{Grow, collect, filled, try_collect};

type Centre = [f32; MOST_DRAWN_DIMENSIONS];

#[derive(Default)]
pub struct Relaxation {
    run: Option<Run>,
    /// The runs so far, and those since the last that gave an answer.
    runs: usize,
    failures: u32,
}

struct Run {
    dimension: usize,
    centres: Vec<Centre>,
    speeds: Vec<Centre>,
    turns: usize,
    /// The fewest wrong pairs at the end of a turn, that turn, and how many there were at the last answer.
    fewest: usize,
    best_turn: usize,
    answered: usize,
}

impl Technique for Relaxation {
    fn name(&self) -> &'static str {
        "relaxation"
    }

    fn share(&self, view: &View) -> u64 {
        let applies = !view.task.can().nests
            && view.task.vertex_count() >= LEAST_RESTARTED
            && view.lower <= MOST_DRAWN_DIMENSIONS;
        if applies { RELAXATION_SHARE >> self.failures.min(7) } else { 0 }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let task = view.task;
        let Some(mut run) = self.run.take().filter(|run| run.dimension < view.axes.len()) else {
            let choices = view.axes.len().min(MOST_DRAWN_DIMENSIONS + 1) - view.lower;
            let dimension = view.lower + [0, 1, 0, 2][self.runs % 4] % choices;
            self.runs += 1;
            self.run = Some(Run::new(task, dimension, tools)?);
            return Ok(Finding::Nothing);
        };
        let Some(wrong) = run.advance(task, tools.budget)? else {
            self.failures += 1;
            return Ok(Finding::Nothing);
        };
        if wrong < run.fewest - run.fewest / 16 {
            run.fewest = wrong;
            run.best_turn = run.turns;
        }
        let goes_on = wrong > 0 && run.turns < RELAXATION_PATIENCE + 2 * run.best_turn;
        let mut finding = Finding::Nothing;
        // The search can end at any time, so a clear gain becomes an answer at once.
        if wrong <= (task.vertex_count() / 2).min(if goes_on { run.answered / 4 } else { run.answered }) {
            run.answered = wrong;
            let direction = |at: usize| along(task, &collect(run.centres.iter().map(|centre| centre[at]))?);
            let axes = complete(task, try_collect((0..run.dimension).map(direction))?, tools)?;
            if axes.len() < view.axes.len() {
                self.failures = 0;
            }
            finding = Finding::Axes(axes);
        }
        if goes_on {
            self.run = Some(run);
        } else {
            self.failures += 1;
        }
        Ok(finding)
    }
}

impl Run {
    /// Each direction is scaled so that an edge is a side long on average. That is about twice too long, so the edges
    /// draw the centres together before any pair is pushed apart on the wrong side.
    fn new(task: &Task, dimension: usize, tools: &mut Tools) -> OrHalt<Run> {
        let graph = &task.graph;
        let mut centres = filled(task.vertex_count(), Centre::default())?;
        for (at, direction) in layout(task, dimension, tools)?.iter().enumerate() {
            let length = |a: u32| {
                graph
                    .neighbours(a)
                    .iter()
                    .map(|&b| (direction[a as usize] - direction[b as usize]).abs())
                    .sum::<f32>()
            };
            let total: f64 = graph.vertices().map(|vertex| f64::from(length(vertex))).sum();
            let scale = (graph.entry_count() as f64 / total.max(1e-9)) as f32;
            centres
                .iter_mut()
                .zip(direction)
                .for_each(|(centre, coordinate)| centre[at] = scale * coordinate);
        }
        let speeds = filled(centres.len(), Centre::default())?;
        Ok(Run {
            dimension,
            centres,
            speeds,
            turns: 0,
            fewest: usize::MAX,
            best_turn: 0,
            answered: usize::MAX,
        })
    }

    /// The pairs that must be apart, but may come to meet within a turn. `None` if they are far more than the edges.
    fn near_pairs(&self, task: &Task, budget: &Budget) -> OrHalt<Option<Vec<[u32; 2]>>> {
        let centre = |vertex: u32| &self.centres[vertex as usize];
        let mut sorted = collect(task.graph.vertices())?;
        sorted.sort_unstable_by(|&a, &b| centre(a)[0].total_cmp(&centre(b)[0]).then(a.cmp(&b)));
        let mut met_by = filled(sorted.len(), u32::MAX)?;
        let mut pairs = Vec::new();
        for (at, &a) in sorted.iter().enumerate() {
            task.graph.neighbours(a).iter().for_each(|&near| met_by[near as usize] = a);
            let reach = sorted[at + 1..].partition_point(|&b| centre(b)[0] < centre(a)[0] + NEAR);
            let is_near = |&&b: &&u32| centre(a).iter().zip(centre(b)).all(|(x, y)| (x - y).abs() < NEAR);
            let near = sorted[at + 1..][..reach].iter().filter(|&&b| met_by[b as usize] != a).filter(is_near);
            pairs.try_extend(near.map(|&b| [a, b]))?;
            budget.spend(80 + task.graph.degree(a) + 5 * reach)?;
            if pairs.len() > MOST_NEAR_PER_EDGE * task.graph.entry_count() / 2 {
                return Ok(None);
            }
        }
        Ok(Some(pairs))
    }

    /// Takes one turn's steps. Returns the pairs that were wrong at the last, unless the drawing is hopeless.
    fn advance(&mut self, task: &Task, budget: &Budget) -> OrHalt<Option<usize>> {
        let Some(pairs) = self.near_pairs(task, budget)? else { return Ok(None) };
        let graph = &task.graph;
        let mut wrong = 0;
        // Any more would make a vertex with many edges swing.
        let rates = collect(graph.vertices().map(|vertex| 1.0 / (4 + graph.degree(vertex)) as f32))?;
        let age = (self.turns + 1) as f32 / RELAXATION_PATIENCE as f32;
        let margin = FIRST_MARGIN / (1.0 + 2.0 * age);
        let push = age.min(1.0);
        for _ in 0..MOVES_PER_TURN {
            wrong = 0;
            let mut pull = |[a, b]: [u32; 2], at: usize, force: f32| {
                self.speeds[a as usize][at] -= rates[a as usize] * force;
                self.speeds[b as usize][at] += rates[b as usize] * force;
            };
            let gaps = |[a, b]: [u32; 2]| -> Centre {
                std::array::from_fn(|at| self.centres[a as usize][at] - self.centres[b as usize][at])
            };
            let longest = |gaps: &Centre| {
                gaps.iter().fold(0.0, |most, gap| if gap.abs() > most { gap.abs() } else { most })
            };
            for a in graph.vertices() {
                for &b in graph.neighbours(a).iter().take_while(|&&b| b < a) {
                    let gaps = gaps([a, b]);
                    if longest(&gaps) > 1.0 - margin {
                        wrong += usize::from(longest(&gaps) > 1.0);
                        for (at, gap) in gaps.into_iter().enumerate().take(self.dimension) {
                            pull([a, b], at, (gap.abs() - 1.0 + margin).max(0.0).copysign(gap));
                        }
                    }
                }
            }
            for &pair in &pairs {
                let gaps = gaps(pair);
                let length = longest(&gaps);
                if length < 1.0 + margin {
                    wrong += usize::from(length <= 1.0);
                    let at = gaps.iter().position(|gap| gap.abs() == length).unwrap_or(0);
                    pull(pair, at, -(push * (1.0 + margin - length)).copysign(gaps[at]));
                }
            }
            for (coordinate, speed) in
                self.centres.as_flattened_mut().iter_mut().zip(self.speeds.as_flattened_mut())
            {
                *coordinate += *speed;
                // Numbers that fade to nothing are very slow on some processors.
                *speed = if speed.abs() < 1e-9 { 0.0 } else { MOMENTUM * *speed };
            }
            budget.spend(6 * (task.vertex_count() + pairs.len()) + 3 * graph.entry_count())?;
        }
        self.turns += 1;
        Ok(Some(wrong))
    }
}
