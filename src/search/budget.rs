//! When a search ends. Work is counted in steps of roughly a nanosecond, so that an effort means the
//! same on every machine.

use super::clock::{Clock, Plan};
use crate::data::options::Options;
use crate::data::representation::Bounds;
use crate::search::tuning::effort::*;
use crate::search::tuning::schedule::COPY_ROOM_DIVISOR;
use crate::support::error::{Error, Result};
use crate::support::progress::Monitor;
use std::cell::Cell;
use std::ffi::CStr;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// The steps in one of a monitor's units of work.
const STEPS_PER_UNIT: u64 = 4;

#[derive(Clone, Copy)]
pub enum Halt {
    /// The effort or the time is used up, or the caller has seen enough.
    Enough,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Halt {
        Halt::Failed(error)
    }
}

/// The result of work that the budget can end.
pub type OrHalt<T> = std::result::Result<T, Halt>;

/// Only a failure is an error.
pub fn ended(outcome: OrHalt<()>) -> Result<()> {
    match outcome {
        Ok(()) | Err(Halt::Enough) => Ok(()),
        Err(Halt::Failed(error)) => Err(error),
    }
}

/// The clock and the callbacks, which only the calling thread may touch.
pub struct Supervisor<'a> {
    pub monitor: &'a Monitor<'a>,
    pub options: &'a Options<'a>,
    pub clock: Clock<'a>,
    /// `None` until the first answer is there.
    bounds: Cell<Option<Bounds>>,
    /// Another answer is at hand, so the first may be stopped. That happens at most once.
    pub has_incumbent: Cell<bool>,
    /// Tells the other threads that the search is over.
    stop: AtomicBool,
}

impl<'a> Supervisor<'a> {
    pub fn new(options: &'a Options<'a>, monitor: &'a Monitor<'a>) -> Self {
        Supervisor {
            monitor,
            options,
            clock: Clock::start(options),
            bounds: Cell::new(None),
            has_incumbent: Cell::new(false),
            stop: AtomicBool::new(false),
        }
    }

    /// The budget of the whole search.
    pub fn budget(&self) -> Budget<'_> {
        let threads = match self.options.threads {
            Some(0) => std::thread::available_parallelism().map_or(1, usize::from),
            threads => threads.unwrap_or(1),
        };
        Allowance { stop: &self.stop, limit: u64::MAX, threads, published: None, is_copy: false }
            .budget(Some(self))
    }

    pub fn announce(&self, bounds: Bounds) -> OrHalt<()> {
        if self.bounds.replace(Some(bounds.checked()?)) == Some(bounds) { Ok(()) } else { self.poll(0) }
    }

    fn poll(&self, steps: u64) -> OrHalt<()> {
        let is_enough =
            |bounds| self.options.on_bounds.is_some_and(|call| call(bounds).is_break()) || self.clock.is_up();
        if self.bounds.get().is_none() && self.has_incumbent.get() && self.clock.is_overrun() {
            self.has_incumbent.set(false);
            return Err(Halt::Enough);
        }
        let outcome = match self.monitor.work((steps / STEPS_PER_UNIT) as usize) {
            Err(error) => Err(Halt::Failed(error)),
            Ok(()) if self.bounds.get().is_some_and(is_enough) => Err(Halt::Enough),
            Ok(()) => Ok(()),
        };
        outcome.inspect_err(|_| self.stop.store(true, Relaxed))
    }
}

/// What a job may spend. Unlike a budget, it can go to another thread.
#[derive(Clone, Copy)]
pub struct Allowance<'a> {
    pub stop: &'a AtomicBool,
    pub limit: u64,
    pub threads: usize,
    /// Where other jobs can read how far this one has got.
    pub published: Option<&'a AtomicU64>,
    /// A copy gets less memory.
    pub is_copy: bool,
}

/// The part of a limit on memory that a worker may use.
pub fn room(limit: usize, is_copy: bool) -> usize {
    if is_copy { limit / COPY_ROOM_DIVISOR } else { limit }
}

impl<'a> Allowance<'a> {
    pub fn budget(self, supervisor: Option<&'a Supervisor<'a>>) -> Budget<'a> {
        Budget {
            allowance: self,
            supervisor,
            plan: Plan::UNLIMITED,
            spent: Cell::new(0),
            checked_at: Cell::new(0),
        }
    }
}

pub struct Budget<'a> {
    pub allowance: Allowance<'a>,
    pub supervisor: Option<&'a Supervisor<'a>>,
    /// Only that of a first answer has limits.
    pub plan: Plan,
    spent: Cell<u64>,
    checked_at: Cell<u64>,
}

