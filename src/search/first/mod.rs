//! A piece's first answer, which every search gets whatever its effort.

mod colouring;
mod completion;
mod growth;
mod guarantees;
mod packings;
mod planar;
mod sequences;
mod small;

pub use completion::complete;
pub use growth::{Growth, extended, level, level_size};
pub use guarantees::{cubes_from_boxes, guaranteed, orders_per_box};
pub use small::small_within;

use crate::data::task::{Demands, Form, Question, Task};
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::order::Order;
use crate::search::tuning::first::*;
use completion::complete_since;
use guarantees::Fallback;
use sequences::{fan_orders, tree_orders};

/// A planar piece gets at most three orders.
pub fn first_answer(task: &Task, tools: &mut Tools) -> OrHalt<Vec<Order>> {
    let is_promising = task.vertex_count() < LEAST_MESH || is_nearly_a_tree(task);
    let found = is_promising.then(|| greedy(task, tools)).transpose()?;
    if found.as_ref().is_none_or(|orders| orders.len() > 3) {
        if let Some(orders) = planar::three_orders(task, tools.budget)? {
            return Ok(orders);
        }
    }
    found.map_or_else(|| greedy(task, tools), Ok)
}

fn is_nearly_a_tree(task: &Task) -> bool {
    task.can().has_constructions && task.graph.entry_count() < 3 * task.vertex_count()
}

/// A large piece with a dense middle is grown from that, for as long as there is time.
fn greedy(task: &Task, tools: &mut Tools) -> OrHalt<Vec<Order>> {
    let (count, graph, mut fallback) = (task.vertex_count(), &task.graph, Fallback::default());
    let is_crowded = |vertex: &u32| graph.degree(*vertex) >= LEAST_GROWN_DEGREE;
    let may_grow = count > LEAST_GROWN && task.can().nests && !graph.is_dense() && task.form != Form::Diets;
    if may_grow && graph.vertices().filter(is_crowded).count() >= FIRST_LEVEL {
        let mut growth = Growth::coloured(task, FIRST_LEVEL, false, tools)?;
        let has_middle = growth.entry_count() >= LEAST_GROWN_DEGREE * FIRST_LEVEL;
        while has_middle && !fallback.is_due(task, tools.budget)? {
            if let Some(orders) = growth.advance(task, tools)? {
                return Ok(orders);
            }
        }
    }
    let is_fan = matches!(task.question, Question::Web { .. })
        && task.halves()[1].clone().any(|resource| 2 * graph.degree(resource) > task.halves()[0].len());
    let start = match () {
        () if is_nearly_a_tree(task) => tree_orders(task)?,
        () if is_fan && count > LEAST_GROWN => fan_orders(task)?,
        () => Vec::new(),
    };
    // All pieces share one allowance, so that many dense ones are no slower than one.
    complete_since(0, task, start, fallback, tools)
}
