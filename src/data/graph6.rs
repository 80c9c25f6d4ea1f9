//! The subgraph behind a lower bound, in the format that graph theorists cite.

use super::representation::Representation;
use super::task::Question;
use crate::support::error::Result;

/// Its text then takes 1.4 MB.
const MOST_VERTICES: usize = 1 << 12;

impl Representation {
    /// The subgraph on the evidence's vertices, rising, as graph6. For a web its edges are the links.
    ///
    /// `None` for a partial order, and for more than 4,096 vertices.
    pub fn evidence_graph6(&self) -> Result<Option<String>> {
        let vertices = self.evidence.distinct()?;
        let mut text = String::new();
        let count = vertices.len();
        if self.question.shapes().is_one_way || count > MOST_VERTICES {
            return Ok(None);
        }
        text.try_reserve_exact(5 + count * count / 12)?;
        let mut put = |digit: usize| text.push(char::from(63 + (digit % 64) as u8));
        match count {
            ..63 => put(count),
            _ => [63, count >> 12, count >> 6, count].into_iter().for_each(&mut put),
        }
        let mut digit = 0;
        let mut bits = 0;
        for (a, b) in (0..count).flat_map(|b| (0..b).map(move |a| (a, b))) {
            let a = vertices[a] as usize;
            let b = vertices[b] as usize;
            let is_idle =
                matches!(self.question, Question::Web { consumers } if a >= consumers || b < consumers);
            digit = 2 * (digit % 32) + usize::from(!is_idle && self.separating_dimension(a, b)?.is_none());
            bits = (bits + 1) % 6;
            if bits == 0 {
                put(digit);
            }
        }
        if bits > 0 {
            put(digit << (6 - bits));
        }
        Ok(Some(text))
    }
}
