//! One row of a table, whatever held it.

use std::ops::Range;

/// Stands for JSON's null, which reads as an empty field.
const NULL: Range<usize> = usize::MAX..usize::MAX;

#[derive(Clone, Default)]
pub struct Row {
    pub line: u64,
    /// It rises from row to row, even where they share a line.
    pub place: u64,
    /// The cells, and where each lies.
    text: String,
    spans: Vec<Range<usize>>,
    /// A sheet's rows are all as long as its longest.
    pub least_slots: usize,
    pub is_comment: bool,
    /// Its first cell is text beyond doubt: it is in quotes, or in a sheet or JSON.
    pub is_quoted: bool,
}

impl Row {
    pub fn of<'a>(cells: impl IntoIterator<Item = &'a str>) -> Row {
        let mut row = Row::default();
        cells.into_iter().for_each(|cell| row.push(cell));
        row
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.spans.clear();
    }

    #[inline]
    pub fn push(&mut self, cell: &str) {
        let start = self.text.len();
        self.text.push_str(unpadded(cell));
        self.spans.push(start..self.text.len());
    }

    pub fn push_null(&mut self) {
        self.spans.push(NULL);
    }

    /// Fills an empty row with these parts of a line. One copy of the line is quicker than one of each cell.
    #[inline]
    pub fn set<'a>(&mut self, line: &'a str, cells: impl Iterator<Item = &'a str>) {
        self.text.push_str(line);
        for cell in cells.map(unpadded) {
            let start = cell.as_ptr().addr() - line.as_ptr().addr();
            self.spans.push(start..start + cell.len());
        }
    }

    /// Puts an empty cell before the others.
    pub fn shift(&mut self) {
        self.spans.insert(0, 0..0);
    }

    /// A field past the end is empty.
    #[inline]
    pub fn get(&self, column: usize) -> &str {
        self.spans.get(column).and_then(|span| self.text.get(span.clone())).unwrap_or("")
    }

    /// Whether a JSON record says in so many words that it has no value here.
    pub fn is_null(&self, column: usize) -> bool {
        self.spans.get(column) == Some(&NULL)
    }

    /// The number of fields, without empty ones at the end.
    #[inline]
    pub fn width(&self) -> usize {
        self.spans.iter().rposition(|span| !span.is_empty()).map_or(0, |last| last + 1)
    }

    /// The number of fields, empty ones included.
    pub fn slots(&self) -> usize {
        self.spans.len().max(self.least_slots)
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.get(column))
    }

    /// The fields as one text.
    pub fn joined(&self) -> String {
        self.fields().collect::<Vec<_>>().join(" ")
    }

    #[inline(always)]
    pub fn repeats(&self, other: &Row) -> bool {
        self.get(0).bytes().eq(other.get(0).bytes()) && self.fields().eq(other.fields())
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
