//! What a column beside the ends means for the arcs, going by the list of headings and by how its cells parse.

use super::columns::Columns;
use crate::read::build::common::*;
use crate::read::value::{duration, longitude, time, weekday};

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
    /// Minutes, or days of a month. If each end has such a column, the rest is wrong without them.
    Part,
    /// It cannot be used, but does no harm while all rows agree.
    Fixed,
    None,
}

/// Whether a strand is the minus one.
pub fn is_minus(strand: &str) -> Option<bool> {
    let is_minus = is_listed("- − -1 -2 -3 minus reverse rev r c complement <=", strand);
    (is_minus || strand == "." || is_listed("+ 1 +1 2 +2 3 +3 plus forward fwd f direct =>", strand))
        .then_some(is_minus)
}

/// Whether a weekday, a numbered day or a whole date stands in the text.
pub fn mentions_a_day(text: &str) -> bool {
    // `12-3` and `1/2` are likelier to be codes, and "May" a name.
    let is_whole = |part: &str| {
        part.contains(char::is_numeric) && (part.len() > 5 || part.contains(char::is_alphabetic))
    };
    let is_packed = |part: &str| part.starts_with("20") && part.parse::<jiff::civil::Date>().is_ok();
    let is_date = |part: &str| is_whole(part) && (kind_of(part) == Some(Kind::Date) || is_packed(part));
    let words = words(text);
    words.iter().any(|word| weekday(word, 3).is_some() || OTHER_DAY.has(word))
        || words.windows(2).any(|two| two[0] == "day" && is_count(&two[1]))
        || is_date(text)
        || text.split(' ').any(is_date)
}

/// Whether these are codes of days, and not sexes, sizes, or true and false.
fn are_day_codes(mut codes: Vec<String>) -> bool {
    codes.retain(|code| !NOTHING.has(code));
    let differ_from = |others: &str| codes.iter().any(|code| !is_listed(others, code));
    codes.iter().all(|code| DAY_CODE.has(code)) && differ_from("m f s") && differ_from("t f")
}

/// Whether the positions are times of day, which plain numbers may be.
pub fn is_clock(ends: Kind, settings: &Settings) -> bool {
    let is_a_day = matches!(settings.circle.as_deref(), Some("24" | "1440" | "2400" | "86400"));
    ends == Kind::Time || (ends == Kind::Number && is_a_day)
}

/// `ends` is the kind of the starts and ends alone.
pub fn find(columns: &Columns, at: usize, ends: Kind, settings: &Settings) -> Role {
    let own = Beside { columns, heading: columns.heading(at), cells: columns.get(at) };
    let is_clock = is_clock(ends, settings);
    let is_unusable = || match ends {
        _ if is_clock => own.tells_the_day() || own.holds_zones() || own.holds_units(),
        Kind::Number | Kind::Longitude => {
            DIRECTION.occur_in(own.heading) || own.holds_units() || own.could_place_genes()
        }
        Kind::WeekTime => {
            own.holds_zones() || has_word(own.heading, &["week"]) || own.cells.kind() == Some(Kind::Date)
        }
        Kind::Moment => own.holds_zones(),
        Kind::Date => own.holds_missing_years(),
        _ => false,
    };
    match ends {
        _ if SEQUENCE.spell(own.heading) => Role::Sequence,
        Kind::Number if !is_clock && own.holds_sequences() => Role::Sequence,
        _ if RECORD.occur_in(own.heading) => Role::None,
        // Beside the column of ranges that a flag chose, others are its alternatives.
        _ if settings.range.is_some() && holds_time_ranges(own.cells) => Role::None,
        _ if own.completes(ends, settings) => Role::Suffix,
        Kind::Time if own.holds_days() => Role::Day,
        Kind::Number if own.holds_strands() => Role::Strand,
        Kind::Number if own.holds_a_part() => Role::Part,
        _ if is_clock && NEXT_DAY.occur_in(own.heading) => Role::NextDay,
        _ if is_unusable() => Role::Fixed,
        _ => Role::None,
    }
}

pub fn holds_time_ranges(column: Column) -> bool {
    column.mostly(|cell| cell.contains(':') && is_range(cell))
}

