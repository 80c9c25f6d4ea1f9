//! The dense part of a graph.

use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::support::bucket_queue::BucketQueue;
use crate::support::memory::{collect, copied, filled, with_capacity};

/// The vertices, from the last to the first to go when one of least degree is taken away again and again.
pub fn by_depth(graph: &Adjacency, budget: &Budget) -> OrHalt<Vec<u32>> {
    let degrees = collect(graph.vertices().map(|vertex| graph.degree(vertex) as u32))?;
    let mut queue = BucketQueue::new(degrees, |vertex| vertex)?;
    let mut sequence = with_capacity(graph.vertex_count())?;
    while let Some(vertex) = queue.pop() {
        sequence.push(vertex);
        graph.neighbours(vertex).iter().for_each(|&other| queue.lower(other));
        budget.spend(60 + 6 * graph.degree(vertex))?;
    }
    sequence.reverse();
    Ok(sequence)
}

pub fn rising(vertices: &[u32]) -> OrHalt<Vec<u32>> {
    let mut sorted = copied(vertices)?;
    sorted.sort_unstable();
    Ok(sorted)
}

/// At most `count` of the deepest vertices, rising.
pub fn densest(graph: &Adjacency, count: usize, budget: &Budget) -> OrHalt<Vec<u32>> {
    if graph.vertex_count() <= count {
        Ok(collect(graph.vertices())?)
    } else {
        rising(&by_depth(graph, budget)?[..count])
    }
}

/// At most `count` vertices of the highest degrees, rising.
pub fn hubs(graph: &Adjacency, count: usize, budget: &Budget) -> OrHalt<Vec<u32>> {
    let mut vertices = collect(graph.vertices())?;
    vertices.sort_unstable_by_key(|&vertex| (!graph.degree(vertex), vertex));
    budget.spend(30 * vertices.len())?;
    rising(&vertices[..count.min(vertices.len())])
}

/// At most `count` vertices: the `seed`, and then those with the most neighbours among the chosen, a few at a time.
pub fn by_links(graph: &Adjacency, seed: &[usize], count: usize, budget: &Budget) -> OrHalt<Vec<u32>> {
    let mut vertices = collect(graph.vertices())?;
    let mut links = filled(graph.vertex_count(), 0u32)?;
    let mut chosen = 0;
    seed.iter().for_each(|&vertex| links[vertex] = 1 << 30);
    let count = count.min(vertices.len());
    while chosen < count {
        let more = (if chosen == 0 { seed.len().max(1) } else { 1 + chosen / 2 }).min(count - chosen);
        vertices[chosen..].select_nth_unstable_by_key(more - 1, |&vertex| {
            (!links[vertex as usize], !graph.degree(vertex), vertex)
        });
        vertices[chosen..chosen + more].sort_unstable_by_key(|&vertex| (!links[vertex as usize], vertex));
        for &vertex in &vertices[chosen..chosen + more] {
            graph.neighbours(vertex).iter().for_each(|&other| links[other as usize] += 1);
            budget.spend(2 * graph.degree(vertex))?;
        }
        chosen += more;
        budget.spend(8 * vertices.len())?;
    }
    vertices.truncate(count);
    Ok(vertices)
}

/// The same, rising.
fn around(graph: &Adjacency, seed: &[usize], count: usize, budget: &Budget) -> OrHalt<Vec<u32>> {
    rising(&by_links(graph, seed, count, budget)?)
}

/// One of those three kinds of dense part, at random.
pub fn any_dense(
    graph: &Adjacency,
    seed: &[usize],
    count: usize,
    rng: &mut Random,
    budget: &Budget,
) -> OrHalt<Vec<u32>> {
    match rng.below(4) {
        _ if graph.vertex_count() <= count => densest(graph, count, budget),
        0 => densest(graph, count, budget),
        1 => hubs(graph, count, budget),
        2 => around(graph, seed, count, budget),
        _ => {
            let hub = (0..1 + graph.vertex_count() / 32).map(|_| rng.below(graph.vertex_count()));
            around(graph, hub.max_by_key(|&vertex| graph.degree(vertex as u32)).as_slice(), count, budget)
        }
    }
}
