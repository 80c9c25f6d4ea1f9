//! The columns that a header names as the ends of ranges or of pairs.

use super::Row;
use super::headings::{BOX, DURATION, ENDS, LENGTH, TIME_UNIT, Words};
use crate::read::value::common::*;
use boxicity::table::{PairColumns, end_columns};

/// The columns named by one of `wanted` alone, or else those whose name holds one.
pub fn headed(row: &Row, wanted: Words) -> Vec<usize> {
    let columns = |test: &dyn Fn(&str) -> bool| (0..row.width()).filter(|&at| test(row.get(at))).collect();
    let exact: Vec<usize> = columns(&|heading| wanted.spell(heading));
    if exact.is_empty() { columns(&|heading| wanted.name_an_end(heading)) } else { exact }
}

pub fn is_an_end(heading: &str) -> bool {
    ENDS.iter().any(|[_, end]| end.name_an_end(heading))
}

pub fn position_columns(row: &Row) -> Vec<usize> {
    (0..row.width()).filter(|&column| kind_of(row.get(column)).is_some()).collect()
}

/// The candidates for the start and for the end, if the row names both.
pub fn range_ends(row: &Row) -> Option<[Vec<usize>; 2]> {
    let mut found = ENDS.iter().map(|words| words.map(|words| headed(row, words)));
    found.find(|[starts, ends]| !starts.is_empty() && !ends.is_empty() && starts != ends)
}

/// The column of durations, if the row names one and a start.
pub fn duration_column(row: &Row) -> Option<usize> {
    let mut found = [DURATION, LENGTH, TIME_UNIT].into_iter().map(|words| headed(row, words));
    let [duration] = found.find(|columns| !columns.is_empty())?[..] else { return None };
    headed(row, ENDS[0][0]).iter().any(|&start| start != duration).then_some(duration)
}

/// The column that holds west, south, east and north.
pub fn box_column(row: &Row) -> Option<usize> {
    row.fields().position(|heading| BOX.spell(heading))
}

/// A row that holds positions is data, even if its labels are "start" and "end".
pub fn heads_ranges(row: &Row) -> bool {
    position_columns(row).len() < 2
        && (range_ends(row).is_some() || duration_column(row).is_some() || box_column(row).is_some())
}

pub fn pair_ends(row: &Row, is_order: bool) -> Option<PairColumns> {
    // The rows of a wide matrix are quickly seen to be no header.
    row.fields().filter(|field| field.contains(char::is_alphabetic)).nth(1)?;
    end_columns(&row.fields().collect::<Vec<_>>(), is_order)
}
