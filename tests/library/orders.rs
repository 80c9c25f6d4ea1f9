//! The dimension of a partial order, against brute force and known values.

use crate::answers::{assert_confirmed, python_verdicts, text_of};
use crate::common::posets::{AtMost, permutations};
use crate::common::rounds;
use boxicity::*;
use fastrand::Rng;

fn solved(order: &AtMost, options: &Options) -> Representation {
    let realizer = search_order(&order.poset(), options).unwrap();
    order.assert_realized_by(&realizer);
    realizer
}

#[test]
fn small_orders_have_the_dimension_that_brute_force_finds() {
    let (rng, mut texts, mut seen) = (&mut Rng::with_seed(100), Vec::new(), [0; 4]);
    for round in 0..rounds(1500, 6000) {
        let order = match round % 2 {
            0 => AtMost::planted(rng.usize(..8), rng.usize(1..4), rng),
            _ => AtMost::two_levels(rng.usize(6..8), 0.65, rng),
        };
        let (realizer, dimension) = (solved(&order, &Options::default()), order.dimension());
        assert_eq!(realizer.bounds(), Bounds { lower: dimension, upper: dimension }, "{order:?}");
        seen[dimension] += 1;
        texts.push(text_of(Input::Order(order.poset()), realizer));
    }
    assert!(seen.iter().all(|&count| count > 5), "{seen:?}");
    assert_confirmed(&texts);
}

#[test]
fn lattices_standard_examples_and_incidence_orders_have_their_known_dimensions() {
    let lattices = (1..8).map(|rank| (AtMost::of_sets(0..1 << rank), rank));
    let standard =
        (2..30).map(|rank| (AtMost::new(2 * rank, |a, b| a < rank && rank <= b && a + rank != b), rank));
    let incidence = (4..13).map(|vertices| (AtMost::incidence(vertices), if vertices == 4 { 3 } else { 4 }));
    let save = |(order, dimension): (AtMost, usize)| {
        let realizer = solved(&order, &Options::default().threads(2));
        assert_eq!(realizer.bounds(), Bounds { lower: dimension, upper: dimension }, "{}", order.0.len());
        text_of(Input::Order(order.poset()), realizer)
    };
    let texts: Vec<_> = lattices.chain(standard).chain(incidence).map(save).collect();
    assert!(assert_confirmed(&texts).is_superset(&["standard_example", "refuted_core"].into()));
    let thirteen = solved(&AtMost::incidence(13), &Options::default().effort(0.05));
    assert!(thirteen.dimension() == 5 && thirteen.lower_bound() >= 4);
}

#[test]
fn dimension_two_is_decided_with_no_effort() {
    let (rng, options) = (&mut Rng::with_seed(101), Options::default().effort(0.0));
    for count in [20, 100, 700] {
        assert_eq!(solved(&AtMost::planted(count, 2, rng), &options).bounds(), Bounds { lower: 2, upper: 2 });
        assert!(solved(&AtMost::planted(5 * count.min(100), 3, rng), &options).lower_bound() == 3);
    }
}

#[test]
fn a_cycle_is_named_and_a_large_order_is_refused() {
    let mut poset = Poset::new(5).unwrap();
    poset.add_pairs([(0, 1), (1, 1), (1, 2), (1, 2), (2, 3), (3, 1), (3, 4)]).unwrap();
    let mut cycle = poset.find_cycle().unwrap();
    cycle.sort_unstable();
    assert!(
        cycle == [1, 2, 3] && matches!(search_order(&poset, &Options::default()), Err(Error::Cyclic { .. }))
    );
    let options = Options::default().effort(0.0);
    let refusal = search_order(&zigzag(MAX_KERNEL_ELEMENTS + 1, false), &options);
    assert!(matches!(refusal, Err(Error::TooLarge { limit: MAX_KERNEL_ELEMENTS, .. })));
}

/// Each even element is below the two beside it. Closed, it is a crown, which needs 3.
fn zigzag(count: usize, is_closed: bool) -> Poset {
    let mut poset = Poset::new(count).unwrap();
    let steps = (0..count - usize::from(!is_closed)).map(|at| (at, (at + 1) % count));
    poset.add_pairs(steps.map(|(a, b)| if a % 2 == 0 { (a, b) } else { (b, a) })).unwrap();
    poset
}

