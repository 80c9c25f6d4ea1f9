//! Whether two columns can only be the ends of the edges, and whether they hold one set of vertices.

use super::header::Layout;
use crate::read::build::common::*;
use crate::read::build::spellings::odd_name;
use crate::read::value::number::count_up;

/// Refuses cells that hold several names, parts of one, or none.
pub fn check_cells(sample: &[Row], layout: &Layout, settings: &Settings) -> Outcome<()> {
    const MARKS: [char; 3] = [',', ';', '|'];
    let is_cut = |name: &str| name.starts_with(['(', '[', '{']) && !name.contains([')', ']', '}']);
    if let Some(row) = sample.iter().find(|row| is_cut(row.get(0))) {
        let cause = "the rows hold tuples or lists, not plain names";
        return Err(Problem::new(cause, "Remove the brackets, or quote each name").at(row.line));
    }
    let [first, second] = layout.ends.map(|at| Column::new(sample, at));
    for (owners, lists) in [(first, second), (second, first)] {
        let is_open = settings.split.is_none() && !settings.literal_names;
        if let Some(row) =
            sample.iter().find(|row| is_open && row.slots() > 1 && row.get(lists.at).contains(MARKS))
            && !owners.repeats()
            && !owners.cells().any(|name| name.contains(MARKS))
        {
            let cause = format!("{} could be a list of vertices", quoted(row.get(lists.at)));
            return Err(odd_name(cause, "If so, name the mark between them with --split").at(row.line));
        }
        let holds_parents = layout.header.iter().any(|header| has_word(header.get(lists.at), &["parent"]));
        if let Some(row) = sample.iter().find(|row| is_open && holds_parents && row.get(lists.at) == "0")
            && !owners.cells().any(|id| id == "0")
        {
            return Err(
                odd_name("the parent 0 could stand for none".into(), "If so, leave it blank").at(row.line)
            );
        }
    }
    Ok(())
}

/// Whether the numbers of a column go up by one from row to row.
fn counts_rows(column: Column) -> bool {
    let ids: Option<Vec<u128>> = column.cells().map(number).collect();
    ids.is_some_and(|ids| ids.len() > 1 && count_up(&ids))
}

/// A later column that could be an end of the edges, or a part of their names.
fn rival_column(table: &Table, sample: &[Row], header: Option<&Row>, width: usize) -> Option<usize> {
    let [first, second, third] = [0, 1, 2].map(|at| Column::new(sample, at));
    let are_joined = first.shares_cells_with(second);
    // An attribute has fewer values than either end. Spaces may also have cut a name in two.
    let fewest = first.distinct().len().min(second.distinct().len());
    let is_attribute =
        |column: Column| table.delimiter != b' ' && first.repeats() && column.distinct().len() <= fewest;
    let names_vertices = |&at: &usize| {
        let column = Column::new(sample, at);
        let is_shared = first.shares_cells_with(column) || second.shares_cells_with(column);
        column.holds_names() && (is_shared || !(are_joined || is_attribute(column)))
    };
    // A key or a time may stand before two columns of ids.
    let is_key = match header {
        Some(header) if header.get(0).is_empty() => !first.repeats(),
        Some(_) if counts_rows(first) => true,
        _ if are_joined => counts_rows(first) && second.repeats() && sample.len() > 4,
        _ => sample.len() > 2 && (!first.repeats() || first.cells().map(cell).is_sorted()),
    };
    let seconds = second.distinct();
    let are_later_joined = 3 * third.cells().filter(|id| seconds.contains(id)).count() >= sample.len();
    let has_loop = sample.iter().any(|row| row.get(1) == row.get(2));
    let follows_key = is_key
        && !has_loop
        && third.distinct().len() > 1
        && (are_later_joined || counts_rows(first) && header.is_some());
    (2..width).find(names_vertices).or((width > 2 && follows_key).then_some(2))
}

/// With no heading to go by, the first two columns are the ends only if no other two could be.
pub fn check_columns(table: &Table, sample: &[Row], layout: &Layout) -> Outcome<()> {
    let header = layout.header.as_ref();
    let line = header.unwrap_or(&sample[0]).line;
    let width = sample.iter().map(|row| table.own_width(row)).max().unwrap_or(0);
    if header.is_some_and(|header| header.slots() < width) && counts_rows(Column::new(sample, 0)) {
        let cause = "the header is one name short, and the first column could number the rows";
        return Err(Problem::new(cause, "Give every column a name").at(line));
    } else if !layout.is_named
        && let Some(rival) = rival_column(table, sample, header, width)
    {
        let cause =
            format!("{} could hold vertices too, or parts of their names", names::column(header, rival));
        let problem =
            Problem::in_row(cause).or("name the two ends with", [Flag::Open("--source and --target".into())]);
        return Err(problem.or(NEIGHBOURS, [Flag::Format(Format::Adjlist)]).at(line));
    }
    Ok(())
}

pub const NEIGHBOURS: &str = "if each row is a vertex and its neighbours, give";

/// What a heading such as `user_id` or `item2` is about.
fn noun(heading: &str) -> String {
    let words = words(heading.trim_end_matches(char::is_numeric));
    words.into_iter().rfind(|word| word.len() > 2 && !is_listed("number index idx", word)).unwrap_or_default()
}

/// The headings of the two ends, which may stand in a comment.
fn end_headings(table: &Table, first: &Row, layout: &Layout) -> [String; 2] {
    let comment = table
        .rows()
        .take_while(|row| row.place < first.place)
        .last()
        .map(|row| row.joined())
        .unwrap_or_default();
    let commented =
        Row::of(comment.split([' ', '#', '%', ',', '\t']).filter(|word| !["", "id"].contains(word)));
    let header =
        layout.header.as_ref().or((commented.width() == table.own_width(first)).then_some(&commented));
    layout.ends.map(|at| header.map_or("", |header| header.get(at)).into())
}

/// The names of the two sides, if the columns hold different vertices. Numbers that overlap under unlike headings could.
pub fn sides(
    table: &Table,
    sample: &[Row],
    layout: &Layout,
    settings: &Settings,
) -> Outcome<Option<[String; 2]>> {
    let Some(top) = sample.first() else { return Ok(None) };
    let headings = end_headings(table, top, layout);
    let nouns = headings.each_ref().map(|heading| noun(heading));
    if settings.bipartite {
        let are_named = nouns[0] != nouns[1] && nouns.iter().all(|noun| !noun.is_empty());
        return Ok(Some(if are_named { nouns } else { ["left".into(), "right".into()] }));
    }
    let are_akin = nouns[0].contains(&nouns[1]) || nouns[1].contains(&nouns[0]);
    let are_unlike =
        if layout.is_named { has_word(&headings[0], &["plant", "host", "user"]) } else { !are_akin };
    let [first, second] = layout.ends.map(|at| Column::new(sample, at));
    // Things that are numbered in turn, such as steps, refer only to earlier ones. Ids have no such order.
    let directions: HashSet<_> =
        sample.iter().map(|row| number(row.get(first.at)).cmp(&number(row.get(second.at)))).collect();
    let is_one_series = directions.len() == 1 && !layout.is_named && !has_word(&headings[0], &["id"]);
    let are_numbers = first.cells().chain(second.cells()).all(is_count);
    if are_unlike
        && are_numbers
        && first.shares_cells_with(second)
        && !is_one_series
        && !settings.square
        && !settings.order
    {
        let problem = Problem::in_row("the two columns could number different things");
        return Err(problem.or("if so, give", [Flag::Bipartite]).or("if not,", [Flag::Square]).at(top.line));
    }
    Ok(None)
}
