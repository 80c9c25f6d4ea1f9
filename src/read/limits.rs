//! Limits that several formats share.

/// No format may nest deeper. Real files stay below ten.
pub const DEEPEST: usize = 200;

/// The most bytes that `packed` bytes may unpack to.
pub fn most_unpacked(packed: u64) -> u64 {
    packed.saturating_mul(250).clamp(256 << 20, 4 << 30)
}

/// The most columns of a table, or fields of one row.
pub const MOST_COLUMNS: usize = 1 << 18;

/// A file may count this many more vertices than it has bytes with which to list them.
pub const MOST_UNLISTED: u128 = 1 << 20;

/// Objects and attributes of a formal context. All pairs of them are compared, and may be listed.
pub const MOST_IN_CONTEXT: usize = 4096;
