//! Counts of the vertices and the edges, in the first rows or in a comment.

use crate::read::build::common::*;

/// If the file may start with "N M", or with N alone and perhaps M below it: the last such row, and N.
pub fn find<'a>(table: &Table, opening: &'a [Row]) -> Outcome<Option<(&'a Row, u128)>> {
    let numbers = |row: &Row| row.fields().map(number).collect::<Option<Vec<u128>>>().unwrap_or_default();
    let [first, second, ..] = opening else { return Ok(None) };
    let (last, counts) = match (&numbers(first)[..], &numbers(second)[..]) {
        (&[vertices], &[edges]) => (second, vec![vertices, edges]),
        (counts @ ([_] | [_, _] | [_, _, _]), _) => (first, counts.to_vec()),
        _ => return Ok(None),
    };
    let greatest = counts.iter().copied().max().unwrap_or(0);
    let (mut ids, mut rows) = (HashSet::new(), 0);
    for row in table.vertex_rows().filter(|row| row.place > last.place) {
        let Some((from, to)) = number(row.get(0)).zip(number(row.get(1))) else { return Ok(None) };
        ids.extend([from, to]);
        rows += 1;
        if counts.len() > 1 && rows > greatest.saturating_mul(2) {
            return Ok(None);
        }
    }
    // An edge may be listed from both ends.
    let counts_edges = |count: u128| [count, count.saturating_mul(2)].contains(&rows);
    let counts_vertices = |count: u128| ids.iter().all(|&id| id <= count) || ids.len() as u128 == count;
    let is_no_vertex = |count: u128| !ids.contains(&count);
    match counts[..] {
        // It is the same graph whether the number is a count or a vertex.
        [only] if ids.len() as u128 == only && ids.contains(&only) => return Ok(None),
        [only] if only == rows && ids.len() as u128 != only => {}
        [vertices] if counts_vertices(vertices) => return Ok(Some((last, vertices))),
        [vertices, edges] if edges > 0 && counts_vertices(vertices) && counts_edges(edges) => {
            return Ok(Some((last, vertices)));
        }
        [edges, vertices]
            if rows > 2 && counts_vertices(vertices) && counts_edges(edges) && is_no_vertex(edges) => {}
        [vertices, edges, _]
            if rows > 2 && counts_vertices(vertices) && counts_edges(edges) && is_no_vertex(edges) => {}
        [height, width, edges]
            if counts_vertices(height.max(width)) && counts_edges(edges) && height == width => {}
        _ => return Ok(None),
    }
    let problem = Problem::new(
        "the first row could count the edges",
        "If so, remove it, or write \"VERTICES EDGES\" there and give --header",
    );
    Err(problem.or("if it is part of the graph, give", [Flag::NoHeader]).at(first.line))
}

/// Refuses a title such as "n = 5", since vertices with no edge would be lost with it.
pub fn refuse_in_words(title: &Row) -> Outcome<()> {
    let text = title.joined();
    if !has_word(&text, &["n", "vertices", "nodes"]) || !words(&text).iter().any(|word| is_count(word)) {
        return Ok(());
    }
    let remedy = "If it counts the vertices, write the number alone and give --header; otherwise remove it";
    Err(Problem::new("the first row is no edge like the others", remedy).at(title.line))
}

/// The vertices that the comment `# Nodes: N Edges: M` counts, with which SNAP's lists begin. Its edges must all be there.
pub fn commented(table: &Table, rows: u128) -> Outcome<Option<u128>> {
    for row in table.rows().take(SAMPLE).take_while(|row| row.is_comment) {
        if let [first, nodes, second, edges] = &words(&row.joined())[..]
            && (first == "nodes" && second == "edges")
            && let Some((nodes, edges)) = number(nodes).zip(number(edges))
        {
            let holds = [edges, edges.saturating_mul(2)].contains(&rows);
            return if holds { Ok(Some(nodes)) } else { Err(wrong_count("edges", edges, rows).at(row.line)) };
        }
    }
    Ok(None)
}

/// Adds the vertices that are counted but have no edge. They must be numbered from 0 or from 1.
pub fn complete(names: &mut Names, count: u128, text: &str) -> Outcome<()> {
    if names.len() as u128 != count {
        Pairs::counted(count, text)?;
        let least = u128::from(names.find("0").is_none());
        (least..least + count).for_each(|id| _ = names.vertex(&id.to_string()));
    }
    if names.len() as u128 == count {
        Ok(())
    } else {
        Err(wrong_count("vertices", count, names.len() as u128))
    }
}
