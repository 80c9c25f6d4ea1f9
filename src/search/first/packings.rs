//! An answer from *packings*, which are sets of vertices with disjoint closed neighbourhoods. It lists no pair.
//!
//! A few orders separate all of a packing from their non-neighbours. Those vertices are then peeled off, so the
//! degrees fall and later packings are larger. With mean degree d and no hubs there are about d² / ln d² of them.

use crate::data::task::{Demands, Form, Question, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::order::Order;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};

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
        // Bit 0 is set next to the left packing, and bit 1 next to the right one.
        let (mut covers, full) = (filled(count, 0u8)?, if task.question == Question::Boxes { 3 } else { 1 });
        while !waiting.is_empty() && found.dimension <= most {
            let (mut round, mut probes) = (Round::default(), 0);
            covers.fill(0);
            for &vertex in &waiting {
                if covers[vertex as usize] != 0 {
                    continue;
                }
                let mut taken = 0;
                let is_blocked = graph.neighbours(vertex).chunks(8).any(|some| {
                    taken = some.iter().fold(taken, |taken, &other| taken | covers[other as usize]);
                    probes += 8;
                    taken == full
                });
                if !is_blocked {
                    let is_right =
                        taken == 1 || (taken == 0 && full == 3 && round.right.len() < round.left.len());
                    if is_right { &mut round.right } else { &mut round.left }.try_push(vertex)?;
                    let remaining = graph.closed(vertex).filter(|&near| !is_peeled[near as usize]);
                    remaining.for_each(|near| covers[near as usize] |= 1 << u8::from(is_right));
                }
            }
            // Two orders for three vertices would be more than half an order for each.
            if full == 3 && round.left.len() + round.right.len() == 3 {
                [&mut round.left, &mut round.right].into_iter().for_each(|side| side.truncate(1));
            }
            round.members().for_each(|vertex| is_peeled[vertex as usize] = true);
            budget.spend(count / 16 + 20 * waiting.len() + probes)?;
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
        let mut keys = collect(is_peeled.iter().map(|&is_peeled| if is_peeled { 2 } else { 3 }))?;
        for (number, &vertex) in self.left.iter().enumerate() {
            let is_low = number >> bit & 1 == 0;
            let remaining =
                task.graph.neighbours(vertex).iter().filter(|&&near| is_low && !is_peeled[near as usize]);
            remaining.for_each(|&near| keys[near as usize] = 1);
            keys[vertex as usize] = if is_low { 0 } else { 4 };
        }
        Order::by_key(task, |vertex| keys[vertex as usize])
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
