//! The laps that bring any model within one, however many they are. `docs/within-one.md` has the proof.
//!
//! A number of folds between the bounds either closes, or some chain proves it to be a lower bound. The
//! sweep starts afresh from its latest staircase every few laps, so memory stays O(n).

use super::closing::Envelope;
use super::sweep::Sweep;
use super::trace::Trace;
use super::{Goal, Job, Layout, Solution};
use crate::data::evidence::Evidence;
use crate::data::fold::{Chord, Corner};
use crate::data::ring::Ring;
use crate::support::error::Result;
use crate::support::memory::{collect, copied};

/// Rounds in one sweep. They take at most 12 laps, which 32-bit positions can count.
const ROUNDS: usize = 10;
/// Rounds that a new sweep repeats, so that it holds whole any run that the last one cut short.
const REPEATED: usize = 3;

/// Halves the gap between the bounds until it is at most one. `start` is any staircase from `origin`.
pub fn within_one(ring: &Ring, origin: u32, start: &[Corner], known: Solution, job: Job) -> Result<Solution> {
    let Solution { layout, mut evidence } = known;
    let mut upper = layout.dimension;
    let mut closed = None;
    let mut trials = Trials { ring, origin, start: copied(start)?, job };
    while upper > evidence.bound() + 1 {
        job.monitor.begin(c"narrowing the bounds", 0)?;
        let folds = evidence.bound().midpoint(upper);
        if let Some(envelope) = trials.settle(folds, &mut evidence)? {
            upper = folds;
            closed = Some(envelope);
        }
    }
    let layout = closed.map_or(Ok(layout), |envelope| trials.layout(&envelope, upper))?;
    Ok(Solution { layout, evidence })
}

struct Trials<'a> {
    ring: &'a Ring,
    origin: u32,
    /// The latest finished staircase. Going on from it saves sweeping a long transient again.
    start: Vec<Corner>,
    job: Job<'a>,
}

impl Trials<'_> {
    /// Sweeps until `folds` closes, and returns the envelope, or until `evidence` proves that many.
    fn settle(&mut self, folds: usize, evidence: &mut Evidence) -> Result<Option<Envelope>> {
        let size = self.ring.size();
        let monitor = self.job.monitor;
        let mut envelope = Envelope::default();
        // The half-turns that take the sweep's staircase 0 back to the envelope.
        let mut turns = 0;
        let mut first_round = 0;
        loop {
            turns += 2 * to_first_lap(&mut self.start, size);
            let mut sweep = Sweep::from_staircase(self.ring, self.origin, &self.start)?;
            for round in first_round..=ROUNDS {
                sweep.finish_staircase(round * folds, monitor)?;
                let staircase = sweep.staircases().get(round * folds);
                let turns = turns - round as i64;
                monitor.work(staircase.len())?;
                let is_closed = !envelope.lower(staircase, turns, size)?;
                if !is_closed && round > 0 {
                    let lowering = |corner: &Corner| envelope.has(Chord::from(*corner).turned(turns, size));
                    self.trace(&sweep, round * folds, folds, lowering, evidence)?;
                }
                if is_closed || evidence.bound() >= folds {
                    self.start = collect(staircase.iter().copied())?;
                    return Ok(is_closed.then_some(envelope));
                }
            }
            self.start = collect(sweep.staircases().get((ROUNDS - REPEATED) * folds).iter().copied())?;
            turns -= (ROUNDS - REPEATED) as i64;
            first_round = REPEATED + 1;
        }
    }

    /// Looks for runs on every chain that can go on lowering the envelope.
    ///
    /// Those pass through the lowering corners at `level`, and through some corner of any staircase. Taking
    /// whichever are fewest keeps the work in step with the corners of this round.
    fn trace(
        &self,
        sweep: &Sweep,
        level: usize,
        folds: usize,
        is_lowering: impl Fn(&Corner) -> bool,
        evidence: &mut Evidence,
    ) -> Result<()> {
        let staircases = sweep.staircases();
        let mut tops = collect(staircases.get(level).iter().copied().filter(is_lowering))?;
        let mut top_level = level;
        let thinnest =
            (level + 1 - folds..=level).min_by_key(|&at| staircases.get(at).len()).unwrap_or(level);
        if staircases.get(thinnest).len() < tops.len() {
            tops = collect(staircases.get(thinnest).iter().copied())?;
            top_level = thinnest;
        }
        let levels = level.saturating_sub(4 * folds) + 1..top_level + 1;
        tops.iter().try_for_each(|&top| {
            Trace::new(sweep, top, levels.clone(), 0, self.job.monitor)?.strengthen(evidence)
        })
    }

    /// The folds are the closed envelope and the staircases that follow it.
    fn layout(&self, envelope: &Envelope, folds: usize) -> Result<Layout> {
        let mut layout = Layout { dimension: folds, ..Layout::from_cut(self.ring, self.origin) };
        if self.job.goal == Goal::Boxes {
            self.job.monitor.begin(c"building the boxes", 0)?;
            let first = envelope.in_first_lap(self.ring.size())?;
            let mut sweep = Sweep::from_staircase(self.ring, self.origin, &first)?;
            sweep.finish_staircase(folds - 1, self.job.monitor)?;
            for staircase in (0..folds).map(|level| sweep.staircases().get(level)) {
                layout.folds.push(self.origin, staircase.iter().map(|&corner| corner.into()))?;
                self.job.monitor.work(staircase.len())?;
            }
        }
        Ok(layout)
    }
}