/// A column beside the ends.
struct Beside<'a> {
    columns: &'a Columns,
    heading: &'a str,
    cells: Column<'a>,
}

impl Beside<'_> {
    fn completes(&self, ends: Kind, settings: &Settings) -> bool {
        let is_for_an_end = ENDS.iter().flatten().any(|end| end.occur_in(self.heading));
        match ends {
            Kind::Date | Kind::Weekday => {
                is_for_an_end && self.cells.kind() == Some(Kind::Time) && settings.end_flags().count() == 0
            }
            Kind::Number if self.cells.mostly(|cell| longitude::hemisphere(cell).is_some()) => true,
            Kind::Longitude => false,
            _ => self.cells.mostly(time::is_half_day),
        }
    }

    fn holds_days(&self) -> bool {
        let is_named = DAY.occur_in(self.heading);
        let is_plain = words(self.heading).len() <= 1 && self.cells.mostly(mentions_a_day);
        self.cells.mostly(|cell| weekday(cell, if is_named { 2 } else { 3 }).is_some())
            || (self.cells.kind() == Some(Kind::Date) && (is_named || is_plain))
    }

    /// Whether it says on which day, or in which half of it, a time falls. A header may have a column for each weekday.
    fn tells_the_day(&self) -> bool {
        let coded_headings =
            || self.columns.first().fields().take(SAMPLE).filter(|name| DAY_CODE.has(name)).map(String::from);
        let is_for_one_day = weekday(self.heading, 3).is_some()
            || (DAY_CODE.has(self.heading)
                && coded_headings().count() > 2
                && are_day_codes(coded_headings().collect()));
        DAY.occur_in(self.heading)
            || is_for_one_day
            || self.cells.mostly(mentions_a_day)
            || are_day_codes(self.cells.cells().flat_map(words).collect())
            || self.cells.cells().all(|cell| is_listed("a p", cell))
    }

    fn holds_zones(&self) -> bool {
        let is_offset = |cell: &str| {
            cell.starts_with(['+', '-'])
                && kind_of(&format!("2000-01-01T01:00{cell}")).is_some()
                && cell.contains(['0', ':'])
        };
        let is_named = |cell: &str| words(cell).first().is_some_and(|word| ZONE_NAME.occur_in(word));
        ZONE.occur_in(self.heading) || self.cells.mostly(|cell| is_offset(cell) || is_named(cell))
    }

    fn holds_units(&self) -> bool {
        UNIT.occur_in(self.heading)
            && self
                .cells
                .mostly(|cell| duration::unit_of(cell).is_some() || is_listed("bp kb mb deg rad", cell))
    }

    fn holds_a_part(&self) -> bool {
        let is_of_an_end = |word: &String| PART.has(word) || ENDS.iter().flatten().any(|end| end.has(word));
        PART.occur_in(self.heading) && words(self.heading).iter().all(is_of_an_end)
    }

    fn holds_missing_years(&self) -> bool {
        let has_year =
            |cell: &str| cell.split(|mark: char| !mark.is_numeric()).any(|digits| digits.len() == 4);
        let starts = self.columns.get(self.columns.ends.both()[0]);
        (self.heading.is_empty() || YEAR.occur_in(self.heading))
            && self.cells.mostly(has_year)
            && !starts.mostly(has_year)
    }

    fn holds_strands(&self) -> bool {
        let is_named = DIRECTION.occur_in(self.heading);
        self.cells.mostly(|cell| {
            is_listed("+ - plus minus forward reverse", cell) || (is_named && is_minus(cell).is_some())
        })
    }

    fn holds_sequences(&self) -> bool {
        let names_one = |text: &str| SEQUENCE.occur_in(text) || SOURCE.occur_in(text);
        self.cells.repeats() && (names_one(self.heading) || self.cells.mostly(names_one))
    }

    /// Weaker signs of sequences, which do not justify `--sequence`.
    fn could_place_genes(&self) -> bool {
        let is_numeral = |cell: &str| cell.chars().all(|letter| "IVX".contains(letter));
        let is_place = match self.heading {
            "" => self.cells.mostly(is_numeral),
            heading => PLACE.occur_in(heading) && self.columns.are_about_genes(),
        };
        is_place && self.cells.holds_names() && self.cells.repeats()
    }
}
