//! Lower bounds from runs within a chain of rectangles.

use super::sweep::Sweep;
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::fold::{Chord, Corner};
use crate::support::error::Result;
use crate::support::memory::with_capacity;
use crate::support::progress::Monitor;

/// A rectangle of a chain, named by its upper corner on staircase `level`.
#[derive(Clone, Copy)]
struct Link {
    level: usize,
    high: Corner,
}

impl Link {
    /// The lower corner: the ends of the two arcs whose starts make the upper one.
    fn low(self, sweep: &Sweep) -> Corner {
        Corner { x: sweep.next_tip(self.high.y) - sweep.ring().size(), y: sweep.next_tip(self.high.x) }
    }

    /// The rectangle before this one. Level 0 is the end of the chain and no rectangle.
    fn parent(self, sweep: &Sweep) -> Link {
        let (below, x) = (sweep.staircases().get(self.level - 1), self.low(sweep).x);
        Link { level: self.level - 1, high: below[below.partition_point(|corner| corner.x <= x) - 1] }
    }
}

/// `length` rectangles, from `top` downward, that fit within `half_turns` (1 or 2) of their start.
#[derive(Clone, Copy)]
struct Run {
    top: Link,
    length: usize,
    half_turns: usize,
}

impl Run {
    /// The bound, then a preference for the simpler kind of evidence.
    fn strength(&self) -> (usize, bool) {
        (self.length.div_ceil(self.half_turns), self.half_turns == 1)
    }

    fn evidence(&self, sweep: &Sweep) -> Result<Evidence> {
        // The last of an even number of crossed pairs adds nothing to the bound.
        let pairs = (self.strength().0 - 1) * self.half_turns + 1;
        let (mut vertices, mut link) = (with_capacity(2 * pairs)?, self.top);
        for _ in 0..pairs {
            vertices.extend([sweep.vertex_at(link.high.x), sweep.vertex_at(link.high.y)]);
            link = link.parent(sweep);
        }
        vertices.reverse();
        let kind =
            if self.half_turns == 1 { EvidenceKind::CocktailParty } else { EvidenceKind::CrossedPairs };
        Ok(Evidence { kind, vertices })
    }
}

/// Replaces `evidence` if the chain that ends at the lowest corner of staircase `level` proves more.
///
/// Looks no further down the chain than the position `floor`.
pub fn improve(
    sweep: &Sweep,
    level: usize,
    floor: u32,
    evidence: &mut Evidence,
    monitor: &Monitor,
) -> Result<()> {
    let size = sweep.ring().size();
    let mut bottom = Link { level, high: sweep.staircases().lowest(level) };
    let mut runs = [1, 2].map(|half_turns| Run { top: bottom, length: 0, half_turns });
    let mut best = runs[1];
    while bottom.level > 0 && bottom.high.x >= floor {
        let low = Chord::from(bottom.low(sweep));
        for run in &mut runs {
            let limit = low.turned(run.half_turns as i64, size);
            while !Chord::from(run.top.high).at_most(limit) {
                run.top = run.top.parent(sweep);
            }
            run.length = run.top.level + 1 - bottom.level;
            if run.strength() > best.strength() {
                best = *run;
            }
        }
        bottom = bottom.parent(sweep);
        monitor.work(8)?;
    }
    if best.strength().0 > evidence.bound() {
        *evidence = best.evidence(sweep)?;
    }
    Ok(())
}
