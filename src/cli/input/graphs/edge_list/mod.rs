//! Edge lists: two vertices in a row, or one that may have no edge. Further columns are weights.

mod names;
mod preamble;

pub use preamble::header_columns;

use super::{DIRECTION_DROPPED, Pairs};
use crate::input::position::kind_of;
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::table::{Row, Table};
use crate::input::{Input, Labels, Remarks, Settings};
use names::Names;
use preamble::{Preamble, edges};

/// The row's vertices. Without a header, anything after them must be the weights of `width` columns.
fn vertices<'a>(
    row: &'a Row,
    preamble: &Preamble,
    width: &mut Option<usize>,
) -> Outcome<(&'a str, Option<&'a str>)> {
    let (first, second) = preamble.named.unwrap_or((0, 1));
    // A comment may end the line, and NetworkX writes attributes in braces.
    let own_width =
        row.fields().skip(1).position(|field| field.starts_with(['#', '{'])).map_or(row.width(), |at| at + 1);
    let (from, to) = (row.get(first), row.get(second));
    if own_width == 1 && first == 0 {
        return Ok((from, None));
    } else if from.is_empty() || to.is_empty() {
        return Err(Problem::in_row("a vertex is missing"));
    }
    if preamble.named.is_none() {
        if let Some(extra) =
            (2..own_width).map(|column| row.get(column)).find(|extra| kind_of(extra).is_none())
        {
            return Err(Problem::in_row(format!(
                "{} follows the two vertices and is no weight; quote names that hold spaces",
                quoted(extra)
            )));
        } else if *width.get_or_insert(own_width) != own_width {
            return Err(Problem::in_row(format!(
                "the row has {own_width} fields, unlike those above; write one edge in each row"
            )));
        }
    }
    Ok((from, Some(to)))
}

pub fn read(text: &str, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let table = Table::new(text, settings)?;
    let preamble = Preamble::from_konect(text, &table)?
        .map_or_else(|| Preamble::from_rows(&table, settings, remarks), Ok)?;
    let (mut names, mut found, mut width) = (Names::default(), Vec::new(), None);
    let prefixes = if preamble.is_bipartite { ["left ", "right "] } else { ["", ""] };
    for row in edges(&table).filter(|row| row.line > preamble.header_line) {
        let edge = vertices(&row, &preamble, &mut width).and_then(|(from, to)| {
            let from = names.vertex(from, prefixes[0], &preamble)?;
            Ok((from, to.map_or(Ok(from), |to| names.vertex(to, prefixes[1], &preamble))?))
        });
        found.extend(remarks.row(row.line, edge)?);
    }
    if found.is_empty() && preamble.declared.is_none() {
        return Err(remarks.nothing_read("edges or vertices", "Check that the file was written in full"));
    }
    if preamble.is_directed {
        remarks.note(DIRECTION_DROPPED);
    }
    let convention = "edge list, with any direction and weights dropped";
    if let Some(declared) = preamble.declared {
        let mut pairs = Pairs::new(declared.end - declared.start)?;
        found.into_iter().for_each(|(from, to)| pairs.push(from, to));
        return pairs.finish(Labels::Numbered(declared.start as usize), convention);
    }
    let (labels, places) = names.finish(remarks);
    let mut pairs = Pairs::new(places.len() as u128)?;
    found.into_iter().for_each(|(from, to)| pairs.push(places[from], places[to]));
    pairs.finish(labels, convention)
}
