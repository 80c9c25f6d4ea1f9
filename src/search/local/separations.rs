//! For every pair, how many dimensions separate it. When one axis changes, only its part is counted again.

use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::support::bit_matrix::members;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, reset};

/// The counts are in binary, with a plane of bits for each digit, so that 64 change at once. A pair that need not
/// be apart counts one more, and so is never open.
pub struct Separations {
    /// For each vertex in turn, the planes of its pairs with the vertices before it.
    words: Vec<u64>,
    starts: Vec<usize>,
    planes: usize,
    beyond: Vec<u64>,
    carries: Vec<u64>,
}

fn width(vertex: usize) -> usize {
    vertex / 64 + 1
}

impl Separations {
    /// No axis is counted yet. At most `dimension` will be at once.
    pub fn new(task: &Task, dimension: usize, budget: &Budget) -> OrHalt<Separations> {
        let count = task.vertex_count();
        let planes = (dimension + 1).ilog2() as usize + 1;
        let starts = collect(
            (0..=count)
                .scan(0, |start, vertex| Some(std::mem::replace(start, *start + planes * width(vertex)))),
        )?;
        let mut words = filled(starts[count], 0u64)?;
        let split = task.can().split;
        for vertex in 0..count {
            let row = &mut words[starts[vertex]..][..width(vertex)];
            let bound = split.map_or(vertex, |split| if vertex < split { 0 } else { split });
            row[bound / 64..].fill(!0);
            row[bound / 64] <<= bound % 64;
            let earlier =
                task.graph.neighbours(vertex as u32).iter().take_while(|&&other| (other as usize) < vertex);
            earlier.for_each(|&other| row[other as usize / 64] |= 1 << (other % 64));
            budget.spend(2 * planes * row.len() + task.graph.degree(vertex as u32))?;
        }
        Ok(Separations { words, starts, planes, beyond: Vec::new(), carries: filled(width(count), 0)? })
    }

    pub fn add(&mut self, axis: &Axis, budget: &Budget) -> OrHalt<()> {
        self.change(axis, 0, budget)
    }

    pub fn remove(&mut self, axis: &Axis, budget: &Budget) -> OrHalt<()> {
        self.change(axis, !0, budget)
    }

    /// With `flip` all ones, a carry is a borrow.
    fn change(&mut self, axis: &Axis, flip: u64, budget: &Budget) -> OrHalt<()> {
        let sorted = |end: fn(&(u32, u32)) -> u32| {
            let mut keyed = collect(
                (0..).zip(axis.extents()).map(|(vertex, extent)| u64::from(end(extent)) << 32 | vertex),
            )?;
            keyed.sort_unstable();
            Result::Ok(keyed)
        };
        let mut lows = sorted(|extent| extent.0)?;
        let mut highs = sorted(|extent| extent.1)?;
        // First for what lies wholly before each vertex, and then the same in the mirror image.
        for _ in 0..2 {
            reset(&mut self.beyond, self.carries.len(), 0)?;
            let mut passed = highs.iter().peekable();
            for &low in &lows {
                while let Some(&high) = passed.next_if(|&&high| high >> 32 < low >> 32) {
                    self.beyond[high as u32 as usize / 64] |= 1 << (high % 64);
                }
                let vertex = low as u32 as usize;
                let carries = &mut self.carries[..width(vertex)];
                carries.copy_from_slice(&self.beyond[..width(vertex)]);
                for plane in
                    self.words[self.starts[vertex]..self.starts[vertex + 1]].chunks_exact_mut(carries.len())
                {
                    for (word, carry) in plane.iter_mut().zip(&mut *carries) {
                        (*word, *carry) = (*word ^ *carry, (*word ^ flip) & *carry);
                    }
                }
            }
            std::mem::swap(&mut lows, &mut highs);
            for ends in [&mut lows, &mut highs] {
                ends.reverse();
                ends.iter_mut().for_each(|end| *end ^= !0 << 32);
            }
            budget.spend(self.words.len() + (40 + 4 * self.planes) * lows.len())?;
        }
        Ok(())
    }

    /// Each vertex with a word of its open pairs, and that word's place in its row.
    fn open(&self) -> impl Iterator<Item = (u32, usize, u64)> {
        (0..self.starts.len() - 1).flat_map(move |vertex| {
            let row = &self.words[self.starts[vertex]..self.starts[vertex + 1]];
            let word =
                move |at| !(0..self.planes).fold(0, |any, plane| any | row[plane * width(vertex) + at]);
            (0..width(vertex)).map(move |at| (vertex as u32, at, word(at))).filter(|entry| entry.2 != 0)
        })
    }

    /// The pairs that must be apart, and that no axis separates.
    pub fn open_count(&self) -> usize {
        self.open().map(|(.., word)| word.count_ones() as usize).sum()
    }

    /// Lists them, or about `most` of them at random. Returns how many each listed one stands for.
    pub fn list(
        &self,
        pairs: &mut Vec<[u32; 2]>,
        most: usize,
        rng: &mut Random,
        budget: &Budget,
    ) -> OrHalt<usize> {
        let is_few = self.starts.len().pow(2) / 2 <= most;
        let halvings = if is_few { 0 } else { self.open_count().div_ceil(most).next_power_of_two().ilog2() };
        pairs.clear();
        self.open().try_for_each(|(vertex, at, word)| {
            let kept = (0..halvings).fold(word, |word, _| word & rng.word());
            pairs.try_extend(members(at, kept).map(|other| [vertex, other as u32]))
        })?;
        budget.spend(2 * self.words.len() + 4 * pairs.len())?;
        Ok(1 << halvings)
    }
}
