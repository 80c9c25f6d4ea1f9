//! What every technique is given, and what it gives back.

use super::budget::OrHalt;
use crate::data::evidence::Evidence;
use crate::data::task::Task;
use crate::search::local::Tools;
use crate::search::order::Order;

/// A piece whose bounds have not met.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub task: &'a Task,
    /// The best answer.
    pub orders: &'a [Order],
    /// The best evidence.
    pub evidence: &'a Evidence,
    /// The fewest dimensions that are still of interest: the evidence's bound, or that of another component.
    pub lower: usize,
    /// A turn should end after about this many steps.
    pub slice: u64,
    /// The techniques that are switched off.
    pub without: &'a [&'a str],
}

#[allow(clippy::large_enum_variant, reason = "a box would abort if memory ran out")]
pub enum Finding {
    Nothing,
    /// An answer. It counts only if it has fewer orders than the best.
    Orders(Vec<Order>),
    /// It counts only if its bound is higher than the best.
    Evidence(Evidence),
}

/// The techniques for one bound.
pub trait Techniques: Default + Send {
    fn all(&mut self) -> impl AsMut<[&mut dyn Technique]>;
}

pub trait Technique: Send {
    fn name(&self) -> &'static str;

    /// Its claim on its side's time, as things stand. 0 means that it has nothing to try.
    fn share(&self, view: &View) -> u64;

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding>;
}
