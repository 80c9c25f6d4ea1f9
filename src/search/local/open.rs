//! Open pairs: those that must be apart, and that some axes leave unseparated.

use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::threads;
use crate::search::tuning::listing::{LEAST_SHARED, LISTING_SHARES, MOST_THINNING};
use crate::support::error::Error;
use crate::support::meetings::Meetings;
use crate::support::memory::{Grow, reset};

/// Axes, and maybe one of them that counts only if it leaves so many places between the two of a pair.
type Separators<'a> = (&'a [Axis], Option<(usize, usize)>);

#[derive(Default)]
pub struct OpenPairs {
    pub pairs: Vec<[u32; 2]>,
    shares: [Share; LISTING_SHARES],
}

/// Every so-manyth block of vertices, which one thread can take.
#[derive(Default)]
struct Share {
    index: usize,
    seed: u64,
    pairs: Vec<[u32; 2]>,
    stride: usize,
    meetings: Meetings,
    /// Each vertex's place among the rows of the block in hand, and past them all if it has none.
    rows: Vec<u32>,
}

impl OpenPairs {
    /// Appends the pairs that no axis separates, or a random sample of at most `most` of them.
    ///
    /// Returns how many pairs each listed one stands for.
    pub fn list(
        &mut self,
        task: &Task,
        separators: Separators,
        most: usize,
        (rng, budget): (&mut Random, &Budget),
    ) -> OrHalt<usize> {
        let count = if task.graph.vertex_count() >= LEAST_SHARED { LISTING_SHARES } else { 1 };
        let shares = &mut self.shares[..count];
        shares
            .iter_mut()
            .enumerate()
            .for_each(|(index, share)| (share.index, share.seed) = (index, rng.word()));
        threads::each(budget, shares, &|share, budget| share.list(task, separators, (most, count), budget))?;
        let mut stride = shares.iter().map(|share| share.stride).max().unwrap_or(1);
        loop {
            for share in shares.iter_mut() {
                while share.stride < stride {
                    share.halve(rng);
                }
            }
            if shares.iter().map(|share| share.pairs.len()).sum::<usize>() <= most {
                break;
            }
            stride *= 2;
        }
        for share in shares {
            self.pairs.try_reserve(share.pairs.len()).map_err(Error::from)?;
            self.pairs.extend_from_slice(&share.pairs);
        }
        Ok(stride)
    }
}

impl Share {
    fn list(
        &mut self,
        task: &Task,
        (axes, lenient): Separators,
        (most, shares): (usize, usize),
        budget: &Budget,
    ) -> OrHalt<()> {
        let count = task.graph.vertex_count();
        let rng = &mut Random::new(self.seed);
        let margin = |at| lenient.filter(|&(axis, _)| axis == at).map_or(0, |(_, margin)| margin);
        let others = || (0..axes.len()).filter(|&at| margin(at) < count);
        let extents = |at: usize| {
            let extents = axes[at].extents();
            let margin = margin(at) as u32;
            move |vertex: u32| {
                (extents[vertex as usize].0, (extents[vertex as usize].1 + margin).min(count as u32 - 1))
            }
        };
        // Only past one block does the choice of the leading axis save work.
        let lead =
            if count > 1024 { others().min_by_key(|&at| axes[at].overlaps()) } else { others().next() };
        let leading = lead.map(extents);
        let mut meetings = std::mem::take(&mut self.meetings);
        meetings.start((0..count as u32).map(|vertex| leading.map_or((0, 0), |extent| extent(vertex))))?;
        reset(&mut self.rows, count, count as u32)?;
        self.pairs.clear();
        self.stride = 1;
        let mut skip = 0;
        let mut gap = self.index;
        loop {
            (0..std::mem::replace(&mut gap, shares - 1)).try_for_each(|_| meetings.pass_over().map(drop))?;
            if !meetings.advance()? {
                break;
            }
            if let Some(split) = task.can().split {
                meetings.keep_across(split);
            }
            let thinning = self.stride.min(MOST_THINNING);
            if thinning > 1 {
                meetings.thin(|| rng.below(thinning) == 0);
            }
            for at in others().filter(|&at| Some(at) != lead) {
                budget.spend(meetings.cost())?;
                meetings.narrow(count, extents(at))?;
            }
            let edges = self.unmark_edges(task, &mut meetings);
            let mut visits = 0;
            meetings.visit::<Error>(&mut skip, |first, second| {
                self.pairs.try_push([first, second])?;
                visits += 1;
                // Once it is a sample, this share needs only its own part of it.
                if self.pairs.len() > if self.stride == 1 { most } else { most.div_ceil(shares) } {
                    self.halve(rng);
                }
                Ok(if self.stride == thinning { 0 } else { rng.below(2 * self.stride / thinning - 1) as u64 })
            })?;
            budget.spend(300 + 2 * meetings.size() + 2 * edges + 6 * visits)?;
        }
        self.meetings = meetings;
        Ok(())
    }

    /// Keeps a random one of each two neighbours in the list, so that a sample is never empty.
    fn halve(&mut self, rng: &mut Random) {
        let count = self.pairs.len();
        let kept = self.pairs.len().div_ceil(2);
        (0..kept)
            .for_each(|at| self.pairs[at] = self.pairs[(2 * at + usize::from(rng.coin())).min(count - 1)]);
        self.pairs.truncate(kept);
        self.stride *= 2;
    }

    /// Returns the list entries that it read.
    fn unmark_edges(&mut self, task: &Task, meetings: &mut Meetings) -> usize {
        (0..).zip(meetings.rows()).for_each(|(place, vertex)| self.rows[vertex as usize] = place);
        let mut read = 0;
        let nowhere = self.rows.len() as u32;
        for column in 0..meetings.column_count() {
            let neighbours = task.graph.neighbours(meetings.column(column));
            meetings.unmark(column, neighbours.iter().map(|&other| self.rows[other as usize] as usize));
            read += neighbours.len();
        }
        meetings.rows().for_each(|vertex| self.rows[vertex as usize] = nowhere);
        read
    }
}
