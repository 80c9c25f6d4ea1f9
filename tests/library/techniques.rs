//! Each technique of the search alone, and what the schedule promises.

use crate::common::brute::Matrix;
use crate::common::posets::AtMost;
use crate::common::webs::Diets;
use crate::common::{families, graphs, rounds};
use crate::search::random_graph;
use boxicity::*;
use fastrand::Rng;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::ControlFlow;

type Search = fn(&Graph, &Options) -> Result<Representation>;

/// Also says whether the technique moved a bound.
fn alone(technique: &str, search: Search, graph: &Graph, effort: f64) -> (Representation, bool) {
    let others = Vec::from_iter(technique_names().into_iter().filter(|&other| other != technique));
    let movers = RefCell::new(BTreeSet::new());
    let note = |gain: Gain| _ = movers.borrow_mut().insert(gain.technique);
    let boxes = search(graph, &Options::default().effort(effort).without(&others).on_gain(&note)).unwrap();
    assert!(movers.borrow().iter().all(|mover| !others.contains(mover)));
    (boxes, movers.into_inner().contains(technique))
}

/// The other techniques start on larger graphs, and are in the next test. `symmetry` has tests of its own.
#[test]
fn no_technique_for_small_graphs_passes_the_truth() {
    for (table, column, search, techniques) in [
        (
            include_str!("../data/graphs-8.tsv"),
            "boxicity",
            search as Search,
            &["descent", "patterns", "cycles", "cores"][..],
        ),
        (include_str!("../data/cubicity-7.tsv"), "cubicity", search_cubes, &["descent", "cycles", "cores"]),
    ] {
        let mut rows = table.lines().map(|line| line.split('\t').collect::<Vec<_>>());
        let at = rows.next().unwrap().iter().position(|&name| name == column).unwrap();
        for (_, fields) in
            rows.enumerate().filter(|(row, fields)| row % rounds(20, 3) == 0 || fields[at] > "2")
        {
            let (count, edges) = graphs::decode(fields[0]);
            let truth = fields[at].parse().unwrap();
            for &technique in techniques {
                let (boxes, _) = alone(technique, search, &families::graph(count, &edges), 2e-4);
                assert!(Matrix::from_boxes(&boxes) == Matrix::from_edges(count, &edges));
                assert!(
                    (boxes.lower_bound()..=boxes.dimension()).contains(&truth),
                    "{technique} {}",
                    fields[0]
                );
                assert!(
                    (technique, column) != ("cycles", "boxicity") || boxes.lower_bound() == truth,
                    "{}",
                    fields[0]
                );
            }
        }
    }
}

#[test]
fn each_technique_moves_a_bound_by_itself_and_its_answer_is_checked() {
    let rng = &mut Rng::with_seed(50);
    let cases = [
        ("colouring", search as Search, Matrix::from_edges(300, &graphs::preferential(300, 20, rng)), 0.05),
        ("annealing", search, graphs::random_boxes(200, 6, 1.5, rng), 0.5),
        ("symmetry", search, graphs::kneser(6, 2), 0.05),
        ("descent", search, graphs::coin_flips(30, 0.2, rng), 0.05),
        ("regrowth", search, Matrix::from_edges(800, &graphs::preferential(800, 4, rng)), 0.05),
        ("drawing", search, graphs::random_boxes(700, 2, 0.15, rng), 0.5),
        ("patterns", search, graphs::coin_flips(150, 0.7, rng), 0.05),
        ("cycles", search, graphs::kneser(5, 2), 0.05),
        ("cores", search, graphs::kneser(5, 2), 0.05),
        ("paths", search, Matrix::from_edges(400, &graphs::preferential(400, 2, rng)), 0.05),
        ("boxes", search_cubes, graphs::random_boxes(400, 2, 0.9, rng), 0.1),
        ("relaxation", search_cubes, graphs::unit_cubes(300, 2, 0.15, rng), 0.05),
    ];
    let mut untested = BTreeSet::from_iter(technique_names());
    for (technique, search, truth, effort) in cases {
        let (boxes, has_moved) = alone(technique, search, &truth.graph(), effort);
        assert!(has_moved && untested.remove(technique), "{technique}");
        assert!(Matrix::from_boxes(&boxes) == truth, "{technique}");
        Answer::new(Input::Graph(truth.graph()), boxes, &Options::default()).unwrap();
    }
    assert_eq!(untested, [].into());
}

