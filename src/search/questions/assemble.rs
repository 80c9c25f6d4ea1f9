//! Putting the pieces' evidence and axes together.

use crate::data::evidence::Evidence;
use crate::search::schedule::{Shape, Tree};
use crate::support::error::{Error, Result};
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, collect, filled};

/// The evidence for the lower bound as last evaluated.
pub fn evidence(tree: &Tree, name: impl Fn(u32) -> u32) -> Result<Evidence> {
    let name = |place: usize| name(tree.vertices[place]) as usize;
    let mut parts = Vec::new();
    let mut wanted = collect([0])?;
    while let Some(at) = wanted.pop() {
        let node = &tree.nodes[at];
        let children = tree.nodes[at].children();
        match node.shape {
            Shape::Vertex => {}
            Shape::Piece(index) => {
                let evidence = tree.pieces[index].evidence.try_clone()?;
                parts.try_push(evidence.renamed(|vertex| name(node.place(vertex))))?;
            }
            Shape::Join(_) => wanted.try_extend(children)?,
            Shape::Union(_) if node.bounds.lower == 1 => {
                parts.try_push(Evidence::pairs(collect(tree.apart_pair(node).map(name))?, 1))?;
            }
            Shape::Union(_) => wanted.try_extend(children.max_by_key(|&at| tree.nodes[at].bounds.lower))?,
        }
    }
    Evidence::join(parts)
}

/// The intervals of `count` boxes, as last evaluated. Each vertex gives its box to its `twins`.
///
/// A node's coordinates are its places. Components share dimensions and stand side by side in the first of
/// them, or for cubes in all. The parts of a join get dimensions of their own, and fill those of the others.
pub fn extents<I: Iterator<Item = u32>>(
    tree: &Tree,
    count: usize,
    twins: impl Fn(u32) -> I,
) -> Result<Vec<Extent>> {
    let len = tree.nodes[0].bounds.upper.checked_mul(count).ok_or(Error::OutOfMemory)?;
    let mut extents = filled(len, (0, tree.vertices.len().saturating_sub(1) as u32))?;
    let mut set = |dimension: usize, place: usize, extent: Extent| {
        twins(tree.vertices[place]).for_each(|twin| extents[dimension * count + twin as usize] = extent);
    };
    let mut first_dimensions = filled(tree.nodes.len(), 0)?;
    for (at, node) in tree.nodes.iter().enumerate() {
        let mut dimension = first_dimensions[at];
        let shared = dimension..dimension + if tree.can.nests { 1 } else { node.bounds.upper };
        for child in node.children() {
            first_dimensions[child] = dimension;
            let places = &tree.nodes[child].places;
            let bounds = tree.nodes[child].bounds;
            let span = (places.start as u32, places.end as u32 - 1);
            match node.shape {
                Shape::Union(_) => {
                    shared.clone().for_each(|at| places.clone().for_each(|place| set(at, place, span)))
                }
                _ => dimension += bounds.upper,
            }
        }
        let Shape::Piece(index) = node.shape else { continue };
        let offset = if node.has_apex() { node.apex.start } else { node.places.start } as u32;
        for (dimension, axis) in (dimension..).zip(&tree.pieces[index].axes) {
            let extent =
                |vertex: usize| (offset + axis.extents()[vertex].0, offset + axis.extents()[vertex].1);
            node.apex.clone().for_each(|place| set(dimension, place, extent(node.places.len())));
            node.places.clone().enumerate().for_each(|(vertex, place)| set(dimension, place, extent(vertex)));
        }
    }
    Ok(extents)
}
