//! Arcs from a table.

mod circle;
mod columns;
mod companions;
mod header;
mod roles;
mod rows;
mod sections;
mod spelling;
mod strands;
mod timeline;

use crate::read::build::common::*;
use crate::read::table::Conditions;
use crate::read::table::ends::heads_ranges;
use boxicity::Ends;
use columns::{Columns, EndColumns};
use spelling::Spelling;

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let table = document.table()?;
    let columns = Columns::find(table, settings)?;
    let mut spelling = Spelling::new(&columns, settings)?;
    if spelling.kind == Kind::Date && settings.date_order.is_none() {
        timeline::check_short_years(&columns)?;
    }
    // The first rows nearly always show how all are spelt. Then each value is parsed once.
    let untouched = remarks.clone();
    let mut input = read_as(table, &mut spelling, settings, remarks);
    if input.is_err() || remarks.skipped > 0 {
        sections::check(table, spelling.kind, settings)?;
        *remarks = untouched.clone();
        spelling.settle(table);
        input = read_as(table, &mut spelling, settings, remarks);
    }
    let input = input?;

    let (top, kind) = (&columns.sample[0], spelling.kind);
    let gives_seasons =
        spelling.arc(top).is_ok_and(|dates| timeline::season(top, dates, spelling.style).is_some());
    // Either other reading only takes pairs away, so the counts tell whether it gives the same graph.
    let mut differs = |other: Settings| -> Outcome<bool> {
        let Ok(other) = read_as(table, &mut spelling, &other, &mut untouched.clone()) else {
            return Ok(false);
        };
        Ok(other.content.pair_count()? != input.content.pair_count()?)
    };
    let may_have_years = kind == Kind::Date && settings.circle.is_none() && !settings.line && !gives_seasons;
    let may_be_half_open = FROM_ZERO.spell(columns.heading(columns.ends.both()[0])) && !settings.half_open;
    if may_have_years && differs(Settings { line: true, cut: None, ..settings.clone() })? {
        let problem = Problem::in_row("some ranges meet only if their years are dropped")
            .or("if the years count, give", [Flag::Line])
            .or("for seasons that come every year,", [Flag::Year]);
        return Err(problem.at(top.line));
    } else if may_be_half_open && differs(Settings { half_open: true, ..settings.clone() })? {
        let problem = Problem::in_row("these headings are those of ranges that leave out their ends")
            .or("if so, give", [Flag::HalfOpen])
            .or("if not, call them start and end", []);
        return Err(problem.at(top.line));
    }
    Ok(input)
}

fn read_as(
    table: &Table,
    spelling: &mut Spelling,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Input> {
    let (columns, header) = (spelling.columns, spelling.columns.header.as_ref());
    let conditions = Conditions::new(&settings.conditions, &[], table, |name| columns.flagged(name))?;
    let used: Vec<usize> = spelling.companions.used().chain(columns.ends.both()).collect();
    let label = columns.label(&used, settings)?;
    let kind = if settings.line && spelling.kind == Kind::Date { Kind::Moment } else { spelling.kind };
    let mut draft =
        Draft::new(kind, if settings.half_open { Ends::HalfOpen } else { Ends::Closed }, settings);
    let minus = rows::read(table, spelling, (&conditions, label), &mut draft, settings, remarks)?;
    let Some(first) = draft.records.iter().next() else {
        return Err(remarks.nothing_read("rows to read", "Check the values given to --where"));
    };
    let (circle, measure) = circle::find(&mut draft, columns, spelling.style, settings)
        .map_err(|problem| problem.at(first.line))?;

    let is_genetic = spelling.companions.sequence.is_some() || columns.are_about_genes();
    if spelling.companions.strand.is_some() {
        strands::turn(&mut draft.records, &minus, circle, remarks)?;
    } else if kind == Kind::Number
        && is_genetic
        && let Some(record) = draft.records.iter().find(|record| strands::runs_down(record, circle))
    {
        let cause = "this row could be on the minus strand, or wrap most of the way round";
        return Err(Problem::new(cause, "Add a column \"strand\" of + and -").at(record.line));
    }

    let is_unused =
        |column: &usize| !used.contains(column) && label != Some(*column) && !conditions.look_at(*column);
    let unused: Vec<String> =
        (0..columns.first().width()).filter(is_unused).map(|column| names::title(header, column)).collect();
    remarks.left_out("columns", unused.iter().map(String::as_str));
    let above: Vec<String> =
        columns.titles.iter().chain(header.filter(|header| !heads_ranges(header))).map(Row::joined).collect();
    remarks.left_out("lines above the arcs", above.iter().map(String::as_str));
    draft.convention = convention(&measure, spelling, settings);
    draft.finish(circle, spelling.style, settings, remarks)
}

fn convention(measure: &str, Spelling { columns, companions, .. }: &Spelling, settings: &Settings) -> String {
    let [first, second] = columns.ends.both().map(|column| columns.name(column));
    let source = match columns.ends {
        EndColumns::Two(..) => format!("from {first} to {second}"),
        EndColumns::Lasting(..) => format!("from {first}, lasting {second}"),
        EndColumns::Range(_) => format!("in {first}"),
        EndColumns::Box(_) => format!("from the first number to the third in {first}"),
    };
    let mut companions: Vec<String> =
        companions.used().map(|column| format!(", with {}", columns.name(column))).collect();
    companions.dedup();
    let touching = if settings.half_open {
        "half-open (touching arcs do not meet)"
    } else {
        "closed (touching arcs meet)"
    };
    format!("{measure}, {source}{}, {touching}", companions.concat())
}
