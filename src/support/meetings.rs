//! The pairs of boxes that meet, a block at a time and one bit for each pair.
//!
//! The boxes are sorted along one leading dimension. Each block of them is set only against the
//! boxes that reach it there, so k dimensions cost O(k n² / 64) at worst, and far less if the leading
//! intervals are short. Memory is O(n).

use super::bit_matrix::{all_members, count_ones, members};
use super::error::Result;
use super::memory::Grow;

/// The boxes of one block.
pub const BLOCK: usize = 1024;

/// Once the rows have fewer marks than this each, it is quicker to look at each pair.
const FEW_MARKS: usize = 5;
/// So many rows are counted to tell.
const ROWS_COUNTED: usize = 32;

/// A closed interval.
pub type Extent = (u32, u32);

#[derive(Default)]
pub struct Meetings {
    /// Each box's leading side and number, by rising low end.
    sorted: Vec<(Extent, u32)>,
    /// Where the next block starts in `sorted`.
    next: usize,
    /// The leading high end and number of each box that reaches the block. The block's own come last.
    rows: Vec<(u32, u32)>,
    columns: usize,
    words: usize,
    bits: Vec<u64>,
    /// The rows that may still have a mark.
    live: Vec<u32>,
    /// Once marks are few, all of them, and then `live` is empty.
    marks: Vec<Mark>,
    begun: Prefixes,
    ended: Prefixes,
}

#[derive(Clone, Copy)]
struct Mark {
    item: u32,
    row: u32,
    column: u16,
}

impl Meetings {
    pub fn start(&mut self, leading: impl ExactSizeIterator<Item = Extent>) -> Result<()> {
        self.words = [1, 2, 4, 8].into_iter().find(|words| leading.len() <= 64 * words).unwrap_or(BLOCK / 64);
        self.sorted.clear();
        self.sorted.try_reserve_exact(leading.len())?;
        self.sorted.extend(leading.zip(0..));
        self.sorted.sort_unstable_by_key(|&((low, _), item)| u64::from(low) << 32 | u64::from(item));
        self.rows.clear();
        self.next = 0;
        Ok(())
    }

    /// Moves to the next block, and marks the pairs that meet in the leading dimension. Over all
    /// blocks each pair comes once. False when there is none left.
    pub fn advance(&mut self) -> Result<bool> {
        if !self.pass_over()? {
            return Ok(false);
        }
        let block = &self.sorted[self.next - self.columns..self.next];
        let earlier = self.rows.len() - self.columns;
        self.bits.clear();
        self.bits.try_resize(self.rows.len() * self.words, 0)?;
        self.marks.clear();
        self.live.clear();
        self.live.try_extend(0..self.rows.len() as u32)?;
        let last_low = block[block.len() - 1].0.0;
        for (at, (&(high, _), row)) in
            self.rows.iter().zip(self.bits.chunks_exact_mut(self.words)).enumerate()
        {
            let start = (at + 1).saturating_sub(earlier);
            let end = match high >= last_low {
                true => block.len(),
                false => block.partition_point(|&((low, _), _)| low <= high),
            };
            if start < end {
                row[start / 64..end.div_ceil(64)].fill(!0);
                row[start / 64] &= !0 << (start % 64);
                row[(end - 1) / 64] &= !0 >> (63 - (end - 1) % 64);
            }
        }
        Ok(true)
    }

    /// Moves to the next block, and marks nothing.
    pub fn pass_over(&mut self) -> Result<bool> {
        let block = &self.sorted[self.next..self.sorted.len().min(self.next + BLOCK)];
        let Some(&((first_low, _), _)) = block.first() else { return Ok(false) };
        self.next += block.len();
        self.columns = block.len();
        self.rows.retain(|&(high, _)| high >= first_low);
        self.rows.try_extend(block.iter().map(|&((_, high), item)| (high, item)))?;
        Ok(true)
    }

