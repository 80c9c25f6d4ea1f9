//! Ordered partition refinement: finds an order in which every pair that is not nested stands as
//! it does, left to right, in some interval model.

use super::relation::Relation;
use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;
use std::ops::Range;

/// Each vertex's place in such an order, in O((n + m) log n). With no relations, all edges are nested.
///
/// The first sweep finds vertices that can stand at an end, and the second starts from them.
pub fn line_order(graph: &Adjacency, relations: Option<&[Relation]>, monitor: &Monitor) -> Result<Vec<u32>> {
    let sweep = |sequence: &mut dyn Iterator<Item = u32>| -> Result<Order> {
        let mut partition = Partition::new(graph, relations)?;
        for vertex in sequence {
            partition.front([vertex]);
            partition.settle(monitor)?;
        }
        Ok(partition.order)
    };
    let first = sweep(&mut graph.vertices())?.vertices;
    collect(sweep(&mut first.into_iter().rev())?.members.iter().map(|member| member.place))
}

#[derive(Clone, Copy)]
struct Member {
    place: u32,
    class: u32,
}

struct Class {
    places: Range<u32>,
    /// How many members the split in progress has moved to one end.
    moved: u32,
}

/// The vertices in a row, divided into contiguous classes. No list outgrows its first capacity.
struct Order {
    vertices: Vec<u32>,
    members: Vec<Member>,
    classes: Vec<Class>,
    touched: Vec<u32>,
    /// The smaller part of each split whose consequences are not drawn yet.
    unsettled: Vec<Range<u32>>,
}

impl Order {
    #[inline]
    fn class_of(&self, vertex: u32) -> &Range<u32> {
        &self.classes[self.members[vertex as usize].class as usize].places
    }

    /// In each class, moves `chosen` to the end nearer to place `toward` and splits them off.
    fn split(&mut self, chosen: impl IntoIterator<Item = u32>, toward: u32) {
        for vertex in chosen {
            let Member { place, class: id } = self.members[vertex as usize];
            let class = &mut self.classes[id as usize];
            if class.places.len() == 1 {
                continue;
            }
            if class.moved == 0 {
                self.touched.push(id);
            }
            let Range { start, end } = class.places;
            let target = if toward <= start { start + class.moved } else { end - 1 - class.moved };
            class.moved += 1;
            self.members[self.vertices[target as usize] as usize].place = place;
            self.members[vertex as usize].place = target;
            self.vertices.swap(place as usize, target as usize);
        }
        while let Some(id) = self.touched.pop() {
            let new_id = self.classes.len() as u32;
            let class = &mut self.classes[id as usize];
            let moved = std::mem::take(&mut class.moved);
            let Range { start, end } = class.places.clone();
            if moved == end - start {
                continue;
            }
            let (new, rest) = match toward <= start {
                true => (start..start + moved, start + moved..end),
                false => (end - moved..end, start..end - moved),
            };
            self.unsettled.push(if new.len() <= rest.len() { new.clone() } else { rest.clone() });
            class.places = rest;
            for place in new.clone() {
                self.members[self.vertices[place as usize] as usize].class = new_id;
            }
            self.classes.push(Class { places: new, moved: 0 });
        }
    }

    /// Seen from `pivot`, each class becomes: nested, crossing, not adjacent.
    fn pivot(&mut self, pivot: u32, neighbours: &[Neighbour]) {
        let toward = self.members[pivot as usize].place;
        self.split(neighbours.iter().map(|neighbour| neighbour.vertex()), toward);
        if !neighbours.iter().all(|neighbour| neighbour.is_nested()) {
            self.split(neighbours.iter().filter(|n| n.is_nested()).map(|n| n.vertex()), toward);
        }
    }
}

#[derive(Clone, Copy)]
struct Neighbour(u32);

impl Neighbour {
    fn vertex(self) -> u32 {
        self.0 >> 1
    }

    fn is_nested(self) -> bool {
        self.0 & 1 != 0
    }
}

pub struct Partition<'a> {
    graph: &'a Adjacency,
    relations: Option<&'a [Relation]>,
    order: Order,
    /// Scratch space of [`Self::settle`]: lists of neighbours, their owners, and a cursor for each.
    lists: Vec<Neighbour>,
    outsiders: Vec<u32>,
    cursors: Vec<usize>,
}

