//! From positions to ranks.

use super::adjacency::Adjacency;
use super::graph::Graph;
use super::model::{ArcModel, Ends};
use super::ring::{Ring, Tip};
use crate::support::error::{MAX_EDGES, Result, check_room};
use crate::support::memory::{Grow, with_capacity};
use crate::support::progress::Monitor;
use crate::support::radix::Sorter;

/// Stands for the key of a whole-circle arc, which has no tips.
const NO_KEY: u64 = u64::MAX;

/// From here to twice this, the doubles are the whole numbers, and their low bits count them.
const WHOLE_DOUBLES: f64 = (1u64 << 52) as f64;
/// The most bits of a position that go into its key.
const MOST_BITS: u32 = 51;

/// Sorts the model's ends. At one position, starts come first if arcs are closed, and last otherwise.
pub fn rank(model: &ArcModel, monitor: &Monitor) -> Result<Ring> {
    let count = model.arcs().len();
    monitor.begin(c"sorting the ends", 18 * count as u64)?;
    // The items of the sort are the tips that come first in a tie, vertex by vertex, then the others.
    let sorter = Sorter::new(2 * count);
    let ends_are_late = model.ends() == Ends::Closed;
    let tip = |entry: u64| {
        let is_late = sorter.item(entry) >= count;
        Tip::new((sorter.item(entry) - count * usize::from(is_late)) as u32, is_late == ends_are_late)
    };
    let (keys, are_exact) = keys(model, sorter.key_bits(), ends_are_late, monitor)?;

    let mut tips = with_capacity(2 * count)?;
    let mut tied = Vec::new();
    let sink = |bucket: &mut [u64]| {
        // Keys that were rounded never invert two positions, but may tie them.
        let rounded = if are_exact { &mut [] } else { &mut *bucket };
        for run in rounded.chunk_by_mut(|&a, &b| sorter.are_tied(a, b)).filter(|run| run.len() > 1) {
            tied.clear();
            tied.try_extend(run.iter().map(|&entry| (position(model, tip(entry)), entry)))?;
            tied.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            run.iter_mut().zip(&tied).for_each(|(entry, sorted)| *entry = sorted.1);
            monitor.work(run.len())?;
        }
        monitor.in_pieces(0..bucket.len(), |piece| tips.extend(bucket[piece].iter().map(|&entry| tip(entry))))
    };
    sorter.sort(|item| Some(keys[item]).filter(|&key| key != NO_KEY), sink, monitor)?;
    drop((keys, tied));
    Ring::new(count, tips, monitor)
}

impl ArcModel {
    /// The graph whose edges are the pairs of arcs that meet, in O(n log n + m).
    pub fn graph(&self) -> Result<Graph> {
        let monitor = Monitor::new(None);
        let ring = rank(self, &monitor)?;
        check_room("edges", 0, ring.edge_count(&monitor)?.try_into().unwrap_or(usize::MAX), MAX_EDGES)?;
        ring.graph(&monitor)
    }

    /// These arcs, numbered by their place in the list.
    pub(crate) fn part(&self, vertices: &[u32]) -> Result<ArcModel> {
        let mut part = ArcModel::new(self.circumference(), self.ends())?;
        part.add_arcs(vertices.iter().map(|&vertex| self.arcs()[vertex as usize])).map(|()| part)
    }

    /// Their graph.
    pub(crate) fn induced(&self, vertices: &[u32], monitor: &Monitor) -> Result<Adjacency> {
        Adjacency::sorted(&rank(&self.part(vertices)?, monitor)?.graph(monitor)?, monitor)
    }
}

/// Each item's position as an integer of `width` bits, and whether none of them was rounded.
fn keys(model: &ArcModel, width: u32, ends_are_late: bool, monitor: &Monitor) -> Result<(Vec<u64>, bool)> {
    let bits = width.min(MOST_BITS);
    // Adding this rounds a position, far more quickly than a cast does.
    let offset = WHOLE_DOUBLES + (1u64 << (bits - 1)) as f64;
    // A power of two, so that scaling is exact. It takes the circle to at most 2^bits.
    let exponent = ((model.circumference().to_bits() - 1) >> 52) as i32 - 1022;
    let power = (bits as i32 - exponent).min(1023);
    let scale = f64::from_bits(((power + 1023) as u64) << 52);
    // Scaling down can lose a tiny position altogether.
    let mut are_exact = power >= 0;
    let mut key = |position: f64| {
        let scaled = model.reduce(position) * scale;
        let rounded = scaled + offset;
        are_exact &= rounded - offset == scaled;
        (rounded.to_bits() - WHOLE_DOUBLES.to_bits()).min((1 << bits) - 1) << (width - bits)
    };
    let arcs = model.arcs();
    let mut keys = monitor.filled(2 * arcs.len(), NO_KEY)?;
    let (early, late) = keys.split_at_mut(arcs.len());
    let (starts, ends) = if ends_are_late { (early, late) } else { (late, early) };
    monitor.in_pieces(0..arcs.len(), |piece| {
        for vertex in piece {
            let (start, end) = arcs[vertex];
            if !model.is_whole(start, end) {
                starts[vertex] = key(start);
                ends[vertex] = key(end);
            }
        }
    })?;
    Ok((keys, are_exact))
}

fn position(model: &ArcModel, tip: Tip) -> f64 {
    let (start, end) = model.arcs()[tip.vertex() as usize];
    model.reduce(if tip.is_end() { end } else { start })
}

/// The gap of `ring` that lies under exactly the arcs that hold `point`.
pub fn gap_at(model: &ArcModel, ring: &Ring, point: f64) -> u32 {
    let point = model.reduce(point);
    let passed = ring.tips().partition_point(|&tip| {
        let at = position(model, tip);
        at < point || (at == point && !(tip.is_end() && model.ends() == Ends::Closed))
    });
    passed as u32 % ring.size().max(1)
}

/// A position from 0 that lies in this gap, if any does. Otherwise that of the tip after it.
pub fn position_in(model: &ArcModel, ring: &Ring, gap: u32) -> f64 {
    let circle = model.circumference();
    let at = |rank: u32| position(model, ring.tips()[(rank % ring.size()) as usize]);
    let before = at(gap + ring.size() - 1);
    let after = at(gap);
    let middle = before + (after - before + if gap == 0 { circle } else { 0.0 }) / 2.0;
    let from_zero = |point: f64| if point < 0.0 { point + circle } else { point };
    // Adding the circle can round, and then only the position as it is will do.
    let mut candidates = [middle, before, after].map(from_zero).into_iter().chain([middle, before, after]);
    candidates.find(|&point| gap_at(model, ring, point) == gap).unwrap_or(from_zero(after))
}
