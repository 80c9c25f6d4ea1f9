//! The rules by which evidence proves a lower bound. `docs/answers.md` says why each is sound.

pub mod clauses;
mod formula;
mod images;
pub mod lemmas;
pub mod obstruction;
mod rules;

pub use formula::{Formula, Variable};
pub use rules::check;

use crate::support::error::{Error, Result};

fn require(holds: bool, fault: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Unproved(fault)) }
}
