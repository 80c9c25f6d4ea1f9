//! A suborder with the same dimension, and the way back from its linear orders. `docs/orders.md` has the two rules.

use super::covers::covers;
use crate::data::adjacency::Adjacency;
use crate::data::poset::{Comparisons, Poset};
use crate::search::random::Random;
use crate::support::error::{Result, check_kernel};
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, DefaultHasher};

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
    pub fn new(poset: &Poset, monitor: &Monitor) -> Result<Kernel> {
        let count = poset.element_count();
        let covers = covers(poset, monitor)?;
        monitor.begin(c"contracting twins and chains", 0)?;
        let mut rest = Remainder {
            faces: [
                Faces::new(Adjacency::directed(count, &covers, monitor)?)?,
                Faces::new(Adjacency::reversed(count, &covers, monitor)?)?,
            ],
            due: collect((0..count as u32).rev())?,
            is_due: filled(count, true)?,
            by_covers: HashMap::default(),
            contractions: Vec::new(),
        };
        while let Some(element) = rest.due.pop() {
            rest.is_due[element as usize] = false;
            if rest.is_left(element) {
                rest.examine(element, monitor)?;
            }
        }
        let elements = collect((0..count as u32).filter(|&element| rest.is_left(element)))?;
        check_kernel(elements.len())?;
        let place =
            |face: usize, end: u32| elements.binary_search(&rest.faces[face].owners[end as usize]).ok();
        let mut kernel = Poset::new(elements.len())?;
        kernel.add_pairs(
            covers.iter().filter_map(|&[below, above]| place(TOP, below).zip(place(BOTTOM, above))),
        )?;
        Ok(Kernel { order: kernel.closure(monitor)?, elements, contractions: rest.contractions })
    }

    pub fn whole_count(&self) -> usize {
        self.elements.len() + self.contractions.len()
    }

    /// A linear extension of the whole, from one of the kernel. Twins come one way round in the first, and the other in the rest.
    pub fn lifted(&self, sequence: &[u32], is_first: bool) -> Result<Vec<u32>> {
        // A circular list, whose head is one past the elements.
        let head = self.whole_count();
        let mut next = filled(head + 1, head)?;
        let mut previous = filled(head + 1, head)?;
        let mut insert = |element: u32, beside: usize, is_before: bool| {
            let (left, right) = if is_before { (previous[beside], beside) } else { (beside, next[beside]) };
            let element = element as usize;
            next[left] = element;
            next[element] = right;
            previous[right] = element;
            previous[element] = left;
        };
        sequence.iter().for_each(|&own| insert(self.elements[own as usize], head, true));
        for contraction in self.contractions.iter().rev() {
            insert(contraction.removed, contraction.kept as usize, is_first || !contraction.are_twins);
        }
        let all = std::iter::successors(Some(next[head]), |&element| Some(next[element]));
        collect(all.take(head).map(|element| element as u32))
    }
}

const TOP: usize = 0;
const BOTTOM: usize = 1;
const GONE: u32 = u32::MAX;

/// The tops of the elements, or their bottoms. A cover joins a top to a bottom. An element that takes in a link hands
/// over a face and nothing else, so no list of covers is ever rewritten.
struct Faces {
    /// For each face, the opposite ones that it was joined to at the start.
    joined: Adjacency,
    /// How many of those are left, and the sum of their hashes.
    degrees: Vec<u32>,
    sums: Vec<u64>,
    /// The element that has each face, and the face that each element has.
    owners: Vec<u32>,
    owned: Vec<u32>,
}

fn hash(face: u32) -> u64 {
    Random::new(face.into()).word()
}

impl Faces {
    fn new(joined: Adjacency) -> Result<Faces> {
        let sum = |face| joined.neighbours(face).iter().map(|&other| hash(other)).fold(0, u64::wrapping_add);
        Ok(Faces {
            degrees: collect(joined.vertices().map(|face| joined.degree(face) as u32))?,
            sums: collect(joined.vertices().map(sum))?,
            owners: collect(joined.vertices())?,
            owned: collect(joined.vertices())?,
            joined,
        })
    }

    fn degree(&self, element: u32) -> u32 {
        self.degrees[self.owned[element as usize] as usize]
    }

