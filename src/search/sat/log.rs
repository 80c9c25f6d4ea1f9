//! Every clause that the solver has held, with those that it was learned from.

use super::Literal;
use crate::support::error::Result;
use crate::support::memory::filled;

/// Where a clause begins in the log.
pub type Entry = u32;

const EMPTY: Entry = Entry::MAX;
const USED: u32 = 1 << 31;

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
        let (entry, needed) = (self.words.len(), 2 + clause.len() + hints.len());
        if self.words.capacity() < entry + needed {
            self.words.try_reserve_exact(needed + 256 + entry / 4)?;
        }
        self.words.extend([clause.len() as u32, hints.len() as u32]);
        self.words.extend(clause.iter().chain(hints));
        Ok(entry as Entry)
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
            (self.known[slot], self.known_count) = (self.add(clause, &[])?, self.known_count + 1);
        }
        Ok(self.known[slot])
    }

    fn slot(&self, clause: &[Literal]) -> usize {
        let mix =
            |hash: u64, &literal: &Literal| (hash ^ u64::from(literal)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let (mask, hash) = (self.known.len() - 1, clause.iter().fold(1 << 40, mix));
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

    pub fn hints(&self, entry: Entry) -> &[Entry] {
        &self.words[entry as usize + 2 + self.clause(entry).len()..]
            [..self.words[entry as usize + 1] as usize]
    }

    /// Marks a clause as used or not, and says whether it was.
    #[inline]
    pub fn mark(&mut self, entry: Entry, is_used: bool) -> bool {
        let word = &mut self.words[entry as usize];
        std::mem::replace(word, *word & !USED | if is_used { USED } else { 0 }) & USED != 0
    }
}
