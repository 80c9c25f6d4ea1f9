//! The state of the sweep at one x: marks on the y axis, which spans this lap and the next.
//!
//! A *height* is the lowest y that a staircase has reached. An *offer* is left by an arc c that has
//! ended, at c's next start. It remembers its *floor*, the height below it at that moment. The
//! first arc d to start whose end lies between floor and offer completes a rectangle above that
//! staircase, and the offer becomes the height of the next one.

use crate::support::bit_matrix::members;
use crate::support::bit_tree::BitTree;
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::min_tree::MinTree;

/// Offers that a search may step over one by one before it turns to the index of floors.
const PATIENCE: usize = if cfg!(test) { 1 } else { 24 };

pub enum Match {
    None,
    /// The offer to take, and the height that it replaces.
    Found { offer: usize, ceiling: usize },
    /// Too many offers have too high a floor: ask [`Frontier::find_with_index`].
    Crowded,
}

pub struct Frontier {
    size: usize,
    heights: BitTree,
    offers: BitTree,
    /// The level of a height or the floor of an offer, by position modulo `size`. The last slot is
    /// the level of the staircase that has not begun, whose height is the sentinel at `2 * size`.
    notes: Vec<u32>,
    /// For each block of 64 positions, at most the least floor of its offers. Few inputs need it.
    floors: Option<MinTree>,
}

impl Frontier {
    pub fn new(size: u32) -> Result<Self> {
        let size = size as usize;
        let (mut heights, mut offers) = (BitTree::new(2 * size)?, BitTree::new(2 * size)?);
        // Position 0 stands for every finished staircase, as no arc can end below it.
        heights.insert(0);
        heights.insert(2 * size);
        offers.insert(2 * size);
        let mut notes = filled(size + 1, 0)?;
        notes[size] = 1;
        Ok(Frontier { size, heights, offers, notes, floors: None })
    }

    #[inline]
    fn slot(&self, position: usize) -> usize {
        position.min(position.wrapping_sub(self.size))
    }

    #[inline]
    fn note(&self, position: usize) -> usize {
        self.notes[self.slot(position)] as usize
    }

    #[inline]
    pub fn add_offer(&mut self, position: usize) {
        let slot = self.slot(position);
        self.notes[slot] = self.heights.before(position) as u32;
        self.offers.insert(position);
    }

    /// The lowest offer that an arc ending at `end` can take.
    #[inline]
    pub fn find(&self, end: usize) -> Match {
        let ceiling = self.heights.after(end);
        let mut offer = end;
        for _ in 0..PATIENCE {
            offer = self.offers.after(offer);
            if offer >= ceiling {
                return Match::None;
            }
            if self.note(offer) <= end {
                return Match::Found { offer, ceiling };
            }
        }
        Match::Crowded
    }

    /// As [`Self::find`], in amortised O(log n). `added` are the offers since the last such call.
    #[cold]
    pub fn find_with_index(&mut self, end: usize, added: impl Iterator<Item = usize>) -> Result<Match> {
        let mut floors = match self.floors.take() {
            Some(floors) => floors,
            None => {
                let blocks = 2 * self.size / 64 + 1;
                MinTree::new(blocks, (0..blocks).map(|block| self.least_floor(block)))?
            }
        };
        for offer in added.filter(|&offer| self.offers.contains(offer)) {
            if (self.note(offer) as u32) < floors.get(offer / 64) {
                floors.set(offer / 64, self.note(offer) as u32);
            }
        }
        let ceiling = self.heights.after(end);
        let mut block = end / 64;
        let found = loop {
            let mut offers = members(block, self.offers.block(block));
            if let Some(offer) = offers.find(|&at| end < at && at < ceiling && self.note(at) <= end) {
                break Match::Found { offer, ceiling };
            }
            floors.set(block, self.least_floor(block));
            match floors.first_at_most(block + 1..ceiling / 64 + 1, end as u32) {
                Some(next) => block = next,
                None => break Match::None,
            }
        };
        self.floors = Some(floors);
        Ok(found)
    }

    fn least_floor(&self, block: usize) -> u32 {
        members(block, self.offers.block(block)).map(|offer| self.note(offer) as u32).min().unwrap_or(u32::MAX)
    }

    /// Lowers the height at `ceiling` to `offer`, and returns that staircase's level.
    #[inline]
    pub fn take(&mut self, offer: usize, ceiling: usize) -> u32 {
        let level = self.note(ceiling) as u32;
        // The offers that are now above this staircase can no longer lower it.
        let mut spent = offer;
        while spent < ceiling {
            let next = self.offers.after(spent);
            self.offers.remove(spent);
            spent = next;
        }
        self.heights.insert(offer);
        if ceiling == 2 * self.size {
            self.notes[self.size] += 1;
        } else {
            self.heights.remove(ceiling);
        }
        let slot = self.slot(offer);
        self.notes[slot] = level;
        level
    }

    /// Moves every mark down by one lap, and drops those that the sweep has passed.
    pub fn next_lap(&mut self) {
        let size = self.size;
        self.heights.shift_down(size, |_| {});
        self.offers.shift_down(size, |slot| self.notes[slot] = self.notes[slot].saturating_sub(size as u32));
        self.heights.insert(0);
        self.floors = None;
    }
}

impl BitTree {
    /// Drops the members up to `size`, and moves those below the sentinel down by `size`.
    fn shift_down(&mut self, size: usize, mut moved: impl FnMut(usize)) {
        let mut position = self.after(0);
        while position < 2 * size {
            self.remove(position);
            if position > size {
                self.insert(position - size);
                moved(position - size);
            }
            position = self.after(position);
        }
    }
}
