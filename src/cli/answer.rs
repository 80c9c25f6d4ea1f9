//! Calling the library for one input, and doing no more than the output needs.

use crate::arguments::{self, Arguments, Style};
use crate::failure::Failure;
use crate::read::{Content, Input, Problem};
use boxicity::{
    ArcModel, Bounds, Error, Graph, Method, Options, Question, RankedArcs, Representation, Witness,
};
use std::borrow::Cow;

pub struct Answer<'a> {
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
    pub question: Question,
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
        if let Content::Arcs(arcs) = &input.content {
            options = arcs.cut.map_or(options, |cut| options.cut(cut));
        }
        Answer::with(input, arguments, &options).map_err(|failure| match failure {
            Failure::Input(problem) => Failure::Input(input.line.into_iter().fold(problem, Problem::at)),
            other => other,
        })
    }

    fn with(input: &'a Input, arguments: &Arguments, options: &Options) -> Result<Self, Failure> {
        let (style, searches) = (arguments.style(), arguments.searches());
        let refuse = |cause: &str| Err(Problem::new(cause, "Leave it out").into());
        let saved = input
            .saved
            .as_deref()
            .filter(|saved| !arguments.cubes || saved.boxes().question() == Question::Cubes);
        let shows_edges = matches!(style, Style::Summary | Style::Json);
        let mut answer = Answer { edge_count: None, model: None, solved: None, witness: None };
        match &input.content {
            Content::Arcs(_) if arguments.model => {
                return refuse("--model prints the arcs found for a graph, but the input is arcs already");
            }
            Content::Web(_) if arguments.model || arguments.cubes => {
                return refuse("--model and --cubes are for a graph, but the input is a food web");
            }
            _ if saved.is_some() && !matches!(arguments.method, arguments::Method::Fewest) => {
                return refuse("--method does not apply to a saved answer");
            }
            Content::Arcs(arcs) => answer.model = Some(Cow::Borrowed(&arcs.model)),
            Content::Graph(graph) => {
                let is_solved = searches || saved.is_some();
                if !is_solved || !matches!(style, Style::Count | Style::Boxes) || arguments.svg.is_some() {
                    answer.model = find_model(graph, options)?.map(Cow::Owned);
                }
                if answer.model.is_none()
                    && ((style == Style::Summary && !is_solved)
                        || (style == Style::Json && arguments.witness))
                {
                    answer.witness = boxicity::find_witness(graph, options)?;
                }
            }
            Content::Web(_) => {}
        }
        let verify = |boxes: &Representation| match &input.content {
            Content::Arcs(arcs) => boxicity::verify(boxes, &arcs.model, options),
            Content::Graph(graph) => boxicity::verify_graph(boxes, graph, options),
            Content::Web(web) => boxicity::verify_web(boxes, web, options),
        };
        let verified = |boxes| Some(Solved::new(boxes, true));
        answer.solved = match (saved, &input.content, &answer.model) {
            (Some(saved), ..) if searches => verified(saved.resume(options)?.boxes().clone()),
            (Some(saved), ..) => verified(saved.boxes().clone()),
            (_, Content::Web(web), _) => verified(boxicity::search_web(web, options)?),
            (_, Content::Graph(graph), _) if arguments.cubes => {
                verified(boxicity::search_cubes(graph, options)?)
            }
            (_, Content::Arcs(arcs), _) if arguments.cubes => {
                verified(boxicity::search_cubes(&arcs.model.graph()?, options)?)
            }
            (_, Content::Graph(graph), _) if searches => verified(boxicity::search(graph, options)?),
            (_, Content::Arcs(arcs), _) if searches => {
                Some(Solved::new(boxicity::search_model(&arcs.model, options)?, false))
            }
            (_, content, Some(model)) => {
                let ranked = RankedArcs::new(model, options)?;
                if shows_edges && matches!(content, Content::Arcs(_)) {
                    answer.edge_count = Some(ranked.edge_count()?);
                }
                Some(match arguments.needs_boxes() {
                    true => Solved::new(ranked.represent()?, false),
                    false => Solved {
                        bounds: ranked.bounds()?,
                        boxes: None,
                        question: Question::Boxes,
                        is_verified: false,
                    },
                })
            }
            (.., None) => None,
        };
        if shows_edges && answer.edge_count.is_none() {
            answer.edge_count = Some(input.content.pair_count()?);
        }
        if let Some(solved) = &mut answer.solved {
            if let Some(boxes) = &solved.boxes {
                if arguments.verify && !solved.is_verified {
                    verify(boxes)?;
                    solved.is_verified = true;
                }
                arguments.save.iter().try_for_each(|path| save(input, boxes, path))?;
            }
            solved.boxes.take_if(|_| arguments.count);
        }
        Ok(answer)
    }
}

fn find_model(graph: &Graph, options: &Options) -> boxicity::Result<Option<ArcModel>> {
    match boxicity::find_model(graph, options) {
        Err(Error::NotCircularArc) => Ok(None),
        found => found.map(Some),
    }
}

fn save(input: &Input, boxes: &Representation, path: &std::path::Path) -> Result<(), Failure> {
    let about = match &input.content {
        Content::Arcs(arcs) if boxes.question() == Question::Cubes => {
            boxicity::Input::Graph(arcs.model.graph()?)
        }
        Content::Arcs(arcs) => boxicity::Input::Arcs(arcs.model.clone()),
        Content::Graph(graph) => boxicity::Input::Graph(graph.clone()),
        Content::Web(web) => boxicity::Input::Web(web.clone()),
    };
    let mut answer = boxicity::Answer::new(about, boxes.clone(), &Options::default())?;
    answer.set_labels((0..boxes.vertex_count()).map(|vertex| input.labels.get(vertex).into()).collect())?;
    let unsaved = |error| std::io::Error::other(format!("{}: {error}; it is as it was", path.display()));
    Ok(answer.save(path).map_err(unsaved)?)
}

impl Solved {
    fn new(boxes: Representation, is_verified: bool) -> Solved {
        let bounds = Bounds { lower: boxes.lower_bound(), upper: boxes.dimension() };
        Solved { bounds, question: boxes.question(), boxes: Some(boxes), is_verified }
    }

    pub fn is_optimal(&self) -> bool {
        self.bounds.lower == self.bounds.upper
    }
}
