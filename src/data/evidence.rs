//! The vertices that prove a lower bound.

use super::refutation::{Refutation, Symmetry};
use super::ring::Span;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, copied, try_collect};

/// What the vertices of an [`Evidence`] form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EvidenceKind {
    /// No vertices: the graph is complete and the bound is 0. For a partial order it may instead be one
    /// element, which needs one linear order.
    None,
    /// N pairs `a1, b1, a2, b2, …` that are the only non-edges among these vertices.
    /// A dimension separates at most one pair, so the bound is N.
    CocktailParty,
    /// N non-adjacent pairs `a1, b1, a2, b2, …` where `ai` is adjacent or equal to `bj` whenever
    /// i ≠ j. A dimension separates at most two pairs, so the bound is N / 2, rounded up.
    CrossedPairs,
    /// A cycle of four or more vertices with no chord, in order. The bound is 2.
    InducedCycle,
    /// Vertices that induce a graph that is not an interval graph. The bound is 2.
    NotInterval,
    /// N non-adjacent pairs in a closed sequence, in which every w in a row are a cocktail party.
    /// With w the [window](Evidence::window), the bound is ⌈N / ⌊N / w⌋⌉. In a partial order they are a standard
    /// example instead, and an odd ring with a window of 2 proves 3.
    CocktailRing,
    /// The same, but every w in a row are crossed pairs. The bound is ⌈N / ⌊2N / w⌋⌉. The ring
    /// may have a twist: then a and b change places each time that it passes its start. Only answers that were
    /// saved by 0.1.0 have it.
    CrossedRing,
    /// Vertices, rising, for which a SAT solver found that one dimension fewer than the bound is
    /// impossible. Its refutation has been checked, and a saved answer holds it.
    RefutedCore,
    /// The vertices of several [parts](Evidence::parts), one after another. Each vertex is adjacent
    /// to all those of the other parts, so the bound is the sum of theirs. For cubes, a part may also
    /// name a vertex that is adjacent to all the rest of it and stands for the other parts.
    Join,
    /// The corners of a K₅ or a K₃,₃, as many as the [window](Evidence::window), and then a path for each
    /// of its edges, from corner to corner. Two paths with no common end neither cross nor touch, which
    /// no drawing in the plane allows. The bound is 3.
    ApartPaths,
    /// For cubes: a vertex, and then N of its neighbours of which no two are adjacent. Each holds a
    /// corner of its cube, so the bound is log₂ N, rounded up.
    Star,
    /// For a partial order: N pairs `a1, b1, a2, b2, …` where `bi` is not at most `ai`, but is at most every
    /// other `aj`. No linear extension puts two of the a's before their b's, so the bound is N.
    StandardExample,
    /// N pairs of disjoint arcs that go round the circle in T half-turns, where no gap of a pair holds two
    /// disjoint arcs of the others. With T the [window](Evidence::window), the bound is ⌈N / T⌉.
    SnugChain,
    /// N non-adjacent pairs in a closed sequence. From which of them are crossed, up to three places apart, it follows
    /// that a dimension separates at most w. With w the [window](Evidence::window), the bound is ⌈N / w⌉.
    Band,
}

const KINDS: [(EvidenceKind, &str); 14] = [
    (EvidenceKind::None, "none"),
    (EvidenceKind::CocktailParty, "cocktail_party"),
    (EvidenceKind::CrossedPairs, "crossed_pairs"),
    (EvidenceKind::InducedCycle, "induced_cycle"),
    (EvidenceKind::NotInterval, "not_interval"),
    (EvidenceKind::CocktailRing, "cocktail_ring"),
    (EvidenceKind::CrossedRing, "crossed_ring"),
    (EvidenceKind::RefutedCore, "refuted_core"),
    (EvidenceKind::Join, "join"),
    (EvidenceKind::ApartPaths, "apart_paths"),
    (EvidenceKind::Star, "star"),
    (EvidenceKind::StandardExample, "standard_example"),
    (EvidenceKind::SnugChain, "snug_chain"),
    (EvidenceKind::Band, "band"),
];

impl EvidenceKind {
    /// Its name in JSON, such as `cocktail_party`.
    pub fn name(self) -> &'static str {
        KINDS[self as usize].1
    }

    pub(crate) fn named(name: &str) -> Option<EvidenceKind> {
        KINDS.iter().find(|kind| kind.1 == name).map(|kind| kind.0)
    }
}

/// What a proof needs beyond the vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Detail {
    None,
    Cycle(Vec<u32>),
    /// Each path leads to the start of the next, and meets nothing of the start of the one after.
    Triple([Vec<u32>; 3]),
    Refutation(Refutation),
    /// An arc for each entry of a snug chain.
    Arcs(Vec<Span>),
}

impl Detail {
    pub fn vertices(&self) -> impl Iterator<Item = u32> {
        let lists: [&[u32]; 3] = match self {
            Detail::None | Detail::Arcs(_) => [&[]; 3],
            Detail::Cycle(cycle) => [cycle, &[], &[]],
            Detail::Triple(paths) => paths.each_ref().map(Vec::as_slice),
            Detail::Refutation(Refutation { claim, .. }) => claim.lists(),
        };
        lists.into_iter().flatten().copied()
    }

