//! The descent: from the best answer to one with an order fewer.

use crate::search::budget::Step;
use crate::search::order::{LocalSearch, Tools, copies};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::DESCENT_SHARE;

#[derive(Default)]
pub struct Descent {
    search: Option<LocalSearch>,
}

impl Technique for Descent {
    fn name(&self) -> &'static str {
        "descent"
    }

    fn share(&self, _: &View) -> u64 {
        DESCENT_SHARE
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> Step<Finding> {
        let mut search = match self.search.take() {
            Some(search) if search.orders.len() < view.orders.len() => search,
            _ => {
                let mut search = LocalSearch::new(view.task, copies(view.orders)?)?;
                search.drop_order();
                search
            }
        };
        let mut finding = Finding::Nothing;
        if search.round(view.task, tools)? {
            finding = Finding::Orders(copies(&search.orders)?);
            search.drop_order();
        }
        self.search = Some(search);
        Ok(finding)
    }
}
