//! A pass for a web that lists only its links: each resource moves, and its consumers stretch to hold it.

use super::pass::Pass;
use super::scores::Choice;
use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::tuning::local::SPACING;
use crate::support::memory::Grow;

impl Pass {
    /// A vertex's slot is its low end here, and its reach its high end.
    pub(super) fn move_resources(
        &mut self,
        task: &Task,
        axis: &mut Axis,
        choice: Choice,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<()> {
        let [_, resources] = task.halves();
        let graph = &task.graph;
        let end = ((resources.len() + 2).min(task.vertex_count()) as u32 + 1) * SPACING;
        self.load(axis.extents().iter().copied());
        self.sequence.clear();
        self.sequence.try_extend(resources)?;
        rng.shuffle(&mut self.sequence);
        let lows = &mut self.slots;
        let highs = &mut self.reaches;
        let scores = &mut self.scores;
        let partners = |of: u32| {
            &self.partners[self.starts[of as usize] as usize..self.starts[of as usize + 1] as usize]
        };
        for &resource in &self.sequence {
            let old = lows[resource as usize];
            let mut steps = 60 + 24 * partners(resource).len();
            for &(consumer, weight) in partners(resource) {
                scores.step_if(true, lows[consumer as usize], -weight);
                scores.step_if(highs[consumer as usize] + 1 < end, highs[consumer as usize] + 1, weight);
            }
            for &eater in graph.neighbours(resource) {
                let mut low = lows[eater as usize];
                let mut high = highs[eater as usize];
                if low == old || high == old {
                    let others = graph.neighbours(eater).iter().filter(|&&other| other != resource);
                    (low, high) = others.fold((end, 0), |(low, high), &other| {
                        (low.min(lows[other as usize]), high.max(lows[other as usize]))
                    });
                    lows[eater as usize] = low;
                    highs[eater as usize] = high;
                    steps += 2 * graph.degree(eater);
                }
                // Past either end of the rest of the diet, the eater comes to hold its partners there.
                if low <= high {
                    for &(partner, weight) in partners(eater).iter() {
                        let slot = lows[partner as usize];
                        let is_below = slot < low;
                        scores.step_if(
                            is_below | (slot > high),
                            slot + u32::from(is_below),
                            if is_below { weight } else { -weight },
                        );
                    }
                }
                steps += 8 + 4 * partners(eater).len();
            }
            let (low, high) = match choice {
                Choice::Best { .. } => scores.take_best(end, rng),
                Choice::Thermal(odds) => scores.take_any(end, odds, rng),
            };
            let slot = low + rng.below((high - low) as usize) as u32;
            lows[resource as usize] = slot;
            highs[resource as usize] = slot;
            for eater in graph.neighbours(resource).iter().map(|&eater| eater as usize) {
                lows[eater] = lows[eater].min(slot);
                highs[eater] = highs[eater].max(slot);
            }
            budget.spend(steps)?;
        }
        self.mirror(task, axis, budget)
    }
}
