//! The search's own generator, SplitMix64, so that no upgrade of a crate can change an answer.

pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Random {
        Random(seed)
    }

    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }

    /// A generator that draws independently of this one.
    pub fn fork(&mut self) -> Random {
        Random(self.word())
    }

    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        (((self.word() >> 32) * count as u64) >> 32) as usize
    }

    /// True so many times in 256.
    #[inline]
    pub fn chance(&mut self, times: u8) -> bool {
        (self.word() as u8) < times
    }

    #[inline]
    pub fn coin(&mut self) -> bool {
        self.chance(128)
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|at| items.swap(at, self.below(at + 1)));
    }
}
