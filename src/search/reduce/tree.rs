//! A graph as components and joins of pieces: how their bounds, evidence and boxes combine.

use super::split::Groups;
use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::representation::Bounds;
use crate::search::budget::Step;
use crate::search::order::Tools;
use crate::search::schedule::piece::Piece;
use crate::search::tighter;
use crate::support::error::{Error, Result};
use crate::support::meetings::Side;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;
use std::collections::VecDeque;
use std::ops::Range;

enum Shape {
    Vertex,
    /// An index into the tree's pieces.
    Piece(usize),
    /// The nodes of the components.
    Union(Range<usize>),
    /// The nodes of the complement's components.
    Join(Range<usize>),
}

struct Node {
    shape: Shape,
    /// Where its vertices stand in the tree's list.
    places: Range<usize>,
    bounds: Bounds,
    /// Whether closing its bounds could tighten those of the whole.
    matters: bool,
}

impl Node {
    fn new(places: Range<usize>) -> Node {
        Node { shape: Shape::Vertex, places, bounds: Bounds { lower: 0, upper: 0 }, matters: false }
    }

    fn children(&self) -> Range<usize> {
        match &self.shape {
            Shape::Union(children) | Shape::Join(children) => children.clone(),
            Shape::Vertex | Shape::Piece(_) => 0..0,
        }
    }
}

/// A node comes before its children, so that every walk is a loop and needs no stack.
pub struct Tree {
    nodes: Vec<Node>,
    vertices: Vec<u32>,
    pieces: Vec<Piece>,
}

impl Tree {
    /// `graph` has no twins, and so neither has any piece.
    pub fn new(graph: Adjacency, may_have_arcs: bool, monitor: &Monitor) -> Result<Tree> {
        let root = Node::new(0..graph.vertex_count());
        let mut tree =
            Tree { nodes: collect([root])?, vertices: collect(graph.vertices())?, pieces: Vec::new() };
        let (mut waiting, mut at) = (VecDeque::from(collect([graph])?), 0);
        while let Some(graph) = waiting.pop_front() {
            if graph.vertex_count() > 1 {
                // Setting twins aside does not change whether the whole graph has arcs.
                tree.nodes[at].shape =
                    tree.split(at, graph, may_have_arcs || at > 0, &mut waiting, monitor)?;
            }
            at += 1;
        }
        Ok(tree)
    }

    fn split(
        &mut self,
        at: usize,
        graph: Adjacency,
        may_have_arcs: bool,
        waiting: &mut VecDeque<Adjacency>,
        monitor: &Monitor,
    ) -> Result<Shape> {
        let components = Groups::components(&graph, monitor)?;
        let (groups, shape): (_, fn(_) -> _) = match components.count {
            1 => (Groups::of_complement(&graph, monitor)?, Shape::Join),
            _ => (components, Shape::Union),
        };
        if groups.count == 1 {
            self.pieces.try_push(Piece::new(graph, may_have_arcs, monitor)?)?;
            return Ok(Shape::Piece(self.pieces.len() - 1));
        }
        let (first_child, mut place) = (self.nodes.len(), self.nodes[at].places.start);
        let names = collect(self.vertices[self.nodes[at].places.clone()].iter().copied())?;
        waiting.try_reserve(groups.count)?;
        groups.for_each(&graph, |members, part| {
            self.nodes.try_push(Node::new(place..place + members.len()))?;
            for &member in members {
                self.vertices[place] = names[member as usize];
                place += 1;
            }
            monitor.work(1 + part.entry_count())?;
            waiting.push_back(part);
            Ok(())
        })?;
        Ok(shape(first_child..self.nodes.len()))
    }

    /// Gives every piece its first answer.
    pub fn begin(&mut self, tools: &mut Tools) -> Step<()> {
        self.pieces.iter_mut().try_for_each(|piece| piece.begin(tools))
    }

    /// Works on the pieces that matter in turn, until the bounds of the whole, with those `known`, meet.
    pub fn close(&mut self, known: Bounds, tools: &mut Tools) -> Step<()> {
        let (mut next_evaluation, mut has_worked) = (0, true);
        while std::mem::take(&mut has_worked) {
            for at in 0..self.nodes.len() {
                if at == 0 || tools.budget.spent() >= next_evaluation {
                    let bounds = tighter(known, self.evaluate());
                    tools.budget.announce(bounds)?;
                    if bounds.lower == bounds.upper {
                        return Ok(());
                    }
                    next_evaluation = tools.budget.spent() + 100 * self.nodes.len() as u64;
                }
                if let Node { shape: Shape::Piece(index), matters: true, .. } = self.nodes[at] {
                    has_worked |= self.pieces[index].work(tools)?;
                }
            }
            tools.budget.spend(10 * self.nodes.len())?;
        }
        Ok(())
    }

