//! Setting aside universal vertices and twins, which are vertices with one closed neighbourhood.

use super::adjacency::Adjacency;
use super::ring::Tip;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;

pub struct Reduction {
    /// One vertex from each set of twins, rising.
    pub kept: Vec<u32>,
    universal: Vec<u32>,
    /// Links each kept vertex to its twins, one after another.
    next_twin: Vec<Option<u32>>,
}

impl Reduction {
    pub fn new(graph: &Adjacency, monitor: &Monitor) -> Result<Self> {
        Reduction::of_twins(graph, true, monitor)
    }

    /// Among cubes a universal vertex counts like any other.
    pub fn for_cubes(graph: &Adjacency, monitor: &Monitor) -> Result<Self> {
        Reduction::of_twins(graph, false, monitor)
    }

    /// In a web, twins are consumers with one diet, or resources with the same consumers.
    pub fn for_web(links: &Adjacency, consumers: usize, monitor: &Monitor) -> Result<Self> {
        let mut sorted = collect(links.vertices())?;
        let mut kept = Vec::new();
        let mut next_twin = filled(sorted.len(), None)?;
        let key = |vertex: u32| ((vertex as usize) < consumers, links.neighbours(vertex));
        sorted.sort_unstable_by_key(|&vertex| (key(vertex), vertex));
        for twins in sorted.chunk_by(|&a, &b| key(a) == key(b)) {
            kept.try_push(twins[0])?;
            twins.windows(2).for_each(|pair| next_twin[pair[0] as usize] = Some(pair[1]));
            monitor.work(twins.len())?;
        }
        kept.sort_unstable();
        Ok(Reduction { kept, universal: Vec::new(), next_twin })
    }

    fn of_twins(graph: &Adjacency, drops_universal: bool, monitor: &Monitor) -> Result<Self> {
        let count = graph.vertex_count();
        let scramble = |vertex: u32| {
            let mixed = u64::from(vertex + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            (mixed ^ mixed >> 29).wrapping_mul(mixed)
        };
        // Twins have equal sums over their closed neighbourhoods. The lists have the last word.
        let sum = |vertex| {
            graph
                .neighbours(vertex)
                .iter()
                .fold(scramble(vertex), |sum, &other| sum.wrapping_add(scramble(other)))
        };
        let sums = collect(graph.vertices().map(sum))?;
        let others = |vertex, except| graph.neighbours(vertex).iter().filter(move |&&other| other != except);

        let mut reduction =
            Reduction { kept: Vec::new(), universal: Vec::new(), next_twin: filled(count, None)? };
        for vertex in graph.vertices() {
            monitor.work(1 + graph.degree(vertex))?;
            if drops_universal && graph.degree(vertex) == count - 1 {
                reduction.universal.try_push(vertex)?;
                continue;
            }
            let mut earlier = graph.neighbours(vertex).iter().copied().take_while(|&other| other < vertex);
            let is_twin = |&other: &u32| {
                sums[other as usize] == sums[vertex as usize]
                    && others(other, vertex).eq(others(vertex, other))
            };
            match earlier.find(is_twin) {
                Some(first) => {
                    reduction.next_twin[vertex as usize] = reduction.next_twin[first as usize].replace(vertex)
                }
                None => reduction.kept.try_push(vertex)?,
            }
        }
        Ok(reduction)
    }

    /// The vertices that one vertex of the reduced graph stands for.
    pub fn twins(&self, reduced: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(self.kept[reduced as usize]), |&twin| self.next_twin[twin as usize])
    }

    /// The tips of the whole graph, from those of the reduced one.
    pub fn restore(&self, reduced: &[Tip]) -> Result<Vec<Tip>> {
        let mut tips = with_capacity(2 * self.next_twin.len())?;
        tips.extend(self.universal.iter().map(|&vertex| Tip::new(vertex, false)));
        for tip in reduced {
            tips.extend(self.twins(tip.vertex()).map(|twin| Tip::new(twin, tip.is_end())));
        }
        tips.extend(self.universal.iter().map(|&vertex| Tip::new(vertex, true)));
        Ok(tips)
    }
}
