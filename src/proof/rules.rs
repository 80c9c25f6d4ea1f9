//! One rule for each kind of evidence.

use super::pairs::Pairs;
use super::{WRONG_BOUND, lemmas, require};
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::task::Demands;
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

/// Fails with [`Error::Unproved`] unless the evidence proves its bound. Evidence that names no interval
/// graph must have its [obstruction](super::obstruction). `upper` dimensions are known to be enough, which
/// bounds the work.
pub fn check(evidence: &Evidence, upper: usize, demands: &impl Demands, monitor: &Monitor) -> Result<()> {
    let rules = Rules { demands, monitor };
    let sum = evidence.summands().iter().fold(0usize, |sum, part| sum.saturating_add(part.bound()));
    require(sum == evidence.bound(), "the parts of a join do not add up to its bound")?;
    require(sum <= upper, "the proof claims more dimensions than the boxes have")?;
    match evidence.kind() {
        EvidenceKind::Join => rules.join(evidence.parts()),
        _ => rules.part(evidence),
    }
}

/// No proof lists a vertex more often than this, on average.
const MOST_REPEATS: usize = 64;

struct Rules<'a, D> {
    demands: &'a D,
    monitor: &'a Monitor<'a>,
}

impl<D: Demands> Rules<'_, D> {
    fn meet(&self, some: &[u32], others: &[u32]) -> Result<bool> {
        self.monitor.work(4 * some.len() * others.len())?;
        Ok(some.iter().all(|&a| others.iter().all(|&b| self.demands.must_meet(a, b))))
    }

    fn apart(&self, some: &[u32], others: &[u32]) -> Result<bool> {
        self.monitor.work(4 * some.len() * others.len())?;
        Ok(some.iter().all(|&a| others.iter().all(|&b| self.demands.must_part(a, b))))
    }

    fn walk(&self, path: &[u32]) -> Result<()> {
        let is_walk =
            !path.is_empty() && path.windows(2).all(|step| self.demands.must_meet(step[0], step[1]));
        require(is_walk, "a path or cycle has a step that is no edge")
    }

    fn join(&self, parts: &[Evidence]) -> Result<()> {
        require(!self.demands.question().shapes().is_one_way, "a rule for boxes is used for an order")?;
        let mut earlier = Vec::new();
        for part in parts {
            require(part.bound() > 0, "a part of a join proves nothing")?;
            self.part(part)?;
            let all = part.distinct()?;
            let start = earlier.len();
            // A vertex that meets all of its own part is in no pair that the part separates.
            for &vertex in &all {
                if !self.meet(&[vertex], &all)? {
                    require(self.meet(&[vertex], &earlier[..start])?, "two parts of a join lack an edge")?;
                    earlier.try_push(vertex)?;
                }
            }
        }
        Ok(())
    }

    fn part(&self, evidence: &Evidence) -> Result<()> {
        let is_known = |&vertex: &usize| vertex < self.demands.vertex_count();
        require(evidence.vertices().iter().all(is_known), "the proof names a vertex out of range")?;
        let vertices = collect(evidence.vertices().iter().map(|&vertex| vertex as u32))?;
        require(
            vertices.len() <= MOST_REPEATS * self.demands.vertex_count(),
            "the proof lists too many vertices",
        )?;
        let rising = evidence.distinct()?;
        let is_order = self.demands.question().shapes().is_one_way;
        let is_listed = evidence.detail.vertices().all(|vertex| rising.binary_search(&vertex).is_ok());
        require(is_listed, "a proof uses a vertex that it does not list")?;
        let pairs = vertices.len() / 2;
        let window = evidence.window();
        let listed = || Pairs::new(&vertices, evidence.bound(), self.demands, self.monitor);
        let ring = |together, window| listed()?.ring(together, window);
        let proved = match (evidence.kind(), &evidence.detail) {
            (EvidenceKind::None, _) => usize::from(is_order && !vertices.is_empty()),
            (EvidenceKind::RefutedCore, Detail::Refutation(refutation)) => {
                require(refutation.claim.dimension + 1 == evidence.bound(), WRONG_BOUND)?;
                lemmas::check(refutation, self.demands, self.monitor).map(|()| evidence.bound())?
            }
            (EvidenceKind::StandardExample, _) if is_order => ring(1, pairs)?,
            (EvidenceKind::CocktailRing, _) => ring(1, window)?,
            _ if is_order => return Err(Error::Unproved("a rule for boxes is used for an order")),
            (EvidenceKind::CocktailParty, _) => ring(1, pairs)?,
            (EvidenceKind::CrossedPairs, _) => ring(2, pairs)?,
            (EvidenceKind::CrossedRing, _) => ring(2, window)?,
            (EvidenceKind::Band, _) => listed()?.band(window)?,
            (EvidenceKind::SnugChain, Detail::Arcs(arcs)) => listed()?.snug_chain(arcs, window)?,
            (EvidenceKind::InducedCycle, _) => self.cycle(&vertices)?,
            (EvidenceKind::NotInterval, Detail::Cycle(cycle)) => self.cycle(cycle)?,
            (EvidenceKind::NotInterval, Detail::Triple(paths)) => self.triple(paths)?,
            (EvidenceKind::ApartPaths, _) => self.paths(&vertices, window)?,
            (EvidenceKind::Star, _) => self.star(&vertices)?,
            _ => return Err(Error::Unproved("a proof lacks what its kind needs")),
        };
        require(proved == evidence.bound(), WRONG_BOUND)
    }

    fn cycle(&self, cycle: &[u32]) -> Result<usize> {
        let at = |place: usize| cycle[place % cycle.len()];
        self.walk(cycle)?;
        self.walk(&[at(cycle.len() - 1), at(0)])?;
        let is_bare = (0..cycle.len()).all(|place| self.demands.must_part(at(place), at(place + 2)));
        require(is_bare, "a cycle has a chord").map(|()| 2)
    }

    fn triple(&self, paths: &[Vec<u32>; 3]) -> Result<usize> {
        paths.iter().try_for_each(|path| self.walk(path))?;
        for at in 0..3 {
            let [path, next, last] = [0, 1, 2].map(|step| &paths[(at + step) % 3]);
            require(path.last() == next.first(), "the paths of an asteroidal triple do not join up")?;
            require(
                self.apart(path, &last[..1])?,
                "a path of an asteroidal triple touches the third vertex",
            )?;
        }
        Ok(2)
    }

    fn paths(&self, vertices: &[u32], count: usize) -> Result<usize> {
        let fault = "the paths are not those of a K5 or K3,3";
        let (corners, mut rest) = vertices.split_at_checked(count).ok_or(Error::Unproved(fault))?;
        require(matches!(count, 5 | 6) && (0..count).all(|at| !corners[..at].contains(&corners[at])), fault)?;
        let mut paths: Vec<([usize; 2], &[u32])> = Vec::new();
        for ends in crate::data::evidence::corner_pairs(count) {
            require(rest.first() == Some(&corners[ends[0]]), fault)?;
            let last = rest.iter().position(|&vertex| vertex == corners[ends[1]]);
            let path;
            (path, rest) = rest.split_at(1 + last.ok_or(Error::Unproved(fault))?);
            self.walk(path)?;
            for (_, other) in paths.iter().filter(|(others, _)| !others.iter().any(|end| ends.contains(end)))
            {
                require(self.apart(path, other)?, "two paths with no common end touch")?;
            }
            paths.try_push((ends, path))?;
        }
        Ok(3)
    }

    fn star(&self, vertices: &[u32]) -> Result<usize> {
        require(self.demands.question().shapes().has_one_length, "a rule for cubes is used for boxes")?;
        let (centre, leaves) = vertices.split_at(vertices.len().min(1));
        require(self.meet(centre, leaves)?, "a leaf of a star does not meet its centre")?;
        for at in 0..leaves.len() {
            require(self.apart(&leaves[at..=at], &leaves[..at])?, "two leaves of a star meet")?;
        }
        Ok(leaves.len().next_power_of_two().ilog2() as usize)
    }
}
