//! `--check`: both bounds of a saved answer, against the input in it, and that against a file.

use crate::arguments::Arguments;
use crate::failure::{Failure, Status};
use crate::files;
use crate::output::summary::{reason, size};
use crate::read::{Content, Format, Input, Labels, Problem, Reader, Settings, comparable_names};
use crate::terminal::{self, Terminal};
use boxicity::{Answer, AnswerError, ArcModel, Error, Graph, Options, Poset, Question, Representation, Web};
use std::collections::HashMap;
use std::io::{Read, Write, stdout};
use std::path::Path;

pub fn load(path: &Path, terminal: &Terminal) -> Result<Answer, AnswerError> {
    let mut bytes = Vec::new();
    files::open(path).map_err(std::io::Error::other)?.read_to_end(&mut bytes)?;
    let answer =
        Answer::from_bytes(&bytes, &Options::default().progress(&|progress| terminal.report(None, progress)));
    terminal::clear_line();
    answer
}

pub fn run(path: &Path, arguments: &Arguments, terminal: &Terminal) -> Result<Status, Failure> {
    let name = files::name(path);
    if arguments.against.is_none()
        && arguments.settings
            != (Settings { skips_labels: arguments.settings.skips_labels, ..Settings::default() })
    {
        return Err(Problem::new(
            "flags for reading cannot be used with --check alone",
            "Give --against, or leave them out",
        )
        .into());
    }
    // The status carries the verdict, even if nobody reads this.
    let refuse = |verdict: String| {
        let _ = writeln!(stdout(), "{name} {verdict}.");
        Ok(Status::WrongAnswer)
    };
    let answer = match load(path, terminal) {
        Err(error @ (AnswerError::WrongBoxes(_) | AnswerError::WrongProof(_))) => {
            return refuse(format!("does not hold: {error}"));
        }
        Err(AnswerError::Io(error)) => return Err(Problem::from(error).into()),
        answer => answer?,
    };
    let boxes = answer.boxes().clone();
    let is_named = !answer.labels().is_empty();
    let saved = Input::saved(answer, "")?;
    let mut out = stdout().lock();
    if let Some(other) = &arguments.against {
        let given = read(other, &arguments.settings, boxes.question())
            .map_err(|problem| problem.within(files::name(other)))?;
        if !is_about(&boxes, &saved, is_named, &given)? {
            let sizes =
                [&saved, &given].map(|input| size(&input.content, input.content.pair_count().unwrap_or(0)));
            return refuse(format!(
                "is not about {}, whose names or pairs differ: the answer has {}, and that has {}",
                files::name(other),
                sizes[0],
                sizes[1]
            ));
        }
        writeln!(out, "The answer is about {}, read as {}.", files::name(other), given.convention)?;
        given.notes.iter().try_for_each(|note| writeln!(out, "Note: {note}."))?;
    }
    let lower = boxes.lower_bound();
    let upper = boxes.dimension();
    let (what, how) = match boxes.question() {
        Question::Cubes => ("cubicity", "the cubes have one size, and meet exactly as the input says"),
        Question::Web { .. } => ("dimension of the web", "each box holds exactly its consumer's resources"),
        Question::Order => ("order dimension", "the linear orders agree on exactly the comparable pairs"),
        _ => ("boxicity", "the boxes meet exactly as the input says"),
    };
    writeln!(out, "Checked {name}: {}.", size(&saved.content, saved.content.pair_count()?))?;
    writeln!(out, "At most {upper}: {how}.")?;
    writeln!(out, "At least {lower}: {}.", reason(&boxes, &saved.labels))?;
    let range = if lower == upper { format!("exactly {upper}") } else { format!("from {lower} to {upper}") };
    writeln!(out, "Both bounds hold: the {what} is {range}.")?;
    Ok(Status::Done)
}

