//! One dimension, as an order of the vertices.

mod closure;

pub use closure::{Closure, cheapest};

use crate::data::task::{Form, Task};
use crate::search::tuning::first::{LEAST_READ_FOR_STRAGGLERS, MOST_STRAGGLERS};
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{collect, copied, filled, try_collect};
use crate::support::radix::counts_to_starts;

/// Each vertex's interval runs from its own place to the last place of its closed neighbourhood. So
/// any axis keeps every edge, and only the non-edges need care. For cubes it also runs as far as any earlier one.
///
/// Where not all pairs are listed, only the second half of the vertices have places. In a web they are points,
/// and each consumer spans its diet. Of two cliques, the second runs to the end and the first from the start.
pub struct Axis {
    extents: Vec<Extent>,
}

impl Axis {
    /// The vertices by rising key. If the keys are the low ends of intervals that keep every edge, the
    /// axis separates all that those do.
    pub fn by_key(task: &Task, mut key: impl FnMut(u32) -> u32) -> Result<Axis> {
        let mut keys = collect(task.graph.vertices().map(&mut key))?;
        // A resource and its consumers meet in pairs, so they all hold the last of their low ends.
        if task.form == Form::Diets {
            for resource in task.halves()[1].clone() {
                keys[resource as usize] =
                    task.graph.closed(resource).map(|near| keys[near as usize]).max().unwrap_or(0);
            }
        }
        let mut keyed = collect((0..).zip(keys).map(|(vertex, key)| u64::from(key) << 32 | vertex))?;
        keyed.sort_unstable();
        Axis::new(task, &collect(keyed.iter().map(|&entry| entry as u32))?)
    }

    /// It separates all that these intervals do, which keep every edge.
    pub fn from_intervals(task: &Task, extent: impl Fn(u32) -> Extent) -> Result<Axis> {
        let [firsts, seconds] = task.halves();
        let is_mirrored = matches!(task.form, Form::Cliques { .. })
            && seconds.map(|vertex| extent(vertex).1).min() < firsts.map(|vertex| extent(vertex).0).max();
        Axis::by_key(task, |vertex| if is_mirrored { !extent(vertex).1 } else { extent(vertex).0 })
    }

    /// For a web in either form: all of its resources in this sequence.
    pub fn of_resources(task: &Task, resources: &[u32]) -> Result<Axis> {
        let consumers = task.halves()[0].end;
        let spans = task.graph.diet_spans(consumers, resources)?;
        if task.form == Form::Diets {
            // Place 0 is for those that meet nothing.
            let first = u32::from(consumers > 0);
            let diets =
                spans.iter().map(|span| span.map_or((0, 0), |(low, high)| (first + low, first + high)));
            let mut extents = collect(diets.chain(resources.iter().map(|_| (0, 0))))?;
            (first..)
                .zip(resources)
                .for_each(|(place, &resource)| extents[resource as usize] = (place, place));
            return Ok(Axis { extents });
        }
        let diets = spans.iter().map(|span| span.map_or(u32::MAX, |(low, _)| 2 * low));
        let mut keys = collect(diets.chain(resources.iter().map(|_| 0)))?;
        (0..).zip(resources).for_each(|(place, &resource)| keys[resource as usize] = 2 * place + 1);
        Axis::by_key(task, |vertex| keys[vertex as usize])
    }

    /// It separates what these intervals do, whose ends are few. In a web the resources must be points.
    pub fn of_extents(task: &Task, mut extents: Vec<Extent>) -> Result<Axis> {
        let placed = task.halves()[1].clone();
        let mut starts = filled(extents.iter().map(|extent| extent.1 as usize + 2).max().unwrap_or(0), 0)?;
        placed.clone().for_each(|vertex| starts[extents[vertex as usize].0 as usize] += 1);
        counts_to_starts(&mut starts);
        let mut free = copied(&starts)?;
        let mut next_place = |low: u32| {
            free[low as usize] += 1;
            free[low as usize] - 1
        };
        if task.can().split.is_none() {
            extents
                .iter_mut()
                .for_each(|extent| *extent = (next_place(extent.0), starts[extent.1 as usize + 1] - 1));
            return Ok(Axis { extents });
        }
        let mut resources = filled(placed.len(), 0)?;
        placed.for_each(|resource| resources[next_place(extents[resource as usize].0) as usize] = resource);
        Axis::of_resources(task, &resources)
    }

    /// These intervals as they are. Moves need the low ends to be the places, and every edge to be kept.
    pub fn fixed(extents: Vec<Extent>) -> Axis {
        Axis { extents }
    }

