//! Whether arcs that cover the circle still form an interval graph, in O(n log n).
//!
//! The sweep can need about n laps to notice that. `docs/algorithm.md` has the argument.

mod cover;
mod straighten;
mod stretch;

use super::points::FirstEnds;
use super::{Job, Layout};
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::ring::{Ring, Span};
use crate::support::error::Result;
use crate::support::memory::{collect, filled, with_capacity};
use crate::support::progress::Monitor;
use crate::support::shrink::{Obstruction, shrink};
use cover::Cover;
use std::collections::BinaryHeap;

/// Trimming the evidence may cost this many vertices for each arc, plus `TRIM_ALLOWANCE`.
const TRIM_PER_ARC: u64 = 3;
const TRIM_ALLOWANCE: u64 = 1 << 18;
const SAMPLE: usize = 251;

pub enum Verdict {
    /// Arcs for the same graph, and the one cut that represents them.
    Interval(Ring, Layout),
    /// With its evidence, if that came cheaply. Otherwise [`find_evidence`] gives it.
    NotInterval(Option<Evidence>),
}

/// The ranks `start..=start + length` of a circle, which need not be distinct between arcs.
#[derive(Clone, Copy)]
struct Reach {
    vertex: u32,
    start: u32,
    length: u32,
}

impl Reach {
    fn end(self) -> u32 {
        self.start + self.length
    }
}

enum Outcome {
    /// Arcs for the same graph that leave gap 0 uncovered.
    Open(Ring),
    Cycle(Vec<u32>),
    NotInterval,
}

pub fn decide(ring: &Ring, job: Job) -> Result<Verdict> {
    job.monitor.begin(c"testing for an interval graph", 0)?;
    // A large graph that is no interval graph usually shows it in a small part.
    if ring.spans().len() >= 32 * SAMPLE {
        let sample = sample(ring)?;
        let part = ring.induced(&sample, job.monitor)?;
        if !is_interval(&part, job.monitor)? {
            return Ok(Verdict::NotInterval(Some(trim(part, &sample, job.monitor)?)));
        }
    }
    Ok(match examine(ring, job.monitor)? {
        Outcome::Open(line) => {
            let layout = Layout::empty(&line).with_cut(0)?;
            Verdict::Interval(line, layout)
        }
        Outcome::Cycle(cycle) => Verdict::NotInterval(Some(Evidence::new(
            EvidenceKind::InducedCycle,
            collect(cycle.iter().map(|&vertex| vertex as usize))?,
            2,
        ))),
        Outcome::NotInterval => Verdict::NotInterval(None),
    })
}

/// Evenly spaced vertices, and those of the shortest arcs, which have the most non-neighbours.
fn sample(ring: &Ring) -> Result<Vec<u32>> {
    let length = |span: &Span| match *span {
        Span::WHOLE => u32::MAX,
        Span { start, end } => end + ring.size() * u32::from(end < start) - start,
    };
    // A heap of the shortest so far. It never grows, and so never allocates.
    let mut arcs = ring.spans().iter().map(length).zip(0..);
    let mut shortest = BinaryHeap::from(collect(arcs.by_ref().take(SAMPLE))?);
    for arc in arcs {
        if let Some(mut longest) = shortest.peek_mut().filter(|longest| arc < **longest) {
            *longest = arc;
        }
    }
    let count = ring.spans().len();
    let spaced = (0..count as u32).step_by(count / SAMPLE);
    let mut sample = collect(shortest.iter().map(|&(_, vertex)| vertex).chain(spaced))?;
    sample.sort_unstable();
    sample.dedup();
    Ok(sample)
}

/// Why the ring is no interval graph. This costs a few times as much as [`decide`].
pub fn find_evidence(ring: &Ring, monitor: &Monitor) -> Result<Evidence> {
    let ranked = monitor.collect(
        (0..).zip(ring.spans()).filter(|(_, span)| **span != Span::WHOLE).map(|(vertex, _)| vertex),
    )?;
    trim(ring.induced(&ranked, monitor)?, &ranked, monitor)
}

fn is_interval(ring: &Ring, monitor: &Monitor) -> Result<bool> {
    Ok(ring.size() == 0 || matches!(examine(ring, monitor)?, Outcome::Open(_)))
}

fn examine(ring: &Ring, monitor: &Monitor) -> Result<Outcome> {
    let arcs = non_universal_arcs(ring, monitor)?;
    match cover::find(ring.size(), arcs.iter().copied(), monitor)? {
        Cover::Cycle(cycle) => Ok(Outcome::Cycle(cycle)),
        Cover::Few => straighten::straighten(ring, arcs, monitor),
        Cover::Missed(gap) => {
            let mut kept = filled(ring.spans().len(), false)?;
            monitor.each(&arcs, |arc| kept[arc.vertex as usize] = true)?;
            let (before, after) = ring.tips().split_at(gap as usize);
            let tips = monitor
                .collect(after.iter().chain(before).copied().filter(|tip| kept[tip.vertex() as usize]))?;
            Ok(Outcome::Open(Ring::new(kept.len(), tips, monitor)?))
        }
    }
}

