//! Making an answer: add orders until no pair is open.
//!
//! Each new order separates some vertex with an open pair from all of its non-neighbours, so there are at
//! most n of them.

use super::sequences::{by_distance, by_neighbourhoods, by_sides};
use crate::data::task::{Demands, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::local::Tools;
use crate::search::order::Order;
use crate::search::tuning::first::*;
use crate::search::tuning::local::PAIRS_PER_VERTEX;
use crate::support::memory::{Grow, filled, with_capacity};

/// Adds orders for the pairs that these leave open.
pub fn complete(task: &Task, orders: Vec<Order>, tools: &mut Tools) -> OrHalt<Vec<Order>> {
    complete_since(tools.budget.spent(), task, orders, tools)
}

/// The allowance counts from the step `began`. Boxes end in at most n / 2 orders.
pub fn complete_since(
    began: u64,
    task: &Task,
    mut orders: Vec<Order>,
    tools: &mut Tools,
) -> OrHalt<Vec<Order>> {
    let (graph, count, budget) = (&task.graph, task.vertex_count(), tools.budget);
    let (has_pairs, mut is_complete) = (task.can().nests, false);
    let allowance = FIRST_ANSWER_STEPS + FIRST_ANSWER_STEPS_PER_VERTEX * count as u64;
    let degree = (graph.entry_count() / count.max(1)) as u64;
    let expected = ORDERS_PER_DEGREE * degree * GREEDY_STEPS as u64 * graph.entry_count() as u64;
    tools.open.pairs.clear();
    loop {
        // What is left of a sample serves for as long as it fills a pass.
        if !is_complete && tools.open.pairs.len() < SAMPLE_PER_VERTEX * count {
            tools.open.pairs.clear();
            is_complete = tools.open.list(task, (&orders, None), KEPT_PAIRS, (tools.rng, budget))? == 1;
        }
        let (spent, is_done) = (budget.spent() - began, tools.open.pairs.is_empty());
        let is_late = budget.spent() > UNHURRIED_STEPS && budget.is_late();
        let is_overdue = graph.is_dense() && spent > 2 * allowance;
        let is_hopeless = expected > MOST_LATE_STEPS || budget.spent() > 2 * MOST_LATE_STEPS;
        let gives_up = !is_done && (is_overdue || (is_late && is_hopeless && count <= MOST_BY_PAIRS));
        if has_pairs && (gives_up || orders.len() > count / 2) {
            return by_pairs(task, orders, is_complete.then_some(&tools.open.pairs), budget);
        }
        if is_done {
            return Ok(orders);
        }
        let is_hurried =
            (is_late && degree > LEAST_HURRIED_DEGREE) || (graph.is_dense() && spent > allowance);
        let order = next_order(task, is_hurried, tools)?;
        tools.open.pairs.retain(|&pair| !order.separates(pair));
        orders.try_push(order)?;
    }
}

fn next_order(task: &Task, is_hurried: bool, tools: &mut Tools) -> OrHalt<Order> {
    let Tools { rng, budget, open, pass } = tools;
    let (graph, count) = (&task.graph, task.vertex_count());
    let sampled =
        open.pairs.len().min(count * if !task.can().nests { PAIRS_PER_VERTEX } else { SAMPLE_PER_VERTEX });
    for at in 0..sampled {
        let other = at + rng.below(open.pairs.len() - at);
        open.pairs.swap(at, other);
    }
    let sample = &open.pairs[..sampled];
    pass.aim(task, sample, |_| 1)?;
    budget.spend(60 * count + GREEDY_STEPS * graph.entry_count() + 4 * open.pairs.len() + 30 * sampled)?;
    let score = |order: &Order| sample.iter().filter(|&&pair| order.separates(pair)).count();
    let (mut order, passes) = if !task.can().nests {
        let [sides, distance] =
            [by_sides(task, |vertex| pass.partners(vertex), rng)?, by_distance(task, sample[0][0])?];
        budget.spend(200 * count + 10 * graph.entry_count())?;
        (
            if score(&distance) > score(&sides) { distance } else { sides },
            usize::from(count * sampled < MOST_CUBE_PASS),
        )
    } else {
        let mut is_open = filled(count, false)?;
        open.pairs.as_flattened().iter().for_each(|&vertex| is_open[vertex as usize] = true);
        (Order::new(task, &by_neighbourhoods(graph, &is_open, rng)?)?, FIRST_PASSES)
    };
    if !is_hurried && passes > 0 {
        let mut improved = order.try_clone()?;
        (0..passes).try_for_each(|_| pass.run(task, &mut improved, 0, rng, budget))?;
        // The greedy order makes sure progress, and the passes are kept only if they make more.
        if score(&improved) > score(&order) {
            order = improved;
        }
    }
    Ok(order)
}

/// Finishes with an order for each of a maximal set of disjoint open pairs. If those are not all known, or
/// it would make more than n / 2 orders, it starts afresh with all pairs.
///
/// An order that starts with the closed neighbourhood of a and ends with b separates both from all of
/// their non-neighbours.
fn by_pairs(
    task: &Task,
    mut orders: Vec<Order>,
    open: Option<&Vec<[u32; 2]>>,
    budget: &Budget,
) -> OrHalt<Vec<Order>> {
    let (graph, count) = (&task.graph, task.vertex_count());
    let (mut is_done, mut chosen) = (filled(count, false)?, with_capacity(count / 2)?);
    for &[a, b] in open.into_iter().flatten() {
        if !is_done[a as usize] && !is_done[b as usize] {
            (is_done[a as usize], is_done[b as usize]) = (true, true);
            chosen.push([a, b]);
        }
    }
    if open.is_none() || orders.len() + chosen.len() > count / 2 {
        orders.clear();
        chosen.clear();
        is_done.fill(false);
        for a in graph.vertices() {
            let is_free = |b: u32| !is_done[a as usize] && !is_done[b as usize];
            if let Some(b) = (a + 1..count as u32).find(|&b| is_free(b) && task.must_part(a, b)) {
                (is_done[a as usize], is_done[b as usize]) = (true, true);
                chosen.push([a, b]);
            }
            budget.spend(count)?;
        }
    }
    for [first, last] in chosen {
        orders.try_push(Order::between(graph, first, last)?)?;
        budget.spend(6 * count)?;
    }
    Ok(orders)
}
