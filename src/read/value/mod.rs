//! Positions as people write them: numbers, times, days and longitudes, alone or as a range.

mod date;
pub mod duration;
pub mod longitude;
mod moment;
pub mod number;
pub mod time;

pub use date::{DAYS_IN_YEAR, day_or_year, month_starts};
pub use moment::{shown_moment, weekday};
pub use number::{Decimal, is_count, number};

use crate::read::notes::common::*;
use crate::read::text::lines::first_fields;

pub const SECONDS_IN_DAY: i64 = 86_400;

/// No position or range is longer, and trying every split of a long text would be slow.
const LONGEST: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number,
    Time,
    Date,
    Weekday,
    WeekTime,
    Moment,
    Longitude,
}

impl Kind {
    pub const ALL: [Kind; 7] =
        [Kind::Number, Kind::Longitude, Kind::Weekday, Kind::WeekTime, Kind::Date, Kind::Moment, Kind::Time];

    pub fn is_day(self) -> bool {
        matches!(self, Kind::Date | Kind::Weekday)
    }

    pub fn name(self) -> &'static str {
        ["number", "time of day", "date", "weekday", "weekday with a time", "date with a time", "longitude"]
            [self as usize]
    }
}

#[derive(Clone, Copy)]
pub enum Position {
    Number(Decimal),
    /// Seconds after midnight.
    Time(Decimal),
    Date(date::Date),
    /// Days after Monday.
    Weekday(i64),
    /// Seconds after the start of Monday.
    WeekTime(Decimal),
    /// Seconds after the start of one fixed Monday.
    Moment {
        seconds: Decimal,
        /// The seconds by which its zone is ahead of UTC.
        offset: Option<i64>,
    },
    /// Seconds of arc.
    Longitude(Decimal),
}

impl Position {
    pub fn kind(self) -> Kind {
        match self {
            Position::Number(_) => Kind::Number,
            Position::Time(_) => Kind::Time,
            Position::Date(_) => Kind::Date,
            Position::Weekday(_) => Kind::Weekday,
            Position::WeekTime(_) => Kind::WeekTime,
            Position::Moment { .. } => Kind::Moment,
            Position::Longitude(_) => Kind::Longitude,
        }
    }

    /// In the unit of its kind: as written, seconds, or days.
    pub fn value(self) -> Decimal {
        match self {
            Position::Number(value)
            | Position::Time(value)
            | Position::WeekTime(value)
            | Position::Longitude(value)
            | Position::Moment { seconds: value, .. } => value,
            Position::Weekday(day) => day.into(),
            Position::Date(date) => date.first_day().into(),
        }
    }

    /// The same position as one of `kind`, if it can be written so among those.
    pub fn as_kind(self, kind: Kind) -> Option<Position> {
        match (self, kind) {
            _ if self.kind() == kind => Some(self),
            (Position::Number(degrees), Kind::Longitude) => {
                degrees.times(longitude::SECONDS_IN_DEGREE).map(Position::Longitude)
            }
            (Position::Date(date), Kind::Moment) if date.is_midnight => self.midnight(),
            _ => None,
        }
    }

    /// The moment at which a date begins, if it has a day and a year.
    pub fn midnight(self) -> Option<Position> {
        let Position::Date(date) = self else { return None };
        Some(Position::Moment { seconds: date.seconds()?.into(), offset: None })
    }

    /// Later by `amount`, in the unit of its kind.
    pub fn later_by(self, amount: Decimal) -> Option<Position> {
        let value = self.value().plus(amount)?;
        Some(match self {
            Position::Number(_) => Position::Number(value),
            Position::Time(_) => Position::Time(value),
            Position::WeekTime(_) => Position::WeekTime(value),
            Position::Longitude(_) => Position::Longitude(value),
            Position::Moment { offset, .. } => Position::Moment { seconds: value, offset },
            Position::Weekday(_) => Position::Weekday(value.scaled(0)?.try_into().ok()?),
            Position::Date(date) => Position::Date(date.later_by(amount.scaled(0)?.try_into().ok()?)?),
        })
    }

    /// As the end of an arc from `start`.
    pub fn value_after(self, start: Position, is_included: bool) -> Decimal {
        match (start, self) {
            (Position::Date(start), Position::Date(end)) => end.day_after(start, is_included).into(),
            _ => self.value(),
        }
    }
}

/// How a file spells what could be read in two ways. `None` is not known yet.
#[derive(Clone, Copy, Default)]
pub struct Style {
    pub decimal_mark: Option<DecimalMark>,
    pub date_order: Option<DateOrder>,
}

/// Reads a position. `style` settles doubtful spellings, and learns from the clear ones.
#[inline]
pub fn parse(text: &str, style: &mut Style) -> Outcome<Position> {
    if text.is_empty() {
        return Err(Problem::in_row("the value is missing"));
    }
    try_parse(text, style).unwrap_or_else(|| {
        Err(Problem::in_row(format!("{} is not a number, a time, a day or a longitude", quoted(text))))
    })
}

