//! Comparing traits with chance. The Python tests hold the overlaps to their definition.

use crate::common::allocator;
use crate::common::webs::Diets;
use boxicity::*;
use fastrand::Rng;
use std::ops::ControlFlow;

const COUNT: usize = 30;

/// A web of one mode or of two, with its species.
fn random_web(is_two_mode: bool, rng: &mut Rng) -> (Web, Vec<usize>) {
    let species = (0..2 * COUNT).map(|vertex| if is_two_mode { vertex } else { vertex % COUNT });
    (Diets::coin_flips(COUNT, COUNT, 0.1, rng).web(), species.collect())
}

fn number(values: &[f64]) -> Trait<'_> {
    Trait { values, is_text: false, only: None }
}

#[test]
fn for_random_traits_p_is_about_uniform() {
    let (rng, mut fifths) = (&mut Rng::with_seed(130), [0; 5]);
    for round in 0..500 {
        let (web, species) = random_web(round % 2 == 0, rng);
        // The two sides differ in kind, which only a shuffle that mixed them would notice.
        let draw = |at| if round % 2 == 0 && at < COUNT && rng.bool() { f64::NAN } else { rng.f64() };
        let values: Vec<f64> = (0..2 * COUNT).map(draw).collect();
        let rows = compare_traits(&web, &species, &[number(&values)], 2, 49, &Options::default().seed(round))
            .unwrap();
        fifths[((rows[2].p * 50.0).round() as usize - 1) / 10] += 1;
    }
    assert!(fifths.iter().all(|count| (70..130).contains(count)), "{fifths:?}");
}

#[test]
fn a_trait_that_made_the_web_beats_every_shuffle_on_any_number_of_threads() {
    let mut web = Web::new(COUNT, COUNT).unwrap();
    web.add_links((0..COUNT).flat_map(|consumer| (consumer / 2..consumer).map(move |food| (consumer, food))))
        .unwrap();
    let species: Vec<_> = (0..2 * COUNT).map(|vertex| vertex % COUNT).collect();
    let mass: Vec<_> = (0..COUNT).map(|at| (at * at) as f64).collect();
    let compare = |threads| {
        compare_traits(&web, &species, &[number(&mass)], 1, 2999, &Options::default().threads(threads))
    };
    let rows = compare(1).unwrap();
    assert!(
        rows.iter().all(|row| row.overlap == 1.0 && row.p == 1.0 / 3000.0 && row.shuffled_overlap < 0.5),
        "{rows:?}"
    );
    assert!([2, 3].into_iter().all(|threads| compare(threads).unwrap() == rows));
}

#[test]
fn a_comparison_can_be_refused_cancelled_or_starved() {
    let (rng, options) = (&mut Rng::with_seed(131), Options::default());
    let ((web, species), values) = (random_web(false, rng), [(); COUNT].map(|()| rng.f64()));
    let compare = |count, most, shuffles, options: &Options| {
        compare_traits(&web, &species, &[number(&values); 50][..count], most, shuffles, options)
    };
    assert_eq!(compare(42, 3, 0, &options).unwrap().len(), 98_854);
    assert!(matches!(compare(43, 3, 0, &options), Err(Error::TooLarge { .. })));
    assert!(matches!(compare(50, usize::MAX, 0, &options), Err(Error::TooLarge { .. })));
    assert!(matches!(compare(1, 1, MAX_SHUFFLES + 1, &options), Err(Error::TooLarge { .. })));
    assert!(matches!(compare(1, 0, 0, &options), Err(Error::Unsuitable(_))));
    let stop = |now: Progress| match now.stage() == "comparing the traits" && now.done() > now.total() / 1000
    {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    };
    assert_eq!(compare(9, 3, MAX_SHUFFLES, &options.threads(2).progress(&stop)), Err(Error::Cancelled));
    let starved = (0..).map(|allowed| allocator::watch(Some(allowed), || compare(1, 2, 2, &options)).0);
    assert!(starved.take_while(Result::is_err).all(|outcome| outcome == Err(Error::OutOfMemory)));
}
