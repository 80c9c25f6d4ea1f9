//! Pictures, as SVG.

use super::arguments::{array, required};
use super::fit::BoxFit;
use super::model::CaModel;
use super::rep::BoxRep;
use super::status::{BoxStatus, Failure, guard};
use super::text;
use crate::support::file::WRITING_ROOM;
use crate::support::memory::probe;
use crate::{AnswerError, Picture};
use libc::{c_char, size_t};
use std::io::Write;
use std::mem::MaybeUninit;

/// `labels` must be NULL, or have `count` texts that end in a NUL.
unsafe fn drawn(picture: Picture, labels: *const *const c_char, count: usize) -> Result<String, Failure> {
    let count = if labels.is_null() { 0 } else { count };
    // SAFETY: the caller's promise.
    let labels = unsafe { text::texts(labels, std::ptr::null(), count, "labels")? };
    let label = |vertex: usize| labels.get(vertex).map_or_else(|| vertex.to_string(), |&label| label.into());
    Ok(picture.labels(&label).svg()?)
}

/// Draws a result for one slide. A large one is cut down, and the picture says how.
///
/// `model` is NULL, or the arcs to draw beside the boxes. `labels` is NULL for the vertices' numbers, or else
/// has a text in UTF-8 that ends in a NUL for each vertex.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_svg(
    rep: Option<&BoxRep>,
    model: Option<&CaModel>,
    labels: *const *const c_char,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        probe(WRITING_ROOM)?;
        let marks = model.map_or(Vec::new(), |model| Picture::round_marks(model.model.circumference()));
        let picture = model.map_or(Picture::of(boxes), |model| Picture::of(boxes).arcs(&model.model, &marks));
        // SAFETY: the header asks for a label for each vertex, and room for `capacity` bytes.
        unsafe {
            let svg = drawn(picture, labels, boxes.vertex_count())?;
            text::give(text, capacity, length, |out| out.write_all(svg.as_bytes()))
        }
    })
}

/// The same for a fit, with its false pairs marked. `trait_names` is NULL, or has such a text for each trait.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_get_svg(
    fit: Option<&BoxFit>,
    labels: *const *const c_char,
    trait_names: *const *const c_char,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let fit = &required(fit, "fit")?.fit;
        let named = if trait_names.is_null() { 0 } else { fit.trait_count };
        // SAFETY: the header asks for those texts, and room for `capacity` bytes.
        unsafe {
            let names = text::texts(trait_names, std::ptr::null(), named, "trait_names")?;
            let svg = drawn(Picture::of_fit(fit).traits(&names), labels, fit.vertex_count())?;
            text::give(text, capacity, length, |out| out.write_all(svg.as_bytes()))
        }
    })
}

/// Replaces a file whole by `count` bytes, such as a picture, or leaves it as it was and returns
/// BOX_STATUS_BAD_FILE. A device or a pipe is written to. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn boxicity_write_file(
    path: *const c_char,
    text: *const c_char,
    count: size_t,
) -> BoxStatus {
    guard(|| {
        // SAFETY: the header asks for a path that ends in a NUL, and for `count` bytes.
        let (path, bytes) =
            unsafe { (text::path(path)?, array(text.cast(), count, "text", text::ANY_LENGTH)?) };
        probe(WRITING_ROOM)?;
        Ok(crate::write_file(path, |out| out.write_all(bytes)).map_err(AnswerError::Io)?)
    })
}
