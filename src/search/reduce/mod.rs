//! Taking a task apart, and finding the parts of it that matter most.

pub mod automorphisms;
pub mod cliques;
pub mod critical;
pub mod densest;
pub mod pairs;
pub mod split;
