//! The vertices that prove a lower bound.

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
}

/// Vertices whose induced subgraph alone needs as many dimensions as the lower bound says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evidence {
    pub(crate) kind: EvidenceKind,
    pub(crate) vertices: Vec<usize>,
}

impl Evidence {
    pub(crate) const NONE: Evidence = Evidence { kind: EvidenceKind::None, vertices: Vec::new() };

    /// What the vertices form.
    pub fn kind(&self) -> EvidenceKind {
        self.kind
    }

    /// The vertices, in the order that the kind describes.
    pub fn vertices(&self) -> &[usize] {
        &self.vertices
    }

    pub(crate) fn bound(&self) -> usize {
        let pairs = self.vertices.len() / 2;
        match self.kind {
            EvidenceKind::None => 0,
            EvidenceKind::CocktailParty => pairs,
            EvidenceKind::CrossedPairs => pairs.div_ceil(2),
            EvidenceKind::InducedCycle | EvidenceKind::NotInterval => 2,
        }
    }

    pub(crate) fn keep_stronger(&mut self, other: Evidence) {
        if other.bound() > self.bound() {
            *self = other;
        }
    }
}
