//! Making results and checking them.

use super::arguments::{array, create, required};
use super::graph::BoxGraph;
use super::model::CaModel;
use super::options::{BoxOptions, with_options};
use super::rep::BoxRep;
use super::status::{BoxStatus, Failure, guard};
use crate::support::memory::collect;
use crate::{Bounds, Error, Interval};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// Finds boxes for the model's arcs, by default in at most one dimension more than their lower bound.
///
/// The default method is exact, and proves it, if no arc lies properly within another, or if no four arcs are
/// pairwise disjoint. So the power p of a cycle of n >= 2p + 2 vertices gets ceil(n / (n - 2p)) dimensions.
///
/// O(n) memory, and O(n log n) time for each lap of the circle. Random and real models take fewer than
/// twelve laps, and O(sqrt(n) log n) laps bring any within one. The last dimension gets O(n log n) more time. On
/// those two kinds of model it gets what it needs, which is polynomial, and near-linear in all our tests.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_approx(
    model: Option<&CaModel>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep { boxes: with_options(&required(model, "model")?.model, options, crate::represent)? })
        })
    })
}

/// Finds boxes for a circular-arc graph: ca_model_from_graph, then boxicity_approx.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_approx_graph(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep {
                boxes: with_options(&required(graph, "graph")?.graph, options, crate::represent_graph)?,
            })
        })
    })
}

/// Finds boxes for any graph, and verifies them. Never returns BOX_STATUS_NOT_CIRCULAR_ARC.
///
/// It never gives more dimensions than n / 2, nor than boxicity_approx_graph unless it is asked only about one
/// dimension (box_options_set_at_most). It stops as soon as its bounds meet. The method that `options` names is not used. Once twins, components and joins are taken
/// apart, a piece that is not circular-arc may have at most BOX_MAX_SEARCHED_VERTICES.
///
/// Memory is O(k n + m), plus under 1 GB for solvers and proofs.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_search(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep { boxes: with_options(&required(graph, "graph")?.graph, options, crate::search)? })
        })
    })
}

/// As boxicity_search, but every side of every box has one length, and the lower bound is on the cubicity.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_search_cubes(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep {
                boxes: with_options(&required(graph, "graph")?.graph, options, crate::search_cubes)?,
            })
        })
    })
}

/// boxicity_approx, and then boxicity_search for the one dimension that it can leave between the bounds.
///
/// The search is left out if more than 2^24 pairs meet, or the boxes have more than 2^24 intervals. What
/// it finds is verified. If there is no search, the result is that of boxicity_approx.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_search_model(
    model: Option<&CaModel>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep {
                boxes: with_options(&required(model, "model")?.model, options, crate::search_model)?,
            })
        })
    })
}

fn store_bounds(
    lower: Option<&mut MaybeUninit<size_t>>,
    upper: Option<&mut MaybeUninit<size_t>>,
    find: impl FnOnce() -> Result<Bounds, Failure>,
) -> BoxStatus {
    guard(|| {
        let lower = required(lower, "lower")?;
        let upper = required(upper, "upper")?;
        let bounds = find()?;
        lower.write(bounds.lower);
        upper.write(bounds.upper);
        Ok(())
    })
}

/// The lower bound and the dimension that boxicity_approx would give, without building a result.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_bounds(
    model: Option<&CaModel>,
    options: Option<&BoxOptions>,
    lower: Option<&mut MaybeUninit<size_t>>,
    upper: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    store_bounds(lower, upper, || Ok(with_options(&required(model, "model")?.model, options, crate::bounds)?))
}

/// The same for a graph.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_bounds_graph(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    lower: Option<&mut MaybeUninit<size_t>>,
    upper: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    store_bounds(lower, upper, || {
        Ok(with_options(&required(graph, "graph")?.graph, options, crate::bounds_graph)?)
    })
}

pub(super) fn store_pair(
    first: Option<&mut MaybeUninit<size_t>>,
    second: Option<&mut MaybeUninit<size_t>>,
    verdict: crate::Result<()>,
) -> Result<(), Failure> {
    if let Err(Error::WrongPair { first: one, second: other, .. }) = verdict {
        first.map(|first| first.write(one));
        second.map(|second| second.write(other));
    }
    Ok(verdict?)
}

/// Checks that the boxes meet exactly when the model's arcs do.
///
/// If not, returns BOX_STATUS_WRONG_PAIR and stores such a pair in `first` and `second`, which may
/// be NULL. Different numbers of vertices are BOX_STATUS_INVALID_ARGUMENT. O(n) memory. Time is
/// O(n log n) for what boxicity_approx found and for up to two dimensions, and otherwise O(k n^2 / 64).
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_verify(
    rep: Option<&BoxRep>,
    model: Option<&CaModel>,
    options: Option<&BoxOptions>,
    first: Option<&mut MaybeUninit<size_t>>,
    second: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let model = &required(model, "model")?.model;
        store_pair(
            first,
            second,
            with_options(model, options, |model, options| crate::verify(boxes, model, options)),
        )
    })
}

/// The same against a graph, with O(m) more memory and O(k m) more time.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_verify_graph(
    rep: Option<&BoxRep>,
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    first: Option<&mut MaybeUninit<size_t>>,
    second: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let graph = &required(graph, "graph")?.graph;
        store_pair(
            first,
            second,
            with_options(graph, options, |graph, options| crate::verify_graph(boxes, graph, options)),
        )
    })
}

/// As box_rep_verify_graph, for plain boxes from anywhere.
///
/// `lows` and `highs` each have `dimension` entries for each vertex in turn. Intervals are closed, and one
/// whose low end is past its high end is BOX_STATUS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_graph_verify_boxes(
    graph: Option<&BoxGraph>,
    lows: *const i64,
    highs: *const i64,
    dimension: size_t,
    options: Option<&BoxOptions>,
    first: Option<&mut MaybeUninit<size_t>>,
    second: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let graph = &required(graph, "graph")?.graph;
        let limit = ("intervals", isize::MAX as usize / 16);
        let count = graph.vertex_count().saturating_mul(dimension);
        // SAFETY: the header asks for that many entries in each.
        let (lows, highs) =
            unsafe { (array(lows, count, "lows", limit)?, array(highs, count, "highs", limit)?) };
        let sides = collect(lows.iter().zip(highs).map(|(&low, &high)| Interval { low, high }))?;
        store_pair(
            first,
            second,
            with_options(graph, options, |graph, options| {
                crate::verify_boxes(&sides, dimension, graph, options)
            }),
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::representation::Storage;
    use crate::data::ring::Span;
    use crate::{ArcModel, Ends, Options};

    #[test]
    fn a_panic_becomes_a_status() {
        let mut model = ArcModel::new(9.0, Ends::Closed).unwrap();
        model.add_arcs([(1.0, 2.0), (3.0, 4.0)]).unwrap();
        let mut boxes = crate::represent(&model, &Options::default()).unwrap();
        let Storage::Folded { spans, .. } = &mut boxes.storage else { panic!("arcs give folds") };
        spans[0] = Span { start: 1000, end: 2000 };
        let status = box_rep_verify(Some(&BoxRep { boxes }), Some(&CaModel { model }), None, None, None);
        assert_eq!(status, BoxStatus::InternalError);
        // SAFETY: the text is NUL-terminated, and nothing fails while it is read.
        let message = unsafe { std::ffi::CStr::from_ptr(crate::ffi::status::boxicity_last_error()) };
        assert!(message.to_bytes().starts_with(b"internal error: "), "{message:?}");
    }
}
