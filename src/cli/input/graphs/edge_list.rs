//! Edge lists: two vertices in a row, or one that may have no edge. Further columns are weights.

use super::{DIRECTION_DROPPED, Pairs, wrong_count};
use crate::input::arcs::columns::words;
use crate::input::position::kind_of;
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::table::{Row, SAMPLE, Table};
use crate::input::{Input, Labels, Remarks, Settings};
use std::collections::HashMap;

const DIRECTED_NAMES: [(&str, &str); 6] = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("source", "destination"),
    ("tail", "head"),
    ("fromnodeid", "tonodeid"),
];
const VERTEX_STEMS: [&str; 5] = ["node", "vertex", "id", "name", "protein"];

/// The two columns of vertices, if this row names them.
pub fn header_columns(row: &Row) -> Option<(usize, usize)> {
    let names: Vec<String> = row.fields().map(|name| words(name).concat()).collect();
    let find = |first: &str, second: &str| {
        Some((names.iter().position(|name| name == first)?, names.iter().position(|name| name == second)?))
    };
    let stemmed = |stem| {
        [("1", "2"), ("a", "b")].iter().find_map(|(a, b)| find(&format!("{stem}{a}"), &format!("{stem}{b}")))
    };
    DIRECTED_NAMES
        .iter()
        .find_map(|(from, to)| find(from, to))
        .or_else(|| VERTEX_STEMS.into_iter().find_map(stemmed))
}

/// What the lines above the edges say.
#[derive(Default)]
struct Preamble {
    /// The last line that is not an edge.
    header_line: u64,
    /// The columns of vertices, if a header names them.
    named: Option<(usize, usize)>,
    is_directed: bool,
    /// The two columns number two separate sets of vertices.
    is_bipartite: bool,
    /// The vertices are these numbers, whether or not an edge has them.
    declared: Option<std::ops::Range<u128>>,
}

fn edges<'a>(table: &'a Table) -> impl Iterator<Item = Row> + 'a {
    table.data().filter(|row| !row.get(0).starts_with(['#', '%']) && !row.get(0).starts_with("//"))
}

fn number(text: &str) -> Option<u128> {
    text.parse().ok()
}

impl Preamble {
    /// KONECT files start with `% sym|asym|bip WEIGHTS`, and often `% EDGES VERTICES VERTICES`.
    fn from_konect(text: &str, table: &Table) -> Outcome<Option<Preamble>> {
        let mut lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
        let ["%", kind @ ("sym" | "asym" | "bip"), ..] = lines.next().unwrap_or_default()[..] else {
            return Ok(None);
        };
        let mut preamble =
            Preamble { is_directed: kind == "asym", is_bipartite: kind == "bip", ..Preamble::default() };
        if let ["%", claimed, vertices, _] = lines.next().unwrap_or_default()[..]
            && let (Some(claimed), Some(vertices)) = (number(claimed), number(vertices))
        {
            Pairs::new(vertices).map_err(|problem| problem.at(2))?;
            let found = edges(table).count() as u128;
            if found < claimed {
                return Err(wrong_count("edges", claimed, found).at(2));
            }
            preamble.declared = Some(1..vertices + 1).filter(|_| !preamble.is_bipartite);
        }
        Ok(Some(preamble))
    }

    fn from_rows(table: &Table, settings: &Settings, remarks: &mut Remarks) -> Outcome<Preamble> {
        let (Some(first), false) = (edges(table).next(), settings.no_header) else {
            return Ok(Preamble::default());
        };
        if let Some((row, named)) =
            edges(table).take(SAMPLE).find_map(|row| header_columns(&row).map(|named| (row, named)))
        {
            let is_directed =
                DIRECTED_NAMES.iter().any(|(from, _)| words(row.get(named.0)).concat() == *from);
            return Ok(Preamble {
                header_line: row.line,
                named: Some(named),
                is_directed,
                ..Preamble::default()
            });
        }
        let rest = || edges(table).skip(1).flat_map(|row| [0, 1].map(|column| row.get(column).to_owned()));
        // "N M", for N vertices and the M edges below.
        let counts = number(first.get(0)).zip(number(first.get(1))).filter(|&(vertices, count)| {
            first.width() == 2
                && count > 0
                && rest().all(|name| number(&name).is_some_and(|id| id <= vertices))
                && rest().count() as u128 == 2 * count
        });
        let header = Preamble { header_line: first.line, ..Preamble::default() };
        if settings.header {
            let Some((vertices, _)) = counts else { return Ok(Preamble { named: Some((0, 1)), ..header }) };
            Pairs::new(vertices).map_err(|problem| problem.at(first.line))?;
            let least = u128::from(rest().all(|name| number(&name) != Some(0)));
            return Ok(Preamble { declared: Some(least..least + vertices), ..header });
        }
        let is_textual = |row: &Row| row.fields().take(2).all(|field| number(field).is_none());
        let titles = edges(table).take(5).take_while(is_textual).count();
        let mut below = edges(table).skip(titles).peekable();
        if titles > 0
            && below.peek().is_some()
            && below.all(|row| row.fields().take(2).all(|field| number(field).is_some()))
        {
            remarks.note("the text above the numbered edges was left out as a header; --no-header keeps it");
            return Ok(Preamble {
                header_line: edges(table).nth(titles - 1).map_or(0, |row| row.line),
                ..header
            });
        }
        let is_alone = !b" \t".contains(&table.delimiter)
            && is_textual(&first)
            && rest().next().is_some()
            && !rest().any(|name| first.fields().any(|field| field == name));
        if counts.is_some() || is_alone {
            return Err(Problem::new(
                "the first row could be a header or an edge",
                "Say which with --header or --no-header",
            )
            .at(first.line));
        }
        Ok(Preamble::default())
    }
}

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

#[derive(Default)]
struct Names {
    numbers: HashMap<String, usize>,
}

impl Names {
    fn vertex(&mut self, name: &str, prefix: &str, preamble: &Preamble) -> Outcome<usize> {
        if let Some(declared) = &preamble.declared {
            let cause = || {
                format!(
                    "there is no vertex {}: they are numbered {} to {}",
                    quoted(name),
                    declared.start,
                    declared.end - 1
                )
            };
            let id =
                number(name).filter(|id| declared.contains(id)).ok_or_else(|| Problem::in_row(cause()))?;
            return Ok((id - declared.start) as usize);
        }
        let next = self.numbers.len();
        Ok(*self.numbers.entry([prefix, name].concat()).or_insert(next))
    }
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
    // Numbers are put in order; names stay in order of appearance.
    let mut order: Vec<(&String, usize)> =
        names.numbers.iter().map(|(name, &vertex)| (name, vertex)).collect();
    let all_numbers = order.iter().all(|(name, _)| number(name).is_some());
    order.sort_by_cached_key(|&(name, vertex)| (number(name).filter(|_| all_numbers), vertex));
    let (mut pairs, mut places) = (Pairs::new(order.len() as u128)?, vec![0; order.len()]);
    order.iter().enumerate().for_each(|(place, &(_, vertex))| places[vertex] = place);
    found.into_iter().for_each(|(from, to)| pairs.push(places[from], places[to]));
    pairs.finish(Labels::named(order.iter().map(|(name, _)| name.as_str())), convention)
}
