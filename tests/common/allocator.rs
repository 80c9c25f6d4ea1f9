//! An allocator that measures one thread's memory, and can refuse it on cue.
#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Debug)]
pub struct Usage {
    pub allocations: usize,
    /// Bytes allocated and not freed.
    pub held: isize,
    pub peak: isize,
    allowed: Option<usize>,
    most_bytes: isize,
}

const FRESH: Usage = Usage { allocations: 0, held: 0, peak: 0, allowed: None, most_bytes: isize::MAX };

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(FRESH) });

/// Runs `call`, refusing every allocation after the first `allowed`.
pub fn watch<T>(allowed: Option<usize>, call: impl FnOnce() -> T) -> (T, Usage) {
    run(Usage { allowed, ..FRESH }, call)
}

/// Runs `call`, refusing every allocation that would make it hold more than `most_bytes`.
pub fn capped<T>(most_bytes: isize, call: impl FnOnce() -> T) -> (T, Usage) {
    run(Usage { most_bytes, ..FRESH }, call)
}

fn run<T>(start: Usage, call: impl FnOnce() -> T) -> (T, Usage) {
    USAGE.set(start);
    let result = call();
    (result, USAGE.replace(FRESH))
}

fn grant(bytes: isize) -> bool {
    let mut usage = USAGE.get();
    if bytes > 0 {
        if usage.allowed == Some(usage.allocations) || usage.held + bytes > usage.most_bytes {
            return false;
        }
        usage.allocations += 1;
    }
    usage.held += bytes;
    usage.peak = usage.peak.max(usage.held);
    USAGE.set(usage);
    true
}

pub struct Counting;

// SAFETY: each call goes to the system allocator unchanged, or fails with a null pointer.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract.
        if grant(layout.size() as isize) { unsafe { System.alloc(layout) } } else { std::ptr::null_mut() }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        grant(-(layout.size() as isize));
        // SAFETY: the caller's contract.
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if !grant(size as isize - layout.size() as isize) {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's contract.
        unsafe { System.realloc(block, layout, size) }
    }
}
