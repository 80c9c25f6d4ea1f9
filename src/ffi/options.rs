//! Options, and the progress callback.

use super::arguments::{create, required};
use super::status::{BoxStatus, Failure, guard};
use super::text;
use crate::support::memory::{try_collect, try_string};
use crate::{Bounds, Error, Method, Options, Progress};
use libc::{c_char, c_void, size_t};
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// How boxes are found. Below, k is the graph's boxicity.
///
/// Every method gives a complete graph dimension 0, and any other interval graph dimension 1.
#[derive_ReprC]
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum BoxMethod {
    /// The default: at most one above the lower bound, and so at most k + 1. It never has more than
    /// either algorithm below with the same options. It has exactly k, and proves it, for a co-bipartite graph, for a
    /// proper model, and if no four arcs are pairwise disjoint. So a cycle of n in which each vertex is joined to the
    /// next p gets ceil(n / (n - 2p)), unless it is complete.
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

/// Reports a search's bounds. Return 0 to go on, or anything else to end it with the best answer so far.
///
/// It runs once there is an answer, whenever the bounds change, and often in between. The rules of
/// BoxProgressFn apply.
pub type BoxBoundsFn =
    Option<unsafe extern "C" fn(lower: size_t, upper: size_t, user_data: *mut c_void) -> i32>;

/// Settings for the calls that take them. NULL means the defaults.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxOptions {
    plain: Options<'static>,
    progress: (BoxProgressFn, *mut c_void),
    bounds: (BoxBoundsFn, *mut c_void),
    /// Its file and its labels.
    checkpoint: Option<(PathBuf, Vec<String>)>,
    is_cancelled: AtomicBool,
    is_finishing: AtomicBool,
}

/// Calls a library function with the Rust form of `options`.
pub fn with_options<I, T>(input: I, options: Option<&BoxOptions>, call: impl FnOnce(I, &Options) -> T) -> T {
    let Some(&BoxOptions { plain, progress, bounds, ref checkpoint, ref is_cancelled, ref is_finishing }) =
        options
    else {
        return call(input, &Options::default());
    };
    let flow = |answer| if answer == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
    let has_answer = std::cell::Cell::new(false);
    let report = |at: Progress| match progress.0 {
        _ if is_cancelled.load(Relaxed) || (is_finishing.load(Relaxed) && !has_answer.get()) => {
            ControlFlow::Break(())
        }
        // SAFETY: the caller of box_options_set_progress vouches for the callback and its data.
        Some(callback) => flow(unsafe { callback(at.stage.as_ptr(), at.done(), at.total(), progress.1) }),
        None => ControlFlow::Continue(()),
    };
    let announce = |Bounds { lower, upper }| {
        has_answer.set(true);
        match bounds.0 {
            _ if is_finishing.load(Relaxed) => ControlFlow::Break(()),
            // SAFETY: the caller of box_options_set_on_bounds vouches for the callback and its data.
            Some(callback) => flow(unsafe { callback(lower, upper, bounds.1) }),
            None => ControlFlow::Continue(()),
        }
    };
    let plain = checkpoint.as_ref().map_or(plain, |(path, labels)| plain.checkpoint(path, labels));
    call(input, &plain.progress(&report).on_bounds(&announce))
}

fn change(
    options: Option<&mut BoxOptions>,
    edit: impl FnOnce(Options<'static>) -> Result<Options<'static>, Failure>,
) -> BoxStatus {
    guard(|| {
        let options = required(options, "options")?;
        options.plain = edit(options.plain)?.checked()?;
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
            Ok(BoxOptions {
                plain: Options::default(),
                progress: (None, null_mut()),
                bounds: (None, null_mut()),
                checkpoint: None,
                is_cancelled: AtomicBool::new(false),
                is_finishing: AtomicBool::new(false),
            })
        })
    })
}

/// Makes a copy of options, with the same callbacks, which is neither cancelled nor finishing. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_copy(
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxOptions>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let options = required(options, "options")?;
            let checkpoint =
                options.checkpoint.as_ref().map(|(path, labels)| copied_checkpoint(path, labels));
            Ok(BoxOptions {
                checkpoint: checkpoint.transpose()?,
                is_cancelled: AtomicBool::new(false),
                is_finishing: AtomicBool::new(false),
                ..*options
            })
        })
    })
}

fn copied_checkpoint(path: &Path, labels: &[impl AsRef<str>]) -> Result<(PathBuf, Vec<String>), Failure> {
    let mut copy = PathBuf::new();
    copy.try_reserve(path.as_os_str().len()).map_err(Error::from)?;
    copy.push(path);
    Ok((copy, try_collect(labels.iter().map(|label| try_string(label.as_ref())))?))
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
    change(options, |plain| Ok(plain.cut(position)))
}

/// Chooses the point q of Algorithm 2, beside a cut. No arc may lie over both. Since 0.2.0.
///
/// By default it lies just before the first start beyond the arcs over p. Another can save a dimension.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_second_cut(options: Option<&mut BoxOptions>, position: f64) -> BoxStatus {
    change(options, |plain| Ok(plain.second_cut(position)))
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
        required(options, "options")?.progress = (callback, user_data);
        Ok(())
    })
}

