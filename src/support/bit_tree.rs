//! A set of integers with fast successor and predecessor: bits, then a bit for each non-zero word.

use super::error::Result;
use super::memory::filled;

/// Enough for members below 64^5 = 2^30.
const LEVELS: usize = 5;

pub struct BitTree {
    words: Vec<u64>,
    level_starts: [usize; LEVELS],
}

impl BitTree {
    /// An empty set that can hold `0..=largest`.
    pub fn new(largest: usize) -> Result<Self> {
        let (mut level_starts, mut total) = ([0; LEVELS], 0);
        for (level, start) in level_starts.iter_mut().enumerate() {
            *start = total;
            total += (largest >> (6 * (level + 1))) + 1;
        }
        Ok(BitTree { words: filled(total, 0)?, level_starts })
    }

    /// Members `64 * block..64 * (block + 1)`, as bits.
    #[inline]
    pub fn block(&self, block: usize) -> u64 {
        self.words[block]
    }

    #[inline]
    pub fn contains(&self, item: usize) -> bool {
        self.block(item / 64) >> (item % 64) & 1 != 0
    }

    #[inline]
    pub fn insert(&mut self, mut item: usize) {
        self.words[item / 64] |= 1 << (item % 64);
        for level in 1..LEVELS {
            item /= 64;
            let word = &mut self.words[self.level_starts[level] + item / 64];
            let before = *word;
            *word |= 1 << (item % 64);
            if before != 0 {
                return;
            }
        }
    }

    #[inline]
    pub fn remove(&mut self, mut item: usize) {
        let word = &mut self.words[item / 64];
        *word &= !(1 << (item % 64));
        let emptied = u64::from(*word == 0);
        for level in 1..LEVELS {
            item /= 64;
            let word = &mut self.words[self.level_starts[level] + item / 64];
            *word &= !(emptied << (item % 64));
            if *word != 0 {
                return;
            }
        }
    }

    /// The least member above `item`. There must be one.
    #[inline]
    pub fn after(&self, item: usize) -> usize {
        self.nearest(item, |word, bit| word & (!1 << bit), |word| word.trailing_zeros())
    }

    /// The greatest member below `item`. There must be one.
    #[inline]
    pub fn before(&self, item: usize) -> usize {
        self.nearest(item, |word, bit| word & !(!0 << bit), |word| 63 - word.leading_zeros())
    }

    #[inline(always)]
    fn nearest(&self, item: usize, beyond: impl Fn(u64, usize) -> u64, pick: impl Fn(u64) -> u32) -> usize {
        let word_at = |level: usize, index: usize| self.words[self.level_starts[level] + index];
        for level in 0..LEVELS {
            let place = item >> (6 * level);
            let word = beyond(word_at(level, place / 64), place % 64);
            if word != 0 {
                let found = (place & !63) + pick(word) as usize;
                return (0..level).rev().fold(found, |at, below| at * 64 + pick(word_at(below, at)) as usize);
            }
        }
        unreachable!("the caller keeps a sentinel on that side")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn agrees_with_an_ordered_set() {
        let mut rng = fastrand::Rng::with_seed(1);
        for largest in [2, 63, 64, 65, 4096, 300_000, 20_000_000] {
            let mut tree = BitTree::new(largest).unwrap();
            let mut set = BTreeSet::from([0, largest]);
            tree.insert(0);
            tree.insert(largest);
            for _ in 0..5000 {
                let item = rng.usize(1..largest);
                let next = *set.range(item + 1..).next().unwrap();
                assert_eq!(tree.after(item), next);
                assert_eq!(tree.before(item), *set.range(..item).next_back().unwrap());
                assert_eq!(tree.contains(item), set.contains(&item));
                if rng.bool() && next != largest {
                    set.remove(&next);
                    tree.remove(next);
                } else {
                    set.insert(item);
                    tree.insert(item);
                }
            }
        }
    }
}
