//! The dimension of a partial order, against brute force and known values.

use crate::answers::{assert_confirmed, text_of};
use crate::common::posets::AtMost;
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
    assert!(matches!(Poset::new(MAX_PAIRED_VERTICES + 1), Err(Error::TooLarge { .. })));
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
        let first = Answer::new(Input::Order(order.poset()), solved(&order, &Options::default().effort(0.0)), &Options::default());
        let resumed = first.unwrap().resume(&Options::default()).unwrap();
        order.assert_realized_by(resumed.boxes());
        assert_eq!(resumed.boxes().bounds(), Bounds { lower: rank, upper: rank }, "{all:?}");
        texts.push(text_of(Input::Order(order.poset()), resumed.boxes().clone()));
    }
    assert_confirmed(&texts);
}
