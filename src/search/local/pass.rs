//! A pass: each vertex in turn moves to the place in one axis where the separated pairs weigh most.

use super::cube_pass;
use super::scores::{Choice, SlotScores};
use crate::data::adjacency::Adjacency;
use crate::data::task::{Form, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::tuning::local::*;
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, reset};
use crate::support::radix::counts_to_starts;
use std::ops::Range;

#[derive(Default)]
pub struct Pass {
    /// For each vertex, the other ends of its pairs with their weights.
    pub(super) starts: Vec<u32>,
    pub(super) partners: Vec<(u32, i32)>,
    /// Each vertex's slot, and the last slot of its closed neighbourhood.
    pub(super) slots: Vec<u32>,
    pub(super) reaches: Vec<u32>,
    /// The reaches of the neighbours of the vertex in hand.
    nearby: Vec<u32>,
    /// The slots and weights of the pairs that one neighbour would be dragged over.
    pub(super) passed: Vec<(u32, i32)>,
    pub(super) scores: SlotScores,
    pub(super) sequence: Vec<u32>,
    sorted: Vec<u32>,
    counts: Vec<u32>,
    /// The vertices that do not move. Empty if all do.
    is_held: Vec<bool>,
    /// For cubes, the pairs as one list.
    weighted: Vec<([u32; 2], i32)>,
}

