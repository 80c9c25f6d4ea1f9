//! Options, and the progress callback.

use super::arguments::{create, required};
use super::status::{BoxStatus, Failure, guard};
use crate::{Error, Method, Options, Progress};
use libc::{c_char, c_void};
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;
use std::ops::ControlFlow;

/// How boxes are found. Below, k is the graph's boxicity.
///
/// Every method gives a complete graph dimension 0, and any other interval graph dimension 1.
#[derive_ReprC]
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum BoxMethod {
    /// The default: never more dimensions than either algorithm below with the same options, and
    /// exactly k on a co-bipartite graph.
    Fewest = 0,
    /// Algorithm 1 of Adiga, Babu and Chandran: at most 2k + 1, in one pass.
    Algorithm1 = 1,
    /// Their Algorithm 2: at most k + 2. It needs a point whose arcs leave part of the circle
    /// uncovered, and returns BOX_STATUS_NO_SUITABLE_POINT otherwise.
    Algorithm2 = 2,
}

/// `BoxMethod` in the header, through `cbindgen.toml`.
type AnyMethod = i32;

/// Reports progress. Return 0 to go on, or anything else to cancel.
///
/// `stage` is a static text for people, whose wording may change. `done` counts its units of work,
/// and `total` is the most it can take, or 0 if that is not known. The callback runs on the calling
/// thread, at least once a call. It must return normally (no exception, no longjmp), and must not
/// change or free a handle that the call uses.
pub type BoxProgressFn =
    Option<unsafe extern "C" fn(stage: *const c_char, done: u64, total: u64, user_data: *mut c_void) -> i32>;

/// Settings for the calls that take them. NULL means the defaults.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxOptions {
    plain: Options<'static>,
    callback: BoxProgressFn,
    user_data: *mut c_void,
}

/// Calls a library function with the Rust form of `options`.
pub fn with_options<I, T>(
    input: I,
    options: Option<&BoxOptions>,
    call: impl FnOnce(I, &Options) -> crate::Result<T>,
) -> crate::Result<T> {
    let Some(&BoxOptions { plain, callback: Some(callback), user_data }) = options else {
        return call(input, &options.map_or_else(Options::default, |options| options.plain));
    };
    let report = |progress: Progress| {
        // SAFETY: the caller of box_options_set_progress vouches for the callback and its data.
        let answer =
            unsafe { callback(progress.stage.as_ptr(), progress.done(), progress.total(), user_data) };
        if answer == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    call(input, &plain.progress(&report))
}

fn change(
    options: Option<&mut BoxOptions>,
    edit: impl FnOnce(Options<'static>) -> Result<Options<'static>, Failure>,
) -> BoxStatus {
    guard(|| {
        let options = required(options, "options")?;
        options.plain = edit(options.plain)?;
        Ok(())
    })
}

/// Makes options that hold the defaults.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_new(
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxOptions>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxOptions { plain: Options::default(), callback: None, user_data: std::ptr::null_mut() })
        })
    })
}

/// Chooses the method.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_method(options: Option<&mut BoxOptions>, method: AnyMethod) -> BoxStatus {
    let known = [
        (BoxMethod::Fewest, Method::Fewest),
        (BoxMethod::Algorithm1, Method::Algorithm1),
        (BoxMethod::Algorithm2, Method::Algorithm2),
    ];
    let chosen = known.into_iter().find(|&(number, _)| number as i32 == method);
    change(options, |plain| Ok(plain.method(chosen.ok_or(Failure::UnknownMethod(method))?.1)))
}

/// Cuts the circle at this finite position (the paper's point p) instead of one under the fewest arcs.
///
/// For a graph, it is a position in the model that ca_model_from_graph returns.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_cut(options: Option<&mut BoxOptions>, position: f64) -> BoxStatus {
    change(options, |plain| {
        if position.is_finite() { Ok(plain.cut(position)) } else { Err(Error::CutNotFinite(position).into()) }
    })
}

/// Limits box_graph_find_witness to subgraphs with this many vertices and edges in all.
///
/// The default is 2^26 plus 64 times the size of the graph.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_witness_budget(options: Option<&mut BoxOptions>, budget: u64) -> BoxStatus {
    change(options, |plain| Ok(plain.witness_budget(budget)))
}

/// Sets the progress callback, or removes it if `callback` is NULL. `user_data` is only passed on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_options_set_progress(
    options: Option<&mut BoxOptions>,
    callback: BoxProgressFn,
    user_data: *mut c_void,
) -> BoxStatus {
    guard(|| {
        let options = required(options, "options")?;
        (options.callback, options.user_data) = (callback, user_data);
        Ok(())
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_free(options: Option<repr_c::Box<BoxOptions>>) {
    drop(options);
}
