//! Statuses, and the guard that every call runs in.
#![allow(dead_code, reason = "the constants are for the header, and Rust 1.85 does not see their checks")]

use super::last_error::{recall, remember};
use crate::{AnswerError, Error};
use libc::c_char;
use safer_ffi::prelude::*;
use std::ffi::CStr;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// The most arcs in a model, and the most vertices in a graph.
pub const BOX_MAX_VERTICES: usize = 134217728;

/// The most edges that can be added to one graph, repeats included.
pub const BOX_MAX_EDGES: usize = 2147483647;

/// The most vertices in one piece that must be searched.
pub const BOX_MAX_SEARCHED_VERTICES: usize = 262144;

/// The most vertices of a fit, and of a comparison of traits.
pub const BOX_MAX_PAIRED_VERTICES: usize = 16384;

/// The most elements that may be left of a partial order, once its twins and chains are contracted. Since 0.2.0.
pub const BOX_MAX_KERNEL_ELEMENTS: usize = 32768;

const _: () = assert!(BOX_MAX_KERNEL_ELEMENTS == crate::MAX_KERNEL_ELEMENTS);
const _: () = assert!(BOX_MAX_PAIRED_VERTICES == crate::MAX_PAIRED_VERTICES);
const _: () = assert!(BOX_MAX_SEARCHED_VERTICES == crate::MAX_SEARCHED_VERTICES);
const _: () = assert!(BOX_MAX_VERTICES == crate::MAX_VERTICES && BOX_MAX_EDGES == crate::MAX_EDGES);

