//! Prints the tables of `docs/performance.md`.
//!
//! `cargo bench -- WORD…` narrows the run. A word is a section (arcs, spirals, reads, paper, graphs,
//! small, techniques, threads, shuffles), a family of arcs, or a number of arcs.
#![allow(clippy::incompatible_msrv, reason = "only the library must build on an older Rust")]

#[path = "../../tests/common/mod.rs"]
mod common;
mod searches;

use boxicity::*;
use common::allocator::{self, Counting};
use common::brute::Matrix;
use common::families::{self, CIRCLE, HARD, RANDOM};
use fastrand::Rng;
use std::cell::Cell;
use std::hint::black_box;
use std::ops::ControlFlow;
use std::time::Instant;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn main() {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let chosen = |all: &[&'static str]| {
        let named: Vec<&str> =
            all.iter().copied().filter(|name| words.iter().any(|word| word == name)).collect();
        if named.is_empty() { all.to_vec() } else { named }
    };
    let families = chosen(&[&RANDOM[..], &HARD].concat());
    let mut sizes: Vec<usize> = words.iter().filter_map(|word| word.parse().ok()).collect();
    if sizes.is_empty() {
        sizes = vec![10_000, 100_000, 1_000_000, 10_000_000];
    }
    for section in
        chosen(&["arcs", "spirals", "reads", "paper", "graphs", "small", "techniques", "threads", "shuffles"])
    {
        match section {
            "arcs" => arcs(&families, &sizes),
            "reads" => reads(),
            "paper" => paper(),
            "graphs" => graphs(),
            "spirals" => spirals(),
            "techniques" => searches::techniques(),
            "threads" => searches::threads(),
            "shuffles" => searches::shuffles(),
            _ => small(),
        }
    }
}

/// The least of at least three runs that fill half a second, in milliseconds. `prepare` is not timed.
fn time_with<I, T>(prepare: impl Fn() -> I, run: impl Fn(I) -> T) -> f64 {
    let (began, mut best, mut runs) = (Instant::now(), f64::MAX, 0);
    while runs < 3 || began.elapsed().as_secs_f64() < 0.5 {
        let (input, start) = (prepare(), Instant::now());
        let output = black_box(run(input));
        best = best.min(start.elapsed().as_secs_f64() * 1e3);
        drop(output);
        runs += 1;
    }
    best
}

fn time<T>(run: impl Fn() -> T) -> f64 {
    time_with(|| (), |()| run())
}

fn floor(keys: Vec<u64>) -> f64 {
    time_with(|| keys.clone(), |mut keys| (keys.sort_unstable(), keys))
}

fn heading(columns: &str) {
    println!("\n| {columns} |\n|{}", " --- |".repeat(columns.split('|').count()));
}

/// One table in full for each size, then how the default method's time grows.
fn arcs(families: &[&str], sizes: &[usize]) {
    let columns = "floor ms | default ms | × floor | Alg. 1 × floor | dimension | lower bound | Alg. 1 dimension | \
                   peak B/arc | kept B/arc | longest wait ms";
    let mut times = vec![Vec::new(); families.len()];
    for &count in sizes {
        heading(&format!("{count} arcs | {columns}"));
        for (family, times) in families.iter().zip(&mut times) {
            times.push(arc_row(family, CIRCLE, &families::arcs(family, count, 1)));
        }
    }
    if let Some(arcs) = common::real::crop_calendar() {
        heading(&format!("{} arcs | {columns}", arcs.len()));
        arc_row("crop calendar", 366, &arcs);
    }
    if sizes.len() > 1 {
        let names: String = sizes.iter().map(|count| format!("{count} arcs | ")).collect();
        heading(&format!("default ms | {names}last step"));
        for (family, times) in families.iter().zip(times) {
            let cells: String = times.iter().map(|time| format!("{time:.1} | ")).collect();
            println!("| {family} | {cells}{:.1}× |", times[sizes.len() - 1] / times[sizes.len() - 2]);
        }
    }
}

fn spirals() {
    heading("spiral | arcs | seconds | dimension | lower bound | peak B/arc | kept B/arc");
    for (folds, laps) in [(1000, 25), (10_000, 25), (1000, 200)] {
        let model = families::model(CIRCLE, Ends::Closed, &families::spiral(folds, laps));
        let (count, began) = (model.arcs().len() as isize, Instant::now());
        let (boxes, usage) = allocator::watch(None, || represent(&model, &Options::default()).unwrap());
        let (seconds, upper, lower) = (began.elapsed().as_secs_f64(), boxes.dimension(), boxes.lower_bound());
        let (peak, kept) = (usage.peak / count, usage.held / count);
        println!("| {folds}, {laps} | {count} | {seconds:.1} | {upper} | {lower} | {peak} | {kept} |");
    }
}

/// The longest that a call goes without a chance to cancel it, in milliseconds.
fn longest_wait<T>(run: impl Fn(&Options) -> T) -> f64 {
    let (last, longest) = (Cell::new(Instant::now()), Cell::new(0f64));
    let lap = || longest.set(longest.get().max(last.replace(Instant::now()).elapsed().as_secs_f64() * 1e3));
    let _output = run(&Options::default().progress(&|_| {
        lap();
        ControlFlow::Continue(())
    }));
    lap();
    longest.get()
}

