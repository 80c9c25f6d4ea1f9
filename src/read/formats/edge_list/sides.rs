//! Two columns that number different things with the same numbers.

use super::header::Layout;
use crate::read::build::common::*;

/// What a heading such as `user_id` or `item2` is about.
fn noun(heading: &str) -> String {
    let words = words(heading.trim_end_matches(char::is_numeric));
    words.into_iter().rfind(|word| !is_listed("id no number index idx a b", word)).unwrap_or_default()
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
    // Under headings such as source and target, or prey and predator, a loop is only a loop.
    let has_loop = sample.iter().any(|row| row.get(layout.ends[0]) == row.get(layout.ends[1]));
    let are_kinds = !layout.is_named && nouns.iter().all(|noun| noun.len() > 2);
    let are_akin = nouns[0].contains(&nouns[1]) || nouns[1].contains(&nouns[0]);
    let share_a_start =
        !table.is_plain() && ["0", "1"].iter().any(|id| firsts.contains(id) && seconds.contains(id));
    let cause = "the two columns could number different things";
    if has_word(headings[0], &["plant", "host", "user", "userid"])
        || (are_kinds && (has_loop || share_a_start || (layout.header.is_some() && !are_akin)))
    {
        let problem = Problem::in_row(cause)
            .or("if so, give", [Flag::Format(Format::Edges), Flag::Bipartite])
            .or("if not,", [Flag::Format(Format::Edges), Flag::Square]);
        // A loop outweighs a flag that says only that these are edges.
        return if has_loop {
            Err(problem.at(first.line))
        } else {
            remarks.doubt(problem.at(first.line), settings).map(|()| None)
        };
    }
    Ok(None)
}
