//! A partial order: each of its linear orders as a column of names.

use super::canvas::{Anchor, Canvas, FAINT};
use super::{Drawn, MARGIN, MOST_DIMENSIONS, MOST_VERTICES, Picture, TOP};

const COLUMN: f64 = 200.0;
const ROW: f64 = 17.0;

pub(super) fn draw(canvas: &mut Canvas, picture: &Picture) -> Drawn {
    let (points, mut shown) = (picture.boxes, picture.choose(MOST_VERTICES));
    let columns = points.dimension().min(MOST_DIMENSIONS);
    for column in 0..columns {
        let x = MARGIN + column as f64 * COLUMN;
        canvas.text(
            (x, TOP + 10.0),
            14.0,
            Anchor::Start,
            FAINT,
            true,
            &format!("order {}", column + picture.first_dimension),
        );
        shown.sort_by_key(|shown| std::cmp::Reverse(points.side(shown.vertex, column)));
        for (row, shown) in (2..).zip(&shown) {
            canvas.text(
                (x, TOP + f64::from(row) * ROW),
                14.0,
                Anchor::Start,
                &shown.colour,
                false,
                &shown.caption(18),
            );
        }
    }
    let is_cut = shown.len() < points.vertex_count() || columns < points.dimension();
    Drawn {
        size: (2.0 * MARGIN + MOST_DIMENSIONS as f64 * COLUMN, TOP + (shown.len() + 2) as f64 * ROW),
        key: "One element is below another exactly when it is lower in every column. ★ marks the evidence."
            .into(),
        cuts: is_cut
            .then(|| format!("showing {} elements and {columns} orders", shown.len()))
            .into_iter()
            .collect(),
    }
}
