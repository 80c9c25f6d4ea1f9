//! The choices that a caller can make for one call.

use super::representation::{Bounds, Representation};
use crate::support::error::{Error, Result};
use crate::support::progress::{Callback, Monitor, Progress};
use std::cell::Cell;
use std::ops::ControlFlow;
use std::path::Path;

/// How boxes are found. Below, k is the graph's boxicity.
///
/// Every method gives a complete graph dimension 0, and any other interval graph dimension 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The fewest dimensions: at most one above the lower bound, and so at most k + 1. It never has more
    /// than either algorithm below with the same options. It has exactly k, and proves it, for a co-bipartite graph, for a
    /// proper model, and if no four arcs are pairwise disjoint.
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
    pub(crate) second_cut: Option<f64>,
    pub(crate) witness_budget: Option<u64>,
    pub(crate) effort: Option<f64>,
    pub(crate) time_limit: Option<f64>,
    pub(crate) seed: u64,
    pub(crate) on_bounds: Option<BoundsCallback<'a>>,
    pub(crate) threads: Option<usize>,
    pub(crate) on_gain: Option<&'a dyn Fn(Gain)>,
    pub(crate) trial: Trial<'a>,
    /// Seconds since the call began, for a test that moves the clock.
    pub(crate) clock: Option<&'a dyn Fn() -> f64>,
    /// The search asks only whether this many dimensions are enough.
    pub(crate) target: Option<usize>,
    pub(crate) minimal: bool,
    pub(crate) on_checkpoint: Option<&'a dyn Fn(&Representation)>,
    pub(crate) checkpoint: Option<Checkpoint<'a>>,
    /// A search adds its steps to this.
    pub(crate) tally: Option<&'a Cell<u64>>,
    progress: Option<Callback<'a>>,
}

/// What a test or a benchmark changes about the search.
#[derive(Clone, Copy, Default)]
pub struct Trial<'a> {
    /// The techniques that are switched off.
    pub without: &'a [&'a str],
    pub symmetry_patience: Option<u64>,
}

#[derive(Clone, Copy)]
pub struct Checkpoint<'a> {
    pub path: &'a Path,
    pub labels: &'a [String],
}

/// A bound that a search has just moved.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Gain {
    /// What moved it, in words for people. The wording may change between releases.
    pub technique: &'static str,
    /// The bounds of the whole input now.
    pub bounds: Bounds,
    /// The steps of the busiest thread since the first answer, for the benchmark. It is no part of the stable interface.
    #[doc(hidden)]
    pub span: u64,
}

