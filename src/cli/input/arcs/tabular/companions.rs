//! Accounting for the other columns. One that could change the arcs is used, or the file is refused.

use super::columns::{Columns, EndColumns};
use super::header::{END_WORDS, containing};
use crate::input::position::{
    self, Kind, duration, is_range, kind_of, longitude, split_range, time, weekday,
};
use crate::input::problem::{Outcome, Problem};
use crate::input::settings::Settings;
use crate::input::table::Row;
use crate::input::table::names::{has_word, words};
use std::collections::HashSet;

const SEQUENCES: [&str; 7] = ["chrom", "chromosome", "chr", "seqid", "seqname", "seqnames", "contig"];
/// These name a sequence where positions are numbers, if their values repeat. Otherwise they are labels.
const REPLICONS: [&str; 17] = [
    "chrom",
    "chromosome",
    "chr",
    "contig",
    "replicon",
    "scaffold",
    "plasmid",
    "molecule",
    "genome",
    "sequence",
    "seq",
    "accession",
    "reference",
    "ref",
    "segment",
    "organism",
    "strain",
];
const REPLICON_PREFIXES: [&str; 6] = ["chr", "NC_", "NZ_", "contig", "scaffold", "plasmid"];
/// Dates about the record, not about its arc.
const BOOKKEEPING: [&str; 12] = [
    "updated", "created", "modified", "edited", "exported", "printed", "hired", "hire", "birth", "born",
    "dob", "joined",
];
const CALENDAR: [&str; 14] = [
    "day", "days", "weekday", "weekdays", "dow", "date", "week", "month", "mon", "monday", "sat", "saturday",
    "sun", "sunday",
];
const ZONES: [&str; 6] = ["tz", "timezone", "tzid", "utc", "gmt", "offset"];
const DIRECTIONS: [&str; 7] =
    ["strand", "direction", "dir", "orientation", "sense", "hemisphere", "clockwise"];

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A weekday or a date, to which a time of day belongs.
    Day,
    /// AM or PM, E or W, or the time of a date.
    Suffix,
    Strand,
    Sequence,
    /// It cannot be used, but does no harm while all rows agree.
    Fixed,
    None,
}

#[derive(Default)]
pub struct Companions {
    /// For the start and the end. They may be one column.
    pub days: Option<[usize; 2]>,
    pub suffixes: Option<[usize; 2]>,
    pub strand: Option<usize>,
    pub sequence: Option<usize>,
    pub fixed: Vec<usize>,
}

/// Whether a strand is the minus one.
pub fn is_minus(strand: &str) -> Option<bool> {
    match strand.to_lowercase().as_str() {
        "-" | "−" | "-1" | "minus" | "reverse" | "rev" | "r" | "c" | "complement" | "<=" => Some(true),
        "+" | "1" | "+1" | "plus" | "forward" | "fwd" | "f" | "direct" | "=>" | "." => Some(false),
        _ => None,
    }
}

fn is_zone(value: &str) -> bool {
    let is_offset = value.starts_with(['+', '-']) && time::parse(&value[1..]).is_some();
    let starts = ["UTC", "GMT", "Europe/", "America/", "Asia/", "Africa/", "Australia/", "Pacific/", "US/"];
    let is_short = [
        "EST", "EDT", "CST", "CDT", "MST", "MDT", "PST", "PDT", "ET", "PT", "CET", "CEST", "BST", "IST",
        "JST", "AEST",
    ];
    is_offset || starts.iter().any(|start| value.starts_with(start)) || is_short.contains(&value)
}

/// The problem of a column that could change the arcs, and cannot be used.
pub fn unusable(columns: &Columns, column: usize, why: &str) -> Problem {
    let remedy = format!(
        "If it has no bearing on which rows meet, give --ignore {}; otherwise write it into the start and the end",
        column + 1
    );
    Problem::new(format!("{} {why}", columns.name(column)), remedy)
}

