//! Roberts's bound for cubes: two dimensions for each three vertices.

use super::peeler::{Peeler, Role};
use crate::data::peeling::Peeling;
use crate::data::task::Task;
use crate::search::budget::{Budget, OrHalt};
use crate::support::meetings::Extent;
use crate::support::memory::{collect, filled};

/// Intervals meet if their low ends are at most this far apart.
const LENGTH: u32 = 4;

/// It settles an edge with a vertex that meets neither of its ends. A vertex that is in no such triple belongs to an
/// independent set that meets all the rest, and that is settled by halving it again and again.
pub fn by_triples(task: &Task, budget: &Budget) -> OrHalt<Peeling> {
    let graph = &task.graph;
    let mut peeler = Peeler::new(graph, None)?;
    let mut met_by = filled(graph.vertex_count(), u32::MAX)?;
    for first in graph.vertices() {
        if !peeler.remains(first) {
            continue;
        }
        let remaining =
            |vertex| graph.neighbours(vertex).iter().copied().filter(|&near| peeler.remains(near));
        graph.neighbours(first).iter().for_each(|&near| met_by[near as usize] = first);
        let is_apart = |&vertex: &u32| met_by[vertex as usize] != first;
        let part = || (first..graph.vertices().end).filter(|&vertex| peeler.remains(vertex)).filter(is_apart);
        let degree = remaining(first).count();
        let mut triple = None;
        for other in part().skip(1) {
            budget.spend(4 * graph.degree(other) + 4)?;
            if let Some(partner) = remaining(other).find(is_apart) {
                triple = Some([other, partner, first]);
            } else if remaining(other).count() < degree {
                let partner = remaining(first).find(|&near| graph.find(other, near).is_none());
                triple = partner.map(|partner| [first, partner, other]);
            }
            if triple.is_some() {
                break;
            }
        }
        if let Some([a, b, apart]) = triple {
            peeler.settle(&[&[a], &[b], &[apart]], 2, in_triple, budget)?;
        } else {
            let part = collect(part())?;
            peeler.settle(&[&part], part.len().next_power_of_two().ilog2() as usize, in_halving, budget)?;
        }
    }
    Ok(peeler.peeling)
}

/// For an edge ab and a vertex c. The first dimension settles a, and between them they settle b and c.
fn in_triple(role: Role, dimension: usize) -> Extent {
    let [meets_a, meets_b, meets_c] = role.near.map(|near| near.is_some());
    let low = match (dimension, role.group) {
        _ if role.is_settled => 4,
        (_, Some(2)) => 8,
        (0, Some(0)) | (1, Some(1)) => 0,
        (0, Some(_)) => 1,
        (0, None) if meets_a => 3 + u32::from(meets_c),
        (0, None) if meets_b || meets_c => 5,
        (0, None) => 6,
        _ if meets_b => 3 + u32::from(meets_c),
        _ if meets_a || meets_c => 5,
        _ => 3,
    };
    (low, low + LENGTH)
}

fn in_halving(role: Role, bit: usize) -> Extent {
    let number = role.group.and(role.near[0]);
    let low = number.map_or(LENGTH, |number| 2 * LENGTH * (number >> bit & 1));
    (low, low + LENGTH)
}
