//! The claim that a small graph fits into k dimensions, as clauses.

use super::Patterns;
use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::Options;
use crate::data::ranking::rank;
use crate::search::budget::{Budget, Halt, Step};
use crate::support::error::{Error, Result, check_room, check_vertex};
use crate::support::memory::{Grow, collect, filled, with_capacity};
use crate::support::progress::Monitor;
use fastrand::Rng;

/// The most vertices in one formula.
pub const MOST_VERTICES: usize = 64;

/// In each of k dimensions, a variable for each ordered non-edge (a, b) says that a lies wholly before b.
///
/// Intervals realise such a relation exactly when, of any two vertices, one lies before all that the
/// other does (Fishburn). A variable for each pair says which: the one that ends first.
pub struct OrderFormula {
    /// Each vertex's closed neighbourhood.
    rows: Vec<u64>,
    dimension: usize,
    /// For each vertex, how many ordered non-edges begin at earlier ones. Then their total.
    firsts: Vec<usize>,
    /// No dimension separates two of these, so they may as well be separated by the dimensions in turn,
    /// and, since a dimension can be mirrored, in one direction.
    party: Vec<[u32; 2]>,
}

impl OrderFormula {
    pub fn new(graph: &Adjacency, dimension: usize, rng: &mut Rng, budget: &Budget) -> Step<OrderFormula> {
        let count = graph.vertex_count();
        let row =
            |vertex| graph.neighbours(vertex).iter().fold(1u64 << vertex, |row, other| row | 1 << other);
        let rows = collect(graph.vertices().map(row))?;
        let mut firsts = filled(count + 1, 0)?;
        (0..count).for_each(|at| firsts[at + 1] = firsts[at] + count - rows[at].count_ones() as usize);
        let party = Patterns::new(graph)?.party(count.pow(3) / 64 + 1, rng, budget)?;
        Ok(OrderFormula { rows, dimension, firsts, party })
    }

    fn ordered_non_edges(&self) -> usize {
        self.firsts[self.rows.len()]
    }

    fn variables_per_dimension(&self) -> usize {
        self.ordered_non_edges() + self.rows.len() * (self.rows.len() - 1) / 2
    }

    pub fn variable_count(&self) -> usize {
        self.dimension * self.variables_per_dimension()
    }

    /// At least the number of clauses.
    pub fn size(&self) -> usize {
        (self.dimension * self.rows.len() + 1) * self.ordered_non_edges()
    }

    /// The variable for "a lies wholly before b", unless they must meet.
    pub fn before(&self, dimension: usize, a: u32, b: u32) -> Option<i32> {
        let apart = !self.rows[a as usize];
        let at = self.firsts[a as usize] + (apart & ((1 << b) - 1)).count_ones() as usize;
        (apart >> b & 1 == 1).then_some((dimension * self.variables_per_dimension() + at + 1) as i32)
    }

    /// The literal for "a ends no later than b".
    fn ends_first(&self, dimension: usize, a: u32, b: u32) -> i32 {
        let (low, high) = (a.min(b) as usize, a.max(b) as usize);
        let at = self.ordered_non_edges() + high * (high - 1) / 2 + low;
        let variable = (dimension * self.variables_per_dimension() + at + 1) as i32;
        if a < b { variable } else { -variable }
    }

    pub fn for_each_clause<E: From<Error>>(
        &self,
        mut take: impl FnMut(&[i32]) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let (count, mut choices) = (self.rows.len() as u32, with_capacity(2 * self.dimension)?);
        for (dimension, &[a, b]) in (0..self.dimension).zip(&self.party) {
            take(self.before(dimension, a, b).as_slice())?;
        }
        let pairs = (0..count).flat_map(|a| (0..count).map(move |b| (a, b)));
        for (a, b) in pairs.filter(|&(a, b)| self.rows[a as usize] >> b & 1 == 0) {
            choices.clear();
            for dimension in 0..self.dimension {
                let Some(before) = self.before(dimension, a, b) else { continue };
                choices.extend([before].into_iter().chain(self.before(dimension, b, a)));
                for other in (0..count).filter(|&other| other != a) {
                    let ends_later = -self.ends_first(dimension, other, a);
                    match self.before(dimension, other, b) {
                        Some(also) => take(&[-before, ends_later, also])?,
                        None => take(&[-before, ends_later])?,
                    }
                }
            }
            if a < b {
                take(&choices)?;
            }
        }
        Ok(())
    }
}

