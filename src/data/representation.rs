//! The result: a box for each vertex.

use super::evidence::Evidence;
use super::fold::Folds;
use super::peeling::Peeling;
use super::ring::Span;
use super::task::Question;
use crate::support::error::{Error, Result, check_vertex};
use crate::support::meetings::Extent;
use crate::support::memory::{collect, copied, with_capacity};
use std::io::ErrorKind;

/// Both bounds on a graph's boxicity. They are equal when it is known exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// No boxes for the graph have fewer dimensions.
    pub lower: usize,
    /// Boxes with this many dimensions have been found.
    pub upper: usize,
}

impl Bounds {
    /// Every pair of bounds passes this on its way to the caller.
    pub(crate) fn checked(self) -> Result<Bounds> {
        let Bounds { lower, upper } = self;
        if lower <= upper { Ok(self) } else { Err(Error::CrossedBounds { lower, upper }) }
    }

    /// Whether this many dimensions are enough, or `None` if the bounds leave that open.
    pub fn at_most(self, dimension: usize) -> Option<bool> {
        (self.upper <= dimension || self.lower > dimension).then_some(self.upper <= dimension)
    }

    /// Whether this many dimensions are needed, or `None` if the bounds leave that open.
    pub fn at_least(self, dimension: usize) -> Option<bool> {
        (self.lower >= dimension || self.upper < dimension).then_some(self.lower >= dimension)
    }
}

/// One side of a box: the integers from `low` to `high`, both included.
///
/// With n vertices, `0 <= low <= high <= 2n + 1`. Only cubes go further, to at most 2n².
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
/// From [`represent`](crate::represent) it takes O(n) memory whatever its dimension, since intervals are
/// worked out when asked for. From [`search`](crate::search) it may take O(kn) for k dimensions.
#[derive(Clone, Debug)]
pub struct Representation {
    pub(crate) storage: Storage,
    pub(crate) evidence: Evidence,
    pub(crate) question: Question,
    pub(crate) checkpoint_failure: Option<ErrorKind>,
    pub(crate) cuts: [Option<f64>; 2],
}

/// How a result was made is no part of what it says.
impl PartialEq for Representation {
    fn eq(&self, other: &Representation) -> bool {
        (&self.storage, &self.evidence, self.question) == (&other.storage, &other.evidence, other.question)
    }
}

impl Eq for Representation {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Storage {
    Folded {
        spans: Vec<Span>,
        folds: Folds,
    },
    Peeled(Peeling),
    /// One dimension after another.
    Plain {
        vertex_count: usize,
        sides: Vec<Extent>,
        /// Empty, or the same intervals before their ends were ranked.
        exact: Vec<Interval>,
    },
}

impl Storage {
    pub fn plain(vertex_count: usize, sides: Vec<Extent>) -> Storage {
        Storage::Plain { vertex_count, sides, exact: Vec::new() }
    }

    fn ranked(vertex_count: usize, exact: Vec<Interval>) -> Result<Storage> {
        let mut sides = with_capacity(exact.len())?;
        for (dimension, axis) in exact.chunks(vertex_count.max(1)).enumerate() {
            if let Some(vertex) = axis.iter().position(|side| side.low > side.high) {
                return Err(Error::EmptySide { vertex, dimension });
            }
            let mut ends = collect(axis.iter().flat_map(|side| [side.low, side.high]).zip(0usize..))?;
            ends.sort_unstable_by_key(|&(value, _)| value);
            sides.resize(sides.len() + axis.len(), (0, 0));
            let mut rank = 0;
            for (place, &(value, end)) in ends.iter().enumerate() {
                rank = if value == ends[rank].0 { rank } else { place };
                let (low, high) = &mut sides[dimension * vertex_count + end / 2];
                *if end % 2 == 0 { low } else { high } = rank as u32;
            }
        }
        Ok(Storage::Plain { vertex_count, sides, exact })
    }

    /// Any intervals, one dimension after another. Small ends need no ranks.
    pub fn compact(vertex_count: usize, exact: Vec<Interval>) -> Result<Storage> {
        let is_small = |side: &Interval| {
            0 <= side.low && side.low <= side.high && side.high <= 2 * vertex_count as i64 + 1
        };
        if !exact.iter().all(is_small) {
            return Storage::ranked(vertex_count, exact);
        }
        let sides = collect(exact.iter().map(|side| (side.low as u32, side.high as u32)))?;
        Ok(Storage::plain(vertex_count, sides))
    }
}

impl Representation {
    pub(crate) fn new(storage: Storage, evidence: Evidence, question: Question) -> Representation {
        Representation { storage, evidence, question, checkpoint_failure: None, cuts: [None; 2] }
    }

    /// Itself, unless its bounds cross.
    pub(crate) fn checked(self) -> Result<Representation> {
        self.bounds().checked()?;
        Ok(self)
    }

    /// Why the call that made this could not write it to its [checkpoint](crate::Options::checkpoint), if it could not.
    pub fn checkpoint_failure(&self) -> Option<ErrorKind> {
        self.checkpoint_failure
    }

