//! A quicker check for a peeling, a layer at a time. It trusts nothing about how the layers were made.
//!
//! In each layer, the vertices that do not lead must all meet, and each leader must meet its neighbours. Then no edge is
//! broken. If the leaders meet no more of the remaining vertices than that, every pair with a leader is right.

use crate::data::adjacency::Adjacency;
use crate::data::peeling::{Layer, NEVER, Peeling, USUAL_SHAPES, usual_shape};
use crate::data::task::Question;
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, collect, filled, inverse, reset};
use crate::support::progress::Monitor;

/// A web's consumers are its first half, and its resources the second. All of a graph is in the first.
const HALVES: [usize; 2] = [0, 1];

/// True only if the shapes are those of `question`, and meet exactly as `lists` say, whose vertex v has box `names[v]`.
/// False proves nothing.
pub fn confirm(
    peeling: &Peeling,
    question: Question,
    (lists, names): (&Adjacency, &[u32]),
    monitor: &Monitor,
) -> Result<bool> {
    let count = peeling.settled_in.len();
    let (is_web, split) = match question {
        Question::Web { consumers } => (true, consumers),
        Question::Boxes | Question::Cubes | Question::Order => (false, count),
    };
    if peeling.split != split || (question.shapes().has_one_length && !has_one_length(peeling)) {
        return Ok(false);
    }
    monitor.begin(c"verifying the layers", 0)?;
    let rows = inverse(names)?;
    let shapes = filled(count, None)?;
    let mut check =
        Check { peeling, lists, names, rows, is_web, shapes, remaining: [split, count - split], monitor };
    for at in 0..peeling.layers.len() {
        if !check.layer(at)? {
            return Ok(false);
        }
    }
    let unsettled = peeling.settled_in.iter().filter(|&&layer| layer == NEVER).count();
    let [firsts, seconds] = check.remaining;
    let were_leaders_touched = firsts + seconds == unsettled;
    let has_each_pair_a_leader = firsts == 0 || (is_web && seconds == 0);
    Ok(were_leaders_touched && has_each_pair_a_leader)
}

fn has_one_length(peeling: &Peeling) -> bool {
    let mut lengths = peeling.layers.iter().flat_map(|layer| &layer.shapes).map(|side| side.1 - side.0);
    lengths.next().is_none_or(|first| lengths.all(|length| length == first))
}

struct Check<'a> {
    peeling: &'a Peeling,
    lists: &'a Adjacency,
    names: &'a [u32],
    rows: Vec<u32>,
    is_web: bool,
    /// Of the vertices that the layer in hand touches.
    shapes: Vec<Option<u32>>,
    /// The vertices of each half that have not yet led.
    remaining: [usize; 2],
    monitor: &'a Monitor<'a>,
}

/// Who has one shape.
#[derive(Clone, Copy, Default)]
struct Holders {
    /// Remaining vertices of each half, leaders included.
    remaining: [usize; 2],
    /// Whether any vertex of each half may have it that does not lead.
    has_follower: [bool; 2],
}

