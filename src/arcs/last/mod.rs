//! The last dimension: whether as many folds as the lower bound close, and if not, a closed chain that shows it.
//!
//! That can take as many rounds as there are arcs, in each of which few corners move. So this keeps the folds
//! themselves, and looks only at the area that each new corner adds. `docs/exact.md` has the argument.

mod history;
mod index;
mod region;

use super::closed::Chain;
use super::sweep::Sweep;
use super::{Goal, Job, Layout, Solution, points};
use crate::data::evidence::Evidence;
use crate::data::fold::{Chord, Corner};
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, try_collect};
use history::{History, Link};
use index::Index;
use region::{Area, Region};

/// The allowance, in steps of a nanosecond or two, for each rank and for the smallest model.
const STEPS_PER_RANK: usize = 1024;
const LEAST_STEPS: usize = 1 << 24;
/// The rectangles that chains may hold in all are one for each rank, or this many.
const LEAST_LINKS: usize = 1 << 17;
/// What it costs to offer one corner to a fold.
const CORNER_STEPS: usize = 32;

/// Closes bounds that are one apart, if it can. `start` is any finished staircase from `origin`.
pub fn settle(ring: &Ring, origin: u32, start: &[Corner], known: Solution, job: Job) -> Result<Solution> {
    let Solution { layout, mut evidence } = known;
    let folds = evidence.bound();
    if layout.dimension == folds {
        return Ok(Solution { layout, evidence });
    }
    job.monitor.begin(c"settling the last dimension", 0)?;
    let ranks = ring.size() as usize;
    let allowance = match points::has_four_disjoint_arcs(ring, job.monitor)? {
        true => Allowance { steps: LEAST_STEPS + STEPS_PER_RANK * ranks, links: LEAST_LINKS.max(ranks) },
        // Every chain is then snug, so the end is worth any wait.
        false => Allowance { steps: usize::MAX, links: usize::MAX },
    };
    let mut trial = Trial::new(ring, origin, start, folds, job)?;
    let layout = if trial.closes(allowance, &mut evidence)? { trial.layout(origin)? } else { layout };
    Ok(Solution { layout, evidence })
}

#[derive(Clone, Copy)]
struct Allowance {
    steps: usize,
    links: usize,
}

/// A chord that a fold must have in its region, since it lies above this chain.
#[derive(Clone, Copy)]
struct Demand {
    corner: Chord,
    chain: Link,
}

struct Trial<'a> {
    ring: &'a Ring,
    /// One for each fold. Each lies within the one before, and the first, turned once, within the last.
    regions: Vec<Region>,
    /// What the first fold must take in next.
    demands: Vec<Demand>,
    index: Index<'a>,
    history: History,
    steps: usize,
    job: Job<'a>,
}

impl<'a> Trial<'a> {
    /// The sweep makes the first round, in which every corner moves.
    fn new(ring: &'a Ring, origin: u32, start: &[Corner], folds: usize, job: Job<'a>) -> Result<Self> {
        let shift = start[0].x / ring.size() * ring.size();
        let first = collect(start.iter().map(|corner| Corner { x: corner.x - shift, y: corner.y - shift }))?;
        let mut sweep = Sweep::from_staircase(ring, origin, &first)?;
        sweep.finish_staircase(folds, job.monitor)?;
        let on_ring =
            |corner: &Corner| Chord { x: (corner.x + origin).into(), y: (corner.y + origin).into() };
        let staircase = |level| sweep.staircases().get(level).iter().map(on_ring);
        let regions = try_collect((0..folds).map(|level| collect(staircase(level)).map(Region::new)))?;
        let demand = |corner: Chord| Demand { corner: corner.turned(-1, ring.size()), chain: Link::NONE };
        let demands = collect(staircase(folds).map(demand))?;
        drop(sweep);
        let index = Index::new(ring, job.monitor)?;
        Ok(Trial { ring, regions, demands, index, history: History::default(), steps: 0, job })
    }

    /// False if a chain shows that they never will, or the allowance runs out. That chain strengthens `evidence` if it can.
    fn closes(&mut self, allowance: Allowance, evidence: &mut Evidence) -> Result<bool> {
        let folds = self.regions.len();
        let mut next_look = 2;
        for round in 1.. {
            for fold in 0..folds {
                self.meet_demands(fold, round)?;
                if self.demands.is_empty() {
                    return Ok(true);
                }
                self.history.forget_all_but(self.demands.iter_mut().map(|demand| &mut demand.chain))?;
                if self.steps > allowance.steps || self.history.kept() > allowance.links {
                    self.look_at_chain(evidence)?;
                    return Ok(false);
                }
            }
            if round == next_look {
                next_look += next_look / 2;
                if self.look_at_chain(evidence)? {
                    break;
                }
            }
        }
        Ok(false)
    }

    /// Lowers one fold, and makes the demands on the next from the rectangles that begin in the area that it gains.
    fn meet_demands(&mut self, fold: usize, round: usize) -> Result<()> {
        let ring = self.ring;
        let steps_before = self.steps;
        let half_turns = if fold + 1 == self.regions.len() { -1 } else { 0 };
        let mut demands = std::mem::take(&mut self.demands);
        // In this order no corner is taken in only to give way to a later one.
        demands.sort_unstable_by_key(|demand| (demand.corner.x, demand.corner.y));
        let mut gained: Vec<Area> = Vec::new();
        for Demand { corner, chain } in demands {
            gained.clear();
            self.steps += CORNER_STEPS + self.regions[fold].add(corner, ring.size(), &mut gained)?;
            for &area in &gained {
                self.steps += self.index.for_each_top(area, |top| {
                    let [first, second] = [top.y, top.x]
                        .map(|start| ring.vertex_at(start.rem_euclid(ring.size().into()) as u32) as u32);
                    // Each round is turned back once more, which swaps the two arcs.
                    let pair = if round % 2 == 0 { [first, second] } else { [second, first] };
                    let chain = self.history.extend(chain, pair)?;
                    self.demands.try_push(Demand { corner: top.turned(half_turns, ring.size()), chain })
                })?;
            }
        }
        self.job.monitor.work((self.steps - steps_before) / 2)
    }

    /// Whether the chain under the latest demand shows that these folds are too few.
    fn look_at_chain(&mut self, evidence: &mut Evidence) -> Result<bool> {
        let pairs = self.history.pairs(self.demands[0].chain)?;
        let needed = Chain::new(self.ring, &pairs, self.job.monitor)?.strengthen(evidence)?;
        Ok(needed.max(evidence.bound()) > self.regions.len())
    }

    fn layout(&self, origin: u32) -> Result<Layout> {
        let mut layout = Layout { dimension: self.regions.len(), ..Layout::from_cut(self.ring, origin) };
        if self.job.goal == Goal::Boxes {
            for region in &self.regions {
                layout.folds.push(0, region.corners().iter().copied())?;
                self.job.monitor.work(region.corners().len())?;
            }
        }
        Ok(layout)
    }
}
