//! One sheet of an .xlsx workbook, as a table whose lines are its rows.

use super::{Row, Table};
use crate::read::limits::most_unpacked;
use crate::read::text::bytes::too_large;
use crate::read::value::common::*;
use crate::read::value::month_starts;
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{Cursor, Read};

/// Below this, a double holds every whole number.
const EXACT: f64 = (1u64 << 53) as f64;

const MOST_SHEET_COLUMNS: usize = 1 << 14;

fn damaged(error: impl Display) -> Problem {
    Problem::new(format!("the workbook is damaged: {error}"), "Save it again, or save the sheet as CSV")
}

pub fn read(bytes: Vec<u8>, settings: &Settings, remarks: &mut Remarks) -> Outcome<Table<'static>> {
    let most = most_unpacked(bytes.len() as u64);
    check_archive(&bytes, most)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets: Vec<_> = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
        .cloned()
        .collect();
    let names = || sheets.iter().map(|sheet| sheet.name.as_str());
    let mut found: Option<(&str, Vec<Row>)> = None;
    for sheet in &sheets {
        if settings
            .sheet
            .as_ref()
            .map_or(sheet.visible == SheetVisible::Visible, |wanted| *wanted == sheet.name)
        {
            let rows = sheet_rows(&mut workbook, &sheet.name, most)?;
            if !rows.is_empty() && found.replace((&sheet.name, rows)).is_some() {
                let cause = format!("there are several sheets: {}", listed(names()));
                return Err(Problem::new(cause, "Choose one with --sheet"));
            }
        }
    }
    let Some((name, rows)) = found else {
        let cause = settings
            .sheet
            .as_ref()
            .map_or("no sheet".into(), |wanted| format!("no sheet called {}", quoted(wanted)));
        return Err(Problem::new(
            format!("{cause} holds anything"),
            format!("The sheets are {}", listed(names())),
        ));
    };
    remarks.left_out("sheets", names().filter(|other| *other != name));
    Ok(Table::of_rows(rows, false))
}

/// Unpacks everything once, since the sizes that an archive states may be false.
fn check_archive(bytes: &[u8], mut room: u64) -> Outcome<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("xl/workbook.xml").is_none() {
        let what = if archive.index_for_name("content.xml").is_some() {
            "an OpenDocument file"
        } else {
            "a zip archive"
        };
        let cause = format!("it is {what}, not an .xlsx workbook");
        return Err(Problem::new(cause, "Unpack it, or save it as .xlsx or CSV"));
    }
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged)?;
        room.checked_sub(member.size()).ok_or_else(too_large)?;
        let size = std::io::copy(&mut member.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

type Workbook = Xlsx<Cursor<Vec<u8>>>;

/// Whether any cell is a time of day. It refuses cells that do not hold what they show.
fn survey(workbook: &mut Workbook, name: &str) -> Outcome<bool> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut has_times, mut has_results, mut first_formula) = (false, false, None);
    let unworked = |line| {
        Problem::new(
            "a formula has no stored result",
            "Open the workbook in a spreadsheet, and save it again",
        )
        .at(line)
    };
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        let line = u64::from(cell.pos.0) + 1;
        match cell.value {
            DataRef::Empty if cell.formula.is_some() => return Err(unworked(line)),
            DataRef::DateTime(moment) => has_times |= moment.as_f64() < 2.0 && moment.as_f64() != 1.0,
            DataRef::Float(number) if (EXACT..1e20).contains(&number.abs()) => {
                return Err(Problem::new(
                    "a number has more digits than a sheet keeps",
                    "Store such numbers as text",
                )
                .at(line));
            }
            _ => {}
        }
        if cell.formula.is_some() {
            first_formula.get_or_insert(line);
            has_results |= cell.value != DataRef::Float(0.0);
        }
    }
    // Some scripts store 0 for every formula.
    first_formula.filter(|_| !has_results).map_or(Ok(has_times), |line| Err(unworked(line)))
}

