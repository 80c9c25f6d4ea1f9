//! What a table could hold: ranges, edges, lists of neighbours or a matrix. Its headings decide, or else how its columns parse.

use super::sample::Sample;
use super::{ids, unread};
use crate::read::build::common::*;
use crate::read::formats::adjacency_list;
use crate::read::table::ends::{heads_ranges, pair_ends, position_columns, range_ends};
use Format::{Adjlist, Arcs, Edges, Matrix};

fn those(formats: impl IntoIterator<Item = (Format, bool)>) -> Vec<Format> {
    formats.into_iter().filter_map(|(format, fits)| fits.then_some(format)).collect()
}

/// The readings that fit the table and the flags. If none does, the error has those that a flag could force.
pub fn readings(table: &Table, settings: &Settings) -> Result<Vec<Format>, Vec<Format>> {
    let sample = Sample::new(table);
    let fitting = by_headings(table, settings)
        .filter(|_| !sample.has_labels_twice())
        .unwrap_or_else(|| by_cells(&sample));
    let forced = those([(Edges, sample.could_be_pairs()), (Matrix, sample.has_cells())]);
    let allowed = |formats: &[Format]| those(formats.iter().map(|&format| (format, settings.allow(format))));
    match allowed(&[Arcs, Edges, Matrix])[..] {
        _ if settings.source.is_some() => Ok(vec![Edges]),
        _ if !allowed(&fitting).is_empty() => Ok(allowed(&fitting)),
        // Ranges are never read as anything else, so then the flag is at fault.
        _ if fitting == [Arcs] => Ok(fitting),
        [only] | [only @ Arcs, Matrix] => Ok(vec![only]),
        [Edges, ..] if !allowed(&forced).is_empty() => Ok(allowed(&forced)),
        _ => Err(forced),
    }
}

/// `None` if no row is a header from the list.
fn by_headings(table: &Table, settings: &Settings) -> Option<Vec<Format>> {
    let rows = &table.sample;
    // Further down a list of edges, "west" and "east" are vertices.
    let heads_arcs = |at: usize| {
        heads_ranges(&rows[at]) && (at == 0 || rows[at..].iter().any(|row| !position_columns(row).is_empty()))
    };
    let at = (0..rows.len()).find(|&at| pair_ends(&rows[at], settings.order).is_some() || heads_arcs(at))?;
    let (header, below) = (&rows[at], &rows[at + 1..]);
    let Some(pair) = pair_ends(header, settings.order) else { return Some(vec![Arcs]) };
    let [first, second] = pair.columns.map(|at| Column::new(below, at));
    let [starts, _] = range_ends(header).unwrap_or_default();
    if !starts.contains(&first.at) {
        let has_ranges = starts.iter().any(|&at| Column::new(below, at).kind().is_some());
        return Some(those([(Arcs, has_ranges), (Edges, true)]));
    }
    // "from" and "to" head both, and their cells decide.
    Some(match first.kind() {
        _ if settings.directed_by().is_some() => vec![Edges],
        None => those([(Edges, !unread::are_positions(first, second))]),
        Some(Kind::Number) => {
            let leads = header.fields().take(first.at).all(str::is_empty);
            let are_ids = words(header.get(first.at)).len() > 1 || (leads && ids::are_in(first, second));
            those([(Arcs, !are_ids), (Edges, true)])
        }
        Some(_) => vec![Arcs],
    })
}

fn by_cells(sample: &Sample) -> Vec<Format> {
    let are_joined = sample.joins_names();
    if sample.holds_ranges() {
        return those([(Arcs, true), (Edges, are_joined)]);
    } else if !are_joined && sample.is_plainly_a_matrix() {
        return vec![Matrix];
    }
    let is_list = adjacency_list::fits(sample.table);
    those([
        (Edges, sample.holds_pairs() && !(is_list && sample.is_ragged())),
        (Adjlist, is_list),
        (Matrix, !are_joined && sample.could_be_matrix()),
    ])
}
