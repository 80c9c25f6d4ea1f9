//! The names of columns.

use super::Row;
use crate::input::problem::{Outcome, Problem, listed, quoted};

/// The lower-case words of a name such as `start_time`, `Start (h)` or `shiftStart`.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, character) in std::iter::once(' ').chain(name.chars()).zip(name.chars()) {
        if before.is_lowercase() && character.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(character.to_lowercase());
    }
    spaced
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

pub fn has_word(name: &str, wanted: &[&str]) -> bool {
    words(name).iter().any(|word| wanted.contains(&word.as_str()))
}

/// Whether `value` is one of the lower-case words of `list`, which spaces separate.
pub fn is_listed(list: &str, value: &str) -> bool {
    let value = value.trim_end_matches('.').to_lowercase();
    list.split_whitespace().any(|word| word == value)
}

/// A yes or a no, however it is spelt.
pub fn truth(value: &str) -> Option<bool> {
    [true, false]
        .into_iter()
        .find(|&yes| is_listed(if yes { "1 +1 y yes t true x" } else { "0 n no f false" }, value))
}

pub fn is_total(name: &str) -> bool {
    let name = name.trim_end_matches(':');
    ["total", "totals", "grand total", "sum", "row total", "column total"]
        .iter()
        .any(|word| name.eq_ignore_ascii_case(word))
}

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
