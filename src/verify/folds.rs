//! A check of folds as folds, in O(n log n) however many they are. It can only confirm.
//!
//! A fold never separates arcs that meet, and it separates those whose rectangle it crosses (`docs/within-one.md`,
//! step 1). So it is enough that every rectangle is crossed. One walk round the circle looks for one that is not.

use crate::data::fold::{Chord, Folds};
use crate::data::ring::{Ring, Span, Tip};
use crate::support::bit_tree::BitTree;
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, filled};
use crate::support::prefix_sums::PrefixSums;
use crate::support::progress::Monitor;
use crate::support::radix::order_by;

/// At `x`, one staircase falls from the height `from` to the height `to`.
#[derive(Clone, Copy)]
struct Fall {
    x: u32,
    from: u32,
    to: u32,
}

/// Whether the folds, which must be of this ring's ranks, cross every rectangle of its arcs.
pub fn cross_all(folds: &Folds, ring: &Ring, monitor: &Monitor) -> Result<bool> {
    // Every rectangle has a copy that begins in the first lap, and that copy ends in the second.
    let top = 2 * ring.size();
    monitor.begin(c"verifying the folds", 0)?;
    let mut falls = falls(folds, top, monitor)?.into_iter().peekable();
    let mut walk = Walk::new(top, monitor)?;
    for (x, step) in (0..top).zip(ring.steps().iter().cycle()) {
        while let Some(fall) = falls.next_if(|fall| fall.x == x) {
            walk.lower(fall);
            monitor.work(8)?;
        }
        let y = x + step.distance();
        if step.is_end() && x < ring.size() {
            walk.open(y);
        } else if !step.is_end() && y < top && walk.is_open(y) {
            return Ok(false);
        }
        monitor.work(4)?;
    }
    Ok(true)
}

/// Those of every copy of every staircase that comes below `top`, in the order in which they happen.
fn falls(folds: &Folds, top: u32, monitor: &Monitor) -> Result<Vec<Fall>> {
    let mut falls = Vec::new();
    let clamped = |position: i64| position.clamp(0, top.into()) as u32;
    for corners in (0..folds.len()).map(|at| folds.get(at).corners()) {
        for half_turns in -2..=2 {
            let mut height = top;
            for at in 0..corners.len() {
                // A half-turn swaps the coordinates, and so reverses the order.
                let corner = corners[if half_turns % 2 == 0 { at } else { corners.len() - 1 - at }];
                let Chord { x, y } = Chord::from(corner).turned(half_turns, folds.size());
                if clamped(y) < height {
                    falls.try_push(Fall { x: clamped(x), from: height, to: clamped(y) })?;
                    height = clamped(y);
                }
            }
        }
        monitor.work(16 * corners.len())?;
    }
    let order = order_by(falls.len(), top, |at| falls[at].x, monitor)?;
    monitor.collect(order.into_iter().map(|at| falls[at as usize]))
}

/// The heights of the staircases at one x, and the rectangles that none has crossed yet.
///
/// An arc that has ended leaves an *opening*, from the height just below its next start up to that start. An arc
/// that starts later and ends within an opening completes a rectangle that no staircase has crossed.
struct Walk {
    top: u32,
    /// How many staircases are at each height.
    counts: Vec<u32>,
    /// `top` less each height that some staircase has, so that the next member is the next height below. Height 0 stays.
    heights: BitTree,
    /// The upper end of each opening, and `top`.
    ceilings: BitTree,
    /// The lower end of each, by its upper end.
    floors: Vec<u32>,
    /// The sum up to a position is the number of openings that hold it.
    depths: PrefixSums,
}

impl Walk {
    fn new(top: u32, monitor: &Monitor) -> Result<Walk> {
        let len = top as usize;
        let with_top = || {
            let mut set = BitTree::new(len)?;
            set.insert(len);
            Ok::<_, Error>(set)
        };
        Ok(Walk {
            top,
            counts: monitor.filled(len, 0)?,
            heights: with_top()?,
            ceilings: with_top()?,
            floors: monitor.filled(len, 0)?,
            depths: PrefixSums::new(len + 1)?,
        })
    }

    /// A staircase that falls past an opening's ceiling crosses all rectangles that the opening could still make.
    fn lower(&mut self, Fall { from, to, .. }: Fall) {
        if from < self.top {
            self.counts[from as usize] -= 1;
            if self.counts[from as usize] == 0 {
                self.heights.remove((self.top - from) as usize);
            }
        }
        self.counts[to as usize] += 1;
        self.heights.insert((self.top - to) as usize);
        // No opening has the ceiling 0.
        let mut ceiling = self.ceilings.after(to.saturating_sub(1) as usize);
        while ceiling < from as usize {
            self.ceilings.remove(ceiling);
            self.depths.add(self.floors[ceiling] as usize, -1);
            self.depths.add(ceiling, 1);
            ceiling = self.ceilings.after(ceiling);
        }
    }

