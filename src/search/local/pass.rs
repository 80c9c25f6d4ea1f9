//! A pass: each vertex in turn moves to the place in one order where the separated pairs weigh most.

use super::cube_pass;
use super::scores::SlotScores;
use crate::data::adjacency::Adjacency;
use crate::data::task::Task;
use crate::search::budget::{Budget, OrHalt};
use crate::search::order::Order;
use crate::search::random::Random;
use crate::search::tuning::local::{MOST_DRAGGED, MOST_DRAGGED_PAIRS, SPACING};
use crate::support::error::Result;
use crate::support::memory::{Grow, reset};
use crate::support::radix::counts_to_starts;

#[derive(Default)]
pub struct Pass {
    /// For each vertex, the other ends of its pairs with their weights.
    starts: Vec<u32>,
    partners: Vec<(u32, i32)>,
    /// Each vertex's slot, and the last slot of its closed neighbourhood.
    slots: Vec<u32>,
    reaches: Vec<u32>,
    /// The reaches of the neighbours of the vertex in hand.
    nearby: Vec<u32>,
    scores: SlotScores,
    sequence: Vec<u32>,
    sorted: Vec<u32>,
    counts: Vec<u32>,
    /// For cubes, the pairs as one list.
    weighted: Vec<([u32; 2], i32)>,
}

impl Pass {
    /// Sets the pairs that the next passes try to separate.
    pub fn aim(&mut self, task: &Task, pairs: &[[u32; 2]], weight: impl Fn([u32; 2]) -> i32) -> Result<()> {
        self.weighted.clear();
        if !task.can().nests {
            self.weighted.try_extend(pairs.iter().map(|&pair| (pair, weight(pair))))?;
        }
        reset(&mut self.starts, task.graph.vertex_count() + 2, 0)?;
        pairs.as_flattened().iter().for_each(|&vertex| self.starts[vertex as usize + 1] += 1);
        counts_to_starts(&mut self.starts);
        self.partners.try_resize(2 * pairs.len(), (0, 0))?;
        for &[first, second] in pairs {
            let weight = weight([first, second]);
            for (from, to) in [(first, second), (second, first)] {
                let cursor = &mut self.starts[from as usize + 1];
                self.partners[*cursor as usize] = (to, weight);
                *cursor += 1;
            }
        }
        Ok(())
    }

    pub fn partners(&self, vertex: u32) -> impl Iterator<Item = u32> {
        let entries = self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize;
        self.partners[entries].iter().map(|entry| entry.0)
    }

