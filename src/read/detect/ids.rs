//! Whether whole numbers are the ends of edges. They could also be those of ranges, or a vertex's neighbours.

use crate::read::build::common::*;

/// Whether they are nearly all the numbers from 1 to their greatest.
fn leave_few_gaps(ids: &HashSet<u128>) -> bool {
    ids.iter().any(|&id| id <= 1) && ids.iter().all(|&id| id <= ids.len() as u128 * 5 / 4)
}

/// Whether the two columns hold such numbers.
pub fn are_in(first: Column, second: Column) -> bool {
    let ids: Option<HashSet<u128>> = first.cells().chain(second.cells()).map(number).collect();
    ids.is_some_and(|ids| leave_few_gaps(&ids))
}

/// Whether the rows ascend, and most share no number with another. Ranges seldom share an end, and edges mostly do.
pub fn seldom_recur(table: &Table) -> bool {
    let (mut ids, mut rows) = (HashSet::new(), 0);
    let are_apart = |ids: &HashSet<u128>, rows: usize| 2 * ids.len() > 3 * rows;
    for (from, to) in table.vertex_rows().filter_map(|row| number(row.get(0)).zip(number(row.get(1)))) {
        ids.extend([from, to]);
        rows += 1;
        if from > to || (rows > SAMPLE && !are_apart(&ids, rows)) {
            return false;
        }
    }
    rows > 2 && are_apart(&ids, rows) && !leave_few_gaps(&ids)
}

/// Whether the first rows list one another, by their places from 0 or from 1. The edges of a short cycle can do so by chance.
pub fn list_neighbours(table: &Table) -> bool {
    let are_mutual = |first: usize| {
        let row_of = |id: &str| table.sample.get(id.parse::<usize>().ok()?.checked_sub(first)?);
        let lists = |row: &Row, place: usize| row.fields().any(|id| id.parse() == Ok(place));
        let is_listed_back = |(place, row): (usize, &Row)| {
            let is_beyond = table.sample.len() == SAMPLE;
            !lists(row, place)
                && row.fields().all(|id| row_of(id).map_or(is_beyond, |other| lists(other, place)))
        };
        table.sample[0].fields().any(|id| row_of(id).is_some())
            && (first..).zip(&table.sample).all(is_listed_back)
    };
    table.sample.len() > 3
        && (table.is_json || table.sample[0].width() > 2)
        && (are_mutual(0) || are_mutual(1))
}
