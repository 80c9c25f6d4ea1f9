//! How the arcs that cross the anchor lie to those that miss it.

use crate::support::error::{Error, Result};
use crate::support::memory::filled;

/// How each crossing arc lies to each inner arc (those that miss the anchor):
/// 0 around it, 1 across it, 2 apart from it.
pub struct Levels {
    table: Vec<u8>,
    crossing_count: usize,
    inner_count: usize,
}

impl Levels {
    pub fn new(crossing_count: usize, inner_count: usize, level: u8) -> Result<Self> {
        let table = filled(crossing_count.checked_mul(inner_count).ok_or(Error::OutOfMemory)?, level)?;
        Ok(Levels { table, crossing_count, inner_count })
    }

    pub fn crossing_count(&self) -> usize {
        self.crossing_count
    }

    pub fn inner_count(&self) -> usize {
        self.inner_count
    }

    pub fn row(&self, crossing: usize) -> &[u8] {
        &self.table[crossing * self.inner_count..][..self.inner_count]
    }

    pub fn row_mut(&mut self, crossing: usize) -> &mut [u8] {
        &mut self.table[crossing * self.inner_count..][..self.inner_count]
    }
}
