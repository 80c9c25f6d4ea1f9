//! Putting the pieces' evidence and orders together, and giving the boxes the shape that was asked for.

use super::schedule::{Shape, Tree};
use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::representation::{Interval, Storage};
use crate::data::task::{Question, Task};
use crate::search::order::Order;
use crate::support::error::{Error, Result};
use crate::support::meetings::Side;
use crate::support::memory::{Grow, collect, filled, inverse};
use crate::support::progress::Monitor;

/// The evidence for the lower bound as last evaluated. It is taken out of the pieces.
pub fn evidence(tree: &mut Tree, name: impl Fn(u32) -> u32) -> Result<Evidence> {
    let name = |place: usize| name(tree.vertices[place]) as usize;
    let (mut sides, mut wanted) = (Vec::new(), collect([0])?);
    while let Some(at) = wanted.pop() {
        let (node, children) = (&tree.nodes[at], tree.nodes[at].children());
        match node.shape {
            Shape::Vertex => {}
            Shape::Piece(index) => {
                let evidence = std::mem::replace(&mut tree.pieces[index].evidence, Evidence::NONE);
                sides.try_push(evidence.renamed(|vertex| name(node.place(vertex))))?;
            }
            Shape::Join(_) => wanted.try_extend(children)?,
            Shape::Union(_) if node.bounds.lower == 1 => {
                let pair = [node.places.start, node.places.end - 1];
                sides.try_push(Evidence::pairs(collect(pair.map(name))?, 1))?;
            }
            Shape::Union(_) => wanted.try_extend(children.max_by_key(|&at| tree.nodes[at].bounds.lower))?,
        }
    }
    Evidence::join(sides)
}

/// The intervals of `count` boxes, as last evaluated. Each vertex gives its box to its `twins`, and the
/// pieces give up their orders.
///
/// A node's coordinates are its places. Components share dimensions and stand side by side in the first of
/// them, or for cubes in all. The sides of a join get dimensions of their own, and fill those of the others.
pub fn sides<I: Iterator<Item = u32>>(
    tree: &mut Tree,
    question: Question,
    count: usize,
    twins: impl Fn(u32) -> I,
) -> Result<Vec<Side>> {
    let len = tree.nodes[0].bounds.upper.checked_mul(count).ok_or(Error::OutOfMemory)?;
    let mut sides = filled(len, (0, tree.vertices.len().saturating_sub(1) as u32))?;
    let mut set = |dimension: usize, place: usize, side: Side| {
        twins(tree.vertices[place]).for_each(|twin| sides[dimension * count + twin as usize] = side);
    };
    let mut first_dimensions = filled(tree.nodes.len(), 0)?;
    for (at, node) in tree.nodes.iter().enumerate() {
        let mut dimension = first_dimensions[at];
        let shared = dimension..dimension + if question == Question::Cubes { node.bounds.upper } else { 1 };
        for child in node.children() {
            first_dimensions[child] = dimension;
            let (places, bounds) = (&tree.nodes[child].places, tree.nodes[child].bounds);
            let span = (places.start as u32, places.end as u32 - 1);
            match node.shape {
                Shape::Union(_) => {
                    shared.clone().for_each(|at| places.clone().for_each(|place| set(at, place, span)))
                }
                _ => dimension += bounds.upper,
            }
        }
        let Shape::Piece(index) = node.shape else { continue };
        let offset = node.apex.as_ref().unwrap_or(&node.places).start as u32;
        for (dimension, order) in (dimension..).zip(std::mem::take(&mut tree.pieces[index].orders)) {
            let side = |vertex: usize| (offset + order.sides()[vertex].0, offset + order.sides()[vertex].1);
            node.apex
                .clone()
                .into_iter()
                .flatten()
                .for_each(|place| set(dimension, place, side(node.places.len())));
            node.places.clone().enumerate().for_each(|(vertex, place)| set(dimension, place, side(vertex)));
        }
    }
    Ok(sides)
}

/// Cubes of side n, in the order of the low ends. Vertex v of the task is the caller's `names[v]`.
///
/// Each vertex hangs from the first that reaches it. Its depth in that tree, times n, and its number in a
/// postorder add up to its low end (Corneil, Kim, Natarajan, Olariu and Sprague).
pub fn cubes(sides: &[Side], task: &Task, names: &[u32], monitor: &Monitor) -> Result<Storage> {
    let count = names.len();
    let mut exact = filled(sides.len(), Interval { low: 0, high: 0 })?;
    for (axis, cubes) in sides.chunks(count.max(1)).zip(exact.chunks_mut(count.max(1))) {
        let order = Order::by_key(task, |vertex| axis[names[vertex as usize] as usize].0)?;
        let sequence = inverse(&collect(order.sides().iter().map(|side| side.0))?)?;
        let reach = |place: usize| order.sides()[sequence[place] as usize].1 as usize;
        let (mut parents, mut sizes) = (filled(count, 0)?, filled(count, 1)?);
        for place in 1..count {
            parents[place] =
                (parents[place - 1]..place).find(|&first| reach(first) >= place).unwrap_or(place);
        }
        (0..count)
            .rev()
            .filter(|&place| parents[place] != place)
            .for_each(|place| sizes[parents[place]] += sizes[place]);
        // `free` is the first number that is left in each vertex's subtree.
        let (mut depths, mut free) = (filled(count, 0)?, filled(count, 0)?);
        for (place, &parent) in parents.iter().enumerate() {
            if parent != place {
                (depths[place], free[place]) = (depths[parent] + 1, free[parent]);
                free[parent] += sizes[place];
            } else if place > 0 {
                depths[place] = depths[place - 1] + 2;
            }
            let low = depths[place] * count as i64 + free[place] + sizes[place] - 1;
            cubes[names[sequence[place] as usize] as usize] = Interval { low, high: low + count as i64 };
        }
        monitor.work(16 * count + task.graph.entry_count())?;
    }
    Storage::compact(count, exact)
}

/// Gives each resource a point of its own in each dimension, and each consumer the span of its diet.
///
/// A resource and its consumers meet in pairs, so they all hold the last of their low ends.
pub fn points(
    mut sides: Vec<Side>,
    links: &Adjacency,
    consumers: usize,
    monitor: &Monitor,
) -> Result<Storage> {
    let count = links.vertex_count();
    for axis in sides.chunks_mut(count.max(1)) {
        let point = |resource| links.closed(resource).map(|near| axis[near as usize].0).max();
        let mut resources =
            collect(links.vertices().skip(consumers).map(|resource| (point(resource), resource)))?;
        resources.sort_unstable();
        (0..).zip(&resources).for_each(|(place, &(_, resource))| axis[resource as usize] = (place, place));
        for consumer in 0..consumers {
            let places =
                || links.neighbours(consumer as u32).iter().map(|&resource| axis[resource as usize].0);
            let past_all = resources.len() as u32;
            axis[consumer] = (places().min().unwrap_or(past_all), places().max().unwrap_or(past_all));
        }
        monitor.work(8 * count + links.entry_count())?;
    }
    Ok(Storage::Plain { vertex_count: count, sides, exact: Vec::new() })
}
