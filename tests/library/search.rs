//! Boxes for any graph, against a table of all small graphs, known values and a second SAT solver.

use crate::common::brute::Matrix;
use crate::common::graphs::{self, combined, complement, cycle_power};
use crate::common::{families, real, rounds, sat};
use boxicity::*;
use fastrand::Rng;
use std::cell::RefCell;
use std::ops::ControlFlow;

fn searched(truth: &Matrix, options: &Options) -> Representation {
    let boxes = search(&truth.graph(), options).unwrap();
    truth.assert_represented_by(&boxes);
    assert!(boxes.dimension() <= truth.len() / 2);
    boxes
}

fn clauses(formula: &Formula) -> sat::Clauses {
    let mut clauses = Vec::new();
    formula.for_each_clause(|clause| clauses.push(clause.to_vec())).unwrap();
    assert!(
        clauses
            .iter()
            .flatten()
            .all(|literal| (1..=formula.variable_count()).contains(&(literal.unsigned_abs() as usize)))
    );
    clauses
}

/// The library's own formula stands in for the slower independent one.
fn assert_boxicity(truth: &Matrix, boxicity: usize) {
    let graph = truth.graph();
    let boxes = search(&graph, &Options::default().effort(4.0)).unwrap();
    assert!(Matrix::from_boxes(&boxes) == *truth);
    assert_eq!((boxes.dimension(), boxes.lower_bound()), (boxicity, boxicity), "{:?}", truth.edges());
    match boxes.evidence().kind() {
        EvidenceKind::RefutedCore => {
            assert!(sat::is_refuted(&clauses(&Formula::for_graph(boxes.evidence(), &graph).unwrap())))
        }
        _ => truth.assert_represented_by(&boxes),
    }
}

#[test]
fn every_graph_on_up_to_eight_vertices_gets_its_boxicity() {
    let (rng, table) = (&mut Rng::with_seed(30), include_str!("../data/graphs-8.tsv"));
    assert_eq!(table.lines().count(), 1 + 13_598);
    for fields in table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>()) {
        let (count, edges) = graphs::decode(fields[0]);
        let truth = Matrix::from_edges(count, &families::shuffled(count, &edges, rng));
        let boxes = searched(&truth, &Options::default().seed(rng.u64(..)));
        assert_eq!(
            [boxes.dimension(), boxes.lower_bound()],
            [fields[4].parse::<usize>().unwrap(); 2],
            "{}",
            fields[0]
        );
    }
}

#[test]
fn families_get_their_known_boxicity() {
    let rng = &mut Rng::with_seed(31);
    for tree in [30, 300, 2000].map(|count| graphs::tree(count, rng)) {
        assert_boxicity(&combined(&tree, &graphs::tree(20, rng), false), 2);
    }
    for (rows, columns) in [(2, 2), (2, 9), (3, 3), (7, 12), (30, 30)] {
        assert_boxicity(&graphs::grid(rows, columns), 2);
    }
    (3..14).for_each(|half| assert_boxicity(&graphs::crown(half), half.div_ceil(2)));
    (5..rounds(14, 20))
        .for_each(|count| assert_boxicity(&complement(&cycle_power(count, 1)), count.div_ceil(3)));
    let parts = [0, 0, 0, 1, 2, 2, 3, 3, 3, 3, 4, 5, 5];
    assert_boxicity(&Matrix::new(parts.len(), |u, v| parts[u] != parts[v]), 4);
}

#[test]
fn named_graphs_get_their_known_boxicity() {
    let named = [
        (graphs::kneser(5, 2), 3),
        (graphs::cube(4), 3),
        (graphs::kneser(6, 2), 4),
        (graphs::kneser(7, 3), 3),
        (graphs::generalised_petersen(10, 3), 3),
    ];
    named.iter().take(rounds(4, 5)).for_each(|(graph, boxicity)| assert_boxicity(graph, *boxicity));
}

/// The sizes lie on both sides of that from which no greedy order is tried.
#[test]
fn large_planar_graphs_get_three_dimensions_at_once() {
    let rng = &mut Rng::with_seed(33);
    for (count, kept) in [(2000, 1.0), (2300, 1.0), (2300, 0.7), (3000, 0.45)] {
        let mut edges = graphs::triangulation(count, rng);
        edges.retain(|_| rng.f64() < kept);
        let boxes = search(&families::graph(count, &edges), &Options::default().effort(0.0)).unwrap();
        assert!(boxes.dimension() <= 3 && Matrix::from_boxes(&boxes) == Matrix::from_edges(count, &edges));
    }
}

