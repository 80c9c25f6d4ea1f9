//! One rule for each kind of evidence.

use super::{lemmas, require};
use crate::data::evidence::{Detail, Evidence, EvidenceKind, ring_bound};
use crate::data::task::{Demands, Question};
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

/// Fails with [`Error::Unproved`] unless the evidence proves its bound. Evidence that names no interval
/// graph must have its [obstruction](super::obstruction).
pub fn check(evidence: &Evidence, demands: &impl Demands, monitor: &Monitor) -> Result<()> {
    let rules = Rules { demands, monitor };
    let proved = match evidence.kind() {
        EvidenceKind::Join => rules.join(evidence.parts())?,
        _ => rules.part(evidence)?,
    };
    require(proved == evidence.bound(), "the parts of a join do not add up to its bound")
}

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

    fn join(&self, parts: &[Evidence]) -> Result<usize> {
        let (mut sum, mut earlier) = (0, Vec::new());
        for part in parts {
            sum += self.part(part)?;
            let (all, start) = (collect(part.vertices().iter().map(|&vertex| vertex as u32))?, earlier.len());
            // A vertex that meets all of its own part is in no pair that the part separates.
            for &vertex in &all {
                if !self.meet(&[vertex], &all)? {
                    require(self.meet(&[vertex], &earlier[..start])?, "two parts of a join lack an edge")?;
                    earlier.try_push(vertex)?;
                }
            }
        }
        Ok(sum)
    }

    fn part(&self, evidence: &Evidence) -> Result<usize> {
        let is_known = |&vertex: &usize| vertex < self.demands.vertex_count();
        require(evidence.vertices().iter().all(is_known), "the proof names a vertex out of range")?;
        let vertices = collect(evidence.vertices().iter().map(|&vertex| vertex as u32))?;
        let mut rising = collect(vertices.iter().copied())?;
        rising.sort_unstable();
        let is_listed = evidence.detail.vertices().all(|vertex| rising.binary_search(&vertex).is_ok());
        require(is_listed, "a proof uses a vertex that it does not list")?;
        let (pairs, window) = (vertices.len() / 2, evidence.window());
        let proved = match (evidence.kind(), &evidence.detail) {
            (EvidenceKind::None, _) => 0,
            (EvidenceKind::CocktailParty, _) => self.ring(&vertices, 1, pairs)?,
            (EvidenceKind::CrossedPairs, _) => self.ring(&vertices, 2, pairs)?,
            (EvidenceKind::CocktailRing, _) => self.ring(&vertices, 1, window)?,
            (EvidenceKind::CrossedRing, _) => self.ring(&vertices, 2, window)?,
            (EvidenceKind::InducedCycle, _) => self.cycle(&vertices)?,
            (EvidenceKind::NotInterval, Detail::Cycle(cycle)) => self.cycle(cycle)?,
            (EvidenceKind::NotInterval, Detail::Triple(paths)) => self.triple(paths)?,
            (EvidenceKind::ApartPaths, _) => self.paths(&vertices, window)?,
            (EvidenceKind::Star, _) => self.star(&vertices)?,
            (EvidenceKind::RefutedCore, Detail::Refutation(refutation)) => {
                lemmas::check(refutation, self.demands, self.monitor)?;
                refutation.claim.dimension + 1
            }
            _ => return Err(Error::Unproved("a proof lacks what its kind needs")),
        };
        require(proved == evidence.bound(), "a proof gives another bound than it states")?;
        Ok(proved)
    }

    /// A party, or crossed pairs, is a ring whose window is all of it.
    fn ring(&self, vertices: &[u32], together: usize, window: usize) -> Result<usize> {
        let (pairs, odd) = vertices.as_chunks::<2>();
        require(odd.is_empty() && (1..=pairs.len()).contains(&window), "a list of pairs has the wrong size")?;
        require(pairs.iter().all(|&[a, b]| self.demands.must_part(a, b)), "a pair need not be apart")?;
        let holds = |is_twisted: bool| {
            for (at, &[a, b]) in pairs.iter().enumerate() {
                let is_linked = |later: usize| {
                    let [c, d] = pairs[later % pairs.len()];
                    let [c, d] = if is_twisted && later >= pairs.len() { [d, c] } else { [c, d] };
                    let links = [(a, d), (b, c), (a, c), (b, d)];
                    links[..4 / together].iter().all(|&(u, v)| self.demands.must_meet(u, v))
                };
                self.monitor.work(8 * window)?;
                if !(at + 1..at + window).all(is_linked) {
                    return Ok(false);
                }
            }
            Ok::<_, Error>(true)
        };
        require(holds(false)? || holds(true)?, "two pairs of a party or ring lack an edge between them")?;
        Ok(ring_bound(pairs.len(), together, window))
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
        require(self.demands.question() == Question::Cubes, "a rule for cubes is used for boxes")?;
        let (centre, leaves) = vertices.split_at(vertices.len().min(1));
        require(self.meet(centre, leaves)?, "a leaf of a star does not meet its centre")?;
        for at in 0..leaves.len() {
            require(self.apart(&leaves[at..=at], &leaves[..at])?, "two leaves of a star meet")?;
        }
        Ok(leaves.len().next_power_of_two().ilog2() as usize)
    }
}
