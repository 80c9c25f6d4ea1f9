//! The command, run as a user runs it.

#[path = "../common/real.rs"]
#[allow(dead_code, reason = "the benchmark uses the rest")]
mod real;

mod arcs;
mod genomes;
mod graphs;
mod harness;
mod outputs;
mod picture;
mod real_files;
mod saving;
mod streaming;
