//! What boxes must do: some pairs must meet, some must be apart, and any others are free.

use super::adjacency::Adjacency;
use super::ring::Ring;
use crate::support::bit_matrix::BitMatrix;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;
use std::ops::Range;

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
    /// A point for each element of a partial order, whose coordinates are its places in linear orders. One
    /// element is below another exactly when it comes first in all of them: the order dimension.
    Order,
}

/// All that a proof, a verifier or a search may assume of a question. A new one must answer each of these.
#[derive(Clone, Copy)]
pub struct Shapes {
    /// A pair can be separated only in the direction in which it is written, so the rules for boxes do not apply.
    pub is_one_way: bool,
    /// All intervals have one length, so none lies within another.
    pub has_one_length: bool,
    /// Only pairs with one vertex below this must be apart, and the vertices from it on are points.
    pub consumers: Option<usize>,
}

impl Question {
    #[inline]
    pub(crate) fn shapes(self) -> Shapes {
        match self {
            Question::Boxes => Shapes { is_one_way: false, has_one_length: false, consumers: None },
            Question::Cubes => Shapes { is_one_way: false, has_one_length: true, consumers: None },
            Question::Web { consumers } => {
                Shapes { is_one_way: false, has_one_length: false, consumers: Some(consumers) }
            }
            Question::Order => Shapes { is_one_way: true, has_one_length: false, consumers: None },
        }
    }

    /// Its name in JSON: `boxes`, `cubes`, `web` or `order`.
    pub fn name(self) -> &'static str {
        match self {
            Question::Boxes => "boxes",
            Question::Cubes => "cubes",
            Question::Web { .. } => "web",
            Question::Order => "order",
        }
    }
}

/// All that a proof may ask about its input.
pub trait Demands {
    fn vertex_count(&self) -> usize;
    fn question(&self) -> Question;
    /// A vertex meets itself. In a partial order, a meets b if a is at most b.
    fn must_meet(&self, a: u32, b: u32) -> bool;

    /// The input's own arcs, if it is a model. They allow quicker checks.
    fn arcs(&self) -> Option<&Ring> {
        None
    }

    /// In a partial order: whether some linear order must put a before b.
    fn must_part(&self, a: u32, b: u32) -> bool {
        let is_across = |consumers| ((a as usize) < consumers) != ((b as usize) < consumers);
        self.question().shapes().consumers.is_none_or(is_across) && !self.must_meet(b, a)
    }
}

/// Which of the pairs that must meet are in a task's lists.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// All of them.
    Listed,
    /// A web's links. Consumers that share a resource meet too.
    Diets,
    /// Those across two cliques, the first of which has `split` vertices. Each dimension puts vertices of
    /// the first before vertices of the second, and never the other way.
    Cliques { split: usize },
}

/// What a search may assume of a task, as follows from its question and its form.
#[derive(Clone, Copy)]
pub struct Capabilities {
    /// Intervals may have any lengths, so one can lie within another. Critical pairs, closures and passes
    /// rest on that. Otherwise all have one length.
    pub nests: bool,
    /// Every pair that is not listed must be apart, so the obstructions of graphs apply.
    pub binds_all: bool,
    /// Folds, planar drawings and the orders of trees are answers.
    pub has_constructions: bool,
    /// Only pairs with one vertex below this must be apart.
    pub split: Option<usize>,
}

pub struct Task {
    pub graph: Adjacency,
    pub question: Question,
    pub form: Form,
}

impl Task {
    pub fn listed(graph: Adjacency, question: Question) -> Task {
        Task { graph, question, form: Form::Listed }
    }

    pub fn of_web(links: Adjacency, consumers: usize) -> Task {
        Task { graph: links, question: Question::Web { consumers }, form: Form::Diets }
    }

    #[inline]
    pub fn can(&self) -> Capabilities {
        let shapes = self.question.shapes();
        let split = match self.form {
            Form::Cliques { split } => Some(split),
            Form::Listed | Form::Diets => shapes.consumers,
        };
        let nests = !shapes.has_one_length;
        let binds_all = split.is_none();
        Capabilities { nests, binds_all, has_constructions: nests && binds_all, split }
    }

    /// The vertices below the split, and the others. With no split, all are among the others.
    pub fn halves(&self) -> [Range<u32>; 2] {
        let split = self.can().split.unwrap_or(0) as u32;
        [0..split, split..self.vertex_count() as u32]
    }

    /// The pairs that must be apart, for each edge or link. A web must list only its links.
    pub fn pairs_per_edge(&self) -> f64 {
        let [firsts, seconds] = self.halves().map(|half| half.len() as f64);
        let ordered_pairs = if self.can().split.is_some() { 2.0 * firsts } else { seconds - 1.0 } * seconds;
        ordered_pairs / self.graph.entry_count().max(1) as f64 - 1.0
    }

