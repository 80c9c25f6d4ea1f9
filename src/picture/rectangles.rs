//! A graph's boxes in two dimensions, each opened out so that it can be seen and hold its name.

use super::canvas::{Canvas, INK, RED};
use super::names::{Frame, Names, Tag};
use super::panels::to_scale;
use super::{MOST_MARKS, Picture, Shown, unnamed};

/// The first cell of a box along one axis, and the one after its last.
type Cells = [usize; 2];

/// One cell for each point at which a largest set of the intervals meets. So each has a cell, and two meet exactly
/// when they share one.
fn cells(picture: &Picture, dimension: usize, shown: &[Shown]) -> (Vec<Cells>, usize) {
    let ends = |(index, shown): (usize, &Shown)| {
        let (low, high) = picture.boxes.extent(shown.vertex, dimension);
        [(low, 0, index), (high, 1, index)]
    };
    let mut ends: Vec<_> = shown.iter().enumerate().flat_map(ends).collect();
    ends.sort_unstable();
    let mut cells = vec![[0; 2]; shown.len()];
    let mut count = 0;
    let mut last = 1;
    for (_, end, index) in ends {
        count += usize::from(end < std::mem::replace(&mut last, end));
        cells[index][end] = count - 1 + end;
    }
    (cells, count)
}

/// In shares of each axis. Boxes that are smaller than `wanted` grow for as long as they meet no more of the others.
fn opened(picture: &Picture, shown: &[Shown], wanted: [f64; 2]) -> Vec<[(f64, f64); 2]> {
    let [(across, width), (up, height)] = [0, 1].map(|dimension| cells(picture, dimension, shown));
    let (mut boxes, counts): (Vec<[Cells; 2]>, _) =
        (across.into_iter().zip(up).map(Into::into).collect(), [width, height]);
    let meet = |a: &[Cells; 2], b: &[Cells; 2]| {
        (0..2).all(|axis| a[axis][0] < b[axis][1] && b[axis][0] < a[axis][1])
    };
    let most = (wanted[0] * width as f64).max(wanted[1] * height as f64) as usize + 1;
    for (axis, end) in std::iter::repeat_n([(0, 1), (0, 0), (1, 1), (1, 0)], most).flatten() {
        for at in 0..boxes.len() {
            let old = boxes[at];
            let mut grown = boxes[at];
            grown[axis][end] =
                if end == 0 { old[axis][0].saturating_sub(1) } else { counts[axis].min(old[axis][1] + 1) };
            let is_small = ((old[axis][1] - old[axis][0]) as f64) < wanted[axis] * counts[axis] as f64;
            if is_small && boxes.iter().all(|other| meet(&old, other) || !meet(&grown, other)) {
                boxes[at] = grown;
            }
        }
    }
    // Each keeps its own distance from the cells' borders, so that sides seldom coincide.
    let share = |(at, cells): (usize, &[Cells; 2])| {
        let inset = 0.04 + 0.26 * (at as f64 * 0.618).fract();
        [0, 1].map(|axis| {
            (
                (cells[axis][0] as f64 + inset) / counts[axis] as f64,
                (cells[axis][1] as f64 - inset) / counts[axis] as f64,
            )
        })
    };
    boxes.iter().enumerate().map(share).collect()
}

pub(super) fn draw(
    canvas: &mut Canvas,
    picture: &Picture,
    room: Frame,
    shown: &[Shown],
    cuts: &mut Vec<String>,
) {
    let inner = picture.axes(canvas, room);
    let is_cubes = picture.boxes.question().shapes().has_one_length;
    let (mut width, height) = inner.size();
    let shares = if is_cubes {
        width = height;
        to_scale(picture.boxes, 0, shown)
            .into_iter()
            .zip(to_scale(picture.boxes, 1, shown))
            .map(Into::into)
            .collect()
    } else {
        opened(picture, shown, [80.0 / width, 26.0 / height])
    };
    let frame = |[(x0, x1), (y0, y1)]: [(f64, f64); 2]| {
        Frame::at(
            (inner.near.0 + x0 * width, inner.near.1 + (1.0 - y1) * height),
            ((x1 - x0) * width, (y1 - y0) * height),
        )
    };
    let mut frames: Vec<(Frame, &Shown)> = shares.into_iter().map(frame).zip(shown).collect();
    frames.sort_by(|a, b| b.0.area().total_cmp(&a.0.area()));
    let (line, opacity) = if shown.len() > 100 { (1.0, 0.06) } else { (2.0, 0.12) };
    for (frame, shown) in &frames {
        if shown.is_evidence {
            canvas.rectangle(
                frame.near,
                frame.size(),
                &format!(r#"fill="none" stroke="{INK}" stroke-width="{}""#, 2.0 * line),
                &shown.label,
            );
        }
        let style = format!(
            r#"fill="{0}" fill-opacity="{opacity}" stroke="{0}" stroke-width="{line}""#,
            shown.colour
        );
        canvas.rectangle(frame.near, frame.size(), &style, &shown.label);
    }
    let pairs =
        frames.iter().enumerate().flat_map(|(at, one)| frames[..at].iter().map(move |other| (one, other)));
    let mut wrong = pairs.filter(|(one, other)| picture.is_false([one.1.vertex, other.1.vertex]));
    for (one, other) in wrong.by_ref().take(MOST_MARKS) {
        let title = format!("false pair: {} and {}", one.1.caption(30), other.1.caption(30));
        canvas.circle(one.0.common(other.0).centre(), 1.4 + line, &format!(r#"fill="{RED}""#), &title);
    }
    cuts.extend(wrong.next().map(|_| format!("{MOST_MARKS} false pairs are marked")));
    // Small boxes choose first.
    let mut names = Names::new(inner, 13.0);
    for (frame, shown) in frames.iter().rev() {
        names.within(
            canvas,
            &Tag { lines: &[shown.caption(18)], colour: &shown.colour, is_bold: false },
            *frame,
        );
    }
    cuts.extend(unnamed(names.finish(canvas)));
}
