//! A drawing of a graph by its distances.
//!
//! Only arithmetic that IEEE 754 fixes is used, so that every machine draws the same.

use crate::data::adjacency::Adjacency;
use crate::data::task::Task;
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::local::Tools;
use crate::search::tuning::drawing::{PIVOTS, ROTATIONS};
use crate::support::error::Result;
use crate::support::memory::{collect, filled, try_collect, with_capacity};

/// Of all vertices, in one direction.
pub type Coordinates = Vec<f32>;

/// `dimension` axes along the directions of a drawing.
pub fn laid_out(task: &Task, dimension: usize, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    Ok(try_collect(layout(task, dimension, tools)?.iter().map(|direction| along(task, direction)))?)
}

/// Each vertex's coordinate, for each direction of a drawing.
pub fn layout(task: &Task, dimension: usize, tools: &mut Tools) -> OrHalt<Vec<Coordinates>> {
    let graph = &task.graph;
    let mut directions = from_distances(graph, dimension, tools)?;
    for _ in 0..8 << tools.rng.below(4) {
        smooth(graph, &mut directions)?;
        tools.budget.spend(dimension * (graph.entry_count() + 4 * dimension * graph.vertex_count()))?;
    }
    for _ in 0..if dimension > 2 { 3 } else { 1 } {
        for second in 1..dimension {
            let (before, after) = directions.split_at_mut(second);
            before.iter_mut().try_for_each(|first| align(task, first, &mut after[0], tools.budget))?;
        }
    }
    Ok(directions)
}

pub fn along(task: &Task, direction: &[f32]) -> Result<Axis> {
    // The bits of a float, made to sort as it does.
    Axis::by_key(task, |vertex| {
        let bits = direction[vertex as usize].to_bits();
        bits ^ ((bits as i32 >> 31) as u32 | 1 << 31)
    })
}

fn dot(first: &[f32], second: &[f32]) -> f32 {
    first.iter().zip(second).map(|(a, b)| f64::from(a * b)).sum::<f64>() as f32
}

fn add_scaled(target: &mut [f32], factor: f32, source: &[f32]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
}

fn centre(direction: &mut [f32]) {
    let mean = (direction.iter().map(|&value| f64::from(value)).sum::<f64>() / direction.len() as f64) as f32;
    direction.iter_mut().for_each(|value| *value -= mean);
}

fn orthonormalise(directions: &mut [Coordinates]) {
    for at in 0..directions.len() {
        let (before, rest) = directions.split_at_mut(at);
        let direction = &mut rest[0];
        centre(direction);
        for earlier in before {
            let overlap = dot(direction, earlier);
            add_scaled(direction, -overlap, earlier);
        }
        let length = dot(direction, direction).sqrt().max(1e-9);
        direction.iter_mut().for_each(|value| *value /= length);
    }
}

/// The main directions of the squared distances to a few vertices, as in Brandes and Pich's pivot scaling.
fn from_distances(graph: &Adjacency, dimension: usize, tools: &mut Tools) -> OrHalt<Vec<Coordinates>> {
    let count = graph.vertex_count();
    let mut columns = with_capacity(PIVOTS)?;
    let mut mean = filled(count, 0.0)?;
    for _ in 0..PIVOTS {
        let distances = graph.distances(tools.rng.below(count) as u32)?;
        let squared =
            |&distance: &u32| if distance == u32::MAX { 0.0 } else { distance as f32 * distance as f32 };
        let mut distances = collect(distances.iter().map(squared))?;
        centre(&mut distances);
        add_scaled(&mut mean, 1.0 / PIVOTS as f32, &distances);
        columns.push(distances);
        tools.budget.spend(10 * count + 3 * graph.entry_count())?;
    }
    for column in &mut columns {
        add_scaled(column, -1.0, &mean);
        column.iter_mut().for_each(|value| *value /= count as f32);
    }
    let mut directions = with_capacity(dimension)?;
    for _ in 0..dimension {
        directions.push(collect((0..count).map(|_| tools.rng.below(1 << 16) as f32))?);
    }
    for _ in 0..8 {
        for direction in &mut directions {
            let shares: [f32; PIVOTS] = std::array::from_fn(|pivot| dot(&columns[pivot], direction));
            direction.fill(0.0);
            columns.iter().zip(shares).for_each(|(column, share)| add_scaled(direction, share, column));
            tools.budget.spend(2 * PIVOTS * count)?;
        }
        orthonormalise(&mut directions);
    }
    Ok(directions)
}

/// Moves each vertex to the mean of its closed neighbourhood.
fn smooth(graph: &Adjacency, directions: &mut [Coordinates]) -> Result<()> {
    for direction in directions.iter_mut() {
        let mean = |vertex: u32| {
            let sum: f32 = graph.neighbours(vertex).iter().map(|&other| direction[other as usize]).sum();
            (sum + direction[vertex as usize]) / (graph.degree(vertex) + 1) as f32
        };
        *direction = collect(graph.vertices().map(mean))?;
    }
    orthonormalise(directions);
    Ok(())
}

/// Turns two directions in their plane to where their orders separate most.
fn align(task: &Task, first: &mut Coordinates, second: &mut Coordinates, budget: &Budget) -> OrHalt<()> {
    let mut best = None;
    for turn in -ROTATIONS / 2..ROTATIONS / 2 {
        // The tangent of half the angle, which is √2 − 1 at 45°.
        let half = 0.828 * turn as f32 / ROTATIONS as f32;
        let cosine = (1.0 - half * half) / (1.0 + half * half);
        let sine = 2.0 * half / (1.0 + half * half);
        let mixed = |a: f32, b: f32| collect(first.iter().zip(&*second).map(|(x, y)| a * x + b * y));
        let turned = [mixed(cosine, sine)?, mixed(-sine, cosine)?];
        let overlaps = along(task, &turned[0])?.overlaps() + along(task, &turned[1])?.overlaps();
        if best.as_ref().is_none_or(|(least, _)| overlaps < *least) {
            best = Some((overlaps, turned));
        }
        budget.spend(
            80 * task.graph.vertex_count() + task.graph.entry_count().min(100 * task.graph.vertex_count()),
        )?;
    }
    if let Some((_, turned)) = best {
        [*first, *second] = turned;
    }
    Ok(())
}
