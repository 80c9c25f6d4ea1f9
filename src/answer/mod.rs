//! Answers that can be saved, checked and resumed. `docs/answers.md` gives the format.

mod file;
mod input;
mod read;
mod shapes;
mod write;

pub use file::check_writable;
pub use input::Input;

use crate::data::evidence::{Detail, Evidence};
use crate::data::options::Options;
use crate::data::representation::{Representation, Storage};
use crate::data::task::Question;
use crate::support::error::{Error, Result};
use crate::support::memory::{try_collect, try_string};
use std::path::Path;

const FORMAT: &str = "boxicity-answer";
const LATEST_VERSION: u64 = 2;

/// The first version that can hold this result.
fn version(boxes: &Representation) -> u64 {
    let has_symmetry = |part: &Evidence| matches!(&part.detail, Detail::Refutation(refutation) if refutation.claim.symmetry.is_some());
    if boxes.question == Question::Order || boxes.evidence.sides().iter().any(has_symmetry) { 2 } else { 1 }
}

/// New folds are not verified again if that would compare more than this many pairs of intervals.
const MOST_REVERIFIED: u128 = 1 << 38;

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
    ///
    /// Folds of so many arcs that verifying them would take minutes have only their lower bound checked.
    pub fn new(input: Input, mut boxes: Representation, options: &Options) -> Outcome<Answer> {
        if boxes.vertex_count() != input.vertex_count() {
            let mismatch =
                Error::SizeMismatch { boxes: boxes.vertex_count(), vertices: input.vertex_count() };
            return Err(mismatch.into());
        }
        let size = (boxes.vertex_count() as u128).pow(2) * boxes.dimension() as u128;
        if !matches!(boxes.storage, Storage::Folded { .. }) || size <= MOST_REVERIFIED {
            input.check_boxes(&boxes, options)?;
        }
        input
            .add_obstructions(&mut boxes.evidence, &options.monitor())
            .map_err(blame(AnswerError::WrongProof))?;
        input.check_proof(&boxes, options)?;
        Ok(Answer { input, labels: Vec::new(), boxes })
    }

    /// Reads a saved answer, gzipped or not, and checks both bounds against the input in it.
    pub fn load(path: impl AsRef<Path>, options: &Options) -> Outcome<Answer> {
        Answer::from_bytes(&file::read(path.as_ref())?, options)
    }

    /// The same for the bytes of such a file.
    pub fn from_bytes(bytes: &[u8], options: &Options) -> Outcome<Answer> {
        let answer = read::parse(file::inflated(bytes)?.as_deref().unwrap_or(bytes))?;
        answer.input.check_boxes(&answer.boxes, options)?;
        answer.input.check_proof(&answer.boxes, options)?;
        Ok(answer)
    }

    /// Replaces the file whole, or leaves it as it was. A name that ends in `.gz` is gzipped.
    pub fn save(&self, path: impl AsRef<Path>) -> Outcome<()> {
        file::replace(path.as_ref(), |out| write::answer(self, out))
    }

    /// Writes what [`save`](Self::save) would, in many small pieces.
    pub fn write(&self, mut out: impl std::io::Write) -> std::io::Result<()> {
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
        for answer in answers {
            if !answer.input.is_same(&fewest.input)? {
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
            boxes,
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
