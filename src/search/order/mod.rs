//! One dimension, as an order of the vertices.

mod closure;

pub use closure::{Closure, cheapest};

use crate::data::adjacency::Adjacency;
use crate::data::task::Task;
use crate::support::error::Result;
use crate::support::meetings::Side;
use crate::support::memory::{collect, copied, filled, try_collect};

/// Each vertex's interval runs from its own place to the last place of its closed neighbourhood. So
/// any order keeps every edge, and only the non-edges need care. For cubes it also runs as far as any earlier one.
pub struct Order {
    sides: Vec<Side>,
}

impl Order {
    /// The vertices by rising key. If the keys are the low ends of intervals that keep every edge, the
    /// order separates all that those do.
    pub fn by_key(task: &Task, mut key: impl FnMut(u32) -> u32) -> Result<Order> {
        let mut keyed =
            collect(task.graph.vertices().map(|vertex| u64::from(key(vertex)) << 32 | u64::from(vertex)))?;
        keyed.sort_unstable();
        Order::new(task, &collect(keyed.iter().map(|&entry| entry as u32))?)
    }

    pub fn new(task: &Task, sequence: &[u32]) -> Result<Order> {
        let mut order = Order { sides: filled(sequence.len(), (0, 0))? };
        order.arrange(task, sequence);
        Ok(order)
    }

    /// For boxes: `first` and its neighbours come first, and `last` last. Ends that separate neither of the two
    /// are left as long as they can be, so this takes O(n).
    pub fn between(graph: &Adjacency, first: u32, last: u32) -> Result<Order> {
        const UNSET: u32 = u32::MAX;
        let end = graph.vertex_count() as u32 - 1;
        let mut sides = filled(graph.vertex_count(), (UNSET, end - 1))?;
        graph.closed(last).for_each(|near| sides[near as usize].1 = end);
        (0..).zip(graph.closed(first)).for_each(|(place, near)| sides[near as usize].0 = place);
        let reach = graph.degree(first) as u32;
        (sides[first as usize].1, sides[last as usize].0) = (reach, end);
        (reach + 1..)
            .zip(sides.iter_mut().filter(|side| side.0 == UNSET))
            .for_each(|(place, side)| side.0 = place);
        Ok(Order { sides })
    }

    pub fn try_clone(&self) -> Result<Order> {
        Ok(Order { sides: copied(&self.sides)? })
    }

    /// Works from the back, so that on a dense graph a few vertices settle every high end. Returns the
    /// list entries that it read.
    pub fn arrange(&mut self, task: &Task, sequence: &[u32]) -> usize {
        const UNSET: u32 = u32::MAX;
        let graph = &task.graph;
        (0..).zip(sequence).for_each(|(place, &vertex)| self.sides[vertex as usize] = (place, UNSET));
        let (mut unset, mut read) = (sequence.len(), 0);
        for (place, vertex) in sequence.iter().enumerate().rev() {
            let mut reach = |other: &u32| {
                let high = &mut self.sides[*other as usize].1;
                unset -= usize::from(*high == UNSET);
                *high = if *high == UNSET { place as u32 } else { *high };
            };
            reach(vertex);
            graph.neighbours(*vertex).iter().for_each(reach);
            read += graph.degree(*vertex);
            if unset == 0 {
                break;
            }
        }
        if !task.can().nests {
            let mut high = 0;
            for &vertex in sequence {
                high = self.sides[vertex as usize].1.max(high);
                self.sides[vertex as usize].1 = high;
            }
        }
        read
    }

    pub fn sides(&self) -> &[Side] {
        &self.sides
    }

    #[inline]
    pub fn separates(&self, pair: [u32; 2]) -> bool {
        self.separates_by(pair, 0)
    }

    /// Whether at least `margin` places lie between the two intervals.
    #[inline]
    pub fn separates_by(&self, [first, second]: [u32; 2], margin: usize) -> bool {
        let (a, b) = (self.sides[first as usize], self.sides[second as usize]);
        (a.1 + (margin as u32) < b.0) | (b.1 + (margin as u32) < a.0)
    }

    /// The pairs that it does not separate, edges included.
    pub fn overlaps(&self) -> u64 {
        self.sides.iter().map(|&(low, high)| u64::from(high - low)).sum()
    }
}

pub fn copies(orders: &[Order]) -> Result<Vec<Order>> {
    try_collect(orders.iter().map(Order::try_clone))
}
