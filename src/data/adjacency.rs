//! A simple graph as sorted neighbour lists.

use super::graph::Graph;
use crate::support::bit_matrix::BitMatrix;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;
use std::ops::Range;

#[derive(PartialEq)]
pub struct Adjacency {
    offsets: Vec<usize>,
    targets: Vec<u32>,
}

impl Adjacency {
    /// A graph with no vertices yet. Add each vertex with [`Self::push`] and [`Self::end_row`].
    pub fn with_capacity(vertices: usize, entries: usize) -> Result<Self> {
        let mut offsets = with_capacity(vertices + 1)?;
        offsets.push(0);
        Ok(Adjacency { offsets, targets: with_capacity(entries)? })
    }

    #[inline]
    pub fn push(&mut self, neighbour: u32) -> Result<()> {
        self.targets.try_push(neighbour)
    }

    #[inline]
    pub fn end_row(&mut self) -> Result<()> {
        self.offsets.try_push(self.targets.len())
    }

    /// The graph renumbered in breadth-first order, and the caller's number of each vertex.
    ///
    /// That order keeps neighbours close in memory, which large sparse graphs need.
    pub fn breadth_first(graph: &Graph, monitor: &Monitor) -> Result<(Adjacency, Vec<u32>)> {
        const UNSEEN: u32 = u32::MAX;
        monitor.begin(c"sorting the edges", 4 * graph.edges().len() as u64 + graph.vertex_count() as u64)?;
        let raw = Adjacency::unsorted(graph, monitor)?;
        let count = raw.vertex_count();
        let mut sorted = Adjacency::with_capacity(count, raw.targets.len())?;
        let mut order = with_capacity::<u32>(count)?;
        let mut number = filled(count, UNSEEN)?;
        let mut next_root = 0;
        for head in 0..count {
            if head == order.len() {
                while number[next_root] != UNSEEN {
                    next_root += 1;
                }
                number[next_root] = head as u32;
                order.push(next_root as u32);
            }
            let row_start = sorted.targets.len();
            for &neighbour in raw.neighbours(order[head]) {
                if number[neighbour as usize] == UNSEEN {
                    number[neighbour as usize] = order.len() as u32;
                    order.push(neighbour);
                }
                sorted.targets.push(number[neighbour as usize]);
            }
            monitor.work(1 + sorted.targets.len() - row_start)?;
            sorted.sort_row_from(row_start);
            sorted.end_row()?;
        }
        Ok((sorted, order))
    }

    /// The graph in the caller's numbers.
    pub fn sorted(graph: &Graph, monitor: &Monitor) -> Result<Adjacency> {
        monitor.begin(c"sorting the edges", 0)?;
        Adjacency::unsorted(graph, monitor)?.with_sorted_rows(monitor)
    }

    /// Each pair only in the list of its first vertex.
    pub fn directed(count: usize, pairs: &[[u32; 2]], monitor: &Monitor) -> Result<Adjacency> {
        Adjacency::grouped(count, pairs, |pair| [pair], monitor)?.with_sorted_rows(monitor)
    }

    /// Each pair only in the list of its second vertex.
    pub fn reversed(count: usize, pairs: &[[u32; 2]], monitor: &Monitor) -> Result<Adjacency> {
        Adjacency::grouped(count, pairs, |[a, b]| [[b, a]], monitor)?.with_sorted_rows(monitor)
    }

    fn with_sorted_rows(&self, monitor: &Monitor) -> Result<Adjacency> {
        let mut sorted = Adjacency::with_capacity(self.vertex_count(), self.targets.len())?;
        for vertex in self.vertices() {
            let row_start = sorted.targets.len();
            sorted.targets.extend_from_slice(self.neighbours(vertex));
            sorted.sort_row_from(row_start);
            sorted.end_row()?;
            monitor.work(1 + self.degree(vertex))?;
        }
        Ok(sorted)
    }

    /// Both directions of each edge, grouped by vertex, with repeats left in.
    fn unsorted(graph: &Graph, monitor: &Monitor) -> Result<Adjacency> {
        Adjacency::grouped(graph.vertex_count(), graph.edges(), |[a, b]| [[a, b], [b, a]], monitor)
    }

