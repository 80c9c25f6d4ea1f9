//! Calling the library for one input, and doing no more than the output needs.

use crate::Failure;
use crate::arguments::{self, Arguments, Style};
use crate::input::{Content, Input, Problem};
use boxicity::{ArcModel, Bounds, Error, Method, Options, Progress, Representation, Witness};
use std::borrow::Cow;
use std::ops::ControlFlow;

pub struct Answer<'a> {
    pub vertex_count: usize,
    /// `None` if the output does not show it.
    pub edge_count: Option<u64>,
    pub result: Result<Solved<'a>, Option<Witness>>,
}

pub struct Solved<'a> {
    /// The input's arcs, or those found for its graph.
    pub model: Cow<'a, ArcModel>,
    pub bounds: Bounds,
    /// `None` if only the count was asked for.
    pub boxes: Option<Representation>,
    pub is_verified: bool,
}

impl<'a> Answer<'a> {
    pub fn find(
        input: &'a Input,
        arguments: &Arguments,
        progress: &dyn Fn(Progress) -> ControlFlow<()>,
    ) -> Result<Self, Failure> {
        if arguments.model && matches!(input.content, Content::Arcs(_)) {
            return Err(Problem::new(
                "--model prints the arcs found for a graph, but the input is arcs already",
                "Leave it out",
            )
            .into());
        }
        let method = match arguments.method {
            arguments::Method::Fewest => Method::Fewest,
            arguments::Method::Algorithm1 => Method::Algorithm1,
            arguments::Method::Algorithm2 => Method::Algorithm2,
        };
        Answer::solve(input, arguments, Options::default().method(method).progress(progress)).map_err(
            |error| {
                let problem = match error {
                    Error::Cancelled => return Failure::Interrupted,
                    Error::NoSuitablePoint => Problem::new(error.to_string(), "Leave out --method"),
                    Error::WrongPair { .. } => Problem::new(
                        format!("verification failed: {error}"),
                        "This is a bug; please report it",
                    ),
                    other => other.into(),
                };
                Failure::Input(input.line.into_iter().fold(problem, Problem::at))
            },
        )
    }

    fn solve(input: &'a Input, arguments: &Arguments, mut options: Options) -> boxicity::Result<Self> {
        let style = arguments.style();
        let (model, edge_count) = match &input.content {
            Content::Arcs(arcs) => {
                options = arcs.cut.map_or(options, |cut| options.cut(cut));
                let is_shown = matches!(style, Style::Summary | Style::Json);
                (Cow::Borrowed(&arcs.model), is_shown.then(|| arcs.model.edge_count()).transpose()?)
            }
            Content::Graph { graph, edge_count } => match boxicity::find_model(graph, &options) {
                Err(Error::NotCircularArc) => {
                    let is_shown = style == Style::Summary || (style == Style::Json && arguments.witness);
                    let witness = if is_shown { boxicity::find_witness(graph, &options)? } else { None };
                    return Ok(Answer {
                        vertex_count: graph.vertex_count(),
                        edge_count: Some(*edge_count),
                        result: Err(witness),
                    });
                }
                model => (Cow::Owned(model?), Some(*edge_count)),
            },
        };
        let boxes = (!arguments.count).then(|| boxicity::represent(&model, &options)).transpose()?;
        let bounds = match &boxes {
            Some(boxes) => Bounds { lower: boxes.lower_bound(), upper: boxes.dimension() },
            None => boxicity::bounds(&model, &options)?,
        };
        match (boxes.as_ref().filter(|_| arguments.verify), &input.content) {
            (Some(boxes), Content::Graph { graph, .. }) => boxicity::verify_graph(boxes, graph, &options)?,
            (Some(boxes), Content::Arcs(_)) => boxicity::verify(boxes, &model, &options)?,
            (None, _) => {}
        }
        let vertex_count = model.arcs().len();
        Ok(Answer {
            vertex_count,
            edge_count,
            result: Ok(Solved { model, bounds, boxes, is_verified: arguments.verify }),
        })
    }
}

impl Solved<'_> {
    pub fn is_optimal(&self) -> bool {
        self.bounds.lower == self.bounds.upper
    }
}
