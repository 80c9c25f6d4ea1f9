//! Recognition, against a table of all graphs on up to 8 vertices and on larger random ones.

use crate::arcs::awkward_model;
use crate::common::brute::{Matrix, holds};
use crate::common::families::{self, HARD, RANDOM};
use crate::second_opinion::is_circular_arc;
use boxicity::*;
use fastrand::Rng;

fn relabelled(graph: &Matrix, rng: &mut Rng) -> Matrix {
    Matrix::from_edges(graph.len(), &families::shuffled(graph.len(), &graph.edges(), rng))
}

/// Checks the model and the boxes of a "yes", or the witness of a "no".
fn decide(truth: &Matrix) -> Option<Representation> {
    let (graph, options) = (truth.graph(), Options::default());
    let classes = classify(&graph, &options).unwrap();
    let Some(witness) = find_witness(&graph, &options).unwrap() else {
        let model = find_model(&graph, &options).unwrap();
        assert!(classes.circular_arc && Matrix::from_model(&model) == *truth);
        let arcs = model.arcs();
        assert_eq!(arcs.iter().all(|arc| arc.0 < arc.1), classes.interval);
        let cover = |u: usize, v: usize| holds(&model, u, arcs[v].0) && holds(&model, v, arcs[u].0);
        assert!(!classes.proper_circular_arc || (0..arcs.len()).all(|u| (0..u).all(|v| !cover(u, v))));
        if classes.proper_circular_arc {
            let additive = bounds_graph(&graph, &options.method(Method::Algorithm2)).unwrap();
            assert!(additive.upper <= additive.lower + 2);
        }
        let boxes = represent_graph(&graph, &options).unwrap();
        truth.assert_represented_by(&boxes);
        verify_graph(&boxes, &graph, &options).unwrap();
        assert_eq!(boxes.dimension() <= 1, classes.interval);
        return Some(boxes);
    };
    assert_eq!(represent_graph(&graph, &options), Err(Error::NotCircularArc));
    assert!(!classes.circular_arc && witness.is_minimal());
    assert!(!is_circular_arc(&truth.induced(witness.vertices())));
    for left_out in witness.vertices() {
        let rest =
            truth.induced(&witness.vertices().iter().copied().filter(|v| v != left_out).collect::<Vec<_>>());
        assert_eq!(Matrix::from_model(&find_model(&rest.graph(), &options).unwrap()), rest);
    }
    None
}

#[test]
fn every_graph_on_up_to_eight_vertices_agrees_with_the_table() {
    let (rng, mut rows) = (&mut Rng::with_seed(40), 0);
    for line in include_str!("../data/graphs-8.tsv").lines().skip(1) {
        let fields: Vec<&str> = line.split('\t').collect();
        let code = fields[0].as_bytes();
        let bit = |index: usize| (code[1 + index / 6] - 63) >> (5 - index % 6) & 1 == 1;
        let listed =
            Matrix::new(usize::from(code[0] - 63), |u, v| bit(u.max(v) * (u.max(v) - 1) / 2 + u.min(v)));
        assert_eq!(is_circular_arc(&listed), fields[3] == "1", "the second opinion on {line}");
        for truth in [relabelled(&listed, rng), relabelled(&listed, rng), listed] {
            let classes = classify(&truth.graph(), &Options::default()).unwrap();
            let found = [classes.interval, classes.proper_circular_arc, classes.circular_arc];
            assert_eq!(found.map(|is_in| if is_in { "1" } else { "0" }), fields[1..4], "{line}");
            if let Some(boxes) = decide(&truth) {
                assert_eq!(boxes.dimension().to_string(), fields[4], "{line}");
                assert_eq!(boxes.lower_bound().to_string(), fields[4], "{line}");
            }
        }
        rows += 1;
    }
    assert_eq!(rows, 13_598);
}

/// Accepts the graph, and counts how many of a few one-edge changes are refused.
fn accept_then_change(truth: &Matrix, rng: &mut Rng) -> usize {
    let truth = relabelled(truth, rng);
    assert!(decide(&truth).is_some());
    let changed = |_| {
        let (mut changed, u, v) = (truth.clone(), rng.usize(..truth.len()), rng.usize(..truth.len()));
        (changed.0[u][v], changed.0[v][u]) = (u == v || !truth.0[u][v], u == v || !truth.0[u][v]);
        usize::from(decide(&changed).is_none())
    };
    (0..truth.len().min(3)).map(changed).sum()
}

#[test]
fn graphs_of_every_family_are_accepted_and_their_changes_decided() {
    let (rng, mut refused) = (&mut Rng::with_seed(41), 0);
    for family in RANDOM.iter().chain(&HARD) {
        for count in [9, 14, 20, 35, 70, 140, 300] {
            refused += accept_then_change(
                &Matrix::from_model(&families::family_model(family, count, rng.u64(..))),
                rng,
            );
        }
    }
    assert!(refused > 100, "{refused}");
}

#[test]
fn twins_universal_vertices_and_disconnected_graphs_are_accepted() {
    let rng = &mut Rng::with_seed(42);
    let refused: usize =
        (0..3000).map(|_| accept_then_change(&Matrix::from_model(&awkward_model(rng, 25)), rng)).sum();
    assert!(refused > 1000, "{refused}");
    assert_eq!(decide(&Matrix::new(0, |_, _| false)).unwrap().dimension(), 0);
    assert_eq!(decide(&Matrix::new(200, |_, _| false)).unwrap().dimension(), 1);
}

/// Too sparse for rows of bits, with a few hubs that cover the circle.
#[test]
fn sparse_graphs_with_hubs_are_accepted() {
    let rng = &mut Rng::with_seed(43);
    for round in 0..30 {
        let mut arcs: Vec<_> = (0..600).map(|v| (10 * v + rng.i64(0..5), 10 * v + rng.i64(15..35))).collect();
        arcs.extend((0..round % 5).map(|_| (rng.i64(0..6000), rng.i64(0..6000))));
        let truth = relabelled(&Matrix::from_model(&families::model(6000, Ends::Closed, &arcs)), rng);
        assert!(decide(&truth).is_some());
    }
}

#[test]
fn a_witness_that_runs_out_of_budget_says_so() {
    // A cycle and an isolated vertex: no vertex can be spared.
    let graph = families::graph(101, &families::ring_edges(100, 1));
    let witness = |options| find_witness(&graph, &options).unwrap().unwrap();
    let (full, cut_short) = (witness(Options::default()), witness(Options::default().witness_budget(1000)));
    assert_eq!((full.vertices().len(), full.is_minimal()), (101, true));
    assert_eq!((cut_short.vertices().len(), cut_short.is_minimal()), (101, false));
}
