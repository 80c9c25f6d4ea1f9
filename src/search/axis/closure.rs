//! One dimension as all that follows from the pairs placed in it.

use super::Axis;
use crate::data::task::Task;
use crate::search::reduce::critical::Critical;
use crate::support::bit_matrix::{BitMatrix, count_ones, members};
use crate::support::error::Result;

pub struct Closure {
    /// Row b has the vertices that cannot lie before b, since b must begin before they end.
    pub rows: BitMatrix,
    /// The transpose: row a has the vertices that a cannot lie before.
    pub columns: BitMatrix,
    /// Row b has vertices whose rows hold all of b's, and so always will.
    above: BitMatrix,
}

impl Closure {
    pub fn new(critical: &Critical) -> Result<Closure> {
        let count = critical.vertex_count as usize;
        let mut closure = Closure {
            rows: BitMatrix::new(count)?,
            columns: BitMatrix::new(count)?,
            above: BitMatrix::new(count)?,
        };
        closure.reset(critical);
        Ok(closure)
    }

    pub fn reset(&mut self, critical: &Critical) {
        self.rows.copy_from(&critical.closed);
        self.columns.copy_from(&critical.closed);
        let early = 0..critical.early;
        let late = critical.early..critical.vertex_count;
        self.rows.fill(early.clone(), late.clone());
        self.columns.fill(if early.is_empty() { 0..0 } else { late }, early);
        self.above.clear_all();
    }

    #[inline]
    pub fn allows(&self, [a, b]: [u32; 2]) -> bool {
        !self.rows.get(b, a)
    }

    /// Roughly the bits that putting a before b would add.
    #[inline]
    fn cost(&self, [a, b]: [u32; 2]) -> u32 {
        let extra = |matrix: &BitMatrix, a, b| {
            count_ones(matrix.row(a).iter().zip(matrix.row(b)).map(|(a, b)| a & !b))
        };
        let holders = extra(&self.columns, a, b);
        let new = extra(&self.rows, b, a);
        (holders + 1) * (new + 1)
    }

    /// Puts a before b, which must be allowed. Returns the steps taken.
    pub fn place(&mut self, pair: [u32; 2]) -> usize {
        self.place_noting(pair, |_| {})
    }

    /// The same, and tells `forbidden` of each pair that it no longer allows.
    pub fn place_noting(&mut self, [a, b]: [u32; 2], mut forbidden: impl FnMut([u32; 2])) -> usize {
        let words = self.rows.row_words();
        let mut steps = 20;
        for at in 0..words {
            let holders = self.columns.row(a)[at] & !self.above.row(b)[at];
            self.above.row_mut(b)[at] |= holders;
            for holder in members(at, holders).map(|holder| holder as u32) {
                let own = self.rows.row(holder);
                let other = self.rows.row(b);
                steps += 4 + words / 2;
                if own.iter().zip(other).fold(0, |new, (own, other)| new | other & !own) == 0 {
                    continue;
                }
                for word in 0..words {
                    let new = self.rows.row(b)[word] & !self.rows.row(holder)[word];
                    self.rows.row_mut(holder)[word] |= new;
                    for vertex in members(word, new).map(|vertex| vertex as u32) {
                        self.columns.set(vertex, holder);
                        forbidden([vertex, holder]);
                    }
                    steps += 3 + 2 * new.count_ones() as usize;
                }
            }
        }
        steps
    }

    /// An axis that separates every pair that was placed.
    pub fn axis(&self, task: &Task) -> Result<Axis> {
        Axis::by_key(task, |vertex| !count_ones(self.rows.row(vertex).iter().copied()))
    }
}

/// The dimension and direction in which a pair adds the fewest bits, and the steps taken to find it.
pub fn cheapest(closures: &[Closure], [a, b]: [u32; 2]) -> (Option<(usize, [u32; 2])>, usize) {
    let mut best = None;
    let mut steps = 0;
    for (at, closure) in closures.iter().enumerate() {
        steps += 8;
        for pair in [[a, b], [b, a]].into_iter().filter(|&pair| closure.allows(pair)) {
            let cost = closure.cost(pair);
            best = best.filter(|&(least, _)| least <= cost).or(Some((cost, (at, pair))));
            steps += 10 + 4 * closure.rows.row_words();
        }
    }
    (best.map(|(_, place)| place), steps)
}
