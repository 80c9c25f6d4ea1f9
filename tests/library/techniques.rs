//! Each technique of the search alone, and what the schedule promises.

use crate::common::brute::Matrix;
use crate::common::{families, graphs, rounds};
use crate::search::random_graph;
use boxicity::*;
use fastrand::Rng;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::ControlFlow;

const TECHNIQUES: [&str; 12] = [
    "regrowth",
    "boxes",
    "annealing",
    "symmetry",
    "colouring",
    "descent",
    "drawing",
    "patterns",
    "stars",
    "cycles",
    "paths",
    "cores",
];

/// Also says whether the technique moved a bound.
fn alone(technique: &str, graph: &Graph, effort: f64) -> (Representation, bool) {
    let (others, movers) = (
        Vec::from_iter(TECHNIQUES.into_iter().filter(|&other| other != technique)),
        RefCell::new(BTreeSet::new()),
    );
    let note = |gain: Gain| _ = movers.borrow_mut().insert(gain.technique);
    let boxes = search(graph, &Options::default().effort(effort).without(&others).on_gain(&note)).unwrap();
    assert!(movers.borrow().iter().all(|mover| !others.contains(mover)));
    (boxes, movers.into_inner().contains(technique))
}

#[test]
fn no_technique_passes_the_truth_on_small_graphs() {
    let rows =
        include_str!("../data/graphs-8.tsv").lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>());
    for fields in
        rows.enumerate().filter(|(at, fields)| at % rounds(20, 3) == 0 || fields[4] > "2").map(|row| row.1)
    {
        let ((count, edges), boxicity) = (graphs::decode(fields[0]), fields[4].parse().unwrap());
        for technique in TECHNIQUES {
            let (boxes, _) = alone(technique, &families::graph(count, &edges), 2e-4);
            assert!(Matrix::from_boxes(&boxes) == Matrix::from_edges(count, &edges));
            assert!(
                (boxes.lower_bound()..=boxes.dimension()).contains(&boxicity),
                "{technique} {}",
                fields[0]
            );
            assert!(technique != "cycles" || boxes.lower_bound() == boxicity, "{}", fields[0]);
        }
    }
}

#[test]
fn each_technique_moves_a_bound_by_itself_and_brute_force_agrees() {
    let rng = &mut Rng::with_seed(50);
    for (technique, truth) in [
        ("colouring", Matrix::from_edges(300, &graphs::preferential(300, 20, rng))),
        ("annealing", graphs::random_boxes(200, 6, 1.5, rng)),
        ("symmetry", graphs::kneser(5, 2)),
        ("descent", graphs::coin_flips(30, 0.2, rng)),
        ("regrowth", Matrix::from_edges(800, &graphs::preferential(800, 4, rng))),
        ("drawing", graphs::random_boxes(700, 2, 0.15, rng)),
        ("patterns", graphs::coin_flips(150, 0.7, rng)),
        ("cycles", graphs::kneser(5, 2)),
        ("cores", graphs::kneser(5, 2)),
        ("paths", Matrix::from_edges(400, &graphs::preferential(400, 2, rng))),
    ] {
        let (boxes, has_moved) = alone(
            technique,
            &truth.graph(),
            if ["drawing", "annealing"].contains(&technique) { 0.5 } else { 0.05 },
        );
        assert!(has_moved, "{technique}");
        truth.assert_represented_by(&boxes);
    }
}

#[test]
fn paths_are_never_found_among_rectangles() {
    let rng = &mut Rng::with_seed(51);
    for _ in 0..rounds(15, 100) {
        let count = rng.usize(60..400);
        let truth = graphs::random_boxes(count, 2, (2.0 + 3.0 * rng.f64()) / (count as f64).sqrt(), rng);
        assert!(alone("paths", &truth.graph(), 0.003).0.lower_bound() <= 2);
    }
}

