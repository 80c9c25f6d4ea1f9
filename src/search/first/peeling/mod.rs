//! Answers that are constructed, a few vertices at a time, from the edges alone. They list no pair that must be apart.

mod packings;
mod peeler;
#[cfg(test)]
mod tests;
mod triples;

pub use packings::by_packings;

use super::guaranteed;
use crate::data::peeling::Peeling;
use crate::data::task::{Question, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::order::Order;
use crate::support::memory::with_capacity;

/// Within the task's guarantee. The task must not be in the form of two cliques.
pub fn peel(task: &Task, budget: &Budget) -> OrHalt<Peeling> {
    match (by_packings(task, guaranteed(task), budget)?, task.question) {
        (Some(peeling), _) => Ok(peeling),
        (None, Question::Cubes) => triples::by_triples(task, budget),
        (None, Question::Web { .. }) => packings::by_fewer_species(task, budget),
        (None, Question::Boxes | Question::Order) => unreachable!("packings take at most n / 2 dimensions"),
    }
}

/// The same dimensions, written out for a search to improve.
pub fn orders_of(peeling: &Peeling, task: &Task, budget: &Budget) -> OrHalt<Vec<Order>> {
    let mut orders = with_capacity(peeling.dimension())?;
    for dimension in 0..peeling.dimension() {
        orders.push(Order::of_axis(task, peeling.axis(dimension)?)?);
        budget.spend(20 * peeling.settled_in.len())?;
    }
    Ok(orders)
}
