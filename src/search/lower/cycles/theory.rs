//! The rule that no dimension has an alternating cycle, applied while the solver runs.

use crate::data::refutation::{Arrow, Claim};
use crate::search::sat::{Literal, Theory};
use crate::support::bit_matrix::{BitMatrix, members};
use crate::support::error::Result;
use crate::support::memory::{Grow, filled};

/// Rows of bits, one bit for each arrow.
#[derive(Default)]
struct Rows {
    words: Vec<u64>,
    stride: usize,
}

impl Rows {
    #[inline]
    fn row(&self, row: usize, len: usize) -> &[u64] {
        &self.words[row * self.stride..][..len]
    }

    #[inline]
    fn put(&mut self, row: usize, arrow: Arrow, bit: bool) {
        let word = &mut self.words[row * self.stride + arrow as usize / 64];
        *word = *word & !(1 << (arrow % 64)) | u64::from(bit) << (arrow % 64);
    }

    fn grow(&mut self, rows: usize, len: usize) -> Result<()> {
        if len > self.stride {
            let mut wider = filled(rows * len, 0)?;
            for (old, new) in self.words.chunks(self.stride.max(1)).zip(wider.chunks_mut(len)) {
                new[..old.len()].copy_from_slice(old);
            }
            self.words = wider;
            self.stride = len;
        }
        self.words.try_lengthen(rows * self.stride, 0)
    }
}

#[derive(Default)]
pub struct Acyclic {
    dimension: usize,
    /// The words in a row.
    len: usize,
    /// For each variable, its arrow and its dimension.
    meanings: Vec<(Arrow, u32)>,
    /// For each arrow, those that can come right after it in a cycle, and right before.
    links: [Rows; 2],
    /// For each dimension, the arrows that hold, and those that do not.
    states: [Rows; 2],
    reached: [Vec<u64>; 2],
    unvisited: Vec<u64>,
    /// Arrows, each with the place of the one that led to it.
    queue: Vec<(Arrow, u32)>,
}

impl Acyclic {
    /// Takes in the claim's new pairs.
    pub fn extend(&mut self, claim: &Claim, closed: &BitMatrix) -> Result<()> {
        let known = (self.meanings.len() / claim.dimension) as u32;
        let arrows = 2 * claim.pairs.len();
        self.dimension = claim.dimension;
        self.len = arrows.div_ceil(64);
        self.links.iter_mut().try_for_each(|rows| rows.grow(arrows, self.len))?;
        self.states.iter_mut().try_for_each(|rows| rows.grow(claim.dimension, self.len))?;
        self.reached
            .iter_mut()
            .chain([&mut self.unvisited])
            .try_for_each(|row| row.try_resize(self.len, 0))?;
        self.queue.try_reserve(arrows)?;
        let variables = self.meanings.len() as u32 + 1..=claim.arrow_variables() as u32;
        self.meanings.try_extend(
            variables.map(|variable| claim.meaning(variable)).map(|(arrow, at)| (arrow, at as u32)),
        )?;
        for new in known..arrows as u32 {
            for (one, next) in (0..new / 2 * 2).flat_map(|old| [(old, new), (new, old)]) {
                if closed.get(claim.ends(one)[1], claim.ends(next)[0]) {
                    self.links[0].put(one as usize, next, true);
                    self.links[1].put(next as usize, one, true);
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn denial(&self, arrow: Arrow, dimension: usize) -> Literal {
        2 * (2 * (arrow / 2 * self.dimension as u32 + dimension as u32) + arrow % 2) + 1
    }

    /// Finds the arrows that a chain of true ones leads to from `start`, or with `way` 1 from which it comes.
    #[inline]
    fn reach(&mut self, start: Arrow, dimension: usize, way: usize) -> usize {
        let len = self.len;
        let links = &self.links[way];
        let mut steps = 0;
        let reached = &mut self.reached[way][..len];
        let unvisited = &mut self.unvisited[..len];
        reached.copy_from_slice(links.row(start as usize, len));
        unvisited.copy_from_slice(self.states[0].row(dimension, len));
        loop {
            let before = steps;
            for at in 0..len {
                let found = reached[at] & unvisited[at];
                unvisited[at] &= !found;
                for arrow in members(at, found) {
                    reached.iter_mut().zip(links.row(arrow, len)).for_each(|(word, more)| *word |= more);
                    steps += 6 + len / 2;
                }
            }
            if steps == before {
                return steps + 20 + 8 * len;
            }
        }
    }
}

impl Theory for Acyclic {
    #[inline]
    fn assume(&mut self, literal: Literal, implied: &mut Vec<Literal>) -> Result<usize> {
        let (arrow, dimension) = self.meanings[literal as usize / 2];
        let dimension = dimension as usize;
        self.states[literal as usize % 2].put(dimension, arrow, true);
        if literal % 2 == 1 {
            return Ok(0);
        }
        let steps = self.reach(arrow, dimension, 0) + self.reach(arrow, dimension, 1);
        for (at, denied) in self.states[1].row(dimension, self.len).iter().enumerate() {
            let closing = members(at, self.reached[0][at] & self.reached[1][at] & !denied);
            implied.try_extend(closing.map(|other| self.denial(other as u32, dimension)))?;
        }
        Ok(steps)
    }

    #[inline]
    fn retract(&mut self, literal: Literal) {
        let (arrow, dimension) = self.meanings[literal as usize / 2];
        self.states[literal as usize % 2].put(dimension as usize, arrow, false);
    }

    /// A shortest cycle, from its last arrow back.
    fn explain(
        &mut self,
        literal: Literal,
        (positions, end): (&[u32], u32),
        clause: &mut Vec<Literal>,
    ) -> Result<usize> {
        let (start, dimension) = self.meanings[literal as usize / 2];
        let len = self.len;
        let dimension = dimension as usize;
        self.unvisited.copy_from_slice(self.states[0].row(dimension, len));
        self.queue.clear();
        self.queue.push((start, 0));
        let mut head = 0;
        let mut last = None;
        while last.is_none() {
            let arrow = self.queue[head].0 as usize;
            for at in 0..len {
                let found = self.links[0].row(arrow, len)[at] & self.unvisited[at];
                self.unvisited[at] &= !found;
                for next in members(at, found).map(|next| next as u32) {
                    let place = positions[self.denial(next, dimension) as usize / 2];
                    if place < end {
                        if self.links[1].row(start as usize, len)[at] >> (next % 64) & 1 != 0 {
                            last = last.max(Some((!place, self.queue.len())));
                        }
                        self.queue.push((next, head as u32));
                    }
                }
            }
            head += 1;
        }
        let mut at = last.map_or(0, |(_, at)| at);
        while at > 0 {
            clause.try_push(self.denial(self.queue[at].0, dimension))?;
            at = self.queue[at].1 as usize;
        }
        Ok(2 * head * len + 8 * self.queue.len())
    }
}
