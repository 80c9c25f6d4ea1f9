//! One line of JSON for each answer.

use crate::answer::{Answer, Fitted, Solved};
use crate::arguments::Arguments;
use crate::read::{Content, Input};
use boxicity::{Evidence, Question};
use serde::ser::{Error, SerializeMap};
use serde::{Serialize, Serializer};
use std::io::{self, Write};

pub fn write(
    out: &mut impl Write,
    name: &str,
    input: &Input,
    answer: &Answer,
    arguments: &Arguments,
) -> io::Result<()> {
    serde_json::to_writer(&mut *out, &Line { name, input, answer, arguments })?;
    writeln!(out)
}

/// An array whose items are made as it is written, since it can be as long as the input.
struct Streamed<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(self.0())
    }
}

struct Line<'a> {
    name: &'a str,
    input: &'a Input,
    answer: &'a Answer<'a>,
    arguments: &'a Arguments,
}

#[derive(Serialize)]
struct Reading<'a> {
    format: String,
    how: &'a str,
    notes: &'a [String],
}

#[derive(Serialize)]
struct Witness<'a> {
    minimal: bool,
    vertices: &'a [usize],
}

#[derive(Serialize)]
struct Model<A> {
    circle: i64,
    arcs: A,
}

#[derive(Serialize)]
struct Proof<'a> {
    kind: &'a str,
    vertices: &'a [usize],
    #[serde(skip_serializing_if = "Option::is_none")]
    window: Option<usize>,
    /// Of a part.
    #[serde(skip_serializing_if = "Option::is_none")]
    bound: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<Proof<'a>>,
    #[serde(flatten)]
    shrunk: Option<Shrunk>,
}

#[derive(Serialize)]
struct Shrunk {
    minimal: bool,
    graph6: Option<String>,
}

impl<'a> Proof<'a> {
    fn new(evidence: &'a Evidence) -> Self {
        Proof {
            kind: evidence.kind().name(),
            vertices: evidence.vertices(),
            window: Some(evidence.window()).filter(|&window| window > 0),
            bound: None,
            parts: Vec::new(),
            shrunk: None,
        }
    }
}

impl Serialize for Line<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let Line { input, answer, arguments, .. } = *self;
        let mut map = out.serialize_map(None)?;
        self.add_input(&mut map)?;
        match &answer.solved {
            Some(solved) => self.add_solved(&mut map, solved)?,
            None => {
                map.serialize_entry("dimension", &())?;
                map.serialize_entry("lower_bound", &())?;
                map.serialize_entry("optimal", &false)?;
            }
        }
        answer.fitted.iter().try_for_each(|fitted| self.add_fit(&mut map, fitted))?;

        let vertices = || 0..input.content.vertex_count();
        let has_fitted_boxes = answer.fitted.is_some() && !arguments.count;
        let has_boxes = answer.solved.as_ref().map_or(has_fitted_boxes, |solved| solved.boxes.is_some());
        if has_boxes && !matches!(input.content, Content::Order(_)) {
            let sides =
                |vertex| Streamed(move || super::sides(answer, vertex).map(|side| [side.low, side.high]));
            map.serialize_entry("boxes", &Streamed(|| vertices().map(sides)))?;
        }
        if let Some(witness) = &answer.witness {
            map.serialize_entry(
                "witness",
                &Witness { minimal: witness.is_minimal(), vertices: witness.vertices() },
            )?;
        }
        if has_boxes || (answer.solved.is_none() && answer.fitted.is_none()) {
            map.serialize_entry("labels", &Streamed(|| vertices().map(|vertex| input.labels.get(vertex))))?;
        }
        map.end()
    }
}

