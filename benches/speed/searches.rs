//! The tables for the search. Each row is one run.

use crate::common::brute::Matrix;
use crate::common::{allocator, families, graphs, real, sat};
use crate::heading;
use boxicity::*;
use fastrand::Rng;
use std::cell::Cell;
use std::ops::ControlFlow;
use std::time::Instant;

/// The bounds, the seconds until they were reached, and the seconds in all.
fn timed(graph: &Graph, options: Options) -> (Bounds, f64, f64) {
    let (began, last) = (Instant::now(), Cell::new((Bounds { lower: 0, upper: 0 }, 0.0)));
    let note = |bounds| {
        if last.get().0 != bounds {
            last.set((bounds, began.elapsed().as_secs_f64()));
        }
        ControlFlow::Continue(())
    };
    search(graph, &options.on_bounds(&note)).unwrap();
    (last.get().0, last.get().1, began.elapsed().as_secs_f64())
}

pub fn known() {
    heading("graph | vertices | edges | best known | in 10 s | reached after s | verdict");
    for real::Known { name, lower, upper, graph: (count, edges) } in real::best_known() {
        let (found, seconds, _) =
            timed(&families::graph(count, &edges), Options::default().time_limit(10.0).threads(2));
        let verdict = match () {
            () if found.lower < lower || found.upper > upper => "MISSED",
            () if found == (Bounds { lower, upper }) => "met",
            () => "beaten",
        };
        let (edges, Bounds { lower: ours, upper: dimension }) = (edges.len(), found);
        println!(
            "| {name} | {count} | {edges} | {lower}–{upper} | {ours}–{dimension} | {seconds:.2} | {verdict} |"
        );
    }
}

/// The boxicity by one formula for each dimension in turn, and the seconds that the solver took.
fn by_one_formula(graph: &Matrix) -> Option<(usize, f64)> {
    let mut seconds = 0.0;
    for dimension in 1.. {
        // A larger formula takes more than the minute just to be read.
        if dimension * (2 * graph.len()).pow(3) / 3 > 60_000_000 || seconds >= 59.0 {
            break;
        }
        let (clauses, began) = (sat::by_ends(graph, dimension), Instant::now());
        let fits = sat::is_satisfiable(&clauses, 60 - seconds as u32)?;
        seconds += began.elapsed().as_secs_f64();
        if fits {
            return Some((dimension, seconds));
        }
    }
    None
}

pub fn baseline() {
    heading("graph | baseline s | ours s | ratio");
    let (mut ratios, mut only_ours, mut only_theirs) = (Vec::new(), 0, 0);
    for real::Known { name, graph: (count, edges), .. } in real::best_known() {
        let theirs = by_one_formula(&Matrix::from_edges(count, &edges));
        let (found, _, seconds) = timed(&families::graph(count, &edges), Options::default().time_limit(10.0));
        match (theirs, found.lower == found.upper) {
            (Some((boxicity, slow)), true) => {
                assert_eq!(boxicity, found.upper, "{name}");
                ratios.extend((slow > 1.0).then_some(slow / seconds));
                println!("| {name} | {slow:.2} | {seconds:.4} | {:.0} |", slow / seconds);
            }
            (Some(_), false) => only_theirs += 1,
            (None, is_decided) => only_ours += usize::from(is_decided),
        }
    }
    ratios.sort_by(f64::total_cmp);
    let median = ratios.get(ratios.len() / 2).unwrap_or(&f64::NAN);
    println!(
        "\nMedian ratio over a second: {median:.0}. Only we decide {only_ours}; only the baseline, {only_theirs}."
    );
}

pub fn planted() {
    heading("1,000 random boxes | longest side | dimensions found, for five seeds | longest s");
    for (dimension, longest) in [(2, 0.06), (2, 0.1), (2, 0.3), (2, 1.0), (3, 0.25), (3, 0.5), (3, 1.0)] {
        let graph = |seed| graphs::random_boxes(1000, dimension, longest, &mut Rng::with_seed(seed)).graph();
        let runs = [1, 2, 3, 4, 5].map(|seed| timed(&graph(seed), Options::default().threads(2)));
        let slowest = runs.iter().map(|run| run.2).fold(0.0, f64::max);
        println!(
            "| in {dimension} dimensions | {longest} | {:?} | {slowest:.1} |",
            runs.map(|run| run.0.upper)
        );
    }
}

pub fn sparse() {
    heading("graph | vertices | edges | bounds | seconds | peak MB");
    for (name, count) in
        ["triangulation", "preferential"].into_iter().flat_map(|name| [(name, 10_000), (name, 100_000)])
    {
        let rng = &mut Rng::with_seed(1);
        let edges = if name == "preferential" {
            graphs::preferential(count, 3, rng)
        } else {
            graphs::triangulation(count, rng)
        };
        let graph = families::graph(count, &families::shuffled(count, &edges, rng));
        let ((Bounds { lower, upper }, _, seconds), usage) =
            allocator::watch(None, || timed(&graph, Options::default().threads(2)));
        println!(
            "| {name} | {count} | {} | {lower}–{upper} | {seconds:.0} | {} |",
            edges.len(),
            usage.peak / 1_000_000
        );
    }
}
