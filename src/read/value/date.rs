//! Dates on a yearly circle. It has 366 days, so that a date is the same point in every year.

use super::number::is_digits;
use crate::read::notes::common::*;
use crate::read::text::lines::first_fields;
use jiff::civil;

pub const DAYS_IN_YEAR: i64 = 366;

const MONTHS: [(&str, i64); 12] = [
    ("January", 31),
    ("February", 29),
    ("March", 31),
    ("April", 30),
    ("May", 31),
    ("June", 30),
    ("July", 31),
    ("August", 31),
    ("September", 30),
    ("October", 31),
    ("November", 30),
    ("December", 31),
];

/// Each month's name, and the days before it.
pub fn month_starts() -> impl Iterator<Item = (&'static str, i64)> {
    MONTHS.into_iter().scan(0, |before, (name, days)| Some((name, std::mem::replace(before, *before + days))))
}

/// The days `first..=last` of a year, counted from 0: one day, or a whole month.
#[derive(Clone, Copy)]
pub struct Date {
    year: Option<i64>,
    /// `None` without a year or a day.
    pub civil: Option<civil::Date>,
    /// It was written with the time 00:00.
    pub is_midnight: bool,
    first: i64,
    last: i64,
}

pub fn start_of(day: civil::Date) -> i64 {
    day.duration_since(civil::date(1970, 1, 5)).as_secs()
}

impl Date {
    /// The seconds from the start of Monday 5 January 1970 to its own, if it is one day of a known year.
    pub fn seconds(self) -> Option<i64> {
        self.civil.map(start_of)
    }

    pub fn later_by(self, days: i64) -> Option<Date> {
        let day = self.civil?.checked_add(jiff::Span::new().try_days(days).ok()?).ok()?;
        checked("", Some(day.year().into()), day.month().into(), Some(day.day().into())).ok()
    }

    pub fn has_year(self) -> bool {
        self.year.is_some()
    }

    pub fn first_day(self) -> i64 {
        self.first
    }

    /// As the end of an arc. Years count only to tell a range of a year or more.
    pub fn day_after(self, start: Date, is_included: bool) -> i64 {
        let years = self.year.zip(start.year).map_or(0, |(end, start)| (end - start).max(0));
        years * DAYS_IN_YEAR + if is_included { self.last } else { self.first }
    }
}

/// `None` if the text does not have the shape of a date.
pub fn parse(text: &str, known: &mut Option<DateOrder>) -> Option<Outcome<Date>> {
    let words = first_fields(text.split(['-', '/', '.', ' ', ',']).filter(|word| !word.is_empty()));
    let count = |word: &str| word.parse::<i64>().ok().filter(|_| is_digits(word));
    let small = |word: &str| {
        let digits =
            ["st", "nd", "rd", "th"].iter().find_map(|ordinal| word.strip_suffix(ordinal)).unwrap_or(word);
        count(digits).filter(|_| digits.len() <= 2)
    };
    let year = |word: &str| match word.len() {
        2 => count(word).map(|year| year + if year < 69 { 2000 } else { 1900 }),
        4 => count(word),
        _ => None,
    };
    let month = |word: &str| {
        let is_named = |(name, _): &(&str, i64)| {
            word.len() >= 3 && name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        MONTHS.iter().position(is_named).map(|index| index as i64 + 1)
    };
    let (year, words) = match words[..] {
        [first, m, d] if first.len() == 4 && count(first).is_some() => {
            return Some(checked(text, year(first), month(m).or(small(m))?, Some(small(d)?)));
        }
        // 24-03-01 could start with the year.
        [first, second, last]
            if last.len() == 2 && text.contains('-') && count(first).and(count(second)).is_some() =>
        {
            return None;
        }
        [_, _, last] => (Some(year(last)?), &words[..2]),
        _ => (None, &words[..]),
    };
    let (month, day) = match *words {
        [name] => (month(name)?, None),
        // Spreadsheets write March 2025 as Mar-25.
        [name, day]
            if known.is_none()
                && month(name).is_some()
                && text.contains('-')
                && day.len() == 2
                && is_digits(day) =>
        {
            return Some(Err(day_or_year(&quoted(text))));
        }
        [name, day] | [day, name] if month(name).is_some() => (month(name)?, Some(small(day)?)),
        [first, second] if text.starts_with("--") => (small(first)?, Some(small(second)?)),
        [first, second] if text.contains(['-', '/', '.']) && !text.contains("..") => {
            let (first, second) = (small(first)?, small(second)?);
            let shown = match (first > 12, second > 12) {
                (true, false) => Some(DateOrder::DayFirst),
                (false, true) => Some(DateOrder::MonthFirst),
                _ => None,
            };
            *known = known.or(shown);
            if shown.is_some_and(|shown| Some(shown) != *known) {
                let cause = format!("{} has day and month in the other order than expected", quoted(text));
                return Some(Err(Problem::new(
                    cause,
                    "Write all dates in one order, and check --date-order",
                )));
            }
            match *known {
                Some(DateOrder::MonthFirst) => (first, Some(second)),
                None if first != second && first <= 12 => {
                    let cause = format!("{} could have the day or the month first", quoted(text));
                    return Some(Err(Problem::choice(
                        cause,
                        [DateOrder::DayFirst, DateOrder::MonthFirst].map(Flag::DateOrder),
                    )));
                }
                _ => (second, Some(first)),
            }
        }
        _ => return None,
    };
    Some(checked(text, year, month, day))
}

/// The refusal of a date whose last number could be either.
pub fn day_or_year(date: &str) -> Problem {
    Problem::in_row(format!("{date} could end in a day or in a year"))
        .or("for a day, give", [Flag::DateOrder(DateOrder::MonthFirst)])
        .or("otherwise write whole dates, such as 2025-03-01", [])
}

fn checked(text: &str, year: Option<i64>, month: i64, day: Option<i64>) -> Outcome<Date> {
    let no_day = |_| Problem::in_row(format!("{} is not a day of the calendar", quoted(text)));
    let in_year =
        |year: i64| civil::Date::new(year as i16, month as i8, day.unwrap_or(1) as i8).map_err(no_day);
    let (leap, civil) = (in_year(2000)?, year.map(in_year).transpose()?.filter(|_| day.is_some()));
    let [first, last] = [leap, if day.is_some() { leap } else { leap.last_of_month() }]
        .map(|day| i64::from(day.day_of_year()) - 1);
    Ok(Date { year, civil, is_midnight: false, first, last })
}