#[test]
fn planar_graphs_need_at_most_three_and_outerplanar_ones_two() {
    let rng = &mut Rng::with_seed(32);
    for count in [12, 40, 150] {
        let planar = Matrix::from_edges(count, &graphs::triangulation(count, rng));
        assert!(searched(&planar, &Options::default().effort(0.0)).dimension() <= 3);
        // Each new vertex closes a triangle over an edge of the rim.
        let (mut rim, mut edges) = (vec![(0, 1)], vec![(0, 1)]);
        for vertex in 2..count {
            let (a, b) = rim.swap_remove(rng.usize(..rim.len()));
            rim.extend([(a, vertex), (vertex, b)]);
            edges.extend([(a, vertex), (vertex, b)]);
        }
        assert!(searched(&Matrix::from_edges(count, &edges), &Options::default()).dimension() <= 2);
    }
}

#[test]
fn the_search_closes_the_dimension_that_folds_leave() {
    let (model, options) = (families::model(8, Ends::Closed, &crate::exact::FOURTEEN), Options::default());
    assert_eq!(bounds(&model, &options), Ok(Bounds { lower: 2, upper: 3 }));
    let boxes = search_model(&model, &options).unwrap();
    Matrix::from_model(&model).assert_represented_by(&boxes);
    assert_eq!(boxes.dimension(), 2);
    for (code, boxicity) in [("MMVqjzT^ujic~~TI?", 2), ("S[}f|R~iv~tUiDynTAn~}iDV~~tTin~~w", 3)] {
        let (count, edges) = graphs::decode(code);
        assert_eq!(bounds_graph(&families::graph(count, &edges), &options).unwrap().upper, boxicity + 1);
        assert_boxicity(&Matrix::from_edges(count, &edges), boxicity);
    }
}

pub fn random_graph(most: usize, rng: &mut Rng) -> Matrix {
    let count = rng.usize(4..=most);
    match rng.u8(..9) {
        0 | 1 => graphs::coin_flips(count, rng.f64(), rng),
        2 => graphs::random_boxes(count, rng.usize(1..5), 1.5 * rng.f64(), rng),
        3 => Matrix::from_edges(count, &graphs::preferential(count, rng.usize(1..4), rng)),
        4 => complement(&graphs::tree(count, rng)),
        5 if rng.bool() => cycle_power(count, rng.usize(1..3)),
        5 => Matrix::from_model(&crate::arcs::awkward_model(rng, most)),
        6 => {
            let base = graphs::coin_flips(count / 2, 0.5, rng);
            base.induced(&(0..count).map(|_| rng.usize(..base.len())).collect::<Vec<_>>())
        }
        _ => combined(
            &random_graph(most.div_ceil(2).max(9), rng),
            &graphs::coin_flips(count.min(10), 0.5, rng),
            rng.bool(),
        ),
    }
}

#[test]
fn random_graphs_get_exact_boxes_and_evidence_that_holds() {
    let (rng, mut kinds) = (&mut Rng::with_seed(33), Vec::new());
    for _ in 0..rounds(250, 2000) {
        let truth = random_graph(20, rng);
        let (graph, options) =
            (truth.graph(), Options::default().effort([0.0, 0.003][rng.usize(..2)]).seed(rng.u64(..)));
        let boxes = searched(&truth, &options);
        assert_eq!(search(&graph, &options).as_ref(), Ok(&boxes), "a second run differs");
        if let Ok(folded) = bounds_graph(&graph, &options) {
            assert!(folded.lower <= boxes.lower_bound() && boxes.dimension() <= folded.upper);
        }
        assert!(sat::is_refuted(&clauses(&Formula::for_graph(boxes.evidence(), &graph).unwrap())));
        kinds.push(boxes.evidence().kind());
    }
    use EvidenceKind::*;
    for kind in [None, CocktailParty, CrossedPairs, InducedCycle, NotInterval, RefutedCore, Join] {
        assert!(kinds.contains(&kind), "{kind:?}");
    }
}

#[test]
fn a_formula_is_satisfiable_for_a_graph_that_its_evidence_does_not_fit() {
    let petersen = graphs::kneser(5, 2);
    let boxes = search(&petersen.graph(), &Options::default()).unwrap();
    let formula = Formula::for_graph(boxes.evidence(), &families::graph(10, &petersen.edges()[1..])).unwrap();
    let claims = [clauses(&formula), sat::by_orders(&petersen, 3), sat::by_ends(&petersen, 3)];
    assert!(claims.iter().all(|claim| sat::is_satisfiable(claim, 60) == Some(true)));
    let refusal = Formula::for_graph(boxes.evidence(), &Graph::new(9).unwrap()).err();
    assert_eq!(refusal, Some(Error::VertexOutOfRange { vertex: 9, count: 9 }));
}

/// Larger than one block of pairs, and dense enough that pairs are sampled.
#[test]
fn planted_boxes_are_found_again() {
    let truth = graphs::random_boxes(1200, 2, 0.3, &mut Rng::with_seed(34));
    assert_eq!(searched(&truth, &Options::default().effort(3.0)).dimension(), 2);
}

