//! One epoch: all workers start from one view, and their steps do not depend on whether they have a thread each.
//!
//! The first worker has the techniques of the upper bound, and *leads*: it sets the length of the epoch. The second has
//! those of the lower bound. Any others are *copies*, each with one technique and its own seed.

use crate::search::budget::{Allowance, Budget, Halt, OrHalt};
use crate::search::local::Scratch;
use crate::search::lower::Lower;
use crate::search::portfolio::{Found, Portfolio};
use crate::search::random::Random;
use crate::search::technique::View;
use crate::search::threads::{side_by_side, worse};
use crate::search::tuning::common::LARGE_PIECE;
use crate::search::tuning::listing::LEAST_SHARED;
use crate::search::tuning::schedule::*;
use crate::search::upper::Upper;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The leader publishes its steps, and adds this once they are final.
const FINAL: u64 = 1 << 63;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Leader,
    Lower,
    /// It takes the technique with this rank by share, for one bound, or for the other if that has nothing to try.
    Copy {
        is_upper: bool,
        rank: usize,
    },
}

struct Worker {
    role: Role,
    upper: Portfolio<Upper>,
    lower: Portfolio<Lower>,
    /// By how many steps it is ahead of the leader.
    lead: u64,
}

#[derive(Default)]
pub struct Crew {
    workers: Vec<Worker>,
    /// The steps that the leader has had.
    steps: u64,
}

/// Whatever was found before a halt is kept.
pub struct Epoch {
    /// By each worker, in a fixed sequence.
    pub found: Vec<Found>,
    pub result: OrHalt<()>,
    /// Of all workers together, and of the busiest.
    pub steps: u64,
    pub longest: u64,
}

/// One worker's part in an epoch.
struct Shift<'a> {
    worker: &'a mut Worker,
    scratch: &'a mut Scratch,
    found: Found,
    result: OrHalt<()>,
    steps: u64,
}

impl Crew {
    /// The steps that each worker gets in the next epoch.
    pub fn length(&self) -> u64 {
        (self.steps / 4).clamp(FIRST_SLICE, LAST_SLICE)
    }

    fn is_threaded(&self, view: &View) -> bool {
        self.length() >= LEAST_THREADED || view.task.graph.vertex_count() >= LEAST_SHARED
    }

    /// Workers are large, so they are made outside the caller's frame, under which the whole search runs.
    #[inline(never)]
    fn resize(&mut self, count: usize, rng: &mut Random) -> Result<()> {
        self.workers.truncate(count);
        self.workers.try_reserve_exact(count - self.workers.len())?;
        for at in self.workers.len()..count {
            let role = match at {
                0 => Role::Leader,
                1 => Role::Lower,
                _ => Role::Copy { is_upper: at % 2 == 0, rank: at / 2 - 1 },
            };
            let seed = rng.word();
            let upper = Portfolio::new(Random::new(seed));
            let lower = Portfolio::new(Random::new(seed));
            self.workers.push(Worker { role, upper, lower, lead: 0 });
        }
        Ok(())
    }

    /// With up to so many `copies`.
    pub fn epoch(
        &mut self,
        view: View,
        copies: usize,
        scratch: &mut Vec<Scratch>,
        rng: &mut Random,
        budget: &Budget,
    ) -> Result<Epoch> {
        let length = self.length();
        let is_threaded = self.is_threaded(&view);
        self.resize(2 + if is_threaded { copies } else { 0 }, rng)?;
        scratch.try_extend((scratch.len()..self.workers.len()).map(|_| Scratch::default()))?;
        let threads = (budget.allowance.threads / self.workers.len()).max(1);
        let shift =
            |(worker, scratch)| Shift { worker, scratch, found: Found::default(), result: Ok(()), steps: 0 };
        let mut shifts = collect(self.workers.iter_mut().zip(scratch).map(shift))?;

        let published = AtomicU64::new(0);
        let allowance = Allowance { limit: budget.left() / 2, threads, ..budget.allowance };
        let waiting = side_by_side(budget, is_threaded, &mut shifts, &|shift, outer| {
            let role = shift.worker.role;
            let published_here = (role == Role::Leader).then_some(&published);
            let is_copy = matches!(role, Role::Copy { .. });
            let own = Allowance { published: published_here, is_copy, ..allowance }.budget(outer.supervisor);
            shift.result = match role {
                Role::Leader => shift.lead(view, length, &published, &own),
                _ => shift.follow(View { is_copy, ..view }, length, &published, &own),
            };
            shift.steps = own.spent();
            shift.result
        });

        if shifts[0].found.closes(view) {
            // On one thread the others would not have started.
            shifts.truncate(1);
        }
        let goal = shifts[0].steps.max(length);
        self.steps += goal;
        let mut epoch = Epoch { found: Vec::new(), result: shifts[0].result, steps: 0, longest: 0 };
        if shifts.len() > 1 || matches!(waiting, Err(Halt::Failed(_))) {
            epoch.result = worse(epoch.result, waiting);
        }
        for shift in shifts {
            shift.worker.lead =
                (shift.worker.lead + shift.worker.weighed(shift.steps, &view)).saturating_sub(goal);
            epoch.steps += shift.steps;
            epoch.longest = epoch.longest.max(shift.steps);
            epoch.found.try_push(shift.found)?;
        }
        Ok(epoch)
    }
}

impl Worker {
    /// On a large piece the lower bound's steps count half as much again.
    fn weighed(&self, steps: u64, view: &View) -> u64 {
        let is_lopsided = self.role == Role::Lower && view.task.graph.vertex_count() >= LARGE_PIECE;
        if is_lopsided { steps + steps / 2 } else { steps }
    }
}

impl Shift<'_> {
    fn turn(&mut self, view: View, budget: &Budget) -> OrHalt<()> {
        let Shift { worker, scratch, found, .. } = self;
        match worker.role {
            Role::Leader => worker.upper.turn(view, None, found, scratch, budget),
            Role::Lower => worker.lower.turn(view, None, found, scratch, budget),
            Role::Copy { is_upper, rank } => {
                for is_upper in [is_upper, !is_upper] {
                    if is_upper {
                        worker.upper.turn(view, Some(rank), found, scratch, budget)?;
                    } else {
                        worker.lower.turn(view, Some(rank), found, scratch, budget)?;
                    }
                    if !found.is_idle {
                        break;
                    }
                }
                Ok(())
            }
        }
    }

    fn lead(&mut self, view: View, length: u64, published: &AtomicU64, budget: &Budget) -> OrHalt<()> {
        let mut result = Ok(());
        while result.is_ok() && budget.spent() < length && self.found.wants_more(view) {
            result = self.turn(view, budget);
        }
        let goal = if self.found.closes(view) { 0 } else { budget.spent().max(length) };
        published.store(FINAL | goal, Relaxed);
        result
    }

    /// It takes a turn whenever it is behind the leader's final count, of which it may know only a part.
    fn follow(&mut self, view: View, length: u64, published: &AtomicU64, budget: &Budget) -> OrHalt<()> {
        while self.found.wants_more(view) {
            let known = published.load(Relaxed);
            let is_final = known & FINAL != 0;
            let goal = if is_final { known & !FINAL } else { known.max(length) };
            if self.worker.lead + self.worker.weighed(budget.spent(), &view) < goal {
                self.turn(view, budget)?;
            } else if is_final {
                break;
            } else {
                budget.wait()?;
            }
        }
        Ok(())
    }
}
