//! Why a graph is not circular-arc, or not an interval graph.

use super::{any_model, general, interval};
use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::graph::Graph;
use crate::data::options::Options;
use crate::data::ring::Ring;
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
    let whole = Refused { lists, model: general::model, monitor: &monitor };
    let budget = options.witness_budget.unwrap_or((1 << 26) + 64 * whole.cost());
    let shrunk = monitor.subtask(|| shrink(whole, budget))?;
    let mut vertices = collect(shrunk.vertices.iter().map(|&row| names[row as usize] as usize))?;
    vertices.sort_unstable();
    Ok(Some(Witness { vertices, is_minimal: shrunk.is_minimal }))
}

/// Evidence from a graph that is no interval graph. It is minimal if `budget`, in vertices and edges, allows.
pub fn not_interval<'a>(graph: &Adjacency, budget: u64, monitor: &'a Monitor<'a>) -> Result<Evidence> {
    let lists = graph.induced(&collect(graph.vertices())?, |_| Ok(()), monitor)?;
    let whole = Refused { lists, model: interval::model, monitor };
    let shrunk = monitor.subtask(|| shrink(whole, budget))?;
    Ok(Evidence::new(EvidenceKind::NotInterval, collect(shrunk.vertices.iter().map(|&row| row as usize))?, 2))
}

/// A graph for which `model` finds nothing.
struct Refused<'a> {
    lists: Adjacency,
    model: fn(&Adjacency, &Monitor) -> Result<Option<Ring>>,
    monitor: &'a Monitor<'a>,
}

impl Obstruction for Refused<'_> {
    fn vertex_count(&self) -> usize {
        self.lists.vertex_count()
    }

    fn cost(&self) -> u64 {
        (self.lists.vertex_count() + self.lists.entry_count() / 2) as u64
    }

    fn restricted(&self, vertices: &[u32]) -> Result<Option<Self>> {
        let lists = self.lists.induced(vertices, |_| Ok(()), self.monitor)?;
        Ok((self.model)(&lists, self.monitor)?.is_none().then_some(Refused { lists, ..*self }))
    }
}
