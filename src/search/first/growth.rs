//! Growing an answer for the dense part of a graph to the whole.
//!
//! The dense part decides the dimension. The other vertices are taken in by depth, a level at a time. They move
//! while the old ones stay, and a few more axes close what they still leave open.

use super::colouring::Colouring;
use super::completion::complete;
use crate::data::task::{Demands, Form, Task};
use crate::search::axis::{Axis, converted};
use crate::search::budget::OrHalt;
use crate::search::local::{LocalSearch, Tools};
use crate::search::reduce::densest::{by_depth, rising};
use crate::search::tuning::common::{FIRST_LEVEL, LEVEL_GROWTH};
use crate::search::tuning::first::*;
use crate::search::tuning::local::CLOSING_DIVISOR;
use crate::support::memory::{Grow, collect, filled};

pub struct Growth {
    /// The deepest first.
    sequence: Vec<u32>,
    /// The level in hand.
    task: Task,
    stage: Stage,
    /// Otherwise new vertices stay where they fall.
    settles: bool,
}

#[allow(clippy::large_enum_variant, reason = "a box would abort if memory ran out")]
enum Stage {
    Colouring(Colouring),
    Settling(LocalSearch),
    Complete(Vec<Axis>),
}

/// The `size` first vertices of `sequence`, numbered by rising name.
pub fn level(whole: &Task, sequence: &[u32], size: usize) -> OrHalt<Task> {
    Ok(whole.part(&rising(&sequence[..size])?)?)
}

impl Growth {
    /// It colours the `size` deepest vertices, or all if they are hardly more.
    pub fn coloured(whole: &Task, size: usize, is_thorough: bool, tools: &mut Tools) -> OrHalt<Growth> {
        let sequence = by_depth(&whole.graph, tools.budget)?;
        let task = level(whole, &sequence, level_size(size, whole))?;
        let stage = Stage::Colouring(Colouring::new(&task, is_thorough, tools.budget)?);
        Ok(Growth { sequence, task, stage, settles: size > FIRST_LEVEL })
    }

    /// `axes` are an answer for the first vertices of `sequence`.
    pub fn of(whole: &Task, sequence: Vec<u32>, size: usize, axes: Vec<Axis>) -> OrHalt<Growth> {
        Ok(Growth {
            task: level(whole, &sequence, size)?,
            sequence,
            stage: Stage::Complete(axes),
            settles: true,
        })
    }

    /// The ends of edges within the level in hand.
    pub fn entry_count(&self) -> usize {
        self.task.graph.entry_count()
    }

    /// The dimensions that it has used so far.
    pub fn dimension(&self) -> usize {
        match &self.stage {
            Stage::Colouring(colouring) => colouring.dimension(),
            Stage::Settling(search) => search.axes.len(),
            Stage::Complete(axes) => axes.len(),
        }
    }

    pub fn finish(&mut self, whole: &Task, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
        loop {
            tools.budget.check_dimension(self.dimension())?;
            if let Some(axes) = self.advance(whole, tools)? {
                return Ok(axes);
            }
        }
    }

    /// One short step. In the end it gives an answer for the whole.
    pub fn advance(&mut self, whole: &Task, tools: &mut Tools) -> OrHalt<Option<Vec<Axis>>> {
        let known = self.task.vertex_count();
        match &mut self.stage {
            Stage::Colouring(colouring) => {
                if let Some(axes) = colouring.advance(&self.task, tools)? {
                    self.stage = Stage::Complete(axes);
                }
            }
            Stage::Settling(search) => {
                let mut sweeps = if self.settles { SETTLING_SWEEPS } else { 0 };
                // The last few pairs need the old vertices to give way.
                if search.rounds >= sweeps * search.axes.len() && search.left_open <= known / CLOSING_DIVISOR
                {
                    search.release();
                    sweeps += (SETTLING_SWEEPS * whole.vertex_count() / known).min(MOST_RELEASED_SWEEPS);
                }
                if search.rounds >= sweeps * search.axes.len() {
                    self.stage =
                        Stage::Complete(complete(&self.task, std::mem::take(&mut search.axes), tools)?);
                } else if search.round(&self.task, tools)? {
                    self.stage = Stage::Complete(std::mem::take(&mut search.axes));
                }
            }
            Stage::Complete(axes) if known == whole.vertex_count() => {
                return Ok(Some(converted(axes, whole)?));
            }
            Stage::Complete(axes) => {
                let size =
                    level_size(known * if self.settles { LEVEL_GROWTH } else { UNSETTLED_GROWTH }, whole);
                self.task = level(whole, &self.sequence, size)?;
                let larger = extended(axes, &self.sequence[..size], known, &self.task, tools)?;
                let names = rising(&self.sequence[..size])?;
                let old = rising(&self.sequence[..known])?;
                let is_old = collect(names.iter().map(|name| old.binary_search(name).is_ok()))?;
                self.stage = Stage::Settling(LocalSearch::new(&self.task, larger)?.holding(is_old));
            }
        }
        Ok(None)
    }
}

/// All of the vertices, if they are hardly more.
pub fn level_size(wanted: usize, whole: &Task) -> usize {
    if wanted + wanted / 4 > whole.vertex_count() { whole.vertex_count() } else { wanted }
}

/// From axes of the first `known` vertices of `sequence` to axes of all of them. Both number their vertices by
/// rising name, and `task` is that of all.
pub fn extended(
    axes: &[Axis],
    sequence: &[u32],
    known: usize,
    task: &Task,
    tools: &mut Tools,
) -> OrHalt<Vec<Axis>> {
    let names = rising(sequence)?;
    let place = |vertex: &u32| names.partition_point(|other| other < vertex) as u32;
    let old = collect(rising(&sequence[..known])?.iter().map(place))?;
    let new = collect(sequence[known..].iter().map(place))?;
    let mut larger = Vec::new();
    for axis in axes {
        larger.try_push(with_new(axis, &old, &new, task, tools)?)?;
    }
    Ok(larger)
}

/// Each new vertex gets a shortest interval that meets its neighbours before it, so the old pairs stay as they were.
fn with_new(axis: &Axis, old: &[u32], new: &[u32], task: &Task, tools: &mut Tools) -> OrHalt<Axis> {
    let mut extents = filled(task.vertex_count(), (0, u32::MAX))?;
    let mut keys = filled(task.vertex_count(), 0)?;
    for (&vertex, &extent) in old.iter().zip(axis.extents()) {
        extents[vertex as usize] = extent;
        keys[vertex as usize] = 2 * extent.0;
    }
    for &vertex in new.iter().filter(|vertex| task.form == Form::Listed || task.halves()[1].contains(vertex))
    {
        let around = task.graph.neighbours(vertex).iter().map(|&other| extents[other as usize]);
        let (last_low, first_high) =
            around.fold((0, old.len() as u32), |(low, high), extent| (low.max(extent.0), high.min(extent.1)));
        let point = if !matches!(task.form, Form::Cliques { .. }) && tools.rng.coin() {
            last_low
        } else {
            first_high
        };
        extents[vertex as usize] =
            if first_high < last_low { (first_high, last_low) } else { (point, point) };
        keys[vertex as usize] = 2 * extents[vertex as usize].0 + 1;
    }
    tools.budget.spend(60 * task.vertex_count() + 6 * task.graph.entry_count())?;
    Ok(Axis::by_key(task, |vertex| keys[vertex as usize])?)
}
