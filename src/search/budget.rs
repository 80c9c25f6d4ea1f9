//! When a search ends. Work is counted in steps of roughly a nanosecond, so that an effort means the
//! same on every machine.

use crate::data::options::{BoundsCallback, Options};
use crate::data::representation::Bounds;
use crate::support::error::Error;
use crate::support::progress::Monitor;
use std::cell::Cell;
use std::time::Instant;

/// The steps of effort 1. Large graphs get some more for each vertex and edge.
const STEPS: f64 = 6e9;
const STEPS_PER_ITEM: f64 = 4e4;
const MOST_STEPS: f64 = 2e10;
/// Vertices that count as a large graph.
const LARGE: usize = 10_000;
const STEPS_BETWEEN_CHECKS: u64 = 1 << 18;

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

pub type Step<T> = Result<T, Halt>;

pub struct Budget<'a> {
    pub monitor: &'a Monitor<'a>,
    began: Instant,
    effort: Option<f64>,
    time_limit: Option<f64>,
    on_bounds: Option<BoundsCallback<'a>>,
    spent: Cell<u64>,
    checked_at: Cell<u64>,
    limit: Cell<u64>,
    /// `None` until there is an answer. Nothing but an error ends the search before that.
    bounds: Cell<Option<Bounds>>,
}

impl<'a> Budget<'a> {
    pub fn new(options: &Options<'a>, monitor: &'a Monitor<'a>) -> Self {
        Budget {
            monitor,
            began: Instant::now(),
            effort: options.effort.or(options.time_limit.is_none().then_some(1.0)),
            time_limit: options.time_limit,
            on_bounds: options.on_bounds,
            spent: Cell::new(0),
            checked_at: Cell::new(0),
            limit: Cell::new(u64::MAX),
            bounds: Cell::new(None),
        }
    }

    /// Starts the effort, once the first answer is there. A slow first answer uses up most of it.
    pub fn grant(&self, vertices: usize, edges: usize) {
        let extra = if vertices >= LARGE { STEPS_PER_ITEM * (vertices + edges) as f64 } else { 0.0 };
        let whole = (STEPS + extra).min(MOST_STEPS);
        let left = (whole - self.spent() as f64).max(whole / 8.0);
        let steps = self.effort.map_or(u64::MAX, |effort| (effort * left) as u64);
        self.limit.set(self.spent().saturating_add(steps));
    }

    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    pub fn left(&self) -> u64 {
        self.limit.get().saturating_sub(self.spent())
    }

    #[inline]
    pub fn spend(&self, steps: usize) -> Step<()> {
        self.spent.set(self.spent() + steps as u64);
        if self.spent() - self.checked_at.get() < STEPS_BETWEEN_CHECKS { Ok(()) } else { self.check() }
    }

    pub fn announce(&self, bounds: Bounds) -> Step<()> {
        if self.bounds.replace(Some(bounds)) == Some(bounds) { Ok(()) } else { self.check() }
    }

    #[cold]
    fn check(&self) -> Step<()> {
        self.monitor.work(((self.spent() - self.checked_at.replace(self.spent())) / 4) as usize)?;
        let Some(bounds) = self.bounds.get() else { return Ok(()) };
        let is_enough = self.on_bounds.is_some_and(|callback| callback(bounds).is_break())
            || self.spent() >= self.limit.get()
            || self.time_limit.is_some_and(|limit| self.began.elapsed().as_secs_f64() >= limit);
        if is_enough { Err(Halt::Enough) } else { Ok(()) }
    }
}
