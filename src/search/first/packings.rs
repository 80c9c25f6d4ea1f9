//! An answer from *packings*, which are sets of vertices with disjoint closed neighbourhoods. It lists no pair.
//!
//! A few orders separate all of a packing from their non-neighbours. Those vertices are then peeled off, so the
//! degrees fall and later packings are larger. With mean degree d and no hubs there are about d² / ln d² of them.

use crate::data::task::{Demands, Form, Question, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::order::Order;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::radix::counts_to_starts;

/// The packings that are peeled off together. Only boxes have a right one, and no edge joins the two.
#[derive(Default)]
struct Round {
    left: Vec<u32>,
    right: Vec<u32>,
}

pub struct Packings {
    rounds: Vec<Round>,
    pub dimension: usize,
}

impl Packings {
    /// `None` if they would take more than `most` dimensions. For boxes they never take more than n / 2.
    pub fn find(task: &Task, most: usize, budget: &Budget) -> OrHalt<Option<Packings>> {
        let (graph, count) = (&task.graph, task.vertex_count());
        let links;
        let (graph, candidates) = match (task.question, task.form) {
            (_, Form::Cliques { .. }) | (Question::Order, _) => return Ok(None),
            (Question::Web { consumers }, _) => {
                links = graph.across(consumers)?;
                (&links, task.halves()[0].clone())
            }
            (Question::Boxes | Question::Cubes, _) => (graph, graph.vertices()),
        };
        let mut waiting = collect(candidates)?;
        waiting.sort_unstable_by_key(|&vertex| (!graph.degree(vertex), vertex));
        let (mut found, mut is_peeled) =
            (Packings { rounds: Vec::new(), dimension: 0 }, filled(count, false)?);
        // For the left packing and the right one, the vertices that could still join it.
        let mut free = [Candidates::new(count)?, Candidates::new(count)?];
        let has_right = task.question == Question::Boxes;
        while !waiting.is_empty() && found.dimension <= most {
            let (mut round, mut read) = (Round::default(), 0);
            free[0].admit(&waiting);
            free[1].admit(if has_right { &waiting } else { &[] });
            for &vertex in &waiting {
                let is_right = match free.each_ref().map(|side| side.is_member[vertex as usize]) {
                    [false, false] => continue,
                    [true, true] => round.right.len() < round.left.len(),
                    [_, is_right] => is_right,
                };
                if is_right { &mut round.right } else { &mut round.left }.try_push(vertex)?;
                for side in &mut free {
                    side.strike(&[vertex]);
                    read += side.strike(graph.neighbours(vertex));
                }
                for &near in graph.neighbours(vertex).iter().filter(|&&near| !is_peeled[near as usize]) {
                    read += free[usize::from(is_right)].strike(graph.neighbours(near));
                }
            }
            // Two orders for three vertices would be more than half an order for each.
            if has_right && round.left.len() + round.right.len() == 3 {
                [&mut round.left, &mut round.right].into_iter().for_each(|side| side.truncate(1));
            }
            round.members().for_each(|vertex| is_peeled[vertex as usize] = true);
            budget.spend(10 * waiting.len() + 2 * read)?;
            waiting.retain(|&vertex| !is_peeled[vertex as usize]);
            found.dimension += round.dimension(task.question);
            found.rounds.try_push(round)?;
        }
        Ok((found.dimension <= most).then_some(found))
    }

    pub fn orders(&self, task: &Task, budget: &Budget) -> OrHalt<Vec<Order>> {
        let (mut orders, mut is_peeled) =
            (with_capacity(self.dimension)?, filled(task.vertex_count(), false)?);
        for round in &self.rounds {
            for at in 0..round.dimension(task.question) {
                orders.push(match task.question {
                    Question::Cubes => round.for_cubes(task, &is_peeled, at),
                    Question::Web { .. } => round.for_web(task),
                    Question::Boxes | Question::Order => round.for_boxes(task, &is_peeled, at == 1),
                }?);
                budget.spend(20 * task.vertex_count())?;
            }
            round.members().for_each(|vertex| is_peeled[vertex as usize] = true);
        }
        Ok(orders)
    }
}

struct Candidates {
    is_member: Vec<bool>,
    count: usize,
}

impl Candidates {
    fn new(vertex_count: usize) -> Result<Candidates> {
        Ok(Candidates { is_member: filled(vertex_count, false)?, count: 0 })
    }

    /// None may be left from the last round.
    fn admit(&mut self, vertices: &[u32]) {
        vertices.iter().for_each(|&vertex| self.is_member[vertex as usize] = true);
        self.count = vertices.len();
    }

    /// Returns the entries that it read. In a dense graph a few lists strike out all, and the rest are not read.
    fn strike(&mut self, vertices: &[u32]) -> usize {
        if self.count == 0 {
            return 1;
        }
        let take = |&vertex: &u32| usize::from(std::mem::take(&mut self.is_member[vertex as usize]));
        self.count -= vertices.iter().map(take).sum::<usize>();
        vertices.len()
    }
}

impl Round {
    fn members(&self) -> impl Iterator<Item = u32> {
        self.left.iter().chain(&self.right).copied()
    }

    fn dimension(&self, question: Question) -> usize {
        match question {
            Question::Cubes => self.left.len().ilog2() as usize + 1,
            Question::Web { .. } => 1,
            // With no right packing, one vertex meets all that remain.
            Question::Boxes | Question::Order if self.right.is_empty() => 0,
            Question::Boxes | Question::Order => self.left.len().max(self.right.len()).min(2),
        }
    }

    /// The packings lie at the two ends, and every other interval holds the middle. One of those passes only the
    /// members that lie further in than its own neighbour, and the turned order separates it from these.
    fn for_boxes(&self, task: &Task, is_peeled: &[bool], is_turned: bool) -> Result<Order> {
        const UNSET: u32 = u32::MAX;
        let last = task.vertex_count() as u32 - 1;
        let middle = last - self.right.len() as u32;
        let member = |side: &[u32], at: usize| side[if is_turned { side.len() - 1 - at } else { at }];
        let remaining = |vertex| task.graph.closed(vertex).filter(|&near| !is_peeled[near as usize]);
        let mut placed = 0;
        let mut sides = collect(is_peeled.iter().map(|&is_peeled| {
            placed += u32::from(is_peeled);
            if is_peeled { (placed - 1, last) } else { (UNSET, middle) }
        }))?;
        for vertex in (0..self.left.len()).map(|at| member(&self.left, at)) {
            for near in remaining(vertex) {
                (sides[near as usize].0, placed) = (placed, placed + 1);
            }
            sides[vertex as usize].1 = placed - 1;
        }
        for (place, vertex) in (middle + 1..).zip((0..self.right.len()).map(|at| member(&self.right, at))) {
            remaining(vertex).for_each(|near| sides[near as usize].1 = place);
            sides[vertex as usize].0 = place;
        }
        (placed..)
            .zip(sides.iter_mut().filter(|side| side.0 == UNSET))
            .for_each(|(place, side)| side.0 = place);
        Ok(Order::fixed(sides))
    }

    /// One `bit` of a member's number sends it to an end, and its neighbours next to it. No number is all ones, so
    /// each member is also parted from the vertices that meet none.
    fn for_cubes(&self, task: &Task, is_peeled: &[bool], bit: usize) -> Result<Order> {
        let [low_end, beside_it, peeled, others, high_end] = [0, 1, 2, 3, 4];
        let mut groups = collect(is_peeled.iter().map(|&is_peeled| if is_peeled { peeled } else { others }))?;
        for (number, &vertex) in self.left.iter().enumerate() {
            let is_low = number >> bit & 1 == 0;
            let remaining =
                task.graph.neighbours(vertex).iter().filter(|&&near| is_low && !is_peeled[near as usize]);
            remaining.for_each(|&near| groups[near as usize] = beside_it);
            groups[vertex as usize] = if is_low { low_end } else { high_end };
        }
        let mut starts = [0; 6];
        groups.iter().for_each(|&group: &u8| starts[usize::from(group)] += 1);
        counts_to_starts(&mut starts);
        // Each group meets the next two.
        let highs: [u32; 5] = std::array::from_fn(|group| starts[(group + 3).min(5)].saturating_sub(1));
        let side = |&group: &u8| {
            starts[usize::from(group)] += 1;
            (starts[usize::from(group)] - 1, highs[usize::from(group)])
        };
        Ok(Order::fixed(collect(groups.iter().map(side))?))
    }

    /// The diets are disjoint, so each can be one stretch.
    fn for_web(&self, task: &Task) -> Result<Order> {
        let (mut sequence, mut is_placed) = (Vec::new(), filled(task.vertex_count(), false)?);
        let resources = task.halves()[1].clone();
        let diets = self.left.iter().flat_map(|&consumer| task.graph.neighbours(consumer)).copied();
        let wanted = diets.filter(|vertex| resources.contains(vertex)).chain(resources.clone());
        sequence.try_extend(
            wanted.filter(|&resource| !std::mem::replace(&mut is_placed[resource as usize], true)),
        )?;
        Order::of_resources(task, &sequence)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::adjacency::Adjacency;
    use crate::search::budget::Supervisor;
    use crate::support::progress::Monitor;
    use crate::{Graph, Options, Web, search, search_cubes, search_web};

    fn random_pairs(count: usize, chance: f64, rng: &mut fastrand::Rng) -> Vec<(usize, usize)> {
        (0..count).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|_| rng.f64() < chance).collect()
    }

    #[test]
    fn their_orders_separate_exactly_the_pairs_that_must_be_apart() {
        let (options, monitor, rng) =
            (Options::default(), Monitor::new(None), &mut fastrand::Rng::with_seed(6));
        let supervisor = Supervisor::new(&options, &monitor);
        let budget = supervisor.budget();
        for _ in 0..300 {
            let (count, chance) = (rng.usize(2..70), rng.f64().powi(4));
            let mut graph = Graph::new(count).unwrap();
            graph.add_edges(random_pairs(count, chance, rng)).unwrap();
            let lists = || Adjacency::sorted(&graph, &monitor).unwrap();
            let web = Task::of_web(lists().across(count / 2).unwrap(), count / 2);
            let listed_web = web.part(&web.graph.vertices().collect::<Vec<_>>()).unwrap();
            for task in [
                Task::listed(lists(), Question::Boxes),
                Task::listed(lists(), Question::Cubes),
                web,
                listed_web,
            ] {
                let packings = Packings::find(&task, count, &budget).ok().flatten().unwrap();
                let orders = packings.orders(&task, &budget).ok().unwrap();
                assert!(
                    orders.len() == packings.dimension
                        && (orders.len() <= count / 2 || task.question == Question::Cubes)
                );
                for (a, b) in (0..count as u32).flat_map(|a| (0..a).map(move |b| (a, b))) {
                    let is_apart = orders.iter().any(|order| order.separates([a, b]));
                    assert!(
                        if is_apart { !task.must_meet(a, b) } else { !task.must_part(a, b) },
                        "{graph:?} {a} {b}"
                    );
                }
            }
        }
    }

    /// Every search verifies its own boxes.
    #[test]
    fn a_first_answer_that_is_overdue_is_a_construction() {
        let (count, rng) = (3000, &mut fastrand::Rng::with_seed(7));
        let (mut graph, mut web) = (Graph::new(count).unwrap(), Web::new(count, count).unwrap());
        graph.add_edges(random_pairs(count, 0.01, rng)).unwrap();
        web.add_links(random_pairs(count, 0.02, rng)).unwrap();
        let [prompt, overdue] = [0.0, 1000.0].map(|now| {
            let clock = move || now;
            let mut options = Options::default().time_limit(100.0).effort(0.0);
            options.clock = Some(&clock);
            [search(&graph, &options), search_cubes(&graph, &options), search_web(&web, &options)]
                .map(|found| found.unwrap())
        });
        for (prompt, overdue) in prompt.iter().zip(&overdue) {
            let dimensions = [prompt.dimension(), overdue.dimension()];
            assert!(prompt.storage != overdue.storage && dimensions[1] < count / 4, "{dimensions:?}");
        }
    }
}
