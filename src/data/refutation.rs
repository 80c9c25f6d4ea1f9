//! A claim that some pairs can be separated in k dimensions, and the steps that refute it.
//! `docs/answers.md` gives the clauses that a claim stands for.

use crate::support::error::Result;
use crate::support::memory::{Grow, collect, copied, try_collect};

/// A pair and a direction are an *arrow*: 2p says that pair p's first vertex lies wholly before its second,
/// and 2p + 1 the reverse.
pub type Arrow = u32;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Claim {
    pub dimension: usize,
    /// Pairs that must be apart.
    pub pairs: Vec<[u32; 2]>,
    /// The first so many pairs are a cocktail party, and take the first dimensions in turn.
    pub party: usize,
    /// The other dimensions are sorted by the first pair that they separate, as far as this pair.
    pub sorted: usize,
    /// Alternating cycles: each arrow's second vertex meets the first of the next.
    pub cycles: Vec<Vec<Arrow>>,
    /// Vertices whose ends are put in order in each dimension.
    pub ordered: Vec<u32>,
    /// Whether their beginnings have that order too, as those of cubes do.
    pub cubes: bool,
    /// Pairs can be separated only as they are listed, as in a partial order.
    pub one_way: bool,
    /// With this, dimension 0 is not sorted, and lemmas may be images.
    pub symmetry: Option<Symmetry>,
}

/// Automorphisms of what the input demands of some vertices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Symmetry {
    pub vertices: Vec<u32>,
    /// Each gives, for every place in `vertices`, the place of its image.
    pub permutations: Vec<Vec<u32>>,
}

impl Symmetry {
    /// Only the permutations that these lemmas name, whose words are numbered again.
    pub fn as_used_by(&self, lemmas: &mut [Lemma]) -> Result<Symmetry> {
        let mut used = Vec::new();
        for letter in lemmas.iter_mut().flat_map(|lemma| &mut lemma.word).flatten() {
            if !used.contains(letter) {
                used.try_push(*letter)?;
            }
            *letter = used.iter().take_while(|&other| other != letter).count() as u32;
        }
        let permutations = try_collect(used.iter().map(|&at| copied(&self.permutations[at as usize])))?;
        Ok(Symmetry { vertices: copied(&self.vertices)?, permutations })
    }

    /// With each vertex listed once. The permutations must treat its repeats alike.
    pub fn without_repeats(&self) -> Result<Symmetry> {
        let is_first = |at: &usize| !self.vertices[..*at].contains(&self.vertices[*at]);
        let kept = collect((0..self.vertices.len()).filter(is_first))?;
        let vertices = collect(kept.iter().map(|&at| self.vertices[at]))?;
        let place = |old: u32| {
            vertices.iter().take_while(|&&other| other != self.vertices[old as usize]).count() as u32
        };
        let shortened = |images: &Vec<u32>| collect(kept.iter().map(|&at| place(images[at])));
        Ok(Symmetry { permutations: try_collect(self.permutations.iter().map(shortened))?, vertices })
    }

    fn try_clone(&self) -> Result<Symmetry> {
        Ok(Symmetry {
            vertices: copied(&self.vertices)?,
            permutations: try_collect(self.permutations.iter().map(|images| copied(images)))?,
        })
    }
}

/// A clause, and the earlier clauses, numbered from 1, that give it by unit propagation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lemma {
    pub clause: Vec<i32>,
    pub hints: Vec<u32>,
    /// If it has this, it is instead what these permutations, in turn, make of the one clause that it cites.
    pub word: Option<Vec<u32>>,
}

/// The last lemma is the empty clause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refutation {
    pub claim: Claim,
    pub lemmas: Vec<Lemma>,
}

impl Claim {
    /// The vertex that lies before, and the one after.
    #[inline]
    pub fn ends(&self, arrow: Arrow) -> [u32; 2] {
        let [a, b] = self.pairs[arrow as usize / 2];
        if arrow % 2 == 0 { [a, b] } else { [b, a] }
    }

    pub fn permutations(&self) -> &[Vec<u32>] {
        self.symmetry.as_ref().map_or(&[], |symmetry| &symmetry.permutations)
    }

    /// The lists of vertices that it holds.
    pub fn lists(&self) -> [&[u32]; 3] {
        [
            self.pairs.as_flattened(),
            &self.ordered,
            self.symmetry.as_ref().map_or(&[], |symmetry| &symmetry.vertices),
        ]
    }

    /// Every vertex that it names, rising.
    pub fn vertices(&self) -> Result<Vec<usize>> {
        let mut all = collect(self.lists().into_iter().flatten().map(|&at| at as usize))?;
        all.sort_unstable();
        all.dedup();
        Ok(all)
    }

    pub fn rename(&mut self, name: impl Fn(u32) -> u32) {
        let permuted = self.symmetry.iter_mut().flat_map(|symmetry| &mut symmetry.vertices);
        let vertices = self.pairs.as_flattened_mut().iter_mut().chain(&mut self.ordered).chain(permuted);
        vertices.for_each(|vertex| *vertex = name(*vertex));
    }

    pub fn try_clone(&self) -> Result<Claim> {
        let cycles = try_collect(self.cycles.iter().map(|cycle| copied(cycle)))?;
        let symmetry = self.symmetry.as_ref().map(Symmetry::try_clone).transpose()?;
        Ok(Claim { pairs: copied(&self.pairs)?, cycles, symmetry, ordered: copied(&self.ordered)?, ..*self })
    }
}

impl Refutation {
    pub fn try_clone(&self) -> Result<Refutation> {
        let copy = |lemma: &Lemma| {
            Ok(Lemma {
                clause: copied(&lemma.clause)?,
                hints: copied(&lemma.hints)?,
                word: lemma.word.as_deref().map(copied).transpose()?,
            })
        };
        Ok(Refutation { claim: self.claim.try_clone()?, lemmas: try_collect(self.lemmas.iter().map(copy))? })
    }
}