    /// Unmarks the pairs that one more dimension separates. Its coordinates are below `extent`.
    #[inline]
    pub fn narrow(&mut self, extent: usize, side: impl Fn(u32) -> Extent) -> Result<()> {
        if self.sorted.len() > BLOCK && self.list_marks_if_few()? {
            self.narrow_marks(side);
            return Ok(());
        } else if self.words == BLOCK / 64 && self.narrow_few(&side) {
            return Ok(());
        }
        match self.words {
            1 => self.narrow_in::<1>(extent, side),
            2 => self.narrow_in::<2>(extent, side),
            4 => self.narrow_in::<4>(extent, side),
            8 => self.narrow_in::<8>(extent, side),
            _ => self.narrow_in::<{ BLOCK / 64 }>(extent, side),
        }
    }

    fn row(&self, row: u32) -> &[u64] {
        &self.bits[row as usize * self.words..][..self.words]
    }

    /// Whether they are listed, now or already.
    fn list_marks_if_few(&mut self) -> Result<bool> {
        let counted = self.live.iter().step_by(self.live.len() / ROWS_COUNTED + 1);
        let rows = counted.len();
        let marks = count_ones(counted.flat_map(|&row| self.row(row)).copied());
        if marks as usize > FEW_MARKS * rows {
            return Ok(false);
        }
        for row in self.live.drain(..) {
            let item = self.rows[row as usize].1;
            let words = &self.bits[row as usize * self.words..][..self.words];
            let mark = |column| Mark { item, row, column: column as u16 };
            all_members(words.iter().copied()).try_for_each(|column| self.marks.try_push(mark(column)))?;
        }
        Ok(true)
    }

    fn narrow_marks(&mut self, side: impl Fn(u32) -> Extent) {
        let mut columns = [(0, 0); BLOCK];
        let mut kept = 0;
        (0..self.columns).for_each(|column| columns[column] = side(self.column(column)));
        for at in 0..self.marks.len() {
            let mark = self.marks[at];
            let own = side(mark.item);
            let other = columns[usize::from(mark.column)];
            let is_apart = (own.1 < other.0) | (other.1 < own.0);
            self.bits[mark.row as usize * self.words + usize::from(mark.column / 64)] &=
                !(u64::from(is_apart) << (mark.column % 64));
            self.marks[kept] = mark;
            kept += usize::from(!is_apart);
        }
        self.marks.truncate(kept);
    }

    /// Unmarks all of the rows that are not to be kept. It must come before any narrowing.
    pub fn thin(&mut self, mut keep: impl FnMut() -> bool) {
        self.live.retain(|&row| {
            let is_kept = keep();
            if !is_kept {
                self.bits[row as usize * self.words..][..self.words].fill(0);
            }
            is_kept
        });
    }

    /// Narrows if the dimension separates only a few boxes from any of the block, as one of very many does.
    fn narrow_few(&mut self, side: impl Fn(u32) -> Extent) -> bool {
        let block = &self.rows[self.rows.len() - self.columns..];
        let (last_low, first_high) = block
            .iter()
            .map(|&(_, item)| side(item))
            .fold((0, u32::MAX), |all, own| (all.0.max(own.0), all.1.min(own.1)));
        let mut few = [0; 4];
        let mut count = 0;
        for (row, (low, high)) in self.rows.iter().map(|&(_, item)| side(item)).enumerate() {
            if high < last_low || low > first_high {
                let Some(place) = few.get_mut(count) else { return false };
                *place = row;
                count += 1;
            }
        }
        for &row in &few[..count] {
            let (low, high) = side(self.rows[row].1);
            for (column, other) in block.iter().map(|&(_, item)| side(item)).enumerate() {
                self.bits[row * self.words + column / 64] &=
                    !(u64::from(other.1 < low || high < other.0) << (column % 64));
            }
        }
        true
    }

