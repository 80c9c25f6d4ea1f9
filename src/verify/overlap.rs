//! Whether arcs that meet have intervals that meet: at each rank, the intervals of the arcs that hold
//! it must share a point.

use crate::data::ring::{Ring, Span};
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::older::select;
use crate::support::progress::Monitor;
use std::ops::Range;

/// Ranks are taken this many at a time. Unit tests use few, so that small inputs span many blocks.
const BLOCK: usize = if cfg!(test) { 4 } else { 64 };

/// The points that several intervals share: none if the low end is above the high one.
type Shared = (u32, u32);
const EVERYTHING: Shared = (0, u32::MAX);

#[inline]
fn narrowed(a: Shared, b: Shared) -> Shared {
    (a.0.max(b.0), a.1.min(b.1))
}

/// Two arcs that meet although their intervals do not.
pub fn separated_edge(ring: &Ring, axis: &[(u32, u32)], monitor: &Monitor) -> Result<Option<(usize, usize)>> {
    let over_blocks = over_whole_blocks(ring, axis, monitor)?;
    let size = ring.size() as usize;
    for (first, &over_block) in (0..=size).step_by(BLOCK).zip(&over_blocks) {
        // With no ranks, the whole circles must still be compared with one another.
        let shared = within_block(ring, axis, first..size.min(first + BLOCK), over_block);
        if let Some(at) = shared[..(size - first).clamp(1, BLOCK)].iter().position(|(low, high)| low > high) {
            let rank = ((first + at) % size.max(1)) as u32;
            let holders = || (0..axis.len()).filter(|&vertex| ring.spans()[vertex].holds(rank));
            return Ok(holders().max_by_key(|&v| axis[v].0).zip(holders().min_by_key(|&v| axis[v].1)));
        }
        monitor.work(BLOCK)?;
    }
    Ok(None)
}

/// For each block, what is shared by the arcs that pass over it and have no tip in it.
///
/// An arc is noted on two runs of 2^level blocks that cover its own, and runs are then halved.
fn over_whole_blocks(ring: &Ring, axis: &[(u32, u32)], monitor: &Monitor) -> Result<Vec<Shared>> {
    let count = ring.size() as usize / BLOCK + 1;
    let levels = count.ilog2() as usize + 1;
    let mut runs = filled(count * levels, EVERYTHING)?;
    let mut note = |blocks: Range<usize>, side: Shared| {
        if let Some(level) = blocks.len().checked_ilog2() {
            for first in [blocks.start, blocks.end - (1 << level)] {
                let run = &mut runs[level as usize * count + first];
                *run = narrowed(*run, side);
            }
        }
    };
    monitor.in_pieces(0..axis.len(), |piece| {
        for (&span, &side) in ring.spans()[piece.clone()].iter().zip(&axis[piece]) {
            let after = span.start as usize / BLOCK + 1;
            let before = span.end as usize / BLOCK;
            match span {
                Span::WHOLE => note(0..count, side),
                Span { start, end } if start < end => note(after..before, side),
                _ => [after..count, 0..before].into_iter().for_each(|blocks| note(blocks, side)),
            }
        }
    })?;
    for level in (1..levels).rev() {
        let (halves, wholes) = runs[(level - 1) * count..].split_at_mut(count);
        for (first, &side) in wholes[..=count - (1 << level)].iter().enumerate() {
            for half in [first, first + (1 << (level - 1))] {
                halves[half] = narrowed(halves[half], side);
            }
        }
    }
    runs.truncate(count);
    Ok(runs)
}

/// What is shared at each of one block's ranks.
fn within_block(
    ring: &Ring,
    axis: &[(u32, u32)],
    ranks: Range<usize>,
    over_block: Shared,
) -> [Shared; BLOCK] {
    let steps = &ring.steps()[ranks.clone()];
    let size = ring.size() as usize;
    let mut sides = [EVERYTHING; BLOCK];
    let mut shared = [over_block; BLOCK];
    sides.iter_mut().zip(&ring.tips()[ranks]).for_each(|(side, tip)| *side = axis[tip.vertex() as usize]);

    let mut leaving = EVERYTHING;
    let mut entering = EVERYTHING;
    for (at, step) in steps.iter().enumerate() {
        let end = at + step.distance() as usize;
        if !step.is_end() & (end < steps.len()) {
            shared[at..=end].iter_mut().for_each(|slot| *slot = narrowed(*slot, sides[at]));
        }
        let leaves = !step.is_end() & (end >= steps.len());
        leaving = narrowed(leaving, select(leaves, sides[at], EVERYTHING));
        shared[at] = narrowed(shared[at], leaving);
    }
    for (at, step) in steps.iter().enumerate().rev() {
        let enters = step.is_end() & (size - step.distance() as usize > at);
        entering = narrowed(entering, select(enters, sides[at], EVERYTHING));
        shared[at] = narrowed(shared[at], entering);
    }
    shared
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::ring::Tip;

    #[test]
    fn finds_a_separated_edge_exactly_when_there_is_one() {
        let mut rng = fastrand::Rng::with_seed(6);
        let monitor = Monitor::new(None);
        let mut verdicts = [0; 2];
        for _ in 0..20_000 {
            let ranked = rng.u32(..24);
            let whole = rng.usize(..3);
            let count = ranked as usize + whole;
            let mut tips: Vec<Tip> = (0..2 * ranked).map(|i| Tip::new(i / 2, i % 2 == 1)).collect();
            rng.shuffle(&mut tips);
            let ring = Ring::new(count, tips, &monitor).unwrap();
            // One pair of intervals is disjoint, unless the two draws are equal.
            let below = rng.usize(..=count);
            let above = rng.usize(..=count);
            let side = |v| {
                if v == below {
                    (0, 1)
                } else if v == above {
                    (2, 3)
                } else {
                    (1, 2)
                }
            };
            let axis: Vec<_> = (0..count).map(side).collect();
            let is_wrong =
                below != above && below.max(above) < count && ring.spans()[below].meets(ring.spans()[above]);
            assert_eq!(separated_edge(&ring, &axis, &monitor).unwrap(), is_wrong.then_some((above, below)));
            verdicts[usize::from(is_wrong)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 4000), "{verdicts:?}");
    }
}
