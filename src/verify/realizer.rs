//! The exact check of a realizer.
//!
//! The linear orders define an order of their own. It is the given one if it has every given pair, and each of its
//! covers is given. To find those covers, runs of elements that stand together in every linear order are first
//! merged into *blocks*, so that only the blocks are compared in pairs.

use crate::data::adjacency::Adjacency;
use crate::data::options::Options;
use crate::data::poset::{Comparisons, Dominance, Poset};
use crate::data::representation::Representation;
use crate::data::task::Demands;
use crate::support::bit_matrix::{BitMatrix, all_members};
use crate::support::error::{Error, Result, check_kernel};
use crate::support::memory::{Grow, collect, copied, filled};
use crate::support::older::pop_if;
use crate::support::progress::Monitor;

/// Checks that each dimension is a linear order of the elements, and that one element comes before another in
/// all of them exactly when it is below it.
///
/// For k linear orders and m pairs it takes O(k (n + m) + (k b + m) b / 64) time. There b is the number of runs
/// that stand together in all of them, which may be [`MAX_KERNEL_ELEMENTS`](crate::MAX_KERNEL_ELEMENTS).
pub fn verify_order(points: &Representation, poset: &Poset, options: &Options) -> Result<()> {
    super::check_sizes(points, poset.element_count())?;
    verify_realizer(points, poset.pairs(), &options.monitor())
}

pub fn verify_realizer(points: &Representation, pairs: &[[u32; 2]], monitor: &Monitor) -> Result<()> {
    monitor.begin(c"verifying the linear orders", 0)?;
    check_extensions(points, pairs, monitor)?;
    let given = Adjacency::directed(points.vertex_count(), pairs, monitor)?;
    let check = Check { points, given, monitor };
    check.covers_between(&check.blocks()?)
}

fn check_extensions(points: &Representation, pairs: &[[u32; 2]], monitor: &Monitor) -> Result<()> {
    let count = points.vertex_count();
    if count > 0 && points.dimension() == 0 {
        return Err(Error::Unproved("a realizer needs a linear order"));
    }
    for dimension in 0..points.dimension() {
        let mut is_taken = filled(count, false)?;
        for element in 0..count {
            let (place, end) = points.extent(element, dimension);
            match is_taken.get_mut(place as usize) {
                Some(is_taken @ false) if place == end => *is_taken = true,
                _ => return Err(Error::Unproved("a dimension is no linear order of the elements")),
            }
        }
        monitor.work(count)?;
    }
    for &[below, above] in pairs {
        if !Dominance(points).must_meet(below, above) {
            return Err(Error::Unproved("a linear order puts an element after one that it is below"));
        }
        monitor.work(points.dimension())?;
    }
    Ok(())
}

/// Elements that stand together in every linear order.
struct Block {
    /// Its first place in each.
    starts: Vec<u32>,
    size: u32,
    minima: Vec<u32>,
    maxima: Vec<u32>,
}

impl Block {
    fn is_beside(&self, other: &Block) -> bool {
        let touch = |(&own, &its): (&u32, &u32)| own + self.size == its || its + other.size == own;
        self.starts.iter().zip(&other.starts).all(touch)
    }

    fn is_below(&self, other: &Block) -> bool {
        self.starts.iter().zip(&other.starts).all(|(own, its)| own < its)
    }
}

/// The shorter list is the one that is copied.
fn united(one: Vec<u32>, other: Vec<u32>) -> Result<Vec<u32>> {
    let (mut longer, shorter) = if one.len() < other.len() { (other, one) } else { (one, other) };
    longer.try_extend(shorter)?;
    Ok(longer)
}

struct Check<'a> {
    points: &'a Representation,
    given: Adjacency,
    monitor: &'a Monitor<'a>,
}

