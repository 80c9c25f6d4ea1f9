//! Lower bounds from automorphisms. Most tests make the technique impatient, so that small inputs need images.

use crate::answers::{assert_confirmed, text_of};
use crate::common::brute::Matrix;
use crate::common::posets::AtMost;
use crate::common::{families, graphs, rounds, sat};
use boxicity::*;
use fastrand::Rng;

fn forced() -> Options<'static> {
    Options::default().without(&["cycles", "cores", "patterns", "paths"]).symmetry_patience(6).effort(0.02)
}

fn holding(texts: &[Vec<u8>], part: &str) -> usize {
    texts.iter().filter(|text| String::from_utf8_lossy(text).contains(part)).count()
}

#[test]
fn no_bound_passes_the_truth_on_any_small_graph() {
    let mut texts = Vec::new();
    for (table, column, search) in [
        (
            include_str!("../data/graphs-8.tsv"),
            "boxicity",
            search as fn(&Graph, &Options) -> Result<Representation>,
        ),
        (include_str!("../data/cubicity-7.tsv"), "cubicity", search_cubes),
    ] {
        let mut rows = table.lines().map(|line| line.split('\t').collect::<Vec<_>>());
        let column = rows.next().unwrap().iter().position(|&name| name == column).unwrap();
        for fields in rows {
            let ((count, edges), truth) = (graphs::decode(fields[0]), fields[column].parse().unwrap());
            let graph = families::graph(count, &edges);
            let boxes = search(&graph, &forced().effort(1e-3)).unwrap();
            assert!((boxes.lower_bound()..=boxes.dimension()).contains(&truth), "{}", fields[0]);
            texts.extend((truth > 2).then(|| text_of(Input::Graph(graph), boxes)));
        }
    }
    assert!(holding(&texts, "\"symmetry\"") > 0);
    assert_confirmed(&texts);
}

#[test]
fn circulants_and_cayley_graphs_agree_with_a_plain_formula() {
    let (rng, mut texts) = (&mut Rng::with_seed(120), Vec::new());
    for round in 0..rounds(24, 90) {
        let (half, chosen) = (rng.usize(5..7), rng.u32(..));
        let graph = if round % 2 == 0 {
            graphs::circulant(
                rng.usize(9..14),
                &Vec::from_iter((1..7).filter(|step| chosen >> step & 1 == 1)),
            )
        } else {
            // The dihedral group: a rotation or a reflection takes one element to another.
            let step = |u: usize, v: usize| match u / half == v / half {
                true => u.abs_diff(v).min(half - u.abs_diff(v)),
                false => half + (u + v) % half,
            };
            Matrix::new(2 * half, |u, v| u == v || chosen >> step(u, v) & 1 == 1)
        };
        let boxes = search(&graph.graph(), &forced()).unwrap();
        graph.assert_represented_by(&boxes);
        assert!(
            boxes.lower_bound() < 2 || sat::is_refuted(&sat::by_orders(&graph, boxes.lower_bound() - 1)),
            "{graph:?}"
        );
        texts.push(text_of(Input::Graph(graph.graph()), boxes));
    }
    assert!(holding(&texts, "\"permutations\":[[") > 3);
    assert_confirmed(&texts);
}

#[test]
fn the_clebsch_graph_needs_four() {
    let graph = graphs::clebsch().graph();
    let boxes = search(&graph, &Options::default().threads(2)).unwrap();
    assert_eq!(boxes.bounds(), Bounds { lower: 4, upper: 4 });
    assert_confirmed(&[text_of(Input::Graph(graph), boxes)]);
}

/// The sets of `low` and of `high` points, among so many.
fn layers(low: u32, high: u32, points: u32) -> AtMost {
    AtMost::of_sets((0..1u32 << points).filter(|set| [low, high].contains(&set.count_ones())))
}

#[test]
fn symmetric_orders_keep_their_dimensions() {
    let mut texts = Vec::new();
    // Trotter's generalised crowns, and towers of two, in whose middle level elements must come both early and late.
    for (size, gap) in (5..10usize).flat_map(|size| (1..size - 2).map(move |gap| (size, gap))) {
        let crown = AtMost::new(2 * size, |a, b| a < size && size <= b && (a + 2 * size - b) % size > gap);
        let tower = AtMost::new(3 * size, |a, b| {
            a / size + 1 < b / size || (a / size + 1 == b / size && crown.0[a % size][size + b % size])
        });
        let plain = search_order(&tower.poset(), &Options::default().without(&["symmetry"])).unwrap();
        for (order, dimension) in [(crown, (2 * size).div_ceil(gap + 2)), (tower, plain.dimension())] {
            let realizer = search_order(&order.poset(), &forced()).unwrap();
            order.assert_realized_by(&realizer);
            assert!((realizer.lower_bound()..=realizer.dimension()).contains(&dimension), "{size} {gap}");
            texts.push(text_of(Input::Order(order.poset()), realizer));
        }
    }
    let poset = layers(1, 3, 7).poset();
    let realizer = search_order(&poset, &Options::default()).unwrap();
    assert_eq!(realizer.bounds(), Bounds { lower: 6, upper: 6 });
    texts.push(text_of(Input::Order(poset), realizer));
    assert!(holding(&texts, "\"permutations\":[[") > 3);
    assert_confirmed(&texts);
}
