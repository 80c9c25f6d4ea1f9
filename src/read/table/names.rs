//! The names of columns.

use super::Row;
use super::headings::words;
use crate::read::value::common::*;

pub fn by_name(row: &Row, name: &str) -> Option<usize> {
    // Case and spacing may differ, but a mark such as > or ! must be in the heading too.
    let is_like = |field: &str| {
        let is_meant = |mark: char| mark.is_alphanumeric() || " _-.".contains(mark) || field.contains(mark);
        !field.is_empty() && words(field).concat() == words(name).concat() && name.chars().all(is_meant)
    };
    let mut alike = (0..row.width()).filter(|&column| is_like(row.get(column)));
    row.fields().position(|field| field == name).or(alike.next().filter(|_| alike.next().is_none()))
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

/// What a message calls the column.
pub fn column(header: Option<&Row>, column: usize) -> String {
    match header.map_or("", |header| header.get(column)) {
        "" => format!("column {}", column + 1),
        name => format!("column {}", quoted(name)),
    }
}
