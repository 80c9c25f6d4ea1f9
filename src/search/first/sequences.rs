//! New axes, made greedily for the pairs that are open.

use crate::data::adjacency::Adjacency;
use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::random::Random;
use crate::support::bucket_queue::BucketQueue;
use crate::support::error::Result;
use crate::support::memory::{collect, filled, inverse, try_collect, with_capacity};

/// Places next the closed neighbourhood of the open vertex that needs the fewest more open vertices.
/// The first such vertex is separated from all its non-neighbours, so every axis makes progress.
pub fn by_neighbourhoods(graph: &Adjacency, is_open: &[bool], rng: &mut Random) -> Result<Vec<u32>> {
    let count = graph.vertex_count();
    let closed = |vertex| graph.closed(vertex);
    let open_around = |vertex| closed(vertex).filter(|&other| is_open[other as usize]).count() as u32;
    let mut shuffled = collect(graph.vertices())?;
    rng.shuffle(&mut shuffled);
    let needs = collect(graph.vertices().map(open_around))?;
    let ties = inverse(&shuffled)?;
    let mut queue = BucketQueue::new(needs, |vertex| ties[vertex as usize])?;

    let mut sequence = with_capacity(count)?;
    let mut is_placed = filled(count, false)?;
    while let Some(chosen) = queue.pop() {
        if is_open[chosen as usize] {
            for vertex in closed(chosen) {
                if std::mem::replace(&mut is_placed[vertex as usize], true) {
                    continue;
                }
                sequence.push(vertex);
                if is_open[vertex as usize] {
                    closed(vertex).for_each(|other| queue.lower(other));
                }
            }
        }
    }
    sequence.extend(graph.vertices().filter(|&vertex| !is_placed[vertex as usize]));
    Ok(sequence)
}

/// Two axes from a breadth-first tree: by depth, and with each subtree in one stretch. They separate
/// every non-edge if the graph, which must be connected, is that tree.
pub fn tree_axes(task: &Task) -> Result<Vec<Axis>> {
    let graph = &task.graph;
    let count = graph.vertex_count();
    let root = 0;
    let mut queue = with_capacity(count)?;
    let mut parents = filled(count, u32::MAX)?;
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
    let mut places = filled(count, 0)?;
    let mut free = sizes;
    free[root as usize] = 1;
    for child in queue[1..].iter().map(|&child| child as usize) {
        let parent = parents[child] as usize;
        places[child] = free[parent];
        free[parent] += free[child];
        free[child] = places[child] + 1;
    }
    collect([Axis::new(task, &queue)?, Axis::by_key(task, |vertex| places[vertex as usize])?])
}

/// For a web: its resources by distance from the most eaten, and again with each level turned round.
pub fn fan_axes(task: &Task) -> Result<Vec<Axis>> {
    let resources = task.halves()[1].clone();
    let root = resources.clone().max_by_key(|&resource| task.graph.degree(resource)).unwrap_or(0);
    let distances = task.graph.distances(root)?;
    let mut sequence = collect(resources)?;
    try_collect([0, u32::MAX].map(|flip| {
        sequence.sort_unstable_by_key(|&resource| (distances[resource as usize], resource ^ flip));
        Axis::of_resources(task, &sequence)
    }))
}

/// For cubes: a left side and a right side with no edge between them, and the rest in the middle. Each vertex
/// goes opposite to most of its `partners`. The first is put at the very front, and so is apart from all of
/// its non-neighbours.
pub fn by_sides<I: Iterator<Item = u32>>(
    task: &Task,
    partners: impl Fn(u32) -> I,
    rng: &mut Random,
) -> Result<Axis> {
    const MIDDLE: u8 = 1;
    let graph = &task.graph;
    let count = task.graph.vertex_count();
    let mut queue = collect(graph.vertices().map(|vertex| {
        let worth = ((partners(vertex).count() as u64) << 10) * (256 + rng.below(256)) as u64;
        (!(worth / (1 + graph.degree(vertex)) as u64), vertex)
    }))?;
    queue.sort_unstable();
    let mut sides = filled(count, MIDDLE)?;
    let mut is_barred = filled(count, [false; 3])?;
    let mut keys = filled(count, 1 << 30)?;
    for (turn, &(_, vertex)) in (0..).zip(&queue).filter(|(_, (worth, _))| *worth != !0) {
        let mut votes = [0; 3];
        partners(vertex).for_each(|partner| votes[2 - sides[partner as usize] as usize] += 1);
        let prefers_left = turn == 0 || votes[0] > votes[2] || (votes[0] == votes[2] && rng.coin());
        let choices = if prefers_left { [0, 2] } else { [2, 0] };
        let is_useful = |side: usize| side == choices[0] || votes[side] > 0;
        if let Some(side) =
            choices.into_iter().find(|&side| !is_barred[vertex as usize][side] && is_useful(side))
        {
            sides[vertex as usize] = side as u8;
            keys[vertex as usize] = if side == 0 { turn } else { !turn };
            graph.neighbours(vertex).iter().for_each(|&other| is_barred[other as usize][2 - side] = true);
        }
    }
    // In the middle, what is tied to one side only stands next to it.
    for vertex in (0..count).filter(|&vertex| sides[vertex] == MIDDLE) {
        keys[vertex] = keys[vertex] + u32::from(is_barred[vertex][0]) - u32::from(is_barred[vertex][2]);
    }
    Axis::by_key(task, |vertex| keys[vertex as usize])
}

/// For cubes: by distance from a far vertex, and then by how much a vertex leans outward. One such axis
/// settles a connected proper interval graph (Corneil, Kim, Natarajan, Olariu and Sprague).
pub fn by_distance(task: &Task, start: u32) -> Result<Axis> {
    let graph = &task.graph;
    let from_start = graph.distances(start)?;
    let far = graph.vertices().max_by_key(|&vertex| (from_start[vertex as usize], !graph.degree(vertex)));
    let levels = graph.distances(far.unwrap_or(start))?;
    let lean = |vertex: u32| -> i64 {
        graph
            .neighbours(vertex)
            .iter()
            .map(|&other| i64::from(levels[other as usize]) - i64::from(levels[vertex as usize]))
            .sum()
    };
    let mut keyed = collect(graph.vertices().map(|vertex| (levels[vertex as usize], lean(vertex), vertex)))?;
    keyed.sort_unstable();
    Axis::new(task, &collect(keyed.iter().map(|entry| entry.2))?)
}
