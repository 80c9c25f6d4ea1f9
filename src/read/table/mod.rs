//! Tables as rows of trimmed cells, from delimited text, a workbook or JSON alike.

pub mod cells;
pub mod column;
mod conditions;
mod delimiter;
pub mod document;
pub mod ends;
pub mod headings;
pub mod names;
mod records;
mod row;
mod split;
mod vertices;
pub mod workbook;

pub use conditions::Conditions;
pub use row::{Row, unpadded};
pub use split::{is_comment, is_rule};

use crate::read::limits::MOST_COLUMNS;
use crate::read::value::common::*;
use split::Splitter;
use std::cell::OnceCell;

/// Rows looked at to find the delimiter, the header and the format.
pub const SAMPLE: usize = 100;

#[derive(Default)]
pub struct Table<'a> {
    /// Empty if the rows are stored.
    pub text: &'a str,
    stored: Vec<Row>,
    /// A space stands for any run of blanks.
    pub delimiter: u8,
    pub is_json: bool,
    /// The first rows that are no comments.
    pub sample: Vec<Row>,
    /// The place of a header that has no name for the first column.
    short_header: Option<u64>,
    tags_are_names: OnceCell<bool>,
}

/// Excel's way to declare the delimiter, and the text after it.
fn declared_delimiter(text: &str) -> Option<(u8, &str)> {
    match text.as_bytes() {
        [b's', b'e', b'p', b'=', mark, b'\n', ..] if !b"\"\n".contains(mark) => Some((*mark, &text[5..])),
        _ => None,
    }
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, delimiter: Option<u8>) -> Outcome<Table<'a>> {
        let (declared, rest) = declared_delimiter(text).unzip();
        let text = rest.unwrap_or(text);
        let delimiter = delimiter.or(declared).unwrap_or_else(|| delimiter::find(text));
        // Only an open quote or a row past the limit can fail, and so later passes cannot.
        let has_long_line =
            text.as_bytes().chunks_exact(MOST_COLUMNS / 2).any(|stretch| !stretch.contains(&b'\n'));
        if has_long_line || text.contains('"') {
            let (mut splitter, mut row) = (Splitter::new(text, delimiter), Row::default());
            while splitter.fill(&mut row)? {}
        }
        let mut table = Table { text, delimiter, ..Table::default() };
        table.sample = table.data().take(SAMPLE).collect();
        if table.has_short_header() {
            table.short_header = Some(table.sample[0].place);
            table.sample[0].shift();
        }
        Ok(table)
    }

    fn of_rows(mut stored: Vec<Row>, is_json: bool) -> Table<'a> {
        for (row, place) in stored.iter_mut().zip(1..) {
            row.place = place;
            row.is_quoted = true;
        }
        let mut table = Table { stored, delimiter: b',', is_json, ..Table::default() };
        table.sample = table.data().take(SAMPLE).collect();
        table
    }

    /// R numbers the rows, and leaves that column out of the header. It shows in its quotes, or in that
    /// names follow the numbers.
    fn has_short_header(&self) -> bool {
        let [header, below @ ..] = &self.sample[..] else { return false };
        let is_name = |field: &str| !field.is_empty() && kind_of(field).is_none();
        let has_names = |row: &Row| is_name(row.get(1)) && (header.width() > 2 || is_name(row.get(2)));
        let is_numbered = |row: &Row| {
            row.slots() == header.slots() + 1
                && is_count(row.get(0))
                && ((row.is_quoted && header.is_quoted) || has_names(row))
        };
        below.len() > 1
            && header.width() > 1
            && header.fields().all(is_name)
            && below.iter().all(is_numbered)
            && below.is_sorted_by(|a, b| number(a.get(0)) < number(b.get(0)))
    }

    /// Puts each row that has any content, comments included, in the caller's, and says false at the end.
    /// That saves a long table from a new row for each.
    #[inline]
    pub fn filler(&self) -> impl FnMut(&mut Row) -> bool {
        let mut splitter = Splitter::new(self.text, self.delimiter);
        let mut stored = self.stored.iter();
        move |row| loop {
            match stored.next() {
                Some(next) => row.clone_from(next),
                None if splitter.fill(row).unwrap_or(false) => {}
                None => return false,
            }
            if Some(row.place) == self.short_header {
                row.shift();
            }
            if row.width() > 0 {
                return true;
            }
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> {
        let mut fill = self.filler();
        let mut row = Row::default();
        std::iter::from_fn(move || fill(&mut row).then(|| row.clone()))
    }

    pub fn data(&self) -> impl Iterator<Item = Row> {
        self.rows().filter(|row| !row.is_comment)
    }

    /// How a column writes numbers. If none shows it, 1.400 has a decimal point, unless semicolons suggest otherwise.
    pub fn style(&self, column: usize) -> Style {
        let mut style = Style::default();
        self.sample.iter().for_each(|row| _ = crate::read::value::parse(row.get(column), &mut style));
        let usual = (self.delimiter != b';').then_some(DecimalMark::Point);
        Style { decimal_mark: style.decimal_mark.or(usual), ..style }
    }

    /// Whether blanks separate the fields.
    pub fn is_plain(&self) -> bool {
        b" \t".contains(&self.delimiter)
    }
}
