//! Rows that name vertices, and the comments among them.

use super::edge_headings::header_columns;
use super::{Row, SAMPLE, Table};
use crate::read::value::common::*;

fn is_marked(name: &str) -> bool {
    matches!(name.as_bytes(), [b'#' | b'%', ..] | [b'/', b'/', ..])
}

/// `#rust` may be a name, but `#`, `## note` and `# note` are not.
fn may_be_name(field: &str) -> bool {
    field.get(1..).is_some_and(|rest| rest.starts_with(|next: char| next.is_alphanumeric() || next == '_'))
}

impl Table<'_> {
    /// Whether a row that starts with a mark is data, if it has the fields of the others. A row that has been
    /// commented out shows in that its names, without the mark, are like the others or are used elsewhere.
    fn marks_are_names(&self) -> bool {
        *self.marks_are_names.get_or_init(|| {
            if memchr::memchr2(b'#', b'%', self.text.as_bytes()).is_none() {
                return self.text.is_empty();
            }
            let is_tag = |field: &str| is_marked(field) && may_be_name(field);
            let width = self
                .data()
                .filter(|row| !is_marked(row.get(0)))
                .map(|row| row.width())
                .find(|&width| width > 1);
            let (mut tags, mut partners, mut is_below, mut is_in_table) =
                (HashSet::new(), HashSet::new(), false, false);
            for row in self.data() {
                if (row.is_quoted && is_tag(row.get(0)))
                    || (!is_marked(row.get(0))
                        && is_tag(row.get(1))
                        && width == Some(row.width())
                        && !is_count(row.get(0)))
                {
                    return true;
                } else if is_tag(row.get(0))
                    && width.is_none_or(|width| width == row.width())
                    && (is_below || header_columns(&row).is_none())
                {
                    is_in_table |= is_below
                        && (!self.is_plain()
                            || self.data().next().is_some_and(|top| header_columns(&top).is_some()));
                    tags.insert(row.get(0)[1..].to_owned());
                    partners.insert(row.get(1).to_owned());
                }
                is_below |= !is_marked(row.get(0));
            }
            let unmarked = || self.data().filter(|row| !is_marked(row.get(0)));
            let has = |names: &HashSet<String>| {
                unmarked().any(|row| row.fields().take(2).any(|name| names.contains(name)))
            };
            let are_numbers = || unmarked().last().is_some_and(|row| is_count(row.get(0)));
            !tags.is_empty()
                && !are_numbers()
                && !has(&tags)
                && (width.is_none() || is_in_table || has(&partners))
        })
    }

    /// The fields before any comment, and before the data that NetworkX writes in braces.
    #[inline]
    pub fn own_width(&self, row: &Row) -> usize {
        let ends_it = |(at, cell): (usize, &str)| match cell.as_bytes().first() {
            Some(b'#') => {
                at > 0 && !(may_be_name(cell) && self.marks_are_names() && (at == 1 || !self.is_plain()))
            }
            first => at > 0 && first == Some(&b'{'),
        };
        row.fields().enumerate().position(ends_it).unwrap_or_else(|| row.width())
    }
}

#[inline]
pub fn names_vertices(table: &Table, row: &Row) -> bool {
    let is_data = || {
        row.is_quoted && table.marks_are_names() && !row.get(0).starts_with("# ")
            || may_be_name(row.get(0))
                && table.marks_are_names()
                && (row.width() <= 2
                    || table.delimiter != b' '
                    || row.fields().skip(2).all(|data| cell(data).is_some()))
    };
    !row.is_comment && (!is_marked(row.get(0)) || is_data())
}

pub fn rows<'a>(table: &'a Table) -> impl Iterator<Item = Row> {
    table.rows().filter(|row| names_vertices(table, row))
}

pub fn neighbours<'a>(row: &'a Row) -> impl Iterator<Item = &'a str> {
    let fields = row.fields().take_while(|field| !field.starts_with('#'));
    fields.map(|field| field.trim_end_matches([':', ','])).filter(|field| !field.is_empty())
}

pub fn has_colons(table: &Table) -> bool {
    rows(table).take(SAMPLE).all(|row| row.get(0).ends_with(':') || row.get(1) == ":")
}

/// Every vertex has one row, and the rows are not all as short as edges.
pub fn lists_neighbours(table: &Table) -> bool {
    let mut heads = HashSet::new();
    // One name that heads no row settles it, without the cost of a set.
    let last_of_a_long_row =
        rows(table).take(SAMPLE).find_map(|row| neighbours(&row).skip(2).last().map(String::from));
    last_of_a_long_row.is_some_and(|name| {
        !name.contains(':') && rows(table).any(|row| neighbours(&row).next() == Some(&name))
    }) && rows(table).all(|row| heads.insert(neighbours(&row).next().unwrap_or("").to_owned()))
        && rows(table).all(|row| {
            let mut seen = HashSet::new();
            neighbours(&row).all(|name| heads.contains(name) && seen.insert(name))
        })
}