impl Companions {
    /// `kind` is that of the starts alone.
    pub fn find(columns: &Columns, kind: Kind, settings: &Settings) -> Outcome<Companions> {
        let ignored =
            settings.ignore.iter().map(|name| columns.flagged(name)).collect::<Outcome<Vec<_>>>()?;
        let others = (0..columns.first().slots())
            .filter(|column| !columns.ends.both().contains(column) && !ignored.contains(column));
        let roles: Vec<(usize, Role)> =
            others.map(|column| (column, role(columns, column, kind, settings))).collect();
        let with = |wanted: Role| {
            roles.iter().filter(|&&(_, role)| role == wanted).map(|&(column, _)| column).collect::<Vec<_>>()
        };
        let at_header = |problem: Problem| problem.at(columns.first().line);
        if !columns.is_flagged {
            refuse_second_pair(columns, &with(Role::None), kind).map_err(at_header)?;
        }
        let (strands, sequences) = (with(Role::Strand), with(Role::Sequence));
        Ok(Companions {
            days: for_each_end(columns, &with(Role::Day), true).map_err(at_header)?,
            suffixes: for_each_end(columns, &with(Role::Suffix), false).map_err(at_header)?,
            strand: strands.first().copied(),
            sequence: sequences.first().copied(),
            fixed: [
                with(Role::Fixed),
                strands.into_iter().skip(1).collect(),
                sequences.into_iter().skip(1).collect(),
            ]
            .concat(),
        })
    }

    pub fn used(&self) -> impl Iterator<Item = usize> {
        self.days.into_iter().chain(self.suffixes).flatten().chain(self.strand).chain(self.sequence)
    }
}

fn role(columns: &Columns, column: usize, kind: Kind, settings: &Settings) -> Role {
    let (name, own) = (columns.heading(column), columns.kind(column));
    let mostly = |test: &dyn Fn(&str) -> bool| columns.mostly(column, test);
    let is_number = matches!(kind, Kind::Number | Kind::Longitude);
    let is_hours =
        kind == Kind::Number && matches!(settings.circle.as_deref(), Some("24" | "1440" | "2400" | "86400"));
    let is_clock = kind == Kind::Time || is_hours;
    let repeats = || {
        columns.sample.iter().map(|row| row.get(column)).collect::<HashSet<_>>().len() < columns.sample.len()
    };
    let is_replicon = has_word(name, &REPLICONS)
        || mostly(&|value| REPLICON_PREFIXES.iter().any(|start| value.starts_with(start)));
    let is_weekday = |value: &str| weekday(value, if has_word(name, &CALENDAR) { 2 } else { 3 }).is_some();
    let has_weekdays = |value: &str| {
        value.split(|mark: char| !mark.is_alphabetic()).filter(|word| weekday(word, 3).is_some()).count() > 1
    };
    let is_for_an_end = END_WORDS.iter().any(|(starts, ends)| has_word(name, starts) || has_word(name, ends));
    let is_plain_date = words(name).len() <= 1 || has_word(name, &CALENDAR);
    if SEQUENCES.contains(&words(name).concat().as_str())
        || (kind == Kind::Number
            && !is_hours
            && (name.eq_ignore_ascii_case("replicon") || is_replicon && repeats()))
    {
        Role::Sequence
    } else if has_word(name, &BOOKKEEPING) {
        Role::None
    } else if mostly(&time::is_half_day)
        && matches!(kind, Kind::Time | Kind::Number | Kind::WeekTime | Kind::Moment)
        || kind == Kind::Number && mostly(&|value| longitude::hemisphere(value).is_some())
        || matches!(kind, Kind::Date | Kind::Weekday)
            && own == Some(Kind::Time)
            && is_for_an_end
            && !columns.is_flagged
    {
        Role::Suffix
    } else if kind == Kind::Time && (mostly(&is_weekday) || own == Some(Kind::Date) && is_plain_date) {
        Role::Day
    } else if kind == Kind::Number
        && (has_word(name, &DIRECTIONS) && mostly(&|value| is_minus(value).is_some())
            || mostly(&|value| ["+", "-"].contains(&value)))
    {
        Role::Strand
    } else if is_clock
        && (has_word(name, &CALENDAR)
            || own == Some(Kind::Date)
            || mostly(&|value| is_weekday(value) || has_weekdays(value)))
        || (is_clock || matches!(kind, Kind::WeekTime | Kind::Moment))
            && (has_word(name, &ZONES) || words(name) == ["time", "zone"] || mostly(&is_zone))
        || kind == Kind::WeekTime && (has_word(name, &["week"]) || own == Some(Kind::Date))
        || is_number && has_word(name, &DIRECTIONS)
        || (is_number || is_clock)
            && has_word(name, &["unit", "units"])
            && mostly(&|value| {
                duration::unit_of(value).is_some()
                    || value.starts_with(['b', 'k', 'd', 'r']) && value.len() < 4
            })
    {
        Role::Fixed
    } else {
        Role::None
    }
}

