//! Delimited text as rows. It differs from plain CSV in allowing blanks before a quote, runs of blanks for
//! a delimiter, comments whose quotes do not pair, and the bars and rules of a drawn table.

use super::{Row, SAMPLE, unpadded};
use crate::read::limits::MOST_COLUMNS;
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub struct Splitter<'a> {
    rest: &'a str,
    line: u64,
    delimiter: u8,
    /// Lines start and end with the delimiter, as in Markdown.
    is_bordered: bool,
    pub unclosed: Option<u64>,
    /// The line of a row past the limit of columns, at which the rows end.
    pub too_wide: Option<u64>,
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

/// Most fields are so short that a call to `memchr` costs more than it saves, so their words are looked at here.
#[inline]
fn find_either(one: u8, other: u8, bytes: &[u8]) -> Option<usize> {
    const ONES: u64 = u64::MAX / 255;
    let zeros = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    let (words, rest) = bytes.as_chunks::<8>();
    for (at, word) in words.iter().map(|&word| u64::from_le_bytes(word)).enumerate() {
        if let found @ 1.. = zeros(word ^ (ONES * u64::from(one))) | zeros(word ^ (ONES * u64::from(other))) {
            return Some(8 * at + found.trailing_zeros() as usize / 8);
        }
    }
    rest.iter().position(|&byte| byte == one || byte == other).map(|at| 8 * words.len() + at)
}

impl<'a> Splitter<'a> {
    pub fn new(text: &'a str, delimiter: u8) -> Self {
        let barred = || text.lines().take(SAMPLE).map(str::trim).filter(|line| line.contains('|'));
        let is_bordered =
            delimiter == b'|' && barred().all(|line| line.starts_with('|') && line.ends_with('|'));
        Splitter { rest: text, line: 0, delimiter, is_bordered, unclosed: None, too_wide: None }
    }

    /// The length of the field that `text` starts with, if it has no quotes.
    #[inline]
    fn field_length(&self, text: &str) -> usize {
        match self.delimiter {
            b' ' => text.find(char::is_whitespace),
            delimiter => find_either(delimiter, b'\n', text.as_bytes()),
        }
        .unwrap_or(text.len())
    }

    /// Takes a field whose opening quote has been passed.
    fn quoted(&mut self) -> Cow<'a, str> {
        let (text, mut end) = (self.rest, 0);
        loop {
            let Some(length) = memchr::memchr(b'"', &text.as_bytes()[end..]) else {
                (self.unclosed, self.rest) = (Some(self.line), "");
                return "".into();
            };
            end += length;
            if text.as_bytes().get(end + 1) != Some(&b'"') {
                break;
            }
            end += 2;
        }
        let (inside, after) = (&text[..end], &text[end + 1..]);
        let tail;
        (tail, self.rest) = after.split_at(self.field_length(after));
        self.line += inside.bytes().filter(|&byte| byte == b'\n').count() as u64;
        match inside.contains('"') || !unpadded(tail).is_empty() {
            true => unpadded(&(inside.replace("\"\"", "\"") + tail)).to_owned().into(),
            false => unpadded(inside).into(),
        }
    }

    /// Puts the next row in `row`, if there is one.
    #[inline]
    pub fn fill(&mut self, row: &mut Row<'a>) -> bool {
        let Some(first) = self.rest.as_bytes().first() else { return false };
        self.line += 1;
        row.cells.clear();
        (row.line, row.place, row.is_comment, row.is_quoted) = (self.line, self.line, false, false);
        if !first.is_ascii_alphanumeric() {
            let (line, after) = self.rest.split_once('\n').unwrap_or((self.rest, ""));
            row.is_comment = is_comment(line);
            if is_rule(line) {
                self.rest = after;
                return true;
            }
        }
        let delimiter = char::from(self.delimiter);
        loop {
            if !self.rest.as_bytes().first().is_some_and(u8::is_ascii_graphic) {
                self.rest = self.rest.trim_start_matches(|mark: char| {
                    mark.is_whitespace() && mark != '\n' && (mark != delimiter || mark == ' ')
                });
                if delimiter == ' ' && self.rest.bytes().next().is_none_or(|next| next == b'\n') {
                    break;
                }
            }
            if row.cells.len() == MOST_COLUMNS {
                self.too_wide = Some(row.line);
                self.rest = "";
                break;
            }
            if let Some(inside) = self.rest.strip_prefix('"').filter(|_| !row.is_comment) {
                (self.rest, row.is_quoted) = (inside, row.is_quoted || row.cells.is_empty());
                row.cells.push(self.quoted());
            } else {
                let field;
                (field, self.rest) = self.rest.split_at(self.field_length(self.rest));
                row.cells.push(if row.is_comment {
                    unpadded(&field.replace('"', "")).to_owned().into()
                } else {
                    unpadded(field).into()
                });
            }
            match self.rest.as_bytes().first() {
                None | Some(b'\n') => break,
                Some(_) if delimiter != ' ' => self.rest = &self.rest[1..],
                Some(_) => {}
            }
        }
        self.rest = self.rest.get(1..).unwrap_or("");
        if self.is_bordered && row.cells.len() > 2 && row.get(0).is_empty() {
            row.cells.remove(0);
            row.cells.truncate(row.cells.len() - usize::from(row.width() < row.cells.len()));
        }
        true
    }
}
