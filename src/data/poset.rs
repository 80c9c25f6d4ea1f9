//! A partial order as the caller builds it, and its transitive closure.

use super::adjacency::Adjacency;
use super::graph::Graph;
use super::representation::Representation;
use super::task::{Demands, Question};
use crate::support::bit_matrix::{BitMatrix, all_members, members};
use crate::support::error::{Error, Result, check_kernel};
use crate::support::memory::{Grow, collect, filled, inverse, with_capacity};
use crate::support::progress::Monitor;

/// The partial order that some pairs generate, on the elements `0..element_count`. Loops, repeated pairs
/// and pairs that follow from others change nothing.
#[derive(Clone, Debug)]
pub struct Poset {
    pub(crate) pairs: Graph,
}

impl Poset {
    /// An antichain. A search refuses an order of which more than
    /// [`MAX_KERNEL_ELEMENTS`](crate::MAX_KERNEL_ELEMENTS) are left once its twins and chains are contracted.
    pub fn new(element_count: usize) -> Result<Poset> {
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
        let monitor = &Monitor::new(None);
        Ok(sorted(&self.uppers(monitor)?, monitor)?.err().unwrap_or_default())
    }

    pub(crate) fn try_clone(&self) -> Result<Poset> {
        Ok(Poset { pairs: self.pairs.try_clone()? })
    }

    /// For each element, those that are given as above it.
    fn uppers(&self, monitor: &Monitor) -> Result<Adjacency> {
        Adjacency::directed(self.element_count(), self.pairs(), monitor)
    }

    /// Fails if the pairs go round.
    pub(crate) fn ranked(&self, monitor: &Monitor) -> Result<Ranked> {
        let cyclic = |cycle: Vec<usize>| Error::Cyclic { first: cycle[0], second: cycle[1] };
        let rising = sorted(&self.uppers(monitor)?, monitor)?.map_err(cyclic)?;
        let ranks = inverse(&rising)?;
        let pairs = monitor.collect(self.pairs().iter().map(|pair| pair.map(|end| ranks[end as usize])))?;
        Ok(Ranked { uppers: Adjacency::directed(rising.len(), &pairs, monitor)?, rising, ranks })
    }

    /// It takes a bit for each pair, and so has the limit of a kernel.
    pub(crate) fn closure(&self, monitor: &Monitor) -> Result<Comparisons> {
        monitor.begin(c"closing the order", 0)?;
        check_kernel(self.element_count())?;
        let Ranked { rising, uppers, .. } = self.ranked(monitor)?;
        let mut at_most = BitMatrix::new(rising.len())?;
        let mut covers = Vec::new();
        for rank in uppers.vertices().rev() {
            let element = rising[rank as usize];
            at_most.set(element, element);
            for other in uppers.neighbours(rank).iter().map(|&upper| rising[upper as usize]) {
                if !at_most.get(element, other) {
                    at_most.add_row(element, other);
                    covers.try_push([element, other])?;
                    monitor.work(at_most.row_words())?;
                }
            }
            monitor.work(1 + uppers.degree(rank))?;
        }
        Ok(Comparisons { at_most, rising, covers })
    }

    /// The order on these elements, numbered by their place in the list.
    pub(crate) fn induced(&self, elements: &[u32], monitor: &Monitor) -> Result<Poset> {
        let Ranked { ranks, uppers, .. } = self.ranked(monitor)?;
        let mut part = Poset::new(elements.len())?;
        for (index, group) in elements.chunks(64).enumerate() {
            // For each rank, a bit for each element of the group that it is at most.
            let mut reached = filled(ranks.len(), 0u64)?;
            for (bit, &element) in group.iter().enumerate() {
                reached[ranks[element as usize] as usize] |= 1 << bit;
            }
            for rank in uppers.vertices().rev() {
                let above =
                    uppers.neighbours(rank).iter().fold(0, |all, &upper| all | reached[upper as usize]);
                reached[rank as usize] |= above;
                monitor.work(1 + uppers.degree(rank))?;
            }
            for (below, &element) in elements.iter().enumerate() {
                let word = reached[ranks[element as usize] as usize];
                part.add_pairs(members(index, word).map(|above| (below, above)))?;
            }
        }
        Ok(part)
    }
}

/// The elements from the bottom up, by depth-first search, or else a cycle.
fn sorted(uppers: &Adjacency, monitor: &Monitor) -> Result<std::result::Result<Vec<u32>, Vec<usize>>> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        Unseen,
        OnPath,
        Finished,
    }
    let mut states = filled(uppers.vertex_count(), State::Unseen)?;
    let mut sequence = with_capacity(states.len())?;
    // Each element with the uppers that it has yet to try.
    let mut path = Vec::new();
    for root in uppers.vertices() {
        if states[root as usize] == State::Unseen {
            path.try_push((root, uppers.neighbours(root).iter()))?;
        }
        while let Some((last, untried)) = path.last_mut() {
            states[*last as usize] = State::OnPath;
            match untried.find(|&&upper| states[upper as usize] != State::Finished) {
                Some(&next) if states[next as usize] == State::OnPath => {
                    let cycle = path.iter().map(|step| step.0).skip_while(|&element| element != next);
                    return Ok(Err(collect(cycle.map(|element| element as usize))?));
                }
                Some(&next) => path.try_push((next, uppers.neighbours(next).iter()))?,
                None => {
                    states[*last as usize] = State::Finished;
                    sequence.push(*last);
                    monitor.work(1 + uppers.degree(*last))?;
                    path.pop();
                }
            }
        }
    }
    sequence.reverse();
    Ok(Ok(sequence))
}

/// The given pairs, with each element known by its rank in a linear extension.
pub struct Ranked {
    /// That extension.
    pub rising: Vec<u32>,
    pub ranks: Vec<u32>,
    /// For each rank, those that are given as above it.
    pub uppers: Adjacency,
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

/// The order of a realizer: one element is at most another if it is no later in any linear order.
pub struct Dominance<'a>(pub &'a Representation);

impl Demands for Dominance<'_> {
    fn vertex_count(&self) -> usize {
        self.0.vertex_count()
    }

    fn question(&self) -> Question {
        Question::Order
    }

    fn must_meet(&self, a: u32, b: u32) -> bool {
        (0..self.0.dimension()).all(|at| self.0.extent(a as usize, at) <= self.0.extent(b as usize, at))
    }
}
