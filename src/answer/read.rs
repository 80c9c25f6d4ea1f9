//! From JSON to an answer that is well formed, but not yet checked.

use super::file::{Watched, unwrapped};
use super::shapes::{self, File, Heading, List, NO_MEMORY, Object, Proof, RESERVE};
use super::{Answer, AnswerError, FORMAT, Input, LATEST_VERSION, Outcome, blame};
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::fold::{Chord, Folds};
use crate::data::graph::Graph;
use crate::data::model::{ArcModel, Ends};
use crate::data::poset::Poset;
use crate::data::refutation::{Claim, Lemma, Refutation, Symmetry};
use crate::data::representation::{Interval, Representation, Storage};
use crate::data::ring::Span;
use crate::data::task::Question;
use crate::data::web::Web;
use crate::support::error::{Error, Result};
use crate::support::file::WRITING_ROOM;
use crate::support::memory::{Grow, collect, filled, probe};
use crate::support::progress::Monitor;
use std::io::BufReader;

fn unreadable<T>(cause: impl std::fmt::Display) -> Outcome<T> {
    Err(AnswerError::Unreadable(cause.to_string()))
}

fn wrong_boxes<T>(fault: &'static str) -> Outcome<T> {
    Err(AnswerError::WrongBoxes(Error::Unproved(fault)))
}

/// The first version that can hold this result.
fn first_version(boxes: &Representation) -> u64 {
    let is_order = boxes.question.shapes().is_one_way;
    let of_part = |part: &Evidence| match &part.detail {
        _ if matches!(part.kind(), EvidenceKind::SnugChain | EvidenceKind::Band) => 3,
        _ if is_order && part.kind() == EvidenceKind::CocktailRing => 3,
        Detail::Refutation(refutation) if refutation.claim.symmetry.is_some() => {
            if is_order {
                3
            } else {
                2
            }
        }
        _ => 1,
    };
    let of_question = if is_order { 2 } else { 1 };
    boxes.evidence.summands().iter().map(of_part).fold(of_question, u64::max)
}

pub fn parse(bytes: &[u8], monitor: &Monitor) -> Outcome<Answer> {
    let file = well_formed(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes), monitor)?;
    let (input, question) = match (file.question.0.as_str(), file.graph, file.model, file.web, file.order) {
        ("boxes", Some(graph), None, None, None) => (of_graph(graph.0), Question::Boxes),
        ("cubes", Some(graph), None, None, None) => (of_graph(graph.0), Question::Cubes),
        ("boxes", None, Some(model), None, None) => (of_model(model.0), Question::Boxes),
        ("web", None, None, Some(web), None) => {
            (of_web(&web.0), Question::Web { consumers: web.0.consumers })
        }
        ("order", None, None, None, Some(order)) => (of_order(&order.0), Question::Order),
        _ => return unreadable("it needs a question that is known, and one input that fits it"),
    };
    let input =
        input.map_err(blame(|error| AnswerError::Unreadable(format!("its input is not valid: {error}"))))?;
    let count = input.vertex_count();
    let storage = match (file.boxes, file.folds, file.orders, question) {
        (None, None, Some(orders), Question::Order) => of_orders(&orders.0, count)?,
        (_, _, _, Question::Order) => return unreadable("it needs orders, and neither boxes nor folds"),
        (Some(boxes), None, None, _) if boxes.0.len() == count => of_boxes(&boxes.0, file.dimension)?,
        (None, Some(Object(folds)), None, Question::Boxes) if folds.spans.0.len() == count => {
            of_folds(&folds)?
        }
        _ => {
            return unreadable(format_args!(
                "it needs either boxes or folds, one for each of its {count} vertices"
            ));
        }
    };
    let boxes = Representation::new(storage, of_proof(file.proof.0, question)?, question);
    if first_version(&boxes) > file.version {
        return unreadable("it holds what its version does not have");
    }
    if boxes.dimension() != file.dimension {
        return wrong_boxes("they do not have as many dimensions as the file says");
    }
    if boxes.lower_bound() < file.lower_bound {
        return Err(AnswerError::WrongProof(Error::Unproved(
            "the proof is for a lower bound than the file claims",
        )));
    }
    let mut answer = Answer { input, labels: Vec::new(), boxes };
    let labels = collect(file.labels.into_iter().flat_map(|labels| labels.0).map(|label| label.0))?;
    answer.set_labels(labels).or_else(unreadable)?;
    Ok(answer)
}