#[test]
fn a_long_obstruction_settles_two_dimensions() {
    let options = Options::default().effort(0.0).at_most(2);
    let save = |poset: Poset| {
        let realizer = search_order(&poset, &options).unwrap();
        assert_eq!(realizer.bounds().at_most(2), Some(false));
        let formula = Formula::for_order(realizer.evidence(), &poset).unwrap();
        formula.for_each_lemma(&Options::default(), |_, _, _| {}).unwrap();
        text_of(Input::Order(poset), realizer)
    };
    let texts = [8, 10, 50, 1400].map(|count| save(zigzag(count, true)));
    assert_eq!(assert_confirmed(&texts), ["cocktail_ring"].into());
}

#[test]
fn sparse_orders_get_two_linear_orders_or_a_proof_of_three() {
    let (rng, mut texts) = (&mut Rng::with_seed(103), Vec::new());
    for _ in 0..rounds(300, 2000) {
        let count = rng.usize(6..40);
        let mut poset = Poset::new(count).unwrap();
        let pairs = (0..count + rng.usize(..count / 2)).map(|_| [rng.usize(..count), rng.usize(..count)]);
        poset.add_pairs(pairs.map(|[a, b]| (a.min(b), a.max(b)))).unwrap();
        let realizer = search_order(&poset, &Options::default().effort(0.0)).unwrap();
        assert!(realizer.lower_bound() >= realizer.dimension().min(3), "{poset:?}");
        texts.push(text_of(Input::Order(poset), realizer));
    }
    assert!(assert_confirmed(&texts).contains("cocktail_ring"));
}

/// A comb nests as deep as it is long. One leaf of it has a second parent, in a standard example.
#[test]
fn a_deep_taxonomy_past_the_limit_of_a_kernel_is_answered_and_checked() {
    let spine = 2 * MAX_KERNEL_ELEMENTS;
    let mut poset = Poset::new(2 * spine + 5).unwrap();
    poset.add_pairs((1..spine).flat_map(|at| [(at, at - 1), (spine + at, at - 1)])).unwrap();
    let [b, c, x, y, z] = [0, 1, 2, 3, 4].map(|at| 2 * spine + at);
    poset.add_pairs([(0, y), (0, z), (b, x), (b, z), (c, x), (c, y)]).unwrap();
    let realizer = search_order(&poset, &Options::default()).unwrap();
    assert_eq!(realizer.bounds(), Bounds { lower: 3, upper: 3 });
    let mut other = poset.clone();
    other.add_pairs([(spine + 9, spine + 7)]).unwrap();
    assert!(matches!(verify_order(&realizer, &other, &Options::default()), Err(Error::Unproved(_))));
    assert_confirmed(&[text_of(Input::Order(poset), realizer)]);
}

/// The verifier merges runs of elements, and must agree with a comparison of all pairs whatever was contracted.
#[test]
fn a_realizer_is_accepted_for_its_own_order_and_for_no_other() {
    let (rng, options) = (&mut Rng::with_seed(104), Options::default());
    let (mut forged, mut accepted) = (Vec::new(), 0);
    for _ in 0..rounds(400, 2000) {
        let order = AtMost::planted(rng.usize(2..10), rng.usize(1..4), rng);
        let (count, realizer) = (order.0.len(), solved(&order, &options));
        let mut pairs = order.poset().pairs().to_vec();
        match rng.u8(..3) {
            0 => pairs.push([rng.u32(..count as u32), rng.u32(..count as u32)]),
            _ => pairs.retain(|_| rng.u8(..8) > 0),
        }
        let mut closure = AtMost::new(count, |a, b| pairs.contains(&[a as u32, b as u32])).0;
        for (via, a, b) in (0..count.pow(3)).map(|at| (at / count / count, at / count % count, at % count)) {
            closure[a][b] |= closure[a][via] && closure[via][b];
        }
        let mut changed = Poset::new(count).unwrap();
        changed.add_pairs(pairs.iter().map(|&[a, b]| (a as usize, b as usize))).unwrap();
        assert_eq!(
            verify_order(&realizer, &changed, &options).is_ok(),
            closure == order.0,
            "{order:?} {pairs:?}"
        );
        accepted += usize::from(closure == order.0);
        let mut saved: serde_json::Value =
            serde_json::from_slice(&text_of(Input::Order(order.poset()), realizer)).unwrap();
        saved["order"]["pairs"] = serde_json::json!(pairs);
        forged.extend((closure != order.0).then(|| saved.to_string().into_bytes()));
    }
    assert!(accepted > 50 && forged.len() > 50);
    assert!(python_verdicts(&forged).iter().all(|verdict| verdict.0 != 0));
}

