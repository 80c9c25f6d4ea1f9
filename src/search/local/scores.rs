//! What a vertex would gain in each slot.

use crate::search::random::Random;
use crate::search::tuning::annealing::LEAST_ODDS;
use crate::support::bit_matrix::members;
use crate::support::error::Result;
use crate::support::memory::Grow;
use crate::support::older::select;

/// A step function over the slots. Two levels of bits find its steps in order, with no sort.
#[derive(Default)]
pub struct SlotScores {
    rises: Vec<i32>,
    marks: Vec<u64>,
    marked_words: Vec<u64>,
    /// Where each stretch of one score starts, and that score. Room for all is reserved.
    stretches: Vec<(u32, i32)>,
}

/// For each loss against the best slot, the odds of a slot with that loss. Greater losses have none.
#[derive(Default)]
pub struct Odds(Vec<f32>);

impl Odds {
    /// exp(−loss / temperature), by arithmetic that is the same on every machine.
    pub fn set(&mut self, temperature: f64) -> Result<()> {
        let factor = (0..12).fold(1.0 - 1.0 / (4096.0 * temperature), |power, _| power * power);
        self.0.clear();
        let all = std::iter::successors(Some(1.0), |odds| Some(odds * factor));
        self.0.try_extend(all.take_while(|&odds| odds > LEAST_ODDS).map(|odds| odds as f32))
    }
}

/// How a vertex chooses its slot.
#[derive(Clone, Copy)]
pub enum Choice<'a> {
    /// One of the best. So many times in 256 it is a random one, and otherwise one that keeps the intervals short.
    Best { wander: u8 },
    /// Any, by its odds.
    Thermal(&'a Odds),
}

impl SlotScores {
    pub fn reserve(&mut self, slots: usize) -> Result<()> {
        self.rises.try_resize(slots, 0)?;
        self.stretches.clear();
        self.stretches.try_reserve(slots + 2)?;
        self.marks.try_resize(slots.div_ceil(64), 0)?;
        self.marked_words.try_resize(slots.div_ceil(64 * 64), 0)
    }

    /// Without a branch, since the condition is close to random.
    #[inline(always)]
    pub fn step_if(&mut self, holds: bool, slot: u32, rise: i32) {
        let slot = slot as usize;
        self.rises[slot] = self.rises[slot].wrapping_add(rise & -i32::from(holds));
        self.marks[slot / 64] |= u64::from(holds) << (slot % 64);
        if self.marked_words.len() > 1 {
            self.marked_words[slot / 4096] |= 1 << (slot / 64 % 64);
        }
    }

    /// Calls `visit` with each stretch of slots below `end` and its score, and clears the function.
    #[inline(always)]
    fn drain(&mut self, end: u32, mut visit: impl FnMut(i64, (u32, u32), &mut Vec<(u32, i32)>)) {
        if let [only] = &mut self.marked_words[..] {
            *only = !0 >> (64 - self.marks.len());
        }
        let mut start = 0;
        let mut value = 0i64;
        for (high, words) in self.marked_words.iter_mut().enumerate() {
            for word in members(high, std::mem::take(words)) {
                for slot in members(word, std::mem::take(&mut self.marks[word])) {
                    visit(value, (start, slot as u32), &mut self.stretches);
                    start = slot as u32;
                    value += i64::from(std::mem::take(&mut self.rises[slot]));
                }
            }
        }
        if start < end {
            visit(value, (start, end), &mut self.stretches);
        }
    }

    /// A highest stretch of slots below `end`, at random.
    #[inline]
    pub fn take_best(&mut self, end: u32, rng: &mut Random) -> (u32, u32) {
        // The low bits of a score are random, and break ties.
        let mut noise = rng.word() | 1;
        let mut best = (i64::MIN, (0, end));
        self.drain(end, |value, stretch, _| {
            noise = noise.wrapping_mul(0x9E37_79B9_7F4A_7C15);
            let score = value << 16 | (noise >> 48) as i64;
            best = select(score > best.0, (score, stretch), best);
        });
        best.1
    }

    /// A stretch of slots below `end`, by the odds of all its slots together.
    #[inline]
    pub fn take_any(&mut self, end: u32, odds: &Odds, rng: &mut Random) -> (u32, u32) {
        let mut top = i32::MIN;
        self.stretches.clear();
        self.drain(end, |value, (start, _), stretches| {
            top = top.max(value as i32);
            stretches.push((start, value as i32));
        });
        self.stretches.push((end, 0));
        let weight = |two: &[(u32, i32)]| {
            odds.0.get((top - two[0].1) as usize).map_or(0.0, |odds| odds * (two[1].0 - two[0].0) as f32)
        };
        let total: f32 = self.stretches.windows(2).map(weight).sum();
        let pick = total * ((rng.below(1 << 24) + 1) as f32 / (1 << 24) as f32);
        let mut sum = 0.0;
        let chosen = self.stretches.windows(2).find(|two| {
            sum += weight(two);
            sum >= pick
        });
        chosen.map_or((0, end), |two| (two[0].0, two[1].0))
    }
}
