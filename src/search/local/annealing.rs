//! Annealing in a fixed number of orders. A vertex takes each slot with the odds exp(score / temperature), and
//! the temperature falls by a fixed share in each sweep.
//!
//! Usually every order keeps every edge. In a *loose* run an edge may be broken, at a price that rises as it cools.

use super::loose_pass::Terms;
use super::pair_weights::PairWeights;
use super::scores::{Choice, Odds};
use super::{Separations, Tools};
use crate::data::task::{Demands, Task};
use crate::search::budget::OrHalt;
use crate::search::order::Order;
use crate::search::tuning::annealing::{ANNEALED_PAIRS_PER_VERTEX, COLDEST, MOST_ANNEALED_PAIRS};
use crate::search::tuning::loose::*;
use crate::support::error::Result;
use crate::support::memory::try_collect;

#[derive(Clone, Copy)]
pub struct Cooling {
    /// The first temperature, in pairs.
    pub heat: f64,
    /// About how many sweeps take it down by a factor of e.
    pub sweeps_per_fall: f64,
}

pub struct Annealer {
    pub orders: Vec<Order>,
    /// The pairs that are open now. It is an estimate if they are very many, but 0 only if there is none.
    pub left_open: usize,
    separations: Separations,
    cooling: Cooling,
    odds: Odds,
    rounds: usize,
    /// Only a loose run has them.
    weights: Option<PairWeights>,
}

impl Annealer {
    /// Pairs that one of the `fixed` orders separates need no other.
    pub fn new(
        task: &Task,
        orders: Vec<Order>,
        fixed: &[Order],
        cooling: Cooling,
        tools: &Tools,
    ) -> OrHalt<Annealer> {
        let mut separations = Separations::new(task, orders.len() + fixed.len(), tools.budget)?;
        orders.iter().chain(fixed).try_for_each(|order| separations.add(order, tools.budget))?;
        Ok(Annealer {
            orders,
            left_open: separations.open_count(),
            separations,
            cooling,
            odds: Odds::default(),
            rounds: 0,
            weights: None,
        })
    }

    /// Its orders may break edges, unless they are [tightened](Self::tightened).
    pub fn loose(task: &Task, mut orders: Vec<Order>, cooling: Cooling, tools: &Tools) -> OrHalt<Annealer> {
        let spread = |place: u32| SLOTS_PER_VERTEX * place + SLOTS_PER_VERTEX / 2;
        orders
            .iter_mut()
            .flat_map(Order::sides_mut)
            .for_each(|side| *side = (spread(side.0), spread(side.1)));
        let weights = Some(PairWeights::new(task.vertex_count())?);
        Ok(Annealer { weights, ..Annealer::new(task, orders, &[], cooling, tools)? })
    }

    /// Its orders as they stand, with intervals grown to mend any edges that are broken.
    pub fn tightened(&self, task: &Task) -> Result<Vec<Order>> {
        try_collect(self.orders.iter().map(|order| match self.weights {
            Some(_) => Order::from_intervals(task, |vertex| order.sides()[vertex as usize]),
            None => order.try_clone(),
        }))
    }

    pub fn temperature(&self) -> f64 {
        self.cooling.heat
    }

    pub fn is_done(&self) -> bool {
        let (is_closed, heat) = (self.left_open == 0, self.cooling.heat);
        match self.weights {
            _ if self.orders.is_empty() => true,
            // While it is warm, it closes pairs by breaking edges.
            Some(_) => is_closed && heat < LAST_LOOSE_HEAT,
            None => is_closed || heat < COLDEST,
        }
    }

    /// The exact count.
    pub fn open_count(&self) -> usize {
        self.separations.open_count()
    }

    /// Moves every vertex in the next order.
    pub fn round(&mut self, task: &Task, tools: &mut Tools) -> OrHalt<()> {
        let (Tools { rng, budget, open, pass }, dimension) = (tools, self.orders.len());
        let order = &mut self.orders[self.rounds % dimension];
        self.separations.remove(order, budget)?;
        let most = (ANNEALED_PAIRS_PER_VERTEX * task.vertex_count()).min(MOST_ANNEALED_PAIRS);
        let stride = self.separations.list(&mut open.pairs, most, rng, budget)?;
        let heat = self.cooling.heat;
        if let Some(weights) = &mut self.weights {
            let (base, is_weighing) = ((PAIR_WEIGHT * stride as f64) as i32, heat < WEIGHING_HEAT);
            pass.aim(task, &open.pairs, |pair| {
                base + if is_weighing { weights.get(pair).into() } else { 0 }
            })?;
            self.odds.set(PAIR_WEIGHT * heat)?;
            let terms = Terms { price: price(task, heat), odds: &self.odds, is_hot: heat > HOT };
            pass.move_ends(task, order.sides_mut(), terms, rng, budget)?;
            if is_weighing {
                let stubborn = open.pairs.iter().filter(|&&pair| !order.separates(pair));
                stubborn.for_each(|&pair| weights.add(pair, WEIGHT_RISE));
            }
        } else {
            pass.aim(task, &open.pairs, |_| 1)?;
            self.odds.set((heat / stride as f64).max(COLDEST))?;
            pass.run(task, order, Choice::Thermal(&self.odds), rng, budget)?;
        }
        self.separations.add(order, budget)?;
        self.left_open = stride * open.pairs.iter().filter(|&&pair| !order.separates(pair)).count();
        if self.left_open == 0 && stride > 1 {
            self.left_open = self.open_count();
        }
        self.rounds += 1;
        self.cooling.heat /= 1.0 + 1.0 / (self.cooling.sweeps_per_fall * dimension as f64);
        budget.spend(200 + 16 * open.pairs.len())
    }
}

/// Of a broken edge. Once pairs grow heavier it rises faster, so that all edges are mended in the end.
fn price(task: &Task, heat: f64) -> i32 {
    let coldness = 1.0 / (heat.sqrt() * heat.min(1.0)).sqrt();
    (PAIR_WEIGHT * PRICE * task.pairs_per_edge() * coldness).max(1.0) as i32
}
