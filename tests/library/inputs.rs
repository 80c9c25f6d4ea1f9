//! What positions mean, and what is refused.

use boxicity::*;

fn edges(circle: f64, ends: Ends, arcs: &[(f64, f64)]) -> u64 {
    let mut model = ArcModel::new(circle, ends).unwrap();
    model.add_arcs(arcs.iter().copied()).unwrap();
    model.edge_count().unwrap()
}

#[test]
fn positions_are_compared_without_rounding() {
    let closed = |circle, arcs: &[_]| edges(circle, Ends::Closed, arcs);
    assert_eq!(closed(24.0, &[(-1e-300, -1e-300), (0.0, 0.0)]), 0);
    assert_eq!(closed(24.0, &[(-0.0, -0.0), (0.0, 0.0), (24.0, 24.0), (-48.0, -48.0)]), 6);
    assert_eq!(closed(360.0, &[(170.0, 180.0), (-180.0, -170.0)]), 1);
    assert_eq!(closed(24.0, &[(1.0, 2.0), (2.0_f64.next_up(), 3.0)]), 0);
    // The subtraction rounds to 24, but the arc stops short of the whole circle.
    assert_eq!(closed(24.0, &[(1e-300, 24.0), (5e-301, 5e-301)]), 0);
    assert_eq!(closed(24.0, &[(-1e-300, 24.0), (5.0, 5.0)]), 1);
    assert_eq!(closed(f64::MAX, &[(f64::MIN, f64::MAX), (1.0, 1.0), (f64::MAX, f64::MAX)]), 2);
    assert_eq!(closed(1.5e-323, &[(0.0, 5e-324), (1e-323, 1e-323), (2e-323, 2e-323)]), 1);
}

#[test]
fn half_open_arcs_do_not_touch() {
    let arcs = [(22.0, 6.0), (6.0, 14.0), (14.0, 22.0), (0.0, 24.0)];
    assert_eq!((edges(24.0, Ends::Closed, &arcs), edges(24.0, Ends::HalfOpen, &arcs)), (6, 3));
}

#[test]
fn bad_arcs_are_refused_and_change_nothing() {
    for circumference in [0.0, -1.0, f64::INFINITY, f64::NAN] {
        assert!(matches!(ArcModel::new(circumference, Ends::Closed), Err(Error::InvalidCircumference(_))));
    }
    let mut model = ArcModel::new(24.0, Ends::HalfOpen).unwrap();
    model.add_arc(1.0, 2.0).unwrap();
    assert_eq!(model.add_arcs([(3.0, 4.0), (f64::NAN, 1.0)]), Err(Error::EndNotFinite { arc: 2 }));
    assert_eq!(model.add_arc(24.0, 0.0), Err(Error::AmbiguousArc { arc: 1 }));
    let too_many = std::iter::repeat_n((1.0, 2.0), MAX_VERTICES);
    assert_eq!(model.add_arcs(too_many), Err(Error::TooLarge { what: "arcs", limit: MAX_VERTICES }));
    assert_eq!(model.arcs(), [(1.0, 2.0)]);
    assert_eq!(
        bounds(&model, &Options::default().cut(f64::INFINITY)),
        Err(Error::CutNotFinite(f64::INFINITY))
    );
}

#[test]
fn bad_edges_are_refused_and_change_nothing() {
    assert!(matches!(Graph::new(MAX_VERTICES + 1), Err(Error::TooLarge { .. })));
    let mut graph = Graph::new(3).unwrap();
    let edge_count = |graph: &Graph| find_model(graph, &Options::default()).unwrap().edge_count().unwrap();
    assert_eq!(graph.add_edges([(0, 1), (1, 3)]), Err(Error::VertexOutOfRange { vertex: 3, count: 3 }));
    assert_eq!(graph.add_csr(&[0, 1, 2, 2], &[1, 7]), Err(Error::VertexOutOfRange { vertex: 7, count: 3 }));
    assert_eq!(graph.add_csr(&[0, 2, 1, 2], &[1, 2]), Err(Error::InvalidOffsets { row: 1 }));
    assert_eq!(graph.add_csr(&[0, 1, 1, 3], &[1, 2]), Err(Error::InvalidOffsets { row: 2 }));
    assert_eq!(graph.add_csr(&[], &[]), Err(Error::InvalidOffsets { row: 0 }));
    assert!(matches!(
        graph.add_edges(std::iter::repeat_n((0, 1), MAX_EDGES + 1)),
        Err(Error::TooLarge { .. })
    ));
    assert_eq!(edge_count(&graph), 0);
    graph.add_csr(&[0, 2, 4, 4], &[0, 1, 0, 2]).unwrap();
    graph.add_edge(2, 1).unwrap();
    assert_eq!(edge_count(&graph), 2);
}
