//! The techniques for the upper bound. None uses another.

mod annealing;
mod arrows;
mod colouring;
mod descent;
mod drawing;
mod regrowth;

pub use drawing::laid_out;

use super::technique::{Technique, Techniques};

#[derive(Default)]
pub struct Upper {
    colouring: colouring::Colouring,
    annealing: annealing::Annealing,
    descent: descent::Descent,
    drawing: drawing::Drawing,
    regrowth: regrowth::Regrowth,
}

impl Techniques for Upper {
    fn all(&mut self) -> impl AsMut<[&mut dyn Technique]> {
        [
            &mut self.colouring as &mut dyn Technique,
            &mut self.descent,
            &mut self.drawing,
            &mut self.annealing,
            &mut self.regrowth,
        ]
    }
}
