//! Radix sorting: one pass into buckets that fit the cache, then two digits at a time within each.

use super::error::Result;
use super::memory::{Grow, filled};
use super::progress::Monitor;

const BUCKET_BITS: u32 = 10;
const DIGIT_BITS: u32 = 11;

/// Below these lengths, clearing the counters costs more than comparing.
const SMALL_RUN: usize = 64;
const SMALL_INPUT: usize = 2000;

/// Sorts numbered items by integer keys.
///
/// An entry packs an item under the low bits of its key. The high bits choose the bucket and need
/// no room, which leaves keys of 53 bits beside two million items.
pub struct Sorter {
    len: usize,
    item_bits: u32,
    bucket_bits: u32,
}

impl Sorter {
    /// For the items `0..len`, which must be below 2^32.
    pub fn new(len: usize) -> Sorter {
        let bucket_bits = if len < SMALL_INPUT { 0 } else { BUCKET_BITS };
        Sorter { len, item_bits: usize::BITS - (len | 1).leading_zeros(), bucket_bits }
    }

    /// Keys must be below 2 to this power, which is at least 32 and at most 62.
    pub fn key_bits(&self) -> u32 {
        (64 - self.item_bits + self.bucket_bits).min(62)
    }

    /// Leaves out the items with no key, and hands the rest to `sink` a bucket at a time, in order
    /// of key and then of item. [`Self::item`] reads an entry.
    #[inline]
    pub fn sort(
        &self,
        key: impl Fn(usize) -> Option<u64>,
        mut sink: impl FnMut(&mut [u64]) -> Result<()>,
        monitor: &Monitor,
    ) -> Result<()> {
        let low_bits = self.key_bits() - self.bucket_bits;
        let mut cursors = filled(1 << self.bucket_bits, 0)?;
        monitor.in_pieces(0..self.len, |piece| {
            piece.filter_map(&key).for_each(|key| cursors[(key >> low_bits) as usize] += 1)
        })?;
        let mut entries = monitor.filled(counts_to_starts(&mut cursors), 0)?;
        monitor.in_pieces(0..self.len, |piece| {
            for (item, key) in piece.filter_map(|item| Some((item, key(item)?))) {
                let cursor = &mut cursors[(key >> low_bits) as usize];
                entries[*cursor as usize] = key << self.item_bits | item as u64;
                *cursor += 1;
            }
        })?;
        let mut scratch = Scratch::default();
        let mut start = 0;
        for &end in &cursors {
            let bucket = &mut entries[std::mem::replace(&mut start, end as usize)..end as usize];
            scratch.sort(bucket, monitor)?;
            monitor.work(bucket.len() / 2)?;
            sink(bucket)?;
        }
        Ok(())
    }

    #[inline]
    pub fn item(&self, entry: u64) -> usize {
        (entry & !(!0 << self.item_bits)) as usize
    }

    /// Whether two entries of one bucket have equal keys.
    #[inline]
    pub fn are_tied(&self, first: u64, second: u64) -> bool {
        (first ^ second) >> self.item_bits == 0
    }
}

/// The items `0..len` in order of their keys, which must be at most `largest`.
pub fn order_by(len: usize, largest: u32, key: impl Fn(usize) -> u32, monitor: &Monitor) -> Result<Vec<u32>> {
    let sorter = Sorter::new(len);
    let mut order = super::memory::with_capacity(len)?;
    let spread = sorter.key_bits() - (32 - largest.leading_zeros());
    let sink = |bucket: &mut [u64]| order.try_extend(bucket.iter().map(|&entry| sorter.item(entry) as u32));
    sorter.sort(|item| Some(u64::from(key(item)) << spread), sink, monitor)?;
    Ok(order)
}

#[derive(Default)]
struct Scratch {
    entries: Vec<u64>,
    counts: Vec<u32>,
}

impl Scratch {
    /// Each level of the recursion settles at least 12 of the 64 bits, so it is at most six deep.
    fn sort(&mut self, entries: &mut [u64], monitor: &Monitor) -> Result<()> {
        monitor.work(entries.len())?;
        if entries.len() < SMALL_RUN {
            entries.sort_unstable();
            return Ok(());
        }
        if entries.is_sorted() {
            return Ok(());
        }
        let differing = entries.iter().fold(0, |bits, entry| bits | entry ^ entries[0]);
        monitor.work(entries.len())?;
        let digit_bits = entries.len().ilog2().min(DIGIT_BITS);
        let shift = (64 - differing.leading_zeros()).saturating_sub(2 * digit_bits);
        self.counts.try_resize(self.counts.len().max(2 << digit_bits), 0)?;
        if self.entries.len() < entries.len() {
            self.entries = Vec::new();
            self.entries = monitor.filled(entries.len(), 0)?;
        }

        monitor.work(entries.len())?;
        let counts = &mut self.counts[..2 << digit_bits];
        counts.fill(0);
        let (low, high) = counts.split_at_mut(1 << digit_bits);
        let digit = |entry: u64, shift: u32| (entry >> shift) as usize & !(!0 << digit_bits);
        for &entry in entries.iter() {
            low[digit(entry, shift)] += 1;
            high[digit(entry, shift + digit_bits)] += 1;
        }
        let spare = &mut self.entries[..entries.len()];
        distribute(entries, spare, low, |entry| digit(entry, shift), monitor)?;
        distribute(spare, entries, high, |entry| digit(entry, shift + digit_bits), monitor)?;

        for run in entries.chunk_by_mut(|a, b| (a ^ b) >> shift == 0) {
            match run {
                [_] => {}
                [a, b] => (*a, *b) = (*a.min(b), *a.max(b)),
                _ => self.sort(run, monitor)?,
            }
        }
        Ok(())
    }
}

#[inline]
fn distribute(
    source: &[u64],
    target: &mut [u64],
    counts: &mut [u32],
    digit: impl Fn(u64) -> usize,
    monitor: &Monitor,
) -> Result<()> {
    counts_to_starts(counts);
    monitor.in_pieces(0..source.len(), |piece| {
        for &entry in &source[piece] {
            let cursor = &mut counts[digit(entry)];
            target[*cursor as usize] = entry;
            *cursor += 1;
        }
    })
}

/// Replaces each count by the sum of those before it, and returns the total.
pub fn counts_to_starts(counts: &mut [u32]) -> usize {
    counts.iter_mut().fold(0, |total, count| total + std::mem::replace(count, total)) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(9);
        for len in [0, 1, 63, 64, 1999, 2000, 70_000, 300_000] {
            for skew in [1, 3, 20, 31] {
                let keys: Vec<u32> = (0..len).map(|_| rng.u32(..) >> rng.u32(skew / 2..=skew)).collect();
                let mut expected: Vec<u32> = (0..len as u32).collect();
                expected.sort_by_key(|&item| keys[item as usize]);
                assert!(order_by(len, u32::MAX, |item| keys[item], &Monitor::new(None)).unwrap() == expected);
            }
        }
    }
}
