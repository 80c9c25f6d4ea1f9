//! What the labels and the shape of a matrix say about it.

use super::ends::{EATEN, EATING};
use super::words::{is_listed, spells, words};

const TOTALS: [&str; 6] = ["total", "totals", "grand total", "sum", "row total", "column total"];

/// Whether this names a sum of other rows. The readers ask it of every cell, so it must be quick.
pub fn is_total(name: &str) -> bool {
    let name = name.trim_end_matches(':');
    TOTALS.iter().any(|total| name.eq_ignore_ascii_case(total))
}

/// Whether a row or a column with this label is about the others, and is no vertex. "All" is the label of pandas.
pub fn is_margin(label: &str) -> bool {
    let mut words = words(label);
    let counts = words.next().is_some_and(|word| is_listed("num number", word));
    is_total(label) || label == "All" || (counts && words.next() == Some("of"))
}

/// Whether the names of a web's two axes say that its consumers are in its rows. Either may be empty.
/// The same goes for the first and the second column of a list.
pub fn rows_eat(row_axis: &str, column_axis: &str) -> bool {
    let names = |axis: &str, side: &[&str]| {
        words(axis).any(|word| side.iter().any(|name| spells(word, &[name]) || spells(word, &[name, "s"])))
    };
    let eats = |axis| names(axis, &EATING) || names(axis, &["pred", "eater"]);
    let is_eaten = |axis| names(axis, &EATEN) || spells(axis, &["food"]) || names(axis, &["diet", "eats"]);
    (eats(row_axis) || is_eaten(column_axis)) && !names(row_axis, &EATEN) && !eats(column_axis)
}

/// Whether a matrix with no names for its rows could be a list of pairs instead, with ids from 1 and perhaps a weight.
/// `cells` has its first two columns, one after the other.
pub fn could_be_pairs(cells: &[f64], column_count: usize) -> bool {
    let is_narrow = (2..=3).contains(&column_count) && cells.len() / 2 > column_count;
    let are_ids = cells.iter().all(|&cell| cell >= 1.0 && cell.fract() == 0.0);
    is_narrow && are_ids && cells.iter().any(|&cell| cell > 1.0)
}
