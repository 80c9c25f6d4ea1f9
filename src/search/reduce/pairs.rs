//! Cocktail parties and crossed pairs, by greedy choice and repair.

use crate::data::evidence::Evidence;
use crate::data::task::{Form, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::reduce::densest::densest;
use crate::search::tuning::common::DENSE_PART;
use crate::search::tuning::patterns::PAIRS_WEIGHED;
use crate::support::bit_matrix::{BitMatrix, members};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};

pub struct Pairs {
    names: Vec<u32>,
    closed: BitMatrix,
    /// The pairs that need not be apart.
    exempt: BitMatrix,
    /// The cocktail party in hand, and the crossed pairs.
    current: [Vec<[u32; 2]>; 2],
    /// Between two cliques, crossed pairs are a party.
    most_together: usize,
}

impl Pairs {
    pub fn new(task: &Task, budget: &Budget) -> OrHalt<Pairs> {
        let names = densest(&task.graph, DENSE_PART, budget)?;
        let part = task.part(&names)?;
        let closed = budget.monitored(|monitor| part.closed_rows(monitor))?;
        let mut exempt = BitMatrix::new(names.len())?;
        exempt.copy_from(&closed);
        if part.can().split.is_some() {
            // A consumer, or a vertex of the first clique, always stands first in a pair.
            let [firsts, seconds] = part.halves();
            exempt.fill(firsts.clone(), firsts);
            exempt.fill(seconds, part.graph.vertices());
        }
        budget.spend(4 * part.graph.entry_count() + names.len() * names.len() / 16)?;
        Ok(Pairs {
            names,
            closed,
            exempt,
            current: [Vec::new(), Vec::new()],
            most_together: if matches!(task.form, Form::Cliques { .. }) { 1 } else { 2 },
        })
    }

    /// The strongest evidence that `repairs` tries at each pattern find.
    pub fn evidence(&mut self, repairs: usize, rng: &mut Random, budget: &Budget) -> OrHalt<Evidence> {
        let mut evidence = Evidence::NONE;
        for together in 1..=self.most_together {
            let pairs = self.largest(together, repairs, rng, budget)?;
            // The last of an even number of crossed pairs adds nothing to the bound.
            let needed = pairs.len().checked_sub(1).map_or(0, |rest| rest / together * together + 1);
            let vertices = collect(pairs[..needed].as_flattened().iter().map(|&vertex| vertex as usize))?;
            evidence.keep_stronger(Evidence::pairs(vertices, together));
        }
        Ok(evidence)
    }

    /// The most pairs that `repairs` tries find, of which no dimension separates more than `together`.
    pub fn largest(
        &mut self,
        together: usize,
        repairs: usize,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<Vec<[u32; 2]>> {
        let mut best = Vec::new();
        self.enlarge(together, repairs, rng, budget, |names, pairs| {
            if pairs.len() > best.len() {
                best = collect(pairs.iter().map(|pair| pair.map(|row| names[row as usize])))?;
            }
            Ok(())
        })?;
        Ok(best)
    }

    /// Each repair drops a few pairs at random, adds what then fits, and shows the result to `found`.
    fn enlarge(
        &mut self,
        together: usize,
        repairs: usize,
        rng: &mut Random,
        budget: &Budget,
        mut found: impl FnMut(&[u32], &[[u32; 2]]) -> Result<()>,
    ) -> OrHalt<()> {
        let count = self.names.len();
        let words = self.names.len().div_ceil(64);
        let mut free = [filled(words, 0)?, filled(words, 0)?];
        let mut trial = Vec::new();
        let mut listed = Vec::new();
        for _ in 0..repairs {
            let current = &self.current[together - 1];
            trial.clear();
            trial.try_extend(current.iter().copied())?;
            let dropped = if rng.chance(8) { trial.len() } else { 1 + rng.below(4) };
            for _ in 0..dropped.min(trial.len()) {
                trial.swap_remove(rng.below(trial.len()));
            }
            // The vertices that can still be the first of a pair, and the second.
            for side in &mut free {
                side.fill(!0);
                side[words - 1] >>= 64 * words - count;
            }
            trial.iter().for_each(|&pair| self.restrict(&mut free, pair, together));
            while let Some(pair) = self.choose(&free, together, &mut listed, rng)? {
                self.restrict(&mut free, pair, together);
                trial.try_push(pair)?;
                budget.spend(PAIRS_WEIGHED * (40 + 8 * words) + 2 * listed.len())?;
            }
            found(&self.names, &trial)?;
            if trial.len() >= current.len() || rng.chance(16) {
                std::mem::swap(&mut self.current[together - 1], &mut trial);
            }
            budget.spend(100 + 4 * words * (trial.len() + listed.len()))?;
        }
        Ok(())
    }

    /// The vertices that may stand on `side` of a pair that goes with this one.
    fn allowed(&self, pair: [u32; 2], side: usize, together: usize) -> impl Iterator<Item = u64> {
        let opposite = pair[1 - side];
        let own = pair[if together == 1 { side } else { 1 - side }];
        self.closed.row(opposite).iter().zip(self.closed.row(own)).map(|(a, b)| a & b)
    }

    fn restrict(&self, free: &mut [Vec<u64>; 2], pair: [u32; 2], together: usize) {
        for (side, words) in free.iter_mut().enumerate() {
            words
                .iter_mut()
                .zip(self.allowed(pair, side, together))
                .for_each(|(word, allowed)| *word &= allowed);
        }
    }

    /// Of a few free non-edges, the one that leaves the most vertices free.
    fn choose(
        &self,
        free: &[Vec<u64>; 2],
        together: usize,
        firsts: &mut Vec<u32>,
        rng: &mut Random,
    ) -> Result<Option<[u32; 2]>> {
        firsts.clear();
        firsts.try_extend(
            free[0].iter().enumerate().flat_map(|(at, &word)| members(at, word)).map(|row| row as u32),
        )?;
        let mut best = None;
        let mut weighed = 0;
        let mut left = firsts.len();
        while weighed < PAIRS_WEIGHED && left > 0 {
            let at = rng.below(left);
            let first = firsts[at];
            let seconds =
                || free[1].iter().zip(self.exempt.row(first)).map(|(free, near)| free & !near).enumerate();
            let mut skip = match seconds().map(|(_, word)| word.count_ones() as usize).sum() {
                0 => {
                    left -= 1;
                    firsts.swap(at, left);
                    continue;
                }
                count => rng.below(count),
            };
            let second = seconds().find_map(|(at, word)| {
                let found = (skip < word.count_ones() as usize).then(|| members(at, word).nth(skip));
                skip = skip.wrapping_sub(word.count_ones() as usize);
                found?
            });
            let pair = [first, second.expect("it was counted") as u32];
            let room = |side: usize| -> u32 {
                free[side]
                    .iter()
                    .zip(self.allowed(pair, side, together))
                    .map(|(a, b)| (a & b).count_ones())
                    .sum()
            };
            best = best.max(Some((room(0) * room(1), pair)));
            weighed += 1;
        }
        Ok(best.map(|(_, pair)| pair))
    }
}