    /// Where [`represent`](crate::represent) cut the circle: the paper's point p, and for Algorithm 2 also q. A
    /// loaded answer has none, and nor have boxes that needed no cut.
    ///
    /// Given as [`Options::cut`](crate::Options::cut) and [`Options::second_cut`](crate::Options::second_cut), they
    /// lead either algorithm of the paper to the same boxes. The exception is a cut between two ends with no position between them, as where
    /// half-open arcs touch. It is reported as the later end.
    pub fn cuts(&self) -> impl Iterator<Item = f64> + use<> {
        self.cuts.into_iter().flatten()
    }

    /// The number of boxes.
    pub fn vertex_count(&self) -> usize {
        match &self.storage {
            Storage::Folded { spans, .. } => spans.len(),
            Storage::Peeled(peeling) => peeling.settled_in.len(),
            Storage::Plain { vertex_count, .. } => *vertex_count,
        }
    }

    /// The number of intervals in each box. It is 0 for a complete graph.
    pub fn dimension(&self) -> usize {
        match &self.storage {
            Storage::Folded { folds, .. } => folds.len(),
            Storage::Peeled(peeling) => peeling.dimension(),
            Storage::Plain { vertex_count, sides, .. } => sides.len() / vertex_count.max(&1),
        }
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
        check_vertex(vertex, self.vertex_count())?;
        self.check_dimension(dimension)?;
        Ok(self.exact(vertex, dimension))
    }

    /// One vertex's box: its interval in each dimension, O(log n) time for each.
    pub fn vertex_box(&self, vertex: usize) -> Result<impl ExactSizeIterator<Item = Interval>> {
        check_vertex(vertex, self.vertex_count())?;
        Ok((0..self.dimension()).map(move |dimension| self.exact(vertex, dimension)))
    }

    /// One dimension: each vertex's interval in it, O(log n) time for each.
    pub fn axis(&self, dimension: usize) -> Result<impl ExactSizeIterator<Item = Interval>> {
        self.check_dimension(dimension)?;
        Ok((0..self.vertex_count()).map(move |vertex| self.exact(vertex, dimension)))
    }

    /// The first dimension in which the two boxes do not meet, or `None` if they meet in all.
    ///
    /// Takes O(k log n) time for k dimensions. The elements of a partial order are distinct points, so for two of
    /// them it is always 0.
    pub fn separating_dimension(&self, first: usize, second: usize) -> Result<Option<usize>> {
        Ok(self.vertex_box(first)?.zip(self.vertex_box(second)?).position(|(a, b)| !a.meets(b)))
    }

    /// The vertices by their low ends in one dimension. For a partial order, that is one of its linear orders.
    pub fn linear_order(&self, dimension: usize) -> Result<Vec<usize>> {
        self.check_dimension(dimension)?;
        let mut order = collect(0..self.vertex_count())?;
        order.sort_unstable_by_key(|&vertex| (self.extent(vertex, dimension).0, vertex));
        Ok(order)
    }

    /// Whether these are boxes, cubes, the boxes and points of a web, or the points of an order.
    pub fn question(&self) -> Question {
        self.question
    }

    pub(crate) fn try_clone(&self) -> Result<Representation> {
        let storage = match &self.storage {
            Storage::Folded { spans, folds } => {
                Storage::Folded { spans: copied(spans)?, folds: folds.compacted()? }
            }
            Storage::Peeled(peeling) => Storage::Peeled(peeling.try_clone()?),
            Storage::Plain { vertex_count, sides, exact } => {
                Storage::Plain { vertex_count: *vertex_count, sides: copied(sides)?, exact: copied(exact)? }
            }
        };
        Ok(Representation { storage, evidence: self.evidence.try_clone()?, ..*self })
    }

    #[inline]
    pub(crate) fn exact(&self, vertex: usize, dimension: usize) -> Interval {
        match &self.storage {
            Storage::Plain { vertex_count, exact, .. } if !exact.is_empty() => {
                exact[dimension * vertex_count + vertex]
            }
            _ => Interval::new(self.extent(vertex, dimension)),
        }
    }

    /// The lower bound and the dimension.
    pub fn bounds(&self) -> Bounds {
        Bounds { lower: self.lower_bound(), upper: self.dimension() }
    }

    /// The side, with ends that are at most 2n + 1.
    #[inline]
    pub(crate) fn extent(&self, vertex: usize, dimension: usize) -> Extent {
        match &self.storage {
            Storage::Folded { spans, folds } => folds.get(dimension).interval(spans[vertex]),
            Storage::Peeled(peeling) => peeling.extent(vertex, dimension),
            Storage::Plain { vertex_count, sides, .. } => sides[dimension * vertex_count + vertex],
        }
    }

    fn check_dimension(&self, dimension: usize) -> Result<()> {
        let count = self.dimension();
        if dimension < count { Ok(()) } else { Err(Error::DimensionOutOfRange { dimension, count }) }
    }
}
