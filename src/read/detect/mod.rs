//! Choosing a file's reader. A file that fits no format is refused, and so is one that fits two with different results.

mod advice;
mod entries;
mod foreign;
mod ids;
mod sample;
mod tables;
mod unread;

use crate::read::build::common::*;
use crate::read::formats::{graph6, konect, metis};
use crate::read::text::lines::Lines;
use entries::{PATTERNED, SIGNED, by_extension};

/// Whether the file is graph6 or its kin, as far as its first line can tell.
pub fn is_stream(lines: &mut Lines, extension: &str, settings: &Settings) -> Outcome<bool> {
    if let Some(format) = settings.format.or(by_extension(extension)) {
        return Ok(matches!(format, Format::Graph6 | Format::Sparse6));
    }
    // A title such as "Day" is valid graph6, so files that are named as tables are not asked.
    let is_table = ["csv", "tsv", "json"].contains(&extension) || !settings.allow(Format::Graph6);
    Ok(!is_table && lines.peek()?.is_some_and(graph6::is_graph))
}

pub fn check_fit(settings: &Settings, format: Format) -> Outcome<()> {
    let cause = |flag| format!("{flag} does not apply to the format {}", format.name());
    let remedy = "Leave it out, or choose another format with --format";
    settings.misfit(format).map_or(Ok(()), |flag| Err(Problem::new(cause(flag), remedy)))
}

/// The advice in any problem has been tried.
pub fn read(
    document: &Document,
    extension: &str,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Input> {
    let attempt =
        |settings: &Settings, remarks: &mut Remarks| read_once(document, extension, settings, remarks);
    attempt(settings, remarks).map_err(|problem| advice::tried(problem, settings, &attempt))
}

fn read_once(
    document: &Document,
    extension: &str,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Input> {
    let formats = formats(document, extension, settings)?;
    let read_as = |format: Format, remarks: &mut Remarks| {
        check_fit(settings, format)?;
        entries::reader(format)(document, settings, remarks).map(|input| Input { format, ..input })
    };
    let untouched = remarks.clone();
    let input = read_as(formats[0], remarks);
    let agrees = |&other: &Format| match (&input, read_as(other, &mut untouched.clone())) {
        (Ok(input), Ok(other)) => input.content.is_same(&other.content),
        _ => false,
    };
    if formats[1..].iter().all(agrees) {
        return input;
    }
    let names: Vec<String> = formats.iter().map(|format| format.name()).collect();
    let cause = format!("it could be in the format {}, with different results", names.join(" or "));
    Err(Problem::choice(cause, formats.into_iter().map(Flag::Format)).at(first_line(document)))
}

fn first_line(document: &Document) -> u64 {
    document.table().ok().and_then(|table| table.sample.first()).map_or(1, |row| row.line)
}

/// The formats that fit, of which there is at least one.
fn formats(document: &Document, extension: &str, settings: &Settings) -> Outcome<Vec<Format>> {
    let is_text = !document.text.is_empty();
    match settings.format {
        Some(Format::Edges) if konect::is_signed(document) => return Ok(vec![Format::Konect]),
        Some(format) if is_text || format.is_tabular() => return Ok(vec![format]),
        Some(format) => {
            let cause = format!("it holds a table, which cannot be in the format {}", format.name());
            return Err(Problem::new(cause, "Leave out --format"));
        }
        None => {}
    }
    if let Some(&(format, _)) = SIGNED.iter().find(|(_, is_signed)| is_signed(document)) {
        return Ok(vec![format]);
    }
    let is_misnamed = extension == "graph" && metis::is_too_long(document);
    let named = by_extension(extension).filter(|format| !is_misnamed && (is_text || format.is_tabular()));
    foreign::refuse(document, extension, named.is_some())?;
    let patterned = || {
        PATTERNED.iter().find(|(format, fits)| settings.allow(*format) && fits(document)).map(|entry| entry.0)
    };
    if let Some(format) = named.or_else(patterned) {
        return Ok(vec![format]);
    }
    tables::readings(document.table()?, settings).map_err(|possible| {
        let problem = Problem::in_row("no format is recognised in it")
            .or("for arcs, give", [Flag::Open("--circle, or --start and --end".into())]);
        let advised = |problem: Problem, format: Format| {
            let what = if format == Format::Edges {
                "if each row starts with the two ends of an edge"
            } else {
                "for a matrix"
            };
            problem.or(&format!("{what}, give"), [Flag::Format(format)])
        };
        possible.into_iter().fold(problem, advised).at(first_line(document))
    })
}
