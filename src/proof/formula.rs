//! Evidence as clauses for any SAT solver.

use super::lemmas::{self, MOST_ORDERED, is_alternating, is_party};
use crate::data::adjacency::Adjacency;
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::poset::Poset;
use crate::data::refutation::Claim;
use crate::data::refutation::{Lemma, Refutation};
use crate::data::task::{Demands, Question, Task};
use crate::data::web::Web;
use crate::support::error::{Error, Result, check_room, check_vertex};
use crate::support::memory::{Grow, collect, try_collect};
use crate::support::older::pairs_of;
use crate::support::progress::Monitor;

/// Clauses that are unsatisfiable only if some [`Evidence`] proves its bound, for any SAT solver.
///
/// They hold if the evidence's vertices have boxes in one dimension fewer than its bound or, for a join,
/// if those of some part have. Evidence that a solver found gives the clauses that it refuted. Any other
/// evidence, or part of a join, may have at most 64 distinct vertices. If the refutation used symmetry, the
/// [images](Formula::image_count) of its forbidden sets are among the clauses.
pub struct Formula {
    pub(crate) parts: Vec<Part>,
}

/// A claim in the numbers of its own vertices.
pub struct Part {
    pub claim: Claim,
    /// Its refutation, if the evidence has one that holds for this input.
    pub lemmas: Vec<Lemma>,
    pub task: Task,
    names: Vec<u32>,
}

/// What one variable of a [`Formula`] says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variable {
    /// This part of the evidence is the one that fits.
    Part(usize),
    /// In this dimension, the first vertex lies wholly before the second.
    Before(usize, [usize; 2]),
    /// In this dimension, the first vertex ends no later than the second.
    EndsFirst(usize, [usize; 2]),
}

impl Formula {
    /// The formula for evidence about this graph.
    pub fn for_graph(evidence: &Evidence, graph: &Graph) -> Result<Formula> {
        let graph = Adjacency::sorted(graph, &Monitor::new(None))?;
        let task = Task::listed(graph, Question::Boxes);
        Formula::new(evidence, task.vertex_count(), |vertices| task.part(vertices))
    }

    /// The formula for evidence about these arcs.
    pub fn for_model(evidence: &Evidence, model: &ArcModel) -> Result<Formula> {
        Formula::new(evidence, model.arcs().len(), |vertices| {
            Ok(Task::listed(model.induced(vertices, &Monitor::new(None))?, Question::Boxes))
        })
    }

    /// The formula for evidence about this web.
    pub fn for_web(evidence: &Evidence, web: &Web) -> Result<Formula> {
        let monitor = Monitor::new(None);
        let task = Task::of_web(Adjacency::sorted(web.links(), &monitor)?, web.consumer_count());
        Formula::new(evidence, task.vertex_count(), |vertices| task.part(vertices))
    }

    /// The formula for evidence about this partial order.
    pub fn for_order(evidence: &Evidence, poset: &Poset) -> Result<Formula> {
        let monitor = &Monitor::new(None);
        let mut parts = Vec::new();
        evidence.vertices().iter().try_for_each(|&vertex| check_vertex(vertex, poset.element_count()))?;
        let names = evidence.distinct()?;
        let place = |vertex: usize| names.partition_point(|&other| (other as usize) < vertex);
        let evidence = evidence.try_clone()?.renamed(place);
        super::check(
            &evidence,
            evidence.bound(),
            &poset.induced(&names, monitor)?.closure(monitor)?,
            monitor,
        )?;
        let Refutation { claim, lemmas } = match evidence.detail {
            Detail::Refutation(refutation) => refutation,
            _ if evidence.kind() == EvidenceKind::None => return Ok(Formula { parts }),
            _ => Refutation { claim: Claim::of_rivals(&evidence)?, lemmas: Vec::new() },
        };
        // Only a claim that orders the ends of vertices asks its task anything.
        let task = Task::listed(Adjacency::with_capacity(0, 0)?, Question::Boxes);
        parts.try_push(Part { claim, lemmas, task, names }).map(|()| Formula { parts })
    }

    fn new(evidence: &Evidence, count: usize, induced: impl Fn(&[u32]) -> Result<Task>) -> Result<Formula> {
        let mut parts = Vec::new();
        for summand in evidence.summands().iter().filter(|summand| summand.bound() > 0) {
            summand.vertices().iter().try_for_each(|&vertex| check_vertex(vertex, count))?;
            let names = summand.distinct()?;
            let place = |vertex: u32| names.partition_point(|&other| other < vertex) as u32;
            let refuted = match &summand.detail {
                Detail::Refutation(refutation) => Some(refutation.try_clone()?),
                _ => check_room("vertices for a formula", 0, names.len(), MOST_ORDERED).map(|()| None)?,
            };
            let mut task = induced(&names)?;
            let Refutation { claim, lemmas } = match refuted {
                Some(mut refutation) => {
                    refutation.claim.rename(place);
                    if refutation.claim.cubes && task.question == Question::Boxes {
                        task.question = Question::Cubes;
                    }
                    match lemmas::check(&refutation, &task, &Monitor::new(None)) {
                        Err(Error::Unproved(_)) => {
                            Refutation { claim: as_far_as_true(refutation.claim, &task), lemmas: Vec::new() }
                        }
                        verdict => verdict.map(|()| refutation)?,
                    }
                }
                None => {
                    let listed = pairs_of(summand.vertices());
                    let first = collect(listed.map(|pair| pair.map(|vertex| place(vertex as u32))))?;
                    let claim = Claim::by_orders(
                        &task,
                        summand.bound() - 1,
                        &first,
                        summand.kind() == EvidenceKind::Star,
                    )?;
                    Refutation { claim, lemmas: Vec::new() }
                }
            };
            parts.try_push(Part { claim, lemmas, task, names })?;
        }
        Ok(Formula { parts })
    }

