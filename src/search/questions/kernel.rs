//! A suborder with the same dimension, and the way back from its linear orders. `docs/orders.md` has the two rules.

use crate::data::adjacency::Adjacency;
use crate::data::poset::{Comparisons, Poset};
use crate::search::tuning::effort::CONTRACTING_STEPS;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, copied, filled, with_capacity};
use crate::support::progress::Monitor;

/// An element that was taken into another. Every other element sees the two alike.
struct Contraction {
    kept: u32,
    removed: u32,
    /// They are incomparable. Otherwise the removed one is below.
    are_twins: bool,
}

pub struct Kernel {
    pub order: Comparisons,
    /// The element of the whole order that each of its own is.
    pub elements: Vec<u32>,
    contractions: Vec<Contraction>,
}

impl Kernel {
    pub fn new(whole: &Comparisons, monitor: &Monitor) -> Result<Kernel> {
        let count = whole.rising.len();
        let mut rest = Remainder {
            rising: copied(&whole.rising)?,
            covers: copied(&whole.covers)?,
            owners: collect(0..count as u32)?,
            contractions: Vec::new(),
        };
        let mut steps = 0;
        while steps < CONTRACTING_STEPS {
            let (before, cost) = (rest.contractions.len(), 64 * (count + rest.covers.len()));
            rest.contract_twins()?;
            rest.contract_links()?;
            monitor.work(cost)?;
            steps += cost as u64;
            if rest.contractions.len() == before {
                break;
            }
        }
        let Remainder { rising: mut elements, covers, contractions, .. } = rest;
        elements.sort_unstable();
        let place = |element: u32| elements.partition_point(|&other| other < element);
        let mut poset = Poset::new(elements.len())?;
        poset.add_pairs(covers.iter().map(|&[below, above]| (place(below), place(above))))?;
        Ok(Kernel { order: monitor.subtask(|| poset.closure(monitor))?, elements, contractions })
    }

    pub fn whole_count(&self) -> usize {
        self.elements.len() + self.contractions.len()
    }

    /// A linear extension of the whole, from one of the kernel. Twins come one way round in the first, and the other in the rest.
    pub fn lifted(&self, sequence: &[u32], is_first: bool) -> Result<Vec<u32>> {
        // A circular list, whose head is one past the elements.
        let head = self.whole_count();
        let (mut next, mut previous) = (filled(head + 1, head)?, filled(head + 1, head)?);
        let mut insert = |element: u32, beside: usize, is_before: bool| {
            let (left, right) = if is_before { (previous[beside], beside) } else { (beside, next[beside]) };
            let element = element as usize;
            (next[left], next[element]) = (element, right);
            (previous[right], previous[element]) = (element, left);
        };
        sequence.iter().for_each(|&own| insert(self.elements[own as usize], head, true));
        for contraction in self.contractions.iter().rev() {
            insert(contraction.removed, contraction.kept as usize, is_first || !contraction.are_twins);
        }
        let all = std::iter::successors(Some(next[head]), |&element| Some(next[element]));
        collect(all.take(head).map(|element| element as u32))
    }
}

/// The elements that are left, under their own numbers.
struct Remainder {
    rising: Vec<u32>,
    covers: Vec<[u32; 2]>,
    /// What each element was taken into, or else itself.
    owners: Vec<u32>,
    contractions: Vec<Contraction>,
}

impl Remainder {
    /// Each element's upper covers, and its lower ones.
    fn rows(&self) -> Result<(Adjacency, Adjacency)> {
        let rows = |from: usize| {
            let mut pairs = collect(self.covers.iter().map(|cover| [cover[from], cover[1 - from]]))?;
            pairs.sort_unstable();
            let mut rows = Adjacency::with_capacity(self.owners.len(), pairs.len())?;
            let mut pairs = pairs.iter().peekable();
            for element in 0..self.owners.len() as u32 {
                while let Some(pair) = pairs.next_if(|pair| pair[0] == element) {
                    rows.push(pair[1])?;
                }
                rows.end_row()?;
            }
            Result::Ok(rows)
        };
        Ok((rows(0)?, rows(1)?))
    }

    fn contract(&mut self, contraction: Contraction) -> Result<()> {
        self.owners[contraction.removed as usize] = contraction.kept;
        self.contractions.try_push(contraction)
    }

    /// Twins have the same covers, above and below.
    fn contract_twins(&mut self) -> Result<()> {
        let ((upper, lower), mut sorted) = (self.rows()?, copied(&self.rising)?);
        let covers = |element: u32| (upper.neighbours(element), lower.neighbours(element));
        sorted.sort_unstable_by_key(|&element| (covers(element), element));
        for twins in sorted.chunk_by(|&a, &b| covers(a) == covers(b)) {
            for &removed in &twins[1..] {
                self.contract(Contraction { kept: twins[0], removed, are_twins: true })?;
            }
        }
        let is_left = |element: &u32| self.owners[*element as usize] == *element;
        self.covers.retain(|cover| cover.iter().all(is_left));
        self.rising.retain(is_left);
        Ok(())
    }

    /// A link has one upper cover, which covers nothing else. A chain of them is taken into its top.
    fn contract_links(&mut self) -> Result<()> {
        let ((upper, lower), mut left) = (self.rows()?, with_capacity(self.rising.len())?);
        for element in std::mem::take(&mut self.rising).into_iter().rev() {
            match *upper.neighbours(element) {
                [cover] if lower.degree(cover) == 1 => self.contract(Contraction {
                    kept: self.owners[cover as usize],
                    removed: element,
                    are_twins: false,
                })?,
                _ => left.push(element),
            }
        }
        left.reverse();
        self.rising = left;
        self.covers.iter_mut().for_each(|cover| *cover = cover.map(|end| self.owners[end as usize]));
        self.covers.retain(|[below, above]| below != above);
        Ok(())
    }
}
