//! Greedy axes for a graph whose neighbourhoods fit one word each. Most graphs of a stream need no more to show
//! that they fit a given dimension.

use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::random::Random;
use crate::search::tuning::first::SMALL_TRIES;
use crate::support::bit_matrix::members;
use crate::support::error::Result;
use crate::support::memory::Grow;

const MOST: usize = u64::BITS as usize;
/// A set of vertices for each vertex.
type Rows = [u64; MOST];

/// At most `dimension` axes for boxes, if the graph is that small and a few tries find them.
pub fn small_within(task: &Task, dimension: usize, rng: &mut Random) -> Result<Option<Vec<Axis>>> {
    let count = task.vertex_count();
    if !(1..=MOST).contains(&count) {
        return Ok(None);
    }
    let all = !0 >> (MOST - count);
    let mut closed = [0; MOST];
    let mut apart = [0; MOST];
    for vertex in 0..count {
        closed[vertex] = task.graph.closed(vertex as u32).fold(0, |row, near| row | 1 << near);
        apart[vertex] = all & !closed[vertex];
    }
    for _ in 0..SMALL_TRIES {
        let mut open = apart;
        let mut axes = Vec::new();
        loop {
            let unsettled = open[..count].iter().fold(0, |all, row| all | row);
            if unsettled == 0 {
                return Ok(Some(axes));
            } else if axes.len() == dimension {
                break;
            }
            let sequence = next_sequence(&closed, &mut open, all, unsettled, rng);
            axes.try_push(Axis::new(task, &sequence[..count])?)?;
        }
    }
    Ok(None)
}

/// Places next the closed neighbourhood that takes the fewest `unsettled` vertices, of a vertex that then lies
/// wholly before one of its `open` partners. Those pairs are struck out.
fn next_sequence(closed: &Rows, open: &mut Rows, all: u64, unsettled: u64, rng: &mut Random) -> [u32; MOST] {
    let mut sequence = [0; MOST];
    let mut places = 0..;
    let mut unplaced = all;
    while unplaced != 0 {
        let gains = |vertex: usize| open[vertex] & unplaced & !closed[vertex];
        let cost = |vertex: usize| (closed[vertex] & unplaced & unsettled).count_ones() as usize;
        let useful = members(0, unsettled).filter(|&vertex| gains(vertex) != 0);
        let chosen = useful.min_by_key(|&vertex| 8 * cost(vertex) + rng.below(12));
        let placed = chosen.map_or(unplaced, |vertex| unplaced & closed[vertex]);
        members(0, placed).zip(&mut places).for_each(|(vertex, place)| sequence[place] = vertex as u32);
        unplaced &= !placed;
        if let Some(vertex) = chosen {
            members(0, open[vertex] & unplaced).for_each(|partner| open[partner] &= !(1 << vertex));
            open[vertex] &= !unplaced;
        }
    }
    sequence
}
