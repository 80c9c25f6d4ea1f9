//! When the best answer so far goes to the caller.

use crate::data::representation::{Bounds, Representation};
use crate::search::budget::Supervisor;
use crate::search::tuning::schedule::{CHECKPOINT_SHARE, FIRST_CHECKPOINT};
use crate::support::error::Result;

#[derive(Default)]
pub struct Checkpoints {
    given: Option<Bounds>,
    /// In seconds: what all of them have taken, and the last.
    total: f64,
    last: f64,
}

impl Checkpoints {
    /// Gives one if a bound has moved, and one more like the last would keep them within their share.
    pub fn offer(
        &mut self,
        bounds: Bounds,
        best: impl FnOnce() -> Result<Representation>,
        supervisor: &Supervisor,
    ) -> Result<()> {
        let Some(callback) = supervisor.options.on_checkpoint.filter(|_| self.given != Some(bounds)) else {
            return Ok(());
        };
        let began = supervisor.clock.seconds();
        if began >= FIRST_CHECKPOINT && self.total + self.last <= CHECKPOINT_SHARE * began {
            callback(&best()?);
            self.last = supervisor.clock.seconds() - began;
            self.given = Some(bounds);
            self.total += self.last;
        }
        Ok(())
    }
}
