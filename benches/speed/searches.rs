//! The tables for the search that the command cannot give. The real inputs are used if they are at hand.

use crate::common::posets::AtMost;
use crate::common::webs::Diets;
use crate::common::{families, graphs, real};
use crate::heading;
use boxicity::*;
use fastrand::Rng;
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::time::Instant;

type Search = Box<dyn Fn(&Options) -> Result<Representation>>;

fn rows(name: &str) -> Vec<Vec<String>> {
    let table = real::optional_text(&format!("../{name}")).unwrap_or_default();
    table.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect()
}

fn of_graph(graph: Graph) -> Search {
    Box::new(move |options| search(&graph, options))
}

fn of_cubes(graph: Graph) -> Search {
    Box::new(move |options| search_cubes(&graph, options))
}

/// The graphs in one column of a table, renumbered.
fn listed(name: &str, column: usize, most_vertices: usize) -> Vec<Graph> {
    let all = rows(name).into_iter().map(|row| graphs::decode(&row[column]));
    let renumbered = |(count, edges): (usize, graphs::Edges)| {
        families::graph(count, &families::shuffled(count, &edges, &mut Rng::with_seed(1)))
    };
    all.filter(|graph| graph.0 <= most_vertices).map(renumbered).collect()
}

fn planted() -> Vec<Search> {
    let rng = &mut Rng::with_seed(1);
    let web = Diets::planted(400, 5, 2.0, rng).web();
    let order = AtMost::planted(600, 5, rng).poset();
    let sparse_web = Diets::planted(1500, 4, 0.9, rng).web();
    vec![
        of_graph(graphs::random_boxes(1000, 10, 2.2, rng).graph()),
        of_graph(graphs::random_boxes(5000, 4, 0.25, rng).graph()),
        of_graph(graphs::random_boxes(5000, 2, 0.1, rng).graph()),
        Box::new(move |options| search_web(&sparse_web, options)),
        of_graph(graphs::random_boxes(1000, 2, 0.1, rng).graph()),
        of_graph(graphs::random_boxes(2000, 3, 0.2, rng).graph()),
        of_graph(graphs::random_boxes(400, 8, 1.6, rng).graph()),
        of_graph(families::graph(2000, &graphs::preferential(2000, 2, rng))),
        of_cubes(graphs::random_boxes(400, 2, 0.9, rng).graph()),
        of_cubes(graphs::unit_cubes(400, 3, 0.25, rng).graph()),
        Box::new(move |options| search_web(&web, options)),
        Box::new(move |options| search_order(&order, options)),
    ]
}

/// Each technique is switched off on the inputs where it moved a bound.
pub fn techniques() {
    let graphs = [listed("corpus.tsv", 6, 12_000), listed("named.tsv", 8, 500)].concat();
    let cubes = listed("corpus.tsv", 6, 60).into_iter().map(of_cubes);
    let mut inputs: Vec<(Search, f64)> =
        graphs.into_iter().map(of_graph).chain(cubes).map(|input| (input, 0.1)).collect();
    inputs.extend(planted().into_iter().map(|input| (input, 0.5)));
    let run = |(input, effort): &(Search, f64), without: &[&str]| {
        let movers = RefCell::new(BTreeSet::new());
        let note = |gain: Gain| _ = movers.borrow_mut().insert(gain.technique);
        let boxes =
            input(&Options::default().effort(*effort).threads(2).without(without).on_gain(&note)).unwrap();
        (boxes.dimension() - boxes.lower_bound(), movers.into_inner())
    };
    let with_all: Vec<_> = inputs.iter().map(|input| run(input, &[])).collect();
    heading(&format!(
        "technique | moved a bound, of {} | wider gap without it | narrower | sum of gaps | without it",
        inputs.len()
    ));
    for technique in technique_names() {
        let moved = inputs.iter().zip(&with_all).filter(|(_, (_, movers))| movers.contains(technique));
        let gaps: Vec<[usize; 2]> =
            moved.map(|(input, (gap, _))| [*gap, run(input, &[technique]).0]).collect();
        let wider = gaps.iter().filter(|[with, without]| without > with).count();
        let narrower = gaps.iter().filter(|[with, without]| without < with).count();
        let [with, without] = [0, 1].map(|at| gaps.iter().map(|gap| gap[at]).sum::<usize>());
        println!("| {technique} | {} | {wider} | {narrower} | {with} | {without} |", gaps.len());
    }
}

/// The seconds from the first answer until both bounds are reached under a time limit, and the busiest thread's steps.
fn time_to(goal: Bounds, input: &Search, options: Options) -> Option<[f64; 2]> {
    let began = Cell::new(None);
    let reached = Cell::new(None);
    let note = |gain: Gain| {
        let first: Instant = began.get().unwrap_or_else(Instant::now);
        began.set(Some(first));
        if gain.bounds.lower >= goal.lower && gain.bounds.upper <= goal.upper && reached.get().is_none() {
            reached.set(Some([first.elapsed().as_secs_f64(), gain.span as f64]));
        }
    };
    let stop = |_| if reached.get().is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    input(&options.on_gain(&note).on_bounds(&stop)).unwrap();
    reached.get()
}

/// The goal of each input is what another seed reaches with a little effort. Goals that one thread reaches within
/// 0.2 s, or not within 4, are left out.
pub fn threads() {
    const LIMIT: f64 = 4.0;
    let graphs = [listed("corpus.tsv", 6, 3000), listed("named.tsv", 8, 500)].concat();
    let mut ratios = Vec::new();
    for input in graphs.into_iter().map(of_graph).chain(planted()) {
        let goal = input(&Options::default().effort(0.15).threads(2).seed(1)).unwrap().bounds();
        let on =
            |threads, limit| time_to(goal, &input, Options::default().threads(threads).time_limit(limit));
        let Some(one) = on(1, LIMIT).filter(|one| one[0] >= 0.2) else { continue };
        // A run that misses the goal counts as no gain.
        let [two, eight] = [2, 8].map(|threads| on(threads, 2.0 * LIMIT).unwrap_or(one));
        ratios.push([one[0] / two[0], one[1] / two[1], one[1] / eight[1]]);
    }
    heading("inputs | two threads, by seconds | two, by steps | eight, by steps");
    let mean =
        |at: usize| (ratios.iter().map(|ratio| ratio[at].ln()).sum::<f64>() / ratios.len() as f64).exp();
    println!("| {} | {:.2} | {:.2} | {:.2} |", ratios.len(), mean(0), mean(1), mean(2));
}

/// How near a fit that is quick enough for a null model comes to the default one.
pub fn shuffles() {
    heading("web | species | false pairs in one dimension | at effort 0.05 | its seconds");
    for row in rows("webs.tsv") {
        let [consumers, resources] = [2, 3].map(|column| row[column].parse::<usize>().unwrap());
        if !(70..=140).contains(&(consumers + resources)) {
            continue;
        }
        let mut web = Web::new(consumers, resources).unwrap();
        for (consumer, diet) in row[7].split(';').enumerate() {
            web.add_links(diet.split(',').flat_map(str::parse).map(|resource| (consumer, resource))).unwrap();
        }
        let count = |effort| {
            fit_web(&web, 1, &[], &Options::default().effort(effort).threads(2)).unwrap().false_pairs().len()
        };
        let began = Instant::now();
        let quick = count(0.05);
        let seconds = began.elapsed().as_secs_f64();
        println!("| {} | {} | {} | {quick} | {seconds:.3} |", row[0], consumers + resources, count(1.0));
    }
}
