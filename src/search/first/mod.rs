//! A piece's first answer, which every search gets whatever its effort.

mod colouring;
mod completion;
mod growth;
mod guarantees;
mod peeling;
mod planar;
mod sequences;
mod small;

pub use completion::complete;
pub use growth::{Growth, extended, level, level_size};
pub use guarantees::{axes_per_box, cubes_from_boxes, guaranteed};
pub use peeling::peel;
pub use small::small_within;

use crate::data::task::{Demands, Form, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Halt, OrHalt};
use crate::search::local::Tools;
use crate::search::tuning::common::{FIRST_LEVEL, LARGE_PIECE, LEAST_GROWN};
use crate::search::tuning::first::*;
use completion::complete_since;
use sequences::{fan_axes, tree_axes};

/// A planar piece gets at most three axes. It halts if the clock stops it, or it passes the budget's plan.
pub fn first_answer(task: &Task, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    let is_promising = task.vertex_count() < LARGE_PIECE || is_nearly_a_tree(task);
    let found = is_promising.then(|| greedy(task, tools));
    let could_be_beaten = |found: &OrHalt<Vec<Axis>>| match found {
        Ok(axes) => axes.len() > 3,
        Err(halt) => matches!(halt, Halt::Enough),
    };
    if found.as_ref().is_none_or(could_be_beaten) {
        if let Some(axes) = planar::three_axes(task, tools.budget)? {
            return Ok(axes);
        }
    }
    found.unwrap_or_else(|| greedy(task, tools))
}

fn is_nearly_a_tree(task: &Task) -> bool {
    task.can().has_constructions && task.graph.entry_count() < 3 * task.vertex_count()
}

/// A large piece with a dense middle is grown from that.
fn greedy(task: &Task, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    let count = task.vertex_count();
    let graph = &task.graph;
    let is_crowded = |vertex: &u32| graph.degree(*vertex) >= LEAST_GROWN_DEGREE;
    let may_grow = count > LEAST_GROWN && task.can().nests && !graph.is_dense() && task.form == Form::Listed;
    if may_grow && graph.vertices().filter(is_crowded).count() >= FIRST_LEVEL {
        let mut growth = Growth::coloured(task, FIRST_LEVEL, false, tools)?;
        let has_middle = growth.entry_count() >= LEAST_GROWN_DEGREE * FIRST_LEVEL;
        if has_middle {
            return growth.finish(task, tools);
        }
    }
    let is_fan = task.question.shapes().consumers.is_some()
        && task.halves()[1].clone().any(|resource| 2 * graph.degree(resource) > task.halves()[0].len());
    let start = match () {
        () if is_nearly_a_tree(task) => tree_axes(task)?,
        () if is_fan && count > LEAST_GROWN => fan_axes(task)?,
        () => Vec::new(),
    };
    // All pieces share one allowance, so that many dense ones are no slower than one.
    complete_since(0, task, start, tools)
}
