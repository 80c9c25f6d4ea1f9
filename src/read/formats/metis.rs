//! METIS: `N M`, then a line of neighbours for each vertex. A blank line is a vertex with none.

use crate::read::build::common::*;

/// Its rules are so strict that a file which keeps them all is hardly anything else.
pub fn fits(document: &Document) -> bool {
    parse(document.text).is_ok_and(|pairs| pairs.pairs.len() > 2)
}

/// Edge lists are called `.graph` too, but have more lines than their first number.
pub fn is_too_long(document: &Document) -> bool {
    let mut lines = document.lines().filter(|line| !line.starts_with('%'));
    lines
        .next()
        .and_then(|first| header(first).ok())
        .is_none_or(|header| lines.count() as u128 > header.vertices)
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    parse(document.text)?.finish(
        Labels::Numbered(1),
        "METIS, vertices from 1, with any weights dropped",
        settings,
        remarks,
    )
}

struct Header {
    vertices: u128,
    edges: u128,
    /// The numbers on a line before its neighbours, and those for each neighbour.
    leading: usize,
    stride: usize,
}

fn header(text: &str) -> Outcome<Header> {
    let numbers = text.split_whitespace().take(5).map(size).collect::<Outcome<Vec<_>>>()?;
    let (flags, weights) =
        (numbers.get(2).copied().unwrap_or(0), numbers.get(3).copied().unwrap_or(1).max(1));
    if !(2..=4).contains(&numbers.len())
        || ![0, 1, 10, 11, 100, 101, 110, 111].contains(&flags)
        || weights > 1 << 20
    {
        return Err(Problem::damaged(
            "the first line is not \"VERTICES EDGES\", with at most a format and a count of weights",
        ));
    }
    let leading = (flags / 100 + flags / 10 % 10 * weights) as usize;
    Ok(Header { vertices: numbers[0], edges: numbers[1], leading, stride: 1 + (flags % 10) as usize })
}

fn parse(text: &str) -> Outcome<Pairs> {
    let lines = (1..).zip(text.lines()).filter(|(_, text)| !text.trim_start().starts_with('%'));
    let mut lines = lines.skip_while(|(_, text)| text.trim().is_empty());
    let (header_line, first) = lines.next().unwrap_or((1, ""));
    let at_header = |problem: Problem| problem.at(header_line);
    let Header { vertices, edges, leading, stride } = header(first).map_err(at_header)?;
    let (mut pairs, mut vertex_lines) = (Pairs::counted(vertices, text).map_err(at_header)?, Vec::new());
    for (vertex, (line, text)) in lines.enumerate() {
        let word_count = text.split_whitespace().count();
        if word_count > 0 && vertex >= pairs.vertex_count {
            return Err(wrong_count("vertices", vertices, vertex as u128 + 1).at(line));
        } else if word_count > 0 && (word_count < leading || !(word_count - leading).is_multiple_of(stride)) {
            return Err(Problem::damaged("the line lacks a weight that the header promises").at(line));
        }
        for word in text.split_whitespace().skip(leading).step_by(stride) {
            let other = pairs.vertex(word).map_err(|problem| problem.with_remedy("Correct it").at(line))?;
            pairs.push(vertex, other);
        }
        vertex_lines.push(line);
    }
    pairs.pairs.sort_unstable();
    let loops = pairs.pairs.iter().filter(|(from, to)| from == to).count();
    // Some writers count a loop as half an edge, and others as a whole one.
    if ![0, loops].iter().any(|extra| (pairs.pairs.len() + extra) as u128 / 2 == edges) {
        return Err(at_header(wrong_count("edges", edges, pairs.pairs.len() as u128 / 2)));
    }
    let mut mirrored: Vec<(u32, u32)> = pairs.pairs.iter().map(|&(from, to)| (to, from)).collect();
    mirrored.sort_unstable();
    if let Some((&own, &other)) = pairs.pairs.iter().zip(&mirrored).find(|(own, other)| own != other) {
        let (from, to) = if own < other { own } else { (other.1, other.0) };
        let cause = format!("vertex {} lists {}, which does not list it in turn", from + 1, to + 1);
        return Err(Problem::damaged(cause).at(vertex_lines[from as usize]));
    }
    pairs.pairs.retain(|(from, to)| from >= to);
    Ok(pairs)
}
