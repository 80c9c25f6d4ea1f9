//! What the first rows of a table show of it, where no heading says.

use super::{ids, unread};
use crate::read::build::common::*;
use crate::read::table::cells::{entry, is_binary, is_blank, is_title, unpacked};
use crate::read::value::is_month;
use boxicity::table::{EATEN, EATING};

pub struct Sample<'a> {
    pub table: &'a Table<'a>,
    /// From the first that is no title, which may be a header.
    rows: Vec<Row>,
    /// The fields in most rows, and in the longest.
    usual_width: usize,
    width: usize,
    /// The columns that could hold the cells of a matrix.
    numeric: Vec<usize>,
}

impl<'a> Sample<'a> {
    pub fn new(table: &'a Table) -> Self {
        let mut rows: Vec<Row> = table.vertex_rows().take(SAMPLE).map(unpacked).collect();
        let mut widths: Vec<usize> =
            rows.iter().map(|row| table.own_width(row)).filter(|&width| width > 1).collect();
        widths.sort_unstable();
        let usual_width = widths.get(widths.len() / 2).copied().unwrap_or(1);
        rows.drain(..rows.iter().position(|row| !is_title(row, usual_width)).unwrap_or(0));
        rows.resize(rows.len().max(1), Row::default());
        let width = widths.last().copied().unwrap_or(1);
        let mut sample = Sample { table, rows, usual_width, width, numeric: Vec::new() };
        let is_numeric = |&at: &usize| {
            let texts = sample.values(at).filter(|cell| entry(cell).is_none());
            2 * texts.count() < sample.values(at).count().max(1)
        };
        sample.numeric = (0..width).filter(is_numeric).collect();
        sample
    }

    /// Without the first row, unless that is all.
    fn body(&self) -> &[Row] {
        &self.rows[usize::from(self.rows.len() > 1)..]
    }

