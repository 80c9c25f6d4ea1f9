//! Positions as people write them: numbers, times of day and dates, alone or as a range.

mod date;
mod number;
mod time;

pub use date::{DAYS_IN_YEAR, month_starts};
pub use number::{Decimal, is_digits};

use super::problem::{Outcome, Problem, quoted};
use super::settings::{DateOrder, DecimalMark};

/// No position or range is longer, and trying every split of a long text would be slow.
const LONGEST: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number,
    Time,
    Date,
}

impl Kind {
    pub fn name(self) -> &'static str {
        ["number", "time of day", "date"][self as usize]
    }
}

#[derive(Clone, Copy)]
pub enum Position {
    Number(Decimal),
    /// Seconds after midnight.
    Time(Decimal),
    Date(date::Date),
}

impl Position {
    pub fn kind(self) -> Kind {
        match self {
            Position::Number(_) => Kind::Number,
            Position::Time(_) => Kind::Time,
            Position::Date(_) => Kind::Date,
        }
    }

    /// In the unit of its kind: as written, seconds, or days.
    pub fn value(self) -> Decimal {
        match self {
            Position::Number(value) | Position::Time(value) => value,
            Position::Date(date) => date.first_day().into(),
        }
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
pub fn parse(text: &str, style: &mut Style) -> Outcome<Position> {
    if text.is_empty() {
        return Err(Problem::in_row("the value is missing"));
    }
    try_parse(text, style).unwrap_or_else(|| {
        Err(Problem::in_row(format!("{} is not a number, a time of day or a date", quoted(text))))
    })
}

/// `None` if the text does not have the shape of a position.
fn try_parse(text: &str, style: &mut Style) -> Option<Outcome<Position>> {
    if text.len() > LONGEST {
        return None;
    }
    number::parse(text, &mut style.decimal_mark)
        .map(|number| number.map(Position::Number))
        .or_else(|| time::parse(text).map(|seconds| Ok(Position::Time(seconds))))
        .or_else(|| date::parse(text, &mut style.date_order).map(|date| date.map(Position::Date)))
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

fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    const SEPARATORS: [&str; 9] = ["-", "–", "—", "..", "~", "/", " to ", " until ", " through "];
    let places = text.char_indices().filter(|_| text.len() <= LONGEST);
    let halves = places.filter_map(|(at, _)| {
        let follows = |separator: &&str| {
            text.get(at..at + separator.len()).is_some_and(|part| part.eq_ignore_ascii_case(separator))
        };
        let separator = SEPARATORS.into_iter().find(follows)?;
        Some((separator, text[..at].trim(), text[at + separator.len()..].trim()))
    });
    let spelt_out = halves.filter_map(|(separator, start, end)| {
        // Between numbers a slash makes a fraction or a date.
        let kind = kind_of(start).filter(|&kind| separator != "/" || kind != Kind::Number)?;
        (kind_of(end) == Some(kind)).then_some((start, end))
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

pub fn is_range(text: &str) -> bool {
    splits(text).next().is_some()
}
