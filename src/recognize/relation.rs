//! How two arcs lie, and what replacing an arc by its complement does to that.

use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, with_capacity};
use crate::support::progress::Monitor;

/// The first arc, seen from the second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Disjoint,
    Inside,
    Around,
    /// Each holds both ends of the other, so together they cover the circle.
    Cover,
    /// Each holds one end of the other.
    Cross,
}

use Relation::{Around, Cover, Cross, Disjoint, Inside};

impl Relation {
    pub fn is_nested(self) -> bool {
        matches!(self, Inside | Around)
    }

    pub fn reversed(self) -> Relation {
        [Disjoint, Around, Inside, Cover, Cross][self as usize]
    }

    /// The relation after complementing the first arc, the second, or both.
    pub fn flipped(self, first: bool, second: bool) -> Relation {
        let relation = if first { [Around, Cover, Disjoint, Inside, Cross][self as usize] } else { self };
        if second { [Inside, Disjoint, Cover, Around, Cross][relation as usize] } else { relation }
    }
}

/// A graph with the relation of each list entry. Pairs with no entry are disjoint.
pub struct Related {
    pub graph: Adjacency,
    pub relations: Vec<Relation>,
}

impl Related {
    #[inline]
    pub fn row(&self, vertex: u32) -> impl Iterator<Item = (u32, Relation)> {
        let relations = &self.relations[self.graph.entries(vertex)];
        self.graph.neighbours(vertex).iter().copied().zip(relations.iter().copied())
    }

    /// The relations after complementing the marked arcs: O(m), plus O(n) for each of them.
    pub fn flipped(self, marked: &[bool], monitor: &Monitor) -> Result<Related> {
        let flips = collect(self.graph.vertices().filter(|&vertex| marked[vertex as usize]))?;
        if flips.is_empty() {
            return Ok(self);
        }
        let count = marked.len();
        let gained: usize = flips.iter().map(|&vertex| 2 * (count - 1 - self.graph.degree(vertex))).sum();
        let entries = self.graph.entry_count() + gained;
        let mut result =
            Related { graph: Adjacency::with_capacity(count, entries)?, relations: with_capacity(entries)? };
        for vertex in self.graph.vertices() {
            // Only a pair with a flipped member can stop being disjoint.
            match marked[vertex as usize] {
                true => result.push_flipped_row(&self, vertex, self.graph.vertices(), marked)?,
                false => result.push_flipped_row(&self, vertex, flips.iter().copied(), marked)?,
            }
            monitor.work(1 + result.graph.degree(vertex))?;
        }
        Ok(result)
    }

    fn push_flipped_row(
        &mut self,
        old: &Related,
        vertex: u32,
        others: impl Iterator<Item = u32>,
        marked: &[bool],
    ) -> Result<()> {
        let mut push = |(other, relation): (u32, Relation)| {
            let relation = relation.flipped(marked[vertex as usize], marked[other as usize]);
            if relation == Disjoint || other == vertex {
                return Ok(());
            }
            self.relations.try_push(relation).and_then(|()| self.graph.push(other))
        };
        let mut row = old.row(vertex).peekable();
        for other in others {
            while let Some(entry) = row.next_if(|entry| entry.0 < other) {
                push(entry)?;
            }
            push(row.next_if(|entry| entry.0 == other).unwrap_or((other, Disjoint)))?;
        }
        row.try_for_each(push)?;
        self.graph.end_row()
    }

    /// The part on `vertices`, which must rise.
    pub fn induced(&self, vertices: &[u32], monitor: &Monitor) -> Result<Related> {
        let mut relations = Vec::new();
        let graph =
            self.graph.induced(vertices, |entry| relations.try_push(self.relations[entry]), monitor)?;
        Ok(Related { graph, relations })
    }
}
