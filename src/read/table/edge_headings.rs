//! Headings that name the two ends of an edge.

use super::Row;
use crate::read::value::common::*;
use std::collections::BTreeSet;

const DIRECTED_NAMES: [(&str, &str); 8] = [
    ("below", "above"),
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("source", "destination"),
    ("origin", "destination"),
    ("tail", "head"),
    ("sourceid", "targetid"),
];
const VERTEX_STEMS: [&str; 5] = ["node", "vertex", "id", "name", "protein"];
pub const EATEN: [&str; 5] = ["prey", "resource", "res", "plant", "host"];
pub const EATING: [&str; 7] =
    ["predator", "consumer", "con", "pollinator", "visitor", "herbivore", "parasite"];

/// The two columns of vertices, if this row names them, and whether the first points to the second.
pub fn header_columns(row: &Row) -> Option<([usize; 2], bool)> {
    let names: Vec<String> = row.fields().map(|name| words(name).concat()).collect();
    let find = |first: &str, second: &str| {
        Some([names.iter().position(|name| name == first)?, names.iter().position(|name| name == second)?])
    };
    let stemmed = |stem| {
        [("1", "2"), ("a", "b")].iter().find_map(|(a, b)| find(&format!("{stem}{a}"), &format!("{stem}{b}")))
    };
    let pointed = |stem| {
        find(&format!("{stem}from"), &format!("{stem}to"))
            .or_else(|| find(&format!("from{stem}"), &format!("to{stem}")))
    };
    // Of several columns about the prey, one must plainly be its name.
    let only = |wanted: &[&str]| {
        let is_name = |name: &str| {
            words(name).iter().all(|word| {
                wanted.contains(&word.as_str())
                    || ["name", "species", "taxon", "taxonomy", "id", "sp"].contains(&word.as_str())
            })
        };
        let mut found =
            (0..row.width()).filter(|&column| has_word(row.get(column), wanted) && is_name(row.get(column)));
        found.next().filter(|_| found.next().is_none())
    };
    let directed = DIRECTED_NAMES
        .iter()
        .find_map(|(from, to)| find(from, to))
        .or_else(|| VERTEX_STEMS.into_iter().chain(["nodeid"]).find_map(pointed))
        .or_else(|| Some([only(&EATEN)?, only(&EATING)?]))
        .or_else(|| Some([only(&["source"])?, only(&["target"])?]));
    directed.map(|ends| (ends, true)).or_else(|| Some((VERTEX_STEMS.into_iter().find_map(stemmed)?, false)))
}

/// Whether numbers under "from" and "to" are vertices: the heading says so, or they lead the row and leave few gaps.
pub fn number_vertices(header: &Row, below: &[Row], ends: [usize; 2]) -> bool {
    let ids: Option<BTreeSet<u128>> =
        below.iter().flat_map(|row| ends.map(|end| number(row.get(end)))).collect();
    let leads = header.fields().take(ends[0]).all(str::is_empty);
    let is_unbroken =
        |ids: BTreeSet<u128>| ids.first() <= Some(&1) && ids.last() <= Some(&(ids.len() as u128 * 5 / 4));
    has_word(header.get(ends[0]), &VERTEX_STEMS) || (leads && ids.is_some_and(is_unbroken))
}
