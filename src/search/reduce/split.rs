//! The components of a part of a graph, or of its complement.
//!
//! Each search starts from the vertex that settles most of the part at once, and reads only the lists of
//! the others. So a graph that sheds a few vertices at a time takes O(n) for each step, and not O(m).

use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;

const OUTSIDE: u32 = u32::MAX;
const UNSEEN: u32 = u32::MAX - 1;

pub struct Splitter<'a> {
    graph: &'a Adjacency,
    groups: Vec<u32>,
    /// For each vertex, the last neighbour whose list was read.
    adjacent_to: Vec<u32>,
}

impl<'a> Splitter<'a> {
    pub fn new(graph: &'a Adjacency) -> Result<Self> {
        let count = graph.vertex_count();
        Ok(Splitter { graph, groups: filled(count, OUTSIDE)?, adjacent_to: filled(count, OUTSIDE)? })
    }

    /// Sorts `part` by component, each rising, and returns their sizes. Any vertex outside it must be
    /// adjacent to all of it or to none.
    pub fn split(&mut self, part: &mut [u32], of_complement: bool, monitor: &Monitor) -> Result<Vec<usize>> {
        let graph = self.graph;
        let groups = &mut self.groups;
        let degree = |&vertex: &u32| if of_complement { !graph.degree(vertex) } else { graph.degree(vertex) };
        let Some(seed) = part.iter().copied().max_by_key(degree) else { return Ok(Vec::new()) };
        let (near, far) = if of_complement { (UNSEEN, 0) } else { (0, UNSEEN) };
        part.iter().for_each(|&vertex| groups[vertex as usize] = far);
        for other in graph.neighbours(seed).iter().map(|&other| other as usize) {
            groups[other] = if groups[other] == OUTSIDE { OUTSIDE } else { near };
        }
        groups[seed as usize] = 0;
        let mut unseen = collect(part.iter().copied().filter(|&vertex| groups[vertex as usize] == UNSEEN))?;
        let settled = part.len() - unseen.len();
        let mut joins_seed = collect([true])?;
        let mut stack = Vec::new();
        while let Some(root) = unseen.pop() {
            if groups[root as usize] != UNSEEN {
                continue;
            }
            let group = joins_seed.len() as u32;
            let mut is_linked = false;
            groups[root as usize] = group;
            stack.try_push(root)?;
            while let Some(vertex) = stack.pop() {
                let mut links = 0;
                for &other in graph.neighbours(vertex) {
                    links += usize::from(groups[other as usize] == 0);
                    self.adjacent_to[other as usize] = vertex;
                    if !of_complement && groups[other as usize] == UNSEEN {
                        groups[other as usize] = group;
                        stack.try_push(other)?;
                    }
                }
                is_linked |= if of_complement { links < settled } else { links > 0 };
                if of_complement {
                    let known = stack.len();
                    let is_adjacent = |&other: &u32| self.adjacent_to[other as usize] == vertex;
                    stack.try_extend(unseen.iter().copied().filter(|other| !is_adjacent(other)))?;
                    stack[known..].iter().for_each(|&other| groups[other as usize] = group);
                    unseen.retain(is_adjacent);
                }
                monitor.work(1 + graph.degree(vertex))?;
            }
            joins_seed.try_push(is_linked)?;
        }
        let group = |vertex: u32| Some(groups[vertex as usize]).filter(|&group| !joins_seed[group as usize]);
        part.sort_unstable_by_key(|&vertex| (group(vertex), vertex));
        let sizes = collect(part.chunk_by(|&a, &b| group(a) == group(b)).map(<[u32]>::len))?;
        part.iter().for_each(|&vertex| groups[vertex as usize] = OUTSIDE);
        monitor.work(8 * part.len())?;
        Ok(sizes)
    }
}
