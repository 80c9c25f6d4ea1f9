//! What an answer is about, and the checks of an answer against it.

use super::{AnswerError, Outcome, blame};
use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::Options;
use crate::data::poset::{Dominance, Poset};
use crate::data::ranking::rank;
use crate::data::representation::Representation;
use crate::data::subject::Subject;
use crate::data::task::{Question, Task};
use crate::data::web::Web;
use crate::proof::{self, obstruction};
use crate::support::error::{Error, Result, check_vertex};
use crate::support::memory::collect;
use crate::support::progress::Monitor;
use crate::verify::verify_order;
use crate::verify::{verify, verify_graph, verify_web};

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
    /// For a realizer.
    Order(Poset),
}

impl Input {
    /// Any question but that of cubes follows from the input.
    pub(crate) fn subject(&self, question: Question) -> Subject<'_> {
        match self {
            Input::Graph(graph) if question == Question::Cubes => Subject::Cubes(graph),
            Input::Graph(graph) => Subject::Boxes(graph),
            Input::Arcs(model) => Subject::Arcs(model),
            Input::Web(web) => Subject::Web(web),
            Input::Order(poset) => Subject::Order(poset),
        }
    }

    pub(crate) fn copied(subject: Subject) -> Result<Input> {
        Ok(match subject {
            Subject::Boxes(graph) | Subject::Cubes(graph) => Input::Graph(graph.try_clone()?),
            Subject::Arcs(model) => Input::Arcs(model.try_clone()?),
            Subject::Web(web) => Input::Web(web.try_clone()?),
            Subject::Order(poset) => Input::Order(poset.try_clone()?),
        })
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.subject(Question::Boxes).vertex_count()
    }

    /// Whether both have the same pairs on the same numbers, however they were listed. `boxes` are right for this one.
    pub(crate) fn is_same(&self, boxes: &Representation, other: &Input) -> Result<bool> {
        let monitor = &Monitor::new(None);
        let agree = |one: &Graph, other: &Graph| {
            Ok(Adjacency::sorted(one, monitor)? == Adjacency::sorted(other, monitor)?)
        };
        match (self, other) {
            (Input::Graph(one), Input::Graph(other)) => agree(one, other),
            (Input::Web(one), Input::Web(other)) => {
                Ok(one.consumer_count() == other.consumer_count() && agree(one.links(), other.links())?)
            }
            (Input::Arcs(one), Input::Arcs(other)) => Ok((one.circumference(), one.ends(), one.arcs())
                == (other.circumference(), other.ends(), other.arcs())),
            (Input::Order(_), Input::Order(other)) => match verify_order(boxes, other, &Options::default()) {
                Err(Error::Unproved(_) | Error::SizeMismatch { .. }) => Ok(false),
                verdict => verdict.map(|()| true),
            },
            _ => Ok(false),
        }
    }

    pub(crate) fn check_boxes(&self, boxes: &Representation, options: &Options) -> Outcome<()> {
        let verdict = match (self, boxes.question) {
            (Input::Graph(graph), Question::Boxes | Question::Cubes) => verify_graph(boxes, graph, options),
            (Input::Arcs(model), Question::Boxes) => verify(boxes, model, options),
            (Input::Web(web), Question::Web { consumers }) if consumers == web.consumer_count() => {
                verify_web(boxes, web, options)
            }
            (Input::Order(poset), Question::Order) => verify_order(boxes, poset, options),
            _ => Err(Error::Unproved("they answer another question than the input asks")),
        };
        verdict.map_err(blame(AnswerError::WrongBoxes))
    }

    /// The boxes must have been checked.
    pub(crate) fn check_proof(&self, boxes: &Representation, options: &Options) -> Outcome<()> {
        let monitor = &options.monitor();
        let evidence = &boxes.evidence;
        let upper = boxes.dimension();
        let verdict = match self {
            Input::Graph(graph) => proof::check(
                evidence,
                upper,
                &Task::listed(Adjacency::sorted(graph, monitor)?, boxes.question),
                monitor,
            ),
            Input::Web(web) => proof::check(
                evidence,
                upper,
                &Task::of_web(Adjacency::sorted(web.links(), monitor)?, web.consumer_count()),
                monitor,
            ),
            Input::Arcs(model) => proof::check(evidence, upper, &rank(model, monitor)?, monitor),
            Input::Order(_) => proof::check(evidence, upper, &Dominance(boxes), monitor),
        };
        verdict.map_err(blame(AnswerError::WrongProof))
    }

    /// Gives each part that is "no interval graph" a cycle or a triple that shows it.
    pub(crate) fn add_obstructions<'a>(
        &self,
        evidence: &mut Evidence,
        monitor: &'a Monitor<'a>,
    ) -> Result<()> {
        let is_bare =
            |part: &Evidence| part.kind() == EvidenceKind::NotInterval && part.detail == Detail::None;
        let lists = match self {
            Input::Graph(graph) if evidence.summands().iter().any(is_bare) => {
                Some(Adjacency::sorted(graph, monitor)?)
            }
            _ => None,
        };
        for part in evidence.summands_mut().iter_mut().filter(|part| is_bare(part)) {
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
