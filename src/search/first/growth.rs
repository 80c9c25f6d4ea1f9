//! Growing an answer for the dense part of a graph to the whole.
//!
//! The dense part decides the dimension. The other vertices are taken in by depth, a level at a time. They move
//! while the old ones stay, and a few more orders close what they still leave open.

use super::colouring::Colouring;
use super::completion::complete;
use crate::data::task::{Demands, Form, Task};
use crate::search::budget::OrHalt;
use crate::search::local::{LocalSearch, Tools};
use crate::search::order::{Order, converted};
use crate::search::reduce::densest::{by_depth, rising};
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
    Complete(Vec<Order>),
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

    /// `orders` are an answer for the first vertices of `sequence`.
    pub fn of(whole: &Task, sequence: Vec<u32>, size: usize, orders: Vec<Order>) -> OrHalt<Growth> {
        Ok(Growth {
            task: level(whole, &sequence, size)?,
            sequence,
            stage: Stage::Complete(orders),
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
            Stage::Settling(search) => search.orders.len(),
            Stage::Complete(orders) => orders.len(),
        }
    }

    pub fn finish(&mut self, whole: &Task, tools: &mut Tools) -> OrHalt<Vec<Order>> {
        loop {
            tools.budget.check_dimension(self.dimension())?;
            if let Some(orders) = self.advance(whole, tools)? {
                return Ok(orders);
            }
        }
    }

    /// One short step. In the end it gives an answer for the whole.
    pub fn advance(&mut self, whole: &Task, tools: &mut Tools) -> OrHalt<Option<Vec<Order>>> {
        let known = self.task.vertex_count();
        match &mut self.stage {
            Stage::Colouring(colouring) => {
                if let Some(orders) = colouring.advance(&self.task, tools)? {
                    self.stage = Stage::Complete(orders);
                }
            }
            Stage::Settling(search) => {
                let mut sweeps = if self.settles { SETTLING_SWEEPS } else { 0 };
                // The last few pairs need the old vertices to give way.
                if search.rounds >= sweeps * search.orders.len()
                    && search.left_open <= known / CLOSING_DIVISOR
                {
                    search.release();
                    sweeps += (SETTLING_SWEEPS * whole.vertex_count() / known).min(MOST_RELEASED_SWEEPS);
                }
                if search.rounds >= sweeps * search.orders.len() {
                    self.stage =
                        Stage::Complete(complete(&self.task, std::mem::take(&mut search.orders), tools)?);
                } else if search.round(&self.task, tools)? {
                    self.stage = Stage::Complete(std::mem::take(&mut search.orders));
                }
            }
            Stage::Complete(orders) if known == whole.vertex_count() => {
                return Ok(Some(converted(orders, whole)?));
            }
            Stage::Complete(orders) => {
                let size =
                    level_size(known * if self.settles { SETTLED_GROWTH } else { UNSETTLED_GROWTH }, whole);
                self.task = level(whole, &self.sequence, size)?;
                let larger = extended(orders, &self.sequence[..size], known, &self.task, tools)?;
                let (names, old) = (rising(&self.sequence[..size])?, rising(&self.sequence[..known])?);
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

/// From orders of the first `known` vertices of `sequence` to orders of all of them. Both number their vertices by
/// rising name, and `task` is that of all.
pub fn extended(
    orders: &[Order],
    sequence: &[u32],
    known: usize,
    task: &Task,
    tools: &mut Tools,
) -> OrHalt<Vec<Order>> {
    let names = rising(sequence)?;
    let place = |vertex: &u32| names.partition_point(|other| other < vertex) as u32;
    let (old, new) = (
        collect(rising(&sequence[..known])?.iter().map(place))?,
        collect(sequence[known..].iter().map(place))?,
    );
    let mut larger = Vec::new();
    for order in orders {
        larger.try_push(with_new(order, &old, &new, task, tools)?)?;
    }
    Ok(larger)
}

/// Each new vertex gets a shortest interval that meets its neighbours before it, so the old pairs stay as they were.
fn with_new(order: &Order, old: &[u32], new: &[u32], task: &Task, tools: &mut Tools) -> OrHalt<Order> {
    let (mut sides, mut keys) =
        (filled(task.vertex_count(), (0, u32::MAX))?, filled(task.vertex_count(), 0)?);
    for (&vertex, &side) in old.iter().zip(order.sides()) {
        (sides[vertex as usize], keys[vertex as usize]) = (side, 2 * side.0);
    }
    for &vertex in new.iter().filter(|vertex| task.form == Form::Listed || task.halves()[1].contains(vertex))
    {
        let around = task.graph.neighbours(vertex).iter().map(|&other| sides[other as usize]);
        let (last_low, first_high) =
            around.fold((0, old.len() as u32), |(low, high), side| (low.max(side.0), high.min(side.1)));
        let point = if !matches!(task.form, Form::Cliques { .. }) && tools.rng.coin() {
            last_low
        } else {
            first_high
        };
        sides[vertex as usize] = if first_high < last_low { (first_high, last_low) } else { (point, point) };
        keys[vertex as usize] = 2 * sides[vertex as usize].0 + 1;
    }
    tools.budget.spend(60 * task.vertex_count() + 6 * task.graph.entry_count())?;
    Ok(Order::by_key(task, |vertex| keys[vertex as usize])?)
}
