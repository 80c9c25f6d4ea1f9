//! Positions in spellings that are not read. A table of them is no list of edges either.

use crate::read::build::common::*;

/// As in `22:00 Uhr`, `late Oct`, `10 km`, `2025-11`, `W44`, `Oktober` and `north-east`. `Room 10` is a name.
fn is_position(cell: &str) -> bool {
    let kinds: Vec<Option<Kind>> = cell.split(' ').take(4).map(kind_of).collect();
    let holds_one = kinds[0].is_some() || kinds.iter().flatten().any(|&kind| kind != Kind::Number);
    let (digits, rest) = cell.split_at(cell.bytes().take_while(u8::is_ascii_digit).count());
    let is_clock = (1..=2).contains(&digits.len()) && rest.starts_with(':');
    let is_in_a_year = ("1900".."2100").contains(&digits) && digits.len() == 4 && rest.len() < 6;
    let is_week = ["W", "KW", "Wk", "Week "].iter().any(|mark| cell.strip_prefix(mark).is_some_and(is_count));
    let is_named = ON_A_CIRCLE.spell(cell) || OTHER_DAY.has(cell) || OTHER_MONTH.has(cell);
    holds_one || is_clock || is_in_a_year || is_week || is_named
}

/// Whether nearly all cells of the two columns are such positions. Single letters are not enough.
pub fn are_positions(first: Column, second: Column) -> bool {
    let mut cells = first.cells().chain(second.cells());
    let positions = cells.clone().filter(|cell| is_position(cell)).count();
    5 * positions >= 4 * cells.clone().count() && cells.any(|cell| cell.len() > 1)
}

/// Whether it has a dash between two halves with a number or a position in each, as `W44-W09` and `early May - June` have.
pub fn is_range(cell: &str) -> bool {
    let has_position = |half: &str| half.contains(char::is_numeric) || is_position(half.trim());
    let halves = ["-", "–", " to "].into_iter().find_map(|dash| cell.split_once(dash));
    halves.is_some_and(|(start, end)| has_position(start) && has_position(end))
}

/// Whether the cells say that their rows are the starts and the ends of ranges.
pub fn are_events(column: Column) -> bool {
    let are_ends = |[start, end]: &[Words; 2]| column.cells().all(|cell| start.has(cell) || end.has(cell));
    ENDS.iter().any(are_ends) && column.repeats()
}
