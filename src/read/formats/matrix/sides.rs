//! Which vertex each row and each column of a matrix stands for.

use super::grid::Grid;
use crate::read::build::common::*;
use crate::read::build::names::normalised;

/// The rows are the first vertices.
pub struct Sides {
    pub of_columns: Vec<usize>,
    pub labels: Labels,
    pub count: usize,
}

/// A label without its case and punctuation, which R and spreadsheets change in a header.
fn key(label: &str) -> String {
    let bare = label.strip_prefix('X').filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit()));
    words(&normalised(bare.unwrap_or(label))).concat()
}

/// Whether the labels only count, as 1, 2, 3 or V1, V2, V3 do.
fn only_count(labels: &[String]) -> bool {
    let counts_from = |first: usize| {
        (first..).zip(labels).all(|(at, label)| label.trim_start_matches(['V', 'X']) == at.to_string())
    };
    counts_from(0) || counts_from(1)
}

/// Whether one label is the other with more at one end, as in "Isopoda (N=4)".
fn are_alike(row: &str, column: &str) -> bool {
    let mut keys = [row, column].map(key);
    keys.sort_by_key(String::len);
    let [short, long] = keys;
    long.starts_with(&short) || long.ends_with(&short)
}

/// Whether a square matrix with no label on both sides could have its vertices under two sets of names.
fn could_be_one_set(grid: &Grid, rows: &[String], columns: &[String]) -> bool {
    let has_entry =
        |place| grid.entries.binary_search_by_key(&place, |&(row, column, _)| (row, column)).is_ok();
    let is_symmetric = grid.entries.iter().all(|&(row, column, _)| has_entry((column, row)));
    let loops = grid.entries.iter().filter(|(row, column, _)| row == column).count();
    let initials = rows
        .iter()
        .zip(columns)
        .filter(|(row, column)| key(row).chars().next() == key(column).chars().next());
    is_symmetric
        || 4 * loops <= grid.height
        || 2 * initials.count() > grid.height
        || only_count(rows)
        || only_count(columns)
}

impl Sides {
    /// A column is the vertex of its row if it has one, and otherwise a new one.
    fn new(grid: &Grid, rows_of_columns: impl IntoIterator<Item = Option<usize>>) -> Sides {
        let label = |labels: &Option<Vec<String>>, side: &str, at: usize| {
            labels.as_ref().map_or_else(|| format!("{side} {}", at + 1), |labels| labels[at].clone())
        };
        let mut sides = Sides { of_columns: Vec::new(), labels: Labels::named([]), count: grid.height };
        (0..grid.height).for_each(|row| sides.labels.push(&label(&grid.row_labels, "row", row)));
        for (column, row) in rows_of_columns.into_iter().enumerate() {
            sides.of_columns.push(row.unwrap_or(sides.count));
            if row.is_none() {
                sides.labels.push(&label(&grid.column_labels, "column", column));
                sides.count += 1;
            }
        }
        sides
    }

    pub fn apart(grid: &Grid) -> Sides {
        Sides::new(grid, vec![None; grid.width])
    }

    fn by_position(grid: &Grid) -> Sides {
        let labels = grid.row_labels.as_ref().or(grid.column_labels.as_ref());
        let labels =
            labels.map_or(Labels::Numbered(1), |labels| Labels::named(labels.iter().map(String::as_str)));
        Sides { of_columns: (0..grid.width).collect(), labels, count: grid.height }
    }

    pub fn find(grid: &Grid, settings: &Settings) -> Outcome<Sides> {
        let is_square = grid.height == grid.width;
        let doubt = |cause: &str| {
            Problem::in_row(format!("the matrix has {} rows of {} cells{cause}", grid.height, grid.width))
                .at(grid.line)
        };
        let apart = "if rows and columns are different vertices, give";
        let (rows, columns) = match (&grid.row_labels, &grid.column_labels) {
            _ if settings.bipartite => return Ok(Sides::apart(grid)),
            _ if settings.square && !is_square => return Err(doubt("").or("leave out --square", [])),
            (Some(rows), Some(columns))
                if !settings.square && rows != columns && !(only_count(rows) && only_count(columns)) =>
            {
                (rows, columns)
            }
            _ if is_square => return Ok(Sides::by_position(grid)),
            _ => {
                return Err(doubt("").or(apart, [Flag::Bipartite]).or("or check that it is complete", []));
            }
        };
        // Labels that differ only in punctuation are told apart if they can be.
        let matchings = [key, str::to_lowercase].map(|key| {
            let mut places: HashMap<String, usize> = rows.iter().map(|label| key(label)).zip(0..).collect();
            columns.iter().map(|label| places.remove(&key(label))).collect::<Vec<_>>()
        });
        let matched =
            matchings.into_iter().max_by_key(|matched| matched.iter().flatten().count()).unwrap_or_default();
        let shared = matched.iter().flatten().count();
        let is_in_step = matched.iter().enumerate().all(|(column, row)| row.is_none_or(|row| row == column));
        let alike = rows.iter().zip(columns).filter(|(row, column)| are_alike(row, column)).count();
        if is_square && shared < grid.width && is_in_step && 10 * alike >= 9 * grid.width {
            Ok(Sides::by_position(grid))
        } else if is_square && shared < grid.width && (shared > 0 || could_be_one_set(grid, rows, columns)) {
            let problem = doubt(", whose labels differ")
                .or("if they are the same vertices in the same order, give", [Flag::Square]);
            Err(problem.or(apart, [Flag::Bipartite]))
        } else if !is_square && is_in_step && shared == grid.height {
            Err(doubt(", and its last rows seem to be missing")
                .or("check that the file was written in full, or add them", []))
        } else if !is_square && shared > 0 && rows.iter().chain(columns).all(|label| is_count(label)) {
            Err(doubt(", and the same numbers label some of both").or(apart, [Flag::Bipartite]))
        } else {
            Ok(Sides::new(grid, matched))
        }
    }
}
