//! A fit of a web with many false pairs: its matrix, sorted by the dimensions.

use super::canvas::{Anchor, Canvas, FAINT, INK, Point, text_width};
use super::web::Species;
use super::{MARGIN, SLIDE, TOP, scale};

const FALSE_PAIR: &str = "#f2a6a0";
const REST: &str = "#f3f5f7";
const LARGEST_CELL: f64 = 22.0;
/// Names and values are left out where rows or columns are narrower than this.
const LEAST_NAMED: f64 = 7.0;
/// Room under the matrix for the values of one trait.
const VALUES: f64 = 64.0;

pub const KEY: &str = "Black cells are links. Pink cells are false pairs, which the fit predicts but are not eaten. Pale cells are neither.";

/// Returns the picture's size.
pub(super) fn draw(canvas: &mut Canvas, species: &mut Species, cuts: &mut Vec<String>) -> Point {
    let picture = species.picture;
    let sides = |&vertex: &usize| -> Vec<_> {
        (0..picture.boxes.dimension()).map(|at| picture.boxes.extent(vertex, at)).collect()
    };
    species.resources.sort_by_cached_key(sides);
    species.consumers.sort_by_cached_key(sides);
    let rows = &species.consumers;
    let columns = &species.resources;
    let left = MARGIN + species.widest(rows) + 10.0;
    let top = TOP + species.widest(columns) + 10.0;
    let traits = picture.trait_count().min(2);
    let bottom = VALUES * traits as f64 + MARGIN + 16.0;
    let width = ((SLIDE.0 - left - MARGIN) / columns.len() as f64).clamp(1.0, LARGEST_CELL);
    let height = ((SLIDE.1 - top - bottom) / rows.len() as f64).clamp(1.0, LARGEST_CELL);
    let x = |column: usize| left + width * column as f64;
    let y = |row: usize| top + height * row as f64;
    let right = x(columns.len());
    let foot = y(rows.len());

    canvas.rectangle((left, top), (right - left, foot - top), &format!(r#"fill="{REST}""#), "");
    for (row, &consumer) in rows.iter().enumerate() {
        let shade = |&resource: &usize| match picture.boxes.separating_dimension(consumer, resource) {
            Ok(None) if picture.is_false([consumer, resource]) => FALSE_PAIR,
            Ok(None) => INK,
            _ => REST,
        };
        let (shades, mut column): (Vec<_>, _) = (columns.iter().map(shade).collect(), 0);
        for run in shades.chunk_by(PartialEq::eq) {
            if run[0] != REST {
                canvas.rectangle(
                    (x(column), y(row)),
                    (width * run.len() as f64, height - 0.5),
                    &format!(r#"fill="{}""#, run[0]),
                    "",
                );
            }
            column += run.len();
        }
        if height >= LEAST_NAMED {
            let size = height.min(12.0);
            let colour = species.colour(consumer, INK);
            canvas.text(
                (left - 5.0, y(row) + height / 2.0 + size / 3.0),
                size,
                Anchor::End,
                &colour,
                false,
                &species.name(consumer),
            );
        }
    }
    let size = width.min(12.0);
    let step = (LEAST_NAMED * 2.0 / width).ceil() as usize;
    for (column, &resource) in columns.iter().enumerate() {
        let middle = x(column) + width / 2.0 + size / 3.0;
        if width >= LEAST_NAMED {
            canvas.upright(
                (middle, top - 5.0),
                size,
                Anchor::Start,
                &species.colour(resource, INK),
                &species.name(resource),
            );
        }
        if column % step == 0 {
            for dimension in 0..traits {
                let value = scale::shown(species.value(resource, dimension));
                canvas.upright(
                    (middle, foot + 5.0 + VALUES * dimension as f64),
                    10.0,
                    Anchor::End,
                    FAINT,
                    &value,
                );
            }
        }
    }
    for dimension in 0..traits {
        canvas.text(
            (left - 5.0, foot + 24.0 + VALUES * dimension as f64),
            12.0,
            Anchor::End,
            FAINT,
            true,
            &picture.axis_name(dimension),
        );
    }
    let order = format!("Rows are consumers and columns resources, both sorted by {}.", picture.axis_name(0));
    canvas.text((MARGIN, foot + bottom - MARGIN + 4.0), 13.0, Anchor::Start, FAINT, false, &order);
    cuts.extend((height < LEAST_NAMED).then(|| "the consumers' names have no room".into()));
    cuts.extend((width < LEAST_NAMED).then(|| "the resources' names have no room".into()));
    ((right + MARGIN).max(text_width(KEY, 14.0)), foot + bottom)
}