    /// How many clauses are images of forbidden sets. This library has checked them, but they do not follow from
    /// the other clauses, so a checker of the formula alone must take them as given.
    pub fn image_count(&self) -> usize {
        self.parts.iter().flat_map(Part::images).count()
    }

    /// The variables are numbered from 1 to this.
    pub fn variable_count(&self) -> usize {
        self.parts.len() + self.parts.iter().map(|part| part.claim.variable_count()).sum::<usize>()
    }

    /// What each variable says, in the order of their numbers.
    pub fn variables(&self) -> impl Iterator<Item = Variable> {
        let of_parts = self.parts.iter().flat_map(|Part { claim, names, .. }| {
            let name = |vertex: u32| names[vertex as usize] as usize;
            let before = (1..=claim.arrow_variables() as u32).map(move |variable| {
                let (arrow, dimension) = claim.meaning(variable);
                Variable::Before(dimension, claim.ends(arrow).map(name))
            });
            let pairs = || (0..claim.ordered.len()).flat_map(|j| (0..j).map(move |i| [i, j]));
            before.chain((0..claim.dimension).flat_map(move |dimension| {
                pairs()
                    .map(move |pair| Variable::EndsFirst(dimension, pair.map(|at| name(claim.ordered[at]))))
            }))
        });
        (0..self.parts.len()).map(Variable::Part).chain(of_parts)
    }

    /// Calls `take` with each clause. As in DIMACS, a negative number is a negated variable.
    pub fn for_each_clause(&self, mut take: impl FnMut(&[i32])) -> Result<()> {
        let mut clause = collect(1..=self.parts.len() as i32)?;
        let mut offset = self.parts.len() as i32;
        take(&clause);
        for (chooser, part) in (1..).zip(&self.parts) {
            let shift = |literal: &i32| literal + literal.signum() * offset;
            let mut take = |own: &[i32]| {
                clause.clear();
                clause.try_extend(own.iter().map(shift).chain([-chooser]))?;
                take(&clause);
                Ok::<(), Error>(())
            };
            part.claim.for_each_clause(|a, b| part.task.must_meet(a, b), &mut take)?;
            part.images().try_for_each(|image| take(&image.clause))?;
            offset += part.claim.variable_count() as i32;
        }
        Ok(())
    }
}

impl Part {
    pub fn images(&self) -> impl Iterator<Item = &Lemma> {
        self.lemmas.iter().filter(|lemma| lemma.word.is_some())
    }
}

/// The evidence may be about another graph, and then the clauses must say nothing false of this one.
fn as_far_as_true(mut claim: Claim, task: &Task) -> Claim {
    if claim.one_way || !claim.pairs.iter().all(|&[a, b]| task.must_part(a, b)) {
        return Claim::default();
    }
    let mut cycles = std::mem::take(&mut claim.cycles);
    cycles.retain(|cycle| is_alternating(cycle, &claim, task));
    let party = if is_party(&claim.pairs[..claim.party], task) { claim.party } else { 0 };
    Claim { cycles, party, ..claim }
}

impl Claim {
    /// The claim that an order's standard example, or its ring, fits one linear order fewer than its bound.
    fn of_rivals(evidence: &Evidence) -> Result<Claim> {
        let pairs = collect(pairs_of(evidence.vertices()).map(|pair| pair.map(|vertex| vertex as u32)))?;
        let count = pairs.len();
        let window = if evidence.kind() == EvidenceKind::CocktailRing { evidence.window() } else { count };
        let dimension = evidence.bound() - 1;
        let party = window.min(dimension);
        // Rivals within the party have a linear order each already.
        let rivals =
            (0..count).flat_map(|later| (1..window).map(move |back| [(later + count - back) % count, later]));
        let rivals =
            rivals.filter(|&[one, other]| one.max(other) >= party && (window < count || one < other));
        let cycles = try_collect(rivals.map(|both| collect(both.map(|pair| 2 * pair as u32))))?;
        Ok(Claim { dimension, party, pairs, cycles, one_way: true, ..Claim::default() })
    }

    /// The claim that all of a small task fits. Those of the pairs `first` that are a party lead.
    pub fn by_orders(task: &Task, dimension: usize, first: &[[u32; 2]], cubes: bool) -> Result<Claim> {
        /// Sorting the dimensions any further costs more than it saves.
        const SORTED: usize = 24;
        let mut pairs: Vec<[u32; 2]> = Vec::new();
        for &pair in first.iter().filter(|&&[a, b]| task.must_part(a, b)) {
            pairs.try_push(pair)?;
            if pairs.len() > dimension || !is_party(&pairs, task) {
                pairs.pop();
            }
        }
        let party = pairs.len();
        let all = task.graph.vertices().flat_map(|b| (0..b).map(move |a| [a, b]));
        for (at, [a, b]) in first.iter().copied().chain(all).enumerate() {
            let listed = &pairs[..pairs.len().min(first.len()).min(at.max(party))];
            if task.must_part(a, b) && !listed.contains(&[a, b]) && !listed.contains(&[b, a]) {
                pairs.try_push([a, b])?;
            }
        }
        let sorted = pairs.len().min(party + SORTED);
        let ordered = collect(task.graph.vertices())?;
        Ok(Claim { dimension, pairs, party, sorted, cycles: Vec::new(), ordered, cubes, ..Claim::default() })
    }
}
