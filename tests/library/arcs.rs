//! Random models under every method.

use crate::common::brute::Matrix;
use crate::common::families::{self, HARD, RANDOM};
use boxicity::*;
use fastrand::Rng;
use std::io::Write;
use std::process::{Command, Stdio};

pub const METHODS: [Method; 3] = [Method::Fewest, Method::Algorithm1, Method::Algorithm2];

/// Ties, points, whole circles, repeats, negative positions, and both kinds of ends.
pub fn awkward_model(rng: &mut Rng, most: usize) -> ArcModel {
    let circle = [3, 6, 11, 24, 100, 1_000_000][rng.usize(..6)];
    let ends = if rng.bool() { Ends::Closed } else { Ends::HalfOpen };
    let longest = [circle / 4 + 1, circle / 2 + 1, circle][rng.usize(..3)];
    let mut model = ArcModel::new(circle as f64, ends).unwrap();
    for _ in 0..rng.usize(..=most) {
        let start = rng.i64(-2 * circle..2 * circle);
        let (start, end) = match rng.u8(..30) {
            0 => (start as f64, (start + circle + rng.i64(0..3)) as f64),
            1 => (start as f64, start as f64),
            2 | 3 if !model.arcs().is_empty() => model.arcs()[rng.usize(..model.arcs().len())],
            _ => (start as f64, (start + rng.i64(0..longest) - circle * rng.i64(0..3)) as f64),
        };
        if let Err(error) = model.add_arc(start, end) {
            assert!(matches!(error, Error::AmbiguousArc { .. }) && (end - start) % circle as f64 == 0.0);
        }
    }
    model
}

fn check_every_method(model: &ArcModel, base: Options) {
    let truth = Matrix::from_model(model);
    assert_eq!(model.edge_count().unwrap(), truth.edges().len() as u64);
    let fewest = represent(model, &base).unwrap();
    for method in METHODS {
        let options = base.method(method);
        let boxes = match represent(model, &options) {
            Err(Error::NoSuitablePoint) if method == Method::Algorithm2 => continue,
            result => result.unwrap(),
        };
        truth.assert_represented_by(&boxes);
        verify(&boxes, model, &options).unwrap();
        let counted = bounds(model, &options).unwrap();
        assert_eq!((counted.lower, counted.upper), (boxes.lower_bound(), boxes.dimension()));
        assert!(fewest.dimension() <= boxes.dimension() && boxes.lower_bound() <= fewest.dimension());
        match method {
            Method::Algorithm1 => assert!(boxes.dimension() <= 2 * boxes.lower_bound() + 1),
            Method::Algorithm2 => assert!(boxes.dimension() <= boxes.lower_bound() + 2),
            _ => assert_eq!(boxes, fewest, "a second run differs"),
        }
    }
}

#[test]
fn boxes_meet_exactly_when_awkward_arcs_do() {
    let rng = &mut Rng::with_seed(10);
    for _ in 0..20_000 {
        let model = awkward_model(rng, 30);
        let cut = rng.i64(-60..60) as f64 / 2.0;
        check_every_method(&model, if rng.bool() { Options::default() } else { Options::default().cut(cut) });
    }
}

#[test]
fn boxes_meet_exactly_when_arcs_of_each_family_do() {
    for family in RANDOM.iter().chain(&HARD) {
        for (seed, count) in [7, 12, 25, 60, 150, 400].into_iter().enumerate() {
            check_every_method(&families::family_model(family, count, seed as u64), Options::default());
        }
    }
}

/// Large enough for the radix sort, and for several blocks in the verifier.
#[test]
fn larger_models_are_exact_and_within_one_of_their_bound() {
    for family in RANDOM.iter().chain(&HARD) {
        let model = families::family_model(family, 2500, 1);
        let boxes = represent(&model, &Options::default()).unwrap();
        verify(&boxes, &model, &Options::default()).unwrap();
        assert_eq!(model.edge_count().unwrap(), Matrix::from_model(&model).edges().len() as u64, "{family}");
        assert!(boxes.dimension() <= boxes.lower_bound() + 1, "{family}");
        if boxes.dimension() < 100 {
            Matrix::from_model(&model).assert_represented_by(&boxes);
        }
    }
}

#[test]
fn every_way_of_reading_a_result_agrees() {
    let model = families::family_model("uniform", 60, 1);
    let (boxes, truth) = (represent(&model, &Options::default()).unwrap(), Matrix::from_model(&model));
    for u in 0..60 {
        for (dimension, side) in boxes.vertex_box(u).unwrap().enumerate() {
            assert_eq!(boxes.interval(u, dimension), Ok(side));
            assert_eq!(boxes.axis(dimension).unwrap().nth(u), Some(side));
        }
        for v in 0..60 {
            match boxes.separating_dimension(u, v).unwrap() {
                None => assert!(truth.0[u][v]),
                Some(d) => assert!(!boxes.interval(u, d).unwrap().meets(boxes.interval(v, d).unwrap())),
            }
        }
    }
}

#[test]
fn the_verifier_names_a_wrong_pair_when_an_arc_has_moved() {
    let (rng, options, mut caught) = (&mut Rng::with_seed(11), Options::default(), 0);
    for _ in 0..3000 {
        let model = awkward_model(rng, 30);
        let mut moved = ArcModel::new(model.circumference(), model.ends()).unwrap();
        let shift = |v| if v == 0 { (model.circumference() / 3.0).ceil() } else { 0.0 };
        moved
            .add_arcs(model.arcs().iter().enumerate().map(|(v, arc)| (arc.0 + shift(v), arc.1 + shift(v))))
            .unwrap();
        let (boxes, old, new) =
            (represent(&model, &options).unwrap(), Matrix::from_model(&model), Matrix::from_model(&moved));
        for verdict in [verify(&boxes, &moved, &options), verify_graph(&boxes, &new.graph(), &options)] {
            match verdict {
                Err(Error::WrongPair { first, second, adjacent }) => {
                    assert_eq!((new.0[first][second], old.0[first][second]), (adjacent, !adjacent));
                    caught += 1;
                }
                other => assert_eq!((other, &old), (Ok(()), &new)),
            }
        }
    }
    assert!(caught > 3000, "{caught}");
}

#[test]
fn never_more_dimensions_than_the_slow_reference() {
    let rng = &mut Rng::with_seed(12);
    let mut models: Vec<Vec<(i64, i64)>> = Vec::new();
    for round in 0..600 {
        let (circle, count) = ([6, 24, 1_000_000][round % 3], rng.usize(1..=40));
        models.push(match round % 2 {
            0 => (0..count).map(|_| (rng.i64(0..circle), rng.i64(0..circle))).collect(),
            _ => families::arcs(RANDOM[round / 2 % 6], count, round as u64),
        });
    }
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reference/folds.py");
    let mut python =
        Command::new("python3").arg(script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    for arcs in &models {
        let line: String = arcs.iter().map(|(start, end)| format!("{start} {end} ")).collect();
        writeln!(python.stdin.as_mut().unwrap(), "{line}").unwrap();
    }
    let output = String::from_utf8(python.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(output.lines().count(), models.len());
    for (arcs, reference) in models.iter().zip(output.lines()) {
        let found =
            bounds(&families::model(families::CIRCLE, Ends::Closed, arcs), &Options::default()).unwrap();
        assert!(found.upper <= reference.parse().unwrap(), "{arcs:?}");
    }
}
