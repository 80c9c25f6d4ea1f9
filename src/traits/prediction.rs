//! The pairs that each trait predicts, as a row of bits for each consumer.

use super::{Role, Study, Trait};
use crate::data::fit::levels_of;
use crate::search::{Budget, OrHalt};
use crate::support::error::Result;
use crate::support::memory::{collect, filled, try_collect};

/// A trait on one side of the web.
pub struct Criterion {
    pub name: (usize, Role),
    is_text: bool,
    /// For each species, the place of its value among the distinct ones.
    ranks: Vec<Option<u32>>,
    level_count: usize,
}

impl Criterion {
    pub fn new(given: &Trait, name: (usize, Role)) -> Result<Criterion> {
        let levels = levels_of(given.values)?;
        let rank =
            |&value: &f64| (!value.is_nan()).then(|| levels.partition_point(|&level| level < value) as u32);
        Ok(Criterion {
            name,
            is_text: given.is_text,
            ranks: collect(given.values.iter().map(rank))?,
            level_count: levels.len(),
        })
    }
}

/// Rows of bits, with one for each resource.
struct Rows {
    words: Vec<u64>,
    width: usize,
}

impl Rows {
    fn new(height: usize, width: usize) -> Result<Rows> {
        Ok(Rows { words: filled(height * width, 0)?, width })
    }

    fn row(&self, at: usize) -> &[u64] {
        &self.words[at * self.width..][..self.width]
    }

    fn combine(&mut self, at: usize, other: &[u64], with: impl Fn(u64, u64) -> u64) {
        let row = self.words[at * self.width..][..self.width].iter_mut();
        row.zip(other).for_each(|(word, &more)| *word = with(*word, more));
    }

    fn toggle(&mut self, at: usize, resource: usize) {
        self.words[at * self.width + resource / 64] ^= 1 << (resource % 64);
    }

    fn set(&mut self, at: usize, resource: usize) {
        self.words[at * self.width + resource / 64] |= 1 << (resource % 64);
    }

    /// Lets each toggle in the first rows hold for all the later ones of those.
    fn accumulate(&mut self, height: usize) {
        for at in self.width..height * self.width {
            self.words[at] ^= self.words[at - self.width];
        }
    }
}

pub struct Predictions {
    /// One for each criterion.
    matrices: Vec<Rows>,
    /// What the first one, two, … members of the current combination predict together.
    partial: Vec<Vec<u64>>,
    /// A row for each level of a criterion, one past those, and one for having no value.
    by_level: Rows,
}

impl Predictions {
    pub fn new(study: &Study) -> Result<Predictions> {
        let depth = study.combinations.iter().map(Vec::len).max().unwrap_or(1);
        let levels = study.criteria.iter().map(|criterion| criterion.level_count).max().unwrap_or(0);
        Ok(Predictions {
            matrices: try_collect(
                study.criteria.iter().map(|_| Rows::new(study.consumer_count, study.row_words())),
            )?,
            partial: try_collect((0..depth).map(|_| filled(study.words(), !0)))?,
            by_level: Rows::new(levels + 2, study.row_words())?,
        })
    }

    /// Counts the pairs that each combination predicts, if each species has the values of the one that it was dealt.
    pub fn count(
        &mut self,
        study: &Study,
        dealt: &[usize],
        predicted: &mut [u64],
        budget: &Budget,
    ) -> OrHalt<()> {
        for (criterion, matrix) in study.criteria.iter().zip(&mut self.matrices) {
            let rank =
                |vertex: usize| criterion.ranks[dealt[study.species[vertex]]].map(|rank| rank as usize);
            self.by_level.words.fill(0);
            matrix.words.fill(0);
            match criterion.name.1 {
                Role::Resource => by_resources(study, criterion, rank, &mut self.by_level, matrix),
                Role::Consumer => by_consumers(study, criterion, rank, &mut self.by_level, matrix),
            }
            budget.spend(study.words())?;
        }
        for (members, predicted) in study.combinations.iter().zip(predicted) {
            let (earlier, later) = self.partial.split_at_mut(members.len());
            let so_far = &earlier[members.len() - 1];
            let last = &self.matrices[members[members.len() - 1]].words;
            let both = || so_far.iter().zip(last).map(|(a, b)| a & b);
            *predicted = both().map(|word| u64::from(word.count_ones())).sum();
            if let Some(next) = later.first_mut() {
                next.iter_mut().zip(both()).for_each(|(word, kept)| *word = kept);
            }
            budget.spend(study.words())?;
        }
        Ok(())
    }
}

/// The least and the greatest.
fn range(ranks: impl Iterator<Item = usize>) -> Option<(usize, usize)> {
    ranks.map(|rank| (rank, rank)).reduce(|(low, high), (rank, _)| (low.min(rank), high.max(rank)))
}

fn partners<'a>(study: &'a Study, vertex: usize) -> impl Iterator<Item = usize> + 'a {
    study.links.neighbours(vertex as u32).iter().map(|&partner| partner as usize)
}

/// Row i + 1 of `by_level` gets the resources of level i, and for numbers those of lower levels too.
fn by_resources(
    study: &Study,
    criterion: &Criterion,
    rank: impl Fn(usize) -> Option<usize>,
    by_level: &mut Rows,
    matrix: &mut Rows,
) {
    let unknown = criterion.level_count + 1;
    for (resource, vertex) in study.vertices(Role::Resource).enumerate() {
        by_level.toggle(rank(vertex).map_or(unknown, |rank| rank + 1), resource);
    }
    if !criterion.is_text {
        by_level.accumulate(unknown);
    }
    for consumer in study.vertices(Role::Consumer).filter(|&vertex| study.links.degree(vertex as u32) > 0) {
        let diet = partners(study, consumer).filter_map(&rank);
        if criterion.is_text {
            diet.for_each(|level| matrix.combine(consumer, by_level.row(level + 1), |a, b| a | b));
        } else if let Some((low, high)) = range(diet) {
            [low, high + 1]
                .into_iter()
                .for_each(|level| matrix.combine(consumer, by_level.row(level), |a, b| a ^ b));
        }
        matrix.combine(consumer, by_level.row(unknown), |a, b| a | b);
    }
}

/// Row i of `by_level` gets the resources that a consumer of level i is predicted to eat.
fn by_consumers(
    study: &Study,
    criterion: &Criterion,
    rank: impl Fn(usize) -> Option<usize>,
    by_level: &mut Rows,
    matrix: &mut Rows,
) {
    let unknown = criterion.level_count + 1;
    for (resource, vertex) in study.vertices(Role::Resource).enumerate() {
        let eaters = partners(study, vertex).filter_map(&rank);
        if criterion.is_text {
            eaters.for_each(|level| by_level.set(level, resource));
        } else if let Some((low, high)) = range(eaters) {
            [low, high + 1].into_iter().for_each(|level| by_level.toggle(level, resource));
        }
        if study.links.degree(vertex as u32) > 0 {
            by_level.set(unknown, resource);
        }
    }
    if !criterion.is_text {
        by_level.accumulate(unknown);
    }
    for consumer in study.vertices(Role::Consumer) {
        matrix.combine(consumer, by_level.row(rank(consumer).unwrap_or(unknown)), |_, b| b);
    }
}
