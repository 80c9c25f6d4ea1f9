//! Durations: `8:00`, `1h 30m`, `PT90M`, `2 days`, or a number in the unit that its column names.

use super::{Decimal, SECONDS_IN_DAY, Style, number, time};
use crate::read::error::{Outcome, Problem, quoted};
use boxicity::table::has_word;
use jiff::{Span, SpanRelativeTo};

const UNITS: [(&[&str], i64); 5] = [
    (&["s", "sec", "secs", "second", "seconds"], 1),
    (&["min", "mins", "minute", "minutes"], 60),
    (&["h", "hr", "hrs", "hour", "hours"], 3600),
    (&["day", "days"], SECONDS_IN_DAY),
    (&["week", "weeks"], 7 * SECONDS_IN_DAY),
];

/// The seconds in the unit that a column's name states.
pub fn unit_of(name: &str) -> Option<i64> {
    let mut named = UNITS.iter().filter(|(words, _)| has_word(name, words));
    named.next().filter(|_| named.next().is_none()).map(|unit| unit.1)
}

/// In seconds.
pub fn parse(text: &str, unit: Option<i64>, style: &mut Style) -> Outcome<Decimal> {
    let unclear = |how: &str| {
        Problem::new(
            format!("the duration {} {how}", quoted(text)),
            "Name the unit in the header, as in duration_hours, or in each value",
        )
    };
    let seconds = if let Some(number) = number::parse(text, &mut style.decimal_mark) {
        number?.times(unit.ok_or_else(|| unclear("has no unit"))?)
    } else if text.matches(':').count() == 1 && unit.is_some_and(|unit| unit != 3600) {
        return Err(unclear("could be hours and minutes, or minutes and seconds"));
    } else {
        time::parse(text)
            .filter(|_| !text.contains(['m', 'M', 'n', 'N']))
            .or_else(|| one_amount(text, style))
            .or_else(|| {
                let exact = text
                    .to_ascii_lowercase()
                    .parse::<Span>()
                    .ok()?
                    .to_duration(SpanRelativeTo::days_are_24_hours())
                    .ok()?;
                Some(exact.as_secs().into()).filter(|_| exact.subsec_nanos() == 0)
            })
    };
    seconds
        .filter(|seconds| seconds.digits >= 0)
        .ok_or_else(|| Problem::in_row(format!("{} is not a duration", quoted(text))))
}

/// A number and its unit, such as `1.5 days`.
fn one_amount(text: &str, style: &mut Style) -> Option<Decimal> {
    let amount = text.trim_end_matches(|last: char| last.is_alphabetic() || last == '.');
    let unit = if text[amount.len()..].eq_ignore_ascii_case("d") {
        SECONDS_IN_DAY
    } else {
        unit_of(&text[amount.len()..])?
    };
    number::parse(amount.trim_end(), &mut style.decimal_mark)?.ok()?.times(unit)
}
