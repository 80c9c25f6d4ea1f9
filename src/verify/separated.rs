//! For each box, the number of boxes that it does not meet.

use super::{Axis, axis};
use crate::data::representation::Representation;
use crate::support::error::Result;
use crate::support::memory::{collect, filled};
use crate::support::prefix_sums::PrefixSums;
use crate::support::progress::Monitor;
use crate::support::radix::counts_to_starts;

/// Boxes are compared with this many others at a time, one bit for each.
const BLOCK: usize = 1024;
type Bits = [u64; BLOCK / 64];

pub fn counts(boxes: &Representation, monitor: &Monitor) -> Result<Vec<u32>> {
    let (count, dimension) = (boxes.vertex_count(), boxes.dimension());
    let passes = if dimension > 2 { count.div_ceil(BLOCK) * 2 } else { 0 };
    monitor
        .begin(c"verifying the non-edges", (passes as u64 * count as u64).saturating_mul(dimension as u64))?;
    match dimension {
        0 => filled(count, 0),
        1 => on_a_line(&axis(boxes, 0, monitor)?),
        2 => in_a_plane(axis(boxes, 0, monitor)?, axis(boxes, 1, monitor)?, monitor),
        _ => by_blocks(boxes, monitor),
    }
}

/// One more than the largest coordinate that `count` boxes can have.
fn extent(count: usize) -> usize {
    2 * count + 2
}

/// For each coordinate, and one more, how many of `values` lie below it.
fn tally_below(extent: usize, values: impl Iterator<Item = u32>) -> Result<Vec<u32>> {
    let mut below = filled(extent + 1, 0)?;
    values.for_each(|value| below[value as usize] += 1);
    counts_to_starts(&mut below);
    Ok(below)
}

fn on_a_line(axis: &[(u32, u32)]) -> Result<Vec<u32>> {
    let highs = tally_below(extent(axis.len()), axis.iter().map(|side| side.1))?;
    let lows = tally_below(extent(axis.len()), axis.iter().map(|side| side.0))?;
    collect(axis.iter().map(|&(low, high)| highs[low as usize] + axis.len() as u32 - lows[high as usize + 1]))
}

/// Those missed in either dimension, less those missed in both, which lie off one of four corners.
fn in_a_plane(mut across: Axis, mut up: Axis, monitor: &Monitor) -> Result<Vec<u32>> {
    let mut counts = on_a_line(&across)?;
    counts.iter_mut().zip(on_a_line(&up)?).for_each(|(count, more)| *count += more);
    let top = extent(counts.len()) as u32 - 1;
    let mirror = |axis: &mut Axis| axis.iter_mut().for_each(|side| *side = (top - side.1, top - side.0));
    for _ in 0..2 {
        let sorted_by = |key: fn((u32, u32)) -> u32| {
            let mut order = collect((0u32..).zip(&across).map(|(vertex, &side)| (key(side), vertex)))?;
            order.sort_unstable();
            monitor.work(order.len()).map(|()| order)
        };
        let (by_low, by_high) = (sorted_by(|side| side.0)?, sorted_by(|side| side.1)?);
        for _ in 0..2 {
            let (mut highs, mut passed) = (PrefixSums::new(top as usize + 1)?, by_high.iter().peekable());
            for &(low, vertex) in &by_low {
                while let Some(&(_, other)) = passed.next_if(|&&(high, _)| high < low) {
                    highs.add(up[other as usize].1 as usize, 1);
                }
                counts[vertex as usize] -= highs.below(up[vertex as usize].0 as usize);
                monitor.work(4)?;
            }
            mirror(&mut up);
        }
        mirror(&mut across);
    }
    Ok(counts)
}

fn by_blocks(boxes: &Representation, monitor: &Monitor) -> Result<Vec<u32>> {
    let count = boxes.vertex_count();
    let (mut counts, mut missed) = (filled(count, 0)?, filled(count, Bits::default())?);
    for first in (0..count).step_by(BLOCK) {
        for dimension in 0..boxes.dimension() {
            let axis = axis(boxes, dimension, monitor)?;
            let block = &axis[first..count.min(first + BLOCK)];
            let ended = Prefixes::new(extent(count), block.iter().map(|side| side.1))?;
            let begun = Prefixes::new(extent(count), block.iter().map(|side| side.0))?;
            let everyone = *begun.below(extent(count) as u32);
            for (row, &(low, high)) in missed.iter_mut().zip(&axis) {
                let (ended, begun) = (ended.below(low), begun.below(high + 1));
                for word in 0..row.len() {
                    row[word] |= ended[word] | (everyone[word] & !begun[word]);
                }
            }
            monitor.work(count)?;
        }
        for (count, row) in counts.iter_mut().zip(&mut missed) {
            *count += std::mem::take(row).iter().map(|word| word.count_ones()).sum::<u32>();
        }
    }
    Ok(counts)
}

/// For each coordinate, the members of a block whose value lies below it.
struct Prefixes {
    how_many: Vec<u16>,
    sets: Vec<Bits>,
}

impl Prefixes {
    fn new(extent: usize, values: impl Iterator<Item = u32>) -> Result<Self> {
        let mut order = collect(values.zip(0usize..))?;
        order.sort_unstable();
        let (mut how_many, mut sets) =
            (filled(extent + 1, order.len() as u16)?, filled(order.len() + 1, Bits::default())?);
        let mut done = 0;
        for (place, &(value, member)) in order.iter().enumerate() {
            how_many[done..value as usize + 1].fill(place as u16);
            done = value as usize + 1;
            sets[place + 1] = sets[place];
            sets[place + 1][member / 64] |= 1 << (member % 64);
        }
        Ok(Prefixes { how_many, sets })
    }

    fn below(&self, coordinate: u32) -> &Bits {
        &self.sets[usize::from(self.how_many[coordinate as usize])]
    }
}
