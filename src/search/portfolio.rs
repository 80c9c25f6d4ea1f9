//! The techniques of one bound, and how they share its time.

use crate::data::evidence::Evidence;
use crate::search::budget::Budget;
use crate::search::budget::OrHalt;
use crate::search::local::Scratch;
use crate::search::order::Order;
use crate::search::random::Random;
use crate::search::technique::{Finding, Techniques, View};
use crate::search::tuning::schedule::LEAST_TURN;
use crate::support::memory::Grow;

pub struct Credited<T> {
    pub value: T,
    pub technique: &'static str,
}

/// The best that a portfolio has found in an epoch.
#[derive(Default)]
pub struct Found {
    pub orders: Option<Credited<Vec<Order>>>,
    pub evidence: Option<Credited<Evidence>>,
    /// No technique had anything to try.
    pub is_idle: bool,
}

impl Found {
    fn over<'a>(&'a self, view: View<'a>) -> View<'a> {
        let orders = self.orders.as_ref().map_or(view.orders, |found| &found.value);
        let evidence = self.evidence.as_ref().map_or(view.evidence, |found| &found.value);
        View { orders, evidence, lower: view.lower.max(evidence.bound()), ..view }
    }

    pub fn closes(&self, view: View) -> bool {
        let view = self.over(view);
        view.orders.len() <= view.lower
    }

    pub fn wants_more(&self, view: View) -> bool {
        !self.is_idle && !self.closes(view)
    }
}

pub struct Portfolio<T> {
    techniques: T,
    /// Each technique's steps so far, divided by its share when it took them. The least is due.
    accounts: Vec<u64>,
    rng: Random,
}

impl<T: Techniques> Portfolio<T> {
    pub fn new(rng: Random) -> Self {
        Portfolio { techniques: T::default(), accounts: Vec::new(), rng }
    }

    /// Gives the technique that is due one turn.
    pub fn turn(
        &mut self,
        view: View,
        found: &mut Found,
        scratch: &mut Scratch,
        budget: &Budget,
    ) -> OrHalt<()> {
        let (view, mut all, accounts) = (found.over(view), self.techniques.all(), &mut self.accounts);
        let techniques = all.as_mut();
        accounts.try_resize(techniques.len(), 0)?;
        let share = |at: usize| {
            if view.without.contains(&techniques[at].name()) { 0 } else { techniques[at].share(&view) }
        };
        // A turn on a large piece is long, so each is charged a guess at one before it starts.
        let graph = &view.task.graph;
        let turn =
            graph.entry_count() as u64 * view.orders.len() as u64 + (graph.vertex_count() as u64).pow(2) / 8;
        let due = (0..techniques.len())
            .filter(|&at| share(at) > 0)
            .min_by_key(|&at| accounts[at] + turn / share(at));
        let Some(at) = due else {
            found.is_idle = true;
            return Ok(());
        };
        // Time that a technique had no use for is not owed to it later.
        (0..accounts.len()).for_each(|other| accounts[other] = accounts[other].max(accounts[at] / 2));
        let (share, began, technique) = (share(at), budget.spent(), techniques[at].name());
        let finding = techniques[at].turn(&view, &mut scratch.tools(&mut self.rng, budget))?;
        accounts[at] += (budget.spent() - began + LEAST_TURN as u64).div_ceil(share);
        match finding {
            Finding::Orders(value) if value.len() < view.orders.len() => {
                found.orders = Some(Credited { value, technique })
            }
            Finding::Evidence(value) if value.bound() > view.lower => {
                found.evidence = Some(Credited { value, technique })
            }
            _ => return budget.spend(LEAST_TURN),
        }
        // What pays off is forgiven half of what it has had.
        accounts[at] /= 2;
        Ok(())
    }
}
