//! Running jobs side by side. No job's work depends on whether it has a thread of its own.

use super::budget::{Allowance, Budget, Halt, OrHalt};
use crate::search::tuning::schedule::{THREAD_ROOM, THREAD_STACK};
use crate::support::memory::probe;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Stops the other threads if this one unwinds, or it would be awaited for ever.
struct StopOnPanic<'a>(&'a AtomicBool);

impl Drop for StopOnPanic<'_> {
    fn drop(&mut self) {
        self.0.fetch_or(std::thread::panicking(), Relaxed);
    }
}

/// Runs `work` on every item, on the budget's threads if that `is_worthwhile`. The first item stays on this thread.
///
/// Each gets a budget with no limit and its share of the threads. What it spends is not passed on.
pub fn side_by_side<T: Send>(
    budget: &Budget,
    is_worthwhile: bool,
    items: &mut [T],
    work: &(impl Fn(&mut T, &Budget) -> OrHalt<()> + Sync),
) -> OrHalt<()> {
    let Allowance { stop, threads, .. } = budget.allowance;
    let share = |threads| Allowance { limit: u64::MAX, threads, published: None, ..budget.allowance };
    // Starting a thread makes a few small allocations that cannot fail gently.
    if !is_worthwhile || threads < 2 || items.len() < 2 || probe(THREAD_ROOM).is_err() {
        let _guard = StopOnPanic(stop);
        let mut outcome = Ok(());
        for item in items {
            outcome = worse(outcome, work(item, &share(threads).budget(budget.supervisor)));
            stop.fetch_or(matches!(outcome, Err(Halt::Failed(_))), Relaxed);
        }
        return outcome;
    }
    let (own, others) = items.split_at_mut(items.len().div_ceil(2));
    let their_share = share(threads / 2);
    let others = Mutex::new(Some(others));
    let run_others = |budget: &Budget| {
        let others = others.lock().ok().and_then(|mut others| others.take()).expect("one thread takes them");
        side_by_side(budget, true, others, work)
    };
    let caller = std::thread::current();
    let is_done = AtomicBool::new(false);
    std::thread::scope(|scope| {
        let helper = std::thread::Builder::new().stack_size(THREAD_STACK).spawn_scoped(scope, || {
            let outcome = run_others(&their_share.budget(None));
            is_done.store(true, Relaxed);
            caller.unpark();
            outcome
        });
        let _guard = StopOnPanic(stop);
        let mut outcome =
            side_by_side(&share(threads.div_ceil(2)).budget(budget.supervisor), true, own, work);
        let Ok(helper) = helper else {
            return worse(outcome, run_others(&share(1).budget(budget.supervisor)));
        };
        while !is_done.load(Relaxed) && !helper.is_finished() {
            outcome = worse(outcome, budget.wait());
        }
        worse(outcome, helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

/// A failure outranks a mere end, which it may have caused.
pub fn worse(first: OrHalt<()>, second: OrHalt<()>) -> OrHalt<()> {
    if let Err(Halt::Failed(_)) = second { second } else { first.and(second) }
}

/// Runs `work` on every item, on as many threads as the budget has, and spends what all of them took.
pub fn each<T: Send>(
    budget: &Budget,
    items: &mut [T],
    work: &(impl Fn(&mut T, &Budget) -> OrHalt<()> + Sync),
) -> OrHalt<()> {
    if let [item] = items {
        return work(item, budget);
    }
    let steps = AtomicU64::new(0);
    side_by_side(budget, true, items, &|item, own| {
        let outcome = work(item, own);
        steps.fetch_add(own.spent(), Relaxed);
        outcome
    })?;
    budget.spend(usize::try_from(steps.into_inner()).unwrap_or(usize::MAX))
}