pub type BoundsCallback<'a> = &'a dyn Fn(Bounds) -> ControlFlow<()>;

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

    /// Chooses the point q of Algorithm 2, beside a [`cut`](Self::cut). No arc may lie over both.
    ///
    /// By default it lies just before the first start beyond the arcs over p. Another can save a dimension.
    pub fn second_cut(self, position: f64) -> Self {
        Options { second_cut: Some(position), ..self }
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

    /// How hard [`search`](crate::search) tries: 0 gives the first answer, and 1, the default, some
    /// seconds of work. It is counted in steps, so it gives the same boxes on every machine.
    pub fn effort(self, effort: f64) -> Self {
        Options { effort: Some(effort), ..self }
    }

    /// Ends a search after this many seconds with the best answer so far, which is then verified; only a first answer
    /// may run on, for a third of the limit and 4 s more, before one that was constructed beforehand takes its place.
    ///
    /// If no effort is stated, the search uses all of the time, unless its bounds meet. A partial order that no 256
    /// chains cover has no construction, and always finishes its first answer.
    pub fn time_limit(self, seconds: f64) -> Self {
        Options { time_limit: Some(seconds), ..self }
    }

    /// Seeds the random choices of a search. The default is 0.
    pub fn seed(self, seed: u64) -> Self {
        Options { seed, ..self }
    }

    /// Runs `callback` once a search has an answer, whenever its bounds change, and often in between.
    /// `Break` ends the search with the best answer so far.
    pub fn on_bounds(self, callback: &'a dyn Fn(Bounds) -> ControlFlow<()>) -> Self {
        Options { on_bounds: Some(callback), ..self }
    }

    /// Lets a search use this many threads, or with 0 one for each core. The default is 1. Callbacks run on the
    /// calling thread, and no thread outlives the call.
    ///
    /// A search by effort gives the same boxes on any number, and keeps two busy. Under a time limit alone all of them
    /// search, as far as those past the second fit into 4 GB together.
    pub fn threads(self, threads: usize) -> Self {
        Options { threads: Some(threads), ..self }
    }

    /// Runs `callback` each time that a technique of a search moves a bound.
    pub fn on_gain(self, callback: &'a dyn Fn(Gain)) -> Self {
        Options { on_gain: Some(callback), ..self }
    }

    /// Makes a search ask only whether this many dimensions are enough, and end once that is settled.
    /// [`Bounds::at_most`] then gives the verdict.
    pub fn at_most(self, dimension: usize) -> Self {
        Options { target: Some(dimension), ..self }
    }

    /// Makes a search ask only whether this many dimensions are needed. [`Bounds::at_least`] gives the verdict.
    pub fn at_least(self, dimension: usize) -> Self {
        // Any answer at all settles 0.
        Options { target: Some(dimension.checked_sub(1).unwrap_or(usize::MAX)), ..self }
    }

    /// After a search, shrinks the evidence until no vertex can be taken out without lowering the bound.
    /// That gets as much effort again, or the last third of a time limit at least.
    /// [`Evidence::is_minimal`](crate::Evidence::is_minimal) says whether it was enough.
    pub fn minimal(self, minimal: bool) -> Self {
        Options { minimal, ..self }
    }

    /// Runs `callback` with the best answer so far, when a bound of a long search has moved. The calls are
    /// spaced so that they take at most 2% of the time.
    pub fn on_checkpoint(self, callback: &'a dyn Fn(&Representation)) -> Self {
        Options { on_checkpoint: Some(callback), ..self }
    }

    /// Saves the best answer to this file at those times and at the end, with one label for each vertex or none.
    ///
    /// A file that cannot be written is refused before the search. A write that fails later leaves the file
    /// as it was and does not end the search; [`Representation::checkpoint_failure`] tells of the last. The file keeps any
    /// better bound that it has, as with [`Answer::save`](crate::Answer::save). [`represent`](crate::represent) saves its result too,
    /// and a fit refuses this option.
    pub fn checkpoint(self, path: &'a Path, labels: &'a [String]) -> Self {
        Options { checkpoint: Some(Checkpoint { path, labels }), ..self }
    }

    /// Switches techniques off by name, for the tests and the benchmark. It is no part of the stable interface.
    #[doc(hidden)]
    pub fn without(self, techniques: &'a [&'a str]) -> Self {
        Options { trial: Trial { without: techniques, ..self.trial }, ..self }
    }

    /// Makes the technique `symmetry` run wherever there is an automorphism, and assume one more arrow after so many
    /// conflicts. It lets tests reach its proofs on small inputs, and is no part of the stable interface.
    #[doc(hidden)]
    pub fn symmetry_patience(self, conflicts: u64) -> Self {
        Options { trial: Trial { symmetry_patience: Some(conflicts), ..self.trial }, ..self }
    }

    /// Refuses numbers that are not allowed.
    pub(crate) fn checked(self) -> Result<Self> {
        for cut in [&self.cut, &self.second_cut].into_iter().flatten() {
            if !cut.is_finite() {
                return Err(Error::CutNotFinite(*cut));
            }
        }
        for (what, amount) in [("effort", self.effort), ("time limit", self.time_limit)] {
            if let Some(value) = amount.filter(|value| !(value.is_finite() && *value >= 0.0)) {
                return Err(Error::InvalidAmount { what, value });
            }
        }
        Ok(self)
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
            .field("second_cut", &self.second_cut)
            .field("witness_budget", &self.witness_budget)
            .field("effort", &self.effort)
            .field("time_limit", &self.time_limit)
            .field("seed", &self.seed)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}