    fn sum(&self, element: u32) -> u64 {
        self.sums[self.owned[element as usize] as usize]
    }

    /// Returns the face that the element had.
    fn take(&mut self, element: u32) -> u32 {
        let face = std::mem::replace(&mut self.owned[element as usize], GONE);
        self.owners[face as usize] = GONE;
        face
    }
}

/// The elements that are left.
struct Remainder {
    faces: [Faces; 2],
    /// Those whose covers have changed since they were last examined.
    due: Vec<u32>,
    is_due: Vec<bool>,
    /// An element for each hash of the covers on both faces. It may since have changed.
    by_covers: HashMap<u64, u32, BuildHasherDefault<DefaultHasher>>,
    contractions: Vec<Contraction>,
}

impl Remainder {
    fn is_left(&self, element: u32) -> bool {
        self.faces[TOP].owned[element as usize] != GONE
    }

    /// The opposite faces that one face of an element is still joined to.
    fn joined(&self, element: u32, face: usize) -> impl Iterator<Item = u32> {
        let all = self.faces[face].joined.neighbours(self.faces[face].owned[element as usize]);
        all.iter().copied().filter(move |&other| self.faces[1 - face].owners[other as usize] != GONE)
    }

    fn key(&self, element: u32) -> u64 {
        self.faces[TOP].sum(element) ^ self.faces[BOTTOM].sum(element).rotate_left(32)
    }

    fn make_due(&mut self, element: u32) -> Result<()> {
        if std::mem::replace(&mut self.is_due[element as usize], true) {
            Ok(())
        } else {
            self.due.try_push(element)
        }
    }

    fn examine(&mut self, element: u32, monitor: &Monitor) -> Result<()> {
        monitor.work(64)?;
        if let Some(upper) = self.linked(element, TOP) {
            return self.contract_link(element, upper);
        }
        if let Some(lower) = self.linked(element, BOTTOM) {
            return self.contract_link(lower, element);
        }
        match self.by_covers.get(&self.key(element)) {
            Some(&kept) if self.are_twins(kept, element) => self.contract_twin(kept, element),
            _ => {
                self.by_covers.try_reserve(1)?;
                self.by_covers.insert(self.key(element), element);
                Ok(())
            }
        }
    }

    /// Its only cover on this face, if that has no other on the opposite one.
    fn linked(&self, element: u32, face: usize) -> Option<u32> {
        if self.faces[face].degree(element) != 1 {
            return None;
        }
        let opposite = &self.faces[1 - face];
        let cover = opposite.owners[self.joined(element, face).next()? as usize];
        (opposite.degree(cover) == 1).then_some(cover)
    }

    fn are_twins(&self, kept: u32, other: u32) -> bool {
        let agree = |face: usize| {
            let faces = &self.faces[face];
            let is_shared = |cover| faces.joined.find(faces.owned[kept as usize], cover).is_some();
            faces.degree(kept) == faces.degree(other) && self.joined(other, face).all(is_shared)
        };
        kept != other
            && self.is_left(kept)
            && self.key(kept) == self.key(other)
            && agree(TOP)
            && agree(BOTTOM)
    }

    fn contract_link(&mut self, removed: u32, kept: u32) -> Result<()> {
        self.faces[TOP].take(removed);
        let bottoms = &mut self.faces[BOTTOM];
        bottoms.take(kept);
        let face = bottoms.take(removed);
        bottoms.owned[kept as usize] = face;
        bottoms.owners[face as usize] = kept;
        self.make_due(kept)?;
        self.contractions.try_push(Contraction { kept, removed, are_twins: false })
    }

    fn contract_twin(&mut self, kept: u32, removed: u32) -> Result<()> {
        for face in [TOP, BOTTOM] {
            let covers = collect(self.joined(removed, face))?;
            let lost = hash(self.faces[face].take(removed));
            for cover in covers.into_iter().map(|cover| cover as usize) {
                let opposite = &mut self.faces[1 - face];
                opposite.degrees[cover] -= 1;
                opposite.sums[cover] = opposite.sums[cover].wrapping_sub(lost);
                let owner = opposite.owners[cover];
                self.make_due(owner)?;
            }
        }
        self.contractions.try_push(Contraction { kept, removed, are_twins: true })
    }
}
