//! A piece that no reduction splits, with its best orders and its best evidence.

use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::options::Method;
use crate::data::representation::Bounds;
use crate::recognize::{any_model, not_interval};
use crate::search::budget::Step;
use crate::search::lower::{Finding, Patterns, Prover};
use crate::search::order::{Completed, LocalSearch, Order, Tools, by_pairs, copies, first_answer};
use crate::search::upper::{descent::Descent, drawing::laid_out};
use crate::solve::represent_ring;
use crate::support::error::{MAX_SEARCHED_VERTICES, Result, check_room};
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

/// Drawings are tried for pieces with at least this many vertices, in at most this many dimensions.
const LEAST_DRAWN: usize = 64;
const MOST_DRAWN_DIMENSIONS: usize = 6;
/// Each drawing gets this many more sweeps than the last.
const DRAWN_SWEEPS: usize = 40;
/// The descent begins with a leap in pieces of at least this many vertices, from more than so many orders.
const LEAST_LEAPING: usize = 500;
const MOST_STEPPED: usize = 8;
/// Sweeps that the descent has to itself after each success.
const HEAD_START: usize = 6;
const HEAD_START_STEPS: u64 = 300_000_000;

// The attempts, as indices of `Work::steps`.
const DESCENT: usize = 0;
const DRAWING: usize = 1;
const PROOF: usize = 2;

pub struct Piece {
    graph: Adjacency,
    /// They separate every non-edge. Empty before the first answer.
    orders: Vec<Order>,
    /// How many of them a leap would begin with, and the steps that it needs to pay off.
    base: Option<(usize, u64)>,
    evidence: Evidence,
    /// At most one. A `Box` would abort if memory ran out.
    work: Vec<Work>,
}

/// The attempts to close the bounds, and the steps that each has had.
struct Work {
    descent: Descent,
    /// A start from a drawing, and the sweeps that it may still take.
    drawn: Option<(LocalSearch, usize)>,
    drawings: usize,
    prover: Prover,
    steps: [u64; 3],
}

impl Piece {
    /// Folds the piece if it has arcs.
    pub fn new(graph: Adjacency, may_have_arcs: bool, monitor: &Monitor) -> Result<Piece> {
        let (mut orders, mut evidence) = (Vec::new(), Evidence::NONE);
        match may_have_arcs.then(|| monitor.subtask(|| any_model(&graph, monitor))).transpose()?.flatten() {
            Some(ring) => {
                let folded = monitor.subtask(|| represent_ring(ring, Method::Fewest, None, monitor))?;
                for dimension in 0..folded.dimension() {
                    orders.try_push(Order::by_key(&graph, |vertex| {
                        folded.side(vertex as usize, dimension).0
                    })?)?;
                    monitor.work(8 * graph.vertex_count())?;
                }
                evidence = folded.evidence;
            }
            None => {
                let what = "vertices in one piece that is not circular-arc";
                check_room(what, 0, graph.vertex_count(), MAX_SEARCHED_VERTICES)?;
            }
        }
        Ok(Piece { graph, orders, base: None, evidence, work: Vec::new() })
    }

    pub fn bounds(&self) -> Bounds {
        Bounds { lower: self.evidence.bound(), upper: self.orders.len() }
    }

    pub fn orders(&self) -> &[Order] {
        &self.orders
    }

    pub fn take_evidence(&mut self) -> Evidence {
        std::mem::replace(&mut self.evidence, Evidence::NONE)
    }

    /// Finds a first answer and the cheap lower bounds, unless folds gave them.
    pub fn begin(&mut self, tools: &mut Tools) -> Step<()> {
        let (graph, count) = (&self.graph, self.graph.vertex_count());
        if self.orders.is_empty() {
            let began = tools.budget.spent();
            let Completed { orders, base } = first_answer(graph, tools)?;
            // A sweep costs about as much as the first answer.
            let base = (base, 2 * (tools.budget.spent() - began));
            self.base = (count >= LEAST_LEAPING && orders.len() > MOST_STEPPED).then_some(base);
            self.orders = orders;
            Patterns::new(graph)?.improve(
                count.min(200) / 2,
                &mut self.evidence,
                &mut tools.rng,
                tools.budget,
            )?;
            if self.evidence.bound() < 2 {
                self.evidence = not_interval(graph, tools.budget.monitor)?;
            }
        }
        if self.orders.len() > count / 2 {
            let pairs = graph.vertices().flat_map(|b| (0..b).map(move |a| [a, b]));
            self.base = None;
            self.orders = by_pairs(
                graph,
                Vec::new(),
                pairs.filter(|&[a, b]| graph.find(a, b).is_none()),
                tools.budget,
            )?;
        }
        Ok(())
    }