/// For each column, the value of a merged cell and the last row for which it holds.
type Merged = BTreeMap<usize, (String, u32)>;

/// Fills the row up to `column` with what the sheet shows but does not store.
fn fill(row: &mut Row, column: usize, merged: &Merged) {
    (row.slots()..column).for_each(|at| row.push(merged.get(&at).map_or("", |held| &held.0)));
}

fn sheet_rows(workbook: &mut Workbook, name: &str, mut room: u64) -> Outcome<Vec<Row>> {
    let has_times = survey(workbook, name)?;
    let regions = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
    let last_rows: HashMap<_, _> = regions.iter().map(|region| (region.start, region.end.0)).collect();
    let mut source = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut cells = Vec::new();
    while let Some(cell) = source.next_cell().map_err(damaged)? {
        let value = shown(cell.get_value(), has_times).replace(['\r', '\n'], " ");
        room = room.checked_sub(value.len() as u64).ok_or_else(too_large)?;
        cells.extend((!value.is_empty()).then_some((cell.get_position(), value)));
    }
    let width = cells.iter().map(|((_, column), _)| *column as usize + 1).max().unwrap_or(0);
    if width > MOST_SHEET_COLUMNS || !cells.is_sorted_by(|a, b| a.0 < b.0) {
        return Err(damaged("its cells are out of order"));
    }
    let (mut rows, mut merged) = (Vec::new(), Merged::new());
    for stored in cells.chunk_by(|a, b| a.0.0 == b.0.0) {
        let ((index, _), _) = stored[0];
        let mut row = Row::default();
        merged.retain(|_, held| index <= held.1);
        for (place @ (_, column), value) in stored {
            fill(&mut row, *column as usize, &merged);
            row.push(value);
            merged.extend(last_rows.get(place).map(|&last| (*column as usize, (value.clone(), last))));
        }
        fill(&mut row, merged.last_key_value().map_or(0, |(last, _)| last + 1), &merged);
        let size = row.fields().map(|field| size_of::<usize>() + field.len()).sum::<usize>();
        room = room.checked_sub(size as u64).ok_or_else(too_large)?;
        row.line = u64::from(index) + 1;
        row.least_slots = width;
        rows.push(row);
    }
    Ok(rows)
}

fn shown(value: &DataRef, has_times: bool) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) if number.fract() == 0.0 && number.abs() < EXACT => number.to_string(),
        // A spreadsheet shows 15 digits. Any more are the noise of its arithmetic.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => text.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTime(moment) => shown_moment(moment, has_times),
        DataRef::Error(error) => error.to_string(),
    }
}

fn shown_moment(moment: &ExcelDateTime, has_times: bool) -> String {
    let days = moment.as_f64();
    if !(0.0..3e6).contains(&days) {
        return format!("#{days}");
    }
    // Days and months with no year are stored as those of 1900. So are times of 24:00 and later.
    let (year, month, day, hour, minute, second, millis) = moment.to_ymd_hms_milli();
    if !moment.is_duration()
        && days.fract() == 0.0
        && (1.0..367.0).contains(&days)
        && !(has_times && days < 32.0)
    {
        return format!(
            "{day} {}",
            month_starts().nth(usize::from(month).saturating_sub(1)).map_or("", |month| month.0)
        );
    }
    if moment.is_duration() || days < 32.0 {
        let millis = (days * 86_400_000.0).round() as u64;
        let fraction =
            if millis.is_multiple_of(1000) { String::new() } else { format!(".{:03}", millis % 1000) };
        return format!(
            "{}:{:02}:{:02}{fraction}",
            millis / 3_600_000,
            millis / 60_000 % 60,
            millis / 1000 % 60
        );
    }
    let fraction = if millis == 0 { String::new() } else { format!(".{millis:03}") };
    format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}{fraction}")
}
