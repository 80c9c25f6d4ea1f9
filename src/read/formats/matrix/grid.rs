//! A table as a grid of cells, and whichever of its first row and first column hold labels.

use super::columns::{Columns, entry, is_binary, is_blank};
use crate::read::build::common::*;

pub struct Grid {
    /// The line of its first row.
    pub line: u64,
    pub titles: Vec<String>,
    pub corner: String,
    pub row_labels: Option<Vec<String>>,
    pub column_labels: Option<Vec<String>>,
    pub height: usize,
    pub width: usize,
    /// The cells that are not zero.
    pub entries: Vec<(u32, u32)>,
    pub values: Vec<f64>,
    /// Only the cells on one side of the diagonal are written.
    pub is_triangle: bool,
    /// A cell off the diagonal says that its value is not known.
    pub has_unknown: bool,
    /// The empty ones, each with its line.
    pub blanks: Vec<(u32, u32, u64)>,
    pub zeros: usize,
    pub has_negative: bool,
}

fn are_distinct<'a>(labels: impl IntoIterator<Item = &'a str>) -> bool {
    let mut seen = HashSet::new();
    labels.into_iter().all(|label| seen.insert(label))
}

/// Whether the first row, and the first column, hold labels. `side` is that column.
fn find_labels(top: &[&str], side: &[String], width: usize, is_binary_inside: bool) -> (bool, bool) {
    let is_text =
        |text: &str| cell(text).is_none() && !["", "-"].contains(&text) && !(text == "NA" && top[0] == "NA");
    let (text_on_top, text_at_side) =
        (top.iter().skip(1).any(|text| is_text(text)), side.iter().skip(1).any(|text| is_text(text)));
    let may_label_top = are_distinct(top.iter().skip(1).copied());
    let may_label_side = are_distinct(side.iter().skip(1).map(String::as_str));
    if may_label_top
        && (top[0].is_empty()
            || (top.len() + 1 == width && (text_on_top || !top.iter().all(|text| is_binary(text)))))
    {
        return (true, true);
    }
    match (text_on_top, text_at_side, side.len() as i64 - width as i64) {
        (true, true, _) => (true, true),
        (true, false, 1) => (true, false),
        (true, false, excess) => (true, may_label_side && (excess == 0 || side.len() > 3)),
        (false, true, -1) => (false, true),
        (false, true, excess) => (may_label_top && (excess == 0 || width > 3), true),
        (false, false, 0) => [may_label_top
            && may_label_side
            && (is_text(top[0]) || is_binary_inside && !top.iter().all(|text| is_binary(text)));
            2]
            .into(),
        (false, false, 1) => (
            are_distinct(top.iter().copied())
                && (is_binary_inside || width > 3)
                && !top.iter().all(|text| is_binary(text)),
            false,
        ),
        (false, false, -1) => (
            false,
            are_distinct(side.iter().map(String::as_str))
                && (is_binary_inside || width > 4)
                && !side.iter().all(|text| is_binary(text)),
        ),
        (false, false, _) => [is_text(top[0]); 2].into(),
    }
}

