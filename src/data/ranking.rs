//! From positions to ranks.

use super::model::{ArcModel, Ends};
use super::ring::{Ring, Tip};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;
use crate::support::radix::{self, Keyed};

/// An item of the sort is a vertex, plus this flag on the kind of tip that comes last in a tie.
const LATE: u32 = 1 << 31;

/// Stands for the key of a whole-circle arc, which has no tips.
const NO_KEY: u32 = u32::MAX;

/// Sorts the model's ends. At one position, starts come first if arcs are closed, and last otherwise.
pub fn rank(model: &ArcModel, monitor: &Monitor) -> Result<Ring> {
    let count = model.arcs().len();
    monitor.begin(c"sorting the ends", 12 * count as u64)?;
    let ends_are_late = model.ends() == Ends::Closed;
    let tip = |entry: Keyed| Tip::new(entry as u32 & !LATE, (entry as u32 >= LATE) == ends_are_late);

    let keys = coarse_keys(model, ends_are_late, monitor)?;
    let entry = |index: usize| {
        let item = if index < count { index as u32 } else { (index - count) as u32 | LATE };
        (keys[index] != NO_KEY).then(|| radix::keyed(keys[index], item))
    };
    let mut entries = radix::sorted(2 * count, entry, monitor)?;
    drop(keys);

    // Coarse keys never invert two positions, but may tie them.
    let mut exact = Vec::new();
    for run in entries.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|run| run.len() > 1) {
        exact.clear();
        exact.try_extend(run.iter().map(|&entry| (position(model, tip(entry)), entry)))?;
        exact.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        run.iter_mut().zip(&exact).for_each(|(entry, sorted)| *entry = sorted.1);
        monitor.work(run.len())?;
    }
    drop(exact);
    let tips = collect(entries.iter().map(|&entry| tip(entry)))?;
    drop(entries);
    Ring::new(count, tips, monitor)
}

/// Each tip's share of the way round in 32 bits: the early tips of all vertices, then the late ones.
fn coarse_keys(model: &ArcModel, ends_are_late: bool, monitor: &Monitor) -> Result<Vec<u32>> {
    let arcs = model.arcs();
    let scale = f64::from(NO_KEY) / model.circumference();
    let middle = f64::from(NO_KEY / 2);
    let key = |position: f64| ((model.reduce(position) * scale.min(f64::MAX) + middle) as u32).min(NO_KEY - 1);
    let mut keys = crate::support::memory::filled(2 * arcs.len(), NO_KEY)?;
    let (early, late) = keys.split_at_mut(arcs.len());
    let (starts, ends) = if ends_are_late { (early, late) } else { (late, early) };
    monitor.in_pieces(0..arcs.len(), |piece| {
        for vertex in piece {
            let (start, end) = arcs[vertex];
            if !model.is_whole(start, end) {
                (starts[vertex], ends[vertex]) = (key(start), key(end));
            }
        }
    })?;
    Ok(keys)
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
