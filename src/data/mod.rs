//! The inputs, the results, and the forms that the algorithms work on.

pub mod adjacency;
pub mod band;
pub mod chain;
pub mod counting;
pub mod evidence;
mod explanation;
pub mod fit;
pub mod fold;
pub mod graph;
mod graph6;
pub mod model;
pub mod options;
pub mod peeling;
pub mod poset;
pub mod ranking;
pub mod refutation;
pub mod representation;
pub mod ring;
pub mod subject;
pub mod task;
pub mod twins;
pub mod web;
