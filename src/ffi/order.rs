//! Partial orders.

use super::arguments::{array, create, give_pairs, output, required, store_all};
use super::options::{BoxOptions, with_options};
use super::rep::BoxRep;
use super::solve::store_pair;
use super::status::{BoxStatus, guard, property};
use crate::support::memory::{copied, distinct};
use crate::{MAX_EDGES, Poset};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// A partial order: all that follows from pairs "a is below b". Loops and repeated pairs are ignored.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxPoset {
    pub(super) poset: Poset,
}

/// Makes an order of at most BOX_MAX_VERTICES elements, of which no two are comparable. A search refuses it if more
/// than 32768 are left once its twins and chains are contracted.
#[unsafe(no_mangle)]
pub extern "C" fn box_poset_new(
    element_count: size_t,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxPoset>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(BoxPoset { poset: Poset::new(element_count)? })))
}

/// Adds `count` pairs, all or none, in O(count): `lows[i]` is below `highs[i]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_poset_add_pairs(
    poset: Option<&mut BoxPoset>,
    lows: *const size_t,
    highs: *const size_t,
    count: size_t,
) -> BoxStatus {
    guard(|| {
        let poset = required(poset, "poset")?;
        let limit = ("pairs", MAX_EDGES);
        // SAFETY: the header asks for `count` entries in each.
        let (lows, highs) =
            unsafe { (array(lows, count, "lows", limit)?, array(highs, count, "highs", limit)?) };
        Ok(poset.poset.add_pairs(lows.iter().copied().zip(highs.iter().copied()))?)
    })
}

/// Finds elements of which each is below the next, and the last below the first. `count` is 0 if there are
/// none, as a search needs. Room for every element is enough. O(n + m).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_poset_find_cycle(
    poset: Option<&BoxPoset>,
    elements: *mut size_t,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let count = required(count, "count")?;
        let cycle = required(poset, "poset")?.poset.find_cycle()?;
        // SAFETY: the header asks for room for `capacity` entries.
        store_all(unsafe { output(elements, capacity, cycle.len(), "elements")? }, &cycle);
        count.write(cycle.len());
        Ok(())
    })
}

/// The number of elements. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_poset_element_count(poset: Option<&BoxPoset>) -> size_t {
    property(poset, "poset", 0, |poset| poset.poset.element_count())
}

/// Reads back the pairs that were added: each once, rising, with no loop. O(m log m). Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_poset_get_pairs(
    poset: Option<&BoxPoset>,
    lows: *mut size_t,
    highs: *mut size_t,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let pairs = distinct(copied(required(poset, "poset")?.poset.pairs())?);
        // SAFETY: the header asks for room for `capacity` entries in each.
        unsafe { give_pairs(&pairs, [(lows, "lows"), (highs, "highs")], capacity, count) }
    })
}

/// Frees an order. Results made from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn box_poset_free(poset: Option<repr_c::Box<BoxPoset>>) {
    drop(poset);
}

/// Finds few linear orders whose intersection is the partial order, and verifies them.
///
/// A directed cycle is BOX_STATUS_INVALID_ARGUMENT. All else is as for boxicity_search.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_search_order(
    poset: Option<&BoxPoset>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep {
                boxes: with_options(&required(poset, "poset")?.poset, options, crate::search_order)?,
            })
        })
    })
}

/// Reads one linear order of a realizer: every element, from lowest to highest. O(n log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_rep_get_linear_order(
    rep: Option<&BoxRep>,
    dimension: size_t,
    elements: *mut size_t,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let order = required(rep, "rep")?.boxes.linear_order(dimension)?;
        // SAFETY: the header asks for room for `capacity` entries.
        store_all(unsafe { output(elements, capacity, order.len(), "elements")? }, &order);
        Ok(())
    })
}

/// As box_rep_verify, for a realizer against a partial order.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_verify_order(
    rep: Option<&BoxRep>,
    poset: Option<&BoxPoset>,
    options: Option<&BoxOptions>,
    first: Option<&mut MaybeUninit<size_t>>,
    second: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let poset = &required(poset, "poset")?.poset;
        store_pair(
            first,
            second,
            with_options(poset, options, |poset, options| crate::verify_order(boxes, poset, options)),
        )
    })
}
