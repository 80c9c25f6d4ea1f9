//! Any graph gets exact boxes from a search, and from folds too unless it has a minimal witness.
#![no_main]

use boxicity::{Error, Options, classify, find_model, find_witness, represent_graph, search, verify_graph};
use boxicity_fuzz::brute::Matrix;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [size, pairs @ ..] = bytes else { return };
    let count = usize::from(size % 24) + 1;
    let vertex = |byte: u8| usize::from(byte) % count;
    let edges: Vec<_> = pairs.chunks_exact(2).map(|pair| (vertex(pair[0]), vertex(pair[1]))).collect();
    // Half of the inputs list the non-edges, so that dense graphs are short too.
    let listed = Matrix::from_edges(count, &edges);
    let truth = Matrix::new(count, |u, v| listed.0[u][v] == (*size < 128));
    let (graph, options) = (truth.graph(), Options::default());
    assert_eq!(classify(&graph, &options).unwrap().interval, truth.is_interval());
    let searched = search(&graph, &options.effort(1e-4)).unwrap();
    assert!(Matrix::from_boxes(&searched) == truth && searched.lower_bound() <= searched.dimension());

    let Some(witness) = find_witness(&graph, &options).unwrap() else {
        let boxes = represent_graph(&graph, &options).unwrap();
        truth.assert_represented_by(&boxes);
        return verify_graph(&boxes, &graph, &options).unwrap();
    };
    assert_eq!(represent_graph(&graph, &options), Err(Error::NotCircularArc));
    let has_model = |vertices: &[usize]| find_model(&truth.induced(vertices).graph(), &options).is_ok();
    let vertices = witness.vertices();
    assert!(witness.is_minimal() && !has_model(vertices));
    assert!((0..vertices.len()).all(|at| has_model(&[&vertices[..at], &vertices[at + 1..]].concat())));
});
