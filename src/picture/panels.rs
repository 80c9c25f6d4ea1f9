//! The boxes as a panel of intervals for each dimension.

use super::canvas::{Anchor, Canvas, FAINT, INK, Point, RULE};
use super::{MOST_DIMENSIONS, Picture, SIDE, Shown};
use crate::data::representation::Representation;

/// Each shown interval in shares of an axis. Only the order of ends matters, so they are spread evenly.
fn spread(boxes: &Representation, dimension: usize, shown: &[Shown]) -> Vec<(f64, f64)> {
    if boxes.question().shapes().has_one_length {
        return to_scale(boxes, dimension, shown);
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
pub fn to_scale(boxes: &Representation, dimension: usize, shown: &[Shown]) -> Vec<(f64, f64)> {
    let length = boxes.interval(0, 0).map_or(0.0, |side| side.high as f64 - side.low as f64);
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
pub fn intervals(canvas: &mut Canvas, (left, top): Point, picture: &Picture, shown: &[Shown]) -> f64 {
    const LABELS: f64 = 120.0;
    const GUTTER: f64 = 14.0;
    const HEADING: f64 = 34.0;
    let boxes = picture.boxes;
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
    let width = (SIDE - LABELS) / across as f64 - GUTTER;
    let band = HEADING + row * shown.len() as f64;
    for dimension in 0..panels {
        let x = left + LABELS + GUTTER + (dimension % across) as f64 * (width + GUTTER);
        let y = top + (dimension / across) as f64 * band + HEADING;
        canvas.text(
            (x + width / 2.0, y - 9.0),
            12.0,
            Anchor::Middle,
            FAINT,
            false,
            &picture.axis_name(dimension),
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
