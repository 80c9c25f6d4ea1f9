//! Tables as rows of trimmed cells, from delimited text, a workbook or JSON alike.

pub mod arc_headings;
mod conditions;
mod delimiter;
pub mod document;
pub mod edge_headings;
pub mod names;
mod records;
mod row;
mod split;
pub mod vertices;
pub mod workbook;

pub use conditions::Conditions;
pub use row::{Row, unpadded};
pub use split::{is_comment, is_rule};

use crate::read::limits::MOST_COLUMNS;
use crate::read::value::common::*;
use row::Cells;
use split::Splitter;
use std::cell::OnceCell;

/// Rows looked at to find the delimiter, the header and the format.
pub const SAMPLE: usize = 100;

pub struct Table<'a> {
    /// Empty if the rows are in `cells`.
    pub text: &'a str,
    splitter: Splitter<'a>,
    cells: Cells,
    /// A space stands for any run of blanks.
    pub delimiter: u8,
    pub is_json: bool,
    /// The place of a header that has no name for the first column.
    short_header: Option<u64>,
    marks_are_names: OnceCell<bool>,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, delimiter: Option<u8>) -> Outcome<Table<'a>> {
        // Excel's way to declare the delimiter.
        let declared = match text.as_bytes() {
            [b's', b'e', b'p', b'=', delimiter, b'\n', ..]
                if delimiter.is_ascii() && !b"\"\n".contains(delimiter) =>
            {
                Some(*delimiter)
            }
            _ => None,
        };
        let text = if declared.is_some() { &text[5..] } else { text };
        let delimiter = delimiter.or(declared).unwrap_or_else(|| delimiter::find(text));
        let splitter = Splitter::new(text, delimiter);
        let mut trial = splitter;
        // A row past the limit has a stretch of half that many bytes with no line end, unless quotes hide one.
        let has_long_line =
            text.as_bytes().chunks_exact(MOST_COLUMNS / 2).any(|stretch| !stretch.contains(&b'\n'));
        if has_long_line || memchr::memchr(b'"', text.as_bytes()).is_some() {
            let mut row = Row::default();
            while trial.fill(&mut row) {}
        }
        if let Some(line) = trial.too_wide {
            return Err(Problem::too_wide().at(line));
        }
        if let Some(line) = trial.unclosed {
            return Err(Problem::new(
                "a quotation mark is opened and never closed",
                "Close it, or remove it",
            )
            .at(line));
        }
        let table = Table { text, splitter, delimiter, ..Table::of_cells(Cells::default(), false) };
        Ok(Table { short_header: table.find_short_header(), ..table })
    }

    fn of_cells(cells: Cells, is_json: bool) -> Table<'a> {
        Table {
            text: "",
            splitter: Splitter::new("", b','),
            cells,
            delimiter: b',',
            is_json,
            short_header: None,
            marks_are_names: OnceCell::new(),
        }
    }

    /// R numbers the rows, and leaves that column out of the header. It shows in its quotes, or in that
    /// names follow the numbers.
    fn find_short_header(&self) -> Option<u64> {
        let sample: Vec<Row> = self.data().take(SAMPLE).collect();
        let (header, below) = sample.split_first()?;
        let is_name = |field: &str| !field.is_empty() && kind_of(field).is_none();
        let is_numbered = |row: &Row| {
            row.slots() == header.slots() + 1
                && is_count(row.get(0))
                && ((row.is_quoted && header.is_quoted)
                    || (is_name(row.get(1)) && (header.width() > 2 || is_name(row.get(2)))))
        };
        let rises = below.is_sorted_by(|a, b| number(a.get(0)) < number(b.get(0)));
        (below.len() > 1
            && header.width() > 1
            && header.fields().all(is_name)
            && below.iter().all(is_numbered)
            && rises)
            .then_some(header.place)
    }

    /// Puts each row that has any content, comments included, in the caller's, and says false at the end.
    /// On a long table that takes a tenth less time than a new row for each.
    #[inline]
    pub fn filler<'t>(&'t self) -> impl FnMut(&mut Row<'t>) -> bool {
        let (mut splitter, mut next) = (self.splitter, 0..);
        move |row| loop {
            if !splitter.fill(row) {
                let Some(stored) = next.next().and_then(|index| self.cells.row(index)) else { return false };
                *row = stored;
            }
            if Some(row.place) == self.short_header {
                row.cells.insert(0, "".into());
            }
            if row.width() > 0 {
                return true;
            }
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let mut fill = self.filler();
        std::iter::from_fn(move || {
            let mut row = Row::default();
            fill(&mut row).then_some(row)
        })
    }

    /// How a column writes numbers. If none shows it, 1.400 has a decimal point, unless semicolons suggest otherwise.
    pub fn style(&self, column: usize) -> Style {
        let mut style = Style::default();
        self.data().take(SAMPLE).for_each(|row| _ = crate::read::value::parse(row.get(column), &mut style));
        Style {
            decimal_mark: style.decimal_mark.or((self.delimiter != b';').then_some(DecimalMark::Point)),
            ..style
        }
    }

    pub fn data(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows().filter(|row| !row.is_comment)
    }

    /// Whether blanks separate the fields.
    pub fn is_plain(&self) -> bool {
        b" \t".contains(&self.delimiter)
    }
}
