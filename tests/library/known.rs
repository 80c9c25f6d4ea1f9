//! Graphs whose boxicity is known.

use crate::common::brute::Matrix;
use crate::common::families;
use boxicity::*;

fn assert_boxicity(circle: i64, arcs: impl Iterator<Item = (i64, i64)>, boxicity: usize) {
    let model = families::model(circle, Ends::Closed, &arcs.collect::<Vec<_>>());
    let truth = Matrix::from_model(&model);
    for boxes in
        [represent(&model, &Options::default()), represent_graph(&truth.graph(), &Options::default())]
    {
        let boxes = boxes.unwrap();
        truth.assert_represented_by(&boxes);
        assert_eq!((boxes.dimension(), boxes.lower_bound()), (boxicity, boxicity), "{model:?}");
    }
}

#[test]
fn complete_graphs_have_none() {
    (0..5).for_each(|count| assert_boxicity(9, (0..count).map(|v| (v, 5)), 0));
    assert_boxicity(9, [(0, 3), (3, 6), (6, 0), (0, 9)].into_iter(), 0);
}

#[test]
fn cycles_have_two() {
    (4..60).for_each(|count| assert_boxicity(count, (0..count).map(|v| (v, v + 1)), 2));
}

#[test]
fn the_roberts_graph_has_half_its_vertices() {
    (1..40)
        .for_each(|half| assert_boxicity(2 * half, (0..2 * half).map(|v| (v, v + half - 1)), half as usize));
}

#[test]
fn points_with_their_complements_have_half_their_number() {
    for count in 2..40 {
        let arcs = (0..count).flat_map(|v| [(3 * v, 3 * v), (3 * v + 1, 3 * v - 1)]);
        assert_boxicity(3 * count, arcs, (count as usize).div_ceil(2));
    }
}
