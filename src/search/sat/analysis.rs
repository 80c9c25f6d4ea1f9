//! Learning a clause from a conflict, together with the clauses that give it.

use super::log::Entry;
use super::solver::{DECIDED, Solver, UNEXPLAINED};
use super::{Literal, Theory};
use crate::search::tuning::solver::DEEPEST_MINIMISING;
use crate::support::error::Result;
use crate::support::memory::Grow;

// What is known of a variable. 0 is nothing.
const SEEN: u8 = 1;
const REDUNDANT: u8 = 2;
const NEEDED: u8 = 3;
/// Its reason is among the hints.
const CITED: u8 = 4;

#[derive(Default)]
pub struct Analysis {
    pub marks: Vec<u8>,
    /// The literal to assert, and then one from the level to return to.
    pub clause: Vec<Literal>,
    marked: Vec<u32>,
    /// The variables whose reasons give the clause.
    cited: Vec<u32>,
    hints: Vec<Entry>,
    explanation: Vec<Literal>,
}

impl Analysis {
    #[inline]
    fn mark(&mut self, variable: u32, mark: u8) -> Result<()> {
        match std::mem::replace(&mut self.marks[variable as usize], mark) {
            0 => self.marked.try_push(variable),
            _ => Ok(()),
        }
    }

    #[inline]
    fn cite(&mut self, variable: u32) -> Result<()> {
        self.mark(variable, CITED)?;
        self.cited.try_push(variable)
    }
}

impl<T: Theory> Solver<T> {
    pub(super) fn explanation(&mut self, literal: Literal, end: u32) -> Result<Entry> {
        let clause = &mut self.analysis.explanation;
        clause.clear();
        clause.try_push(literal)?;
        self.ticks += 60 + self.theory.explain(literal, (&self.positions, end), clause)?;
        self.log.intern(clause)
    }

    #[inline]
    fn reason(&mut self, variable: u32) -> Result<Entry> {
        let (variable, place) = (variable as usize, self.positions[variable as usize]);
        if self.reasons[variable] == UNEXPLAINED {
            self.reasons[variable] = self.explanation(self.trail[place as usize], place)?;
        }
        Ok(self.reasons[variable])
    }

    /// Gives each literal of level 0 a unit clause.
    pub(super) fn settle(&mut self) -> Result<()> {
        while let Some(&literal) = self.trail.get(self.settled) {
            let reason = self.reason(literal / 2)?;
            if self.log.clause(reason).len() > 1 {
                self.reasons[literal as usize / 2] = self.derive(Some(literal), reason)?;
            }
            self.settled += 1;
        }
        Ok(())
    }

    /// Logs what is left of a clause whose other literals are false by unit clauses.
    pub(super) fn derive(&mut self, left: Option<Literal>, clause: Entry) -> Result<Entry> {
        let hints = &mut self.analysis.hints;
        let others = self.log.clause(clause).iter().filter(|&&other| Some(other) != left);
        hints.clear();
        hints.try_extend(others.map(|&other| self.reasons[other as usize / 2]).chain([clause]))?;
        self.log.add(left.as_slice(), hints)
    }

    /// Finds the clause of the first unique implication point. Returns its entry and its glue.
    pub(super) fn analyse(&mut self, conflict: Entry) -> Result<(Entry, u32)> {
        let level = self.trail_lim.len() as u32;
        let mut place = self.trail.len();
        let mut open = 0;
        let mut entry = conflict;
        self.analysis.clause.clear();
        self.analysis.clause.try_push(0)?;
        self.analysis.cited.clear();
        loop {
            self.log.mark(entry, true);
            for &literal in self.log.clause(entry) {
                let variable = literal / 2;
                let work = &mut self.analysis;
                self.ticks += 10;
                match (work.marks[variable as usize], self.levels[variable as usize]) {
                    (1.., _) => {}
                    (_, 0) => work.cite(variable)?,
                    (_, own) => {
                        work.mark(variable, SEEN)?;
                        self.heap.bump(variable);
                        if own == level { open += 1 } else { work.clause.try_push(literal)? }
                    }
                }
            }
            let is_seen = |literal: &Literal| self.analysis.marks[*literal as usize / 2] == SEEN;
            place =
                self.trail[..place].iter().rposition(is_seen).expect("a conflict has a literal of its level");
            open -= 1;
            if open == 0 {
                break;
            }
            self.analysis.cite(self.trail[place] / 2)?;
            entry = self.reason(self.trail[place] / 2)?;
        }
        self.analysis.clause[0] = self.trail[place] ^ 1;
        self.minimise()?;

        let work = &mut self.analysis;
        work.clause[1..].sort_unstable_by_key(|&literal| !self.positions[literal as usize / 2]);
        let level_of = |literal: &Literal| self.levels[*literal as usize / 2];
        let glue = work.clause.chunk_by(|a, b| level_of(a) == level_of(b)).count() as u32;
        work.cited.sort_unstable_by_key(|&variable| self.positions[variable as usize]);
        work.hints.clear();
        work.hints.try_extend(
            work.cited.iter().map(|&variable| self.reasons[variable as usize]).chain([conflict]),
        )?;
        work.marked.drain(..).for_each(|variable| work.marks[variable as usize] = 0);
        self.ticks += 300 + 40 * (work.hints.len() + work.clause.len());
        Ok((self.log.add(&work.clause, &work.hints)?, glue))
    }

