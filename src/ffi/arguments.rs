//! Checking and converting what C passes in, and handing results back.

use super::status::Failure;
use crate::support::error::check_room;
use crate::support::memory::with_capacity;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;
use std::ptr::NonNull;

pub fn required<T>(argument: Option<T>, name: &'static str) -> Result<T, Failure> {
    argument.ok_or(Failure::Null(name))
}

/// Stores a new handle in `out`, or NULL if `make` fails.
pub fn create<T: ReprC>(
    out: Option<&mut MaybeUninit<Option<repr_c::Box<T>>>>,
    make: impl FnOnce() -> Result<T, Failure>,
) -> Result<(), Failure> {
    let slot = required(out, "out")?.write(None);
    // `Box::new` would abort if memory has run out.
    let mut one = with_capacity(1)?;
    one.push(make()?);
    // SAFETY: a boxed slice of one item is allocated with that item's layout.
    *slot = Some(unsafe { Box::from_raw(Box::into_raw(one.into_boxed_slice()).cast::<T>()) }.into());
    Ok(())
}

/// An input array of at most `limit` of `what`. It may be NULL if it is empty.
///
/// `items` must point to `count` values that stay unchanged during the call.
pub unsafe fn array<'a, T>(
    items: *const T,
    count: usize,
    name: &'static str,
    (what, limit): (&'static str, usize),
) -> Result<&'a [T], Failure> {
    if count == 0 {
        return Ok(&[]);
    }
    let items = required(NonNull::new(items.cast_mut()), name)?;
    check_room(what, 0, count, limit)?;
    // SAFETY: the caller's promise.
    Ok(unsafe { std::slice::from_raw_parts(items.as_ptr(), count) })
}

/// The first `needed` places of an output array. It may be NULL if none are needed.
///
/// `items` must point to `capacity` places that nothing else uses during the call.
pub unsafe fn output<'a, T>(
    items: *mut T,
    capacity: usize,
    needed: usize,
    name: &'static str,
) -> Result<&'a mut [MaybeUninit<T>], Failure> {
    if needed == 0 {
        return Ok(&mut []);
    }
    let items = required(NonNull::new(items), name)?;
    if capacity < needed {
        return Err(Failure::TooShort { capacity, needed });
    }
    // SAFETY: the caller's promise.
    Ok(unsafe { std::slice::from_raw_parts_mut(items.as_ptr().cast(), needed) })
}

pub fn store_all(places: &mut [MaybeUninit<usize>], values: &[usize]) {
    places.iter_mut().zip(values).for_each(|(place, &value)| *place = MaybeUninit::new(value));
}
