//! Calling the library for one input, and doing no more than the output needs.

use crate::arguments::{self, Arguments, Style};
use crate::failure::Failure;
use crate::read::{self, Content, Input, Problem};
use crate::{files, signals, terminal};
use boxicity::{
    ArcModel, Bounds, Error, Fit, Gain, Graph, Method, Options, Question, RankedArcs, Representation, Witness,
};
use std::borrow::Cow;
use std::ops::ControlFlow;
use std::path::Path;

pub struct Answer<'a> {
    /// `None` if the output does not show it.
    pub edge_count: Option<u64>,
    /// The input's arcs, or those found for its graph. A search looks for them only if the output shows it.
    pub model: Option<Cow<'a, ArcModel>>,
    /// `None` if the graph is not circular-arc and was not searched.
    pub solved: Option<Solved>,
    pub witness: Option<Witness>,
    /// With `--fit`, in place of an exact answer.
    pub fitted: Option<Fitted>,
    /// A save that failed, which is reported once the answer is printed.
    pub unsaved: Option<Failure>,
}

pub struct Fitted {
    pub fit: Fit,
    pub traits: Vec<String>,
}

pub struct Solved {
    pub bounds: Bounds,
    /// `None` if only the count was asked for.
    pub boxes: Option<Representation>,
    pub question: Question,
    pub is_verified: bool,
}

