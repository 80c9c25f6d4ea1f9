//! PACE: `p tw N M`, then the two ends of each edge, with vertices from 1.

use crate::read::build::common::*;

/// The vertices and edges that the first line promises.
fn sizes(line: &str) -> Option<(u128, u128)> {
    let (vertices, edges) = match first_fields(line.split_whitespace())[..] {
        ["p", "cnf" | "wcnf" | "hs" | "htd", ..] => return None,
        ["p", "ocr", left, right, edges] => (size(left).ok()? + size(right).ok()?, edges),
        ["p", _, vertices, edges] => (size(vertices).ok()?, edges),
        _ => return None,
    };
    Some((vertices, size(edges).ok()?))
}

pub fn is_signed(document: &Document) -> bool {
    let mut lines = document.lines().filter(|line| !line.starts_with('c'));
    let has_header = lines.next().and_then(sizes).is_some();
    has_header && lines.next().and_then(|line| line.split_whitespace().next()).is_some_and(is_count)
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let mut lines = numbered(document.text).filter(|(_, text)| !text.trim_start().starts_with('c'));
    let (header_line, header) = lines.next().unwrap_or((1, ""));
    let missing = || Problem::damaged("the first line after the comments is not \"p tw VERTICES EDGES\"");
    let (vertices, claimed) = sizes(header).ok_or_else(|| missing().at(header_line))?;
    let (mut pairs, mut found) =
        (Pairs::counted(vertices, document.text).map_err(|problem| problem.at(header_line))?, 0);
    for (line, text) in lines {
        let edge = match first_fields(text.split_whitespace())[..] {
            ["p", ..] => Err(Problem::several_graphs()),
            [from, to] => pairs.edge(from, to),
            _ => Err(Problem::in_row("expected an edge such as \"1 2\"")),
        };
        pairs.pairs.extend(remarks.row(line, edge)?);
        found += 1;
    }
    if found != claimed {
        return Err(wrong_count("edges", claimed, found).at(header_line));
    }
    pairs.finish(Labels::Numbered(1), "PACE, vertices from 1", settings, remarks)
}
