//! Counters with prefix sums, each operation in O(log n). The tree is wide, so that an update is a
//! few vector additions and neither operation has a branch to mispredict.

use super::error::Result;
use super::memory::{Grow, collect, filled};

const FAN: usize = 16;

/// For each lane, all ones in the lanes after it.
static AFTER: [[i32; FAN]; FAN] = {
    let mut masks = [[0; FAN]; FAN];
    let mut cell = 0;
    while cell < FAN * FAN {
        masks[cell / FAN][cell % FAN] = -((cell % FAN > cell / FAN) as i32);
        cell += 1;
    }
    masks
};

pub struct PrefixSums {
    /// From the leaves up. Each lane holds the sum of its earlier siblings.
    levels: Vec<Vec<[i32; FAN]>>,
}

impl PrefixSums {
    /// Counters `0..len`, all zero.
    pub fn new(len: usize) -> Result<Self> {
        let mut levels = Vec::new();
        let mut last = len;
        while last > 0 {
            last /= FAN;
            levels.try_push(filled(last + 1, [0; FAN])?)?;
        }
        Ok(PrefixSums { levels })
    }

    #[inline]
    pub fn add(&mut self, mut index: usize, amount: i32) {
        for level in &mut self.levels {
            // Whole arrays by value, or the compiler does not vectorise this.
            let mask = AFTER[index % FAN];
            let sums = level[index / FAN];
            index /= FAN;
            level[index] = std::array::from_fn(|lane| sums[lane] + (amount & mask[lane]));
        }
    }

    /// The sum of the counters below `end`.
    #[inline]
    pub fn below(&self, mut end: usize) -> u32 {
        let mut total = 0;
        for level in &self.levels {
            total += level[end / FAN][end % FAN];
            end /= FAN;
        }
        total as u32
    }
}

/// The same for counters that are 0 or 1, in little enough room to stay in the cache.
pub struct CountedSet {
    words: Vec<u64>,
    sums: PrefixSums,
}

impl CountedSet {
    /// A set within `0..len`.
    pub fn new(len: usize, is_member: impl Fn(usize) -> bool) -> Result<Self> {
        let word = |first: usize| {
            (first..len.min(first + 64))
                .fold(0, |word, index| word | u64::from(is_member(index)) << (index % 64))
        };
        let words: Vec<u64> = collect((0..=len).step_by(64).map(word))?;
        let mut sums = PrefixSums::new(words.len())?;
        words.iter().enumerate().for_each(|(index, word)| sums.add(index, word.count_ones() as i32));
        Ok(CountedSet { words, sums })
    }

    /// `index` must not be a member yet.
    #[inline]
    pub fn insert(&mut self, index: usize) {
        self.words[index / 64] |= 1 << (index % 64);
        self.sums.add(index / 64, 1);
    }

    /// The number of members below `end`.
    #[inline]
    pub fn below(&self, end: usize) -> u32 {
        self.sums.below(end / 64) + (self.words[end / 64] & !(!0 << (end % 64))).count_ones()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_counting() {
        let mut rng = fastrand::Rng::with_seed(5);
        for len in [1, 63, 64, 1023, 1024, 16_384, 20_000] {
            let mut members: Vec<bool> = (0..len).map(|_| rng.bool()).collect();
            let mut set = CountedSet::new(len, |index| members[index]).unwrap();
            for _ in 0..500 {
                let index = rng.usize(..len);
                let end = rng.usize(..=len);
                if !std::mem::replace(&mut members[index], true) {
                    set.insert(index);
                }
                assert_eq!(set.below(end) as usize, members[..end].iter().filter(|&&member| member).count());
            }
        }
    }
}
