//! What is wrong with a file.

use crate::read::limits::DEEPEST;
use std::fmt::{self, Display};

pub type Outcome<T> = Result<T, Problem>;

#[derive(Clone, Debug)]
pub struct Problem(Box<Details>);

/// They are boxed, since a result for each cell passes through several calls.
#[derive(Clone, Debug)]
pub struct Details {
    pub line: Option<u64>,
    pub cause: String,
    /// The way out. A problem without one concerns a single row, which `--skip-invalid` can skip.
    pub remedy: Option<String>,
}

impl Problem {
    pub fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Problem {
        Problem::in_row(cause).with_remedy(&remedy.into())
    }

    pub fn in_row(cause: impl Into<String>) -> Problem {
        Problem(Box::new(Details { line: None, cause: cause.into(), remedy: None }))
    }

    /// For a fault in a file's structure, which skipping cannot mend.
    pub fn damaged(cause: impl Into<String>) -> Problem {
        Problem::new(cause, "Correct it, or check that the file was written in full")
    }

    pub fn too_deep() -> Problem {
        Problem::new(format!("it nests deeper than the limit of {}", DEEPEST), "Flatten it")
    }

    pub fn several_graphs() -> Problem {
        Problem::new("a second graph starts here", "Put each graph in a file of its own")
    }

    pub fn remedy(&self) -> &str {
        self.remedy.as_deref().unwrap_or("Correct it; or leave such rows out with --skip-invalid")
    }

    pub fn at(mut self, line: u64) -> Problem {
        self.0.line.get_or_insert(line);
        self
    }

    pub fn within(mut self, place: impl Display) -> Problem {
        self.0.cause = format!("{place}: {}", self.cause);
        self
    }

    /// The way out, unless it has one already.
    pub fn or_remedy(self, remedy: &str) -> Problem {
        if self.remedy.is_some() { self } else { self.with_remedy(remedy) }
    }

    /// For a fault in a flag or a header, which skipping cannot mend.
    pub fn with_remedy(mut self, remedy: &str) -> Problem {
        self.0.remedy = Some(remedy.into());
        self
    }
}

impl std::ops::Deref for Problem {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        write!(f, "{}. {}.", self.cause, self.remedy())
    }
}

impl std::error::Error for Problem {}

impl From<std::io::Error> for Problem {
    fn from(error: std::io::Error) -> Problem {
        let unreadable =
            |error| Problem::new(format!("cannot be read: {error}"), "Check the path and its permissions");
        error.downcast().unwrap_or_else(unreadable)
    }
}

impl From<boxicity::Error> for Problem {
    fn from(error: boxicity::Error) -> Problem {
        Problem::new(error.to_string(), "Check the numbers in the file, or use a smaller input")
    }
}

impl From<boxicity::AnswerError> for Problem {
    fn from(error: boxicity::AnswerError) -> Problem {
        match error {
            boxicity::AnswerError::Library(error) => error.into(),
            other => Problem::new(
                format!("the saved answer cannot be used: {other}"),
                "Check the file, or solve its input again",
            ),
        }
    }
}

/// Text from a file, made safe for a terminal and cut to `limit` characters.
pub fn printable(text: &str, limit: usize) -> String {
    let mut shown = String::new();
    for (index, character) in text.chars().enumerate() {
        match character {
            _ if index == limit => return shown + "…",
            _ if character.is_control() => shown.extend(character.escape_default()),
            _ => shown.push(character),
        }
    }
    shown
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", printable(text, 40))
}

/// The first few of `names`, quoted.
pub fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut shown: Vec<String> = names.into_iter().take(13).map(quoted).collect();
    if let Some(last) = shown.get_mut(12) {
        *last = "…".into();
    }
    shown.join(", ")
}
