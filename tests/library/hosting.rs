//! Living in another program's process: allocation failure, cancellation, small stacks and threads.

use crate::common::allocator::{self, Counting};
use crate::common::brute::Matrix;
use crate::common::families::{self, HARD, RANDOM};
use crate::common::graphs;
use crate::common::posets::AtMost;
use crate::common::webs::Diets;
use boxicity::*;
use std::cell::Cell;
use std::fmt::Debug;
use std::ops::ControlFlow;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Fails each allocation of `call` in turn, then cancels at each callback in turn.
fn survives<T: PartialEq + Debug>(call: impl Fn(Options) -> Result<T>) {
    let reports = Cell::new(0);
    let count = |progress: Progress| {
        assert!(
            !progress.stage().is_empty() && (progress.total() == 0 || progress.done() <= progress.total())
        );
        reports.set(reports.get() + 1);
        ControlFlow::Continue(())
    };
    let (expected, usage) = allocator::watch(None, || call(Options::default().progress(&count)));
    assert!(reports.get() > 0 && usage.allocations > 0);
    for allowed in 0..usage.allocations {
        let (result, usage) = allocator::watch(Some(allowed), || call(Options::default()));
        assert_eq!((result, usage.held), (Err(Error::OutOfMemory), 0), "allocation {allowed}");
    }
    for last in 1..=reports.get() {
        reports.set(0);
        let cancel = |progress| {
            count(progress)?;
            if reports.get() < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let (result, usage) = allocator::watch(None, || call(Options::default().progress(&cancel)));
        assert_eq!((result, usage.held, reports.get()), (Err(Error::Cancelled), 0, last));
    }
    assert_eq!(call(Options::default()), expected);
}

#[test]
fn the_arc_path_survives_any_failed_allocation_or_cancellation() {
    for (family, count) in
        RANDOM.iter().chain(&HARD).map(|family| (*family, 40)).chain([("uniform", 2100), ("covered", 9000)])
    {
        let model = families::family_model(family, count, 1);
        for method in crate::arcs::METHODS {
            survives(|options| represent(&model, &options.method(method)));
        }
        let boxes = represent(&model, &Options::default()).unwrap();
        survives(|options| verify(&boxes, &model, &options));
    }
}

#[test]
fn the_graph_path_survives_any_failed_allocation_or_cancellation() {
    let of_family = |family, count| Matrix::from_model(&families::family_model(family, count, 1)).graph();
    let mut graphs: Vec<Graph> = RANDOM.iter().chain(&HARD).map(|family| of_family(family, 30)).collect();
    let mut ring = families::ring_edges(3000, 2);
    graphs.push(families::graph(3000, &ring));
    ring.extend((0..100).map(|v| (3000, v)));
    graphs.push(families::graph(3001, &ring));
    for graph in &graphs {
        survives(|options| represent_graph(graph, &options));
        survives(|options| classify(graph, &options));
        let boxes = represent_graph(graph, &Options::default()).unwrap();
        survives(|options| verify_graph(&boxes, graph, &options));
    }
    let two_cycles = families::graph(9, &[(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4)]);
    survives(|options| represent_graph(&two_cycles, &options));
    survives(|options| find_witness(&two_cycles, &options));
}

#[test]
fn a_search_survives_any_failed_allocation_or_cancellation() {
    let (petersen, cycle) = (graphs::generalised_petersen(5, 2), graphs::cycle_power(5, 1));
    let pieces = graphs::combined(&graphs::combined(&petersen, &graphs::grid(3, 3), false), &cycle, true);
    let tree = graphs::tree(40, &mut fastrand::Rng::with_seed(1));
    let planar = families::graph(2100, &graphs::triangulation(2100, &mut fastrand::Rng::with_seed(1)));
    for graph in [pieces.graph(), tree.graph(), planar] {
        survives(|options| search(&graph, &options.effort(0.0)));
    }
    // Its bounds meet by moves alone, so the solver, which needs the test below, never starts.
    let grid = graphs::grid(4, 4).graph();
    survives(|options| search(&grid, &options));
}

/// With no effort, or so little that it is quick to fail each allocation in turn.
#[test]
fn every_other_question_survives_any_failed_allocation_or_cancellation() {
    let rng = &mut fastrand::Rng::with_seed(2);
    let (graph, web) = (graphs::kneser(5, 2).graph(), Diets::coin_flips(7, 7, 0.5, rng).web());
    let (poset, mass) = (AtMost::incidence(4).poset(), [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0]);
    survives(|options| search_cubes(&graph, &options.effort(0.0)));
    survives(|options| search_web(&web, &options.effort(0.0)));
    survives(|options| search_order(&poset, &options.effort(0.0)));
    survives(|options| fit_order(&poset, 2, &options.effort(0.0)));
    survives(|options| fit(&graph, 1, &options.effort(0.0)));
    survives(|options| fit_web(&web, 2, &[&mass], &options.effort(0.0)));
    survives(|options| {
        search(&graph, &options.without(&["cycles", "cores", "descent", "patterns"]).effort(0.01))
    });
    let square = graphs::grid(2, 3).graph();
    survives(|options| search(&square, &options.minimal(true)));
}

#[test]
fn the_solver_starts_only_when_it_has_room() {
    let graph = graphs::kneser(6, 2).graph();
    let (expected, usage) = allocator::watch(None, || search(&graph, &Options::default()));
    assert!(
        expected.as_ref().unwrap().evidence().kind() == EvidenceKind::RefutedCore && usage.peak < 256 << 20
    );
    for share in [1, 10, 100, 300, 600, 999] {
        let (result, capped) =
            allocator::capped(usage.peak * share / 1000, || search(&graph, &Options::default()));
        assert_eq!((result, capped.held), (Err(Error::OutOfMemory), 0));
    }
    assert_eq!(allocator::capped(usage.peak, || search(&graph, &Options::default())).0, expected);
}

#[test]
fn many_laps_need_no_more_memory_than_a_few() {
    let arcs = families::spiral(400, 60);
    let model = families::model(families::CIRCLE, Ends::Closed, &arcs);
    let (boxes, usage) = allocator::watch(None, || represent(&model, &Options::default()).unwrap());
    assert!(
        boxes.dimension() <= boxes.lower_bound() + 1 && usage.peak <= 200 * arcs.len() as isize,
        "{usage:?}"
    );
}

#[test]
fn adding_without_memory_changes_nothing() {
    let (mut model, mut graph) = (families::family_model("uniform", 16, 1), Graph::new(50).unwrap());
    for allowed in 0..3 {
        let unsized_arcs = (0..500).filter(|_| true).map(|v| (f64::from(v), 9.0));
        assert_eq!(
            allocator::watch(Some(allowed), || model.add_arcs(unsized_arcs)).0,
            Err(Error::OutOfMemory)
        );
        let unsized_edges = (0..500).filter(|_| true).map(|v| (v % 50, 7));
        assert_eq!(
            allocator::watch(Some(allowed), || graph.add_edges(unsized_edges)).0,
            Err(Error::OutOfMemory)
        );
    }
    assert_eq!(model.arcs(), families::family_model("uniform", 16, 1).arcs());
    assert_eq!(find_model(&graph, &Options::default()).unwrap().edge_count(), Ok(0));
}

#[test]
fn memory_stays_within_200_bytes_an_arc_and_a_result_within_64() {
    let count = 50_000;
    for family in RANDOM.iter().chain(&HARD) {
        let model = families::family_model(family, count, 1);
        let (_boxes, usage) = allocator::watch(None, || represent(&model, &Options::default()).unwrap());
        assert!(
            usage.peak <= 200 * count as isize && usage.held <= 64 * count as isize,
            "{family}: {usage:?}"
        );
    }
}

#[test]
fn large_inputs_need_little_stack() {
    let work = || {
        let (count, options) = (100_000, Options::default());
        for family in RANDOM.iter().chain(&HARD) {
            let found = bounds(&families::family_model(family, count, 1), &options).unwrap();
            assert!(found.upper <= found.lower + 1, "{family}");
        }
        let mut edges = families::ring_edges(count, 1);
        assert_eq!(represent_graph(&families::graph(count, &edges[1..]), &options).unwrap().dimension(), 1);
        assert_eq!(represent_graph(&families::graph(count, &edges), &options).unwrap().dimension(), 2);
        edges.push((0, count));
        assert_eq!(represent_graph(&families::graph(count + 1, &edges), &options).unwrap().dimension(), 2);
        edges.push((10, 14));
        assert!(find_witness(&families::graph(count + 1, &edges), &options).unwrap().unwrap().is_minimal());
        assert!(
            search(&families::graph(count + 1, &edges), &options.effort(0.0)).unwrap().lower_bound() >= 2
        );
        assert_eq!(search(&graphs::generalised_petersen(5, 2).graph(), &options).unwrap().lower_bound(), 3);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn threads_share_a_model_and_a_result() {
    let model = families::family_model("uniform", 1500, 1);
    let shared = represent(&model, &Options::default()).unwrap();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                assert_eq!(represent(&model, &Options::default()).unwrap(), shared);
                verify(&shared, &model, &Options::default()).unwrap();
            });
        }
    });
}