    /// The `entries` of each pair, each in the list of its first vertex.
    fn grouped<const N: usize>(
        count: usize,
        pairs: &[[u32; 2]],
        entries: impl Fn([u32; 2]) -> [[u32; 2]; N],
        monitor: &Monitor,
    ) -> Result<Adjacency> {
        let mut offsets = filled(count + 1, 0usize)?;
        monitor.in_pieces(0..pairs.len(), |piece| {
            for &pair in &pairs[piece] {
                entries(pair).into_iter().for_each(|[from, _]| offsets[from as usize] += 1);
            }
        })?;
        for vertex in 1..offsets.len() {
            offsets[vertex] += offsets[vertex - 1];
        }
        let mut targets = filled(N * pairs.len(), 0)?;
        monitor.in_pieces(0..pairs.len(), |piece| {
            for &pair in &pairs[piece] {
                for [from, to] in entries(pair) {
                    offsets[from as usize] -= 1;
                    targets[offsets[from as usize]] = to;
                }
            }
        })?;
        Ok(Adjacency { offsets, targets })
    }

    /// Sorts the last row and drops its repeats.
    fn sort_row_from(&mut self, start: usize) {
        self.targets[start..].sort_unstable();
        let mut kept = start;
        for index in start..self.targets.len() {
            if kept == start || self.targets[kept - 1] != self.targets[index] {
                self.targets[kept] = self.targets[index];
                kept += 1;
            }
        }
        self.targets.truncate(kept);
    }

    /// The subgraph on `vertices`, which must rise, renumbered by their place in that list.
    ///
    /// `keep` is told the old index of each entry that stays, in order.
    pub fn induced(
        &self,
        vertices: &[u32],
        mut keep: impl FnMut(usize) -> Result<()>,
        monitor: &Monitor,
    ) -> Result<Adjacency> {
        const DROPPED: u32 = u32::MAX;
        let mut number = filled(self.vertex_count(), DROPPED)?;
        for (index, &vertex) in vertices.iter().enumerate() {
            number[vertex as usize] = index as u32;
        }
        let entries = vertices.iter().map(|&vertex| self.degree(vertex)).sum();
        let mut subgraph = Adjacency::with_capacity(vertices.len(), entries)?;
        for &vertex in vertices {
            for entry in self.entries(vertex) {
                let target = number[self.targets[entry] as usize];
                if target != DROPPED {
                    subgraph.targets.push(target);
                    keep(entry)?;
                }
            }
            subgraph.end_row()?;
            monitor.work(1 + self.degree(vertex))?;
        }
        Ok(subgraph)
    }

    /// The subgraph on `vertices`, which must rise. `place` gives a vertex's place among them, if it
    /// has one. Unlike [`Self::induced`], this costs nothing for the vertices left out.
    pub fn part(&self, vertices: &[u32], place: impl Fn(u32) -> Option<u32>) -> Result<Adjacency> {
        let most = vertices.iter().map(|&vertex| self.degree(vertex).min(vertices.len())).sum();
        let mut part = Adjacency::with_capacity(vertices.len(), most)?;
        for &vertex in vertices {
            part.targets.extend(self.neighbours(vertex).iter().filter_map(|&other| place(other)));
            part.end_row()?;
        }
        Ok(part)
    }

    /// Only the edges with one end below `split`.
    pub fn across(&self, split: usize) -> Result<Adjacency> {
        let mut across = Adjacency::with_capacity(self.vertex_count(), 0)?;
        for vertex in self.vertices() {
            let all = self.neighbours(vertex);
            let (below, others) = all.split_at(all.partition_point(|&other| (other as usize) < split));
            across
                .targets
                .try_extend(if (vertex as usize) < split { others } else { below }.iter().copied())?;
            across.end_row()?;
        }
        Ok(across)
    }

