//! The exact check of a realizer.

use crate::data::options::Options;
use crate::data::poset::{Comparisons, Poset};
use crate::data::representation::Representation;
use crate::support::bit_matrix::{BitMatrix, all_members};
use crate::support::error::{Error, Result};
use crate::support::memory::filled;
use crate::support::progress::Monitor;

/// Checks that each dimension is a linear order of the elements, and that one element comes before another in
/// all of them exactly when it is below it. Takes O(k n² / 64) time.
pub fn verify_order(points: &Representation, poset: &Poset, options: &Options) -> Result<()> {
    super::check_sizes(points, poset.element_count())?;
    let monitor = options.monitor();
    verify_realizer(points, &poset.closure(&monitor)?, &monitor)
}

pub fn verify_realizer(points: &Representation, order: &Comparisons, monitor: &Monitor) -> Result<()> {
    let count = points.vertex_count() as u32;
    if count > 0 && points.dimension() == 0 {
        return Err(Error::Unproved("a realizer needs a linear order"));
    }
    let mut never_before = BitMatrix::new(count as usize)?;
    never_before.fill(0..count, 0..count);
    for dimension in 0..points.dimension() {
        let mut later = filled(never_before.row_words(), 0u64)?;
        for (place, element) in (0..count).zip(points.linear_order(dimension)?).rev() {
            if points.side(element, dimension) != (place, place) {
                return Err(Error::Unproved("a dimension is no linear order of the elements"));
            }
            later[element / 64] |= 1 << (element % 64);
            never_before
                .row_mut(element as u32)
                .iter_mut()
                .zip(&later)
                .for_each(|(word, later)| *word &= later);
            monitor.work(later.len())?;
        }
    }
    for element in 0..count {
        let differences =
            never_before.row(element).iter().zip(order.at_most.row(element)).map(|(a, b)| a ^ b);
        if let Some(other) = all_members(differences).next() {
            return Err(Error::Unproved(match order.at_most.get(element, other) {
                true => "a linear order puts an element after one that it is below",
                false => "two incomparable elements stand the same way in every linear order",
            }));
        }
    }
    Ok(())
}
