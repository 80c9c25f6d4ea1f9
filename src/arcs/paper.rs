//! The three results of Adiga, Babu and Chandran, each from one lap of the sweep.

use super::chain::Chain;
use super::sweep::Sweep;
use super::{Goal, Job, Layout, Solution, points};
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

/// At most k + 2 dimensions, or `None` if the cut (or, with none given, every gap) is unsuitable.
pub fn algorithm_2(ring: &Ring, cut: Option<u32>, job: Job) -> Result<Option<Solution>> {
    let Some((p, q)) = points::independent_gaps(ring, cut, job.monitor)? else { return Ok(None) };
    let offset = q - p;
    let Solution { layout, evidence } = colour(ring, p, |start, end| start < offset && offset <= end, job)?;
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
    Chain::under_lowest(&sweep, colours, 0, job.monitor)?.strengthen(&mut evidence)?;
    let mut layout = Layout { dimension: colours, ..Layout::empty(ring) };
    if job.goal == Goal::Boxes {
        for level in 1..=colours {
            let staircase = sweep.staircases().get(level);
            layout.folds.push(cut, staircase.iter().map(|&corner| corner.into()))?;
            job.monitor.work(staircase.len())?;
        }
    }
    Ok(Solution { layout, evidence })
}
