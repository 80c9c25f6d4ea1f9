//! From a cross table to a partial order with the dimension of its concept lattice. `docs/orders.md` has the argument.

use super::content::Input;
use super::directed;
use super::labels::Labels;
use crate::read::limits::MOST_IN_CONTEXT;
use crate::read::value::common::*;

/// A set of objects, as bits.
type Extent = Vec<u64>;

pub struct Context {
    objects: usize,
    /// For each attribute, the objects that have it.
    columns: Vec<Extent>,
}

impl Context {
    pub fn new(objects: u128, attributes: u128) -> Outcome<Context> {
        if objects + attributes > MOST_IN_CONTEXT as u128 {
            let cause = format!(
                "it has {} objects and attributes, but the limit is {MOST_IN_CONTEXT}",
                objects + attributes
            );
            return Err(Problem::new(cause, "Leave out repeated rows, which do not change the dimension"));
        }
        let objects = objects as usize;
        Ok(Context { objects, columns: vec![vec![0; objects.div_ceil(64)]; attributes as usize] })
    }

    pub fn object_count(&self) -> usize {
        self.objects
    }

    pub fn attribute_count(&self) -> usize {
        self.columns.len()
    }

    pub fn cross(&mut self, object: usize, attribute: usize) {
        self.columns[attribute][object / 64] |= 1 << (object % 64);
    }

    /// The objects that have every attribute of this one.
    fn extent(&self, object: usize) -> Extent {
        let word = |at: usize| u64::MAX >> (64 * (at + 1)).saturating_sub(self.objects);
        let mut extent: Extent = (0..self.objects.div_ceil(64)).map(word).collect();
        for column in self.columns.iter().filter(|column| column[object / 64] >> (object % 64) & 1 == 1) {
            extent.iter_mut().zip(column).for_each(|(own, other)| *own &= other);
        }
        extent
    }

    /// `labels` names the objects, and then the attributes.
    pub fn finish(self, labels: Labels, format: &str) -> Outcome<Input> {
        let extents: Vec<Extent> =
            (0..self.objects).map(|object| self.extent(object)).chain(self.columns.iter().cloned()).collect();
        let mut pairs = Vec::new();
        for (below, low) in (0..).zip(&extents) {
            for (above, high) in (0..).zip(&extents) {
                // Those with one concept form a chain.
                let is_within = low.iter().zip(high).all(|(low, high)| low & !high == 0);
                pairs.extend((is_within && (below < above || low != high)).then_some((below, above)));
            }
        }
        let convention = format!(
            "{format} of {} objects and {} attributes, ordered by their concepts, which keeps the dimension of the concept lattice",
            self.objects,
            self.columns.len()
        );
        Ok(Input {
            objects: Some(self.objects),
            ..directed::order(pairs, extents.len(), labels, convention)?
        })
    }
}
