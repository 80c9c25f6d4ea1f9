//! Dilworth's realizer: a linear extension for each chain of a cover, in which that chain is as low as it can be.

use crate::data::poset::Comparisons;
use crate::data::task::Demands;
use crate::support::bit_matrix::all_members;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, copied, filled, inverse, try_collect};
use crate::support::progress::Monitor;

/// The extensions, if at most `most` chains cover these elements. It is enough to cover those that must come early.
pub fn extensions(
    order: &Comparisons,
    elements: &[u32],
    most: usize,
    monitor: &Monitor,
) -> Result<Option<Vec<Vec<u32>>>> {
    let below = fewest_chains(order, elements, monitor)?;
    let mut is_top = filled(order.vertex_count(), true)?;
    below.iter().flatten().for_each(|&element| is_top[element as usize] = false);
    let tops = collect(elements.iter().copied().filter(|&element| is_top[element as usize]))?;
    if tops.len() > most {
        return Ok(None);
    }
    let ranks = inverse(&order.rising)?;
    let extension = |top: u32| {
        // How many elements of the chain each element is at most.
        let mut depths = filled(order.vertex_count(), 0)?;
        let falling = std::iter::successors(Some(top), |&element| below[element as usize]);
        falling.zip(1u32..).for_each(|(element, depth)| depths[element as usize] = depth);
        for &[lower, upper] in &order.covers {
            depths[lower as usize] = depths[lower as usize].max(depths[upper as usize]);
        }
        let mut sequence = copied(&order.rising)?;
        sequence.sort_unstable_by_key(|&element| (!depths[element as usize], ranks[element as usize]));
        monitor.work(order.covers.len() + 16 * sequence.len())?;
        Ok(sequence)
    };
    try_collect(tops.into_iter().map(extension)).map(Some)
}

/// For each element, the one below it in its chain: a largest matching, by rounds of augmenting paths.
fn fewest_chains(order: &Comparisons, elements: &[u32], monitor: &Monitor) -> Result<Vec<Option<u32>>> {
    let mut all = filled(order.at_most.row_words(), 0u64)?;
    elements.iter().for_each(|&element| all[element as usize / 64] |= 1 << (element % 64));
    let mut below = filled(order.vertex_count(), None)?;
    let mut tops = copied(elements)?;
    loop {
        let mut unvisited = copied(&all)?;
        let mut left = Vec::new();
        for &top in &tops {
            if !augment(order, top, &mut below, &mut unvisited, monitor)? {
                left.try_push(top)?;
            }
        }
        if left.len() == tops.len() {
            return Ok(below);
        }
        tops = left;
    }
}

/// Whether it has found a place for `top` below another element, with any that stood there moved on in turn.
fn augment(
    order: &Comparisons,
    top: u32,
    below: &mut [Option<u32>],
    unvisited: &mut [u64],
    monitor: &Monitor,
) -> Result<bool> {
    // The elements that are to be taken over, each by the one below the last.
    let mut path: Vec<u32> = Vec::new();
    loop {
        let seeker = path.last().and_then(|&last| below[last as usize]).unwrap_or(top);
        monitor.work(unvisited.len())?;
        let uppers =
            order.at_most.row(seeker).iter().zip(&*unvisited).map(|(above, unvisited)| above & unvisited);
        let next = all_members(uppers).find(|&upper| upper != seeker);
        let Some(upper) = next else {
            if path.pop().is_none() {
                return Ok(false);
            }
            continue;
        };
        unvisited[upper as usize / 64] &= !(1 << (upper % 64));
        path.try_push(upper)?;
        if below[upper as usize].is_none() {
            let mut displaced = Some(top);
            path.iter().for_each(|&upper| std::mem::swap(&mut below[upper as usize], &mut displaced));
            return Ok(true);
        }
    }
}
