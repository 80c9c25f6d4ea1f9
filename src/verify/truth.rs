//! What the verifier asks of its input, answered for arcs and for graphs.

use crate::data::adjacency::Adjacency;
use crate::data::counting::disjoint_counts;
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::memory::{collect, inverse};
use crate::support::progress::Monitor;

pub trait Truth {
    fn are_adjacent(&self, first: usize, second: usize) -> bool;
    fn non_neighbour_counts(&self, monitor: &Monitor) -> Result<Vec<u32>>;
    /// An edge whose two intervals are disjoint.
    fn separated_edge(&self, axis: &[(u32, u32)], monitor: &Monitor) -> Result<Option<(usize, usize)>>;
}

impl Truth for Ring {
    fn are_adjacent(&self, first: usize, second: usize) -> bool {
        self.spans()[first].meets(self.spans()[second])
    }

    fn non_neighbour_counts(&self, monitor: &Monitor) -> Result<Vec<u32>> {
        disjoint_counts(self, |_| true, monitor)
    }

    fn separated_edge(&self, axis: &[(u32, u32)], monitor: &Monitor) -> Result<Option<(usize, usize)>> {
        super::overlap::separated_edge(self, axis, monitor)
    }
}

/// A graph's lists, with the way to and from the caller's vertex numbers.
pub struct Edges<'a> {
    lists: &'a Adjacency,
    names: &'a [u32],
    rows: Vec<u32>,
}

impl<'a> Edges<'a> {
    pub fn new(lists: &'a Adjacency, names: &'a [u32]) -> Result<Self> {
        Ok(Edges { lists, rows: inverse(names)?, names })
    }
}

impl Truth for Edges<'_> {
    fn are_adjacent(&self, first: usize, second: usize) -> bool {
        self.lists.find(self.rows[first], self.rows[second]).is_some()
    }

    fn non_neighbour_counts(&self, _: &Monitor) -> Result<Vec<u32>> {
        collect(self.rows.iter().map(|&row| (self.rows.len() - 1 - self.lists.degree(row)) as u32))
    }

    fn separated_edge(&self, axis: &[(u32, u32)], monitor: &Monitor) -> Result<Option<(usize, usize)>> {
        let name = |row: u32| self.names[row as usize] as usize;
        let sides = collect(self.lists.vertices().map(|row| axis[name(row)]))?;
        for row in self.lists.vertices() {
            let low = sides[row as usize].0;
            if let Some(&other) =
                self.lists.neighbours(row).iter().find(|&&other| sides[other as usize].1 < low)
            {
                return Ok(Some((name(row), name(other))));
            }
            monitor.work(1)?;
        }
        Ok(None)
    }
}
