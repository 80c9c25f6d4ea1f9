//! Deletion down to a minimal obstruction, for any property that subgraphs inherit.

use super::error::Result;
use super::memory::{Grow, collect};

pub trait Obstruction: Sized {
    fn vertex_count(&self) -> usize;
    /// What one call of [`Self::restricted`] is charged.
    fn cost(&self) -> u64;
    /// The part on these vertices (rising), if that is still an obstruction.
    fn restricted(&self, vertices: &[u32]) -> Result<Option<Self>>;
}

pub struct Shrunk<T> {
    pub obstruction: T,
    /// Each remaining vertex's number in the original.
    pub vertices: Vec<u32>,
    /// False if the budget ran out first.
    pub is_minimal: bool,
}

/// Tries deleting blocks of vertices, halving the block length down to one.
///
/// A result of k vertices takes O(k log n) trials.
pub fn shrink<T: Obstruction>(mut obstruction: T, mut budget: u64) -> Result<Shrunk<T>> {
    let mut vertices = collect(0..obstruction.vertex_count() as u32)?;
    let mut block = vertices.len();
    let mut kept = Vec::new();
    while block > 1 {
        block = block.min(vertices.len()).div_ceil(2);
        let mut start = 0;
        while start < vertices.len() {
            let Some(left) = budget.checked_sub(obstruction.cost()) else {
                return Ok(Shrunk { obstruction, vertices, is_minimal: false });
            };
            budget = left;
            let end = vertices.len().min(start + block);
            kept.clear();
            kept.try_extend((0..start as u32).chain(end as u32..vertices.len() as u32))?;
            match obstruction.restricted(&kept)? {
                Some(smaller) => {
                    obstruction = smaller;
                    vertices.drain(start..end);
                }
                None => start = end,
            }
        }
    }
    Ok(Shrunk { obstruction, vertices, is_minimal: true })
}
