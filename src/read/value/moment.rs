//! Days with times: `Fri 22:00`, `2026-03-02T22:00+01:00`, `2 Mar 2026 10:00 PM`.

use super::number::is_digits;
use super::time::two_digits;
use super::{Decimal, Position, SECONDS_IN_DAY, date, time};
use crate::read::notes::common::*;
use crate::read::text::lines::starts_like;

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// From 0 for Monday. The name may be cut to `shortest` letters.
pub fn weekday(text: &str, shortest: usize) -> Option<i64> {
    let text = text.trim_end_matches('.');
    let is_named = |name: &&str| text.len() >= shortest && starts_like(name, text);
    WEEKDAYS.iter().position(is_named).map(|day| day as i64)
}

/// `2026-03-02 22:00`, as most files have it. Midnight may be a plain date, and is left to [`parse`].
#[inline]
pub fn parse_usual(text: &str) -> Option<Position> {
    let [c, cc, y, yy, b'-', m, mm, b'-', d, dd, b' ' | b'T', ref clock @ ..] = *text.as_bytes() else {
        return None;
    };
    let year = 100 * two_digits(c, cc)? + two_digits(y, yy)?;
    let day = jiff::civil::Date::new(year as i16, two_digits(m, mm)? as i8, two_digits(d, dd)? as i8).ok()?;
    let seconds = time::parse_usual(clock).filter(|&seconds| seconds > 0)?;
    Some(Position::Moment { seconds: (date::start_of(day) + seconds).into(), offset: None })
}

/// `None` if the text is not a day followed by a time.
pub fn parse(text: &str, order: &mut Option<DateOrder>) -> Option<Outcome<Position>> {
    if let Some(extended) = extend(text) {
        return parse(&extended, order);
    }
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

/// `20260302T080000Z`, as calendars export it, with the marks put in.
fn extend(text: &str) -> Option<String> {
    let (day, rest) = text.split_once('T').filter(|(day, _)| day.len() == 8 && is_digits(day))?;
    let (clock, zone) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    let clock = match clock.len() {
        4 => format!("{}:{}", &clock[..2], &clock[2..]),
        6 => format!("{}:{}:{}", &clock[..2], &clock[2..4], &clock[4..]),
        _ => return None,
    };
    Some(format!("{}-{}-{}T{clock}{zone}", &day[..4], &day[4..6], &day[6..]))
}

/// The clock, and the seconds by which its zone is ahead of UTC.
fn split_zone(text: &str) -> (&str, Option<i64>) {
    let unnamed = |clock: &'_ str| {
        ["Z", "UTC", "GMT"].iter().find_map(|name| clock.strip_suffix(name)).map(|rest| rest.trim_end().len())
    };
    let offset = text.rfind(['+', '-']).and_then(|at| {
        let digits = text[at + 1..].replace(':', "");
        let seconds = time::parse_digits(&format!("{digits:0<4}"))
            .filter(|_| [2, 4].contains(&digits.len()))?
            .digits as i64;
        let clock = text[..at].trim_end();
        (seconds <= 14 * 3600).then(|| {
            (
                &clock[..unnamed(clock).unwrap_or(clock.len())],
                Some(if text[at..].starts_with('-') { -seconds } else { seconds }),
            )
        })
    });
    offset.or_else(|| Some((&text[..unnamed(text)?], Some(0)))).unwrap_or((text, None))
}

/// A moment's date and time, in UTC if it had a zone.
pub fn shown_moment(seconds: Decimal) -> String {
    let later = jiff::SignedDuration::from_secs(seconds.rounded() as i64);
    jiff::civil::date(1970, 1, 5)
        .at(0, 0, 0, 0)
        .checked_add(later)
        .map_or_else(|_| seconds.to_string(), |at| at.to_string())
}
