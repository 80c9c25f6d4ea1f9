//! Lower bounds from stretches of a chain that can follow themselves. `docs/exact.md` has the arguments.

use crate::data::band::most_separated;
use crate::data::chain::{Rectangle, is_snug, lifted};
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::memory::collect;
use crate::support::progress::Monitor;
use std::ops::Range;

/// Stretches that are tried for one bound, since each costs a sort. A periodic chain needs one in each phase.
const MOST_TRIED: usize = 12;
/// In the search for a stretch that closes, each number of half-turns exceeds the last by this fraction.
const TURN_GROWTH: usize = 32;

/// Rectangles that can follow themselves after so many half-turns.
#[derive(Clone)]
struct Stretch {
    places: Range<usize>,
    half_turns: usize,
}

impl Stretch {
    /// No fewer folds cross all of its rectangles.
    fn folds(&self) -> usize {
        self.places.len().div_ceil(self.half_turns)
    }
}

/// Pairs of disjoint arcs from the bottom of a chain up, and their rectangles.
pub struct Chain<'a> {
    ring: &'a Ring,
    pairs: &'a [[u32; 2]],
    rectangles: Vec<Rectangle>,
    monitor: &'a Monitor<'a>,
}

impl<'a> Chain<'a> {
    pub fn new(ring: &'a Ring, pairs: &'a [[u32; 2]], monitor: &'a Monitor<'a>) -> Result<Self> {
        let arcs = pairs.iter().map(|pair| pair.map(|vertex| ring.spans()[vertex as usize]));
        Ok(Chain { ring, pairs, rectangles: lifted(arcs, ring.size(), monitor)?, monitor })
    }

    /// Replaces `evidence` if a closed stretch proves more.
    ///
    /// Returns the folds that are needed by a stretch which ends where it began, or 0 if there is none. If that
    /// is above the evidence, the stretch is not snug.
    pub fn strengthen(&self, evidence: &mut Evidence) -> Result<usize> {
        let cycle = self.steepest_cycle()?;
        if let Some(cycle) = &cycle {
            self.prove(cycle, evidence)?;
        }
        while self.raise_by_one(evidence)? {}
        Ok(cycle.map_or(0, |cycle| cycle.folds()))
    }

    /// Of the stretches between two visits to one pair, that with the most rectangles for each half-turn.
    fn steepest_cycle(&self) -> Result<Option<Stretch>> {
        let visit = |(&[a, b], place): (&[u32; 2], u32)| (a.min(b), a.max(b), place);
        let mut visits = collect(self.pairs.iter().zip(0..).map(visit))?;
        visits.sort_unstable();
        self.monitor.work(16 * visits.len())?;
        // Each half-turn adds one lap to this.
        let sum = |place: usize| self.rectangles[place].low.x + self.rectangles[place].low.y;
        let returns = visits.windows(2).filter(|two| (two[0].0, two[0].1) == (two[1].0, two[1].1));
        let cycles = returns.map(|two| {
            let places = two[0].2 as usize..two[1].2 as usize;
            let half_turns = (sum(places.end) - sum(places.start)) as usize / self.ring.size() as usize;
            Stretch { places, half_turns }
        });
        Ok(cycles.min_by(|a, b| (b.places.len() * a.half_turns).cmp(&(a.places.len() * b.half_turns))))
    }

    /// Tries stretches with just enough rectangles for one more dimension.
    fn raise_by_one(&self, evidence: &mut Evidence) -> Result<bool> {
        let folds = evidence.bound();
        let Some(last) = self.top_of_a_short_stretch(folds)? else { return Ok(false) };
        for top in (0..=last).rev().take(MOST_TRIED) {
            // The shortest has the least slack where it closes, and so the most pairs that are crossed there.
            let shortest = (1..=top / folds).find(|&half_turns| self.closes(top, folds, half_turns));
            self.monitor.work(top / folds)?;
            let Some(half_turns) = shortest else { continue };
            self.prove(&Stretch { places: top - folds * half_turns..top + 1, half_turns }, evidence)?;
            if evidence.bound() > folds {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Where some stretch ends that closes with too many rectangles for these folds.
    fn top_of_a_short_stretch(&self, folds: usize) -> Result<Option<usize>> {
        let mut half_turns = 1;
        while folds * half_turns < self.rectangles.len() {
            let mut tops = folds * half_turns..self.rectangles.len();
            self.monitor.work(tops.len())?;
            if let Some(top) = tops.rfind(|&top| self.closes(top, folds, half_turns)) {
                return Ok(Some(top));
            }
            half_turns += 1 + half_turns / TURN_GROWTH;
        }
        Ok(None)
    }

    /// Whether the stretch that ends at `top`, with one rectangle too many for the folds, closes after these half-turns.
    #[inline]
    fn closes(&self, top: usize, folds: usize, half_turns: usize) -> bool {
        let foot = self.rectangles[top - folds * half_turns];
        foot.closes_with(self.rectangles[top], half_turns as i64, self.ring.size())
    }

    fn prove(&self, stretch: &Stretch, evidence: &mut Evidence) -> Result<()> {
        if stretch.folds() <= evidence.bound() {
            return Ok(());
        }
        let pairs = &self.pairs[stretch.places.clone()];
        let rectangles = &self.rectangles[stretch.places.clone()];
        let vertices = || collect(pairs.as_flattened().iter().map(|&vertex| vertex as usize));
        if stretch.half_turns <= 2 {
            *evidence = Evidence::pairs(vertices()?, stretch.half_turns);
        } else if is_snug(rectangles, self.ring.size(), self.monitor)? {
            let arcs =
                collect(pairs.as_flattened().iter().map(|&vertex| self.ring.spans()[vertex as usize]))?;
            *evidence = Evidence::counted(
                EvidenceKind::SnugChain,
                vertices()?,
                stretch.half_turns,
                Detail::Arcs(arcs),
            );
        } else {
            let most = most_separated(pairs, self.ring, self.monitor)?;
            evidence.keep_stronger(Evidence::counted(EvidenceKind::Band, vertices()?, most, Detail::None));
        }
        Ok(())
    }
}
