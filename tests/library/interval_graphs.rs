//! Dimension 1 for every interval graph, however its arcs cover the circle, and for nothing else.

use crate::arcs::METHODS;
use crate::common::brute::Matrix;
use crate::common::families::{self, CIRCLE};
use boxicity::*;
use fastrand::Rng;

/// Short arcs under long ones whose gaps gather near two points. Many of these are interval graphs.
fn nearly_interval(rng: &mut Rng) -> Vec<(i64, i64)> {
    let circle = 200;
    let (spread, short, stray) = (rng.i64(3..60), rng.i64(1..25), rng.u8(..3));
    let mut arcs = Vec::new();
    for _ in 0..rng.usize(2..8) {
        let centre = [0, 100, rng.i64(0..circle)][rng.usize(..if stray == 0 { 3 } else { 2 })];
        let (a, b) = (rng.i64(1..spread), rng.i64(1..spread));
        arcs.push(if stray == 1 { (centre + a, centre - b) } else { (centre + a, centre - a) });
    }
    for _ in 0..rng.usize(1..16) {
        let start =
            if rng.bool() { rng.i64(0..circle) } else { 100 * rng.i64(0..2) + rng.i64(-spread..spread) };
        arcs.push((start, start + rng.i64(0..short)));
    }
    arcs
}

#[test]
fn dimension_one_exactly_for_interval_graphs() {
    let (rng, mut yes, mut no) = (&mut Rng::with_seed(20), 0, 0);
    for round in 0..60_000 {
        let model = families::model(200, Ends::Closed, &nearly_interval(rng));
        let truth = Matrix::from_model(&model);
        let options = Options::default().method(METHODS[round % 3]);
        let Ok(boxes) = represent(&model, &options) else {
            assert!(!truth.is_interval());
            continue;
        };
        truth.assert_represented_by(&boxes);
        assert_eq!(boxes.dimension() <= 1, truth.is_interval(), "{model:?}");
        assert_eq!(boxes.lower_bound() <= 1, boxes.dimension() <= 1, "{model:?}");
        *(if boxes.dimension() <= 1 { &mut yes } else { &mut no }) += 1;
    }
    assert!(yes > 10_000 && no > 5000, "{yes} {no}");
}

#[test]
fn a_long_path_under_one_arc_has_dimension_one_wherever_the_origin_lies() {
    for (turn, method) in (0..21).zip(METHODS.into_iter().cycle()) {
        let shift = turn * (CIRCLE / 21);
        let arcs: Vec<_> =
            families::arcs("path", 500, 1).iter().map(|arc| (arc.0 + shift, arc.1 + shift)).collect();
        let model = families::model(CIRCLE, Ends::Closed, &arcs);
        for options in [Options::default(), Options::default().cut(0.0)] {
            let boxes = represent(&model, &options.method(method)).unwrap();
            assert_eq!(boxes.dimension(), 1);
            verify(&boxes, &model, &options).unwrap();
        }
    }
}

#[test]
fn dense_covering_models_are_decided_without_their_edges() {
    for (family, boxicity) in [("covered", 1), ("threshold", 1), ("net", 2)] {
        let model = families::family_model(family, 60_000, 1);
        let boxes = represent(&model, &Options::default()).unwrap();
        assert_eq!((boxes.dimension(), boxes.lower_bound()), (boxicity, boxicity), "{family}");
        assert!(boxes.evidence().vertices().len() <= 6, "{family}");
        verify(&boxes, &model, &Options::default()).unwrap();
    }
}

/// Large models are first tried on a sample, whose vertices must be named back rightly.
#[test]
fn large_models_get_true_boxes_and_evidence() {
    for (family, dimension) in
        [("short", 2), ("net", 2), ("triple", 2), ("cycle-power", 2), ("covered", 1), ("threshold", 1)]
    {
        let arcs = families::arcs(family, 20_000, 1);
        let model = families::model(families::CIRCLE, Ends::Closed, &arcs);
        let boxes = represent(&model, &Options::default()).unwrap();
        assert_eq!((boxes.dimension(), boxes.lower_bound()), (dimension, dimension), "{family}");
        verify(&boxes, &model, &Options::default()).unwrap();
        let shown: Vec<_> = boxes.evidence().vertices().iter().map(|&vertex| arcs[vertex]).collect();
        Matrix::from_model(&families::model(families::CIRCLE, Ends::Closed, &shown))
            .assert_proves(boxes.evidence());
    }
}
