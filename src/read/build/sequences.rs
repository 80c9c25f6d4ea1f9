//! Keeping to one sequence: positions on different sequences are not on one circle.

use crate::read::table::unpadded;
use crate::read::value;
use crate::read::value::common::*;
use std::collections::BTreeSet;

pub struct Sequences<'a> {
    wanted: Option<&'a str>,
    /// The first few names in the file.
    seen: Vec<String>,
    /// Where the second name first stands.
    second_line: u64,
    is_found: bool,
}

impl<'a> Sequences<'a> {
    pub fn new(settings: &'a Settings) -> Self {
        Sequences { wanted: settings.sequence.as_deref(), seen: Vec::new(), second_line: 0, is_found: false }
    }

    /// Whether a row on the sequence `name` is to be read.
    pub fn admit(&mut self, name: &str, line: u64) -> bool {
        if self.seen.len() < 13 && !self.seen.iter().any(|seen| seen == name) {
            self.seen.push(name.into());
            if self.seen.len() == 2 {
                self.second_line = line;
            }
        }
        let is_wanted = self.wanted.unwrap_or(&self.seen[0]) == name;
        self.is_found |= is_wanted;
        is_wanted
    }

    /// The name of the sequence that was read, or "" if no row named one.
    pub fn finish(&self) -> Outcome<&str> {
        let names = listed(self.seen.iter().map(String::as_str));
        match self.wanted {
            Some(wanted) if self.is_found => Ok(wanted),
            Some(wanted) => Err(Problem::new(
                format!("no row is on the sequence {}", quoted(wanted)),
                format!("Choose one of: {names}"),
            )),
            None if self.seen.len() > 1 => {
                Err(Problem::in_row(format!("there are several sequences: {names}"))
                    .or("choose one with", [Flag::Open("--sequence".into())])
                    .at(self.second_line))
            }
            None => Ok(self.seen.first().map_or("", String::as_str)),
        }
    }
}

/// A field without the padding or the quotes that spreadsheets and R put round it.
pub fn bare(field: &str) -> &str {
    let field = unpadded(field);
    field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(field)
}

/// A base's number, which is at least `least`.
pub fn coordinate(text: &str, what: &str, least: i64) -> Outcome<i64> {
    // R writes 100000 as 1e+05, and pandas as 100000.0.
    let value = match value::parse(text.trim(), &mut Style::default()) {
        Ok(Position::Number(number)) => number.scaled(0).and_then(|whole| i64::try_from(whole).ok()),
        _ => None,
    };
    let value = value.filter(|value| (least..i64::MAX).contains(value));
    value.ok_or_else(|| match text.trim() {
        "" => Problem::in_row(format!("the {what} is missing")),
        _ => Problem::in_row(format!("the {what} {} is not a whole number from {least}", quoted(text))),
    })
}

/// A start beyond the end of the sequence means that the length is wrong, not that the feature wraps.
pub fn check_start(start: i64, length: i64) -> Outcome<()> {
    let cause = || format!("the feature starts at {start}, beyond the sequence's length of {length}");
    if start <= length { Ok(()) } else { Err(Problem::new(cause(), "Give the true length with --circle")) }
}

/// Keeps the features of the types that `--type` names, and says in words which those are.
pub fn choose_types<T>(
    features: &mut Vec<T>,
    kind: impl Fn(&T) -> &str,
    settings: &Settings,
) -> Outcome<String> {
    let present: BTreeSet<&str> = features.iter().map(&kind).collect();
    if let Some(absent) =
        settings.types.iter().find(|wanted| !present.iter().any(|kind| kind.eq_ignore_ascii_case(wanted)))
    {
        return Err(Problem::new(
            format!("no feature has the type {}", quoted(absent)),
            format!("Choose from: {}", listed(present)),
        ));
    } else if settings.types.is_empty() {
        return Ok("every type".into());
    }
    features.retain(|feature| settings.types.iter().any(|wanted| wanted.eq_ignore_ascii_case(kind(feature))));
    Ok(listed(settings.types.iter().map(String::as_str)))
}

/// The length that `--circle` gives to a sequence.
pub fn sequence_length(settings: &Settings) -> Outcome<Option<i64>> {
    let read = |text: &String| {
        let length = text.replace([',', '_'], "").parse().ok().filter(|&length| length > 0);
        length.ok_or_else(|| {
            Problem::new(
                "--circle is not a whole number above zero",
                "Give the length of the sequence in bases",
            )
        })
    };
    settings.circle.as_ref().map(read).transpose()
}

/// The first and last base of a feature in one or more parts. Unless those are in order, it is the shortest arc that
/// covers them. An end is past the length if it goes over the origin.
pub fn covering(
    mut spans: Vec<(i64, i64)>,
    are_in_order: bool,
    length: i64,
    remarks: &mut Remarks,
) -> (i64, i64) {
    spans.sort_unstable();
    // Each gap is the last base before it, and the first after it.
    let mut gaps = Vec::new();
    let mut reach = spans[0].1;
    for &(low, high) in &spans[1..] {
        gaps.extend((low > reach + 1).then_some((reach, low)));
        reach = reach.max(high);
    }
    let wrapped = reach - length;
    let widest = gaps
        .iter()
        .map(|&(before, after)| (before.max(wrapped), after))
        .max_by_key(|(before, after)| after - before);
    let outer_gap = spans[0].0 - wrapped;
    let left_out = widest.filter(|(before, after)| !are_in_order && after - before > outer_gap.max(1));
    if gaps.len() + usize::from(left_out.is_some() && outer_gap > 1) > usize::from(left_out.is_some()) {
        remarks.note("a feature in several parts was read as one arc, from its first base to its last");
    }
    left_out.map_or((spans[0].0, reach), |(before, after)| (after, before + length))
}

/// The point between this base, counted from 1, and the next.
pub fn after_base(base: i64) -> Decimal {
    Decimal { digits: i128::from(base) * 10 + 5, places: 1 }
}
