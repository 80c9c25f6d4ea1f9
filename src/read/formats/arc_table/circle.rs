//! The circle that a table's positions lie on.

use super::columns::{Columns, EndColumns};
use crate::read::build::arcs::flag_position;
use crate::read::build::common::*;
use crate::read::error::printable;
use crate::read::value::longitude::SECONDS_IN_DEGREE;
use crate::read::value::{DAYS_IN_YEAR, SECONDS_IN_DAY, duration};

const SECONDS_IN_WEEK: i64 = 7 * SECONDS_IN_DAY;
/// Timetables go on past 24:00, but not for long.
const LATEST_START: f64 = 36.0 * 3600.0;

/// The length of the circle in the unit of the draft's kind, and that in words.
pub fn find(
    draft: &mut Draft,
    columns: &Columns,
    style: Style,
    settings: &Settings,
) -> Outcome<(Decimal, String)> {
    let given = settings.circle.as_ref().map(|text| flag_position("--circle", text, style)).transpose()?;
    let is = |numbers: &[i64]| matches!(given, Some(Position::Number(given)) if numbers.iter().any(|&number| given == number.into()));
    let text = printable(settings.circle.as_deref().unwrap_or(""), 40);
    let of_times = match draft.kind {
        Kind::Time => "times",
        Kind::WeekTime => "weekdays with times",
        _ => "dates with times",
    };
    let fixed = |length: i64, words: String| Ok((length.into(), words));
    match (draft.kind, given) {
        (_, Some(given)) if given.value().digits <= 0 => {
            Err(Problem::new(format!("--circle {text} is not above zero"), "Give the length of the circle"))
        }
        (Kind::Number, _) if settings.line => Ok((draft.straighten()?, "numbers on a line".into())),
        (kind, _) if settings.line && kind != Kind::Moment => Err(Problem::new(
            format!("--line does not suit positions that are each a {}", kind.name()),
            "Leave it out",
        )),
        (Kind::Number, Some(Position::Number(length))) => {
            check_duration(columns, length, settings)?;
            check_numbers(draft, columns, length)?;
            Ok((length, format!("numbers on a circle of {length}")))
        }
        (Kind::Number, None) if is_west_to_east(draft, columns) => {
            fixed(360, "longitudes on a circle of 360".into())
        }
        (Kind::Longitude, _) if given.is_none() || is(&[360]) => {
            fixed(360 * SECONDS_IN_DEGREE, "longitudes on a circle of 360".into())
        }
        (Kind::Time | Kind::WeekTime | Kind::Moment, Some(Position::Time(length))) => {
            Ok((length, format!("{of_times} on a circle of {text}")))
        }
        (Kind::Time, None) if draft.records.iter().any(|record| record.start.rounded() >= LATEST_START) => {
            let problem = Problem::in_row("some start after 36:00, so these could be no times of day");
            Err(problem
                .or("give the length of the circle with", [Flag::Open("--circle, such as 24:00".into())]))
        }
        (Kind::Time | Kind::WeekTime | Kind::Moment, _)
            if is(&[24, 1440, SECONDS_IN_DAY]) || (draft.kind == Kind::Time && given.is_none()) =>
        {
            fixed(SECONDS_IN_DAY, format!("{of_times} on a circle of 24:00"))
        }
        (Kind::WeekTime | Kind::Moment, _)
            if is(&[7, 168, 10_080, SECONDS_IN_WEEK])
                || (draft.kind == Kind::WeekTime && given.is_none()) =>
        {
            fixed(SECONDS_IN_WEEK, format!("{of_times} on a circle of one week"))
        }
        (Kind::Moment, None) => {
            Ok((draft.straighten()?, format!("{of_times}{} on a line", date_order(style))))
        }
        (Kind::Weekday, _) if given.is_none() || is(&[7]) => {
            fixed(7, "weekdays on a circle of one week".into())
        }
        (Kind::Date, _) if given.is_none() || is(&[365, DAYS_IN_YEAR]) => {
            fixed(DAYS_IN_YEAR, format!("dates{} on a yearly circle", date_order(style)))
        }
        (Kind::Number, None) => {
            let problem =
                Problem::in_row("the positions are plain numbers, so the length of the circle is not known");
            Err(problem.or(
                "give it with",
                [Flag::Open("--circle, such as --circle 360, or 24:00 for times like 2200".into())],
            ))
        }
        (kind, _) => Err(Problem::new(
            format!("--circle {text} does not suit positions that are each a {}", kind.name()),
            "Give a number for numbers, a time such as 24:00 for times, and nothing for days and longitudes",
        )),
    }
}

fn date_order(style: Style) -> &'static str {
    style
        .date_order
        .map_or("", |order| if order == DateOrder::DayFirst { " (day first)" } else { " (month first)" })
}

fn is_west_to_east(draft: &Draft, columns: &Columns) -> bool {
    let is_degrees = draft
        .records
        .iter()
        .all(|record| record.start.rounded().abs().max(record.end.rounded().abs()) <= 360.0);
    columns.are_west_and_east() && is_degrees
}

/// Refuses a row that could be no arc: one that counts the others and gives the circle, or one that lacks a value.
fn check_numbers(draft: &Draft, columns: &Columns, circle: Decimal) -> Outcome<()> {
    let first = draft.records.get(0);
    let others = draft.records.len() as i64 - 1;
    if columns.header.is_none() && others > 2 && [first.start, first.end] == [others.into(), circle] {
        let cause = "the first row could count the arcs, and give the length of the circle";
        return Err(Problem::new(cause, "If so, remove it; if not, put a header above it"));
    }
    let ends =
        draft.records.iter().flat_map(|record| [(record.start, record.line), (record.end, record.line)]);
    let mut negative = ends.filter(|(end, _)| end.digits < 0);
    let stands_for_none = |end: Decimal| [-999.0, -9999.0].contains(&end.rounded());
    match negative.next() {
        Some((end, line)) if stands_for_none(end) && negative.all(|(end, _)| stands_for_none(end)) => {
            let cause = format!("{end} could be a missing value");
            Err(Problem::new(cause, "If so, leave such rows out with --where").at(line))
        }
        _ => Ok(()),
    }
}

/// Plain numbers are added to their starts as they are, so both must be in one unit and one convention.
fn check_duration(columns: &Columns, circle: Decimal, settings: &Settings) -> Outcome<()> {
    let EndColumns::Lasting(start, column) = columns.ends else { return Ok(()) };
    let [of_start, unit] = [start, column].map(|column| duration::unit_of(columns.heading(column)));
    let fits_circle = |unit: i64| {
        [1, 7, 365, 366].iter().any(|days| circle.times(unit) == Some((days * SECONDS_IN_DAY).into()))
    };
    if unit.is_some_and(|unit| of_start.map_or(!fits_circle(unit), |own| own != unit)) {
        let cause = format!("{} may be in another unit than {}", columns.name(column), columns.name(start));
        return Err(Problem::new(cause, "Write the starts as times, or both in one unit"));
    }
    let is_length = !DURATION.occur_in(columns.heading(column)) && unit.is_none();
    if is_length && !settings.half_open && settings.duration.is_none() {
        let cause = format!(
            "{} could count whole places, such as bases, or measure a distance",
            columns.name(column)
        );
        return Err(Problem::in_row(cause)
            .or("for a count, give", [Flag::HalfOpen])
            .or("for a distance,", [Flag::Duration(column)]));
    }
    Ok(())
}