impl Check<'_> {
    fn half(&self, vertex: u32) -> usize {
        usize::from(vertex as usize >= self.peeling.split)
    }

    /// The half whose pairs with this one are bound.
    fn opposite(&self, half: usize) -> usize {
        if self.is_web { 1 - half } else { half }
    }

    fn layer(&mut self, at: usize) -> Result<bool> {
        let layer = &self.peeling.layers[at];
        let begins = self.peeling.layers[..at].last().map_or(0, Layer::end);
        if layer.first_dimension != begins || !layer.touched.is_sorted_by(|a, b| a.vertex < b.vertex) {
            return Ok(false);
        }
        let shape_count = layer.touched.iter().map(|touched| touched.shape + 1).fold(USUAL_SHAPES, u32::max);
        let mut holders = filled(shape_count as usize, Holders::default())?;
        let mut leaders = [Vec::new(), Vec::new()];
        for half in HALVES.into_iter().filter(|&half| self.is_web || half == 0) {
            let usual = |is_settled| usual_shape(is_settled, half == 1) as usize;
            holders[usual(false)].remaining[half] = self.remaining[half];
            [usual(false), usual(true)]
                .into_iter()
                .for_each(|shape| holders[shape].has_follower[half] = true);
        }
        for touched in &layer.touched {
            let half = self.half(touched.vertex);
            let settled_in = self.peeling.settled_in[touched.vertex as usize];
            self.shapes[touched.vertex as usize] = Some(touched.shape);
            if settled_in as usize >= at {
                holders[usual_shape(false, half == 1) as usize].remaining[half] -= 1;
                holders[touched.shape as usize].remaining[half] += 1;
            }
            match settled_in as usize == at {
                true => leaders[half].try_push(touched.vertex)?,
                false => holders[touched.shape as usize].has_follower[half] = true,
            }
        }
        self.monitor.work(layer.touched.len() + layer.shapes.len())?;
        let mut is_right = self.followers_meet(layer, &holders) && resources_are_points(layer, &holders);
        for (half, leaders) in HALVES.into_iter().zip(&leaders) {
            let shapes = collect(leaders.iter().map(|&leader| self.shape(leader, at)))?;
            let weights =
                collect(holders.iter().map(|holders| holders.remaining[self.opposite(half)] as u64))?;
            is_right &=
                self.kept_edges(at, leaders)? == Some(meetings(layer, &shapes, &weights, self.monitor)?);
            self.remaining[half] -= leaders.len();
        }
        layer.touched.iter().for_each(|touched| self.shapes[touched.vertex as usize] = None);
        Ok(is_right)
    }

    fn shape(&self, vertex: u32, layer: usize) -> u32 {
        self.shapes[vertex as usize].unwrap_or_else(|| self.peeling.usual_shape(vertex as usize, layer))
    }

    fn followers_meet(&self, layer: &Layer, holders: &[Holders]) -> bool {
        let sides = |half: usize, at: usize| {
            let held = (0..).zip(holders).filter(move |(_, holders)| holders.has_follower[half]);
            held.map(move |(shape, _)| layer.shape(shape)[at])
        };
        (0..layer.dimension).all(|at| {
            HALVES.into_iter().all(|half| {
                let first_high = sides(self.opposite(half), at).map(|side| side.1).min();
                sides(half, at).map(|side| side.0).max() <= first_high
            })
        })
    }

    /// How many remaining vertices each leader must meet, summed. `None` if one misses a neighbour.
    fn kept_edges(&self, at: usize, leaders: &[u32]) -> Result<Option<u64>> {
        // In a graph, each also meets itself.
        let layer = &self.peeling.layers[at];
        let mut kept = if self.is_web { 0 } else { leaders.len() as u64 };
        for &leader in leaders {
            let own = layer.shape(self.shape(leader, at));
            let rows = self.lists.neighbours(self.rows[leader as usize]);
            for other in rows.iter().map(|&row| self.names[row as usize]) {
                if own.iter().zip(layer.shape(self.shape(other, at))).any(|(a, b)| a.1 < b.0 || b.1 < a.0) {
                    return Ok(None);
                }
                kept += u64::from(self.peeling.settled_in[other as usize] as usize >= at);
            }
            self.monitor.work(1 + rows.len())?;
        }
        Ok(Some(kept))
    }
}

fn resources_are_points(layer: &Layer, holders: &[Holders]) -> bool {
    let mut held =
        (0..).zip(holders).filter(|(_, holders)| holders.has_follower[1] || holders.remaining[1] > 0);
    held.all(|(shape, _)| layer.shape(shape).iter().all(|side| side.0 == side.1))
}

/// For each of `leaders`, the weights of the shapes that it meets, summed. A word serves 64 leaders at once.
fn meetings(layer: &Layer, leaders: &[u32], weights: &[u64], monitor: &Monitor) -> Result<u64> {
    let extent = layer.shapes.iter().map(|side| side.1 as usize + 2).max().unwrap_or(0);
    let mut sum = 0;
    let mut met = Vec::new();
    let mut begun = Vec::new();
    let mut ended = Vec::new();
    for block in leaders.chunks(64) {
        reset(&mut met, weights.len(), u64::MAX >> (64 - block.len()))?;
        for at in 0..layer.dimension {
            let ends = |end: fn(Extent) -> u32| block.iter().map(move |&shape| end(layer.shape(shape)[at]));
            sets_below(ends(|side| side.0), extent, &mut begun)?;
            sets_below(ends(|side| side.1), extent, &mut ended)?;
            for (met, shape) in met.iter_mut().zip(layer.shapes.chunks_exact(layer.dimension)) {
                *met &= begun[shape[at].1 as usize + 1] & !ended[shape[at].0 as usize];
            }
            monitor.work((extent + weights.len()) / 2)?;
        }
        sum += met.iter().zip(weights).map(|(met, weight)| u64::from(met.count_ones()) * weight).sum::<u64>();
    }
    Ok(sum)
}

/// For each coordinate, a bit for each of the values that lie below it.
fn sets_below(values: impl Iterator<Item = u32>, extent: usize, sets: &mut Vec<u64>) -> Result<()> {
    reset(sets, extent, 0)?;
    values.enumerate().for_each(|(bit, value)| sets[value as usize + 1] |= 1 << bit);
    (1..extent).for_each(|at| sets[at] |= sets[at - 1]);
    Ok(())
}