/// Sets how hard a search tries: 0 gives the first answer, and 1, the default, some seconds of work.
///
/// Effort is counted in steps, so the same graph, effort and seed give the same boxes on every machine.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_effort(options: Option<&mut BoxOptions>, effort: f64) -> BoxStatus {
    change(options, |plain| Ok(plain.effort(effort)))
}

/// Ends a search or a fit after this many seconds with the best answer so far, which is then verified; only a first
/// answer may run on, for a third of the limit and 4 s more, before one that was constructed beforehand takes its place.
///
/// The status is BOX_STATUS_OK. If no effort is stated, the search uses all of the time, unless its bounds meet.
/// A partial order that no 256 chains cover has no construction, and always finishes its first answer.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_time_limit(options: Option<&mut BoxOptions>, seconds: f64) -> BoxStatus {
    change(options, |plain| Ok(plain.time_limit(seconds)))
}

/// Seeds the random choices of a search. The default is 0.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_seed(options: Option<&mut BoxOptions>, seed: u64) -> BoxStatus {
    change(options, |plain| Ok(plain.seed(seed)))
}

/// Lets a search use this many threads, or with 0 one for each core. The default is 1.
///
/// A search by effort gives the same boxes on any number, and keeps two busy. Under a time limit alone all of them
/// search, as far as those past the second fit into 4 GB together. Callbacks run on the calling thread, and no
/// thread outlives its call.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_threads(options: Option<&mut BoxOptions>, threads: size_t) -> BoxStatus {
    change(options, |plain| Ok(plain.threads(threads)))
}

/// Makes a search ask only whether this many dimensions are enough, and end once that is settled.
///
/// box_rep_at_most then gives the verdict. This replaces any earlier such question.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_at_most(options: Option<&mut BoxOptions>, dimension: size_t) -> BoxStatus {
    change(options, |plain| Ok(plain.at_most(dimension)))
}

/// The same for whether this many are needed, with box_rep_at_least.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_at_least(options: Option<&mut BoxOptions>, dimension: size_t) -> BoxStatus {
    change(options, |plain| Ok(plain.at_least(dimension)))
}

/// Makes a search then shrink its evidence, until no vertex can be taken out without lowering the bound.
///
/// That gets as much effort again, or the last third of a time limit. box_rep_evidence_is_minimal says whether it was enough.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_set_minimal(options: Option<&mut BoxOptions>, minimal: bool) -> BoxStatus {
    change(options, |plain| Ok(plain.minimal(minimal)))
}

/// Makes a search save its best answer to a file when a bound has moved, in at most 2% of its time, and at its end.
///
/// A NULL `path` turns that off. The labels are as for box_answer_set_labels. A file that cannot be written is
/// BOX_STATUS_BAD_FILE before the search begins. A write that fails later leaves the file as it was, and
/// box_rep_checkpoint_status tells of the last. The file keeps any better bound, as with box_answer_save.
/// boxicity_approx and boxicity_approx_graph save their result too. A fit is BOX_STATUS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_options_set_checkpoint(
    options: Option<&mut BoxOptions>,
    path: *const c_char,
    labels: *const *const c_char,
    lengths: *const size_t,
    count: size_t,
) -> BoxStatus {
    let copied = || {
        // SAFETY: the header asks for a text that ends in a NUL, and for `count` labels.
        let (path, labels) = unsafe { (text::path(path)?, text::texts(labels, lengths, count, "labels")?) };
        copied_checkpoint(path, &labels)
    };
    guard(|| {
        required(options, "options")?.checkpoint = (!path.is_null()).then(copied).transpose()?;
        Ok(())
    })
}

/// Sets the callback for a search's bounds, or removes it if `callback` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_options_set_on_bounds(
    options: Option<&mut BoxOptions>,
    callback: BoxBoundsFn,
    user_data: *mut c_void,
) -> BoxStatus {
    guard(|| {
        required(options, "options")?.bounds = (callback, user_data);
        Ok(())
    })
}

/// Makes every search with these options, until box_options_rearm, end soon with the best answer so far. A call that has
/// no answer yet is cancelled. It may be called wherever box_options_cancel may.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_finish(options: Option<&BoxOptions>) -> BoxStatus {
    guard(|| {
        required(options, "options")?.is_finishing.store(true, Relaxed);
        Ok(())
    })
}

/// Makes every call with these options, until box_options_rearm, end soon with BOX_STATUS_CANCELLED.
///
/// Another thread, a callback or a signal handler may call this.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_cancel(options: Option<&BoxOptions>) -> BoxStatus {
    guard(|| {
        required(options, "options")?.is_cancelled.store(true, Relaxed);
        Ok(())
    })
}

/// Takes back box_options_cancel and box_options_finish, so that the options can be used again. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_rearm(options: Option<&mut BoxOptions>) -> BoxStatus {
    guard(|| {
        let options = required(options, "options")?;
        *options.is_cancelled.get_mut() = false;
        *options.is_finishing.get_mut() = false;
        Ok(())
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub extern "C" fn box_options_free(options: Option<repr_c::Box<BoxOptions>>) {
    drop(options);
}
