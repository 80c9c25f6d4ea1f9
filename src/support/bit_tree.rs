//! A set of integers with fast successor search: bits, then a bit for each non-zero word.

use super::error::Result;
use super::memory::filled;
use std::ops::Range;

/// Enough for members below 64^5 = 2^30.
const LEVELS: usize = 5;

pub struct BitTree {
    words: Vec<u64>,
    level_starts: [usize; LEVELS],
}

impl BitTree {
    /// An empty set that can hold `0..=largest`.
    pub fn new(largest: usize) -> Result<Self> {
        let mut level_starts = [0; LEVELS];
        let mut total = 0;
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
    pub fn remove(&mut self, item: usize) {
        self.remove_bits(item / 64, 1 << (item % 64));
    }

    /// Removes the members in `range`, and counts them. It must start above 0 and end at or below a member.
    #[inline]
    pub fn remove_range(&mut self, range: Range<usize>) -> u32 {
        let mut removed = 0;
        let mut item = self.after(range.start - 1);
        while item < range.end {
            let below_end = if item / 64 == range.end / 64 { !(!0 << (range.end % 64)) } else { !0 };
            let bits = self.words[item / 64] & !0 << (item % 64) & below_end;
            removed += bits.count_ones();
            self.remove_bits(item / 64, bits);
            item = self.after(item);
        }
        removed
    }

    #[inline]
    fn remove_bits(&mut self, mut index: usize, mut bits: u64) {
        for start in self.level_starts {
            let word = &mut self.words[start + index];
            *word &= !bits;
            if *word != 0 {
                return;
            }
            (index, bits) = (index / 64, 1 << (index % 64));
        }
    }

    /// The least member above `item`. There must be one.
    #[inline]
    pub fn after(&self, item: usize) -> usize {
        let word_at = |level: usize, index: usize| self.words[self.level_starts[level] + index];
        for level in 0..LEVELS {
            let place = item >> (6 * level);
            let word = word_at(level, place / 64) & !1 << (place % 64);
            if word != 0 {
                let found = (place & !63) + word.trailing_zeros() as usize;
                return (0..level)
                    .rev()
                    .fold(found, |at, below| at * 64 + word_at(below, at).trailing_zeros() as usize);
            }
        }
        unreachable!("the caller keeps a sentinel at the top")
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
                if rng.u8(..50) == 0 {
                    let range = item..rng.usize(item..=largest);
                    let before = set.len();
                    set.retain(|member| !range.contains(member));
                    assert_eq!(tree.remove_range(range) as usize, before - set.len());
                } else if rng.u8(..4) == 0 && next != largest {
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
