//! Inputs and independent references, shared by the tests and the benchmark.
#![allow(dead_code, reason = "each test binary uses its own part")]

pub mod allocator;
pub mod brute;
pub mod families;
pub mod graphs;
pub mod paper;
pub mod posets;
pub mod real;
pub mod sat;
pub mod webs;

/// How many rounds a sweep takes: `long` under `tests/run --long`, and otherwise `short`.
pub fn rounds(short: usize, long: usize) -> usize {
    if std::env::var_os("BOXICITY_LONG").is_some() { long } else { short }
}
