//! Limits that several formats share.

/// No format may nest deeper. Real files stay below ten.
pub const DEEPEST: usize = 200;

/// The most bytes that `packed` bytes may unpack to.
pub fn most_unpacked(packed: u64) -> u64 {
    packed.saturating_mul(250).clamp(256 << 20, 4 << 30)
}

/// Vertices that any file may count without listing them, where each needs a name.
pub const MOST_UNLISTED: u128 = 1 << 20;
