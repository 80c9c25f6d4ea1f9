//! Making an answer: add axes until no pair is open.
//!
//! Each new axis separates some open pair. If they come to be more than a construction takes, or too slow, that takes over.

use super::guarantees::{Fallback, axes_per_box, cubes_from_boxes};
use super::sequences::{by_distance, by_neighbourhoods, by_sides};
use crate::data::task::{Demands, Form, Question, Task};
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::local::{Choice, Tools, by_ratios};
use crate::search::tuning::first::*;
use crate::search::tuning::local::PAIRS_PER_VERTEX;
use crate::support::memory::{Grow, filled};

/// Adds axes for the pairs that these leave open.
pub fn complete(task: &Task, axes: Vec<Axis>, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    complete_since(tools.budget.spent(), task, axes, tools)
}

/// The allowance counts from the step `began`. It ends within the task's guarantee.
pub fn complete_since(began: u64, task: &Task, mut axes: Vec<Axis>, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    let graph = &task.graph;
    let count = task.vertex_count();
    let budget = tools.budget;
    let mut fallback = Fallback::default();
    let mut are_all_listed = false;
    let allowance = FIRST_ANSWER_STEPS + FIRST_ANSWER_STEPS_PER_VERTEX * count as u64;
    let degree = (graph.entry_count() / count.max(1)) as u64;
    let mut stride = 1;
    let mut at_first = None;
    tools.open.pairs.clear();
    loop {
        budget.check_dimension(axes.len())?;
        // What is left of a sample serves for as long as it fills a pass.
        if !are_all_listed && tools.open.pairs.len() < SAMPLE_PER_VERTEX * count {
            tools.open.pairs.clear();
            stride = tools.open.list(task, (&axes, None), KEPT_PAIRS, (tools.rng, budget))?;
            are_all_listed = stride == 1;
        }
        let spent = budget.spent() - began;
        let is_done = tools.open.pairs.is_empty();
        let is_late =
            budget.spent() + PASS_STEPS * (count + graph.entry_count()) as u64 > budget.plan.unhurried_steps;
        if !is_done && spent > FIRST_ANSWER_STEPS {
            fallback.seek(task, axes.len(), budget)?;
        }
        // The open pairs fall by about the same share with each axis, which tells how long they will take.
        let halvings_left = binary_logarithm(tools.open.pairs.len() as u64 * stride as u64);
        let halvings_done = at_first.get_or_insert(halvings_left).saturating_sub(halvings_left);
        let is_endless = spent * halvings_left > PATIENCE * allowance * halvings_done;
        // Two cliques have no construction that is any good.
        let is_hopeless = graph.is_dense() && !is_two_cliques(task) && spent > 2 * allowance && is_endless;
        if (is_hopeless && !is_done) || axes.len() + usize::from(!is_done) > fallback.dimension(task) {
            drop(axes);
            return fallback.construct(task, budget);
        }
        if is_done {
            return Ok(axes);
        }
        // Greedy axes for cubes are slow where those for boxes are quick.
        if !task.can().nests && is_late && !graph.is_dense() {
            return through_boxes(task, fallback, tools);
        }
        let is_hurried = (is_late && (degree > LEAST_HURRIED_DEGREE || count > LEAST_HURRIED))
            || (graph.is_dense() && spent > allowance);
        let axis = next_axis(task, is_hurried, tools)?;
        tools.open.pairs.retain(|&pair| !axis.separates(pair));
        axes.try_push(axis)?;
    }
}

fn is_two_cliques(task: &Task) -> bool {
    matches!(task.form, Form::Cliques { .. })
}

/// In sixteenths, and roughly.
fn binary_logarithm(count: u64) -> u64 {
    let whole = count.max(1).ilog2();
    16 * u64::from(whole) + ((count << 4 >> whole) & 15)
}

fn through_boxes(task: &Task, mut fallback: Fallback, tools: &mut Tools) -> OrHalt<Vec<Axis>> {
    let boxes = super::first_answer(&Task { question: Question::Boxes, ..task.leanest()? }, tools)?;
    let dimension = boxes.len() * axes_per_box(task);
    tools.budget.check_dimension(dimension)?;
    fallback.seek(task, dimension, tools.budget)?;
    match dimension > fallback.dimension(task) {
        true => fallback.construct(task, tools.budget),
        false => cubes_from_boxes(task, &boxes, tools.budget),
    }
}

fn next_axis(task: &Task, is_hurried: bool, tools: &mut Tools) -> OrHalt<Axis> {
    let Tools { rng, budget, open, pass } = tools;
    let graph = &task.graph;
    let count = task.vertex_count();
    let sampled =
        open.pairs.len().min(count * if !task.can().nests { PAIRS_PER_VERTEX } else { SAMPLE_PER_VERTEX });
    for at in 0..sampled {
        let other = at + rng.below(open.pairs.len() - at);
        open.pairs.swap(at, other);
    }
    let sample = &open.pairs[..sampled];
    pass.aim(task, sample, |_| 1)?;
    budget.spend(60 * count + GREEDY_STEPS * graph.entry_count() + 4 * open.pairs.len() + 30 * sampled)?;
    let score = |axis: &Axis| sample.iter().filter(|&&pair| axis.separates(pair)).count();
    let (mut axis, passes) = if !task.can().nests {
        let [sides, distance] =
            [by_sides(task, |vertex| pass.partners(vertex), rng)?, by_distance(task, sample[0][0])?];
        budget.spend(200 * count + 10 * graph.entry_count())?;
        (
            if score(&distance) > score(&sides) { distance } else { sides },
            usize::from(count * sampled < MOST_CUBE_PASS),
        )
    } else if is_two_cliques(task) {
        (by_ratios(task, pass, rng, budget)?, FIRST_PASSES)
    } else {
        let mut is_open = filled(count, false)?;
        open.pairs.as_flattened().iter().for_each(|&vertex| is_open[vertex as usize] = true);
        (Axis::new(task, &by_neighbourhoods(graph, &is_open, rng)?)?, FIRST_PASSES)
    };
    if !is_hurried && passes > 0 {
        let mut improved = axis.try_clone()?;
        (0..passes)
            .try_for_each(|_| pass.run(task, &mut improved, Choice::Best { wander: 0 }, rng, budget))?;
        // The greedy axis makes sure progress, and the passes are kept only if they make more.
        if score(&improved) > score(&axis) {
            axis = improved;
        }
    }
    Ok(axis)
}
