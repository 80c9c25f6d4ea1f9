//! Signs that the first two columns of a table are not the ends of its edges.

use super::header::Layout;
use super::own_width;
use crate::read::build::names::Names;
use crate::read::error::{Outcome, Problem, quoted};
use crate::read::options::Settings;
use crate::read::table::vertices::rows;
use crate::read::table::{Row, Table};
use crate::read::value::words::has_word;
use crate::read::value::{kind_of, number};
use std::collections::HashSet;

const NAME_THEM: &str = "Name the columns of vertices with --source and --target";
const ADJACENCY: &str =
    "If each row is a vertex and its neighbours, use --format adjlist; otherwise write one edge in each row";
/// Places on a circle, whose pairs are likelier to be ranges than edges.
const CIRCLES: [(&str, &str); 3] = [
    (
        "sectors of the compass",
        "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw north northeast east southeast south southwest west northwest",
    ),
    ("ranges of seasons", "spring summer autumn fall winter"),
    ("ranges of weekdays", "mo tu we th fr sa su"),
];

/// Refuses rows whose brackets the delimiter has cut in two.
pub fn check_brackets(opening: &[Row]) -> Outcome<()> {
    let is_cut = |name: &str| {
        [('(', ')'), ('[', ']'), ('{', '}')]
            .iter()
            .any(|&(open, close)| name.starts_with(open) && !name.contains(close))
    };
    let cause = "the rows hold tuples or lists, not plain names";
    opening.iter().find(|row| is_cut(row.get(0))).map_or(Ok(()), |row| {
        Err(Problem::new(cause, "Remove the brackets, or quote each name").at(row.line))
    })
}

/// Refuses a vertex that is named as R, pandas or a spreadsheet writes a missing value.
pub fn check_missing(table: &Table, layout: &Layout, names: &Names) -> Outcome<()> {
    // Among codes, NA is Namibia or North America.
    let is_code = |name: &str| {
        name.len() <= 3 && name.len() > 1 && name.bytes().all(|letter| letter.is_ascii_uppercase())
    };
    let missing = ["NA", "N/A", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N"];
    let found = missing.into_iter().find(|name| names.find(name).is_some());
    let Some(name) = found.filter(|_| !names.iter().all(is_code)) else { return Ok(()) };
    let row = rows(table).find(|row| layout.ends.iter().any(|&column| row.get(column) == name));
    let remedy =
        "If it is missing, leave the other vertex alone in its row; if it is a vertex, give --format edges";
    Err(Problem::new(format!("{} could be a missing value", quoted(name)), remedy)
        .at(row.map_or(1, |row| row.line)))
}

/// A field of the column `listing` that names several vertices, in a table that gives each of `owners` one row.
fn find_list<'a>(
    sample: &'a [Row],
    layout: &Layout,
    owners: &HashSet<&str>,
    listing: usize,
    is_vertex: impl Fn(&str) -> bool,
) -> Option<(&'a Row, &'a str)> {
    const MARKS: [char; 3] = [',', ';', '|'];
    if owners.len() < sample.len() || owners.iter().any(|name| name.contains(MARKS)) {
        return None;
    }
    let is_plural = layout.header.as_ref().is_some_and(|header| {
        has_word(
            header.get(listing),
            &["prey", "diet", "neighbours", "neighbors", "friends", "targets", "list"],
        )
    });
    let is_list = |field: &str| {
        field.contains(MARKS) && (is_plural || field.split(MARKS).map(str::trim).any(&is_vertex))
    };
    sample.iter().map(|row| (row, row.get(listing))).find(|(_, field)| is_list(field))
}

/// R leaves the column of row numbers out of the header, so that each name stands one too far left.
fn is_shifted(sample: &[Row], header: &Row) -> bool {
    let is_numbered = |(at, row): (u128, &Row)| {
        row.slots() == header.slots() + 1
            && number(row.get(0)) == Some(at)
            && kind_of(row.get(1)) == kind_of(row.get(2))
            && !row.get(2).is_empty()
            && (kind_of(row.get(2)).is_none() || number(row.get(2)).is_some())
    };
    sample.len() > 1 && (1..).zip(sample).all(is_numbered)
}

