//! For each box, the number of boxes that it does not meet.

use super::{Axis, axis};
use crate::data::representation::Representation;
use crate::support::error::Result;
use crate::support::memory::{collect, filled};
use crate::support::prefix_sums::PrefixSums;
use crate::support::progress::Monitor;
use crate::support::radix::counts_to_starts;

/// For boxes in at most two dimensions.
pub fn counts(boxes: &Representation, monitor: &Monitor) -> Result<Vec<u32>> {
    monitor.begin(c"verifying the non-edges", 0)?;
    match boxes.dimension() {
        0 => filled(boxes.vertex_count(), 0),
        1 => on_a_line(&axis(boxes, 0, monitor)?),
        _ => in_a_plane(axis(boxes, 0, monitor)?, axis(boxes, 1, monitor)?, monitor),
    }
}

/// One more than the largest coordinate that `count` boxes can have.
pub fn extent(count: usize) -> usize {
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
        let by_low = sorted_by(|side| side.0)?;
        let by_high = sorted_by(|side| side.1)?;
        for _ in 0..2 {
            let mut highs = PrefixSums::new(top as usize + 1)?;
            let mut passed = by_high.iter().peekable();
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
