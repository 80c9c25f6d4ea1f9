//! An array with range minima and a search for small entries, each in O(log n).

use super::error::Result;
use super::memory::filled;
use std::ops::Range;

pub struct MinTree {
    /// A binary heap layout: node i covers nodes 2i and 2i + 1, and the leaves come last.
    nodes: Vec<u32>,
}

impl MinTree {
    /// `len` entries; those that `values` does not reach are `u32::MAX`.
    pub fn new(len: usize, values: impl IntoIterator<Item = u32>) -> Result<Self> {
        let leaves = len.next_power_of_two();
        let mut nodes = filled(2 * leaves, u32::MAX)?;
        for (leaf, value) in nodes[leaves..].iter_mut().zip(values) {
            *leaf = value;
        }
        for node in (1..leaves).rev() {
            nodes[node] = nodes[2 * node].min(nodes[2 * node + 1]);
        }
        Ok(MinTree { nodes })
    }

    fn leaves(&self) -> usize {
        self.nodes.len() / 2
    }

    pub fn set(&mut self, index: usize, value: u32) {
        let mut node = self.leaves() + index;
        self.nodes[node] = value;
        while node > 1 {
            node /= 2;
            self.nodes[node] = self.nodes[2 * node].min(self.nodes[2 * node + 1]);
        }
    }

    /// Sets an entry to `value` if that is less.
    #[inline]
    pub fn lower(&mut self, index: usize, value: u32) {
        let mut node = self.leaves() + index;
        while node > 0 && value < self.nodes[node] {
            self.nodes[node] = value;
            node /= 2;
        }
    }

    /// The first index in `range` whose entry is at most `bound`.
    pub fn first_at_most(&self, range: Range<usize>, bound: u32) -> Option<usize> {
        if range.is_empty() {
            return None;
        }
        let mut node = self.leaves() + range.start;
        while self.nodes[node] > bound {
            node += 1;
            if node.is_power_of_two() {
                return None;
            }
            node >>= node.trailing_zeros();
        }
        while node < self.leaves() {
            node = 2 * node + usize::from(self.nodes[2 * node] > bound);
        }
        Some(node - self.leaves()).filter(|index| range.contains(index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan() {
        let mut rng = fastrand::Rng::with_seed(2);
        for len in 1..70 {
            let mut values: Vec<u32> = (0..len).map(|_| rng.u32(..100)).collect();
            let mut tree = MinTree::new(len, values.iter().copied()).unwrap();
            for _ in 0..200 {
                let index = rng.usize(..len);
                let value = rng.u32(..100);
                if rng.bool() {
                    values[index] = value;
                    tree.set(index, value);
                } else {
                    values[index] = value.min(values[index]);
                    tree.lower(index, value);
                }
                let range = rng.usize(..=len)..rng.usize(..=len);
                let bound = rng.u32(..30);
                assert_eq!(
                    tree.first_at_most(range.clone(), bound),
                    range.into_iter().find(|&i| values[i] <= bound)
                );
            }
        }
    }
}
