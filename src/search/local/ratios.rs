//! A greedy axis by the ratio rule of scheduling.
//!
//! The vertices *begin* one by one. A vertex *ends* once all its neighbours have begun, and is then apart from all
//! that begin later. One that has nothing to lose begins at once. When there is none, some vertex is made to end: the
//! one that separates most weight for the weight that its neighbours give up. Of two cliques, the first has begun.

use super::pass::Pass;
use crate::data::task::{Demands, Form, Task};
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::tuning::first::RATIO_CANDIDATES;
use crate::support::memory::{Grow, collect, filled};

const NOT_BEGUN: u32 = u32::MAX;

struct Schedule<'a> {
    task: &'a Task,
    pairs: &'a Pass,
    /// For each vertex, the weight of its pairs whose other vertex has not begun.
    gains: Vec<i64>,
    /// What it gives up by beginning: that weight, which loses one direction, and twice the weight that loses the last.
    losses: Vec<i64>,
    /// The vertices of its closed neighbourhood that have not begun.
    waits: Vec<u32>,
    places: Vec<u32>,
    begun: u32,
    /// The vertices that can begin at no loss.
    ready: Vec<u32>,
    budget: &'a Budget<'a>,
}

/// An axis for the pairs at which `pairs` is aimed. It separates at least one of them. A web must list its overlaps.
pub fn by_ratios<'a>(
    task: &'a Task,
    pairs: &'a Pass,
    rng: &mut Random,
    budget: &'a Budget<'a>,
) -> OrHalt<Axis> {
    let graph = &task.graph;
    let split = if let Form::Cliques { split } = task.form { split as u32 } else { 0 };
    let weight = |vertex| pairs.weighted_partners(vertex).iter().map(|&(_, weight)| i64::from(weight)).sum();
    let mut schedule = Schedule {
        task,
        pairs,
        gains: collect(graph.vertices().map(weight))?,
        losses: collect(graph.vertices().map(weight))?,
        waits: collect(graph.vertices().map(|vertex| graph.degree(vertex) as u32 + 1))?,
        places: filled(task.vertex_count(), NOT_BEGUN)?,
        begun: 0,
        ready: Vec::new(),
        budget,
    };
    (0..split).try_for_each(|vertex| schedule.begin(vertex))?;
    schedule.ready.try_extend(graph.vertices().filter(|&vertex| schedule.losses[vertex as usize] == 0))?;
    rng.shuffle(&mut schedule.ready);
    let mut candidates = collect(graph.vertices())?;
    loop {
        while let Some(vertex) = schedule.ready.pop() {
            schedule.begin(vertex)?;
        }
        let Some(chosen) = schedule.best(&mut candidates, rng)? else { break };
        graph.closed(chosen).try_for_each(|near| schedule.begin(near))?;
    }
    budget.spend(60 * task.vertex_count() + graph.entry_count())?;
    Ok(Axis::by_key(task, |vertex| schedule.places[vertex as usize])?)
}

impl Schedule<'_> {
    fn begin(&mut self, vertex: u32) -> OrHalt<()> {
        if self.places[vertex as usize] != NOT_BEGUN {
            return Ok(());
        }
        self.places[vertex as usize] = self.begun;
        self.begun += 1;
        let partners = self.pairs.weighted_partners(vertex);
        for &(partner, weight) in partners {
            self.gains[partner as usize] -= i64::from(weight);
            self.losses[partner as usize] += i64::from(weight);
        }
        for near in self.task.graph.closed(vertex) {
            self.waits[near as usize] -= 1;
            if self.waits[near as usize] == 0 {
                self.end(near)?;
            }
        }
        self.budget.spend(30 + 6 * partners.len() + self.task.graph.degree(vertex))
    }

    fn end(&mut self, vertex: u32) -> OrHalt<()> {
        self.gains[vertex as usize] = 0;
        for &(partner, weight) in self.pairs.weighted_partners(vertex) {
            self.losses[partner as usize] -= 2 * i64::from(weight);
            if self.losses[partner as usize] == 0 {
                self.ready.try_push(partner)?;
            }
        }
        Ok(())
    }

    /// The best of a few random candidates. Those with nothing to gain are dropped on the way.
    fn best(&self, candidates: &mut Vec<u32>, rng: &mut Random) -> OrHalt<Option<u32>> {
        let mut best = None;
        let mut best_ratio = 0.0;
        let mut tried = 0;
        while tried < candidates.len().min(RATIO_CANDIDATES) {
            let drawn = tried + rng.below(candidates.len() - tried);
            candidates.swap(tried, drawn);
            let vertex = candidates[tried];
            let gain = self.gains[vertex as usize];
            if gain <= 0 {
                candidates.swap_remove(tried);
                continue;
            }
            let waiting =
                self.task.graph.closed(vertex).filter(|&near| self.places[near as usize] == NOT_BEGUN);
            let loss: i64 = waiting.map(|near| self.losses[near as usize]).sum();
            let ratio = gain as f64 / loss as f64;
            if ratio > best_ratio {
                best = Some(vertex);
                best_ratio = ratio;
            }
            tried += 1;
            self.budget.spend(20 + 2 * self.task.graph.degree(vertex))?;
        }
        Ok(best)
    }
}
