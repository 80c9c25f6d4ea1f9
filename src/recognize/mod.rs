//! From a graph to arcs. `docs/recognition.md` explains the method.

mod check;
mod chordal;
mod consecutive;
mod forcing;
mod general;
mod interval;
mod partition;
mod proper;
mod relation;
mod witness;

pub use chordal::elimination_fault;
pub use consecutive::{consecutive_order, not_consecutive};
pub use forcing::Knots;
pub use interval::model as interval_model;
pub use partition::line_order;
pub use witness::{Witness, find_witness, not_interval};

use crate::data::adjacency::Adjacency;
use crate::data::graph::Graph;
use crate::data::model::{ArcModel, Ends};
use crate::data::options::Options;
use crate::data::ring::Ring;
use crate::support::error::{Error, Result};
use crate::support::memory::{collect, inverse};
use crate::support::progress::Monitor;

/// The classes that a graph belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Classes {
    /// It is the intersection graph of intervals on a line.
    pub interval: bool,
    /// It has an arc model in which no arc lies inside another.
    pub proper_circular_arc: bool,
    /// It has an arc model.
    pub circular_arc: bool,
}

/// Closed arcs that meet exactly when their vertices are adjacent, or [`Error::NotCircularArc`].
///
/// The ends are the integers `0..2n`, each once, and the model is checked against the graph before
/// it is returned. An interval graph's arcs do not wrap, and in a proper circular-arc graph's no two
/// cover the circle. Takes O(n + m) memory and O((n + m) log n + m d) time for degeneracy d.
///
/// ```
/// use boxicity::{Graph, Options, find_model};
///
/// let mut cycle = Graph::new(5)?;
/// cycle.add_edges((0..5).map(|v| (v, (v + 1) % 5)))?;
/// assert_eq!(find_model(&cycle, &Options::default())?.edge_count()?, 5);
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn find_model(graph: &Graph, options: &Options) -> Result<ArcModel> {
    let monitor = options.monitor();
    let (lists, names) = Adjacency::breadth_first(graph, &monitor)?;
    let ring = any_model(&lists, &monitor)?.ok_or(Error::NotCircularArc)?;
    drop(lists);
    named_model(&ring, &names)
}

/// The ring's arcs, with vertex v of the ring as arc `names[v]`.
pub fn named_model(ring: &Ring, names: &[u32]) -> Result<ArcModel> {
    let mut model = ArcModel::new(f64::from(ring.size().max(1)), Ends::Closed)?;
    let spans = inverse(names)?.into_iter().map(|row| ring.spans()[row as usize]);
    model.add_arcs(spans.map(|span| (f64::from(span.start), f64::from(span.end))))?;
    Ok(model)
}

/// Which classes the graph belongs to, at the cost of [`find_model`].
pub fn classify(graph: &Graph, options: &Options) -> Result<Classes> {
    let monitor = options.monitor();
    let (lists, _) = Adjacency::breadth_first(graph, &monitor)?;
    let interval = interval::model(&lists, &monitor)?.is_some();
    let proper_circular_arc = match interval {
        true => proper::has_round_orientation(&lists, &monitor)?,
        false => proper::model(&lists, &monitor)?.is_some(),
    };
    let circular_arc = interval || proper_circular_arc || general::model(&lists, &monitor)?.is_some();
    Ok(Classes { interval, proper_circular_arc, circular_arc })
}

/// The special classes come first: their models are better, and their tests give up early.
pub fn any_model(lists: &Adjacency, monitor: &Monitor) -> Result<Option<Ring>> {
    /// Most large graphs that have no arcs show it among their first vertices, which lie close together.
    const SAMPLED: u32 = 200;
    if lists.vertex_count() > 32 * SAMPLED as usize {
        let sample = lists.part(&collect(0..SAMPLED)?, |vertex| (vertex < SAMPLED).then_some(vertex))?;
        if monitor.subtask(|| any_model(&sample, monitor))?.is_none() {
            return Ok(None);
        }
    }
    for attempt in [interval::model, proper::model, general::model] {
        if let Some(ring) = attempt(lists, monitor)? {
            return Ok(Some(ring));
        }
    }
    Ok(None)
}
