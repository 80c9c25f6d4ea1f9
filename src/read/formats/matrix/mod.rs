//! Adjacency matrices, square or bipartite, with or without labels. Each non-zero cell is an edge.

mod columns;
mod grid;
mod sides;
mod unlike;

use crate::read::build::common::*;
use crate::read::build::context::Context;
use crate::read::table::arc_headings::named_ends;
use crate::read::table::edge_headings::header_columns;
use crate::read::value::words::is_flow;
use boxicity::table::{EATEN, EATING, rows_eat};
use columns::{Columns, entry, is_binary, is_blank};
use grid::Grid;

/// Even a faulty matrix is claimed if it is clearly one, so that its fault is reported.
pub fn claim(document: &Document) -> Claim {
    let Ok(table) = document.table() else { return Claim::None };
    let sample: Vec<Row> = table.data().take(SAMPLE).collect();
    let Ok(columns) = Columns::find(table, &[]) else { return Claim::None };
    let later: Vec<Vec<&str>> = sample.iter().skip(sample.len() / 2).map(|row| columns.fields(row)).collect();
    let width = later
        .iter()
        .map(Vec::len)
        .max()
        .unwrap_or(0)
        .max(sample.first().map_or(0, |row| columns.fields(row).len()));
    let cells = || later.iter().flat_map(|row| row.iter().skip(1).copied().filter(|text| !is_blank(text)));
    let mostly =
        |test: &dyn Fn(&str) -> bool| 4 * cells().filter(|text| test(text)).count() > 3 * cells().count();
    let is_headed_otherwise =
        sample.iter().take(5).any(|row| header_columns(row).is_some() || named_ends(row).is_some());
    if width < 3
        || !mostly(&|text| entry(text).is_some())
        || (width <= 4 && sample.len() == SAMPLE && cell(sample[SAMPLE - 1].get(0)).is_some())
    {
        return Claim::None;
    }
    // With other text beside its labels it could be a list of edges, whose two names are alike.
    let has_more_text = !columns.left_out.is_empty();
    let shares_names = || {
        sample.iter().any(|row| {
            kind_of(row.get(0)).is_none()
                && sample.iter().skip(1).any(|other| other.get(1) == row.get(0) && !row.get(0).is_empty())
        })
    };
    if has_more_text && (is_headed_otherwise || shares_names() || (table.delimiter == b' ' && width < 6))
        || (is_headed_otherwise && sample.len() == SAMPLE && width < SAMPLE)
    {
        return Claim::None;
    }
    let is_wide_and_binary = width > 3 && mostly(&is_binary) && !is_headed_otherwise;
    let Ok(grid) = Grid::read(table, &columns) else {
        let has_zeros = 3 * cells().filter(|text| cell(text) == Some(0.0)).count() > cells().count();
        return Claim::Pattern.when(is_wide_and_binary || (width > 4 && has_zeros && !is_headed_otherwise));
    };
    let is_square = grid.height == grid.width;
    let has_empty_diagonal = is_square && grid.entries.iter().all(|(row, column)| row != column);
    let is_sparse = 5 * grid.entries.len() <= 4 * grid.height * grid.width;
    match (&grid.row_labels, &grid.column_labels) {
        (Some(rows), Some(columns)) if rows == columns => Claim::Pattern,
        _ if is_headed_otherwise => Claim::None,
        (Some(rows), Some(columns))
            if !has_more_text
                && 2 * columns
                    .iter()
                    .filter(|label| kind_of(label).is_none() && rows.contains(label))
                    .count()
                    > columns.len() =>
        {
            Claim::Pattern
        }
        (Some(rows), _)
            if has_more_text
                && (grid.zeros == 0
                    || rows.iter().collect::<HashSet<_>>().len() < rows.len() && !is_wide_and_binary) =>
        {
            Claim::None
        }
        _ if grid.is_triangle => Claim::Pattern,
        _ if is_wide_and_binary
            || (is_square && mostly(&is_binary))
            || (has_empty_diagonal && grid.is_symmetric()) =>
        {
            Claim::Pattern
        }
        (Some(rows), Some(_)) => {
            let are_named = rows.iter().any(|label| cell(label).is_none());
            Claim::Shape.when(if grid.corner.is_empty() {
                are_named || (is_sparse && width > 4)
            } else {
                let names_sides = grid.corner.contains(['/', '\\'])
                    || has_word(&grid.corner, &[&EATEN[..], &EATING, &["species", "site"]].concat());
                let are_distinct = rows.iter().collect::<HashSet<_>>().len() == rows.len();
                (is_sparse && (width > 3 || mostly(&is_binary)))
                    || (are_named
                        && are_distinct
                        && !grid.has_negative
                        && (grid.corner.contains(['/', '\\'])
                            || (grid.zeros > 0 && (width > 3 || names_sides))))
            })
        }
        _ => Claim::Shape.when(has_empty_diagonal || (width > 4 && (grid.is_symmetric() || is_sparse))),
    }
}

