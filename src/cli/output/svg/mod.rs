//! The picture: arcs on their circle, or else the graph, beside the boxes, in matching colours.

mod canvas;
mod circle;
mod dial;
mod network;
mod panels;
mod web;

use super::summary::{counted, verdict};
use crate::answer::Solved;
use crate::read::{Content, Dial, Input};
use boxicity::{ArcModel, Representation};
use canvas::{Anchor, Canvas, INK};
use std::collections::BTreeSet;

const MOST_VERTICES: usize = 40;
const MOST_DIMENSIONS: usize = 6;
const MARGIN: f64 = 24.0;
const TOP: f64 = 96.0;
/// The side of the square that holds the circle, and the width of the boxes' area.
const SIDE: f64 = 560.0;

/// A vertex that the picture shows.
struct Shown {
    vertex: usize,
    label: String,
    colour: String,
    is_evidence: bool,
}

/// All vertices if they fit. Otherwise the evidence, in up to three quarters of the places, and an even sample.
fn choose(input: &Input, boxes: &Representation) -> Vec<Shown> {
    let (count, evidence) = (boxes.vertex_count(), boxes.evidence().vertices());
    let mut chosen: BTreeSet<usize> = evidence.iter().copied().take(MOST_VERTICES * 3 / 4).collect();
    let spare = if count <= MOST_VERTICES { count } else { MOST_VERTICES - chosen.len() };
    chosen.extend((0..spare).map(|index| index * count / spare));
    let shown = |(index, vertex)| Shown {
        vertex,
        label: input.labels.get(vertex).into(),
        colour: canvas::colour(index),
        is_evidence: evidence.contains(&vertex),
    };
    chosen.into_iter().enumerate().map(shown).collect()
}

pub fn draw(input: &Input, model: Option<&ArcModel>, solved: &Solved) -> String {
    let boxes = solved.boxes.as_ref().expect("--svg conflicts with --count");
    if let Content::Web(links) = &input.content {
        return web::draw(links, &input.labels, boxes, &verdict(solved));
    }
    let (shown, mut canvas) = (choose(input, boxes), Canvas::default());
    let (count, dimension) = (boxes.vertex_count(), boxes.dimension());
    let subject = match &input.content {
        Content::Arcs(_) => counted(count as u64, "arc", "arcs"),
        _ => counted(count as u64, "vertex", "vertices"),
    };
    let title = format!("{subject}. {}", verdict(solved));
    canvas.text((MARGIN, 36.0), 20.0, Anchor::Start, INK, true, &title);
    let marked = if boxes.lower_bound() > 0 { "★ and outlined: " } else { "" };
    canvas.text(
        (MARGIN, 59.0),
        14.0,
        Anchor::Start,
        INK,
        false,
        &format!("{marked}{}.", boxes.explain::<&str>(None)),
    );
    if shown.len() < count || dimension > MOST_DIMENSIONS {
        let drawn = dimension.min(MOST_DIMENSIONS);
        let warning =
            format!("Cut down: showing {} of {subject} and {drawn} of {dimension} dimensions.", shown.len());
        canvas.text((MARGIN, 79.0), 14.0, Anchor::Start, "#b3261e", true, &warning);
    }

    let centre = (MARGIN + SIDE / 2.0, TOP + SIDE / 2.0);
    match (&input.content, model) {
        (Content::Arcs(arcs), _) => circle::draw(&mut canvas, centre, &arcs.model, arcs.dial, &shown),
        (_, Some(model)) => {
            circle::draw(&mut canvas, centre, model, Dial::Plain(model.circumference()), &shown)
        }
        (_, None) => network::draw(&mut canvas, centre, boxes, &shown),
    }
    let corner = (2.0 * MARGIN + SIDE, TOP);
    let height = match dimension {
        2 => panels::rectangles(&mut canvas, corner, boxes, &shown),
        _ => panels::intervals(&mut canvas, corner, boxes, &shown),
    };
    canvas.finish(3.0 * MARGIN + 2.0 * SIDE, TOP + height.max(SIDE) + MARGIN, &title)
}

impl Shown {
    /// The label in at most `limit` characters, with a star if it is evidence.
    fn caption(&self, limit: usize) -> String {
        format!("{}{}", if self.is_evidence { "★ " } else { "" }, crate::read::printable(&self.label, limit))
    }
}
