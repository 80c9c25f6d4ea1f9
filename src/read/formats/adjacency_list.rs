//! Adjacency lists: a vertex, perhaps with a colon, and then its neighbours.

use crate::read::build::common::*;
use crate::read::build::sequences::bare;
use crate::read::build::spellings;

type Listed = (Names, Vec<(u32, u32)>);

const CONVENTION: &str = "adjacency list, with a vertex and its neighbours in each row";

/// Below numbered vertices and a blank line, rows with names for heads are about the graph, and no part of it.
fn before_invariants(text: &str) -> &str {
    let all_are = |part: &str, is_numbered: bool| {
        numbered(part).all(|(_, line)| {
            line.split_once(':').is_some_and(|(head, _)| cell(head.trim()).is_some() == is_numbered)
        })
    };
    text.split_once("\n\n")
        .filter(|(above, below)| above.len() > 1 && all_are(above, true) && all_are(below, false))
        .map_or(text, |parts| parts.0)
}

/// Each line's number, its vertex, and what follows its colon.
fn colon_lines(text: &str) -> impl Iterator<Item = Option<(u64, &str, &str)>> {
    numbered(before_invariants(text)).filter(|(_, line)| !line.trim_start().starts_with(['#', '%'])).map(
        |(number, line)| {
            let (head, rest) = line.split_once(':')?;
            let (head, rest) = (bare(head), rest.split(" #").next()?.trim());
            let rest = ["[]", "{}", "()"]
                .iter()
                .find_map(|pair| rest.strip_prefix(&pair[..1])?.strip_suffix(&pair[1..]))
                .unwrap_or(rest);
            (!head.is_empty() && !head.contains([',', ';', '\t', '"']) && !rest.contains(':'))
                .then_some((number, head, rest))
        },
    )
}

/// With commas, or a space in any vertex, names may hold spaces.
fn read_colons(text: &str) -> Option<Outcome<Listed>> {
    let lines: Vec<_> =
        colon_lines(text).collect::<Option<_>>().filter(|lines: &Vec<_>| !lines.is_empty())?;
    let (mut heads, mut names, mut edges) = (Names::default(), Names::default(), Vec::new());
    lines.iter().for_each(|line| _ = heads.vertex(line.1));
    let has_commas = lines.iter().any(|(_, head, rest)| head.contains(' ') || rest.contains([',', ';']));
    for (line, head, rest) in lines {
        let from = names.vertex(head);
        let others = rest.split(|mark: char| ",;\t".contains(mark) || (mark == ' ' && !has_commas));
        for name in others.map(|name| bare(name).trim_matches('\'')).filter(|name| !name.is_empty()) {
            let is_several = name.contains(' ')
                && name.split(' ').any(|word| heads.find(word).is_some() || cell(word).is_some());
            if heads.find(name).is_none() && (is_several || name.contains(['{', '[', '(', '=', '"'])) {
                return Some(Err(more_than_names(line)));
            }
            edges.push((from, names.vertex(name)));
        }
    }
    Some(Ok((names, edges)))
}

fn more_than_names(line: u64) -> Problem {
    Problem::new("the row holds more than names", "Write a vertex and its neighbours, with one delimiter")
        .at(line)
}

pub fn has_colons(document: &Document) -> bool {
    if !document.first_line(&['#', '%']).contains(':') {
        return false;
    }
    let sample: Option<Vec<_>> = colon_lines(document.text).take(SAMPLE).collect();
    sample.is_some_and(|lines| {
        let is_head = |name: &str| lines.iter().any(|line| line.1 == bare(name).trim_matches('\''));
        let is_time = document
            .first_line(&['#', '%'])
            .split([' ', ',', ';', '\t', '-'])
            .any(|word| kind_of(word) == Some(Kind::Time));
        let lists = |rest: &str| rest.contains(',') || is_head(rest) || rest.split(' ').any(is_head);
        let has_two_ends = |rest: &str| {
            let ends = first_fields(rest.split(',').map(str::trim));
            ends.len() == 2 && ends.iter().all(|end| kind_of(end).is_some() && !is_head(end))
        };
        lines.len() > 1
            && !lines.iter().all(|line| has_two_ends(line.2))
            && !is_time
            && !lines.iter().any(|line| is_range(line.2))
            && lines.iter().any(|line| lists(line.2))
            && document.opening().any(|line| line.contains(": ") || line.ends_with(':'))
    })
}

fn neighbours(row: &Row) -> impl Iterator<Item = &str> {
    let fields = row.fields().take_while(|field| !field.starts_with('#'));
    fields.map(|field| field.trim_end_matches([':', ','])).filter(|field| !field.is_empty())
}

/// Every vertex has one row, and the rows are not all as short as edges.
pub fn fits(table: &Table) -> bool {
    let mut heads = HashSet::new();
    let are_known = |row: Row, heads: &HashSet<String>| {
        let mut seen = HashSet::new();
        neighbours(&row).all(|name| heads.contains(name) && seen.insert(name))
    };
    table.sample.iter().any(|row| neighbours(row).count() > 2)
        && table.vertex_rows().all(|row| heads.insert(neighbours(&row).next().unwrap_or("").to_owned()))
        && table.vertex_rows().all(|row| are_known(row, &heads))
}

fn read_rows(table: &Table) -> Outcome<Listed> {
    let (mut vertices, mut edges) = (Names::default(), Vec::new());
    for row in table.vertex_rows() {
        if neighbours(&row).any(|name| {
            name.contains(['{', '[', '(', ':']) || (table.delimiter == b' ' && name.contains(','))
        }) {
            return Err(more_than_names(row.line));
        }
        let ends: Vec<u32> = neighbours(&row).map(|name| vertices.vertex(name)).collect();
        edges.extend(ends.iter().skip(1).map(|&other| (ends[0], other)));
    }
    Ok((vertices, edges))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    remarks.left_out(
        "lines below the list",
        numbered(&document.text[before_invariants(document.text).len()..]).map(|line| line.1),
    );
    let (mut names, mut edges) =
        read_colons(document.text).unwrap_or_else(|| read_rows(document.table()?))?;
    spellings::settle(&mut names, &mut edges, settings).map_err(|(_, problem)| problem)?;
    let (pairs, labels) = names.finish(edges)?;
    Pairs { flow: Flow::Unstated, ..pairs }.finish(labels, CONVENTION, settings, remarks)
}
