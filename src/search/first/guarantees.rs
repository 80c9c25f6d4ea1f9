//! Answers that are always to hand, and that no result is worse than.

use super::peeling::{by_packings, orders_of, peel};
use crate::data::peeling::Peeling;
use crate::data::task::{Demands, Form, Question, Task};
use crate::search::budget::{Budget, Halt, OrHalt};
use crate::search::order::Order;
use crate::search::tuning::first::{INTERVAL_STEPS, LEAST_ABANDONED, MOST_WRITTEN_LATE, VERTICES_PER_STEP};
use crate::support::error::Result;
use crate::support::memory::{Grow, filled, with_capacity};

/// The most orders that [`Fallback::construct`] gives.
pub fn guaranteed(task: &Task) -> usize {
    let fewer = task.halves().map(|half| half.len()).into_iter().min().unwrap_or(0);
    match (task.question, task.form) {
        (_, Form::Cliques { .. }) | (Question::Order, _) => fewer,
        (Question::Boxes, _) => task.vertex_count() / 2,
        (Question::Cubes, _) => 2 * task.vertex_count() / 3,
        (Question::Web { .. }, _) => fewer.div_ceil(2),
    }
}

/// The steps to assemble and verify an answer that is written out.
pub fn finishing_steps(vertices: usize, dimension: usize) -> u64 {
    (vertices as u64 * dimension as u64).saturating_mul(INTERVAL_STEPS + vertices as u64 / VERTICES_PER_STEP)
}

/// Whether an answer with so many dimensions could not be finished within the grace, and is not worth waiting for.
pub fn must_be_abandoned(vertices: usize, dimension: usize, budget: &Budget) -> bool {
    dimension > LEAST_ABANDONED && budget.is_overdue(finishing_steps(vertices, dimension))
}

/// The construction that greedy orders must beat. Packings are sought only once the greedy work has been long.
#[derive(Default)]
pub struct Fallback {
    /// The most dimensions within which they have been sought.
    sought: usize,
    packings: Option<Peeling>,
}

impl Fallback {
    /// Makes sure that it has the packings, if they take at most `wanted` dimensions.
    pub fn seek(&mut self, task: &Task, wanted: usize, budget: &Budget) -> OrHalt<()> {
        if self.packings.is_none() && self.sought < wanted.min(guaranteed(task)) {
            self.sought = wanted.saturating_mul(2).min(guaranteed(task));
            self.packings = by_packings(task, self.sought, budget)?;
        }
        Ok(())
    }

    pub fn dimension(&self, task: &Task) -> usize {
        self.packings.as_ref().map_or_else(|| guaranteed(task), Peeling::dimension)
    }

    /// An answer in O(n) or O(m) for each order. For boxes it may keep `orders`, if `open` has all that they leave.
    ///
    /// It halts if no time is left to search from a large one, which is then better not written out.
    pub fn construct(
        self,
        task: &Task,
        orders: Vec<Order>,
        open: Option<&[[u32; 2]]>,
        budget: &Budget,
    ) -> OrHalt<Vec<Order>> {
        if let Form::Cliques { .. } = task.form {
            return by_vertices(task, budget);
        }
        let is_too_late = |dimension: usize| {
            let steps = finishing_steps(task.vertex_count(), dimension);
            dimension.saturating_mul(task.vertex_count()) > MOST_WRITTEN_LATE && budget.is_late(steps)
        };
        let is_overdue = budget.is_overdue(finishing_steps(task.vertex_count(), orders.len()));
        if is_overdue || (budget.is_late(0) && is_too_late(self.dimension(task))) {
            return Err(Halt::Enough);
        }
        let peeling = self.packings.map_or_else(|| peel(task, budget), Ok)?;
        if is_too_late(peeling.dimension()) {
            return Err(Halt::Enough);
        }
        if let Some(open) = open.filter(|_| task.can().has_constructions) {
            let pairs = disjoint_pairs(open, task.vertex_count())?;
            if orders.len() + pairs.len() < peeling.dimension() {
                return by_pairs(task, orders, &pairs, budget);
            }
        }
        drop(orders);
        orders_of(&peeling, task, budget)
    }
}

/// A maximal set of them, so that every open pair has a vertex in one.
fn disjoint_pairs(open: &[[u32; 2]], count: usize) -> Result<Vec<[u32; 2]>> {
    let (mut is_taken, mut chosen) = (filled(count, false)?, with_capacity(count / 2)?);
    for &[a, b] in open {
        if !is_taken[a as usize] && !is_taken[b as usize] {
            (is_taken[a as usize], is_taken[b as usize]) = (true, true);
            chosen.push([a, b]);
        }
    }
    Ok(chosen)
}

/// An order that starts with the closed neighbourhood of a and ends with b separates both from all of
/// their non-neighbours.
fn by_pairs(task: &Task, mut orders: Vec<Order>, pairs: &[[u32; 2]], budget: &Budget) -> OrHalt<Vec<Order>> {
    for &[first, last] in pairs {
        orders.try_push(Order::between(&task.graph, first, last)?)?;
        budget.spend(6 * task.vertex_count())?;
    }
    Ok(orders)
}

/// For two cliques, an order for each vertex of the smaller: its neighbours come first, or it comes last.
fn by_vertices(task: &Task, budget: &Budget) -> OrHalt<Vec<Order>> {
    let ([firsts, seconds], mut orders) = (task.halves(), Vec::new());
    for vertex in if firsts.len() <= seconds.len() { firsts.clone() } else { seconds } {
        let is_late =
            |other| if firsts.contains(&vertex) { !task.must_meet(vertex, other) } else { other == vertex };
        orders.try_push(Order::by_key(task, |other| u32::from(is_late(other)))?)?;
        budget.spend(40 * task.vertex_count() + task.graph.entry_count())?;
    }
    Ok(orders)
}

/// What [`cubes_from_boxes`] takes.
pub fn orders_per_box(task: &Task) -> usize {
    task.vertex_count().next_power_of_two().ilog2() as usize
}

/// For cubes: ⌈log₂ n⌉ orders for each order of boxes (Chandran, Francis and Sivadasan).
///
/// If u lies before v, some bit of their places is 0 for u and 1 for v. That bit's order has the zeros by their
/// high ends, and then the ones by their low ends.
pub fn cubes_from_boxes(task: &Task, boxes: &[Order], budget: &Budget) -> OrHalt<Vec<Order>> {
    let (count, mut orders) = (task.vertex_count() as u32, Vec::new());
    for (order, bit) in boxes.iter().flat_map(|order| (0..orders_per_box(task)).map(move |bit| (order, bit)))
    {
        let key = |(low, high): (u32, u32)| if low >> bit & 1 == 0 { high } else { count + low };
        orders.try_push(Order::by_key(task, |vertex| key(order.sides()[vertex as usize]))?)?;
        budget.spend(60 * count as usize + 2 * task.graph.entry_count())?;
    }
    Ok(orders)
}
