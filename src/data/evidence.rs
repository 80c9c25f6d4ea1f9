//! The vertices that prove a lower bound.

use crate::support::error::Result;
use crate::support::memory::{Grow, collect};

/// What the vertices of an [`Evidence`] form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EvidenceKind {
    /// No vertices: the graph is complete and the bound is 0.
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
    /// With w the [window](Evidence::window), the bound is ⌈N / ⌊N / w⌋⌉.
    CocktailRing,
    /// The same, but every w in a row are crossed pairs. The bound is ⌈N / ⌊2N / w⌋⌉. The ring
    /// may have a twist: then a and b change places each time that it passes its start.
    CrossedRing,
    /// Vertices, rising, for which a SAT solver found that one dimension fewer than the bound is
    /// impossible. [`Formula`](crate::Formula) lets another solver check that.
    RefutedCore,
    /// The vertices of several [parts](Evidence::parts), one after another. Each vertex is adjacent
    /// to all those of the other parts, so the bound is the sum of theirs.
    Join,
}

/// Vertices whose induced subgraph alone needs as many dimensions as the lower bound says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evidence {
    kind: EvidenceKind,
    vertices: Vec<usize>,
    bound: usize,
    window: usize,
    parts: Vec<Evidence>,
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

    /// For a ring, how many pairs in a row form its pattern. Otherwise 0.
    pub fn window(&self) -> usize {
        self.window
    }

    /// For a join, its two or more parts, none of which is a join. Otherwise empty.
    pub fn parts(&self) -> &[Evidence] {
        &self.parts
    }

    pub(crate) const fn new(kind: EvidenceKind, vertices: Vec<usize>, bound: usize) -> Evidence {
        Evidence { kind, vertices, bound, window: 0, parts: Vec::new() }
    }

    /// Pairs of which a dimension separates at most `together`, which is 1 or 2.
    pub(crate) fn pairs(vertices: Vec<usize>, together: usize) -> Evidence {
        let kind = if together == 1 { EvidenceKind::CocktailParty } else { EvidenceKind::CrossedPairs };
        let bound = (vertices.len() / 2).div_ceil(together);
        Evidence::new(kind, vertices, bound)
    }

    /// A ring of pairs in which a dimension separates at most `together` of any `window` in a row.
    pub(crate) fn ring(vertices: Vec<usize>, together: usize, window: usize) -> Evidence {
        let kind = if together == 1 { EvidenceKind::CocktailRing } else { EvidenceKind::CrossedRing };
        let bound = ring_bound(vertices.len() / 2, together, window);
        Evidence { window, ..Evidence::new(kind, vertices, bound) }
    }

    /// The evidence for a join, from that of its sides. Cocktail parties merge into one.
    pub(crate) fn join(sides: impl IntoIterator<Item = Evidence>) -> Result<Evidence> {
        let (mut party, mut parts) = (Vec::new(), Vec::new());
        for mut side in sides {
            let inner = std::mem::take(&mut side.parts);
            for part in inner.is_empty().then_some(side).into_iter().chain(inner) {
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
        let vertices = collect(parts.iter().flat_map(|part| part.vertices.iter().copied()))?;
        let bound = parts.iter().map(Evidence::bound).sum();
        Ok(Evidence { parts, ..Evidence::new(EvidenceKind::Join, vertices, bound) })
    }

    /// The evidence of a subgraph, in the numbers of the whole. It must not be a join.
    pub(crate) fn renamed(mut self, name: impl Fn(usize) -> usize) -> Evidence {
        self.vertices.iter_mut().for_each(|vertex| *vertex = name(*vertex));
        if self.kind == EvidenceKind::RefutedCore {
            self.vertices.sort_unstable();
        }
        self
    }

    pub(crate) fn keep_stronger(&mut self, other: Evidence) {
        if other.bound > self.bound {
            *self = other;
        }
    }
}

pub(crate) fn ring_bound(pairs: usize, together: usize, window: usize) -> usize {
    pairs.div_ceil(together * pairs / window)
}
