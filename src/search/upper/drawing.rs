//! Starting orders from a drawing of the graph. Local moves cannot undo a twist in a large geometric
//! graph, so it must start untwisted.
//!
//! Only arithmetic that IEEE 754 fixes is used, so that every machine draws the same.

use crate::data::adjacency::Adjacency;
use crate::data::task::{Demands, Form, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::search::first::complete;
use crate::search::local::{LocalSearch, Tools};
use crate::search::order::{Order, copies};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::drawing::*;
use crate::search::tuning::local::CLOSING_DIVISOR;
use crate::support::error::Result;
use crate::support::memory::{collect, filled, with_capacity};

type Axis = Vec<f32>;

#[derive(Default)]
pub struct Drawing {
    /// A start from a drawing, and the sweeps that it may still take.
    current: Option<(LocalSearch, usize)>,
    drawings: usize,
    /// Its open pairs at the last clear gain, and the sweeps since.
    record: (usize, usize),
    /// The drawings of a large piece that were far from an answer, as they are where it is not geometric.
    failures: u32,
}

impl Technique for Drawing {
    fn name(&self) -> &'static str {
        "drawing"
    }

    fn share(&self, view: &View) -> u64 {
        let count = view.task.graph.vertex_count();
        match &self.current {
            _ if matches!(view.task.form, Form::Cliques { .. })
                || count < LEAST_DRAWN
                || view.lower > MOST_DRAWN_DIMENSIONS =>
            {
                0
            }
            Some((search, _)) if search.left_open < weight(view.task) / 8 => PROMISING_DRAWING_SHARE,
            _ if count > MOST_DRAWN_BLINDLY
                && (view.orders.len() <= MOST_DRAWN_DIMENSIONS + 2 || view.task.graph.is_dense()) =>
            {
                GEOMETRIC_DRAWING_SHARE >> self.failures.min(8)
            }
            _ => DRAWING_SHARE >> (2 * self.failures).min(8),
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let (task, wanted) = (view.task, view.lower..view.orders.len());
        self.current.take_if(|(search, sweeps)| *sweeps == 0 || !wanted.contains(&search.orders.len()));
        if let Some((search, sweeps)) = &mut self.current {
            let (open, (record, waited)) = (search.left_open, self.record);
            self.record = if open < record - record / 5 { (open, 0) } else { (record, waited + 1) };
            let waited = self.record.1;
            let is_large = task.graph.vertex_count() > MOST_DRAWN_BLINDLY;
            let is_hopeless = is_large && waited > 0 && search.rounds > 0 && open > weight(task);
            let is_stuck = is_large && waited >= DRAWN_PATIENCE * self.drawings;
            self.failures += u32::from(is_hopeless);
            *sweeps = if is_stuck || is_hopeless { 0 } else { *sweeps - 1 };
            if *sweeps == 0 {
                return Ok(Finding::Nothing);
            }
            let is_done = search.run(task, 1, tools)?;
            // The last few pairs can take long, and a few more orders close them meanwhile.
            let is_near = search.left_open <= task.vertex_count() / CLOSING_DIVISOR
                && 2 * search.orders.len() < view.orders.len();
            return Ok(match () {
                () if is_done => Finding::Orders(copies(&search.orders)?),
                () if is_near => Finding::Orders(complete(task, copies(&search.orders)?, tools)?),
                () => Finding::Nothing,
            });
        }
        let choices = wanted.end.min(MOST_DRAWN_DIMENSIONS + 1) - wanted.start;
        let dimension = wanted.start + [0, 1, 0, 2, 1, 3][self.drawings % 6] % choices;
        (self.drawings, self.record) = (self.drawings + 1, (usize::MAX, 0));
        let search = LocalSearch::new(task, laid_out(task, dimension, tools)?)?;
        self.current = Some((search, DRAWN_SWEEPS * (1 + self.drawings)));
        Ok(Finding::Nothing)
    }
}

/// The number of open pairs that is many. The vertices of a dense graph are held more firmly, and close more.
fn weight(task: &Task) -> usize {
    task.graph.vertex_count().max(task.graph.entry_count() / DRAWN_DEGREE)
}

/// `dimension` orders along the axes of a drawing.
pub fn laid_out(task: &Task, dimension: usize, tools: &mut Tools) -> OrHalt<Vec<Order>> {
    let graph = &task.graph;
    let mut axes = from_distances(graph, dimension, tools)?;
    for _ in 0..8 << tools.rng.below(4) {
        smooth(graph, &mut axes)?;
        tools.budget.spend(dimension * (graph.entry_count() + 4 * dimension * graph.vertex_count()))?;
    }
    for _ in 0..if dimension > 2 { 3 } else { 1 } {
        for second in 1..dimension {
            let (before, after) = axes.split_at_mut(second);
            before.iter_mut().try_for_each(|first| align(task, first, &mut after[0], tools.budget))?;
        }
    }
    let mut orders = with_capacity(dimension)?;
    axes.iter().try_for_each(|axis| along(task, axis).map(|order| orders.push(order)))?;
    Ok(orders)
}

fn along(task: &Task, axis: &[f32]) -> Result<Order> {
    // The bits of a float, made to sort as it does.
    Order::by_key(task, |vertex| {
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
fn from_distances(graph: &Adjacency, dimension: usize, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    let count = graph.vertex_count();
    let (mut columns, mut mean) = (with_capacity(PIVOTS)?, filled(count, 0.0)?);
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
    let mut axes = with_capacity(dimension)?;
    for _ in 0..dimension {
        axes.push(collect((0..count).map(|_| tools.rng.below(1 << 16) as f32))?);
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
fn align(task: &Task, first: &mut Axis, second: &mut Axis, budget: &Budget) -> OrHalt<()> {
    let mut best = None;
    for turn in -ROTATIONS / 2..ROTATIONS / 2 {
        // The tangent of half the angle, which is √2 − 1 at 45°.
        let half = 0.828 * turn as f32 / ROTATIONS as f32;
        let (cosine, sine) = ((1.0 - half * half) / (1.0 + half * half), 2.0 * half / (1.0 + half * half));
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
