//! Two columns that number different things, each from the same start.

use super::header::Layout;
use crate::read::error::{Outcome, Problem};
use crate::read::notes::Remarks;
use crate::read::options::Settings;
use crate::read::table::{Row, Table};
use crate::read::value::number;
use crate::read::value::words::{has_word, is_listed, words};
use std::collections::HashSet;

/// A column so named holds other things than one with another name.
const THINGS: &str = "item movie film product book song track artist tag group event course paper article pollinator parasite \
    visitor disease drug project club venue word term doc document topic skill team committee recipe ingredient job";
/// These may or may not.
const OWNERS: [&str; 3] = ["plant", "host", "user"];

/// What a heading such as `user_id` or `item2` is about.
fn noun(heading: &str) -> String {
    let mut words = words(heading.trim_end_matches(char::is_numeric));
    words.retain(|word| !is_listed("id no number index idx a b", word));
    let noun = words.pop().unwrap_or_default();
    [noun.strip_suffix("id"), noun.strip_suffix('s')]
        .into_iter()
        .flatten()
        .find(|stem| is_listed(THINGS, stem) || OWNERS.contains(stem))
        .unwrap_or(&noun)
        .into()
}

/// The names of the two sides, if the columns are to be kept apart.
pub fn find(
    table: &Table,
    sample: &[Row],
    layout: &Layout,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Option<[String; 2]>> {
    let Some(first) = sample.first() else { return Ok(None) };
    // A header may stand in a comment.
    let comment = table
        .rows()
        .take_while(|row| row.place < first.place)
        .last()
        .map(|row| row.fields().collect::<Vec<_>>().join(" "));
    let commented: Vec<&str> = comment
        .iter()
        .flat_map(|text| text.split([' ', '#', '%', ',', '\t']))
        .filter(|word| !word.is_empty() && *word != "id")
        .collect();
    let headings = match layout.column_names() {
        Some(header) => layout.ends.map(|column| header.get(column)),
        None if commented.len() == table.own_width(first) => {
            layout.ends.map(|column| commented.get(column).copied().unwrap_or(""))
        }
        None => [""; 2],
    };
    let nouns = headings.map(noun);
    let are_named = nouns[0] != nouns[1] && nouns.iter().all(|noun| !noun.is_empty());
    if settings.bipartite {
        return Ok(Some(if are_named { nouns } else { ["left".into(), "right".into()] }));
    }
    let [firsts, seconds]: [HashSet<_>; 2] =
        layout.ends.map(|column| sample.iter().map(|row| row.get(column)).collect());
    if settings.square
        || !are_named
        || firsts.is_disjoint(&seconds)
        || !firsts.iter().chain(&seconds).all(|name| number(name).is_some())
    {
        return Ok(None);
    }
    let remedy = "If so, give --format edges --bipartite; if not, --format edges --square";
    let problem = Problem::new("the two columns could number different things from the same start", remedy)
        .at(first.line);
    let has_loop = sample.iter().any(|row| row.get(layout.ends[0]) == row.get(layout.ends[1]));
    let are_ids = headings.iter().all(|heading| has_word(heading, &["id"])) && !layout.is_named;
    if nouns.iter().any(|noun| is_listed(THINGS, noun))
        && headings.iter().all(|heading| words(heading).len() <= 2)
    {
        return Err(problem);
    } else if OWNERS.contains(&nouns[0].as_str()) && layout.header.is_some() || (are_ids && has_loop) {
        remarks.doubt(problem, settings)?;
    }
    Ok(None)
}
