//! Signs that the first two columns of a table are not the ends of its edges.

use super::header::Layout;
use crate::read::build::common::*;

const EDGES: [Flag; 1] = [Flag::Format(Format::Edges)];
/// Places on a circle, whose pairs are likelier to be ranges than edges.
const CIRCLES: [(&str, &str); 3] = [
    (
        "sectors of the compass",
        "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw north northeast east southeast south southwest west northwest",
    ),
    ("ranges of seasons", "spring summer autumn fall winter"),
    ("ranges of weekdays", "mo tu we th fr sa su"),
];

fn name_them(cause: impl Into<String>) -> Problem {
    Problem::in_row(cause)
        .or("name the columns of vertices with", [Flag::Open("--source and --target".into())])
}

fn may_list_neighbours(cause: impl Into<String>) -> Problem {
    Problem::in_row(cause)
        .or("if each row is a vertex and its neighbours, give", [Flag::Format(Format::Adjlist)])
        .or("otherwise write one edge in each row", [])
}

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

/// Whether the second and third columns of numbers look more like the ends of edges than the first two.
fn is_first_no_vertex(sample: &[Row]) -> bool {
    let Some(rows) = sample
        .iter()
        .map(|row| Some((cell(row.get(0))?, number(row.get(1))?, number(row.get(2))?)))
        .collect::<Option<Vec<_>>>()
    else {
        return false;
    };
    let seconds: HashSet<u128> = rows.iter().map(|row| row.1).collect();
    let is_apart = rows.iter().all(|row| row.0.fract() != 0.0 || !seconds.contains(&(row.0 as u128)));
    let counts_rows = rows.len() > 4
        && rows.windows(2).all(|two| two[1].0 == two[0].0 + 1.0)
        && seconds.len() < rows.len()
        && rows.iter().any(|row| row.1 as f64 > row.0 + 1.0 || row.2 as f64 > row.0);
    rows.len() > 2
        && rows.is_sorted_by(|a, b| a.0 <= b.0)
        && rows.iter().all(|row| row.1 != row.2)
        && rows.iter().any(|row| row.2 != rows[0].2)
        && (is_apart || counts_rows)
        && 3 * rows.iter().filter(|row| seconds.contains(&row.2)).count() >= rows.len()
}

