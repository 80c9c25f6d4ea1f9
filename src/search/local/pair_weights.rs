//! What each pair weighs beyond the base, by a hash of the pair. A collision only adds noise.

use crate::support::error::Result;
use crate::support::memory::filled;

pub struct PairWeights {
    vertex_count: usize,
    weights: Vec<u16>,
}

impl PairWeights {
    pub fn new(vertex_count: usize) -> Result<PairWeights> {
        let weights = filled((vertex_count * vertex_count.min(256)).next_power_of_two(), 0)?;
        Ok(PairWeights { vertex_count, weights })
    }

    #[inline]
    fn slot(&self, [a, b]: [u32; 2]) -> usize {
        let index = u64::from(a.max(b)) * self.vertex_count as u64 + u64::from(a.min(b));
        let hash =
            if self.vertex_count <= 256 { index } else { index.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32 };
        hash as usize & (self.weights.len() - 1)
    }

    #[inline]
    pub fn get(&self, pair: [u32; 2]) -> u16 {
        self.weights[self.slot(pair)]
    }

    #[inline]
    pub fn add(&mut self, pair: [u32; 2], more: u16) {
        let slot = self.slot(pair);
        self.weights[slot] = self.weights[slot].saturating_add(more);
    }

    /// Takes a quarter off each.
    pub fn fade(&mut self) {
        self.weights.iter_mut().for_each(|weight| *weight -= weight.div_ceil(4));
    }
}
