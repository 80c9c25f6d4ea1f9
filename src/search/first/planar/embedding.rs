//! A drawing without crossings, as the order of the darts round each vertex.

use super::palm::{Palm, Visit};
use super::{NONE, sides};
use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, OrHalt};
use crate::search::tuning::first::PLANAR_STEPS;
use crate::support::memory::{Grow, collect, filled};

pub struct Embedding<'a> {
    graph: &'a Adjacency,
    ends: Vec<[u32; 2]>,
    reverses: Vec<u32>,
    /// The darts before and after each one, round the vertex that it leaves.
    around: Vec<[u32; 2]>,
}

impl<'a> Embedding<'a> {
    /// The graph is connected, and has at least three vertices.
    pub fn find(graph: &'a Adjacency, budget: &Budget) -> OrHalt<Option<Self>> {
        let mut palm = Palm::new(graph, budget)?;
        let Some(is_left) = sides::find(&mut palm, budget)? else { return Ok(None) };
        palm.arrange(|dart| is_left[dart as usize], budget)?;
        let mut reverses = filled(is_left.len(), 0)?;
        let pair = |one: usize, other: usize| (reverses[one], reverses[other]) = (other as u32, one as u32);
        budget.monitored(|monitor| graph.for_each_entry_pair(pair, monitor))?;

        let mut around = collect((0..is_left.len() as u32).map(|dart| [dart; 2]))?;
        let insert = |around: &mut [[u32; 2]], dart: u32, before: u32| {
            let after = std::mem::replace(&mut around[before as usize][1], dart);
            around[after as usize][0] = dart;
            around[dart as usize] = [before, after];
        };
        for vertex in graph.vertices() {
            let mut last = reverses.get(palm.parents[vertex as usize] as usize).copied();
            for &dart in palm.darts(vertex) {
                last.replace(dart).inspect(|&before| insert(&mut around, dart, before));
            }
        }
        // A return lands beside the branch that it came up: outside the earlier ones on the left, inside on the right.
        let mut landings = filled(graph.vertex_count(), [NONE; 2])?;
        palm.walk(budget, |visit| {
            let Visit::Enter(dart) = visit else { return Ok(true) };
            let [from, to] = palm.ends[dart as usize];
            let reverse = reverses[dart as usize];
            if palm.is_in_tree(dart) {
                landings[from as usize] = [dart; 2];
            } else if is_left[dart as usize] {
                let before = around[std::mem::replace(&mut landings[to as usize][0], reverse) as usize][0];
                insert(&mut around, reverse, before);
            } else {
                insert(&mut around, reverse, landings[to as usize][1]);
            }
            Ok(true)
        })?;
        Ok(Some(Embedding { graph, ends: palm.ends, reverses, around }))
    }

    /// The next dart along the face that lies between `dart` and the one after it.
    fn onward(&self, dart: u32) -> u32 {
        self.around[self.reverses[dart as usize] as usize][0]
    }

    fn backward(&self, dart: u32) -> u32 {
        self.reverses[self.around[dart as usize][1] as usize]
    }

    /// A triangulation that induces the graph on its first vertices, with each list of neighbours in order round
    /// its vertex. A longer face gets a new vertex along each side, and one in the middle. The middle one alone
    /// would get two edges to a vertex that the face passes twice.
    pub fn triangulated(self, budget: &Budget) -> OrHalt<Adjacency> {
        let graph = self.graph;
        let this = &self;
        let cycle = |first: u32, next: fn(&Self, u32) -> u32| {
            std::iter::successors(Some(first), move |&dart| {
                Some(next(this, dart)).filter(|&dart| dart != first)
            })
        };
        // The new vertex along each dart, and for each long face a dart and its middle.
        let mut liners = filled(self.ends.len(), NONE)?;
        let mut faces = Vec::new();
        let mut count = graph.vertex_count() as u32;
        for first in 0..liners.len() as u32 {
            if liners[first as usize] == NONE && cycle(first, Self::onward).nth(3).is_some() {
                for dart in cycle(first, Self::onward) {
                    liners[dart as usize] = count;
                    count += 1;
                }
                faces.try_push((first, count))?;
                count += 1;
            }
            budget.spend(PLANAR_STEPS)?;
        }
        let liner = |dart: u32| liners[dart as usize];
        let mut whole = Adjacency::with_capacity(count as usize, 6 * count as usize)?;
        for vertex in graph.vertices() {
            for dart in cycle(graph.entries(vertex).start as u32, |this, dart| this.around[dart as usize][1])
            {
                let corner = [self.ends[dart as usize][1], liner(dart), liner(self.backward(dart))];
                corner.into_iter().filter(|&other| other != NONE).try_for_each(|other| whole.push(other))?;
                budget.spend(PLANAR_STEPS)?;
            }
            whole.end_row()?;
        }
        for (first, middle) in faces {
            for dart in cycle(first, Self::onward) {
                let [from, to] = self.ends[dart as usize];
                let row = [from, to, liner(self.onward(dart)), middle, liner(self.backward(dart))];
                row.into_iter().try_for_each(|other| whole.push(other))?;
                whole.end_row()?;
                budget.spend(PLANAR_STEPS)?;
            }
            cycle(first, Self::onward).try_for_each(|dart| whole.push(liner(dart)))?;
            whole.end_row()?;
        }
        Ok(whole)
    }
}
