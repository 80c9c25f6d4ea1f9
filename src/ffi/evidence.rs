//! Reading the evidence for a lower bound.

use super::arguments::{output, required, store_all};
use super::rep::BoxRep;
use super::status::{BoxStatus, Failure, guard, property};
use super::text;
use crate::EvidenceKind;
use crate::support::older::Written;
use crate::support::text::write_printable;
use libc::{c_char, size_t};
use safer_ffi::prelude::*;
use std::io::Write;
use std::mem::MaybeUninit;

/// What the vertices behind a lower bound form. Later releases may add more kinds.
#[derive_ReprC]
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum BoxEvidence {
    /// No vertices: the graph is complete and the bound is 0. For a partial order it may be one element, with bound 1.
    None = 0,
    /// N pairs a1, b1, a2, b2, ... that are the only non-edges among these vertices.
    /// A dimension separates at most one pair, so the bound is N.
    CocktailParty = 1,
    /// N non-adjacent pairs a1, b1, a2, b2, ... where ai is adjacent or equal to bj whenever i != j.
    /// A dimension separates at most two pairs, so the bound is N / 2, rounded up.
    CrossedPairs = 2,
    /// A cycle of four or more vertices with no chord, in order. The bound is 2.
    InducedCycle = 3,
    /// Vertices that induce a graph that is not an interval graph. The bound is 2.
    NotInterval = 4,
    /// N non-adjacent pairs in a closed sequence, in which every w in a row are a cocktail party. With
    /// w from box_rep_evidence_window, the bound is ceil(N / floor(N / w)). Only answers that were saved by
    /// 0.1.0 have rings.
    CocktailRing = 5,
    /// The same, but every w in a row are crossed pairs. The bound is ceil(N / floor(2 N / w)). The
    /// ring may have a twist: then a and b change places each time that it passes its start.
    CrossedRing = 6,
    /// Vertices, rising, for which a SAT solver found that one dimension fewer than the bound is impossible.
    RefutedCore = 7,
    /// The vertices of several parts, one after another. Each vertex is adjacent to all those of the
    /// other parts, so the bound is the sum of theirs. See box_rep_get_evidence_part.
    ///
    /// For cubes, a part may also name a vertex that is adjacent to all the rest of it.
    Join = 8,
    /// The corners of a K5 or a K3,3, as many as box_rep_evidence_window says, and then a path for each of
    /// its edges, from corner to corner. Two paths with no common end neither cross nor touch. The bound is 3.
    ApartPaths = 9,
    /// For cubes: a vertex, and then N of its neighbours of which no two are adjacent. The bound is
    /// log2(N), rounded up.
    Star = 10,
    /// For a partial order: N pairs a1, b1, a2, b2, ... where bi is not at most ai, but is at most every other aj.
    /// The bound is N.
    StandardExample = 11,
    /// N pairs of disjoint arcs that go round the circle in T half-turns, where no gap of a pair holds two disjoint
    /// arcs of the others. With T from box_rep_evidence_window, the bound is ceil(N / T). Since 0.2.0.
    SnugChain = 12,
    /// N non-adjacent pairs in a closed sequence. From which of them are crossed, up to three places apart, it
    /// follows that a dimension separates at most w. With w from box_rep_evidence_window, the bound is
    /// ceil(N / w). Since 0.2.0.
    Band = 13,
}

impl From<EvidenceKind> for BoxEvidence {
    fn from(kind: EvidenceKind) -> Self {
        match kind {
            EvidenceKind::None => BoxEvidence::None,
            EvidenceKind::CocktailParty => BoxEvidence::CocktailParty,
            EvidenceKind::CrossedPairs => BoxEvidence::CrossedPairs,
            EvidenceKind::InducedCycle => BoxEvidence::InducedCycle,
            EvidenceKind::NotInterval => BoxEvidence::NotInterval,
            EvidenceKind::CocktailRing => BoxEvidence::CocktailRing,
            EvidenceKind::CrossedRing => BoxEvidence::CrossedRing,
            EvidenceKind::RefutedCore => BoxEvidence::RefutedCore,
            EvidenceKind::Join => BoxEvidence::Join,
            EvidenceKind::ApartPaths => BoxEvidence::ApartPaths,
            EvidenceKind::Star => BoxEvidence::Star,
            EvidenceKind::StandardExample => BoxEvidence::StandardExample,
            EvidenceKind::SnugChain => BoxEvidence::SnugChain,
            EvidenceKind::Band => BoxEvidence::Band,
        }
    }
}

