//! Pairs of disjoint arcs as a chain of rectangles. `docs/algorithm.md` defines the terms.

use super::fold::Chord;
use super::ring::Span;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

/// The chords that run between two disjoint arcs.
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub low: Chord,
    pub high: Chord,
}

impl Rectangle {
    /// The one whose x runs from the first arc to the second, starting in the first lap.
    pub fn between([first, second]: [Span; 2], size: u32) -> Rectangle {
        let x = i64::from(first.end);
        let after_x = |rank: u32| i64::from(rank) + if rank <= first.end { i64::from(size) } else { 0 };
        Rectangle {
            low: Chord { x, y: after_x(second.end) },
            high: Chord { x: after_x(second.start), y: after_x(first.start) },
        }
    }

    #[inline]
    pub fn turned(self, half_turns: i64, size: u32) -> Rectangle {
        Rectangle { low: self.low.turned(half_turns, size), high: self.high.turned(half_turns, size) }
    }

    /// Whether a run from this rectangle up to `top` could follow itself after so many half-turns.
    #[inline]
    pub fn closes_with(self, top: Rectangle, half_turns: i64, size: u32) -> bool {
        top.high.at_most(self.low.turned(half_turns, size))
    }
}

/// The rectangles of these pairs of disjoint arcs, each moved by the fewest laps that put it above the one before.
pub fn lifted(
    pairs: impl Iterator<Item = [Span; 2]>,
    size: u32,
    monitor: &Monitor,
) -> Result<Vec<Rectangle>> {
    let mut chain: Vec<Rectangle> = Vec::new();
    chain.try_reserve_exact(pairs.size_hint().0)?;
    for pair in pairs {
        let rectangle = Rectangle::between(pair, size);
        let laps = chain.last().map_or(0, |before| {
            let shortfall = (before.high.x - rectangle.low.x).max(before.high.y - rectangle.low.y);
            -(-shortfall).div_euclid(size.into())
        });
        chain.try_push(rectangle.turned(2 * laps, size))?;
        monitor.work(4)?;
    }
    Ok(chain)
}

/// Whether no gap of a pair holds two disjoint arcs of the chain.
pub fn is_snug(chain: &[Rectangle], size: u32, monitor: &Monitor) -> Result<bool> {
    let lap = i64::from(size);
    let in_first_lap = |(start, end): (i64, i64)| {
        let shift = start.div_euclid(lap) * lap;
        ((start - shift) as u32, (end - shift) as u32)
    };
    let arcs_of = |&Rectangle { low, high }: &Rectangle| [(high.x, low.y), (high.y, low.x + lap)];
    let mut arcs = collect(chain.iter().flat_map(arcs_of).map(in_first_lap))?;
    arcs.sort_unstable();
    // Each end becomes the first end of any arc that starts there or later.
    let next_lap = arcs.iter().map(|&(_, end)| end + size).min().unwrap_or(0);
    let mut soonest = next_lap;
    for (_, end) in arcs.iter_mut().rev() {
        soonest = soonest.min(*end);
        *end = soonest;
    }
    let past_an_arc = |position: i64| {
        let rank = position.rem_euclid(lap);
        let later = arcs.partition_point(|&(start, _)| i64::from(start) <= rank);
        position - rank + i64::from(arcs.get(later).map_or(next_lap, |&(_, end)| end))
    };
    for &Rectangle { low, high } in chain {
        if past_an_arc(past_an_arc(low.x)) < high.x || past_an_arc(past_an_arc(low.y)) < high.y {
            return Ok(false);
        }
        monitor.work(32)?;
    }
    Ok(true)
}
