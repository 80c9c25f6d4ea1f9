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
use std::ptr::null;

/// A bit of a picture's style: names are not shortened. Since 0.2.0.
pub const BOX_DRAW_WHOLE_NAMES: u32 = 1;
/// A bit of a picture's style: dimensions count from 1. Since 0.2.0.
pub const BOX_DRAW_FROM_ONE: u32 = 2;

/// What the caller says of a picture. Each pointer may be NULL.
struct Wishes {
    labels: *const *const c_char,
    groups: *const *const c_char,
    title: *const c_char,
    style: u32,
}

/// Any labels and groups must be `count` texts that end in a NUL, and any title one such text.
unsafe fn drawn(picture: Picture, wishes: Wishes, count: usize) -> Result<String, Failure> {
    let read = |texts: *const *const c_char, count, name| {
        // SAFETY: the caller's promise.
        unsafe { text::texts(texts, null(), if texts.is_null() { 0 } else { count }, name) }
    };
    let labels = read(wishes.labels, count, "labels")?;
    let groups = read(wishes.groups, count, "groups")?;
    let title = read(&raw const wishes.title, usize::from(!wishes.title.is_null()), "title")?;
    let label = |vertex: usize| labels.get(vertex).map_or_else(|| vertex.to_string(), |&label| label.into());
    let picture = picture
        .labels(&label)
        .groups(&groups)
        .whole_names(wishes.style & BOX_DRAW_WHOLE_NAMES != 0)
        .first_dimension(usize::from(wishes.style & BOX_DRAW_FROM_ONE != 0));
    Ok(title.first().map_or(picture, |title| picture.title(title)).svg()?)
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
    // SAFETY: the header asks the same of both.
    unsafe { box_rep_draw(rep, model, labels, null(), null(), 0, text, capacity, length) }
}

/// As box_rep_get_svg, for a figure. Since 0.2.0.
///
/// `groups` is NULL, or has a text for each vertex, and those with one text get one colour. `title` is NULL for the
/// usual heading, and "" for none. `style` has BOX_DRAW_ bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_draw(
    rep: Option<&BoxRep>,
    model: Option<&CaModel>,
    labels: *const *const c_char,
    groups: *const *const c_char,
    title: *const c_char,
    style: u32,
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
            let svg = drawn(picture, Wishes { labels, groups, title, style }, boxes.vertex_count())?;
            text::give(text, capacity, length, |out| out.write_all(svg.as_bytes()))
        }
    })
}

/// As box_rep_get_svg for a fit, with its false pairs marked. `trait_names` is NULL, or has such a text for each trait.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_get_svg(
    fit: Option<&BoxFit>,
    labels: *const *const c_char,
    trait_names: *const *const c_char,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    // SAFETY: the header asks the same of both.
    unsafe { box_fit_draw(fit, labels, trait_names, null(), null(), 0, text, capacity, length) }
}

/// The same with the wishes of box_rep_draw. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_fit_draw(
    fit: Option<&BoxFit>,
    labels: *const *const c_char,
    trait_names: *const *const c_char,
    groups: *const *const c_char,
    title: *const c_char,
    style: u32,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let fit = &required(fit, "fit")?.fit;
        let named = if trait_names.is_null() { 0 } else { fit.trait_count() };
        // SAFETY: the header asks for those texts, and room for `capacity` bytes.
        unsafe {
            let names = text::texts(trait_names, null(), named, "trait_names")?;
            let svg = drawn(
                Picture::of_fit(fit).traits(&names),
                Wishes { labels, groups, title, style },
                fit.vertex_count(),
            )?;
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