impl Line<'_> {
    fn add_input<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        let Line { name, input, answer, arguments } = *self;
        map.serialize_entry("vertices", &input.content.vertex_count())?;
        map.serialize_entry("edges", &answer.edge_count.unwrap_or(0))?;
        if arguments.files.len() > 1 && !arguments.merge {
            map.serialize_entry("file", name)?;
        }
        match input.line {
            Some(line) => map.serialize_entry("line", &line)?,
            None => map.serialize_entry("skipped", &input.skipped)?,
        }
        map.serialize_entry(
            "read",
            &Reading { format: input.format.name(), how: &input.convention, notes: &input.notes },
        )?;
        map.serialize_entry("question", answer.question_name())?;
        if answer.fitted.is_none() && matches!(input.content, Content::Arcs(_) | Content::Graph(_)) {
            map.serialize_entry("circular_arc", &answer.model.is_some())?;
        }
        if let Content::Web(web) = &input.content {
            map.serialize_entry("consumers", &web.consumer_count())?;
            map.serialize_entry("resources", &web.resource_count())?;
        }
        if let Some(objects) = input.objects {
            map.serialize_entry("objects", &objects)?;
            map.serialize_entry("attributes", &(input.content.vertex_count() - objects))?;
        }
        Ok(())
    }

    /// The fields of an exact answer stay null.
    fn add_fit<M: SerializeMap>(&self, map: &mut M, Fitted { fit, traits }: &Fitted) -> Result<(), M::Error> {
        map.serialize_entry("fit", &fit.dimension())?;
        map.serialize_entry("traits", traits)?;
        map.serialize_entry("false_pairs", &fit.false_pairs().len())?;
        map.serialize_entry("overlap", &fit.overlap())?;
        if self.arguments.count {
            return Ok(());
        }
        map.serialize_entry("false_pair_list", fit.false_pairs())?;
        if fit.question() == Question::Order {
            return add_orders(map, (0..fit.dimension()).map(|at| fit.linear_order(at)));
        }
        let ranges =
            |vertex| Streamed(move || (0..traits.len()).flat_map(move |at| fit.trait_range(vertex, at)));
        map.serialize_entry("trait_ranges", &Streamed(|| (0..fit.vertex_count()).map(ranges)))
    }

    fn add_solved<M: SerializeMap>(&self, map: &mut M, solved: &Solved) -> Result<(), M::Error> {
        map.serialize_entry("dimension", &solved.bounds.upper)?;
        map.serialize_entry("lower_bound", &solved.bounds.lower)?;
        map.serialize_entry("optimal", &solved.is_optimal())?;
        for (name, _, verdict) in self.arguments.verdicts(solved.bounds) {
            map.serialize_entry(name, &verdict)?;
        }
        let Some(boxes) = &solved.boxes else { return Ok(()) };
        if let Some(side) = super::cube_side(boxes) {
            map.serialize_entry("side", &side)?;
        }
        map.serialize_entry("verified", &solved.is_verified)?;

        let evidence = boxes.evidence();
        let mut proof = Proof::new(evidence);
        proof.parts = evidence
            .parts()
            .iter()
            .map(|part| Proof { bound: Some(part.bound()), ..Proof::new(part) })
            .collect();
        if let Some(minimal) = evidence.is_minimal() {
            proof.shrunk = Some(Shrunk { minimal, graph6: boxes.evidence_graph6().map_err(Error::custom)? });
        }
        map.serialize_entry("evidence", &proof)?;
        if let Some(model) = self.answer.model.as_deref().filter(|_| self.arguments.model) {
            let arcs = Streamed(|| model.arcs().iter().map(|&(start, end)| [start as i64, end as i64]));
            map.serialize_entry("model", &Model { circle: model.circumference() as i64, arcs })?;
        }
        if solved.question == Question::Order {
            add_orders(map, (0..solved.bounds.upper).map(|at| boxes.linear_order(at)))?;
        }
        Ok(())
    }
}

fn add_orders<M: SerializeMap>(
    map: &mut M,
    orders: impl Iterator<Item = boxicity::Result<Vec<usize>>>,
) -> Result<(), M::Error> {
    map.serialize_entry("orders", &orders.collect::<Result<Vec<_>, _>>().map_err(Error::custom)?)
}
