//! Calling the library for one input, and doing no more than the output needs.

use crate::arguments::{self, Arguments, Style};
use crate::failure::Failure;
use crate::kinds::Kind;
use crate::read::{Content, Input, Problem};
use crate::save::save;
use crate::{signals, terminal};
use boxicity::{
    ArcModel, Bounds, Error, Fit, Gain, Graph, Method, Options, Question, RankedArcs, Representation, Witness,
};
use std::borrow::Cow;
use std::ops::ControlFlow;

#[derive(Default)]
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
    pub is_searched: bool,
    /// With `--save`, the bounds that the file holds. A failure is reported once the answer is printed.
    pub stored: Option<Result<Bounds, Failure>>,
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
            None | Some(arguments::Method::Fewest) => Method::Fewest,
            Some(arguments::Method::Algorithm1) => Method::Algorithm1,
            Some(arguments::Method::Algorithm2) => Method::Algorithm2,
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
            if continued(input, arguments).is_none() {
                arguments.spare_input(Kind::Answer, path)?;
            }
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

    pub fn question_name(&self) -> &'static str {
        match (&self.fitted, &self.solved) {
            (Some(_), _) => "fit",
            (None, Some(solved)) => solved.question.name(),
            (None, None) => Question::Boxes.name(),
        }
    }

    fn with(input: &'a Input, arguments: &Arguments, options: &Options) -> Result<Self, Failure> {
        check_flags(input, arguments)?;
        let mut answer = Answer::default();
        if let Some(dimension) = arguments.fit {
            answer.fitted = Some(fit(input, dimension, options)?);
            answer.edge_count = Some(input.content.pair_count()?);
            return Ok(answer);
        }
        let saved = continued(input, arguments);
        let is_new_graph = matches!(input.content, Content::Graph(_)) && saved.is_none();
        let is_context = input.objects.is_some();
        answer.is_searched =
            arguments.asks_for_search() || is_context || (is_new_graph && arguments.may_search());
        answer.recognize(input, arguments, options)?;
        let resumed = match saved {
            Some(saved) if answer.is_searched => Some(saved.resume(options)?),
            _ => None,
        };
        if let Some(known) = resumed.as_ref().or(saved) {
            answer.solved = Some(Solved::new(known.boxes().clone(), true));
        } else if answer.is_searched {
            answer.solved = Some(search(&input.content, arguments.cubes, options)?);
        } else {
            answer.fold(input, arguments, options)?;
        }
        if arguments.shows_edge_count() && answer.edge_count.is_none() {
            answer.edge_count = Some(input.content.pair_count()?);
        }
        let Some(solved) = &mut answer.solved else { return Ok(answer) };
        if let Some(boxes) = &solved.boxes {
            if arguments.verify && !solved.is_verified {
                verify(boxes, &input.content, options)?;
                solved.is_verified = true;
            }
            answer.stored = arguments.save.as_ref().map(|path| save(input, resumed.as_ref(), boxes, path));
        }
        if arguments.count {
            solved.boxes = None;
        }
        Ok(answer)
    }

    /// Finds the input's arcs, or a witness that it has none, as far as the answer or the output needs them.
    fn recognize(
        &mut self,
        input: &'a Input,
        arguments: &Arguments,
        options: &Options,
    ) -> Result<(), Failure> {
        let graph = match &input.content {
            Content::Graph(graph) => graph,
            Content::Arcs(arcs) => {
                self.model = Some(Cow::Borrowed(&arcs.model));
                return Ok(());
            }
            Content::Web(_) | Content::Order(_) => return Ok(()),
        };
        let style = arguments.style();
        let needs_arcs = !self.is_searched && input.saved.is_none();
        let shows_arcs =
            arguments.svg.is_some() || matches!(style, Style::Summary | Style::Json | Style::Model);
        if needs_arcs || shows_arcs {
            self.model = find_model(graph, options)?.map(Cow::Owned);
        }
        let shows_witness =
            (style == Style::Summary && needs_arcs) || (style == Style::Json && arguments.witness);
        if self.model.is_none() && shows_witness {
            self.witness = boxicity::find_witness(graph, options)?;
        }
        Ok(())
    }

    /// Solves the arcs, if there are any, with no search.
    fn fold(&mut self, input: &Input, arguments: &Arguments, options: &Options) -> Result<(), Failure> {
        let Some(model) = &self.model else { return Ok(()) };
        let ranked = RankedArcs::new(model, options)?;
        if arguments.shows_edge_count() && matches!(input.content, Content::Arcs(_)) {
            self.edge_count = Some(ranked.edge_count()?);
        }
        self.solved = Some(if arguments.needs_boxes() {
            Solved::new(ranked.represent()?, false)
        } else {
            Solved { bounds: ranked.bounds()?, boxes: None, question: Question::Boxes, is_verified: false }
        });
        Ok(())
    }
}

