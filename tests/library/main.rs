//! The Rust interface, against brute force, the paper, and a table of all small graphs.

#[path = "../common/mod.rs"]
mod common;

mod answers;
mod arcs;
mod cubes;
mod forgeries;
mod graphs;
mod hosting;
mod inputs;
mod interval_graphs;
mod known;
mod paper;
mod search;
mod second_opinion;
mod techniques;
mod webs;
mod within_one;
