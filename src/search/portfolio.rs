//! The techniques of one bound, and how they share its time.

use crate::data::evidence::Evidence;
use crate::search::axis::Axis;
use crate::search::budget::Budget;
use crate::search::budget::OrHalt;
use crate::search::local::Scratch;
use crate::search::random::Random;
use crate::search::technique::{Finding, Technique, Techniques, View};
use crate::search::tuning::schedule::{COPY_LOYALTY, LEAST_TURN};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};

pub struct Credited<T> {
    pub value: T,
    pub technique: &'static str,
}

/// The best that a portfolio has found in an epoch.
#[derive(Default)]
pub struct Found {
    pub axes: Option<Credited<Vec<Axis>>>,
    pub evidence: Option<Credited<Evidence>>,
    /// No technique had anything to try.
    pub is_idle: bool,
}

impl Found {
    fn over<'a>(&'a self, view: View<'a>) -> View<'a> {
        let axes = self.axes.as_ref().map_or(view.axes, |found| &found.value);
        let evidence = self.evidence.as_ref().map_or(view.evidence, |found| &found.value);
        View { axes, evidence, lower: view.lower.max(evidence.bound()), ..view }
    }

    pub fn closes(&self, view: View) -> bool {
        let view = self.over(view);
        view.axes.len() <= view.lower
    }

    pub fn wants_more(&self, view: View) -> bool {
        !self.is_idle && !self.closes(view)
    }
}

pub struct Portfolio<T> {
    techniques: T,
    /// Each technique's steps so far, divided by its share when it took them. The least is due.
    accounts: Vec<u64>,
    /// For a copy, the one technique that it runs.
    chosen: Option<usize>,
    /// Those that it has run, and left, since a bound last moved.
    given_up: Vec<usize>,
    bounds: [usize; 2],
    rng: Random,
}

impl<T: Techniques> Portfolio<T> {
    pub fn new(rng: Random) -> Self {
        Portfolio {
            techniques: T::default(),
            accounts: Vec::new(),
            chosen: None,
            given_up: Vec::new(),
            bounds: [0; 2],
            rng,
        }
    }

    fn shares(&mut self, view: &View) -> Result<Vec<u64>> {
        let share = |technique: &&mut dyn Technique| {
            if view.trial.without.contains(&technique.name()) { 0 } else { technique.share(view) }
        };
        collect(self.techniques.all().as_mut().iter().map(share))
    }

    /// The technique that is furthest behind its share.
    fn due(&mut self, shares: &[u64], view: &View) -> Option<usize> {
        let mut all = self.techniques.all();
        let techniques = all.as_mut();
        let able = (0..shares.len()).filter(|&at| shares[at] > 0);
        able.min_by_key(|&at| self.accounts[at] + techniques[at].guess(view) / shares[at])
    }

    /// A copy's technique: the one with this rank by share, counting round again past the last. It keeps the one that
    /// it has until that falls far behind, and then forgets it, so that it holds the memory of only one.
    fn ranked(&mut self, rank: usize, shares: &mut [u64], view: &View) -> Result<Option<usize>> {
        let bounds = [view.lower, view.axes.len()];
        if std::mem::replace(&mut self.bounds, bounds) != bounds {
            self.given_up.clear();
        }
        // One that was given up looks fresh again once it is forgotten.
        self.given_up.iter().for_each(|&at| shares[at] = 0);
        let mut able = collect((0..shares.len()).filter(|&at| shares[at] > 0))?;
        able.sort_unstable_by_key(|&at| (!shares[at], at));
        let Some(&wanted) = able.get(rank % able.len().max(1)) else { return Ok(None) };
        if self.chosen.is_none_or(|chosen| shares[chosen] * COPY_LOYALTY < shares[wanted]) {
            self.given_up.try_extend(self.chosen)?;
            self.forget();
            self.chosen = Some(wanted);
        }
        Ok(self.chosen)
    }

    #[inline(never)]
    fn forget(&mut self) {
        self.techniques = T::default();
    }

    /// Gives one turn to the technique that is due or, for a copy, to that of its `rank`.
    pub fn turn(
        &mut self,
        view: View,
        rank: Option<usize>,
        found: &mut Found,
        scratch: &mut Scratch,
        budget: &Budget,
    ) -> OrHalt<()> {
        let view = found.over(view);
        let mut shares = self.shares(&view)?;
        self.accounts.try_resize(shares.len(), 0)?;
        let next = match rank {
            None => self.due(&shares, &view),
            Some(rank) => self.ranked(rank, &mut shares, &view)?,
        };
        let Some(at) = next else {
            found.is_idle = true;
            return Ok(());
        };
        // Time that a technique had no use for is not owed to it later.
        let accounts = &mut self.accounts;
        (0..accounts.len()).for_each(|other| accounts[other] = accounts[other].max(accounts[at] / 2));
        let mut all = self.techniques.all();
        let running = &mut all.as_mut()[at];
        let technique = running.name();
        let began = budget.spent();
        let finding = running.turn(&view, &mut scratch.tools(&mut self.rng, budget))?;
        accounts[at] += (budget.spent() - began + LEAST_TURN as u64).div_ceil(shares[at]);
        let upper = view.axes.len();
        let lower = view.lower;
        found.is_idle = false;
        match finding {
            Finding::Axes(value) if value.len() < upper => found.axes = Some(Credited { value, technique }),
            Finding::Evidence(value) if value.bound() > lower => {
                found.evidence = Some(Credited { value, technique })
            }
            _ => return budget.spend(LEAST_TURN),
        }
        // A technique that has moved a bound runs again sooner.
        accounts[at] /= 2;
        Ok(())
    }
}