/// Large enough for its dense part to be coloured, and grown to the whole.
#[test]
fn a_large_sparse_graph_sheds_several_dimensions() {
    let truth = Matrix::from_edges(2000, &graphs::preferential(2000, 6, &mut Rng::with_seed(37)));
    let uppers = RefCell::new(Vec::new());
    let watch = |bounds: Bounds| {
        uppers.borrow_mut().push(bounds.upper);
        ControlFlow::Continue(())
    };
    let boxes = search(&truth.graph(), &Options::default().effort(0.3).on_bounds(&watch)).unwrap();
    assert!(Matrix::from_boxes(&boxes) == truth);
    assert!(
        uppers.borrow().is_sorted_by(|a, b| a >= b) && boxes.dimension() + 1 < uppers.borrow()[0],
        "{uppers:?}"
    );
}

/// The values were recorded on x86-64. `tests/steps/platforms` runs this on other machines.
#[test]
fn every_machine_gives_the_same_boxes() {
    let (rng, options) = (&mut Rng::with_seed(35), Options::default().effort(0.05).seed(7));
    let results = [
        search(&graphs::coin_flips(40, 0.3, rng).graph(), &options),
        search(&graphs::random_boxes(150, 3, 0.5, rng).graph(), &options),
        represent(&families::family_model("uniform", 5000, 1), &options),
        search_cubes(&graphs::unit_cubes(120, 2, 0.25, rng).graph(), &options),
        search_web(&crate::common::webs::Diets::coin_flips(25, 25, 0.3, rng).web(), &options),
        search_order(&crate::common::posets::AtMost::two_levels(50, 0.5, rng).poset(), &options),
    ];
    let fitted = fit(&graphs::coin_flips(70, 0.2, rng).graph(), 2, &options).unwrap();
    assert_eq!(fitted.false_pairs().as_flattened().iter().sum::<usize>(), 48_174);
    let digest = |boxes: Representation| {
        let sides = (0..boxes.dimension()).flat_map(|at| boxes.axis(at).unwrap());
        let numbers = sides.flat_map(|side| [side.low, side.high]);
        let numbers = numbers.chain(boxes.evidence().vertices().iter().map(|&vertex| vertex as i64));
        numbers.fold(0, |digest, number| (digest * 31 + number) % 1_000_000_007)
    };
    assert_eq!(
        results.map(|boxes| digest(boxes.unwrap())),
        [328_581_669, 190_591_691, 302_883_182, 807_653_990, 49_164_758, 260_829_122]
    );
}

#[test]
fn bounds_only_tighten_and_a_search_can_end_at_any_of_them() {
    let (truth, seen) = (graphs::coin_flips(45, 0.4, &mut Rng::with_seed(36)), RefCell::new(Vec::new()));
    let watch = |bounds| {
        seen.borrow_mut().push(bounds);
        ControlFlow::Continue(())
    };
    search(&truth.graph(), &Options::default().effort(0.02).on_bounds(&watch)).unwrap();
    let mut seen = seen.into_inner();
    seen.dedup();
    assert!(seen.len() > 2 && seen.is_sorted_by(|a, b| a.lower <= b.lower && b.upper <= a.upper));
    for last in seen {
        let stop = |bounds| if bounds == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        let boxes = search(&truth.graph(), &Options::default().on_bounds(&stop)).unwrap();
        assert!(Matrix::from_boxes(&boxes) == truth);
        assert_eq!(Bounds { lower: boxes.lower_bound(), upper: boxes.dimension() }, last);
    }
    let timed = searched(&truth, &Options::default().time_limit(0.0));
    assert_eq!(timed, searched(&truth, &Options::default().effort(0.0)));
}

#[test]
fn bad_amounts_and_huge_pieces_are_refused() {
    let (graph, options) = (Graph::new(3).unwrap(), Options::default());
    for bad in [-1.0, f64::NAN, f64::INFINITY]
        .into_iter()
        .flat_map(|bad| [options.effort(bad), options.time_limit(bad)])
    {
        assert!(matches!(search(&graph, &bad), Err(Error::InvalidAmount { .. })));
    }
    let count = MAX_SEARCHED_VERTICES + 1;
    let mut edges = families::ring_edges(count, 1);
    assert_eq!(search(&families::graph(count, &edges), &options).unwrap().dimension(), 2);
    edges.push((0, 100));
    let refusal = search(&families::graph(count, &edges), &options);
    assert!(matches!(refusal, Err(Error::TooLarge { limit: MAX_SEARCHED_VERTICES, .. })));
}

#[test]
#[ignore = "it needs other people's data"]
fn real_graphs_agree_with_their_best_known_bounds() {
    for known in real::best_known() {
        let graph = families::graph(known.graph.0, &known.graph.1);
        let boxes = search(&graph, &Options::default().effort(0.02)).unwrap();
        assert!(Matrix::from_boxes(&boxes) == Matrix::from_edges(known.graph.0, &known.graph.1));
        assert!(boxes.lower_bound() <= known.upper && known.lower <= boxes.dimension(), "{}", known.name);
    }
}
