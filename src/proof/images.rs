//! Lemmas that are the image of a forbidden set under automorphisms.
//!
//! With symmetry, no clause of a claim treats dimension 0 as special, so any dimension of an answer, in either
//! direction, can play its part. A clause that only denies arrows there is therefore true of every dimension of
//! every answer, and of every answer that an automorphism makes of it. A clause about other dimensions may rest
//! on their sorting, and has no images.

use super::lemmas::{MOST_PERMUTATIONS, MOST_PERMUTED};
use super::require;
use crate::data::refutation::{Claim, Symmetry};
use crate::data::task::Demands;
use crate::support::error::{Error, Result};
use crate::support::memory::{collect, copied, try_collect};
use crate::support::progress::Monitor;

pub struct Images<'a> {
    claim: &'a Claim,
    /// The claim's pairs, by their places among the permuted vertices.
    pairs: Vec<[u32; 2]>,
}

impl<'a> Images<'a> {
    /// Checks the claim's symmetry.
    pub fn new(
        claim: &'a Claim,
        symmetry: &Symmetry,
        demands: &impl Demands,
        monitor: &Monitor,
    ) -> Result<Images<'a>> {
        let Symmetry { vertices, permutations } = symmetry;
        require(claim.party == 0, "a refutation with symmetry fixes dimension 0")?;
        require(
            vertices.len() <= MOST_PERMUTED && permutations.len() <= MOST_PERMUTATIONS,
            "a refutation is past a limit",
        )?;
        require(
            (0..vertices.len()).all(|at| !vertices[..at].contains(&vertices[at])),
            "a vertex is permuted twice",
        )?;
        // For cubes an ordered vertex constrains the pairs although it is in none.
        require(
            claim.ordered.iter().all(|vertex| vertices.contains(vertex)),
            "an ordered vertex is not permuted",
        )?;
        let demand = |a: u32, b: u32| {
            let [a, b] = [a, b].map(|place| vertices[place as usize]);
            (demands.must_meet(a, b), demands.must_part(a, b))
        };
        let places = 0..vertices.len() as u32;
        for images in permutations {
            let mut sorted = copied(images)?;
            sorted.sort_unstable();
            require(sorted.into_iter().eq(places.clone()), "a permutation is none")?;
            let keeps = |a: u32| {
                places.clone().all(|b| demand(a, b) == demand(images[a as usize], images[b as usize]))
            };
            require(places.clone().all(keeps), "a permutation is no automorphism")?;
            monitor.work(16 * vertices.len().pow(2))?;
        }
        let place = |vertex: u32| {
            let found = vertices.iter().position(|&other| other == vertex);
            found.map(|at| at as u32).ok_or(Error::Unproved("a pair has a vertex that is not permuted"))
        };
        Ok(Images {
            claim,
            pairs: try_collect(claim.pairs.iter().map(|&[a, b]| Ok([place(a)?, place(b)?])))?,
        })
    }

    /// The arrows that a clause denies, if it does nothing else and they are all of one dimension.
    fn denied(&self, clause: &[i32], dimension: Option<usize>) -> Result<Vec<[u32; 2]>> {
        let is_denial =
            |&literal: &i32| literal < 0 && literal.unsigned_abs() as usize <= self.claim.arrow_variables();
        require(clause.iter().all(is_denial), "an image, or its source, does more than deny arrows")?;
        let meanings = || clause.iter().map(|literal| self.claim.meaning(literal.unsigned_abs()));
        let is_forward = meanings().all(|(arrow, _)| arrow % 2 == 0);
        require(is_forward || !self.claim.one_way, "a pair of an order is turned round")?;
        let dimension = dimension.or(meanings().next().map(|(_, at)| at));
        require(
            meanings().all(|(_, at)| Some(at) == dimension),
            "an image, or its source, is about the wrong dimensions",
        )?;
        collect(meanings().map(|(arrow, _)| {
            let [a, b] = self.pairs[arrow as usize / 2];
            if arrow % 2 == 0 { [a, b] } else { [b, a] }
        }))
    }

    /// The arrows must correspond one by one, as they are or all mirrored. An order has no mirror.
    pub fn check(&self, image: &[i32], source: &[i32], word: &[u32]) -> Result<()> {
        let mut moved = self.denied(source, Some(0))?;
        let found = self.denied(image, None)?;
        for &letter in word {
            let images = self
                .claim
                .permutations()
                .get(letter as usize)
                .ok_or(Error::Unproved("an image names no permutation"))?;
            moved.as_flattened_mut().iter_mut().for_each(|place| *place = images[*place as usize]);
        }
        let is_mirrored = !self.claim.one_way && moved.iter().map(|&[a, b]| [b, a]).eq(found.iter().copied());
        require(moved == found || is_mirrored, "a clause is not the image that it claims to be")
    }
}