    fn open(&mut self, ceiling: u32) {
        let floor = self.top as usize - self.heights.after((self.top - ceiling - 1) as usize);
        self.floors[ceiling as usize] = floor as u32;
        self.ceilings.insert(ceiling as usize);
        self.depths.add(floor, 1);
        self.depths.add(ceiling as usize, -1);
    }

    fn is_open(&self, y: u32) -> bool {
        self.depths.below(y as usize + 1) > 0
    }
}

/// The ring that has exactly these spans, if they use each rank below `size` once.
pub fn ring_of(spans: &[Span], size: u32, monitor: &Monitor) -> Result<Option<Ring>> {
    let mut tips = filled(size as usize, None)?;
    for (vertex, span) in (0..).zip(spans).filter(|&(_, &span)| span != Span::WHOLE) {
        for (rank, is_end) in [(span.start, false), (span.end, true)] {
            match tips.get_mut(rank as usize) {
                Some(free @ None) => *free = Some(Tip::new(vertex, is_end)),
                _ => return Ok(None),
            }
        }
        monitor.work(4)?;
    }
    if tips.contains(&None) {
        return Ok(None);
    }
    Ring::new(spans.len(), monitor.collect(tips.into_iter().flatten())?, monitor).map(Some)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::fold::Corner;
    use crate::data::ranking::rank;
    use crate::data::representation::Storage;
    use crate::{ArcModel, Ends, Method, Options, represent};
    use fastrand::Rng;

    /// The folds with some left out, some corners dropped or moved, and some cuts added.
    fn altered(folds: &Folds, rng: &mut Rng) -> Folds {
        let size = folds.size();
        let mut changed = Folds::new(size);
        let victim = rng.usize(..folds.len());
        for at in (0..folds.len()).rev() {
            let mut corners = folds.get(at).corners().to_vec();
            let place = rng.usize(..corners.len());
            let Corner { x, y } = corners[place];
            match rng.u8(..4) {
                _ if at != victim => {}
                0 => corners.clear(),
                1 => _ = corners.remove(place),
                2 => corners[place] = Corner { x: (x + rng.u32(..5)).saturating_sub(2), y },
                _ => corners[place] = Corner { x, y: (y + rng.u32(..5)).saturating_sub(2) },
            }
            let is_stairs = corners.is_sorted_by(|a, b| a.x <= b.x && a.y >= b.y);
            if is_stairs
                && !corners.is_empty()
                && corners.iter().all(|at| at.x <= at.y && at.y <= at.x + size)
            {
                changed.push(0, corners.into_iter().map(Chord::from)).unwrap();
            }
        }
        (0..rng.u8(..2)).for_each(|_| changed.push_cut(rng.u32(..size)).unwrap());
        changed
    }

    #[test]
    fn agrees_with_every_pair_of_boxes_on_altered_folds() {
        let rng = &mut Rng::with_seed(5);
        let monitor = &Monitor::new(None);
        let mut verdicts = [0, 0];
        for round in 0..6000 {
            let mut model = ArcModel::new(200.0, Ends::Closed).unwrap();
            let arc = |_| (f64::from(rng.u8(..200)), f64::from(rng.u8(..)));
            model.add_arcs((0..5 + round % 60).map(arc)).unwrap();
            let method = [Method::Fewest, Method::Algorithm1, Method::Algorithm2][round % 3];
            let Ok(boxes) = represent(&model, &Options::default().method(method)) else { continue };
            let Storage::Folded { spans, folds } = &boxes.storage else { panic!("arcs give folds") };
            if folds.len() < 2 {
                continue;
            }
            let ring = rank(&model, monitor).unwrap();
            assert!(ring.spans() == spans && cross_all(folds, &ring, monitor).unwrap());
            let folds = altered(folds, rng);
            let is_right = |a: Span, b: Span| {
                let meet = |at| {
                    let [first, second] = [a, b].map(|span| folds.get(at).interval(span));
                    first.0 <= second.1 && second.0 <= first.1
                };
                (0..folds.len()).all(meet) == a.meets(b)
            };
            let is_exact = spans.iter().all(|&a| spans.iter().all(|&b| is_right(a, b)));
            assert_eq!(cross_all(&folds, &ring, monitor).unwrap(), is_exact, "{model:?} {folds:?}");
            verdicts[usize::from(is_exact)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
    }
}
