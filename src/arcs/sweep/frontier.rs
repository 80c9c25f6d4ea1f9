//! The state of the sweep at one x.
//!
//! A *height* is the lowest y that a staircase has reached. An arc c that ends leaves an *offer* at
//! its next start, and the offer remembers its *floor*, the height below it at that moment. The
//! first arc d to start whose end lies between floor and offer completes a rectangle above that
//! staircase, and the offer becomes the height of the next one.

use super::heights::Heights;
use super::lanes::{Lanes, Plain, Shelf};
use super::overflow::Overflow;
use super::staircases::NewCorner;
use crate::data::fold::Corner;
use crate::data::ring::Step;
use crate::support::error::Result;
use crate::support::memory::{Grow, filled};

/// The offers of one level that did not fit on its shelf.
#[derive(Clone, Copy, Default)]
struct Overflowed {
    count: u32,
    /// That of the latest. Heights only fall, so an arc that ends below it can take none of them.
    least_floor: u32,
}

pub struct Frontier {
    size: u32,
    heights: Heights,
    /// Each level's offers go on one shelf. Levels can share it, as their offers never overlap.
    shelves: Vec<Shelf>,
    overflow: Option<Overflow>,
    overflowed: Vec<Overflowed>,
    pub new_corners: Vec<NewCorner>,
}

impl Frontier {
    pub fn new(size: u32) -> Result<Self> {
        let shelves = filled(1 << (size.ilog2() / 2 + 1), Shelf::default())?;
        let heights = Heights::new(size)?;
        Ok(Frontier {
            size,
            heights,
            shelves,
            overflow: None,
            overflowed: Vec::new(),
            new_corners: Vec::new(),
        })
    }

    /// Handles the tips at `first` and onward, within one lap, that `admit(x, next tip, is_end)` accepts.
    /// Staircase 0 has the height `base` all along them.
    pub fn pass(
        &mut self,
        first: u32,
        base: u32,
        steps: &[Step],
        admit: impl Fn(u32, u32, bool) -> bool,
    ) -> Result<()> {
        self.heights.set(0, base);
        let admit = |x, y, is_end| y >= base && admit(x, y, is_end);
        let last_level = self.heights.len() + steps.len();
        self.heights.reserve(last_level)?;
        self.overflowed.try_lengthen(last_level, Overflowed::default())?;
        self.new_corners.try_reserve(steps.len())?;
        if let Some(overflow) = self.overflow.as_mut().filter(|_| first % self.size == 0) {
            overflow.next_lap();
        }
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = super::lanes::Avx2::detect() {
            return avx2.enabled(
                #[inline(always)]
                || self.pass_with(avx2, first, steps, admit),
            );
        }
        self.pass_with(Plain, first, steps, admit)
    }

    #[inline(always)]
    fn pass_with(
        &mut self,
        lanes: impl Lanes,
        first: u32,
        steps: &[Step],
        admit: impl Fn(u32, u32, bool) -> bool,
    ) -> Result<()> {
        for (x, step) in (first..).zip(steps) {
            let y = x + step.distance();
            if !admit(x, y, step.is_end()) {
                continue;
            }
            let level = self.heights.level_under(lanes, y);
            let shelf = level & (self.shelves.len() - 1);
            let shelf = &mut self.shelves[shelf];
            if step.is_end() {
                let floor = self.heights.get(level);
                if !shelf.add(lanes, x, y, floor) {
                    let overflow = match &mut self.overflow {
                        Some(overflow) => overflow,
                        none => none.insert(Overflow::new(self.size, x - x % self.size)?),
                    };
                    overflow.add(y, floor);
                    self.overflowed[level] =
                        Overflowed { count: self.overflowed[level].count + 1, least_floor: floor };
                }
                continue;
            }
            let mut offer = lanes.lowest_fit(shelf, y);
            let ceiling = self.heights.get(level + 1);
            let mut overflow = self.overflow.as_mut().filter(|_| self.overflowed[level].count > 0);
            if let Some(overflow) = overflow.as_mut().filter(|_| self.overflowed[level].least_floor <= y) {
                offer = overflow.find(y, ceiling.min(offer))?.unwrap_or(offer);
            }
            if offer != u32::MAX {
                // The offers that are now above the next staircase can no longer lower it.
                lanes.clear(shelf, offer, ceiling);
                if let Some(overflow) = overflow {
                    self.overflowed[level].count -= overflow.clear(offer, ceiling);
                }
                self.heights.set(level + 1, offer);
                self.new_corners.push(NewCorner { level: level as u32 + 1, corner: Corner { x, y: offer } });
            }
        }
        Ok(())
    }
}
