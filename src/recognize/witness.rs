//! Why a graph is not circular-arc.

use super::{any_model, general};
use crate::data::adjacency::Adjacency;
use crate::data::graph::Graph;
use crate::data::options::Options;
use crate::support::error::Result;
use crate::support::memory::collect;
use crate::support::progress::Monitor;
use crate::support::shrink::{Obstruction, shrink};

/// Vertices whose induced subgraph is not circular-arc.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    vertices: Vec<usize>,
    is_minimal: bool,
}

impl Witness {
    /// The vertices, rising.
    pub fn vertices(&self) -> &[usize] {
        &self.vertices
    }

    /// Whether removing any one of them leaves a circular-arc graph.
    ///
    /// False means not known: [`Options::witness_budget`] ran out first.
    pub fn is_minimal(&self) -> bool {
        self.is_minimal
    }
}

/// A minimal induced subgraph that is not circular-arc, or `None` if the graph is circular-arc.
///
/// A witness of k vertices takes O(k log n) recognitions of ever smaller subgraphs.
pub fn find_witness(graph: &Graph, options: &Options) -> Result<Option<Witness>> {
    let monitor = options.monitor();
    let (lists, names) = Adjacency::breadth_first(graph, &monitor)?;
    if any_model(&lists, &monitor)?.is_some() {
        return Ok(None);
    }
    monitor.begin(c"narrowing down the witness", 0)?;
    let whole = NotCircularArc { lists, monitor: &monitor };
    let budget = options.witness_budget.unwrap_or((1 << 26) + 64 * whole.cost());
    let shrunk = monitor.subtask(|| shrink(whole, budget))?;
    let mut vertices = collect(shrunk.vertices.iter().map(|&row| names[row as usize] as usize))?;
    vertices.sort_unstable();
    Ok(Some(Witness { vertices, is_minimal: shrunk.is_minimal }))
}

struct NotCircularArc<'a> {
    lists: Adjacency,
    monitor: &'a Monitor<'a>,
}

impl Obstruction for NotCircularArc<'_> {
    fn vertex_count(&self) -> usize {
        self.lists.vertex_count()
    }

    fn cost(&self) -> u64 {
        (self.lists.vertex_count() + self.lists.entry_count() / 2) as u64
    }

    fn restricted(&self, vertices: &[u32]) -> Result<Option<Self>> {
        let lists = self.lists.induced(vertices, |_| Ok(()), self.monitor)?;
        Ok(general::model(&lists, self.monitor)?.is_none().then_some(NotCircularArc { lists, ..*self }))
    }
}
