//! The command, run as a user runs it.
#![allow(clippy::incompatible_msrv, reason = "only the library must build on an older Rust")]

#[path = "../common/mod.rs"]
mod common;

mod against;
mod answers;
mod arcs;
mod cases;
mod columns;
mod containers;
mod defaults;
mod doubts;
mod edge_data;
mod fits;
mod food_webs;
mod genomes;
mod graph_formats;
mod graphs;
mod harness;
mod layers;
mod limits;
mod listing;
mod many;
mod orders;
mod outputs;
mod overwriting;
mod picture;
mod proofs;
mod real_files;
mod rows;
mod saving;
mod searching;
mod signals;
mod streaming;
mod tables;
mod traits;
mod unlike;
