//! Taking a task apart.

mod split;
pub mod tree;
