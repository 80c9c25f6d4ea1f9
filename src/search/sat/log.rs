//! The clauses that the solver holds, with those that it was learned from.

use super::Literal;
use crate::support::bit_matrix::all_members;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};

/// Where a clause begins in the log.
pub type Entry = u32;

const EMPTY: Entry = Entry::MAX;
/// A flag on the length.
const USED: u32 = 1 << 31;
/// A flag on the number of hints: the first is a source, and the others are a word of permutations.
const IMAGE: u32 = 1 << 31;

#[derive(Default)]
pub struct Log {
    /// For each clause: its length, the number of its hints, its literals, its hints. A given one has no hints.
    words: Vec<u32>,
    /// A hash table of the theory's clauses.
    known: Vec<Entry>,
    known_count: usize,
}

impl Log {
    pub fn len(&self) -> usize {
        self.words.len()
    }

    pub fn add(&mut self, clause: &[Literal], hints: &[Entry]) -> Result<Entry> {
        let entry = self.words.len();
        let needed = 2 + clause.len() + hints.len();
        if self.words.capacity() < entry + needed {
            self.words.try_reserve_exact(needed + 256 + entry / 4)?;
        }
        self.words.extend([clause.len() as u32, hints.len() as u32]);
        self.words.extend(clause.iter().chain(hints));
        Ok(entry as Entry)
    }

    pub fn add_image(&mut self, clause: &[Literal], source: Entry, word: &[u32]) -> Result<Entry> {
        let entry = self.add(clause, word)?;
        self.words.try_push(source)?;
        self.words[entry as usize + 2 + clause.len()..].rotate_right(1);
        self.words[entry as usize + 1] = (1 + word.len() as u32) | IMAGE;
        Ok(entry)
    }

    /// A bit for each entry that these rest on, themselves included.
    pub fn needed_by(&self, mut waiting: Vec<Entry>) -> Result<Vec<u64>> {
        let mut needed = filled(self.len().div_ceil(64), 0u64)?;
        while let Some(entry) = waiting.pop() {
            let word = &mut needed[entry as usize / 64];
            let bit = 1 << (entry % 64);
            if std::mem::replace(word, *word | bit) & bit == 0 {
                waiting.try_extend(self.hints(entry).iter().copied())?;
            }
        }
        Ok(needed)
    }

    /// Drops all that `held` does not rest on. Returns where each entry that stays has gone.
    pub fn keep_only(&mut self, held: Vec<Entry>) -> Result<impl Fn(Entry) -> Entry + use<>> {
        let needed = self.needed_by(held)?;
        let before = collect(
            needed.iter().scan(0, |sum, word| Some(std::mem::replace(sum, *sum + word.count_ones()))),
        )?;
        let entries = collect(all_members(needed.iter().copied()))?;
        let mut end = 0;
        let size = |log: &Log, entry| 2 + log.clause(entry).len() + log.tail(entry).len();
        let places = collect(
            entries
                .iter()
                .scan(0, |sum, &entry| Some(std::mem::replace(sum, *sum + size(self, entry) as u32))),
        )?;
        let moved = move |entry: Entry| {
            let earlier = needed[entry as usize / 64] & ((1 << (entry % 64)) - 1);
            places[(before[entry as usize / 64] + earlier.count_ones()) as usize]
        };
        for entry in entries {
            let start = entry as usize;
            let size = size(self, entry);
            let first_hint = start + 2 + self.clause(entry).len();
            let hints = self.hints(entry).len();
            self.words[first_hint..][..hints].iter_mut().for_each(|hint| *hint = moved(*hint));
            self.words.copy_within(start..start + size, end);
            end += size;
        }
        self.words.truncate(end);
        self.known = Vec::new();
        self.known_count = 0;
        Ok(moved)
    }

    /// Adds a given clause, unless it is there already.
    pub fn intern(&mut self, clause: &[Literal]) -> Result<Entry> {
        if 2 * self.known_count >= self.known.len() {
            let larger = filled((2 * self.known.len()).max(64), EMPTY)?;
            for entry in
                std::mem::replace(&mut self.known, larger).into_iter().filter(|&entry| entry != EMPTY)
            {
                let slot = self.slot(self.clause(entry));
                self.known[slot] = entry;
            }
        }
        let slot = self.slot(clause);
        if self.known[slot] == EMPTY {
            self.known[slot] = self.add(clause, &[])?;
            self.known_count += 1;
        }
        Ok(self.known[slot])
    }

    fn slot(&self, clause: &[Literal]) -> usize {
        let mix =
            |hash: u64, &literal: &Literal| (hash ^ u64::from(literal)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let mask = self.known.len() - 1;
        let hash = clause.iter().fold(1 << 40, mix);
        let mut slot = (hash >> 32) as usize & mask;
        while self.known[slot] != EMPTY && self.clause(self.known[slot]) != clause {
            slot = (slot + 1) & mask;
        }
        slot
    }

    #[inline]
    pub fn clause(&self, entry: Entry) -> &[Literal] {
        &self.words[entry as usize + 2..][..(self.words[entry as usize] & !USED) as usize]
    }

    fn tail(&self, entry: Entry) -> &[u32] {
        &self.words[entry as usize + 2 + self.clause(entry).len()..]
            [..(self.words[entry as usize + 1] & !IMAGE) as usize]
    }

    pub fn hints(&self, entry: Entry) -> &[Entry] {
        if self.word(entry).is_some() { &self.tail(entry)[..1] } else { self.tail(entry) }
    }

    /// If the clause is an image, its permutations.
    pub fn word(&self, entry: Entry) -> Option<&[u32]> {
        (self.words[entry as usize + 1] & IMAGE != 0).then(|| &self.tail(entry)[1..])
    }

    /// Marks a clause as used or not, and says whether it was.
    #[inline]
    pub fn mark(&mut self, entry: Entry, is_used: bool) -> bool {
        let word = &mut self.words[entry as usize];
        std::mem::replace(word, *word & !USED | if is_used { USED } else { 0 }) & USED != 0
    }
}
