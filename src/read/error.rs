//! What is wrong with a file.

use crate::read::limits::{DEEPEST, MOST_COLUMNS};
use crate::read::options::Flag;
pub use boxicity::printable;
use std::fmt::{self, Display};

pub type Outcome<T> = Result<T, Problem>;

#[derive(Clone, Debug)]
pub struct Problem(Box<Details>);

/// They are boxed, since a result for each cell passes through several calls.
#[derive(Clone, Debug)]
pub struct Details {
    /// The file that is at fault, if that is not the input.
    pub file: Option<String>,
    pub line: Option<u64>,
    pub cause: String,
    /// The ways out. A problem with none concerns a single row, which `--skip-invalid` can skip.
    pub remedies: Vec<Remedy>,
}

/// Words, and then any flag to give. One of a plain choice between flags needs no words.
#[derive(Clone, Debug)]
pub struct Remedy {
    pub words: String,
    pub flag: Option<Flag>,
}

impl Problem {
    pub fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Problem {
        Problem::in_row(cause).with_remedy(&remedy.into())
    }

    pub fn in_row(cause: impl Into<String>) -> Problem {
        Problem(Box::new(Details { file: None, line: None, cause: cause.into(), remedies: Vec::new() }))
    }

    pub fn choice(cause: impl Into<String>, flags: impl IntoIterator<Item = Flag>) -> Problem {
        flags.into_iter().fold(Problem::in_row(cause), |problem, flag| problem.or("", [flag]))
    }

    /// One more way out.
    pub fn or(mut self, words: &str, flag: impl IntoIterator<Item = Flag>) -> Problem {
        self.0.remedies.push(Remedy { words: words.into(), flag: flag.into_iter().next() });
        self
    }

    /// For a fault in a file's structure, which skipping cannot mend.
    pub fn damaged(cause: impl Into<String>) -> Problem {
        Problem::new(cause, "Correct it, or check that the file was written in full")
    }

    pub fn too_deep() -> Problem {
        Problem::new(format!("it nests deeper than the limit of {}", DEEPEST), "Flatten it")
    }

    pub fn too_wide() -> Problem {
        let cause = format!("the row has more than the limit of {MOST_COLUMNS} columns");
        Problem::new(cause, "Check the delimiter and the line ends, or list the pairs one to a row")
    }

    pub fn several_graphs() -> Problem {
        Problem::new("a second graph starts here", "Put each graph in a file of its own")
    }

    pub fn at(mut self, line: u64) -> Problem {
        self.0.line.get_or_insert(line);
        self
    }

    pub fn in_file(mut self, name: &str) -> Problem {
        self.0.file.get_or_insert_with(|| name.into());
        self
    }

    pub fn within(mut self, place: impl Display) -> Problem {
        self.0.cause = format!("{place}: {}", self.cause);
        self
    }

    /// The way out, unless it has one already.
    pub fn or_remedy(self, remedy: &str) -> Problem {
        if self.remedies.is_empty() { self.with_remedy(remedy) } else { self }
    }

    /// For a fault in a flag or a header, which skipping cannot mend.
    pub fn with_remedy(mut self, remedy: &str) -> Problem {
        self.0.remedies.clear();
        self.or(remedy, [])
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
        let each = self.remedies.iter().map(|Remedy { words, flag }| {
            flag.iter().fold(words.clone(), |text, flag| format!("{text} {flag}"))
        });
        let each: Vec<String> = each.collect();
        let mut remedy = match &self.remedies[..] {
            [] => "correct it".into(),
            [only] if only.words.is_empty() => format!("if it is meant, give{}", each[0]),
            [first, ..] if first.words.is_empty() => format!("say which with{}", each.join(" or")),
            _ => each.join("; "),
        };
        remedy.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        write!(f, "{}. {remedy}.", self.cause)
    }
}

impl std::ops::DerefMut for Problem {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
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
