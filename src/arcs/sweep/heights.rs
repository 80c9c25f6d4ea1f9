//! The lowest y that each staircase has reached, and the search for the staircase below a point.

use super::lanes::{Lanes, WINDOW};
use crate::support::error::Result;
use crate::support::memory::{Grow, filled};

pub struct Heights {
    /// By level, rising. `u32::MAX` for staircases that have not begun, of which `WINDOW` are kept.
    heights: Vec<u32>,
    /// For each stretch of the y axis, a level a little below the one last found there.
    hints: Vec<u32>,
    stretch_bits: u32,
}

impl Heights {
    pub fn new(size: u32) -> Result<Self> {
        // Random arcs have about sqrt(size) unfinished staircases, so a stretch holds about one.
        let stretch_bits = size.ilog2() / 2;
        let hints = filled((size as usize >> stretch_bits).next_power_of_two(), 0)?;
        Ok(Heights { heights: filled(1, 0)?, hints, stretch_bits })
    }

    /// Makes room for staircases up to `level`.
    pub fn reserve(&mut self, level: usize) -> Result<()> {
        self.heights.try_lengthen(level + 1 + WINDOW, u32::MAX)
    }

    #[inline(always)]
    pub fn get(&self, level: usize) -> u32 {
        self.heights[level]
    }

    #[inline(always)]
    pub fn set(&mut self, level: usize, height: u32) {
        self.heights[level] = height;
    }

    /// The number of staircases that have begun.
    pub fn len(&self) -> usize {
        self.heights.partition_point(|&height| height != u32::MAX)
    }

    /// The last level whose height is at most `y`.
    #[inline(always)]
    pub fn level_under(&mut self, lanes: impl Lanes, y: u32) -> usize {
        let stretch = (y >> self.stretch_bits) as usize & (self.hints.len() - 1);
        let hint = self.hints[stretch] as usize;
        let under = match self.heights[hint..].first_chunk() {
            // In a closure, the lanes' instructions would not be enabled.
            Some(window) => lanes.count_at_most(window, y),
            None => 0,
        };
        let level = if (1..WINDOW).contains(&under) { hint + under - 1 } else { self.search(y) };
        self.hints[stretch] = level.saturating_sub(WINDOW / 3) as u32;
        level
    }

    #[cold]
    fn search(&self, y: u32) -> usize {
        self.heights.partition_point(|&height| height <= y) - 1
    }
}
