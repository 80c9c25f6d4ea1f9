//! Signs that the first two columns of a table are not the ends of its edges.

use super::header::Layout;
use super::own_width;
use crate::input::graphs::names::number;
use crate::input::position::kind_of;
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::settings::Settings;
use crate::input::table::Row;
use crate::input::table::names::has_word;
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

/// `sample` is the first rows below any header.
pub fn check(sample: &[Row], layout: &Layout, is_spaced: bool, settings: &Settings) -> Outcome<()> {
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
    let Some(header) =
        layout.header.as_ref().filter(|header| header.width() > 2 && layout.declared.is_none())
    else {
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
