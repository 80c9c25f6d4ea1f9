//! Three, for sparse graphs: a K₃,₃ of paths in which two with no common end never touch.
//!
//! The paths are routed like wires. One corner after another is taken up with its three paths, and put down
//! where they touch the others least. Places where paths keep touching grow dearer.

use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::reduce::densest::rising;
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::SMALL_PIECE;
use crate::search::tuning::paths::*;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, try_collect};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Default)]
pub struct Paths {
    routing: Option<Routing>,
}

impl Technique for Paths {
    fn name(&self) -> &'static str {
        "paths"
    }

    fn share(&self, view: &View) -> u64 {
        let applies = view.task.can().binds_all && view.lower == 2;
        if applies && view.task.graph.vertex_count() >= SMALL_PIECE { PATH_SHARE } else { 0 }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let kept = self.routing.take().filter(|routing| routing.moves < ROUTING_MOVES);
        let routing = self.routing.insert(kept.map_or_else(|| Routing::new(view, tools), Ok)?);
        Ok(if routing.move_corner(tools)? {
            Finding::Evidence(routing.evidence()?)
        } else {
            Finding::Nothing
        })
    }
}

/// Path 3i + j leads from corner i to corner 3 + j.
fn ends(path: usize) -> [usize; 2] {
    [path / 3, 3 + path % 3]
}

/// A bit for each path that has no end in common with this one.
fn strangers(path: usize) -> u16 {
    (0..9).filter(|other| other / 3 != path / 3 && other % 3 != path % 3).map(|other| 1 << other).sum()
}

struct Routing {
    /// The vertices nearest to a random one.
    region: Adjacency,
    names: Vec<u32>,
    corners: [u32; 6],
    paths: [Vec<u32>; 9],
    /// For each vertex, a bit for each path that passes through it or a neighbour.
    touched: Vec<u16>,
    tolls: Vec<u32>,
    moves: usize,
}

impl Routing {
    fn new(view: &View, tools: &mut Tools) -> OrHalt<Routing> {
        let graph = &view.task.graph;
        let distances = graph.distances(tools.rng.below(graph.vertex_count()) as u32)?;
        let mut nearest = collect(graph.vertices())?;
        nearest.sort_unstable_by_key(|&vertex| (distances[vertex as usize], vertex));
        let names = rising(&nearest[..nearest.len().min(MOST_ROUTED >> tools.rng.below(5))])?;
        tools.budget.spend(80 * graph.vertex_count() + 6 * graph.entry_count())?;
        let region = view.task.part(&names)?.graph;
        let corners = [(); 6].map(|()| tools.rng.below(names.len()) as u32);
        let tolls =
            collect(region.vertices().map(|vertex| (1 + region.degree(vertex) + tools.rng.below(4)) as u32))?;
        Ok(Routing {
            touched: filled(names.len(), 0)?,
            region,
            names,
            corners,
            paths: Default::default(),
            tolls,
            moves: 0,
        })
    }

    /// True if the paths are now as they should be.
    fn move_corner(&mut self, tools: &mut Tools) -> OrHalt<bool> {
        let corner = if self.moves < 6 { self.moves } else { tools.rng.below(6) };
        let own: [usize; 3] =
            std::array::from_fn(|at| if corner < 3 { 3 * corner + at } else { 3 * at + corner - 3 });
        let far_end = |path| self.corners[ends(path)[usize::from(corner < 3)]];
        let trees =
            try_collect(own.iter().map(|&path| self.cheapest_routes(far_end(path), strangers(path))))?;
        let total = |vertex: u32| trees.iter().map(|tree| tree[vertex as usize].0).sum::<u64>();
        let place = self.region.vertices().min_by_key(|&vertex| total(vertex)).unwrap_or(0);
        self.corners[corner] = place;
        for (path, tree) in own.into_iter().zip(&trees) {
            let next = |&vertex: &u32| Some(tree[vertex as usize].1).filter(|&next| next != vertex);
            self.paths[path] = collect(std::iter::successors(Some(place), next))?;
            if corner >= 3 {
                self.paths[path].reverse();
            }
            self.touched.iter_mut().for_each(|bits| *bits &= !(1 << path));
            let near = self.paths[path].iter().flat_map(|&vertex| self.region.closed(vertex));
            near.for_each(|vertex| self.touched[vertex as usize] |= 1 << path);
        }
        self.moves += 1;
        let mut is_clear = self.moves >= 3;
        for (path, vertices) in self.paths.iter().enumerate() {
            for &vertex in
                vertices.iter().filter(|&&vertex| self.touched[vertex as usize] & strangers(path) != 0)
            {
                self.tolls[vertex as usize] += TOLL_RISE + tools.rng.below(TOLL_RISE as usize) as u32;
                is_clear = false;
            }
        }
        tools.budget.spend(200 * self.names.len() + 12 * self.region.entry_count())?;
        Ok(is_clear)
    }

    /// For each vertex, the cost of its route to `start`, and the next vertex on it.
    fn cheapest_routes(&self, start: u32, avoided: u16) -> Result<Vec<(u64, u32)>> {
        let mut routes = filled(self.names.len(), (u64::MAX, start))?;
        let mut queue = BinaryHeap::new();
        queue.try_reserve(self.names.len())?;
        routes[start as usize].0 = 0;
        queue.push(Reverse((0, start)));
        while let Some(Reverse((cost, vertex))) = queue.pop() {
            // The costs are on the vertices, so the first route that reaches one is its cheapest.
            for &other in self.region.neighbours(vertex) {
                if routes[other as usize].0 == u64::MAX {
                    let touches = (self.touched[other as usize] & avoided).count_ones();
                    let cost =
                        cost + u64::from(self.tolls[other as usize]) * u64::from(1 + TOUCH_FACTOR * touches);
                    routes[other as usize] = (cost, vertex);
                    queue.push(Reverse((cost, other)));
                }
            }
        }
        Ok(routes)
    }

    fn evidence(&self) -> Result<Evidence> {
        let mut vertices = Vec::new();
        let all = self.corners.iter().chain(self.paths.iter().flatten());
        vertices.try_extend(all.map(|&vertex| self.names[vertex as usize] as usize))?;
        Ok(Evidence::paths(vertices, 6))
    }
}