fn well_formed(bytes: &[u8], monitor: &Monitor) -> Outcome<File> {
    RESERVE.lock().map_or(Ok(()), |mut reserve| reserve.try_reserve_exact(1 << 14)).map_err(Error::from)?;
    probe(WRITING_ROOM)?;
    let source = BufReader::new(Watched::new(bytes, monitor));
    let file = match serde_json::from_reader::<_, Object<File>>(source) {
        Err(error) if error.is_io() => return Err(unwrapped(error.into(), AnswerError::Io)),
        file => file.map(|file| file.0),
    };
    let heading = match &file {
        Ok(file) => Some((file.format.0 == FORMAT, Some(file.version))),
        Err(error) if error.is_data() && error.to_string().starts_with(NO_MEMORY) => {
            return Err(Error::OutOfMemory.into());
        }
        // A later version may have any shape, so its number is the better news.
        Err(_) => serde_json::from_slice(bytes)
            .ok()
            .map(|Heading { format, version }| (format.is_some_and(|format| format.0 == FORMAT), version)),
    };
    match (heading, file) {
        (Some((false, _)), _) => unreadable("it is not a saved answer"),
        (Some((_, Some(version))), _) if !(1..=LATEST_VERSION).contains(&version) => {
            unreadable(format_args!(
                "it is of version {version}, and this release reads only versions 1 to {LATEST_VERSION}"
            ))
        }
        (_, Ok(file)) => Ok(file),
        (_, Err(error)) if error.is_eof() => unreadable("it is cut short"),
        (_, Err(error)) => unreadable(format_args!("it is not a saved answer, or is damaged: {error}")),
    }
}

fn widened(pairs: &List<[u32; 2]>) -> impl Iterator<Item = (usize, usize)> {
    pairs.0.iter().map(|&[a, b]| (a as usize, b as usize))
}

fn of_graph(saved: shapes::Graph) -> Result<Input> {
    let mut graph = Graph::new(saved.vertices)?;
    graph.add_edges(widened(&saved.edges)).map(|()| Input::Graph(graph))
}

fn of_model(saved: shapes::Model) -> Result<Input> {
    let mut model = ArcModel::new(saved.circle, if saved.half_open { Ends::HalfOpen } else { Ends::Closed })?;
    model.add_arcs(saved.arcs.0.iter().map(|&[start, end]| (start, end))).map(|()| Input::Arcs(model))
}

fn of_web(saved: &shapes::Web) -> Result<Input> {
    let mut web = Web::new(saved.consumers, saved.resources)?;
    web.add_links(widened(&saved.links)).map(|()| Input::Web(web))
}

fn of_order(saved: &shapes::Order) -> Result<Input> {
    let mut poset = Poset::new(saved.elements)?;
    poset.add_pairs(widened(&saved.pairs))?;
    poset.ranked(&Monitor::new(None)).map(|_| Input::Order(poset))
}

fn of_orders(orders: &[List<u32>], count: usize) -> Outcome<Storage> {
    const UNLISTED: (u32, u32) = (u32::MAX, u32::MAX);
    let fault = "a linear order does not list each element once";
    if orders.iter().any(|order| order.0.len() != count || count == 0) {
        return wrong_boxes(fault);
    }
    let mut sides = filled(orders.len() * count, UNLISTED)?;
    for (order, places) in orders.iter().zip(sides.chunks_mut(count.max(1))) {
        for (place, &element) in (0..).zip(&order.0) {
            places.get_mut(element as usize).into_iter().for_each(|side| *side = (place, place));
        }
    }
    if sides.contains(&UNLISTED) { wrong_boxes(fault) } else { Ok(Storage::plain(count, sides)) }
}

fn of_boxes(boxes: &[List<[i64; 2]>], dimension: usize) -> Outcome<Storage> {
    if boxes.iter().any(|sides| sides.0.len() != dimension) {
        return wrong_boxes("they do not have as many dimensions as the file says");
    }
    let sides = (0..boxes.len() * dimension).map(|at| boxes[at % boxes.len()].0[at / boxes.len()]);
    let sides = collect(sides.map(|[low, high]| Interval { low, high }))?;
    Storage::compact(boxes.len(), sides).map_err(blame(AnswerError::WrongBoxes))
}

