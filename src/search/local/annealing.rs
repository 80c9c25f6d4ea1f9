//! Annealing in a fixed number of axes. A vertex takes each slot with the odds exp(score / temperature), and
//! the temperature falls by a fixed share in each sweep.
//!
//! Usually every axis keeps every edge. In a *loose* run an edge may be broken, at a price that rises as it cools.

use super::loose_pass::Terms;
use super::pair_weights::PairWeights;
use super::scores::{Choice, Odds};
use super::{Separations, Tools};
use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::tuning::annealing::{ANNEALED_PAIRS_PER_VERTEX, COLDEST, MOST_ANNEALED_PAIRS};
use crate::search::tuning::loose::*;
use crate::support::error::Result;
use crate::support::memory::try_collect;

#[derive(Clone, Copy)]
pub struct Cooling {
    /// The first temperature, in pairs.
    pub temperature: f64,
    /// About how many sweeps take it down by a factor of e.
    pub sweeps_per_fall: f64,
}

pub struct Annealer {
    pub axes: Vec<Axis>,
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
    /// Pairs that one of the `fixed` axes separates need no other.
    pub fn new(
        task: &Task,
        axes: Vec<Axis>,
        fixed: &[Axis],
        cooling: Cooling,
        tools: &Tools,
    ) -> OrHalt<Annealer> {
        let mut separations = Separations::new(task, axes.len() + fixed.len(), tools.budget)?;
        axes.iter().chain(fixed).try_for_each(|axis| separations.add(axis, tools.budget))?;
        Ok(Annealer {
            axes,
            left_open: separations.open_count(),
            separations,
            cooling,
            odds: Odds::default(),
            rounds: 0,
            weights: None,
        })
    }

    /// Its axes may break edges, unless they are [tightened](Self::tightened).
    pub fn loose(task: &Task, mut axes: Vec<Axis>, cooling: Cooling, tools: &Tools) -> OrHalt<Annealer> {
        let spread = |place: u32| SLOTS_PER_VERTEX * place + SLOTS_PER_VERTEX / 2;
        axes.iter_mut()
            .flat_map(Axis::extents_mut)
            .for_each(|extent| *extent = (spread(extent.0), spread(extent.1)));
        let weights = Some(PairWeights::new(task.vertex_count())?);
        Ok(Annealer { weights, ..Annealer::new(task, axes, &[], cooling, tools)? })
    }

    /// Its axes as they stand, with intervals grown to mend any edges that are broken.
    pub fn tightened(&self, task: &Task) -> Result<Vec<Axis>> {
        try_collect(self.axes.iter().map(|axis| match self.weights {
            Some(_) => Axis::from_intervals(task, |vertex| axis.extents()[vertex as usize]),
            None => axis.try_clone(),
        }))
    }

    pub fn temperature(&self) -> f64 {
        self.cooling.temperature
    }

    pub fn is_done(&self) -> bool {
        let is_closed = self.left_open == 0;
        let temperature = self.cooling.temperature;
        match self.weights {
            _ if self.axes.is_empty() => true,
            // While it is warm, it closes pairs by breaking edges.
            Some(_) => is_closed && temperature < LAST_LOOSE_TEMPERATURE,
            None => is_closed || temperature < COLDEST,
        }
    }

    /// The exact count.
    pub fn open_count(&self) -> usize {
        self.separations.open_count()
    }

    /// Moves every vertex in the next axis.
    pub fn round(&mut self, task: &Task, tools: &mut Tools) -> OrHalt<()> {
        let Tools { rng, budget, open, pass } = tools;
        let dimension = self.axes.len();
        let axis = &mut self.axes[self.rounds % dimension];
        self.separations.remove(axis, budget)?;
        let most = (ANNEALED_PAIRS_PER_VERTEX * task.vertex_count()).min(MOST_ANNEALED_PAIRS);
        let stride = self.separations.list(&mut open.pairs, most, rng, budget)?;
        let temperature = self.cooling.temperature;
        if let Some(weights) = &mut self.weights {
            let base = (PAIR_WEIGHT * stride as f64) as i32;
            let is_weighing = temperature < WEIGHING_TEMPERATURE;
            pass.aim(task, &open.pairs, |pair| {
                base + if is_weighing { weights.get(pair).into() } else { 0 }
            })?;
            self.odds.set(PAIR_WEIGHT * temperature)?;
            let terms = Terms {
                price: price(task, temperature),
                odds: &self.odds,
                is_hot: temperature > HOT_TEMPERATURE,
            };
            pass.move_ends(task, axis.extents_mut(), terms, rng, budget)?;
            if is_weighing {
                let stubborn = open.pairs.iter().filter(|&&pair| !axis.separates(pair));
                stubborn.for_each(|&pair| weights.add(pair, WEIGHT_RISE));
            }
        } else {
            pass.aim(task, &open.pairs, |_| 1)?;
            self.odds.set((temperature / stride as f64).max(COLDEST))?;
            pass.run(task, axis, Choice::Thermal(&self.odds), rng, budget)?;
        }
        self.separations.add(axis, budget)?;
        self.left_open = stride * open.pairs.iter().filter(|&&pair| !axis.separates(pair)).count();
        if self.left_open == 0 && stride > 1 {
            self.left_open = self.open_count();
        }
        self.rounds += 1;
        self.cooling.temperature /= 1.0 + 1.0 / (self.cooling.sweeps_per_fall * dimension as f64);
        budget.spend(200 + 16 * open.pairs.len())
    }
}

/// Of a broken edge. Once pairs grow heavier it rises faster, so that all edges are mended in the end.
fn price(task: &Task, temperature: f64) -> i32 {
    let coldness = 1.0 / (temperature.sqrt() * temperature.min(1.0)).sqrt();
    (PAIR_WEIGHT * PRICE * task.pairs_per_edge() * coldness).max(1.0) as i32
}