/// Which of `found` goes with the start, and which with the end.
fn for_each_end(columns: &Columns, found: &[usize], may_share: bool) -> Outcome<Option<[usize; 2]>> {
    let is_end = |column: usize| END_WORDS.iter().any(|(_, ends)| has_word(columns.heading(column), ends));
    let is_lasting = matches!(columns.ends, EndColumns::Lasting(..));
    let [start, end] = columns.ends.both();
    match *found {
        [] => Ok(None),
        [one] if (may_share || is_lasting) && !is_end(one) => Ok(Some([one, one])),
        // A date and its weekday say the same.
        [first, second] if may_share && columns.kind(first) != columns.kind(second) => for_each_end(
            columns,
            &[if columns.kind(first) == Some(Kind::Date) { first } else { second }],
            true,
        ),
        [first, second] if !is_lasting && is_end(first) != is_end(second) => {
            Ok(Some(if is_end(first) { [second, first] } else { [first, second] }))
        }
        [first, second]
            if !is_lasting
                && start != end
                && first.abs_diff(start.min(end)) == 1
                && second.abs_diff(start.max(end)) == 1 =>
        {
            Ok(Some(if start < end { [first, second] } else { [second, first] }))
        }
        _ => Err(unusable(
            columns,
            found[found.len() - 1],
            "bears on the arcs, but it is not clear on which of their ends",
        )),
    }
}

/// Two more columns of ends, or one of ranges, might be the ones that are meant.
fn refuse_second_pair(columns: &Columns, others: &[usize], kind: Kind) -> Outcome<()> {
    let positions: Vec<usize> = others
        .iter()
        .copied()
        .filter(|&column| columns.kind(column).is_some() && !has_word(columns.heading(column), &BOOKKEEPING))
        .collect();
    let named = |words| {
        columns
            .header
            .iter()
            .flat_map(|header| containing(header, words))
            .find(|column| positions.contains(column))
    };
    let by_name =
        END_WORDS.iter().find_map(|(starts, ends)| named(starts).zip(named(ends))).map(|(start, _)| start);
    let mut alike = positions
        .iter()
        .copied()
        .filter(|&column| kind != Kind::Number && columns.kind(column) == Some(kind));
    let by_kind = alike.next().filter(|_| alike.next().is_some());
    let is_other_range = |&column: &usize| {
        let is_clear = |value: &str| {
            is_range(value) && split_range(value).is_ok_and(|(start, _)| kind_of(start) != Some(Kind::Number))
        };
        columns.mostly(column, is_clear) && !repeats_the_ends(columns, column)
    };
    match by_name.or(by_kind).or_else(|| others.iter().copied().find(is_other_range)) {
        Some(column) => {
            let cause = format!(
                "both {} and {} could start the arcs",
                columns.name(columns.ends.both()[0]),
                columns.name(column)
            );
            Err(Problem::new(cause, "Choose with --start and --end, or with --range"))
        }
        None => Ok(()),
    }
}

/// Whether a column of ranges mostly starts where the arcs do.
fn repeats_the_ends(columns: &Columns, column: usize) -> bool {
    let value =
        |text: &str| position::parse(text, &mut Default::default()).ok().map(|at| (at.kind(), at.value()));
    let agrees = |row: &&Row| {
        split_range(row.get(column)).is_ok_and(|(start, _)| {
            value(start).is_some() && value(start) == value(row.get(columns.ends.both()[0]))
        })
    };
    2 * columns.sample.iter().filter(agrees).count() > columns.sample.len()
}
