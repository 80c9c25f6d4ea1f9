//! Finding the header of a table of arcs, and the names that it gives to starts and ends.

use crate::read::build::common::*;
use crate::read::table::arc_headings::{heads_a_box, named_duration, named_ends, position_columns};
use crate::read::table::names::by_name;
use crate::read::value::month_starts;

/// Dates about the record, not about its arc.
pub const BOOKKEEPING: [&str; 12] = [
    "updated", "created", "modified", "edited", "exported", "printed", "hired", "hire", "birth", "born",
    "dob", "joined",
];
/// What people write where a row has no range.
const PLACEHOLDERS: &str = "na n/a #n/a nan null none unknown missing tba tbc tbd closed off sick ill leave holiday vacation \
    absent away cancelled canceled varies variable flexible pending never always - -- – — ? ?? ???";

/// Clock and calendar ranges are taken before `3-5`, which may be a count or a code.
pub fn range_columns(row: &Row) -> Vec<usize> {
    let all: Vec<usize> = (0..row.width()).filter(|&column| is_range(row.get(column))).collect();
    let clear: Vec<usize> = all
        .iter()
        .copied()
        .filter(|&column| row.get(column).contains(|c: char| c == ':' || c.is_alphabetic()))
        .collect();
    if clear.is_empty() { all } else { clear }
}

pub fn is_data(row: &Row) -> bool {
    !row.is_comment && (position_columns(row).len() >= 2 || !range_columns(row).is_empty())
}

fn is_nearly_a_month(word: &str) -> bool {
    let word = word.to_lowercase();
    let is_near = |name: &str| strsim::osa_distance(&name.to_lowercase(), &word) <= 1 + name.len() / 6;
    word.len() < 12 && month_starts().any(|(name, _)| is_near(name) || is_near(&name[..3]))
}

/// Whether a row that cannot be read is meant as data all the same, going by a row that can.
fn resembles(row: &Row, data: &Row) -> bool {
    let columns = [position_columns(data), range_columns(data)].concat();
    let is_mistyped = |field: &str| {
        let digits = field.chars().filter(char::is_ascii_digit).count();
        2 * digits >= field.chars().count().max(3)
            || (field.starts_with(|first: char| first.is_ascii_digit()) && field.contains([':', '.', '-']))
            || is_listed(
                PLACEHOLDERS,
                field.strip_prefix("on ").or(field.strip_prefix("day ")).unwrap_or(field),
            )
            || (field.starts_with('#') && field.ends_with(['!', '?']))
            || field.split(['-', '–', ' ']).filter(|word| is_nearly_a_month(word)).count() > 1
            || field.split(['-', '–', ' ']).any(|word| kind_of(word).is_some() && word.len() > 1)
    };
    row.slots() == data.slots() && columns.iter().any(|&column| is_mistyped(row.get(column)))
}

/// The index of the header among the first rows. Anything above it is a title.
pub fn find(rows: &[Row], settings: &Settings) -> Option<usize> {
    let flags = [&settings.start, &settings.end, &settings.duration, &settings.range];
    let names: Vec<&String> =
        flags.into_iter().flatten().filter(|name| name.parse::<usize>().is_err()).collect();
    let is_named = |row: &Row| match names[..] {
        [] => named_ends(row).is_some() || named_duration(row).is_some() || row.fields().any(heads_a_box),
        _ => names.iter().all(|name| by_name(row, name).is_some()),
    };
    // A title may hold a date or a range, but it is narrower than the rows of the table.
    let width = rows.iter().rfind(|row| is_data(row)).map_or(0, Row::width);
    let first_data = rows.iter().position(|row| is_data(row) && row.width() >= width.min(3));
    let above = &rows[..first_data.unwrap_or(rows.len())];
    // A flag that names a column settles that there is a header, whatever else that row holds.
    let named =
        if names.is_empty() { above } else { rows }.iter().position(|row| !row.is_comment && is_named(row));
    let commented = || above.iter().rposition(|row| is_named(row) && row.get(0) != "#");
    let unnamed = || {
        let mut plain = (0..above.len()).filter(|&at| !rows[at].is_comment);
        let candidate = if first_data.is_some() { plain.next_back() } else { plain.next() };
        let has_data = first_data
            .is_some_and(|data| above.iter().any(|row| !row.is_comment && resembles(row, &rows[data])));
        // No column is named by one of its own values.
        let recurs = |at: usize| {
            let is_repeated =
                |row: &Row, column| !row.get(column).is_empty() && row.get(column) == rows[at].get(column);
            let mut below = rows[at + 1..].iter().filter(|row| !row.fields().eq(rows[at].fields()));
            rows[at].width() > 1
                && below.any(|row| is_data(row) && (0..row.width()).any(|column| is_repeated(row, column)))
        };
        candidate.filter(|&at| position_columns(&rows[at]).is_empty() && !has_data && !recurs(at))
    };
    named.or_else(commented).or_else(unnamed)
}
