//! Which end of the anchor each arc that crosses it holds.

use super::layers;
use super::levels::Levels;
use super::ties::Ties;
use crate::recognize::relation::{Related, Relation};
use crate::support::error::Result;
use crate::support::memory::{collect, filled};
use crate::support::progress::Monitor;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Anchor,
    Crossing(u32),
    Inner(u32),
}

/// Ties among the anchor's neighbours, which all cross it, by their place in its list.
///
/// `None` if no sides can fit.
pub fn tie(related: &Related, anchor: u32, monitor: &Monitor) -> Result<Option<Ties>> {
    let crossing = related.graph.neighbours(anchor);
    let mut ties = Ties::new(crossing.len())?;
    if crossing.is_empty() {
        return Ok(Some(ties));
    }
    let mut places = filled(related.graph.vertex_count(), Place::Anchor)?;
    (0..).zip(crossing).for_each(|(index, &vertex)| places[vertex as usize] = Place::Crossing(index));
    let inner =
        collect(related.graph.vertices().filter(|&v| v != anchor && places[v as usize] == Place::Anchor))?;
    (0..).zip(&inner).for_each(|(index, &vertex)| places[vertex as usize] = Place::Inner(index));

    let mut levels = Levels::new(crossing.len(), inner.len(), 2)?;
    let mut peers = filled(crossing.len(), Relation::Disjoint)?;
    for (index, &vertex) in crossing.iter().enumerate() {
        peers.fill(Relation::Disjoint);
        for (other, relation) in related.row(vertex) {
            match (places[other as usize], relation) {
                (Place::Anchor, _) => {}
                (Place::Crossing(peer), _) => peers[peer as usize] = relation,
                (Place::Inner(at), Relation::Around) => levels.row_mut(index)[at as usize] = 0,
                (Place::Inner(at), Relation::Cross) => levels.row_mut(index)[at as usize] = 1,
                (Place::Inner(_), _) => return Ok(None),
            }
        }
        // Nested arcs hold the same end; disjoint or covering ones hold opposite ends.
        for (peer, &relation) in peers[..index].iter().enumerate() {
            if relation != Relation::Cross && !ties.tie(peer, index, !relation.is_nested()) {
                return Ok(None);
            }
        }
        monitor.work(crossing.len() + related.graph.degree(vertex))?;
    }
    let fits = tie_groups(&levels, &mut ties, monitor)?
        && layers::tie(&related.induced(&inner, monitor)?, &levels, &mut ties, monitor)?;
    Ok(fits.then_some(ties))
}

/// Every arc of one group crosses every arc of another, so outside the anchor all ends of one come
/// before all ends of the other. Ties the groups for which only one choice of sides allows that.
fn tie_groups(levels: &Levels, ties: &mut Ties, monitor: &Monitor) -> Result<bool> {
    let roots = collect((0..levels.crossing_count()).filter(|&item| ties.group(item) as usize == item))?;
    let mut least = Levels::new(roots.len(), levels.inner_count(), 2)?;
    let mut most = Levels::new(roots.len(), levels.inner_count(), 0)?;
    for item in 0..levels.crossing_count() {
        let group = roots.partition_point(|&root| root < ties.group(item) as usize);
        let bounds = least.row_mut(group).iter_mut().zip(most.row_mut(group));
        for ((least, most), &level) in bounds.zip(levels.row(item)) {
            let level = if ties.extent(item) { 2 - level } else { level };
            *least = level.min(*least);
            *most = level.max(*most);
        }
        monitor.work(1 + levels.inner_count() / 8)?;
    }
    for p in 0..roots.len() {
        for q in 0..p {
            let same = all(most.row(p), least.row(q), |a, b| a <= b)
                || all(most.row(q), least.row(p), |a, b| a <= b);
            let opposite = all(most.row(p), most.row(q), |a, b| a + b <= 2)
                || all(least.row(p), least.row(q), |a, b| a + b >= 2);
            let is_possible = if same == opposite { same } else { ties.tie(roots[q], roots[p], opposite) };
            if !is_possible {
                return Ok(false);
            }
            monitor.work(1 + levels.inner_count() / 16)?;
        }
    }
    Ok(true)
}

/// Tests whole chunks without branching, so that the compiler can use vector instructions.
fn all(first: &[u8], second: &[u8], test: impl Fn(u8, u8) -> bool) -> bool {
    let chunk_passes = |(a, b): (&[u8], &[u8])| a.iter().zip(b).fold(true, |all, (&a, &b)| all & test(a, b));
    first.chunks(256).zip(second.chunks(256)).all(chunk_passes)
}
