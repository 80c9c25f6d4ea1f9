//! Starting orders from a drawing of the graph. Local moves cannot undo a twist in a large geometric
//! graph, so it must start untwisted.
//!
//! Only arithmetic that IEEE 754 fixes is used, so that every machine draws the same.

use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, Step};
use crate::search::order::{Order, Tools, below};
use crate::support::error::Result;
use crate::support::memory::{collect, filled, with_capacity};

const PIVOTS: usize = 32;
/// Turns tried in each plane, within a right angle.
const TURNS: i32 = 16;

type Axis = Vec<f32>;

/// `dimension` orders along the axes of a drawing.
pub fn laid_out(graph: &Adjacency, dimension: usize, tools: &mut Tools) -> Step<Vec<Order>> {
    let mut axes = from_distances(graph, dimension, tools)?;
    for _ in 0..8 << below(&mut tools.rng, 4) {
        smooth(graph, &mut axes)?;
        tools.budget.spend(dimension * (2 * graph.entry_count() + 4 * dimension * graph.vertex_count()))?;
    }
    for _ in 0..if dimension > 2 { 3 } else { 1 } {
        for second in 1..dimension {
            let (before, after) = axes.split_at_mut(second);
            before.iter_mut().try_for_each(|first| align(graph, first, &mut after[0], tools.budget))?;
        }
    }
    let mut orders = with_capacity(dimension)?;
    axes.iter().try_for_each(|axis| along(graph, axis).map(|order| orders.push(order)))?;
    Ok(orders)
}

fn along(graph: &Adjacency, axis: &[f32]) -> Result<Order> {
    // The bits of a float, made to sort as it does.
    Order::by_key(graph, |vertex| {
        let bits = axis[vertex as usize].to_bits();
        bits ^ ((bits as i32 >> 31) as u32 | 1 << 31)
    })
}

fn dot(first: &[f32], second: &[f32]) -> f32 {
    first.iter().zip(second).map(|(a, b)| f64::from(a * b)).sum::<f64>() as f32
}

fn add_scaled(target: &mut [f32], factor: f32, source: &[f32]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
}

fn centre(axis: &mut [f32]) {
    let mean = (axis.iter().map(|&value| f64::from(value)).sum::<f64>() / axis.len() as f64) as f32;
    axis.iter_mut().for_each(|value| *value -= mean);
}

fn orthonormalise(axes: &mut [Axis]) {
    for at in 0..axes.len() {
        let (before, rest) = axes.split_at_mut(at);
        let axis = &mut rest[0];
        centre(axis);
        for earlier in before {
            let overlap = dot(axis, earlier);
            add_scaled(axis, -overlap, earlier);
        }
        let length = dot(axis, axis).sqrt().max(1e-9);
        axis.iter_mut().for_each(|value| *value /= length);
    }
}

/// The main directions of the squared distances to a few vertices, as in Brandes and Pich's pivot scaling.
fn from_distances(graph: &Adjacency, dimension: usize, tools: &mut Tools) -> Step<Vec<Axis>> {
    let count = graph.vertex_count();
    let (mut columns, mut mean) = (with_capacity(PIVOTS)?, filled(count, 0.0)?);
    let mut queue: Vec<u32> = with_capacity(count)?;
    for _ in 0..PIVOTS {
        let (mut distances, mut head) = (filled(count, -1f32)?, 0);
        queue.clear();
        queue.push(below(&mut tools.rng, count) as u32);
        distances[queue[0] as usize] = 0.0;
        while let Some(&vertex) = queue.get(head) {
            for &other in graph.neighbours(vertex) {
                if distances[other as usize] < 0.0 {
                    distances[other as usize] = distances[vertex as usize] + 1.0;
                    queue.push(other);
                }
            }
            head += 1;
        }
        distances.iter_mut().for_each(|distance| *distance *= *distance);
        centre(&mut distances);
        add_scaled(&mut mean, 1.0 / PIVOTS as f32, &distances);
        columns.push(distances);
        tools.budget.spend(10 * count + 3 * graph.entry_count())?;
    }
    for column in &mut columns {
        add_scaled(column, -1.0, &mean);
        column.iter_mut().for_each(|value| *value /= count as f32);
    }
    let mut axes = with_capacity(dimension)?;
    for _ in 0..dimension {
        axes.push(collect((0..count).map(|_| tools.rng.f32()))?);
    }
    for _ in 0..8 {
        for axis in &mut axes {
            let shares: [f32; PIVOTS] = std::array::from_fn(|pivot| dot(&columns[pivot], axis));
            axis.fill(0.0);
            columns.iter().zip(shares).for_each(|(column, share)| add_scaled(axis, share, column));
            tools.budget.spend(2 * PIVOTS * count)?;
        }
        orthonormalise(&mut axes);
    }
    Ok(axes)
}

/// Moves each vertex to the mean of its closed neighbourhood.
fn smooth(graph: &Adjacency, axes: &mut [Axis]) -> Result<()> {
    for axis in axes.iter_mut() {
        let mean = |vertex: u32| {
            let sum: f32 = graph.neighbours(vertex).iter().map(|&other| axis[other as usize]).sum();
            (sum + axis[vertex as usize]) / (graph.degree(vertex) + 1) as f32
        };
        *axis = collect(graph.vertices().map(mean))?;
    }
    orthonormalise(axes);
    Ok(())
}

/// Turns two axes in their plane to where their orders separate most.
fn align(graph: &Adjacency, first: &mut Axis, second: &mut Axis, budget: &Budget) -> Step<()> {
    let mut best = None;
    for turn in -TURNS / 2..TURNS / 2 {
        // The tangent of half the angle, which is √2 − 1 at 45°.
        let half = 0.828 * turn as f32 / TURNS as f32;
        let (cosine, sine) = ((1.0 - half * half) / (1.0 + half * half), 2.0 * half / (1.0 + half * half));
        let mixed = |a: f32, b: f32| collect(first.iter().zip(&*second).map(|(x, y)| a * x + b * y));
        let turned = [mixed(cosine, sine)?, mixed(-sine, cosine)?];
        let overlaps = along(graph, &turned[0])?.overlaps() + along(graph, &turned[1])?.overlaps();
        if best.as_ref().is_none_or(|(least, _)| overlaps < *least) {
            best = Some((overlaps, turned));
        }
        budget.spend(80 * graph.vertex_count() + 4 * graph.entry_count())?;
    }
    if let Some((_, turned)) = best {
        [*first, *second] = turned;
    }
    Ok(())
}