    fn narrow_in<const W: usize>(&mut self, extent: usize, side: impl Fn(u32) -> Extent) -> Result<()> {
        let block = &self.rows[self.rows.len() - self.columns..];
        let lookups = self.live.len();
        self.begun.build::<W>(extent, lookups, block.iter().map(|&(_, item)| side(item).0))?;
        self.ended.build::<W>(extent, lookups, block.iter().map(|&(_, item)| side(item).1))?;
        let mut kept = 0;
        for first in (0..lookups).step_by(64) {
            // All lookups come first, so that their misses of the cache overlap.
            let mut found = [(0, 0, 0); 64];
            let found = &mut found[..(lookups - first).min(64)];
            for (found, &row) in found.iter_mut().zip(&self.live[first..]) {
                let (low, high) = side(self.rows[row as usize].1);
                *found = (row, self.begun.below(high + 1), self.ended.below(low));
            }
            for &(row, begun, ended) in &*found {
                let begun = self.begun.set::<W>(begun);
                let ended = self.ended.set::<W>(ended);
                let words = &mut self.bits[row as usize * W..][..W];
                let narrowed: [u64; W] = std::array::from_fn(|word| words[word] & begun[word] & !ended[word]);
                words.copy_from_slice(&narrowed);
                self.live[kept] = row;
                kept += usize::from(narrowed.iter().fold(0, |any, word| any | word) != 0);
            }
        }
        self.live.truncate(kept);
        Ok(())
    }

    /// Unmarks the pairs whose boxes are both numbered below `split`, or both not.
    pub fn keep_across(&mut self, split: usize) {
        let mut below = [0u64; BLOCK / 64];
        for column in (0..self.columns).filter(|&column| (self.column(column) as usize) < split) {
            below[column / 64] |= 1 << (column % 64);
        }
        for (&(_, item), row) in self.rows.iter().zip(self.bits.chunks_exact_mut(self.words)) {
            let flip = if (item as usize) < split { !0 } else { 0 };
            row.iter_mut().zip(below).for_each(|(word, below)| *word &= below ^ flip);
        }
    }

    pub fn column_count(&self) -> usize {
        self.columns
    }

    /// The box of the block that has this bit.
    pub fn column(&self, bit: usize) -> u32 {
        self.rows[self.rows.len() - self.columns + bit].1
    }

    /// The boxes that reach the block.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = u32> {
        self.rows.iter().map(|&(_, item)| item)
    }

    /// Unmarks the pairs of one box of the block with the rows at these places.
    #[inline]
    pub fn unmark(&mut self, column: usize, rows: impl Iterator<Item = usize>) {
        for row in rows {
            if let Some(word) = self.bits.get_mut(row * self.words + column / 64) {
                *word &= !(1 << (column % 64));
            }
        }
    }

    pub fn count(&self) -> u64 {
        self.bits.iter().filter(|&&word| word != 0).map(|word| u64::from(word.count_ones())).sum()
    }

    /// Visits marked pairs. It passes over `skip` of them first, and then as many as each visit returns.
    #[inline]
    pub fn visit<E>(
        &self,
        skip: &mut u64,
        mut visit: impl FnMut(u32, u32) -> std::result::Result<u64, E>,
    ) -> std::result::Result<(), E> {
        let block = &self.rows[self.rows.len() - self.columns..];
        let shift = self.words.ilog2();
        for (at, &word) in self.bits.iter().enumerate().filter(|(_, word)| **word != 0) {
            if *skip > 0 && *skip >= word.count_ones().into() {
                *skip -= u64::from(word.count_ones());
                continue;
            }
            for column in members(at & (self.words - 1), word) {
                *skip = if *skip > 0 { *skip - 1 } else { visit(self.rows[at >> shift].1, block[column].1)? };
            }
        }
        Ok(())
    }

    /// Roughly the words that the next [`Self::narrow`] touches.
    pub fn cost(&self) -> usize {
        let is_sorted = self.sorted.len() > BLOCK && !self.live.is_empty();
        self.live.len() * (4 + self.words)
            + 3 * self.marks.len()
            + self.columns * if is_sorted { 48 } else { 4 }
    }

    /// Roughly the words that marking or visiting the block touches.
    pub fn size(&self) -> usize {
        self.rows.len() * (4 + self.words)
    }
}

/// For each coordinate, the boxes of the block whose value lies below it.
#[derive(Default)]
struct Prefixes {
    sets: Vec<u64>,
    /// Empty if there is a set for each coordinate. Otherwise there is one for each of these values.
    values: Vec<u64>,
    /// How many values lie below each multiple of 2^shift.
    coarse: Vec<u16>,
    shift: u32,
}

