//! Rows that name vertices.

use super::{Row, SAMPLE, Table};
use std::collections::HashSet;

pub fn rows<'a>(table: &'a Table) -> impl Iterator<Item = Row> + 'a {
    table.data().filter(|row| !row.get(0).starts_with(['#', '%']) && !row.get(0).starts_with("//"))
}

pub fn neighbours(row: &Row) -> impl Iterator<Item = &str> {
    let fields = row.fields().take_while(|field| !field.starts_with('#'));
    fields.map(|field| field.trim_end_matches([':', ','])).filter(|field| !field.is_empty())
}

pub fn has_colons(table: &Table) -> bool {
    rows(table).take(SAMPLE).all(|row| row.get(0).ends_with(':') || row.get(1) == ":")
}

/// Every vertex has one row, and the rows are not all as short as edges.
pub fn lists_neighbours(table: &Table) -> bool {
    let mut heads = HashSet::new();
    rows(table).take(SAMPLE).any(|row| neighbours(&row).count() > 2)
        && rows(table).all(|row| heads.insert(neighbours(&row).next().unwrap_or("").to_owned()))
        && rows(table).all(|row| {
            let mut seen = HashSet::new();
            neighbours(&row).all(|name| heads.contains(name) && seen.insert(name))
        })
}
