//! The rules by which evidence proves a lower bound. `docs/answers.md` says why each is sound.

pub mod clauses;
mod formula;
mod images;
pub mod lemmas;
pub mod obstruction;
mod pairs;
mod rules;

pub use formula::{Formula, Variable};
pub use rules::check;

use crate::support::error::{Error, Result};

const WRONG_BOUND: &str = "a proof gives another bound than it states";

fn require(holds: bool, fault: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Unproved(fault)) }
}
