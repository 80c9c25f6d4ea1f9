//! A quicker check for many dimensions, each of which has a point in most of its intervals.
//!
//! The other intervals are its *outliers*, and every pair that it separates has one. So only their edges can be
//! broken there. And a block of boxes is likely to be parted from all its non-neighbours by the few dimensions in
//! which it has outliers.

use super::meeting::narrow;
use super::separated::extent;
use crate::data::adjacency::Adjacency;
use crate::data::representation::Representation;
use crate::support::error::Result;
use crate::support::meetings::{BLOCK, Meetings};
use crate::support::memory::{Grow, collect, filled, inverse, reset};
use crate::support::progress::Monitor;

/// With fewer dimensions, the general check is as quick.
const LEAST_DIMENSIONS: usize = 16;
/// It is, too, if more than one interval in so many is an outlier.
const RARITY: usize = 4;

/// True only if the boxes meet exactly as `lists` say, whose vertex v has box `names[v]`. False proves nothing.
pub fn confirm(boxes: &Representation, lists: &Adjacency, names: &[u32], monitor: &Monitor) -> Result<bool> {
    let count = boxes.vertex_count();
    let dimensions = boxes.dimension();
    if dimensions < LEAST_DIMENSIONS || count <= BLOCK {
        return Ok(false);
    }
    monitor.begin(c"verifying the outliers", 0)?;
    let rows = inverse(names)?;
    let mut outliers = Vec::new();
    let neighbours =
        |vertex: u32| lists.neighbours(rows[vertex as usize]).iter().map(|&row| names[row as usize]);
    let mut rises = Vec::new();
    let mut first_dimensions = filled(count, dimensions)?;
    for dimension in 0..dimensions {
        let side = |vertex: u32| boxes.extent(vertex as usize, dimension);
        let centre = most_covered((0..count as u32).map(side), &mut rises)?;
        for vertex in (0..count as u32).filter(|&vertex| side(vertex).1 < centre || centre < side(vertex).0) {
            let (low, high) = side(vertex);
            if neighbours(vertex).map(side).any(|other| other.1 < low || high < other.0) {
                return Ok(false);
            }
            first_dimensions[vertex as usize] = dimension.min(first_dimensions[vertex as usize]);
            outliers.try_push((vertex, dimension as u32))?;
            monitor.work(1 + lists.degree(rows[vertex as usize]) / 4)?;
        }
        if outliers.len() > (dimension + 2) * count / RARITY {
            return Ok(false);
        }
        monitor.work(count)?;
    }

    // Each block is set against the boxes before it, which become outliers later than its own.
    let mut sequence = collect(0..count as u32)?;
    sequence.sort_unstable_by_key(|&vertex| (!first_dimensions[vertex as usize], vertex));
    let places = inverse(&sequence)?;
    let mut is_own = filled(count.div_ceil(BLOCK) * dimensions, false)?;
    for (vertex, dimension) in outliers {
        is_own[places[vertex as usize] as usize / BLOCK * dimensions + dimension as usize] = true;
    }
    let mut meetings = Meetings::default();
    meetings.start(places.iter().map(|&place| (place, count as u32)))?;
    for (block, is_own) in sequence.chunks(BLOCK).zip(is_own.chunks(dimensions)) {
        let earlier = |&vertex: &u32| {
            neighbours(vertex).filter(|&other| places[other as usize] < places[vertex as usize]).count()
        };
        let edges = block.iter().map(earlier).sum::<usize>() as u64;
        meetings.advance()?;
        for takes_own in [true, false] {
            if takes_own || meetings.count() > edges {
                let mut taken = (0..dimensions).filter(|&at| is_own[at] == takes_own);
                taken.try_for_each(|at| narrow(&mut meetings, boxes, at, monitor))?;
            }
        }
        if meetings.count() != edges {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A point that lies in as many of these intervals as any.
fn most_covered(sides: impl ExactSizeIterator<Item = (u32, u32)>, rises: &mut Vec<i32>) -> Result<u32> {
    reset(rises, extent(sides.len()) + 1, 0)?;
    for (low, high) in sides {
        rises[low as usize] += 1;
        rises[high as usize + 1] -= 1;
    }
    let mut depth = 0;
    let mut deepest = 0;
    let mut centre = 0;
    for (point, rise) in (0..).zip(rises.iter()) {
        depth += rise;
        if depth > deepest {
            deepest = depth;
            centre = point;
        }
    }
    Ok(centre)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::evidence::Evidence;
    use crate::data::representation::Storage;
    use crate::{Graph, Question};

    /// Each vertex has a dimension of its own, in which it is parted from the later vertices that it does not meet.
    #[test]
    fn it_confirms_true_boxes_and_none_with_one_wrong_pair() {
        let mut rng = fastrand::Rng::with_seed(5);
        let monitor = Monitor::new(None);
        let count = BLOCK + 100;
        let mut pair = || {
            let later = rng.usize(1..count);
            (rng.usize(..later), later)
        };
        let edges: std::collections::BTreeSet<_> = (0..5 * count).map(|_| pair()).collect();
        let side = |own: usize, vertex: usize| match () {
            () if vertex == own => (0, 0),
            () if vertex < own || edges.contains(&(own, vertex)) => (0, 1),
            () => (1, 1),
        };
        let sides = (0..count).flat_map(|own| (0..count).map(move |vertex| side(own, vertex))).collect();
        let boxes = Representation::new(Storage::plain(count, sides), Evidence::NONE, Question::Boxes);
        let confirms = |flipped: &[(usize, usize)]| {
            let mut graph = Graph::new(count).unwrap();
            graph.add_edges(edges.symmetric_difference(&flipped.iter().copied().collect()).copied()).unwrap();
            let (lists, names) = Adjacency::breadth_first(&graph, &monitor).unwrap();
            confirm(&boxes, &lists, &names, &monitor).unwrap()
        };
        assert!(confirms(&[]));
        for &edge in edges.iter().step_by(count) {
            let other = pair();
            assert!(
                !confirms(&[edge]) && !confirms(&[other]) && !confirms(&[edge, other]),
                "{edge:?} {other:?}"
            );
        }
    }
}
