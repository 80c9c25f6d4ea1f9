//! A partial order as the caller builds it, and its transitive closure.

use super::adjacency::Adjacency;
use super::graph::Graph;
use super::task::{Demands, Question};
use crate::support::bit_matrix::{BitMatrix, all_members};
use crate::support::error::{Error, MAX_PAIRED_VERTICES, Result, check_room};
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;

/// The partial order that some pairs generate, on the elements `0..element_count`. Loops, repeated pairs
/// and pairs that follow from others change nothing.
#[derive(Clone, Debug)]
pub struct Poset {
    pub(crate) pairs: Graph,
}

impl Poset {
    /// An antichain of at most [`MAX_PAIRED_VERTICES`] elements.
    pub fn new(element_count: usize) -> Result<Poset> {
        check_room("elements of an order", 0, element_count, MAX_PAIRED_VERTICES)?;
        Ok(Poset { pairs: Graph::new(element_count)? })
    }

    /// The number of elements.
    pub fn element_count(&self) -> usize {
        self.pairs.vertex_count()
    }

    /// Adds all of these `(below, above)` pairs, or none if one is refused. A cycle is refused by the search.
    pub fn add_pairs(&mut self, pairs: impl IntoIterator<Item = (usize, usize)>) -> Result<()> {
        self.pairs.add_edges(pairs)
    }

    /// The pairs as they were added, without loops but maybe with repeats.
    pub fn pairs(&self) -> &[[u32; 2]] {
        self.pairs.edges()
    }

    /// Elements of which each is below the next, and the last below the first. Empty if this is a partial order.
    pub fn find_cycle(&self) -> Result<Vec<usize>> {
        Ok(self.sorted(&self.given()?)?.err().unwrap_or_default())
    }

    pub(crate) fn try_clone(&self) -> Result<Poset> {
        Ok(Poset { pairs: self.pairs.try_clone()? })
    }

    fn given(&self) -> Result<BitMatrix> {
        let mut given = BitMatrix::new(self.element_count())?;
        self.pairs().iter().for_each(|&[below, above]| given.set(below, above));
        Ok(given)
    }

    /// The elements from the top down, by depth-first search, or else a cycle.
    fn sorted(&self, given: &BitMatrix) -> Result<std::result::Result<Vec<u32>, Vec<usize>>> {
        let count = self.element_count();
        let (mut falling, mut path) = (with_capacity(count)?, with_capacity::<u32>(count)?);
        let (mut unfinished, mut is_on_path) = (filled(given.row_words(), !0u64)?, filled(count, false)?);
        for root in 0..count as u32 {
            path.extend((!is_on_path[root as usize]).then_some(root));
            while let Some(&last) = path.last() {
                is_on_path[last as usize] = true;
                let next = all_members(given.row(last).iter().zip(&unfinished).map(|(a, b)| a & b)).next();
                match next {
                    Some(next) if is_on_path[next as usize] => {
                        return Ok(Err(collect(
                            path.iter().skip_while(|&&at| at != next).map(|&at| at as usize),
                        )?));
                    }
                    Some(next) => path.push(next),
                    None => {
                        unfinished[last as usize / 64] &= !(1 << (last % 64));
                        falling.extend(path.pop());
                    }
                }
            }
        }
        Ok(Ok(falling))
    }

    pub(crate) fn closure(&self, monitor: &Monitor) -> Result<Comparisons> {
        monitor.begin(c"closing the order", 0)?;
        let given = self.given()?;
        let mut rising =
            self.sorted(&given)?.map_err(|cycle| Error::Cyclic { first: cycle[0], second: cycle[1] })?;
        rising.reverse();
        let (ranks, mut at_most) = (crate::support::memory::inverse(&rising)?, BitMatrix::new(rising.len())?);
        let (mut covers, mut above) = (Vec::new(), Vec::new());
        for &element in rising.iter().rev() {
            at_most.set(element, element);
            above.clear();
            above.try_extend(all_members(given.row(element).iter().copied()))?;
            above.sort_unstable_by_key(|&other| ranks[other as usize]);
            for &other in &above {
                if !at_most.get(element, other) {
                    at_most.add_row(element, other);
                    covers.try_push([element, other])?;
                    monitor.work(at_most.row_words())?;
                }
            }
            monitor.work(8 * above.len() + at_most.row_words())?;
        }
        Ok(Comparisons { at_most, rising, covers })
    }
}

/// Every comparison of a partial order.
pub struct Comparisons {
    /// Row a has the elements that a is at most.
    pub at_most: BitMatrix,
    /// A linear extension.
    pub rising: Vec<u32>,
    /// Pairs with nothing between them, by their lower element, from the top down.
    pub covers: Vec<[u32; 2]>,
}

impl Comparisons {
    /// Row a has the elements that a is at least.
    pub fn at_least(&self, monitor: &Monitor) -> Result<BitMatrix> {
        let mut at_least = BitMatrix::new(self.rising.len())?;
        self.rising.iter().for_each(|&element| at_least.set(element, element));
        for &[below, above] in self.covers.iter().rev() {
            at_least.add_row(above, below);
            monitor.work(at_least.row_words())?;
        }
        Ok(at_least)
    }

    /// The order on these elements, numbered by their place in the list.
    pub fn induced(&self, elements: &[u32]) -> Result<Poset> {
        let mut poset = Poset::new(elements.len())?;
        for (at, &element) in elements.iter().enumerate() {
            let above = (0..elements.len()).filter(|&other| self.at_most.get(element, elements[other]));
            poset.add_pairs(above.map(|other| (at, other)))?;
        }
        Ok(poset)
    }

    /// The graph of comparable pairs.
    pub fn graph(&self, at_least: &BitMatrix, monitor: &Monitor) -> Result<Adjacency> {
        let row = |element| self.at_most.row(element).iter().zip(at_least.row(element)).map(|(a, b)| a ^ b);
        let elements = 0..self.rising.len() as u32;
        let entries = elements.clone().flat_map(row).map(|word| word.count_ones() as usize).sum();
        let mut graph = Adjacency::with_capacity(elements.len(), entries)?;
        for element in elements {
            all_members(row(element)).try_for_each(|other| graph.push(other))?;
            graph.end_row()?;
            monitor.work(graph.degree(element) + at_least.row_words())?;
        }
        Ok(graph)
    }
}

impl Demands for Comparisons {
    fn vertex_count(&self) -> usize {
        self.rising.len()
    }

    fn question(&self) -> Question {
        Question::Order
    }

    fn must_meet(&self, a: u32, b: u32) -> bool {
        self.at_most.get(a, b)
    }
}
