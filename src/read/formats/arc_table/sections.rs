//! Lines that head the rows below them. Leaving such lines out would merge two days, or two sequences.

use super::roles::{is_clock, mentions_a_day};
use crate::read::build::common::*;

/// Refuses a second such line that has rows above it.
pub fn check(table: &Table, kind: Kind, settings: &Settings) -> Outcome<()> {
    let (what, mentions_one): (&str, fn(&str) -> bool) = match kind {
        _ if is_clock(kind, settings) => ("day", mentions_a_day),
        Kind::WeekTime => ("week", |text| has_word(text, &["week"])),
        Kind::Number => ("sequence", |text| SEQUENCE.occur_in(text)),
        _ => return Ok(()),
    };
    let (mut fill, mut row) = (table.filler(), Row::default());
    let (mut section, mut has_rows) = (None::<String>, false);
    while fill(&mut row) {
        if !row.is_comment && row.width() > 1 {
            has_rows = true;
            continue;
        }
        let text = row.joined().trim_matches(['#', '%', '-', '=', '*', ':', ' ']).to_owned();
        if words(&text).len() > 5 || RECORD.occur_in(&text) || is_range(&text) || !mentions_one(&text) {
            has_rows |= !row.is_comment;
            continue;
        }
        if section.replace(text.clone()).is_some_and(|earlier| earlier != text) && has_rows {
            let cause = format!("{} could name the {what} of the rows below it", quoted(&text));
            let remedy = format!("Give each row its {what} in a column, or remove such lines");
            return Err(Problem::new(cause, remedy).at(row.line));
        }
        has_rows = false;
    }
    Ok(())
}
