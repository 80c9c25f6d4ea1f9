//! The techniques for the upper bound.

pub mod descent;
pub mod drawing;
