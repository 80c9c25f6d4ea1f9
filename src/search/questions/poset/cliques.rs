//! A partial order as a graph of two cliques, whose boxicity is its dimension. `docs/orders.md` has the argument.

use crate::data::adjacency::Adjacency;
use crate::data::poset::Comparisons;
use crate::data::task::{Demands, Form, Question, Task};
use crate::search::axis::Axis;
use crate::support::bit_matrix::{BitMatrix, all_members};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, copied, filled, inverse};
use crate::support::progress::Monitor;

/// The ends of the critical pairs. A vertex of the first clique is the ray up to an element that must come early
/// somewhere, and one of the second the ray from an element that must come late.
pub struct Cliques<'a> {
    order: &'a Comparisons,
    /// The element that each vertex stands for.
    pub elements: Vec<u32>,
    pub split: usize,
}

impl<'a> Cliques<'a> {
    /// Incomparable a and b are critical if all above a is above b, and all below b is below a.
    pub fn critical(
        order: &'a Comparisons,
        at_least: &BitMatrix,
        monitor: &Monitor,
    ) -> Result<(Cliques<'a>, Task)> {
        let count = order.vertex_count() as u32;
        let candidates = |rows: &BitMatrix, end: usize| {
            let mut found = BitMatrix::new(count as usize)?;
            found.fill(0..count, 0..count);
            for cover in &order.covers {
                found
                    .row_mut(cover[end])
                    .iter_mut()
                    .zip(rows.row(cover[1 - end]))
                    .for_each(|(word, own)| *word &= own);
                monitor.work(rows.row_words())?;
            }
            Result::Ok(found)
        };
        let lates = candidates(at_least, 0)?;
        let earlies = candidates(&order.at_most, 1)?;
        let mut is_late = filled(count as usize, false)?;
        let mut elements = Vec::new();
        for a in 0..count {
            let unrelated = lates.row(a).iter().zip(at_least.row(a)).zip(order.at_most.row(a));
            let partners = all_members(unrelated.map(|((late, below), above)| late & !below & !above));
            if partners.filter(|&b| earlies.get(b, a)).inspect(|&b| is_late[b as usize] = true).count() > 0 {
                elements.try_push(a)?;
            }
            monitor.work(count as usize)?;
        }
        let split = elements.len();
        elements.try_extend((0..count).filter(|&b| is_late[b as usize]))?;
        Cliques { order, elements, split }.with_task(at_least, monitor)
    }

    /// With every element in both cliques, so that each pair counts.
    pub fn whole(order: &'a Comparisons, monitor: &Monitor) -> Result<(Cliques<'a>, Task)> {
        let split = order.vertex_count();
        let elements = collect((0..split as u32).chain(0..split as u32))?;
        Cliques { order, elements, split }.with_task(&order.at_least(monitor)?, monitor)
    }

    fn with_task(self, at_least: &BitMatrix, monitor: &Monitor) -> Result<(Cliques<'a>, Task)> {
        let Cliques { order, ref elements, split } = self;
        let mut graph = Adjacency::with_capacity(elements.len(), 0)?;
        for (own, others, rows) in
            [(0..split, split..elements.len(), at_least), (split..elements.len(), 0..split, &order.at_most)]
        {
            let mut vertices = filled(order.vertex_count(), None)?;
            others.for_each(|other| vertices[elements[other] as usize] = Some(other as u32));
            for &element in &elements[own] {
                let comparable = all_members(rows.row(element).iter().copied());
                comparable
                    .filter_map(|other| vertices[other as usize])
                    .try_for_each(|other| graph.push(other))?;
                graph.end_row()?;
                monitor.work(rows.row_words() + graph.degree(graph.vertex_count() as u32 - 1))?;
            }
        }
        Ok((self, Task { graph, question: Question::Order, form: Form::Cliques { split } }))
    }

    /// Each element comes as soon as all the late ones that it is at least have come.
    pub fn extension(&self, found: &Axis) -> Result<Vec<u32>> {
        let mut keys = filled(self.order.vertex_count(), 0)?;
        let ranks = inverse(&self.order.rising)?;
        for (&element, extent) in self.elements.iter().zip(found.extents()).skip(self.split) {
            keys[element as usize] = extent.0;
        }
        for &[below, above] in self.order.covers.iter().rev() {
            keys[above as usize] = keys[above as usize].max(keys[below as usize]);
        }
        let mut sequence = copied(&self.order.rising)?;
        sequence.sort_unstable_by_key(|&element| (keys[element as usize], ranks[element as usize]));
        Ok(sequence)
    }
}
