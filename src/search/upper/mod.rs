//! The techniques for the upper bound. None uses another.

mod colouring;
mod descent;
mod drawing;

use super::technique::Technique;

#[derive(Default)]
pub struct Techniques(descent::Descent, drawing::Drawing, colouring::Colouring);

impl Techniques {
    pub fn all(&mut self) -> [&mut dyn Technique; 3] {
        [&mut self.2, &mut self.0, &mut self.1]
    }
}
