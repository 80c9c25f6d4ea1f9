//! Whether two linear orders are enough, with the evidence if they are not.
//!
//! They are exactly when the incomparable pairs can be oriented transitively (Dushnik and Miller).

use super::points;
use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::graph::Graph;
use crate::data::poset::Comparisons;
use crate::data::representation::Representation;
use crate::data::task::{Demands, Question};
use crate::recognize::{Knots, line_order};
use crate::support::bit_matrix::{BitMatrix, count_ones};
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;
use crate::verify::verify_realizer;

/// Two linear orders that realize it, if there are any. One follows that orientation, and the other goes against it.
pub fn two_orders(
    order: &Comparisons,
    at_least: &BitMatrix,
    monitor: &Monitor,
) -> Result<Option<[Vec<u32>; 2]>> {
    monitor.begin(c"looking for two linear orders", 0)?;
    let count = order.vertex_count();
    let graph = order.graph(at_least, monitor)?;
    let line = line_order(&graph, None, monitor)?;
    let mut sequences = [filled(count, UNFILLED)?, filled(count, UNFILLED)?];
    for element in graph.vertices() {
        let at = line[element as usize];
        let comparable_before =
            graph.neighbours(element).iter().filter(|&&other| line[other as usize] < at).count();
        let before = at as usize - comparable_before;
        let after = count - 1 - graph.degree(element) - before;
        let below = count_ones(at_least.row(element).iter().copied()) as usize - 1;
        sequences[0][below + before] = element;
        sequences[1][below + after] = element;
        monitor.work(graph.degree(element))?;
    }
    if sequences.iter().any(|sequence| sequence.contains(&UNFILLED)) {
        return Ok(None);
    }
    let realizer = Representation::new(points(count, &sequences)?, Evidence::NONE, Question::Order);
    match monitor.subtask(|| verify_realizer(&realizer, &order.covers, monitor)) {
        Err(Error::Unproved(_)) => Ok(None),
        verdict => verdict.map(|()| Some(sequences)),
    }
}

const UNFILLED: u32 = u32::MAX;

/// For an order that needs more than two: an odd ring of pairs, of which no linear extension reverses two neighbours.
pub fn odd_ring<'a>(order: &Comparisons, monitor: &'a Monitor<'a>) -> Result<Evidence> {
    let mut covers = Graph::new(order.vertex_count())?;
    covers.add_edges(order.covers.iter().map(|&[below, above]| (below as usize, above as usize)))?;
    let covers = monitor.subtask(|| Adjacency::sorted(&covers, monitor))?;
    let are_incomparable = |a, b| !order.must_meet(a, b) && !order.must_meet(b, a);
    let Some(chain) =
        Knots::new(&covers, covers.vertices(), are_incomparable, monitor)?.reversal(u64::MAX)?
    else {
        return Ok(Evidence::NONE);
    };
    let are_rivals = |[a, b]: [u32; 2], [c, d]: [u32; 2]| order.must_meet(b, c) && order.must_meet(d, a);
    let mut ring = collect([chain[0]])?;
    for step in chain.windows(2) {
        // One of two pairs that differ by a cover is, turned round, a rival of both.
        let [one, other] = [step[0], step[1]].map(|[a, b]| [b, a]);
        let between = if are_rivals(one, step[1]) { one } else { other };
        for pair in [between, step[1]] {
            while ring.len() >= 3 && are_rivals(ring[ring.len() - 3], pair) {
                ring.truncate(ring.len() - 2);
            }
            ring.try_push(pair)?;
        }
    }
    // The chain ends with the first pair turned round, which is its rival.
    Ok(Evidence::odd_ring(collect(ring.as_flattened().iter().map(|&element| element as usize))?))
}
