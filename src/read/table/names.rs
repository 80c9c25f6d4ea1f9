//! The names of columns.

use super::Row;
use crate::read::error::{Outcome, Problem, listed, quoted};
use crate::read::value::words::words;

pub fn by_name(row: &Row, name: &str) -> Option<usize> {
    let exact = row.fields().position(|field| field == name);
    exact.or_else(|| {
        row.fields().position(|field| !field.is_empty() && words(field).concat() == words(name).concat())
    })
}

/// The column that a flag gives by name or by number from 1. `first` is the header, if there is one.
pub fn flagged(name: &str, first: &Row, is_header: bool) -> Outcome<usize> {
    let numbered = || name.parse::<usize>().ok().filter(|number| (1..=first.slots()).contains(number));
    let found = is_header.then(|| by_name(first, name)).flatten().or_else(|| Some(numbered()? - 1));
    found.ok_or_else(|| {
        let remedy = format!("The columns are {}", available(first, is_header));
        Problem::new(format!("there is no column {}", quoted(name)), remedy).at(first.line)
    })
}

pub fn available(first: &Row, is_header: bool) -> String {
    if is_header { listed(first.fields()) } else { format!("{} with no header", first.slots()) }
}

/// The column's name, or else its number.
pub fn title(header: Option<&Row>, column: usize) -> String {
    let name = header.map(|header| header.get(column)).filter(|name| !name.is_empty());
    name.map_or_else(|| (column + 1).to_string(), String::from)
}