/// `None` if the text does not have the shape of a position.
#[inline]
fn try_parse(text: &str, style: &mut Style) -> Option<Outcome<Position>> {
    if text.len() > LONGEST {
        return None;
    }
    moment::parse_iso(text)
        .map(Ok)
        .or_else(|| time::parse_usual(text.as_bytes()).map(|seconds| Ok(Position::Time(seconds.into()))))
        .or_else(|| number::parse(text, &mut style.decimal_mark).map(|number| number.map(Position::Number)))
        .or_else(|| time::parse(text).map(|seconds| Ok(Position::Time(seconds))))
        .or_else(|| date::parse(text, &mut style.date_order).map(|date| date.map(Position::Date)))
        .or_else(|| moment::parse(text, &mut style.date_order))
        .or_else(|| weekday(text, 3).map(|day| Ok(Position::Weekday(day))))
        .or_else(|| time::parse_marked(text).map(|seconds| Ok(Position::Time(seconds))))
        .or_else(|| {
            longitude::parse(text)
                .filter(|_| !longitude::may_be_code(text))
                .map(|seconds| Ok(Position::Longitude(seconds)))
        })
}

/// The kind of position that `text` is under any style.
pub fn kind_of(text: &str) -> Option<Kind> {
    let styles = [(DecimalMark::Point, DateOrder::DayFirst), (DecimalMark::Comma, DateOrder::MonthFirst)];
    let read = |(mark, order)| {
        try_parse(text, &mut Style { decimal_mark: Some(mark), date_order: Some(order) })?.ok()
    };
    styles.into_iter().find_map(read).map(Position::kind)
}

/// The two ends of a range such as `22:00-06:00` or `Mar 1 to Apr 30`.
pub fn split_range(text: &str) -> Outcome<(&str, &str)> {
    if text.is_empty() {
        return Err(Problem::in_row("the value is missing"));
    }
    let mut splits = splits(text);
    let (Some((start, end)), None) = (splits.next(), splits.next()) else {
        return Err(Problem::in_row(format!("{} is not a range such as 22:00-06:00", quoted(text))));
    };
    if time::may_share_half_day(start, end) {
        return Err(Problem::in_row(format!("{} says AM or PM for one end only", quoted(text))));
    }
    Ok((start, end))
}

/// West and east, of `west, south, east, north`, in which each corner may have a height.
pub fn split_box(text: &str) -> Option<(&str, &str)> {
    let sides =
        first_fields(text.split([',', ';', ' ', '\t', '[', ']', '(', ')']).filter(|side| !side.is_empty()));
    let ([west, south, east, north] | [west, south, _, east, north, _]) = sides[..] else { return None };
    let [_, south, _, north] =
        [west.parse().ok()?, south.parse().ok()?, east.parse().ok()?, north.parse::<f64>().ok()?];
    (-90.0 <= south && south <= north && north <= 90.0).then_some((west, east))
}

fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    const SEPARATORS: [&str; 9] = ["-", "–", "—", "..", "~", "/", " to ", " until ", " through "];
    let text = text
        .strip_suffix('.')
        .filter(|rest| rest.ends_with(char::is_numeric) && !rest.contains(".-"))
        .unwrap_or(text);
    let places = text.char_indices().filter(move |_| text.len() <= LONGEST);
    let halves = places.filter_map(move |(at, _)| {
        let follows = |separator: &&str| {
            text.get(at..at + separator.len()).is_some_and(|part| part.eq_ignore_ascii_case(separator))
        };
        let separator = SEPARATORS.into_iter().find(follows)?;
        Some((separator, text[..at].trim(), text[at + separator.len()..].trim()))
    });
    let spelt_out = halves.filter_map(|(separator, start, end)| {
        // Between numbers a slash makes a fraction or a date.
        let kind = kind_of(start).filter(|&kind| separator != "/" || kind != Kind::Number)?;
        let takes_the_day = kind == Kind::WeekTime && kind_of(end) == Some(Kind::Time);
        (takes_the_day || kind_of(end) == Some(kind)).then_some((start, end))
    });
    whole_circle(text).into_iter().chain(spelt_out)
}

/// The ends that words such as `all year` stand for.
fn whole_circle(text: &str) -> Option<(&'static str, &'static str)> {
    let is_one_of = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    if is_one_of(&["all year", "year-round", "year round"]) {
        return Some(("1 Jan 2023", "1 Jan 2024"));
    }
    is_one_of(&["all day", "24 hours"]).then_some(("0:00", "24:00"))
}

/// Among ranges, a month alone is all of that month.
pub fn is_month(text: &str) -> bool {
    text.chars().all(char::is_alphabetic) && kind_of(text) == Some(Kind::Date)
}

pub fn is_range(text: &str) -> bool {
    splits(text).next().is_some()
}

/// What the layers above use most, from here down.
pub mod common {
    pub use crate::read::notes::common::*;
    pub use crate::read::text::lines::{first_fields, numbered, starts_like};
    pub use crate::read::value::{Decimal, Kind, Position, Style, is_count, is_range, kind_of, number};
    pub use boxicity::table::{has_word, is_listed, is_total, number as cell, truth};
    pub use std::borrow::Cow;
    pub use std::collections::{HashMap, HashSet};
}