impl Prefixes {
    #[inline]
    fn build<const W: usize>(
        &mut self,
        extent: usize,
        lookups: usize,
        values: impl ExactSizeIterator<Item = u32>,
    ) -> Result<()> {
        let is_direct = extent <= 2 * BLOCK + 2;
        self.values.clear();
        self.sets.clear();
        self.sets.try_resize(W * (1 + if is_direct { extent } else { values.len() }), 0)?;
        let sets = &mut self.sets;
        if is_direct {
            values
                .enumerate()
                .for_each(|(bit, value)| sets[(value as usize + 1) * W + bit / 64] |= 1 << (bit % 64));
        } else {
            self.values.try_extend(values.zip(0..).map(|(value, bit)| u64::from(value) << 32 | bit))?;
            self.values.sort_unstable();
            self.shift = (extent / (32 * lookups.max(1)) + 1).ilog2();
            self.coarse.clear();
            self.coarse.try_reserve((extent >> self.shift) + 2)?;
            for (place, &entry) in self.values.iter().enumerate() {
                let bit = entry as u32 as usize;
                sets[(place + 1) * W + bit / 64] |= 1 << (bit % 64);
                self.coarse.resize((entry >> 32 >> self.shift) as usize + 1, place as u16);
            }
            self.coarse.resize((extent >> self.shift) + 2, self.values.len() as u16);
        }
        let mut all = [0; W];
        for set in sets.chunks_exact_mut(W) {
            all = std::array::from_fn(|word| all[word] | set[word]);
            set.copy_from_slice(&all);
        }
        Ok(())
    }

    /// The number of the set for a coordinate.
    #[inline(always)]
    fn below(&self, coordinate: u32) -> u32 {
        let at = coordinate as usize >> self.shift;
        let index = match (self.values.is_empty(), self.shift) {
            (true, _) => coordinate as usize,
            (false, 0) => self.coarse[at].into(),
            (false, _) => {
                let first = usize::from(self.coarse[at]);
                let last = usize::from(self.coarse[at + 1]);
                first + self.values[first..last].partition_point(|&entry| entry >> 32 < coordinate.into())
            }
        };
        index as u32
    }

    #[inline(always)]
    fn set<const W: usize>(&self, number: u32) -> &[u64] {
        &self.sets[number as usize * W..][..W]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_the_pairs_that_brute_force_finds() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut meetings = Meetings::default();
        for count in [0, 1, 2, 63, 64, 65, 200, 500, 1024, 1025, 2500] {
            // Short intervals leave so few marks that they are taken one by one.
            for (extent, shortness) in [(5, 2), (2050, 2), (2051, 2), (3_000_000, 2), (3000, 20), (3000, 300)]
            {
                let mut side = || {
                    let low = rng.u32(..extent);
                    (low, (low + rng.u32(..extent / shortness)).min(extent - 1))
                };
                let boxes: Vec<[Extent; 3]> = (0..count).map(|_| [side(), side(), side()]).collect();
                let mut found = Vec::new();
                meetings.start(boxes.iter().map(|sides| sides[0])).unwrap();
                while meetings.advance().unwrap() {
                    (1..3).for_each(|d| meetings.narrow(extent as usize, |v| boxes[v as usize][d]).unwrap());
                    let before = found.len() as u64;
                    let keep = |u: u32, v: u32| found.try_push((u.max(v), u.min(v))).map(|()| 0);
                    meetings.visit(&mut 0, keep).unwrap();
                    assert_eq!(meetings.count(), found.len() as u64 - before);
                }
                found.sort_unstable();
                let meet = |&(u, v): &(u32, u32)| {
                    boxes[u as usize].iter().zip(boxes[v as usize]).all(|(a, b)| a.0 <= b.1 && b.0 <= a.1)
                };
                assert!((0..count).flat_map(|u| (0..u).map(move |v| (u, v))).filter(meet).eq(found));
            }
        }
    }
}
