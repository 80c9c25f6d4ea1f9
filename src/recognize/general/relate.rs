//! The relations of a graph with no twins and no universal vertex, in O(m d).
//!
//! u is inside v if N[u] ⊂ N[v]. They cover the circle if every non-neighbour of v is inside u.
//! Other neighbours cross. If the graph has a model, it has one with exactly these relations.

use crate::data::adjacency::Adjacency;
use crate::recognize::relation::{Related, Relation};
use crate::support::bit_matrix::BitMatrix;
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::progress::Monitor;

pub fn relate(graph: Adjacency, monitor: &Monitor) -> Result<Related> {
    if graph.is_dense() { with_bits(graph, monitor) } else { with_lists(graph, monitor) }
}

pub fn with_bits(graph: Adjacency, monitor: &Monitor) -> Result<Related> {
    let count = graph.vertex_count();
    let closed = graph.closed_rows(monitor)?;
    let mut related = Related { relations: filled(graph.entry_count(), Relation::Cross)?, graph };
    let mut within = BitMatrix::new(count)?;
    mark(&mut related, Relation::Around, monitor, |_, large, small| {
        let is_inside =
            closed.row(small).iter().zip(closed.row(large)).all(|(small, large)| small & !large == 0);
        if is_inside {
            within.set(large, small);
        }
        is_inside
    })?;
    mark(&mut related, Relation::Cover, monitor, |_, large, small| {
        let full = |index: usize| if 64 * index + 64 <= count { !0 } else { !(!0u64 << (count % 64)) };
        closed
            .row(large)
            .iter()
            .zip(within.row(small))
            .enumerate()
            .all(|(index, (near, within))| near | within == full(index))
    })?;
    Ok(related)
}

pub fn with_lists(graph: Adjacency, monitor: &Monitor) -> Result<Related> {
    let count = graph.vertex_count();
    let mut related = Related { relations: filled(graph.entry_count(), Relation::Cross)?, graph };
    let mut stamps = Stamps { owners: filled(count, u32::MAX)?, current: u32::MAX };
    mark(&mut related, Relation::Around, monitor, |related, large, small| {
        stamps.cover(&related.graph, large);
        related.graph.neighbours(small).iter().all(|&other| stamps.holds(other))
    })?;
    mark(&mut related, Relation::Cover, monitor, |related, large, small| {
        stamps.cover(&related.graph, large);
        let within = related
            .row(small)
            .filter(|&(other, relation)| relation == Relation::Around && !stamps.holds(other));
        within.count() == count - 1 - related.graph.degree(large)
    })?;
    Ok(related)
}

/// The closed neighbourhood of one vertex at a time, with O(1) look-up.
struct Stamps {
    owners: Vec<u32>,
    current: u32,
}

impl Stamps {
    #[inline]
    fn cover(&mut self, graph: &Adjacency, vertex: u32) {
        if self.current != vertex {
            self.current = vertex;
            self.owners[vertex as usize] = vertex;
            graph.neighbours(vertex).iter().for_each(|&other| self.owners[other as usize] = vertex);
        }
    }

    #[inline]
    fn holds(&self, vertex: u32) -> bool {
        self.owners[vertex as usize] == self.current
    }
}

/// Gives `relation` to each edge that still crosses and passes `test(large, small)`.
///
/// `small` is the end of lower degree, so a test may scan its list within the time bound.
fn mark(
    related: &mut Related,
    relation: Relation,
    monitor: &Monitor,
    mut test: impl FnMut(&Related, u32, u32) -> bool,
) -> Result<()> {
    // Two arcs can only cover the circle if every vertex is adjacent to one of them.
    let least_sum = if relation == Relation::Cover { related.graph.vertex_count() } else { 0 };
    let mut any = false;
    for large in related.graph.vertices() {
        let degree = related.graph.degree(large);
        for (index, entry) in related.graph.entries(large).enumerate() {
            let small = related.graph.neighbours(large)[index];
            let small_degree = related.graph.degree(small);
            let is_open = related.relations[entry] == Relation::Cross && degree + small_degree >= least_sum;
            if is_open && (small_degree, small) < (degree, large) {
                if test(related, large, small) {
                    related.relations[entry] = relation;
                    any = true;
                }
                monitor.work(1 + small_degree / 64)?;
            }
        }
        monitor.work(1 + degree)?;
    }
    if !any {
        return Ok(());
    }
    let relations = &mut related.relations;
    let mirror = |a: usize, b: usize| match relations[a] {
        Relation::Cross => relations[a] = relations[b].reversed(),
        known => relations[b] = known.reversed(),
    };
    related.graph.for_each_entry_pair(mirror, monitor)
}
