//! A graph as the caller builds it.

use crate::support::error::{Error, MAX_EDGES, MAX_VERTICES, Result, check_room, check_vertex};
use crate::support::memory::{Grow, collect, copied, distinct};

/// A simple undirected graph on the vertices `0..vertex_count`. Loops and repeated edges are ignored.
#[derive(Clone, Debug)]
pub struct Graph {
    vertex_count: usize,
    edges: Vec<[u32; 2]>,
}

impl Graph {
    /// A graph with no edges.
    pub fn new(vertex_count: usize) -> Result<Self> {
        check_room("vertices", 0, vertex_count, MAX_VERTICES)?;
        Ok(Graph { vertex_count, edges: Vec::new() })
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// Adds one edge, in amortised O(1) time.
    pub fn add_edge(&mut self, from: usize, to: usize) -> Result<()> {
        check_vertex(from, self.vertex_count)?;
        check_vertex(to, self.vertex_count)?;
        if from == to {
            return Ok(());
        }
        check_room("edges", self.edges.len(), 1, MAX_EDGES)?;
        self.edges.try_push([from as u32, to as u32])
    }

    /// Adds all of these edges, or none if one is refused.
    pub fn add_edges(&mut self, edges: impl IntoIterator<Item = (usize, usize)>) -> Result<()> {
        self.add_checked(edges.into_iter().map(Ok))
    }

    pub(crate) fn add_checked(
        &mut self,
        mut edges: impl Iterator<Item = Result<(usize, usize)>>,
    ) -> Result<()> {
        let before = self.edges.len();
        self.reserve(edges.size_hint().0)?;
        let outcome = edges.try_for_each(|edge| edge.and_then(|(from, to)| self.add_edge(from, to)));
        outcome.inspect_err(|_| self.edges.truncate(before))
    }

    /// Adds compressed sparse rows, all or none: `v` is joined to `columns[offsets[v]..offsets[v + 1]]`.
    ///
    /// `offsets` has one entry more than there are vertices. An edge may be in one row or both.
    pub fn add_csr(&mut self, offsets: &[usize], columns: &[usize]) -> Result<()> {
        if offsets.len() != self.vertex_count + 1 {
            return Err(Error::InvalidOffsets {
                row: offsets.len().saturating_sub(1).min(self.vertex_count),
            });
        }
        if let Some(row) = offsets.windows(2).position(|row| row[0] > row[1] || row[1] > columns.len()) {
            return Err(Error::InvalidOffsets { row });
        }
        self.reserve(offsets[self.vertex_count] - offsets[0])?;
        let rows = offsets.windows(2).enumerate();
        self.add_edges(rows.flat_map(|(from, row)| columns[row[0]..row[1]].iter().map(move |&to| (from, to))))
    }

    pub(crate) fn try_clone(&self) -> Result<Graph> {
        Ok(Graph { edges: copied(&self.edges)?, ..*self })
    }

    /// Moves the first edge to the end of the list, and returns it.
    pub(crate) fn turn(&mut self) -> Option<[u32; 2]> {
        let first = *self.edges.first()?;
        self.edges.rotate_left(1);
        Some(first)
    }

    /// The graph on these vertices, which must rise, numbered by their place in that list.
    pub(crate) fn induced(&self, rising: &[u32]) -> Result<Graph> {
        let mut part = Graph::new(rising.len())?;
        let place = |vertex| rising.binary_search(vertex).ok();
        part.add_edges(self.edges.iter().filter_map(|[a, b]| Some((place(a)?, place(b)?)))).map(|()| part)
    }

    fn reserve(&mut self, extra: usize) -> Result<()> {
        check_room("edges", self.edges.len(), extra, MAX_EDGES)?;
        Ok(self.edges.try_reserve(extra)?)
    }

    /// Each edge once, rising, with its lower vertex first.
    pub(crate) fn distinct_edges(&self) -> Result<Vec<[u32; 2]>> {
        collect(self.edges.iter().map(|&[a, b]| [a.min(b), a.max(b)])).map(distinct)
    }

    /// The edges as they were added, without loops but maybe with repeats.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }
}
