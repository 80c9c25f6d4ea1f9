//! The first answer: add orders until no pair is open.

use super::{Order, Tools, below, shuffle};
use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, Step};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, inverse, with_capacity};
use crate::support::radix::counts_to_starts;
use fastrand::Rng;

/// Steps after which a dense graph gets no more passes. After twice as many, it is finished by pairs.
const ALLOWANCE: u64 = 700_000_000;
const ALLOWANCE_PER_VERTEX: u64 = 100_000;
/// Open pairs that are kept from one order to the next, however few the edges.
const KEPT_PAIRS: usize = 1 << 22;
/// The most pairs that a pass looks at, for each vertex.
const SAMPLE_PER_VERTEX: usize = 4;
const PASSES: usize = 4;
/// The first orders are a base for a leap once the open pairs for each vertex, times the mean degree, are
/// this few. The denser the graph, the fewer a pass can close.
const BASE_PAIRS: u64 = 72;

pub struct Completed {
    pub orders: Vec<Order>,
    /// The first so many of them do nearly all the work.
    pub base: usize,
}

pub fn first_answer(graph: &Adjacency, tools: &mut Tools) -> Step<Completed> {
    let is_nearly_a_tree = graph.entry_count() < 3 * graph.vertex_count();
    let orders = if is_nearly_a_tree { tree_orders(graph)? } else { Vec::new() };
    // All pieces share one allowance, so that many dense ones are no slower than one.
    complete_within(graph, orders, 0, tools)
}

/// Adds orders for the pairs that these leave open.
pub fn complete(graph: &Adjacency, orders: Vec<Order>, tools: &mut Tools) -> Step<Vec<Order>> {
    Ok(complete_within(graph, orders, tools.budget.spent(), tools)?.orders)
}

/// The allowance counts from the step `began`.
fn complete_within(
    graph: &Adjacency,
    mut orders: Vec<Order>,
    began: u64,
    tools: &mut Tools,
) -> Step<Completed> {
    let Tools { rng, budget, open, pass } = tools;
    let (count, mut is_complete, mut base) = (graph.vertex_count(), false, usize::MAX);
    let allowance = ALLOWANCE + ALLOWANCE_PER_VERTEX * count as u64;
    let base_pairs = BASE_PAIRS * (count as u64).pow(2) / graph.entry_count().max(1) as u64;
    let mut is_open = filled(count, false)?;
    open.pairs.clear();
    loop {
        // What is left of a sample serves for as long as it fills a pass.
        if !is_complete && open.pairs.len() < SAMPLE_PER_VERTEX * count {
            open.pairs.clear();
            let most = KEPT_PAIRS.max(graph.entry_count());
            is_complete = open.list(graph, (&orders, None), most, (rng, budget))? == 1;
        }
        if is_complete && open.pairs.len() as u64 <= base_pairs {
            base = base.min(orders.len());
        }
        if open.pairs.is_empty() {
            return Ok(Completed { orders, base });
        }
        is_open.fill(!is_complete);
        open.pairs.as_flattened().iter().for_each(|&vertex| is_open[vertex as usize] = true);
        if budget.spent() - began > 2 * allowance && is_complete && graph.is_dense() {
            return Ok(Completed {
                orders: by_pairs(graph, orders, open.pairs.iter().copied(), budget)?,
                base,
            });
        }
        let mut order = Order::new(graph, &greedy_sequence(graph, &is_open, rng)?)?;
        budget.spend(60 * count + 5 * graph.entry_count() + 4 * open.pairs.len())?;
        if budget.spent() - began < allowance || !graph.is_dense() {
            let sampled = open.pairs.len().min(SAMPLE_PER_VERTEX * count);
            for at in 0..sampled {
                let other = at + below(rng, open.pairs.len() - at);
                open.pairs.swap(at, other);
            }
            pass.aim(count, &open.pairs[..sampled], |_| 1)?;
            budget.spend(30 * sampled)?;
            (0..PASSES).try_for_each(|_| pass.run(graph, &mut order, 0, rng, budget))?;
        }
        open.pairs.retain(|&pair| !order.separates(pair));
        orders.try_push(order)?;
    }
}

