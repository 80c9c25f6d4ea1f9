//! The inputs, the results, and the forms that the algorithms work on.

pub mod adjacency;
pub mod counting;
pub mod evidence;
mod explanation;
pub mod fold;
pub mod graph;
pub mod model;
pub mod options;
pub mod ranking;
pub mod refutation;
pub mod representation;
pub mod ring;
pub mod task;
pub mod twins;
pub mod web;
