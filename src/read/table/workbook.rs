//! One sheet of an .xlsx workbook, as a table whose lines are its rows.

use super::{Table, push_cell};
use crate::read::error::{Outcome, Problem, listed, quoted};
use crate::read::limits::most_unpacked;
use crate::read::notes::Remarks;
use crate::read::options::Settings;
use crate::read::text::bytes::too_large;
use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use std::fmt::Display;
use std::io::{Cursor, Read};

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
    let mut found: Option<(&str, String)> = None;
    for sheet in &sheets {
        if settings
            .sheet
            .as_ref()
            .map_or(sheet.visible == SheetVisible::Visible, |wanted| *wanted == sheet.name)
        {
            let text = sheet_text(&mut workbook, &sheet.name, most)?;
            if !text.is_empty() && found.replace((&sheet.name, text)).is_some() {
                return Err(Problem::new(
                    format!("there are several sheets: {}", listed(names())),
                    "Choose one with --sheet",
                ));
            }
        }
    }
    let Some((name, text)) = found else {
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
    Ok(Table { text: text.into(), delimiter: b',', record_lines: None })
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
        return Err(Problem::new(
            format!("it is {what}, not an .xlsx workbook"),
            "Unpack it, or save it as .xlsx or CSV",
        ));
    }
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged)?;
        room.checked_sub(member.size()).ok_or_else(too_large)?;
        let size = std::io::copy(&mut member.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn sheet_text(workbook: &mut Xlsx<Cursor<Vec<u8>>>, name: &str, most: u64) -> Outcome<String> {
    let (mut cells, mut text) = (workbook.worksheet_cells_reader(name).map_err(damaged)?, String::new());
    let (mut last, mut width, mut rows) = (None, 0, Vec::new());
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (value, (row, column)) = (shown(cell.get_value()), cell.get_position());
        if value.is_empty() {
            continue;
        } else if Some((row, column)) <= last || row >= 1 << 20 || column >= 1 << 14 {
            return Err(damaged("its cells are out of order").at(u64::from(row) + 1));
        }
        let from = last.filter(|&(before, _)| before == row).map_or(0, |(_, column)| column);
        rows.resize(row as usize + 1, (text.len(), 0));
        text.extend((from..column).map(|_| ','));
        push_cell(&mut text, &value);
        (last, width, rows[row as usize]) = (Some((row, column)), width.max(column), (text.len(), column));
        if text.len() as u64 + rows.len() as u64 * u64::from(width) > most {
            return Err(too_large());
        }
    }
    // Every row gets all its cells, as in the CSV that a spreadsheet saves.
    let (mut padded, mut start) = (String::new(), 0);
    for (end, column) in rows {
        padded.push_str(&text[std::mem::replace(&mut start, end)..end]);
        padded.extend((column..width).map(|_| ',').chain(['\n']));
    }
    Ok(padded)
}

fn shown(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        // A spreadsheet shows 15 digits. Any more are the noise of its arithmetic.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => text.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTime(moment) => shown_moment(moment),
        DataRef::Error(error) => error.to_string(),
    }
}

fn shown_moment(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if !(0.0..3e6).contains(&days) {
        return format!("#{days}");
    }
    // Times of 24:00 and later are stored as the first days of 1900.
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
    let (year, month, day, hour, minute, second, millis) = moment.to_ymd_hms_milli();
    let fraction = if millis == 0 { String::new() } else { format!(".{millis:03}") };
    format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}{fraction}")
}
