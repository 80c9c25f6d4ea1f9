//! The arcs, on rings round a dial, with their labels down either side.

use super::canvas::{Anchor, Canvas, FAINT, INK, Point, RULE};
use super::{SIDE, Shown};
use crate::data::model::ArcModel;
use std::f64::consts::TAU;

const DIAL_RADIUS: f64 = 78.0;
const OUTER_RADIUS: f64 = 168.0;
const LABEL_SIZE: f64 = 12.0;
const LABEL_STEP: f64 = 14.0;

/// An arc in shares of the circle, on a ring of its own or with arcs that it clears.
struct Placed<'a> {
    shown: &'a Shown,
    start: f64,
    length: f64,
    ring: usize,
}

/// Clockwise from the top.
pub fn point((x, y): Point, radius: f64, share: f64) -> Point {
    (x + radius * (share * TAU).sin(), y - radius * (share * TAU).cos())
}

/// In two halves, since one SVG arc cannot be a whole circle.
fn arc_path(centre: Point, radius: f64, start: f64, length: f64) -> String {
    let [a, b, c] = [0.0, 0.5, 1.0].map(|part| point(centre, radius, start + part * length));
    let turn = format!("A{radius:.1} {radius:.1} 0 0 1");
    format!("M{:.1} {:.1}{turn} {:.1} {:.1}{turn} {:.1} {:.1}", a.0, a.1, b.0, b.1, c.0, c.1)
}

fn place<'a>(model: &ArcModel, shown: &'a [Shown]) -> Vec<Placed<'a>> {
    const CLEARANCE: f64 = 0.012;
    let share = |position: f64| position / model.circumference();
    let unplaced = |shown: &'a Shown| {
        let (start, end) = model.arcs()[shown.vertex];
        let length =
            if share(end - start) >= 1.0 { 1.0 } else { share(end - start).rem_euclid(1.0).max(0.004) };
        Placed { shown, start: share(start), length, ring: 0 }
    };
    let mut arcs: Vec<Placed> = shown.iter().map(unplaced).collect();
    arcs.sort_by(|a, b| b.length.total_cmp(&a.length));
    let reaches = |a: &Placed, b: &Placed| (b.start - a.start).rem_euclid(1.0) < a.length + CLEARANCE;
    for index in 0..arcs.len() {
        let is_taken = |ring| {
            arcs[..index].iter().any(|other| {
                other.ring == ring && (reaches(other, &arcs[index]) || reaches(&arcs[index], other))
            })
        };
        arcs[index].ring = (0..index).find(|&ring| !is_taken(ring)).unwrap_or(index);
    }
    arcs
}

pub fn draw(canvas: &mut Canvas, centre: Point, model: &ArcModel, marks: &[(f64, String)], shown: &[Shown]) {
    canvas.stroke(&arc_path(centre, DIAL_RADIUS, 0.0, 1.0), FAINT, 1.0, "");
    for (share, text) in marks.iter().map(|(share, text)| (*share, text)) {
        canvas.line(point(centre, DIAL_RADIUS - 4.0, share), point(centre, OUTER_RADIUS, share), RULE);
        let (x, y) = point(centre, DIAL_RADIUS - 21.0, share);
        canvas.text((x, y + 3.5), 9.5, Anchor::Middle, FAINT, false, text);
    }
    let arcs = place(model, shown);
    let rings = arcs.iter().map(|arc| arc.ring + 1).max().unwrap_or(1);
    let step = (OUTER_RADIUS - DIAL_RADIUS - 4.0) / rings as f64;
    let radius = |arc: &Placed| DIAL_RADIUS + 4.0 + (arc.ring as f64 + 0.5) * step;
    let width = (0.62 * step).min(14.0);
    for arc in &arcs {
        if arc.shown.is_evidence {
            let rim = (0.17 * step).min(1.6);
            let pad = rim / radius(arc) / TAU;
            let outline = arc_path(centre, radius(arc), arc.start - pad, (arc.length + 2.0 * pad).min(1.0));
            canvas.stroke(&outline, INK, width + 2.0 * rim, "");
        }
        canvas.stroke(
            &arc_path(centre, radius(arc), arc.start, arc.length),
            &arc.shown.colour,
            width,
            &arc.shown.label,
        );
    }

    let middle = |arc: &Placed| (arc.start + arc.length / 2.0).rem_euclid(1.0);
    for (side, anchor) in [(1.0, Anchor::Start), (-1.0, Anchor::End)] {
        let mut column: Vec<&Placed> =
            arcs.iter().filter(|arc| (middle(arc) < 0.5) == (side > 0.0)).collect();
        let wanted = |arc: &Placed| point(centre, OUTER_RADIUS + 16.0, middle(arc)).1;
        column.sort_by(|a, b| wanted(a).total_cmp(&wanted(b)));
        // Each label sits beside its arc, pushed down by those above and up by the room needed below.
        let mut last = f64::MIN;
        for (index, arc) in column.iter().enumerate() {
            let lowest = centre.1 + SIDE / 2.0 - (column.len() - index - 1) as f64 * LABEL_STEP;
            last = wanted(arc).max(last + LABEL_STEP).min(lowest);
            let x = centre.0 + side * (OUTER_RADIUS + 10.0);
            let from = point(centre, radius(arc), middle(arc));
            let elbow = point(centre, OUTER_RADIUS + 4.0, middle(arc));
            let leader =
                format!("M{:.1} {:.1}L{:.1} {:.1}L{x:.1} {last:.1}", from.0, from.1, elbow.0, elbow.1);
            canvas.stroke(&leader, &arc.shown.colour, 0.6, "");
            canvas.text(
                (x + side * 3.0, last + 4.0),
                LABEL_SIZE,
                anchor,
                &arc.shown.colour,
                false,
                &arc.shown.caption(14),
            );
        }
    }
}
