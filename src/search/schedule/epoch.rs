//! One epoch: both portfolios work from one view, and their steps do not depend on whether they have a thread each.

use crate::search::budget::{Allowance, Budget, Halt, OrHalt};
use crate::search::local::Scratch;
use crate::search::lower::Lower;
use crate::search::portfolio::{Found, Portfolio};
use crate::search::random::Random;
use crate::search::technique::View;
use crate::search::threads::{Job, JobEnd, both, worse};
use crate::search::tuning::listing::LEAST_SHARED;
use crate::search::tuning::schedule::*;
use crate::search::upper::Upper;
use crate::support::memory::with_capacity;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The upper portfolio publishes its steps, and adds this once they are final.
const FINAL: u64 = 1 << 63;

pub struct Portfolios {
    upper: Portfolio<Upper>,
    lower: Portfolio<Lower>,
    /// The steps that the upper one has had.
    steps: u64,
    /// By how many steps the lower one is ahead.
    lead: u64,
}

/// Whatever was found before a halt is kept.
pub struct Epoch {
    /// By the upper portfolio, and by the lower.
    pub found: [Found; 2],
    pub end: JobEnd,
}

impl Portfolios {
    /// A list of one, since a `Box` would abort if memory ran out. They are large, so their copies stay out of the
    /// caller's frame, under which the whole search runs.
    #[inline(never)]
    pub fn on_heap(rng: &mut Random) -> crate::Result<Vec<Portfolios>> {
        let mut list = with_capacity(1)?;
        list.push(Portfolios {
            upper: Portfolio::new(rng.fork()),
            lower: Portfolio::new(rng.fork()),
            steps: 0,
            lead: 0,
        });
        Ok(list)
    }

    /// The steps that each portfolio gets in the next epoch.
    pub fn length(&self) -> u64 {
        (self.steps / 4).clamp(FIRST_SLICE, LAST_SLICE)
    }

    pub fn epoch(&mut self, view: View, [above, below]: &mut [Scratch; 2], budget: &Budget) -> Epoch {
        let (length, published) = (self.length(), AtomicU64::new(0));
        let [mut high, mut low] = <[Found; 2]>::default();
        let lead = |budget: &Budget| {
            let mut result = Ok(());
            while result.is_ok() && budget.spent() < length && high.wants_more(view) {
                result = self.upper.turn(view, &mut high, above, budget);
            }
            published.store(FINAL | if high.closes(view) { 0 } else { budget.spent().max(length) }, Relaxed);
            result
        };
        let is_large = view.task.graph.vertex_count() >= LEAST_LOPSIDED;
        let weighed = |steps: u64| if is_large { steps + steps / 2 } else { steps };
        // It takes a turn whenever it is behind the other's final count, of which it may know only a part.
        let follow = |budget: &Budget| -> OrHalt<()> {
            while low.wants_more(view) {
                let known = published.load(Relaxed);
                let goal = if known & FINAL == 0 { known.max(length) } else { known & !FINAL };
                match self.lead + weighed(budget.spent()) < goal {
                    true => self.lower.turn(view, &mut low, below, budget)?,
                    false if known & FINAL == 0 => budget.wait()?,
                    false => break,
                }
            }
            Ok(())
        };
        let threads = (budget.allowance.threads / 2).max(1);
        let allowance = Allowance { limit: budget.left() / 2, threads, ..budget.allowance };
        let [upper, mut lower] = both(
            budget,
            length >= LEAST_THREADED || view.task.graph.vertex_count() >= LEAST_SHARED,
            Job { allowance: Allowance { published: Some(&published), ..allowance }, run: lead },
            Job { allowance, run: follow },
        );
        if high.closes(view) {
            // On one thread the lower portfolio would not have started.
            let result =
                lower.result.or_else(|halt| if let Halt::Enough = halt { Ok(()) } else { Err(halt) });
            (low, lower) = (Found::default(), JobEnd { result, steps: 0 });
        }
        self.steps += upper.steps.max(length);
        self.lead = (self.lead + weighed(lower.steps)).saturating_sub(upper.steps.max(length));
        let end = JobEnd { result: worse(upper.result, lower.result), steps: upper.steps + lower.steps };
        Epoch { found: [high, low], end }
    }
}
