//! Critical pairs. If N[a] lies within N[x], and x is apart from b, then a's box can lie within x's, and is
//! apart from b for free. Orders that separate the pairs that are left separate them all.

use crate::data::task::{Form, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::support::bit_matrix::{BitMatrix, all_members, count_ones};
use crate::support::memory::collect;

pub struct Critical {
    /// Each vertex's closed neighbourhood.
    pub closed: BitMatrix,
    pub pairs: BitMatrix,
    pub vertex_count: u32,
    /// No vertex from this one on may lie before one below it.
    pub early: u32,
}

impl Critical {
    pub fn new(task: &Task, budget: &Budget) -> OrHalt<Critical> {
        let graph = &task.graph;
        let count = task.graph.vertex_count();
        let closed = budget.monitored(|monitor| task.closed_rows(monitor))?;
        let mut apart = BitMatrix::new(count)?;
        let mut pairs = BitMatrix::new(count)?;
        let [firsts, seconds] = task.halves();
        let words = closed.row_words();
        apart
            .fill(seconds.clone(), if task.can().split.is_some() { firsts.clone() } else { seconds.clone() });
        apart.fill(firsts.clone(), seconds);
        for a in graph.vertices() {
            apart.row_mut(a).iter_mut().zip(closed.row(a)).for_each(|(word, meets)| *word &= !meets);
        }
        budget.spend(count * (20 + 8 * words))?;
        let sizes = collect(graph.vertices().map(|vertex| count_ones(closed.row(vertex).iter().copied())))?;
        pairs.copy_from(&apart);
        if task.can().nests {
            for a in graph.vertices() {
                // What holds N[a] meets any one member of it, and the smallest rules out the most.
                let rarest = graph.closed(a).min_by_key(|&near| sizes[near as usize]).unwrap_or(a);
                let mut steps = 2 * graph.degree(a) + 2 * words;
                for over in
                    all_members(closed.row(a).iter().zip(closed.row(rarest)).map(|(own, other)| own & other))
                {
                    steps += 6;
                    let is_larger = (sizes[over as usize], over) > (sizes[a as usize], a);
                    let mut shared = closed.row(a).iter().zip(closed.row(over)).inspect(|_| steps += 1);
                    if is_larger && shared.all(|(own, other)| own & !other == 0) {
                        pairs
                            .row_mut(a)
                            .iter_mut()
                            .zip(apart.row(over))
                            .for_each(|(own, other)| *own &= !other);
                    }
                }
                budget.spend(steps)?;
            }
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
        let early = if matches!(task.form, Form::Cliques { .. }) { firsts.end } else { 0 };
        Ok(Critical { closed, pairs, vertex_count: count as u32, early })
    }

    /// The pair in a direction that is allowed.
    pub fn oriented(&self, [a, b]: [u32; 2]) -> [u32; 2] {
        if b < self.early { [b, a] } else { [a, b] }
    }

    pub fn pair_count(&self) -> usize {
        (0..self.vertex_count).map(|a| count_ones(self.pairs.row(a).iter().copied()) as usize).sum::<usize>()
            / 2
    }

    /// Each pair once, oriented.
    pub fn listed(&self) -> impl Iterator<Item = [u32; 2]> {
        let earlier = move |a| all_members(self.pairs.row(a).iter().copied()).take_while(move |&b| b < a);
        (0..self.vertex_count).flat_map(move |a| earlier(a).map(move |b| self.oriented([a, b])))
    }
}

/// How many other pairs it rules out, roughly.
pub fn hardness(task: &Task, [a, b]: [u32; 2]) -> u64 {
    task.graph.degree(a) as u64 * task.graph.degree(b) as u64
}
