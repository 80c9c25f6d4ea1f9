//! Rebuilding one order from nothing but the pairs that need it, the heaviest first.
//!
//! Where degrees are high, no single vertex can move without opening many pairs, and this does far better
//! than a pass.

use super::{Closure, Order, cheapest};
use crate::data::task::Task;
use crate::search::budget::{Budget, Step};
use crate::search::reduce::critical::{Critical, hardness};
use crate::support::memory::collect;

pub struct Rebuilder {
    critical: Critical,
    closure: Closure,
}

impl Rebuilder {
    pub fn new(task: &Task, budget: &Budget) -> Step<Rebuilder> {
        let critical = Critical::new(task, budget)?;
        Ok(Rebuilder { closure: Closure::new(&critical.closed, task.graph.vertex_count())?, critical })
    }

    /// It keeps only the critical pairs. One that `order` separates keeps its direction if it can.
    pub fn run(
        &mut self,
        task: &Task,
        order: &mut Order,
        (pairs, weight): (&mut Vec<[u32; 2]>, impl Fn([u32; 2]) -> i32),

        budget: &Budget,
    ) -> Step<()> {
        let (graph, closure) = (&task.graph, &mut self.closure);
        pairs.retain(|&[a, b]| self.critical.pairs.get(a, b));
        let mut queue = collect(pairs.iter().map(|&[a, b]| {
            let pair =
                if order.sides()[a as usize].0 < order.sides()[b as usize].0 { [a, b] } else { [b, a] };
            (!((weight(pair) as u64) << 40 | hardness(task, pair)), pair)
        }))?;
        queue.sort_unstable();
        closure.reset(&self.critical.closed);
        budget.spend(
            8 * pairs.len() + 50 * queue.len() + graph.vertex_count() * (100 + 6 * closure.rows.row_words()),
        )?;
        for (_, pair) in queue {
            let (place, steps) = match order.separates(pair) && closure.allows(pair) {
                true => (Some((0, pair)), 0),
                false => cheapest(std::slice::from_ref(closure), pair),
            };
            budget.spend(steps + place.map_or(0, |(_, pair)| closure.place(pair)))?;
        }
        *order = closure.order(task)?;
        Ok(())
    }
}