/// Returns the default method's time.
fn arc_row(name: &str, circle: i64, arcs: &[(i64, i64)]) -> f64 {
    let (count, model) = (arcs.len(), families::model(circle, Ends::Closed, arcs));
    let floor = floor(arcs.iter().flat_map(|&(start, end)| [start as u64, end as u64]).collect());
    let solve = |method| represent(&model, &Options::default().method(method)).unwrap();
    let (default, first) = (time(|| solve(Method::Fewest)), time(|| solve(Method::Algorithm1)));
    let (boxes, usage) = allocator::watch(None, || solve(Method::Fewest));
    println!(
        "| {name} | {floor:.2} | {default:.2} | {:.1} | {:.1} | {} | {} | {} | {} | {} | {:.0} |",
        default / floor,
        first / floor,
        boxes.dimension(),
        boxes.lower_bound(),
        solve(Method::Algorithm1).dimension(),
        usage.peak as usize / count,
        usage.held as usize / count,
        longest_wait(|options| represent(&model, options)),
    );
    default
}

/// Random intervals of a million boxes, against random searches in their sorted ends.
fn reads() {
    heading("family | one interval ns | one binary search ns");
    let (count, rng) = (1_000_000, &mut Rng::with_seed(1));
    for family in RANDOM {
        let arcs = families::arcs(family, count, 1);
        let boxes = represent(&families::model(CIRCLE, Ends::Closed, &arcs), &Options::default()).unwrap();
        let mut ends: Vec<i64> = arcs.iter().flat_map(|&(start, end)| [start, end]).collect();
        ends.sort_unstable();
        let queries: Vec<_> =
            (0..count).map(|_| (rng.usize(..count), rng.usize(..boxes.dimension()))).collect();
        let read = time(|| queries.iter().map(|&(v, d)| boxes.interval(v, d).unwrap().low).sum::<i64>());
        let search = time(|| arcs.iter().map(|arc| ends.partition_point(|&end| end < arc.0)).sum::<usize>());
        println!("| {family} | {read:.0} | {search:.0} |");
    }
}

/// The paper's colouring gives only the count, so it is set against the count.
fn paper() {
    heading("family | arcs | paper as written ms | Algorithm 1 ms | ratio");
    for family in RANDOM {
        for count in [1000, 4000] {
            let (model, options) = (families::family_model(family, count, 1), Options::default().cut(0.0));
            let ours = || bounds(&model, &options.method(Method::Algorithm1)).unwrap().upper;
            assert_eq!(ours(), common::paper::algorithm_1(&model, 0.0));
            let (slow, fast) = (time(|| common::paper::algorithm_1(&model, 0.0)), time(ours));
            println!("| {family} | {count} | {slow:.1} | {fast:.3} | {:.0} |", slow / fast);
        }
    }
}

fn graphs() {
    heading("graph | vertices | edges | floor ms | edges to boxes ms | × floor | peak MB | longest wait ms");
    for count in [100_000, 1_000_000] {
        let mut ring = families::ring_edges(count, 3);
        graph_row("ring", count, &ring);
        let band: Vec<_> = ring.iter().copied().filter(|(from, to)| from < to).collect();
        graph_row("ring cut open", count, &band);
        // Long arcs make the graph improper, so that it needs the general method.
        for hub in 0..6 {
            ring.extend((0..count / 2).map(|ahead| (count + hub, (hub * count / 6 + ahead) % count)));
            ring.extend((0..hub).map(|other| (count + hub, count + other)));
        }
        ring.retain(|&(from, to)| to < count || from.abs_diff(to) != 3);
        graph_row("ring with six long arcs", count + 6, &ring);
    }
    for family in ["uniform", "half", "fat-cycle"] {
        for count in [500, 5000] {
            graph_row(family, count, &Matrix::from_model(&families::family_model(family, count, 1)).edges());
        }
    }
}

fn graph_row(name: &str, count: usize, edges: &[(usize, usize)]) {
    let edges = families::shuffled(count, edges, &mut Rng::with_seed(1));
    let floor =
        floor(edges.iter().flat_map(|&(u, v)| [(u << 32 | v) as u64, (v << 32 | u) as u64]).collect());
    let solve = || represent_graph(&families::graph(count, &edges), &Options::default()).unwrap();
    let (taken, peak) = (time(solve), allocator::watch(None, solve).1.peak / 1_000_000);
    let graph = families::graph(count, &edges);
    println!(
        "| {name} | {count} | {} | {floor:.1} | {taken:.1} | {:.1} | {peak} | {:.0} |",
        edges.len(),
        taken / floor,
        longest_wait(|options| represent_graph(&graph, options)),
    );
}

fn small() {
    heading("one input with 10 vertices | µs");
    let (count, rng, options) = (10_000, &mut Rng::with_seed(1), Options::default());
    let models: Vec<_> = (0..count).map(|seed| families::family_model("uniform", 10, seed)).collect();
    let of_arcs: Vec<_> = models.iter().map(|model| Matrix::from_model(model).graph()).collect();
    let all_pairs = Matrix::new(10, |_, _| true).edges();
    let mut coin_flips =
        || families::graph(10, &all_pairs.iter().copied().filter(|_| rng.bool()).collect::<Vec<_>>());
    let random: Vec<_> = (0..count).map(|_| coin_flips()).collect();
    let row =
        |name: &str, run: &dyn Fn() -> usize| println!("| {name} | {:.1} |", time(run) * 1e3 / count as f64);
    row("`uniform` arcs to boxes", &|| models.iter().flat_map(|model| represent(model, &options)).count());
    row("their graph to boxes", &|| {
        of_arcs.iter().flat_map(|graph| represent_graph(graph, &options)).count()
    });
    row("random graph to boxes or refusal", &|| {
        random.iter().flat_map(|graph| represent_graph(graph, &options)).count()
    });
    row("random graph to a minimal witness", &|| {
        random.iter().flat_map(|graph| find_witness(graph, &options)).count()
    });
}
