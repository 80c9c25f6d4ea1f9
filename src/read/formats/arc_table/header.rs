//! Finding the header of a table of arcs.

use crate::read::build::common::*;
use crate::read::table::ends::{heads_ranges, is_an_end, position_columns};

/// Clock and calendar ranges are taken before `3-5`, which may be a count or a code.
pub fn range_columns(row: &Row) -> Vec<usize> {
    let all = (0..row.width()).filter(|&column| is_range(row.get(column)));
    let is_clear =
        |&column: &usize| row.get(column).contains(|mark: char| mark == ':' || mark.is_alphabetic());
    if all.clone().any(|column| is_clear(&column)) { all.filter(is_clear).collect() } else { all.collect() }
}

pub fn is_data(row: &Row) -> bool {
    !row.is_comment && (position_columns(row).len() >= 2 || !range_columns(row).is_empty())
}

/// Whether a row that cannot be read is meant as data all the same, going by a row that can.
fn resembles(row: &Row, data: &Row) -> bool {
    let ranges = range_columns(data);
    let is_mistyped = |field: &str| {
        2 * field.matches(char::is_numeric).count() >= field.chars().count().max(3)
            || field.starts_with(char::is_numeric) && field.contains([':', '.'])
            || NOTHING.has(field)
            || field.contains(['-', '–'])
                && !is_an_end(field)
                && ranges.iter().any(|&at| row.get(at) == field)
            || field.split(['-', '–', ' ']).any(|word| kind_of(word).is_some() && word.len() > 1)
    };
    let mut ends = position_columns(data).into_iter().chain(ranges.iter().copied());
    // No column is named by one of its own values.
    let shares_a_cell = row.fields().zip(data.fields()).any(|(own, other)| !own.is_empty() && own == other);
    !row.is_comment
        && row.slots() == data.slots()
        && (shares_a_cell || ends.any(|column| is_mistyped(row.get(column))))
}

/// The index of the header among the first rows. Anything above it is a title.
pub fn find(rows: &[Row], settings: &Settings) -> Option<usize> {
    // A flag that names a column settles that there is a header, whatever else that row holds.
    let headings: Vec<&String> = settings.end_flags().filter(|flag| !is_count(flag)).collect();
    let has_them = |row: &Row| {
        !headings.is_empty() && headings.iter().all(|heading| names::by_name(row, heading).is_some())
    };
    // A title may hold a date or a range, but it is narrower than the rows of the table.
    let width = rows.iter().rfind(|row| is_data(row)).map_or(0, Row::width);
    let first_data = rows.iter().position(|row| is_data(row) && row.width() >= width.min(3));
    let (above, below) = rows.split_at(first_data.unwrap_or(rows.len()));
    let is_mistyped = |row: &Row| below.iter().any(|data| is_data(data) && resembles(row, data));
    let unnamed = || match first_data {
        _ if above.iter().any(is_mistyped) => None,
        Some(_) => above.iter().rposition(|row| !row.is_comment),
        None => above.iter().position(|row| !row.is_comment),
    };
    (rows.iter().position(|row| !row.is_comment && has_them(row)))
        .or_else(|| above.iter().position(|row| !row.is_comment && heads_ranges(row)))
        .or_else(|| above.iter().rposition(|row| (has_them(row) || heads_ranges(row)) && row.get(0) != "#"))
        .or_else(|| unnamed().filter(|&at| position_columns(&rows[at]).is_empty()))
}