    fn column(&self, at: usize) -> Column<'_> {
        Column::new(self.body(), at)
    }

    fn values(&self, at: usize) -> impl Iterator<Item = &str> {
        self.column(at).cells().filter(|cell| !is_blank(cell))
    }

    pub fn is_ragged(&self) -> bool {
        self.rows.iter().any(|row| ![1, self.usual_width].contains(&self.table.own_width(row)))
    }

    /// Whether most rows have a range, or two positions that are not plain numbers. Among ranges, a month is one too.
    pub fn holds_ranges(&self) -> bool {
        let has_range = |row: &Row| row.fields().take(self.table.own_width(row)).any(is_range);
        let has_two_ends =
            |row: &Row| row.fields().filter_map(kind_of).filter(|&kind| kind != Kind::Number).count() > 1;
        let rows = &self.table.sample;
        let has_some = rows.iter().any(has_range);
        let is_arc =
            |row: &&Row| has_range(row) || has_two_ends(row) || (has_some && row.fields().any(is_month));
        2 * rows.iter().filter(is_arc).count() >= rows.len().max(1)
    }

    /// Whether some name stands in both of the first two columns.
    pub fn joins_names(&self) -> bool {
        let [first, second] = [0, 1].map(|at| self.column(at));
        first.holds_names() && second.holds_names() && first.shares_cells_with(second)
    }

    /// Two columns of names are pairs. Two of whole numbers could be ranges too, unless they are saved as lists of edges are.
    pub fn holds_pairs(&self) -> bool {
        let [first, second] = [0, 1].map(|at| self.column(at));
        match [first, second].map(Column::kind) {
            [Some(Kind::Number), Some(Kind::Number)] => {}
            [None, None] => {
                return !unread::are_positions(first, second)
                    && !unread::are_events(second)
                    && (self.joins_names() || !second.mostly(unread::is_range))
                    && self.table.data().any(|row| row.width() > 1);
            }
            [Some(Kind::Number), _] | [_, Some(Kind::Number)] => return false,
            _ => return first.shares_cells_with(second),
        }
        let are_whole = |column: Column| column.cells().filter_map(cell).all(|id| id.fract() == 0.0);
        let are_headed_as_ids = self.rows[0].fields().take(2).all(|heading| has_word(heading, &["id"]));
        let is_saved_as_edges = self.table.is_plain() || self.table.is_json || are_headed_as_ids;
        let is_of_cells = self.width > 2
            && self.body().iter().flat_map(Row::fields).all(|cell| is_binary(cell) || cell == "-1");
        let are_bounds = self.rows[0].fields().take(2).all(|heading| BOUND.occur_in(heading));
        let could_be_more =
            || are_bounds || ids::seldom_recur(self.table) || ids::list_neighbours(self.table);
        are_whole(first)
            && are_whole(second)
            && is_saved_as_edges
            && self.usual_width <= 4
            && !is_of_cells
            && !could_be_more()
    }

    pub fn could_be_pairs(&self) -> bool {
        match [0, 1].map(|at| self.column(at).holds_names()) {
            [true, true] => true,
            [false, false] => self.usual_width <= 4,
            _ => self.usual_width == 2,
        }
    }

    pub fn has_cells(&self) -> bool {
        self.width > 2 && self.numeric.len() > 1
    }

    /// Whether most names on top also label rows, as in a square matrix. Then they are no headings.
    pub fn has_labels_twice(&self) -> bool {
        let labels = self.column(0).distinct();
        let shared = self.rows[0].fields().filter(|name| labels.contains(name) && cell(name).is_none());
        self.has_cells() && 2 * shared.count() >= self.rows[0].width() && !self.joins_names()
    }

    fn count_cells(&self, test: impl Fn(&str) -> bool) -> usize {
        self.body()
            .iter()
            .flat_map(|row| self.numeric.iter().map(|&at| row.get(at)))
            .filter(|cell| test(cell))
            .count()
    }

    fn is_headed(&self) -> bool {
        self.numeric.iter().any(|&at| entry(self.rows[0].get(at)).is_none())
            || HEADING.make_up(self.rows[0].get(0))
    }

    /// The cells that are zero or, below a header, empty.
    fn empty_cells(&self) -> usize {
        let is_headed = self.is_headed();
        self.count_cells(|cell| entry(cell).map_or(is_headed, |value| value == 0.0))
    }

    /// Its cells are all yes or no, but for one column among several, or they are a square with an empty diagonal.
    pub fn is_plainly_a_matrix(&self) -> bool {
        let (size, texts) = (self.numeric.len(), self.width - self.numeric.len());
        let binary = self.numeric.iter().filter(|&&at| self.values(at).all(is_binary)).count();
        let is_of_marks =
            binary + usize::from(binary > 2) >= size && binary > texts.min(2) && self.empty_cells() > 0;
        let is_square = size > 2 && (size..=size + 1).contains(&self.rows.len());
        let mut diagonal =
            self.rows.iter().rev().zip(self.numeric.iter().rev()).map(|(row, &at)| row.get(at));
        let has_empty_diagonal =
            is_square && diagonal.all(|cell| entry(cell).map_or(self.is_headed(), |value| value == 0.0));
        self.has_labels_twice() || (self.has_cells() && (is_of_marks || has_empty_diagonal))
    }

    /// Its corner says so, or many of its cells are empty, or it has labels on both sides and counts with zeros.
    pub fn could_be_matrix(&self) -> bool {
        let has_labels = !self.numeric.contains(&0);
        let lacks_corner = self.rows[0].slots() < self.body()[0].slots() || self.rows[0].get(0).is_empty();
        let corner = self.rows[0].get(0);
        let names_rows = has_word(corner, &[&EATEN[..], &EATING, &["species", "site"]].concat());
        let is_sparse = self.width > 4 && 5 * self.empty_cells() >= self.count_cells(|_| true);
        let has_negative = self.count_cells(|cell| entry(cell).is_some_and(|value| value < 0.0)) > 0;
        let has_gap =
            |&&at: &&usize| self.body().iter().any(|row| entry(row.get(at)).is_none_or(|value| value == 0.0));
        let gaps = self.numeric.iter().filter(has_gap).count();
        let has_counts =
            !has_negative && if names_rows { gaps > 0 } else { gaps > 1 && self.numeric.len() > 2 };
        let labels = self.column((self.width - self.numeric.len()).saturating_sub(1));
        let is_labelled = (has_labels || names_rows) && self.is_headed() && !labels.repeats();
        self.has_cells()
            && (corner.contains(['/', '\\'])
                || (lacks_corner && has_labels)
                || is_sparse
                || (is_labelled && has_counts))
    }
}