#[test]
fn threads_change_nothing_and_callbacks_stay_on_the_calling_one() {
    let (rng, caller) = (&mut Rng::with_seed(52), std::thread::current().id());
    let stay = || {
        if std::thread::current().id() == caller {
            ControlFlow::Continue(())
        } else {
            panic!("another thread")
        }
    };
    let (progress, on_bounds) = (|_| stay(), |_| stay());
    let mut all: Vec<Graph> = (0..rounds(10, 40)).map(|_| random_graph(60, rng).graph()).collect();
    all.push(families::graph(5000, &graphs::preferential(5000, 3, rng)));
    for (graph, search) in all
        .iter()
        .flat_map(|graph| [search, search_cubes].map(|search| (graph, search)))
        .take(2 * all.len() - 1)
    {
        let options =
            Options::default().effort(0.02).seed(rng.u64(..)).progress(&progress).on_bounds(&on_bounds);
        let expected = search(graph, &options);
        assert!(
            expected.is_ok()
                && [2, 5].iter().all(|&threads| search(graph, &options.threads(threads)) == expected)
        );
    }
}

#[test]
fn more_effort_never_gives_worse_bounds() {
    let rng = &mut Rng::with_seed(53);
    for _ in 0..rounds(5, 25) {
        let (graph, seed) = (graphs::coin_flips(rng.usize(20..90), rng.f64(), rng).graph(), rng.u64(..));
        let found = [0.0, 0.0005, 0.002, 0.006, 0.02]
            .map(|effort| search(&graph, &Options::default().effort(effort).seed(seed)).unwrap());
        assert!(
            found.is_sorted_by(|a, b| a.lower_bound() <= b.lower_bound() && a.dimension() >= b.dimension())
        );
    }
}

/// The sizes lie on both sides of those at which the search changes its way.
#[test]
fn a_first_answer_ends_at_every_size_and_density() {
    let (rng, options) = (&mut Rng::with_seed(54), Options::default().time_limit(0.0));
    for count in [63, 65, 255, 257, 749, 751, 1023, 1025, 1199, 1201].into_iter().take(rounds(6, 10)) {
        for chance in [0.003, 0.05, 0.5, 0.99] {
            let boxes = search(&graphs::coin_flips(count, chance, rng).graph(), &options).unwrap();
            assert!(boxes.dimension() <= count / 2);
        }
    }
    let mut edges = graphs::kneser(5, 2).edges();
    edges.extend((11..1010).step_by(2).flat_map(|vertex| (0..vertex).map(move |other| (vertex, other))));
    assert_eq!(search(&families::graph(1010, &edges), &Options::default()).unwrap().dimension(), 3);
}

#[test]
fn a_question_of_yes_or_no_is_answered_truly_and_ends_when_it_is_settled() {
    let rng = &mut Rng::with_seed(55);
    for _ in 0..rounds(30, 150) {
        let graph = graphs::coin_flips(rng.usize(5..16), rng.f64(), rng).graph();
        let truth = search(&graph, &Options::default()).unwrap().dimension();
        for dimension in 0..6 {
            let bounds = |options| search(&graph, &options).unwrap().bounds();
            assert_eq!(
                bounds(Options::default().at_most(dimension)).at_most(dimension),
                Some(truth <= dimension)
            );
            assert_eq!(
                bounds(Options::default().at_least(dimension)).at_least(dimension),
                Some(truth >= dimension)
            );
        }
    }
    // Neither would end, if it went on to close the bounds.
    let (hard, endless) = (graphs::coin_flips(100, 0.5, rng).graph(), Options::default().effort(1e12));
    assert_eq!(search(&hard, &endless.at_most(30)).unwrap().bounds().at_most(30), Some(true));
    assert_eq!(search(&hard, &endless.at_most(4)).unwrap().bounds().at_most(4), Some(false));
    assert_eq!(search(&hard, &endless.effort(0.0).at_most(12)).unwrap().bounds().at_most(12), None);
}

#[test]
fn boxes_alone_give_cubes_for_a_dense_graph_with_structure() {
    let truth = graphs::random_boxes(400, 2, 0.9, &mut Rng::with_seed(55));
    let others: Vec<_> = TECHNIQUES.into_iter().filter(|&name| name != "boxes").collect();
    let [first, found] = [0.0, 0.1].map(|effort| {
        search_cubes(&truth.graph(), &Options::default().effort(effort).without(&others)).unwrap()
    });
    assert!(Matrix::from_boxes(&found) == truth);
    assert!(found.dimension() < first.dimension(), "{:?} {:?}", found.bounds(), first.bounds());
}
