//! One sheet of an .xlsx workbook, as a table whose lines are its rows.

use super::Table;
use super::row::Cells;
use crate::read::limits::most_unpacked;
use crate::read::text::bytes::too_large;
use crate::read::value::common::*;
use crate::read::value::month_starts;
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{Cursor, Read};
use std::ops::Range;

/// Below this, a double holds every whole number.
const EXACT: f64 = (1u64 << 53) as f64;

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
    let mut found: Option<(&str, Cells)> = None;
    for sheet in &sheets {
        if settings
            .sheet
            .as_ref()
            .map_or(sheet.visible == SheetVisible::Visible, |wanted| *wanted == sheet.name)
        {
            let cells = sheet_cells(&mut workbook, &sheet.name, most)?;
            if cells.row(0).is_some() && found.replace((&sheet.name, cells)).is_some() {
                let cause = format!("there are several sheets: {}", listed(names()));
                return Err(Problem::new(cause, "Choose one with --sheet"));
            }
        }
    }
    let Some((name, cells)) = found else {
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
    Ok(Table::of_cells(cells, false))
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

/// The values of merged cells, which hold for each of their rows.
struct Merged {
    /// From the top left cell of each to its last row.
    last_rows: HashMap<(u32, u32), u32>,
    /// For each column, the latest such value and its last row.
    held: BTreeMap<u32, (String, u32)>,
}

impl Merged {
    /// Fills these columns of a row, in which the sheet stores nothing.
    fn fill(&self, cells: &mut Cells, row: u32, columns: Range<u32>) {
        for column in columns {
            cells.push(self.held.get(&column).filter(|held| row <= held.1).map_or("", |held| &held.0));
        }
    }

    fn end_row(&self, cells: &mut Cells, (row, column): (u32, u32)) {
        let last =
            self.held.range(column..).rfind(|(_, held)| row <= held.1).map_or(column, |(&last, _)| last);
        self.fill(cells, row, column + 1..last + 1);
        cells.end_row(u64::from(row) + 1);
    }
}

fn sheet_cells(workbook: &mut Workbook, name: &str, most: u64) -> Outcome<Cells> {
    let has_times = survey(workbook, name)?;
    let regions = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
    let last_rows = regions.iter().map(|region| (region.start, region.end.0)).collect();
    let mut merged = Merged { last_rows, held: BTreeMap::new() };
    let (mut source, mut cells, mut last) =
        (workbook.worksheet_cells_reader(name).map_err(damaged)?, Cells::default(), None);
    while let Some(cell) = source.next_cell().map_err(damaged)? {
        let (value, (row, column)) = (shown(cell.get_value(), has_times), cell.get_position());
        if value.is_empty() {
            continue;
        } else if Some((row, column)) <= last || row >= 1 << 20 || column >= 1 << 14 {
            return Err(damaged("its cells are out of order").at(u64::from(row) + 1));
        } else if cells.bytes() > most {
            return Err(too_large());
        } else if let Some(before) = last.take_if(|last| last.0 < row) {
            merged.end_row(&mut cells, before);
            merged.held.retain(|_, held| row <= held.1);
        }
        merged.fill(&mut cells, row, last.map_or(0, |(_, before)| before + 1)..column);
        cells.push(&value);
        merged.held.extend(merged.last_rows.get(&(row, column)).map(|&last_row| (column, (value, last_row))));
        (last, cells.least_slots) = (Some((row, column)), cells.least_slots.max(column as usize + 1));
    }
    last.inspect(|&last| merged.end_row(&mut cells, last));
    Ok(cells)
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
