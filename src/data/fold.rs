//! Folds: dimensions stored as staircases of chords. `docs/algorithm.md` defines the terms.

use super::ring::Span;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};

/// Two positions on the unrolled circle, with `x <= y <= x + size`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chord {
    pub x: i64,
    pub y: i64,
}

impl Chord {
    /// The same chord after `times` half-turns, each of which swaps its ends.
    #[inline]
    pub fn turned(self, times: i64, size: u32) -> Chord {
        let shift = times.div_euclid(2) * i64::from(size);
        let x = self.x + shift;
        let y = self.y + shift;
        if times % 2 == 0 { Chord { x, y } } else { Chord { x: y, y: x + i64::from(size) } }
    }

    #[inline]
    pub fn at_most(self, other: Chord) -> bool {
        self.x <= other.x && self.y <= other.y
    }
}

/// A chord of a staircase, in the compact form that is stored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Corner {
    pub x: u32,
    pub y: u32,
}

impl From<Corner> for Chord {
    fn from(corner: Corner) -> Chord {
        Chord { x: corner.x.into(), y: corner.y.into() }
    }
}

/// The dimensions of a result, on a ring of `size` ranks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Folds {
    size: u32,
    corners: Vec<Corner>,
    /// Where each fold's corners end.
    ends: Vec<u32>,
}

impl Folds {
    pub fn new(size: u32) -> Self {
        Folds { size, corners: Vec::new(), ends: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn size(&self) -> u32 {
        self.size
    }

    /// Adds a staircase (x rising, y falling, not empty) whose positions count from gap `origin`.
    pub fn push(&mut self, origin: u32, staircase: impl IntoIterator<Item = Chord>) -> Result<()> {
        let mut staircase = staircase.into_iter().peekable();
        let left = staircase.peek().expect("a staircase has a corner").x;
        let shift = (left + i64::from(origin)).rem_euclid(self.size.into()) - left;
        let stored = |chord: Chord| Corner { x: (chord.x + shift) as u32, y: (chord.y + shift) as u32 };
        self.corners.try_extend(staircase.map(stored))?;
        self.ends.try_push(self.corners.len() as u32)
    }

    /// Adds the dimension that opens the circle at `gap`.
    pub fn push_cut(&mut self, gap: u32) -> Result<()> {
        self.push(gap, [Chord { x: 0, y: 0 }])
    }

    /// The same folds with no spare capacity, to be kept for long.
    pub fn compacted(&self) -> Result<Self> {
        Ok(Folds {
            size: self.size,
            corners: collect(self.corners.iter().copied())?,
            ends: collect(self.ends.iter().copied())?,
        })
    }

    pub fn get(&self, index: usize) -> Fold<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        let corners = &self.corners[start as usize..self.ends[index] as usize];
        Fold { size: self.size, corners, left: corners[0].x, right: corners[corners.len() - 1].y }
    }
}

/// One dimension: the circle pressed flat, with creases at the gaps `left` and `right`.
#[derive(Clone, Copy)]
pub struct Fold<'a> {
    size: u32,
    corners: &'a [Corner],
    left: u32,
    right: u32,
}

impl<'a> Fold<'a> {
    pub fn corners(self) -> &'a [Corner] {
        self.corners
    }

    /// The closed interval of an arc, within `0..=size + 1`.
    #[inline]
    pub fn interval(&self, span: Span) -> (u32, u32) {
        let top = self.size + 1;
        if span == Span::WHOLE {
            return (0, top);
        }
        let start = self.unrolled(span.start);
        let end = self.unrolled(span.end);
        let a = self.image(start);
        let b = self.image(end);
        let over_left = end < start;
        let over_right = match over_left {
            false => start < self.right && self.right <= end,
            true => start < self.right || self.right <= end,
        };
        (if over_left { 0 } else { a.min(b) }, if over_right { top } else { a.max(b) })
    }

    /// The rank's position within `left..left + size`.
    #[inline]
    fn unrolled(&self, rank: u32) -> u32 {
        if rank < self.left { rank + self.size } else { rank }
    }

    #[inline]
    fn image(&self, position: u32) -> u32 {
        if position < self.right {
            let last_passed = self.corners.partition_point(|corner| corner.x <= position) - 1;
            position + self.size + 1 - self.corners[last_passed].y
        } else {
            let first_below = self.corners.partition_point(|corner| corner.y > position);
            self.corners[first_below].x + self.size - position
        }
    }
}
