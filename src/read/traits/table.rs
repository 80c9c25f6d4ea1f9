//! One table of traits: its header, the rows that `--where` keeps, and which species each row is about.

use crate::read::build::common::*;
use crate::read::table::document::Document;
use crate::read::table::{Conditions, workbook};
use crate::read::text::bytes::{self, Source};
use crate::read::text::lines::Lines;
use std::io::Read;
use unicode_normalization::UnicodeNormalization;

/// The cells that have no value in any table.
pub const MISSING: [&str; 3] = ["", "NA", "NaN"];

pub struct TraitTable {
    /// What messages call its file.
    pub name: String,
    pub is_workbook: bool,
    /// The header, unless it is about a species.
    first: Row,
    rows: Vec<Row>,
    styles: Vec<Style>,
    /// The columns that only count the rows, or that `--where` looks at.
    spent: Vec<bool>,
    /// Those of `--where` whose column it has.
    pub conditions: Vec<String>,
}

/// A table, once the species are known.
pub struct Matched<'a> {
    pub table: &'a TraitTable,
    key: usize,
    header: Option<Row>,
    /// Each row that is about a species, after that species' number.
    pub rows: Vec<(usize, &'a Row)>,
    /// The names of its other rows.
    pub strangers: Vec<&'a str>,
}

/// A name as it is, but for its spaces, dots and underscores.
fn loose(name: &str) -> String {
    let composed: String = name.nfc().collect();
    composed.split([' ', '.', '_']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The place of each key that only one of the names has.
fn by_loose_name<'a>(names: impl Iterator<Item = &'a str>) -> HashMap<String, Option<&'a str>> {
    let mut found = HashMap::new();
    for name in names {
        found
            .entry(loose(name))
            .and_modify(|only: &mut Option<&str>| *only = only.filter(|&own| own == name))
            .or_insert(Some(name));
    }
    found
}

impl TraitTable {
    pub fn read(source: impl Read, name: String, settings: &Settings) -> Outcome<TraitTable> {
        let remarks = &mut Remarks::default();
        // The other flags for reading are about the web.
        let own = &Settings {
            sheet: settings.trait_sheet.clone().or(settings.sheet.clone()),
            ..Settings::default()
        };
        match bytes::open(source)? {
            Source::Workbook(bytes) => {
                TraitTable::new(&workbook::read(bytes, own, remarks)?, name, true, settings)
            }
            Source::Text(source) => {
                let text = Lines::new(source, settings.encoding)?.into_text(remarks)?;
                TraitTable::new(Document::of_text(&text, own)?.table()?, name, false, settings)
            }
        }
    }

    fn new(table: &Table, name: String, is_workbook: bool, settings: &Settings) -> Outcome<TraitTable> {
        // A title has one cell, but so has R's header for one trait.
        let titles = table.data().take_while(|row| row.width() < 2).count();
        let lacks_header =
            table.data().nth(titles).is_some_and(|row| row.slots() == 2 && cell(row.get(1)).is_some());
        let all: Vec<Row> = table.data().skip(titles.saturating_sub(lacks_header.into())).collect();
        let Some((first, rest)) = all.split_first() else {
            return Err(Problem::new("there is no trait in it", "Give each a column beside the names"));
        };
        let mut first = first.clone();
        // R leaves the column of row names out of the header.
        if !rest.is_empty()
            && rest.iter().all(|row| row.slots() == first.slots() + 1)
            && cell(first.get(first.slots() - 1)).is_none()
        {
            first.shift();
        }
        let width = all.iter().map(Row::slots).max().unwrap_or(0);
        let flagged = |heading: &str| {
            names::by_name(&first, heading).ok_or_else(|| Problem::in_row("it has no such column"))
        };
        let is_own = |&condition: &&String| {
            Conditions::new(std::slice::from_ref(condition), &[], table, flagged).is_ok()
        };
        let conditions: Vec<String> = settings.conditions.iter().filter(is_own).cloned().collect();
        let (filter, remarks) = (Conditions::new(&conditions, &[], table, flagged)?, &mut Remarks::default());
        let mut kept = Vec::new();
        for row in rest {
            kept.extend(filter.admit(row, remarks)?.then(|| row.clone()));
        }
        let counts_rows = |column: usize| {
            let counts_from =
                |start: u128| rest.iter().zip(start..).all(|(row, at)| number(row.get(column)) == Some(at));
            rest.len() > 2 && (counts_from(0) || counts_from(1))
        };
        let style = |column| Style {
            decimal_mark: settings.decimal_mark.or(table.style(column).decimal_mark),
            date_order: None,
        };
        Ok(TraitTable {
            name,
            is_workbook,
            styles: (0..width).map(style).collect(),
            spent: (0..width).map(|column| counts_rows(column) || filter.look_at(column)).collect(),
            first,
            rows: kept,
            conditions,
        })
    }

