//! What a vertex would gain in each slot.

use crate::search::random::Random;
use crate::support::bit_matrix::members;
use crate::support::error::Result;
use crate::support::memory::Grow;

/// A step function over the slots. Two levels of bits find its steps in order, with no sort.
#[derive(Default)]
pub struct SlotScores {
    rises: Vec<i32>,
    marks: Vec<u64>,
    marked_words: Vec<u64>,
}

impl SlotScores {
    pub fn reserve(&mut self, slots: usize) -> Result<()> {
        self.rises.try_resize(slots, 0)?;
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

    /// A highest stretch of slots below `end`, at random. Clears the function.
    #[inline]
    pub fn take_best(&mut self, end: u32, rng: &mut Random) -> (u32, u32) {
        if let [only] = &mut self.marked_words[..] {
            *only = !0 >> (64 - self.marks.len());
        }
        // The low bits of a score are random, and break ties.
        let (mut start, mut value, mut noise) = (0, 0i64, rng.word() | 1);
        let mut best = (i64::MIN, (0, end));
        let mut consider = |value: i64, stretch: (u32, u32)| {
            noise = noise.wrapping_mul(0x9E37_79B9_7F4A_7C15);
            let score = value << 16 | (noise >> 48) as i64;
            best = std::hint::select_unpredictable(score > best.0, (score, stretch), best);
        };
        for (high, words) in self.marked_words.iter_mut().enumerate() {
            for word in members(high, std::mem::take(words)) {
                for slot in members(word, std::mem::take(&mut self.marks[word])) {
                    consider(value, (start, slot as u32));
                    (start, value) = (slot as u32, value + i64::from(std::mem::take(&mut self.rises[slot])));
                }
            }
        }
        if start < end {
            consider(value, (start, end));
        }
        best.1
    }
}
