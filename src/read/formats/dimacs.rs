//! DIMACS: `p edge N M`, then a line `e U V` for each edge, with vertices from 1.

use crate::read::build::common::*;

pub fn is_signed(document: &Document) -> bool {
    let mut lines = document.lines().filter(|line| !line.starts_with(['c', 'C']));
    let words = first_fields(lines.next().unwrap_or("").split_whitespace());
    let is_header =
        matches!(words[..], ["p" | "P", _, vertices, edges] if is_count(vertices) && is_count(edges));
    is_header && lines.next().is_none_or(|line| line.starts_with(char::is_alphabetic))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let mut lines = numbered(document.text).filter(|(_, text)| !text.trim_start().starts_with(['c', 'C']));
    let (header_line, header) = lines.next().unwrap_or((1, ""));
    let (mut pairs, claimed) = problem_line(header, document).map_err(|problem| problem.at(header_line))?;
    let (mut found, mut is_directed) = (0, false);
    for (line, text) in lines {
        let edge = match first_fields(text.split_whitespace())[..] {
            // Weights and coordinates of vertices.
            ["n" | "N" | "d" | "D" | "v" | "V" | "x" | "X", ..] => continue,
            ["p" | "P", ..] => {
                return Err(Problem::several_graphs().at(line));
            }
            [kind @ ("e" | "E" | "a" | "A"), from, to, ..] => {
                is_directed |= kind.eq_ignore_ascii_case("a");
                pairs.vertex(from).and_then(|from| Ok((from, pairs.vertex(to)?)))
            }
            _ => Err(Problem::in_row("expected an edge such as \"e 1 2\"")),
        };
        found += 1;
        if let Some((from, to)) = remarks.row(line, edge)? {
            pairs.push(from, to);
        }
    }
    // Published files often count each edge twice, or list it twice.
    if ![claimed, 2 * claimed].contains(&found) && 2 * found != claimed {
        return Err(wrong_count("edges", claimed, found).at(header_line));
    }
    pairs.flow = Flow::arrows(is_directed);
    pairs.finish(Labels::Numbered(1), "DIMACS, vertices from 1", settings, remarks)
}

fn problem_line(line: &str, document: &Document) -> Outcome<(Pairs, u128)> {
    match first_fields(line.split_whitespace())[..] {
        ["p" | "P", _, vertices, edges] => {
            Ok((Pairs::counted(size(vertices)?, document.text)?, size(edges)?))
        }
        _ => Err(Problem::new(
            "the first line after the comments is not \"p edge VERTICES EDGES\"",
            "Add it, or choose another --format",
        )),
    }
}
