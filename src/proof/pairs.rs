//! The rules that count how many of a list of pairs one dimension can separate.

use super::{WRONG_BOUND, require};
use crate::data::band::{REACH, most_separated};
use crate::data::chain::{is_snug, lifted};
use crate::data::ring::{Ring, Span};
use crate::data::task::Demands;
use crate::support::error::{MAX_VERTICES, Result};
use crate::support::memory::collect;
use crate::support::older::pairs_of;
use crate::support::progress::Monitor;

const WRONG_SIZE: &str = "a list of pairs has the wrong size";

/// Pairs that must be apart, and the bound that they are said to prove. Each rule gives that bound, or fails.
pub struct Pairs<'a, D> {
    pairs: Vec<[u32; 2]>,
    bound: usize,
    demands: &'a D,
    monitor: &'a Monitor<'a>,
}

impl<'a, D: Demands> Pairs<'a, D> {
    pub fn new(vertices: &[u32], bound: usize, demands: &'a D, monitor: &'a Monitor<'a>) -> Result<Self> {
        let pairs = collect(pairs_of(vertices))?;
        require(vertices.len() % 2 == 0, WRONG_SIZE)?;
        require(pairs.iter().all(|&[a, b]| demands.must_part(a, b)), "a pair need not be apart")?;
        Ok(Pairs { pairs, bound, demands, monitor })
    }

    /// The bound, if it is what follows from a dimension separating at most `most` of the pairs.
    fn counted(&self, most: usize) -> Result<usize> {
        require(self.pairs.len().div_ceil(most) == self.bound, WRONG_BOUND).map(|()| self.bound)
    }

    fn check_window(&self, window: usize) -> Result<()> {
        require((1..=self.pairs.len()).contains(&window), WRONG_SIZE)
    }

    /// A party, a standard example or crossed pairs are a ring whose window is all of it.
    pub fn ring(&self, together: usize, window: usize) -> Result<usize> {
        self.check_window(window)?;
        let bound = self.counted(together * self.pairs.len() / window)?;
        let may_twist = !self.demands.question().shapes().is_one_way;
        let holds = self.is_ring_on_a_chain(together, window, true)?
            || self.is_ring_on_a_chain(together, window, false)?
            || self.is_ring(together, window, false)?
            || (may_twist && self.is_ring(together, window, true)?);
        require(holds, "two pairs of a party or ring lack an edge between them").map(|()| bound)
    }

    /// The pair at a place in the first two laps.
    fn at(&self, place: usize, is_twisted: bool) -> [u32; 2] {
        let [a, b] = self.pairs[place % self.pairs.len()];
        if is_twisted && place >= self.pairs.len() { [b, a] } else { [a, b] }
    }

    fn is_ring(&self, together: usize, window: usize, is_twisted: bool) -> Result<bool> {
        let must_turn = together == 1 && !self.demands.question().shapes().is_one_way;
        let meet = |u, v| self.demands.must_meet(u, v);
        for (place, &[a, b]) in self.pairs.iter().enumerate() {
            let is_linked = |later: usize| {
                let [c, d] = self.at(later, is_twisted);
                meet(d, a) && meet(b, c) && (!must_turn || (meet(a, c) && meet(b, d)))
            };
            self.monitor.work(8 * window)?;
            if !(place + 1..place + window).all(is_linked) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The same in linear time, for arcs that are listed along a chain. It can only confirm.
    ///
    /// A run within one half-turn is rivals, and one within two is crossed.
    fn is_ring_on_a_chain(&self, half_turns: usize, window: usize, is_twisted: bool) -> Result<bool> {
        let Some(ring) = self.demands.arcs() else { return Ok(false) };
        let arcs_at = |place| self.at(place, is_twisted).map(|vertex| ring.spans()[vertex as usize]);
        let chain = lifted((0..self.pairs.len() + window - 1).map(arcs_at), ring.size(), self.monitor)?;
        Ok(chain
            .windows(window)
            .all(|run| run[0].closes_with(run[window - 1], half_turns as i64, ring.size())))
    }

    pub fn band(&self, most: usize) -> Result<usize> {
        self.check_window(most)?;
        require((REACH + 1..1 << 31).contains(&self.pairs.len()), WRONG_SIZE)?;
        let bound = self.counted(most)?;
        let found = most_separated(&self.pairs, self.demands, self.monitor)?;
        require(found <= most, "a dimension can separate more of a band than it states").map(|()| bound)
    }

    pub fn snug_chain(&self, arcs: &[Span], half_turns: usize) -> Result<usize> {
        self.check_window(half_turns)?;
        let bound = self.counted(half_turns)?;
        let last = arcs.iter().map(|arc| arc.start.max(arc.end)).max().unwrap_or(0);
        let is_complete = arcs.len() == 2 * self.pairs.len() && (last as usize) < 2 * MAX_VERTICES;
        require(is_complete, "a chain does not have an arc for each entry")?;
        require(self.has_edges_of(arcs)?, "two arcs of a chain meet, but their vertices do not")?;
        let size = last + 1;
        let chain = lifted(pairs_of(arcs), size, self.monitor)?;
        let closes = chain[0].closes_with(chain[chain.len() - 1], half_turns as i64, size);
        require(closes, "a chain does not close after its half-turns")?;
        require(
            is_snug(&chain, size, self.monitor)?,
            "a gap of a chain holds two of its arcs that are disjoint",
        )?;
        Ok(bound)
    }

    /// Whether the vertices meet wherever these arcs of theirs do.
    fn has_edges_of(&self, arcs: &[Span]) -> Result<bool> {
        let entries = || self.pairs.as_flattened().iter().copied().zip(arcs.iter().copied());
        let is_own = |ring: &Ring| entries().all(|(vertex, arc)| ring.spans()[vertex as usize] == arc);
        if self.demands.arcs().is_some_and(is_own) {
            return Ok(true);
        }
        let mut distinct = collect(entries())?;
        distinct.sort_unstable();
        distinct.dedup();
        for (place, &(vertex, arc)) in distinct.iter().enumerate() {
            let agrees =
                |&(other, its): &(u32, Span)| !arc.meets(its) || self.demands.must_meet(vertex, other);
            self.monitor.work(4 * place)?;
            if !distinct[..place].iter().all(agrees) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
