//! Adjacency lists: a vertex, perhaps with a colon, and then its neighbours.

use crate::read::build::content::Input;
use crate::read::build::names::Names;
use crate::read::build::pairs::Flow;
use crate::read::error::{Outcome, Problem};
use crate::read::notes::Remarks;
use crate::read::options::Settings;
use crate::read::table::Table;
use crate::read::table::document::{Claim, Document};
use crate::read::table::vertices::{lists_neighbours, neighbours, rows};

pub fn claim(document: &Document) -> Claim {
    Claim::Shape.when(document.table().is_ok_and(lists_neighbours))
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
        if neighbours(&row).any(|name| {
            name.contains(['{', '[', '(', ':']) || (table.delimiter == b' ' && name.contains(','))
        }) {
            return Err(Problem::new(
                "the row holds more than names",
                "Write a vertex and its neighbours, with one delimiter",
            )
            .at(row.line));
        }
        let ends: Vec<u32> = neighbours(&row).map(|name| vertices.vertex(name)).collect();
        edges.extend(ends.iter().skip(1).map(|&other| (ends[0], other)));
    }
    let (mut pairs, labels) = vertices.finish(edges, remarks)?;
    pairs.flow = Flow::Unstated;
    pairs.finish(labels, "adjacency list, with a vertex and its neighbours in each row", settings, remarks)
}