/// The arcs that miss some other arc.
fn non_universal_arcs(ring: &Ring, monitor: &Monitor) -> Result<Vec<Reach>> {
    let first_ends = FirstEnds::new(ring, monitor)?;
    let size = ring.size();
    let mut arcs = with_capacity(size as usize / 2)?;
    monitor.in_pieces(0..size as usize, |piece| {
        for (end, step) in (piece.start as u32..).zip(&ring.steps()[piece]) {
            if step.is_end() && first_ends.has_non_neighbour(end) {
                let vertex = ring.tips()[end as usize].vertex();
                let start = (end + step.distance()) % size;
                arcs.push(Reach { vertex, start, length: size - step.distance() });
            }
        }
    })?;
    Ok(arcs)
}

struct NotInterval<'a> {
    ring: Ring,
    monitor: &'a Monitor<'a>,
}

impl Obstruction for NotInterval<'_> {
    fn vertex_count(&self) -> usize {
        self.ring.spans().len()
    }

    fn cost(&self) -> u64 {
        self.vertex_count() as u64
    }

    fn restricted(&self, vertices: &[u32]) -> Result<Option<Self>> {
        let ring = self.ring.induced(vertices, self.monitor)?;
        Ok((!is_interval(&ring, self.monitor)?).then_some(NotInterval { ring, ..*self }))
    }
}

/// Evidence from `part`, which is no interval graph and whose vertices stand for `names`. It is a
/// cycle, or else minimal if the budget allows.
fn trim<'a>(part: Ring, names: &[u32], monitor: &'a Monitor<'a>) -> Result<Evidence> {
    let budget = TRIM_PER_ARC * names.len() as u64 + TRIM_ALLOWANCE;
    let shrunk = shrink(NotInterval { ring: part, monitor }, budget)?;
    let name = |at: u32| names[shrunk.vertices[at as usize] as usize] as usize;
    Ok(match examine(&shrunk.obstruction.ring, monitor)? {
        Outcome::Cycle(cycle) => {
            Evidence::new(EvidenceKind::InducedCycle, collect(cycle.into_iter().map(name))?, 2)
        }
        _ => {
            Evidence::new(EvidenceKind::NotInterval, collect((0..shrunk.vertices.len() as u32).map(name))?, 2)
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::ring::Tip;
    use crate::{Graph, Options, classify};

    const ROUNDS: usize = 200_000;

    /// `represent` settles most models before it comes here, so this calls the test directly, on
    /// arcs that are mostly very short or very long.
    #[test]
    fn agrees_with_recognition_from_the_edges() {
        let mut rng = fastrand::Rng::with_seed(7);
        let monitor = Monitor::new(None);
        let mut verdicts = [0; 2];
        for _ in 0..ROUNDS {
            let count = rng.u32(3..16);
            let long_share = rng.f64() * 0.6;
            let scale = rng.f64() * 0.5;
            let mut tips = Vec::new();
            for vertex in 0..count {
                let start = rng.f64();
                let length = rng.f64() * scale;
                let is_long = rng.f64() < long_share;
                let length = if is_long { 2.0 * length } else { length / 2.0 };
                tips.extend([
                    (start, Tip::new(vertex, is_long)),
                    ((start + length).fract(), Tip::new(vertex, !is_long)),
                ]);
            }
            tips.sort_by(|a, b| a.0.total_cmp(&b.0));
            let ring = Ring::new(count as usize, tips.iter().map(|tip| tip.1).collect(), &monitor).unwrap();
            let edges = |ring: &Ring| {
                let pairs = (0..count as usize).flat_map(|u| (0..u).map(move |v| (u, v)));
                pairs.filter(|&(u, v)| ring.spans()[u].meets(ring.spans()[v])).collect::<Vec<_>>()
            };
            let mut graph = Graph::new(count as usize).unwrap();
            graph.add_edges(edges(&ring)).unwrap();
            let is_interval = classify(&graph, &Options::default()).unwrap().interval;
            match examine(&ring, &monitor).unwrap() {
                Outcome::Open(line) => {
                    assert!(line.depths().next().unwrap_or(0) == 0 && edges(&line) == edges(&ring))
                }
                _ => assert!(!is_interval, "{:?}", ring.spans()),
            }
            let arcs = non_universal_arcs(&ring, &monitor).unwrap();
            if let Cover::Few = cover::find(ring.size(), arcs.into_iter(), &monitor).unwrap() {
                verdicts[usize::from(is_interval)] += 1;
            }
        }
        assert!(verdicts.iter().all(|&count| count > ROUNDS / 20), "{verdicts:?}");
    }
}
