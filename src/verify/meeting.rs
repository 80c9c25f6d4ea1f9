//! The pairs of boxes that meet, in any number of dimensions.

use super::separated::extent;
use super::truth::Truth;
use crate::data::representation::{Representation, Storage};
use crate::support::error::{Error, Result};
use crate::support::meetings::Meetings;
use crate::support::memory::Grow;
use crate::support::progress::Monitor;

pub fn count(boxes: &Representation, monitor: &Monitor) -> Result<u64> {
    sum_over_blocks(boxes, None, monitor, |block| Ok(block.count()))
}

/// The same count, or [`Error::WrongPair`] for a pair that meets and is not adjacent. With a `split`,
/// only pairs with one box numbered below it count.
pub fn count_adjacent(
    boxes: &Representation,
    truth: &impl Truth,
    split: Option<usize>,
    monitor: &Monitor,
) -> Result<u64> {
    sum_over_blocks(boxes, split, monitor, |block| {
        block.visit(&mut 0, |first, second| {
            let first = first as usize;
            let second = second as usize;
            match truth.are_adjacent(first, second) {
                true => monitor.work(8).map(|()| 0),
                false => Err(Error::WrongPair { first, second, adjacent: false }),
            }
        })?;
        Ok(block.count())
    })
}

/// The pairs that meet and are not adjacent, rising. `split` is as above.
pub fn strangers(
    boxes: &Representation,
    truth: &impl Truth,
    split: Option<usize>,
    monitor: &Monitor,
) -> Result<Vec<[usize; 2]>> {
    let mut pairs = Vec::new();
    sum_over_blocks(boxes, split, monitor, |block| {
        block
            .visit(&mut 0, |first, second| {
                let [first, second] = [first.min(second) as usize, first.max(second) as usize];
                pairs.try_extend((!truth.are_adjacent(first, second)).then_some([first, second]))?;
                monitor.work(8).map(|()| 0)
            })
            .map(|()| 0)
    })?;
    pairs.sort_unstable();
    Ok(pairs)
}

fn sum_over_blocks(
    boxes: &Representation,
    split: Option<usize>,
    monitor: &Monitor,
    mut term: impl FnMut(&mut Meetings) -> Result<u64>,
) -> Result<u64> {
    monitor.begin(c"verifying the pairs that meet", 0)?;
    let count = boxes.vertex_count();
    let mut meetings = Meetings::default();
    let mut sum = 0;
    meetings.start(
        (0..count).map(|vertex| if boxes.dimension() == 0 { (0, 0) } else { boxes.extent(vertex, 0) }),
    )?;
    while meetings.advance()? {
        split.into_iter().for_each(|split| meetings.keep_across(split));
        (1..boxes.dimension()).try_for_each(|dimension| narrow(&mut meetings, boxes, dimension, monitor))?;
        sum += term(&mut meetings)?;
    }
    Ok(sum)
}

/// Unmarks the pairs of the block in hand that one dimension separates.
pub fn narrow(
    meetings: &mut Meetings,
    boxes: &Representation,
    dimension: usize,
    monitor: &Monitor,
) -> Result<()> {
    let count = boxes.vertex_count();
    match &boxes.storage {
        Storage::Plain { sides, .. } => {
            let axis = &sides[dimension * count..][..count];
            meetings.narrow(extent(count), |vertex| axis[vertex as usize])?;
        }
        _ => meetings.narrow(extent(count), |vertex| boxes.extent(vertex as usize, dimension))?,
    }
    monitor.work(meetings.cost() / 4)
}
