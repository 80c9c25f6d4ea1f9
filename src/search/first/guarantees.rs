//! Answers that are always to hand, and that no result is worse than.

use super::packings::Packings;
use crate::data::task::{Demands, Form, Question, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::order::Order;
use crate::search::tuning::first::{BOX_INTERVAL_STEPS, MOST_CONSTRUCTED, OTHER_INTERVAL_STEPS};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, with_capacity};

/// The most orders that [`by_construction`] gives.
pub fn guaranteed(task: &Task) -> usize {
    let fewer = task.halves().map(|half| half.len()).into_iter().min().unwrap_or(0);
    match (task.question, task.form) {
        (_, Form::Cliques { .. }) | (Question::Order, _) => fewer,
        (Question::Boxes, _) => task.vertex_count() / 2,
        (Question::Cubes, _) => 2 * task.vertex_count() / 3,
        (Question::Web { .. }, _) => fewer.div_ceil(2),
    }
}

/// An answer in O(n) or O(m) for each order. For boxes it may keep `orders`, if `open` has all that they leave.
pub fn by_construction(
    task: &Task,
    orders: Vec<Order>,
    open: Option<&Vec<[u32; 2]>>,
    packings: Option<Packings>,
    budget: &Budget,
) -> OrHalt<Vec<Order>> {
    let packings =
        packings.map_or_else(|| Packings::find(task, guaranteed(task), budget), |found| Ok(Some(found)))?;
    if let Some(open) = open.filter(|_| task.can().has_constructions) {
        let pairs = disjoint_pairs(open, task.vertex_count())?;
        if packings.as_ref().is_some_and(|packings| orders.len() + pairs.len() < packings.dimension) {
            return by_pairs(task, orders, &pairs, budget);
        }
    }
    drop(orders);
    match (packings, task.question, task.form) {
        (Some(packings), ..) => packings.orders(task, budget),
        (_, _, Form::Cliques { .. }) | (_, Question::Order, _) => by_vertices(task, budget),
        (_, Question::Boxes, _) => unreachable!("packings for boxes take at most n / 2 dimensions"),
        (_, Question::Cubes, _) => by_triples(task, budget),
        (_, Question::Web { .. }, _) => by_two_species(task, budget),
    }
}

/// A maximal set of them, so that every open pair has a vertex in one.
fn disjoint_pairs(open: &[[u32; 2]], count: usize) -> Result<Vec<[u32; 2]>> {
    let (mut is_taken, mut chosen) = (filled(count, false)?, with_capacity(count / 2)?);
    for &[a, b] in open {
        if !is_taken[a as usize] && !is_taken[b as usize] {
            (is_taken[a as usize], is_taken[b as usize]) = (true, true);
            chosen.push([a, b]);
        }
    }
    Ok(chosen)
}

/// An order that starts with the closed neighbourhood of a and ends with b separates both from all of
/// their non-neighbours.
fn by_pairs(task: &Task, mut orders: Vec<Order>, pairs: &[[u32; 2]], budget: &Budget) -> OrHalt<Vec<Order>> {
    for &[first, last] in pairs {
        orders.try_push(Order::between(&task.graph, first, last)?)?;
        budget.spend(6 * task.vertex_count())?;
    }
    Ok(orders)
}

/// For two cliques, an order for each vertex of the smaller: its neighbours come first, or it comes last.
fn by_vertices(task: &Task, budget: &Budget) -> OrHalt<Vec<Order>> {
    let ([firsts, seconds], mut orders) = (task.halves(), Vec::new());
    for vertex in if firsts.len() <= seconds.len() { firsts.clone() } else { seconds } {
        let is_late =
            |other| if firsts.contains(&vertex) { !task.must_meet(vertex, other) } else { other == vertex };
        orders.try_push(Order::by_key(task, |other| u32::from(is_late(other)))?)?;
        budget.spend(40 * task.vertex_count() + task.graph.entry_count())?;
    }
    Ok(orders)
}

/// For a web, one order serves two consumers exactly, or has a resource at each end.
fn by_two_species(task: &Task, budget: &Budget) -> OrHalt<Vec<Order>> {
    let ([consumers, resources], mut orders) = (task.halves(), Vec::new());
    let fewer = if consumers.len() <= resources.len() { consumers.clone() } else { resources.clone() };
    for one in fewer.clone().step_by(2) {
        let (other, mut sequence) = ((one + 1).min(fewer.end - 1), collect(resources.clone())?);
        let mut meets = filled(task.vertex_count(), [false; 2])?;
        for (at, vertex) in [one, other].into_iter().enumerate() {
            task.graph.closed(vertex).for_each(|near| meets[near as usize][at] = true);
        }
        sequence.sort_unstable_by_key(|&resource| match meets[resource as usize].into() {
            (true, false) => (0, resource),
            (true, true) if fewer != consumers => (0, resource),
            (false, false) if fewer != consumers => (1, resource),
            (true, true) => (1, resource),
            (false, true) => (2, resource),
            (false, false) => (3, resource),
        });
        orders.try_push(Order::of_resources(task, &sequence)?)?;
        budget.spend(200 * task.vertex_count())?;
    }
    Ok(orders)
}

