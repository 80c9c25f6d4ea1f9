//! Turns a graph into axis-parallel boxes, in few dimensions, so that two boxes meet exactly when
//! their vertices are adjacent. Every answer comes with a lower bound and its evidence.
//!
//! For any graph, build a [`Graph`] and call [`search`]. For arcs on a circle, build an [`ArcModel`]
//! and call [`represent`], which is within one dimension of the best and handles millions of arcs.
//! Vertices and dimensions count from 0. The same input and options give the same result, unless a
//! time limit ends a search. Running out of memory is an [`Error`], not an abort.
//!
//! ```
//! use boxicity::{ArcModel, Ends, Options, represent, verify};
//!
//! // Four shifts; the last runs past midnight.
//! let mut shifts = ArcModel::new(24.0, Ends::HalfOpen)?;
//! shifts.add_arcs([(5.0, 12.0), (11.0, 18.0), (17.0, 23.0), (22.0, 6.0)])?;
//!
//! let boxes = represent(&shifts, &Options::default())?;
//! assert_eq!((boxes.dimension(), boxes.lower_bound()), (2, 2));
//! for side in boxes.vertex_box(3)? {
//!     println!("[{}, {}]", side.low, side.high);
//! }
//! verify(&boxes, &shifts, &Options::default())?;
//! # Ok::<(), boxicity::Error>(())
//! ```
//!
//! The C interface is described by `include/boxicity.h`.

// Some helpers serve only the C layer.
#![cfg_attr(not(c_abi), allow(dead_code))]

mod answer;
mod api;
mod arcs;
mod data;
#[cfg(c_abi)]
mod ffi;
mod picture;
mod proof;
mod recognize;
mod search;
mod support;
pub mod table;
mod traits;
mod verify;

pub use answer::{Answer, AnswerError, Input};
pub use api::{represent, represent_graph, search, search_cubes, search_model, search_order, search_web};
pub use arcs::{RankedArcs, bounds, bounds_graph};
pub use data::evidence::{Evidence, EvidenceKind};
pub use data::fit::Fit;
pub use data::graph::Graph;
pub use data::model::{ArcModel, Ends};
pub use data::options::{Gain, Method, Options};
pub use data::poset::Poset;
pub use data::representation::{Bounds, Interval, Representation};
pub use data::task::Question;
pub use data::web::Web;
pub use picture::Picture;
pub use proof::{Formula, Variable};
pub use recognize::{Classes, Witness, classify, find_model, find_witness};
pub use search::{fit, fit_order, fit_web, technique_names};
pub use support::error::{
    Error, MAX_EDGES, MAX_KERNEL_ELEMENTS, MAX_PAIRED_VERTICES, MAX_SEARCHED_VERTICES, MAX_VERTICES, Result,
};
pub use support::file::{check_writable, write_file};
pub use support::progress::Progress;
#[doc(hidden)]
pub use support::{file::is_stream, gzip::Gunzip, text::counted, text::printable};
pub use traits::{Combination, MAX_COMBINATIONS, MAX_SHUFFLES, Role, Trait, compare_traits};
pub use verify::{verify, verify_boxes, verify_graph, verify_order, verify_web};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
