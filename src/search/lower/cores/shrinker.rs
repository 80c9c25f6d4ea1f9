//! Finding a core: a few vertices that short searches cannot fit into k axes. That is only a guess,
//! which the SAT solver must confirm.

use crate::data::adjacency::Adjacency;
use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::local::{LocalSearch, Tools};
use crate::search::reduce::densest::rising;
use crate::search::tuning::cores::CORE_POOL;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};

/// The vertices that `failures` points to, the likeliest first. It starts with `seed`.
///
/// With `is_local`, a vertex also needs neighbours among those before it. Otherwise the hot vertices
/// of a large graph would lie far apart.
pub fn ranked(
    graph: &Adjacency,
    failures: &[u32],
    seed: &[u32],
    is_local: bool,
    tools: &mut Tools,
) -> OrHalt<Vec<u32>> {
    let count = graph.vertex_count();
    let mean = 1 + failures.iter().map(|&failures| u64::from(failures)).sum::<u64>() / count as u64;
    let spread = 1 + tools.rng.below(3) * 32;
    let noisy =
        |&failures: &u32| (u64::from(failures) + mean / 4 + 1) * (32 + tools.rng.below(spread) as u64);
    let mut scores = collect(failures.iter().map(noisy))?;
    let mut links = filled(count, u64::from(!is_local))?;
    let mut chosen = with_capacity(CORE_POOL.max(seed.len()))?;
    let mut frontier = Vec::new();
    if !is_local {
        frontier = collect(graph.vertices())?;
        frontier.sort_unstable_by_key(|&vertex| (std::cmp::Reverse(scores[vertex as usize]), vertex));
        frontier.truncate(CORE_POOL);
    }
    while chosen.len() < CORE_POOL.min(count) {
        let score = |vertex: u32| (scores[vertex as usize] * links[vertex as usize].pow(2), vertex);
        let next = match seed.get(chosen.len()) {
            Some(&vertex) => vertex,
            None => match frontier.iter().map(|&vertex| score(vertex)).max() {
                Some((1.., vertex)) => vertex,
                _ => break,
            },
        };
        scores[next as usize] = 0;
        chosen.push(next);
        if is_local {
            for &other in graph.neighbours(next).iter() {
                links[other as usize] += 1;
                if links[other as usize] == 1 {
                    frontier.try_push(other)?;
                }
            }
        }
        tools.budget.spend(2 * frontier.len() + 4 * graph.degree(next))?;
    }
    tools.budget.spend(30 * count)?;
    Ok(chosen)
}

/// Short searches on subgraphs of a pool of vertices, each starting where the last one ended.
pub struct Shrinker {
    pool: Task,
    /// What the whole graph calls the pool's vertices.
    names: Vec<u32>,
    core: Vec<u32>,
    /// For each axis, each vertex's key.
    keys: Vec<Vec<u32>>,
    failures: Vec<u32>,
    /// Rounds that a search gives each axis.
    patience: usize,
}

impl Shrinker {
    /// Shrinker among `ranked`, if some of its first vertices, no fewer than `least`, seem not to fit.
    pub fn find(
        task: &Task,
        ranked: &[u32],
        least: usize,
        (dimension, patience): (usize, usize),
        tools: &mut Tools,
    ) -> OrHalt<Option<Shrinker>> {
        let names = rising(ranked)?;
        let ranked =
            collect(ranked.iter().flat_map(|vertex| names.binary_search(vertex)).map(|at| at as u32))?;
        let mut keys = with_capacity(dimension)?;
        for _ in 0..dimension {
            keys.push(collect(names.iter().map(|_| tools.rng.below(1 << 16) as u32))?);
        }
        let pool = task.part(&names)?;
        let failures = filled(names.len(), 0)?;
        let mut trials = Shrinker { pool, names, keys, failures, patience, core: Vec::new() };
        let Some(core) = trials.grow(&ranked, least, tools)? else { return Ok(None) };
        Ok(Some(Shrinker { core, ..trials }))
    }

    /// The vertices that seem not to fit, the worst first.
    pub fn core(&mut self) -> Result<Vec<u32>> {
        self.core.sort_unstable_by_key(|&vertex| (std::cmp::Reverse(self.failures[vertex as usize]), vertex));
        collect(self.core.iter().map(|&vertex| self.names[vertex as usize]))
    }

    fn grow(&mut self, ranked: &[u32], least: usize, tools: &mut Tools) -> OrHalt<Option<Vec<u32>>> {
        let mut size = least.max(2 * self.keys.len() + 4).min(ranked.len());
        while self.fits(&ranked[..size], 2, tools)? {
            if size == ranked.len() {
                return Ok(None);
            }
            size = (size + 1 + size * 3 / 10).min(ranked.len());
        }
        // One step more gives the shrinking a choice, and makes a false alarm less likely.
        let size = (size + size / 5).min(ranked.len());
        if self.fits(&ranked[..size], 1, tools)? {
            return Ok(None);
        }
        Ok(Some(collect(ranked[..size].iter().copied())?))
    }

    /// Drops the coolest vertices, several at a time while that works.
    pub fn shrink(&mut self, tools: &mut Tools) -> OrHalt<()> {
        let mut core = std::mem::take(&mut self.core);
        // `core[..needed]` cannot be spared.
        let mut needed = 0;
        let mut batch = core.len() / 4 + 1;
        while needed < core.len() {
            core[needed..]
                .sort_unstable_by_key(|&vertex| (std::cmp::Reverse(self.failures[vertex as usize]), vertex));
            batch = batch.min(core.len() - needed).min(core.len() / 4 + 1);
            let rest = core.len() - batch;
            if !self.fits(&core[..rest], 1, tools)? {
                core.truncate(rest);
            } else if batch > 1 {
                batch /= 2;
            } else {
                core.swap(needed, rest);
                needed += 1;
            }
        }
        self.core = core;
        Ok(())
    }

    /// A search that fails leaves its failures behind.
    fn fits(&mut self, vertices: &[u32], patience: usize, tools: &mut Tools) -> OrHalt<bool> {
        let rising = rising(vertices)?;
        let task = self.pool.part(&rising)?;
        let mut axes = with_capacity(self.keys.len())?;
        for keys in &self.keys {
            axes.push(Axis::by_key(&task, |vertex| keys[rising[vertex as usize] as usize])?);
        }
        tools.budget.spend(2000 + 20 * task.graph.entry_count())?;
        let mut fit = LocalSearch::new(&task, axes)?;
        let fits = fit.run(&task, patience * self.patience, tools)?;
        for (at, &vertex) in rising.iter().enumerate() {
            for (keys, axis) in self.keys.iter_mut().zip(&fit.axes) {
                keys[vertex as usize] = (axis.extents()[at].0 << 16) / rising.len() as u32;
            }
            if !fits {
                self.failures[vertex as usize] = fit.failures[at];
            }
        }
        Ok(fits)
    }
}