    /// The clause that denies `failed`, an assumption that is false, and the other assumptions that made it so.
    pub(super) fn analyse_final(&mut self, failed: Literal) -> Result<Entry> {
        self.analysis.clause.clear();
        self.analysis.clause.try_push(failed ^ 1)?;
        self.analysis.hints.clear();
        self.analysis.mark(failed / 2, SEEN)?;
        for position in (0..=self.positions[failed as usize / 2] as usize).rev() {
            let literal = self.trail[position];
            if self.analysis.marks[literal as usize / 2] == 0 {
                continue;
            } else if self.reasons[literal as usize / 2] == DECIDED {
                self.analysis.clause.try_push(literal ^ 1)?;
                continue;
            }
            let reason = self.reason(literal / 2)?;
            self.analysis.hints.try_push(reason)?;
            self.log.clause(reason).iter().try_for_each(|&other| self.analysis.mark(other / 2, SEEN))?;
        }
        let work = &mut self.analysis;
        work.hints.reverse();
        work.marked.drain(..).for_each(|variable| work.marks[variable as usize] = 0);
        self.log.add(&work.clause, &work.hints)
    }

    /// Leaves out the literals that the others imply.
    fn minimise(&mut self) -> Result<()> {
        let level_bit = |literal: &Literal| 1u64 << (self.levels[*literal as usize / 2] % 64);
        let levels = self.analysis.clause[1..].iter().map(level_bit).fold(0, |all, bit| all | bit);
        let mut kept = 1;
        let first_new = self.analysis.cited.len();
        for at in 1..self.analysis.clause.len() {
            let literal = self.analysis.clause[at];
            if self.is_implied(literal / 2, levels, 0)? {
                self.analysis.cite(literal / 2)?;
            } else {
                self.analysis.clause[kept] = literal;
                kept += 1;
            }
        }
        self.analysis.clause.truncate(kept);
        let mut next = first_new;
        while let Some(&variable) = self.analysis.cited.get(next) {
            for other in self.log.clause(self.reasons[variable as usize]).iter().map(|literal| literal / 2) {
                // Only a variable of level 0 can still be unmarked.
                if matches!(self.analysis.marks[other as usize], 0 | REDUNDANT) {
                    self.analysis.cite(other)?;
                }
            }
            next += 1;
        }
        Ok(())
    }

    fn is_implied(&mut self, variable: u32, levels: u64, depth: usize) -> Result<bool> {
        let has_level = levels >> (self.levels[variable as usize] % 64) & 1 != 0;
        if self.reasons[variable as usize] == DECIDED || !has_level || depth > DEEPEST_MINIMISING {
            return Ok(false);
        }
        let reason = self.reason(variable)?;
        for at in 0..self.log.clause(reason).len() {
            let other = self.log.clause(reason)[at] / 2;
            self.ticks += 8;
            if self.analysis.marks[other as usize] == 0
                && self.levels[other as usize] > 0
                && other != variable
            {
                let mark = if self.is_implied(other, levels, depth + 1)? { REDUNDANT } else { NEEDED };
                self.analysis.mark(other, mark)?;
            }
            if self.analysis.marks[other as usize] == NEEDED {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
