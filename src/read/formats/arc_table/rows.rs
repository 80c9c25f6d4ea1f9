//! The rows of a table of arcs, as records.

use super::columns::EndColumns;
use super::roles::is_minus;
use super::sections;
use super::spelling::Spelling;
use super::timeline::{self, Timeline};
use crate::read::build::common::*;
use crate::read::build::records::Records;
use crate::read::build::sequences::Sequences;
use crate::read::options::EqualEnds;
use crate::read::table::Conditions;

/// The arc of a row that is chosen.
#[inline]
fn arc(row: &Row, spelling: &mut Spelling) -> Outcome<[Position; 2]> {
    let columns = spelling.columns;
    spelling.arc(row).map_err(|problem| {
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
    })
}

/// Whether a row holds the sums of the arcs above it, and so has the shape of one.
fn is_sum(ends: [Position; 2], above: &Records) -> bool {
    let add = |[starts, ends]: [f64; 2], record: Record| {
        [starts + record.start.rounded(), ends + record.end.rounded()]
    };
    let mut sums = above.iter().fold([0.0; 2], add).into_iter().zip(ends);
    above.len() > 1 && sums.all(|(sum, end)| (sum - end.value().rounded()).abs() <= 1e-4 * sum.abs())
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
    let (mut may_have_totals, mut has_comments) = (true, false);
    while fill(&mut row) {
        if !columns.holds(&row) {
            continue;
        } else if row.is_comment {
            has_comments = true;
            continue;
        }
        // Rows keep their numbers when some are left out.
        ordinal += 1;
        let sequence = spelling.companions.sequence.map(|column| row.get(column));
        if !conditions.admit(&row, remarks)? || sequence.is_some_and(|name| !sequences.admit(name, row.line))
        {
            continue;
        }
        let places = columns.ends.both();
        if places.iter().any(|&at| row.is_null(at))
            || places.iter().all(|&at| at < row.slots() && row.get(at).is_empty())
        {
            nulls.push(row.line);
            continue;
        }
        let mut ends = arc(&row, spelling);
        // Once "Total" has turned out to be a label, it is one throughout.
        if may_have_totals
            && row.fields().any(is_total)
            && let Ok(found) = ends
        {
            if is_sum(found, &draft.records) {
                ends = Err(Problem::in_row("this row holds the totals of those above, not an arc"));
            }
            may_have_totals = ends.is_err();
        }
        let Some([start, end]) = remarks.row(row.line, ends)? else { continue };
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
    if has_comments || !nulls.is_empty() {
        sections::check(table, spelling.kind, settings)?;
    }
    sequences.finish()?;
    if has_comments {
        remarks.note("lines that start with \"# \" or \"% \" were left out as comments");
    }
    conditions.report(remarks);
    if let Some(line) = nulls.first() {
        remarks.note(format!(
            "rows with both ends blank, or with null for an end, were left out: {}, from line {line} on",
            nulls.len()
        ));
    }
    Ok(minus)
}
