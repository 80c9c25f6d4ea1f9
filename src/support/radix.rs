//! A stable sort of 32-bit items by 32-bit keys: one pass into buckets, then two within each.

use super::error::Result;
use super::memory::{Grow, filled};
use super::progress::Monitor;

/// An item in the low half and its key in the high half.
pub type Keyed = u64;

const BUCKET_BITS: u32 = 10;
const DIGIT_BITS: u32 = 11;

/// Below this many entries, clearing the counters costs more than comparing.
const SMALL_BUCKET: usize = 200;
const SMALL_INPUT: usize = 4000;

pub fn keyed(key: u32, item: u32) -> Keyed {
    u64::from(key) << 32 | u64::from(item)
}

/// Sorts the entries that `entry` gives for `0..len`, whose items must rise with the index.
pub fn sorted(len: usize, entry: impl Fn(usize) -> Option<Keyed>, monitor: &Monitor) -> Result<Vec<Keyed>> {
    if len < SMALL_INPUT {
        let mut entries = super::memory::with_capacity(len)?;
        entries.extend((0..len).filter_map(entry));
        entries.sort_unstable();
        return Ok(entries);
    }
    let bucket = |entry: Keyed| (entry >> (64 - BUCKET_BITS)) as usize;
    let mut cursors = filled(1 << BUCKET_BITS, 0)?;
    monitor.in_pieces(0..len, |piece| piece.filter_map(&entry).for_each(|e| cursors[bucket(e)] += 1))?;
    let mut entries = filled(counts_to_starts(&mut cursors), 0)?;
    monitor.in_pieces(0..len, |piece| {
        for e in piece.filter_map(&entry) {
            let cursor = &mut cursors[bucket(e)];
            entries[*cursor as usize] = e;
            *cursor += 1;
        }
    })?;

    let (mut scratch, mut counts) = (Vec::new(), filled(1 << DIGIT_BITS, 0)?);
    let mut start = 0;
    for &end in &cursors {
        let bucket = &mut entries[start..end as usize];
        start = end as usize;
        if bucket.len() < SMALL_BUCKET {
            bucket.sort_unstable();
        } else if !bucket.is_sorted() {
            scratch.try_resize(scratch.len().max(bucket.len()), 0)?;
            let scratch = &mut scratch[..bucket.len()];
            distribute(bucket, scratch, 32, &mut counts);
            distribute(scratch, bucket, 32 + DIGIT_BITS, &mut counts);
        }
        monitor.work(bucket.len())?;
    }
    Ok(entries)
}

fn distribute(source: &[Keyed], target: &mut [Keyed], shift: u32, counts: &mut [u32]) {
    let counts = &mut counts[..1 << DIGIT_BITS];
    let digit = |entry: Keyed| (entry >> shift) as usize % (1 << DIGIT_BITS);
    counts.fill(0);
    source.iter().for_each(|&entry| counts[digit(entry)] += 1);
    counts_to_starts(counts);
    for &entry in source {
        let cursor = &mut counts[digit(entry)];
        target[*cursor as usize] = entry;
        *cursor += 1;
    }
}

/// Replaces each count by the sum of those before it, and returns the total.
pub fn counts_to_starts(counts: &mut [u32]) -> usize {
    counts.iter_mut().fold(0, |total, count| total + std::mem::replace(count, total)) as usize
}