impl Pass {
    /// Sets the pairs that the next passes try to separate.
    pub fn aim(&mut self, task: &Task, pairs: &[[u32; 2]], weight: impl Fn([u32; 2]) -> i32) -> Result<()> {
        self.is_held.clear();
        self.weighted.clear();
        if !task.can().nests {
            self.weighted.try_extend(pairs.iter().map(|&pair| (pair, weight(pair))))?;
        }
        reset(&mut self.starts, task.graph.vertex_count() + 2, 0)?;
        pairs.as_flattened().iter().for_each(|&vertex| self.starts[vertex as usize + 1] += 1);
        self.passed.try_lengthen(self.starts.iter().copied().max().unwrap_or(0) as usize, (0, 0))?;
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

    /// Keeps these vertices where they are, until it is aimed again.
    pub fn hold(&mut self, is_held: &[bool]) -> Result<()> {
        self.is_held.try_extend(is_held.iter().copied())
    }

    pub fn partners(&self, vertex: u32) -> impl Iterator<Item = u32> {
        self.weighted_partners(vertex).iter().map(|entry| entry.0)
    }

    pub fn weighted_partners(&self, vertex: u32) -> &[(u32, i32)] {
        &self.partners[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    /// A pass for each direction of the axis.
    pub fn run(
        &mut self,
        task: &Task,
        axis: &mut Axis,
        choice: Choice,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<()> {
        let count = task.graph.vertex_count();
        self.scores.reserve((count + 1) * SPACING as usize + 2)?;
        [&mut self.slots, &mut self.reaches, &mut self.nearby]
            .into_iter()
            .try_for_each(|list| list.try_resize(count, 0))?;
        match task.form {
            Form::Diets => self.move_resources(task, axis, choice, rng, budget),
            Form::Listed if !task.can().nests => {
                (0..2).try_for_each(|_| cube_pass::run(task, axis, &self.weighted, rng, budget))
            }
            Form::Listed => (0..2).try_for_each(|_| {
                self.load(axis.extents().iter().copied());
                self.move_each(task, task.graph.vertices(), choice, rng, budget)?;
                self.mirror(task, axis, budget)
            }),
            Form::Cliques { .. } => {
                let [firsts, seconds] = task.halves();
                let end = count as u32 * SPACING + SPACING;
                self.load(axis.extents().iter().copied());
                self.move_each(task, seconds.clone(), choice, rng, budget)?;
                // In the mirror image the cliques change roles.
                firsts
                    .clone()
                    .for_each(|vertex| self.slots[vertex as usize] = end - self.reaches[vertex as usize]);
                for vertex in seconds.clone() {
                    let last =
                        task.graph.neighbours(vertex).iter().map(|&other| self.slots[other as usize]).max();
                    self.slots[vertex as usize] = 0;
                    self.reaches[vertex as usize] = last.unwrap_or(0);
                }
                self.move_each(task, firsts, choice, rng, budget)?;
                self.sequence.clear();
                self.sequence.try_extend(seconds)?;
                rng.shuffle(&mut self.sequence);
                self.mirror(task, axis, budget)
            }
        }
    }

    pub(super) fn load(&mut self, extents: impl Iterator<Item = Extent>) {
        for (vertex, (low, high)) in extents.enumerate() {
            self.slots[vertex] = (low + 1) * SPACING;
            self.reaches[vertex] = (high + 1) * SPACING;
        }
    }

    /// Moves the low end of each of these vertices, in a random sequence.
    fn move_each(
        &mut self,
        task: &Task,
        vertices: Range<u32>,
        choice: Choice,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<()> {
        let count = task.graph.vertex_count();
        self.sequence.clear();
        self.sequence.try_extend(vertices)?;
        rng.shuffle(&mut self.sequence);
        // A large graph does not fit the cache.
        let slowness = 2 + CACHE_SIZES.iter().filter(|&&size| count > size).count();
        for turn in 0..self.sequence.len() {
            if self.is_held.get(self.sequence[turn] as usize) == Some(&true) {
                continue;
            }
            let steps = self.relocate(
                &task.graph,
                self.sequence[turn],
                (count as u32 + 1) * SPACING + 1,
                choice,
                rng,
            );
            budget.spend(steps * slowness / 2)?;
        }
        Ok(())
    }

    /// Orders the vertices by falling high end, which tightens the ends that a pass cannot.
    pub(super) fn mirror(&mut self, task: &Task, axis: &mut Axis, budget: &Budget) -> OrHalt<()> {
        let end = (task.graph.vertex_count() as u32 + 1) * SPACING + 1;
        let key = |vertex: u32| (end - self.reaches[vertex as usize]) as usize;
        // A stable counting sort of the shuffled vertices breaks ties at random.
        reset(&mut self.counts, end as usize + 1, 0)?;
        self.sequence.iter().for_each(|&vertex| self.counts[key(vertex)] += 1);
        counts_to_starts(&mut self.counts);
        self.sorted.try_resize(self.sequence.len(), 0)?;
        for &vertex in &self.sequence {
            let cursor = &mut self.counts[key(vertex)];
            self.sorted[*cursor as usize] = vertex;
            *cursor += 1;
        }
        budget.spend(20 * self.slots.len() + axis.arrange(task, &self.sorted))
    }

    /// Returns the steps taken.
    #[inline]
    fn relocate(
        &mut self,
        graph: &Adjacency,
        vertex: u32,
        end: u32,
        choice: Choice,
        rng: &mut Random,
    ) -> usize {
        let slots = &mut self.slots[..];
        let reaches = &mut self.reaches[..];
        let scores = &mut self.scores;
        let partners = |of: u32| {
            &self.partners[self.starts[of as usize] as usize..self.starts[of as usize + 1] as usize]
        };
        let neighbours = graph.neighbours(vertex);
        let old = std::mem::take(&mut slots[vertex as usize]);
        let mut own_reach = 0;
        let mut snug = end;
        let mut steps = 40 + 8 * neighbours.len();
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
            own_reach = own_reach.max(slots[other as usize]);
            snug = snug.min(reach);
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
        let mut last_rise = 0;
        let mut at_stake = 0;
        for &(other, weight) in partners(vertex) {
            let slot = slots[other as usize];
            let past = reaches[other as usize] + 1;
            scores.step_if(past < end, past, weight);
            scores.step_if((slot > own_reach) & (slot < end), slot, -weight);
            last_rise = last_rise.max(past);
            at_stake += 1;
        }
        steps += 12 * at_stake;
        let is_wandering = match choice {
            Choice::Best { wander } => rng.chance(wander),
            Choice::Thermal(_) => true,
        };
        // Going right drags its neighbours' intervals along, over their partners.
        if last_rise > snug || is_wandering {
            for &other in neighbours.iter().filter(|&&other| reaches[other as usize] + 1 < end) {
                let reach = reaches[other as usize];
                // Few of them lie in the way, so they are sifted first.
                let passed = &mut self.passed[..partners(other).len()];
                let mut count = 0;
                for &(partner, weight) in partners(other) {
                    let slot = slots[partner as usize];
                    passed[count] = (slot, weight);
                    count += usize::from(slot.wrapping_sub(reach + 1) < end - (reach + 1));
                }
                passed[..count].iter().for_each(|&(slot, weight)| scores.step_if(true, slot, -weight));
                steps += 4 + 3 * passed.len() / 2 + 3 * count;
            }
        }
        let (low, high) = match choice {
            Choice::Best { .. } => scores.take_best(end, rng),
            Choice::Thermal(odds) => {
                steps += 8 * at_stake;
                scores.take_any(end, odds, rng)
            }
        };
        let slot = match is_wandering {
            true => low + rng.below((high - low) as usize) as u32,
            false => snug.clamp(low, high - 1),
        };
        slots[vertex as usize] = slot;
        reaches[vertex as usize] = slot.max(own_reach);
        if slot > snug {
            neighbours.iter().for_each(|&other| reaches[other as usize] = reaches[other as usize].max(slot));
        }
        steps
    }
}