/// Clauses that are unsatisfiable exactly if some [`Evidence`] proves its bound, for any SAT solver.
///
/// They say that the evidence's vertices have boxes in one dimension fewer than its bound or, for a join,
/// that those of some part have. The evidence, or each part of it, may have at most 64 distinct vertices.
pub struct Formula {
    parts: Vec<OrderFormula>,
}

impl Formula {
    /// The formula for evidence about this graph.
    pub fn for_graph(evidence: &Evidence, graph: &Graph) -> Result<Formula> {
        Formula::new(evidence, graph.vertex_count(), |vertices| {
            let place = |vertex: u32| vertices.binary_search(&vertex).ok();
            let mut part = Graph::new(vertices.len())?;
            part.add_edges(graph.edges().iter().filter_map(|&[a, b]| Some((place(a)?, place(b)?))))?;
            Ok(part)
        })
    }

    /// The formula for evidence about these arcs.
    pub fn for_model(evidence: &Evidence, model: &ArcModel) -> Result<Formula> {
        Formula::new(evidence, model.arcs().len(), |vertices| {
            let (mut part, monitor) =
                (ArcModel::new(model.circumference(), model.ends())?, Monitor::new(None));
            part.add_arcs(vertices.iter().map(|&vertex| model.arcs()[vertex as usize]))?;
            rank(&part, &monitor)?.graph(&monitor)
        })
    }

    fn new(evidence: &Evidence, count: usize, induced: impl Fn(&[u32]) -> Result<Graph>) -> Result<Formula> {
        let (options, monitor, mut parts) = (Options::default(), Monitor::new(None), Vec::new());
        let budget = Budget::new(&options, &monitor);
        let sides =
            if evidence.parts().is_empty() { std::slice::from_ref(evidence) } else { evidence.parts() };
        for side in sides.iter().filter(|side| side.bound() > 0) {
            side.vertices().iter().try_for_each(|&vertex| check_vertex(vertex, count))?;
            let mut vertices = collect(side.vertices().iter().map(|&vertex| vertex as u32))?;
            vertices.sort_unstable();
            vertices.dedup();
            check_room("vertices for a formula", 0, vertices.len(), MOST_VERTICES)?;
            let (lists, _) = Adjacency::breadth_first(&induced(&vertices)?, &monitor)?;
            match OrderFormula::new(&lists, side.bound() - 1, &mut Rng::with_seed(0), &budget) {
                Ok(claim) => parts.try_push(claim)?,
                Err(Halt::Failed(error)) => return Err(error),
                Err(Halt::Enough) => unreachable!("a budget with no answer never runs out"),
            }
        }
        Ok(Formula { parts })
    }

    /// The variables are numbered from 1 to this.
    pub fn variable_count(&self) -> usize {
        self.parts.len() + self.parts.iter().map(OrderFormula::variable_count).sum::<usize>()
    }

    /// Calls `take` with each clause. As in DIMACS, a negative number is a negated variable.
    pub fn for_each_clause(&self, mut take: impl FnMut(&[i32])) -> Result<()> {
        // The first variables choose the part that is claimed to fit.
        let (mut clause, mut offset) = (collect(1..=self.parts.len() as i32)?, self.parts.len() as i32);
        take(&clause);
        for (chooser, part) in (1..).zip(&self.parts) {
            part.for_each_clause(|own| {
                clause.clear();
                clause.try_extend(
                    own.iter().map(|literal| literal + literal.signum() * offset).chain([-chooser]),
                )?;
                take(&clause);
                Ok::<(), Error>(())
            })?;
            offset += part.variable_count() as i32;
        }
        Ok(())
    }
}
