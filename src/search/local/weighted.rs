//! Fitting a graph into a fixed number of axes. Pairs that stay open grow heavier until they win.

use super::pair_weights::PairWeights;
use super::ratios::by_ratios;
use super::rebuild::Rebuilder;
use super::scores::Choice;
use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::reduce::critical::hardness;
use crate::search::tuning::common::MOST_REBUILT;
use crate::search::tuning::local::*;
use crate::support::error::Result;
use crate::support::memory::{collect, filled};

pub struct LocalSearch {
    pub axes: Vec<Axis>,
    /// For each axis, how many pairs were left to it alone in its last round.
    loads: Vec<usize>,
    weights: PairWeights,
    /// For each vertex, how often one of its pairs has stayed open of late.
    pub failures: Vec<u32>,
    /// When pairs are too many to list, those that are separated by no more than this come first.
    margin: usize,
    rebuilder: Option<Rebuilder>,
    /// The vertices that do not move. Empty if all do.
    is_held: Vec<bool>,
    /// Each round of the first sweeps tries a new greedy axis in place of the old.
    pub starts_afresh: bool,
    pub rounds: usize,
    /// The pairs that the last round left open, as far as it looked.
    pub left_open: usize,
}

impl LocalSearch {
    pub fn new(task: &Task, axes: Vec<Axis>) -> Result<LocalSearch> {
        let count = task.graph.vertex_count();
        let loads = collect((0..axes.len()).rev())?;
        let weights = PairWeights::new(count)?;
        Ok(LocalSearch {
            axes,
            loads,
            weights,
            failures: filled(count, 0)?,
            margin: 8,
            is_held: Vec::new(),
            starts_afresh: false,
            rounds: 0,
            rebuilder: None,
            left_open: usize::MAX,
        })
    }

    /// The same search, in which these vertices stay, and so do the pairs that they separate.
    pub fn holding(self, is_held: Vec<bool>) -> LocalSearch {
        LocalSearch { is_held, ..self }
    }

    /// Lets every vertex move again.
    pub fn release(&mut self) {
        self.is_held.clear();
    }

    /// Gives up the axis that did least, and goes on with the others. Pairs that were hard stay heavy.
    pub fn drop_axis(&mut self) {
        let idlest = (0..self.axes.len()).min_by_key(|&at| self.loads[at]).unwrap_or(0);
        self.axes.remove(idlest);
        self.loads.remove(idlest);
        self.failures.fill(0);
        self.rounds = 0;
    }

