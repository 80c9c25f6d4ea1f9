//! Answers that are always to hand, and that no result is worse than.

use super::peeling::{axes_of, by_packings, peel};
use crate::data::peeling::Peeling;
use crate::data::task::{Demands, Form, Question, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::support::memory::Grow;

/// The most axes that [`Fallback::construct`] gives.
pub fn guaranteed(task: &Task) -> usize {
    let fewer = task.halves().map(|half| half.len()).into_iter().min().unwrap_or(0);
    match (task.question, task.form) {
        (_, Form::Cliques { .. }) | (Question::Order, _) => fewer,
        (Question::Boxes, _) => task.vertex_count() / 2,
        (Question::Cubes, _) => 2 * task.vertex_count() / 3,
        (Question::Web { .. }, _) => fewer.div_ceil(2),
    }
}

/// The construction that greedy axes must beat. Packings are sought only once the greedy work has been long.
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

    /// An answer in O(n) or O(m) for each axis. It halts if that has more dimensions than the plan allows.
    pub fn construct(self, task: &Task, budget: &Budget) -> OrHalt<Vec<Axis>> {
        if let Form::Cliques { .. } = task.form {
            budget.check_dimension(guaranteed(task))?;
            return by_vertices(task, budget);
        }
        let peeling = self.packings.map_or_else(|| peel(task, budget), Ok)?;
        budget.check_dimension(peeling.dimension())?;
        axes_of(&peeling, task, budget)
    }
}

/// For two cliques, an axis for each vertex of the smaller: its neighbours come first, or it comes last.
fn by_vertices(task: &Task, budget: &Budget) -> OrHalt<Vec<Axis>> {
    let [firsts, seconds] = task.halves();
    let mut axes = Vec::new();
    for vertex in if firsts.len() <= seconds.len() { firsts.clone() } else { seconds } {
        let is_late =
            |other| if firsts.contains(&vertex) { !task.must_meet(vertex, other) } else { other == vertex };
        axes.try_push(Axis::by_key(task, |other| u32::from(is_late(other)))?)?;
        budget.spend(40 * task.vertex_count() + task.graph.entry_count())?;
    }
    Ok(axes)
}

/// What [`cubes_from_boxes`] takes.
pub fn axes_per_box(task: &Task) -> usize {
    task.vertex_count().next_power_of_two().ilog2() as usize
}

/// For cubes: ⌈log₂ n⌉ axes for each axis of boxes (Chandran, Francis and Sivadasan).
///
/// If u lies before v, some bit of their places is 0 for u and 1 for v. That bit's axis has the zeros by their
/// high ends, and then the ones by their low ends.
pub fn cubes_from_boxes(task: &Task, boxes: &[Axis], budget: &Budget) -> OrHalt<Vec<Axis>> {
    let count = task.vertex_count() as u32;
    let mut axes = Vec::new();
    for (axis, bit) in boxes.iter().flat_map(|axis| (0..axes_per_box(task)).map(move |bit| (axis, bit))) {
        let key = |(low, high): (u32, u32)| if low >> bit & 1 == 0 { high } else { count + low };
        axes.try_push(Axis::by_key(task, |vertex| key(axis.extents()[vertex as usize]))?)?;
        budget.spend(60 * count as usize + 2 * task.graph.entry_count())?;
    }
    Ok(axes)
}
