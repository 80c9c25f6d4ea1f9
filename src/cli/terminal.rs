//! The progress line, and the lines of `--verbose`.

use crate::signals;
use boxicity::{Bounds, Progress};
use indicatif::{ProgressBar, ProgressStyle};
use std::cell::{Cell, RefCell};
use std::fmt::Arguments;
use std::io::{IsTerminal, Write, stderr, stdout};
use std::ops::ControlFlow;
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

const FIRST_REPORT: Duration = Duration::from_millis(500);
const REPORT_EVERY: Duration = Duration::from_millis(100);

static BEGAN: LazyLock<Instant> = LazyLock::new(Instant::now);
static LINE: Mutex<Option<ProgressBar>> = Mutex::new(None);

pub fn clear_line() {
    if let Some(line) = LINE.lock().ok().and_then(|mut line| line.take()) {
        line.finish_and_clear();
    }
}

fn set_line(text: String) {
    if let (Ok(mut line), Ok(style)) = (LINE.lock(), ProgressStyle::with_template("{wide_msg}")) {
        line.get_or_insert_with(|| ProgressBar::no_length().with_style(style)).set_message(text);
    }
}

fn place(line: Option<u64>) -> String {
    line.map_or(String::new(), |line| format!("line {line}: "))
}

/// A line for `--verbose`, with the time since the command began.
pub fn log(line: Option<u64>, what: Arguments) {
    clear_line();
    let mut out = stderr().lock();
    let _ = writeln!(out, "{}{:8.3} s: {what}", place(line), BEGAN.elapsed().as_secs_f64());
}

/// A line on standard error about a file.
pub fn say(name: &str, what: impl std::fmt::Display) {
    clear_line();
    let _ = writeln!(stderr(), "boxicity: {name}: {what}");
}

pub struct Terminal {
    /// `None` if standard error is not a terminal.
    next_report: Cell<Option<Instant>>,
    is_shared_with_output: bool,
    is_fitting: bool,
    bounds: Cell<Option<Bounds>>,
    /// Which of several files is in hand.
    pub file: RefCell<String>,
}

impl Terminal {
    pub fn new(is_fitting: bool) -> Terminal {
        let next_report = Cell::new(stderr().is_terminal().then_some(*BEGAN + FIRST_REPORT));
        Terminal {
            next_report,
            is_shared_with_output: stdout().is_terminal(),
            is_fitting,
            bounds: Cell::new(None),
            file: RefCell::default(),
        }
    }

    /// Writes the progress line if it is due.
    pub fn show(&self, line: Option<u64>, what: impl FnOnce() -> String) {
        if self.next_report.get().is_some_and(|next| next <= Instant::now()) {
            self.next_report.set(Some(Instant::now() + REPORT_EVERY));
            set_line(format!("{}{}{}", self.file.borrow(), place(line), what()));
        }
    }

    pub fn report(&self, line: Option<u64>, progress: Progress) -> ControlFlow<()> {
        self.show(line, || {
            let share = (100 * progress.done())
                .checked_div(progress.total())
                .map_or("…".into(), |share| format!(", {share}%"));
            let bounds = match self.bounds.get() {
                Some(Bounds { upper, .. }) if self.is_fitting => format!("{upper} false pairs; "),
                Some(Bounds { lower, upper }) => format!("dimension {lower} to {upper}; "),
                None => String::new(),
            };
            format!("{bounds}{}{share}", progress.stage())
        });
        signals::go_on()
    }

    pub fn announce(&self, bounds: Bounds) {
        self.bounds.set(Some(bounds));
    }

    /// Call before printing an answer. Answers that scroll by are progress enough.
    pub fn make_way(&self) {
        self.bounds.set(None);
        if self.is_shared_with_output {
            clear_line();
            self.next_report.set(self.next_report.get().map(|_| Instant::now() + FIRST_REPORT));
        }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        clear_line();
    }
}
