//! What every technique is given, and what it gives back.

use super::budget::Step;
use super::order::{Order, Tools};
use crate::data::evidence::Evidence;
use crate::data::task::Task;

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
}

pub enum Finding {
    Nothing,
    /// An answer. It counts only if it has fewer orders than the best.
    Orders(Vec<Order>),
    /// It counts only if its bound is higher than the best.
    Evidence(Evidence),
}

pub trait Technique: Send {
    fn name(&self) -> &'static str;

    /// Its claim on its side's time, as things stand. 0 means that it has nothing to try.
    fn share(&self, view: &View) -> u64;

    fn turn(&mut self, view: &View, tools: &mut Tools) -> Step<Finding>;
}
