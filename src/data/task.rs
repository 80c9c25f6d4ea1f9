//! What boxes must do: some pairs must meet, some must be apart, and any others are free.

use super::adjacency::Adjacency;
use super::ring::Ring;
use crate::support::error::{Result, check_room};
use crate::support::memory::{Grow, filled};
use crate::support::progress::Monitor;

/// The most pairs of consumers that may share a resource.
const MOST_OVERLAPS: usize = 1 << 27;

/// What a result's shapes are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Question {
    /// Boxes that meet exactly when their vertices are adjacent: the boxicity.
    Boxes,
    /// The same with cubes of one size: the cubicity.
    Cubes,
    /// A box for each consumer that holds exactly the points of its resources.
    Web {
        /// The vertices below this are the consumers, and the rest are the resources.
        consumers: usize,
    },
}

/// All that a proof may ask about its input.
pub trait Demands {
    fn vertex_count(&self) -> usize;
    fn question(&self) -> Question;
    /// A vertex meets itself.
    fn must_meet(&self, a: u32, b: u32) -> bool;

    fn must_part(&self, a: u32, b: u32) -> bool {
        self.question().binds(a, b) && !self.must_meet(a, b)
    }
}

/// What a search may assume of a question. A new question must answer each of these.
#[derive(Clone, Copy)]
pub struct Capabilities {
    /// Intervals may have any lengths, so one can lie within another. Critical pairs, closures and passes
    /// rest on that. Otherwise all have one length.
    pub nests: bool,
    /// Every pair that need not meet must be apart, so the obstructions of graphs apply.
    pub binds_all: bool,
    /// Folds, planar drawings and the orders of trees are answers.
    pub has_constructions: bool,
}

impl Question {
    #[inline]
    pub(crate) fn capabilities(self) -> Capabilities {
        match self {
            Question::Boxes => Capabilities { nests: true, binds_all: true, has_constructions: true },
            Question::Cubes => Capabilities { nests: false, binds_all: true, has_constructions: false },
            Question::Web { .. } => Capabilities { nests: true, binds_all: false, has_constructions: false },
        }
    }

    /// Whether a pair that need not meet must be apart.
    #[inline]
    pub(crate) fn binds(self, a: u32, b: u32) -> bool {
        match self {
            Question::Web { consumers } => ((a as usize) < consumers) != ((b as usize) < consumers),
            Question::Boxes | Question::Cubes => true,
        }
    }
}

pub struct Task {
    /// The pairs that must meet.
    pub graph: Adjacency,
    pub question: Question,
}

impl Task {
    #[inline]
    pub fn can(&self) -> Capabilities {
        self.question.capabilities()
    }

    /// A consumer must meet its resources, and so also each consumer with which it shares one.
    pub fn of_web(links: &Adjacency, consumers: usize, monitor: &Monitor) -> Result<Task> {
        let what = "pairs of consumers that share a resource";
        for eaters in links.vertices().skip(consumers).map(|resource| links.degree(resource)) {
            check_room(what, 0, eaters.saturating_mul(eaters) / 2, MOST_OVERLAPS)?;
        }
        let mut graph = Adjacency::with_capacity(links.vertex_count(), links.entry_count())?;
        let (mut met_by, mut rivals) = (filled(consumers, u32::MAX)?, Vec::new());
        for vertex in links.vertices() {
            rivals.clear();
            for &resource in links.neighbours(vertex).iter().filter(|_| (vertex as usize) < consumers) {
                let is_new = |&other: &u32| std::mem::replace(&mut met_by[other as usize], vertex) != vertex;
                rivals.try_extend(links.neighbours(resource).iter().copied().filter(is_new))?;
                monitor.work(links.degree(resource))?;
            }
            rivals.sort_unstable();
            let others = rivals.iter().filter(|&&other| other != vertex);
            others.chain(links.neighbours(vertex)).try_for_each(|&other| graph.push(other))?;
            graph.end_row()?;
            check_room(what, 0, graph.entry_count().saturating_sub(links.entry_count()) / 2, MOST_OVERLAPS)?;
        }
        Ok(Task { graph, question: Question::Web { consumers } })
    }

    /// The task on these vertices, which must rise, renumbered by their place in that list.
    pub fn part(&self, rising: &[u32]) -> Result<Task> {
        let question = match self.question {
            Question::Web { consumers } => {
                Question::Web { consumers: rising.partition_point(|&vertex| (vertex as usize) < consumers) }
            }
            other => other,
        };
        let mut places = filled(self.vertex_count(), u32::MAX)?;
        (0..).zip(rising).for_each(|(place, &vertex)| places[vertex as usize] = place);
        let place = |vertex: u32| Some(places[vertex as usize]).filter(|&place| place != u32::MAX);
        Ok(Task { graph: self.graph.part(rising, place)?, question })
    }
}

impl Demands for Task {
    fn vertex_count(&self) -> usize {
        self.graph.vertex_count()
    }

    fn question(&self) -> Question {
        self.question
    }

    fn must_meet(&self, a: u32, b: u32) -> bool {
        a == b || self.graph.find(a, b).is_some()
    }
}

impl Demands for Ring {
    fn vertex_count(&self) -> usize {
        self.spans().len()
    }

    fn question(&self) -> Question {
        Question::Boxes
    }

    fn must_meet(&self, a: u32, b: u32) -> bool {
        self.spans()[a as usize].meets(self.spans()[b as usize])
    }
}
