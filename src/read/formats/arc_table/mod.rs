//! Arcs from a table.

mod checks;
mod circle;
mod columns;
mod companions;
mod days;
mod header;
mod roles;
mod sequences;
mod spelling;
mod strands;
mod timeline;

use crate::read::build::common::*;
use crate::read::build::sequences::Sequences;
use crate::read::options::EqualEnds;
use crate::read::table::arc_headings::{heads_a_box, holds_seasons, named_duration, named_ends};
use crate::read::table::edge_headings::{header_columns, number_vertices};
use crate::read::value::split_box;
use boxicity::Ends;
use boxicity::table::PairColumns;
use checks::{Sections, Totals, settle_years};
use columns::{Columns, EndColumns};
use spelling::Spelling;
use timeline::Timeline;

const SURVEYED: usize = 10 * SAMPLE;

pub fn claim(document: &Document) -> Claim {
    let Ok(table) = document.table() else { return Claim::None };
    let rows: Vec<Row> = table.data().take(SAMPLE).collect();
    // Below a header of edges, "west" and "east" are vertices.
    let headers = rows.iter().position(|row| header_columns(row).is_some()).map_or(rows.len(), |at| at + 1);
    let most_rows =
        |test: &dyn Fn(&Row) -> bool| 2 * rows.iter().filter(|row| test(row)).count() >= rows.len().max(1);
    let starts =
        |row: &Row| named_ends(row).map(|(starts, _)| starts).or_else(|| Some(vec![named_duration(row)?.0]));
    if let Some((at, starts)) =
        rows[..headers].iter().enumerate().find_map(|(at, row)| Some((at, starts(row)?)))
    {
        // "from" and "to" can head edges too, and then the values decide.
        let below = &rows[at + 1..];
        let holds_positions = |&start: &usize| {
            2 * below.iter().filter(|row| kind_of(row.get(start)).is_some()).count() >= below.len()
        };
        let are_edges = |ends: PairColumns| {
            !starts.iter().any(holds_positions) || number_vertices(&rows[at], below, ends.columns)
        };
        return Claim::Header.when(!header_columns(&rows[at]).is_some_and(are_edges));
    }
    if rows
        .first()
        .and_then(|header| header.fields().position(heads_a_box))
        .is_some_and(|column| most_rows(&|row| split_box(row.get(column)).is_some()))
    {
        return Claim::Header;
    }
    let count = |row: &Row, kinds: &[Kind]| {
        row.fields().filter(|field| kind_of(field).is_some_and(|kind| kinds.contains(&kind))).count()
    };
    Claim::Shape.when(
        most_rows(&|row| count(row, &Kind::ALL[1..]) >= 2 || row.fields().any(is_range))
            || holds_seasons(&rows),
    )
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let table = document.table()?;
    let columns = Columns::find(table, settings)?;
    let rows = || body(table, &columns).filter(|row| !row.is_comment);
    // The first rows of a long table nearly always show how all are spelt. Then each value is parsed once.
    if rows().nth(SURVEYED).is_some() {
        let (mut spelling, mut own) =
            (Spelling::survey(rows().take(SURVEYED), &columns, table.delimiter, settings)?, remarks.clone());
        let input = read_as(table, &columns, &mut spelling, settings, &mut own);
        if input.is_ok() && own.skipped == 0 && spelling.is_borne_out() {
            *remarks = own;
            return input;
        }
    }
    read_as(
        table,
        &columns,
        &mut Spelling::survey(rows(), &columns, table.delimiter, settings)?,
        settings,
        remarks,
    )
}

