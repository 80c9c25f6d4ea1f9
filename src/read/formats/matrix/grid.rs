//! The labels and the values of a matrix.

use super::layout::Layout;
use crate::read::build::common::*;
use crate::read::table::cells::{entry, is_binary, is_blank};

#[derive(Default)]
pub struct Grid {
    /// The line of its first row.
    pub line: u64,
    pub row_labels: Option<Vec<String>>,
    pub column_labels: Option<Vec<String>>,
    pub height: usize,
    pub width: usize,
    /// The row, the column and the value of each cell that is not zero.
    pub entries: Vec<(u32, u32, f64)>,
    pub zeros: usize,
    /// The row, the column and the line of each that is empty.
    pub blanks: Vec<(u32, u32, u64)>,
    /// A cell off the diagonal says that its value is not known.
    pub has_unknown: bool,
}

impl Grid {
    pub fn read(table: &Table, layout: &Layout) -> Outcome<Grid> {
        let mut grid = Grid {
            line: layout.top.line,
            row_labels: layout.labels.map(|_| Vec::new()),
            column_labels: layout
                .has_header
                .then(|| layout.cells.iter().map(|&at| layout.top.get(at).into()).collect()),
            height: layout.height - usize::from(layout.has_header),
            width: layout.cells.len(),
            ..Grid::default()
        };
        for (index, row) in (0..).zip(layout.body(table)) {
            // Leaving a row out would leave the matrix ragged, so these faults cannot be skipped.
            grid.read_row(index, &row, layout)
                .map_err(|cause| Problem::new(cause, "Correct the row").at(row.line))?;
        }
        let are_faulty = |labels: &Vec<String>| {
            labels.iter().any(String::is_empty) || labels.iter().filter(|label| is_binary(label)).count() > 3
        };
        if grid.row_labels.iter().chain(&grid.column_labels).any(are_faulty) {
            return Err(Problem::damaged("its first row or column is neither all labels nor all numbers")
                .at(grid.line));
        }
        Ok(grid)
    }

    fn read_row(&mut self, index: u32, row: &Row, layout: &Layout) -> Result<(), String> {
        let written = layout.cells.partition_point(|&at| at < row.slots());
        let is_of_a_triangle =
            self.height == self.width && (written == index as usize || written == index as usize + 1);
        if written < self.width && !is_of_a_triangle {
            return Err(format!("the row has {written} cells, but the matrix has {} columns", self.width));
        } else if is_total(row.get(0)) && layout.labels != Some(0) {
            return Err("this row seems to hold totals".into());
        }
        if let Some((labels, at)) = self.row_labels.as_mut().zip(layout.labels) {
            labels.push(row.get(at).into());
        }
        for (column, text) in (0..).zip(layout.cells.iter().map(|&at| row.get(at))) {
            match entry(text) {
                Some(0.0) => self.zeros += 1,
                Some(value) => self.entries.push((index, column, value)),
                None if is_blank(text) => {
                    self.has_unknown |= text.contains(char::is_alphabetic) && index != column;
                    self.blanks.push((index, column, row.line));
                }
                None => return Err(format!("{} is not a number", quoted(text))),
            }
        }
        Ok(())
    }

    /// Whether only the cells on one side of the diagonal are written.
    pub fn is_triangle(&self) -> bool {
        let above = self.blanks.iter().filter(|(row, column, _)| row < column).count();
        let below = self.blanks.iter().filter(|(row, column, _)| row > column).count();
        self.height == self.width
            && self.height > 2
            && above.min(below) == 0
            && 2 * (above + below) == self.height * (self.height - 1)
    }

    /// A column, or with `by_rows` a row, that is not written as the others are, and so is about them.
    pub fn odd_line(&self, by_rows: bool) -> Option<usize> {
        let (labels, count, length) = match by_rows {
            true => (&self.row_labels, self.height, self.width),
            false => (&self.column_labels, self.width, self.height),
        };
        let cells = || {
            let turned = move |&(row, column, value)| {
                if by_rows { (row, column, value) } else { (column, row, value) }
            };
            self.entries.iter().map(turned).map(|(line, place, value)| (line as usize, place as usize, value))
        };
        let tally = |test: &dyn Fn(usize, f64) -> bool| {
            let mut counts = vec![0; count];
            cells().for_each(|(line, place, value)| counts[line] += usize::from(test(place, value)));
            counts
        };
        let mut sums = vec![0.0; length];
        cells().for_each(|(_, place, value)| sums[place] += value);
        let totals = tally(&|place, value| (2.0 * value - sums[place]).abs() < 1e-3 * value);
        let sum_count = sums.iter().filter(|&&sum| sum != 0.0).count();
        let (filled, weighted) = (tally(&|_, _| true), tally(&|_, value| value != 1.0));
        let alone = |counts: Vec<usize>| {
            let all: usize = counts.iter().sum();
            counts.iter().position(|&own| own == all && 2 * own > length && length.min(count) > 2)
        };
        let is_measure = |at: usize| {
            filled[at] == length
                && weighted[at] > 0
                && labels.as_ref().is_some_and(|labels| MEASURE.occur_in(&labels[at]))
        };
        (0..count)
            .find(|&at| {
                is_measure(at) || (totals[at] == sum_count && weighted[at] > 0 && sum_count.min(count) > 2)
            })
            .or_else(|| alone(tally(&|_, value| value.fract() != 0.0)))
            .or_else(|| {
                alone(weighted).filter(|&at| cells().any(|(line, _, value)| line == at && value > 3.0))
            })
    }
}
