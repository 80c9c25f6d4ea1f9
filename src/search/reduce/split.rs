//! The components of a graph and of its complement, each in O(n + m).

use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;

const UNSEEN: u32 = u32::MAX;

/// The vertices, sorted into numbered groups.
pub struct Groups {
    group_of: Vec<u32>,
    pub count: usize,
}

impl Groups {
    pub fn components(graph: &Adjacency, monitor: &Monitor) -> Result<Groups> {
        let (mut group_of, mut count) = (filled(graph.vertex_count(), UNSEEN)?, 0);
        let mut stack = with_capacity(graph.vertex_count())?;
        for root in graph.vertices() {
            if group_of[root as usize] != UNSEEN {
                continue;
            }
            group_of[root as usize] = count;
            stack.push(root);
            while let Some(vertex) = stack.pop() {
                for &other in graph.neighbours(vertex) {
                    if std::mem::replace(&mut group_of[other as usize], count) == UNSEEN {
                        stack.push(other);
                    }
                }
                monitor.work(1 + graph.degree(vertex))?;
            }
            count += 1;
        }
        Ok(Groups { group_of, count: count as usize })
    }

    /// A vertex that stays unseen is a neighbour of the one in hand, which pays for looking at it.
    pub fn of_complement(graph: &Adjacency, monitor: &Monitor) -> Result<Groups> {
        let (mut group_of, mut count) = (filled(graph.vertex_count(), UNSEEN)?, 0);
        let (mut unseen, mut stack) = (collect(graph.vertices())?, with_capacity(graph.vertex_count())?);
        let mut adjacent_to = filled(graph.vertex_count(), UNSEEN)?;
        while let Some(root) = unseen.pop() {
            stack.push(root);
            while let Some(vertex) = stack.pop() {
                group_of[vertex as usize] = count;
                if !unseen.is_empty() {
                    graph.neighbours(vertex).iter().for_each(|&other| adjacent_to[other as usize] = vertex);
                    stack.extend(unseen.extract_if(.., |other| adjacent_to[*other as usize] != vertex));
                    monitor.work(1 + graph.degree(vertex))?;
                }
            }
            count += 1;
        }
        Ok(Groups { group_of, count: count as usize })
    }

    /// Calls `take` with each group's vertices, rising, and the subgraph on them.
    pub fn for_each(
        &self,
        graph: &Adjacency,
        mut take: impl FnMut(&[u32], Adjacency) -> Result<()>,
    ) -> Result<()> {
        let group = |vertex: u32| self.group_of[vertex as usize];
        let mut sorted = Vec::new();
        sorted.try_extend(graph.vertices())?;
        sorted.sort_unstable_by_key(|&vertex| (group(vertex), vertex));
        let mut places = filled(sorted.len(), 0)?;
        for members in sorted.chunk_by(|&a, &b| group(a) == group(b)) {
            (0..).zip(members).for_each(|(place, &vertex)| places[vertex as usize] = place);
            let place = |other: u32| (group(other) == group(members[0])).then(|| places[other as usize]);
            take(members, graph.part(members, place)?)?;
        }
        Ok(())
    }
}