    /// Whether the axes come to separate every non-edge within `sweeps` rounds of each.
    pub fn run(&mut self, task: &Task, sweeps: usize, tools: &mut Tools) -> OrHalt<bool> {
        for _ in 0..sweeps * self.axes.len() {
            if self.round(task, tools)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Improves the next axis. True if the axes now separate every non-edge.
    pub fn round(&mut self, task: &Task, tools: &mut Tools) -> OrHalt<bool> {
        let Tools { rng, budget, open, pass } = tools;
        let count = task.graph.vertex_count();
        let turn = self.rounds % self.axes.len();
        let is_closing = self.left_open < count / CLOSING_DIVISOR;
        let most = count * if is_closing { CLOSING_PAIRS_PER_VERTEX } else { PAIRS_PER_VERTEX };
        let is_crowded = self.loads[turn] > 2 * most;
        open.pairs.clear();
        let room = if is_crowded { most / 8 } else { most };
        let stride = open.list(task, (&self.axes, Some((turn, count))), room, (rng, budget))?;
        self.loads[turn] = open.pairs.len().saturating_mul(stride);
        if stride > 1 {
            // A sample would miss the few pairs that are wrong now, and those that are nearly so.
            let axis = &self.axes[turn];
            open.pairs.retain(|&pair| axis.separates_by(pair, self.margin));
            let sampled = open.pairs.len();
            let has_all_open =
                open.list(task, (&self.axes, Some((turn, self.margin))), most / 2, (rng, budget))? == 1;
            if has_all_open && open.pairs.iter().all(|&pair| axis.separates(pair)) {
                return Ok(true);
            }
            if !has_all_open {
                self.margin /= 2;
            } else if open.pairs.len() - sampled < most / 4 {
                self.margin += 1 + self.margin / 4;
            }
        }
        let mean_degree = (task.graph.entry_count() as f32 / count as f32).max(1.0);
        let excess = |pair| ((hardness(task, pair) as f32).sqrt() / mean_degree - 1.0).max(0.0);
        let is_held = |vertex: u32| self.is_held.get(vertex as usize) == Some(&true);
        let weight = |pair: [u32; 2]| match pair.into_iter().all(is_held) {
            true => HELD_WEIGHT,
            false => {
                BASE_WEIGHT
                    + ((HUB_WEIGHT * excess(pair)) as i32).min(HELD_WEIGHT / 2)
                    + i32::from(self.weights.get(pair))
            }
        };
        let is_tight = self.axes.len() >= LEAST_REBUILT_DIMENSIONS && task.can().nests;
        if is_tight && stride == 1 && count <= MOST_REBUILT && self.is_held.is_empty() {
            let mut rebuilder = self.rebuilder.take().map_or_else(|| Rebuilder::new(task, budget), Ok)?;
            rebuilder.run(task, &mut self.axes[turn], (&mut open.pairs, weight), (rng, budget))?;
            self.rebuilder = Some(rebuilder);
        } else {
            pass.aim(task, &open.pairs, weight)?;
            pass.hold(&self.is_held)?;
            if self.starts_afresh && stride == 1 && self.rounds < FRESH_SWEEPS * self.axes.len() {
                let mut fresh = by_ratios(task, pass, rng, budget)?;
                pass.run(task, &mut fresh, Choice::Best { wander: 0 }, rng, budget)?;
                let open_weight = |axis: &Axis| -> f64 {
                    open.pairs
                        .iter()
                        .filter(|&&pair| !axis.separates(pair))
                        .map(|&pair| f64::from(weight(pair)))
                        .sum()
                };
                if open_weight(&fresh) <= FRESH_TOLERANCE * open_weight(&self.axes[turn]) {
                    self.axes[turn] = fresh;
                }
            }
            let wander = if stride > 1 { 0 } else { WANDER };
            pass.run(task, &mut self.axes[turn], Choice::Best { wander }, rng, budget)?;
        }
        self.left_open = 0;
        let is_hasty = !is_tight && (self.rounds / self.axes.len() / HASTY_SWEEPS) % 3 == 0;
        for &pair in open.pairs.iter().filter(|&&pair| !self.axes[turn].separates(pair)) {
            self.weights.add(pair, 1 + if is_hasty { self.weights.get(pair) / HASTY_DIVISOR } else { 0 });
            pair.iter().for_each(|&vertex| {
                self.failures[vertex as usize] = self.failures[vertex as usize].saturating_add(16)
            });
            self.left_open += 1;
        }
        self.rounds += 1;
        let sweeps = if is_tight { REBUILDS_BETWEEN_DECAYS } else { SWEEPS_BETWEEN_DECAYS };
        if self.rounds % (sweeps * self.axes.len()) == 0 {
            self.weights.fade();
            self.failures.iter_mut().for_each(|failures| *failures -= *failures / 32);
        }
        budget.spend(12 * open.pairs.len())?;
        Ok(self.left_open == 0 && stride == 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::adjacency::Adjacency;
    use crate::data::task::Question;
    use crate::search::local::Scratch;
    use crate::search::{budget::Supervisor, random::Random};
    use crate::support::progress::Monitor;
    use crate::{Graph, Options};

    /// In axes that were not rebuilt, a pair need not follow from its critical pair.
    #[test]
    fn a_rebuild_succeeds_only_when_every_non_edge_is_separated() {
        let options = Options::default();
        let monitor = Monitor::new(None);
        let supervisor = Supervisor::new(&options, &monitor);
        let budget = supervisor.budget();
        let mut scratch = Scratch::default();
        let mut successes = 0;
        for seed in 0..1000 {
            let rng = &mut Random::new(seed);
            let pairs = (0..9).flat_map(|a| (0..a).map(move |b| [a, b]));
            let (edges, apart): (Vec<[u32; 2]>, Vec<_>) = pairs.partition(|_| rng.chance(120));
            let mut graph = Graph::new(9).unwrap();
            graph.add_edges(edges.iter().map(|&[a, b]| (a as usize, b as usize))).unwrap();
            let task = Task::listed(Adjacency::sorted(&graph, &monitor).unwrap(), Question::Boxes);
            let random = |_| Axis::by_key(&task, |_| rng.word() as u32).unwrap();
            let axes = (0..LEAST_REBUILT_DIMENSIONS).map(random).collect();
            let mut search = LocalSearch::new(&task, axes).unwrap();
            if let Ok(true) = search.run(&task, 1, &mut scratch.tools(rng, &budget)) {
                assert!(
                    apart.iter().all(|&pair| search.axes.iter().any(|axis| axis.separates(pair))),
                    "{seed}"
                );
                successes += 1;
            }
        }
        assert!(successes > 900, "{successes}");
    }
}
