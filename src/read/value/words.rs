//! Words in names and cells.

pub use boxicity::table::{has_word, is_listed, is_total, truth};

/// The lower-case words of a name such as `start_time`, `Start (h)` or `shiftStart`.
pub fn words(name: &str) -> Vec<String> {
    boxicity::table::words(name).map(str::to_lowercase).collect()
}

/// What models of ecosystems list beside the species.
pub fn is_flow(name: &str) -> bool {
    is_listed("import imports export exports input output respiration", name)
}
