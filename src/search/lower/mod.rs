//! The techniques for the lower bound. None uses another.

mod cores;
mod cycles;
mod paths;
mod patterns;
mod stars;

pub use stars::largest_star;

use super::technique::Technique;

#[derive(Default)]
pub struct Techniques(patterns::Patterns, stars::Stars, cycles::Cycles, paths::Paths, cores::Cores);

impl Techniques {
    pub fn all(&mut self) -> [&mut dyn Technique; 5] {
        [&mut self.2, &mut self.0, &mut self.1, &mut self.3, &mut self.4]
    }
}
