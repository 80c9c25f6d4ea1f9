//! Adjacency lists: a vertex, perhaps with a colon, and then its neighbours.

use super::Flow;
use super::edge_list::rows;
use super::names::Names;
use crate::input::document::Document;
use crate::input::formats::Claim;
use crate::input::problem::{Outcome, Problem};
use crate::input::table::{Row, SAMPLE, Table};
use crate::input::{Input, Remarks, Settings};
use std::collections::HashSet;

fn names(row: &Row) -> impl Iterator<Item = &str> {
    let fields = row.fields().take_while(|field| !field.starts_with('#'));
    fields.map(|field| field.trim_end_matches([':', ','])).filter(|field| !field.is_empty())
}

pub fn has_colons(table: &Table) -> bool {
    rows(table).take(SAMPLE).all(|row| row.get(0).ends_with(':') || row.get(1) == ":")
}

/// Every vertex has one row, and the rows are not all as short as edges.
pub fn claim(document: &Document) -> Claim {
    let Ok(table) = document.table() else { return Claim::None };
    let mut heads = HashSet::new();
    let is_list = rows(table).take(SAMPLE).any(|row| names(&row).count() > 2)
        && rows(table).all(|row| heads.insert(names(&row).next().unwrap_or("").to_owned()))
        && rows(table).all(|row| {
            let mut seen = HashSet::new();
            names(&row).all(|name| heads.contains(name) && seen.insert(name))
        });
    Claim::Shape.when(is_list)
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    // Commas may stand between the neighbours, whatever follows the vertex.
    let spaced;
    let mut table = document.table()?;
    if document.first_line(&['#', '%']).split_whitespace().next().is_some_and(|first| first.ends_with(':')) {
        spaced = Table::new(document.text, Some(b' '))?;
        table = &spaced;
    }
    let (mut vertices, mut edges) = (Names::default(), Vec::new());
    for row in rows(table) {
        if names(&row).any(|name| {
            name.contains(['{', '[', '(', ':']) || (table.delimiter == b' ' && name.contains(','))
        }) {
            return Err(Problem::new(
                "the row holds more than names",
                "Write a vertex and its neighbours, with one delimiter",
            )
            .at(row.line));
        }
        let ends: Vec<u32> = names(&row).map(|name| vertices.vertex(name)).collect();
        edges.extend(ends.iter().skip(1).map(|&other| (ends[0], other)));
    }
    let (mut pairs, labels) = vertices.finish(edges, remarks)?;
    pairs.flow = Flow::Unstated;
    pairs.finish(labels, "adjacency list, with a vertex and its neighbours in each row", settings, remarks)
}
