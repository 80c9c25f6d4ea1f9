//! Realizers of a partial order. `docs/orders.md` gives the reduction to two cliques.

use super::kernel::Kernel;
use super::{Size, Start, Translation, announced, assemble, search};
use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::peeling::Peeling;
use crate::data::poset::{Comparisons, Poset};
use crate::data::representation::{Representation, Storage};
use crate::data::task::{Demands, Form, Question, Task};
use crate::recognize::line_order;
use crate::search::budget::{Budget, OrHalt, Supervisor, ended};
use crate::search::local::Scratch;
use crate::search::lower::refute;
use crate::search::order::Order;
use crate::search::random::Random;
use crate::search::schedule::Tree;
use crate::search::tuning::cycles::{MOST_POOLED, WITNESS_PAIRS, WITNESS_STEPS};
use crate::support::bit_matrix::{BitMatrix, all_members, count_ones};
use crate::support::error::Result;
use crate::support::meetings::Side;
use crate::support::memory::{Grow, collect, copied, filled, inverse, with_capacity};
use crate::support::progress::Monitor;
use crate::support::shrink::{Obstruction, shrink};
use crate::verify::verify_realizer;

pub fn solve(
    poset: &Poset,
    start: Option<Representation>,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let (monitor, order) = (supervisor.monitor, poset.closure(supervisor.monitor)?);
    let at_least = order.at_least(monitor)?;
    let realizer = match start {
        Some(start) if start.lower_bound() == start.dimension() => announced(start, supervisor)?,
        start => match in_two(&order, &at_least, monitor)? {
            Some(realizer) => announced(realizer, supervisor)?,
            None => {
                drop(at_least);
                let (mut start, kernel) = (Start::of(start), Kernel::new(&order, monitor)?);
                if start.evidence.bound() < 3 {
                    start.evidence.keep_stronger(beyond_two(&kernel, supervisor)?);
                }
                let (cliques, task) = Cliques::new(&kernel.order, &kernel.order.at_least(monitor)?, monitor)?;
                let size = Size { vertices: task.vertex_count(), edges: task.graph.entry_count() / 2 };
                search(
                    Tree::whole(task, monitor)?,
                    &Lifted { kernel: &kernel, cliques },
                    start,
                    size,
                    supervisor,
                )?
            }
        },
    };
    verify_realizer(&realizer, &order, monitor)?;
    Ok(realizer)
}

/// The optimal answer, if two linear orders are enough.
///
/// They are exactly when the incomparable pairs can be oriented transitively (Dushnik and Miller). One order
/// follows that orientation, and the other goes against it.
fn in_two(order: &Comparisons, at_least: &BitMatrix, monitor: &Monitor) -> Result<Option<Representation>> {
    monitor.begin(c"looking for two linear orders", 0)?;
    let (count, graph) = (order.vertex_count(), order.graph(at_least, monitor)?);
    let (line, mut sides) = (line_order(&graph, None, monitor)?, filled(2 * count, (0, 0))?);
    for element in graph.vertices() {
        let at = line[element as usize];
        let before =
            at - graph.neighbours(element).iter().filter(|&&other| line[other as usize] < at).count() as u32;
        let after = (count - 1 - graph.degree(element)) as u32 - before;
        let below = count_ones(at_least.row(element).iter().copied()) - 1;
        sides[element as usize] = (below + before, below + before);
        sides[count + element as usize] = (below + after, below + after);
        monitor.work(graph.degree(element))?;
    }
    let is_incomparable = |&[a, b]: &[u32; 2]| !order.must_meet(a, b);
    let evidence = match order.rising.windows(2).map(|two| [two[0], two[1]]).find(is_incomparable) {
        Some([a, b]) => Evidence::pairs(collect([a, b, b, a].map(|element| element as usize))?, 1).of_order(),
        None => Evidence::new(EvidenceKind::None, collect(0..count.min(1))?, count.min(1)),
    };
    sides.truncate(evidence.bound() * count);
    let realizer = Representation::new(Storage::plain(count, sides), evidence, Question::Order);
    match verify_realizer(&realizer, order, monitor) {
        Err(crate::Error::Unproved(_)) => Ok(None),
        verdict => verdict.map(|()| Some(realizer)),
    }
}

/// A refutation of two linear orders, from few elements that need three.
fn beyond_two(kernel: &Kernel, supervisor: &Supervisor) -> Result<Evidence> {
    let order = &kernel.order;
    let (monitor, all) = (supervisor.monitor, collect(0..order.vertex_count() as u32)?);
    let kept = monitor
        .subtask(|| shrink(Wide { order, elements: all, monitor }, WITNESS_PAIRS))?
        .obstruction
        .elements;
    if 2 * kept.len() > MOST_POOLED {
        return Ok(Evidence::NONE);
    }
    let part = monitor.subtask(|| order.induced(&kept)?.closure(monitor))?;
    let (cliques, task) = Cliques::new(&part, &part.at_least(monitor)?, monitor)?;
    let (rng, budget, mut evidence) = (&mut Random::new(0), supervisor.budget(), Evidence::NONE);
    ended(
        refute(task, 2, WITNESS_STEPS, &mut Scratch::default().tools(rng, &budget))
            .map(|found| evidence = found),
    )?;
    Ok(evidence
        .renamed(|vertex| kernel.elements[kept[cliques.elements[vertex] as usize] as usize] as usize)
        .of_order())
}

