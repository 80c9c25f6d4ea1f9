//! Ties that the inner arcs force. Along the order that one crossing arc imposes on a layer, the
//! levels of the arcs on its side never fall, and those of the others never rise.

use super::levels::Levels;
use super::ties::Ties;
use crate::recognize::partition::Partition;
use crate::recognize::relation::{Related, Relation};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, with_capacity};
use crate::support::progress::Monitor;

/// False if the ties contradict one another.
pub fn tie(inner: &Related, levels: &Levels, ties: &mut Ties, monitor: &Monitor) -> Result<bool> {
    if inner.relations.contains(&Relation::Cover) {
        return Ok(false);
    }
    let (order, ends) = layers(inner, monitor)?;
    let mut partition = Partition::new(&inner.graph, Some(&inner.relations))?;
    let mut led = Vec::new();
    let mut start = 0;
    for end in ends {
        let layer = &order[std::mem::replace(&mut start, end)..end];
        partition.front(layer.iter().copied());
        let varies = |&crossing: &usize| {
            let row = levels.row(crossing);
            layer.iter().any(|&vertex| row[vertex as usize] != row[layer[0] as usize])
        };
        if let Some(lead) = (0..levels.crossing_count()).find(varies) {
            for most in [1, 0] {
                partition
                    .front(layer.iter().copied().filter(|&vertex| levels.row(lead)[vertex as usize] <= most));
            }
            led.try_push((layer, lead))?;
        }
        monitor.work(layer.len() + levels.crossing_count())?;
    }
    partition.settle(monitor)?;

    for (layer, lead) in led {
        let mut weights = with_capacity(layer.len())?;
        for &vertex in layer {
            weights.push(weight(inner, &partition, vertex));
            monitor.work(1 + inner.graph.degree(vertex))?;
        }
        for crossing in 0..levels.crossing_count() {
            let row = levels.row(crossing);
            let trend: i64 =
                layer.iter().zip(&weights).map(|(&v, weight)| weight * i64::from(row[v as usize])).sum();
            if trend != 0 && !ties.tie(lead, crossing, trend < 0) {
                return Ok(false);
            }
            monitor.work(layer.len())?;
        }
    }
    Ok(true)
}

/// The vertices layer by layer, and where each layer ends. An arc contains all those of later layers.
fn layers(inner: &Related, monitor: &Monitor) -> Result<(Vec<u32>, Vec<usize>)> {
    let count = inner.graph.vertex_count();
    let mut balances = with_capacity(count)?;
    for vertex in inner.graph.vertices() {
        let score =
            |(_, relation)| i32::from(relation == Relation::Around) - i32::from(relation == Relation::Inside);
        balances.push((-inner.row(vertex).map(score).sum::<i32>(), vertex));
        monitor.work(1 + inner.graph.degree(vertex))?;
    }
    balances.sort_unstable();
    let mut ends = Vec::new();
    let mut total = 0;
    for (taken, &(negated, _)) in (1..).zip(&balances) {
        total -= i64::from(negated);
        if total == taken as i64 * (count - taken) as i64 {
            ends.try_push(taken)?;
        }
    }
    Ok((collect(balances.iter().map(|&(_, vertex)| vertex))?, ends))
}

/// The vertices not nested with this one in earlier classes, less those in later classes.
fn weight(inner: &Related, partition: &Partition, vertex: u32) -> i64 {
    let own = partition.class_of(vertex);
    let nested = inner.row(vertex).filter(|(_, relation)| relation.is_nested());
    let nested_balance: i64 =
        nested.map(|(other, _)| own.start.cmp(&partition.class_of(other).start) as i64).sum();
    i64::from(own.start) - (inner.graph.vertex_count() as i64 - i64::from(own.end)) - nested_balance
}
