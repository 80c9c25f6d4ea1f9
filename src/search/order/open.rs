//! Open pairs: the non-edges that some orders leave unseparated.

use super::{Order, below};
use crate::data::adjacency::Adjacency;
use crate::search::budget::{Budget, Step};
use crate::support::error::Error;
use crate::support::meetings::Meetings;
use crate::support::memory::Grow;
use fastrand::Rng;

#[derive(Default)]
pub struct OpenPairs {
    pub pairs: Vec<[u32; 2]>,
    meetings: Meetings,
    /// Each vertex's place among the rows of the block in hand, and past them all if it has none.
    rows: Vec<u32>,
}

impl OpenPairs {
    /// Appends the pairs that no order separates, or a random sample of at most `most` of them. The order
    /// named in `lenient` counts only if it leaves that many places between the two.
    ///
    /// Returns how many pairs each listed one stands for.
    pub fn list(
        &mut self,
        graph: &Adjacency,
        (orders, lenient): (&[Order], Option<(usize, usize)>),
        most: usize,
        (rng, budget): (&mut Rng, &Budget),
    ) -> Step<usize> {
        let (count, kept) = (graph.vertex_count(), self.pairs.len());
        let margin = |at| lenient.filter(|&(order, _)| order == at).map_or(0, |(_, margin)| margin);
        let others = || (0..orders.len()).filter(|&at| margin(at) < count);
        let sides = |at: usize| {
            let (sides, margin) = (orders[at].sides(), margin(at) as u32);
            move |vertex: u32| {
                (sides[vertex as usize].0, (sides[vertex as usize].1 + margin).min(count as u32 - 1))
            }
        };
        // Only past one block does the choice of the leading order save work.
        let lead =
            if count > 1024 { others().min_by_key(|&at| orders[at].overlaps()) } else { others().next() };
        let leading = lead.map(sides);
        self.meetings.start((0..count as u32).map(|vertex| leading.map_or((0, 0), |side| side(vertex))))?;
        let nowhere = count as u32;
        self.rows.clear();
        self.rows.try_resize(count, nowhere)?;
        let (mut stride, mut skip) = (1, 0);
        while self.meetings.advance()? {
            for at in others().filter(|&at| Some(at) != lead) {
                self.meetings.narrow(count, sides(at))?;
                budget.spend(self.meetings.cost())?;
            }
            let edges = self.unmark_edges(graph, nowhere);
            let (pairs, mut visits) = (&mut self.pairs, 0);
            self.meetings.visit::<Error>(&mut skip, |first, second| {
                pairs.try_push([first, second])?;
                visits += 1;
                if pairs.len() > kept + most {
                    let mut length = kept;
                    for at in kept..pairs.len() {
                        pairs[length] = pairs[at];
                        length += usize::from(rng.bool());
                    }
                    pairs.truncate(length);
                    stride *= 2;
                }
                Ok(if stride == 1 { 0 } else { below(rng, 2 * stride - 1) as u64 })
            })?;
            budget.spend(300 + 2 * self.meetings.cost() + 2 * edges + 6 * visits)?;
        }
        Ok(stride)
    }

    /// Returns the list entries that it read.
    fn unmark_edges(&mut self, graph: &Adjacency, nowhere: u32) -> usize {
        (0..).zip(self.meetings.rows()).for_each(|(place, vertex)| self.rows[vertex as usize] = place);
        let mut read = 0;
        for column in 0..self.meetings.column_count() {
            let neighbours = graph.neighbours(self.meetings.column(column));
            self.meetings.unmark(column, neighbours.iter().map(|&other| self.rows[other as usize] as usize));
            read += neighbours.len();
        }
        self.meetings.rows().for_each(|vertex| self.rows[vertex as usize] = nowhere);
        read
    }
}
