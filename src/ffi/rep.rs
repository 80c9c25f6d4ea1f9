//! Reading results.

use super::arguments::{output, required};
use super::status::{BoxStatus, Failure, guard, property};
use crate::{Bounds, Error, Interval, Question, Representation};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// A result: boxes that meet in every dimension exactly when their vertices are adjacent.
///
/// It never changes, and does not depend on the handle it came from. From boxicity_approx it takes O(n)
/// memory whatever its dimension, and from a search it may take O(k n). Intervals are closed, and 0 <= low <= high <= 2n + 1.
/// Only cubes go further, to at most 2 n^2.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxRep {
    pub(super) boxes: Representation,
}

/// What a result's shapes are. Later releases may add more.
#[derive_ReprC]
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum BoxQuestion {
    /// Boxes that meet exactly when their vertices are adjacent.
    Boxes = 0,
    /// The same with cubes of one size.
    Cubes = 1,
    /// A box for each consumer, and then a point for each resource.
    Web = 2,
    /// A point for each element of a partial order: its place in each linear order.
    Order = 3,
}

/// What the result's shapes are.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_question(rep: Option<&BoxRep>) -> BoxQuestion {
    property(rep, "rep", BoxQuestion::Boxes, |rep| match rep.boxes.question() {
        Question::Boxes => BoxQuestion::Boxes,
        Question::Cubes => BoxQuestion::Cubes,
        Question::Web { .. } => BoxQuestion::Web,
        Question::Order => BoxQuestion::Order,
    })
}

/// For a web, how many of the vertices are consumers. Otherwise 0.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_consumer_count(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| {
        if let Question::Web { consumers } = rep.boxes.question() { consumers } else { 0 }
    })
}

/// The number of boxes.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_vertex_count(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| rep.boxes.vertex_count())
}

/// The number of intervals in each box. It is 0 for a complete graph.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_dimension(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| rep.boxes.dimension())
}

/// No boxes for this graph have fewer dimensions. If it equals the dimension, the result is optimal.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_lower_bound(rep: Option<&BoxRep>) -> size_t {
    property(rep, "rep", 0, |rep| rep.boxes.lower_bound())
}

/// The answer to a question of yes or no.
#[derive_ReprC]
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum BoxVerdict {
    /// The bounds allow both. This is not a no.
    Unsettled = 0,
    /// Proved.
    Yes = 1,
    /// Disproved.
    No = 2,
}

fn verdict(rep: Option<&BoxRep>, ask: impl FnOnce(Bounds) -> Option<bool>) -> BoxVerdict {
    match property(rep, "rep", None, |rep| ask(rep.boxes.bounds())) {
        Some(true) => BoxVerdict::Yes,
        Some(false) => BoxVerdict::No,
        None => BoxVerdict::Unsettled,
    }
}

/// Whether this many dimensions are enough.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_at_most(rep: Option<&BoxRep>, dimension: size_t) -> BoxVerdict {
    verdict(rep, |bounds| bounds.at_most(dimension))
}

/// Whether this many dimensions are needed.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_at_least(rep: Option<&BoxRep>, dimension: size_t) -> BoxVerdict {
    verdict(rep, |bounds| bounds.at_least(dimension))
}

/// Reads one side of one box, in O(log n).
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_get_interval(
    rep: Option<&BoxRep>,
    vertex: size_t,
    dimension: size_t,
    low: Option<&mut MaybeUninit<i64>>,
    high: Option<&mut MaybeUninit<i64>>,
) -> BoxStatus {
    guard(|| {
        let rep = required(rep, "rep")?;
        let low = required(low, "low")?;
        let high = required(high, "high")?;
        let side = rep.boxes.interval(vertex, dimension)?;
        low.write(side.low);
        high.write(side.high);
        Ok(())
    })
}

