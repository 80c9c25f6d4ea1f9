//! Colouring the critical pairs, the hardest first. Each goes where it adds the fewest bits, and opens a
//! dimension only if it fits nowhere.
//!
//! A pair that several dimensions separate by chance is passed over. The few of those that are open in the end
//! are placed then. A thorough run passes over fewer, and favours the pairs that have few places left.

use crate::data::task::Task;
use crate::search::axis::{Axis, Closure, cheapest};
use crate::search::budget::{Budget, OrHalt};
use crate::search::local::Tools;
use crate::search::reduce::critical::{Critical, hardness};
use crate::search::tuning::colouring::*;
use crate::support::bit_matrix::all_members;
use crate::support::memory::{Grow, collect, filled, try_collect};
use crate::support::older::pop_if;

pub struct Colouring {
    critical: Critical,
    closures: Vec<Closure>,
    /// The hardest last.
    waiting: Vec<(u64, [u32; 2])>,
    placed: usize,
    /// For each pair, how many dimensions and directions it has lost. Empty unless the run is thorough.
    lost: Vec<u16>,
}

impl Colouring {
    pub fn new(task: &Task, is_thorough: bool, budget: &Budget) -> OrHalt<Colouring> {
        let critical = Critical::new(task, budget)?;
        let mut waiting = Vec::new();
        for a in task.graph.vertices() {
            let earlier = all_members(critical.pairs.row(a).iter().copied()).take_while(|&b| b < a);
            waiting.try_extend(earlier.map(|b| (hardness(task, [a, b]), [a, b])))?;
            budget.spend(a as usize * (30 + critical.pairs.row_words()))?;
        }
        waiting.sort_unstable();
        let lost = filled(if is_thorough { task.graph.vertex_count().pow(2) } else { 0 }, 0)?;
        Ok(Colouring { lost, critical, closures: Vec::new(), waiting, placed: 0 })
    }

    pub fn dimension(&self) -> usize {
        self.closures.len()
    }

    /// Places some more pairs. Gives the axes once none is open.
    pub fn advance(&mut self, task: &Task, tools: &mut Tools) -> OrHalt<Option<Vec<Axis>>> {
        let budget = tools.budget;
        let count = task.graph.vertex_count();
        let axes = try_collect(self.closures.iter().map(|closure| closure.axis(task)))?;
        budget.spend(axes.len() * count * (60 + count / 32))?;
        if self.waiting.is_empty() {
            tools.open.pairs.clear();
            tools.open.list(task, (&axes, None), count * count, (tools.rng, budget))?;
            if tools.open.pairs.is_empty() {
                return Ok(Some(axes));
            }
            // A critical pair that is apart only by chance need not keep apart those that follow from it.
            let is_critical = |&[a, b]: &[u32; 2]| self.critical.pairs.get(a, b);
            if tools.open.pairs.iter().any(is_critical) {
                tools.open.pairs.retain(is_critical);
            }
            self.waiting = collect(tools.open.pairs.iter().map(|&pair| (hardness(task, pair), pair)))?;
            self.waiting.sort_unstable();
        }
        let slot = |[a, b]: [u32; 2]| a.max(b) as usize * count + a.min(b) as usize;
        let by_chance = if self.lost.is_empty() { BY_CHANCE } else { THOROUGH_BY_CHANCE };
        if !self.lost.is_empty() {
            for (rank, pair) in &mut self.waiting {
                *rank = (hardness(task, *pair) << 10)
                    / (1 + 2 * axes.len() as u64 - u64::from(self.lost[slot(*pair)]));
            }
            self.waiting.sort_unstable();
            budget.spend(40 * self.waiting.len())?;
        }
        // Each vertex's box in one stretch.
        let boxes =
            collect((0..count * axes.len()).map(|at| axes[at % axes.len()].extents()[at / axes.len()]))?;
        let extents = |vertex: u32| &boxes[vertex as usize * axes.len()..][..axes.len()];
        let goal = self.placed
            + LEAST_COLOURED_AT_ONCE
            + self.placed / COLOURING_GROWTH / if self.lost.is_empty() { 1 } else { 2 };
        while let Some((_, pair)) = pop_if(&mut self.waiting, |_| self.placed < goal) {
            let separations = extents(pair[0])
                .iter()
                .zip(extents(pair[1]))
                .filter(|(a, b)| (a.1 < b.0) | (b.1 < a.0))
                .count();
            budget.spend(10 + axes.len())?;
            if separations >= by_chance {
                continue;
            }
            let (place, steps) = cheapest(&self.closures, pair);
            let (at, pair) = place.unwrap_or((self.closures.len(), self.critical.oriented(pair)));
            if place.is_none() {
                self.closures.try_push(Closure::new(&self.critical)?)?;
            }
            let note = |pair| self.lost.get_mut(slot(pair)).into_iter().for_each(|lost| *lost += 1);
            budget.spend(steps + self.closures[at].place_noting(pair, note))?;
            self.placed += 1;
        }
        Ok(None)
    }
}
