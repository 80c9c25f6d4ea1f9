//! Colouring the dense part of a graph, and growing its answer to the whole.
//!
//! The dense part decides the dimension. The other vertices are taken in by depth, twice as many at each
//! level, and a few more orders close what they leave open.

use super::colouring::Colouring;
use super::completion::complete;
use crate::data::task::{Demands, Form, Task};
use crate::search::budget::OrHalt;
use crate::search::local::{LocalSearch, Tools};
use crate::search::order::{Order, converted, copies};
use crate::search::reduce::densest::{by_depth, rising};
use crate::search::tuning::colouring::MOST_SETTLING_SWEEPS;
use crate::search::tuning::first::FIRST_LEVEL;
use crate::search::tuning::local::LEAST_REBUILT_DIMENSIONS;
use crate::support::memory::{Grow, collect, filled};

pub struct Growth {
    /// The deepest first.
    sequence: Vec<u32>,
    /// The level in hand, and what the whole calls its vertices, rising.
    task: Task,
    names: Vec<u32>,
    /// The first level's, until it is done.
    colouring: Option<Colouring>,
    orders: Vec<Order>,
    /// Whether each level gets a local search, where that pays.
    settles: bool,
}

impl Growth {
    /// The ends of edges within the level in hand.
    pub fn entry_count(&self) -> usize {
        self.task.graph.entry_count()
    }

    /// It colours the `level` deepest vertices, or all if they are hardly more.
    pub fn new(whole: &Task, level: usize, is_thorough: bool, tools: &mut Tools) -> OrHalt<Growth> {
        let sequence = by_depth(&whole.graph, tools.budget)?;
        let names = rising(&sequence[..level_size(level, whole)])?;
        let task = whole.part(&names)?;
        Ok(Growth {
            colouring: Some(Colouring::new(&task, is_thorough, tools.budget)?),
            orders: Vec::new(),
            settles: level > FIRST_LEVEL,
            sequence,
            task,
            names,
        })
    }

    /// The dimensions that it has used so far.
    pub fn dimension(&self) -> usize {
        self.colouring.as_ref().map_or(self.orders.len(), Colouring::dimension)
    }

    /// One short step. In the end it gives an answer for the whole.
    pub fn advance(&mut self, whole: &Task, tools: &mut Tools) -> OrHalt<Option<Vec<Order>>> {
        if let Some(colouring) = &mut self.colouring {
            let Some(orders) = colouring.advance(&self.task, tools)? else { return Ok(None) };
            (self.colouring, self.orders) = (None, orders);
        } else {
            let (known, size) = (self.names.len(), level_size(2 * self.names.len(), whole));
            let names = rising(&self.sequence[..size])?;
            let task = whole.part(&names)?;
            let larger = extended(&self.orders, &self.sequence[..size], known, &task, tools)?;
            let pays = self.settles && larger.len() < LEAST_REBUILT_DIMENSIONS;
            let sweeps = if pays { (whole.vertex_count() / size).min(MOST_SETTLING_SWEEPS) } else { 0 };
            (self.orders, self.task, self.names) = (settled(&task, larger, sweeps, tools)?, task, names);
        }
        Ok((self.names.len() == whole.vertex_count()).then(|| converted(&self.orders, whole)).transpose()?)
    }
}

/// Sheds orders for as long as a local search succeeds, and takes on more if it never does.
fn settled(task: &Task, orders: Vec<Order>, sweeps: usize, tools: &mut Tools) -> OrHalt<Vec<Order>> {
    let (mut search, mut best) = (LocalSearch::new(task, orders)?, None);
    for _ in 0..sweeps * search.orders.len() {
        if !search.orders.is_empty() && search.round(task, tools)? {
            best = Some(copies(&search.orders)?);
            search.drop_order();
        }
    }
    best.map_or_else(|| complete(task, search.orders, tools), Ok)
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
