//! The command, run as a user runs it.

#[path = "../common/mod.rs"]
mod common;

mod answers;
mod arcs;
mod cases;
mod columns;
mod containers;
mod edge_data;
mod food_webs;
mod genomes;
mod graph_formats;
mod graphs;
mod harness;
mod layers;
mod listing;
mod outputs;
mod picture;
mod real_files;
mod saving;
mod searching;
mod streaming;
mod unlike;
