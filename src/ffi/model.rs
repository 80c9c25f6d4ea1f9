//! Arc models.

use super::arguments::{array, create, output, required};
use super::status::{BoxStatus, guard, property};
use crate::{ArcModel, Ends, MAX_VERTICES};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// Arcs on a circle. Each arc is a vertex, numbered in the order added.
///
/// An arc runs upward from its start to its end, and wraps through the origin if end < start.
/// Positions may be negative or past the circumference. end - start >= circumference is the whole
/// circle. Positions are compared exactly, as the doubles they are.
#[derive_ReprC]
#[repr(opaque)]
pub struct CaModel {
    pub(super) model: ArcModel,
}

/// Makes an empty model with closed arcs: touching arcs meet, and start == end is a point.
///
/// The circumference must be finite and above zero.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_new(
    circumference: f64,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<CaModel>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(CaModel { model: ArcModel::new(circumference, Ends::Closed)? })))
}

/// Makes an empty model with half-open arcs: touching arcs do not meet, and an arc whose ends are
/// one point is refused as ambiguous, unless it is the whole circle.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_new_half_open(
    circumference: f64,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<CaModel>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(CaModel { model: ArcModel::new(circumference, Ends::HalfOpen)? })))
}

/// Adds one arc, in amortised O(1). Both ends must be finite.
#[unsafe(no_mangle)]
pub extern "C" fn ca_add_arc(model: Option<&mut CaModel>, start: f64, end: f64) -> BoxStatus {
    guard(|| Ok(required(model, "model")?.model.add_arc(start, end)?))
}

/// Adds `count` arcs, all or none, in O(count).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ca_add_arcs(
    model: Option<&mut CaModel>,
    starts: *const f64,
    ends: *const f64,
    count: size_t,
) -> BoxStatus {
    guard(|| {
        let model = required(model, "model")?;
        let limit = ("arcs", MAX_VERTICES);
        // SAFETY: the header asks for `count` entries in each.
        let (starts, ends) =
            unsafe { (array(starts, count, "starts", limit)?, array(ends, count, "ends", limit)?) };
        Ok(model.model.add_arcs(starts.iter().copied().zip(ends.iter().copied()))?)
    })
}

/// Reads an arc back as it was given.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_get_arc(
    model: Option<&CaModel>,
    vertex: size_t,
    start: Option<&mut MaybeUninit<f64>>,
    end: Option<&mut MaybeUninit<f64>>,
) -> BoxStatus {
    guard(|| {
        let model = required(model, "model")?;
        let start = required(start, "start")?;
        let end = required(end, "end")?;
        let arc = model.model.arc(vertex)?;
        start.write(arc.0);
        end.write(arc.1);
        Ok(())
    })
}

/// Reads all arcs back as they were given, in O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ca_model_get_arcs(
    model: Option<&CaModel>,
    starts: *mut f64,
    ends: *mut f64,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let arcs = required(model, "model")?.model.arcs();
        // SAFETY: the header asks for room for `capacity` entries in each.
        let (starts, ends) = unsafe {
            (output(starts, capacity, arcs.len(), "starts")?, output(ends, capacity, arcs.len(), "ends")?)
        };
        for (arc, (start, end)) in arcs.iter().zip(starts.iter_mut().zip(ends)) {
            start.write(arc.0);
            end.write(arc.1);
        }
        Ok(())
    })
}

/// The length of the circle.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_circumference(model: Option<&CaModel>) -> f64 {
    property(model, "model", 0.0, |model| model.model.circumference())
}

/// The number of arcs.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_arc_count(model: Option<&CaModel>) -> size_t {
    property(model, "model", 0, |model| model.model.arcs().len())
}

/// Whether the model was made by ca_model_new_half_open.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_is_half_open(model: Option<&CaModel>) -> bool {
    property(model, "model", false, |model| model.model.ends() == Ends::HalfOpen)
}

/// Counts the pairs of arcs that meet, in O(n log n).
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_count_edges(
    model: Option<&CaModel>,
    count: Option<&mut MaybeUninit<u64>>,
) -> BoxStatus {
    guard(|| {
        required(count, "count")?.write(required(model, "model")?.model.edge_count()?);
        Ok(())
    })
}

/// Whether two arcs share a point, by the model's rules for wrapping and for ends. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_arcs_meet(
    model: Option<&CaModel>,
    first: size_t,
    second: size_t,
    meet: Option<&mut MaybeUninit<bool>>,
) -> BoxStatus {
    guard(|| {
        required(meet, "meet")?.write(required(model, "model")?.model.arcs_meet(first, second)?);
        Ok(())
    })
}

/// Whether the model is normal: no arc is the whole circle, and no two overlap at both their ends, which would
/// cover it. BOX_METHOD_ALGORITHM2 then works at every cut. O(n log n), with no edge listed. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_is_normal(
    model: Option<&CaModel>,
    normal: Option<&mut MaybeUninit<bool>>,
) -> BoxStatus {
    guard(|| {
        required(normal, "normal")?.write(required(model, "model")?.model.is_normal()?);
        Ok(())
    })
}

/// Frees a model. Results made from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_free(model: Option<repr_c::Box<CaModel>>) {
    drop(model);
}