    /// The names are in the column that matches the most species.
    pub fn matched<'a>(&'a self, species: &[String], remarks: &mut Remarks) -> Outcome<Matched<'a>> {
        let numbers: HashMap<&str, usize> = species.iter().map(String::as_str).zip(0..).collect();
        let spellings = by_loose_name(species.iter().map(String::as_str));
        let matches = |&column: &usize| {
            let named = self
                .rows
                .iter()
                .map(|row| loose(row.get(column)))
                .filter(|name| spellings.contains_key(name));
            // Row numbers can match species that go by numbers, and so give way to any other column that does as well.
            (named.collect::<HashSet<_>>().len(), !self.spent[column])
        };
        let key = (0..self.styles.len()).rev().max_by_key(matches).unwrap_or(0);
        let has_header = !numbers.contains_key(self.first.get(key))
            || self.first.fields().all(|field| cell(field).is_none());
        let all = || self.rows.iter().chain((!has_header).then_some(&self.first));
        let own_spellings = by_loose_name(all().map(|row| row.get(key)));
        let (mut rows, mut strangers, mut respelt) = (Vec::new(), Vec::new(), None);
        for row in all() {
            let (name, bare) = (row.get(key), loose(row.get(key)));
            let alike = spellings.get(&bare).copied().flatten().filter(|_| own_spellings[&bare].is_some());
            match (numbers.get(name), alike) {
                (Some(&number), _) => rows.push((number, row)),
                (None, Some(other)) => {
                    respelt.get_or_insert((name, other));
                    rows.push((numbers[other], row));
                }
                (None, None) => strangers.push(name),
            }
        }
        let is_word = |text: &str| text.contains(char::is_alphabetic) && cell(text).is_none();
        if let [second, third, ..] = &self.rows[..]
            && has_header
            && strangers.first() == Some(&second.get(key))
            && second.fields().all(|text| is_word(text) && !MISSING.contains(&text))
            && third.fields().any(|text| cell(text).is_some())
        {
            let cause = format!("both this and line {} look like headers", self.first.line);
            return Err(Problem::new(cause, "Delete one").at(second.line));
        }
        if let Some((name, other)) = respelt {
            let example = format!("{} with {}", quoted(name), quoted(other));
            remarks.note(format!(
                "{}: names that differ only in spaces, dots and underscores were matched, as {example}",
                self.name
            ));
        }
        if rows.is_empty() {
            let cause = format!(
                "no row of it names a species of the web, such as {}",
                quoted(species.first().map_or("", String::as_str))
            );
            return Err(Problem::new(cause, "Check the names, and any --where"));
        }
        Ok(Matched { table: self, key, header: has_header.then(|| self.first.clone()), rows, strangers })
    }
}

impl Matched<'_> {
    /// Every column but that of the names.
    pub fn columns(&self) -> impl Iterator<Item = usize> {
        (0..self.table.styles.len()).filter(|&column| column != self.key)
    }

    pub fn title(&self, column: usize) -> String {
        names::title(self.header.as_ref(), column)
    }

    pub fn is_called(&self, column: usize, name: &str) -> bool {
        self.header
            .as_ref()
            .and_then(|header| names::by_name(header, name))
            .map_or(self.title(column) == name, |found| found == column)
    }

    /// Whether it is a trait without being asked for by name.
    pub fn is_trait(&self, column: usize) -> bool {
        let has_heading = self.header.as_ref().is_none_or(|header| !header.get(column).is_empty());
        let repeats_names = self.rows.iter().all(|(_, row)| row.get(column) == row.get(self.key));
        has_heading && !self.table.spent[column] && !repeats_names
    }

    pub fn style(&self, column: usize) -> Style {
        self.table.styles[column]
    }
}
