//! The three results of Adiga, Babu and Chandran, each from one lap of the sweep.

use super::points::ClearGaps;
use super::sweep::Sweep;
use super::trace::Trace;
use super::{Cuts, Goal, Job, Layout, Solution};
use crate::data::evidence::Evidence;
use crate::data::ring::Ring;
use crate::support::error::Result;

/// Exact, when the arcs that miss `gap` form a clique.
pub fn co_bipartite(ring: &Ring, gap: u32, job: Job) -> Result<Solution> {
    colour(ring, gap, |_, _| true, job)
}

/// At most 2k + 1 dimensions for boxicity k.
pub fn algorithm_1(ring: &Ring, cut: u32, job: Job) -> Result<Solution> {
    let Solution { layout, evidence } = colour(ring, cut, |_, _| true, job)?;
    Ok(Solution { layout: layout.with_cut(cut)?, evidence })
}

/// At most k + 2 dimensions, or `None` if the cuts (or, with none given, all gaps) are unsuitable.
pub fn algorithm_2(ring: &Ring, cuts: Cuts, job: Job) -> Result<Option<Solution>> {
    let Some((p, q)) = ClearGaps::new(ring, job.monitor)?.independent_pair(cuts, job.monitor)? else {
        return Ok(None);
    };
    let offset = q - p;
    let Solution { mut layout, evidence } =
        colour(ring, p, |start, end| start < offset && offset <= end, job)?;
    layout.cuts.second = Some(q % ring.size());
    Ok(Some(Solution { layout: layout.with_cut(p)?.with_cut(q)?, evidence }))
}

/// The paper's greedy colouring: a fold for each colour of the non-edges between the arcs over
/// `cut` and the other arcs that `is_partner(start, end)` accepts.
fn colour(ring: &Ring, cut: u32, is_partner: impl Fn(u32, u32) -> bool, job: Job) -> Result<Solution> {
    let size = ring.size();
    job.monitor.begin(c"colouring the non-edges", size.into())?;
    let mut sweep = Sweep::new(ring, cut)?;
    sweep.advance(size, |x, y, is_end| y < size && (is_end || is_partner(x, y)), job.monitor)?;

    let colours = sweep.staircases().len() - 1;
    let mut evidence = Evidence::NONE;
    Trace::under_lowest(&sweep, colours, 0, job.monitor)?.strengthen(&mut evidence)?;
    let mut layout = Layout { dimension: colours, ..Layout::from_cut(ring, cut) };
    if job.goal == Goal::Boxes {
        for level in 1..=colours {
            let staircase = sweep.staircases().get(level);
            layout.folds.push(cut, staircase.iter().map(|&corner| corner.into()))?;
            job.monitor.work(staircase.len())?;
        }
    }
    Ok(Solution { layout, evidence })
}