/// How a call ended. The numbers never change, but later releases may add more.
#[derive_ReprC]
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BoxStatus {
    /// Success.
    Ok = 0,
    /// A pointer that is needed is NULL.
    NullArgument = 1,
    /// A number is not finite or not allowed, or an output array is too short.
    InvalidArgument = 2,
    /// There is no such vertex, dimension or part.
    OutOfRange = 3,
    /// The input is past one of the limits above.
    TooLarge = 4,
    /// An allocation failed. Every handle is still usable.
    OutOfMemory = 5,
    /// The progress callback, or box_options_cancel, asked to stop.
    Cancelled = 6,
    /// The graph has no arc model. box_graph_find_witness shows why, and boxicity_search gives boxes.
    NotCircularArc = 7,
    /// BOX_METHOD_ALGORITHM2 does not apply to this model, or at this cut.
    NoSuitablePoint = 8,
    /// Verification found a pair of boxes that disagrees with the input.
    WrongPair = 9,
    /// A bug in the library was caught. Please report the message.
    InternalError = 10,
    /// A saved answer does not prove what it claims. The message names the step that fails.
    Unproved = 11,
    /// A file cannot be read or written, or is no saved answer that this release knows.
    BadFile = 12,
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("the argument `{0}` is NULL")]
    Null(&'static str),
    #[error("{0} is not a BoxMethod")]
    UnknownMethod(i32),
    #[error("the output has room for {capacity} entries, but {needed} are needed")]
    TooShort { capacity: usize, needed: usize },
    #[error("part {part} is out of range: there are {count}, counted from 0")]
    NoSuchPart { part: usize, count: usize },
    #[error(transparent)]
    Library(#[from] Error),
    #[error(transparent)]
    Answer(#[from] AnswerError),
    #[error("the argument `{0}` is not UTF-8")]
    NotText(&'static str),
    #[error("exactly one of `graph`, `model` and `web` must be given")]
    NotOneInput,
    #[error("{0}")]
    Doubt(String),
}

/// A text that reports a lack of memory as it grows.
struct Wording(String);

impl fmt::Write for Wording {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.try_reserve(text.len()).map_err(|_| fmt::Error)?;
        self.0.push_str(text);
        Ok(())
    }
}

impl Failure {
    /// A table could mean two things.
    pub fn doubt(message: fmt::Arguments) -> Failure {
        let mut wording = Wording(String::new());
        fmt::write(&mut wording, message).map_or(Error::OutOfMemory.into(), |()| Failure::Doubt(wording.0))
    }

    fn status(&self) -> BoxStatus {
        match self {
            Failure::Null(_) => BoxStatus::NullArgument,
            Failure::UnknownMethod(_)
            | Failure::TooShort { .. }
            | Failure::NotText(_)
            | Failure::Doubt(_)
            | Failure::NotOneInput => BoxStatus::InvalidArgument,
            Failure::NoSuchPart { .. } => BoxStatus::OutOfRange,
            Failure::Answer(AnswerError::Io(_) | AnswerError::Unreadable(_)) => BoxStatus::BadFile,
            Failure::Answer(AnswerError::WrongBoxes(_) | AnswerError::WrongProof(_)) => BoxStatus::Unproved,
            Failure::Library(error) | Failure::Answer(AnswerError::Library(error)) => match error {
                Error::InvalidCircumference(_)
                | Error::EndNotFinite { .. }
                | Error::AmbiguousArc { .. }
                | Error::CutNotFinite(_)
                | Error::InvalidAmount { .. }
                | Error::InvalidOffsets { .. }
                | Error::LabelMismatch { .. }
                | Error::EmptySide { .. }
                | Error::Cyclic { .. }
                | Error::MissingTrait { .. }
                | Error::Unsuitable(_)
                | Error::SizeMismatch { .. } => BoxStatus::InvalidArgument,
                Error::SpeciesOutOfRange { .. }
                | Error::VertexOutOfRange { .. }
                | Error::DimensionOutOfRange { .. } => BoxStatus::OutOfRange,
                Error::TooLarge { .. } => BoxStatus::TooLarge,
                Error::OutOfMemory => BoxStatus::OutOfMemory,
                Error::Cancelled | Error::OutOfEffort => BoxStatus::Cancelled,
                Error::CrossedBounds { .. } => BoxStatus::InternalError,
                Error::Unwritable(_) => BoxStatus::BadFile,
                Error::NotCircularArc => BoxStatus::NotCircularArc,
                Error::NoSuitablePoint => BoxStatus::NoSuitablePoint,
                Error::WrongPair { .. } => BoxStatus::WrongPair,
                Error::Unproved(_) => BoxStatus::Unproved,
            },
        }
    }
}

/// Runs one C call, and turns its failure or panic into a status and a message.
#[inline]
pub fn guard(call: impl FnOnce() -> Result<(), Failure>) -> BoxStatus {
    match catch_unwind(AssertUnwindSafe(call)) {
        Ok(Ok(())) => BoxStatus::Ok,
        Ok(Err(failure)) => {
            remember(format_args!("{failure}"));
            failure.status()
        }
        Err(panic) => {
            let text =
                panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            remember(format_args!("internal error: {}", text.unwrap_or("no details")));
            BoxStatus::InternalError
        }
    }
}

/// Reads a property that cannot fail, unless the handle is NULL.
pub fn property<H, T>(handle: Option<&H>, name: &'static str, fallback: T, read: impl FnOnce(&H) -> T) -> T {
    handle.map(read).unwrap_or_else(|| {
        remember(format_args!("{}", Failure::Null(name)));
        fallback
    })
}

/// This thread's latest failure, in words; "" before the first. Never NULL.
///
/// The library owns the text. It lasts until this thread's next failure, or its end. If some thread had
/// no room to keep its first message, every thread without one reads "out of memory".
///
/// Where a task can change threads between two calls, as a goroutine can, it may read another call's message.
/// Pin it to its thread first, as with Go's runtime.LockOSThread, or use box_status_name.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_last_error() -> *const c_char {
    recall()
}

/// `BoxStatus` in the header, through `cbindgen.toml`.
type AnyStatus = i32;

const NAMES: [&CStr; BoxStatus::BadFile as usize + 1] = [
    c"ok",
    c"null_argument",
    c"invalid_argument",
    c"out_of_range",
    c"too_large",
    c"out_of_memory",
    c"cancelled",
    c"not_circular_arc",
    c"no_suitable_point",
    c"wrong_pair",
    c"internal_error",
    c"unproved",
    c"bad_file",
];

/// The name of a status, such as "out_of_memory", or "unknown". The text is static. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_status_name(status: AnyStatus) -> *const c_char {
    usize::try_from(status).ok().and_then(|at| NAMES.get(at)).unwrap_or(&c"unknown").as_ptr()
}

/// The version of the library in use, in the form of BOXICITY_VERSION.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
