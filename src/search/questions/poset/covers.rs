//! The covers of a partial order, from lists: the given pairs that follow from no others.

use crate::data::adjacency::Adjacency;
use crate::data::poset::{Poset, Ranked};
use crate::search::tuning::effort::COVER_STEPS;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;

pub fn covers(poset: &Poset, monitor: &Monitor) -> Result<Vec<[u32; 2]>> {
    monitor.begin(c"finding the covers", 0)?;
    let Ranked { rising, uppers, .. } = poset.ranked(monitor)?;
    match by_search(&uppers, monitor)? {
        Some(pairs) => collect(pairs.iter().map(|pair| pair.map(|rank| rising[rank as usize]))),
        None => Ok(poset.closure(monitor)?.covers),
    }
}

/// From the top down, each element's uppers are searched from, as far as the highest of them. `None` if that is too slow.
fn by_search(uppers: &Adjacency, monitor: &Monitor) -> Result<Option<Vec<[u32; 2]>>> {
    let count = uppers.vertex_count();
    let mut covers: Vec<[u32; 2]> = Vec::new();
    // The covers of rank r are those from `ends[r + 1]` to `ends[r]`.
    let mut ends = filled(count + 1, 0)?;
    let mut reached_from = filled(count, u32::MAX)?;
    let mut stack = Vec::new();
    let mut steps = 0;
    for rank in uppers.vertices().rev() {
        let highest = uppers.neighbours(rank).last().copied().unwrap_or(0);
        for &upper in uppers.neighbours(rank) {
            if reached_from[upper as usize] == rank {
                continue;
            }
            covers.try_push([rank, upper])?;
            stack.try_push(upper)?;
            while let Some(next) = stack.pop() {
                let own = &covers[ends[next as usize + 1]..ends[next as usize]];
                for &[_, higher] in own.iter().take_while(|cover| cover[1] <= highest) {
                    steps += 1;
                    if std::mem::replace(&mut reached_from[higher as usize], rank) != rank {
                        stack.try_push(higher)?;
                    }
                }
                monitor.work(1 + own.len())?;
            }
        }
        ends[rank as usize] = covers.len();
        if steps > COVER_STEPS {
            return Ok(None);
        }
    }
    Ok(Some(covers))
}
