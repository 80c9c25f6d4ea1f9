//! The progress line, and Ctrl-C.

use boxicity::{Bounds, Progress};
use std::cell::Cell;
use std::io::{IsTerminal, Write, stderr, stdout};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// The shell's status for a command that Ctrl-C ended.
pub const INTERRUPTED: u8 = 130;

const FIRST_REPORT: Duration = Duration::from_millis(500);
const REPORT_EVERY: Duration = Duration::from_millis(100);
/// How long Ctrl-C waits for the work to stop at a line's end. It cannot while it waits for input.
const GRACE: Duration = Duration::from_millis(300);

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
/// While a search has an answer, the first Ctrl-C only ends the search.
static HAS_ANSWER: AtomicBool = AtomicBool::new(false);
static IS_ENOUGH: AtomicBool = AtomicBool::new(false);
static IS_LINE_SHOWN: AtomicBool = AtomicBool::new(false);

fn clear_line() {
    if IS_LINE_SHOWN.swap(false, Relaxed) {
        let _ = write!(stderr(), "\r\x1b[K");
    }
}

/// A line for `--verbose`.
pub fn log(line: Option<u64>, began: Instant, what: std::fmt::Arguments) {
    clear_line();
    let place = line.map_or(String::new(), |line| format!("line {line}: "));
    let _ = writeln!(stderr(), "{place}{:8.3} s: {what}", began.elapsed().as_secs_f64());
}

/// Whether work may go on.
pub fn go_on() -> ControlFlow<()> {
    if IS_INTERRUPTED.load(Relaxed) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// Whether a search that has an answer may go on.
pub fn search_on(_: Bounds) -> ControlFlow<()> {
    HAS_ANSWER.store(true, Relaxed);
    if IS_ENOUGH.load(Relaxed) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

pub struct Terminal {
    /// `None` if standard error is not a terminal.
    next_report: Cell<Option<Instant>>,
    is_shared_with_output: bool,
    bounds: Cell<Option<Bounds>>,
}

impl Terminal {
    pub fn new() -> Terminal {
        // If no handler can be set, Ctrl-C still ends the process.
        let _ = ctrlc::set_handler(|| {
            if HAS_ANSWER.load(Relaxed) && !IS_ENOUGH.swap(true, Relaxed) {
                return;
            }
            IS_INTERRUPTED.store(true, Relaxed);
            std::thread::sleep(GRACE);
            clear_line();
            std::process::exit(INTERRUPTED.into());
        });
        let next_report = Cell::new(stderr().is_terminal().then(|| Instant::now() + FIRST_REPORT));
        Terminal { next_report, is_shared_with_output: stdout().is_terminal(), bounds: Cell::new(None) }
    }

    pub fn report(&self, line: Option<u64>, progress: Progress) -> ControlFlow<()> {
        if self.next_report.get().is_some_and(|next| next <= Instant::now()) {
            self.next_report.set(Some(Instant::now() + REPORT_EVERY));
            let place = line.map_or(String::new(), |line| format!("line {line}: "));
            let share = (100 * progress.done())
                .checked_div(progress.total())
                .map_or("…".into(), |share| format!(", {share}%"));
            let bounds = self
                .bounds
                .get()
                .map_or(String::new(), |Bounds { lower, upper }| format!("dimension {lower} to {upper}; "));
            let _ = write!(stderr(), "\r{place}{bounds}{}{share}\x1b[K", progress.stage());
            IS_LINE_SHOWN.store(true, Relaxed);
        }
        go_on()
    }

    pub fn announce(&self, bounds: Bounds) -> ControlFlow<()> {
        self.bounds.set(Some(bounds));
        search_on(bounds)
    }

    /// Whether Ctrl-C asked for the search to end.
    pub fn end_search(&self) -> bool {
        self.bounds.set(None);
        HAS_ANSWER.store(false, Relaxed);
        IS_ENOUGH.load(Relaxed)
    }

    /// Call before printing an answer. Answers that scroll by are progress enough.
    pub fn make_way(&self) {
        if self.is_shared_with_output {
            clear_line();
            self.next_report.set(self.next_report.get().map(|_| Instant::now() + FIRST_REPORT));
        }
    }

    pub fn clear(&self) {
        clear_line();
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        clear_line();
    }
}
