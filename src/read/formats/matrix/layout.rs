//! Which row and which column of a table hold the labels of its matrix, and which columns hold the cells.

use super::margins::Margins;
use crate::read::build::common::*;
use crate::read::table::cells::{is_binary, is_blank, is_text, is_title, unpacked};

pub struct Layout {
    /// The first row of the matrix, with a corner even if the file has none.
    pub top: Row,
    pub has_header: bool,
    pub labels: Option<usize>,
    pub cells: Vec<usize>,
    /// The rows from the top, and the columns of the table.
    pub height: usize,
    pub width: usize,
}

/// R's header lacks the corner.
fn with_corner(top: &Row, body: &[Row], width: usize) -> Row {
    let mut top = top.clone();
    let is_short = top.width() + 1 == width && body.first().is_some_and(|row| row.slots() == top.slots() + 1);
    if is_short && !top.fields().all(is_binary) {
        top.shift();
    }
    top
}

/// Of several columns of text, the one with the most names of columns, or else the most names, or else the last before the cells.
fn label_column(texts: &[usize], first_cell: usize, top: &Row, body: &[Row]) -> Option<usize> {
    let headings: HashSet<&str> = top.fields().collect();
    texts.iter().copied().max_by_key(|&at| {
        let names = Column::new(body, at).distinct();
        (names.intersection(&headings).count(), names.len(), at < first_cell, at)
    })
}

impl Layout {
    pub fn find(table: &Table, settings: &Settings) -> Outcome<Layout> {
        let width = table.data().map(|row| unpacked(row).width()).max().unwrap_or(0);
        let rows = || table.data().map(unpacked).skip_while(|row| is_title(row, width));
        let sample: Vec<Row> = rows().take(SAMPLE).collect();
        let (top, body) =
            sample.split_first().ok_or_else(|| Problem::damaged("there are no rows of a matrix"))?;
        let top = with_corner(top, body, width);

        let flagged = |name: &String| names::flagged(name, &top, true);
        let ignored = settings.ignore.iter().map(flagged).collect::<Outcome<Vec<_>>>()?;
        let side = Column::new(body, 0).distinct();
        // A column that is named like a row holds cells, even if they are faulty.
        let holds_text = |&at: &usize| {
            let cells = Column::new(body, at).cells().filter(|cell| !is_blank(cell));
            let texts = cells.clone().filter(|cell| is_text(cell)).count();
            2 * texts >= cells.count().max(1) && (at == 0 || !side.contains(top.get(at)))
        };
        let (mut texts, mut cells): (Vec<usize>, Vec<usize>) =
            (0..width).filter(|at| !ignored.contains(at)).partition(holds_text);
        let height = rows().count();
        let margins = Margins::find(&top, body, &cells, (height, !texts.is_empty()), settings)
            .map_err(|problem| problem.at(top.line))?;
        if margins.has_ids {
            texts.insert(0, cells.remove(0));
        }
        let labels = match settings.label.as_ref() {
            Some(name) if name == "0" => None,
            Some(name) => Some(flagged(name)?),
            None => label_column(&texts, cells.first().copied().unwrap_or(0), &top, body),
        };
        cells.retain(|&at| Some(at) != labels);
        if cells.is_empty() {
            return Err(Problem::new(
                "no column holds the cells of a matrix",
                "Check the delimiter, and any --ignore",
            ));
        }
        Ok(Layout { top, has_header: margins.has_header, labels, cells, height, width })
    }

    /// The rows of cells.
    pub fn body(&self, table: &Table) -> impl Iterator<Item = Row> {
        table.data().skip_while(|row| row.place < self.top.place).skip(self.has_header.into()).map(unpacked)
    }
}
