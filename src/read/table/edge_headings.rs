//! Headings that name the two ends of an edge.

use super::Row;
use crate::read::value::common::*;
use boxicity::table::{PairColumns, VERTEX_STEMS, end_columns};
use std::collections::BTreeSet;

/// The two columns of vertices, if this row names them in any table.
pub fn header_columns(row: &Row) -> Option<PairColumns> {
    end_columns(&row.fields().collect::<Vec<_>>(), false)
}

/// Whether numbers under "from" and "to" are vertices: the heading says so, or they lead the row and leave few gaps.
pub fn number_vertices(header: &Row, below: &[Row], ends: [usize; 2]) -> bool {
    let ids: Option<BTreeSet<u128>> =
        below.iter().flat_map(|row| ends.map(|end| number(row.get(end)))).collect();
    let leads = header.fields().take(ends[0]).all(str::is_empty);
    let is_unbroken =
        |ids: BTreeSet<u128>| ids.first() <= Some(&1) && ids.last() <= Some(&(ids.len() as u128 * 5 / 4));
    has_word(header.get(ends[0]), &VERTEX_STEMS) || (leads && ids.is_some_and(is_unbroken))
}
