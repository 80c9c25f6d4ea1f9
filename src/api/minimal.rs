//! Evidence from which no vertex can be taken.
//!
//! Each vertex in turn is left out, and a search asks whether the rest still needs the bound. A proof replaces
//! the evidence. An answer in fewer dimensions shows that the vertex is needed, here and in any smaller set.
//! Vertices that a search leaves unsettled are tried again with more effort.

use crate::answer::Input;
use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::options::Options;
use crate::data::poset::Poset;
use crate::data::representation::Representation;
use crate::data::subject::Subject;
use crate::data::task::Question;
use crate::data::web::Web;
use crate::search::{Clock, DEFAULT_STEPS, solve};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;
use std::cell::Cell;

/// Most vertices are settled within this effort. Each round has four times as much.
const FIRST_EFFORT: f64 = 1.0 / 512.0;
/// What a trial costs for each vertex and edge, before its search counts any.
const STEPS_PER_ITEM: u64 = 300;

/// The part of the input that the evidence is about.
struct Part {
    input: Input,
    /// What the whole input calls its vertices, rising.
    names: Vec<u32>,
    /// The least degree first, since a dense core is likely to be the smallest.
    sequence: Vec<u32>,
    size: u64,
}

impl Part {
    fn new(subject: Subject, names: Vec<u32>) -> Result<Part> {
        let monitor = &Monitor::new(None);
        let input = match subject {
            Subject::Boxes(graph) | Subject::Cubes(graph) => Input::Graph(graph.induced(&names)?),
            Subject::Arcs(model) => Input::Graph(model.part(&names)?.graph()?),
            Subject::Web(web) => {
                let consumer_count =
                    names.partition_point(|&vertex| (vertex as usize) < web.consumer_count());
                Input::Web(Web { consumer_count, links: web.links().induced(&names)? })
            }
            Subject::Order(poset) => Input::Order(poset.induced(&names, monitor)?),
        };
        let (Input::Graph(pairs) | Input::Web(Web { links: pairs, .. }) | Input::Order(Poset { pairs })) =
            &input
        else {
            unreachable!("arcs have become their graph")
        };
        let lists = Adjacency::sorted(pairs, monitor)?;
        let mut sequence = collect(0..names.len() as u32)?;
        sequence.sort_unstable_by_key(|&vertex| (lists.degree(vertex), vertex));
        Ok(Part { input, names, sequence, size: (lists.vertex_count() + lists.entry_count()) as u64 })
    }
}

/// The vertices that the evidence rests on, rising. In a web, two of its consumers may share a resource that it does not name.
fn support(subject: Subject, evidence: &Evidence) -> Result<Vec<u32>> {
    let (Subject::Web(web), EvidenceKind::RefutedCore | EvidenceKind::Band) = (subject, evidence.kind())
    else {
        return evidence.distinct();
    };
    let links = Adjacency::sorted(web.links(), &Monitor::new(None))?;
    let mut listed = evidence.distinct()?;
    let consumers = listed.partition_point(|&vertex| (vertex as usize) < web.consumer_count());
    for (one, other) in (0..consumers).flat_map(|one| (0..one).map(move |other| (one, other))) {
        let shared = links
            .neighbours(listed[one])
            .iter()
            .filter(|&&resource| links.find(listed[other], resource).is_some());
        let best = shared.max_by_key(|&resource| (listed.contains(resource), links.degree(*resource)));
        let missing = best.copied().filter(|resource| !listed.contains(resource));
        listed.try_extend(missing)?;
    }
    listed.sort_unstable();
    Ok(listed)
}

/// A refutation may list more vertices than it uses, and so is made to list all that it rests on.
fn listing(mut evidence: Evidence, support: &[u32]) -> Result<Evidence> {
    if evidence.kind() == EvidenceKind::RefutedCore {
        evidence.vertices = collect(support.iter().map(|&vertex| vertex as usize))?;
    }
    Ok(evidence)
}

pub fn shrink(subject: Subject, boxes: &mut Representation, clock: Clock, options: &Options) -> Result<()> {
    let bounds = boxes.bounds();
    let question = boxes.question;
    let evidence = &mut boxes.evidence;
    let is_least = matches!(evidence.kind(), EvidenceKind::CocktailParty | EvidenceKind::InducedCycle)
        && question == Question::Boxes;
    if is_least || bounds.lower == 0 {
        evidence.is_minimal = Some(true);
        return Ok(());
    }
    let names = support(subject, evidence)?;
    *evidence = listing(std::mem::replace(evidence, Evidence::NONE), &names)?;
    let spent = Cell::new(0);
    let is_ended = Cell::new(false);
    let on_bounds = |_| {
        let flow = options.on_bounds.map_or(std::ops::ControlFlow::Continue(()), |callback| callback(bounds));
        is_ended.set(is_ended.get() || flow.is_break());
        flow
    };
    let mut trial = options.at_least(bounds.lower).on_bounds(&on_bounds);
    trial.on_gain = None;
    trial.on_checkpoint = None;
    trial.tally = Some(&spent);
    let whole_effort =
        options.effort.unwrap_or(if options.time_limit.is_some() { f64::INFINITY } else { 1.0 });

    let mut part = Part::new(subject, names)?;
    let mut needed = Vec::new();
    let mut tried = Vec::new();
    let mut effort = FIRST_EFFORT;
    while needed.len() < part.names.len() {
        let is_due = |&&vertex: &&u32| {
            [&needed, &tried].iter().all(|list| !list.contains(&part.names[vertex as usize]))
        };
        let Some(&vertex) = part.sequence.iter().find(is_due) else {
            tried = Vec::new();
            effort *= 4.0;
            continue;
        };
        let left = whole_effort - spent.get() as f64 / DEFAULT_STEPS;
        trial.time_limit = clock.left();
        if left <= 0.0 || is_ended.get() || clock.is_up() {
            break;
        }
        let whole = part.input.subject(question);
        let rest = Part::new(whole, collect((0..part.names.len() as u32).filter(|&other| other != vertex))?)?;
        let found = solve(rest.input.subject(question), None, &trial.effort(effort.min(left)))?;
        spent.set(spent.get() + STEPS_PER_ITEM * part.size + (part.names.len() as u64).pow(2));
        match found.bounds().at_least(bounds.lower) {
            Some(true) => {
                let name = |at: usize| part.names[rest.names[at] as usize];
                let names = support(rest.input.subject(question), &found.evidence)?;
                let names = collect(names.into_iter().map(|at| name(at as usize)))?;
                *evidence = listing(found.evidence.renamed(|at| name(at) as usize), &names)?;
                part = Part::new(subject, names)?;
            }
            Some(false) => needed.try_push(part.names[vertex as usize])?,
            None => tried.try_push(part.names[vertex as usize])?,
        }
    }
    evidence.is_minimal = Some(needed.len() == part.names.len());
    Ok(())
}