#[test]
fn the_descent_alone_gains_on_a_tree_of_covers() {
    let rng = &mut Rng::with_seed(58);
    let mut poset = Poset::new(2000).unwrap();
    let turned = |(a, b)| if (a + b) % 2 == 0 { (a, b) } else { (b, a) };
    poset.add_pairs((1..2000).map(|child| (rng.usize(..child), child)).map(turned)).unwrap();
    let others = Vec::from_iter(technique_names().into_iter().filter(|&other| other != "descent"));
    let [first, found] = [0.0, 0.1]
        .map(|effort| search_order(&poset, &Options::default().effort(effort).without(&others)).unwrap());
    assert!(found.dimension() < first.dimension() && found.lower_bound() == 3, "{:?}", found.bounds());
}

/// An interval graph needs no more cubes than the bits that number its vertices (Chandran, Francis and Sivadasan).
#[test]
fn a_first_answer_for_cubes_uses_the_folds() {
    let rng = &mut Rng::with_seed(59);
    let lengths = (0..512).map(|_| 1 << rng.usize(..9));
    let intervals: Vec<[usize; 2]> =
        (0..).zip(lengths).map(|(start, length)| [start, start + length]).collect();
    let pairs = (0..512).flat_map(|a| (a + 1..512).map(move |b| (a, b)));
    let edges: Vec<_> = pairs.filter(|&(a, b)| intervals[b][0] <= intervals[a][1]).collect();
    let cubes = search_cubes(&families::graph(512, &edges), &Options::default().effort(0.0)).unwrap();
    assert!(cubes.dimension() <= 9, "{}", cubes.dimension());
}

#[test]
fn paths_are_never_found_among_rectangles() {
    let rng = &mut Rng::with_seed(51);
    for _ in 0..rounds(15, 100) {
        let count = rng.usize(60..400);
        let truth = graphs::random_boxes(count, 2, (2.0 + 3.0 * rng.f64()) / (count as f64).sqrt(), rng);
        assert!(alone("paths", search, &truth.graph(), 0.003).0.lower_bound() <= 2);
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
fn threads_change_nothing_for_webs_and_orders() {
    let rng = &mut Rng::with_seed(56);
    let web = Diets::coin_flips(40, 40, 0.3, rng).web();
    let poset = AtMost::two_levels(80, 0.5, rng).poset();
    let on = |threads| {
        let options = Options::default().effort(0.02).threads(threads);
        (search_web(&web, &options), search_order(&poset, &options), fit_order(&poset, 2, &options))
    };
    let expected = on(1);
    assert!(expected.0.is_ok() && expected.1.is_ok() && expected.2.is_ok());
    assert!(on(2) == expected && on(5) == expected);
}

/// No time passes in which the limit could end it: the bounds meet, or the callback has seen enough.
#[test]
fn under_a_time_limit_alone_many_threads_give_a_true_answer() {
    let rng = &mut Rng::with_seed(57);
    for threads in [3, 8, 40] {
        let truth = graphs::coin_flips(70, 0.3, rng);
        let first = search(&truth.graph(), &Options::default().effort(0.0)).unwrap();
        let goal = search(&truth.graph(), &Options::default().effort(0.03)).unwrap().dimension();
        let enough = |bounds: Bounds| {
            if bounds.upper <= goal { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let boxes =
            search(&truth.graph(), &Options::default().threads(threads).time_limit(1e6).on_bounds(&enough))
                .unwrap();
        assert!(boxes.dimension() <= goal && goal < first.dimension());
        Answer::new(Input::Graph(truth.graph()), boxes, &Options::default()).unwrap();
    }
    let clebsch = search(&graphs::clebsch().graph(), &Options::default().threads(4).time_limit(1e6)).unwrap();
    assert_eq!(clebsch.bounds(), Bounds { lower: 4, upper: 4 });
}