    /// One turn of the attempt that has had least. False if there is nothing to try.
    pub fn work(&mut self, tools: &mut Tools) -> Step<bool> {
        let (Bounds { lower, upper }, graph) = (self.bounds(), &self.graph);
        if lower == upper || graph.vertex_count() > MAX_SEARCHED_VERTICES {
            self.work.clear();
            return Ok(false);
        }
        if self.work.is_empty() {
            let base = self.base.take().filter(|&(_, steps)| steps <= tools.budget.left());
            let kept = base.map_or(upper, |(base, _)| base.clamp(lower, upper));
            let descent = Descent::new(graph, &self.orders[..kept])?;
            self.work = collect([Work {
                descent,
                drawn: None,
                drawings: 0,
                prover: Prover::new(lower),
                steps: [0; 3],
            }])?;
        }
        let Work { descent, drawn, drawings, prover, steps } = &mut self.work[0];
        descent.stay_below(graph, &self.orders)?;
        if prover.dimension < lower {
            *prover = Prover::new(lower);
        }
        drawn.take_if(|(fit, sweeps)| *sweeps == 0 || !(lower..upper).contains(&fit.orders.len()));

        let may_draw = graph.vertex_count() >= LEAST_DRAWN && lower <= MOST_DRAWN_DIMENSIONS;
        // A drawing that leaves fewer pairs open than the descent, or few at all, deserves the time.
        let is_promising =
            |fit: &LocalSearch| fit.left_open < descent.fit.left_open.max(graph.vertex_count() / 8);
        let is_promising = drawn.as_ref().is_some_and(|(fit, _)| is_promising(fit));
        // While the bounds are far apart, one more on the lower counts for little.
        let delay = if upper > 2 * lower { 6 } else { 2 };
        let shares =
            [2 * steps[DESCENT], if may_draw { 5 * steps[DRAWING] } else { u64::MAX }, delay * steps[PROOF]];
        // The other attempts wait a little while the descent is making headway.
        let sweeps = descent.fit.rounds / descent.fit.orders.len();
        let is_fresh = (sweeps < HEAD_START && steps[DESCENT] < HEAD_START_STEPS)
            || (sweeps == 0 && descent.is_leaping(upper));
        let turn = if is_fresh { DESCENT } else { (0..3).min_by_key(|&at| shares[at]).unwrap_or(DESCENT) };
        let began = tools.budget.spent();
        match (turn, &mut *drawn) {
            (DESCENT, _) => {
                if let Some(orders) = descent.round(graph, upper, tools)? {
                    self.orders = orders;
                    steps[DESCENT] /= 2;
                }
            }
            (DRAWING, None) => {
                let choices = upper.min(MOST_DRAWN_DIMENSIONS + 1) - lower;
                let dimension = lower + [0, 1, 0, 2, 1, 3][*drawings % 6] % choices;
                *drawings += 1;
                let sweeps = DRAWN_SWEEPS * (1 + *drawings);
                *drawn = Some((LocalSearch::new(graph, laid_out(graph, dimension, tools)?)?, sweeps));
            }
            (DRAWING, Some((fit, sweeps))) => {
                *sweeps -= 1;
                if fit.run(graph, 1, tools)? {
                    self.orders = copies(&fit.orders)?;
                }
            }
            _ => {
                if let Finding::Answer(orders) =
                    prover.work(graph, &descent.fit, &mut self.evidence, tools)?
                {
                    self.orders = orders;
                }
            }
        }
        let discount = match turn {
            DRAWING if is_promising => 12,
            DESCENT if descent.is_leaping(upper) => 3,
            _ => 1,
        };
        steps[turn] += (tools.budget.spent() - began) / discount;
        Ok(true)
    }
}
