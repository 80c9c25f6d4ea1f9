//! The cells of a matrix.

use super::Row;
use crate::read::value::common::*;

/// A cell's value: a number, or a word or a mark for yes or no.
pub fn entry(text: &str) -> Option<f64> {
    match text {
        "0" => Some(0.0),
        "1" | "x" | "X" | "+" | "*" | "✓" | "✔" | "●" | "•" | "×" => Some(1.0),
        // One letter is likelier to be a label.
        _ if text.len() == 1 => cell(text),
        _ => boxicity::table::weight(text),
    }
}

pub fn is_blank(text: &str) -> bool {
    ["", "-", "NA", "NaN", "nan", "N/A", "#N/A", "–", "—"].contains(&text)
}

pub fn is_text(text: &str) -> bool {
    entry(text).is_none() && !is_blank(text)
}

pub fn is_binary(text: &str) -> bool {
    matches!(entry(text), Some(0.0 | 1.0))
}

/// A row such as `0110` has a cell for each digit.
pub fn unpacked(mut row: Row) -> Row {
    if row.slots() == 1 && row.get(0).bytes().all(|digit| b"01".contains(&digit)) {
        let digits = row.get(0).to_owned();
        row.clear();
        digits.split_inclusive(['0', '1']).for_each(|digit| row.push(digit));
    }
    row
}

/// Whether the row is too short for a matrix of this width, and has none of its cells.
pub fn is_title(row: &Row, width: usize) -> bool {
    row.width() + 1 < width.max(3) && !row.fields().any(is_binary)
}
