//! The choices that a caller can make for one call.

use crate::support::progress::{Callback, Monitor, Progress};
use std::ops::ControlFlow;

/// How boxes are found. Below, k is the graph's boxicity.
///
/// Every method gives a complete graph dimension 0, and any other interval graph dimension 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The fewest dimensions: never more than either algorithm below with the same options, and
    /// exactly k on a co-bipartite graph.
    #[default]
    Fewest,
    /// Algorithm 1 of Adiga, Babu and Chandran: at most 2k + 1, in one pass.
    Algorithm1,
    /// Their Algorithm 2: at most k + 2. It needs a point whose arcs leave part of the circle
    /// uncovered, and fails with [`Error::NoSuitablePoint`](crate::Error::NoSuitablePoint) otherwise.
    Algorithm2,
}

/// Settings for one call. Start from `Options::default()`.
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub(crate) method: Method,
    pub(crate) cut: Option<f64>,
    pub(crate) witness_budget: Option<u64>,
    progress: Option<Callback<'a>>,
}

impl<'a> Options<'a> {
    /// Chooses the method.
    pub fn method(self, method: Method) -> Self {
        Options { method, ..self }
    }

    /// Cuts the circle at this position (the paper's point p) instead of one under the fewest arcs.
    ///
    /// For a graph, it is a position in the model that [`find_model`](crate::find_model) returns.
    pub fn cut(self, position: f64) -> Self {
        Options { cut: Some(position), ..self }
    }

    /// Limits [`find_witness`](crate::find_witness) to subgraphs with this many vertices and edges in all.
    ///
    /// The default is 2^26 plus 64 times the size of the graph.
    pub fn witness_budget(self, budget: u64) -> Self {
        Options { witness_budget: Some(budget), ..self }
    }

    /// Runs `callback` on the calling thread at each stage and during long ones. `Break` cancels.
    pub fn progress(self, callback: &'a dyn Fn(Progress) -> ControlFlow<()>) -> Self {
        Options { progress: Some(callback), ..self }
    }

    pub(crate) fn monitor(&self) -> Monitor<'a> {
        Monitor::new(self.progress)
    }
}

impl std::fmt::Debug for Options<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Options")
            .field("method", &self.method)
            .field("cut", &self.cut)
            .field("witness_budget", &self.witness_budget)
            .finish_non_exhaustive()
    }
}
