//! A graph that has no arcs: its vertices round a circle, with its edges as chords.

use super::canvas::{Anchor, Canvas, INK, Point, RED};
use super::circle::point;
use super::{Picture, Shown};

const RADIUS: f64 = 175.0;
const EDGE: &str = "#9aa4af";

pub fn draw(canvas: &mut Canvas, centre: Point, picture: &Picture, shown: &[Shown]) {
    let share = |index: usize| (index as f64 + 0.5) / shown.len() as f64;
    let place = |index: usize| point(centre, RADIUS, share(index));
    for (high, low) in (0..shown.len()).flat_map(|high| (0..high).map(move |low| (high, low))) {
        if picture.is_false([shown[high].vertex, shown[low].vertex]) {
            canvas.line(place(high), place(low), RED);
        } else if picture.boxes.separating_dimension(shown[high].vertex, shown[low].vertex) == Ok(None) {
            canvas.line(
                place(high),
                place(low),
                if shown[high].is_evidence && shown[low].is_evidence { INK } else { EDGE },
            );
        }
    }
    for (index, shown) in shown.iter().enumerate() {
        let (x, y) = place(index);
        let rim = if shown.is_evidence { INK } else { "none" };
        let style = format!(r#"rx="7" fill="{}" stroke="{rim}" stroke-width="2""#, shown.colour);
        canvas.rectangle((x - 7.0, y - 7.0), (14.0, 14.0), &style, &shown.label);
        // Labels run outward, and those on the left are turned to stay upright.
        let (turn, anchor) = if share(index) <= 0.5 { (-90.0, Anchor::Start) } else { (90.0, Anchor::End) };
        let (x, y) = point(centre, RADIUS + 12.0, share(index));
        canvas.add(format_args!(
            r#"<g transform="translate({x:.1} {y:.1}) rotate({:.1})">"#,
            360.0 * share(index) + turn
        ));
        canvas.text((0.0, 4.0), 12.0, anchor, &shown.colour, false, &shown.caption(12));
        canvas.add(format_args!("</g>"));
    }
}