    pub fn new(task: &Task, sequence: &[u32]) -> Result<Axis> {
        let mut axis = Axis { extents: filled(sequence.len(), (0, 0))? };
        axis.arrange(task, sequence);
        Ok(axis)
    }

    pub fn try_clone(&self) -> Result<Axis> {
        Ok(Axis { extents: copied(&self.extents)? })
    }

    /// Works from the back, so that on a dense graph a few vertices settle every high end. Returns the
    /// list entries that it read.
    pub fn arrange(&mut self, task: &Task, sequence: &[u32]) -> usize {
        const UNSET: u32 = u32::MAX;
        if task.form != Form::Listed {
            return self.arrange_half(task, sequence);
        }
        let graph = &task.graph;
        (0..).zip(sequence).for_each(|(place, &vertex)| self.extents[vertex as usize] = (place, UNSET));
        let mut unset = sequence.len();
        let mut read = 0;
        for (place, vertex) in sequence.iter().enumerate().rev() {
            let mut reach = |other: &u32| {
                let high = &mut self.extents[*other as usize].1;
                unset -= usize::from(*high == UNSET);
                *high = if *high == UNSET { place as u32 } else { *high };
            };
            reach(vertex);
            graph.neighbours(*vertex).iter().for_each(reach);
            read += graph.degree(*vertex);
            if unset == 0 || (unset <= MOST_STRAGGLERS && read > LEAST_READ_FOR_STRAGGLERS) {
                break;
            }
        }
        let stragglers = if unset > 0 { sequence } else { &[] };
        for &vertex in stragglers {
            if self.extents[vertex as usize].1 == UNSET {
                let places = graph.closed(vertex).map(|other| self.extents[other as usize].0);
                self.extents[vertex as usize].1 = places.fold(0, u32::max);
                read += graph.degree(vertex);
            }
        }
        if !task.can().nests {
            let mut high = 0;
            for &vertex in sequence {
                high = self.extents[vertex as usize].1.max(high);
                self.extents[vertex as usize].1 = high;
            }
        }
        read
    }

    fn arrange_half(&mut self, task: &Task, sequence: &[u32]) -> usize {
        let [firsts, seconds] = task.halves();
        let last = self.extents.len().saturating_sub(1) as u32;
        let is_web = task.form == Form::Diets;
        // Place 0 is for those that meet nothing.
        for (place, &vertex) in
            (u32::from(!firsts.is_empty())..).zip(sequence.iter().filter(|vertex| seconds.contains(vertex)))
        {
            self.extents[vertex as usize] = (place, if is_web { place } else { last });
        }
        for vertex in firsts {
            let places = task.graph.neighbours(vertex).iter().map(|&other| self.extents[other as usize].0);
            let (low, high) = places.fold((last, 0), |(low, high), place| (low.min(place), high.max(place)));
            self.extents[vertex as usize] = (if is_web { low.min(high) } else { 0 }, high);
        }
        task.graph.entry_count() / 2
    }

    pub fn extents(&self) -> &[Extent] {
        &self.extents
    }

    pub fn extents_mut(&mut self) -> &mut [Extent] {
        &mut self.extents
    }

    #[inline]
    pub fn separates(&self, pair: [u32; 2]) -> bool {
        self.separates_by(pair, 0)
    }

    /// Whether at least `margin` places lie between the two intervals.
    #[inline]
    pub fn separates_by(&self, [first, second]: [u32; 2], margin: usize) -> bool {
        let a = self.extents[first as usize];
        let b = self.extents[second as usize];
        (a.1 + (margin as u32) < b.0) | (b.1 + (margin as u32) < a.0)
    }

    /// The pairs that it does not separate, edges included.
    pub fn overlaps(&self) -> u64 {
        self.extents.iter().map(|&(low, high)| u64::from(high - low)).sum()
    }
}

pub fn copies(axes: &[Axis]) -> Result<Vec<Axis>> {
    try_collect(axes.iter().map(Axis::try_clone))
}

/// The same dimensions for a task on the same vertices, which may have another form.
pub fn converted(axes: &[Axis], task: &Task) -> Result<Vec<Axis>> {
    // Where ends tie, a consumer begins before its first resource.
    let key = |axis: &Axis, vertex: u32| {
        2 * axis.extents()[vertex as usize].0 + u32::from(task.halves()[1].contains(&vertex))
    };
    try_collect(axes.iter().map(|axis| Axis::by_key(task, |vertex| key(axis, vertex))))
}
