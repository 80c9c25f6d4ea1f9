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
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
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
pub fn axes_of(peeling: &Peeling, task: &Task, budget: &Budget) -> OrHalt<Vec<Axis>> {
    let mut axes = with_capacity(peeling.dimension())?;
    for dimension in 0..peeling.dimension() {
        axes.push(Axis::of_extents(task, peeling.axis(dimension)?)?);
        budget.spend(20 * peeling.settled_in.len())?;
    }
    Ok(axes)
}
