//! The depth-first tree on which planarity is tested. A *dart* is an edge with a direction, and is numbered as
//! its entry in the graph's lists.

use super::NONE;
use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, OrHalt};
use crate::search::tuning::first::PLANAR_STEPS;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::radix::counts_to_starts;

/// A depth-first tree from vertex 0, which points each edge down the tree or back up it.
pub struct Palm {
    /// For each dart, the vertex that it leaves, and the one that it reaches.
    pub ends: Vec<[u32; 2]>,
    /// The dart by which each vertex was reached.
    pub parents: Vec<u32>,
    pub heights: Vec<u32>,
    /// The two least heights that can be reached through a dart and at most one return.
    lows: Vec<[u32; 2]>,
    /// The darts that the tree chose, by the vertex that they leave, and where each vertex's begin.
    chosen: Vec<u32>,
    starts: Vec<u32>,
}

pub enum Visit {
    Enter(u32),
    /// Everything below the dart is done.
    Leave(u32),
}

impl Palm {
    /// The graph is connected.
    pub fn new(graph: &Adjacency, budget: &Budget) -> OrHalt<Palm> {
        let count = graph.vertex_count();
        let ends = collect(
            graph.vertices().flat_map(|from| graph.neighbours(from).iter().map(move |&to| [from, to])),
        )?;
        let mut parents = filled(count, NONE)?;
        let mut heights = filled(count, NONE)?;
        let mut lows = filled(ends.len(), [NONE; 2])?;
        let mut chosen = Vec::new();
        let mut path = collect([(0, graph.entries(0))])?;
        heights[0] = 0;
        while let Some((vertex, darts)) = path.last_mut() {
            budget.spend(PLANAR_STEPS)?;
            let height = heights[*vertex];
            let parent = parents[*vertex];
            let finished = if let Some(dart) = darts.next() {
                let other = ends[dart][1] as usize;
                if heights[other] == NONE {
                    heights[other] = height + 1;
                    parents[other] = dart as u32;
                    lows[dart] = [height; 2];
                    path.try_push((other, graph.entries(other as u32)))?;
                    continue;
                } else if heights[other] + 1 >= height {
                    continue;
                }
                lows[dart] = [heights[other], height];
                dart as u32
            } else {
                path.pop();
                parent
            };
            let Some(&[from, _]) = ends.get(finished as usize) else { break };
            chosen.try_push(finished)?;
            let found = lows[finished as usize];
            if let Some(known) = lows.get_mut(parents[from as usize] as usize) {
                let least = known[0].min(found[0]);
                let next = |[first, second]: [u32; 2]| if first == least { second } else { first };
                *known = [least, next(*known).min(next(found))];
            }
        }
        let mut starts = filled(count + 1, 0)?;
        chosen.iter().for_each(|&dart| starts[ends[dart as usize][0] as usize] += 1);
        counts_to_starts(&mut starts);
        chosen.sort_unstable();
        Ok(Palm { ends, parents, heights, lows, chosen, starts })
    }

    pub fn darts(&self, vertex: u32) -> &[u32] {
        &self.chosen[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    pub fn is_in_tree(&self, dart: u32) -> bool {
        self.parents[self.ends[dart as usize][1] as usize] == dart
    }

    pub fn low(&self, dart: u32) -> u32 {
        self.lows[dart as usize][0]
    }

    /// Puts each vertex's darts from left to right. On either side, those that return lowest are nearest the middle.
    pub fn arrange(&mut self, is_left: impl Fn(u32) -> bool, budget: &Budget) -> OrHalt<()> {
        for (range, &height) in self.starts.windows(2).zip(&self.heights) {
            self.chosen[range[0] as usize..range[1] as usize].sort_unstable_by_key(|&dart| {
                let [low, second] = self.lows[dart as usize];
                let depth = 2 * i64::from(low) + i64::from(second < height);
                (if is_left(dart) { -depth } else { depth }, dart)
            });
            budget.spend(PLANAR_STEPS * (range[1] - range[0]) as usize)?;
        }
        Ok(())
    }

    /// Goes round the tree in the order of its darts, until `visit` says false. Returns whether it got round.
    pub fn walk(&self, budget: &Budget, mut visit: impl FnMut(Visit) -> Result<bool>) -> OrHalt<bool> {
        let mut path = collect([(NONE, self.darts(0).iter())])?;
        while let Some((parent, darts)) = path.last_mut() {
            budget.spend(PLANAR_STEPS)?;
            let parent = *parent;
            let dart = darts.next().copied();
            let is_going = match dart {
                Some(dart) if self.is_in_tree(dart) => {
                    path.try_push((dart, self.darts(self.ends[dart as usize][1]).iter()))?;
                    visit(Visit::Enter(dart))?
                }
                Some(dart) => visit(Visit::Enter(dart))? && visit(Visit::Leave(dart))?,
                None => {
                    path.pop();
                    parent == NONE || visit(Visit::Leave(parent))?
                }
            };
            if !is_going {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
