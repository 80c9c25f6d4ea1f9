//! Arcs from delimited text.

use super::columns::{Columns, EndColumns};
use super::sequences::Sequences;
use super::{Draft, Record, flag_position};
use crate::input::position::{self, DAYS_IN_YEAR, Decimal, Kind, Position, Style};
use crate::input::problem::{Outcome, Problem, printable, quoted};
use crate::input::settings::{DateOrder, DecimalMark};
use crate::input::table::{Row, Table};
use crate::input::{Input, Remarks, Settings};
use boxicity::Ends;

const SECONDS_IN_DAY: i64 = 86_400;

pub fn read(table: &Table, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let columns = Columns::find(table, settings)?;
    let (kind, mut style) = survey(table, &columns, settings);
    let ends = if settings.half_open { Ends::HalfOpen } else { Ends::Closed };
    let mut draft = Draft::new(kind, ends);
    let (mut sequences, mut ordinal) = (Sequences::new(settings), 0u64);
    let mut totals = Totals::default();
    for row in body(table, &columns) {
        if row.is_comment {
            remarks.note("lines that start with \"# \" or \"% \" were left out as comments");
            continue;
        }
        // Rows keep their numbers when some are left out.
        ordinal += 1;
        let is_chosen = columns.conditions.iter().all(|(column, value)| row.get(*column) == value)
            && columns.sequence.is_none_or(|column| sequences.admit(row.get(column), row.line));
        if !is_chosen {
            continue;
        }
        let arc = arc(&row, &columns, kind, &mut style).and_then(|arc| totals.check(&row, arc));
        let Some((start, end)) = remarks.row(row.line, arc)? else { continue };
        let (start, end) = settle_years(&row, (start, end), style, remarks);
        let record =
            Record { line: row.line, start: start.value(), end: end.value_after(start, !settings.half_open) };
        totals.add(&record);
        match columns.label {
            Some(column) => draft.push(record, row.get(column)),
            None => draft.push(record, &ordinal.to_string()),
        }
    }
    sequences.finish()?;
    if draft.records.is_empty() {
        return Err(remarks.nothing_read("rows to read", "Check the values given to --where"));
    }
    let (circle, measure) =
        circle(kind, style, settings).map_err(|problem| problem.at(draft.records[0].line))?;
    let source = match columns.ends {
        EndColumns::Two(start, end) => format!("from {} to {}", columns.name(start), columns.name(end)),
        EndColumns::Range(range) => format!("in {}", columns.name(range)),
    };
    let touching = if settings.half_open {
        "half-open (touching arcs do not meet)"
    } else {
        "closed (touching arcs meet)"
    };
    draft.convention = format!("{measure}, {source}, {touching}");
    draft.finish(circle, style, settings, remarks)
}

/// The rows below the header, without its repeats, which files joined together have.
fn body<'a>(table: &'a Table, columns: &'a Columns) -> impl Iterator<Item = Row> + 'a {
    let is_below = |row: &Row| {
        columns
            .header
            .as_ref()
            .is_none_or(|header| row.line > header.line && !row.fields().eq(header.fields()))
    };
    table.rows().filter(is_below)
}

