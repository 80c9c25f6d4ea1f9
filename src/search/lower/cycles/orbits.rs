//! The images of sets of arrows under automorphisms, walked from generators.

use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use std::collections::HashSet;

/// An arrow by its vertices.
pub type Ends = [u32; 2];

/// Sets of one size, of which each but the first is a generator's image of an earlier one. A set and its mirror
/// image count as one.
pub struct Orbit {
    size: usize,
    arrows: Vec<Ends>,
    origins: Vec<Origin>,
}

struct Origin {
    parent: usize,
    generator: u32,
}

/// The same for a set in any order, and for its mirror image. A collision only loses an image.
fn fingerprint(set: &[Ends]) -> u64 {
    let mixed = |a: u32, b: u32| crate::search::random::Random::new(u64::from(a) << 32 | u64::from(b)).word();
    let sum =
        |way: usize| set.iter().fold(0u64, |sum, ends| sum.wrapping_add(mixed(ends[way], ends[1 - way])));
    sum(0).min(sum(1))
}

impl Orbit {
    /// The `most` images that are nearest to a set, which is not empty.
    pub fn walk(set: &[Ends], generators: &[Vec<u32>], most: usize) -> Result<Orbit> {
        let origins = collect([Origin { parent: 0, generator: 0 }])?;
        let mut orbit = Orbit { size: set.len(), arrows: collect(set.iter().copied())?, origins };
        let mut seen: HashSet<u64, std::hash::BuildHasherDefault<std::hash::DefaultHasher>> =
            HashSet::default();
        seen.try_reserve(1)?;
        seen.insert(fingerprint(set));
        let mut parent = 0;
        while parent < orbit.len() && orbit.len() < most {
            for (generator, images) in (0..).zip(generators) {
                let start = orbit.arrows.len();
                for at in parent * set.len()..(parent + 1) * set.len() {
                    orbit.arrows.try_push(orbit.arrows[at].map(|vertex| images[vertex as usize]))?;
                }
                seen.try_reserve(1)?;
                match seen.insert(fingerprint(&orbit.arrows[start..])) {
                    true => orbit.origins.try_push(Origin { parent, generator })?,
                    false => orbit.arrows.truncate(start),
                }
            }
            parent += 1;
        }
        Ok(orbit)
    }

    pub fn len(&self) -> usize {
        self.origins.len()
    }

    pub fn sets(&self) -> impl Iterator<Item = &[Ends]> {
        self.arrows.chunks(self.size)
    }

    /// The generators that take the first set to this one, in turn.
    pub fn word(&self, at: usize) -> Result<Vec<u32>> {
        let back =
            std::iter::successors(Some(at), |&at| Some(self.origins[at].parent)).take_while(|&at| at > 0);
        let mut word = collect(back.map(|at| self.origins[at].generator))?;
        word.reverse();
        Ok(word)
    }
}
