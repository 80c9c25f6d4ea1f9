//! What a column beside the ends means for the arcs, going by its name and its values.

use super::columns::Columns;
use super::header::BOOKKEEPING;
use super::{days, sequences};
use crate::read::build::common::*;
use crate::read::table::arc_headings::END_WORDS;
use crate::read::value;
use crate::read::value::{duration, longitude, split_range, time, weekday};

const CALENDAR: [&str; 24] = [
    "day",
    "days",
    "weekday",
    "weekdays",
    "dow",
    "date",
    "week",
    "month",
    "mon",
    "monday",
    "sat",
    "saturday",
    "sun",
    "sunday",
    "wochentag",
    "datum",
    "jour",
    "día",
    "dia",
    "fecha",
    "giorno",
    "dag",
    "wday",
    "doy",
];
const ZONES: [&str; 6] = ["tz", "timezone", "tzid", "utc", "gmt", "offset"];
const ZONE_NAMES: &str =
    "est edt cst cdt mst mdt pst pdt et ct mt pt cet cest bst ist jst aest eastern central mountain pacific";
/// Under these, `12-3` or `MT` is no day.
const CODES: [&str; 8] = ["id", "score", "room", "station", "version", "initials", "ratio", "grade"];
const DIRECTIONS: [&str; 7] =
    ["strand", "direction", "dir", "orientation", "sense", "hemisphere", "clockwise"];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A weekday or a date, to which a time of day belongs.
    Day,
    /// AM or PM, E or W, or the time of a date.
    Suffix,
    Strand,
    Sequence,
    /// A yes or a no for whether the end is on the next day, which the times must bear out.
    NextDay,
    /// A part of a position, without which the rest is wrong.
    Part,
    /// It cannot be used, but does no harm while all rows agree.
    Fixed,
    None,
}

/// Whether a strand is the minus one.
pub fn is_minus(strand: &str) -> Option<bool> {
    match strand.to_lowercase().as_str() {
        "-" | "−" | "-1" | "-2" | "-3" | "minus" | "reverse" | "rev" | "r" | "c" | "complement" | "<=" => {
            Some(true)
        }
        "+" | "1" | "+1" | "+2" | "+3" | "2" | "3" | "plus" | "forward" | "fwd" | "f" | "direct" | "=>"
        | "." => Some(false),
        _ => None,
    }
}

fn is_zone(value: &str) -> bool {
    let is_offset = value
        .strip_prefix(['+', '-'])
        .is_some_and(|rest| time::parse(rest).is_some() || (is_count(rest) && rest.starts_with('0')));
    let starts = ["UTC", "GMT", "Europe/", "America/", "Asia/", "Africa/", "Australia/", "Pacific/", "US/"];
    is_offset || starts.iter().any(|start| value.starts_with(start)) || is_listed(ZONE_NAMES, value)
}

struct Column<'a> {
    columns: &'a Columns,
    at: usize,
    name: &'a str,
    kind: Option<Kind>,
}

