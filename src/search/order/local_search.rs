//! Fitting a graph into a fixed number of orders. Pairs that stay open grow heavier until they win.

use super::{Order, Tools};
use crate::data::adjacency::Adjacency;
use crate::search::budget::Step;
use crate::support::error::Result;
use crate::support::memory::{collect, filled};

/// The most pairs that a round looks at, for each vertex.
const PAIRS_PER_VERTEX: usize = 48;
const BASE_WEIGHT: i32 = 2;
const PASSES: usize = 2;
/// Moves in 256 that go to a random one of the best places.
const WANDER: u8 = 96;
/// A sweep is one round for each order.
const SWEEPS_BETWEEN_DECAYS: usize = 10;
/// Weights grow by a share of themselves for this many sweeps, which soon frees a stubborn pair. Then
/// they grow by one for twice as many, which settles finer.
const HASTY_SWEEPS: usize = 200;

pub struct LocalSearch {
    pub orders: Vec<Order>,
    /// For each order, how many pairs were left to it alone in its last round.
    loads: Vec<usize>,
    /// What each pair weighs beyond the base, by a hash of the pair. A collision only adds noise.
    weights: Vec<u16>,
    /// For each vertex, how often one of its pairs has stayed open of late.
    pub heat: Vec<u32>,
    /// When pairs are too many to list, those that are separated by no more than this come first.
    margin: usize,
    pub rounds: usize,
    /// The pairs that the last round left open, as far as it looked.
    pub left_open: usize,
}

impl LocalSearch {
    pub fn new(graph: &Adjacency, orders: Vec<Order>) -> Result<LocalSearch> {
        let count = graph.vertex_count();
        let loads = collect((0..orders.len()).rev())?;
        let weights = filled((count * count.min(256)).next_power_of_two(), 0)?;
        Ok(LocalSearch {
            orders,
            loads,
            weights,
            heat: filled(count, 0)?,
            margin: 8,
            rounds: 0,
            left_open: usize::MAX,
        })
    }

    /// Gives up the order that did least, and starts afresh with the others.
    pub fn drop_order(&mut self) {
        let idlest = (0..self.orders.len()).min_by_key(|&at| self.loads[at]).unwrap_or(0);
        self.orders.remove(idlest);
        self.loads.remove(idlest);
        self.weights.fill(0);
        self.heat.fill(0);
        self.rounds = 0;
    }

    /// Whether the orders come to separate every non-edge within `sweeps` rounds of each.
    pub fn run(&mut self, graph: &Adjacency, sweeps: usize, tools: &mut Tools) -> Step<bool> {
        for _ in 0..sweeps * self.orders.len() {
            if self.round(graph, tools)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Improves the next order. True if the orders now separate every non-edge.
    pub fn round(&mut self, graph: &Adjacency, tools: &mut Tools) -> Step<bool> {
        let Tools { rng, budget, open, pass } = tools;
        let (count, turn) = (graph.vertex_count(), self.rounds % self.orders.len());
        let most = PAIRS_PER_VERTEX * count;
        let is_crowded = self.loads[turn] > 2 * most;
        open.pairs.clear();
        let room = if is_crowded { most / 8 } else { most };
        let stride = open.list(graph, (&self.orders, Some((turn, count))), room, (rng, budget))?;
        self.loads[turn] = open.pairs.len().saturating_mul(stride);
        if stride > 1 {
            // A sample would miss the few pairs that are wrong now, and those that are nearly so.
            let order = &self.orders[turn];
            open.pairs.retain(|&pair| order.separates_by(pair, self.margin));
            let sampled = open.pairs.len();
            let has_all_open =
                open.list(graph, (&self.orders, Some((turn, self.margin))), most / 2, (rng, budget))? == 1;
            if has_all_open && open.pairs.iter().all(|&pair| order.separates(pair)) {
                return Ok(true);
            }
            if !has_all_open {
                self.margin /= 2;
            } else if open.pairs.len() - sampled < most / 4 {
                self.margin += 1 + self.margin / 4;
            }
        }
        let mask = self.weights.len() - 1;
        let slot = |[a, b]: [u32; 2]| {
            let index = u64::from(a.max(b)) * count as u64 + u64::from(a.min(b));
            (if count <= 256 { index } else { index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32 }) as usize
                & mask
        };
        pass.aim(count, &open.pairs, |pair| BASE_WEIGHT + i32::from(self.weights[slot(pair)]))?;
        let wander = if stride > 1 { WANDER / 3 } else { WANDER };
        for _ in 0..PASSES {
            pass.run(graph, &mut self.orders[turn], wander, rng, budget)?;
        }
        self.left_open = 0;
        let is_hasty = (self.rounds / self.orders.len() / HASTY_SWEEPS).is_multiple_of(3);
        for &pair in open.pairs.iter().filter(|&&pair| !self.orders[turn].separates(pair)) {
            let weight = &mut self.weights[slot(pair)];
            *weight = weight.saturating_add(1 + if is_hasty { *weight / 8 } else { 0 });
            pair.iter().for_each(|&vertex| {
                self.heat[vertex as usize] = self.heat[vertex as usize].saturating_add(16)
            });
            self.left_open += 1;
        }
        self.rounds += 1;
        if self.rounds.is_multiple_of(SWEEPS_BETWEEN_DECAYS * self.orders.len()) {
            self.weights.iter_mut().for_each(|weight| *weight -= weight.div_ceil(4));
            self.heat.iter_mut().for_each(|heat| *heat -= *heat / 32);
        }
        budget.spend(12 * open.pairs.len())?;
        Ok(self.left_open == 0 && stride == 1)
    }
}
