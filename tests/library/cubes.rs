//! Cubicity, against a table of all graphs on seven vertices and known values.

use crate::common::brute::Matrix;
use crate::common::{families, graphs, rounds};
use boxicity::*;
use fastrand::Rng;
use std::collections::BTreeSet;

fn cubes(truth: &Matrix, options: &Options) -> [usize; 2] {
    let cubes = search_cubes(&truth.graph(), options).unwrap();
    let lengths: BTreeSet<i64> = (0..cubes.dimension())
        .flat_map(|at| cubes.axis(at).unwrap())
        .map(|side| side.high - side.low)
        .collect();
    assert!(Matrix::from_boxes(&cubes) == *truth && lengths.len() <= 1);
    let found = [cubes.lower_bound(), cubes.dimension()];
    Answer::new(Input::Graph(truth.graph()), cubes, options).unwrap();
    found
}

#[test]
fn every_graph_on_seven_vertices_gets_its_cubicity() {
    let (rng, table) = (&mut Rng::with_seed(60), include_str!("../data/cubicity-7.tsv"));
    assert_eq!(table.lines().count(), 1 + 1044);
    for (code, cubicity) in table.lines().skip(1).filter_map(|line| line.split_once('\t')) {
        let (count, edges) = graphs::decode(code);
        let truth = Matrix::from_edges(count, &families::shuffled(count, &edges, rng));
        assert_eq!(
            cubes(&truth, &Options::default().seed(rng.u64(..))),
            [cubicity.parse::<usize>().unwrap(); 2],
            "{code}"
        );
    }
}

#[test]
fn families_get_their_known_cubicity() {
    let options = Options::default();
    for (leaves, cubicity) in [(1, 0), (2, 1), (4, 2), (5, 3), (8, 3), (9, 4), (33, 6), (200, 8)] {
        assert_eq!(cubes(&Matrix::new(1 + leaves, |u, v| u.min(v) == 0), &options), [cubicity; 2]);
    }
    let parts = [0, 0, 0, 1, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4];
    assert_eq!(cubes(&Matrix::new(parts.len(), |u, v| parts[u] != parts[v]), &options), [2 + 1 + 3 + 2; 2]);
    assert_eq!(cubes(&graphs::kneser(5, 2), &options), [4; 2]);
    assert_eq!(cubes(&Matrix::new(300, |u, v| u.abs_diff(v) < 4), &options), [1; 2]);
}

#[test]
fn any_graph_gets_cubes_in_no_fewer_dimensions_than_its_boxicity() {
    let (rng, options) = (&mut Rng::with_seed(61), Options::default().effort(0.002));
    for most in (0..rounds(60, 400)).map(|round| if round % 20 == 0 { 300 } else { 20 }) {
        let truth = crate::search::random_graph(most, rng);
        let [lower, upper] = cubes(&truth, &options);
        assert!(lower <= upper && search(&truth.graph(), &options).unwrap().lower_bound() <= upper);
    }
}
