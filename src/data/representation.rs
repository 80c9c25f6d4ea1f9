//! The result: a box for each vertex.

use super::evidence::Evidence;
use super::fold::Folds;
use super::ring::Span;
use crate::support::error::{Error, Result, check_vertex};

/// One side of a box: the integers from `low` to `high`, both included.
///
/// With n vertices, `0 <= low <= high <= 2n + 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Interval {
    /// The lower end.
    pub low: i64,
    /// The upper end.
    pub high: i64,
}

impl Interval {
    /// Whether the two share a point.
    pub fn meets(self, other: Interval) -> bool {
        self.low <= other.high && other.low <= self.high
    }

    fn new((low, high): (u32, u32)) -> Self {
        Interval { low: low.into(), high: high.into() }
    }
}

/// Boxes that meet exactly when their vertices are adjacent, and a lower bound on the boxicity.
///
/// It takes O(n) memory whatever its dimension: intervals are worked out when asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Representation {
    pub(crate) spans: Vec<Span>,
    pub(crate) folds: Folds,
    pub(crate) evidence: Evidence,
}

impl Representation {
    /// The number of boxes.
    pub fn vertex_count(&self) -> usize {
        self.spans.len()
    }

    /// The number of intervals in each box. It is 0 for a complete graph.
    pub fn dimension(&self) -> usize {
        self.folds.len()
    }

    /// No boxes for this graph have fewer dimensions. If it equals the dimension, the result is optimal.
    pub fn lower_bound(&self) -> usize {
        self.evidence.bound()
    }

    /// The vertices that prove the lower bound.
    pub fn evidence(&self) -> &Evidence {
        &self.evidence
    }

    /// One side of one box, in O(log n) time.
    pub fn interval(&self, vertex: usize, dimension: usize) -> Result<Interval> {
        let span = self.span(vertex)?;
        self.check_dimension(dimension)?;
        Ok(Interval::new(self.folds.get(dimension).interval(span)))
    }

    /// One vertex's box: its interval in each dimension, O(log n) time for each.
    pub fn vertex_box(&self, vertex: usize) -> Result<impl ExactSizeIterator<Item = Interval>> {
        let span = self.span(vertex)?;
        Ok((0..self.dimension()).map(move |index| Interval::new(self.folds.get(index).interval(span))))
    }

    /// One dimension: each vertex's interval in it, O(log n) time for each.
    pub fn axis(&self, dimension: usize) -> Result<impl ExactSizeIterator<Item = Interval>> {
        self.check_dimension(dimension)?;
        let fold = self.folds.get(dimension);
        Ok(self.spans.iter().map(move |&span| Interval::new(fold.interval(span))))
    }

    /// The first dimension in which the two boxes do not meet, or `None` if they meet in all.
    ///
    /// Takes O(k log n) time for k dimensions.
    pub fn separating_dimension(&self, first: usize, second: usize) -> Result<Option<usize>> {
        Ok(self.vertex_box(first)?.zip(self.vertex_box(second)?).position(|(a, b)| !a.meets(b)))
    }

    fn span(&self, vertex: usize) -> Result<Span> {
        check_vertex(vertex, self.spans.len())?;
        Ok(self.spans[vertex])
    }

    fn check_dimension(&self, dimension: usize) -> Result<()> {
        let count = self.dimension();
        if dimension < count { Ok(()) } else { Err(Error::DimensionOutOfRange { dimension, count }) }
    }
}