impl Column<'_> {
    fn is_named(&self, wanted: &[&str]) -> bool {
        has_word(self.name, wanted)
    }

    fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        self.columns.mostly(self.at, test)
    }

    fn values(&self) -> impl Iterator<Item = &str> {
        self.columns.sample.iter().map(|row| row.get(self.at))
    }

    fn is_for_an_end(&self) -> bool {
        END_WORDS.iter().any(|(starts, ends)| self.is_named(starts) || self.is_named(ends))
    }

    fn holds_weekdays(&self) -> bool {
        self.mostly(|value| weekday(value, if self.is_named(&CALENDAR) { 2 } else { 3 }).is_some())
    }

    fn holds_short_codes(&self) -> bool {
        !self.is_named(&CALENDAR)
            && (self.kind == Some(Kind::Date) || days::are_lettered(self.values()))
            && self.values().all(|value| value.len() < 7)
    }

    /// Minutes beside hours or degrees, or days beside months.
    fn holds_a_part(&self) -> bool {
        let parts =
            ["min", "mins", "minute", "minutes", "mm", "sec", "secs", "second", "seconds", "month", "day"];
        let follows_an_end = |at: usize| at > 0 && self.columns.ends.both().contains(&(at - 1));
        let has_twin = self.columns.ends.both().iter().any(|&end| {
            end + 1 != self.at
                && words(self.columns.heading(end + 1))
                    .iter()
                    .any(|word| parts.contains(&word.as_str()) && self.is_named(&[word]))
        });
        let is_in_that_unit = |&end: &usize| {
            parts.iter().any(|part| self.is_named(&[part]) && has_word(self.columns.heading(end), &[part]))
        };
        let is_past_a_month = |&end: &usize| {
            self.columns.sample.iter().any(|row| row.get(end).parse().is_ok_and(|value: u64| value > 31))
        };
        self.is_named(&parts)
            && !(self.is_named(&["month"]) && self.columns.ends.both().iter().any(is_past_a_month))
            && (self.is_for_an_end() || (follows_an_end(self.at) && has_twin))
            && !self.columns.ends.both().iter().any(is_in_that_unit)
            && self.mostly(|value| value.len() <= 2 && is_count(value))
            && self.values().any(|value| !value.trim_start_matches('0').is_empty())
    }

    fn marks_the_next_day(&self) -> bool {
        let name = words(self.name).concat();
        ["overnight", "nextday", "midnight", "plusday", "dayoffset"].iter().any(|word| name.contains(word))
            && self.mostly(|value| truth(value).is_some())
    }

    fn holds_strands(&self) -> bool {
        let is_named = self.is_named(&DIRECTIONS) || self.is_named(&["frame"]);
        self.mostly(|value| {
            is_listed("+ - plus minus forward reverse", value) || (is_named && is_minus(value).is_some())
        })
    }

    fn completes(&self, ends: Kind) -> bool {
        match ends {
            Kind::Date | Kind::Weekday => {
                self.kind == Some(Kind::Time) && self.is_for_an_end() && !self.columns.is_flagged
            }
            Kind::Number if self.mostly(|value| longitude::hemisphere(value).is_some()) => true,
            Kind::Longitude => false,
            _ => self.mostly(time::is_half_day),
        }
    }

    /// Whether it says on which day, or in which half of it, a time of day falls.
    fn bears_on_the_clock(&self) -> bool {
        let is_packed_date = |value: &str| {
            value.len() == 8 && value.starts_with("20") && value.parse::<jiff::civil::Date>().is_ok()
        };
        let values: HashSet<String> = self.values().map(str::to_lowercase).collect();
        self.is_named(&CALENDAR)
            || self.kind == Some(Kind::Date)
            || self.holds_weekdays()
            || self.mostly(|value| days::is_mentioned(value) || is_packed_date(value))
            || values.iter().all(|value| days::is_foreign_weekday(value))
            || days::are_lettered(self.values())
            || self.columns.header.as_ref().is_some_and(|header| days::heads_a_weekday(header, self.at))
            || values == HashSet::from(["a".into(), "p".into()])
    }

    /// Whether it gives years to ends that have none.
    fn holds_missing_years(&self) -> bool {
        let is_year = |value: &str| {
            value.get(..4).and_then(number).is_some_and(|year| (1900..2100).contains(&year))
                && (value.len() == 4 || self.is_named(&["season"]))
        };
        let has_year = |row: &Row| {
            let start = row.get(self.columns.ends.both()[0]);
            matches!(value::parse(split_range(start).map_or(start, |range| range.0), &mut Style::default()), Ok(Position::Date(date)) if date.has_year())
        };
        self.mostly(is_year)
            && (self.name.is_empty() || self.is_named(&["year", "yr", "jahr", "année", "año", "season"]))
            && !self.columns.sample.iter().any(has_year)
    }

    fn holds_zones(&self) -> bool {
        self.is_named(&ZONES) || words(self.name) == ["time", "zone"] || self.mostly(is_zone)
    }

    fn holds_units(&self) -> bool {
        self.is_named(&["unit", "units"])
            && self.mostly(|value| duration::unit_of(value).is_some() || is_listed("bp kb mb deg rad", value))
    }
}

/// Whether plain numbers are times of day.
pub fn are_hours(ends: Kind, settings: &Settings) -> bool {
    ends == Kind::Number && matches!(settings.circle.as_deref(), Some("24" | "1440" | "2400" | "86400"))
}

/// `ends` is the kind of the starts and ends alone.
pub fn find(columns: &Columns, at: usize, ends: Kind, settings: &Settings) -> Role {
    let column = Column { columns, at, name: columns.heading(at), kind: columns.kind(at) };
    let is_hours = are_hours(ends, settings);
    let is_plain_date =
        column.kind == Some(Kind::Date) && (words(column.name).len() <= 1 || column.is_named(&CALENDAR));
    let is_unusable = || match ends {
        _ if ends == Kind::Time || is_hours => {
            column.bears_on_the_clock() || column.holds_zones() || column.holds_units()
        }
        Kind::Number | Kind::Longitude => {
            column.is_named(&DIRECTIONS) || column.holds_units() || sequences::may_fill(columns, at)
        }
        Kind::WeekTime => {
            column.holds_zones() || column.is_named(&["week"]) || column.kind == Some(Kind::Date)
        }
        Kind::Moment => column.holds_zones(),
        Kind::Date => column.holds_missing_years(),
        _ => false,
    };
    match ends {
        _ if sequences::is_heading(column.name) => Role::Sequence,
        Kind::Number if !is_hours && sequences::fill(columns, at) => Role::Sequence,
        _ if column.is_named(&BOOKKEEPING) => Role::None,
        _ if column.is_named(&CODES) && column.holds_short_codes() => Role::None,
        // Beside the column of ranges that a flag chose, others are its alternatives.
        _ if settings.range.is_some()
            && column.kind.is_none()
            && column.mostly(|value| value.contains(':') && value::is_range(value)) =>
        {
            Role::None
        }
        _ if column.completes(ends) => Role::Suffix,
        Kind::Time if column.holds_weekdays() || is_plain_date => Role::Day,
        Kind::Number if column.holds_strands() => Role::Strand,
        Kind::Number if column.holds_a_part() => Role::Part,
        _ if (ends == Kind::Time || is_hours) && column.marks_the_next_day() => Role::NextDay,
        _ if is_unusable() => Role::Fixed,
        _ => Role::None,
    }
}
