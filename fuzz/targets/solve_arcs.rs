//! Arcs to boxes, checked by brute force, and then the same graph without its arcs.
#![no_main]

use boxicity::{ArcModel, Ends, Error, Method, Options, represent, represent_graph, verify};
use boxicity_fuzz::brute::Matrix;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [circle, flags, cut, positions @ ..] = bytes else { return };
    let ends = if flags & 1 == 0 { Ends::Closed } else { Ends::HalfOpen };
    let mut model = ArcModel::new(f64::from(*circle) + 1.0, ends).unwrap();
    for arc in positions.chunks_exact(2).take(48) {
        let added = model.add_arc(f64::from(arc[0] as i8), f64::from(arc[1] as i8));
        assert!(matches!(added, Ok(()) | Err(Error::AmbiguousArc { .. })));
    }
    let truth = Matrix::from_model(&model);
    assert_eq!(model.edge_count(), Ok(truth.edges().len() as u64));

    let options =
        if flags & 2 == 0 { Options::default() } else { Options::default().cut(f64::from(*cut) / 2.0) };
    let fewest = represent(&model, &options).unwrap();
    truth.assert_represented_by(&fewest);
    verify(&fewest, &model, &options).unwrap();
    assert_eq!(fewest.dimension() <= 1, truth.is_interval());
    for method in [Method::Algorithm1, Method::Algorithm2] {
        let boxes = match represent(&model, &options.method(method)) {
            Err(Error::NoSuitablePoint) if method == Method::Algorithm2 => continue,
            boxes => boxes.unwrap(),
        };
        truth.assert_represented_by(&boxes);
        assert!(fewest.dimension() <= boxes.dimension());
    }
    truth.assert_represented_by(&represent_graph(&truth.graph(), &Options::default()).unwrap());
});
