//! A Schnyder wood: the inner edges of a triangulation as three trees, one to each outer vertex.
//!
//! A vertex's three paths to the roots cut the plane into three regions. The axis of a colour puts a vertex after
//! all of the region opposite that root, and puts its parent of that colour last among its neighbours. A
//! non-neighbour lies in one of the regions, and so does its parent of that colour: that axis separates the two.

use super::NONE;
use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, OrHalt};
use crate::search::tuning::first::PLANAR_STEPS;
use crate::support::memory::{Grow, collect, filled};

const LEFT: usize = 0;
const RIGHT: usize = 1;
const UP: usize = 2;

pub struct Wood {
    triangulation: Adjacency,
    /// In each colour. The outer vertices have none.
    parents: Vec<[u32; 3]>,
}

impl Wood {
    /// Peels vertices off the rim, from vertex 0 down to the opposite edge. A vertex points left and right to its
    /// last neighbours on the rim, and up to the one that uncovered it.
    pub fn new(triangulation: Adjacency, budget: &Budget) -> OrHalt<Wood> {
        let count = triangulation.vertex_count();
        let outer = triangulation.neighbours(0);
        let base = [outer[0], outer[outer.len() - 1]];
        let mut parents = filled(count, [NONE; 3])?;
        parents[0] = [base[0], base[1], NONE];
        // A vertex of the rim can go if it has just two neighbours there.
        let mut is_on_rim = filled(count, false)?;
        let mut contacts = filled(count, 0)?;
        for vertex in [0, base[0], base[1]] {
            is_on_rim[vertex as usize] = true;
            triangulation.neighbours(vertex).iter().for_each(|&other| contacts[other as usize] += 1);
        }
        let mut candidates = collect([0])?;
        while let Some(vertex) = candidates.pop() {
            if !is_on_rim[vertex as usize] || contacts[vertex as usize] != 2 || base.contains(&vertex) {
                continue;
            }
            let around = triangulation.neighbours(vertex);
            let [left, right, _] = parents[vertex as usize];
            is_on_rim[vertex as usize] = false;
            around.iter().for_each(|&other| contacts[other as usize] -= 1);
            candidates.try_extend([left, right])?;
            let mut last = left;
            for &next in around.iter().chain(around).skip_while(|&&other| other != left).skip(1) {
                parents[last as usize][RIGHT] = next;
                parents[next as usize][LEFT] = last;
                last = next;
                if next == right {
                    break;
                }
                parents[next as usize][UP] = vertex;
                is_on_rim[next as usize] = true;
                triangulation.neighbours(next).iter().for_each(|&other| contacts[other as usize] += 1);
                candidates.try_push(next)?;
            }
            budget.spend(PLANAR_STEPS * around.len())?;
        }
        [0, base[0], base[1]].into_iter().for_each(|root| parents[root as usize] = [NONE; 3]);
        Ok(Wood { triangulation, parents })
    }

    /// Each vertex comes before its parent of this colour, and after its other two.
    pub fn sequence(&self, colour: usize, budget: &Budget) -> OrHalt<Vec<u32>> {
        let later = |vertex: u32| {
            self.triangulation.neighbours(vertex).iter().copied().filter(move |&other| {
                self.parents[vertex as usize][colour] == other
                    || [1, 2].iter().any(|turn| self.parents[other as usize][(colour + turn) % 3] == vertex)
            })
        };
        let mut awaited = filled(self.parents.len(), 0)?;
        for vertex in self.triangulation.vertices() {
            later(vertex).for_each(|other| awaited[other as usize] += 1);
            budget.spend(PLANAR_STEPS)?;
        }
        let mut sequence =
            collect(self.triangulation.vertices().filter(|&vertex| awaited[vertex as usize] == 0))?;
        let mut done = 0;
        while let Some(&vertex) = sequence.get(done) {
            for other in later(vertex) {
                awaited[other as usize] -= 1;
                sequence.try_extend((awaited[other as usize] == 0).then_some(other))?;
            }
            done += 1;
            budget.spend(PLANAR_STEPS)?;
        }
        Ok(sequence)
    }
}