#[test]
fn a_first_answer_is_within_the_width() {
    let (rng, options) = (&mut Rng::with_seed(105), Options::default().effort(0.0));
    for width in [3, 4, 6] {
        let mut poset = Poset::new(600).unwrap();
        poset.add_pairs((width..600).map(|at| (at - width, at))).unwrap();
        poset.add_pairs((0..560).step_by(3).map(|at| (at, at + rng.usize(1..40)))).unwrap();
        assert!(search_order(&poset, &options).unwrap().dimension() <= width);
    }
}

#[test]
fn a_fit_of_an_order_has_the_fewest_false_pairs_that_brute_force_finds() {
    let rng = &mut Rng::with_seed(106);
    let mut inexact = 0;
    for round in 0..rounds(60, 300) {
        let order = AtMost::two_levels(rng.usize(6..8), 0.65, rng);
        let (count, dimension) = (order.0.len(), 1 + round % 2);
        let pairs = || (0..count).flat_map(|a| (0..count).map(move |b| (a, b)));
        let before = |places: &Vec<usize>| {
            pairs().fold(0u64, |bits, (a, b)| bits << 1 | u64::from(places[a] <= places[b]))
        };
        let kept = pairs().fold(0u64, |bits, (a, b)| bits << 1 | u64::from(order.0[a][b]));
        let extensions: Vec<u64> =
            permutations(count).iter().map(before).filter(|bits| kept & !bits == 0).collect();
        let partners = |one: u64| if dimension == 1 { vec![one] } else { extensions.clone() };
        let all = extensions
            .iter()
            .flat_map(|&one| partners(one).into_iter().map(move |other| one & other & !kept));
        let fewest = all.map(u64::count_ones).min().unwrap() as usize;

        let fit = fit_order(&order.poset(), dimension, &Options::default()).unwrap();
        let places = |at| fit.axis(at).unwrap().map(|side| side.low as usize).collect();
        let agreed = (0..fit.dimension()).fold(!0, |bits, at| bits & before(&places(at)));
        assert!(kept & !agreed == 0 && fit.dimension() <= dimension);
        assert_eq!(
            [(agreed & !kept).count_ones() as usize, fit.false_pairs().len()],
            [fewest; 2],
            "{order:?}"
        );
        inexact += usize::from(dimension == 2 && fewest > 0);
    }
    assert!(inexact > 0);
}

/// Putting an order in the place of an element gives the greater of the two dimensions.
#[test]
fn nested_twins_and_chains_keep_the_dimension() {
    let (rng, mut texts) = (&mut Rng::with_seed(102), Vec::new());
    for rank in (0..rounds(60, 300)).map(|round| 3 + round % 3) {
        // Each element is its place in a standard example, and then in a chain, an antichain and a chain within that.
        let mut all: Vec<[usize; 4]> = (0..2 * rank).map(|outer| [outer, 0, 0, 0]).collect();
        all.extend((0..rng.usize(..80)).map(|_| [2 * rank, 3, 3, 2].map(|choices| rng.usize(..choices))));
        all.sort_unstable();
        all.dedup();
        rng.shuffle(&mut all);
        let order = AtMost::new(all.len(), |a, b| {
            let (a, b) = (all[a], all[b]);
            match (0..4).find(|&level| a[level] != b[level]) {
                Some(0) => a[0] < rank && rank <= b[0] && a[0] + rank != b[0],
                Some(2) | None => false,
                Some(level) => a[level] < b[level],
            }
        });
        let first = Answer::new(
            Input::Order(order.poset()),
            solved(&order, &Options::default().effort(0.0)),
            &Options::default(),
        );
        let resumed = first.unwrap().resume(&Options::default()).unwrap();
        order.assert_realized_by(resumed.boxes());
        assert_eq!(resumed.boxes().bounds(), Bounds { lower: rank, upper: rank }, "{all:?}");
        texts.push(text_of(Input::Order(order.poset()), resumed.boxes().clone()));
    }
    assert_confirmed(&texts);
}
