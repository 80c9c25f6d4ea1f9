//! What a table means: which columns hold the ends of its pairs, which rows are pairs, and when that is in doubt.
//!
//! The command and every wrapper ask here, so that one table has one meaning. Nothing here allocates.
//!
//! ```
//! use boxicity::table::{Column, end_columns};
//!
//! let ends = end_columns(&["visits", "Pollinator", "Plant"], false).unwrap();
//! assert_eq!((ends.columns, ends.is_directed), ([2, 1], true));
//!
//! let mut visits = Column::new("visits", None);
//! assert!(["3", "0"].iter().all(|cell| visits.see(cell).is_none()));
//! assert!(visits.may_mark_absence());
//! ```

mod column;
mod ends;
mod matrix;
mod words;

pub use column::{Column, Doubt, weight};
pub use ends::{PairColumns, end_columns};
pub use matrix::{could_be_pairs, is_margin, rows_eat};
#[doc(hidden)]
pub use {
    column::number,
    ends::{EATEN, EATING},
    matrix::is_total,
    words::{has_word, is_listed, truth, words},
};
