//! Calling the library for one input, and doing no more than the output needs.

use crate::Failure;
use crate::arguments::{self, Arguments, Style};
use crate::input::{Arcs, Content, Input, Problem};
use boxicity::{ArcModel, Bounds, Error, Graph, Method, Options, RankedArcs, Representation, Witness};
use std::borrow::Cow;

pub struct Answer<'a> {
    pub vertex_count: usize,
    /// `None` if the output does not show it.
    pub edge_count: Option<u64>,
    /// The input's arcs, or those found for its graph. A search looks for them only if the output shows it.
    pub model: Option<Cow<'a, ArcModel>>,
    /// `None` if the graph is not circular-arc and was not searched.
    pub solved: Option<Solved>,
    pub witness: Option<Witness>,
}

pub struct Solved {
    pub bounds: Bounds,
    /// `None` if only the count was asked for.
    pub boxes: Option<Representation>,
    pub is_verified: bool,
}

impl<'a> Answer<'a> {
    /// `options` holds the callbacks.
    pub fn find(input: &'a Input, arguments: &Arguments, options: Options) -> Result<Self, Failure> {
        let method = match arguments.method {
            arguments::Method::Fewest => Method::Fewest,
            arguments::Method::Algorithm1 => Method::Algorithm1,
            arguments::Method::Algorithm2 => Method::Algorithm2,
        };
        let mut options = options.method(method).seed(arguments.seed.unwrap_or(0));
        options = arguments.effort.map_or(options, |effort| options.effort(effort));
        options = arguments.time_limit.map_or(options, |seconds| options.time_limit(seconds));
        let answer = match &input.content {
            Content::Arcs(_) if arguments.model => {
                let cause = "--model prints the arcs found for a graph, but the input is arcs already";
                return Err(Problem::new(cause, "Leave it out").into());
            }
            Content::Arcs(arcs) => Answer::for_arcs(arcs, arguments, options),
            Content::Graph { graph, edges } => {
                Answer::for_graph(graph, edges.len() as u64, arguments, options)
            }
        };
        answer.map_err(|error| {
            let problem = match error {
                Error::Cancelled => return Failure::Interrupted,
                Error::NoSuitablePoint => Problem::new(error.to_string(), "Leave out --method"),
                Error::WrongPair { .. } => {
                    Problem::new(format!("verification failed: {error}"), "This is a bug; please report it")
                }
                other => other.into(),
            };
            Failure::Input(input.line.into_iter().fold(problem, Problem::at))
        })
    }

    fn for_arcs(arcs: &'a Arcs, arguments: &Arguments, options: Options) -> boxicity::Result<Self> {
        let (model, options) = (&arcs.model, arcs.cut.map_or(options, |cut| options.cut(cut)));
        let shows_edges = matches!(arguments.style(), Style::Summary | Style::Json);
        let (edge_count, solved) = if arguments.searches() {
            let edge_count = shows_edges.then(|| model.edge_count()).transpose()?;
            let boxes = boxicity::search_model(model, &options)?;
            if arguments.verify {
                boxicity::verify(&boxes, model, &options)?;
            }
            (edge_count, Solved::searched(boxes, arguments.verify, arguments))
        } else {
            let ranked = RankedArcs::new(model, &options)?;
            let edge_count = shows_edges.then(|| ranked.edge_count()).transpose()?;
            (edge_count, Solved::folded(ranked, arguments, |boxes| boxicity::verify(boxes, model, &options))?)
        };
        Ok(Answer {
            vertex_count: model.arcs().len(),
            edge_count,
            model: Some(Cow::Borrowed(model)),
            solved: Some(solved),
            witness: None,
        })
    }

    fn for_graph(
        graph: &Graph,
        edge_count: u64,
        arguments: &Arguments,
        options: Options,
    ) -> boxicity::Result<Self> {
        let (style, searches) = (arguments.style(), arguments.searches());
        let needs_model =
            !searches || !matches!(style, Style::Count | Style::Boxes) || arguments.svg.is_some();
        let model = match needs_model.then(|| boxicity::find_model(graph, &options)).transpose() {
            Err(Error::NotCircularArc) => None,
            found => found?,
        };
        let shows_witness =
            (style == Style::Summary && !searches) || (style == Style::Json && arguments.witness);
        let witness =
            if shows_witness && model.is_none() { boxicity::find_witness(graph, &options)? } else { None };
        let solved = match &model {
            _ if searches => Some(Solved::searched(boxicity::search(graph, &options)?, true, arguments)),
            Some(model) => {
                let verify = |boxes: &Representation| boxicity::verify_graph(boxes, graph, &options);
                Some(Solved::folded(RankedArcs::new(model, &options)?, arguments, verify)?)
            }
            None => None,
        };
        Ok(Answer {
            vertex_count: graph.vertex_count(),
            edge_count: Some(edge_count),
            model: model.map(Cow::Owned),
            solved,
            witness,
        })
    }
}

impl Solved {
    fn new(boxes: Representation, is_verified: bool) -> Solved {
        Solved {
            bounds: Bounds { lower: boxes.lower_bound(), upper: boxes.dimension() },
            boxes: Some(boxes),
            is_verified,
        }
    }

    fn searched(boxes: Representation, is_verified: bool, arguments: &Arguments) -> Solved {
        let solved = Solved::new(boxes, is_verified);
        Solved { boxes: solved.boxes.filter(|_| !arguments.count), ..solved }
    }

    fn folded(
        ranked: RankedArcs,
        arguments: &Arguments,
        verify: impl Fn(&Representation) -> boxicity::Result<()>,
    ) -> boxicity::Result<Solved> {
        if arguments.count {
            return Ok(Solved { bounds: ranked.bounds()?, boxes: None, is_verified: false });
        }
        let boxes = ranked.represent()?;
        if arguments.verify {
            verify(&boxes)?;
        }
        Ok(Solved::new(boxes, arguments.verify))
    }

    pub fn is_optimal(&self) -> bool {
        self.bounds.lower == self.bounds.upper
    }
}