/// The answer's question says whether the file is a web or an order.
fn read(path: &Path, settings: &Settings, question: Question) -> Result<Input, Problem> {
    let mut settings = settings.clone();
    let is_context = path.extension().is_some_and(|extension| extension == "cxt");
    if settings.directed_by().is_none() && !is_context {
        settings.niche = matches!(question, Question::Web { .. });
        settings.order = question == Question::Order;
    }
    let mut reader =
        Reader::new(files::open(path)?, &path.file_name().unwrap_or_default().to_string_lossy(), &settings)?;
    match (reader.next_input()?, reader.next_input()?) {
        (Some(input), None) => Ok(input),
        _ => Err(Problem::new("--against needs exactly one graph", "Pass one line: sed -n 5p FILE")),
    }
}

/// Each vertex's name as `--edges` prints it, and whether it is a resource.
fn names(Input { content, labels, .. }: &Input) -> Vec<(String, bool)> {
    let count = content.vertex_count();
    let split = if let Content::Web(web) = content { web.consumer_count() } else { count };
    let side = |range: std::ops::Range<usize>, is_resource| {
        comparable_names(range.map(|at| labels.get(at))).into_iter().map(move |name| (name, is_resource))
    };
    side(0..split, false).chain(side(split..count, true)).collect()
}

/// Vertices are matched by name, or by place if one of the two has no names of its own.
fn is_about(boxes: &Representation, saved: &Input, is_named: bool, given: &Input) -> Result<bool, Error> {
    let numbers: HashMap<_, _> = names(saved).into_iter().zip(0..).collect();
    let by_name: Option<Vec<usize>> = names(given).iter().map(|name| numbers.get(name).copied()).collect();
    let is_numbered = matches!(given.labels, Labels::Numbered(_)) && given.format != Format::Answer;
    let by_place = (!is_named || (is_numbered && by_name.is_none()))
        .then(|| (0..given.content.vertex_count()).collect());
    for places in [by_name, by_place].into_iter().flatten() {
        match verify(boxes, &given.content, &places) {
            Ok(()) => return Ok(true),
            Err(error @ (Error::OutOfMemory | Error::TooLarge { .. })) => return Err(error),
            Err(_) => {}
        }
    }
    Ok(false)
}

/// Boxes that are exact for two inputs show them to be one graph. Vertex v of `given` has box `places[v]`.
fn verify(boxes: &Representation, given: &Content, places: &[usize]) -> Result<(), Error> {
    let options = &Options::default();
    let count = boxes.vertex_count();
    let moved = |pairs: &[[u32; 2]]| {
        pairs.iter().map(|&[a, b]| (places[a as usize], places[b as usize])).collect::<Vec<_>>()
    };
    let unlike = Err(Error::Unsuitable("they differ"));
    let mut is_given = vec![false; count];
    for &place in places {
        let Some(is_given) = is_given.get_mut(place) else { return unlike };
        *is_given = true;
    }
    match (given, boxes.question()) {
        // A file cannot list a species that has no link. The answer may have some, if its proof does without them.
        _ if !boxes.evidence().vertices().iter().all(|&vertex| is_given[vertex]) => unlike,
        (Content::Web(links), Question::Web { consumers }) => {
            let mut web = Web::new(consumers, count - consumers)?;
            web.add_links(
                moved(links.links().edges())
                    .into_iter()
                    .map(|(eater, food)| (eater, food.wrapping_sub(consumers))),
            )?;
            boxicity::verify_web(boxes, &web, options)
        }
        _ if places.len() != count => unlike,
        (Content::Order(pairs), Question::Order) => {
            let mut poset = Poset::new(count)?;
            poset
                .add_pairs(moved(pairs.pairs()))
                .and_then(|()| boxicity::verify_order(boxes, &poset, options))
        }
        (Content::Graph(edges), Question::Boxes | Question::Cubes) => {
            let mut graph = Graph::new(count)?;
            graph
                .add_edges(moved(edges.edges()))
                .and_then(|()| boxicity::verify_graph(boxes, &graph, options))
        }
        (Content::Arcs(arcs), Question::Boxes | Question::Cubes) => {
            let mut model = ArcModel::new(arcs.model.circumference(), arcs.model.ends())?;
            let mut sorted = vec![(0.0, 0.0); count];
            places.iter().zip(arcs.model.arcs()).for_each(|(&place, &arc)| sorted[place] = arc);
            model.add_arcs(sorted).and_then(|()| boxicity::verify(boxes, &model, options))
        }
        _ => unlike,
    }
}