/// `sample` is the first rows below any header.
pub fn check(sample: &[Row], layout: &Layout, is_spaced: bool, settings: &Settings) -> Outcome<()> {
    if sample.is_empty() {
        return Ok(());
    }
    let column = |at: usize| sample.iter().map(move |row| row.get(at)).filter(|name| !name.is_empty());
    let [firsts, seconds]: [HashSet<&str>; 2] = layout.ends.map(|at| column(at).collect());
    let is_vertex = |name: &str| firsts.contains(name) || seconds.contains(name);
    let refuse = |row: &Row, cause: String, remedy: &str| Err(Problem::new(cause, remedy).at(row.line));

    let names = || firsts.iter().chain(&seconds);
    let is_on = |places: &str| {
        names().all(|name| {
            places.split(' ').any(|place| place.eq_ignore_ascii_case(&name.replace(['-', ' '], "")))
        })
    };
    if let Some((what, _)) = CIRCLES.iter().find(|circle| {
        settings.format.is_none()
            && (layout.is_named || names().any(|name| name.len() > 1))
            && is_on(circle.1)
    }) {
        return refuse(
            &sample[0],
            format!("the rows could be {what}"),
            "Write ranges as numbers, with --circle; for edges, give --format edges",
        );
    }
    let list = [(&firsts, 1), (&seconds, 0)]
        .into_iter()
        .filter(|_| settings.format.is_none())
        .find_map(|(owners, end)| find_list(sample, layout, owners, layout.ends[end], is_vertex));
    if let Some((row, list)) = list {
        let cause = format!("{} could be a list of vertices", quoted(list));
        return refuse(row, cause, "Write one edge in each row; if it is one name, give --format edges");
    } else if let Some(header) = layout.column_names().filter(|header| is_shifted(sample, header)) {
        let cause = "the header is one name short, and the first column could number the rows";
        return refuse(header, cause.into(), "Give every column a name");
    }
    let is_cell = |name: &str| ["0", "1", "-1"].contains(&name);
    if settings.format.is_none()
        && sample.len() > 2
        && sample.iter().all(|row| row.width() > 2 && row.fields().all(is_cell))
    {
        let remedy = "For one matrix, give --format matrix; for edges, --format edges";
        return refuse(&sample[0], "the rows could be those of a matrix, or of several".into(), remedy);
    }
    let is_two_sided = layout.header.as_ref().is_some_and(|header| {
        has_word(header.get(layout.ends[0]), &["plant", "host", "user"])
            && header.get(layout.ends[0]).trim_end_matches(char::is_numeric)
                != header.get(layout.ends[1]).trim_end_matches(char::is_numeric)
    });
    if is_two_sided
        && settings.format.is_none()
        && !firsts.is_disjoint(&seconds)
        && names().all(|name| number(name).is_some())
    {
        let remedy = "If so, put a letter before those of one column; if not, give --format edges";
        return refuse(
            &sample[0],
            "the two columns could number different things from the same start".into(),
            remedy,
        );
    } else if layout.is_named {
        return Ok(());
    }

    let usual = sample.iter().map(own_width).find(|&width| width > 1);
    let odd: Vec<&Row> =
        sample.iter().filter(|row| own_width(row) > 1 && Some(own_width(row)) != usual).collect();
    if layout.header.is_none() && odd.len() > 1 && 3 * odd.len() >= sample.len() {
        return refuse(odd[0], "the rows have different numbers of fields".into(), ADJACENCY);
    }
    let is_ragged = !odd.is_empty();
    let thirds = || column(2).filter(|name| kind_of(name).is_none()).collect::<HashSet<_>>();
    if layout.header.is_none()
        && seconds.len() == 1
        && firsts.is_disjoint(&seconds)
        && thirds().len() > 1
        && sample.iter().all(|row| own_width(row) > 2)
    {
        let cause = "the second column never changes, and could be a relation between the other two";
        return refuse(&sample[0], cause.into(), NAME_THEM);
    }
    for (row, extra) in sample.iter().flat_map(|row| (2..own_width(row)).map(move |at| (row, row.get(at)))) {
        let cause = |what: &str| format!("{} follows the two vertices, {what}", quoted(extra));
        if is_vertex(extra) && is_ragged && layout.header.is_none() {
            return refuse(row, cause("but is a vertex too"), ADJACENCY);
        } else if kind_of(extra).is_none() && is_vertex(extra) {
            return refuse(row, cause("but is a vertex too"), NAME_THEM);
        } else if kind_of(extra).is_none()
            && !extra.is_empty()
            && !is_ragged
            && firsts.is_disjoint(&seconds)
            && (is_spaced || firsts.len() == sample.len())
        {
            return refuse(
                row,
                cause("and could be part of a name, or one itself"),
                &format!("Quote names that hold spaces. {NAME_THEM}"),
            );
        }
    }
    let Some(header) = layout.column_names().filter(|header| header.width() > 2) else {
        return Ok(());
    };
    let is_counting =
        (0..).zip(column(0)).all(|(at, name)| number(name).is_some_and(|id| id == at || id == at + 1));
    let is_id = header.get(0).is_empty()
        || has_word(header.get(0), &["edge", "link", "index", "row", "key", "no"])
        || (has_word(header.get(0), &["id"]) && is_counting);
    if is_id && firsts.len() == sample.len() {
        return refuse(header, "the first column could number the edges".into(), NAME_THEM);
    }
    Ok(())
}
