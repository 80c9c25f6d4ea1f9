//! Rebuilding one axis from nothing but the pairs that need it, the heaviest first.
//!
//! Where degrees are high, no single vertex can move without opening many pairs, and this does far better
//! than a pass.

use crate::data::task::Task;
use crate::search::axis::{Axis, Closure, cheapest};
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::reduce::critical::{Critical, hardness};
use crate::search::tuning::local::RANK_NOISE;
use crate::support::memory::collect;

pub struct Rebuilder {
    critical: Critical,
    closure: Closure,
}

impl Rebuilder {
    pub fn new(task: &Task, budget: &Budget) -> OrHalt<Rebuilder> {
        let critical = Critical::new(task, budget)?;
        Ok(Rebuilder { closure: Closure::new(&critical)?, critical })
    }

    /// `pairs` are those that no other axis separates. The new axis is taken unless it leaves more weight open.
    /// While a critical pair is open, the others are dropped from `pairs`.
    pub fn run(
        &mut self,
        task: &Task,
        axis: &mut Axis,
        (pairs, weight): (&mut Vec<[u32; 2]>, impl Fn([u32; 2]) -> i32),
        (rng, budget): (&mut Random, &Budget),
    ) -> OrHalt<()> {
        let critical = &self.critical;
        let closure = &mut self.closure;
        let is_critical = |&[a, b]: &[u32; 2]| critical.pairs.get(a, b);
        let mut queue = collect(pairs.iter().copied().filter(is_critical).map(|pair| {
            let rank = weight(pair) as u64 * (256 + rng.below(RANK_NOISE)) as u64;
            (!(rank << 32 | hardness(task, pair)), pair)
        }))?;
        queue.sort_unstable();
        closure.reset(critical);
        let words = closure.rows.row_words();
        budget.spend(8 * pairs.len() + 60 * queue.len() + task.graph.vertex_count() * (100 + 6 * words))?;
        let mut is_whole = true;
        for &(_, pair) in &queue {
            is_whole &= place(closure, axis, pair, budget)?;
        }
        // These follow from the critical pairs only where the other axes were rebuilt too.
        for &pair in pairs.iter().filter(|pair| is_whole && !is_critical(pair)) {
            place(closure, axis, pair, budget)?;
        }
        let open_weight = |axis: &Axis| -> u64 {
            let open = queue.iter().filter(|(_, pair)| !axis.separates(*pair));
            open.map(|&(_, pair)| weight(pair) as u64).sum()
        };
        let rebuilt = closure.axis(task)?;
        if open_weight(&rebuilt) <= open_weight(axis) {
            *axis = rebuilt;
        }
        if open_weight(axis) > 0 {
            pairs.retain(is_critical);
        }
        Ok(())
    }
}

/// Whether the pair found room. One that `axis` separates keeps its direction if it can.
fn place(closure: &mut Closure, axis: &Axis, [a, b]: [u32; 2], budget: &Budget) -> OrHalt<bool> {
    let pair = if axis.extents()[a as usize].0 < axis.extents()[b as usize].0 { [a, b] } else { [b, a] };
    let (place, steps) = match axis.separates(pair) && closure.allows(pair) {
        true => (Some((0, pair)), 0),
        false => cheapest(std::slice::from_ref(closure), pair),
    };
    budget.spend(steps + place.map_or(0, |(_, pair)| closure.place(pair)))?;
    Ok(place.is_some())
}