    /// The ends of its listed edges and, for diets, at least those of the pairs of consumers that share a resource.
    pub fn meeting_ends(&self) -> usize {
        if self.form != Form::Diets {
            return self.graph.entry_count();
        }
        let [consumers, resources] = self.halves();
        let shared = resources.map(|resource| (self.graph.degree(resource) as u64).pow(2)).sum::<u64>();
        let overlaps = shared.min((consumers.len() as u64).pow(2));
        usize::try_from(overlaps).unwrap_or(usize::MAX).saturating_add(self.graph.entry_count())
    }

    /// The task on these vertices, which must rise, renumbered by their place in that list. Consumers still
    /// meet if they share a resource that is left out, so such pairs are listed.
    pub fn part(&self, rising: &[u32]) -> Result<Task> {
        let part = self.induced(rising)?;
        let places = self.places(rising)?;
        if self.form != Form::Diets {
            return Ok(part);
        }
        let consumers = part.halves()[0].end;
        let eaters =
            |resource| self.graph.neighbours(resource).iter().filter_map(|&eater| places[eater as usize]);
        let mut kept = Adjacency::with_capacity(self.vertex_count(), 0)?;
        for vertex in self.graph.vertices() {
            eaters(vertex).take_while(|&eater| eater < consumers).try_for_each(|eater| kept.push(eater))?;
            kept.end_row()?;
        }
        let mut graph = Adjacency::with_capacity(rising.len(), part.graph.entry_count())?;
        let mut met_by = filled(consumers as usize, u32::MAX)?;
        let mut rivals = Vec::new();
        for (place, &vertex) in (0..).zip(rising) {
            rivals.clear();
            if place < consumers {
                for &resource in self.graph.neighbours(vertex).iter() {
                    let is_new =
                        |&other: &u32| std::mem::replace(&mut met_by[other as usize], place) != place;
                    rivals.try_extend(kept.neighbours(resource).iter().copied().filter(is_new))?;
                    if rivals.len() == consumers as usize {
                        break;
                    }
                }
            }
            rivals.sort_unstable();
            let others = rivals.iter().filter(|&&other| other != place);
            others.chain(part.graph.neighbours(place)).try_for_each(|&other| graph.push(other))?;
            graph.end_row()?;
        }
        Ok(Task::listed(graph, part.question))
    }

    /// The same in the form of this task. For diets that is a smaller web, which forgets the other resources.
    pub fn induced(&self, rising: &[u32]) -> Result<Task> {
        let places = self.places(rising)?;
        self.numbered_part(rising, |vertex| places[vertex as usize])
    }

    /// The same at no cost for the vertices left out. `place` gives a vertex's place in `rising`, if it has one.
    pub fn numbered_part(&self, rising: &[u32], place: impl Fn(u32) -> Option<u32>) -> Result<Task> {
        let below = |split| rising.partition_point(|&vertex| (vertex as usize) < split);
        let question = match self.question {
            Question::Web { consumers } => Question::Web { consumers: below(consumers) },
            other => other,
        };
        let form = match self.form {
            Form::Cliques { split } => Form::Cliques { split: below(split) },
            other => other,
        };
        Ok(Task { graph: self.graph.part(rising, place)?, question, form })
    }

    fn places(&self, rising: &[u32]) -> Result<Vec<Option<u32>>> {
        let mut places = filled(self.vertex_count(), None)?;
        (0..).zip(rising).for_each(|(place, &vertex)| places[vertex as usize] = Some(place));
        Ok(places)
    }

    /// A copy that lists as little as it can: for a web, only the links.
    pub fn leanest(&self) -> Result<Task> {
        match self.question {
            Question::Web { consumers } => Ok(Task::of_web(self.graph.across(consumers)?, consumers)),
            _ => self.induced(&collect(self.graph.vertices())?),
        }
    }

    /// A row of bits for each vertex: those that it must meet, itself included.
    pub fn closed_rows(&self, monitor: &Monitor) -> Result<BitMatrix> {
        let mut rows = self.graph.closed_rows(monitor)?;
        let [firsts, seconds] = self.halves();
        match self.form {
            Form::Listed => {}
            Form::Diets => {
                for consumer in firsts {
                    self.graph
                        .neighbours(consumer)
                        .iter()
                        .for_each(|&resource| rows.add_row(consumer, resource));
                    monitor.work(self.graph.degree(consumer) * rows.row_words())?;
                }
            }
            Form::Cliques { .. } => {
                [firsts, seconds].into_iter().for_each(|clique| rows.fill(clique.clone(), clique))
            }
        }
        Ok(rows)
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
        let [few, many] = if self.graph.degree(a) <= self.graph.degree(b) { [a, b] } else { [b, a] };
        let is_implied = || match (self.form, self.question) {
            (Form::Cliques { split }, _) => ((a as usize) < split) == ((b as usize) < split),
            (Form::Diets, Question::Web { consumers }) if (a.max(b) as usize) < consumers => {
                self.graph.neighbours(few).iter().any(|&resource| self.graph.find(many, resource).is_some())
            }
            _ => false,
        };
        a == b || is_implied() || self.graph.find(few, many).is_some()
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

    fn arcs(&self) -> Option<&Ring> {
        Some(self)
    }
}
