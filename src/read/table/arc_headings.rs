//! Headings that name the two ends of an arc.

use super::Row;
use crate::read::value::common::*;
use crate::read::value::is_month;

/// Of the longitudes that bound a range, with any space left out.
pub const WESTS: &[&str] =
    &["west", "minlon", "lonmin", "minlong", "longmin", "minlng", "lngmin", "minlongitude", "longitudemin"];
pub const EASTS: &[&str] =
    &["east", "maxlon", "lonmax", "maxlong", "longmax", "maxlng", "lngmax", "maxlongitude", "longitudemax"];
/// Words for the start and the end, the surest first.
pub const END_WORDS: [(&[&str], &[&str]); 6] = [
    (&["start", "starts", "begin", "begins"], &["end", "ends", "stop", "finish"]),
    (WESTS, EASTS),
    (&["xmin", "minx"], &["xmax", "maxx"]),
    (&["open", "opens", "opening"], &["close", "closes", "closing"]),
    (&["from"], &["to", "until", "till"]),
    (&["in"], &["out"]),
];
pub const DURATION_WORDS: [&str; 18] = [
    "duration",
    "dur",
    "dauer",
    "durée",
    "duración",
    "length",
    "len",
    "elapsed",
    "runtime",
    "size",
    "span",
    "width",
    "lasts",
    "hours",
    "hrs",
    "minutes",
    "mins",
    "days",
];
/// Those that cannot mean a count, and those that cannot be the unit of an end.
pub const TIME_SPANS: &[&str] = DURATION_WORDS.split_at(5).0;
pub const LENGTHS: &[&str] = DURATION_WORDS.split_at(13).0;
/// What may be joined to those words with no space, as in `starttime`.
const JOINED: [&str; 11] =
    ["", "time", "date", "day", "hour", "pos", "position", "chrom", "shift", "clock", "lon"];

/// The columns whose name holds one of `wanted`.
pub fn containing(row: &Row, wanted: &[&str]) -> Vec<usize> {
    let is_wanted = |word: &String| {
        let is_joined = |rest: Option<&str>| rest.is_some_and(|rest| JOINED.contains(&rest));
        wanted
            .iter()
            .any(|wanted| is_joined(word.strip_prefix(wanted)) || is_joined(word.strip_suffix(wanted)))
    };
    let is_named = |name: Vec<String>| {
        name.len() <= 4
            && (name.iter().any(is_wanted)
                || name.windows(2).any(|two| wanted.contains(&two.concat().as_str())))
    };
    (0..row.width()).filter(|&column| is_named(words(row.get(column)))).collect()
}

/// The columns named by one of `wanted` alone, or else those whose name holds one.
pub fn matching(row: &Row, wanted: &[&str]) -> Vec<usize> {
    let is_exact =
        |&column: &usize| matches!(&words(row.get(column))[..], [word] if wanted.contains(&word.as_str()));
    let exact: Vec<usize> = (0..row.width()).filter(is_exact).collect();
    if exact.is_empty() { containing(row, wanted) } else { exact }
}

/// The column of starts and that of durations, if this row names one of each.
pub fn named_duration(row: &Row) -> Option<(usize, usize)> {
    let durations = [TIME_SPANS, &DURATION_WORDS].map(|words| matching(row, words));
    let duration = durations.iter().find(|found| !found.is_empty()).filter(|found| found.len() == 1)?[0];
    let starts = matching(row, END_WORDS[0].0);
    let start = starts.iter().rfind(|&&start| start != duration)?;
    (position_columns(row).is_empty() && starts.len() <= 2).then_some((*start, duration))
}

/// The candidates for start and end, if this row names both.
pub fn named_ends(row: &Row) -> Option<(Vec<usize>, Vec<usize>)> {
    let mut found = END_WORDS.iter().map(|(starts, ends)| (matching(row, starts), matching(row, ends)));
    // A row that holds positions is data, even if its labels are "start" and "end".
    found.find(|(starts, ends)| {
        !starts.is_empty() && !ends.is_empty() && starts != ends && position_columns(row).len() < 2
    })
}

pub fn position_columns(row: &Row) -> Vec<usize> {
    (0..row.width()).filter(|&column| kind_of(row.get(column)).is_some()).collect()
}

/// Whether the column holds west, south, east and north.
pub fn heads_a_box(name: &str) -> bool {
    is_listed("bbox bounds boundingbox extent", &words(name).concat())
}

/// Whether some column is mostly ranges and lone months, with both among them.
pub fn holds_seasons(rows: &[Row]) -> bool {
    (0..rows.last().map_or(0, Row::width)).any(|column| {
        let count = |test: fn(&str) -> bool| rows.iter().filter(|row| test(row.get(column))).count();
        let months = count(is_month);
        months > 0 && count(is_range) > 0 && 2 * (months + count(is_range)) >= rows.len()
    })
}
