//! The C interface: it checks, converts and calls. The doc comments here become `include/boxicity.h`.
//!
//! cbindgen knows a type only by the last segment of its path, so signatures keep to `Option<&T>`,
//! `MaybeUninit`, `repr_c::Box` and raw pointers. Enums arrive as integers, since C can pass any value.
#![allow(unsafe_code, reason = "this is the boundary")]
#![allow(clippy::missing_safety_doc, reason = "the header's preamble states the contract once")]

mod answer;
mod arguments;
mod evidence;
mod fit;
mod graph;
mod last_error;
mod model;
mod options;
mod order;
mod picture;
mod rep;
mod solve;
mod status;
mod table;
mod text;
mod traits;
mod web;
