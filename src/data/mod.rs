//! The inputs, the results, and the forms that the algorithms work on.

pub mod adjacency;
pub mod counting;
pub mod evidence;
pub mod fold;
pub mod graph;
pub mod model;
pub mod options;
pub mod ranking;
pub mod representation;
pub mod ring;
pub mod twins;
pub mod refutation;
pub mod task;
pub mod web;
mod explanation;
