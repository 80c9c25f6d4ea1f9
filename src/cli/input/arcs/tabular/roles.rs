//! What a column beside the ends means for the arcs, going by its name and its values.

use super::columns::Columns;
use super::header::END_WORDS;
use crate::input::position::{Kind, duration, is_count, longitude, time, weekday};
use crate::input::settings::Settings;
use crate::input::table::names::{has_word, words};
use std::collections::HashSet;

const SEQUENCES: [&str; 7] = ["chrom", "chromosome", "chr", "seqid", "seqname", "seqnames", "contig"];
const REPLICONS: [&str; 8] =
    ["chrom", "chromosome", "chr", "contig", "replicon", "scaffold", "plasmid", "molecule"];
/// These name a sequence if their values repeat. Otherwise they are labels.
const SOURCES: [&str; 9] =
    ["genome", "sequence", "seq", "accession", "reference", "ref", "segment", "organism", "strain"];
const REPLICON_PREFIXES: [&str; 6] = ["chr", "NC_", "NZ_", "contig", "scaffold", "plasmid"];
/// Dates about the record, not about its arc.
pub const BOOKKEEPING: [&str; 12] = [
    "updated", "created", "modified", "edited", "exported", "printed", "hired", "hire", "birth", "born",
    "dob", "joined",
];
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
/// Weekdays in other languages, which are not read but must not be passed over.
const OTHER_WEEKDAYS: &str = "mo di mi do fr sa so tu we th su lun mar mer jeu ven sam dim mié jue vie sáb dom gio sab ma wo vr za zo \
    montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche \
    lunes martes miércoles jueves viernes sábado domingo";
const ZONES: [&str; 6] = ["tz", "timezone", "tzid", "utc", "gmt", "offset"];
const ZONE_NAMES: &str =
    "est edt cst cdt mst mdt pst pdt et ct mt pt cet cest bst ist jst aest eastern central mountain pacific";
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

fn is_listed(list: &str, value: &str) -> bool {
    let value = value.trim_end_matches('.').to_lowercase();
    list.split_whitespace().any(|word| word == value)
}

fn is_zone(value: &str) -> bool {
    let is_offset = value
        .strip_prefix(['+', '-'])
        .is_some_and(|rest| time::parse(rest).is_some() || (is_count(rest) && rest.starts_with('0')));
    let starts = ["UTC", "GMT", "Europe/", "America/", "Asia/", "Africa/", "Australia/", "Pacific/", "US/"];
    is_offset || starts.iter().any(|start| value.starts_with(start)) || is_listed(ZONE_NAMES, value)
}

pub fn is_about_genes(columns: &Columns) -> bool {
    let is_genetic = |name| has_word(name, &["gene", "locus", "orf", "cds", "protein", "product", "primer"]);
    columns.header.iter().flat_map(|row| row.fields()).any(is_genetic)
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

    fn holds_weekdays(&self) -> bool {
        self.mostly(|value| weekday(value, if self.is_named(&CALENDAR) { 2 } else { 3 }).is_some())
    }

    fn holds_sequences(&self) -> bool {
        let sample = &self.columns.sample;
        let repeats = sample.iter().map(|row| row.get(self.at)).collect::<HashSet<_>>().len() < sample.len();
        let is_plasmid =
            |value: &str| value.strip_prefix('p').is_some_and(|rest| rest.starts_with(char::is_uppercase));
        let is_replicon =
            |value: &str| is_plasmid(value) || REPLICON_PREFIXES.iter().any(|start| value.starts_with(start));
        (self.is_named(&REPLICONS) && (repeats || is_about_genes(self.columns)))
            || (repeats && (self.is_named(&SOURCES) || self.mostly(is_replicon)))
            || self.is_named(&["replicon"])
    }

    fn holds_strands(&self) -> bool {
        let is_named = self.is_named(&DIRECTIONS) || self.is_named(&["frame"]);
        self.mostly(|value| {
            is_listed("+ - plus minus forward reverse", value) || (is_named && is_minus(value).is_some())
        })
    }

    fn completes(&self, ends: Kind) -> bool {
        let is_for_an_end =
            || END_WORDS.iter().any(|(starts, ends)| self.is_named(starts) || self.is_named(ends));
        match ends {
            Kind::Date | Kind::Weekday => {
                self.kind == Some(Kind::Time) && is_for_an_end() && !self.columns.is_flagged
            }
            Kind::Number if self.mostly(|value| longitude::hemisphere(value).is_some()) => true,
            Kind::Longitude => false,
            _ => self.mostly(time::is_half_day),
        }
    }

    /// Whether it says on which day, or in which half of it, a time of day falls.
    fn bears_on_the_clock(&self) -> bool {
        let lists_weekdays = |value: &str| {
            value.split(|mark: char| !mark.is_alphabetic()).filter(|word| weekday(word, 3).is_some()).count()
                > 1
        };
        let is_packed_date = |value: &str| {
            value.len() == 8 && value.starts_with("20") && value.parse::<jiff::civil::Date>().is_ok()
        };
        let values: HashSet<String> =
            self.columns.sample.iter().map(|row| row.get(self.at).to_lowercase()).collect();
        self.is_named(&CALENDAR)
            || self.kind == Some(Kind::Date)
            || self.holds_weekdays()
            || self.mostly(|value| lists_weekdays(value) || is_packed_date(value))
            || values.iter().all(|value| is_listed(OTHER_WEEKDAYS, value))
            || values == HashSet::from(["a".into(), "p".into()])
    }

    fn holds_zones(&self) -> bool {
        self.is_named(&ZONES) || words(self.name) == ["time", "zone"] || self.mostly(is_zone)
    }

    fn holds_units(&self) -> bool {
        self.is_named(&["unit", "units"])
            && self.mostly(|value| duration::unit_of(value).is_some() || is_listed("bp kb mb deg rad", value))
    }
}

/// `ends` is the kind of the starts and ends alone.
pub fn find(columns: &Columns, at: usize, ends: Kind, settings: &Settings) -> Role {
    let column = Column { columns, at, name: columns.heading(at), kind: columns.kind(at) };
    let is_hours =
        ends == Kind::Number && matches!(settings.circle.as_deref(), Some("24" | "1440" | "2400" | "86400"));
    let is_plain_date =
        column.kind == Some(Kind::Date) && (words(column.name).len() <= 1 || column.is_named(&CALENDAR));
    let is_unusable = || match ends {
        _ if ends == Kind::Time || is_hours => {
            column.bears_on_the_clock() || column.holds_zones() || column.holds_units()
        }
        Kind::Number | Kind::Longitude => column.is_named(&DIRECTIONS) || column.holds_units(),
        Kind::WeekTime => {
            column.holds_zones() || column.is_named(&["week"]) || column.kind == Some(Kind::Date)
        }
        Kind::Moment => column.holds_zones(),
        _ => false,
    };
    match ends {
        _ if SEQUENCES.contains(&words(column.name).concat().as_str()) => Role::Sequence,
        Kind::Number if !is_hours && column.holds_sequences() => Role::Sequence,
        _ if column.is_named(&BOOKKEEPING) => Role::None,
        _ if column.completes(ends) => Role::Suffix,
        Kind::Time if column.holds_weekdays() || is_plain_date => Role::Day,
        Kind::Number if column.holds_strands() => Role::Strand,
        _ if is_unusable() => Role::Fixed,
        _ => Role::None,
    }
}
