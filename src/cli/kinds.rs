//! The kinds of file that the command writes, and whether a file that is there already is of one.
//!
//! An output replaces only its own kind, since `--svg *.csv` gives the first input's name to the picture.

use boxicity::Gunzip;
use quick_xml::events::Event;
use serde::Deserialize;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Picture,
    Formula,
    Refutation,
    Answer,
}

impl Kind {
    pub fn flag(self) -> &'static str {
        match self {
            Kind::Picture => "--svg",
            Kind::Formula => "--cnf",
            Kind::Refutation => "--lrat",
            Kind::Answer => "--save",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Kind::Picture => "SVG picture",
            Kind::Formula => "CNF formula",
            Kind::Refutation => "LRAT refutation",
            Kind::Answer => "saved answer",
        }
    }

    /// Whether this ordinary file is empty, or of this kind.
    pub fn may_replace(self, path: &Path) -> io::Result<bool> {
        let mut file = BufReader::new(File::open(path)?);
        let start = file.fill_buf()?;
        Ok(match self {
            _ if start.is_empty() => true,
            Kind::Picture => is_svg(file),
            Kind::Formula => is_cnf(file),
            Kind::Refutation => is_lrat(file),
            Kind::Answer if start.starts_with(&[0x1f, 0x8b]) => is_answer(BufReader::new(Gunzip::new(file))),
            Kind::Answer => is_answer(file),
        })
    }
}

fn is_svg(file: impl BufRead) -> bool {
    let mut reader = quick_xml::Reader::from_reader(file);
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(root) | Event::Empty(root)) => return root.local_name().as_ref() == "svg",
            Ok(Event::Text(text)) if text.trim().is_empty() => {}
            Ok(Event::Decl(_) | Event::DocType(_) | Event::Comment(_) | Event::PI(_)) => {}
            _ => return false,
        }
    }
}

fn is_cnf(file: impl BufRead) -> bool {
    let mut lines = file.lines().map_while(Result::ok);
    lines.find(|line| !line.starts_with('c')).is_some_and(|line| line.starts_with("p cnf "))
}

/// Clauses with rising numbers, each with its hints, of which the last is empty. A table of numbers is not.
fn is_lrat(file: impl BufRead) -> bool {
    let mut last_number = 0;
    let mut is_refuted = false;
    for line in file.lines() {
        let Ok(line) = line else { return false };
        let Ok(numbers) = line.split(' ').map(str::parse).collect::<Result<Vec<i64>, _>>() else {
            return false;
        };
        let lists: Vec<&[i64]> = numbers.split(|&number| number == 0).collect();
        let [[number, clause @ ..], [_, ..], []] = lists[..] else { return false };
        if *number <= last_number {
            return false;
        }
        last_number = *number;
        is_refuted = clause.is_empty();
    }
    is_refuted
}

/// One that was cut short still starts as an answer does.
fn is_answer(mut file: impl BufRead) -> bool {
    #[derive(Deserialize)]
    struct Heading {
        format: String,
    }
    file.fill_buf().is_ok_and(|start| start.starts_with(br#"{"format":"boxicity-answer""#))
        || serde_json::from_reader(file).is_ok_and(|Heading { format }| format == "boxicity-answer")
}