    pub fn vertex_count(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn vertices(&self) -> Range<u32> {
        0..self.vertex_count() as u32
    }

    /// The length of all lists together: twice the number of edges.
    pub fn entry_count(&self) -> usize {
        self.targets.len()
    }

    /// The indices of a vertex's entries, for data kept beside the lists.
    #[inline]
    pub fn entries(&self, vertex: u32) -> Range<usize> {
        self.offsets[vertex as usize]..self.offsets[vertex as usize + 1]
    }

    #[inline]
    pub fn neighbours(&self, vertex: u32) -> &[u32] {
        &self.targets[self.entries(vertex)]
    }

    #[inline]
    pub fn degree(&self, vertex: u32) -> usize {
        self.entries(vertex).len()
    }

    /// Its neighbours, and then itself.
    pub fn closed(&self, vertex: u32) -> impl Iterator<Item = u32> {
        self.neighbours(vertex).iter().copied().chain([vertex])
    }

    /// The index of the entry for `to` in the list of `from`, if they are adjacent.
    #[inline]
    pub fn find(&self, from: u32, to: u32) -> Option<usize> {
        self.neighbours(from).binary_search(&to).ok().map(|index| self.offsets[from as usize] + index)
    }

    /// Calls `visit` with the indices of the two entries of each edge.
    pub fn for_each_entry_pair(&self, mut visit: impl FnMut(usize, usize), monitor: &Monitor) -> Result<()> {
        let mut cursors = collect(self.offsets.iter().copied())?;
        for vertex in self.vertices() {
            // The entries for smaller neighbours have all been paired by now.
            for entry in cursors[vertex as usize]..self.entries(vertex).end {
                let mirror = &mut cursors[self.targets[entry] as usize];
                visit(entry, *mirror);
                *mirror += 1;
            }
            monitor.work(1 + self.degree(vertex))?;
        }
        Ok(())
    }

    /// Each vertex's distance from `start`, or `u32::MAX` if there is no path.
    pub fn distances(&self, start: u32) -> Result<Vec<u32>> {
        let mut distances = filled(self.vertex_count(), u32::MAX)?;
        let mut queue = with_capacity(self.vertex_count())?;
        distances[start as usize] = 0;
        queue.push(start);
        let mut head = 0;
        while let Some(&vertex) = queue.get(head) {
            for &other in self.neighbours(vertex) {
                if distances[other as usize] == u32::MAX {
                    distances[other as usize] = distances[vertex as usize] + 1;
                    queue.push(other);
                }
            }
            head += 1;
        }
        Ok(distances)
    }

    /// For each of `targets`, the least key among its neighbours, or `u32::MAX` if it has none. `rising` has all
    /// those neighbours, by rising key.
    ///
    /// Where degrees are high, the first few of them reach nearly all targets. The rest then read their own lists.
    pub fn least_around(
        &self,
        targets: Range<u32>,
        rising: impl Iterator<Item = u32>,
        key: impl Fn(u32) -> u32,
    ) -> Result<Vec<u32>> {
        let mut least = filled(targets.len(), u32::MAX)?;
        let mut read = 0;
        let mut unread = targets.clone().map(|target| self.degree(target)).sum::<usize>();
        for source in rising {
            if unread <= 4 * read {
                break;
            }
            for &target in self.neighbours(source) {
                if let Some(least @ &mut u32::MAX) =
                    least.get_mut(target.wrapping_sub(targets.start) as usize)
                {
                    *least = key(source);
                    unread -= self.degree(target);
                }
            }
            read += 1 + self.degree(source);
        }
        for (target, least) in targets.zip(&mut least).filter(|(_, least)| **least == u32::MAX) {
            *least = self.neighbours(target).iter().map(|&other| key(other)).min().unwrap_or(u32::MAX);
        }
        Ok(least)
    }

    /// For a web's links: the first and the last place of each consumer's diet, if it has one, with all the
    /// resources in this sequence.
    pub fn diet_spans(&self, consumers: u32, resources: &[u32]) -> Result<Vec<Option<(u32, u32)>>> {
        // A web that lists its overlaps has consumers among the neighbours too.
        let mut places = filled(self.vertex_count(), None)?;
        (0..).zip(resources).for_each(|(place, &resource)| places[resource as usize] = Some(place));
        let last = (resources.len() as u32).saturating_sub(1);
        let forward = |vertex: u32| places[vertex as usize].unwrap_or(u32::MAX);
        let backward = |vertex: u32| places[vertex as usize].map_or(u32::MAX, |place| last - place);
        let lows = self.least_around(0..consumers, resources.iter().copied(), forward)?;
        let highs = self.least_around(0..consumers, resources.iter().rev().copied(), backward)?;
        collect(lows.into_iter().zip(highs).map(|(low, high)| (low != u32::MAX).then(|| (low, last - high))))
    }

    /// Whether rows of bits take no more memory than the lists: m >= n² / 64.
    pub fn is_dense(&self) -> bool {
        32 * self.entry_count() as u64 >= (self.vertex_count() as u64).pow(2)
    }

    /// A row of bits for each vertex: its neighbours and itself.
    pub fn closed_rows(&self, monitor: &Monitor) -> Result<BitMatrix> {
        let mut rows = BitMatrix::new(self.vertex_count())?;
        for vertex in self.vertices() {
            rows.set(vertex, vertex);
            self.neighbours(vertex).iter().for_each(|&neighbour| rows.set(vertex, neighbour));
            monitor.work(self.degree(vertex))?;
        }
        Ok(rows)
    }
}
