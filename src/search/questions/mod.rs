//! From each question to a tree of pieces, and from the pieces' axes back to an answer.

mod assemble;
pub mod graph;
pub mod poset;
pub mod web;

use super::budget::{Budget, OrHalt, Supervisor, ended};
use super::clock::Plan;
use super::local::Scratch;
use super::random::Random;
use super::schedule::{self, Shape, Tree};
use crate::data::evidence::Evidence;
use crate::data::options::Gain;
use crate::data::representation::{Bounds, Representation, Storage};
use crate::data::task::Question;
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::progress::Monitor;

/// The way back from the vertices of a tree to those of the caller.
trait Translation {
    fn question(&self) -> Question;

    /// The caller's vertex that one of the tree stands for.
    fn name(&self, vertex: u32) -> usize;

    /// Its interval in one dimension of an answer.
    fn extent(&self, known: &Representation, vertex: u32, dimension: usize) -> Extent {
        known.extent(self.name(vertex), dimension)
    }

    /// The answer that the tree's axes give.
    fn storage(&self, tree: &Tree) -> Result<Storage>;

    /// An answer for the whole input that needs no search, to hold while the first answer is sought. One that only
    /// guards against the clock is made only if the search `is_timed`.
    fn constructed(&self, is_timed: bool, budget: &Budget) -> OrHalt<Option<Storage>>;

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
        let storage = match &self.storage {
            Some(known) if known.dimension() <= tree.nodes[0].bounds.upper => known.try_clone()?.storage,
            _ => translation.storage(tree)?,
        };
        self.with_storage(storage, tree, translation)
    }

    /// These boxes, with the best evidence of this and of the tree.
    fn with_storage(
        &self,
        storage: Storage,
        tree: &Tree,
        translation: &impl Translation,
    ) -> Result<Representation> {
        // A caller's own evidence stays unless it is beaten. Otherwise the tree's is likely to be the shorter.
        let to_reach = self.evidence.bound() + usize::from(self.storage.is_some());
        let evidence = if tree.nodes[0].bounds.lower >= to_reach {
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

/// Constructs an answer, finds a first answer, and then closes the bounds.
fn search(
    mut tree: Tree,
    translation: &impl Translation,
    start: Start,
    size: Size,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let Supervisor { monitor, options, .. } = supervisor;
    let rng = &mut Random::new(options.seed);
    let mut budget = supervisor.budget();
    monitor.begin(c"finding a first answer", 0)?;
    let constructed = if start.storage.is_none() { construct(translation, supervisor)? } else { None };
    let incumbent = constructed.as_ref().or(start.storage.as_ref());

    supervisor.has_incumbent.set(incumbent.is_some());
    budget.plan = supervisor.clock.plan(size.vertices);
    if incumbent.is_none() {
        budget.plan.most_dimensions = usize::MAX;
    }
    if let Some(known) =
        start.storage.as_ref().filter(|known| known.dimension() <= budget.plan.most_dimensions)
    {
        adopt(&mut tree, known, translation, monitor)?;
    }
    let mut scratch = Scratch::default();
    let outcome =
        tree.pieces.iter_mut().try_for_each(|piece| piece.begin(&mut scratch.tools(rng, &budget), monitor));
    drop(scratch);
    ended(outcome)?;

    let bounds = tree.evaluate(start.bounds());
    let is_abandoned =
        outcome.is_err() || (bounds.lower < bounds.upper && bounds.upper > budget.plan.most_dimensions);
    if let Some(incumbent) = incumbent.filter(|_| is_abandoned) {
        return announced(
            start.with_storage(incumbent.try_clone()?.storage, &tree, translation)?,
            supervisor,
        );
    }
    if let Some(better) = constructed.filter(|constructed| constructed.dimension() < bounds.upper) {
        adopt(&mut tree, &better, translation, monitor)?;
    }

    budget.plan = Plan::UNLIMITED;
    budget.grant(options, size.vertices, size.edges);
    budget.begin(c"closing the bounds")?;
    let best = |tree: &Tree| start.with(tree, translation);
    ended(schedule::close(&mut tree, start.bounds(), &best, rng, supervisor, &budget))?;
    options.tally.inspect(|tally| tally.set(tally.get() + budget.spent()));
    tree.evaluate(start.bounds());
    best(&tree)
}

/// Its steps are no part of the effort, so that a time limit does not change the run that follows.
fn construct(translation: &impl Translation, supervisor: &Supervisor) -> Result<Option<Representation>> {
    let mut storage = None;
    let is_timed = supervisor.options.time_limit.is_some();
    ended(translation.constructed(is_timed, &supervisor.budget()).map(|found| storage = found))?;
    Ok(storage.map(|storage| Representation::new(storage, Evidence::NONE, translation.question())))
}

/// Offers each piece its part of an answer for the whole.
fn adopt(
    tree: &mut Tree,
    known: &Representation,
    translation: &impl Translation,
    monitor: &Monitor,
) -> Result<()> {
    for node in &tree.nodes {
        let Shape::Piece(index) = node.shape else { continue };
        let extent =
            |vertex: u32, at| translation.extent(known, tree.vertices[node.place(vertex as usize)], at);
        tree.pieces[index].adopt(known.dimension(), extent, monitor)?;
    }
    Ok(())
}

/// An answer that needs no search.
fn announced(boxes: Representation, supervisor: &Supervisor) -> Result<Representation> {
    let gain = Gain { technique: "first answer", bounds: boxes.bounds(), span: 0 };
    supervisor.options.on_gain.inspect(|callback| callback(gain));
    ended(supervisor.announce(boxes.bounds())).map(|()| boxes)
}