    pub fn rename(&mut self, name: impl Fn(u32) -> u32) {
        match self {
            Detail::None | Detail::Arcs(_) => {}
            Detail::Cycle(cycle) => cycle.iter_mut().for_each(|vertex| *vertex = name(*vertex)),
            Detail::Triple(paths) => paths.iter_mut().flatten().for_each(|vertex| *vertex = name(*vertex)),
            Detail::Refutation(refutation) => refutation.claim.rename(name),
        }
    }

    fn try_clone(&self) -> Result<Detail> {
        Ok(match self {
            Detail::None => Detail::None,
            Detail::Cycle(cycle) => Detail::Cycle(copied(cycle)?),
            Detail::Triple([a, b, c]) => Detail::Triple([copied(a)?, copied(b)?, copied(c)?]),
            Detail::Refutation(refutation) => Detail::Refutation(refutation.try_clone()?),
            Detail::Arcs(arcs) => Detail::Arcs(copied(arcs)?),
        })
    }
}

/// The edges of K₅, or for six corners those of K₃,₃, in the order of their paths.
pub fn corner_pairs(corners: usize) -> impl Iterator<Item = [usize; 2]> {
    let all = (0..corners).flat_map(move |from| (from + 1..corners).map(move |to| [from, to]));
    all.filter(move |&[from, to]| corners == 5 || (from < 3 && to >= 3))
}

/// Vertices whose induced subgraph alone needs as many dimensions as the lower bound says.
#[derive(Clone, Eq)]
pub struct Evidence {
    kind: EvidenceKind,
    pub(crate) vertices: Vec<usize>,
    bound: usize,
    pub(crate) window: usize,
    pub(crate) parts: Vec<Evidence>,
    pub(crate) detail: Detail,
    pub(crate) is_minimal: Option<bool>,
}

/// The steps of a proof are no part of what it says.
impl PartialEq for Evidence {
    fn eq(&self, other: &Evidence) -> bool {
        (self.kind, &self.vertices, self.bound, self.window, &self.parts)
            == (other.kind, &other.vertices, other.bound, other.window, &other.parts)
    }
}

impl std::fmt::Debug for Evidence {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Evidence")
            .field("kind", &self.kind)
            .field("vertices", &self.vertices)
            .field("bound", &self.bound)
            .field("window", &self.window)
            .field("parts", &self.parts)
            .finish_non_exhaustive()
    }
}

impl Evidence {
    pub(crate) const NONE: Evidence = Evidence::new(EvidenceKind::None, Vec::new(), 0);

    /// What the vertices form.
    pub fn kind(&self) -> EvidenceKind {
        self.kind
    }

    /// The vertices, in the order that the kind describes.
    pub fn vertices(&self) -> &[usize] {
        &self.vertices
    }

    /// The lower bound that they prove.
    pub fn bound(&self) -> usize {
        self.bound
    }

    /// For a ring, how many pairs in a row form its pattern. For a snug chain or a band, the most pairs that one
    /// dimension separates. For paths, how many corners. Otherwise 0.
    pub fn window(&self) -> usize {
        self.window
    }

    /// For a join, its two or more parts, none of which is a join. Otherwise empty.
    pub fn parts(&self) -> &[Evidence] {
        &self.parts
    }

    /// After a search with [`Options::minimal`](crate::Options::minimal), whether every one of the vertices
    /// was shown to be needed. Otherwise `None`.
    pub fn is_minimal(&self) -> Option<bool> {
        self.is_minimal
    }

    /// The vertices, rising, each once.
    pub(crate) fn distinct(&self) -> Result<Vec<u32>> {
        let mut distinct = collect(self.vertices.iter().map(|&vertex| vertex as u32))?;
        distinct.sort_unstable();
        distinct.dedup();
        Ok(distinct)
    }

    pub(crate) const fn new(kind: EvidenceKind, vertices: Vec<usize>, bound: usize) -> Evidence {
        Evidence {
            kind,
            vertices,
            bound,
            window: 0,
            parts: Vec::new(),
            detail: Detail::None,
            is_minimal: None,
        }
    }

    pub(crate) fn refuted(refutation: Refutation) -> Result<Evidence> {
        let vertices = refutation.claim.vertices()?;
        let bound = refutation.claim.dimension + 1;
        let detail = Detail::Refutation(refutation);
        Ok(Evidence { detail, ..Evidence::new(EvidenceKind::RefutedCore, vertices, bound) })
    }

    pub(crate) fn paths(vertices: Vec<usize>, corners: usize) -> Evidence {
        Evidence { window: corners, ..Evidence::new(EvidenceKind::ApartPaths, vertices, 3) }
    }

    /// The parts of a join, or else the evidence itself.
    pub(crate) fn summands(&self) -> &[Evidence] {
        if self.kind == EvidenceKind::Join { &self.parts } else { std::slice::from_ref(self) }
    }

