//! Making every arc as long as it can be without gaining a neighbour.

use super::Reach;
use crate::support::error::Result;
use crate::support::memory::Grow;
use crate::support::progress::Monitor;

/// Afterwards a non-neighbour starts right after each arc, and one ends right before it.
///
/// No arc may be universal.
pub fn stretch(size: u32, arcs: &mut [Reach], monitor: &Monitor) -> Result<()> {
    for _ in 0..2 {
        stretch_ends(size, arcs, monitor)?;
        // A mirror image, so that the second round stretches the starts and then undoes it.
        monitor.each(&mut *arcs, |arc| arc.start = size - 1 - arc.end() % size)?;
    }
    Ok(())
}

fn stretch_ends(size: u32, arcs: &mut [Reach], monitor: &Monitor) -> Result<()> {
    const NONE: u32 = u32::MAX;
    let mut shortest = monitor.filled(size as usize, NONE)?;
    // Linked lists of the arcs that end at each rank.
    let mut ending = monitor.filled(size as usize, NONE)?;
    let mut next = monitor.filled(arcs.len(), NONE)?;
    for (index, arc) in arcs.iter().enumerate() {
        shortest[arc.start as usize] = arc.length.min(shortest[arc.start as usize]);
        next[index] = std::mem::replace(&mut ending[(arc.end() % size) as usize], index as u32);
        monitor.work(2)?;
    }
    // The (start, end) of each arc ahead that ends before all that start nearer. The farthest is first.
    let mut ahead: Vec<(u32, u32)> = Vec::new();
    for position in (0..2 * size).rev() {
        let mut index = ending.get(position as usize).copied().unwrap_or(NONE);
        while index != NONE {
            let arc = &mut arcs[index as usize];
            let next_start = position + size - arc.length;
            let (blocker, _) = ahead[ahead.partition_point(|&(_, end)| end < next_start) - 1];
            arc.length += blocker - 1 - position;
            index = next[index as usize];
        }
        let length = shortest[(position % size) as usize];
        if length != NONE {
            while ahead.last().is_some_and(|&(_, end)| end >= position + length) {
                ahead.pop();
            }
            ahead.try_push((position, position + length))?;
        }
        monitor.work(1)?;
    }
    Ok(())
}
