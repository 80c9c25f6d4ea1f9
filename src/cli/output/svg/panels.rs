//! The boxes: rectangles in two dimensions, and otherwise a panel of intervals for each.

use super::canvas::{Anchor, Canvas, FAINT, INK, Point, RULE, text_width};
use super::{MOST_DIMENSIONS, SIDE, Shown};
use boxicity::Representation;

/// Each shown interval in shares of an axis. Only the order of ends matters, so they are spread evenly.
fn spread(boxes: &Representation, dimension: usize, shown: &[Shown]) -> Vec<(f64, f64)> {
    if let Some(length) = crate::output::cube_side(boxes) {
        return to_scale(boxes, dimension, shown, length as f64);
    }
    // Lows sort before highs, so that intervals which share an end still overlap.
    let ends = |(index, shown): (usize, &Shown)| {
        let side = boxes.interval(shown.vertex, dimension).expect("both are the result's");
        [(side.low, false, index), (side.high, true, index)]
    };
    let mut ends: Vec<_> = shown.iter().enumerate().flat_map(ends).collect();
    ends.sort_unstable();
    let mut sides = vec![(0.0, 0.0); shown.len()];
    for (rank, &(_, is_high, index)) in ends.iter().enumerate() {
        *(if is_high { &mut sides[index].1 } else { &mut sides[index].0 }) =
            rank as f64 / (ends.len() - 1) as f64;
    }
    sides
}

/// Cubes keep their shape. Each is drawn half a unit longer, so that two which share an end overlap.
fn to_scale(boxes: &Representation, dimension: usize, shown: &[Shown], length: f64) -> Vec<(f64, f64)> {
    let lows = |axis| {
        shown.iter().map(move |shown| boxes.interval(shown.vertex, axis).map_or(0.0, |side| side.low as f64))
    };
    let least = |axis| lows(axis).fold(f64::MAX, f64::min);
    let spread = |axis| lows(axis).fold(f64::MIN, f64::max) - least(axis);
    let extent = (0..boxes.dimension().min(MOST_DIMENSIONS)).map(spread).fold(0.0, f64::max) + length + 0.5;
    lows(dimension)
        .map(|low| low - least(dimension))
        .map(|low| (low / extent, (low + length + 0.5) / extent))
        .collect()
}

/// Returns the height used.
pub fn rectangles(canvas: &mut Canvas, (left, top): Point, boxes: &Representation, shown: &[Shown]) -> f64 {
    const SIZE: f64 = 12.0;
    let (left, side) = (left + 26.0, SIDE - 36.0);
    canvas.stroke(
        &format!("M{0:.1} {top:.1}V{1:.1}H{2:.1}", left - 8.0, top + side + 8.0, left + side),
        FAINT,
        1.0,
        "",
    );
    canvas.text((left + side / 2.0, top + side + 26.0), SIZE, Anchor::Middle, FAINT, false, "dimension 0");
    canvas.add(format_args!(
        r#"<g transform="translate({:.1} {:.1}) rotate(-90)">"#,
        left - 15.0,
        top + side / 2.0
    ));
    canvas.text((0.0, 0.0), SIZE, Anchor::Middle, FAINT, false, "dimension 1");
    canvas.add(format_args!("</g>"));

    let frame = |((x0, x1), (y0, y1)): ((f64, f64), (f64, f64))| {
        ((left + x0 * side, top + (1.0 - y1) * side), ((x1 - x0) * side, (y1 - y0) * side))
    };
    let mut frames: Vec<_> =
        spread(boxes, 0, shown).into_iter().zip(spread(boxes, 1, shown)).map(frame).zip(shown).collect();
    frames.sort_by(|((_, a), _), ((_, b), _)| (b.0 * b.1).total_cmp(&(a.0 * a.1)));
    for ((corner, size), shown) in &frames {
        if shown.is_evidence {
            canvas.rectangle(
                *corner,
                *size,
                &format!(r#"fill="none" stroke="{INK}" stroke-width="4""#),
                &shown.label,
            );
        }
        let style = format!(r#"fill="{0}" fill-opacity="0.13" stroke="{0}" stroke-width="2""#, shown.colour);
        canvas.rectangle(*corner, *size, &style, &shown.label);
    }
    // A label takes the first free line within its box. Small boxes choose first.
    let mut taken: Vec<(Point, f64)> = Vec::new();
    canvas.add(format_args!(
        r#"<g stroke="white" stroke-width="3" stroke-opacity="0.8" paint-order="stroke">"#
    ));
    for (((x, y), (_, height)), shown) in frames.iter().rev() {
        let caption = shown.caption(16);
        let width = text_width(&caption, SIZE);
        let x = (x + 5.0).min(left + side + 20.0 - width);
        let is_free = |y: &f64| {
            taken
                .iter()
                .all(|&(at, other)| (at.1 - y).abs() >= SIZE || x >= at.0 + other || at.0 >= x + width)
        };
        let lines = (0..).map(|line| y + 16.0 + f64::from(line) * (SIZE + 1.0));
        let y = lines.take_while(|line| *line < y + height + 2.0 * SIZE).find(is_free).unwrap_or(y + 16.0);
        taken.push(((x, y), width));
        canvas.text((x, y), SIZE, Anchor::Start, &shown.colour, false, &caption);
    }
    canvas.add(format_args!("</g>"));
    SIDE
}

/// Returns the height used.
pub fn intervals(canvas: &mut Canvas, (left, top): Point, boxes: &Representation, shown: &[Shown]) -> f64 {
    const LABELS: f64 = 120.0;
    const GUTTER: f64 = 14.0;
    const HEADING: f64 = 34.0;
    let panels = boxes.dimension().min(MOST_DIMENSIONS);
    if panels == 0 {
        canvas.text(
            (left + SIDE / 2.0, top + SIDE / 2.0),
            14.0,
            Anchor::Middle,
            FAINT,
            false,
            "No dimensions: every box is the same point.",
        );
        return SIDE;
    }
    let across = if panels == 4 { 2 } else { panels.min(3) };
    let bands = panels.div_ceil(across);
    let row = ((SIDE / bands as f64 - HEADING) / shown.len() as f64).clamp(13.0, 30.0);
    let (width, band) = ((SIDE - LABELS) / across as f64 - GUTTER, HEADING + row * shown.len() as f64);
    for dimension in 0..panels {
        let x = left + LABELS + GUTTER + (dimension % across) as f64 * (width + GUTTER);
        let y = top + (dimension / across) as f64 * band + HEADING;
        canvas.text(
            (x + width / 2.0, y - 9.0),
            12.0,
            Anchor::Middle,
            FAINT,
            false,
            &format!("dimension {dimension}"),
        );
        canvas.rectangle(
            (x - 3.0, y - 2.0),
            (width + 6.0, band - HEADING + 4.0),
            &format!(r#"fill="none" stroke="{RULE}""#),
            "",
        );
        for (index, (shown, (low, high))) in shown.iter().zip(spread(boxes, dimension, shown)).enumerate() {
            let middle = y + (index as f64 + 0.5) * row;
            if dimension % across == 0 {
                canvas.text(
                    (left + LABELS + 4.0, middle + 4.0),
                    11.5,
                    Anchor::End,
                    &shown.colour,
                    false,
                    &shown.caption(15),
                );
            }
            let style = format!(
                r#"fill="{}" stroke="{}""#,
                shown.colour,
                if shown.is_evidence { INK } else { "none" }
            );
            canvas.rectangle(
                (x + low * width, middle - 0.3 * row),
                ((high - low) * width, 0.6 * row),
                &style,
                &shown.label,
            );
        }
    }
    bands as f64 * band
}
