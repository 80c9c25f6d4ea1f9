//! Annealing in a fixed number of orders. A vertex takes each slot with the odds exp(score / temperature), and
//! the temperature falls by a fixed share in each sweep.

use super::scores::{Choice, Odds};
use super::{Separations, Tools};
use crate::data::task::{Demands, Task};
use crate::search::budget::OrHalt;
use crate::search::order::Order;
use crate::search::tuning::annealing::{ANNEALED_PAIRS_PER_VERTEX, COLDEST, MOST_ANNEALED_PAIRS};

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
        })
    }

    pub fn temperature(&self) -> f64 {
        self.cooling.heat
    }

    pub fn is_done(&self) -> bool {
        self.left_open == 0 || self.orders.is_empty() || self.cooling.heat < COLDEST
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
        pass.aim(task, &open.pairs, |_| 1)?;
        self.odds.set((self.cooling.heat / stride as f64).max(COLDEST))?;
        pass.run(task, order, Choice::Thermal(&self.odds), rng, budget)?;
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
