//! The rows of a table of arcs, as records.

use super::columns::EndColumns;
use super::roles::is_minus;
use super::spelling::Spelling;
use super::timeline::{self, Timeline};
use crate::read::build::common::*;
use crate::read::build::sequences::Sequences;
use crate::read::options::EqualEnds;
use crate::read::table::Conditions;

/// The arc of a row that is chosen. `above` are those before it.
#[inline]
fn arc(row: &Row, spelling: &mut Spelling, above: &Draft) -> Outcome<[Position; 2]> {
    let columns = spelling.columns;
    let [start, end] = spelling.arc(row).map_err(|problem| {
        let [start, end] = columns.ends.both().map(|column| row.get(column));
        let has_two_positions = match columns.ends {
            EndColumns::Range(_) => start.split([' ', '-', '–', ',', ';']).filter_map(kind_of).count() > 1,
            _ => {
                row.width() <= columns.first().slots()
                    && kind_of(start).is_some()
                    && kind_of(start) == kind_of(end)
            }
        };
        // With a remedy, it cannot be skipped.
        if has_two_positions {
            problem.or_remedy("It could be a range, so write it like the others, or remove it")
        } else {
            problem
        }
    })?;
    let is_sum =
        || above.records.len() > 1 && above.records.iter().all(|record| record.end.is_below(end.value()));
    if spelling.kind == Kind::Number && is_total(row.get(0)) && is_sum() {
        return Err(Problem::in_row("this row holds the totals of those above, not an arc"));
    }
    Ok([start, end])
}

/// Fills the draft, and returns which of its records are on the minus strand.
pub fn read(
    table: &Table,
    spelling: &mut Spelling,
    (conditions, label): (&Conditions, Option<usize>),
    draft: &mut Draft,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Vec<usize>> {
    let columns = spelling.columns;
    let is_daily = matches!(spelling.kind, Kind::Time | Kind::WeekTime)
        || spelling.companions.days.is_some_and(|[a, b]| a == b);
    let doubts_equal_ends = is_daily
        && !settings.half_open
        && settings.equal_ends.is_none()
        && !matches!(columns.ends, EndColumns::Lasting(..));
    let (mut sequences, mut timeline) = (Sequences::new(settings), Timeline::default());
    let (mut minus, mut nulls, mut first) = (Vec::new(), Vec::new(), None::<Row>);
    let (mut fill, mut row, mut ordinal) = (table.filler(), Row::default(), 0u64);
    while fill(&mut row) {
        if !columns.holds(&row) {
            continue;
        } else if row.is_comment {
            remarks.note("lines that start with \"# \" or \"% \" were left out as comments");
            continue;
        }
        // Rows keep their numbers when some are left out.
        ordinal += 1;
        let sequence = spelling.companions.sequence.map(|column| row.get(column));
        if !conditions.admit(&row, remarks)? || sequence.is_some_and(|name| !sequences.admit(name, row.line))
        {
            continue;
        }
        let ends = columns.ends.both();
        if ends.iter().any(|&at| row.is_null(at))
            || ends.iter().all(|&at| at < row.slots() && row.get(at).is_empty())
        {
            nulls.push(row.line);
            continue;
        }
        let Some([start, end]) = remarks.row(row.line, arc(&row, spelling, draft))? else { continue };
        let here = |problem: Problem| problem.at(row.line);
        spelling
            .companions
            .check(columns, first.get_or_insert_with(|| row.clone()), &row, [start, end])
            .map_err(here)?;
        let mut ends =
            [timeline.place(start, settings).map_err(here)?, timeline.place(end, settings).map_err(here)?];
        if draft.kind == Kind::Date {
            ends = timeline::settle_years(&row, ends, spelling.style, remarks);
        }
        let record = Record {
            line: row.line,
            start: ends[0].value(),
            end: ends[1].value_after(ends[0], !settings.half_open),
        };
        if doubts_equal_ends && record.start == record.end {
            let cause = "a range ends when it starts, so it could be an instant or go all the way round";
            return Err(here(Problem::choice(
                cause,
                [EqualEnds::Instant, EqualEnds::Circle].map(Flag::EqualEnds),
            )));
        }
        if spelling.companions.strand.is_some_and(|column| is_minus(row.get(column)) == Some(true)) {
            minus.push(draft.records.len());
        }
        match label {
            Some(column) => draft.push(record, row.get(column)),
            None => draft.push(record, &ordinal.to_string()),
        }
    }
    sequences.finish()?;
    conditions.report(remarks);
    if let Some(line) = nulls.first() {
        remarks.note(format!(
            "rows with both ends blank, or with null for an end, were left out: {}, from line {line} on",
            nulls.len()
        ));
    }
    Ok(minus)
}
