//! The descent: from an answer to one with fewer orders.

use crate::data::adjacency::Adjacency;
use crate::search::budget::Step;
use crate::search::order::{LocalSearch, Order, Tools, complete, copies};
use crate::support::error::Result;

/// A leap that goes this many sweeps without closing a fifth of its open pairs takes more orders.
const PATIENCE: usize = 3;

/// It mostly works with the best answer less one order. It can also begin with a *leap* to far fewer:
/// each order then has many pairs to itself, and they shape it much faster than the few of a single step.
pub struct Descent {
    pub fit: LocalSearch,
    /// The open pairs at the last clear gain, and the sweeps since.
    record: (usize, usize),
    /// The open pairs when the orders were last completed to an answer.
    completed_at: usize,
}

impl Descent {
    pub fn new(graph: &Adjacency, orders: &[Order]) -> Result<Descent> {
        Ok(Descent {
            fit: LocalSearch::new(graph, copies(orders)?)?,
            record: (usize::MAX, 0),
            completed_at: usize::MAX,
        })
    }

    /// Makes sure that it has fewer orders than the `best` answer.
    pub fn stay_below(&mut self, graph: &Adjacency, best: &[Order]) -> Result<()> {
        if self.fit.orders.len() > best.len() {
            *self = Descent::new(graph, best)?;
        }
        if self.fit.orders.len() == best.len() {
            self.fit.drop_order();
        }
        Ok(())
    }

    pub fn is_leaping(&self, upper: usize) -> bool {
        self.fit.orders.len() + 1 < upper
    }

    /// One round, and any answer that it leads to with fewer than `upper` orders.
    pub fn round(&mut self, graph: &Adjacency, upper: usize, tools: &mut Tools) -> Step<Option<Vec<Order>>> {
        if self.fit.round(graph, tools)? {
            return Ok(Some(copies(&self.fit.orders)?));
        }
        let (count, open) = (self.fit.orders.len(), self.fit.left_open);
        if !self.is_leaping(upper) || !self.fit.rounds.is_multiple_of(count) {
            return Ok(None);
        }
        let (record, waited) = self.record;
        self.record = if open < record - record / 5 { (open, 0) } else { (record, waited + 1) };
        let is_stuck = self.record.1 >= PATIENCE;
        if !is_stuck && open > self.completed_at / 2 {
            return Ok(None);
        }
        // The search can end at any time, so what the leap has gained must become an answer now and then.
        self.completed_at = open;
        let answer = complete(graph, copies(&self.fit.orders)?, tools)?;
        if is_stuck {
            *self = Descent::new(graph, &answer[..count + (answer.len() - count).div_ceil(4)])?;
        }
        Ok((answer.len() < upper).then_some(answer))
    }
}
