//! A square matrix of bits, for dense graphs.

use super::error::{Error, Result};
use super::memory::filled;
use std::cmp::Ordering;
use std::ops::Range;

#[derive(PartialEq)]
pub struct BitMatrix {
    words: Vec<u64>,
    row_words: usize,
}

impl BitMatrix {
    pub fn new(size: usize) -> Result<Self> {
        let row_words = size.div_ceil(64);
        let len = size.checked_mul(row_words).ok_or(Error::OutOfMemory)?;
        Ok(BitMatrix { words: filled(len, 0)?, row_words })
    }

    #[inline]
    pub fn row(&self, row: u32) -> &[u64] {
        &self.words[row as usize * self.row_words..][..self.row_words]
    }

    #[inline]
    pub fn row_mut(&mut self, row: u32) -> &mut [u64] {
        &mut self.words[row as usize * self.row_words..][..self.row_words]
    }

    pub fn row_words(&self) -> usize {
        self.row_words
    }

    /// Both must have one size.
    pub fn copy_from(&mut self, other: &BitMatrix) {
        self.words.copy_from_slice(&other.words);
    }

    /// Sets in `row` all that `other` has.
    #[inline]
    pub fn add_row(&mut self, row: u32, other: u32) {
        let [own, others] = [row, other].map(|row| row as usize * self.row_words);
        let (before, after) = self.words.split_at_mut(own.max(others));
        let (own, others) = match own.cmp(&others) {
            Ordering::Less => (&mut before[own..], &*after),
            Ordering::Greater => (after, &before[others..]),
            Ordering::Equal => return,
        };
        own[..self.row_words].iter_mut().zip(others).for_each(|(word, more)| *word |= *more);
    }

    /// Sets a whole block.
    pub fn fill(&mut self, rows: Range<u32>, columns: Range<u32>) {
        let below =
            |end: u32, at: u32| u64::MAX.checked_shl(end.saturating_sub(64 * at)).map_or(!0, |rest| !rest);
        for row in rows {
            (0..)
                .zip(self.row_mut(row))
                .for_each(|(at, word)| *word |= below(columns.end, at) & !below(columns.start, at));
        }
    }

    pub fn clear_all(&mut self) {
        self.words.fill(0);
    }

    #[inline]
    pub fn clear(&mut self, row: u32, column: u32) {
        self.words[row as usize * self.row_words + column as usize / 64] &= !(1 << (column % 64));
    }

    #[inline]
    pub fn get(&self, row: u32, column: u32) -> bool {
        self.words[row as usize * self.row_words + column as usize / 64] >> (column % 64) & 1 != 0
    }

    #[inline]
    pub fn set(&mut self, row: u32, column: u32) {
        self.words[row as usize * self.row_words + column as usize / 64] |= 1 << (column % 64);
    }
}

/// The places of the set bits of word number `index`, rising.
pub fn members(index: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(index * 64 + bit)
    })
}

/// The places of the set bits of a whole row, rising.
pub fn all_members(words: impl IntoIterator<Item = u64>) -> impl Iterator<Item = u32> {
    words.into_iter().enumerate().flat_map(|(at, word)| members(at, word)).map(|place| place as u32)
}

pub fn count_ones(words: impl IntoIterator<Item = u64>) -> u32 {
    words.into_iter().map(u64::count_ones).sum()
}
