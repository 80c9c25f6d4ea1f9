//! What was left out in reading a file.

use crate::read::error::{Outcome, Problem, listed};
use crate::read::options::Flag;

#[derive(Clone, Default)]
pub struct Remarks {
    skip_invalid: bool,
    pub skipped: u64,
    first_skipped: Option<Problem>,
    notes: Vec<String>,
    /// For each `--where`, the rows that it was the first to drop.
    pub dropped: Vec<u64>,
}

impl Remarks {
    pub fn new(skip_invalid: bool) -> Remarks {
        Remarks { skip_invalid, ..Remarks::default() }
    }

    /// Passes on what a row gave, or skips the row if that was asked for.
    #[inline]
    pub fn row<T>(&mut self, line: u64, outcome: Outcome<T>) -> Outcome<Option<T>> {
        match outcome.map_err(|problem| problem.at(line)) {
            Err(problem) if self.skip_invalid && problem.remedies.is_empty() => {
                self.skipped += 1;
                self.first_skipped.get_or_insert(problem);
                Ok(None)
            }
            Err(problem) if problem.remedies.is_empty() => {
                Err(problem.or("correct it", []).or("or leave such rows out with", [Flag::SkipInvalid]))
            }
            outcome => outcome.map(Some),
        }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Names what was left out, if anything was.
    pub fn left_out<'a>(&mut self, what: &str, names: impl IntoIterator<Item = &'a str>) {
        let names = listed(names);
        if !names.is_empty() {
            self.note(format!("{what} left out: {names}"));
        }
    }

    /// Withdraws that note.
    pub fn put_back(&mut self, what: &str) {
        self.notes.retain(|note| !note.starts_with(&format!("{what} left out: ")));
    }

    /// The problem of a file that gave no `what` at all.
    pub fn nothing_read(&mut self, what: &str, remedy: &str) -> Problem {
        match self.first_skipped.take() {
            Some(first) => first
                .within("every row is invalid; the first")
                .with_remedy("Check the format and the columns"),
            None => Problem::new(format!("there are no {what}"), remedy),
        }
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let skipped = self.first_skipped.as_ref().map(|first| {
            let rows = if self.skipped == 1 { "row" } else { "rows" };
            format!(
                "skipped {} invalid {rows}, starting with line {}: {}",
                self.skipped,
                first.line.unwrap_or(0),
                first.cause
            )
        });
        self.notes.iter().cloned().chain(skipped)
    }
}

/// What nearly every file of the layers above uses.
pub mod common {
    pub use crate::read::error::{Outcome, Problem, listed, quoted};
    pub use crate::read::notes::Remarks;
    pub use crate::read::options::{DateOrder, DecimalMark, Flag, Format, Settings};
}
