//! Comparing measured traits.

use super::arguments::{array, create, output, required};
use super::options::{BoxOptions, with_options};
use super::status::{BoxStatus, Failure, guard, property};
use super::web::BoxWeb;
use crate::support::memory::collect;
use crate::{Combination, MAX_EDGES, MAX_VERTICES, Role, Trait};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// A bit of a trait's kind: its values only stand for texts, so that "within the range of" means "one of". Since 0.2.0.
pub const BOX_TRAIT_TEXT: u32 = 1;
/// A bit of a trait's kind: it is offered for resources alone. Since 0.2.0.
pub const BOX_TRAIT_OF_RESOURCES: u32 = 2;
/// A bit of a trait's kind: it is offered for consumers alone. With neither bit or both, it is offered for each side on
/// which a species with a link has a value. Since 0.2.0.
pub const BOX_TRAIT_OF_CONSUMERS: u32 = 4;

/// Combinations of traits, by size and then the best first. It never changes. Since 0.2.0.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxComparison {
    rows: Vec<Combination>,
}

/// Ranks every combination of 1 to `most` measured traits by how well it explains a web. Since 0.2.0.
///
/// A trait of resources predicts a link if the resource's value is within the range of those that the consumer eats,
/// and a trait of consumers the other way round. A combination predicts what all of its traits do. Every consumer
/// and resource of the web make a pair that can be predicted, so give it any species with no link that should count.
///
/// `species` has a number below `species_count` for each consumer and then each resource. `values` has an entry for
/// each species, for one trait after another. NaN is no value: it widens no range, and rules nothing out. `kinds` has
/// the BOX_TRAIT_ bits of each trait.
///
/// Each of the `shuffles` deals the species' values out again, with each side apart if no species both eats and is
/// eaten. The seed, threads and progress of the options apply. There may be 100,000 combinations, 1,000,000 shuffles
/// and BOX_MAX_PAIRED_VERTICES. Each combination and shuffle takes O(consumers * resources / 64).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn boxicity_compare_traits(
    web: Option<&BoxWeb>,
    species: *const size_t,
    values: *const f64,
    species_count: size_t,
    kinds: *const u32,
    trait_count: size_t,
    most: size_t,
    shuffles: size_t,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxComparison>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            let web = &required(web, "web")?.web;
            // SAFETY: the header asks for arrays of these lengths.
            let (species, values, kinds) = unsafe {
                (
                    array(species, web.links().vertex_count(), "species", ("species", MAX_VERTICES))?,
                    array(
                        values,
                        species_count.saturating_mul(trait_count),
                        "values",
                        ("values", MAX_EDGES),
                    )?,
                    array(kinds, trait_count, "kinds", ("traits", MAX_VERTICES))?,
                )
            };
            let described = |(at, kind): (usize, &u32)| Trait {
                values: &values[at * species_count..][..species_count],
                is_text: kind & BOX_TRAIT_TEXT != 0,
                only: match kind & (BOX_TRAIT_OF_RESOURCES | BOX_TRAIT_OF_CONSUMERS) {
                    BOX_TRAIT_OF_RESOURCES => Some(Role::Resource),
                    BOX_TRAIT_OF_CONSUMERS => Some(Role::Consumer),
                    _ => None,
                },
            };
            let traits = collect(kinds.iter().enumerate().map(described))?;
            let compare = |web, options: &crate::Options| {
                crate::compare_traits(web, species, &traits, most, shuffles, options)
            };
            Ok(BoxComparison { rows: with_options(web, options, compare)? })
        })
    })
}

/// The number of combinations. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_comparison_count(comparison: Option<&BoxComparison>) -> size_t {
    property(comparison, "comparison", 0, |comparison| comparison.rows.len())
}

/// Reads the traits of one combination, and stores their `count`. Room for `most` is enough. Since 0.2.0.
///
/// Trait t of the resources is given as 2t, and of the consumers as 2t + 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_comparison_get_traits(
    comparison: Option<&BoxComparison>,
    combination: size_t,
    traits: *mut size_t,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let rows = &required(comparison, "comparison")?.rows;
        let count = required(count, "count")?;
        let row =
            rows.get(combination).ok_or(Failure::NoSuchPart { part: combination, count: rows.len() })?;
        // SAFETY: the header asks for room for `capacity` entries.
        let places = unsafe { output(traits, capacity, row.traits.len(), "traits")? };
        for (place, &(number, role)) in places.iter_mut().zip(&row.traits) {
            place.write(2 * number + role as usize);
        }
        count.write(row.traits.len());
        Ok(())
    })
}

/// Reads four figures for each combination in turn, so `capacity` must be four times their count. Since 0.2.0.
///
/// They are the pairs that it predicts; its overlap, which is the links as a share of those; the mean overlap of the
/// shuffles; and p, the share of the shuffles that do as well, counting the real values as one. With no shuffles the
/// last two are NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_comparison_get_figures(
    comparison: Option<&BoxComparison>,
    figures: *mut f64,
    capacity: size_t,
) -> BoxStatus {
    guard(|| {
        let rows = &required(comparison, "comparison")?.rows;
        // SAFETY: the header asks for room for `capacity` entries.
        let places = unsafe { output(figures, capacity, 4 * rows.len(), "figures")? };
        let all =
            rows.iter().flat_map(|row| [row.predicted as f64, row.overlap, row.shuffled_overlap, row.p]);
        places.iter_mut().zip(all).for_each(|(place, figure)| _ = place.write(figure));
        Ok(())
    })
}

/// Frees a comparison. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_comparison_free(comparison: Option<repr_c::Box<BoxComparison>>) {
    drop(comparison);
}
