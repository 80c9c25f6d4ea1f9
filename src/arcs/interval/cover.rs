//! Covers of the circle. One with four or more arcs and none to spare is an induced cycle.

use super::Reach;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

pub enum Cover {
    /// No arc lies over this gap.
    Missed(u32),
    /// Two or three arcs cover the circle.
    Few,
    Cycle(Vec<u32>),
}

/// Covers the circle greedily from gap 0, in O(n).
pub fn find(
    size: u32,
    arcs: impl DoubleEndedIterator<Item = Reach> + Clone,
    monitor: &Monitor,
) -> Result<Cover> {
    let Some(first) = arcs.clone().max_by_key(|arc| arc.end()).filter(|arc| arc.end() >= size) else {
        return Ok(Cover::Missed(0));
    };
    // For each rank, the end and vertex of the longest arc that starts there.
    let mut longest = monitor.filled(size as usize, (0, 0))?;
    // The arcs come nearly in the order of their ends. Most lie within the last one kept, and need no jump in memory.
    let mut kept = first;
    for arc in arcs.rev() {
        if arc.start < kept.start || arc.end() >= kept.end() {
            let slot = &mut longest[arc.start as usize];
            *slot = (arc.end(), arc.vertex).max(*slot);
            kept = arc;
        }
        monitor.work(1)?;
    }
    let mut chosen = collect([first.vertex])?;
    let mut scanned = 0;
    let mut reached = first.end() - size;
    let mut second_start = 0;
    while reached < first.start {
        let start = (scanned..=reached).max_by_key(|&start| longest[start as usize].0).unwrap_or(reached);
        let (end, vertex) = longest[start as usize];
        if end <= reached {
            return Ok(Cover::Missed(reached + 1));
        }
        if chosen.len() == 1 {
            second_start = start;
        }
        chosen.try_push(vertex)?;
        monitor.work((reached + 1 - scanned) as usize)?;
        scanned = reached + 1;
        reached = end;
    }
    // Only the first arc can turn out to be spare.
    if reached >= second_start + size {
        chosen.remove(0);
    }
    Ok(if chosen.len() >= 4 { Cover::Cycle(chosen) } else { Cover::Few })
}

/// For each gap, whether no arc lies over it.
pub fn free_gaps(size: u32, arcs: impl Iterator<Item = Reach>, monitor: &Monitor) -> Result<Vec<bool>> {
    let mut farthest = monitor.filled(size as usize, 0)?;
    let mut reached = None;
    for arc in arcs {
        farthest[arc.start as usize] = arc.end().max(farthest[arc.start as usize]);
        reached = reached.max(arc.end().checked_sub(size));
        monitor.work(1)?;
    }
    monitor.collect((0..size).map(|gap| {
        let is_free = reached.is_none_or(|reached| reached < gap);
        reached = reached.max(Some(farthest[gap as usize]));
        is_free
    }))
}
