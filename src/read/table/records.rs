//! A JSON array of records, or of rows, as a table.

use super::{Table, push_cell};
use crate::read::error::{Outcome, Problem, quoted};
use crate::read::text::json::{Members, not_json, plain};
use serde_json::value::RawValue;
use std::collections::HashMap;

/// Stands for null in the table, where it reads as an empty field.
pub const NULL: &str = "\0";
const MOST_KEYS: usize = 1000;
/// Each level of objects is parsed again, and its key is copied for each member, so both are bounded.
const FLATTENED: usize = 3;
const LONGEST_PREFIX: usize = 64;

pub fn is_array(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('[')
        .is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']', '"']))
}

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

pub fn read(text: &str) -> Outcome<Table<'static>> {
    let items: Vec<&RawValue> = serde_json::from_str(text.trim_end()).map_err(not_json)?;
    let has_keys = items.first().is_some_and(|item| item.get().starts_with('{'));
    let (mut columns, mut header, mut body) = (HashMap::new(), String::new(), String::new());
    let (mut lines, mut line, mut counted) = (vec![1], 1, 0);
    for item in items.iter().map(|item| item.get()) {
        let offset = item.as_ptr().addr() - text.as_ptr().addr();
        line += text[std::mem::replace(&mut counted, offset)..offset].matches('\n').count() as u64;
        let unlike = |_| Problem::damaged("the items of the array are not all records, or all rows").at(line);
        let mut cells: Vec<Option<&RawValue>> =
            if has_keys { Vec::new() } else { serde_json::from_str(item).map_err(unlike)? };
        for (key, value) in if has_keys { flattened(item, FLATTENED).map_err(unlike)? } else { Vec::new() } {
            let next = columns.len();
            let column = *columns.entry(key.clone()).or_insert(next);
            if column == MOST_KEYS {
                let cause = format!("the records have more than the limit of {MOST_KEYS} keys");
                return Err(Problem::new(cause, "Keep only the keys that matter").at(line));
            } else if column == next {
                push_cell(&mut header, &key);
                header.push(',');
            }
            cells.resize(cells.len().max(column + 1), None);
            if cells[column].replace(value).is_some() {
                return Err(Problem::damaged(format!("a record has the key {} twice", quoted(&key))).at(line));
            }
        }
        for cell in cells {
            cell.inspect(|cell| {
                push_cell(&mut body, &if cell.get() == "null" { NULL.into() } else { plain(cell) })
            });
            body.push(',');
        }
        body.truncate(body.strip_suffix(',').unwrap_or(&body).len());
        body.push('\n');
        lines.push(line);
    }
    let text = format!("{}\n{body}", header.trim_end_matches(','));
    Ok(Table { text: text.into(), delimiter: b',', record_lines: Some(lines) })
}
