//! An answer as JSON, a field to a line. Only the linear orders of a realizer are held in memory on the way.

use super::{Answer, FORMAT, Input, LATEST_VERSION};
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::model::Ends;
use crate::data::refutation::{Claim, Lemma, Refutation};
use crate::data::representation::Storage;
use crate::data::ring::Span;
use crate::data::task::Question;
use crate::support::memory::try_collect;
use serde::{Serialize, Serializer};
use std::io::{ErrorKind, Result, Write};

/// A list whose items are made as they are written.
struct Lazy<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Lazy<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

impl Serialize for Lemma {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match &self.word {
            Some(word) => (&self.clause, &self.hints, word).serialize(serializer),
            None => (&self.clause, &self.hints).serialize(serializer),
        }
    }
}

/// Writes `before`, and then a value.
fn put(out: &mut impl Write, before: &str, value: impl Serialize) -> Result<()> {
    out.write_all(before.as_bytes())?;
    Ok(serde_json::to_writer(out, &value)?)
}

/// How many numbers the input and the boxes are written with. Nothing else in an answer can be as large.
pub fn number_count(Answer { input, boxes, .. }: &Answer) -> usize {
    let pairs = match input {
        Input::Graph(graph) => graph.edges().len(),
        Input::Arcs(model) => model.arcs().len(),
        Input::Web(web) => web.links().edges().len(),
        Input::Order(poset) => poset.pairs().len(),
    };
    let per_vertex = match boxes.storage {
        Storage::Folded { .. } => 2,
        _ if boxes.question == Question::Order => boxes.dimension(),
        _ => 2 * boxes.dimension(),
    };
    boxes.vertex_count().saturating_mul(per_vertex).saturating_add(2 * pairs)
}

pub fn answer(Answer { input, labels, boxes }: &Answer, out: &mut impl Write) -> Result<()> {
    let question = boxes.question.name();
    writeln!(out, "{{\"format\":\"{FORMAT}\",\"version\":{LATEST_VERSION},\"question\":\"{question}\",")?;
    writeln!(out, "\"dimension\":{},\"lower_bound\":{},", boxes.dimension(), boxes.lower_bound())?;
    match input {
        Input::Graph(graph) => {
            put(out, "\"graph\":{\"vertices\":", graph.vertex_count())?;
            put(out, ",\"edges\":", graph.edges())?;
        }
        Input::Arcs(model) => {
            put(out, "\"model\":{\"circle\":", model.circumference())?;
            put(out, ",\"half_open\":", model.ends() == Ends::HalfOpen)?;
            put(out, ",\"arcs\":", model.arcs())?;
        }
        Input::Order(poset) => {
            put(out, "\"order\":{\"elements\":", poset.element_count())?;
            put(out, ",\"pairs\":", poset.pairs())?;
        }
        Input::Web(web) => {
            let consumers = web.consumer_count() as u32;
            put(out, "\"web\":{\"consumers\":", consumers)?;
            put(out, ",\"resources\":", web.resource_count())?;
            put(
                out,
                ",\"links\":",
                Lazy(|| web.links().edges().iter().map(|&[eater, food]| [eater, food - consumers])),
            )?;
        }
    }
    out.write_all(b"}")?;
    if !labels.is_empty() {
        put(out, ",\n\"labels\":", labels)?;
    }
    if let Storage::Folded { spans, folds } = &boxes.storage {
        put(out, ",\n\"folds\":{\"size\":", folds.size())?;
        put(
            out,
            ",\"spans\":",
            Lazy(|| spans.iter().map(|&span| (span != Span::WHOLE).then_some([span.start, span.end]))),
        )?;
        let staircase = |at| Lazy(move || folds.get(at).corners().iter().map(|corner| [corner.x, corner.y]));
        put(out, ",\"staircases\":", Lazy(|| (0..folds.len()).map(staircase)))?;
        out.write_all(b"}")?;
    } else if boxes.question == Question::Order {
        let orders = try_collect((0..boxes.dimension()).map(|at| boxes.linear_order(at)));
        put(out, ",\n\"orders\":", orders.or(Err(ErrorKind::OutOfMemory))?)?;
    } else {
        let sides = |vertex| {
            Lazy(move || {
                (0..boxes.dimension())
                    .map(move |at| boxes.exact(vertex, at))
                    .map(|side| [side.low, side.high])
            })
        };
        put(out, ",\n\"boxes\":", Lazy(|| (0..boxes.vertex_count()).map(sides)))?;
    }
    out.write_all(b",\n\"proof\":")?;
    proof(&boxes.evidence, out)?;
    out.write_all(b"}\n")
}

fn proof(evidence: &Evidence, out: &mut impl Write) -> Result<()> {
    write!(out, "{{\"kind\":\"{}\",\"bound\":{}", evidence.kind().name(), evidence.bound())?;
    if evidence.kind() == EvidenceKind::Join {
        out.write_all(b",\"parts\":[")?;
        for (at, part) in evidence.parts().iter().enumerate() {
            out.write_all(if at == 0 { b"\n" } else { b",\n" })?;
            proof(part, out)?;
        }
        return out.write_all(b"]}");
    }
    put(out, ",\"vertices\":", evidence.vertices())?;
    if evidence.window() > 0 {
        put(out, ",\"window\":", evidence.window())?;
    }
    match &evidence.detail {
        Detail::None => {}
        Detail::Cycle(cycle) => put(out, ",\"cycle\":", cycle)?,
        Detail::Triple(paths) => put(out, ",\"triple\":", paths)?,
        Detail::Arcs(arcs) => put(out, ",\n\"arcs\":", Lazy(|| arcs.iter().map(|arc| [arc.start, arc.end])))?,
        Detail::Refutation(Refutation { claim, lemmas }) => {
            let Claim { dimension, pairs, party, sorted, cycles, ordered, cubes, symmetry, .. } = claim;
            write!(
                out,
                ",\n\"refutation\":{{\"dimension\":{dimension},\"party\":{party},\"sorted\":{sorted}"
            )?;
            put(out, ",\"cubes\":", cubes)?;
            put(out, ",\"ordered\":", ordered)?;
            put(out, ",\n\"pairs\":", pairs)?;
            put(out, ",\n\"cycles\":", cycles)?;
            if let Some(symmetry) = symmetry {
                put(out, ",\n\"symmetry\":{\"vertices\":", &symmetry.vertices)?;
                put(out, ",\"permutations\":", &symmetry.permutations)?;
                out.write_all(b"}")?;
            }
            put(out, ",\n\"lemmas\":", lemmas)?;
            out.write_all(b"}")?;
        }
    }
    out.write_all(b"}")
}