impl<'a> Partition<'a> {
    /// One class that holds every vertex.
    pub fn new(graph: &'a Adjacency, relations: Option<&'a [Relation]>) -> Result<Self> {
        let count = graph.vertex_count();
        let mut order = Order {
            vertices: collect(graph.vertices())?,
            members: collect(graph.vertices().map(|place| Member { place, class: 0 }))?,
            classes: with_capacity(count + 1)?,
            touched: with_capacity(count)?,
            unsettled: with_capacity(count)?,
        };
        order.classes.push(Class { places: graph.vertices(), moved: 0 });
        let outsiders = with_capacity(count)?;
        let cursors = filled(count, 0)?;
        Ok(Partition { graph, relations, order, lists: Vec::new(), outsiders, cursors })
    }

    /// The places of the class that holds `vertex`.
    pub fn class_of(&self, vertex: u32) -> &Range<u32> {
        self.order.class_of(vertex)
    }

    /// Splits `chosen` off at the left of their classes.
    pub fn front(&mut self, chosen: impl IntoIterator<Item = u32>) {
        self.order.split(chosen, 0);
    }

    /// Refines until every vertex sees all members of any other class alike.
    pub fn settle(&mut self, monitor: &Monitor) -> Result<()> {
        while let Some(range) = self.order.unsettled.pop() {
            self.pivot_on_insiders(&range, monitor)?;
            self.pivot_on_outsiders(&range, monitor)?;
        }
        monitor.work(1)
    }

    /// The neighbours of `vertex` that stand outside `range`, each with whether it is nested.
    #[inline]
    fn for_each_outside(
        &mut self,
        vertex: u32,
        range: &Range<u32>,
        mut visit: impl FnMut(&mut Self, u32, u32),
    ) {
        let graph = self.graph;
        let relations = self.relations;
        for (entry, &other) in graph.entries(vertex).zip(graph.neighbours(vertex)) {
            if !range.contains(&self.order.members[other as usize].place) {
                visit(self, other, u32::from(relations.is_none_or(|relations| relations[entry].is_nested())));
            }
        }
    }

    /// Also counts, for each outsider, its neighbours in `range` whose class can still split.
    fn pivot_on_insiders(&mut self, range: &Range<u32>, monitor: &Monitor) -> Result<()> {
        for place in range.clone() {
            let vertex = self.order.vertices[place as usize];
            let can_split = self.order.class_of(vertex).len() > 1;
            self.lists.clear();
            self.lists.try_reserve(self.graph.degree(vertex))?;
            self.for_each_outside(vertex, range, |this, other, nested| {
                this.lists.push(Neighbour(other << 1 | nested));
                if can_split {
                    if this.cursors[other as usize] == 0 {
                        this.outsiders.push(other);
                    }
                    this.cursors[other as usize] += 1;
                }
            });
            self.order.pivot(vertex, &self.lists);
            monitor.work(1 + self.graph.degree(vertex))?;
        }
        Ok(())
    }

    fn pivot_on_outsiders(&mut self, range: &Range<u32>, monitor: &Monitor) -> Result<()> {
        if self.outsiders.is_empty() {
            return Ok(());
        }
        let mut total = 0;
        for &outsider in &self.outsiders {
            total += std::mem::replace(&mut self.cursors[outsider as usize], total);
        }
        self.lists.try_resize(total, Neighbour(0))?;
        for place in range.clone() {
            let vertex = self.order.vertices[place as usize];
            if self.order.class_of(vertex).len() > 1 {
                self.for_each_outside(vertex, range, |this, other, nested| {
                    this.lists[this.cursors[other as usize]] = Neighbour(vertex << 1 | nested);
                    this.cursors[other as usize] += 1;
                });
                monitor.work(self.graph.degree(vertex))?;
            }
        }
        let mut start = 0;
        for outsider in self.outsiders.drain(..) {
            let end = std::mem::take(&mut self.cursors[outsider as usize]);
            self.order.pivot(outsider, &self.lists[start..end]);
            monitor.work(end - start)?;
            start = end;
        }
        Ok(())
    }
}
