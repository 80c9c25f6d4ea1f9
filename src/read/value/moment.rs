//! Days with times: `Fri 22:00`, `2026-03-02T22:00+01:00`, `2 Mar 2026 10:00 PM`.

use super::{Decimal, Position, SECONDS_IN_DAY, date, time};
use crate::read::notes::common::*;
use crate::read::text::lines::starts_like;
use jiff::civil::Time;
use jiff::fmt::temporal::Pieces;

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// From 0 for Monday. The name may be cut to `shortest` letters.
pub fn weekday(text: &str, shortest: usize) -> Option<i64> {
    let text = text.trim_end_matches('.');
    let is_named = |name: &&str| text.len() >= shortest && starts_like(name, text);
    WEEKDAYS.iter().position(is_named).map(|day| day as i64)
}

/// ISO 8601, as most files have it: `2026-03-02 22:00`, `2026-03-02T22:00+01:00` or `20260302T220000Z`.
#[inline]
pub fn parse_iso(text: &str) -> Option<Position> {
    // Failing is slow, and a bare hour is likelier to be a number beside a date.
    if !matches!(
        text.as_bytes(),
        [_, _, _, _, b'-', _, _, _, _, _, _, _, _, b':', ..] | [_, _, _, _, _, _, _, _, b'T', ..]
    ) {
        return None;
    }
    let pieces = Pieces::parse(text).ok()?;
    let offset = pieces.to_numeric_offset().map(|offset| i64::from(offset.seconds()));
    let clock = pieces.time()?.duration_since(Time::midnight());
    // Midnight may be a plain date, and a zone's name gives no offset.
    if offset.is_none() && (clock.is_zero() || pieces.time_zone_annotation().is_some()) {
        return None;
    }
    let seconds = Decimal::from(date::start_of(pieces.date()) + clock.as_secs() - offset.unwrap_or(0));
    let seconds = match clock.subsec_nanos() {
        0 => seconds,
        nanos => seconds.plus(Decimal::from_digits(&nanos.to_string(), "", -9)?)?,
    };
    Some(Position::Moment { seconds, offset })
}

/// `None` if the text is not a day followed by a time.
pub fn parse(text: &str, order: &mut Option<DateOrder>) -> Option<Outcome<Position>> {
    let is_break = |&(at, mark): &(usize, &str)| match mark {
        "T" => text[at + 1..].starts_with(|next: char| next.is_ascii_digit()),
        ":" => weekday(&text[..at], 3).is_some(),
        _ => true,
    };
    text.match_indices([' ', 'T', ':']).filter(is_break).find_map(|(at, _)| {
        let (day, (clock, offset)) =
            (text[..at].trim_end_matches([' ', ',']), split_zone(text[at + 1..].trim()));
        if let Some(day) = weekday(day, 2).filter(|_| offset.is_none()) {
            let seconds =
                time::parse(clock).or_else(|| time::parse_digits(clock).filter(|_| clock.len() == 4))?;
            return Some(Ok(Position::WeekTime(seconds.plus((day * SECONDS_IN_DAY).into())?)));
        }
        let seconds = time::parse(clock)?;
        // The name of the day adds nothing to a date.
        let day = day
            .split_once(' ')
            .filter(|(name, _)| weekday(name.trim_end_matches(','), 3).is_some())
            .map_or(day, |(_, rest)| rest);
        let mut date = match date::parse(day, order)? {
            Ok(date) => date,
            Err(problem) => return Some(Err(problem)),
        };
        // Spreadsheets add midnight to plain dates.
        if seconds.digits == 0 && offset.is_none() {
            date.is_midnight = true;
            return Some(Ok(Position::Date(date)));
        }
        let seconds = seconds.plus((date.seconds()? - offset.unwrap_or(0)).into())?;
        Some(Ok(Position::Moment { seconds, offset }))
    })
}

/// The clock, and the seconds by which its zone is ahead of UTC.
fn split_zone(text: &str) -> (&str, Option<i64>) {
    let offset =
        |at: usize| Pieces::parse(&format!("2000-01-01T00:00{}", &text[at..])).ok()?.to_numeric_offset();
    let numbered =
        text.rfind(['+', '-']).and_then(|at| Some((text[..at].trim_end(), offset(at)?.seconds().into())));
    let (clock, seconds) = numbered.filter(|&(_, seconds): &(_, i64)| seconds.abs() <= 14 * 3600).unzip();
    let clock = clock.unwrap_or(text);
    match ["Z", "UTC", "GMT"].iter().find_map(|name| clock.strip_suffix(name)) {
        Some(rest) => (rest.trim_end(), seconds.or(Some(0))),
        None => (clock, seconds),
    }
}

/// A moment's date and time, in UTC if it had a zone.
pub fn shown_moment(seconds: Decimal) -> String {
    let later = jiff::SignedDuration::from_secs(seconds.rounded() as i64);
    jiff::civil::date(1970, 1, 5)
        .at(0, 0, 0, 0)
        .checked_add(later)
        .map_or_else(|_| seconds.to_string(), |at| at.to_string())
}
