//! Delimited text as rows. Beside CSV it has comments, runs of blanks for a delimiter, and the bars and rules of a drawn table.

use super::{Row, SAMPLE};
use crate::read::limits::MOST_COLUMNS;
use crate::read::value::common::*;
use csv_core::{ReadRecordResult, Reader, ReaderBuilder};
use memchr::{memchr, memchr_iter, memchr2};

pub struct Splitter<'a> {
    rest: &'a str,
    line: u64,
    delimiter: char,
    /// Lines start and end with the delimiter, as in Markdown.
    is_bordered: bool,
    csv: Reader,
}

/// `#1` can be a label, so a mark makes a comment only if a space or another mark follows.
pub fn is_comment(line: &str) -> bool {
    matches!(line.trim_start().as_bytes(), [b'#' | b'%'] | [b'#' | b'%', b' ' | b'#' | b'%' | b'!', ..])
        || line.starts_with("```")
}

/// A line drawn across a table.
pub fn is_rule(line: &str) -> bool {
    line.bytes().all(|mark| b"-=_*+|:,; \t".contains(&mark))
        && (["---", "===", "___", "***"].iter().any(|run| line.contains(run))
            || (line.contains('|') && line.contains('-')))
}

/// Like `split`, and twice as quick on short fields.
#[inline]
fn fields(line: &str, delimiter: u8) -> impl Iterator<Item = &str> {
    let mut start = 0;
    let ends = memchr_iter(delimiter, line.as_bytes()).chain([line.len()]);
    ends.map(move |end| &line[std::mem::replace(&mut start, end + 1)..end])
}

fn border_removed(line: &str) -> Option<&str> {
    line.trim().strip_prefix('|')?.strip_suffix('|')
}

impl<'a> Splitter<'a> {
    /// Every line of the text has its line end.
    pub fn new(text: &'a str, delimiter: u8) -> Self {
        let mut barred = text.lines().take(SAMPLE).filter(|line| line.contains('|'));
        Splitter {
            rest: text,
            line: 0,
            delimiter: delimiter.into(),
            is_bordered: delimiter == b'|' && barred.all(|line| border_removed(line).is_some()),
            csv: ReaderBuilder::new().delimiter(delimiter).build(),
        }
    }

    /// The next line, and whether it has a quote.
    #[inline]
    fn next_line(&mut self) -> Option<(&'a str, bool)> {
        let bytes = self.rest.as_bytes();
        let stop = memchr2(b'\n', b'"', bytes)?;
        let has_quotes = bytes[stop] == b'"';
        let end = if has_quotes { memchr(b'\n', bytes)? } else { stop };
        let line = &self.rest[..end];
        self.rest = &self.rest[end + 1..];
        self.line += 1;
        Some((line, has_quotes))
    }

    /// Puts the next row in `row`, if there is one.
    #[inline]
    pub fn fill(&mut self, row: &mut Row) -> Outcome<bool> {
        let Some((mut line, has_quotes)) = self.next_line() else { return Ok(false) };
        row.clear();
        row.line = self.line;
        row.place = self.line;
        let is_marked = !line.starts_with(|first: char| first.is_ascii_alphanumeric());
        row.is_comment = is_marked && is_comment(line);
        if self.is_bordered {
            line = border_removed(line).filter(|_| !is_rule(line)).unwrap_or(line);
        }
        row.is_quoted = has_quotes && line.trim_start().starts_with('"');
        if is_marked && is_rule(line) {
            return Ok(true);
        } else if !has_quotes {
            self.split(line, row);
        } else if row.is_comment {
            self.split(&line.replace('"', ""), row);
        } else {
            self.unquote(line, row)?;
        }
        if row.slots() > MOST_COLUMNS { Err(Problem::too_wide().at(row.line)) } else { Ok(true) }
    }

    #[inline]
    fn split(&self, line: &str, row: &mut Row) {
        match self.delimiter {
            ' ' => row.set(line, line.split_whitespace().take(MOST_COLUMNS + 1)),
            mark => row.set(line, fields(line, mark as u8).take(MOST_COLUMNS + 1)),
        }
    }

    /// Reads a record of CSV, which goes on to further lines while a quote is open.
    fn unquote(&mut self, mut line: &'a str, row: &mut Row) -> Outcome<()> {
        let (mut bytes, mut ends) = (Vec::new(), vec![0]);
        loop {
            let input = self.tightened(line);
            let (length, count) = (bytes.len(), ends.len());
            bytes.resize(length + input.len(), 0);
            ends.resize((count + input.len()).min(MOST_COLUMNS + 1), 0);
            let (result, _, written, ended) =
                self.csv.read_record(input.as_bytes(), &mut bytes[length..], &mut ends[count..]);
            bytes.truncate(length + written);
            ends.truncate(count + ended);
            match result {
                ReadRecordResult::Record => break,
                ReadRecordResult::OutputEndsFull => return Err(Problem::too_wide().at(row.line)),
                _ => {}
            }
            let unclosed =
                || Problem::new("a quotation mark is opened and never closed", "Close it, or remove it");
            (line, _) = self.next_line().ok_or_else(|| unclosed().at(row.line))?;
        }
        ends.windows(2).for_each(|span| row.push(&String::from_utf8_lossy(&bytes[span[0]..span[1]])));
        Ok(())
    }

    /// The line as CSV has it: with one delimiter between fields, no blank before a quote, and its line end.
    fn tightened(&self, line: &str) -> String {
        let mut tight = String::with_capacity(line.len() + 1);
        let append = |field: &str| {
            tight += Some(field.trim_start()).filter(|rest| rest.starts_with('"')).unwrap_or(field);
            tight.push(self.delimiter);
        };
        match self.delimiter {
            ' ' => line.split_whitespace().for_each(append),
            mark => line.split(mark).for_each(append),
        }
        tight.pop();
        tight + "\n"
    }
}
