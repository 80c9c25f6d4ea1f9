//! A row unlike the others is a heading, a header or a count, and never silently part of the graph.

use super::header::{Layout, undecided};
use crate::read::build::common::*;
use crate::read::table::vertices::rows;

const SECTIONS: &str =
    "node nodes vertex vertices edge edges link links arc arcs edgelist nodelist graph network eof";

/// How a name is written.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Number,
    Lower,
    Capital,
    Phrase,
}

fn shape(name: &str) -> Shape {
    match name.chars().next() {
        Some(first) if !first.is_alphabetic() && name.parse::<f64>().is_ok() => Shape::Number,
        _ if name.contains(' ') => Shape::Phrase,
        Some(first) if first.is_uppercase() && name.contains(char::is_lowercase) => Shape::Capital,
        _ => Shape::Lower,
    }
}

fn is_heading(name: &str) -> bool {
    name.ends_with(':')
        || name.starts_with(['[', '*', '(', '='])
        || name == "END"
        || (words(name).len() <= 3
            && words(name).iter().any(|word| is_listed(SECTIONS, word))
            && !name.ends_with(char::is_numeric))
}

pub fn check(
    table: &Table,
    layout: &Layout,
    (names, edges): (&Names, &[(u32, u32)]),
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<()> {
    if layout.declared.is_some() || edges.len() < 2 {
        return Ok(());
    }
    let is_open = layout.header.is_none() && !settings.no_header;
    let first = rows(table).find(|row| layout.holds(row));
    if let Some(first) = first.as_ref().filter(|first| is_open && counts_the_rest(first, names, edges)) {
        let problem =
            Problem::new("the first row could count the vertices and the edges", "If so, remove it");
        return Err(problem.or("if it is an edge, give", [Flag::NoHeader]).at(first.line));
    }
    let mut degrees = vec![0u8; names.len()];
    edges
        .iter()
        .flat_map(|&(from, to)| [from, to])
        .for_each(|end| degrees[end as usize] = degrees[end as usize].saturating_add(1));
    // A stray name is in no row but its own, and that row is joined to no other.
    let mut is_stray: Vec<bool> = degrees.iter().map(|&degree| degree == 0).collect();
    for ends in edges
        .iter()
        .map(|&(from, to)| [from as usize, to as usize])
        .filter(|ends| ends.iter().all(|&end| degrees[end] == 1))
    {
        ends.into_iter().for_each(|end| is_stray[end] = true);
    }
    let (mut usual, mut all) = ([0usize; 4], [0usize; 4]);
    for (name, &is_stray) in names.iter().zip(&is_stray) {
        let shape = shape(name) as usize;
        (usual[shape], all[shape]) = (usual[shape] + usize::from(!is_stray), all[shape] + 1);
    }
    let numbers = all[Shape::Number as usize];
    let is_rare_text = numbers > 3 && (1..=2).contains(&(names.len() - numbers));
    let is_in_first =
        |name: &str| first.as_ref().is_some_and(|row| row.fields().take(2).any(|field| field == name));
    let is_unlike = |&(vertex, name): &(usize, &str)| {
        if degrees[vertex] > 1 || !(is_stray[vertex] || is_rare_text || is_total(name)) {
            return false;
        }
        let own = shape(name);
        let is_odd = usual[own as usize] == 0
            && usual
                .iter()
                .filter(|&&count| count > 0)
                .eq([&(names.len() - all[own as usize]).min(usual.iter().sum())])
            && all[own as usize] <= 3;
        let last = edges[edges.len() - 1];
        let starts_last = last.0 as usize == vertex;
        let is_first = is_open && is_in_first(name);
        (is_rare_text && own != Shape::Number && (is_first || is_stray[vertex] || starts_last))
            || (is_total(name) && starts_last && is_count(names.name(last.1)))
            || (is_stray[vertex]
                && own != Shape::Number
                && is_heading(name)
                && names.iter().take(SAMPLE).filter(|name| is_heading(name)).nth(3).is_none())
            || (is_stray[vertex]
                && is_odd
                && (is_first
                    || own == Shape::Number
                    || (degrees[vertex] == 0 && (own == Shape::Phrase || usual[0] > 0)))
                && !(own == Shape::Lower && usual[0] == 0))
    };
    let is_settled = |name: &str| {
        (settings.no_header && is_in_first(name)) || (settings.delimiter.is_some() && name.contains(' '))
    };
    let Some((_, name)) = names.iter().enumerate().filter(is_unlike).find(|(_, name)| !is_settled(name))
    else {
        return Ok(());
    };
    match layout.row_of(table, name) {
        Some(row) if is_open && is_in_first(name) && table.own_width(&row) > 1 => {
            Err(undecided(&row, "a header or an edge"))
        }
        row => {
            let cause =
                format!("{} is unlike the other names, and could be a heading or a count", quoted(name));
            let problem = Problem::new(cause, "If so, remove its row")
                .or("if it is a vertex, give", [Flag::Format(Format::Edges)]);
            remarks.doubt(problem.at(row.map_or(1, |row| row.line)), settings)
        }
    }
}

/// Whether the first row holds the numbers of vertices and of edges, in any order and however they are counted.
fn counts_the_rest(first: &Row, names: &Names, edges: &[(u32, u32)]) -> bool {
    let Some(counts) =
        first.fields().map(number).collect::<Option<Vec<u128>>>().filter(|counts| counts.len() > 1)
    else {
        return false;
    };
    let rest = &edges[1..];
    let is_size = |count: &u128| [*count, count.saturating_mul(2)].contains(&(rest.len() as u128));
    let Some(at) = counts.iter().take(3).rposition(is_size) else { return false };
    let mut is_used = vec![false; names.len()];
    rest.iter().for_each(|&(from, to)| (is_used[from as usize], is_used[to as usize]) = (true, true));
    let used = || names.iter().zip(&is_used).filter(|name| *name.1).map(|name| number(name.0));
    let (vertices, largest) = (counts[usize::from(at == 0)], used().max().flatten().unwrap_or(0));
    let is_no_vertex = |count: u128| !used().any(|id| id == Some(count));
    rest.len() > 2
        && (vertices == used().count() as u128 || vertices == largest)
        && (is_no_vertex(counts[at]) && is_no_vertex(vertices)
            || counts[at] > largest
            || (at == 2 && counts[0] == counts[1]))
}
