//! The best boxes in a given number of dimensions.

use super::arguments::{array, create, output, required};
use super::graph::BoxGraph;
use super::options::{BoxOptions, with_options};
use super::rep::store;
use super::status::{BoxStatus, guard, property};
use super::web::BoxWeb;
use crate::support::memory::collect;
use crate::{Fit, MAX_EDGES, MAX_VERTICES};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// Boxes that keep every edge, but in which some *false pairs* meet that should not. It proves no bound.
///
/// It never changes, and does not depend on the handle it came from.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxFit {
    pub(super) fit: Fit,
}

/// Finds boxes in at most `dimension` dimensions with few false pairs, and verifies their count.
///
/// The graph may have BOX_MAX_PAIRED_VERTICES. The options are those of boxicity_search, but BoxBoundsFn is
/// given 0 and the false pairs so far.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_fit(
    graph: Option<&BoxGraph>,
    dimension: size_t,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxFit>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let graph = &required(graph, "graph")?.graph;
            Ok(BoxFit {
                fit: with_options(graph, options, |graph, options| crate::fit(graph, dimension, options))?,
            })
        })
    })
}

/// The same for a web, whose vertices are numbered as by boxicity_search_web.
///
/// Each of `trait_count` measured traits takes one of the first dimensions. `traits` has a finite value for
/// each resource, for one trait after another. Every resource counts, so with no free dimension give the web those
/// that nothing eats too, as for boxicity_compare_traits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn boxicity_fit_web(
    web: Option<&BoxWeb>,
    dimension: size_t,
    traits: *const f64,
    trait_count: size_t,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxFit>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let web = &required(web, "web")?.web;
            let count = web.resource_count();
            crate::support::error::check_room("traits", 0, trait_count, MAX_VERTICES)?;
            // SAFETY: the header asks for that many values.
            let values =
                unsafe { array(traits, count.saturating_mul(trait_count), "traits", ("values", MAX_EDGES))? };
            let traits = collect((0..trait_count).map(|at| &values[at * count..][..count]))?;
            Ok(BoxFit {
                fit: with_options(web, options, |web, options| {
                    crate::fit_web(web, dimension, &traits, options)
                })?,
            })
        })
    })
}

/// The number of boxes.
#[unsafe(no_mangle)]
pub extern "C" fn box_fit_vertex_count(fit: Option<&BoxFit>) -> size_t {
    property(fit, "fit", 0, |fit| fit.fit.vertex_count())
}

/// The number of intervals in each box. It is less than was asked for if fewer leave no false pair.
#[unsafe(no_mangle)]
pub extern "C" fn box_fit_dimension(fit: Option<&BoxFit>) -> size_t {
    property(fit, "fit", 0, |fit| fit.fit.dimension())
}

/// Reads one vertex's box: an entry for each dimension. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_get_box(
    fit: Option<&BoxFit>,
    vertex: size_t,
    lows: *mut i64,
    highs: *mut i64,
    capacity: size_t,
) -> BoxStatus {
    // SAFETY: the header asks for room for `capacity` entries.
    guard(|| unsafe { store(required(fit, "fit")?.fit.vertex_box(vertex)?, lows, highs, capacity) })
}

/// Reads one dimension: an entry for each vertex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_get_axis(
    fit: Option<&BoxFit>,
    dimension: size_t,
    lows: *mut i64,
    highs: *mut i64,
    capacity: size_t,
) -> BoxStatus {
    // SAFETY: the header asks for room for `capacity` entries.
    guard(|| unsafe { store(required(fit, "fit")?.fit.axis(dimension)?, lows, highs, capacity) })
}

/// Reads a measured dimension in the trait's own units: an entry for each vertex, and NaN for a consumer that
/// eats nothing. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_get_trait_ranges(
    fit: Option<&BoxFit>,
    dimension: size_t,
    lows: *mut f64,
    highs: *mut f64,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let fit = &required(fit, "fit")?.fit;
        let count = fit.vertex_count();
        // SAFETY: the header asks for room for `capacity` entries in each.
        let (lows, highs) =
            unsafe { (output(lows, capacity, count, "lows")?, output(highs, capacity, count, "highs")?) };
        for vertex in 0..count {
            let (low, high) = fit.trait_range(vertex, dimension)?;
            lows[vertex].write(low);
            highs[vertex].write(high);
        }
        Ok(())
    })
}

/// How many pairs meet that should not. In a web, only pairs of a consumer and a resource count.
#[unsafe(no_mangle)]
pub extern "C" fn box_fit_false_pair_count(fit: Option<&BoxFit>) -> size_t {
    property(fit, "fit", 0, |fit| fit.fit.false_pairs().len())
}

/// Reads those pairs, rising, each with its lower vertex first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_get_false_pairs(
    fit: Option<&BoxFit>,
    firsts: *mut size_t,
    seconds: *mut size_t,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let pairs = required(fit, "fit")?.fit.false_pairs();
        // SAFETY: the header asks for room for `capacity` entries in each.
        let (firsts, seconds) = unsafe {
            (
                output(firsts, capacity, pairs.len(), "firsts")?,
                output(seconds, capacity, pairs.len(), "seconds")?,
            )
        };
        for (&[one, other], (first, second)) in pairs.iter().zip(firsts.iter_mut().zip(seconds)) {
            first.write(one);
            second.write(other);
        }
        Ok(())
    })
}

/// The share of the pairs that meet which are edges, or links. It is 1 if there is no false pair.
#[unsafe(no_mangle)]
pub extern "C" fn box_fit_overlap(fit: Option<&BoxFit>) -> f64 {
    property(fit, "fit", 0.0, |fit| fit.fit.overlap())
}

/// Frees a fit.
#[unsafe(no_mangle)]
pub extern "C" fn box_fit_free(fit: Option<repr_c::Box<BoxFit>>) {
    drop(fit);
}
