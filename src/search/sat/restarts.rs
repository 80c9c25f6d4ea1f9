//! When to restart: once recent clauses are looser than usual, as in Glucose.

use crate::search::tuning::solver::{GLUE_SPANS, LEAST_RESTART_INTERVAL, RESTART_MARGIN};
#[derive(Default)]
pub struct Restarts {
    restarted_at: u64,
    /// The mean glue of late, and over a long time.
    fast_glue: f64,
    slow_glue: f64,
}

impl Restarts {
    pub fn note(&mut self, glue: u32, conflicts: u64) {
        for (mean, span) in [&mut self.fast_glue, &mut self.slow_glue].into_iter().zip(GLUE_SPANS) {
            *mean += (f64::from(glue) - *mean) / conflicts.min(span) as f64;
        }
    }

    pub fn is_due(&self, conflicts: u64) -> bool {
        conflicts > self.restarted_at + LEAST_RESTART_INTERVAL
            && self.fast_glue > RESTART_MARGIN * self.slow_glue
    }

    pub fn restart(&mut self, conflicts: u64) {
        self.restarted_at = conflicts;
    }
}
