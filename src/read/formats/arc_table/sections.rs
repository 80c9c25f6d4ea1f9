//! Lines that head the rows below them. Leaving such lines out would merge two days, or two sequences.

use super::roles::{is_clock, mentions_a_day};
use crate::read::build::common::*;

/// What the text could name, above positions of this kind.
fn named(text: &str, kind: Kind, settings: &Settings) -> Option<&'static str> {
    match kind {
        _ if words(text).len() > 5 || RECORD.occur_in(text) || is_range(text) => None,
        _ if is_clock(kind, settings) => mentions_a_day(text).then_some("day"),
        Kind::WeekTime => has_word(text, &["week"]).then_some("week"),
        Kind::Number => SEQUENCE.occur_in(text).then_some("sequence"),
        _ => None,
    }
}

/// Refuses a second such line that has rows above it.
pub fn check(table: &Table, kind: Kind, settings: &Settings) -> Outcome<()> {
    let (mut fill, mut row) = (table.filler(), Row::default());
    let (mut section, mut has_rows) = (None::<String>, false);
    while fill(&mut row) {
        if !row.is_comment && row.width() > 1 {
            has_rows = true;
            continue;
        }
        let text = row.joined().trim_matches(['#', '%', '-', '=', '*', ':', ' ']).to_owned();
        let Some(what) = named(&text, kind, settings) else {
            has_rows |= !row.is_comment;
            continue;
        };
        if section.replace(text.clone()).is_some_and(|earlier| earlier != text) && has_rows {
            let cause = format!("{} could name the {what} of the rows below it", quoted(&text));
            let remedy = format!("Give each row its {what} in a column, or remove such lines");
            return Err(Problem::new(cause, remedy).at(row.line));
        }
        has_rows = false;
    }
    Ok(())
}
