//! Answers that can be saved, loaded and resumed.

use super::arguments::{array, boxed, cleared, create, required};
use super::graph::BoxGraph;
use super::model::CaModel;
use super::options::{BoxOptions, with_options};
use super::order::BoxPoset;
use super::rep::BoxRep;
use super::status::{BoxStatus, Failure, guard, property};
use super::text::{self, ANY_LENGTH};
use super::web::BoxWeb;
use crate::support::error::check_vertex;
use crate::support::memory::{try_collect, try_string};
use crate::{Answer, Input};
use libc::{c_char, size_t};
use safer_ffi::prelude::*;
use std::io::Write;
use std::mem::MaybeUninit;

/// A result together with its input, its labels and the whole proof of its lower bound. It holds copies,
/// and so depends on no other handle.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxAnswer {
    answer: Answer,
}

/// Puts a result with its input. Give exactly one of `graph`, `model` and `web`, and NULL for the others.
///
/// Both bounds are checked, and BOX_STATUS_UNPROVED means that the result is not for this input.
#[unsafe(no_mangle)]
pub extern "C" fn box_answer_new(
    rep: Option<&BoxRep>,
    graph: Option<&BoxGraph>,
    model: Option<&CaModel>,
    web: Option<&BoxWeb>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxAnswer>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let boxes = required(rep, "rep")?.boxes.try_clone()?;
            let input = match (graph, model, web) {
                (Some(graph), None, None) => Input::Graph(graph.graph.try_clone()?),
                (None, Some(model), None) => Input::Arcs(model.model.try_clone()?),
                (None, None, Some(web)) => Input::Web(web.web.try_clone()?),
                _ => return Err(Failure::NotOneInput),
            };
            Ok(BoxAnswer {
                answer: with_options(input, options, |input, options| Answer::new(input, boxes, options))?,
            })
        })
    })
}

/// The same for a realizer and its partial order.
#[unsafe(no_mangle)]
pub extern "C" fn box_answer_new_order(
    rep: Option<&BoxRep>,
    poset: Option<&BoxPoset>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxAnswer>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let boxes = required(rep, "rep")?.boxes.try_clone()?;
            let input = Input::Order(required(poset, "poset")?.poset.try_clone()?);
            Ok(BoxAnswer {
                answer: with_options(input, options, |input, options| Answer::new(input, boxes, options))?,
            })
        })
    })
}

/// Names the vertices: one label in UTF-8 for each, or none. If `lengths` is NULL, each label ends in a NUL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_set_labels(
    answer: Option<&mut BoxAnswer>,
    labels: *const *const c_char,
    lengths: *const size_t,
    count: size_t,
) -> BoxStatus {
    guard(|| {
        let answer = required(answer, "answer")?;
        // SAFETY: the header asks for `count` labels.
        let labels = unsafe { text::texts(labels, lengths, count, "labels")? };
        Ok(answer.answer.set_labels(try_collect(labels.into_iter().map(try_string))?)?)
    })
}

/// The number of labels: that of the vertices, or 0.
#[unsafe(no_mangle)]
pub extern "C" fn box_answer_label_count(answer: Option<&BoxAnswer>) -> size_t {
    property(answer, "answer", 0, |answer| answer.answer.labels().len())
}

/// Reads one vertex's label.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_get_label(
    answer: Option<&BoxAnswer>,
    vertex: size_t,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let labels = required(answer, "answer")?.answer.labels();
        check_vertex(vertex, labels.len())?;
        // SAFETY: the header asks for room for `capacity` bytes.
        unsafe { text::give(text, capacity, length, |out| out.write_all(labels[vertex].as_bytes())) }
    })
}

/// Copies the result out of an answer.
#[unsafe(no_mangle)]
pub extern "C" fn box_answer_get_rep(
    answer: Option<&BoxAnswer>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(BoxRep { boxes: required(answer, "answer")?.answer.boxes().try_clone()? })))
}

