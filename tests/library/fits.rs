//! The best boxes in a given number of dimensions, against brute force and direct counts.

use crate::common::brute::Matrix;
use crate::common::posets::permutations;
use crate::common::webs::Diets;
use crate::common::{graphs, rounds};
use boxicity::*;
use fastrand::Rng;
use std::collections::BTreeSet;

fn meet(fit: &Fit, u: usize, v: usize) -> bool {
    fit.vertex_box(u).unwrap().zip(fit.vertex_box(v).unwrap()).all(|(a, b)| a.meets(b))
}

/// Checks the fit's list against its boxes. `pairs` has each pair that counts, and whether it is an edge.
fn counted(fit: &Fit, pairs: &[([usize; 2], bool)]) -> usize {
    assert!(pairs.iter().all(|&([u, v], is_edge)| !is_edge || meet(fit, u, v)));
    let wrong = pairs.iter().filter(|&&([u, v], is_edge)| !is_edge && meet(fit, u, v));
    assert!(wrong.map(|pair| &pair.0).eq(fit.false_pairs()));
    fit.false_pairs().len()
}

fn of_graph(graph: &Matrix) -> Vec<([usize; 2], bool)> {
    (0..graph.len()).flat_map(|u| (u + 1..graph.len()).map(move |v| ([u, v], graph.0[u][v]))).collect()
}

fn of_web(diets: &Diets) -> Vec<([usize; 2], bool)> {
    let consumers = diets.eats.len();
    (0..consumers)
        .flat_map(|u| (0..diets.resources).map(move |v| ([u, consumers + v], diets.eats[u][v])))
        .collect()
}

/// The fewest non-edges that meet in all of one or two orders of `items`.
fn fewest(
    pairs: &[([usize; 2], bool)],
    items: usize,
    dimension: usize,
    meets: impl Fn(&[usize], [usize; 2]) -> bool,
) -> usize {
    let open = |places: Vec<usize>| {
        pairs
            .iter()
            .fold(0u64, |bits, &(pair, is_edge)| bits << 1 | u64::from(!is_edge && meets(&places, pair)))
    };
    let all: BTreeSet<u64> = permutations(items).into_iter().map(open).collect();
    let others = if dimension == 1 { [u64::MAX].into() } else { all.clone() };
    all.iter()
        .flat_map(|one| others.iter().map(move |other| (one & other).count_ones() as usize))
        .min()
        .unwrap()
}

fn spans<T: PartialOrd>(diet: &[bool], values: &[T], resource: usize) -> bool {
    let eaten = || (0..diet.len()).filter(|&food| diet[food]).map(|food| &values[food]);
    eaten().any(|value| *value <= values[resource]) && eaten().any(|value| *value >= values[resource])
}

#[test]
fn small_graphs_and_webs_get_the_fewest_false_pairs() {
    let (rng, mut inexact) = (&mut Rng::with_seed(110), [0; 2]);
    for round in 0..rounds(120, 600) {
        let (graph, dimension) = (graphs::coin_flips(7, 0.4 + 0.2 * (round % 3) as f64, rng), 1 + round % 2);
        let reaches = |places: &[usize], [u, v]: [usize; 2]| {
            let (early, late) = if places[u] < places[v] { (u, v) } else { (v, u) };
            (0..7).any(|near| graph.0[early][near] && places[near] >= places[late])
        };
        let (pairs, found) = (of_graph(&graph), fit(&graph.graph(), dimension, &Options::default()).unwrap());
        assert_eq!(counted(&found, &pairs), fewest(&pairs, 7, dimension, reaches), "{graph:?}");

        let diets = Diets::coin_flips(9, 6, 0.6, rng);
        let (pairs, found) =
            (of_web(&diets), fit_web(&diets.web(), dimension, &[], &Options::default()).unwrap());
        let best = fewest(&pairs, 6, dimension, |places, [u, v]| spans(&diets.eats[u], places, v - 9));
        assert_eq!(counted(&found, &pairs), best, "{diets:?}");
        inexact[dimension - 1] += usize::from(best > 0);
    }
    assert!(inexact.iter().all(|&count| count > 0), "{inexact:?}");
}

#[test]
fn planted_inputs_have_no_false_pair() {
    let rng = &mut Rng::with_seed(111);
    for dimension in [1, 2, 3, 40] {
        let (graph, diets) = (
            graphs::random_boxes(90, dimension.min(3), 0.6, rng),
            Diets::planted(50, dimension.min(3), 0.9, rng),
        );
        assert_eq!(
            counted(&fit(&graph.graph(), dimension, &Options::default()).unwrap(), &of_graph(&graph)),
            0
        );
        assert_eq!(
            counted(&fit_web(&diets.web(), dimension, &[], &Options::default()).unwrap(), &of_web(&diets)),
            0
        );
    }
}

#[test]
fn traits_give_the_direct_count_and_free_dimensions_only_help() {
    let (rng, options) = (&mut Rng::with_seed(112), Options::default().effort(0.05));
    for _ in 0..20 {
        let diets = Diets::coin_flips(15, 12, 0.25, rng);
        let [mass, depth] =
            [4, 100].map(|values| (0..12).map(|_| f64::from(rng.i8(-2..values))).collect::<Vec<_>>());
        let is_false = |&&([u, v], is_link): &&([usize; 2], bool)| {
            !is_link && [&mass, &depth].iter().all(|values| spans(&diets.eats[u], values, v - 15))
        };
        let (pairs, traits) = (of_web(&diets), [&mass[..], &depth[..]]);
        let [fixed, freer] = [2, 3]
            .map(|dimension| counted(&fit_web(&diets.web(), dimension, &traits, &options).unwrap(), &pairs));
        assert!(fixed == pairs.iter().filter(is_false).count() && freer < fixed.max(1));
    }
}

#[test]
fn threads_change_nothing_and_bad_input_gets_its_cause() {
    let (graph, options) =
        (graphs::coin_flips(120, 0.1, &mut Rng::with_seed(113)).graph(), Options::default().effort(0.05));
    assert_eq!(fit(&graph, 2, &options), fit(&graph, 2, &options.threads(3)));
    let web = Diets::coin_flips(3, 2, 0.5, &mut Rng::with_seed(114)).web();
    let cause =
        |dimension, traits: &[&[f64]]| fit_web(&web, dimension, traits, &options).unwrap_err().to_string();
    assert!(
        cause(0, &[]).contains("at least one")
            && cause(1, &[&[1.0, 2.0], &[1.0, 2.0]]).contains("more traits")
    );
    assert!(
        cause(1, &[&[1.0]]).contains("resource 1") && cause(1, &[&[f64::NAN, 1.0]]).contains("resource 0")
    );
    assert_eq!(fit_web(&Web::new(0, 0).unwrap(), 2, &[&[]], &options).unwrap().overlap(), 1.0);
    assert!(matches!(
        fit(&Graph::new(MAX_PAIRED_VERTICES + 1).unwrap(), 2, &options),
        Err(Error::TooLarge { .. })
    ));
}
