//! The rows that `--where` keeps.

use super::Row;
use crate::read::error::Outcome;

/// Columns, and the value that each must hold.
#[derive(Default)]
pub struct Conditions(Vec<(usize, String)>);

impl Conditions {
    /// `flagged` finds the column that a flag names.
    pub fn new(given: &[(String, String)], flagged: impl Fn(&str) -> Outcome<usize>) -> Outcome<Conditions> {
        given
            .iter()
            .map(|(name, value)| Ok((flagged(name)?, value.clone())))
            .collect::<Outcome<_>>()
            .map(Conditions)
    }

    pub fn admit(&self, row: &Row) -> bool {
        self.0.iter().all(|(column, value)| row.get(*column) == value)
    }

    pub fn look_at(&self, column: usize) -> bool {
        self.0.iter().any(|condition| condition.0 == column)
    }
}