impl Check<'_> {
    /// In the sequence of the first linear order. The covers within them are checked on the way.
    fn blocks(&self) -> Result<Vec<Block>> {
        let points = self.points;
        let mut sequence = filled(points.vertex_count(), 0)?;
        self.given
            .vertices()
            .for_each(|element| sequence[points.extent(element as usize, 0).0 as usize] = element);
        let mut blocks: Vec<Block> = Vec::new();
        for element in sequence {
            let starts = collect((0..points.dimension()).map(|at| points.extent(element as usize, at).0))?;
            let mut block =
                Block { starts, size: 1, minima: collect([element])?, maxima: collect([element])? };
            while let Some(earlier) = pop_if(&mut blocks, |last| last.is_beside(&block)) {
                block = self.merged(earlier, block)?;
            }
            blocks.try_push(block)?;
            self.monitor.work(40 + points.dimension())?;
        }
        Ok(blocks)
    }

    fn merged(&self, earlier: Block, mut later: Block) -> Result<Block> {
        if earlier.is_below(&later) {
            self.cover(&earlier, &later)?;
            later.minima = earlier.minima;
        } else {
            later.minima = united(earlier.minima, later.minima)?;
            later.maxima = united(earlier.maxima, later.maxima)?;
        }
        later.starts.iter_mut().zip(earlier.starts).for_each(|(own, its)| *own = its.min(*own));
        later.size += earlier.size;
        Ok(later)
    }

    /// Nothing lies between these two blocks.
    fn cover(&self, lower: &Block, upper: &Block) -> Result<()> {
        for &below in &lower.maxima {
            if upper.minima.iter().any(|&above| self.given.find(below, above).is_none()) {
                return Err(Error::Unproved(
                    "two incomparable elements stand the same way in every linear order",
                ));
            }
            self.monitor.work(4 * upper.minima.len())?;
        }
        Ok(())
    }

    fn covers_between(&self, blocks: &[Block]) -> Result<()> {
        let above = later_in_all(
            blocks.len(),
            self.points.dimension(),
            |block, at| blocks[block].starts[at],
            self.monitor,
        )?;
        for (at, lower) in (0..).zip(blocks) {
            let mut rest = copied(above.row(at))?;
            for index in 0..rest.len() {
                // The first block that is left is a cover, since all before it have been struck out with their uppers.
                while rest[index] != 0 {
                    let upper = 64 * index as u32 + rest[index].trailing_zeros();
                    self.cover(lower, &blocks[upper as usize])?;
                    rest[index] &= rest[index] - 1;
                    rest.iter_mut().zip(above.row(upper)).skip(index).for_each(|(word, its)| *word &= !its);
                    self.monitor.work(rest.len() - index)?;
                }
            }
            self.monitor.work(rest.len())?;
        }
        Ok(())
    }
}

/// For each of `count` items, those whose `place` is later in every dimension.
fn later_in_all(
    count: usize,
    dimensions: usize,
    place: impl Fn(usize, usize) -> u32,
    monitor: &Monitor,
) -> Result<BitMatrix> {
    check_kernel(count)?;
    let all = 0..count as u32;
    let mut above = BitMatrix::new(count)?;
    above.fill(all.clone(), all.clone());
    let mut falling = collect(all)?;
    for dimension in 0..dimensions {
        falling.sort_unstable_by_key(|&item| !place(item as usize, dimension));
        let mut later = filled(above.row_words(), 0u64)?;
        for &item in &falling {
            above.row_mut(item).iter_mut().zip(&later).for_each(|(word, later)| *word &= later);
            later[item as usize / 64] |= 1 << (item % 64);
            monitor.work(later.len())?;
        }
    }
    Ok(above)
}

/// The incomparable pairs on which all of these linear extensions agree, rising.
pub fn false_comparisons(
    points: &Representation,
    order: &Comparisons,
    monitor: &Monitor,
) -> Result<Vec<[usize; 2]>> {
    check_extensions(points, &order.covers, monitor)?;
    let count = points.vertex_count();
    let above = later_in_all(count, points.dimension(), |element, at| points.extent(element, at).0, monitor)?;
    let mut pairs = Vec::new();
    for a in 0..count as u32 {
        let only_here = above.row(a).iter().zip(order.at_most.row(a)).map(|(here, given)| here & !given);
        pairs.try_extend(all_members(only_here).map(|b| [a.min(b) as usize, a.max(b) as usize]))?;
        monitor.work(count / 16)?;
    }
    pairs.sort_unstable();
    Ok(pairs)
}
