//! A pass for cubes. There u and a later v are apart only if no edge reaches from u or before to v or after,
//! so a move can open any pair, and costs a look at them all.

use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::support::memory::{collect, filled};

pub fn run(
    task: &Task,
    axis: &mut Axis,
    pairs: &[([u32; 2], i32)],
    rng: &mut Random,
    budget: &Budget,
) -> OrHalt<()> {
    let graph = &task.graph;
    let end = 2 * task.graph.vertex_count() + 2;
    let mut slots = collect(axis.extents().iter().map(|extent| 2 * extent.0 + 2))?;
    let last_near =
        |slots: &[u32], vertex| graph.closed(vertex).map(|near| slots[near as usize]).max().unwrap_or(0);
    let mut lasts = collect(graph.vertices().map(|vertex| last_near(&slots, vertex)))?;
    let mut reaches = filled(end, 0)?;
    let mut rises = filled(end + 1, 0)?;
    let mut sequence = collect(graph.vertices())?;
    rng.shuffle(&mut sequence);
    for &vertex in &sequence {
        // In slot 0, and reaching nowhere, it is out of everyone's way.
        let old = std::mem::take(&mut slots[vertex as usize]);
        let mut steps = 4 * end + 5 * pairs.len();
        let mut first = u32::MAX;
        let mut last = 0;
        lasts[vertex as usize] = 0;
        for &other in graph.neighbours(vertex) {
            if lasts[other as usize] == old {
                lasts[other as usize] = last_near(&slots, other);
                steps += graph.degree(other);
            }
            first = first.min(slots[other as usize]);
            last = last.max(slots[other as usize]);
        }
        reaches.fill(0);
        slots
            .iter()
            .zip(&lasts)
            .for_each(|(&slot, &last)| reaches[slot as usize] = last.max(reaches[slot as usize]));
        (1..end).for_each(|slot| reaches[slot] = reaches[slot].max(reaches[slot - 1]));
        rises.fill(0);
        for &([a, b], weight) in pairs {
            let low = slots[a as usize].min(slots[b as usize]);
            let high = slots[a as usize].max(slots[b as usize]);
            if low > 0 {
                let weight = weight * i32::from(reaches[low as usize] < high);
                rises[high as usize] -= weight * i32::from(first <= low);
                rises[low as usize + 1] += weight * i32::from(last >= high);
            } else if last < high {
                rises[reaches.partition_point(|&reach| reach < high)] -= weight;
            } else if first > high {
                rises[reaches[high as usize] as usize + 1] += weight;
            }
        }
        let mut gain = 0;
        let mut best = i64::MIN;
        let mut ties = 0;
        for (slot, &rise) in (1..).zip(&rises[1..end]) {
            gain += i64::from(rise);
            ties = if gain > best { 1 } else { ties + usize::from(gain == best) };
            if gain >= best && rng.below(ties) == 0 {
                best = gain;
                slots[vertex as usize] = slot;
            }
        }
        let slot = slots[vertex as usize];
        lasts[vertex as usize] = last;
        graph.closed(vertex).for_each(|near| lasts[near as usize] = lasts[near as usize].max(slot));
        budget.spend(steps)?;
    }
    *axis = Axis::by_key(task, |vertex| slots[vertex as usize])?;
    Ok(())
}