impl<'a> Answer<'a> {
    /// `options` holds the threads and the progress callback, and `announce` hears of the bounds.
    pub fn find(
        input: &'a Input,
        arguments: &Arguments,
        options: Options,
        announce: &dyn Fn(Bounds),
    ) -> Result<Self, Failure> {
        let method = match arguments.method {
            arguments::Method::Fewest => Method::Fewest,
            arguments::Method::Algorithm1 => Method::Algorithm1,
            arguments::Method::Algorithm2 => Method::Algorithm2,
        };
        let has_two_limits =
            arguments.at_most.is_some() && arguments.at_least.is_some() && !arguments.minimal;
        let on_bounds = |bounds| {
            announce(bounds);
            signals::search_on(bounds)?;
            let is_settled =
                has_two_limits && arguments.verdicts(bounds).all(|(.., verdict)| verdict.is_some());
            if is_settled { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let log = |Gain { technique, bounds, .. }| {
            terminal::log(input.line, format_args!("{} to {}, by {technique}", bounds.lower, bounds.upper))
        };
        // A checkpoint that fails is no reason to stop. The last save says why.
        let checkpoint = |boxes: &Representation| {
            arguments.save.iter().for_each(|path| _ = save(input, None, boxes, path))
        };
        let mut options = options
            .method(method)
            .seed(arguments.seed.unwrap_or(0))
            .minimal(arguments.minimal)
            .on_bounds(&on_bounds);
        options = match (arguments.at_most, arguments.at_least) {
            (Some(limit), None) => options.at_most(limit),
            (None, Some(limit)) => options.at_least(limit),
            _ => options,
        };
        options = if arguments.verbose { options.on_gain(&log) } else { options };
        if let Some(path) = &arguments.save {
            input.saved.as_ref().map_or_else(|| arguments.spare_input("--save", path), |_| Ok(()))?;
            options = options.on_checkpoint(&checkpoint);
        }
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
        let shows_edges = matches!(style, Style::Summary | Style::Json | Style::Table);
        let mut answer = Answer {
            edge_count: None,
            model: None,
            solved: None,
            witness: None,
            fitted: None,
            unsaved: None,
        };
        if arguments.pick && input.text.is_none() {
            return refuse("--pick prints the lines of a file with one graph a line, such as graph6");
        } else if arguments.witness && style != Style::Json && !matches!(input.content, Content::Graph(_)) {
            return refuse("--witness is for a graph that may not be circular-arc");
        } else if let Some(dimension) = arguments.fit {
            let fitted = Some(fit(input, dimension, arguments, options)?);
            return Ok(Answer { edge_count: Some(input.content.pair_count()?), fitted, ..answer });
        }
        match &input.content {
            Content::Arcs(_) if arguments.model => {
                return refuse("--model prints the arcs found for a graph, but the input is arcs already");
            }
            Content::Web(_) | Content::Order(_) if arguments.model || arguments.cubes => {
                return refuse(
                    "--model and --cubes are for a graph, but the input is a food web or an order",
                );
            }
            _ if saved.is_some() && !matches!(arguments.method, arguments::Method::Fewest) => {
                return refuse("--method does not apply to a saved answer");
            }
            Content::Arcs(arcs) => answer.model = Some(Cow::Borrowed(&arcs.model)),
            Content::Graph(graph) => {
                let is_solved = searches || saved.is_some();
                if !is_solved
                    || !matches!(style, Style::Count | Style::Boxes | Style::Table | Style::Pick)
                    || arguments.svg.is_some()
                {
                    answer.model = find_model(graph, options)?.map(Cow::Owned);
                }
                if answer.model.is_none()
                    && ((style == Style::Summary && !is_solved)
                        || (style == Style::Json && arguments.witness))
                {
                    answer.witness = boxicity::find_witness(graph, options)?;
                }
            }
            Content::Web(_) | Content::Order(_) => {}
        }
        let verify = |boxes: &Representation| match &input.content {
            Content::Arcs(arcs) => boxicity::verify(boxes, &arcs.model, options),
            Content::Graph(graph) => boxicity::verify_graph(boxes, graph, options),
            Content::Web(web) => boxicity::verify_web(boxes, web, options),
            Content::Order(poset) => boxicity::verify_order(boxes, poset, options),
        };
        let verified = |boxes| Some(Solved::new(boxes, true));
        let resumed = saved.filter(|_| searches).map(|saved| saved.resume(options)).transpose()?;
        answer.solved = match (resumed.as_ref().or(saved), &input.content, &answer.model) {
            (Some(saved), ..) => verified(saved.boxes().clone()),
            (_, Content::Order(poset), _) => verified(boxicity::search_order(poset, options)?),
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
                answer.unsaved =
                    arguments.save.as_ref().and_then(|path| save(input, resumed.as_ref(), boxes, path).err());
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

fn fit(input: &Input, dimension: usize, arguments: &Arguments, options: &Options) -> Result<Fitted, Failure> {
    let (mut traits, mut values) = (Vec::new(), Vec::new());
    let fit = match (&input.content, &arguments.traits) {
        (Content::Web(web), table) => {
            if let Some(path) = table {
                let names: Vec<_> = (web.consumer_count()..input.content.vertex_count())
                    .map(|vertex| input.labels.get(vertex))
                    .collect();
                let read =
                    |source| read::traits(source, &names.iter().map(|name| &**name).collect::<Vec<_>>());
                (traits, values) = files::open(path)
                    .and_then(read)
                    .map_err(|problem| problem.within(files::name(path)))?
                    .into_iter()
                    .unzip();
            }
            if traits.len() > dimension {
                let cause = format!(
                    "there are more traits than the {dimension} of --fit: {}",
                    read::printable(&traits.join(", "), 200)
                );
                return Err(Problem::new(cause, "Raise it, or keep fewer columns").into());
            }
            boxicity::fit_web(web, dimension, &values.iter().map(Vec::as_slice).collect::<Vec<_>>(), options)
        }
        (_, Some(_)) => return Err(Problem::new("--traits is for a food web", "Give --niche").into()),
        (Content::Graph(graph), None) => boxicity::fit(graph, dimension, options),
        (Content::Arcs(arcs), None) if arcs.model.arcs().len() <= boxicity::MAX_PAIRED_VERTICES => {
            boxicity::fit(&arcs.model.graph()?, dimension, options)
        }
        (Content::Arcs(_), None) => {
            Err(Error::TooLarge { what: "vertices in a fit", limit: boxicity::MAX_PAIRED_VERTICES })
        }
        (Content::Order(_), None) => Err(Error::Unsuitable("a partial order has no fit")),
    }?;
    Ok(Fitted { fit, traits })
}

/// A resumed answer keeps its own list of pairs, whose order seeds the next search.
fn save(
    input: &Input,
    resumed: Option<&boxicity::Answer>,
    boxes: &Representation,
    path: &Path,
) -> Result<(), Failure> {
    let about = match &input.content {
        _ if let Some(resumed) = resumed => resumed.input().clone(),
        Content::Order(poset) => boxicity::Input::Order(poset.clone()),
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
