//! Progress reports and cancellation.

use super::error::{Error, Result};
use super::memory::with_capacity;
use std::cell::Cell;
use std::ffi::CStr;
use std::ops::{ControlFlow, Range};

/// Units of work, each a few nanoseconds, between two reports.
const REPORT_EVERY: usize = 1 << 16;

/// How far a long call has got.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    pub(crate) stage: &'static CStr,
    done: u64,
    total: u64,
}

impl Progress {
    /// What the call is doing, in words for people. The wording may change between releases.
    pub fn stage(&self) -> &'static str {
        self.stage.to_str().unwrap_or_default()
    }

    /// Units of work done in this stage. It never passes a known total.
    pub fn done(&self) -> u64 {
        if self.total == 0 { self.done } else { self.done.min(self.total) }
    }

    /// The most units that this stage can take, or 0 if that is not known.
    pub fn total(&self) -> u64 {
        self.total
    }
}

pub type Callback<'a> = &'a dyn Fn(Progress) -> ControlFlow<()>;

/// Counts the work of one call and runs its callback now and then.
pub struct Monitor<'a> {
    callback: Option<Callback<'a>>,
    progress: Cell<Progress>,
    unreported: Cell<usize>,
    in_subtask: Cell<bool>,
}

impl<'a> Monitor<'a> {
    pub fn new(callback: Option<Callback<'a>>) -> Self {
        let progress = Cell::new(Progress { stage: c"starting", done: 0, total: 0 });
        Monitor { callback, progress, unreported: Cell::new(0), in_subtask: Cell::new(false) }
    }

    pub fn begin(&self, stage: &'static CStr, total: u64) -> Result<()> {
        if self.in_subtask.get() {
            return Ok(());
        }
        self.progress.set(Progress { stage, done: 0, total });
        self.unreported.set(0);
        self.report()
    }

    #[inline]
    pub fn work(&self, units: usize) -> Result<()> {
        self.unreported.set(self.unreported.get() + units);
        if self.unreported.get() < REPORT_EVERY { Ok(()) } else { self.report() }
    }

    /// Sets the work done in this stage to at least this much, where other threads have done some of it.
    pub fn reach(&self, done: u64) {
        let progress = self.progress.get();
        self.progress.set(Progress { done: progress.done.max(done), ..progress });
    }

    /// Runs `body` on consecutive pieces of `range` and counts each, to keep hot loops bare.
    #[inline]
    pub fn in_pieces(&self, range: Range<usize>, mut body: impl FnMut(Range<usize>)) -> Result<()> {
        for start in range.clone().step_by(REPORT_EVERY) {
            let end = range.end.min(start + REPORT_EVERY);
            body(start..end);
            self.work(end - start)?;
        }
        Ok(())
    }

    /// Runs `body` on each item, and counts it.
    #[inline]
    pub fn each<T>(&self, items: impl IntoIterator<Item = T>, mut body: impl FnMut(T)) -> Result<()> {
        items.into_iter().try_for_each(|item| {
            body(item);
            self.work(1)
        })
    }

    /// Collects a long sequence, with chances to cancel on the way.
    #[inline]
    pub fn collect<T>(&self, source: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
        let mut source = source.into_iter();
        let mut items = with_capacity(source.size_hint().0)?;
        loop {
            let held = items.len();
            let most = source.size_hint().1.map_or(REPORT_EVERY, |left| left.min(REPORT_EVERY));
            items.try_reserve(most)?;
            items.extend(source.by_ref().take(most));
            if items.len() - held < REPORT_EVERY {
                return Ok(items);
            }
            self.report()?;
        }
    }

    /// Touching fresh memory is slow enough to need chances to cancel.
    pub fn filled<T: Clone>(&self, len: usize, value: T) -> Result<Vec<T>> {
        let mut items = with_capacity(len)?;
        while len - items.len() > REPORT_EVERY * 16 {
            items.resize(items.len() + REPORT_EVERY * 16, value.clone());
            self.report()?;
        }
        items.resize(len, value);
        Ok(items)
    }

    /// Runs `task` as part of the current stage, whatever stages it begins.
    pub fn subtask<T>(&self, task: impl FnOnce() -> T) -> T {
        let outer = self.in_subtask.replace(true);
        let result = task();
        self.in_subtask.set(outer);
        result
    }

    #[cold]
    fn report(&self) -> Result<()> {
        let mut progress = self.progress.get();
        progress.done += self.unreported.take() as u64;
        self.progress.set(progress);
        match self.callback {
            Some(callback) if callback(progress).is_break() => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }
}
