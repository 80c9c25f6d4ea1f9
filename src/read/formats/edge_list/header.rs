//! What stands above the edges: a header, counts, or nothing.

use crate::read::build::common::*;
use crate::read::table::vertices::rows;
use boxicity::table::{EATEN, EATING, PairColumns, end_columns};
use std::ops::Range;

/// Words that suggest a header, where they name no vertex below.
const HEADING_WORDS: [&str; 22] = [
    "node", "vertex", "id", "name", "source", "target", "from", "to", "src", "dst", "dest", "gene",
    "protein", "species", "user", "item", "actor", "author", "parent", "child", "first", "second",
];

pub struct Layout {
    /// The last row that is no edge.
    pub header: Option<Row>,
    pub ends: [usize; 2],
    /// Whether names or flags say which columns hold the vertices.
    pub is_named: bool,
    pub flow: Flow,
    /// The vertices are these numbers, whether or not an edge has them.
    pub declared: Option<Range<u128>>,
}

pub fn undecided(row: &Row, what: &str) -> Problem {
    Problem::choice(format!("the first row could be {what}"), [Flag::Header, Flag::NoHeader]).at(row.line)
}

impl Layout {
    fn under(header: Option<Row>) -> Self {
        Layout { header, ends: [0, 1], is_named: false, flow: Flow::Unstated, declared: None }
    }

    fn named(header: Option<Row>, ends: [usize; 2], is_directed: bool) -> Self {
        let roles = ends.map(|column| format!("column {}", quoted(&names::title(header.as_ref(), column))));
        let flow = if is_directed { Flow::Directed(roles) } else { Flow::TwoSided(roles) };
        Layout { ends, is_named: true, flow, ..Layout::under(header) }
    }

    /// The header, unless it holds counts.
    pub fn column_names(&self) -> Option<&Row> {
        self.header.as_ref().filter(|_| self.declared.is_none())
    }

    /// Whether the row is below the header, and no repeat of it.
    pub fn holds(&self, row: &Row) -> bool {
        self.header.as_ref().is_none_or(|header| {
            row.place > header.place
                && (self.declared.is_some() || !row.repeats(header) || number(row.get(0)).is_some())
        })
    }

    /// The first edge that names this vertex.
    pub fn row_of(&self, table: &Table, name: &str) -> Option<Row> {
        rows(table).find(|row| self.holds(row) && self.ends.iter().any(|&column| row.get(column) == name))
    }

