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
    let slot = cleared(out, "out")?;
    *slot = Some(boxed(make()?)?);
    Ok(())
}

/// A place for a handle, set to NULL.
pub fn cleared<'a, T>(
    out: Option<&'a mut MaybeUninit<Option<T>>>,
    name: &'static str,
) -> Result<&'a mut Option<T>, Failure> {
    Ok(required(out, name)?.write(None))
}

/// `Box::new` would abort if memory has run out.
pub fn boxed<T: ReprC>(value: T) -> Result<repr_c::Box<T>, Failure> {
    let mut one = with_capacity(1)?;
    one.push(value);
    // SAFETY: a boxed slice of one item is allocated with that item's layout.
    Ok(unsafe { Box::from_raw(Box::into_raw(one.into_boxed_slice()).cast::<T>()) }.into())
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

/// Stores the number of pairs and, unless `capacity` is 0, their two ends.
///
/// Each array must have room for `capacity` entries.
pub unsafe fn give_pairs(
    pairs: &[[u32; 2]],
    [firsts, seconds]: [(*mut usize, &'static str); 2],
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> Result<(), Failure> {
    let count = required(count, "count")?;
    let needed = if capacity == 0 { 0 } else { pairs.len() };
    // SAFETY: the caller's promise.
    let (firsts, seconds) = unsafe {
        (output(firsts.0, capacity, needed, firsts.1)?, output(seconds.0, capacity, needed, seconds.1)?)
    };
    for (pair, (first, second)) in pairs.iter().zip(firsts.iter_mut().zip(seconds)) {
        first.write(pair[0] as usize);
        second.write(pair[1] as usize);
    }
    count.write(pairs.len());
    Ok(())
}

pub fn store_all(places: &mut [MaybeUninit<usize>], values: &[usize]) {
    places.iter_mut().zip(values).for_each(|(place, &value)| *place = MaybeUninit::new(value));
}
