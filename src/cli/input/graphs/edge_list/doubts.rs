//! Signs that the first two columns of a table are not the ends of its edges.

use super::header::Layout;
use super::own_width;
use crate::input::graphs::names::number;
use crate::input::position::kind_of;
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::table::Row;
use crate::input::table::names::has_word;
use std::collections::HashSet;

const NAME_THEM: &str = "Name the columns of vertices with --source and --target";
const COMPASS: [&str; 16] =
    ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];

/// `sample` is the first rows below any header.
pub fn check(sample: &[Row], layout: &Layout, is_spaced: bool) -> Outcome<()> {
    let column = |at: usize| sample.iter().map(move |row| row.get(at)).filter(|name| !name.is_empty());
    let [firsts, seconds]: [HashSet<&str>; 2] = layout.ends.map(|at| column(at).collect());
    let is_vertex = |name: &str| firsts.contains(name) || seconds.contains(name);
    let refuse = |row: &Row, cause: String, remedy: &str| Err(Problem::new(cause, remedy).at(row.line));

    let is_unbalanced = |name: &&str| {
        [('(', ')'), ('[', ']')].iter().any(|&(open, close)| name.starts_with(open) && !name.contains(close))
    };
    if let Some(row) = sample.iter().find(|row| layout.ends.map(|at| row.get(at)).iter().any(is_unbalanced)) {
        return refuse(
            row,
            "the rows hold tuples or lists, not plain names".into(),
            "Remove the brackets, or quote each name",
        );
    }
    let names = || firsts.iter().chain(&seconds);
    if names().all(|name| COMPASS.contains(name)) && names().any(|name| name.len() > 1) {
        return refuse(
            &sample[0],
            "the rows could be sectors between points of the compass".into(),
            "Write sectors in degrees, or rename the vertices",
        );
    } else if layout.is_named {
        return Ok(());
    }

    let is_ragged = sample.iter().map(own_width).filter(|&width| width > 1).collect::<HashSet<_>>().len() > 1;
    for (row, extra) in sample.iter().flat_map(|row| (2..own_width(row)).map(move |at| (row, row.get(at)))) {
        let cause = |what: &str| format!("{} follows the two vertices, {what}", quoted(extra));
        if is_vertex(extra) && is_ragged && layout.header.is_none() {
            let remedy = "If each row is a vertex and its neighbours, use --format adjlist; otherwise write one edge in each row";
            return refuse(row, cause("but is a vertex too"), remedy);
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
