//! A model reduced to the order of its ends: the ranks `0..size`, one end at each.
//!
//! Gap g lies just before rank g. Positions past `size` continue round the circle.

use super::graph::Graph;
use crate::support::error::Result;
use crate::support::memory::{collect, with_capacity};
use crate::support::older::select;
use crate::support::progress::Monitor;
use crate::support::radix;

/// One end of one vertex's arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tip(u32);

impl Tip {
    pub fn new(vertex: u32, is_end: bool) -> Self {
        Tip(vertex << 1 | u32::from(is_end))
    }

    pub fn vertex(self) -> u32 {
        self.0 >> 1
    }

    pub fn is_end(self) -> bool {
        self.0 & 1 != 0
    }
}

/// The ranks of an arc's start and end. The end is the lower if the arc wraps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// An arc that was set aside because it meets every other.
    pub const WHOLE: Span = Span { start: u32::MAX, end: u32::MAX };

    /// Whether `rank` lies on the arc, ends included. The whole circle holds every rank.
    #[inline]
    pub fn holds(self, rank: u32) -> bool {
        self == Span::WHOLE || rank.wrapping_sub(self.start) <= self.end.wrapping_sub(self.start)
    }

    #[inline]
    pub fn meets(self, other: Span) -> bool {
        self.holds(other.start) || other.holds(self.start)
    }
}

/// What lies at a rank: a start or an end, and how far ahead the arc's other tip is.
#[derive(Clone, Copy)]
pub struct Step(u32);

impl Step {
    #[inline]
    pub fn is_end(self) -> bool {
        self.0 & 1 != 0
    }

    #[inline]
    pub fn distance(self) -> u32 {
        self.0 >> 1
    }
}

pub struct Ring {
    spans: Vec<Span>,
    tips: Vec<Tip>,
    steps: Vec<Step>,
}

impl Ring {
    /// From the tips in circular order. A vertex with no tips is the whole circle.
    pub fn new(vertex_count: usize, tips: Vec<Tip>, monitor: &Monitor) -> Result<Self> {
        let size = tips.len();
        let mut spans = monitor.filled(vertex_count, Span::WHOLE)?;
        monitor.in_pieces(0..size, |piece| {
            for (rank, tip) in piece.clone().zip(&tips[piece]) {
                let span = &mut spans[tip.vertex() as usize];
                *select(tip.is_end(), &mut span.end, &mut span.start) = rank as u32;
            }
        })?;
        // Scattered writes overlap their cache misses far better than scattered reads do.
        let mut steps = monitor.filled(size, Step(0))?;
        monitor.in_pieces(0..vertex_count, |piece| {
            for &Span { start, end } in spans[piece].iter().filter(|&&span| span != Span::WHOLE) {
                let ahead = end.wrapping_sub(start);
                let length = ahead.min(ahead.wrapping_add(size as u32));
                steps[start as usize] = Step(length << 1);
                steps[end as usize] = Step((size as u32 - length) << 1 | 1);
            }
        })?;
        Ok(Ring { spans, tips, steps })
    }

    /// Intervals that leave gap 0 uncovered, from how many non-neighbours each vertex has on either side.
    ///
    /// If the counts come from an interval order, the intervals realise it. Otherwise the result is
    /// `None` or some other graph, so callers check it.
    pub fn from_order(before: &[u32], after: &[u32], monitor: &Monitor) -> Result<Option<Ring>> {
        let count = before.len();
        let by_start = radix::order_by(count, count as u32, |vertex| before[vertex], monitor)?;
        let by_end = radix::order_by(count, count as u32, |vertex| count as u32 - after[vertex], monitor)?;
        let mut starts = by_start.into_iter().peekable();
        let mut tips = with_capacity(2 * count)?;
        for (ended, vertex) in (0..).zip(by_end) {
            while let Some(start) = starts.next_if(|&start| before[start as usize] <= ended) {
                tips.push(Tip::new(start, false));
            }
            if before[vertex as usize] > ended {
                return Ok(None);
            }
            tips.push(Tip::new(vertex, true));
            monitor.work(2)?;
        }
        Ring::new(count, tips, monitor).map(Some)
    }

    /// The arcs of `vertices` alone, renumbered by their place in that list.
    pub fn induced(&self, vertices: &[u32], monitor: &Monitor) -> Result<Ring> {
        let mut ranked = with_capacity(2 * vertices.len())?;
        for (index, &vertex) in vertices.iter().enumerate() {
            let span = self.spans[vertex as usize];
            if span != Span::WHOLE {
                ranked.push((span.start, Tip::new(index as u32, false)));
                ranked.push((span.end, Tip::new(index as u32, true)));
            }
        }
        ranked.sort_unstable_by_key(|&(rank, _)| rank);
        Ring::new(vertices.len(), collect(ranked.iter().map(|&(_, tip)| tip))?, monitor)
    }

    /// The graph of the arcs, in O(n + m).
    pub fn graph(&self, monitor: &Monitor) -> Result<Graph> {
        let mut graph = Graph::new(self.spans.len())?;
        let starts = collect(self.tips.iter().filter(|tip| !tip.is_end()).map(|tip| tip.vertex() as usize))?;
        for (at, &vertex) in starts.iter().enumerate() {
            let ahead = starts[at + 1..].iter().chain(&starts[..at]);
            for &other in ahead.take_while(|&&other| self.spans[vertex].holds(self.spans[other].start)) {
                graph.add_edge(vertex, other)?;
                monitor.work(1)?;
            }
        }
        for whole in (0..self.spans.len()).filter(|&vertex| self.spans[vertex] == Span::WHOLE) {
            graph.add_edges((0..self.spans.len()).map(|other| (whole, other)))?;
            monitor.work(self.spans.len())?;
        }
        Ok(graph)
    }

    /// The number of ranks: twice the number of arcs that are not the whole circle.
    pub fn size(&self) -> u32 {
        self.tips.len() as u32
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    pub fn into_spans(self) -> Vec<Span> {
        self.spans
    }

    pub fn tips(&self) -> &[Tip] {
        &self.tips
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The vertex with a tip at this position.
    pub fn vertex_at(&self, position: u32) -> usize {
        self.tips[(position % self.size()) as usize].vertex() as usize
    }

    /// For each rank, the number of starts below it.
    pub fn starts_before(&self) -> Result<Vec<u32>> {
        let mut counts = collect(self.steps.iter().map(|step| u32::from(!step.is_end())))?;
        radix::counts_to_starts(&mut counts);
        Ok(counts)
    }

    /// For each gap in order, the number of arcs over it.
    pub fn depths(&self) -> impl Iterator<Item = u32> {
        let wrapping = self.spans.iter().filter(|span| span.end < span.start).count() as u32;
        self.steps.iter().scan(wrapping, |depth, step| {
            Some(std::mem::replace(depth, *depth + 1 - 2 * u32::from(step.is_end())))
        })
    }
}