    pub(crate) fn summands_mut(&mut self) -> &mut [Evidence] {
        if self.kind == EvidenceKind::Join { &mut self.parts } else { std::slice::from_mut(self) }
    }

    pub(crate) fn try_clone(&self) -> Result<Evidence> {
        let vertices = copied(&self.vertices)?;
        let detail = self.detail.try_clone()?;
        Ok(Evidence {
            vertices,
            detail,
            parts: try_collect(self.parts.iter().map(Evidence::try_clone))?,
            ..*self
        })
    }

    /// Pairs of which a dimension separates at most `together`, which is 1 or 2. There may be none.
    pub(crate) fn pairs(vertices: Vec<usize>, together: usize) -> Evidence {
        if vertices.is_empty() {
            return Evidence::NONE;
        }
        let kind = if together == 1 { EvidenceKind::CocktailParty } else { EvidenceKind::CrossedPairs };
        let bound = (vertices.len() / 2).div_ceil(together);
        Evidence::new(kind, vertices, bound)
    }

    /// An odd ring of a partial order's pairs, of which each is a rival of the next. Three are a standard example.
    pub(crate) fn odd_ring(vertices: Vec<usize>) -> Evidence {
        if vertices.len() == 6 {
            return Evidence::new(EvidenceKind::StandardExample, vertices, 3);
        }
        Evidence { window: 2, ..Evidence::new(EvidenceKind::CocktailRing, vertices, 3) }
    }

    /// A snug chain or a band, of whose pairs a dimension separates at most `most`.
    pub(crate) fn counted(kind: EvidenceKind, vertices: Vec<usize>, most: usize, detail: Detail) -> Evidence {
        let bound = (vertices.len() / 2).div_ceil(most);
        Evidence { window: most, detail, ..Evidence::new(kind, vertices, bound) }
    }

    /// The evidence for a join, from that of its summands. Cocktail parties merge into one.
    pub(crate) fn join(summands: impl IntoIterator<Item = Evidence>) -> Result<Evidence> {
        let mut party = Vec::new();
        let mut parts = Vec::new();
        for mut summand in summands {
            let inner = std::mem::take(&mut summand.parts);
            for part in inner.is_empty().then_some(summand).into_iter().chain(inner) {
                match part.kind {
                    EvidenceKind::None | EvidenceKind::CocktailParty => party.try_extend(part.vertices)?,
                    _ => parts.try_push(part)?,
                }
            }
        }
        if !party.is_empty() {
            parts.try_push(Evidence::pairs(party, 1))?;
        }
        if parts.len() < 2 {
            return Ok(parts.pop().unwrap_or(Evidence::NONE));
        }
        let bound = parts.iter().map(Evidence::bound).sum();
        Evidence::of_parts(parts, bound)
    }

    pub(crate) fn of_parts(parts: Vec<Evidence>, bound: usize) -> Result<Evidence> {
        let vertices = collect(parts.iter().flat_map(|part| part.vertices.iter().copied()))?;
        Ok(Evidence { parts, ..Evidence::new(EvidenceKind::Join, vertices, bound) })
    }

    /// The evidence of a subgraph, in the numbers of the whole.
    pub(crate) fn renamed(mut self, name: impl Fn(usize) -> usize) -> Evidence {
        for part in self.summands_mut() {
            part.vertices.iter_mut().for_each(|vertex| *vertex = name(*vertex));
            part.detail.rename(|vertex| name(vertex as usize) as u32);
            if part.kind == EvidenceKind::RefutedCore {
                part.vertices.sort_unstable();
                part.vertices.dedup();
            }
        }
        let listed = self.parts.iter().flat_map(|part| &part.vertices);
        self.vertices.iter_mut().zip(listed).for_each(|(vertex, &renamed)| *vertex = renamed);
        self
    }

    /// From two cliques to the partial order that they stand for, where a cocktail party is a standard example.
    pub(crate) fn of_order(mut self) -> Result<Evidence> {
        if let Detail::Refutation(refutation) = &mut self.detail {
            refutation.claim.symmetry =
                refutation.claim.symmetry.as_ref().map(Symmetry::without_repeats).transpose()?;
        }
        // If k + 1 pairs do not fit k orders, no two of them fit one.
        match &self.detail {
            Detail::Refutation(Refutation { claim, .. })
                if claim.pairs.len() == self.bound && self.vertices.len() == 2 * self.bound =>
            {
                self.vertices
                    .iter_mut()
                    .zip(claim.pairs.as_flattened())
                    .for_each(|(vertex, &end)| *vertex = end as usize);
                self.kind = EvidenceKind::StandardExample;
                self.detail = Detail::None;
            }
            _ => {}
        }
        let kind =
            if self.kind == EvidenceKind::CocktailParty { EvidenceKind::StandardExample } else { self.kind };
        Ok(Evidence { kind, ..self })
    }

    pub(crate) fn keep_stronger(&mut self, other: Evidence) {
        if other.bound > self.bound {
            *self = other;
        }
    }
}
