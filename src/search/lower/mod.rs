//! The techniques for the lower bound. None uses another.

mod cores;
mod cycles;
mod first;
mod paths;
mod patterns;
mod stars;

pub use first::{first_bound, one_pair};

use super::technique::{Technique, Techniques};

#[derive(Default)]
pub struct Lower {
    cycles: cycles::Cycles,
    patterns: patterns::Patterns,
    paths: paths::Paths,
    cores: cores::Cores,
    symmetry: cycles::Symmetry,
}

impl Techniques for Lower {
    fn all(&mut self) -> impl AsMut<[&mut dyn Technique]> {
        [
            &mut self.cycles as &mut dyn Technique,
            &mut self.patterns,
            &mut self.paths,
            &mut self.cores,
            &mut self.symmetry,
        ]
    }
}
