//! Headings that name the two ends of a pair. `docs/formats.md` lists them.

use super::words::{has_word, spells, words};

const DIRECTED_NAMES: [[&str; 2]; 8] = [
    ["below", "above"],
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["source", "destination"],
    ["origin", "destination"],
    ["tail", "head"],
    ["sourceid", "targetid"],
];
/// Words for a vertex, as in `node1` and `from_id`.
const VERTEX_STEMS: [&str; 5] = ["node", "vertex", "id", "name", "protein"];
/// Words for the resources of a web.
pub const EATEN: [&str; 5] = ["prey", "resource", "res", "plant", "host"];
/// Words for its consumers.
pub const EATING: [&str; 7] =
    ["predator", "consumer", "con", "pollinator", "visitor", "herbivore", "parasite"];
/// Words that may stand beside those in the heading of a column of names.
const NAMING: [&str; 6] = ["name", "species", "taxon", "taxonomy", "id", "sp"];

/// The two columns that hold the ends of a table's pairs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PairColumns {
    /// Counted from 0.
    pub columns: [usize; 2],
    /// Whether the first points to the second: it is the resource, or the lower element.
    pub is_directed: bool,
}

/// The columns that these headings name as ends, if any. Only in a partial order are "lower" and "upper" such names.
pub fn end_columns(headings: &[&str], is_order: bool) -> Option<PairColumns> {
    let place = |parts: &[&str]| headings.iter().position(|heading| spells(heading, parts));
    let both = |first: &[&str], second: &[&str]| Some([place(first)?, place(second)?]);
    let pointed = |stem| {
        let named = |[from, to]: [&str; 2]| {
            both(&[stem, from], &[stem, to]).or_else(|| both(&[from, stem], &[to, stem]))
        };
        named(["from", "to"]).or_else(|| named(["start", "end"]))
    };
    let numbered = |stem| both(&[stem, "1"], &[stem, "2"]).or_else(|| both(&[stem, "a"], &[stem, "b"]));
    let sides =
        |first: &[&str], second: &[&str]| Some([only_name(headings, first)?, only_name(headings, second)?]);
    let directed = DIRECTED_NAMES
        .iter()
        .find_map(|[from, to]| both(&[from], &[to]))
        .or_else(|| VERTEX_STEMS.into_iter().chain(["nodeid"]).find_map(pointed))
        .or_else(|| sides(&EATEN, &EATING))
        .or_else(|| sides(&["source"], &["target"]))
        .or_else(|| both(&["lower"], &["upper"]).filter(|_| is_order));
    let columns = directed.or_else(|| VERTEX_STEMS.into_iter().find_map(numbered))?;
    Some(PairColumns { columns, is_directed: directed.is_some() })
}

/// Of several columns about one side, such as the prey, just one must plainly be its name.
fn only_name(headings: &[&str], side: &[&str]) -> Option<usize> {
    let is_name = |heading: &str| {
        has_word(heading, side) && words(heading).all(|word| has_word(word, side) || has_word(word, &NAMING))
    };
    let mut found = (0..headings.len()).filter(|&column| is_name(headings[column]));
    let first = found.next()?;
    found.next().is_none().then_some(first)
}