/// Adds an order for each of a maximal set of disjoint `open` pairs, so at most n / 2 of them.
///
/// An order that starts with the closed neighbourhood of a and ends with b separates both from all of
/// their non-neighbours.
pub fn by_pairs(
    graph: &Adjacency,
    mut orders: Vec<Order>,
    open: impl Iterator<Item = [u32; 2]>,
    budget: &Budget,
) -> Step<Vec<Order>> {
    let (mut is_done, mut keys) = (filled(graph.vertex_count(), false)?, filled(graph.vertex_count(), 0)?);
    for [first, last] in open.map(|pair| pair.map(|vertex| vertex as usize)) {
        if !is_done[first] && !is_done[last] {
            keys.fill(1);
            graph.neighbours(first as u32).iter().for_each(|&other| keys[other as usize] = 0);
            (keys[first], keys[last], is_done[first], is_done[last]) = (0, 2, true, true);
            orders.try_push(Order::by_key(graph, |vertex| keys[vertex as usize])?)?;
            budget.spend(40 * keys.len())?;
        }
    }
    Ok(orders)
}

/// Places next the closed neighbourhood of the open vertex that needs the fewest more open vertices.
/// The first such vertex is separated from all its non-neighbours, so every order makes progress.
fn greedy_sequence(graph: &Adjacency, is_open: &[bool], rng: &mut Rng) -> Result<Vec<u32>> {
    let count = graph.vertex_count();
    let closed = |vertex: u32| graph.neighbours(vertex).iter().copied().chain([vertex]);
    let open_around = |vertex| closed(vertex).filter(|&other| is_open[other as usize]).count() as u32;
    let mut needs = collect(graph.vertices().map(open_around))?;
    // `queue[turn..]` is sorted by need, and `starts` says where each need begins.
    let mut queue = collect(graph.vertices())?;
    shuffle(&mut queue, rng);
    let ties = inverse(&queue)?;
    queue.sort_unstable_by_key(|&vertex| (needs[vertex as usize], ties[vertex as usize]));
    let (mut places, mut starts) = (inverse(&queue)?, filled(count + 1, 0)?);
    needs.iter().for_each(|&need| starts[need as usize] += 1);
    counts_to_starts(&mut starts);

    let (mut sequence, mut is_placed) = (with_capacity(count)?, filled(count, false)?);
    for turn in 0..count as u32 {
        let chosen = queue[turn as usize];
        for vertex in closed(chosen).filter(|_| is_open[chosen as usize]) {
            if std::mem::replace(&mut is_placed[vertex as usize], true) {
                continue;
            }
            sequence.push(vertex);
            for other in closed(vertex).filter(|_| is_open[vertex as usize]).map(|other| other as usize) {
                if places[other] > turn {
                    let start = &mut starts[needs[other] as usize];
                    let front = (*start).max(turn + 1);
                    *start = front + 1;
                    places[queue[front as usize] as usize] = places[other];
                    queue.swap(front as usize, places[other] as usize);
                    (places[other], needs[other]) = (front, needs[other] - 1);
                }
            }
        }
    }
    sequence.extend(graph.vertices().filter(|&vertex| !is_placed[vertex as usize]));
    Ok(sequence)
}

/// Two orders from a breadth-first tree: by depth, and with each subtree in one stretch. They separate
/// every non-edge if the graph, which must be connected, is that tree.
fn tree_orders(graph: &Adjacency) -> Result<Vec<Order>> {
    let (count, root) = (graph.vertex_count(), 0);
    let (mut queue, mut parents) = (with_capacity(count)?, filled(count, u32::MAX)?);
    queue.push(root);
    parents[root as usize] = root;
    for head in 0..count {
        let vertex = queue[head];
        for &other in graph.neighbours(vertex) {
            if parents[other as usize] == u32::MAX {
                parents[other as usize] = vertex;
                queue.push(other);
            }
        }
    }
    let mut sizes = filled(count, 1)?;
    queue[1..]
        .iter()
        .rev()
        .for_each(|&child| sizes[parents[child as usize] as usize] += sizes[child as usize]);
    // Once a vertex has its place, its size gives way to the next free place in its stretch.
    let (mut places, mut free) = (filled(count, 0)?, sizes);
    free[root as usize] = 1;
    for child in queue[1..].iter().map(|&child| child as usize) {
        let parent = parents[child] as usize;
        places[child] = free[parent];
        free[parent] += free[child];
        free[child] = places[child] + 1;
    }
    collect([Order::new(graph, &queue)?, Order::by_key(graph, |vertex| places[vertex as usize])?])
}
