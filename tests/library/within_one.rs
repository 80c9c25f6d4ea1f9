//! The guarantee for arcs: never more than one dimension above a lower bound whose evidence holds.

use crate::common::brute::Matrix;
use crate::common::families::{self, CIRCLE, HARD, RANDOM};
use crate::common::{graphs, rounds};
use boxicity::*;
use fastrand::Rng;

/// Small models are checked in full by brute force, and larger ones by the verifier and their evidence.
fn assert_within_one(arcs: &[(i64, i64)]) -> Representation {
    let (model, options) = (families::model(CIRCLE, Ends::Closed, arcs), Options::default());
    let boxes = represent(&model, &options).unwrap();
    assert!(boxes.dimension() <= boxes.lower_bound() + 1);
    assert_eq!(bounds(&model, &options), Ok(Bounds { lower: boxes.lower_bound(), upper: boxes.dimension() }));
    if arcs.len() <= 300 {
        Matrix::from_model(&model).assert_represented_by(&boxes);
    } else {
        let named: Vec<_> = boxes.evidence().vertices().iter().map(|&vertex| arcs[vertex]).collect();
        Matrix::from_model(&families::model(CIRCLE, Ends::Closed, &named)).assert_proves(boxes.evidence());
        if arcs.len() <= 30_000 {
            verify(&boxes, &model, &options).unwrap();
        }
    }
    boxes
}

/// A spiral, a periodic model or a family, maybe mirrored, shaken, thinned out, or joined to another.
pub fn hard_model(size: i64, rng: &mut Rng) -> Vec<(i64, i64)> {
    let one = |rng: &mut Rng| match rng.u8(..4) {
        0 | 1 => families::spiral(rng.i64(2..=size), rng.i64(1..=size.min(40))),
        2 => {
            let (repeats, width) = (rng.i64(6..=6 * size), rng.i64(1..4));
            let arc = |_| {
                [(rng.i64(0..12), 1, rng.i64(-35..12)), (rng.i64(0..12), 0, rng.i64(0..60))][rng.usize(..2)]
            };
            let pattern: Vec<_> = (0..width).map(arc).collect();
            (0..repeats * width).map(|index| families::periodic(index, repeats, &pattern)).collect()
        }
        _ => {
            let family = [&RANDOM[..], &HARD].concat()[rng.usize(..RANDOM.len() + HARD.len())];
            families::arcs(family, rng.usize(7..=30 * size as usize), rng.u64(..))
        }
    };
    let mut arcs = one(rng);
    if rng.u8(..3) == 0 {
        let turn = rng.i64(0..CIRCLE);
        arcs.extend(one(rng).into_iter().map(|(start, end)| (start + turn, end + turn)));
    }
    let (noise, kept, is_mirrored) =
        ([0, CIRCLE >> rng.u8(8..24)][rng.usize(..2)], rng.f64() + 0.9, rng.bool());
    arcs.retain(|_| rng.f64() < kept);
    let shaken = |(start, end): (i64, i64)| {
        let (start, end) = if is_mirrored { (-end, -start) } else { (start, end) };
        [start, end].map(|place: i64| (place + rng.i64(-noise..=noise)).rem_euclid(CIRCLE)).into()
    };
    arcs.into_iter().map(shaken).collect()
}

#[test]
fn hard_models_end_within_one() {
    let rng = &mut Rng::with_seed(20);
    let kinds: Vec<_> =
        (0..rounds(600, 6000)).map(|_| assert_within_one(&hard_model(6, rng)).evidence().kind()).collect();
    assert!([EvidenceKind::SnugChain, EvidenceKind::Band].iter().all(|kind| kinds.contains(kind)));
    (0..rounds(10, 100)).for_each(|_| drop(assert_within_one(&hard_model(150, rng))));
}

/// These outlast the first laps, whose bounds are several apart.
#[test]
fn long_spirals_end_within_one() {
    for (folds, laps) in [(250, 20), (300, 40), (1000, 25)].into_iter().take(rounds(2, 3)) {
        let arcs = families::spiral(folds, laps);
        assert_within_one(&arcs);
        assert_within_one(
            &arcs.iter().map(|&(start, end)| (CIRCLE - 1 - end, CIRCLE - 1 - start)).collect::<Vec<_>>(),
        );
    }
}

#[test]
#[ignore = "a hunt for a counterexample, with new seeds for five minutes"]
fn no_model_ends_further_apart() {
    let (began, mut counts) = (std::time::Instant::now(), [0; 3]);
    while began.elapsed().as_secs() < 300 {
        let (seed, scale) = (fastrand::u64(..), [0, 0, 0, 0, 0, 0, 0, 1, 1, 2][fastrand::usize(..10)]);
        let arcs = hard_model([6, 40, 600][scale], &mut Rng::with_seed(seed));
        assert!(std::panic::catch_unwind(|| assert_within_one(&arcs)).is_ok(), "seed {seed}, scale {scale}");
        counts[scale] += 1;
    }
    println!("small, middling and large models tried: {counts:?}");
}

#[test]
fn complements_of_odd_cycles_are_proved_to_need_a_third_of_their_vertices() {
    for count in [7, 13, 19] {
        let truth = graphs::complement(&graphs::cycle_power(count, 1));
        let boxes = represent_graph(&truth.graph(), &Options::default()).unwrap();
        truth.assert_represented_by(&boxes);
        assert_eq!((boxes.dimension(), boxes.lower_bound()), (count.div_ceil(3), count.div_ceil(3)));
    }
}
