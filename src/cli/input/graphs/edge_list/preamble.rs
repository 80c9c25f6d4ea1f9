//! What stands above the edges: a header, counts, or KONECT's description.

use crate::input::arcs::columns::words;
use crate::input::graphs::{Pairs, wrong_count};
use crate::input::problem::{Outcome, Problem};
use crate::input::table::{Row, SAMPLE, Table};
use crate::input::{Remarks, Settings};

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
pub struct Preamble {
    /// The last line that is not an edge.
    pub header_line: u64,
    /// The columns of vertices, if a header names them.
    pub named: Option<(usize, usize)>,
    pub is_directed: bool,
    /// The two columns number two separate sets of vertices.
    pub is_bipartite: bool,
    /// The vertices are these numbers, whether or not an edge has them.
    pub declared: Option<std::ops::Range<u128>>,
}

pub fn edges<'a>(table: &'a Table) -> impl Iterator<Item = Row> + 'a {
    table.data().filter(|row| !row.get(0).starts_with(['#', '%']) && !row.get(0).starts_with("//"))
}

pub fn number(text: &str) -> Option<u128> {
    text.parse().ok()
}

impl Preamble {
    /// KONECT files start with `% sym|asym|bip WEIGHTS`, and often `% EDGES VERTICES VERTICES`.
    pub fn from_konect(text: &str, table: &Table) -> Outcome<Option<Preamble>> {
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

    pub fn from_rows(table: &Table, settings: &Settings, remarks: &mut Remarks) -> Outcome<Preamble> {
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
