//! Answers that can be saved, checked and resumed. `docs/answers.md` gives the format.

mod file;
mod read;
mod shapes;
mod write;

pub use file::check_writable;

use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::Options;
use crate::data::ranking::rank;
use crate::data::representation::{Representation, Storage};
use crate::data::task::{Question, Task};
use crate::data::web::Web;
use crate::proof::{self, obstruction};
use crate::search;
use crate::support::error::{Error, Result, check_vertex};
use crate::support::memory::{collect, try_collect, try_string};
use crate::support::progress::Monitor;
use crate::verify::{verify, verify_graph, verify_web};
use std::path::Path;

const FORMAT: &str = "boxicity-answer";
const VERSION: u64 = 1;

/// New folds are not verified again if that would compare more than this many pairs of intervals.
const MOST_REVERIFIED: u128 = 1 << 38;

/// What an answer is about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Input {
    /// For boxes or cubes.
    Graph(Graph),
    /// For boxes.
    Arcs(ArcModel),
    /// For boxes and points.
    Web(Web),
}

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
    input: Input,
    labels: Vec<String>,
    boxes: Representation,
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

    /// Searches on from here, for the same question. Neither bound gets worse.
    pub fn resume(&self, options: &Options) -> Outcome<Answer> {
        let start = Some(self.boxes.try_clone()?);
        let mut boxes = match &self.input {
            Input::Graph(graph) => search::for_graph(graph, self.boxes.question, start, options),
            Input::Arcs(model) => search::for_model(model, start, options),
            Input::Web(web) => search::for_web(web, start, options),
        }?;
        self.input.add_obstructions(&mut boxes.evidence, &Monitor::new(None))?;
        let labels = try_collect(self.labels.iter().map(|label| try_string(label)))?;
        Ok(Answer { input: self.input.try_clone()?, labels, boxes })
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

impl Input {
    fn vertex_count(&self) -> usize {
        match self {
            Input::Graph(graph) => graph.vertex_count(),
            Input::Arcs(model) => model.arcs().len(),
            Input::Web(web) => web.links().vertex_count(),
        }
    }

    fn try_clone(&self) -> Result<Input> {
        Ok(match self {
            Input::Graph(graph) => Input::Graph(graph.try_clone()?),
            Input::Arcs(model) => Input::Arcs(model.try_clone()?),
            Input::Web(web) => Input::Web(web.try_clone()?),
        })
    }

    fn check_boxes(&self, boxes: &Representation, options: &Options) -> Outcome<()> {
        let verdict = match (self, boxes.question) {
            (Input::Graph(graph), Question::Boxes | Question::Cubes) => verify_graph(boxes, graph, options),
            (Input::Arcs(model), Question::Boxes) => verify(boxes, model, options),
            (Input::Web(web), Question::Web { consumers }) if consumers == web.consumer_count() => {
                verify_web(boxes, web, options)
            }
            _ => Err(Error::Unproved("they answer another question than the input asks")),
        };
        verdict.map_err(blame(AnswerError::WrongBoxes))
    }

    fn check_proof(&self, boxes: &Representation, options: &Options) -> Outcome<()> {
        let (monitor, question) = (&options.monitor(), boxes.question);
        let task = match self {
            Input::Graph(graph) => Task { graph: Adjacency::sorted(graph, monitor)?, question },
            Input::Web(web) => {
                Task::of_web(&Adjacency::sorted(web.links(), monitor)?, web.consumer_count(), monitor)?
            }
            Input::Arcs(model) => {
                return proof::check(&boxes.evidence, &rank(model, monitor)?, monitor)
                    .map_err(blame(AnswerError::WrongProof));
            }
        };
        proof::check(&boxes.evidence, &task, monitor).map_err(blame(AnswerError::WrongProof))
    }

    /// Gives each part that is "no interval graph" a cycle or a triple that shows it.
    fn add_obstructions<'a>(&self, evidence: &mut Evidence, monitor: &'a Monitor<'a>) -> Result<()> {
        let is_bare =
            |part: &Evidence| part.kind() == EvidenceKind::NotInterval && part.detail == Detail::None;
        let lists = match self {
            Input::Graph(graph) if evidence.sides().iter().any(is_bare) => {
                Some(Adjacency::sorted(graph, monitor)?)
            }
            _ => None,
        };
        for part in evidence.sides_mut().iter_mut().filter(|part| is_bare(part)) {
            part.vertices().iter().try_for_each(|&vertex| check_vertex(vertex, self.vertex_count()))?;
            let mut names = collect(part.vertices().iter().map(|&vertex| vertex as u32))?;
            names.sort_unstable();
            let graph = match (self, &lists) {
                (Input::Arcs(model), _) => model.induced(&names, monitor)?,
                (_, Some(lists)) => {
                    lists.part(&names, |vertex| Some(names.binary_search(&vertex).ok()? as u32))?
                }
                _ => continue,
            };
            part.detail = obstruction::find(&graph, monitor)?;
            part.detail.rename(|vertex| names[vertex as usize]);
        }
        Ok(())
    }
}
