//! How good the bounds are. Effort is counted in steps, so nothing here depends on the machine.

use crate::common::brute::Matrix;
use crate::common::posets::AtMost;
use crate::common::webs::Diets;
use crate::common::{families, graphs, rounds};
use boxicity::*;
use fastrand::Rng;

/// A few hundred hubs hold most ends of the edges.
fn core_and_fringe(rng: &mut Rng) -> Vec<(usize, usize)> {
    let mut end = || (6000.0 * rng.f64().powi(3)) as usize;
    (0..15_000).map(|_| (end(), end())).filter(|(a, b)| a != b).collect()
}

/// Each record is the sum of both bounds over three seeds. One unit is allowed for chance, so that more is a loss.
/// Where a change betters a sum, record the new one.
#[test]
fn no_family_is_worse_than_its_record() {
    type Family = fn(&mut Rng, &Options) -> Result<Representation>;
    let two_cliques: Family = |rng, options| {
        let order = AtMost::planted(150, 4, rng);
        search(
            &Matrix::new(300, |u, v| (u < 150) == (v < 150) || order.0[u.min(v)][u.max(v) - 150]).graph(),
            options,
        )
    };
    let families: [(&str, Family, [usize; 2]); 12] = [
        (
            "dense boxes",
            |rng, options| search(&graphs::random_boxes(300, 8, 1.6, rng).graph(), options),
            [24, 24],
        ),
        (
            "sparse boxes",
            |rng, options| search(&graphs::random_boxes(1500, 3, 0.2, rng).graph(), options),
            [9, 14],
        ),
        ("coin flips", |rng, options| search(&graphs::coin_flips(100, 0.3, rng).graph(), options), [15, 45]),
        (
            "hubs",
            |rng, options| search(&families::graph(2000, &graphs::preferential(2000, 3, rng)), options),
            [9, 27],
        ),
        ("two cliques", two_cliques, [12, 12]),
        ("symmetric", |_, options| search(&graphs::kneser(7, 2).graph(), options), [15, 15]),
        ("cubes", |rng, options| search_cubes(&graphs::coin_flips(80, 0.5, rng).graph(), options), [19, 83]),
        (
            "unit cubes",
            |rng, options| search_cubes(&graphs::unit_cubes(300, 3, 0.25, rng).graph(), options),
            [9, 9],
        ),
        ("web", |rng, options| search_web(&Diets::planted(200, 4, 1.4, rng).web(), options), [12, 14]),
        ("order", |rng, options| search_order(&AtMost::planted(400, 5, rng).poset(), options), [15, 15]),
        (
            "dense part",
            |rng, options| search(&families::graph(6000, &core_and_fringe(rng)), &options.effort(0.4)),
            [13, 33],
        ),
        (
            "dense web",
            |rng, options| search_web(&Diets::planted(500, 6, 2.6, rng).web(), &options.effort(0.4)),
            [18, 19],
        ),
    ];
    let found = families.map(|(name, family, record)| {
        let run =
            |seed| family(&mut Rng::with_seed(seed), &Options::default().effort(0.15).threads(2).seed(seed));
        let all = [140, 141, 142].map(|seed| run(seed).unwrap().bounds());
        let lower: usize = all.iter().map(|bounds| bounds.lower).sum();
        let upper: usize = all.iter().map(|bounds| bounds.upper).sum();
        (name, [lower, upper], record)
    });
    assert!(
        found.iter().all(|(_, [lower, upper], [least, most])| lower + 1 >= *least && *upper <= most + 1),
        "{found:?}"
    );
}

#[test]
fn the_guarantees_hold_with_no_effort_and_no_time() {
    let rng = &mut Rng::with_seed(141);
    for options in [Options::default().effort(0.0), Options::default().time_limit(0.0)] {
        for (count, chance) in
            [(9, 0.5), (60, 0.5), (60, 0.9), (420, 0.5), (1300, 0.6)].into_iter().take(rounds(4, 5))
        {
            let graph = graphs::coin_flips(count, chance, rng).graph();
            assert!(search_cubes(&graph, &options).unwrap().dimension() <= 2 * count / 3);
            for (consumers, resources) in [(count, 7), (7, count), (count, count)] {
                let web = Diets::coin_flips(consumers, resources, chance, rng).web();
                assert!(
                    search_web(&web, &options).unwrap().dimension() <= consumers.min(resources).div_ceil(2)
                );
            }
        }
    }
}

#[test]
fn one_question_is_settled_on_both_sides_of_a_word() {
    let rng = &mut Rng::with_seed(144);
    for count in [0, 1, 2, 63, 64, 65] {
        let graph = graphs::random_boxes(count, 2, 0.3, rng).graph();
        let exact = search(&graph, &Options::default()).unwrap().dimension();
        for limit in [0, 1, 2, 20, 100] {
            let boxes = search(&graph, &Options::default().at_most(limit)).unwrap();
            assert_eq!(boxes.bounds().at_most(limit), Some(exact <= limit), "{count} {limit}");
            assert!(boxes.dimension() <= count / 2 && boxes.lower_bound() <= exact);
            verify_graph(&boxes, &graph, &Options::default()).unwrap();
        }
    }
}

#[test]
fn webs_on_a_line_are_recognised_with_no_effort() {
    let (rng, options) = (&mut Rng::with_seed(142), &Options::default().effort(0.0));
    for _ in 0..rounds(400, 3000) {
        let diets = Diets::coin_flips(rng.usize(1..7), rng.usize(1..7), rng.f64(), rng);
        let (found, truth) = (search_web(&diets.web(), options).unwrap().bounds(), diets.dimension());
        assert!(found.upper.min(2) == truth.min(2) && found.lower.min(2) == truth.min(2), "{diets:?}");
    }
    for count in [30, 300, 1500] {
        assert_eq!(search_web(&Diets::planted(count, 1, 0.2, rng).web(), options).unwrap().dimension(), 1);
    }
}

#[test]
fn hubs_and_components_of_a_web_cost_no_dimension() {
    let (count, options) = (9000, &Options::default());
    let [mut hub, mut ponds] = [count + 1, count].map(|resources| Web::new(count, resources).unwrap());
    hub.add_links((0..count).flat_map(|consumer| [(consumer, consumer), (consumer, count)])).unwrap();
    ponds.add_links((0..count).flat_map(|at| [(at, at), (at, at / 3 * 3 + (at + 1) % 3)])).unwrap();
    for web in [hub, ponds] {
        assert_eq!(search_web(&web, options).unwrap().bounds(), Bounds { lower: 2, upper: 2 });
    }
}

#[test]
fn a_piece_that_is_too_large_is_refused_before_any_search() {
    let count = MAX_SEARCHED_VERTICES + 1;
    let graph = families::graph(count, &graphs::preferential(count, 3, &mut Rng::with_seed(143)));
    let no_answer = |_| panic!("it has begun");
    assert!(matches!(search(&graph, &Options::default().on_bounds(&no_answer)), Err(Error::TooLarge { .. })));
}