impl Budget<'_> {
    /// Starts the effort, once the first answer is there. A slow first answer uses up most of it.
    pub fn grant(&mut self, options: &Options, vertices: usize, edges: usize) {
        let whole = (DEFAULT_STEPS + STEPS_PER_ITEM * (vertices + edges) as f64).min(MOST_STEPS);
        let left = (whole - self.spent() as f64).max(whole / 8.0);
        let effort = options.effort.or(options.time_limit.is_none().then_some(1.0));
        self.allowance.limit =
            self.spent().saturating_add(effort.map_or(u64::MAX, |effort| (effort * left) as u64));
    }

    /// Begins a stage of progress whose total is the effort that was granted, if that has a limit.
    pub fn begin(&self, stage: &'static CStr) -> Result<()> {
        self.begin_with(stage, if self.allowance.limit == u64::MAX { 0 } else { self.allowance.limit })
    }

    /// The same for work that takes so many steps.
    pub fn begin_with(&self, stage: &'static CStr, steps: u64) -> Result<()> {
        self.supervisor.map_or(Ok(()), |supervisor| supervisor.monitor.begin(stage, steps / STEPS_PER_UNIT))
    }

    /// Brings that stage up to the steps of all threads.
    pub fn report_progress(&self) {
        self.supervisor.inspect(|supervisor| supervisor.monitor.reach(self.spent() / STEPS_PER_UNIT));
    }

    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    pub fn left(&self) -> u64 {
        self.allowance.limit.saturating_sub(self.spent())
    }

    /// Halts if an answer with so many dimensions is past the plan.
    pub fn check_dimension(&self, dimension: usize) -> OrHalt<()> {
        if dimension > self.plan.most_dimensions { Err(Halt::Enough) } else { Ok(()) }
    }

    #[inline]
    pub fn spend(&self, steps: usize) -> OrHalt<()> {
        self.spent.set(self.spent() + steps as u64);
        if self.spent() - self.checked_at.get() < STEPS_BETWEEN_CHECKS { Ok(()) } else { self.check() }
    }

    /// Runs code that reports to a monitor, and counts its work.
    pub fn monitored<T>(&self, run: impl FnOnce(&Monitor) -> Result<T>) -> OrHalt<T> {
        let halt = Cell::new(None);
        let report = |_| {
            halt.set(self.spend(STEPS_BETWEEN_CHECKS as usize).err());
            if halt.get().is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        run(&Monitor::new(Some(&report))).map_err(|error| halt.get().unwrap_or(error.into()))
    }

    /// Gives the callbacks their chance while this thread waits for another.
    pub fn wait(&self) -> OrHalt<()> {
        std::thread::park_timeout(std::time::Duration::from_micros(200));
        self.poll(STEPS_BETWEEN_CHECKS)
    }

    fn poll(&self, steps: u64) -> OrHalt<()> {
        if self.allowance.stop.load(Relaxed) {
            return Err(Halt::Enough);
        }
        self.supervisor.map_or(Ok(()), |supervisor| supervisor.poll(steps))
    }

    #[cold]
    fn check(&self) -> OrHalt<()> {
        self.allowance.published.inspect(|published| published.store(self.spent(), Relaxed));
        self.poll(self.spent() - self.checked_at.replace(self.spent()))?;
        if self.left() == 0 { Err(Halt::Enough) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Graph, Options, search};
    use std::cell::Cell;

    /// Paley's graph on 61 vertices, whose bounds no search closes.
    fn hard() -> Graph {
        let mut graph = Graph::new(61).unwrap();
        graph.add_edges((0..61).flat_map(|v| (1..61).map(move |root| (v, (v + root * root) % 61)))).unwrap();
        graph
    }

    #[test]
    fn progress_runs_up_to_the_total_that_the_effort_fixes() {
        for threads in [1, 2] {
            let last = Cell::new((0, 0));
            let watch = |now: crate::Progress| {
                if now.stage() == "closing the bounds" {
                    assert!(now.done() >= last.replace((now.done(), now.total())).0);
                }
                std::ops::ControlFlow::Continue(())
            };
            search(&hard(), &Options::default().effort(0.02).threads(threads).progress(&watch)).unwrap();
            let (done, total) = last.get();
            assert!(total > 0 && 2 * done > total, "{done} of {total}");
        }
    }

    #[test]
    fn a_search_ends_when_the_clock_passes_its_limit_and_more_time_is_never_worse() {
        let found = [20.0, 25.0, 70.0, 400.0].map(|limit| {
            let now = Cell::new(0.0);
            let clock = || now.replace(now.get() + 1.0);
            let mut options = Options::default().time_limit(limit);
            options.clock = Some(&clock);
            let boxes = search(&hard(), &options).unwrap();
            assert!((limit..limit + 3.0).contains(&(now.get() - 1.0)), "{limit}: {now:?}");
            (boxes.lower_bound(), boxes.dimension())
        });
        assert!(found.is_sorted_by(|a, b| a.0 <= b.0 && a.1 >= b.1) && found[0] != found[3], "{found:?}");
    }
}
