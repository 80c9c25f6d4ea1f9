//! Days, years and zones, which can put one table on a line or on a circle in more than one way.

use super::columns::Columns;
use crate::read::build::common::*;
use crate::read::options::Zones;
use crate::read::value::{self, DAYS_IN_YEAR};

/// Puts each position where the flags say that it lies.
#[derive(Default)]
pub struct Timeline {
    first_offset: Option<Option<i64>>,
}

impl Timeline {
    #[inline]
    pub fn place(&mut self, position: Position, settings: &Settings) -> Outcome<Position> {
        let offset = match position {
            Position::Date(_) if settings.line => {
                let undated =
                    || Problem::new("on a line, each date needs its day and its year", "Write them in full");
                return position.midnight().ok_or_else(undated);
            }
            Position::Moment { offset, .. } => offset,
            _ => return Ok(position),
        };
        let first = *self.first_offset.get_or_insert(offset);
        match (offset, settings.zones) {
            _ if first.is_some() != offset.is_some() => {
                Err(Problem::new("some times have a zone and others have none", "Give all of them one"))
            }
            (Some(ahead), Some(Zones::Clock)) => position
                .later_by(ahead.into())
                .ok_or_else(|| Problem::damaged("the time has too many digits")),
            (_, None) if first != offset && settings.circle.is_some() => {
                let cause = "the offsets from UTC differ, so the circle could go by UTC or by the clock";
                Err(Problem::choice(cause, [Zones::Utc, Zones::Clock].map(Flag::Zones)))
            }
            _ => Ok(position),
        }
    }
}

/// Refuses dates such as `03/25`, if all could be months of recent years, in their right order.
pub fn check_short_years(columns: &Columns) -> Outcome<()> {
    let year = |date: &str| {
        let (_, last) = date.split_once(['/', '.'])?;
        number(last).filter(|year| (20..=30).contains(year))
    };
    let are_years = |row: &Row| {
        let [start, end] = columns.ends.both().map(|column| year(row.get(column)));
        start.zip(end).is_some_and(|(start, end)| (start..=start + 5).contains(&end))
    };
    if !columns.sample.iter().all(are_years) {
        return Ok(());
    }
    Err(value::day_or_year("each date").at(columns.sample[0].line))
}

/// The same two days, if a field of the row gives them as a range with no years, which shows that the years mean nothing.
pub fn season(row: &Row, [start, end]: [Position; 2], style: Style) -> Option<[Position; 2]> {
    let same_day = |text: &str, date: Position| {
        let read = value::parse(text, &mut { style }).ok()?;
        (matches!(read, Position::Date(day) if !day.has_year()) && read.value() == date.value())
            .then_some(read)
    };
    let mut ranges = row.fields().flat_map(value::split_range);
    ranges.find_map(|(first, last)| Some([same_day(first, start)?, same_day(last, end)?]))
}

/// Dates a year or more apart are the whole circle, unless the row gives their season.
pub fn settle_years(row: &Row, dates: [Position; 2], style: Style, remarks: &mut Remarks) -> [Position; 2] {
    let [start, end] = dates;
    if end.value_after(start, true).digits - start.value().digits < DAYS_IN_YEAR.into() {
        return dates;
    }
    let season = season(row, dates, style);
    remarks.note(match season {
        Some(_) => "where dates are a year or more apart but the row also gives them without years, the years were dropped",
        None => "dates that are a year or more apart were read as the whole year",
    });
    season.unwrap_or(dates)
}
