//! The interval order of a model that two or three arcs cover, if it has one.
//!
//! Once stretched, an arc is *long* if it and some other hold every rank. In any interval model the
//! long arcs can be drawn out to the left or the right end. The other arcs fall into *blocks*, their
//! connected components, which those two families put in order.

use super::cover::{self, Cover};
use super::stretch::stretch;
use super::{Outcome, Reach};
use crate::data::counting::{disjoint_counts, non_edge_count};
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::memory::Grow;
use crate::support::progress::Monitor;
use crate::support::radix::order_by;
use crate::verify::same_graph;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Universal,
    Short,
    Left,
    Right,
}

pub fn straighten(ring: &Ring, mut arcs: Vec<Reach>, monitor: &Monitor) -> Result<Outcome> {
    let size = ring.size();
    stretch(size, &mut arcs, monitor)?;
    let roles = roles(ring, &arcs, monitor)?;
    let role_of = |arc: &Reach| roles[arc.vertex as usize];
    let with_role = |role| arcs.iter().copied().filter(move |arc| role_of(arc) == role);
    let (left_end, right_end) = match cover::find(size, with_role(Role::Short), monitor)? {
        Cover::Cycle(cycle) => return Ok(Outcome::Cycle(cycle)),
        Cover::Few => return Ok(Outcome::NotInterval),
        Cover::Missed(gap) => {
            match [
                longest(&arcs, |arc| role_of(arc) == Role::Right, monitor)?,
                longest(&arcs, |arc| role_of(arc) == Role::Left, monitor)?,
            ] {
                [None, None] => (gap, size),
                [Some(right), Some(left)] => {
                    let free = cover::free_gaps(size, with_role(Role::Short), monitor)?;
                    let first_free = |from: u32, arc: Reach| {
                        let first = from + (arc.end() + 1 + size - from) % size;
                        (first..first + size - arc.length).find(|&gap| free[(gap % size) as usize])
                    };
                    let Some(start) = first_free(0, right).map(|gap| gap % size) else {
                        return Ok(Outcome::NotInterval);
                    };
                    let Some(turn) = first_free(start, left) else { return Ok(Outcome::NotInterval) };
                    (start, turn - start)
                }
                _ => return Ok(Outcome::NotInterval),
            }
        }
    };
    let moved = |arc: Reach| Reach { start: (arc.start + size - left_end) % size, ..arc };
    let short = monitor.collect(with_role(Role::Short).map(moved))?;
    drop(arcs);

    let missed_by = |role| disjoint_counts(ring, |vertex| roles[vertex] == role, monitor);
    let mut before = missed_by(Role::Left)?;
    count_short_arcs_before(short, right_end, &mut before, missed_by(Role::Right)?, monitor)?;
    let mut after = disjoint_counts(ring, |_| true, monitor)?;
    let non_edges = non_edge_count(&after);
    for ((role, before), after) in roles.iter().zip(&mut before).zip(&mut after) {
        *before = match role {
            Role::Short => *before,
            Role::Right => *after,
            Role::Left | Role::Universal => 0,
        };
        *after -= *before;
    }
    let line = Ring::from_order(&before, &after, monitor)?;
    drop((before, after));
    Ok(match line {
        Some(line) if same_graph(ring, non_edges, &line, monitor)? => Outcome::Open(line),
        _ => Outcome::NotInterval,
    })
}

fn longest(arcs: &[Reach], is_wanted: impl Fn(&Reach) -> bool, monitor: &Monitor) -> Result<Option<Reach>> {
    let mut longest = None::<Reach>;
    monitor.each(arcs, |arc| {
        if longest.is_none_or(|best| best.length <= arc.length) && is_wanted(arc) {
            longest = Some(*arc);
        }
    })?;
    Ok(longest)
}

/// A long arc goes left if it lies within the longest of them, and right otherwise.
fn roles(ring: &Ring, arcs: &[Reach], monitor: &Monitor) -> Result<Vec<Role>> {
    let size = ring.size();
    // For each rank, how far on the arcs that hold it reach, plus one; 0 if none holds it.
    let mut reach = monitor.filled(size as usize, 0)?;
    monitor.each(arcs, |arc| reach[arc.start as usize] = reach[arc.start as usize].max(arc.end() + 1))?;
    let mut farthest = reach.iter().max().map_or(0, |end| end.saturating_sub(size));
    for slot in &mut reach {
        farthest = farthest.max(*slot);
        *slot = farthest;
    }
    let is_long = |arc: &Reach| {
        let next = (arc.end() + 1) % size;
        reach[next as usize] >= next + size - 1 - arc.length
    };
    monitor.work(reach.len())?;
    let longest = longest(arcs, is_long, monitor)?;
    let mut roles = monitor.filled(ring.spans().len(), Role::Universal)?;
    for arc in arcs {
        roles[arc.vertex as usize] = match longest.filter(|_| is_long(arc)) {
            None => Role::Short,
            Some(outer) if (arc.start + size - outer.start) % size + arc.length <= outer.length => Role::Left,
            Some(_) => Role::Right,
        };
        monitor.work(1)?;
    }
    Ok(roles)
}

/// Adds to `before`, which counts the left arcs that each vertex misses, the short arcs before it.
///
/// The arcs' ranks count from the left end. Blocks past `right_end` run backward.
fn count_short_arcs_before(
    unsorted: Vec<Reach>,
    right_end: u32,
    before: &mut [u32],
    missed_right: Vec<u32>,
    monitor: &Monitor,
) -> Result<()> {
    let count = unsorted.len();
    let largest = unsorted.iter().map(|arc| arc.end()).max().unwrap_or(0);
    let by = |key: fn(Reach) -> u32| order_by(count, largest, |at| key(unsorted[at]), monitor);
    let ends = monitor.collect(by(Reach::end)?.into_iter().map(|at| unsorted[at as usize].end()))?;
    let arcs = monitor.collect(by(|arc| arc.start)?.into_iter().map(|at| unsorted[at as usize]))?;
    drop(unsorted);

    // Going right, a vertex misses more left arcs and fewer right ones.
    let progress =
        |arc: &Reach| before[arc.vertex as usize] as i32 - missed_right[arc.vertex as usize] as i32;
    let mut blocks: Vec<(i32, Range<u32>)> = Vec::new();
    let mut first = 0;
    for next in 1..=arcs.len() {
        if arcs.get(next).is_none_or(|arc| ends[next - 1] < arc.start) {
            let members = arcs[first..next].iter().map(progress);
            let place = members.clone().min().unwrap_or(0) + members.max().unwrap_or(0);
            blocks.try_push((place, first as u32..next as u32))?;
            first = next;
        }
        monitor.work(1)?;
    }
    // A place lies within twice the number of vertices on either side of zero.
    let offset = 2 * before.len() as i32;
    let order =
        order_by(blocks.len(), 2 * offset as u32, |block| (blocks[block].0 + offset) as u32, monitor)?;

    let mut placed = 0;
    for (_, members) in order.into_iter().map(|block| &blocks[block as usize]) {
        let members = members.start as usize..members.end as usize;
        let block = &arcs[members.clone()];
        let ends = &ends[members];
        for arc in block {
            let within = match arc.start < right_end {
                true => ends.partition_point(|&end| end < arc.start),
                false => block.len() - block.partition_point(|other| other.start <= arc.end()),
            };
            before[arc.vertex as usize] += (placed + within) as u32;
            monitor.work(4)?;
        }
        placed += block.len();
    }
    Ok(())
}
