//! Matrix Market: each non-zero entry is an edge. A matrix that is not square is bipartite.

use crate::read::build::common::*;

struct Banner {
    is_array: bool,
    /// Numbers in one value: 0 for a pattern, 2 if complex.
    numbers: usize,
    /// `None` if the whole matrix is listed; otherwise how far below the diagonal the listed part starts.
    triangle: Option<usize>,
}

impl Banner {
    fn parse(text: &str) -> Option<Banner> {
        let text = text.to_ascii_lowercase();
        let [banner, "matrix", layout, field, symmetry] = first_fields(text.split_whitespace())[..] else {
            return None;
        };
        let pick = |word: &str, choices: &[(&str, usize)]| {
            choices.iter().find(|choice| choice.0 == word).map(|choice| choice.1)
        };
        let is_array = pick(layout, &[("coordinate", 0), ("array", 1)])? == 1;
        let numbers = pick(
            field,
            &[
                ("pattern", 0),
                ("real", 1),
                ("double", 1),
                ("integer", 1),
                ("unsigned-integer", 1),
                ("complex", 2),
            ],
        )?;
        let triangle = match symmetry {
            "general" => None,
            _ => Some(pick(symmetry, &[("symmetric", 0), ("hermitian", 0), ("skew-symmetric", 1)])?),
        };
        (banner.trim_start_matches('%') == "matrixmarket" && !(is_array && numbers == 0)).then_some(Banner {
            is_array,
            numbers,
            triangle,
        })
    }

    /// The rows and the columns, each as vertices, and the number of entries to come.
    fn sizes(&self, text: &str) -> Outcome<([Pairs; 2], u128)> {
        let sizes = text.split_whitespace().take(4).map(size).collect::<Outcome<Vec<_>>>()?;
        let (rows, columns, entries) = match (&sizes[..], self.is_array) {
            (&[rows, columns], true) => (rows, columns, None),
            (&[rows, columns, entries], false) => (rows, columns, Some(entries)),
            _ => {
                return Err(Problem::new(
                    "the line of sizes is missing or incomplete",
                    "Give rows, columns and, unless it is an array, entries",
                ));
            }
        };
        if rows != columns && self.triangle.is_some() {
            let cause = format!("the matrix is {rows} by {columns}");
            return Err(Problem::new(cause, "A symmetric matrix must be square"));
        }
        let sides = [Pairs::new(rows)?, Pairs::new(columns)?];
        let cells =
            self.triangle.map_or(rows * columns, |below| rows * (rows + 1) / 2 - below as u128 * rows);
        Ok((sides, entries.unwrap_or(cells)))
    }

    fn is_non_zero(&self, words: &[&str]) -> Outcome<bool> {
        if words.len() != self.numbers {
            return Err(Problem::in_row(format!(
                "the entry has {} numbers for its value, where {} are expected",
                words.len(),
                self.numbers
            )));
        }
        words.iter().try_fold(words.is_empty(), |found, word| {
            match word.replace(['d', 'D'], "e").parse::<f64>() {
                Ok(value) if !value.is_nan() => Ok(found || value != 0.0),
                _ => Err(Problem::in_row(format!("{} is not a number", quoted(word)))),
            }
        })
    }
}

pub fn is_signed(document: &Document) -> bool {
    document
        .opening()
        .any(|line| line.starts_with('%') && starts_like(line.trim_start_matches('%'), "MatrixMarket"))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let mut lines = numbered(document.text);
    let (first_line, first) = lines.next().unwrap_or((1, ""));
    let remedy = "Start the file with a line such as %%MatrixMarket matrix coordinate pattern symmetric";
    let banner = Banner::parse(first)
        .ok_or_else(|| Problem::new("the Matrix Market banner is missing or wrong", remedy).at(first_line))?;
    let mut lines = lines.filter(|(_, text)| !text.trim_start().starts_with('%'));
    let (size_line, sizes) = lines.next().unwrap_or((first_line, ""));
    let ([rows, columns], claimed) = banner.sizes(sizes).map_err(|problem| problem.at(size_line))?;
    let (height, width) = (rows.vertex_count, columns.vertex_count);
    if settings.bipartite && banner.triangle.is_some() {
        return Err(Problem::new(
            "--bipartite needs a general matrix, but this one is symmetric",
            "Leave it out",
        )
        .at(first_line));
    }
    let is_square = height == width && !settings.bipartite;
    let first_column = if is_square { 0 } else { height };
    let mut pairs = Pairs::counted((first_column + width) as u128, document.text)
        .map_err(|problem| problem.at(size_line))?;
    let found = lines.clone().count() as u128;
    if found != claimed {
        return Err(wrong_count("entries", claimed, found).at(size_line));
    }

    // An array runs column by column.
    let mut cells = (0..width).flat_map(|column| {
        (banner.triangle.map_or(0, |below| column + below)..height).map(move |row| (row, column))
    });
    for (line, text) in lines {
        let entry = |words: &[&str], cell: Option<(usize, usize)>| {
            let (cell, value) = match (cell, words) {
                (Some(cell), value) => (cell, value),
                (None, [row, column, value @ ..]) => ((rows.vertex(row)?, columns.vertex(column)?), value),
                (None, _) => return Err(Problem::in_row("the entry has no column")),
            };
            Ok(banner.is_non_zero(value)?.then_some(cell))
        };
        let entry =
            entry(&first_fields(text.split_whitespace()), banner.is_array.then(|| cells.next()).flatten());
        if let Some((row, column)) = remarks.row(line, entry)?.flatten() {
            pairs.push(row, first_column + column);
        }
    }
    if banner.triangle.is_none() {
        pairs.flow = Flow::of_matrix(is_square);
    }
    let vertices = if is_square {
        "vertices from 1"
    } else {
        "bipartite, with vertices from 1 for the rows and then the columns"
    };
    pairs.finish(
        Labels::Numbered(1),
        &format!("Matrix Market, {vertices}, an edge for each non-zero entry"),
        settings,
        remarks,
    )
}
