//! Cytoscape's SIF: a vertex, a relation and its neighbours, or a lone vertex. Tabs, if there are any, separate them.

use crate::read::build::common::*;
use crate::read::table::ends::pair_ends;

const RELATIONS: &str = "pp pd pr rc cr gl pm mp";

pub fn fits(document: &Document) -> bool {
    let mut relations = document.opening().filter_map(|line| line.split_whitespace().nth(1)).peekable();
    relations.peek().is_some()
        && relations.all(|word| is_listed(RELATIONS, word))
        && document.opening().all(|line| line.split_whitespace().count() != 2)
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (mut names, mut edges) = (Names::default(), Vec::new());
    let table = Table::new(document.text, Some(if document.text.contains('\t') { b'\t' } else { b' ' }))?;
    for row in table.data() {
        if row.width() == 2 || row.get(0).is_empty() || pair_ends(&row, false).is_some() {
            return Err(Problem::damaged("the row is not a vertex, a relation and neighbours").at(row.line));
        }
        let from = names.vertex(row.get(0));
        edges.extend(
            row.fields().skip(2).filter(|name| !name.is_empty()).map(|name| (from, names.vertex(name))),
        );
    }
    let (pairs, labels) = names.finish(edges)?;
    Pairs { flow: Flow::Unstated, ..pairs }.finish(
        labels,
        "SIF, with every relation as an edge",
        settings,
        remarks,
    )
}
