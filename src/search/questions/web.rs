//! Boxes for the consumers of a web, and points for its resources.

use super::{Size, Start, Translation, assemble, search};
use crate::data::adjacency::Adjacency;
use crate::data::representation::{Representation, Storage};
use crate::data::task::{Demands, Question, Task};
use crate::data::twins::Reduction;
use crate::data::web::Web;
use crate::search::budget::{Budget, OrHalt, Supervisor};
use crate::search::first::peel;
use crate::search::schedule::Tree;
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::collect;
use crate::support::progress::Monitor;
use crate::verify::verify_web;

pub fn solve(web: &Web, start: Option<Representation>, supervisor: &Supervisor) -> Result<Representation> {
    let monitor = supervisor.monitor;
    let consumers = web.consumer_count();
    let links = Task::of_web(Adjacency::sorted(web.links(), monitor)?, consumers);
    let reduction = Reduction::for_web(&links.graph, consumers, monitor)?;
    let tree = Tree::new(links.induced(&reduction.kept)?, false, monitor)?;
    let size = Size { vertices: links.vertex_count(), edges: links.graph.entry_count() / 2 };
    let boxes = search(tree, &Reduced { links, reduction, monitor }, Start::of(start), size, supervisor)?;
    verify_web(&boxes, web, supervisor.options)?;
    Ok(boxes)
}

struct Reduced<'a> {
    links: Task,
    reduction: Reduction,
    monitor: &'a Monitor<'a>,
}

impl Translation for Reduced<'_> {
    fn question(&self) -> Question {
        self.links.question
    }

    fn name(&self, vertex: u32) -> usize {
        self.reduction.kept[vertex as usize] as usize
    }

    fn constructed(&self, is_timed: bool, budget: &Budget) -> OrHalt<Option<Storage>> {
        is_timed.then(|| Ok(Storage::Peeled(peel(&self.links, budget)?))).transpose()
    }

    fn storage(&self, tree: &Tree) -> Result<Storage> {
        let extents =
            assemble::extents(tree, self.links.vertex_count(), |vertex| self.reduction.twins(vertex))?;
        points(extents, &self.links.graph, self.links.halves()[0].len(), self.monitor)
    }
}

/// Gives each resource a point of its own in each dimension, and each consumer the span of its diet.
///
/// A resource and its consumers meet in pairs, so they all hold the last of their low ends.
fn points(
    mut extents: Vec<Extent>,
    links: &Adjacency,
    consumers: usize,
    monitor: &Monitor,
) -> Result<Storage> {
    let count = links.vertex_count();
    for axis in extents.chunks_mut(count.max(1)) {
        let mut falling = collect(0..consumers as u32)?;
        falling.sort_unstable_by_key(|&consumer| !axis[consumer as usize].0);
        let from_end = |vertex: u32| u32::MAX - 1 - axis[vertex as usize].0;
        let resources = consumers as u32..count as u32;
        let last_lows = links.least_around(resources.clone(), falling.into_iter(), from_end)?;
        let mut sequence = collect(resources)?;
        sequence.sort_unstable_by_key(|&resource| {
            (!last_lows[resource as usize - consumers].min(from_end(resource)), resource)
        });
        (0..).zip(&sequence).for_each(|(place, &resource)| axis[resource as usize] = (place, place));
        let past_all = sequence.len() as u32;
        for (extent, span) in axis.iter_mut().zip(links.diet_spans(consumers as u32, &sequence)?) {
            *extent = span.unwrap_or((past_all, past_all));
        }
        monitor.work(40 * count)?;
    }
    Ok(Storage::plain(count, extents))
}
