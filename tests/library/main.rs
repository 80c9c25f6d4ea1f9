//! The Rust interface, against brute force, the paper, and a table of all small graphs.
#![allow(clippy::incompatible_msrv, reason = "only the library must build on an older Rust")]

#[path = "../common/mod.rs"]
mod common;

mod answers;
mod arcs;
mod checkpoints;
mod cubes;
mod exact;
mod fits;
mod forgeries;
mod graphs;
mod hosting;
mod inputs;
mod interval_graphs;
mod known;
mod layers;
mod minimal;
mod orders;
mod paper;
mod quality;
mod search;
mod second_opinion;
mod symmetry;
mod techniques;
mod traits;
mod webs;
mod within_one;