fn check_lines(grid: &Grid, columns: &Columns, settings: &Settings, remarks: &mut Remarks) -> Outcome<()> {
    for (labels, by_rows) in [(&grid.column_labels, false), (&grid.row_labels, true)] {
        let Some(at) = unlike::find(grid, by_rows) else { continue };
        let name = labels.as_ref().map_or_else(|| (at + 1).to_string(), |labels| quoted(&labels[at]));
        let column = columns.original(at + usize::from(grid.row_labels.is_some()));
        let cause = format!(
            "{} {name} is unlike the others, and seems to be no vertex",
            if by_rows { "row" } else { "column" }
        );
        let problem = match by_rows {
            true => Problem::new(cause, "If it is none, remove it"),
            false => Problem::in_row(cause).or("if it is none, give", [Flag::Ignore(column)]),
        };
        remarks.doubt(
            problem.or("if it is one, give", [Flag::Format(Format::Matrix)]).at(grid.line),
            settings,
        )?;
    }
    Ok(())
}

fn cross_table(grid: Grid) -> Outcome<Input> {
    if grid.has_unknown || grid.values.iter().any(|&value| value != 1.0) {
        let cause = "a cell of the cross table is neither a yes, a no nor empty";
        return Err(Problem::new(cause, "Give each value of an attribute a column of its own").at(grid.line));
    }
    let mut context = Context::new(grid.height as u128, grid.width as u128)?;
    grid.entries.iter().for_each(|&(row, column)| context.cross(row as usize, column as usize));
    context.finish(sides::bipartite(&grid).labels, "cross table")
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let columns = Columns::find(document.table()?, &settings.ignore)?;
    let grid = Grid::read(document.table()?, &columns)?;
    if settings.context {
        remarks.left_out("columns", columns.left_out.iter().map(String::as_str));
        return cross_table(grid);
    }
    let sides = sides::find(&grid, settings, remarks);
    if sides.as_ref().map_or(true, |sides| sides.count > grid.height) {
        check_lines(&grid, &columns, settings, remarks)?;
    }
    let sides = sides?;
    let is_kept_flow = |name: &&String| is_flow(name) && !settings.drop.contains(name);
    if let Some(name) =
        grid.row_labels.iter().flatten().find(is_kept_flow).filter(|_| grid.height != grid.width)
    {
        let problem =
            Problem::in_row(format!("{} could be a flow from outside, and no species", quoted(name)));
        let problem = problem
            .or("if so, give", [Flag::Drop(name.clone())])
            .or("if not,", [Flag::Format(Format::Matrix)]);
        remarks.doubt(problem.at(grid.line), settings)?;
    }
    let is_triangle = grid.is_triangle && !sides.is_bipartite;
    // Where empty cells outnumber the zeros, they stand for them. Elsewhere they may be unknown.
    if let Some((_, column, line)) = grid
        .blanks
        .iter()
        .find(|(row, column, _)| sides.of_columns[*column as usize] != *row as usize)
        .filter(|_| !is_triangle)
    {
        if grid.zeros >= grid.blanks.len()
            || grid.has_unknown
            || grid.row_labels.is_none()
            || grid.column_labels.is_none()
        {
            return Err(Problem::new(format!("cell {} is missing", column + 1), "Correct the row").at(*line));
        }
        remarks.note("empty cells were read as zeros");
    }
    if grid.has_negative {
        let problem = Problem::new(
            "a negative cell could mean an edge, or none, or no value",
            "Write 0 where there is no edge",
        );
        remarks.doubt(
            problem.or("if each is an edge, give", [Flag::Format(Format::Matrix)]).at(grid.line),
            settings,
        )?;
    }
    remarks.left_out("columns", columns.left_out.iter().map(String::as_str));
    remarks.left_out("lines above the matrix", grid.titles.iter().map(String::as_str));
    let mut pairs = Pairs {
        flow: if is_triangle && grid.zeros > 0 {
            Flow::Undirected
        } else {
            Flow::of_matrix(!sides.is_bipartite)
        },
        ..Pairs::new(sides.count as u128)?
    };
    grid.entries
        .iter()
        .for_each(|&(row, column)| pairs.push(row as usize, sides.of_columns[column as usize]));
    // A corner such as "predator \\ prey" says that the rows eat, which is all that --reverse says of a matrix.
    let (row_axis, column_axis) = grid.corner.split_once(['/', '\\']).unwrap_or((&grid.corner, ""));
    let is_turned = rows_eat(row_axis, column_axis) && !settings.reverse;
    if let (Flow::Directed(roles) | Flow::TwoSided(roles), true) = (&mut pairs.flow, is_turned) {
        roles.reverse();
        pairs.pairs.iter_mut().for_each(|pair| *pair = (pair.1, pair.0));
    }
    let shape = if sides.is_bipartite {
        "bipartite matrix, whose rows and columns are different vertices"
    } else {
        "adjacency matrix"
    };
    let names = |vertices: &mut dyn Iterator<Item = usize>| {
        vertices
            .map(|vertex| sides.labels.get(vertex).into_owned())
            .filter(|name| !settings.drop.contains(name))
            .collect()
    };
    let mut cells =
        settings.niche.then(|| [names(&mut (0..grid.height)), names(&mut sides.of_columns.iter().copied())]);
    cells.iter_mut().filter(|_| is_turned || settings.reverse).for_each(|cells| cells.reverse());
    let input = pairs.finish(
        sides.labels,
        &format!("{shape}, with an edge for each non-zero cell"),
        settings,
        remarks,
    )?;
    Ok(Input { cells, ..input })
}
