//! One row of a table, whatever held it.

use std::borrow::Cow;

/// Stands for JSON's null, which reads as an empty field.
pub const NULL: &str = "\0";

#[derive(Clone, Default)]
pub struct Row<'a> {
    pub line: u64,
    /// It rises from row to row, even where they share a line.
    pub place: u64,
    pub cells: Vec<Cow<'a, str>>,
    /// A sheet's rows are all as long as its longest.
    pub least_slots: usize,
    pub is_comment: bool,
    /// Its first cell is text beyond doubt: it is in quotes, or in a sheet or JSON.
    pub is_quoted: bool,
}

impl<'a> Row<'a> {
    pub fn of(cells: impl IntoIterator<Item = &'a str>) -> Row<'a> {
        Row { cells: cells.into_iter().map(Cow::from).collect(), ..Row::default() }
    }

    /// A field past the end is empty.
    #[inline]
    pub fn get(&self, column: usize) -> &str {
        self.cells.get(column).map(|cell| &**cell).filter(|&cell| cell != NULL).unwrap_or("")
    }

    /// Whether a JSON record says in so many words that it has no value here.
    pub fn is_null(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|cell| cell == NULL)
    }

    /// The number of fields, without empty ones at the end.
    #[inline]
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty() && cell != NULL).map_or(0, |last| last + 1)
    }

    /// The number of fields, empty ones included.
    pub fn slots(&self) -> usize {
        self.cells.len().max(self.least_slots)
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.get(column))
    }

    pub fn repeats(&self, other: &Row) -> bool {
        self.get(0) == other.get(0) && self.fields().eq(other.fields())
    }
}

/// A field without the blanks round it, or the NULs that fixed-width exports leave.
#[inline]
pub fn unpadded(field: &str) -> &str {
    match field.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => field,
        _ => field.trim_matches(|character: char| character.is_whitespace() || character == '\0'),
    }
}

/// The rows of a sheet or of JSON, laid end to end.
#[derive(Default)]
pub struct Cells {
    text: String,
    ends: Vec<usize>,
    /// Each row's line, and where it stops in `ends`.
    rows: Vec<(u64, usize)>,
    pub least_slots: usize,
}

impl Cells {
    pub fn push(&mut self, cell: &str) {
        let cell = if cell == NULL { cell } else { unpadded(cell) };
        self.text.extend(cell.chars().map(|letter| if "\r\n".contains(letter) { ' ' } else { letter }));
        self.ends.push(self.text.len());
    }

    pub fn end_row(&mut self, line: u64) {
        self.rows.push((line, self.ends.len()));
    }

    pub fn bytes(&self) -> u64 {
        (self.text.len() + size_of_val(&*self.ends)) as u64
    }

    pub fn row(&self, index: usize) -> Option<Row<'_>> {
        let (&(line, end), start) =
            (self.rows.get(index)?, index.checked_sub(1).map_or(0, |before| self.rows[before].1));
        let cell =
            |at: usize| &self.text[at.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[at]];
        Some(Row {
            line,
            place: index as u64 + 1,
            least_slots: self.least_slots,
            is_quoted: true,
            ..Row::of((start..end).map(cell))
        })
    }
}
