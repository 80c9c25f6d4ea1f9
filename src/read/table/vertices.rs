//! Rows that name vertices, and the comments among them.

use super::ends::pair_ends;
use super::{Row, Table};
use crate::read::value::common::*;

fn is_marked(name: &str) -> bool {
    matches!(name.as_bytes(), [b'#' | b'%', ..] | [b'/', b'/', ..])
}

/// `#rust` may be a name, but `#`, `## note` and `# note` are not.
fn is_tag(field: &str) -> bool {
    field
        .strip_prefix(['#', '%'])
        .is_some_and(|rest| rest.starts_with(|next: char| next.is_alphanumeric() || next == '_'))
}

impl Table<'_> {
    /// Tags are names if one is quoted or is a second vertex. Otherwise their rows must be like the others, and
    /// not have been commented out, which shows in that the name is used elsewhere without its mark.
    fn tags_are_names(&self) -> bool {
        *self.tags_are_names.get_or_init(|| {
            let unmarked = || self.data().filter(|row| !is_marked(row.get(0)));
            let usual = unmarked().find(|row| row.width() > 1);
            let is_usual = |row: &Row| usual.as_ref().is_none_or(|usual| usual.width() == row.width());
            let mut tagged = Vec::new();
            for row in self.data() {
                let is_second = is_tag(row.get(1)) && !is_marked(row.get(0)) && !is_count(row.get(0));
                if (row.is_quoted && is_tag(row.get(0))) || (is_second && is_usual(&row)) {
                    return true;
                } else if is_tag(row.get(0)) && is_usual(&row) && pair_ends(&row, false).is_none() {
                    tagged.push(row);
                }
            }
            let names: HashSet<String> =
                unmarked().flat_map(|row| [0, 1].map(|end| row.get(end).into())).collect();
            let is_amid_rows =
                |row: &Row| self.delimiter != b' ' && usual.as_ref().is_none_or(|top| top.place < row.place);
            !unmarked().last().is_some_and(|row| is_count(row.get(0)))
                && !tagged.iter().any(|row| names.contains(&row.get(0)[1..]))
                && tagged.iter().any(|row| usual.is_none() || is_amid_rows(row) || names.contains(row.get(1)))
        })
    }

    /// The fields before any comment, and before the data that NetworkX writes in braces.
    #[inline(always)]
    pub fn own_width(&self, row: &Row) -> usize {
        let ends_it = |&at: &usize| match row.get(at).as_bytes().first() {
            Some(b'#') => !(is_tag(row.get(at)) && (at == 1 || !self.is_plain()) && self.tags_are_names()),
            first => first == Some(&b'{'),
        };
        let width = row.width();
        (1..width).find(ends_it).unwrap_or(width)
    }

    #[inline]
    pub fn names_vertices(&self, row: &Row) -> bool {
        !row.is_comment && (!is_marked(row.get(0)) || self.begins_with_a_tag(row))
    }

    #[cold]
    fn begins_with_a_tag(&self, row: &Row) -> bool {
        let is_prose = || self.delimiter == b' ' && row.fields().skip(2).any(|data| cell(data).is_none());
        is_tag(row.get(0)) && (row.is_quoted || !is_prose()) && self.tags_are_names()
    }

    pub fn vertex_rows(&self) -> impl Iterator<Item = Row> {
        self.rows().filter(|row| self.names_vertices(row))
    }
}
