//! What the standard library gained after Rust 1.85, on which the library must still build.

use std::fmt::{self, Display, Formatter};

/// A choice that the processor cannot predict, and so is better made with no branch.
#[inline(always)]
pub fn select<T>(condition: bool, if_true: T, if_false: T) -> T {
    #[cfg(has_select_hint)]
    #[allow(clippy::incompatible_msrv, reason = "build.rs has looked at the compiler")]
    return std::hint::select_unpredictable(condition, if_true, if_false);
    #[cfg(not(has_select_hint))]
    if condition { if_true } else { if_false }
}

pub fn pop_if<T>(items: &mut Vec<T>, holds: impl FnOnce(&T) -> bool) -> Option<T> {
    if holds(items.last()?) { items.pop() } else { None }
}

/// Items two by two. An odd one at the end is left out.
pub fn pairs_of<T: Copy>(items: &[T]) -> impl ExactSizeIterator<Item = [T; 2]> {
    items.chunks_exact(2).map(|pair| [pair[0], pair[1]])
}

/// Text that a function writes, with no allocation.
pub struct Written<F: Fn(&mut Formatter) -> fmt::Result>(pub F);

impl<F: Fn(&mut Formatter) -> fmt::Result> Display for Written<F> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.0(f)
    }
}