    /// One pass, and then the mirror image, which tightens the ends that a pass cannot.
    ///
    /// Of the equally good slots, a vertex takes a random one `wander` times in 256, and otherwise the one
    /// that keeps the intervals shortest.
    pub fn run(
        &mut self,
        task: &Task,
        order: &mut Order,
        wander: u8,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<()> {
        if !task.can().nests {
            return cube_pass::run(task, order, &self.weighted, rng, budget);
        }
        let (graph, count) = (&task.graph, task.graph.vertex_count());
        let end = (count as u32 + 1) * SPACING + 1;
        self.scores.reserve(end as usize + 1)?;
        self.slots.try_resize(count, 0)?;
        self.reaches.try_resize(count, 0)?;
        self.nearby.try_resize(count, 0)?;
        for (vertex, &(low, high)) in order.sides().iter().enumerate() {
            (self.slots[vertex], self.reaches[vertex]) = ((low + 1) * SPACING, (high + 1) * SPACING);
        }
        self.sequence.clear();
        self.sequence.try_extend(graph.vertices())?;
        rng.shuffle(&mut self.sequence);
        // A large graph does not fit the cache.
        let slowness = 2 + [2048, 8192, 32768, 65536].iter().filter(|&&size| count > size).count();
        for turn in 0..count {
            let steps = self.relocate(graph, self.sequence[turn], end, wander, rng);
            budget.spend(steps * slowness / 2)?;
        }

        // A stable counting sort of the shuffled vertices breaks ties at random.
        reset(&mut self.counts, end as usize + 1, 0)?;
        self.reaches.iter().for_each(|&reach| self.counts[(end - reach) as usize] += 1);
        counts_to_starts(&mut self.counts);
        self.sorted.try_resize(count, 0)?;
        for &vertex in &self.sequence {
            let cursor = &mut self.counts[(end - self.reaches[vertex as usize]) as usize];
            self.sorted[*cursor as usize] = vertex;
            *cursor += 1;
        }
        budget.spend(20 * count + order.arrange(task, &self.sorted))
    }

    /// Returns the steps taken.
    #[inline]
    fn relocate(&mut self, graph: &Adjacency, vertex: u32, end: u32, wander: u8, rng: &mut Random) -> usize {
        let (slots, reaches, scores) = (&mut self.slots[..], &mut self.reaches[..], &mut self.scores);
        let partners = |of: u32| {
            &self.partners[self.starts[of as usize] as usize..self.starts[of as usize + 1] as usize]
        };
        let (neighbours, old) = (graph.neighbours(vertex), std::mem::take(&mut slots[vertex as usize]));
        let (mut own_reach, mut snug, mut steps) = (0, end, 40 + 8 * neighbours.len());
        let mut ahead = 0;
        for &other in neighbours {
            let mut reach = reaches[other as usize];
            if reach == old {
                let around = graph.neighbours(other);
                reach =
                    around.iter().fold(slots[other as usize], |last, &next| last.max(slots[next as usize]));
                reaches[other as usize] = reach;
                steps += 5 + around.len();
            }
            (own_reach, snug) = (own_reach.max(slots[other as usize]), snug.min(reach));
            self.nearby[ahead] = reach;
            ahead += usize::from(reach >= old);
        }
        let mut end = end;
        if ahead > 2 * MOST_DRAGGED {
            let cost: usize = neighbours.iter().map(|&other| partners(other).len()).sum();
            let heaviest = partners(vertex).iter().map(|&(_, weight)| weight as usize).max().unwrap_or(0);
            if rng.below(cost) > 8 * neighbours.len().max(64) + 100 * heaviest {
                end = *self.nearby[..ahead].select_nth_unstable(MOST_DRAGGED).1 + 1;
            }
        }
        for &hub in neighbours.iter().filter(|&&other| partners(other).len() > MOST_DRAGGED_PAIRS) {
            if reaches[hub as usize] >= old && rng.below(partners(hub).len()) > MOST_DRAGGED_PAIRS / 8 {
                end = end.min(reaches[hub as usize] + 1);
            }
        }
        // Each of its own pairs is separated with the vertex past the other, or wholly before it.
        let (mut last_rise, mut at_stake) = (0, 0);
        for &(other, weight) in partners(vertex) {
            let (slot, past) = (slots[other as usize], reaches[other as usize] + 1);
            scores.step_if(past < end, past, weight);
            scores.step_if((slot > own_reach) & (slot < end), slot, -weight);
            (last_rise, at_stake) = (last_rise.max(past), at_stake + 1);
        }
        steps += 12 * at_stake;
        let is_wandering = rng.chance(wander);
        // Going right drags its neighbours' intervals along, over their partners.
        if last_rise > snug || is_wandering {
            for &other in neighbours.iter().filter(|&&other| reaches[other as usize] + 1 < end) {
                let reach = reaches[other as usize];
                for &(partner, weight) in partners(other) {
                    let slot = slots[partner as usize];
                    scores.step_if((slot > reach) & (slot < end), slot, -weight);
                }
                steps += 4 + 3 * partners(other).len();
            }
        }
        let (low, high) = scores.take_best(end, rng);
        let slot = match is_wandering {
            true => low + rng.below((high - low) as usize) as u32,
            false => snug.clamp(low, high - 1),
        };
        (slots[vertex as usize], reaches[vertex as usize]) = (slot, slot.max(own_reach));
        if slot > snug {
            neighbours.iter().for_each(|&other| reaches[other as usize] = reaches[other as usize].max(slot));
        }
        steps
    }
}
