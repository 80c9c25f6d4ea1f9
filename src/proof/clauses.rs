//! The clauses of a claim. Their order is part of the format of saved answers, and can never change.

use crate::data::refutation::{Arrow, Claim};
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect, filled};

type Outcome<E> = std::result::Result<(), E>;

impl Claim {
    /// The variable for "the arrow holds in this dimension".
    #[inline]
    pub fn holds(&self, arrow: Arrow, dimension: usize) -> i32 {
        (2 * (arrow as usize / 2 * self.dimension + dimension) + arrow as usize % 2 + 1) as i32
    }

    /// The arrow and the dimension of such a variable.
    #[inline]
    pub fn meaning(&self, variable: u32) -> (Arrow, usize) {
        let slot = (variable - 1) / 2;
        let dimension = self.dimension as u32;
        (slot / dimension * 2 + (variable - 1) % 2, (slot % dimension) as usize)
    }

    /// The literal for "`ordered[i]` ends no later than `ordered[j]`".
    fn ends_first(&self, dimension: usize, i: usize, j: usize) -> i32 {
        let low = i.min(j);
        let high = i.max(j);
        let before = self.arrow_variables() + dimension * self.comparisons();
        let variable = (before + high * (high - 1) / 2 + low + 1) as i32;
        if i < j { variable } else { -variable }
    }

    pub fn arrow_variables(&self) -> usize {
        2 * self.dimension * self.pairs.len()
    }

    fn comparisons(&self) -> usize {
        self.ordered.len() * self.ordered.len().saturating_sub(1) / 2
    }

    pub fn variable_count(&self) -> usize {
        self.arrow_variables() + self.dimension * self.comparisons()
    }

    /// At least the number of literals, and of variables.
    pub fn size(&self) -> u128 {
        let [pairs, sorted, ordered] = [self.pairs.len(), self.sorted, self.ordered.len()].map(|n| n as u128);
        let cycles: u128 = self.cycles.iter().map(|cycle| cycle.len() as u128).sum();
        let orders = ordered * (ordered + 6 * pairs * (1 + u128::from(self.cubes)));
        (self.dimension as u128 + 1) * (3 * pairs + sorted * (sorted + 4) + 2 * cycles + orders)
    }

    pub fn for_each_clause<E: From<Error>>(
        &self,
        must_meet: impl Fn(u32, u32) -> bool,
        mut take: impl FnMut(&[i32]) -> Outcome<E>,
    ) -> Outcome<E> {
        let mut clause = Vec::new();
        (0..self.pairs.len()).try_for_each(|pair| self.for_pair(pair, &mut clause, &mut take))?;
        for cycle in &self.cycles {
            for (at, mirror) in (0..self.dimension)
                .flat_map(|at| [(at, 0), (at, 1)])
                .filter(|&(_, mirror)| mirror == 0 || !self.one_way)
            {
                refill(&mut clause, cycle.iter().map(|&arrow| -self.holds(arrow ^ mirror, at)))?;
                take(&clause)?;
            }
        }
        self.orders(must_meet, take)
    }

    /// The clauses that separate one pair somewhere, and keep the dimensions sorted as far as that pair.
    pub fn for_pair<E: From<Error>>(
        &self,
        pair: usize,
        clause: &mut Vec<i32>,
        take: &mut impl FnMut(&[i32]) -> Outcome<E>,
    ) -> Outcome<E> {
        let arrow = 2 * pair as u32;
        let first = self.holds(2 * pair as u32, 0);
        if pair < self.party {
            return take(&[self.holds(arrow, pair)]);
        }
        refill(clause, (first..first + 2 * self.dimension as i32).step_by(1 + usize::from(self.one_way)))?;
        take(clause)?;
        // With orders a variable is true wherever its pair is apart, so two dimensions may have one first pair.
        let shares_pairs = usize::from(!self.ordered.is_empty());
        let forward = |end: usize, at| (self.party..end).map(move |pair| self.holds(2 * pair as u32, at));
        let first_sorted = self.party + usize::from(self.symmetry.is_some());
        if pair < self.sorted {
            for at in first_sorted..self.dimension {
                if at > first_sorted {
                    refill(clause, forward(pair + shares_pairs, at - 1).chain([-self.holds(arrow, at)]))?;
                    take(clause)?;
                }
                if !self.one_way {
                    refill(clause, forward(pair, at).chain([-self.holds(arrow + 1, at)]))?;
                    take(clause)?;
                }
            }
        }
        Ok(())
    }

    /// If a lies before b, so does all that ends no later than a. Among cubes, a also lies before all that
    /// ends no earlier than b.
    fn orders<E: From<Error>>(
        &self,
        must_meet: impl Fn(u32, u32) -> bool,
        mut take: impl FnMut(&[i32]) -> Outcome<E>,
    ) -> Outcome<E> {
        #[derive(Clone, Copy)]
        enum Before {
            Unknown,
            Never,
            If(Arrow),
        }
        let count = self.ordered.len();
        let mut table = filled(count * count, Before::Unknown)?;
        for (i, j) in (0..count).flat_map(|i| (0..count).map(move |j| (i, j))) {
            if must_meet(self.ordered[i], self.ordered[j]) {
                table[i * count + j] = Before::Never;
            }
        }
        let place = |vertex| self.ordered.iter().position(|&other| other == vertex);
        let placed = |arrow| {
            let [a, b] = self.ends(arrow);
            Some((arrow, place(a)?, place(b)?))
        };
        let arrows = collect((0..2 * self.pairs.len() as u32).filter_map(placed))?;
        arrows.iter().for_each(|&(arrow, a, b)| table[a * count + b] = Before::If(arrow));
        for at in 0..self.dimension {
            for &(arrow, a, b) in &arrows {
                let mut imply = |order: i32, i: usize, j: usize| match table[i * count + j] {
                    Before::Unknown => Ok(()),
                    Before::Never => take(&[-self.holds(arrow, at), -order]),
                    Before::If(also) => take(&[-self.holds(arrow, at), -order, self.holds(also, at)]),
                };
                (0..count).filter(|&c| c != a).try_for_each(|c| imply(self.ends_first(at, c, a), c, b))?;
                (0..count)
                    .filter(|&c| self.cubes && c != b)
                    .try_for_each(|c| imply(self.ends_first(at, b, c), a, c))?;
            }
        }
        Ok(())
    }
}

fn refill(clause: &mut Vec<i32>, literals: impl Iterator<Item = i32>) -> Result<()> {
    clause.clear();
    clause.try_extend(literals)
}

#[cfg(test)]
mod tests;