/// Moves a staircase back to start in the first lap, and returns by how many laps.
fn to_first_lap(staircase: &mut [Corner], size: u32) -> i64 {
    let laps = staircase[0].x / size;
    staircase
        .iter_mut()
        .for_each(|corner| *corner = Corner { x: corner.x - laps * size, y: corner.y - laps * size });
    laps.into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arcs::paper::algorithm_1;
    use crate::data::ring::Tip;
    use crate::support::progress::Monitor;

    /// The first laps settle every small model, so this starts from Algorithm 1 and no evidence instead.
    #[test]
    fn brings_algorithm_1_within_one_with_exact_folds() {
        let mut rng = fastrand::Rng::with_seed(4);
        let monitor = Monitor::new(None);
        let mut narrowed = 0;
        let job = Job { goal: Goal::Boxes, monitor: &monitor };
        for _ in 0..4000 {
            // Arcs and the complements of slightly longer ones make many small rectangles.
            let pairs = rng.u32(2..40);
            let slack = rng.f64() * 0.1;
            let reach = rng.f64();
            let mut tips = Vec::new();
            for pair in 0..pairs {
                let start = rng.f64();
                let length = 0.39 - 0.38 * reach * rng.f64();
                let gap = 1e-9 + slack * rng.f64();
                let places = [start, start + length, start + length + gap, start + 1.0 - gap];
                tips.extend(
                    (0..4).map(|at| (places[at].fract(), Tip::new(2 * pair + at as u32 / 2, at % 2 == 1))),
                );
            }
            tips.sort_by(|a, b| a.0.total_cmp(&b.0));
            let ring =
                Ring::new(2 * pairs as usize, tips.iter().map(|tip| tip.1).collect(), &monitor).unwrap();
            let origin = rng.u32(..ring.size());
            let known = Solution { evidence: Evidence::NONE, ..algorithm_1(&ring, origin, job).unwrap() };
            let before = known.layout.dimension;
            let Solution { layout, evidence } =
                within_one(&ring, origin, &[Corner::default()], known, job).unwrap();
            assert!(
                (0..=1).contains(&(layout.dimension - evidence.bound()))
                    && layout.folds.len() == layout.dimension
            );
            narrowed += usize::from(layout.dimension < before);
            for (a, b) in ring.spans().iter().flat_map(|&a| ring.spans().iter().map(move |&b| (a, b))) {
                let meet = |fold| {
                    let [first, second] = [a, b].map(|span| layout.folds.get(fold).interval(span));
                    first.0 <= second.1 && second.0 <= first.1
                };
                assert_eq!((0..layout.dimension).all(meet), a.meets(b));
            }
        }
        assert!(narrowed > 1000, "{narrowed}");
    }
}