/// Elements whose order needs more than two.
struct Wide<'a> {
    order: &'a Comparisons,
    elements: Vec<u32>,
    monitor: &'a Monitor<'a>,
}

impl Obstruction for Wide<'_> {
    fn vertex_count(&self) -> usize {
        self.elements.len()
    }

    fn cost(&self) -> u64 {
        (self.elements.len() as u64).pow(2)
    }

    fn restricted(&self, places: &[u32]) -> Result<Option<Self>> {
        let elements = collect(places.iter().map(|&place| self.elements[place as usize]))?;
        let part = self.order.induced(&elements)?.closure(self.monitor)?;
        let fits = in_two(&part, &part.at_least(self.monitor)?, self.monitor)?.is_some();
        Ok((!fits).then_some(Wide { elements, ..*self }))
    }
}

/// The ends of the critical pairs. A vertex of the first clique is the ray up to an element that must come early
/// somewhere, and one of the second the ray from an element that must come late.
struct Cliques<'a> {
    order: &'a Comparisons,
    elements: Vec<u32>,
    split: usize,
}

impl<'a> Cliques<'a> {
    /// Incomparable a and b are critical if all above a is above b, and all below b is below a.
    fn new(order: &'a Comparisons, at_least: &BitMatrix, monitor: &Monitor) -> Result<(Cliques<'a>, Task)> {
        let count = order.vertex_count() as u32;
        let candidates = |rows: &BitMatrix, end: usize| {
            let mut found = BitMatrix::new(count as usize)?;
            found.fill(0..count, 0..count);
            for cover in &order.covers {
                found
                    .row_mut(cover[end])
                    .iter_mut()
                    .zip(rows.row(cover[1 - end]))
                    .for_each(|(word, own)| *word &= own);
                monitor.work(rows.row_words())?;
            }
            Result::Ok(found)
        };
        let (lates, earlies) = (candidates(at_least, 0)?, candidates(&order.at_most, 1)?);
        let (mut is_late, mut elements) = (filled(count as usize, false)?, Vec::new());
        for a in 0..count {
            let unrelated = lates.row(a).iter().zip(at_least.row(a)).zip(order.at_most.row(a));
            let partners = all_members(unrelated.map(|((late, below), above)| late & !below & !above));
            if partners.filter(|&b| earlies.get(b, a)).inspect(|&b| is_late[b as usize] = true).count() > 0 {
                elements.try_push(a)?;
            }
            monitor.work(count as usize)?;
        }
        let split = elements.len();
        elements.try_extend((0..count).filter(|&b| is_late[b as usize]))?;
        let mut graph = Adjacency::with_capacity(elements.len(), 0)?;
        for (vertex, &element) in elements.iter().enumerate() {
            let (rows, others) =
                if vertex < split { (at_least, split..elements.len()) } else { (&order.at_most, 0..split) };
            others
                .filter(|&other| rows.get(element, elements[other]))
                .try_for_each(|other| graph.push(other as u32))?;
            graph.end_row()?;
            monitor.work(elements.len())?;
        }
        Ok((
            Cliques { order, elements, split },
            Task { graph, question: Question::Order, form: Form::Cliques { split } },
        ))
    }

    /// Each element comes as soon as all the late ones that it is at least have come.
    fn extension(&self, found: &Order) -> Result<Vec<u32>> {
        let (mut keys, ranks) = (filled(self.order.vertex_count(), 0)?, inverse(&self.order.rising)?);
        for (&element, side) in self.elements.iter().zip(found.sides()).skip(self.split) {
            keys[element as usize] = side.0;
        }
        for &[below, above] in self.order.covers.iter().rev() {
            keys[above as usize] = keys[above as usize].max(keys[below as usize]);
        }
        let mut sequence = copied(&self.order.rising)?;
        sequence.sort_unstable_by_key(|&element| (keys[element as usize], ranks[element as usize]));
        Ok(sequence)
    }
}

/// The two cliques of a kernel, as they stand for the whole order.
struct Lifted<'a> {
    kernel: &'a Kernel,
    cliques: Cliques<'a>,
}

impl Translation for Lifted<'_> {
    fn question(&self) -> Question {
        Question::Order
    }

    fn name(&self, vertex: u32) -> usize {
        self.kernel.elements[self.cliques.elements[vertex as usize] as usize] as usize
    }

    fn side(&self, known: &Representation, vertex: u32, dimension: usize) -> Side {
        let place = known.side(self.name(vertex), dimension).0;
        if (vertex as usize) < self.cliques.split { (0, place) } else { (place, known.vertex_count() as u32) }
    }

    /// Linear orders have no short form.
    fn peeled(&self, _: &Budget) -> OrHalt<Option<Peeling>> {
        Ok(None)
    }

    fn storage(&self, tree: &Tree) -> Result<Storage> {
        let count = self.kernel.whole_count();
        let mut sides = with_capacity(count * tree.pieces[0].orders.len())?;
        for (at, order) in tree.pieces[0].orders.iter().enumerate() {
            let sequence = self.kernel.lifted(&self.cliques.extension(order)?, at == 0)?;
            sides.extend(inverse(&sequence)?.into_iter().map(|place| (place, place)));
        }
        Ok(Storage::plain(count, sides))
    }

    fn evidence(&self, tree: &Tree) -> Result<Evidence> {
        Ok(assemble::evidence(tree, |vertex| self.name(vertex) as u32)?.of_order())
    }
}
