//! Extending the solver's model to the other critical pairs, to find those that it should hear of.

use crate::data::task::Task;
use crate::search::axis::{Axis, Closure, cheapest};
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::reduce::critical::Critical;
use crate::search::tuning::cycles::{FAILURES_WEIGHED, LEAST_EXTENDED, LEAST_RANK};
use crate::support::bit_matrix::{BitMatrix, members};
use crate::support::error::Result;
use crate::support::memory::{Grow, filled, try_collect};

pub struct Extension {
    pub critical: Critical,
    closures: Vec<Closure>,
    /// The critical pairs that have no place yet.
    waiting: BitMatrix,
    /// How much each vertex's pairs are to be preferred.
    worth: Vec<u64>,
    /// The waiting pairs with the fewest places, each after its rank.
    tightest: Vec<(u64, [u32; 2])>,
}

impl Extension {
    pub fn new(task: &Task, dimension: usize, budget: &Budget) -> OrHalt<Extension> {
        let critical = Critical::new(task, budget)?;
        let count = task.graph.vertex_count();
        let closures = try_collect((0..dimension).map(|_| Closure::new(&critical)))?;
        let mut worth = filled(count, 0)?;
        (0..).zip(&mut worth).for_each(|(vertex, worth)| *worth = task.graph.degree(vertex) as u64);
        Ok(Extension { critical, closures, waiting: BitMatrix::new(count)?, worth, tightest: Vec::new() })
    }

    /// In place of the vertices of high degree.
    pub fn prefer_neighbours_of(&mut self, vertices: &[u32]) {
        for (vertex, worth) in (0..).zip(&mut self.worth) {
            let met =
                vertices.iter().filter(|&&other| self.critical.closed.get(vertex, other)).count() as u64;
            *worth = 1 + met * met;
        }
    }

    /// Starts from pairs that are placed in dimensions, and places the rest: those with the fewest places
    /// first. Returns pairs that are left with none, the likeliest first. If there is none, all fit.
    pub fn run(
        &mut self,
        model: impl Iterator<Item = (usize, [u32; 2])>,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<impl Iterator<Item = [u32; 2]>> {
        self.closures.iter_mut().for_each(|closure| closure.reset(&self.critical));
        self.waiting.copy_from(&self.critical.pairs);
        for (dimension, pair) in model {
            budget.spend(self.place(dimension, pair))?;
        }
        let mut placed = 0;
        loop {
            let places = self.find_tightest(rng, budget)?;
            let wanted = match places {
                0 => FAILURES_WEIGHED,
                1 => 4 * LEAST_EXTENDED + placed / 2,
                _ => LEAST_EXTENDED + placed / 8,
            };
            if wanted < self.tightest.len() {
                self.tightest.select_nth_unstable(wanted);
                self.tightest.truncate(wanted);
            }
            self.tightest.sort_unstable();
            if places == 0 || self.tightest.is_empty() {
                return Ok(self.tightest.iter().map(|entry| entry.1));
            }
            for at in 0..self.tightest.len() {
                let (place, steps) = cheapest(&self.closures, self.tightest[at].1);
                budget.spend(steps + place.map_or(0, |(dimension, pair)| self.place(dimension, pair)))?;
            }
            placed += self.tightest.len();
        }
    }

    pub fn axes(&self, task: &Task) -> Result<Vec<Axis>> {
        try_collect(self.closures.iter().map(|closure| closure.axis(task)))
    }

    fn place(&mut self, dimension: usize, [a, b]: [u32; 2]) -> usize {
        self.waiting.clear(a, b);
        self.waiting.clear(b, a);
        self.closures[dimension].place([a, b])
    }

    /// Returns how many places they have. Seven stands for any more.
    fn find_tightest(&mut self, rng: &mut Random, budget: &Budget) -> OrHalt<usize> {
        let mut fewest = 7;
        let mut steps = 0;
        self.tightest.clear();
        for a in 0..self.worth.len() as u32 {
            for (at, &waiting) in self.waiting.row(a)[..=a as usize / 64].iter().enumerate() {
                let waiting = if at == a as usize / 64 { waiting & ((1 << (a % 64)) - 1) } else { waiting };
                // Word i has the pairs with more than i places.
                let mut more = [0; 8];
                if waiting != 0 {
                    for closure in self.closures.iter() {
                        for allowed in [!closure.rows.row(a)[at], !closure.columns.row(a)[at]] {
                            (1..=fewest.min(6))
                                .rev()
                                .for_each(|count| more[count] |= more[count - 1] & allowed);
                            more[0] |= allowed;
                        }
                        steps += 6 + 2 * fewest;
                    }
                }
                let Some(count) = (0..=fewest).find(|&count| waiting & !more[count] != 0) else { continue };
                if count < std::mem::replace(&mut fewest, count) {
                    self.tightest.clear();
                }
                for b in members(at, waiting & !more[count]) {
                    let rank = self.worth[a as usize] * self.worth[b] * (LEAST_RANK + rng.below(256)) as u64;
                    self.tightest.try_push((!rank, self.critical.oriented([a, b as u32])))?;
                    steps += 16;
                }
            }
        }
        budget.spend(steps + 10 * self.worth.len())?;
        Ok(fewest)
    }
}
