//! Arcs on a circle, at the caller's positions.

use crate::support::error::{Error, MAX_VERTICES, Result, check_room, check_vertex};
use crate::support::memory::{Grow, copied};

/// Whether an arc includes its end. It always includes its start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ends {
    /// Touching arcs meet, and an arc with equal ends is a point.
    #[default]
    Closed,
    /// Touching arcs do not meet, and an arc with equal ends is refused.
    HalfOpen,
}

/// Arcs on a circle. Each arc is a vertex, numbered from 0 in the order added.
///
/// An arc runs upward from its start to its end, and wraps through the origin if `end < start`.
/// Positions may be negative or past the circumference. `end - start >= circumference` is the
/// whole circle. Positions are compared exactly, as the `f64` values they are.
#[derive(Clone, Debug)]
pub struct ArcModel {
    circumference: f64,
    ends: Ends,
    arcs: Vec<(f64, f64)>,
}

impl ArcModel {
    /// A circle with no arcs. The circumference must be finite and above zero.
    pub fn new(circumference: f64, ends: Ends) -> Result<Self> {
        if !(circumference.is_finite() && circumference > 0.0) {
            return Err(Error::InvalidCircumference(circumference));
        }
        Ok(ArcModel { circumference, ends, arcs: Vec::new() })
    }

    /// Adds one arc, in amortised O(1) time.
    pub fn add_arc(&mut self, start: f64, end: f64) -> Result<()> {
        let arc = self.arcs.len();
        check_room("arcs", arc, 1, MAX_VERTICES)?;
        if !(start.is_finite() && end.is_finite()) {
            return Err(Error::EndNotFinite { arc });
        }
        if self.ends == Ends::HalfOpen && !self.is_whole(start, end) && self.reduce(start) == self.reduce(end)
        {
            return Err(Error::AmbiguousArc { arc });
        }
        self.arcs.try_push((start, end))
    }

    /// Adds all of these `(start, end)` arcs, or none if one is refused.
    pub fn add_arcs(&mut self, arcs: impl IntoIterator<Item = (f64, f64)>) -> Result<()> {
        let mut arcs = arcs.into_iter();
        let before = self.arcs.len();
        check_room("arcs", before, arcs.size_hint().0, MAX_VERTICES)?;
        self.arcs.try_reserve(arcs.size_hint().0)?;
        arcs.try_for_each(|(start, end)| self.add_arc(start, end)).inspect_err(|_| self.arcs.truncate(before))
    }

    /// The length of the circle.
    pub fn circumference(&self) -> f64 {
        self.circumference
    }

    /// The convention for the arcs' ends.
    pub fn ends(&self) -> Ends {
        self.ends
    }

    /// Every arc's `(start, end)`, as it was given.
    pub fn arcs(&self) -> &[(f64, f64)] {
        &self.arcs
    }

    /// Whether two arcs share a point, in O(1) time.
    pub fn arcs_meet(&self, first: usize, second: usize) -> Result<bool> {
        let first = self.arc(first)?;
        let second = self.arc(second)?;
        Ok(self.holds(first, second.0) || self.holds(second, first.0))
    }

    fn holds(&self, (start, end): (f64, f64), point: f64) -> bool {
        if self.is_whole(start, end) {
            return true;
        }
        let [start, end, point] = [start, end, point].map(|position| self.reduce(position));
        let is_by_end = point < end || (point == end && self.ends == Ends::Closed);
        if start <= end { start <= point && is_by_end } else { start <= point || is_by_end }
    }

    pub(crate) fn try_clone(&self) -> Result<ArcModel> {
        Ok(ArcModel { arcs: copied(&self.arcs)?, ..*self })
    }

    pub(crate) fn arc(&self, vertex: usize) -> Result<(f64, f64)> {
        check_vertex(vertex, self.arcs.len())?;
        Ok(self.arcs[vertex])
    }

    /// Whether `end - start >= circumference`, without rounding.
    #[inline]
    pub(crate) fn is_whole(&self, start: f64, end: f64) -> bool {
        let length = end - start;
        if length != self.circumference {
            return length > self.circumference;
        }
        // The sign of what the subtraction rounded away decides (Dekker's exact sum).
        let (large, small) = if end.abs() >= start.abs() { (end, -start) } else { (-start, end) };
        small - (length - large) >= 0.0
    }

    /// The same point within [-C/2, C/2). Every step is exact, which [0, C) would not allow.
    #[inline]
    pub(crate) fn reduce(&self, position: f64) -> f64 {
        let circle = self.circumference;
        let near = if position.abs() < circle { position } else { remainder(position, circle) };
        let turns = i32::from(2.0 * near < -circle) - i32::from(2.0 * near >= circle);
        // Adding zero also turns -0.0 into 0.0.
        near + f64::from(turns) * circle
    }
}

/// Out of line, or the compiler calls the slow `fmod` even where it is not needed.
#[cold]
#[inline(never)]
fn remainder(position: f64, circle: f64) -> f64 {
    position % circle
}
