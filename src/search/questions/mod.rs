//! From each question to a tree of pieces, and from the pieces' orders back to an answer.

mod assemble;
pub mod graph;
mod kernel;
pub mod poset;
pub mod web;

use super::budget::{Budget, OrHalt, Supervisor, ended};
use super::first::{finishing_steps, must_be_abandoned};
use super::local::Scratch;
use super::random::Random;
use super::schedule::{self, Shape, Tree};
use super::tuning::effort::PEELING_STEPS;
use crate::data::evidence::Evidence;
use crate::data::options::Gain;
use crate::data::peeling::Peeling;
use crate::data::representation::{Bounds, Representation, Storage};
use crate::data::task::Question;
use crate::support::error::Result;
use crate::support::meetings::Side;
use crate::support::progress::Monitor;

/// The way back from the vertices of a tree to those of the caller.
trait Translation {
    fn question(&self) -> Question;

    /// The caller's vertex that one of the tree stands for.
    fn name(&self, vertex: u32) -> usize;

    /// Its interval in one dimension of an answer.
    fn side(&self, known: &Representation, vertex: u32, dimension: usize) -> Side {
        known.side(self.name(vertex), dimension)
    }

    /// The answer that the tree's orders give.
    fn storage(&self, tree: &Tree) -> Result<Storage>;

    /// The last resort: an answer for the whole input that costs about as much as its edges, if the question has one.
    fn peeled(&self, budget: &Budget) -> OrHalt<Option<Peeling>>;

    fn evidence(&self, tree: &Tree) -> Result<Evidence> {
        assemble::evidence(tree, |vertex| self.name(vertex) as u32)
    }
}

/// What is known before a search.
struct Start {
    storage: Option<Representation>,
    evidence: Evidence,
}

impl Start {
    fn of(mut known: Option<Representation>) -> Start {
        let evidence = known.as_mut().map(|known| std::mem::replace(&mut known.evidence, Evidence::NONE));
        Start { storage: known, evidence: evidence.unwrap_or(Evidence::NONE) }
    }

    fn bounds(&self) -> Bounds {
        Bounds {
            lower: self.evidence.bound(),
            upper: self.storage.as_ref().map_or(usize::MAX, Representation::dimension),
        }
    }

    /// The best of this and of the tree as last evaluated.
    fn with(&self, tree: &Tree, translation: &impl Translation) -> Result<Representation> {
        self.or(tree.nodes[0].bounds.upper, || translation.storage(tree), tree, translation)
    }

    /// The best of this and of other boxes, which have the tree's evidence.
    fn or(
        &self,
        dimension: usize,
        storage: impl FnOnce() -> Result<Storage>,
        tree: &Tree,
        translation: &impl Translation,
    ) -> Result<Representation> {
        let storage = match &self.storage {
            Some(known) if known.dimension() <= dimension => known.try_clone()?.storage,
            _ => storage()?,
        };
        let evidence = if tree.nodes[0].bounds.lower > self.evidence.bound() {
            translation.evidence(tree)
        } else {
            self.evidence.try_clone()
        }?;
        Ok(Representation::new(storage, evidence, translation.question()))
    }
}

/// The size of the input, on which the effort depends.
struct Size {
    vertices: usize,
    edges: usize,
}

fn search(
    mut tree: Tree,
    translation: &impl Translation,
    start: Start,
    size: Size,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let (monitor, options) = (supervisor.monitor, supervisor.options);
    let (rng, mut budget) = (&mut Random::new(options.seed), supervisor.budget());
    supervisor.reserve.set(PEELING_STEPS * (size.vertices + size.edges) as u64);
    monitor.begin(c"finding a first answer", 0)?;
    let outcome = begin(&mut tree, translation, &start, rng, &budget, monitor);
    ended(outcome)?;
    let bounds = tree.evaluate(start.bounds());
    if outcome.is_err() || is_too_slow_to_finish(bounds, size.vertices, supervisor, &budget) {
        let mut peeled = None;
        ended(translation.peeled(&budget).map(|found| peeled = found))?;
        if let Some(peeling) = peeled {
            let dimension = peeling.dimension();
            return announced(
                start.or(dimension, || Ok(Storage::Peeled(peeling)), &tree, translation)?,
                supervisor,
            );
        }
    }

    budget.grant(options, size.vertices, size.edges);
    budget.begin(c"closing the bounds")?;
    let best = |tree: &Tree| start.with(tree, translation);
    ended(schedule::close(&mut tree, start.bounds(), &best, rng, supervisor, &budget))?;
    options.tally.inspect(|tally| tally.set(tally.get() + budget.spent()));
    tree.evaluate(start.bounds());
    best(&tree)
}

/// Gives each piece a first answer, and halts if one of them is overdue.
fn begin<'a>(
    tree: &mut Tree,
    translation: &impl Translation,
    start: &Start,
    rng: &mut Random,
    budget: &Budget,
    monitor: &'a Monitor<'a>,
) -> OrHalt<()> {
    let mut scratch = Scratch::default();
    for node in &tree.nodes {
        let Shape::Piece(index) = node.shape else { continue };
        if let Some(known) = &start.storage {
            let side =
                |vertex: u32, at| translation.side(known, tree.vertices[node.place(vertex as usize)], at);
            let is_overdue = || must_be_abandoned(known.vertex_count(), known.dimension(), budget);
            tree.pieces[index].adopt(known.dimension(), side, is_overdue, monitor)?;
        }
        tree.pieces[index].begin(&mut scratch.tools(rng, budget), monitor)?;
    }
    Ok(())
}

/// Whether a whole first answer should give way to a peeling. One that is optimal never does.
fn is_too_slow_to_finish(bounds: Bounds, vertices: usize, supervisor: &Supervisor, budget: &Budget) -> bool {
    let is_slower = finishing_steps(vertices, bounds.upper) > 2 * supervisor.reserve.get();
    is_slower && bounds.lower < bounds.upper && must_be_abandoned(vertices, bounds.upper, budget)
}

/// An answer that needs no search.
fn announced(boxes: Representation, supervisor: &Supervisor) -> Result<Representation> {
    let gain = Gain { technique: "first answer", bounds: boxes.bounds() };
    supervisor.options.on_gain.inspect(|callback| callback(gain));
    ended(supervisor.announce(boxes.bounds())).map(|()| boxes)
}
