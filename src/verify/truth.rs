//! What the verifier asks of its input, answered for arcs and for graphs.

use crate::data::adjacency::Adjacency;
use crate::data::counting::disjoint_counts;
use crate::data::ring::{Ring, Span};
use crate::support::error::Result;
use crate::support::memory::{collect, inverse};
use crate::support::min_tree::MinTree;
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

    /// Of two arcs that meet, one holds the other's start, so range queries over the starts find them.
    fn separated_edge(&self, axis: &[(u32, u32)], monitor: &Monitor) -> Result<Option<(usize, usize)>> {
        let whole = (0..axis.len()).filter(|&vertex| self.spans()[vertex] == Span::WHOLE);
        let starts = self.tips().iter().filter(|tip| !tip.is_end());
        let by_start = collect(starts.map(|tip| tip.vertex()).chain(whole.map(|vertex| vertex as u32)))?;
        let starts_before = self.starts_before()?;
        let (ranked, all) = (self.size() as usize / 2, by_start.len());

        // The second round mirrors the axis, to find neighbours that lie above instead of below.
        for mirrored in [false, true] {
            let side = |vertex: u32| {
                let (low, high) = axis[vertex as usize];
                if mirrored { (!high - 1, !low - 1) } else { (low, high) }
            };
            let highs = MinTree::new(all, by_start.iter().map(|&vertex| side(vertex).1))?;
            for (place, &vertex) in by_start.iter().enumerate() {
                let span = self.spans()[vertex as usize];
                let held = match span {
                    Span::WHOLE => [0..all, 0..0],
                    Span { start, end } if start < end => [place..starts_before[end as usize] as usize, 0..0],
                    Span { end, .. } => [place..ranked, 0..starts_before[end as usize] as usize],
                };
                let Some(bound) = side(vertex).0.checked_sub(1) else { continue };
                if let Some(other) = held.into_iter().find_map(|range| highs.first_at_most(range, bound)) {
                    return Ok(Some((vertex as usize, by_start[other] as usize)));
                }
                monitor.work(usize::from(mirrored))?;
            }
        }
        Ok(None)
    }
}

/// A graph's lists, with the way to and from the caller's vertex numbers.
pub struct Edges {
    lists: Adjacency,
    names: Vec<u32>,
    rows: Vec<u32>,
}

impl Edges {
    pub fn new(lists: Adjacency, names: Vec<u32>) -> Result<Self> {
        Ok(Edges { lists, rows: inverse(&names)?, names })
    }
}

impl Truth for Edges {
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