/// `sample` is the first rows below any header.
pub fn check(
    table: &Table,
    sample: &[Row],
    layout: &Layout,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<()> {
    if sample.is_empty() {
        return Ok(());
    }
    let column = |at: usize| sample.iter().map(move |row| row.get(at)).filter(|name| !name.is_empty());
    let [firsts, seconds]: [HashSet<&str>; 2] = layout.ends.map(|at| column(at).collect());
    let is_vertex = |name: &str| firsts.contains(name) || seconds.contains(name);
    let mut doubt = |row: &Row, problem: Problem| remarks.doubt(problem.at(row.line), settings);
    let names = || firsts.iter().chain(&seconds);
    let is_on = |places: &str| {
        names().all(|name| {
            places.split(' ').any(|place| place.eq_ignore_ascii_case(&name.replace(['-', ' '], "")))
        })
    };
    if let Some((what, _)) = CIRCLES
        .iter()
        .find(|circle| (layout.is_named || names().any(|name| name.len() > 1)) && is_on(circle.1))
    {
        let problem =
            Problem::new(format!("the rows could be {what}"), "Write ranges as numbers, with --circle");
        doubt(&sample[0], problem.or("for edges, give", EDGES))?;
    }
    let is_timed = |name: &&str| name.contains(':') && is_range(name);
    if layout.ends.iter().any(|&at| 2 * column(at).filter(is_timed).count() > sample.len()) {
        let problem = Problem::in_row("the names are ranges of times")
            .or("for arcs, give", [Flag::Open("--range".into())]);
        doubt(&sample[0], problem.or("for edges,", EDGES))?;
    }
    let is_fraction = |name: &&str| cell(name).is_some_and(|value| value.fract() != 0.0);
    if layout.header.is_none() && names().all(|name| cell(name).is_some()) && names().any(is_fraction) {
        let problem = Problem::in_row("the numbers have fractions, and could be positions")
            .or("for arcs, give", [Flag::Open("--circle".into())]);
        doubt(&sample[0], problem.or("for edges,", EDGES))?;
    }
    let list = [(&firsts, 1), (&seconds, 0)]
        .into_iter()
        .find_map(|(owners, end)| find_list(sample, layout, owners, layout.ends[end], is_vertex));
    if let Some((row, list)) = list.filter(|_| settings.split.is_none()) {
        let cause = format!("{} could be a list of vertices", quoted(list));
        doubt(
            row,
            Problem::in_row(cause)
                .or("if so, name the mark between them with", [Flag::Open("--split".into())])
                .or("if it is one name, give", EDGES),
        )?;
    }
    if let Some(header) = layout.column_names().filter(|header| is_shifted(sample, header)) {
        let cause = "the header is one name short, and the first column could number the rows";
        return Err(Problem::new(cause, "Give every column a name").at(header.line));
    }
    let is_cell = |name: &str| ["0", "1", "-1"].contains(&name);
    if sample.len() > 1 && sample.iter().all(|row| row.width() > 2 && row.fields().all(is_cell)) {
        let problem = Problem::in_row("the rows could be those of a matrix, or of several")
            .or("for one matrix, give", [Flag::Format(Format::Matrix)])
            .or(
                "if its rows and columns are different vertices,",
                [Flag::Format(Format::Matrix), Flag::Bipartite],
            );
        doubt(&sample[0], problem.or("for edges,", EDGES))?;
    }
    if layout.is_named {
        return Ok(());
    } else if is_first_no_vertex(sample) {
        let problem = name_them("the first column only rises, and could be a time or a count of the rows");
        doubt(&sample[0], problem.or("if it holds vertices, give", EDGES))?;
    }

    let usual = sample.iter().map(|row| table.own_width(row)).find(|&width| width > 1);
    let odd: Vec<&Row> =
        sample.iter().filter(|row| table.own_width(row) > 1 && Some(table.own_width(row)) != usual).collect();
    if layout.header.is_none() && odd.len() > 1 && 3 * odd.len() >= sample.len() {
        return Err(may_list_neighbours("the rows have different numbers of fields").at(odd[0].line));
    }
    let is_ragged = !odd.is_empty();
    let thirds = || column(2).filter(|name| kind_of(name).is_none()).collect::<HashSet<_>>();
    let is_relation = match layout.column_names() {
        Some(header) => {
            has_word(header.get(1), &["type", "relation", "relationship", "interaction", "predicate"])
        }
        None => seconds.len() == 1,
    };
    let is_narrow = seconds.len() <= 3 && seconds.len() < thirds().len().min(firsts.len());
    if (is_relation || is_narrow)
        && firsts.is_disjoint(&seconds)
        && thirds().len() > 1
        && sample.iter().all(|row| table.own_width(row) > 2)
    {
        let cause = "the second column hardly changes, and could be a relation between the other two";
        return Err(name_them(cause).at(sample[0].line));
    }
    for (row, extra) in
        sample.iter().flat_map(|row| (2..table.own_width(row)).map(move |at| (row, row.get(at))))
    {
        let cause = |what: &str| format!("{} follows the two vertices, {what}", quoted(extra));
        if is_vertex(extra) && is_ragged && layout.header.is_none() {
            return Err(may_list_neighbours(cause("but is a vertex too")).at(row.line));
        } else if kind_of(extra).is_none() && is_vertex(extra) {
            return Err(name_them(cause("but is a vertex too")).at(row.line));
        } else if kind_of(extra).is_none()
            && !extra.is_empty()
            && !is_ragged
            && firsts.is_disjoint(&seconds)
            && (table.delimiter == b' ' || firsts.len() == sample.len())
        {
            let problem = name_them(cause("and could be part of a name, or one itself"));
            return Err(problem.or("or quote names that hold spaces", []).at(row.line));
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
        return Err(name_them("the first column could number the edges").at(header.line));
    }
    Ok(())
}