/// The input, if it is a saved answer to the question that is asked.
fn continued<'a>(input: &'a Input, arguments: &Arguments) -> Option<&'a boxicity::Answer> {
    input.saved.as_deref().filter(|saved| !arguments.cubes || saved.boxes().question() == Question::Cubes)
}

/// Refuses flags that do not suit this kind of input.
fn check_flags(input: &Input, arguments: &Arguments) -> Result<(), Problem> {
    let cause = match &input.content {
        _ if arguments.pick && input.text.is_none() => {
            "--pick prints the lines of a file with one graph a line, such as graph6"
        }
        Content::Arcs(_) | Content::Web(_) | Content::Order(_)
            if arguments.witness && arguments.style() != Style::Json =>
        {
            "--witness is for a graph that may not be circular-arc"
        }
        Content::Arcs(_) if arguments.model => {
            "--model prints the arcs found for a graph, but the input is arcs already"
        }
        Content::Web(_) | Content::Order(_) if arguments.model || arguments.cubes => {
            "--model and --cubes are for a graph, but the input is a food web or an order"
        }
        _ if input.saved.is_some() && arguments.algorithm().is_some() => {
            "--method does not apply to a saved answer"
        }
        _ => return Ok(()),
    };
    Err(Problem::new(cause, "Leave it out"))
}

fn search(content: &Content, for_cubes: bool, options: &Options) -> boxicity::Result<Solved> {
    let boxes = match content {
        Content::Order(poset) => boxicity::search_order(poset, options),
        Content::Web(web) => boxicity::search_web(web, options),
        Content::Graph(graph) if for_cubes => boxicity::search_cubes(graph, options),
        Content::Graph(graph) => boxicity::search(graph, options),
        Content::Arcs(arcs) if for_cubes => boxicity::search_cubes(&arcs.model.graph()?, options),
        // Folds that the search leaves as they are have not been verified.
        Content::Arcs(arcs) => return Ok(Solved::new(boxicity::search_model(&arcs.model, options)?, false)),
    };
    Ok(Solved::new(boxes?, true))
}

fn verify(boxes: &Representation, content: &Content, options: &Options) -> boxicity::Result<()> {
    match content {
        Content::Arcs(arcs) => boxicity::verify(boxes, &arcs.model, options),
        Content::Graph(graph) => boxicity::verify_graph(boxes, graph, options),
        Content::Web(web) => boxicity::verify_web(boxes, web, options),
        Content::Order(poset) => boxicity::verify_order(boxes, poset, options),
    }
}

fn find_model(graph: &Graph, options: &Options) -> boxicity::Result<Option<ArcModel>> {
    match boxicity::find_model(graph, options) {
        Err(Error::NotCircularArc) => Ok(None),
        found => found.map(Some),
    }
}

fn fit(input: &Input, dimension: usize, options: &Options) -> Result<Fitted, Failure> {
    let fit = match &input.content {
        Content::Web(web) => {
            let resources = input.species.get(web.consumer_count()..).unwrap_or_default();
            let values: Vec<Vec<f64>> =
                input.traits.iter().map(|own| resources.iter().map(|&at| own.values[at]).collect()).collect();
            boxicity::fit_web(web, dimension, &values.iter().map(Vec::as_slice).collect::<Vec<_>>(), options)
        }
        Content::Graph(graph) => boxicity::fit(graph, dimension, options),
        Content::Arcs(arcs) if arcs.model.arcs().len() <= boxicity::MAX_PAIRED_VERTICES => {
            boxicity::fit(&arcs.model.graph()?, dimension, options)
        }
        Content::Arcs(_) => {
            Err(Error::TooLarge { what: "vertices in a fit", limit: boxicity::MAX_PAIRED_VERTICES })
        }
        Content::Order(poset) => boxicity::fit_order(poset, dimension, options),
    }?;
    Ok(Fitted { fit, traits: input.traits.iter().map(|own| own.name.clone()).collect() })
}

impl Solved {
    fn new(boxes: Representation, is_verified: bool) -> Solved {
        Solved { bounds: boxes.bounds(), question: boxes.question(), boxes: Some(boxes), is_verified }
    }

    pub fn is_optimal(&self) -> bool {
        self.bounds.lower == self.bounds.upper
    }
}
