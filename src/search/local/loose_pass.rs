//! A pass that may break edges, at a price. No move drags another vertex along, so each costs only the vertex's own
//! edges and pairs, and an edge that is in the way pulls on both of its ends.

use super::pass::Pass;
use super::scores::Odds;
use crate::data::task::{Demands, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::tuning::loose::*;
use crate::support::meetings::Extent;
use crate::support::memory::Grow;
use std::ops::Range;

/// What one move shifts.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Low,
    High,
    /// Both, for a web's resource.
    Point,
}

/// The terms of one pass.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    /// What a broken edge loses.
    pub price: i32,
    pub odds: &'a Odds,
    /// Hot moves go anywhere, roughly. Cold ones are exact, and mostly short.
    pub is_hot: bool,
}

impl Pass {
    /// Each end in turn takes a slot by its odds. The task must be a listed graph, or a web's links.
    pub fn move_ends(
        &mut self,
        task: &Task,
        extents: &mut [Extent],
        terms: Terms,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<()> {
        let slots = SLOTS_PER_VERTEX * task.vertex_count() as u32;
        let first_resource = task.can().split.unwrap_or(task.vertex_count());
        let grain = if terms.is_hot { (slots / HOT_CELLS).max(1).ilog2() } else { 0 };
        let cell = |offset: u32| (offset + (1 << grain) / 2) >> grain;
        self.scores.reserve(slots as usize + 2)?;
        self.passed.try_lengthen(2 * task.vertex_count(), (0, 0))?;
        for vertex in task.graph.vertices() {
            let ends: &[End] =
                if (vertex as usize) < first_resource { &[End::Low, End::High] } else { &[End::Point] };
            for &end in ends {
                let (low, high) = extents[vertex as usize];
                let (now, room) = match end {
                    End::Low => (low, 0..high + 1),
                    End::High => (high, low..slots),
                    End::Point => (low, 0..slots),
                };
                let is_long = terms.is_hot || rng.below(MOVES_PER_LONG_MOVE) == 0;
                let reach = if is_long { slots } else { slots / SHORT_MOVE_DIVISOR };
                let window = now.saturating_sub(reach).max(room.start)..(now + reach + 1).min(room.end);
                let steps = self.sift(task, extents, (vertex, end), &window, terms.price);
                let width = window.end - window.start;
                self.passed[..steps]
                    .iter()
                    .for_each(|&(offset, rise)| self.scores.step_if(true, cell(offset), rise));
                let (from, to) = self.scores.take_any(cell(width - 1) + 1, terms.odds, rng);
                let from = (from << grain).min(width - 1);
                let to = (to << grain).min(width);
                let slot = window.start + from + rng.below((to - from) as usize) as u32;
                extents[vertex as usize] = match end {
                    End::Low => (slot, high),
                    End::High => (low, slot),
                    End::Point => (slot, slot),
                };
                let stakes = self.partners(vertex).count() + task.graph.degree(vertex);
                budget.spend(140 + stakes + if terms.is_hot { 2 } else { 8 } * steps)?;
            }
        }
        Ok(())
    }

    /// Lists where in the window the score of an end steps, and by how much. Returns how many steps there are.
    fn sift(
        &mut self,
        task: &Task,
        extents: &[Extent],
        (vertex, end): (u32, End),
        window: &Range<u32>,
        price: i32,
    ) -> usize {
        let pairs =
            &self.partners[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize];
        let neighbours = task.graph.neighbours(vertex);
        let passed = &mut self.passed[..];
        let mut count = 0;
        // Without a branch, since the condition is close to random.
        let mut note = |slot: u32, rise: i32| {
            passed[count] = (slot.wrapping_sub(window.start), rise);
            count += usize::from((window.start < slot) & (slot < window.end));
        };
        if end != End::High {
            let past = |other: u32| extents[other as usize].1 + 1;
            pairs.iter().for_each(|&(other, weight)| note(past(other), weight));
            neighbours.iter().for_each(|&other| note(past(other), -price));
        }
        if end != End::Low {
            let reached = |other: u32| extents[other as usize].0;
            pairs.iter().for_each(|&(other, weight)| note(reached(other), -weight));
            neighbours.iter().for_each(|&other| note(reached(other), price));
        }
        count
    }
}
