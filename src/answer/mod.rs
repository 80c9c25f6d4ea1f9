//! Answers that can be saved, checked and resumed. `docs/answers.md` gives the format.

mod file;
mod input;
mod read;
mod shapes;
mod write;

pub use input::Input;

use crate::data::options::Options;
use crate::data::representation::{Bounds, Representation};
use crate::support::error::{Error, Result};
use crate::support::file::{WRITING_ROOM, check_writable};
use crate::support::memory::{probe, try_collect, try_string};
use crate::support::progress::Monitor;
use std::io::ErrorKind;
use std::path::Path;

const FORMAT: &str = "boxicity-answer";
const LATEST_VERSION: u64 = 3;

/// Why an answer could not be saved or loaded.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum AnswerError {
    /// The file cannot be read or written.
    #[error("{0}")]
    Io(#[from] std::io::Error),
    /// It is no saved answer, or one that is damaged or of a later version.
    #[error("{0}")]
    Unreadable(String),
    /// It is well formed, but its boxes are wrong.
    #[error("the boxes are wrong: {0}")]
    WrongBoxes(Error),
    /// It is well formed, but its proof does not give its lower bound.
    #[error("the lower bound is not proved: {0}")]
    WrongProof(Error),
    /// The check ran out of memory, was cancelled, or met a limit.
    #[error(transparent)]
    Library(#[from] Error),
}

type Outcome<T> = std::result::Result<T, AnswerError>;

/// An input, its labels, its boxes, and the whole proof of their lower bound.
///
/// ```
/// use boxicity::{Answer, Graph, Input, Options, search};
///
/// let (mut square, options) = (Graph::new(4)?, Options::default());
/// square.add_edges([(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// let boxes = search(&square, &options)?;
/// let mut text = Vec::new();
/// Answer::new(Input::Graph(square), boxes, &options)?.write(&mut text)?;
/// assert_eq!(Answer::from_bytes(&text, &options)?.boxes().lower_bound(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Answer {
    pub(crate) input: Input,
    pub(crate) labels: Vec<String>,
    pub(crate) boxes: Representation,
}

impl Answer {
    /// Puts a result with its input, and checks that it is an answer to it.
    pub fn new(input: Input, mut boxes: Representation, options: &Options) -> Outcome<Answer> {
        if boxes.vertex_count() != input.vertex_count() {
            let mismatch =
                Error::SizeMismatch { boxes: boxes.vertex_count(), vertices: input.vertex_count() };
            return Err(mismatch.into());
        }
        input.check_boxes(&boxes, options)?;
        input
            .add_obstructions(&mut boxes.evidence, &options.monitor())
            .map_err(blame(AnswerError::WrongProof))?;
        input.check_proof(&boxes, options)?;
        Ok(Answer { input, labels: Vec::new(), boxes })
    }

    /// Reads a saved answer, gzipped or not, and checks both bounds against the input in it.
    pub fn load(path: impl AsRef<Path>, options: &Options) -> Outcome<Answer> {
        Answer::from_bytes(&file::read(path.as_ref(), &options.monitor())?, options)
    }

    /// The same for the bytes of such a file.
    pub fn from_bytes(bytes: &[u8], options: &Options) -> Outcome<Answer> {
        Answer::unchecked(bytes, &options.monitor())?.checked(options)
    }

    fn unchecked(bytes: &[u8], monitor: &Monitor) -> Outcome<Answer> {
        monitor.begin(c"reading the answer", 0)?;
        read::parse(file::inflated(bytes, monitor)?.as_deref().unwrap_or(bytes), monitor)
    }

    fn checked(self, options: &Options) -> Outcome<Answer> {
        self.input.check_boxes(&self.boxes, options)?;
        self.input.check_proof(&self.boxes, options)?;
        Ok(self)
    }

    /// Replaces the file whole, or leaves it as it was. A name that ends in `.gz` is gzipped.
    ///
    /// If the file holds a true answer to the same question about the same input, it keeps the better of each bound.
    /// An answer of more than 4 GiB is refused, since it could not be loaded.
    pub fn save(&self, path: impl AsRef<Path>) -> Outcome<()> {
        self.save_with(path, &Options::default()).map(drop)
    }

    /// As [`save`](Self::save), with progress and cancelling. It gives the bounds that the file now holds.
    pub fn save_with(&self, path: impl AsRef<Path>, options: &Options) -> Outcome<Bounds> {
        let path = path.as_ref();
        probe(WRITING_ROOM)?;
        check_writable(path)?;
        let mut merged = None;
        if let Some(mut better) = self.better_in(path, options)? {
            if !self.labels.is_empty() {
                better.labels.clear();
            }
            merged = Some(Answer::merge(&[self, &better])?);
        }
        let best = merged.as_ref().unwrap_or(self);
        file::store(best, path, &options.monitor())?;
        Ok(best.boxes.bounds())
    }

