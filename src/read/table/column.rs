//! One column of the first rows, which show what the whole of it holds.

use super::Row;
use crate::read::value::common::*;

#[derive(Clone, Copy)]
pub struct Column<'a> {
    pub rows: &'a [Row],
    pub at: usize,
}

impl<'a> Column<'a> {
    pub fn new(rows: &'a [Row], at: usize) -> Self {
        Column { rows, at }
    }

    /// Without the empty ones.
    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().map(move |row| row.get(self.at)).filter(|cell| !cell.is_empty())
    }

    pub fn distinct(self) -> HashSet<&'a str> {
        self.cells().collect()
    }

    pub fn repeats(self) -> bool {
        self.distinct().len() < self.cells().count()
    }

    pub fn mostly(self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.cells().filter(|cell| test(cell)).count() > self.cells().count()
    }

    /// The commonest kind of position in it, unless names are commoner.
    pub fn kind(self) -> Option<Kind> {
        let kinds: Vec<_> = self.cells().map(kind_of).collect();
        let count = |kind: &Option<Kind>| kinds.iter().filter(|own| *own == kind).count();
        kinds.iter().copied().max_by_key(|kind| (count(kind), kind.is_some()))?
    }

    pub fn holds_names(self) -> bool {
        self.mostly(|cell| kind_of(cell).is_none())
    }

    pub fn shares_cells_with(self, other: Column) -> bool {
        !self.distinct().is_disjoint(&other.distinct())
    }
}