impl Grid {
    pub fn read(table: &Table, columns: &Columns) -> Outcome<Grid> {
        let (mut widths, mut side, mut last_weighted) = (Vec::new(), Vec::new(), 0);
        for row in table.data() {
            let fields = columns.fields(&row);
            if fields.iter().skip(1).any(|text| !is_blank(text) && !is_binary(text)) {
                last_weighted = side.len();
            }
            widths.push(fields.len());
            side.push(fields[0].to_owned());
        }
        let mut sorted = widths.clone();
        sorted.sort_unstable();
        // The rows of a triangle grow by one cell each, below a header that is as long as the last or longer.
        let is_stepped =
            widths.len() > 3 && widths[1..].windows(2).all(|two| two[1] == two[0] + 1) && widths[1] <= 2;
        let usual = if is_stepped {
            widths[0].max(widths[widths.len() - 1])
        } else {
            sorted.get(sorted.len() / 2).copied().unwrap_or(0)
        };
        // A title is much narrower than the matrix. A header lacks at most its corner.
        let skipped = widths.iter().take_while(|&&own| own + 1 < usual || (own == 1 && usual == 2)).count()
            * usize::from(!is_stepped);
        let titles = side.drain(..skipped).collect();
        let first = table.data().nth(skipped).ok_or_else(|| Problem::damaged("there are no rows"))?;
        let top = columns.fields(&first);
        // Rows may end in empty cells, but a header does not.
        let width =
            if top.iter().skip(1).any(|text| cell(text).is_none()) { usual.max(top.len()) } else { usual };
        let (has_header, has_row_labels) = find_labels(&top, &side, width, last_weighted <= skipped);
        let (height, width) = (side.len() - usize::from(has_header), width - usize::from(has_row_labels));
        let column_labels = has_header.then(|| {
            top[top.len().saturating_sub(width)..].iter().map(|label| label.to_string()).collect::<Vec<_>>()
        });
        let row_labels = has_row_labels.then(|| side.split_off(has_header.into()));
        let are_cells = |labels: &Vec<String>| {
            labels.len() > 3 && 2 * labels.iter().filter(|label| is_binary(label)).count() > labels.len()
        };
        if column_labels.as_ref().is_some_and(|labels| labels.len() != width)
            || column_labels.iter().chain(&row_labels).any(are_cells)
        {
            return Err(Problem::damaged("its first row or column is neither all labels nor all numbers")
                .at(first.line));
        }
        let corner = if top.len() > width { top[0].into() } else { String::new() };
        let (entries, values, blanks) = Default::default();
        let mut grid = Grid {
            line: first.line,
            titles,
            corner,
            row_labels,
            column_labels,
            height,
            width,
            entries,
            values,
            is_triangle: is_stepped && height == width,
            has_unknown: false,
            blanks,
            zeros: 0,
            has_negative: false,
        };
        for (index, row) in (0..).zip(table.data().skip(skipped + usize::from(has_header))) {
            if !columns.left_out.is_empty() && row.fields().take(2).any(is_total) {
                return Err(Problem::new("this row seems to hold totals", "Remove it").at(row.line));
            }
            // Leaving a row out would leave the matrix ragged, so these faults cannot be skipped.
            grid.read_row(index, &columns.slots(&row)[has_row_labels.into()..], row.line)
                .map_err(|cause| Problem::new(cause, "Correct the row").at(row.line))?;
        }
        let off_diagonal = || grid.blanks.iter().filter(|blank| blank.0 != blank.1);
        let is_one_side = |is_below: bool| off_diagonal().all(|blank| (blank.0 > blank.1) == is_below);
        grid.is_triangle = height == width
            && height > 2
            && off_diagonal().count() == height * (height - 1) / 2
            && [true, false].into_iter().any(is_one_side);
        Ok(grid)
    }

    fn read_row(&mut self, index: u32, slots: &[&str], line: u64) -> Result<(), String> {
        let cells = &slots[..slots.iter().rposition(|text| !text.is_empty()).map_or(0, |last| last + 1)];
        let is_short =
            slots.len() + 1 < self.width || (slots.len() < self.width && index as usize + 1 != self.width);
        if cells.len() > self.width || (is_short && !self.is_triangle) {
            return Err(format!(
                "the row has {} cells, but the matrix has {} columns",
                cells.len(),
                self.width
            ));
        }
        for column in 0..self.width as u32 {
            match cells.get(column as usize).copied().unwrap_or("") {
                text if is_blank(text) => {
                    self.has_unknown |= text.contains(char::is_alphabetic) && index != column;
                    self.blanks.push((index, column, line));
                }
                text => {
                    let value = entry(text).ok_or_else(|| format!("{} is not a number", quoted(text)))?;
                    self.entries.extend((value != 0.0).then_some((index, column)));
                    self.values.extend((value != 0.0).then_some(value));
                    self.zeros += usize::from(value == 0.0);
                    self.has_negative |= value < 0.0;
                }
            }
        }
        Ok(())
    }

    pub fn is_symmetric(&self) -> bool {
        self.height == self.width
            && self.entries.iter().all(|&(row, column)| self.entries.binary_search(&(column, row)).is_ok())
    }
}
