//! Where folds are exact: the guarantees of `docs/exact.md`, and its two kinds of evidence against the search.

use crate::answers::{assert_confirmed, text_of};
use crate::arcs::awkward_model;
use crate::common::brute::{Matrix, holds};
use crate::common::families::{self, CIRCLE};
use crate::common::{rounds, sat};
use boxicity::*;
use fastrand::Rng;
use std::ops::ControlFlow;

/// Closed arcs on a circle of 8 whose boxicity is 2, but which need three folds.
pub const FOURTEEN: [(i64, i64); 14] = [
    (0, 0),
    (4, 7),
    (1, 4),
    (5, 0),
    (2, 5),
    (1, 1),
    (3, 1),
    (2, 2),
    (6, 2),
    (3, 3),
    (7, 3),
    (6, 6),
    (0, 6),
    (7, 7),
];

fn folded(model: &ArcModel) -> Representation {
    represent(model, &Options::default()).unwrap()
}

fn is_new_kind(boxes: &Representation) -> bool {
    matches!(boxes.evidence().kind(), EvidenceKind::SnugChain | EvidenceKind::Band)
}

fn random_lattice(repeats: i64, rng: &mut Rng) -> ArcModel {
    let width = rng.i64(2..=3);
    let arc = |_| match rng.bool() {
        true => (rng.i64(0..12), 0, rng.i64(0..=40)),
        false => (rng.i64(0..12), 1, rng.i64(-40..=20)),
    };
    let pattern: Vec<_> = (0..width).map(arc).collect();
    let arcs: Vec<_> =
        (0..repeats * width).map(|index| families::periodic(index, repeats, &pattern)).collect();
    families::model(CIRCLE, Ends::Closed, &arcs)
}

#[test]
fn a_power_of_a_cycle_gets_its_formula() {
    for count in 4..rounds(70, 200) as i64 {
        for reach in 1..count / 2 {
            let arcs: Vec<_> = (0..count).map(|v| (v, (v + reach) % count)).collect();
            let exact = (count as usize).div_ceil((count - 2 * reach) as usize);
            let found = folded(&families::model(count, Ends::Closed, &arcs)).bounds();
            assert_eq!(found, Bounds { lower: exact, upper: exact }, "{count} {reach}");
        }
    }
}

#[test]
fn proper_models_are_exact() {
    let (rng, mut chains) = (&mut Rng::with_seed(120), 0);
    for _ in 0..rounds(3000, 30_000) {
        // Arcs of one length, on a circle that is stretched unevenly by their starts.
        let (count, length, noise) = (rng.i64(5..60), rng.i64(1..500_000), 1 << rng.u8(..20));
        let starts = (0..count).map(|v| v * 1_000_000 / count + rng.i64(0..noise));
        let arcs: Vec<_> = starts.map(|start| (start, start + length)).collect();
        let model = families::model(1_000_000, Ends::Closed, &arcs);
        let boxes = folded(&model);
        Matrix::from_model(&model).assert_represented_by(&boxes);
        assert_eq!(boxes.lower_bound(), boxes.dimension(), "{arcs:?}");
        chains += usize::from(is_new_kind(&boxes));
    }
    assert!(chains > 20, "{chains}");
}

#[test]
fn models_with_no_four_disjoint_arcs_are_exact() {
    let (rng, mut chains) = (&mut Rng::with_seed(121), 0);
    for _ in 0..rounds(1500, 15_000) {
        let mut arcs = crate::within_one::hard_model(6, rng);
        arcs.retain(|(start, end)| (end - start).rem_euclid(CIRCLE) > CIRCLE / 4);
        let boxes = folded(&families::model(CIRCLE, Ends::Closed, &arcs));
        assert_eq!(boxes.lower_bound(), boxes.dimension(), "{arcs:?}");
        chains += usize::from(is_new_kind(&boxes));
    }
    assert!(chains > 20, "{chains}");
}

#[test]
fn lattices_close_with_proofs_that_both_checkers_confirm() {
    let (rng, mut texts, mut open) = (&mut Rng::with_seed(122), Vec::new(), 0);
    for round in 0..1000 {
        let model = random_lattice(rng.i64(8..60), rng);
        let boxes = folded(&model);
        open += usize::from(boxes.lower_bound() < boxes.dimension());
        if is_new_kind(&boxes) && round % 2 == 0 {
            texts.push(text_of(Input::Arcs(model), boxes));
        } else if is_new_kind(&boxes) {
            let graph = model.graph().unwrap();
            let boxes = represent_graph(&graph, &Options::default()).unwrap();
            texts.push(text_of(Input::Graph(graph), boxes));
        }
    }
    assert!(open <= 5, "{open}");
    let kinds = assert_confirmed(&texts);
    assert!(kinds.contains("snug_chain") && kinds.contains("band"), "{kinds:?}");
}

/// Another solver, on another formula, must find no boxes in fewer dimensions.
fn assert_no_fewer(model: &ArcModel, boxes: &Representation) {
    let claim = sat::by_orders(&Matrix::from_model(model), boxes.lower_bound() - 1);
    assert!(sat::is_refuted(&claim), "{model:?}");
}

#[test]
fn no_bound_of_a_lattice_is_above_the_truth() {
    let rng = &mut Rng::with_seed(123);
    let solved =
        std::iter::repeat_with(|| random_lattice(rng.i64(7..12), rng)).map(|model| (folded(&model), model));
    let hard = solved.take(20_000).filter(|(boxes, _)| is_new_kind(boxes));
    let mut tried = 0;
    for (boxes, model) in hard.take(rounds(30, 200)) {
        let searched = search(&model.graph().unwrap(), &Options::default().effort(0.01)).unwrap();
        assert!(boxes.lower_bound() <= searched.dimension() && searched.lower_bound() <= boxes.dimension());
        if boxes.lower_bound() == 3 && model.arcs().len() <= 22 {
            assert_no_fewer(&model, &boxes);
            tried += 1;
        }
    }
    assert!(tried > 3, "{tried}");
}