/// The text of each end, with its column.
fn texts<'a>(row: &'a Row, columns: &Columns) -> Outcome<[(usize, &'a str); 2]> {
    Ok(match columns.ends {
        EndColumns::Two(start, end) => [(start, row.get(start)), (end, row.get(end))],
        EndColumns::Range(range) => {
            let (start, end) = position::split_range(row.get(range))
                .map_err(|problem| problem.within(columns.name(range)))?;
            [(range, start), (range, end)]
        }
    })
}

/// The commonest kind of position, and the spellings that any row makes clear.
fn survey(table: &Table, columns: &Columns, settings: &Settings) -> (Kind, Style) {
    let mut style = Style { decimal_mark: settings.decimal_mark, date_order: settings.date_order };
    let (mut counts, mut has_point, mut has_comma) = ([0usize; 3], false, false);
    for row in body(table, columns).filter(|row| !row.is_comment) {
        for (_, text) in texts(&row, columns).into_iter().flatten() {
            let kind = position::parse(text, &mut style)
                .map(Position::kind)
                .ok()
                .or_else(|| position::kind_of(text));
            if let Some(kind) = kind {
                counts[kind as usize] += 1;
                (has_point, has_comma) = (has_point || text.contains('.'), has_comma || text.contains(','));
            }
        }
    }
    // With no clear number to go by, only the mark that is usual beside this delimiter is trusted.
    style.decimal_mark = style.decimal_mark.or(match (table.delimiter, has_point, has_comma) {
        (b';', false, true) => Some(DecimalMark::Comma),
        (b';', ..) | (_, _, true) => None,
        _ => Some(DecimalMark::Point),
    });
    let commonest =
        [Kind::Number, Kind::Date, Kind::Time].into_iter().max_by_key(|&kind| counts[kind as usize]);
    (commonest.unwrap_or(Kind::Number), style)
}

fn arc(row: &Row, columns: &Columns, kind: Kind, style: &mut Style) -> Outcome<(Position, Position)> {
    if row.width() > columns.width {
        let cause = format!(
            "there are {} fields where {} are expected; quote any value that holds the delimiter",
            row.width(),
            columns.width
        );
        return Err(Problem::in_row(cause));
    }
    let [start, end] = texts(row, columns)?.map(|(column, text)| {
        let position = position::parse(text, style).and_then(|position| match position.kind() {
            found if found == kind => Ok(position),
            found => Err(Problem::in_row(format!(
                "{} is a {}, but most values are a {}",
                quoted(text),
                found.name(),
                kind.name()
            ))),
        });
        position.map_err(|problem| problem.within(columns.name(column)))
    });
    Ok((start?, end?))
}

/// The sums of the arcs read so far.
#[derive(Default)]
struct Totals {
    rows: usize,
    starts: f64,
    ends: f64,
}

impl Totals {
    fn add(&mut self, record: &Record) {
        self.rows += 1;
        self.starts += record.start.rounded();
        self.ends += record.end.rounded();
    }

    /// Refuses a spreadsheet's row of sums, which has the shape of an arc.
    fn check(&self, row: &Row, arc: (Position, Position)) -> Outcome<(Position, Position)> {
        let is_named = |field: &str| {
            ["total", "totals", "grand total", "sum"]
                .iter()
                .any(|word| field.trim_end_matches(':').eq_ignore_ascii_case(word))
        };
        let is_sum = |at: Position, sum: f64| (sum - at.value().rounded()).abs() <= 1e-4 * sum.abs();
        if self.rows > 1
            && is_sum(arc.0, self.starts)
            && is_sum(arc.1, self.ends)
            && row.fields().any(is_named)
        {
            return Err(Problem::in_row("this row holds the totals of those above, not an arc"));
        }
        Ok(arc)
    }
}

/// Dates a year or more apart are the whole circle. Exports of seasons often add years carelessly,
/// though, so a field that spells the same season without years overrules them.
fn settle_years(
    row: &Row,
    dates: (Position, Position),
    style: Style,
    remarks: &mut Remarks,
) -> (Position, Position) {
    let is_long = |(start, end): (Position, Position)| {
        start.kind() == Kind::Date
            && end.value_after(start, true).digits - start.value().digits >= DAYS_IN_YEAR.into()
    };
    if !is_long(dates) {
        return dates;
    }
    let same_day = |text: &str, date: Position| {
        let read = position::parse(text, &mut { style }).ok();
        read.filter(|read| read.kind() == Kind::Date && read.value() == date.value())
    };
    let season = row.fields().find_map(|field| {
        let (start, end) = position::split_range(field).ok()?;
        same_day(start, dates.0).zip(same_day(end, dates.1)).filter(|&season| !is_long(season))
    });
    remarks.note(match season {
        Some(_) => "where dates are a year or more apart but the row also gives them without years, the years were dropped",
        None => "dates that are a year or more apart were read as the whole year",
    });
    season.unwrap_or(dates)
}

/// The length of the circle in the unit of `kind`, and that in words.
fn circle(kind: Kind, style: Style, settings: &Settings) -> Outcome<(Decimal, String)> {
    let given = settings.circle.as_ref().map(|text| flag_position("--circle", text, style)).transpose()?;
    let is_one_of = |numbers: &[i64]| {
        given.is_none_or(|given| {
            given.kind() == Kind::Number && numbers.iter().any(|&number| given.value() == number.into())
        })
    };
    let text = printable(settings.circle.as_deref().unwrap_or(""), 40);
    match (kind, given) {
        (_, Some(given)) if given.value().digits <= 0 => {
            Err(Problem::new(format!("--circle {text} is not above zero"), "Give the length of the circle"))
        }
        (Kind::Number, Some(Position::Number(length))) => {
            Ok((length, format!("numbers on a circle of {length}")))
        }
        (Kind::Time, Some(Position::Time(length))) => Ok((length, format!("times on a circle of {text}"))),
        (Kind::Time, _) if is_one_of(&[24, 1440, SECONDS_IN_DAY]) => {
            Ok((SECONDS_IN_DAY.into(), "times on a circle of 24:00".into()))
        }
        (Kind::Date, _) if is_one_of(&[365, DAYS_IN_YEAR]) => {
            let order = style.date_order.map_or("", |order| {
                if order == DateOrder::DayFirst { " (day first)" } else { " (month first)" }
            });
            Ok((DAYS_IN_YEAR.into(), format!("dates{order} on a yearly circle")))
        }
        (Kind::Number, None) => Err(Problem::new(
            "the positions are plain numbers, so the length of the circle is not known",
            "Give it with --circle, such as --circle 360; if the rows are edges, use --format edges",
        )),
        _ => Err(Problem::new(
            format!("--circle {text} does not suit positions that are each a {}", kind.name()),
            "Give a number for numbers, a time such as 24:00 for times, and nothing for dates",
        )),
    }
}
