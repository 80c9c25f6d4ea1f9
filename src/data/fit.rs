//! Boxes in a given number of dimensions, some of which meet although they should not.

use super::representation::{Interval, Representation};
use super::task::Question;
use crate::support::error::{Error, Result};
use crate::support::memory::collect;

/// Boxes that keep every edge, or every link of a web, and have few false pairs.
///
/// It is no exact answer, and says nothing of the dimension that one needs, unless it has no false pair.
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub(crate) boxes: Representation,
    pub(crate) false_pairs: Vec<[usize; 2]>,
    pub(crate) edge_count: usize,
    /// For each trait, its distinct values, rising. Place 1 of its dimension has the first.
    pub(crate) levels: Vec<Vec<f64>>,
}

// No level is NaN.
impl Eq for Fit {}

/// The distinct values, rising, without NaN.
pub fn levels_of(values: &[f64]) -> Result<Vec<f64>> {
    let mut levels = collect(values.iter().copied().filter(|value| !value.is_nan()))?;
    levels.sort_unstable_by(f64::total_cmp);
    levels.dedup();
    Ok(levels)
}

impl Fit {
    /// The number of boxes. Those of a web are its consumers, and then its resources, which are points.
    pub fn vertex_count(&self) -> usize {
        self.boxes.vertex_count()
    }

    /// For a web, how many of the vertices are consumers.
    pub fn consumer_count(&self) -> Option<usize> {
        self.boxes.question.shapes().consumers
    }

    /// The number of intervals in each box. It is less than was allowed if fewer leave no false pair.
    pub fn dimension(&self) -> usize {
        self.boxes.dimension()
    }

    /// One vertex's box. Any traits come first.
    pub fn vertex_box(&self, vertex: usize) -> Result<impl ExactSizeIterator<Item = Interval>> {
        self.boxes.vertex_box(vertex)
    }

    /// One dimension: each vertex's interval in it.
    pub fn axis(&self, dimension: usize) -> Result<impl ExactSizeIterator<Item = Interval>> {
        self.boxes.axis(dimension)
    }

    /// For a partial order, one of the linear extensions, from lowest to highest.
    pub fn linear_order(&self, dimension: usize) -> Result<Vec<usize>> {
        self.boxes.linear_order(dimension)
    }

    /// Whether these are boxes, the boxes and points of a web, or the points of an order.
    pub fn question(&self) -> Question {
        self.boxes.question
    }

    /// How many of the first dimensions are measured traits.
    pub fn trait_count(&self) -> usize {
        self.levels.len()
    }

    /// A vertex's interval in a measured dimension, in the trait's own units. A consumer that eats nothing has NaN.
    pub fn trait_range(&self, vertex: usize, dimension: usize) -> Result<(f64, f64)> {
        let levels =
            self.levels.get(dimension).ok_or(Error::Unsuitable("that dimension is no measured trait"))?;
        let side = self.boxes.interval(vertex, dimension)?;
        let value = |place: i64| if place == 0 { f64::NAN } else { levels[place as usize - 1] };
        Ok((value(side.low), value(side.high)))
    }

    /// The pairs whose boxes meet although they should not, rising, as the verifier lists them. For a web each is a
    /// consumer and a resource that it does not eat. For a partial order they are the incomparable pairs on which all
    /// linear extensions agree.
    pub fn false_pairs(&self) -> &[[usize; 2]] {
        &self.false_pairs
    }

    /// The share of the pairs that meet which are edges, links or comparable. It is 1 if no pair is false.
    pub fn overlap(&self) -> f64 {
        if self.false_pairs.is_empty() {
            1.0
        } else {
            self.edge_count as f64 / (self.edge_count + self.false_pairs.len()) as f64
        }
    }

    /// The overlap to three places, for people. It is 1.000 only if no pair is false.
    pub fn rounded_overlap(&self) -> String {
        let most = if self.false_pairs.is_empty() { 1.0 } else { 0.999 };
        format!("{:.3}", self.overlap().min(most))
    }
}