#[test]
fn no_bound_is_above_the_truth_near_the_arcs_that_folds_cannot_solve() {
    let original = families::model(8, Ends::Closed, &FOURTEEN);
    assert_eq!(folded(&original).bounds(), Bounds { lower: 2, upper: 3 });
    assert_eq!(search_model(&original, &Options::default()).unwrap().dimension(), 2);
    let (rng, mut raised) = (&mut Rng::with_seed(124), 0);
    for _ in 0..rounds(400, 4000) {
        let mut arcs = FOURTEEN.map(|(start, end)| (4 * start, 4 * end)).to_vec();
        for _ in 0..rng.u8(1..4) {
            let (start, end) = arcs[rng.usize(..arcs.len())];
            let moved = ((start + rng.i64(-5..=5)).rem_euclid(32), (end + rng.i64(-5..=5)).rem_euclid(32));
            arcs.push(moved);
            if rng.bool() {
                arcs.swap_remove(rng.usize(..arcs.len()));
            }
        }
        let model = families::model(32, Ends::Closed, &arcs);
        let boxes = folded(&model);
        Matrix::from_model(&model).assert_represented_by(&boxes);
        if is_new_kind(&boxes) {
            assert_no_fewer(&model, &boxes);
            raised += 1;
        }
    }
    assert!(raised > 0);
}

#[test]
fn a_model_tells_which_arcs_meet_and_whether_it_is_normal() {
    let (rng, mut normal) = (&mut Rng::with_seed(125), 0);
    for _ in 0..5000 {
        let model = awkward_model(rng, 8);
        let (truth, arcs) = (Matrix::from_model(&model), model.arcs());
        assert_eq!(Matrix::new(arcs.len(), |u, v| model.arcs_meet(u, v).unwrap()), truth);
        assert!(model.arcs_meet(0, arcs.len()).is_err());
        let is_whole = |v: usize| arcs[v].1 - arcs[v].0 >= model.circumference();
        let holds_start = |u: usize, v: usize| holds(&model, u, arcs[v].0);
        let start_together = |u: usize, v: usize| (arcs[u].0 - arcs[v].0) % model.circumference() == 0.0;
        let cover = |u, v| holds_start(u, v) && holds_start(v, u) && !start_together(u, v);
        let expected = (0..arcs.len()).all(|u| !is_whole(u) && (0..u).all(|v| !cover(u, v)));
        assert_eq!(model.is_normal(), Ok(expected), "{model:?}");
        normal += usize::from(expected);
    }
    assert!((1000..4000).contains(&normal), "{normal}");
}

#[test]
fn the_cuts_that_were_used_give_the_same_boxes_again_and_another_second_cut_can_do_better() {
    let (rng, mut saved, mut refused) = (&mut Rng::with_seed(126), 0, 0);
    for seed in 0..300 {
        let arcs: Vec<_> =
            families::arcs("uniform", 30, seed).iter().map(|arc| (arc.0, arc.0 + arc.1 / 2)).collect();
        let model = families::model(CIRCLE, Ends::Closed, &arcs);
        let additive = Options::default().method(Method::Algorithm2);
        let boxes = represent(&model, &additive).unwrap();
        let [p, q] = boxes.cuts().collect::<Vec<_>>()[..] else { continue };
        assert_eq!(represent(&model, &additive.cut(p).second_cut(q)).unwrap(), boxes);
        let other = rng.i64(0..CIRCLE) as f64;
        let is_spanned = (0..arcs.len()).any(|v| holds(&model, v, p) && holds(&model, v, other));
        match represent(&model, &additive.cut(p).second_cut(other)) {
            Ok(again) => {
                assert!(!is_spanned && again.cuts().eq([p, other]));
                Matrix::from_model(&model).assert_represented_by(&again);
                saved += usize::from(again.dimension() < boxes.dimension());
            }
            Err(error) => {
                assert!(is_spanned && error == Error::NoSuitablePoint);
                refused += 1;
            }
        }
    }
    assert!(saved > 0 && refused > 0, "{saved} {refused}");
    let alone = represent(&families::family_model("half", 9, 1), &Options::default().second_cut(1.0));
    assert!(matches!(alone, Err(Error::Unsuitable(_))));
}

#[test]
fn checking_and_opening_an_answer_take_near_linear_work_and_can_be_cancelled() {
    for family in ["uniform", "roberts", "lattice", "fat-cycle", "thirds"] {
        let reports = [20_000, 80_000].map(|count| {
            let model = families::family_model(family, count, 1);
            let text = text_of(Input::Arcs(model.clone()), folded(&model));
            let reports = std::cell::Cell::new(0);
            let count_reports = |_| {
                reports.set(reports.get() + 1);
                ControlFlow::Continue(())
            };
            Answer::from_bytes(&text, &Options::default().progress(&count_reports)).unwrap();
            let left = std::cell::Cell::new(reports.get() / 2);
            let stop_halfway = |_| match left.replace(left.get() - 1) > 0 {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            };
            let stopped = Answer::from_bytes(&text, &Options::default().progress(&stop_halfway));
            assert!(matches!(stopped, Err(AnswerError::Library(Error::Cancelled))));
            reports.get()
        });
        // Reports follow the work that is counted. Quadratic work would give sixteen times as many.
        assert!(reports[1] < 6 * reports[0], "{family}: {reports:?}");
    }
}
