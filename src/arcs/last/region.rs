//! The chords above a staircase, which grows a corner at a time.

use crate::data::fold::Chord;
use crate::support::error::Result;
use crate::support::memory::Grow;

/// Corners that can be moved along a list in one step.
const MOVES_PER_STEP: usize = 4;

/// The chords from `low` up to, but not including, the x and the y of `high`.
#[derive(Clone, Copy)]
pub struct Area {
    pub low: Chord,
    pub high: Chord,
}

pub struct Region {
    /// With x rising and y falling.
    corners: Vec<Chord>,
}

impl Region {
    pub fn new(corners: Vec<Chord>) -> Region {
        Region { corners }
    }

    pub fn corners(&self) -> &[Chord] {
        &self.corners
    }

    /// Takes in all above a corner, and lists the area that is new. Returns the steps that it took.
    pub fn add(&mut self, corner: Chord, size: u32, gained: &mut Vec<Area>) -> Result<usize> {
        let corners = &mut self.corners;
        let after = corners.partition_point(|other| other.x <= corner.x);
        if after > 0 && corners[after - 1].y <= corner.y {
            return Ok(0);
        }
        let first = corners.partition_point(|other| other.x < corner.x);
        let hidden = corners[first..].partition_point(|other| other.y >= corner.y);
        // Past these two edges there are no chords.
        let right =
            corners.get(first + hidden).map_or(corners[corners.len() - 1].y.max(corner.y), |next| next.x);
        let mut top =
            if first > 0 { corners[first - 1].y } else { corners[0].x.max(corner.x) + i64::from(size) };
        let mut left = corner.x;
        for &Chord { x, y } in corners[first..first + hidden].iter().chain([&Chord { x: right, y: corner.y }])
        {
            if left < x && corner.y < top {
                gained.try_push(Area { low: Chord { x: left, y: corner.y }, high: Chord { x, y: top } })?;
            }
            left = x;
            top = y;
        }
        if hidden == 0 {
            corners.try_reserve(1)?;
            corners.insert(first, corner);
        } else {
            corners[first] = corner;
            corners.drain(first + 1..first + hidden);
        }
        Ok(if hidden == 1 { 0 } else { (corners.len() - first) / MOVES_PER_STEP })
    }
}
