//! The columns of a table that make up its matrix: one of labels at most, which comes first, and the cells.

use crate::read::build::common::*;
use crate::read::table::names::by_name;

/// A cell's value: a number, or a word or a mark for yes or no.
pub fn entry(text: &str) -> Option<f64> {
    cell(text).or_else(|| {
        if ["+", "*", "✓", "✔", "●", "•", "×"].contains(&text) {
            Some(1.0)
        } else {
            truth(text).filter(|_| text.len() > 1 || "xX".contains(text)).map(f64::from)
        }
    })
}

pub fn is_blank(text: &str) -> bool {
    ["", "-", "NA", "NaN", "nan", "N/A", "#N/A", "–", "—"].contains(&text)
}

pub fn is_binary(text: &str) -> bool {
    matches!(entry(text), Some(0.0 | 1.0))
}

#[derive(Default)]
pub struct Columns {
    /// `None` if they are all of them, in order.
    kept: Option<Vec<usize>>,
    pub left_out: Vec<String>,
}

impl Columns {
    pub fn find(table: &Table, ignored: &[String]) -> Outcome<Columns> {
        let sample: Vec<Row> = table.data().take(SAMPLE).collect();
        let width = sample.iter().map(Row::slots).max().unwrap_or(0);
        let Some((header, body)) = sample
            .iter()
            .position(|row| row.slots() + 1 >= width && 2 * row.width() > width)
            .and_then(|at| sample[at..].split_first())
        else {
            return Ok(Columns::default());
        };
        // R's header lacks the corner.
        let shift = width - header.slots();
        let heading = |column: usize| column.checked_sub(shift).map_or("", |column| header.get(column));
        let flagged = |name: &String| {
            number(name)
                .filter(|&at| (1..=width as u128).contains(&at) && by_name(header, name).is_none())
                .map_or_else(
                    || names::flagged(name, header, true).map(|at| at + shift),
                    |at| Ok(at as usize - 1),
                )
        };
        let mut dropped = ignored.iter().map(flagged).collect::<Outcome<Vec<_>>>()?;
        let values =
            |column: usize| body.iter().map(move |row| row.get(column)).filter(|text| !is_blank(text));
        let is_text = |column: usize| {
            2 * values(column).filter(|text| entry(text).is_none() && kind_of(text).is_none()).count()
                > values(column).count()
        };
        let texts: Vec<usize> =
            (0..width).filter(|column| !dropped.contains(column) && is_text(*column)).collect();
        let mut label = None;
        if shift == 0 && texts.iter().any(|&column| column > 0) && width >= texts.len() + 3 {
            let headings: HashSet<&str> = header.fields().collect();
            let score = |column: usize| {
                (
                    values(column).filter(|text| headings.contains(text)).count(),
                    values(column).collect::<HashSet<_>>().len(),
                    column < texts.len() + 1,
                    column,
                )
            };
            let is_index = heading(0).is_empty()
                || values(0).all(|text| headings.contains(text) && !is_binary(text) || text == "1")
                    && score(0).1 == body.len();
            let candidates: Vec<usize> =
                texts.iter().copied().chain((is_index && !texts.contains(&0)).then_some(0)).collect();
            label = candidates.iter().copied().max_by_key(|&column| score(column));
            dropped.extend(candidates.into_iter().filter(|&column| Some(column) != label));
        }
        if (0..width).all(|column| dropped.contains(&column)) && width > 0 {
            return Err(Problem::new("no column is left", "Leave out --ignore"));
        }
        let kept = label
            .into_iter()
            .chain((0..width).filter(|column| !dropped.contains(column) && Some(*column) != label));
        let left_out = dropped
            .iter()
            .map(|&column| {
                Some(heading(column))
                    .filter(|name| !name.is_empty())
                    .map_or_else(|| (column + 1).to_string(), String::from)
            })
            .collect();
        Ok(Columns { kept: (label.is_some() || !dropped.is_empty()).then(|| kept.collect()), left_out })
    }

    /// The fields of a row, empty ones included. A row such as `0110` has one for each digit.
    pub fn slots<'r>(&self, row: &'r Row) -> Vec<&'r str> {
        match (row.get(0), &self.kept) {
            (_, Some(kept)) if row.width() > 1 => {
                let width = kept.len() + self.left_out.len();
                let shift = usize::from(
                    row.slots() + 1 == width
                        && kept[..].first() == Some(&0)
                        && row.fields().skip(1).all(|text| entry(text).is_none()),
                );
                kept.iter()
                    .copied()
                    .chain(width..row.width())
                    .map(|column| column.checked_sub(shift).map_or("", |column| row.get(column)))
                    .collect()
            }
            (packed, _) if row.slots() == 1 && packed.bytes().all(|digit| b"01".contains(&digit)) => {
                (0..packed.len()).map(|at| &packed[at..=at]).collect()
            }
            _ => (0..row.slots()).map(|column| row.get(column)).collect(),
        }
    }

    /// The same without empty ones at the end.
    pub fn fields<'r>(&self, row: &'r Row) -> Vec<&'r str> {
        let mut fields = self.slots(row);
        fields.truncate(fields.iter().rposition(|field| !field.is_empty()).map_or(1, |last| last + 1));
        fields
    }

    /// Where a column of the matrix, counted with its labels, stands in the table.
    pub fn original(&self, column: usize) -> usize {
        self.kept.as_ref().and_then(|kept| kept.get(column).copied()).unwrap_or(column)
    }
}
