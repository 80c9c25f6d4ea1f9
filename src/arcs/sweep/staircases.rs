//! The corners that the sweep has found, grouped by staircase.

use crate::data::fold::Corner;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;

#[derive(Clone, Copy)]
pub struct NewCorner {
    pub level: u32,
    pub corner: Corner,
}

/// Within a staircase x rises and y falls. The last y, its height, rises with the level.
pub struct Staircases {
    corners: Vec<Corner>,
    starts: Vec<u32>,
}

impl Staircases {
    /// Staircase 0 alone.
    pub fn new(first: &[Corner]) -> Result<Self> {
        Ok(Staircases { corners: collect(first.iter().copied())?, starts: collect([0, first.len() as u32])? })
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn corner_count(&self) -> usize {
        self.corners.len()
    }

    #[inline]
    pub fn get(&self, level: usize) -> &[Corner] {
        &self.corners[self.starts[level] as usize..self.starts[level + 1] as usize]
    }

    pub fn lowest(&self, level: usize) -> Corner {
        self.corners[self.starts[level + 1] as usize - 1]
    }

    /// The number of staircases whose height is below `y`.
    pub fn reaching(&self, y: u32) -> usize {
        self.starts[1..].partition_point(|&end| self.corners[end as usize - 1].y < y)
    }

    /// Appends corners, given in the order found. Only the unfinished staircases move.
    pub fn absorb(&mut self, new: &[NewCorner], monitor: &Monitor) -> Result<()> {
        let mut first = usize::MAX;
        let mut levels = self.len();
        monitor.in_pieces(0..new.len(), |piece| {
            for level in new[piece].iter().map(|new| new.level as usize) {
                first = first.min(level);
                levels = levels.max(level + 1);
            }
        })?;
        if new.is_empty() {
            return Ok(());
        }
        let mut cursors = filled(levels - first, 0u32)?;
        monitor.in_pieces(0..new.len(), |piece| {
            new[piece].iter().for_each(|new| cursors[new.level as usize - first] += 1)
        })?;

        let held = self.corners.len();
        self.starts.try_resize(levels + 1, held as u32)?;
        self.corners.try_resize(held + new.len(), Corner::default())?;
        let mut shift = new.len() as u32;
        for level in (first..levels).rev() {
            let start = self.starts[level];
            let end = self.starts[level + 1];
            self.starts[level + 1] += shift;
            shift -= cursors[level - first];
            self.corners.copy_within(start as usize..end as usize, (start + shift) as usize);
            cursors[level - first] = end + shift;
            monitor.work(1)?;
        }
        monitor.in_pieces(0..new.len(), |piece| {
            for new in &new[piece] {
                let cursor = &mut cursors[new.level as usize - first];
                self.corners[*cursor as usize] = new.corner;
                *cursor += 1;
            }
        })
    }
}
