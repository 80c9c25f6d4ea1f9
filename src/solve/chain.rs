//! Lower bounds from runs within a chain of rectangles.

use super::sweep::Sweep;
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::fold::{Chord, Corner};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;
use std::ops::Range;

/// Consecutive rectangles of a chain that fit within `half_turns` (1 or 2) of the lowest one.
#[derive(Clone)]
struct Run {
    links: Range<usize>,
    half_turns: usize,
}

impl Run {
    /// The bound, then a preference for the simpler kind of evidence.
    fn strength(&self) -> (usize, bool) {
        let is_simple = self.half_turns == 1;
        (if is_simple { self.links.len() } else { self.links.len().div_ceil(2) }, is_simple)
    }

    fn evidence(&self, chain: &[Corner], sweep: &Sweep) -> Result<Evidence> {
        // The last of an even number of crossed pairs adds nothing to the bound.
        let pairs = &chain[self.links.start..][..(self.strength().0 - 1) * self.half_turns + 1];
        let vertices =
            pairs.iter().rev().flat_map(|high| [high.y, high.x]).map(|start| sweep.vertex_at(start));
        let kind =
            if self.half_turns == 1 { EvidenceKind::CocktailParty } else { EvidenceKind::CrossedPairs };
        Ok(Evidence { kind, vertices: collect(vertices)? })
    }
}

/// Replaces `evidence` if the chain that ends at the lowest corner of staircase `level` proves more.
///
/// Looks no further down the chain than the position `floor`. Returns how many rectangles that is.
pub fn improve(
    sweep: &Sweep,
    level: usize,
    floor: u32,
    evidence: &mut Evidence,
    monitor: &Monitor,
) -> Result<usize> {
    let (size, staircases) = (sweep.ring().size(), sweep.staircases());
    // The upper corners of the rectangles, from the top down.
    let (mut chain, mut high) = (Vec::new(), staircases.lowest(level));
    let mut runs = [1, 2].map(|half_turns| Run { links: 0..0, half_turns });
    let mut best = runs[1].clone();
    for below in (0..level).rev().map(|level| staircases.get(level)) {
        if high.x < floor {
            break;
        }
        chain.try_push(high)?;
        // The lower corner is made of the ends of the two arcs whose starts make the upper one.
        let low = Corner { x: sweep.next_tip(high.y) - size, y: sweep.next_tip(high.x) };
        for run in &mut runs {
            let limit = Chord::from(low).turned(run.half_turns as i64, size);
            run.links.end += 1;
            while !Chord::from(chain[run.links.start]).at_most(limit) {
                run.links.start += 1;
            }
            if run.strength() > best.strength() {
                best = run.clone();
            }
        }
        high = below[below.partition_point(|corner| corner.x <= low.x) - 1];
        monitor.work(8)?;
    }
    if best.strength().0 > evidence.bound() {
        *evidence = best.evidence(&chain, sweep)?;
    }
    Ok(chain.len())
}
