//! Which technique runs when.

pub mod piece;
