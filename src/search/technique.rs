//! What every technique is given, and what it gives back.

use super::budget::OrHalt;
use crate::data::evidence::Evidence;
use crate::data::options::Trial;
use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::local::Tools;

/// A piece whose bounds have not met.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub task: &'a Task,
    /// The best answer.
    pub axes: &'a [Axis],
    /// The best evidence.
    pub evidence: &'a Evidence,
    /// The fewest dimensions that are still of interest: the evidence's bound, or that of another component.
    pub lower: usize,
    /// A turn should end after about this many steps.
    pub slice: u64,
    /// A copy gets less memory.
    pub is_copy: bool,
    pub trial: Trial<'a>,
}

impl View<'_> {
    /// Roughly what it takes to list the open pairs, and to move each vertex once.
    pub fn round_steps(&self) -> u64 {
        let graph = &self.task.graph;
        graph.entry_count() as u64 * self.axes.len() as u64 + (graph.vertex_count() as u64).pow(2) / 8
    }
}

#[allow(clippy::large_enum_variant, reason = "a box would abort if memory ran out")]
pub enum Finding {
    Nothing,
    /// An answer. It counts only if it has fewer axes than the best.
    Axes(Vec<Axis>),
    /// It counts only if its bound is higher than the best.
    Evidence(Evidence),
}

/// The techniques for one bound.
pub trait Techniques: Default + Send {
    fn all(&mut self) -> impl AsMut<[&mut dyn Technique]>;
}

pub trait Technique: Send {
    fn name(&self) -> &'static str;

    /// Its claim on its portfolio's time, as things stand. 0 means that it has nothing to try.
    fn share(&self, view: &View) -> u64;

    /// A guess at the steps of its next turn, which it is charged beforehand, since a turn on a large piece is long.
    fn guess(&self, view: &View) -> u64 {
        view.round_steps()
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding>;
}
