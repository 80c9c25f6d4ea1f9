//! Tables as rows of trimmed fields, from delimited text, a workbook or JSON records.

pub mod arc_headings;
mod conditions;
mod delimiter;
pub mod document;
pub mod edge_headings;
pub mod names;
pub mod records;
pub mod vertices;
pub mod workbook;

pub use conditions::Conditions;

use crate::read::error::{Outcome, Problem};
use std::borrow::Cow;

/// Rows looked at to find the delimiter, the header and the format.
pub const SAMPLE: usize = 100;

pub struct Table<'a> {
    text: Cow<'a, str>,
    /// A space stands for any run of blanks.
    pub delimiter: u8,
    /// For JSON records, the line of each row.
    pub record_lines: Option<Vec<u64>>,
}

pub struct Row {
    pub line: u64,
    /// It rises from row to row, even where they share a line.
    pub place: u64,
    record: csv::StringRecord,
    pub is_comment: bool,
}

impl Row {
    /// A field past the end is empty.
    pub fn get(&self, column: usize) -> &str {
        unpadded(self.record.get(column).unwrap_or(""))
    }

    /// Whether a JSON record says in so many words that it has no value here.
    pub fn is_null(&self, column: usize) -> bool {
        self.record.get(column) == Some(records::NULL)
    }

    /// The number of fields, without empty ones at the end.
    pub fn width(&self) -> usize {
        (0..self.record.len()).rfind(|&column| !self.get(column).is_empty()).map_or(0, |last| last + 1)
    }

    /// The number of fields, empty ones included.
    pub fn slots(&self) -> usize {
        self.record.len()
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.get(column))
    }
}

/// A field without the blanks round it, or the NULs that fixed-width exports leave.
pub fn unpadded(field: &str) -> &str {
    field.trim_matches(|character: char| character.is_whitespace() || character == '\0')
}

/// `#1` can be a label, so a mark makes a comment only if a space or another mark follows.
fn is_comment(line: &str) -> bool {
    let mut characters = line.trim_start().chars();
    characters.next().is_some_and(|mark| {
        "#%".contains(mark) && characters.next().is_none_or(|next| " #%!\n".contains(next))
    }) || line.starts_with("```")
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, delimiter: Option<u8>) -> Outcome<Table<'a>> {
        // Excel's way to declare the delimiter.
        let declared = match text.as_bytes() {
            [b's', b'e', b'p', b'=', delimiter, b'\n', ..] if delimiter.is_ascii() && *delimiter != b'"' => {
                Some(*delimiter)
            }
            _ => None,
        };
        let text = if declared.is_some() { &text[5..] } else { text };
        Table::split_by(text, delimiter.or(declared).unwrap_or_else(|| delimiter::find(text)))
    }

    /// Mends what the csv crate would misread: blanks before a quote, and quotes in comments.
    fn split_by(text: &'a str, delimiter: u8) -> Outcome<Table<'a>> {
        if delimiter != b' ' && !text.contains('"') {
            return Ok(Table { text: text.into(), delimiter, record_lines: None });
        }
        let (mut tidy, mut opened_on) = (String::with_capacity(text.len()), None);
        for (number, line) in (1..).zip(text.lines()) {
            let keeps_quotes = opened_on.is_some() || !is_comment(line);
            let (mut field_start, mut just_closed) = (opened_on.is_none().then_some(tidy.len()), false);
            for character in line.chars().filter(|&character| character != '"' || keeps_quotes) {
                let is_blank = character.is_whitespace();
                let splits = if delimiter == b' ' { is_blank } else { character == char::from(delimiter) };
                let follows_quote = std::mem::take(&mut just_closed);
                match (character, opened_on, field_start) {
                    ('"', Some(_), _) => (opened_on, just_closed) = (None, true),
                    (_, Some(_), _) => {}
                    ('"', None, Some(start)) => {
                        tidy.truncate(start);
                        (opened_on, field_start) = (Some(number), None);
                    }
                    ('"', None, None) if follows_quote => opened_on = Some(number),
                    (_, None, Some(_)) if splits && delimiter == b' ' => continue,
                    _ if splits => {
                        tidy.push(char::from(delimiter));
                        field_start = Some(tidy.len());
                        continue;
                    }
                    _ => field_start = field_start.filter(|_| is_blank),
                }
                tidy.push(character);
            }
            tidy.push('\n');
        }
        match opened_on {
            Some(line) => {
                Err(Problem::new("a quotation mark is opened and never closed", "Close it, or remove it")
                    .at(line))
            }
            None => Ok(Table { text: tidy.into(), delimiter, record_lines: None }),
        }
    }

    /// The rows that have any content, comments included.
    pub fn rows(&self) -> impl Iterator<Item = Row> {
        let reader = csv::ReaderBuilder::new()
            .delimiter(self.delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(self.text.as_bytes());
        // Valid text in memory, read with no fixed width, cannot fail.
        let rows = reader.into_records().map_while(Result::ok).filter_map(|record| {
            let position = record.position()?;
            // The position lies before any blank lines that the reader passed over.
            let rest = self.text.get(position.byte() as usize..)?;
            let line = rest.trim_start_matches('\n');
            let place = position.line() + (rest.len() - line.len()) as u64;
            Some(Row {
                line: self
                    .record_lines
                    .as_ref()
                    .map_or(Some(place), |lines| lines.get(place as usize - 1).copied())?,
                place,
                is_comment: is_comment(line),
                record,
            })
        });
        rows.filter(|row| row.width() > 0)
    }

    pub fn data(&self) -> impl Iterator<Item = Row> {
        self.rows().filter(|row| !row.is_comment)
    }

    /// Whether blanks separate the fields.
    pub fn is_plain(&self) -> bool {
        b" \t".contains(&self.delimiter)
    }
}

/// Adds a cell to a line of CSV, so that it comes back as it is, on that same line.
fn push_cell(text: &mut String, cell: &str) {
    text.push('"');
    for character in cell.chars() {
        match character {
            '"' => text.push_str("\"\""),
            '\r' | '\n' => text.push(' '),
            _ => text.push(character),
        }
    }
    text.push('"');
}
