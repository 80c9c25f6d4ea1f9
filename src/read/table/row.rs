//! One row of a table, whatever held it.

/// Stands for JSON's null, which reads as an empty field.
pub const NULL: &str = "\0";

#[derive(Clone, Default)]
pub struct Row {
    pub line: u64,
    /// It rises from row to row, even where they share a line.
    pub place: u64,
    /// The cells laid end to end, and where each stops.
    text: String,
    ends: Vec<usize>,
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
        self.ends.clear();
    }

    #[inline]
    pub fn push(&mut self, cell: &str) {
        self.text.push_str(if cell == NULL { cell } else { unpadded(cell) });
        self.ends.push(self.text.len());
    }

    /// Puts an empty cell before the others.
    pub fn shift(&mut self) {
        self.ends.insert(0, 0);
    }

    #[inline]
    fn cell(&self, column: usize) -> Option<&str> {
        let end = *self.ends.get(column)?;
        let start = column.checked_sub(1).map_or(0, |before| self.ends[before]);
        Some(&self.text[start..end])
    }

    /// A field past the end is empty.
    #[inline]
    pub fn get(&self, column: usize) -> &str {
        self.cell(column).filter(|&cell| cell != NULL).unwrap_or("")
    }

    /// Whether a JSON record says in so many words that it has no value here.
    pub fn is_null(&self, column: usize) -> bool {
        self.cell(column) == Some(NULL)
    }

    /// The number of fields, without empty ones at the end.
    #[inline]
    pub fn width(&self) -> usize {
        (0..self.ends.len()).rfind(|&column| !self.get(column).is_empty()).map_or(0, |last| last + 1)
    }

    /// The number of fields, empty ones included.
    pub fn slots(&self) -> usize {
        self.ends.len().max(self.least_slots)
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.get(column))
    }

    /// The fields as one text.
    pub fn joined(&self) -> String {
        self.fields().collect::<Vec<_>>().join(" ")
    }

    #[inline]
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
