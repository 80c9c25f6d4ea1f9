//! Constraints of the form "same side" or "opposite sides".

use crate::support::error::Result;
use crate::support::memory::{collect, filled};

/// Items in groups whose sides are fixed relative to one another.
pub struct Ties {
    groups: Vec<u32>,
    sides: Vec<bool>,
}

impl Ties {
    pub fn new(count: usize) -> Result<Self> {
        Ok(Ties { groups: collect(0..count as u32)?, sides: filled(count, false)? })
    }

    /// The item that names this item's group. Its own side is `false`.
    pub fn group(&self, item: usize) -> u32 {
        self.groups[item]
    }

    pub fn extent(&self, item: usize) -> bool {
        self.sides[item]
    }

    /// False on a contradiction. A merge scans every item, no more than the caller's pass over all pairs.
    #[must_use]
    pub fn tie(&mut self, first: usize, second: usize, opposite: bool) -> bool {
        let is_wrong = (self.sides[first] != self.sides[second]) != opposite;
        let kept = self.groups[first];
        let merged = self.groups[second];
        if kept == merged {
            return !is_wrong;
        }
        for (group, side) in self.groups.iter_mut().zip(&mut self.sides) {
            if *group == merged {
                *group = kept;
                *side = *side != is_wrong;
            }
        }
        true
    }
}