/// `lows` and `highs` must each have room for `capacity` entries.
pub(super) unsafe fn store(
    sides: impl ExactSizeIterator<Item = Interval>,
    lows: *mut i64,
    highs: *mut i64,
    capacity: usize,
) -> Result<(), Failure> {
    // SAFETY: the caller's promise.
    let (lows, highs) = unsafe {
        (output(lows, capacity, sides.len(), "lows")?, output(highs, capacity, sides.len(), "highs")?)
    };
    for (side, (low, high)) in sides.zip(lows.iter_mut().zip(highs)) {
        low.write(side.low);
        high.write(side.high);
    }
    Ok(())
}

/// Reads one vertex's box: an entry for each dimension, O(log n) each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_box(
    rep: Option<&BoxRep>,
    vertex: size_t,
    lows: *mut i64,
    highs: *mut i64,
    capacity: size_t,
) -> BoxStatus {
    // SAFETY: the header asks for room for `capacity` entries.
    guard(|| unsafe { store(required(rep, "rep")?.boxes.vertex_box(vertex)?, lows, highs, capacity) })
}

/// Reads one dimension: an entry for each vertex, O(log n) each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_axis(
    rep: Option<&BoxRep>,
    dimension: size_t,
    lows: *mut i64,
    highs: *mut i64,
    capacity: size_t,
) -> BoxStatus {
    // SAFETY: the header asks for room for `capacity` entries.
    guard(|| unsafe { store(required(rep, "rep")?.boxes.axis(dimension)?, lows, highs, capacity) })
}

/// Reads all boxes, vertex by vertex: entry v * k + d is vertex v in dimension d. O(log n) each. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_boxes(
    rep: Option<&BoxRep>,
    lows: *mut i64,
    highs: *mut i64,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let dimension = boxes.dimension();
        let needed = boxes.vertex_count().saturating_mul(dimension);
        // SAFETY: the header asks for room for `capacity` entries in each.
        let (lows, highs) =
            unsafe { (output(lows, capacity, needed, "lows")?, output(highs, capacity, needed, "highs")?) };
        for axis in 0..dimension {
            for (vertex, side) in boxes.axis(axis)?.enumerate() {
                lows[vertex * dimension + axis].write(side.low);
                highs[vertex * dimension + axis].write(side.high);
            }
        }
        Ok(())
    })
}

/// Finds the first dimension in which two boxes do not meet, or BOX_NO_DIMENSION if they meet in
/// all. O(k log n).
///
/// The elements of a partial order are distinct points, so for two of them it is always 0. One is below the
/// other exactly if its place is lower in every dimension.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_separating_dimension(
    rep: Option<&BoxRep>,
    first: size_t,
    second: size_t,
    dimension: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let rep = required(rep, "rep")?;
        let dimension = required(dimension, "dimension")?;
        dimension.write(rep.boxes.separating_dimension(first, second)?.unwrap_or(usize::MAX));
        Ok(())
    })
}

/// Reads where boxicity_approx cut the circle, and stores how many cuts there are: the paper's point p, and for
/// Algorithm 2 also q. So room for 2 is enough. A loaded answer has none, and nor have boxes that needed no cut.
///
/// Given to box_options_set_cut and box_options_set_second_cut, they lead either algorithm of the paper to the
/// same boxes. The exception is a cut between two ends with no position between them, as where half-open arcs
/// touch. It is reported as the later end. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_cuts(
    rep: Option<&BoxRep>,
    cuts: *mut f64,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let count = required(count, "count")?;
        // SAFETY: the header asks for room for `capacity` entries.
        let places = unsafe { output(cuts, capacity, boxes.cuts().count(), "cuts")? };
        places.iter_mut().zip(boxes.cuts()).for_each(|(place, cut)| _ = place.write(cut));
        count.write(places.len());
        Ok(())
    })
}

/// BOX_STATUS_OK, unless the call that made this result could not write it to its checkpoint. Then it is
/// BOX_STATUS_BAD_FILE, and boxicity_last_error gives the cause. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_checkpoint_status(rep: Option<&BoxRep>) -> BoxStatus {
    guard(|| match required(rep, "rep")?.boxes.checkpoint_failure() {
        Some(cause) => Err(Error::Unwritable(cause).into()),
        None => Ok(()),
    })
}

/// Frees a result.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_free(rep: Option<repr_c::Box<BoxRep>>) {
    drop(rep);
}
