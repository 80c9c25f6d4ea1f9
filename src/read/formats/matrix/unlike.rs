//! A row or column with another range of values than the rest is about the others, and is no vertex.

use super::grid::Grid;
use crate::read::value::words::{is_listed, words};

/// Words that head such a line.
const MEASURES: &str =
    "biomass abundance degree frequency mass level sampled occurrences weight lat lon latitude longitude age";
/// These do so only over numbers that are never zero.
const COUNTS: &str = "n count size samples sample stomachs effort year id no";

pub fn names_a_measure(label: &str) -> bool {
    words(label).iter().any(|word| is_listed(MEASURES, word))
}

/// Of one row or one column.
#[derive(Clone, Copy, Default)]
struct Tally {
    filled: usize,
    weighted: usize,
    fractional: usize,
    sum: f64,
}

/// The first such column or, with `by_rows`, row.
pub fn find(grid: &Grid, by_rows: bool) -> Option<usize> {
    let (labels, [count, length]) = if by_rows {
        (&grid.row_labels, [grid.height, grid.width])
    } else {
        (&grid.column_labels, [grid.width, grid.height])
    };
    let cells = || {
        grid.entries.iter().zip(&grid.values).map(|(&(row, column), &value)| {
            if by_rows {
                (row as usize, column as usize, value)
            } else {
                (column as usize, row as usize, value)
            }
        })
    };
    let (mut lines, mut across) = (vec![Tally::default(); count], vec![Tally::default(); length]);
    for (line, place, value) in cells() {
        for tally in [&mut lines[line], &mut across[place]] {
            *tally = Tally {
                filled: tally.filled + 1,
                weighted: tally.weighted + usize::from(value != 1.0),
                fractional: tally.fractional + usize::from(value.fract() != 0.0),
                sum: tally.sum + value,
            };
        }
    }
    let total = |part: fn(&Tally) -> usize| lines.iter().map(part).sum::<usize>();
    let (weighted, fractional) = (total(|line| line.weighted), total(|line| line.fractional));
    // For each line, its cells that are the sum of the others across from them.
    let mut sums = vec![0; count];
    cells().for_each(|(line, place, value)| {
        sums[line] += usize::from(
            (2.0 * value - across[place].sum).abs() < 1e-3 * value && value > 1.0 && across[place].filled > 1,
        )
    });
    let is_unlike = |&at: &usize| {
        let (line, label) = (lines[at], labels.as_ref().map_or("", |labels| &labels[at]));
        let (is_full, is_outer) = (line.filled == length, at < 2 || at + 1 == count);
        let is_named = names_a_measure(label)
            || words(label).iter().any(|word| is_listed(COUNTS, word)) && words(label).len() <= 2;
        (is_full && is_named && line.weighted > 0)
            || (length > 2
                && count > 2
                && 2 * line.weighted > length
                && line.weighted == weighted
                && (is_full || is_outer)
                && line.sum > 3.0 * line.filled as f64)
            || (length > 2 && count > 2 && 2 * line.fractional > length && line.fractional == fractional)
            || (length > 3 && count > 3 && is_outer && sums[at] == length)
    };
    (0..count).find(is_unlike)
}
