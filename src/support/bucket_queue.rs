//! Items that leave by least count, while their counts fall by ones.

use super::error::Result;
use super::memory::{collect, filled, inverse};
use super::radix::counts_to_starts;

pub struct BucketQueue {
    counts: Vec<u32>,
    /// `items[taken..]` is sorted by count, and `starts` says where each count begins.
    items: Vec<u32>,
    taken: u32,
    starts: Vec<u32>,
    places: Vec<u32>,
}

impl BucketQueue {
    /// No count may exceed the number of items. Among equal counts, the least `tie` comes first.
    pub fn new(counts: Vec<u32>, tie: impl Fn(u32) -> u32) -> Result<BucketQueue> {
        let mut items = collect(0..counts.len() as u32)?;
        items.sort_unstable_by_key(|&item| (counts[item as usize], tie(item)));
        let places = inverse(&items)?;
        let mut starts = filled(items.len() + 1, 0)?;
        counts.iter().for_each(|&count| starts[count as usize] += 1);
        counts_to_starts(&mut starts);
        Ok(BucketQueue { counts, items, taken: 0, starts, places })
    }

    #[inline]
    pub fn pop(&mut self) -> Option<u32> {
        self.items.get(self.taken as usize).copied().inspect(|_| self.taken += 1)
    }

    /// Takes one off an item's count, unless it has left.
    #[inline]
    pub fn lower(&mut self, item: u32) {
        let (item, place) = (item as usize, self.places[item as usize]);
        if place >= self.taken {
            let start = &mut self.starts[self.counts[item] as usize];
            let front = (*start).max(self.taken);
            *start = front + 1;
            self.places[self.items[front as usize] as usize] = place;
            self.items.swap(front as usize, place as usize);
            self.places[item] = front;
            self.counts[item] -= 1;
        }
    }
}