/// With these limits every interval is one, and lies where the verifier expects it.
fn of_folds(saved: &shapes::Folds) -> Outcome<Storage> {
    let size = saved.size;
    let spans = &saved.spans.0;
    if size as usize > 2 * spans.len() || spans.iter().flatten().flatten().any(|&rank| rank >= size) {
        return wrong_boxes("a fold has a number out of range");
    }
    let mut folds = Folds::new(size);
    for corners in saved.staircases.0.iter().map(|staircase| &staircase.0) {
        let is_stairs = corners.windows(2).all(|step| step[0][0] <= step[1][0] && step[0][1] >= step[1][1]);
        let fits = |(first, last): (&[u32; 2], &[u32; 2])| {
            first[0] < size && last[0] <= last[1] && first[1] <= first[0] + size
        };
        if !is_stairs || !corners.first().zip(corners.last()).is_some_and(fits) {
            return wrong_boxes("a fold is no staircase");
        }
        folds.push(0, corners.iter().map(|&[x, y]| Chord { x: x.into(), y: y.into() }))?;
    }
    let spans =
        collect(spans.iter().map(|span| span.map_or(Span::WHOLE, |[start, end]| Span { start, end })))?;
    Ok(Storage::Folded { spans, folds })
}

fn of_proof<T>(saved: Proof<Object<Proof<T>>>, question: Question) -> Outcome<Evidence> {
    match saved {
        Proof {
            kind,
            bound,
            parts: Some(saved),
            vertices: None,
            window: None,
            cycle: None,
            triple: None,
            refutation: None,
            arcs: None,
        } if kind.0 == EvidenceKind::Join.name() => {
            let mut parts = Vec::new();
            for part in saved.0 {
                parts.try_push(of_part(part.0, question)?)?;
            }
            Ok(Evidence::of_parts(parts, bound)?)
        }
        single => of_part(single, question),
    }
}

fn of_part<T>(saved: Proof<T>, question: Question) -> Outcome<Evidence> {
    use EvidenceKind::{
        ApartPaths, Band, CocktailRing, CrossedRing, Join, NotInterval, RefutedCore, SnugChain,
    };
    let misfit = "its proof has fields that do not fit its kind";
    let Some(kind) = EvidenceKind::named(&saved.kind.0) else {
        return unreadable("its proof is of an unknown kind");
    };
    let has_window = matches!(kind, CocktailRing | CrossedRing | ApartPaths | SnugChain | Band);
    let Some(vertices) = saved
        .vertices
        .filter(|_| kind != Join && saved.parts.is_none() && saved.window.is_some() == has_window)
    else {
        return unreadable(misfit);
    };
    let mut evidence = Evidence::new(kind, vertices.0, saved.bound);
    evidence.window = saved.window.unwrap_or(0);
    evidence.detail = match (kind, saved.cycle, saved.triple, saved.refutation, saved.arcs) {
        (_, None, None, None, None) => Detail::None,
        (NotInterval, Some(cycle), None, None, None) => Detail::Cycle(cycle.0),
        (NotInterval, None, Some(paths), None, None) => Detail::Triple(paths.map(|path| path.0)),
        (RefutedCore, None, None, Some(refutation), None) => {
            Detail::Refutation(of_refutation(refutation.0, question)?)
        }
        (SnugChain, None, None, None, Some(arcs)) => {
            Detail::Arcs(collect(arcs.0.into_iter().map(|[start, end]| Span { start, end }))?)
        }
        _ => return unreadable(misfit),
    };
    Ok(evidence)
}

fn of_refutation(saved: shapes::Refutation, question: Question) -> Result<Refutation> {
    let shapes::Refutation { dimension, party, sorted, cubes, ordered, pairs, cycles, symmetry, lemmas } =
        saved;
    let lists = |saved: List<List<u32>>| collect(saved.0.into_iter().map(|list| list.0));
    let symmetry = symmetry.map(|Object(saved)| {
        lists(saved.permutations).map(|permutations| Symmetry { vertices: saved.vertices.0, permutations })
    });
    let claim = Claim {
        dimension: dimension as usize,
        pairs: pairs.0,
        party,
        sorted,
        cycles: lists(cycles)?,
        ordered: ordered.0,
        cubes,
        one_way: question.shapes().is_one_way,
        symmetry: symmetry.transpose()?,
    };
    let lemma = |shapes::Lemma(clause, hints, word)| Lemma {
        clause: clause.0,
        hints: hints.0,
        word: word.map(|word| word.0),
    };
    Ok(Refutation { claim, lemmas: collect(lemmas.0.into_iter().map(lemma))? })
}