/// What the vertices behind the lower bound form.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_evidence_kind(rep: Option<&BoxRep>) -> BoxEvidence {
    property(rep, "rep", BoxEvidence::None, |rep| rep.boxes.evidence().kind().into())
}

/// How many entries box_rep_get_evidence gives.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_evidence_count(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| rep.boxes.evidence().vertices().len())
}

/// Reads the vertices behind the lower bound, in the order that their kind describes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_evidence(
    rep: Option<&BoxRep>,
    vertices: *mut size_t,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let found = required(rep, "rep")?.boxes.evidence().vertices();
        // SAFETY: the header asks for room for `capacity` entries.
        store_all(unsafe { output(vertices, capacity, found.len(), "vertices")? }, found);
        Ok(())
    })
}

/// Whether the search showed that no vertex can be taken out of the evidence. See box_options_set_minimal.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_evidence_is_minimal(rep: Option<&BoxRep>) -> bool {
    property(rep, "rep", false, |rep| rep.boxes.evidence().is_minimal() == Some(true))
}

/// Gives the subgraph on the evidence's vertices, rising, as graph6. For a web its edges are the links.
///
/// The text is empty for a partial order, and for more than 4,096 vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_evidence_graph6(
    rep: Option<&BoxRep>,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let line = required(rep, "rep")?.boxes.evidence_graph6()?.unwrap_or_default();
        // SAFETY: the header asks for room for `capacity` bytes.
        unsafe { text::give(text, capacity, length, |out| out.write_all(line.as_bytes())) }
    })
}

/// For a ring, how many pairs in a row form its pattern. For a snug chain or a band, the most pairs that one
/// dimension separates. For paths, how many corners. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_evidence_window(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| rep.boxes.evidence().window())
}

/// For a join, the number of its parts. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_evidence_part_count(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| rep.boxes.evidence().parts().len())
}

/// Describes one part of a join, which is never a join itself.
///
/// Its vertices are the next `count` entries of box_rep_get_evidence, after those of the parts before it.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_get_evidence_part(
    rep: Option<&BoxRep>,
    part: size_t,
    kind: Option<&mut MaybeUninit<BoxEvidence>>,
    count: Option<&mut MaybeUninit<size_t>>,
    bound: Option<&mut MaybeUninit<size_t>>,
    window: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let parts = required(rep, "rep")?.boxes.evidence().parts();
        let kind = required(kind, "kind")?;
        let count = required(count, "count")?;
        let bound = required(bound, "bound")?;
        let window = required(window, "window")?;
        let found = parts.get(part).ok_or(Failure::NoSuchPart { part, count: parts.len() })?;
        kind.write(found.kind().into());
        count.write(found.vertices().len());
        bound.write(found.bound());
        window.write(found.window());
        Ok(())
    })
}

/// Says why the lower bound holds, in a sentence for people, whose wording may change.
///
/// `names` is NULL for the vertices' numbers, or else has a text in UTF-8 that ends in a NUL for each entry of
/// box_rep_get_evidence. Control characters in them are escaped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_explain(
    rep: Option<&BoxRep>,
    names: *const *const c_char,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let vertices = if names.is_null() { &[] } else { boxes.evidence().vertices() };
        // SAFETY: the header asks for a name for each entry.
        let names = &unsafe { text::texts(names, std::ptr::null(), vertices.len(), "names")? };
        let name = |vertex: usize| {
            Written(move |f| match vertices.iter().position(|&other| other == vertex) {
                Some(at) => write_printable(f, names[at]),
                None => write!(f, "{vertex}"),
            })
        };
        // SAFETY: the header asks for room for `capacity` bytes.
        unsafe { text::give(text, capacity, length, |out| write!(out, "{}", boxes.explain(Some(&name)))) }
    })
}
