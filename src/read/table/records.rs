//! JSON as a table: an array of records or of rows, or an object of records or of columns.

use super::ends::{heads_ranges, pair_ends};
use super::names::by_name;
use super::{Row, Table};
use crate::read::limits::MOST_COLUMNS;
use crate::read::text::json::{Members, items, not_json, plain};
use crate::read::value::common::*;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

const MOST_KEYS: usize = 1000;
/// Each level of objects is parsed again, and its key is copied for each member, so both are bounded.
const FLATTENED: usize = 3;
const LONGEST_PREFIX: usize = 64;

/// A record's members. Those of an object within it get keys such as `start.time`.
fn flattened(record: &str, depth: usize) -> serde_json::Result<Vec<(String, &RawValue)>> {
    let mut members = Vec::new();
    for (key, value) in serde_json::from_str::<Members>(record)?.0 {
        if depth > 0 && key.len() <= LONGEST_PREFIX && value.get().starts_with('{') {
            let inner = flattened(value.get(), depth - 1)?;
            members.extend(inner.into_iter().map(|(name, value)| (format!("{key}.{name}"), value)));
        } else {
            members.push((key, value));
        }
    }
    Ok(members)
}

fn row_of<'a>(
    line: u64,
    name: Option<String>,
    values: impl IntoIterator<Item = Option<&'a RawValue>>,
) -> Row {
    let mut row = Row::of(name.as_deref());
    row.line = line;
    for value in values {
        match value {
            None => row.push(""),
            Some(value) if value.get() == "null" => row.push_null(),
            Some(value) => row.push(&plain(value)),
        }
    }
    row
}

/// `None` if the text is not JSON that holds a table.
pub fn read(text: &str) -> Option<Outcome<Table<'static>>> {
    let rows = match text.trim().split_at_checked(1)? {
        ("[", rest) if rest.trim_start().starts_with(['{', '[', ']', '"']) => {
            serde_json::from_str(text.trim_end())
                .map_err(not_json)
                .and_then(|items: Vec<_>| of_items(text, items.into_iter().map(|item| (None, item))))
        }
        ("{", _) => of_object(text, serde_json::from_str(text.trim_end()).ok()?)?,
        _ => return None,
    };
    Some(rows.map(|rows| Table::of_rows(rows, true)))
}

/// Only its keys can tell such an object from a graph.
fn of_object(text: &str, object: Members) -> Option<Outcome<Vec<Row>>> {
    let header = |members: &Members| Row::of(members.0.iter().take(MOST_KEYS).map(|member| &*member.0));
    if object.get(&["nodes", "links", "edges", "elements", "features"]).is_some() {
        return None;
    } else if Members::of(object.0.first()?.1).is_some_and(|first| {
        heads_ranges(&header(&first)) && first.0.iter().all(|inner| object.get(&[&inner.0]).is_none())
    }) {
        return Some(of_items(text, object.0.into_iter().map(|(key, record)| (Some(key), record))));
    }
    let columns: Vec<_> = object.0.iter().map(|member| items(member.1)).collect::<Option<_>>()?;
    let mut names = header(&object);
    names.line = 1;
    let lists_keys = || columns.iter().flatten().any(|value| by_name(&names, &plain(value)).is_some());
    if columns.len() > MOST_KEYS
        || !(heads_ranges(&names) || pair_ends(&names, false).is_some())
        || columns.iter().any(|column| column.len() != columns[0].len())
        || lists_keys()
    {
        return None;
    }
    let rows = (0..columns[0].len()).map(|at| row_of(1, None, columns.iter().map(|column| Some(column[at]))));
    Some(Ok(std::iter::once(names.clone()).chain(rows).collect()))
}

/// Each item may have a name.
fn of_items<'a>(
    text: &'a str,
    items: impl Iterator<Item = (Option<String>, &'a RawValue)>,
) -> Outcome<Vec<Row>> {
    let (mut columns, mut rows, mut has_keys) = (HashMap::new(), Vec::new(), None);
    let mut header = Row::default();
    let (mut line, mut counted, mut cell_count) = (1, 0, 0);
    for (name, item) in items.map(|(name, item)| (name, item.get())) {
        if name.is_some() && rows.is_empty() {
            header.push("label");
        }
        let offset = item.as_ptr().addr() - text.as_ptr().addr();
        line += text[std::mem::replace(&mut counted, offset)..offset].matches('\n').count() as u64;
        let unlike = |_| Problem::damaged("the items are not all records, or all rows").at(line);
        let has_keys = *has_keys.get_or_insert(item.starts_with('{'));
        let width = || serde_json::from_str::<Vec<IgnoredAny>>(item).map_or(0, |cells| cells.len());
        if item.len() > MOST_COLUMNS && width() > MOST_COLUMNS {
            return Err(Problem::too_wide().at(line));
        }
        let mut values: Vec<Option<&RawValue>> =
            if has_keys { Vec::new() } else { serde_json::from_str(item).map_err(unlike)? };
        for (key, value) in if has_keys { flattened(item, FLATTENED).map_err(unlike)? } else { Vec::new() } {
            if !columns.contains_key(&key) {
                header.push(&key);
                columns.insert(key.clone(), columns.len());
            }
            let column = columns[&key];
            if column == MOST_KEYS {
                let cause = format!("the records have more than the limit of {MOST_KEYS} keys");
                return Err(Problem::new(cause, "Keep only the keys that matter").at(line));
            }
            values.resize(values.len().max(column + 1), None);
            if values[column].replace(value).is_some() {
                return Err(Problem::damaged(format!("a record has the key {} twice", quoted(&key))).at(line));
            }
        }
        if !has_keys && values.is_empty() {
            let cause =
                "a list is empty, so these are no rows, and could be the neighbours of each vertex in turn";
            return Err(Problem::new(
                cause,
                "List the pairs, or give an object from each vertex to its neighbours",
            )
            .at(line));
        }
        cell_count += values.len();
        if cell_count > MOST_KEYS * MOST_KEYS + 4 * text.len() {
            return Err(Problem::new(
                "the records share too few of their keys to be a table",
                "Keep only the keys that matter",
            )
            .at(line));
        }
        rows.push(row_of(line, name, values));
    }
    header.line = 1;
    rows.insert(0, header);
    Ok(rows)
}
