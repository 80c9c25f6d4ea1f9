//! Counters with prefix sums, each operation in O(log n).

use super::error::Result;
use super::memory::filled;

pub struct Fenwick {
    sums: Vec<i32>,
}

impl Fenwick {
    pub fn new(len: usize) -> Result<Self> {
        Ok(Fenwick { sums: filled(len, 0)? })
    }

    pub fn add(&mut self, mut index: usize, amount: i32) {
        while let Some(sum) = self.sums.get_mut(index) {
            *sum += amount;
            index |= index + 1;
        }
    }

    /// The sum of the counters below `end`.
    pub fn below(&self, mut end: usize) -> u32 {
        let mut total = 0;
        while end > 0 {
            total += self.sums[end - 1];
            end &= end - 1;
        }
        total as u32
    }
}