/// Copies the input out of an answer. One of the four gets a new handle, and the others NULL. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_answer_get_input(
    answer: Option<&BoxAnswer>,
    graph: Option<&mut MaybeUninit<Option<repr_c::Box<BoxGraph>>>>,
    model: Option<&mut MaybeUninit<Option<repr_c::Box<CaModel>>>>,
    web: Option<&mut MaybeUninit<Option<repr_c::Box<BoxWeb>>>>,
    poset: Option<&mut MaybeUninit<Option<repr_c::Box<BoxPoset>>>>,
) -> BoxStatus {
    guard(|| {
        let slots =
            (cleared(graph, "graph"), cleared(model, "model"), cleared(web, "web"), cleared(poset, "poset"));
        let graph = slots.0?;
        let model = slots.1?;
        let web = slots.2?;
        let poset = slots.3?;
        match required(answer, "answer")?.answer.input() {
            Input::Graph(own) => *graph = Some(boxed(BoxGraph { graph: own.try_clone()? })?),
            Input::Arcs(own) => *model = Some(boxed(CaModel { model: own.try_clone()? })?),
            Input::Web(own) => *web = Some(boxed(BoxWeb { web: own.try_clone()? })?),
            Input::Order(own) => *poset = Some(boxed(BoxPoset { poset: own.try_clone()? })?),
        }
        Ok(())
    })
}

/// Replaces the file whole, or leaves it as it was and returns BOX_STATUS_BAD_FILE. A name that ends in .gz
/// is gzipped.
///
/// If the file holds a true answer to the same question about the same input, it keeps the better of each
/// bound. An answer of more than 4 GiB is BOX_STATUS_TOO_LARGE, since it could not be loaded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_save(answer: Option<&BoxAnswer>, path: *const c_char) -> BoxStatus {
    // SAFETY: the header asks for a text that ends in a NUL.
    guard(|| Ok(required(answer, "answer")?.answer.save(unsafe { text::path(path)? })?))
}

/// The same with progress and cancelling. Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_save_with(
    answer: Option<&BoxAnswer>,
    path: *const c_char,
    options: Option<&BoxOptions>,
) -> BoxStatus {
    guard(|| {
        let answer = &required(answer, "answer")?.answer;
        // SAFETY: the header asks for a text that ends in a NUL.
        with_options(unsafe { text::path(path)? }, options, |path, options| answer.save_with(path, options))?;
        Ok(())
    })
}

/// Reads a saved answer, and checks both bounds against the input in it. It believes nothing else.
///
/// Returns BOX_STATUS_UNPROVED if a bound fails, and BOX_STATUS_BAD_FILE if the file cannot be read. It costs
/// a verification and a check of the proof. For what boxicity_approx found for a model, both take O(n log n).
/// Other evidence can take time quadratic in its vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_load(
    path: *const c_char,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxAnswer>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            // SAFETY: the header asks for a text that ends in a NUL.
            Ok(BoxAnswer { answer: with_options(unsafe { text::path(path)? }, options, Answer::load)? })
        })
    })
}

/// Gives the JSON that box_answer_save would write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_get_text(
    answer: Option<&BoxAnswer>,
    text: *mut c_char,
    capacity: size_t,
    length: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let answer = &required(answer, "answer")?.answer;
        // SAFETY: the header asks for room for `capacity` bytes.
        unsafe { text::give(text, capacity, length, |out| answer.write(out)) }
    })
}

/// As box_answer_load, for the `count` bytes of such a file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_answer_from_text(
    text: *const c_char,
    count: size_t,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxAnswer>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            // SAFETY: the header asks for `count` bytes.
            let bytes = unsafe { array(text.cast::<u8>(), count, "text", ANY_LENGTH)? };
            Ok(BoxAnswer { answer: with_options(bytes, options, Answer::from_bytes)? })
        })
    })
}

/// Searches on from an answer, for the same question, and gives a new one. Neither bound gets worse.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_resume(
    answer: Option<&BoxAnswer>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxAnswer>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxAnswer {
                answer: with_options(&required(answer, "answer")?.answer, options, Answer::resume)?,
            })
        })
    })
}

/// Makes an answer of the better boxes and the better proof of two.
///
/// They must be to one question about one input, with the same labels if both have any. If not, it returns
/// BOX_STATUS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_merge(
    first: Option<&BoxAnswer>,
    second: Option<&BoxAnswer>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxAnswer>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let both = [&required(first, "first")?.answer, &required(second, "second")?.answer];
            Ok(BoxAnswer { answer: Answer::merge(&both)? })
        })
    })
}

/// Frees an answer.
#[unsafe(no_mangle)]
pub extern "C" fn box_answer_free(answer: Option<repr_c::Box<BoxAnswer>>) {
    drop(answer);
}
