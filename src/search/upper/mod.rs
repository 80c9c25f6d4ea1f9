//! The techniques for the upper bound. None uses another, except that `boxes` runs them all for another question.

mod annealing;
mod arrows;
mod boxes;
mod colouring;
mod descent;
mod drawing;
mod layout;
mod regrowth;
mod relaxation;

pub use layout::laid_out;

use super::technique::{Technique, Techniques};

#[derive(Default)]
pub struct Upper {
    direct: Direct,
    boxes: boxes::Boxes,
    relaxation: relaxation::Relaxation,
}

/// Those that work on a graph's boxes.
#[derive(Default)]
struct Direct {
    colouring: colouring::Colouring,
    annealing: annealing::Annealing,
    descent: descent::Descent,
    drawing: drawing::Drawing,
    regrowth: regrowth::Regrowth,
}

impl Direct {
    fn listed(&mut self) -> [&mut dyn Technique; 5] {
        [&mut self.colouring, &mut self.descent, &mut self.drawing, &mut self.annealing, &mut self.regrowth]
    }
}

impl Techniques for Direct {
    fn all(&mut self) -> impl AsMut<[&mut dyn Technique]> {
        self.listed()
    }
}

impl Techniques for Upper {
    fn all(&mut self) -> impl AsMut<[&mut dyn Technique]> {
        let [colouring, descent, drawing, annealing, regrowth] = self.direct.listed();
        [colouring, descent, drawing, annealing, regrowth, &mut self.boxes, &mut self.relaxation]
    }
}
