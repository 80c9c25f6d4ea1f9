//! Which vertex each row and each column of a matrix stands for.

use super::grid::Grid;
use super::unlike;
use crate::read::build::common::*;
use boxicity::table::is_margin;

/// The rows are the first vertices.
pub struct Sides {
    pub of_columns: Vec<usize>,
    pub labels: Labels,
    pub count: usize,
    pub is_bipartite: bool,
}

/// A label without its case and punctuation, which R and spreadsheets change in a header.
fn key(label: &str) -> String {
    let bare = label
        .strip_prefix('X')
        .filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
        .unwrap_or(label);
    bare.chars().filter(|character| character.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether the labels only count, as 1, 2, 3 or V1, V2, V3 do.
fn only_count(labels: &[String]) -> bool {
    let counts_from = |first: usize| {
        (first..).zip(labels).all(|(at, label)| label.trim_start_matches(['V', 'X']) == at.to_string())
    };
    counts_from(0) || counts_from(1)
}

fn square(grid: &Grid, of_columns: Vec<usize>) -> Sides {
    let labels = [&grid.row_labels, &grid.column_labels].into_iter().flatten().next();
    let labels =
        labels.map_or(Labels::Numbered(1), |labels| Labels::named(labels.iter().map(String::as_str)));
    Sides { of_columns, labels, count: grid.height, is_bipartite: false }
}

/// A column is the vertex of its row if it has one, and otherwise a new one.
fn union(grid: &Grid, rows_of_columns: &[Option<usize>]) -> Sides {
    let label = |labels: &Option<Vec<String>>, side: &str, at: usize| {
        labels.as_ref().map_or_else(|| format!("{side} {}", at + 1), |labels| labels[at].clone())
    };
    let (mut labels, mut count) = (Labels::named([]), grid.height);
    (0..grid.height).for_each(|row| labels.push(&label(&grid.row_labels, "row", row)));
    let vertex = |(column, row): (usize, &Option<usize>)| {
        row.unwrap_or_else(|| {
            labels.push(&label(&grid.column_labels, "column", column));
            count += 1;
            count - 1
        })
    };
    let of_columns = rows_of_columns.iter().enumerate().map(vertex).collect();
    Sides { of_columns, labels, count, is_bipartite: count == grid.height + grid.width }
}

pub fn bipartite(grid: &Grid) -> Sides {
    union(grid, &vec![None; grid.width])
}

pub fn find(grid: &Grid, settings: &Settings, remarks: &mut Remarks) -> Outcome<Sides> {
    let (is_square, by_position) = (grid.height == grid.width, || square(grid, (0..grid.width).collect()));
    let doubt = |cause: &str| {
        Problem::in_row(format!("the matrix has {} rows of {} cells{cause}", grid.height, grid.width))
            .at(grid.line)
    };
    let apart = "if rows and columns are different vertices, give";
    let all_labels = || grid.row_labels.iter().chain(&grid.column_labels).flatten();
    if let Some(label) = all_labels().find(|label| is_margin(label)) {
        return Err(doubt(&format!(", and {} seems to hold totals", quoted(label))).or("remove them", []));
    } else if settings.bipartite {
        return Ok(bipartite(grid));
    } else if settings.square {
        return if is_square { Ok(by_position()) } else { Err(doubt("").or("leave out --square", [])) };
    }
    let (rows, columns) = match (&grid.row_labels, &grid.column_labels) {
        (Some(rows), Some(columns)) if rows == columns => return Ok(by_position()),
        (Some(rows), Some(columns)) if !(only_count(rows) && only_count(columns)) => (rows, columns),
        _ if is_square => return Ok(by_position()),
        _ => {
            return Err(doubt("").or(apart, [Flag::Bipartite]).or("otherwise check that it is complete", []));
        }
    };

    // Labels that differ only in punctuation are told apart if they can be.
    let [matched, loosely] = [str::to_lowercase as fn(&str) -> String, key].map(|key| {
        let mut places: HashMap<String, usize> = rows.iter().map(|label| key(label)).zip(0..).collect();
        columns.iter().map(|label| places.remove(&key(label))).collect::<Vec<_>>()
    });
    let matched =
        if loosely.iter().flatten().count() > matched.iter().flatten().count() { loosely } else { matched };
    let shared = matched.iter().flatten().count();
    if is_square && shared == grid.width {
        return Ok(square(grid, matched.into_iter().flatten().collect()));
    }
    let is_alike = |(row, column): &(&String, &String)| {
        let (row, column) = (key(row), key(column));
        row.starts_with(&column)
            || column.starts_with(&row)
            || row.ends_with(&column)
            || column.ends_with(&row)
    };
    let is_in_step = matched.iter().enumerate().all(|(column, row)| row.is_none_or(|row| row == column));
    if is_square && is_in_step && 2 * rows.iter().zip(columns).filter(is_alike).count() > grid.width {
        remarks.note("the labels of rows and columns differ, so they were paired by position, and the rows' labels are used; --bipartite keeps them apart");
        return Ok(by_position());
    }
    if let Some(label) = all_labels().find(|label| unlike::names_a_measure(label)) {
        let problem = doubt(&format!(", and {} seems to be no vertex", quoted(label)));
        Err(problem
            .or("remove it, or leave a column out with --ignore", [])
            .or("if it is a vertex, and rows and columns are different ones, give", [Flag::Bipartite]))
    } else if shared == 0 && !(is_square && (only_count(rows) || only_count(columns))) {
        if grid.is_symmetric() {
            remarks.note("the matrix is symmetric, but its rows and columns share no label; --square pairs them by position");
        }
        Ok(union(grid, &matched))
    } else if is_square {
        let problem = doubt(", whose labels differ");
        Err(problem
            .or("if they are the same vertices in the same order, give", [Flag::Square])
            .or(apart, [Flag::Bipartite]))
    } else if is_in_step && shared == grid.height {
        Err(doubt(", and its last rows seem to be missing")
            .or("check that the file was written in full, or add them", []))
    } else {
        remarks.note(format!("{shared} labels head both a row and a column, and each is one vertex; --bipartite keeps them apart"));
        Ok(union(grid, &matched))
    }
}
