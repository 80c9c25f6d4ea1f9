//! The techniques of one bound, and how they share its time.

use crate::data::evidence::Evidence;
use crate::search::budget::Step;
use crate::search::order::{Order, Tools};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::{LEAST_TURN, MOST_TECHNIQUES};

/// The best that a side has found in an epoch, each with its technique.
#[derive(Default)]
pub struct Found {
    pub orders: Option<(Vec<Order>, &'static str)>,
    pub evidence: Option<(Evidence, &'static str)>,
}

impl Found {
    fn over<'a>(&'a self, view: View<'a>) -> View<'a> {
        let orders = self.orders.as_ref().map_or(view.orders, |(orders, _)| orders);
        let evidence = self.evidence.as_ref().map_or(view.evidence, |(evidence, _)| evidence);
        View { orders, evidence, lower: view.lower.max(evidence.bound()), ..view }
    }

    pub fn closes(&self, view: View) -> bool {
        let view = self.over(view);
        view.orders.len() <= view.lower
    }
}

/// Each technique's steps so far, divided by its share when it took them. The least is due.
#[derive(Default)]
pub struct Accounts([u64; MOST_TECHNIQUES]);

impl Accounts {
    /// Gives the technique that is due one turn. False if none has anything to try.
    pub fn turn(
        &mut self,
        techniques: &mut [&mut dyn Technique],
        without: &[&str],
        view: View,
        found: &mut Found,
        tools: &mut Tools,
    ) -> Step<bool> {
        let view = found.over(view);
        let share = |at: usize| {
            if without.contains(&techniques[at].name()) { 0 } else { techniques[at].share(&view) }
        };
        // A turn on a large piece is long, so each is charged a guess at one before it starts.
        let graph = &view.task.graph;
        let turn =
            graph.entry_count() as u64 * view.orders.len() as u64 + (graph.vertex_count() as u64).pow(2) / 8;
        let due =
            (0..techniques.len()).filter(|&at| share(at) > 0).min_by_key(|&at| self.0[at] + turn / share(at));
        let Some(at) = due else { return Ok(false) };
        // Time that a technique had no use for is not owed to it later.
        (0..techniques.len()).for_each(|other| self.0[other] = self.0[other].max(self.0[at] / 2));
        let (share, began, name) = (share(at), tools.budget.spent(), techniques[at].name());
        let finding = techniques[at].turn(&view, tools)?;
        self.0[at] += (tools.budget.spent() - began + LEAST_TURN as u64).div_ceil(share);
        match finding {
            Finding::Orders(orders) if orders.len() < view.orders.len() => {
                found.orders = Some((orders, name))
            }
            Finding::Evidence(evidence) if evidence.bound() > view.lower => {
                found.evidence = Some((evidence, name))
            }
            _ => return tools.budget.spend(LEAST_TURN).map(|()| true),
        }
        // What pays off is forgiven half of what it has had.
        self.0[at] /= 2;
        Ok(true)
    }
}
