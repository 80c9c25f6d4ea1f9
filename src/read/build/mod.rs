//! From names, pairs and positions to a graph, a web or arcs.

pub mod arcs;
pub mod content;
pub mod declared;
pub mod directed;
pub mod labels;
pub mod names;
pub mod pairs;
pub mod records;
pub mod sequences;
pub mod spellings;
