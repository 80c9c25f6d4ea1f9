//! From names, pairs and positions to a graph, a web or arcs.

pub mod arcs;
pub mod content;
pub mod context;
pub mod declared;
pub mod directed;
pub mod labels;
pub mod names;
pub mod pairs;
pub mod records;
pub mod sequences;
pub mod spellings;

/// What the formats use most, from here down.
pub mod common {
    pub use crate::read::build::arcs::Draft;
    pub use crate::read::build::content::{Content, Input};
    pub use crate::read::build::declared::Declared;
    pub use crate::read::build::labels::Labels;
    pub use crate::read::build::names::Names;
    pub use crate::read::build::pairs::{Flow, Pairs, size, wrong_count};
    pub use crate::read::build::records::Record;
    pub use crate::read::table::column::Column;
    pub use crate::read::table::document::Document;
    pub use crate::read::table::headings::*;
    pub use crate::read::table::{Row, SAMPLE, Table, names};
    pub use crate::read::value::common::*;
}
