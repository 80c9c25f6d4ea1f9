//! Inputs and independent references, shared by the tests and the benchmark.
#![allow(dead_code, reason = "each test binary uses its own part")]

pub mod allocator;
pub mod brute;
pub mod families;
pub mod paper;
pub mod real;
