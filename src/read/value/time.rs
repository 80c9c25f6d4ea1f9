//! Times of day: `21:30`, `9:30 PM`, `24:00`, `25:30:00`, `21h30`, `noon`.

use super::number::is_digits;
use super::{Decimal, SECONDS_IN_DAY};
use crate::read::text::lines::first_fields;

/// The clock reading, and whether it is marked as before or after noon.
fn split_half_day(text: &str) -> (String, Option<bool>) {
    let text = text.to_ascii_lowercase();
    for (suffix, is_afternoon) in [("am", false), ("a.m.", false), ("pm", true), ("p.m.", true)] {
        if let Some(clock) = text.strip_suffix(suffix) {
            return (clock.trim_end().into(), Some(is_afternoon));
        }
    }
    (text, None)
}

fn two_digits(tens: u8, ones: u8) -> Option<i64> {
    (tens.is_ascii_digit() && ones.is_ascii_digit()).then(|| i64::from(10 * (tens - b'0') + (ones - b'0')))
}

/// `21:30` or `21:30:15`, as most files have them.
#[inline]
pub fn parse_usual(text: &[u8]) -> Option<i64> {
    let (&[h, hh, b':', m, mm], &[b':', s, ss]) =
        (text.get(..5)?, if text.len() == 5 { b":00" } else { &text[5..] })
    else {
        return None;
    };
    let sixtieths = |tens, ones| two_digits(tens, ones).filter(|&value| value < 60);
    Some(3600 * two_digits(h, hh)? + 60 * sixtieths(m, mm)? + sixtieths(s, ss)?)
}

/// A time with a mark that puts it on a later day: `06:00 (+1)`, `06:00+1`, `06:00 next day`.
pub fn parse_marked(text: &str) -> Option<Decimal> {
    let text = text.to_ascii_lowercase().replace(['(', ')'], " ").replace("next day", "+1");
    let (clock, days) = text.split_once('+')?;
    let [days @ b'1'..=b'6'] = days.trim().trim_end_matches(['d', 'a', 'y', 's', ' ']).as_bytes() else {
        return None;
    };
    parse(clock.trim())?.plus((i64::from(days - b'0') * SECONDS_IN_DAY).into())
}

/// Seconds after midnight. Hours may pass 24, as in timetables.
pub fn parse(text: &str) -> Option<Decimal> {
    if let Some(seconds) = parse_usual(text.as_bytes()) {
        return Some(seconds.into());
    }
    let (clock, is_afternoon) = split_half_day(text);
    let clock = match ["12:00", "12"]
        .iter()
        .find_map(|twelve| clock.strip_prefix(twelve))
        .map(str::trim_start)
        .filter(|word| word.starts_with(['n', 'm']))
        .unwrap_or(&clock)
    {
        "noon" | "midday" => "12:00",
        "midnight" => "0:00",
        other => other,
    };
    let (clock, fraction) = clock.split_once(['.', ',']).unwrap_or((clock, ""));
    let parts = first_fields(clock.split([':', 'h']));
    let sixtieths =
        |part: &str| part.parse::<u8>().ok().filter(|&value| part.len() == 2 && value < 60).map(i64::from);
    let (hours, minutes, seconds) = match parts[..] {
        [hours] if is_afternoon.is_some() => (hours, 0, 0),
        [hours, ""] if clock.ends_with('h') => (hours, 0, 0),
        [hours, minutes] => (hours, sixtieths(minutes)?, 0),
        [hours, minutes, seconds] => (hours, sixtieths(minutes)?, sixtieths(seconds)?),
        _ => return None,
    };
    if !parts.iter().copied().all(is_digits)
        || !is_digits(fraction)
        || (parts.len() < 3 && !fraction.is_empty())
    {
        return None;
    }
    let hours = match (i64::from(hours.parse::<u32>().ok()?), is_afternoon) {
        (hours, None) => hours,
        (hours @ 1..=12, Some(is_afternoon)) => hours % 12 + if is_afternoon { 12 } else { 0 },
        _ => return None,
    };
    Decimal::from_digits(&(hours * 3600 + minutes * 60 + seconds).to_string(), fraction, 0)
}

/// A clock reading with no colon, such as `2200`, `600` or `22.00`.
pub fn parse_digits(text: &str) -> Option<Decimal> {
    let joined =
        text.split_once('.').filter(|parts| parts.1.len() == 2).map(|parts| [parts.0, parts.1].concat());
    let text = joined.as_deref().unwrap_or(text);
    let number = text.parse::<i64>().ok().filter(|_| text.len() <= 4 && is_digits(text))?;
    (number <= 2400 && number % 100 < 60).then(|| (number / 100 * 3600 + number % 100 * 60).into())
}

pub fn is_half_day(text: &str) -> bool {
    matches!(split_half_day(text), (clock, Some(_)) if clock.is_empty())
}

/// In `1:00-5:00 PM` the start may be meant as afternoon too.
pub fn may_share_half_day(start: &str, end: &str) -> bool {
    let is_open = |(clock, half): &(String, Option<bool>)| {
        half.is_none()
            && clock.split_once(':').is_some_and(|(hours, _)| {
                !hours.starts_with('0') && hours.parse().is_ok_and(|hours: u32| hours <= 12)
            })
    };
    let (start, end) = (split_half_day(start), split_half_day(end));
    (is_open(&start) && end.1.is_some()) || (is_open(&end) && start.1.is_some())
}
