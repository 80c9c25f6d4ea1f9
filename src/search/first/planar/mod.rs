//! Three axes for any planar graph, in near-linear time, by a construction of Felsner and Francis.

mod embedding;
mod palm;
mod sides;
#[cfg(test)]
mod tests;
mod wood;

use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::support::memory::Grow;
use embedding::Embedding;
use wood::Wood;

const NONE: u32 = u32::MAX;

/// `None` unless the task asks for the boxes of a planar graph. That graph is connected.
pub fn three_axes(task: &Task, budget: &Budget) -> OrHalt<Option<Vec<Axis>>> {
    // Euler's formula allows 3n − 6 edges.
    if !task.can().has_constructions || task.graph.entry_count() + 12 > 6 * task.vertex_count() {
        return Ok(None);
    }
    let Some(embedding) = Embedding::find(&task.graph, budget)? else { return Ok(None) };
    let wood = Wood::new(embedding.triangulated(budget)?, budget)?;
    let mut axes = Vec::new();
    for colour in 0..3 {
        let mut sequence = wood.sequence(colour, budget)?;
        // Leaving out the added vertices only shortens intervals.
        sequence.retain(|&vertex| (vertex as usize) < task.vertex_count());
        axes.try_push(Axis::new(task, &sequence)?)?;
    }
    Ok(Some(axes))
}
