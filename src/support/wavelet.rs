//! A wavelet matrix: the least value above a bound, among any stretch of a list, in time logarithmic in the values.

use super::error::Result;
use super::memory::{Grow, with_capacity};
use super::progress::Monitor;
use std::ops::Range;

pub struct Wavelet {
    /// One for each bit, from the highest. Each sorts the list stably by its bit for the next.
    levels: Vec<Level>,
}

struct Level {
    /// The bits of 32 values, and the number of ones before them.
    words: Vec<(u32, u32)>,
    zeros: usize,
}

impl Level {
    fn ones_before(&self, place: usize) -> usize {
        let (bits, before) = self.words[place / 32];
        (before + (bits & !(!0 << (place % 32))).count_ones()) as usize
    }

    /// Where the stretch's values with a 0 here lie on the next level, and those with a 1.
    fn split(&self, stretch: &Range<usize>) -> [Range<usize>; 2] {
        let [first, last] = [stretch.start, stretch.end].map(|place| self.ones_before(place));
        [stretch.start - first..stretch.end - last, self.zeros + first..self.zeros + last]
    }
}

impl Wavelet {
    pub fn new(mut values: Vec<u32>, monitor: &Monitor) -> Result<Wavelet> {
        let bit_count = values.iter().max().map_or(0, |most| u32::BITS - most.leading_zeros());
        let mut levels = Vec::new();
        let mut sorted = with_capacity(values.len())?;
        for bit in (0..bit_count).rev() {
            let mut words = with_capacity(values.len() / 32 + 2)?;
            let mut ones = 0;
            for chunk in values.chunks(32).chain([&[][..]]) {
                let bits = (0..).zip(chunk).fold(0u32, |bits, (at, value)| bits | (value >> bit & 1) << at);
                words.push((bits, ones));
                ones += bits.count_ones();
            }
            levels.try_push(Level { words, zeros: values.len() - ones as usize })?;
            sorted.clear();
            for wanted in [0, 1] {
                sorted.extend(values.iter().filter(|&value| value >> bit & 1 == wanted));
                monitor.work(values.len())?;
            }
            std::mem::swap(&mut values, &mut sorted);
        }
        Ok(Wavelet { levels })
    }

    /// The least value in the stretch that is at least `bound`.
    pub fn least_from(&self, mut stretch: Range<usize>, bound: u32) -> Option<u32> {
        let depth = self.levels.len();
        if u64::from(bound) >> depth != 0 {
            return None;
        }
        // The deepest branch whose values all exceed the bound: its level, its stretch and its leading bits.
        let mut larger = None;
        for (at, level) in self.levels.iter().enumerate() {
            let leading = bound >> (depth - 1 - at);
            let [zeros, ones] = level.split(&stretch);
            if leading & 1 == 0 && !ones.is_empty() {
                larger = Some((at + 1, ones.clone(), leading | 1));
            }
            stretch = if leading & 1 == 0 { zeros } else { ones };
            if stretch.is_empty() {
                break;
            }
        }
        if !stretch.is_empty() {
            return Some(bound);
        }
        let (below, mut stretch, mut value) = larger?;
        for level in &self.levels[below..] {
            let [zeros, ones] = level.split(&stretch);
            value = value << 1 | u32::from(zeros.is_empty());
            stretch = if zeros.is_empty() { ones } else { zeros };
        }
        Some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan() {
        let mut rng = fastrand::Rng::with_seed(6);
        for len in 0..130 {
            let most = 1 << rng.u32(..12);
            let values: Vec<u32> = (0..len).map(|_| rng.u32(..most)).collect();
            let wavelet = Wavelet::new(values.clone(), &Monitor::new(None)).unwrap();
            for _ in 0..200 {
                let start = rng.usize(..=len);
                let stretch = start..rng.usize(start..=len);
                let bound = rng.u32(..most + 3);
                let expected = values[stretch.clone()].iter().copied().filter(|&value| value >= bound).min();
                assert_eq!(wavelet.least_from(stretch, bound), expected);
            }
        }
    }
}
