//! The consecutive-ones test: an order of a web's resources in which every diet is one run. O(m log n).
//!
//! The resources stand in a row of classes. Each diet that is not yet placed lies within one class, or has been
//! queued because a split cut it. The largest diet within a class starts a *component* there. A queued diet
//! overlaps that component, and so has at most one way to be a run in it.

use crate::data::task::{Demands, Task};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;
use crate::support::shrink::{Obstruction, shrink};
use std::ops::Range;

const NONE: usize = usize::MAX;

struct Class {
    /// Where its resources are kept, which says nothing of its place in the row.
    members: Range<usize>,
    /// The classes to its left and right.
    beside: [usize; 2],
    /// So many of its first members are in the diet in hand.
    marked: usize,
}

struct Row<'a> {
    web: &'a Task,
    classes: Vec<Class>,
    members: Vec<u32>,
    /// For each resource, its place in `members` and its class.
    places: Vec<usize>,
    class_of: Vec<usize>,
    is_met: Vec<bool>,
    hits: Vec<usize>,
    queue: Vec<u32>,
}

/// The resources in such an order, if there is one. `web` lists only links.
pub fn consecutive_order(web: &Task, monitor: &Monitor) -> Result<Option<Vec<u32>>> {
    let [consumers, resources] = web.halves();
    let count = web.vertex_count();
    let mut row = Row {
        web,
        classes: collect([Class { members: 0..resources.len(), beside: [NONE; 2], marked: 0 }])?,
        members: collect(resources.clone())?,
        places: collect((0..count).map(|vertex| vertex.saturating_sub(consumers.len())))?,
        class_of: filled(count, 0)?,
        is_met: filled(consumers.len(), false)?,
        hits: filled(consumers.len(), 0)?,
        queue: with_capacity(consumers.len())?,
    };
    let mut largest_first = collect(consumers.filter(|&consumer| web.graph.degree(consumer) > 1))?;
    largest_first.sort_unstable_by_key(|&consumer| (!web.graph.degree(consumer), consumer));
    for consumer in largest_first {
        if !std::mem::replace(&mut row.is_met[consumer as usize], true)
            && !row.component(consumer, monitor)?
        {
            return Ok(None);
        }
    }
    let first = row.classes.iter().position(|class| class.beside[0] == NONE);
    let classes = std::iter::successors(first, |&class| {
        Some(row.classes[class].beside[1]).filter(|&next| next != NONE)
    });
    collect(classes.flat_map(|class| row.members[row.classes[class].members.clone()].iter().copied()))
        .map(Some)
}

impl Row<'_> {
    /// Whether all the diets of this one's component can be runs.
    fn component(&mut self, first: u32, monitor: &Monitor) -> Result<bool> {
        let outside = self.mark(first)?[0];
        let mut ends = [self.split_off(outside, outside, 1, monitor)?; 2];
        while let Some(consumer) = self.queue.pop() {
            let mut touched = self.mark(consumer)?;
            touched.retain(|&class| class != outside);
            let is_full = |class: &Class| class.marked == class.members.len();
            let mut run = [touched[0]; 2];
            let mut length = 1;
            for side in 0..2 {
                while run[side] != ends[side] && self.classes[self.classes[run[side]].beside[side]].marked > 0
                {
                    run[side] = self.classes[run[side]].beside[side];
                    length += 1;
                }
            }
            let is_open =
                |side: usize| run[side] == ends[side] && (length == 1 || is_full(&self.classes[run[side]]));
            let leaves = self.classes[outside].marked > 0;
            let way_out = (0..2).find(|&side| is_open(side));
            let has_gap = touched.iter().any(|class| !run.contains(class) && !is_full(&self.classes[*class]));
            if length < touched.len() || has_gap || (leaves && way_out.is_none()) {
                return Ok(false);
            }
            for side in (0..2).filter(|&side| length > 1 || Some(1 - side) == way_out) {
                let class = run[side];
                if is_full(&self.classes[class]) {
                    continue;
                }
                let inner = self.split_off(class, class, 1 - side, monitor)?;
                if ends[1 - side] == class {
                    ends[1 - side] = inner;
                }
            }
            touched.iter().for_each(|&class| self.classes[class].marked = 0);
            if let Some(side) = way_out.filter(|_| leaves) {
                ends[side] = self.split_off(outside, ends[side], side, monitor)?;
            }
        }
        Ok(true)
    }

    /// Marks a diet, and returns the classes that it touches.
    fn mark(&mut self, consumer: u32) -> Result<Vec<usize>> {
        let mut touched = Vec::new();
        for resource in self.web.graph.neighbours(consumer).iter().map(|&resource| resource as usize) {
            let class = &mut self.classes[self.class_of[resource]];
            touched.try_extend((class.marked == 0).then_some(self.class_of[resource]))?;
            let place = self.places[resource];
            let front = class.members.start + class.marked;
            class.marked += 1;
            self.places.swap(resource, self.members[front] as usize);
            self.members.swap(place, front);
        }
        Ok(touched)
    }

    /// Makes a class of the marked members of `old`, on one `side` of `anchor`, and queues the diets that it cuts.
    fn split_off(&mut self, old: usize, anchor: usize, side: usize, monitor: &Monitor) -> Result<usize> {
        let new = self.classes.len();
        let Range { start, end } = self.classes[old].members.clone();
        let middle = start + std::mem::take(&mut self.classes[old].marked);
        self.classes[old].members.start = middle;
        let mut beside = [anchor; 2];
        beside[side] = std::mem::replace(&mut self.classes[anchor].beside[side], new);
        if beside[side] != NONE {
            self.classes[beside[side]].beside[1 - side] = new;
        }
        self.classes.try_push(Class { members: start..middle, beside, marked: 0 })?;
        self.members[start..middle].iter().for_each(|&resource| self.class_of[resource as usize] = new);

        let smaller = &self.members[if middle - start < end - middle { start..middle } else { middle..end }];
        let graph = &self.web.graph;
        let eaters =
            || smaller.iter().flat_map(|&resource| graph.neighbours(resource)).map(|&eater| eater as usize);
        monitor.each(eaters(), |eater| self.hits[eater] += 1)?;
        for eater in eaters() {
            let hits = std::mem::take(&mut self.hits[eater]);
            if (1..graph.degree(eater as u32)).contains(&hits)
                && !std::mem::replace(&mut self.is_met[eater], true)
            {
                self.queue.push(eater as u32);
            }
        }
        Ok(new)
    }
}

/// Few species of a web that has no such order, rising, that have none either. `budget` counts species and links.
pub fn not_consecutive<'a>(web: &Task, budget: u64, monitor: &'a Monitor<'a>) -> Result<Vec<u32>> {
    Ok(shrink(Gapped { web: web.leanest()?, monitor }, budget)?.vertices)
}

struct Gapped<'a> {
    web: Task,
    monitor: &'a Monitor<'a>,
}

impl Obstruction for Gapped<'_> {
    fn vertex_count(&self) -> usize {
        self.web.vertex_count()
    }

    fn cost(&self) -> u64 {
        (self.web.vertex_count() + self.web.graph.entry_count() / 2) as u64
    }

    fn restricted(&self, vertices: &[u32]) -> Result<Option<Self>> {
        let web = self.web.induced(vertices)?;
        Ok(consecutive_order(&web, self.monitor)?.is_none().then_some(Gapped { web, ..*self }))
    }
}
