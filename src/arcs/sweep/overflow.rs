//! Any number of offers, with each operation in amortised O(log n).

use crate::support::bit_matrix::members;
use crate::support::bit_tree::BitTree;
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::min_tree::MinTree;

/// Offers that a search may step over one by one before it turns to the index of floors.
const PATIENCE: usize = if cfg!(test) { 1 } else { 24 };

/// Positions are stored relative to the start of the current lap, so they are below `2 * size`.
pub struct Overflow {
    size: usize,
    lap_start: u32,
    /// Holds `2 * size` as a sentinel.
    offers: BitTree,
    /// The floor of each offer, by position modulo `size`. One more slot serves the sentinel.
    floors: Vec<u32>,
    /// For each block of 64 positions, at most the least floor of its offers. Few inputs need this, so it is built
    /// only when a search runs long.
    least_floors: Option<MinTree>,
}

impl Overflow {
    pub fn new(size: u32, lap_start: u32) -> Result<Self> {
        let size = size as usize;
        let mut offers = BitTree::new(2 * size)?;
        offers.insert(2 * size);
        Ok(Overflow { size, lap_start, offers, floors: filled(size + 1, 0)?, least_floors: None })
    }

    #[inline]
    fn relative(&self, position: u32) -> usize {
        ((position - self.lap_start) as usize).min(2 * self.size)
    }

    #[inline]
    fn slot(&self, offer: usize) -> usize {
        offer.min(offer.wrapping_sub(self.size))
    }

    #[inline]
    fn floor(&self, offer: usize) -> u32 {
        self.floors[self.slot(offer)]
    }

    #[inline]
    pub fn add(&mut self, offer: u32, floor: u32) {
        let offer = self.relative(offer);
        let slot = self.slot(offer);
        self.floors[slot] = floor;
        self.offers.insert(offer);
        if let Some(least_floors) = &mut self.least_floors {
            least_floors.lower(offer / 64, floor);
        }
    }

    /// The lowest offer below `ceiling` that an arc ending at `end` can take.
    #[inline]
    pub fn find(&mut self, end: u32, ceiling: u32) -> Result<Option<u32>> {
        let mut offer = self.relative(end);
        let ceiling = self.relative(ceiling);
        for _ in 0..PATIENCE {
            offer = self.offers.after(offer);
            if offer >= ceiling {
                return Ok(None);
            }
            if self.floor(offer) <= end {
                return Ok(Some(self.lap_start + offer as u32));
            }
        }
        Ok(self.find_with_index(end, offer, ceiling)?.map(|offer| self.lap_start + offer as u32))
    }

    #[cold]
    fn find_with_index(&mut self, end: u32, passed: usize, ceiling: usize) -> Result<Option<usize>> {
        let blocks = 2 * self.size / 64 + 1;
        let mut least_floors = match self.least_floors.take() {
            Some(least_floors) => least_floors,
            None => MinTree::new(blocks, (0..blocks).map(|block| self.least_floor(block)))?,
        };
        let mut block = Some(passed / 64);
        let mut found = None;
        while let Some(at) = block.filter(|_| found.is_none()) {
            let fits = |&offer: &usize| passed < offer && offer < ceiling && self.floor(offer) <= end;
            found = members(at, self.offers.block(at)).find(fits);
            least_floors.set(at, self.least_floor(at));
            block = least_floors.first_at_most(at + 1..ceiling / 64 + 1, end);
        }
        self.least_floors = Some(least_floors);
        Ok(found)
    }

    fn least_floor(&self, block: usize) -> u32 {
        members(block, self.offers.block(block)).map(|offer| self.floor(offer)).min().unwrap_or(u32::MAX)
    }

    /// Drops the offers from `low` up to `high`, and returns how many there were.
    #[inline]
    pub fn clear(&mut self, low: u32, high: u32) -> u32 {
        self.offers.remove_range(self.relative(low)..self.relative(high))
    }

    /// Drops the offers that the finished lap has passed, and moves the rest down.
    pub fn next_lap(&mut self) {
        self.offers.remove_range(1..self.size + 1);
        let mut offer = self.offers.after(self.size);
        while offer < 2 * self.size {
            self.offers.remove(offer);
            self.offers.insert(offer - self.size);
            offer = self.offers.after(offer);
        }
        self.lap_start += self.size as u32;
        self.least_floors = None;
    }
}