fn read_as(
    table: &Table,
    columns: &Columns,
    spelling: &mut Spelling,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Input> {
    let used: Vec<usize> = spelling.companions.used().chain(columns.ends.both()).collect();
    let label = columns.label(|column| !used.contains(&column), settings)?;
    let kind = if settings.line && spelling.kind == Kind::Date { Kind::Moment } else { spelling.kind };
    let mut draft =
        Draft::new(kind, if settings.half_open { Ends::HalfOpen } else { Ends::Closed }, settings);
    let minus = read_rows(table, columns, spelling, (label, &mut draft), settings, remarks)?;
    columns.conditions.report(remarks);
    if draft.records.len() == 0 {
        return Err(remarks.nothing_read("rows to read", "Check the values given to --where"));
    }
    let line = draft.records.get(0).line;
    let (circle, measure) =
        circle::find(&mut draft, columns, spelling.style, settings).map_err(|problem| problem.at(line))?;
    match spelling.companions.strand {
        Some(_) => strands::turn(&mut draft.records, &minus, circle, remarks)?,
        None if draft.kind == Kind::Number => {
            strands::refuse_backward(&draft.records, columns, circle, spelling.companions.sequence.is_some())?
        }
        None => {}
    }

    let is_unused = |column: &usize| {
        !used.contains(column) && label != Some(*column) && !columns.conditions.look_at(*column)
    };
    let unused: Vec<String> = (0..columns.first().width())
        .filter(is_unused)
        .map(|column| names::title(columns.header.as_ref(), column))
        .collect();
    remarks.left_out("columns", unused.iter().map(String::as_str));
    remarks.left_out(
        "lines above the header",
        columns.titles.iter().filter_map(|row| row.fields().find(|field| !field.is_empty())),
    );
    // Such a header is known only by holding no positions.
    if let Some(header) = columns
        .header
        .as_ref()
        .filter(|header| named_ends(header).is_none() && named_duration(header).is_none())
    {
        remarks.note(format!("line {} was read as the header", header.line));
    }
    draft.convention = convention(&measure, columns, spelling, settings);
    let input = draft.finish(circle, spelling.style, settings, remarks)?;
    if kind == Kind::Date && settings.circle.is_none() && !gives_seasons(columns, spelling) {
        let straight = Settings { line: true, cut: None, ..settings.clone() };
        if let Ok(on_a_line) = read_as(table, columns, spelling, &straight, &mut remarks.clone()) {
            timeline::refuse_if_years_matter(&input, &on_a_line).map_err(|problem| problem.at(line))?;
        }
    }
    Ok(input)
}

/// Whether the rows also give their ranges with no years, which shows that the years mean nothing.
fn gives_seasons(columns: &Columns, spelling: &mut Spelling) -> bool {
    let row = &columns.sample[0];
    spelling.arc(row).is_ok_and(|dates| checks::season(row, dates, spelling.style).is_some())
}

/// Fills the draft, and returns which of its records are on the minus strand.
fn read_rows(
    table: &Table,
    columns: &Columns,
    spelling: &mut Spelling,
    (label, draft): (Option<usize>, &mut Draft),
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Vec<usize>> {
    let (mut sequences, mut totals, mut minus) = (Sequences::new(settings), Totals::default(), Vec::new());
    let (mut ordinal, mut nulls, mut first) = (0u64, Vec::new(), None::<Row>);
    let mut timeline = Timeline::default();
    let mut sections = Sections::new(columns, spelling, settings);
    let blames_the_columns = !settings.skip_invalid
        && 2 * columns.sample.iter().filter(|row| spelling.accepts(row)).count() < columns.sample.len();
    for row in body(table, columns) {
        sections.check(&row)?;
        if row.is_comment {
            remarks.note("lines that start with \"# \" or \"% \" were left out as comments");
            continue;
        }
        // Rows keep their numbers when some are left out.
        ordinal += 1;
        let is_chosen = columns.conditions.admit(&row, remarks)?
            && spelling.companions.sequence.is_none_or(|column| sequences.admit(row.get(column), row.line));
        let ends = columns.ends.both();
        let is_null = ends.iter().any(|&column| row.is_null(column))
            || ends.iter().all(|&column| column < row.slots() && row.get(column).is_empty());
        nulls.extend((is_chosen && is_null).then_some(row.line));
        if !is_chosen || is_null {
            continue;
        }
        let arc = spelling.arc(&row).map_err(|problem| match holds_positions(&row, columns) {
            true => problem.or_remedy("It could be a range, so write it like the others, or remove it"),
            false => problem,
        });
        let arc = arc.and_then(|arc| totals.check(&row, &draft.records, &arc).map(|()| arc));
        let arc = arc.map_err(|problem| match blames_the_columns {
            true => problem.or_remedy(
                "Most rows cannot be read, so check the choice of columns and how they are written",
            ),
            false => problem,
        });
        let Some((start, end)) = remarks.row(row.line, arc)? else { continue };
        let rows = (first.as_ref().unwrap_or(&row), &row);
        spelling.companions.check(columns, rows, (start, end)).map_err(|problem| problem.at(row.line))?;
        let mut place = |position| timeline.place(position, settings).map_err(|problem| problem.at(row.line));
        let (start, end) = (place(start)?, place(end)?);
        if spelling.companions.strand.is_some_and(|column| roles::is_minus(row.get(column)) == Some(true)) {
            minus.push(draft.records.len());
        }
        let (start, end) = settle_years(&row, (start, end), spelling.style, remarks);
        let record =
            Record { line: row.line, start: start.value(), end: end.value_after(start, !settings.half_open) };
        let is_clock = matches!(spelling.kind, Kind::Time | Kind::WeekTime)
            || spelling.companions.days.is_some_and(|[a, b]| a == b);
        if is_clock
            && record.start == record.end
            && !settings.half_open
            && settings.equal_ends.is_none()
            && !matches!(columns.ends, EndColumns::Lasting(..))
        {
            let cause = "a range ends when it starts, so it could be an instant or go all the way round";
            remarks.doubt(
                Problem::choice(cause, [EqualEnds::Instant, EqualEnds::Circle].map(Flag::EqualEnds))
                    .at(row.line),
                settings,
            )?;
        }
        match label {
            Some(column) => draft.push(record, row.get(column)),
            None => draft.push(record, &ordinal.to_string()),
        }
        first.get_or_insert_with(|| row.clone());
    }
    sequences.finish()?;
    if let Some(line) = nulls.first() {
        remarks.note(format!(
            "rows with both ends blank, or with null for an end, were left out: {}, from line {line} on",
            nulls.len()
        ));
    }
    Ok(minus)
}

/// Whether a row that cannot be read has two positions where its ends belong, and so is not one to skip.
fn holds_positions(row: &Row, columns: &Columns) -> bool {
    let [start, end] = columns.ends.both().map(|column| row.get(column));
    let words = start.split([' ', '-', '–', ',', ';']).filter(|word| kind_of(word).is_some());
    match columns.ends {
        EndColumns::Range(_) => words.count() > 1,
        _ => {
            row.width() <= columns.first().slots()
                && kind_of(start).is_some()
                && kind_of(start) == kind_of(end)
        }
    }
}

fn convention(measure: &str, columns: &Columns, spelling: &Spelling, settings: &Settings) -> String {
    let source = match columns.ends {
        EndColumns::Two(start, end) => format!("from {} to {}", columns.name(start), columns.name(end)),
        EndColumns::Lasting(start, duration) => {
            format!("from {}, lasting {}", columns.name(start), columns.name(duration))
        }
        EndColumns::Range(range) => format!("in {}", columns.name(range)),
        EndColumns::Box(bounds) => format!("from the first number to the third in {}", columns.name(bounds)),
    };
    let mut companions: Vec<String> =
        spelling.companions.used().map(|column| format!(", with {}", columns.name(column))).collect();
    companions.dedup();
    let touching = if settings.half_open {
        "half-open (touching arcs do not meet)"
    } else {
        "closed (touching arcs meet)"
    };
    format!("{measure}, {source}{}, {touching}", companions.concat())
}

/// The rows below the header, without its repeats, which files joined together have.
fn body<'a>(table: &'a Table, columns: &'a Columns) -> impl Iterator<Item = Row> {
    let is_below = |row: &Row| {
        columns.header.as_ref().is_none_or(|header| row.place > header.place && !row.repeats(header))
    };
    table.rows().filter(is_below)
}
