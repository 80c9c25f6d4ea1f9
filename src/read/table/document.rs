//! A whole file, as the readers see it: as text, or as a table.

use super::{SAMPLE, Table, records};
use crate::read::value::common::*;
use std::cell::OnceCell;

pub struct Document<'a> {
    /// Empty for a workbook or for JSON records, which are tables alone.
    pub text: &'a str,
    delimiter: Option<u8>,
    table: OnceCell<Outcome<Table<'a>>>,
}

impl<'a> Document<'a> {
    pub fn of_table(table: Table<'a>) -> Self {
        Document { text: "", delimiter: None, table: OnceCell::from(Ok(table)) }
    }

    pub fn of_text(text: &'a str, settings: &Settings) -> Outcome<Self> {
        if text.trim().is_empty() {
            return Err(Problem::new("there is nothing in it", "Check that the file was written in full"));
        } else if text.get(257..262) == Some("ustar") && text.contains('\0') {
            return Err(Problem::new("it is a tar archive", "Unpack it first"));
        }
        Ok(match records::read(text) {
            Some(table) => Document::of_table(table?),
            None => Document { text, delimiter: settings.delimiter, table: OnceCell::new() },
        })
    }

    pub fn table(&self) -> Outcome<&Table<'a>> {
        self.table.get_or_init(|| Table::new(self.text, self.delimiter)).as_ref().map_err(Problem::clone)
    }

    /// The first lines that are not blank, trimmed.
    pub fn opening(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.lines().take(SAMPLE)
    }

    /// The first line that is neither blank nor starts with one of these marks.
    pub fn first_line(&self, comment_marks: &[char]) -> &'a str {
        self.lines().find(|line| !line.starts_with(comment_marks)).unwrap_or("")
    }

    pub fn lines(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        numbered(self.text).map(|(_, line)| line.trim())
    }
}