    /// Brings every node up to date, and returns the bounds of the whole.
    pub fn evaluate(&mut self) -> Bounds {
        for at in (0..self.nodes.len()).rev() {
            let children = self.nodes[self.nodes[at].children()].iter().map(|child| child.bounds);
            let combined = |least, combine: fn(usize, usize) -> usize| {
                children.fold(Bounds { lower: least, upper: least }, |all, one| Bounds {
                    lower: combine(all.lower, one.lower),
                    upper: combine(all.upper, one.upper),
                })
            };
            self.nodes[at].bounds = match self.nodes[at].shape {
                Shape::Piece(index) => self.pieces[index].bounds(),
                Shape::Union(_) => combined(1, usize::max),
                Shape::Vertex | Shape::Join(_) => combined(0, |all, one| all + one),
            };
        }
        self.nodes[0].matters = true;
        for at in 0..self.nodes.len() {
            let Node { matters, bounds, .. } = self.nodes[at];
            let floor = if matches!(self.nodes[at].shape, Shape::Union(_)) { bounds.lower } else { 0 };
            let children = self.nodes[at].children();
            for child in &mut self.nodes[children] {
                child.matters = matters && child.bounds.upper > floor.max(child.bounds.lower);
            }
        }
        self.nodes[0].bounds
    }

    /// The evidence for the lower bound as last evaluated. It is taken out of the pieces.
    pub fn evidence(&mut self, name: impl Fn(u32) -> u32) -> Result<Evidence> {
        let name = |place: usize| name(self.vertices[place]) as usize;
        let (mut sides, mut wanted) = (Vec::new(), collect([0])?);
        while let Some(at) = wanted.pop() {
            let (node, children) = (&self.nodes[at], self.nodes[at].children());
            match node.shape {
                Shape::Vertex => {}
                Shape::Piece(index) => {
                    let evidence = self.pieces[index].take_evidence();
                    sides.try_push(evidence.renamed(|vertex| name(node.places.start + vertex)))?;
                }
                Shape::Join(_) => wanted.try_extend(children)?,
                Shape::Union(_) if node.bounds.lower == 1 => {
                    let pair = [node.places.start, node.places.end - 1];
                    sides.try_push(Evidence::pairs(collect(pair.map(name))?, 1))?;
                }
                Shape::Union(_) => {
                    wanted.try_extend(children.max_by_key(|&at| self.nodes[at].bounds.lower))?
                }
            }
        }
        Evidence::join(sides)
    }

    /// The intervals of `count` boxes, as last evaluated. Each vertex gives its box to its `twins`.
    ///
    /// A node's coordinates are its places. Components share dimensions and stand side by side in the
    /// first of them. The sides of a join get dimensions of their own, and fill those of the others.
    pub fn sides<I: Iterator<Item = u32>>(
        &self,
        count: usize,
        twins: impl Fn(u32) -> I,
    ) -> Result<Vec<Side>> {
        let len = self.nodes[0].bounds.upper.checked_mul(count).ok_or(Error::OutOfMemory)?;
        let mut sides = filled(len, (0, self.vertices.len().saturating_sub(1) as u32))?;
        let mut set = |dimension: usize, place: usize, side: Side| {
            twins(self.vertices[place]).for_each(|twin| sides[dimension * count + twin as usize] = side);
        };
        let mut first_dimensions = filled(self.nodes.len(), 0)?;
        for (at, node) in self.nodes.iter().enumerate() {
            let mut dimension = first_dimensions[at];
            for child in node.children() {
                first_dimensions[child] = dimension;
                let Node { places, bounds, .. } = &self.nodes[child];
                let span = (places.start as u32, places.end as u32 - 1);
                match node.shape {
                    Shape::Union(_) => places.clone().for_each(|place| set(dimension, place, span)),
                    _ => dimension += bounds.upper,
                }
            }
            let Shape::Piece(index) = node.shape else { continue };
            let offset = node.places.start as u32;
            for (dimension, order) in (dimension..).zip(self.pieces[index].orders()) {
                for (place, &(low, high)) in node.places.clone().zip(order.sides()) {
                    set(dimension, place, (offset + low, offset + high));
                }
            }
        }
        Ok(sides)
    }
}