    pub fn find(table: &Table, settings: &Settings, remarks: &mut Remarks) -> Outcome<Self> {
        let mut opening: Vec<Row> = rows(table).take(SAMPLE).collect();
        let flags = || {
            [&settings.source, &settings.target].into_iter().flatten().filter(|flag| number(flag).is_none())
        };
        let titles = opening.iter().position(|row| flags().all(|flag| names::by_name(row, flag).is_some()));
        let titles: Vec<Row> = opening.drain(..titles.unwrap_or(0)).collect();
        remarks.left_out("lines above the header", titles.iter().map(|row| row.get(0)));
        if let (Some(source), Some(target), Some(first)) =
            (&settings.source, &settings.target, opening.first())
        {
            let is_by_name = [source, target].iter().any(|flag| number(flag).is_none());
            let ends = [
                names::flagged(source, first, !settings.no_header)?,
                names::flagged(target, first, !settings.no_header)?,
            ];
            if !(is_by_name || settings.header || settings.no_header) {
                return Err(undecided(first, "a header or an edge"));
            }
            return Ok(Layout::named((!settings.no_header).then(|| opening.swap_remove(0)), ends, true));
        } else if opening.is_empty() || settings.no_header {
            return Ok(Layout::under(None));
        }
        let recurs = |row: &Row, ends: [usize; 2]| {
            let is_below = |other: &Row| other.place > row.place && !other.repeats(row);
            rows(table).filter(is_below).take(100 * SAMPLE).any(|other| {
                ends.iter()
                    .any(|&a| ends.iter().any(|&b| !row.get(a).is_empty() && row.get(a) == other.get(b)))
            })
        };
        let named = |row: &Row| end_columns(&row.fields().collect::<Vec<_>>(), settings.order);
        if let Some((at, PairColumns { columns: ends, is_directed })) =
            (0..).zip(&opening).find_map(|(at, row)| Some((at, named(row)?)))
        {
            // "source" and "target" can be vertices too.
            let is_vertex = !settings.header
                && (opening[..at].iter().any(|row| recurs(row, ends)) || recurs(&opening[at], ends));
            if !is_vertex {
                remarks.left_out("lines above the header", opening[..at].iter().map(|row| row.get(0)));
                return Ok(Layout::named(Some(opening.swap_remove(at)), ends, is_directed));
            } else if at == 0 {
                return Err(undecided(&opening[0], "a header or an edge"));
            }
        }
        if let Some((lines, declared)) = counts(table, &opening)? {
            if !settings.header {
                return Err(undecided(
                    &opening[0],
                    "a header with the number of vertices, or part of the graph",
                ));
            }
            return Ok(Layout {
                declared: Some(declared),
                ..Layout::under(Some(opening.swap_remove(lines - 1)))
            });
        } else if settings.header {
            return Ok(Layout::under(Some(opening.swap_remove(0))));
        }
        let states_a_count = |row: &&Row| {
            let text = row.fields().collect::<Vec<_>>().join(" ");
            has_word(&text, &["n", "vertices", "nodes"])
                && words(&text).iter().any(|word| number(word).is_some())
        };
        if let Some(row) = opening
            .first()
            .filter(states_a_count)
            .filter(|_| opening[1..].iter().all(|row| number(row.get(0)).is_some()))
        {
            let remedy =
                "If it counts the vertices, write the number alone and give --header; otherwise remove it";
            return Err(Problem::new("the first row is no edge like the others", remedy).at(row.line));
        }
        let is_textual = |row: &&Row| row.fields().take(2).all(|field| number(field).is_none());
        let titles = opening.iter().take(5).take_while(is_textual).count();
        if (1..opening.len()).contains(&titles)
            && rows(table).skip(titles).all(|row| row.fields().take(2).all(|field| number(field).is_some()))
        {
            remarks.note("the text above the numbered edges was left out as a header; --no-header keeps it");
            return Ok(Layout::under(Some(opening.swap_remove(titles - 1))));
        }
        let first = &opening[0];
        let is_heading = |field: &str| {
            has_word(
                field.trim_end_matches(|last: char| last.is_ascii_digit()),
                &[&HEADING_WORDS[..], &EATEN, &EATING].concat(),
            )
        };
        let heads_numbers = (2..first.width()).any(|column| {
            kind_of(first.get(column)).is_none()
                && opening.get(1).is_some_and(|row| kind_of(row.get(column)).is_some())
        });
        let heads_a_column = |column: usize| {
            let is_word = first.get(column).contains(char::is_alphabetic)
                && !is_listed("na nan n/a null none", first.get(column));
            is_word
                && opening.len() > 2
                && kind_of(first.get(column)).is_none()
                && opening[1..].iter().all(|row| kind_of(row.get(column)).is_some())
        };
        if titles > 0
            && first.width() == opening[opening.len() - 1].width()
            && (2..first.width()).any(heads_a_column)
            && !recurs(first, [0, 1])
        {
            remarks.note(
                "the first row was read as a header, since it stands above numbers; --no-header keeps it",
            );
            return Ok(Layout::under(Some(opening.swap_remove(0))));
        } else if titles > 0
            && (!table.is_plain() || heads_numbers || first.fields().take(2).all(is_heading))
            && !recurs(first, [0, 1])
        {
            return Err(undecided(first, "a header or an edge"));
        }
        Ok(Layout::under(None))
    }
}

/// If the file may start with "N M", or with N alone and perhaps M below it: those rows, and the vertices.
fn counts(table: &Table, opening: &[Row]) -> Outcome<Option<(usize, Range<u128>)>> {
    let numbers = |row: &Row| row.fields().map(number).collect::<Option<Vec<u128>>>().unwrap_or_default();
    let (vertices, edges, lines) = match (&numbers(&opening[0])[..], opening.get(1).map(numbers).as_deref()) {
        (&[vertices, edges], _) if edges > 0 => (vertices, Some(edges), 1),
        (&[vertices], Some(&[edges])) if opening.get(2).is_some_and(|row| row.width() > 1) => {
            (vertices, Some(edges), 2)
        }
        (&[vertices], Some(_)) if opening[1].width() > 1 => (vertices, None, 1),
        _ => return Ok(None),
    };
    let (mut used, mut found, mut is_in_range) = (HashSet::new(), 0, true);
    for row in rows(table).skip(lines) {
        for column in 0..2 {
            let Some(id) = number(row.get(column)) else { return Ok(None) };
            is_in_range &= id <= vertices;
            used.insert(id);
        }
        found += 1;
        if edges.is_some() && !is_in_range {
            return Ok(None);
        }
    }
    if edges.is_none() && used.len() as u128 == vertices && used.contains(&vertices) {
        // It is the same graph whether the number is a count or a vertex.
        return Ok(None);
    } else if edges.is_none() && found == vertices && used.len() as u128 != vertices {
        return Err(Problem::new(
            "the first row could count the edges or the vertices, or be a vertex",
            "Remove it, or write \"VERTICES EDGES\" there and give --header",
        )
        .at(opening[0].line));
    } else if !is_in_range || edges.is_some_and(|edges| edges != found && edges.checked_mul(2) != Some(found))
    {
        return Ok(None);
    }
    Pairs::counted(vertices, table.text).map_err(|problem| problem.at(opening[0].line))?;
    let least = u128::from(!used.contains(&0));
    Ok(Some((lines, least..least + vertices)))
}
