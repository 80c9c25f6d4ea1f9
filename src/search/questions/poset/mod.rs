//! Realizers of a partial order. `docs/orders.md` gives the method.

mod chains;
mod cliques;
mod covers;
mod kernel;
mod plane;

pub use cliques::Cliques;

use super::{Size, Start, Translation, announced, assemble, search};
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::poset::Poset;
use crate::data::representation::{Representation, Storage};
use crate::data::task::{Demands, Question};
use crate::search::budget::{Budget, OrHalt, Supervisor};
use crate::search::schedule::Tree;
use crate::search::tuning::effort::{MOST_CHAINS, MOST_LISTED};
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{collect, inverse, try_collect, with_capacity};
use crate::verify::verify_realizer;
use kernel::Kernel;

pub fn solve(
    poset: &Poset,
    start: Option<Representation>,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let realizer = match start {
        Some(start) if start.lower_bound() == start.dimension() => announced(start, supervisor)?,
        start => through_kernel(&Kernel::new(poset, supervisor.monitor)?, start, supervisor)?,
    };
    verify_realizer(&realizer, poset.pairs(), supervisor.monitor)?;
    Ok(realizer)
}

fn through_kernel(
    kernel: &Kernel,
    start: Option<Representation>,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let monitor = supervisor.monitor;
    let at_least = kernel.order.at_least(monitor)?;
    if let Some(sequences) = plane::two_orders(&kernel.order, &at_least, monitor)? {
        return announced(within_two(lifted(kernel, &sequences)?)?, supervisor);
    }
    let mut start = Start::of(start);
    if start.evidence.bound() < 3 {
        let ring = plane::odd_ring(&kernel.order, monitor)?;
        start.evidence.keep_stronger(ring.renamed(|element| kernel.elements[element] as usize));
    }
    let (cliques, task) = Cliques::critical(&kernel.order, &at_least, monitor)?;
    drop(at_least);
    let size = Size { vertices: task.vertex_count(), edges: task.graph.entry_count() / 2 };
    search(Tree::whole(task, monitor)?, &Lifted { kernel, cliques }, start, size, supervisor)
}

/// The optimal answer, from two linear orders that realize the whole. Those of a chain are the same.
fn within_two(sequences: Vec<Vec<u32>>) -> Result<Representation> {
    let count = sequences[0].len();
    let evidence = match sequences[0].iter().zip(&sequences[1]).find(|(a, b)| a != b) {
        Some((&a, &b)) => {
            Evidence::new(EvidenceKind::StandardExample, collect([a, b, b, a].map(|end| end as usize))?, 2)
        }
        None => Evidence::new(EvidenceKind::None, collect(0..count.min(1))?, count.min(1)),
    };
    Ok(Representation::new(points(count, &sequences[..evidence.bound()])?, evidence, Question::Order))
}

/// Each element's place in each of these linear orders.
pub fn points(count: usize, sequences: &[Vec<u32>]) -> Result<Storage> {
    let mut extents = with_capacity(count * sequences.len())?;
    for sequence in sequences {
        extents.extend(inverse(sequence)?.into_iter().map(|place| (place, place)));
    }
    Ok(Storage::plain(count, extents))
}

fn lifted(kernel: &Kernel, sequences: &[Vec<u32>]) -> Result<Vec<Vec<u32>>> {
    try_collect(sequences.iter().enumerate().map(|(at, sequence)| kernel.lifted(sequence, at == 0)))
}

/// The two cliques of a kernel, as they stand for the whole order.
struct Lifted<'a> {
    kernel: &'a Kernel,
    cliques: Cliques<'a>,
}

impl Lifted<'_> {
    fn points(&self, sequences: &[Vec<u32>]) -> Result<Storage> {
        points(self.kernel.whole_count(), &lifted(self.kernel, sequences)?)
    }
}

impl Translation for Lifted<'_> {
    fn question(&self) -> Question {
        Question::Order
    }

    fn name(&self, vertex: u32) -> usize {
        self.kernel.elements[self.cliques.elements[vertex as usize] as usize] as usize
    }

    fn extent(&self, known: &Representation, vertex: u32, dimension: usize) -> Extent {
        let place = known.extent(self.name(vertex), dimension).0;
        if (vertex as usize) < self.cliques.split { (0, place) } else { (place, known.vertex_count() as u32) }
    }

    /// It costs little, and is often the best answer for a narrow order, so it is made whatever the time limit.
    fn constructed(&self, _: bool, budget: &Budget) -> OrHalt<Option<Storage>> {
        let most = MOST_CHAINS.min(MOST_LISTED as usize / self.kernel.whole_count());
        let early = &self.cliques.elements[..self.cliques.split];
        let sequences =
            budget.monitored(|monitor| chains::extensions(&self.kernel.order, early, most, monitor))?;
        Ok(sequences.map(|sequences| self.points(&sequences)).transpose()?)
    }

    fn storage(&self, tree: &Tree) -> Result<Storage> {
        self.points(&try_collect(tree.pieces[0].axes.iter().map(|axis| self.cliques.extension(axis)))?)
    }

    fn evidence(&self, tree: &Tree) -> Result<Evidence> {
        assemble::evidence(tree, |vertex| self.name(vertex) as u32)?.of_order()
    }
}
