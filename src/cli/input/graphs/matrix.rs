//! Adjacency matrices of 0 and 1, with or without labels on the rows, the columns or both.

use super::Pairs;
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::table::{Row, Table};
use crate::input::{Input, Labels, Remarks};
use std::collections::HashMap;

const SQUARE: &str = "An adjacency matrix needs a row and a column for each vertex";

fn cell(text: &str) -> Option<bool> {
    match text {
        "0" | "FALSE" | "False" | "false" => Some(false),
        "1" | "TRUE" | "True" | "true" => Some(true),
        _ => text
            .replace(',', ".")
            .parse::<f64>()
            .ok()
            .filter(|&value| value == 0.0 || value == 1.0)
            .map(|value| value == 1.0),
    }
}

/// The fields of a row. A row such as `0110` has one for each digit.
fn fields(row: &Row) -> Vec<&str> {
    match row.get(0) {
        packed if row.width() == 1 && packed.bytes().all(|digit| b"01".contains(&digit)) => {
            (0..packed.len()).map(|at| &packed[at..=at]).collect()
        }
        _ => row.fields().collect(),
    }
}

/// Whether the first rows look like a matrix, even a faulty one, rather than a list of edges.
pub fn is_matrix(table: &Table, sample: &[Row]) -> bool {
    let later: Vec<Vec<&str>> = sample.iter().skip(sample.len() / 2).map(fields).collect();
    let width = later.last().map_or(0, Vec::len);
    let cells = || later.iter().flat_map(|row| row.iter().skip(1));
    let is_binary = 4 * cells().filter(|text| cell(text).is_some()).count() > 3 * cells().count();
    let has_empty_diagonal =
        sample.iter().enumerate().all(|(at, row)| row.width() == width && row.get(at) == "0");
    let is_square = || {
        table.data().count() <= width + 1 && matches!(read(table, &mut Remarks::new(false)), Ok(Input { .. }))
    };
    (width >= 3 && has_empty_diagonal) || (is_binary && (width > 3 || (width > 2 && is_square())))
}

/// Which of the first row and the first column hold labels.
struct Shape {
    count: usize,
    has_header: bool,
    has_row_labels: bool,
}

impl Shape {
    fn find(first: &[&str], height: usize, width: usize) -> Option<Shape> {
        let is_data = first.len() == width && first.iter().all(|text| cell(text).is_some());
        let (has_header, has_row_labels) = match height as i64 - width as i64 {
            0 => (!is_data, !is_data),
            1 => (true, false),
            -1 if first.iter().any(|text| cell(text).is_some()) => (false, true),
            _ => return None,
        };
        Some(Shape { count: height - usize::from(has_header), has_header, has_row_labels })
    }
}

pub fn read(table: &Table, remarks: &mut Remarks) -> Outcome<Input> {
    let mut widths: Vec<usize> = table.data().map(|row| fields(&row).len()).collect();
    // A title is much narrower than the matrix. A header lacks at most its corner.
    let width = {
        let mut sorted = widths.clone();
        sorted.sort_unstable();
        sorted.get(sorted.len() / 2).copied().unwrap_or(0)
    };
    let titles = widths.iter().take_while(|&&own| own + 1 < width || (own == 1 && width == 2)).count();
    widths.drain(..titles);
    let rows = || table.data().skip(titles);
    let first = rows()
        .next()
        .ok_or_else(|| Problem::new("there are no rows", "Check that the file was written in full"))?;
    let not_square = || {
        Problem::new(format!("the matrix has {} rows of {width} fields", widths.len()), SQUARE).at(first.line)
    };
    let shape = Shape::find(&fields(&first), widths.len(), width).ok_or_else(not_square)?;

    // If a supposed header or label column is all 0 and 1, a row or a column is missing instead.
    let header: Option<Vec<&str>> = shape
        .has_header
        .then(|| fields(&first))
        .map(|names| names[names.len().saturating_sub(shape.count)..].to_vec());
    let names: Option<Vec<String>> = shape
        .has_row_labels
        .then(|| rows().skip(shape.has_header.into()).map(|row| fields(&row)[0].into()).collect());
    let names: Option<Vec<&str>> = names.as_ref().map(|names| names.iter().map(String::as_str).collect());
    let are_cells = |labels: &Vec<&str>| {
        labels.len() != shape.count
            || (*labels != ["0", "1"]
                && *labels != ["1"]
                && 2 * labels.iter().filter(|label| cell(label).is_some()).count() > labels.len().max(4) - 1)
    };
    if header.iter().chain(&names).any(are_cells) {
        return Err(not_square());
    }
    let order = match (&header, &names) {
        (Some(header), Some(names)) => {
            column_order(header, names, remarks).map_err(|problem| problem.at(first.line))?
        }
        _ => (0..shape.count).collect(),
    };

    let mut pairs = Pairs::new(shape.count as u128)?;
    for (vertex, row) in rows().skip(shape.has_header.into()).enumerate() {
        let cells = &fields(&row)[shape.has_row_labels.into()..];
        // Leaving a row out would leave the matrix ragged, so these faults cannot be skipped.
        let fault = |cause: String| Problem::new(cause, "Correct the row").at(row.line);
        if cells.len() > shape.count {
            return Err(fault(format!(
                "the row has {} cells, but there are {} vertices",
                cells.len(),
                shape.count
            )));
        }
        for (column, &other) in order.iter().enumerate() {
            match cells.get(column).copied().unwrap_or("") {
                "" | "-" if other == vertex => {}
                "" => return Err(fault(format!("cell {} is missing", column + 1))),
                text if cell(text).ok_or_else(|| fault(format!("{} is not 0 or 1", quoted(text))))? => {
                    pairs.push(vertex, other)
                }
                _ => {}
            }
        }
    }
    pairs.note_if_one_way(remarks);
    pairs.finish(names.or(header).map_or(Labels::Numbered(1), Labels::named), "0/1 adjacency matrix")
}

/// The row of each column: by label if both have the same labels, and by position otherwise.
fn column_order(header: &[&str], names: &[&str], remarks: &mut Remarks) -> Outcome<Vec<usize>> {
    let key = |label: &&str| label.to_lowercase();
    if header.iter().map(key).eq(names.iter().map(key)) {
        return Ok((0..names.len()).collect());
    }
    let mut rows: HashMap<String, usize> = names.iter().map(key).zip(0..).collect();
    let matched: Vec<Option<usize>> = header.iter().map(|label| rows.remove(&key(label))).collect();
    if let Some(order) = matched.iter().copied().collect() {
        return Ok(order);
    }
    if let Some(column) = (0..matched.len()).find(|&column| matched[column].is_some_and(|row| row != column))
    {
        let cause = format!(
            "{} has different places among the rows and the columns, and other labels differ",
            quoted(header[column])
        );
        return Err(Problem::new(cause, "Give rows and columns the same labels"));
    }
    remarks.note("the labels of rows and columns differ, so they were paired by position, and the rows' labels are used");
    Ok((0..names.len()).collect())
}