/// Roberts's bound for cubes. Two orders settle an edge ab and a vertex c that meets neither. When no such three
/// are left, the rest is complete multipartite, and each part is halved again and again.
fn by_triples(task: &Task, budget: &Budget) -> OrHalt<Vec<Order>> {
    let (graph, count, mut orders) = (&task.graph, task.vertex_count(), Vec::new());
    let (mut is_done, mut meets) = (filled(count, false)?, filled(count, [false; 3])?);
    for c in graph.vertices() {
        meets.fill([false; 3]);
        graph.closed(c).for_each(|near| meets[near as usize][2] = true);
        let is_free =
            |&vertex: &u32| !is_done[c as usize] && !is_done[vertex as usize] && !meets[vertex as usize][2];
        let mut steps = 4 * count;
        let partner =
            |a| graph.neighbours(a).iter().copied().inspect(|_| steps += 2).find(is_free).map(|b| (a, b));
        let edge = graph.vertices().filter(is_free).find_map(partner);
        budget.spend(steps)?;
        let Some((a, b)) = edge else { continue };
        for (at, vertex) in [a, b, c].into_iter().enumerate() {
            graph.closed(vertex).for_each(|near| meets[near as usize][at] = true);
            is_done[vertex as usize] = true;
        }
        // The first separates a from all of its non-neighbours, and the second b. Between them they do so for c.
        orders.try_push(Order::by_key(task, |vertex| match meets[vertex as usize] {
            _ if vertex == a => 0,
            _ if vertex == c => 5,
            [true, _, meets_c] => 1 + u32::from(meets_c),
            [false, false, false] => 4,
            _ => 3,
        } * 2 - u32::from(vertex == b))?)?;
        orders.try_push(Order::by_key(task, |vertex| match meets[vertex as usize] {
            _ if vertex == b => 0,
            _ if vertex == c => 4,
            [_, true, true] => 2,
            [_, true, false] | [false, false, false] => 1,
            _ => 3,
        })?)?;
        budget.spend(100 * count)?;
    }
    for first in graph.vertices() {
        let is_in_part = |&other: &u32| {
            !is_done[first as usize] && !is_done[other as usize] && task.must_part(first, other)
        };
        let part = collect([first].into_iter().chain(graph.vertices().filter(is_in_part)))?;
        part.iter().for_each(|&vertex| is_done[vertex as usize] = true);
        for bit in 0..part.len().next_power_of_two().ilog2() {
            let key = |vertex| part.binary_search(&vertex).map_or(1, |at| 2 * (at as u32 >> bit & 1));
            orders.try_push(Order::by_key(task, key)?)?;
        }
        budget.spend(20 * count)?;
    }
    Ok(orders)
}

/// What [`cubes_from_boxes`] takes.
pub fn orders_per_box(task: &Task) -> usize {
    task.vertex_count().next_power_of_two().ilog2() as usize
}

/// For cubes: ⌈log₂ n⌉ orders for each order of boxes (Chandran, Francis and Sivadasan).
///
/// If u lies before v, some bit of their places is 0 for u and 1 for v. That bit's order has the zeros by their
/// high ends, and then the ones by their low ends.
pub fn cubes_from_boxes(task: &Task, boxes: &[Order], budget: &Budget) -> OrHalt<Vec<Order>> {
    let (count, mut orders) = (task.vertex_count() as u32, Vec::new());
    for (order, bit) in boxes.iter().flat_map(|order| (0..orders_per_box(task)).map(move |bit| (order, bit)))
    {
        let key = |(low, high): (u32, u32)| if low >> bit & 1 == 0 { high } else { count + low };
        orders.try_push(Order::by_key(task, |vertex| key(order.sides()[vertex as usize]))?)?;
        budget.spend(60 * count as usize + 2 * task.graph.entry_count())?;
    }
    Ok(orders)
}

/// The construction that greedy orders must beat. Packings are sought only once the greedy work has been long.
#[derive(Default)]
pub struct Fallback {
    /// The most dimensions within which they have been sought.
    sought: usize,
    pub packings: Option<Packings>,
}

impl Fallback {
    /// Makes sure that it has the packings, if they take at most `wanted` dimensions.
    pub fn seek(&mut self, task: &Task, wanted: usize, budget: &Budget) -> OrHalt<()> {
        let most = guaranteed(task).min(most_constructed(task));
        if self.packings.is_none() && self.sought < wanted.min(most) {
            self.sought = wanted.saturating_mul(2).min(most);
            self.packings = Packings::find(task, self.sought, budget)?;
        }
        Ok(())
    }

    pub fn dimension(&self, task: &Task) -> usize {
        self.packings.as_ref().map_or_else(|| guaranteed(task), |packings| packings.dimension)
    }

    /// Whether the construction must begin now, to be made and verified within the grace of the time limit.
    pub fn is_due(&mut self, task: &Task, budget: &Budget) -> OrHalt<bool> {
        if !budget.is_late(0) {
            return Ok(false);
        }
        self.seek(task, usize::MAX, budget)?;
        let each = if task.question == Question::Boxes { BOX_INTERVAL_STEPS } else { OTHER_INTERVAL_STEPS };
        let dimension = self.dimension(task);
        Ok(dimension <= most_constructed(task)
            && budget.is_overdue(each * (dimension * task.vertex_count()) as u64))
    }
}

fn most_constructed(task: &Task) -> usize {
    MOST_CONSTRUCTED / task.vertex_count().max(1)
}
