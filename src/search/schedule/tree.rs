//! A task as components and joins of pieces, and how their bounds combine.

use super::piece::Piece;
use crate::data::adjacency::Adjacency;
use crate::data::representation::Bounds;
use crate::data::task::{Capabilities, Demands, Form, Task};
use crate::search::reduce::cliques::{TwoCliques, two_cliques};
use crate::search::reduce::split::Splitter;
use crate::search::tuning::schedule::LEAST_UNLISTED;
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
    /// A part of a join of cubes has one more vertex, its last, which stands for all the others of these places.
    /// Other nodes have none. An `Option` would leave bytes unset, whose discarded reads Valgrind reports to users.
    pub apex: Range<usize>,
    pub bounds: Bounds,
    /// Whether closing its bounds could tighten those of the whole.
    pub(super) matters: bool,
    /// Fewer dimensions than this would gain nothing.
    pub(super) floor: usize,
}

impl Node {
    fn new(places: Range<usize>, apex: Range<usize>) -> Node {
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

    pub fn has_apex(&self) -> bool {
        !self.apex.is_empty()
    }

    /// Where a vertex of its piece stands in the tree's list.
    pub fn place(&self, vertex: usize) -> usize {
        let is_apex = self.has_apex() && vertex == self.places.len();
        if is_apex && self.apex.start < self.places.start {
            self.apex.start
        } else {
            self.places.start + vertex
        }
    }
}

/// A node comes before its children, so that every walk is a loop and needs no stack.
pub struct Tree {
    pub nodes: Vec<Node>,
    pub vertices: Vec<u32>,
    pub pieces: Vec<Piece>,
    /// Those of the whole task.
    pub can: Capabilities,
    /// Fewer dimensions than this would gain nothing.
    pub(super) floor: usize,
}

impl Tree {
    fn root(task: &Task) -> Result<Tree> {
        let nodes = collect([Node::new(0..task.vertex_count(), 0..0)])?;
        Ok(Tree {
            nodes,
            vertices: collect(task.graph.vertices())?,
            pieces: Vec::new(),
            can: task.can(),
            floor: 0,
        })
    }

    /// A task as one piece.
    pub fn whole(task: Task, monitor: &Monitor) -> Result<Tree> {
        let mut tree = Tree::root(&task)?;
        tree.add_piece(0, task, false, monitor)?;
        Ok(tree)
    }

    /// `task` has no twins, and so neither has any piece.
    pub fn new(task: Task, may_have_arcs: bool, monitor: &Monitor) -> Result<Tree> {
        let count = task.vertex_count();
        let mut tree = Tree::root(&task)?;
        tree.split(&task, monitor)?;
        if tree.nodes.len() == 1 && count > 1 {
            // Setting twins aside does not change whether the whole graph has arcs.
            tree.add_piece(0, task, may_have_arcs, monitor)?;
            return Ok(tree);
        }
        let mut numbers = filled(count, None)?;
        for at in 0..tree.nodes.len() {
            let node = &tree.nodes[at];
            if !node.children().is_empty() || node.places.len() < 2 {
                continue;
            }
            let members = &tree.vertices[node.places.clone()];
            (0..).zip(members).for_each(|(number, &vertex)| numbers[vertex as usize] = Some(number));
            let mut part = task.numbered_part(members, |vertex| numbers[vertex as usize])?;
            members.iter().for_each(|&vertex| numbers[vertex as usize] = None);
            if node.has_apex() {
                part.graph = with_apex(&part.graph)?;
            }
            monitor.work(1 + part.graph.entry_count())?;
            tree.add_piece(at, part, true, monitor)?;
        }
        Ok(tree)
    }

    /// A large graph that is two cliques keeps only the edges across them.
    fn add_piece(&mut self, at: usize, task: Task, may_have_arcs: bool, monitor: &Monitor) -> Result<()> {
        let mut piece = Piece::new(task, may_have_arcs, monitor)?;
        let is_plain = piece.axes.is_empty() && piece.task.can().has_constructions;
        let cliques = (is_plain && piece.task.vertex_count() >= LEAST_UNLISTED)
            .then(|| two_cliques(&piece.task.graph, monitor));
        if let Some(TwoCliques { names, split, across }) = cliques.transpose()?.flatten() {
            let members = &mut self.vertices[self.nodes[at].places.clone()];
            members.copy_from_slice(&collect(names.iter().map(|&name| members[name as usize]))?);
            piece.task = Task { graph: across, form: Form::Cliques { split }, ..piece.task };
        }
        self.nodes[at].shape = Shape::Piece(self.pieces.len());
        self.pieces.try_push(piece)
    }

    /// The places of two vertices that must be apart, in different components of a union. Of a web's, the first
    /// is a consumer and the second a resource.
    pub fn apart_pair(&self, union: &Node) -> [usize; 2] {
        let [first, last] =
            [union.children().start, union.children().end - 1].map(|child| &self.nodes[child].places);
        let is_below = |place: usize| self.can.split.map(|split| (self.vertices[place] as usize) < split);
        match is_below(first.start) == Some(false) || is_below(last.end - 1) == Some(true) {
            true => [last.start, first.end - 1],
            false => [first.start, last.end - 1],
        }
    }

    fn split(&mut self, task: &Task, monitor: &Monitor) -> Result<()> {
        let mut splitter = Splitter::new(&task.graph)?;
        let mut at = 0;
        while let Some(Node { places, apex, .. }) = self.nodes.get(at) {
            let places = places.clone();
            let first_child = self.nodes.len();
            let can_split = places.len() > 1 && apex.is_empty();
            let ways: &[bool] = match (can_split, self.can.binds_all) {
                (false, _) => &[],
                (true, false) => &[false],
                (true, true) => &[false, true],
            };
            for &is_join in ways {
                let sizes = splitter.split(&mut self.vertices[places.clone()], is_join, monitor)?;
                if sizes.len() > 1 {
                    let apex = if is_join && !task.can().nests { places.clone() } else { 0..0 };
                    let mut start = places.start;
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

    /// The piece of this node, if closing its bounds could tighten those of the whole.
    pub(super) fn open_piece(&self, at: usize) -> Option<usize> {
        let node = &self.nodes[at];
        match node.shape {
            Shape::Piece(index) if node.matters && self.pieces[index].is_open(node.floor) => Some(index),
            _ => None,
        }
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
        self.nodes[0].matters = true;
        self.nodes[0].floor = known.lower.max(self.floor);
        for at in 0..self.nodes.len() {
            let Node { matters, bounds, floor, .. } = self.nodes[at];
            let is_union = matches!(self.nodes[at].shape, Shape::Union(_));
            let children = self.nodes[at].children();
            for child in &mut self.nodes[children] {
                // The other parts of a join cannot make up more of its floor than they have dimensions.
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
