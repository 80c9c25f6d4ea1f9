//! The pairs of boxes that meet, in any number of dimensions.

use super::separated::extent;
use super::truth::Truth;
use crate::data::representation::Representation;
use crate::support::error::{Error, Result};
use crate::support::meetings::Meetings;
use crate::support::progress::Monitor;

pub fn count(boxes: &Representation, monitor: &Monitor) -> Result<u64> {
    sum_over_blocks(boxes, monitor, |block| Ok(block.count()))
}

/// The same count, or [`Error::WrongPair`] for a pair that meets and is not adjacent.
pub fn count_adjacent(boxes: &Representation, truth: &impl Truth, monitor: &Monitor) -> Result<u64> {
    sum_over_blocks(boxes, monitor, |block| {
        block.visit(&mut 0, |first, second| {
            let (first, second) = (first as usize, second as usize);
            match truth.are_adjacent(first, second) {
                true => monitor.work(8).map(|()| 0),
                false => Err(Error::WrongPair { first, second, adjacent: false }),
            }
        })?;
        Ok(block.count())
    })
}

fn sum_over_blocks(
    boxes: &Representation,
    monitor: &Monitor,
    term: impl Fn(&Meetings) -> Result<u64>,
) -> Result<u64> {
    monitor.begin(c"verifying the pairs that meet", 0)?;
    let (count, mut meetings, mut sum) = (boxes.vertex_count(), Meetings::default(), 0);
    meetings.start((0..count).map(|vertex| boxes.side(vertex, 0)))?;
    while meetings.advance()? {
        for dimension in 1..boxes.dimension() {
            meetings.narrow(extent(count), |vertex| boxes.side(vertex as usize, dimension))?;
            monitor.work(meetings.cost() / 4)?;
        }
        sum += term(&meetings)?;
    }
    Ok(sum)
}
