//! Running two jobs side by side. Neither's work depends on whether it has a thread of its own.

use super::budget::{Allowance, Budget, Halt, OrHalt};
use crate::search::tuning::schedule::{THREAD_ROOM, THREAD_STACK};
use crate::support::memory::probe;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// How a job ended, and the steps that it took.
pub struct JobEnd {
    pub result: OrHalt<()>,
    pub steps: u64,
}

pub struct Job<'a, F> {
    pub allowance: Allowance<'a>,
    pub run: F,
}

impl<'a, F: FnOnce(&Budget) -> OrHalt<()>> Job<'a, F> {
    fn finish(self, parent: Option<&Budget<'a>>) -> JobEnd {
        let budget = self.allowance.budget(parent.and_then(|parent| parent.supervisor));
        let outcome = (self.run)(&budget);
        if let Err(Halt::Failed(_)) = outcome {
            self.allowance.stop.store(true, Relaxed);
        }
        JobEnd { result: outcome, steps: budget.spent() }
    }
}

/// Stops the other thread if this one unwinds, or it would be awaited for ever.
struct StopOnPanic<'a>(&'a AtomicBool);

impl Drop for StopOnPanic<'_> {
    fn drop(&mut self) {
        self.0.fetch_or(std::thread::panicking(), Relaxed);
    }
}

/// Runs `first` on this thread. `second` gets a new one if that `is_worthwhile` and one can be had, and
/// otherwise runs afterwards.
pub fn both<'a>(
    budget: &Budget<'a>,
    is_worthwhile: bool,
    first: Job<'a, impl FnOnce(&Budget) -> OrHalt<()>>,
    second: Job<'a, impl FnOnce(&Budget) -> OrHalt<()> + Send>,
) -> [JobEnd; 2] {
    // Starting a thread makes a few small allocations that cannot fail gently.
    if !is_worthwhile || budget.allowance.threads < 2 || probe(THREAD_ROOM).is_err() {
        return [first.finish(Some(budget)), second.finish(Some(budget))];
    }
    let (second, caller, stop) = (Mutex::new(Some(second)), std::thread::current(), budget.allowance.stop);
    let take = || second.lock().ok().and_then(|mut job| job.take()).expect("one thread takes the job");
    let is_done = AtomicBool::new(false);
    std::thread::scope(|scope| {
        let _guard = StopOnPanic(stop);
        let helper = std::thread::Builder::new().stack_size(THREAD_STACK).spawn_scoped(scope, || {
            let outcome = take().finish(None);
            is_done.store(true, Relaxed);
            caller.unpark();
            outcome
        });
        let mut own = first.finish(Some(budget));
        let Ok(helper) = helper else { return [own, take().finish(Some(budget))] };
        while !is_done.load(Relaxed) && !helper.is_finished() {
            own.result = worse(own.result, budget.wait());
        }
        [own, helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))]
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
    let (some, others) = items.split_at_mut(items.len() / 2);
    let threads = budget.allowance.threads.div_ceil(2);
    let allowance = Allowance { limit: u64::MAX, threads, published: None, ..budget.allowance };
    let [first, second] = both(
        budget,
        true,
        Job { allowance, run: |budget: &Budget| each(budget, some, work) },
        Job { allowance, run: |budget: &Budget| each(budget, others, work) },
    );
    worse(first.result, second.result)?;
    budget.spend(usize::try_from(first.steps + second.steps).unwrap_or(usize::MAX))
}
