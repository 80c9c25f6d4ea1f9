//! A task as components and joins of pieces, and how their bounds combine.

use super::piece::Piece;
use crate::data::adjacency::Adjacency;
use crate::data::representation::Bounds;
use crate::data::task::{Demands, Task};
use crate::search::reduce::split::Splitter;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;
use std::ops::Range;

pub enum Shape {
    Vertex,
    /// An index into the tree's pieces.
    Piece(usize),
    /// The nodes of the components.
    Union(Range<usize>),
    /// The nodes of the complement's components.
    Join(Range<usize>),
}

pub struct Node {
    pub shape: Shape,
    /// Where its vertices stand in the tree's list.
    pub places: Range<usize>,
    /// A side of a join of cubes has one more vertex, its last, which stands for all the others of these places.
    pub apex: Option<Range<usize>>,
    pub bounds: Bounds,
    /// Whether closing its bounds could tighten those of the whole.
    pub(super) matters: bool,
    /// Fewer dimensions than this would gain nothing.
    pub(super) floor: usize,
}

impl Node {
    fn new(places: Range<usize>, apex: Option<Range<usize>>) -> Node {
        Node {
            shape: Shape::Vertex,
            places,
            apex,
            bounds: Bounds { lower: 0, upper: 0 },
            matters: false,
            floor: 0,
        }
    }

    pub fn children(&self) -> Range<usize> {
        match &self.shape {
            Shape::Union(children) | Shape::Join(children) => children.clone(),
            Shape::Vertex | Shape::Piece(_) => 0..0,
        }
    }

    /// Where a vertex of its piece stands in the tree's list.
    pub fn place(&self, vertex: usize) -> usize {
        match &self.apex {
            Some(join) if vertex == self.places.len() && join.start < self.places.start => join.start,
            _ => self.places.start + vertex,
        }
    }
}

/// A node comes before its children, so that every walk is a loop and needs no stack.
pub struct Tree {
    pub nodes: Vec<Node>,
    pub vertices: Vec<u32>,
    pub pieces: Vec<Piece>,
}

impl Tree {
    /// `task` has no twins, and so neither has any piece. A web is one piece.
    pub fn new(task: Task, may_have_arcs: bool, monitor: &Monitor) -> Result<Tree> {
        let (count, question) = (task.vertex_count(), task.question);
        let nodes = collect([Node::new(0..count, None)])?;
        let mut tree = Tree { nodes, vertices: collect(task.graph.vertices())?, pieces: Vec::new() };
        if task.can().binds_all {
            tree.split(&task, monitor)?;
        }
        if tree.nodes.len() == 1 && count > 1 {
            // Setting twins aside does not change whether the whole graph has arcs.
            tree.pieces.try_push(Piece::new(task, may_have_arcs, monitor)?)?;
            tree.nodes[0].shape = Shape::Piece(0);
            return Ok(tree);
        }
        let mut numbers = filled(count, None)?;
        for node in tree.nodes.iter_mut().filter(|node| node.children().is_empty() && node.places.len() > 1) {
            let members = &tree.vertices[node.places.clone()];
            (0..).zip(members).for_each(|(number, &vertex)| numbers[vertex as usize] = Some(number));
            let mut graph = task.graph.part(members, |vertex| numbers[vertex as usize])?;
            members.iter().for_each(|&vertex| numbers[vertex as usize] = None);
            if node.apex.is_some() {
                graph = with_apex(&graph)?;
            }
            monitor.work(1 + graph.entry_count())?;
            node.shape = Shape::Piece(tree.pieces.len());
            tree.pieces.try_push(Piece::new(Task { graph, question }, true, monitor)?)?;
        }
        Ok(tree)
    }

    fn split(&mut self, task: &Task, monitor: &Monitor) -> Result<()> {
        let (mut splitter, mut at) = (Splitter::new(&task.graph)?, 0);
        while let Some(Node { places, apex, .. }) = self.nodes.get(at) {
            let (places, first_child) = (places.clone(), self.nodes.len());
            let ways = if places.len() > 1 && apex.is_none() { &[false, true][..] } else { &[] };
            for &is_join in ways {
                let sizes = splitter.split(&mut self.vertices[places.clone()], is_join, monitor)?;
                if sizes.len() > 1 {
                    let (apex, mut start) =
                        ((is_join && !task.can().nests).then(|| places.clone()), places.start);
                    for size in sizes {
                        self.nodes.try_push(Node::new(start..start + size, apex.clone()))?;
                        start += size;
                    }
                    let children = first_child..self.nodes.len();
                    self.nodes[at].shape =
                        if is_join { Shape::Join(children) } else { Shape::Union(children) };
                    break;
                }
            }
            at += 1;
        }
        Ok(())
    }

    /// Brings every node up to date, and returns the bounds of the whole, tightened by those `known`.
    pub fn evaluate(&mut self, known: Bounds) -> Bounds {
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
        (self.nodes[0].matters, self.nodes[0].floor) = (true, known.lower);
        for at in 0..self.nodes.len() {
            let Node { matters, bounds, floor, .. } = self.nodes[at];
            let (is_union, children) =
                (matches!(self.nodes[at].shape, Shape::Union(_)), self.nodes[at].children());
            for child in &mut self.nodes[children] {
                // The other sides of a join cannot make up more of its floor than they have dimensions.
                let others = bounds.upper.saturating_sub(child.bounds.upper);
                child.floor = if is_union { floor.max(bounds.lower) } else { floor.saturating_sub(others) };
                child.matters = matters && child.bounds.upper > child.floor.max(child.bounds.lower);
            }
        }
        let Bounds { lower, upper } = self.nodes[0].bounds;
        Bounds { lower: lower.max(known.lower), upper: upper.min(known.upper) }
    }
}

fn with_apex(graph: &Adjacency) -> Result<Adjacency> {
    let count = graph.vertex_count();
    let mut larger = Adjacency::with_capacity(count + 1, graph.entry_count() + 2 * count)?;
    for vertex in graph.vertices() {
        graph.neighbours(vertex).iter().chain([&(count as u32)]).try_for_each(|&other| larger.push(other))?;
        larger.end_row()?;
    }
    graph.vertices().try_for_each(|vertex| larger.push(vertex))?;
    larger.end_row().map(|()| larger)
}