    /// The file's answer, if it is a true one to the same question with a better bound.
    fn better_in(&self, path: &Path, options: &Options) -> Outcome<Option<Answer>> {
        let monitor = &options.monitor();
        let find = || {
            let old = Answer::unchecked(&file::read(path, monitor)?, monitor)?;
            let is_better = old.boxes.lower_bound() > self.boxes.lower_bound()
                || old.boxes.dimension() < self.boxes.dimension();
            if is_better
                && old.boxes.question == self.boxes.question
                && self.input.is_same(&self.boxes, &old.input)?
            {
                return old.checked(options).map(Some);
            }
            Ok(None)
        };
        match find() {
            Err(AnswerError::Io(error)) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(
                AnswerError::Unreadable(_)
                | AnswerError::WrongBoxes(_)
                | AnswerError::WrongProof(_)
                | AnswerError::Library(Error::TooLarge { .. }),
            ) => Ok(None),
            found => found,
        }
    }

    /// Writes this answer as [`save`](Self::save) would to a new file, in many small pieces.
    pub fn write(&self, mut out: impl std::io::Write) -> std::io::Result<()> {
        file::check_length(self, &Monitor::new(None)).map_err(std::io::Error::other)?;
        write::answer(self, &mut out)
    }

    /// The best boxes and the best proof of several answers to one question about one input.
    ///
    /// Each was checked when it was made. Their labels, where they have any, must be the same.
    pub fn merge(answers: &[&Answer]) -> Result<Answer> {
        let fewest = answers.iter().min_by_key(|answer| answer.boxes.dimension());
        let fewest = fewest.ok_or(Error::Unsuitable("there is no answer to merge"))?;
        let labels = answers
            .iter()
            .map(|answer| &answer.labels)
            .max_by_key(|labels| labels.len())
            .unwrap_or(&fewest.labels);
        let mut boxes = fewest.boxes.try_clone()?;
        boxes.checkpoint_failure = None;
        for answer in answers {
            if !answer.input.is_same(&answer.boxes, &fewest.input)? {
                return Err(Error::Unsuitable("the answers are about different inputs"));
            } else if answer.boxes.question != boxes.question {
                return Err(Error::Unsuitable("the answers are to different questions"));
            } else if !answer.labels.is_empty() && answer.labels != *labels {
                return Err(Error::Unsuitable("the answers name their vertices differently"));
            } else if answer.boxes.lower_bound() > boxes.lower_bound() {
                boxes.evidence = answer.boxes.evidence.try_clone()?;
            }
        }
        Ok(Answer {
            input: Input::copied(fewest.input.subject(boxes.question))?,
            labels: copied_labels(labels)?,
            boxes: boxes.checked()?,
        })
    }

    /// Names the vertices: one label for each, or none.
    pub fn set_labels(&mut self, labels: Vec<String>) -> Result<()> {
        let count = self.boxes.vertex_count();
        if !labels.is_empty() && labels.len() != count {
            return Err(Error::LabelMismatch { labels: labels.len(), vertices: count });
        }
        self.labels = labels;
        Ok(())
    }

    /// What it is about.
    pub fn input(&self) -> &Input {
        &self.input
    }

    /// A name for each vertex, or none.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// The boxes, the lower bound and its evidence.
    pub fn boxes(&self) -> &Representation {
        &self.boxes
    }
}

/// Tells a verdict on the answer from a failure to reach one.
fn blame(verdict: fn(Error) -> AnswerError) -> impl Fn(Error) -> AnswerError {
    move |error| match error {
        Error::OutOfMemory | Error::Cancelled | Error::TooLarge { .. } => error.into(),
        _ => verdict(error),
    }
}

pub fn copied_labels(labels: &[String]) -> Result<Vec<String>> {
    try_collect(labels.iter().map(|label| try_string(label)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::evidence::Evidence;
    use crate::data::graph::Graph;
    use crate::data::peeling::{Layer, NEVER, Peeling};
    use crate::data::representation::Storage;
    use crate::data::task::Question;

    fn unchecked(storage: Storage, evidence: Evidence) -> Answer {
        let boxes = Representation::new(storage, evidence, Question::Boxes);
        Answer { input: Input::Graph(Graph::new(boxes.vertex_count()).unwrap()), labels: Vec::new(), boxes }
    }

    #[test]
    fn bounds_that_cross_are_an_internal_error() {
        let line = unchecked(Storage::plain(2, vec![(0, 0), (1, 1)]), Evidence::NONE);
        let forged = unchecked(Storage::plain(2, vec![(0, 0); 4]), Evidence::pairs(vec![0, 1, 0, 1], 1));
        assert_eq!(
            Answer::merge(&[&line, &forged]).unwrap_err(),
            Error::CrossedBounds { lower: 2, upper: 1 }
        );
    }

    #[test]
    fn an_answer_too_long_to_load_is_refused_before_anything_is_written() {
        let folder = tempfile::tempdir().unwrap();
        let layer = Layer {
            first_dimension: 0,
            dimension: 1 << 15,
            shapes: vec![(0, 0); 4 << 15],
            touched: Vec::new(),
        };
        let peeling = Peeling { settled_in: vec![NEVER; 1 << 16], split: 1 << 16, layers: vec![layer] };
        let huge = unchecked(Storage::Peeled(peeling), Evidence::NONE);
        let outcome = huge.save(folder.path().join("a.json"));
        assert!(matches!(outcome, Err(AnswerError::Library(Error::TooLarge { .. }))), "{outcome:?}");
        assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 0);
    }
}
