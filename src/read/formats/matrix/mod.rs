//! Adjacency matrices, square or bipartite, with or without labels. Each non-zero cell is an edge.

mod grid;
mod layout;
mod margins;
mod sides;

use crate::read::build::common::*;
use crate::read::build::context::Context;
use crate::read::build::spellings::odd_name;
use boxicity::table::{is_margin, rows_eat};
use grid::Grid;
use layout::Layout;
use sides::Sides;

fn repeated(labels: &[String]) -> Option<&String> {
    let mut seen = HashSet::new();
    labels.iter().find(|&label| !seen.insert(label))
}

/// Refuses a row or a column that may be no vertex.
fn check_lines(grid: &Grid, layout: &Layout, is_one_set: bool, settings: &Settings) -> Outcome<()> {
    let (rows, columns) = (grid.row_labels.iter().flatten(), grid.column_labels.iter().flatten());
    let refuse = |name: &str, what: &str| Problem::in_row(format!("{} {what}", quoted(name))).at(grid.line);
    let literally =
        |problem: Problem| Err(problem.or("if every label is a vertex, give", [Flag::LiteralNames]));
    let is_kept = |name: &&String| !settings.drop.contains(name);
    if let Some(name) = rows.clone().chain(columns).filter(is_kept).find(|label| is_margin(label)) {
        return literally(refuse(name, "seems to hold totals").or("remove them", []));
    } else if is_one_set {
        return Ok(());
    } else if let Some(name) =
        [&grid.row_labels, &grid.column_labels].into_iter().flatten().find_map(|side| repeated(side))
    {
        return literally(refuse(name, "is given twice, for one vertex or for two").or("merge them", []));
    } else if let Some(name) = rows.filter(is_kept).find(|label| FLOW.has(label)) {
        return literally(
            refuse(name, "could be a flow from outside, and no species")
                .or("if so, give", [Flag::Drop(name.clone())]),
        );
    } else if let Some(at) = grid.odd_line(false).map(|at| layout.cells[at]) {
        let name = names::column(layout.has_header.then_some(&layout.top), at);
        return literally(
            Problem::in_row(format!("{name} {ODD}"))
                .or("if it is none, give", [Flag::Ignore(at)])
                .at(grid.line),
        );
    }
    let Some(at) = grid.odd_line(true) else { return Ok(()) };
    let name = grid.row_labels.as_ref().map_or_else(|| (at + 1).to_string(), |labels| labels[at].clone());
    let cause = format!("row {} {ODD}", quoted(&name));
    if is_kept(&&name) { Err(odd_name(cause, "If it is none, remove it").at(grid.line)) } else { Ok(()) }
}

const ODD: &str = "is unlike the others, and seems to be no vertex";

/// Refuses cells that could be an edge or none.
fn check_cells(grid: &Grid, sides: &Sides, settings: &Settings) -> Outcome<()> {
    // Where empty cells outnumber the zeros, they stand for them. Elsewhere they may be unknown.
    let has_blank_row = grid.blanks.chunk_by(|a, b| a.0 == b.0).any(|row| row.len() == grid.width);
    let are_zeros = grid.zeros < grid.blanks.len()
        && (grid.zeros == 0 || !has_blank_row)
        && !grid.has_unknown
        && grid.row_labels.is_some()
        && grid.column_labels.is_some();
    let is_half = grid.is_triangle() && sides.count == grid.height;
    let mut off_diagonal =
        grid.blanks.iter().filter(|(row, column, _)| sides.of_columns[*column as usize] != *row as usize);
    if let Some((_, column, line)) = off_diagonal.next().filter(|_| !are_zeros && !is_half) {
        return Err(Problem::new(format!("cell {} is missing", column + 1), "Correct the row").at(*line));
    } else if !settings.signed && grid.entries.iter().any(|&(_, _, value)| value < 0.0) {
        let problem = Problem::new(
            "a negative cell could mean an edge, or none, or no value",
            "Write 0 where there is no edge",
        );
        return Err(problem.or("if each is an edge, give", [Flag::Signed]).at(grid.line));
    }
    Ok(())
}

fn cross_table(grid: &Grid) -> Outcome<Input> {
    if grid.has_unknown || grid.entries.iter().any(|&(_, _, value)| value != 1.0) {
        let cause = "a cell of the cross table is neither a yes, a no nor empty";
        return Err(Problem::new(cause, "Give each value of an attribute a column of its own").at(grid.line));
    }
    let mut context = Context::new(grid.height as u128, grid.width as u128)?;
    grid.entries.iter().for_each(|&(row, column, _)| context.cross(row as usize, column as usize));
    context.finish(Sides::apart(grid).labels, "cross table")
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let table = document.table()?;
    let layout = Layout::find(table, settings)?;
    let grid = Grid::read(table, &layout)?;
    let is_unused = |at: &usize| layout.cells.binary_search(at).is_err() && layout.labels != Some(*at);
    let header = layout.has_header.then_some(&layout.top);
    let unused: Vec<String> =
        (0..layout.width).filter(is_unused).map(|at| names::title(header, at)).collect();
    remarks.left_out("columns", unused.iter().map(String::as_str));
    let titles = table.sample.iter().take_while(|row| row.place < layout.top.place);
    remarks.left_out("lines above the matrix", titles.map(|row| row.get(0)));
    if settings.context {
        return cross_table(&grid);
    }
    let sides = Sides::find(&grid, settings);
    if !settings.literal_names {
        let is_one_set =
            sides.as_ref().is_ok_and(|sides| sides.count == grid.height && grid.height == grid.width);
        check_lines(&grid, &layout, is_one_set, settings)?;
    }
    let sides = sides?;
    check_cells(&grid, &sides, settings)?;

    let is_bipartite = sides.count == grid.height + grid.width;
    let has_direction = is_bipartite || !grid.is_triangle() || grid.zeros == 0;
    let mut pairs = Pairs::new(sides.count as u128)?;
    pairs.flow = if has_direction { Flow::of_matrix(!is_bipartite) } else { Flow::Undirected };
    grid.entries
        .iter()
        .for_each(|&(row, column, _)| pairs.push(row as usize, sides.of_columns[column as usize]));
    // A corner such as "predator \ prey" says that the rows eat, which is all that --reverse says of a matrix.
    let corner = header.zip(layout.labels).map_or("", |(header, at)| header.get(at));
    let (row_axis, column_axis) = corner.split_once(['/', '\\']).unwrap_or((corner, ""));
    let is_turned = rows_eat(row_axis, column_axis) && !settings.reverse;
    if is_turned {
        pairs.turn();
    }

    let kept_names = |vertices: Vec<usize>| {
        let names = vertices.into_iter().map(|vertex| sides.labels.get(vertex).into_owned());
        names.filter(|name| !settings.drop.contains(name)).collect()
    };
    let mut cells =
        settings.niche.then(|| [(0..grid.height).collect(), sides.of_columns.clone()].map(kept_names));
    cells.iter_mut().filter(|_| is_turned || settings.reverse).for_each(|cells| cells.reverse());
    let shape = match is_bipartite {
        true => "bipartite matrix, whose rows and columns are different vertices",
        false => "adjacency matrix",
    };
    let convention = format!("{shape}, with an edge for each cell that is neither zero nor empty");
    Ok(Input { cells, ..pairs.finish(sides.labels, &convention, settings, remarks)? })
}
