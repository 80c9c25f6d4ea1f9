//! Critical pairs. If N[a] lies within N[x], and x is apart from b, then a's box can lie within x's, and is
//! apart from b for free. Orders that separate the pairs that are left separate them all.

use crate::data::task::Task;
use crate::search::budget::{Budget, OrHalt};
use crate::support::bit_matrix::{BitMatrix, all_members};
use crate::support::memory::collect;

pub struct Critical {
    /// Each vertex's closed neighbourhood.
    pub closed: BitMatrix,
    pub pairs: BitMatrix,
}

impl Critical {
    pub fn new(task: &Task, budget: &Budget) -> OrHalt<Critical> {
        let (graph, count) = (&task.graph, task.graph.vertex_count());
        let closed = budget.monitored(|monitor| graph.closed_rows(monitor))?;
        let (mut apart, mut pairs) = (BitMatrix::new(count)?, BitMatrix::new(count)?);
        for a in graph.vertices() {
            graph
                .vertices()
                .filter(|&b| task.question.binds(a, b) && !closed.get(a, b))
                .for_each(|b| apart.set(a, b));
            budget.spend(2 * count)?;
        }
        pairs.copy_from(&apart);
        for a in graph.vertices().filter(|_| task.can().nests) {
            for &over in
                graph.neighbours(a).iter().filter(|&&over| (graph.degree(over), over) > (graph.degree(a), a))
            {
                if closed.row(a).iter().zip(closed.row(over)).all(|(own, other)| own & !other == 0) {
                    pairs.row_mut(a).iter_mut().zip(apart.row(over)).for_each(|(own, other)| *own &= !other);
                }
            }
            budget.spend(graph.degree(a) * (4 + closed.row_words()))?;
        }
        for a in graph.vertices() {
            let row = collect(pairs.row(a).iter().copied())?;
            for b in all_members(row) {
                if !pairs.get(b, a) {
                    pairs.clear(a, b);
                }
            }
            budget.spend(3 * count)?;
        }
        Ok(Critical { closed, pairs })
    }
}

/// How many other pairs it rules out, roughly.
pub fn hardness(task: &Task, [a, b]: [u32; 2]) -> u64 {
    task.graph.degree(a) as u64 * task.graph.degree(b) as u64
}
