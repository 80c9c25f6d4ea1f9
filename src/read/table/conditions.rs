//! The rows that `--where` keeps.

use super::{Row, Table};
use crate::read::value::common::*;
use crate::read::value::parse;
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// Where one holds another, the longer comes first.
const COMPARISONS: [(&str, &[Ordering]); 8] = [
    ("!=", &[Less, Greater]),
    ("<>", &[Less, Greater]),
    ("<=", &[Less, Equal]),
    (">=", &[Equal, Greater]),
    ("==", &[Equal]),
    ("=", &[Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
];

struct Condition {
    written: String,
    column: usize,
    passing: &'static [Ordering],
    value: String,
    style: Style,
}

#[derive(Default)]
pub struct Conditions(Vec<Condition>);

fn amount(text: &str, mut style: Style) -> Outcome<f64> {
    match parse(text, &mut style) {
        Ok(Position::Number(number)) => Ok(number.rounded()),
        _ => Err(Problem::in_row(format!(
            "--where compares {}, which is not plainly one number",
            quoted(text)
        ))),
    }
}

impl Condition {
    fn passes(&self, cell: &str) -> Outcome<bool> {
        if self.passing.contains(&Less) != self.passing.contains(&Greater) {
            let decimal_mark = (!self.value.contains(',')).then_some(DecimalMark::Point);
            let difference =
                amount(cell, self.style)? - amount(&self.value, Style { decimal_mark, date_order: None })?;
            return Ok(self.passing.contains(&difference.partial_cmp(&0.0).unwrap_or(Equal)));
        }
        // A spreadsheet may write 5 as 5.0.
        let whole =
            |text| str::split_once(text, '.').filter(|parts| parts.1.bytes().all(|digit| digit == b'0'));
        let [cell, value] = [cell, &self.value].map(|text| whole(text).map_or(text, |parts| parts.0));
        Ok(self.passing.contains(&cell.cmp(value)))
    }
}

impl Conditions {
    /// `flagged` finds the column that a flag names. A heading may itself hold a sign, so each is tried.
    /// Those that are `spare` apply only if their column is there.
    pub fn new(
        given: &[String],
        spare: &[String],
        table: &Table,
        flagged: impl Fn(&str) -> Outcome<usize>,
    ) -> Outcome<Conditions> {
        let condition = |written: &String| {
            let readings = written.char_indices().filter_map(|(at, _)| {
                let &(sign, passing) =
                    COMPARISONS.iter().find(|(sign, _)| written[at..].starts_with(sign))?;
                let value = written[at + sign.len()..].trim().into();
                Some(flagged(written[..at].trim()).map(|column| Condition {
                    written: written.clone(),
                    column,
                    passing,
                    value,
                    style: table.style(column),
                }))
            });
            let unread = || {
                Problem::new(
                    format!("--where {} is no condition", quoted(written)),
                    "Write it as in kind=seen or share>=5",
                )
            };
            let condition = readings
                .reduce(|first, next| first.or_else(|problem| next.or(Err(problem))))
                .ok_or_else(unread)??;
            condition.passes("0").map_err(|_| unread()).map(|_| condition)
        };
        let spare = spare.iter().map(condition).filter(Result::is_ok);
        given.iter().map(condition).chain(spare).collect::<Outcome<_>>().map(Conditions)
    }

    #[inline(always)]
    pub fn admit(&self, row: &Row, remarks: &mut Remarks) -> Outcome<bool> {
        for (at, condition) in self.0.iter().enumerate() {
            let passes = remarks.row(row.line, condition.passes(row.get(condition.column)))?;
            if passes != Some(true) {
                remarks.dropped.resize(self.0.len(), 0);
                remarks.dropped[at] += u64::from(passes.is_some());
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn report(&self, remarks: &mut Remarks) {
        for (at, Condition { written, .. }) in self.0.iter().enumerate() {
            let count = remarks.dropped.get(at).copied().unwrap_or(0);
            remarks.note(format!(
                "--where {} dropped {}",
                quoted(written),
                boxicity::counted(count as usize, "row", "rows")
            ));
        }
    }

    pub fn look_at(&self, column: usize) -> bool {
        self.0.iter().any(|condition| condition.column == column)
    }
}
