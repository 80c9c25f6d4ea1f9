//! Rows that do not mean what they seem to.

use super::columns::Columns;
use super::spelling::Spelling;
use super::{days, roles};
use crate::read::build::common::*;
use crate::read::build::records::Records;
use crate::read::value;
use crate::read::value::DAYS_IN_YEAR;

/// The sums of the first `rows` arcs.
#[derive(Default)]
pub struct Totals {
    rows: usize,
    sums: [f64; 2],
}

impl Totals {
    /// Refuses a spreadsheet's row of sums, which has the shape of an arc.
    pub fn check(&mut self, row: &Row, above: &Records, arc: &(Position, Position)) -> Outcome<()> {
        if above.len() < 2 || !row.fields().any(is_total) {
            return Ok(());
        }
        for record in (std::mem::replace(&mut self.rows, above.len())..above.len()).map(|at| above.get(at)) {
            self.sums = [self.sums[0] + record.start.rounded(), self.sums[1] + record.end.rounded()];
        }
        match [arc.0, arc.1]
            .iter()
            .zip(self.sums)
            .all(|(at, sum)| (sum - at.value().rounded()).abs() <= 1e-4 * sum.abs())
        {
            true => Err(Problem::in_row("this row holds the totals of those above, not an arc")),
            false => Ok(()),
        }
    }
}

/// Lines that name a day for the times of day below them.
pub struct Sections {
    is_watching: bool,
    day: Option<String>,
    has_arcs: bool,
}

impl Sections {
    pub fn new(columns: &Columns, spelling: &Spelling, settings: &Settings) -> Sections {
        let is_watching = spelling.kind == Kind::Time || roles::are_hours(spelling.kind, settings);
        Sections { is_watching, day: columns.titles.iter().rev().find_map(days::of_section), has_arcs: false }
    }

    /// Refuses a second day, which leaving the line out would merge with the first.
    pub fn check(&mut self, row: &Row) -> Outcome<()> {
        let Some(day) = self.is_watching.then(|| days::of_section(row)).flatten() else {
            self.has_arcs |= !row.is_comment;
            return Ok(());
        };
        let cause = format!("{} could name the day of the rows below it", quoted(&day));
        match self.day.replace(day.clone()) {
            Some(earlier) if earlier != day && self.has_arcs => {
                Err(Problem::new(cause, "Give each row its day in a column, or remove such lines")
                    .at(row.line))
            }
            _ => Ok(()),
        }
    }
}

/// Dates a year or more apart are the whole circle. Exports of seasons often add years carelessly,
/// though, so a field that spells the same season without years overrules them.
pub fn settle_years(
    row: &Row,
    dates: (Position, Position),
    style: Style,
    remarks: &mut Remarks,
) -> (Position, Position) {
    if !is_long(dates) {
        return dates;
    }
    let season = season(row, dates, style);
    remarks.note(match season {
        Some(_) => "where dates are a year or more apart but the row also gives them without years, the years were dropped",
        None => "dates that are a year or more apart were read as the whole year",
    });
    season.unwrap_or(dates)
}

fn is_long((start, end): (Position, Position)) -> bool {
    start.kind() == Kind::Date
        && end.value_after(start, true).digits - start.value().digits >= DAYS_IN_YEAR.into()
}

/// The same two days, if a field of the row gives them as a range with no years.
pub fn season(row: &Row, dates: (Position, Position), style: Style) -> Option<(Position, Position)> {
    let same_day = |text: &str, date: Position| {
        let read = value::parse(text, &mut { style }).ok();
        read.filter(|read| {
            matches!(read, Position::Date(day) if !day.has_year()) && read.value() == date.value()
        })
    };
    row.fields().find_map(|field| {
        let (start, end) = value::split_range(field).ok()?;
        same_day(start, dates.0).zip(same_day(end, dates.1))
    })
}
