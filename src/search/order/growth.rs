//! Colouring the dense part of a graph, and growing its answer to the whole.
//!
//! The dense part decides the dimension, and sweeps over it alone are cheap. So the vertices are taken in by
//! depth, twice as many at each level, and the local search makes room for them.

use super::colouring::Colouring;
use super::completion::{complete, from_nothing};
use super::{LocalSearch, Order, Tools, copies};
use crate::data::task::{Demands, Question, Task};
use crate::search::budget::Step;
use crate::search::reduce::densest::{by_depth, rising};
use crate::search::tuning::*;
use crate::support::memory::{Grow, collect, filled};

pub struct Growth {
    /// The deepest first.
    sequence: Vec<u32>,
    /// The level in hand, and what the whole calls its vertices, rising.
    task: Task,
    names: Vec<u32>,
    stage: Stage,
    /// The sweeps at the last level. Smaller levels get more.
    sweeps: usize,
}

enum Stage {
    Colouring(Colouring),
    Settling(Settling),
}

/// A local search that sheds orders for as long as it succeeds, and takes on more if it never does.
struct Settling {
    search: LocalSearch,
    best: Option<Vec<Order>>,
    rounds_left: usize,
}

/// A large piece with a dense middle is grown from that with no sweeps, for as long as there is time.
pub fn first_answer(task: &Task, tools: &mut Tools) -> Step<Vec<Order>> {
    let (count, graph) = (task.vertex_count(), &task.graph);
    let is_crowded = |vertex: &u32| graph.degree(*vertex) >= LEAST_GROWN_DEGREE;
    let may_grow = count > MOST_COLOURED && task.question != Question::Cubes && !graph.is_dense();
    if may_grow && graph.vertices().filter(is_crowded).count() >= FIRST_LEVEL {
        let mut growth = Growth::new(task, 0, tools)?;
        let has_middle = growth.task.graph.entry_count() >= LEAST_GROWN_DEGREE * FIRST_LEVEL;
        while has_middle
            && (count > MOST_BY_PAIRS || tools.budget.spent() <= GRACE || !tools.budget.is_late())
        {
            if let Some(orders) = growth.advance(task, tools)? {
                return Ok(orders);
            }
        }
    }
    from_nothing(task, tools)
}

impl Growth {
    pub fn new(whole: &Task, sweeps: usize, tools: &mut Tools) -> Step<Growth> {
        let (sequence, count) = (by_depth(&whole.graph, tools.budget)?, whole.vertex_count());
        let names = rising(&sequence[..if count <= MOST_COLOURED { count } else { FIRST_LEVEL }])?;
        let task = whole.part(&names)?;
        Ok(Growth {
            stage: Stage::Colouring(Colouring::new(&task, tools.budget)?),
            sequence,
            task,
            names,
            sweeps,
        })
    }

    /// One short step. In the end it gives an answer for the whole.
    pub fn advance(&mut self, whole: &Task, tools: &mut Tools) -> Step<Option<Vec<Order>>> {
        let (orders, is_coloured) = match &mut self.stage {
            Stage::Colouring(colouring) => (colouring.advance(&self.task, tools)?, true),
            Stage::Settling(settling) => (settling.advance(&self.task, tools)?, false),
        };
        let (count, known) = (whole.vertex_count(), self.names.len());
        let Some(orders) = orders else { return Ok(None) };
        if known == count {
            return Ok(Some(orders));
        }
        let size = if is_coloured { known } else { 2 * known };
        let size = if size + size / 3 > count { count } else { size };
        let names = rising(&self.sequence[..size])?;
        let (task, mut larger) = (whole.part(&names)?, Vec::new());
        let place = |vertex: &u32| names.partition_point(|other| other < vertex) as u32;
        let (old, new) =
            (collect(self.names.iter().map(place))?, collect(self.sequence[known..size].iter().map(place))?);
        for order in &orders {
            larger.try_push(extended(order, &old, &new, &task, tools)?)?;
        }
        let rounds_left = larger.len() * (self.sweeps * count / size / 4).min(2 * self.sweeps);
        let settling = Settling { search: LocalSearch::new(&task, larger)?, best: None, rounds_left };
        (self.task, self.names, self.stage) = (task, names, Stage::Settling(settling));
        Ok(None)
    }
}

impl Settling {
    /// One round. Gives an answer for the level once the rounds are used up.
    fn advance(&mut self, task: &Task, tools: &mut Tools) -> Step<Option<Vec<Order>>> {
        if self.rounds_left == 0 || self.search.orders.is_empty() {
            let orders = std::mem::take(&mut self.search.orders);
            return self.best.take().map_or_else(|| complete(task, orders, tools), Ok).map(Some);
        }
        self.rounds_left -= 1;
        if self.search.round(task, tools)? {
            self.best = Some(copies(&self.search.orders)?);
            self.search.drop_order();
        }
        Ok(None)
    }
}

/// An order of the `old` vertices with the `new` ones put in. Each gets a shortest interval that meets its
/// neighbours before it, so the old pairs stay as they were.
fn extended(order: &Order, old: &[u32], new: &[u32], task: &Task, tools: &mut Tools) -> Step<Order> {
    let (mut sides, mut keys) =
        (filled(task.vertex_count(), (0, u32::MAX))?, filled(task.vertex_count(), 0)?);
    for (&vertex, &side) in old.iter().zip(order.sides()) {
        (sides[vertex as usize], keys[vertex as usize]) = (side, 2 * side.0);
    }
    for &vertex in new {
        let around = task.graph.neighbours(vertex).iter().map(|&other| sides[other as usize]);
        let (last_low, first_high) =
            around.fold((0, old.len() as u32), |(low, high), side| (low.max(side.0), high.min(side.1)));
        let point = if tools.rng.coin() { last_low } else { first_high };
        sides[vertex as usize] = if first_high < last_low { (first_high, last_low) } else { (point, point) };
        keys[vertex as usize] = 2 * sides[vertex as usize].0 + 1;
    }
    tools.budget.spend(60 * task.vertex_count() + 6 * task.graph.entry_count())?;
    Ok(Order::by_key(task, |vertex| keys[vertex as usize])?)
}
