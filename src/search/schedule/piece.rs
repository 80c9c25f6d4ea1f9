//! A piece that no reduction splits, with its best orders and its best evidence.

use super::Movers;
use super::epoch::{Epoch, Portfolios};
use crate::data::evidence::Evidence;
use crate::data::options::Method;
use crate::data::representation::{Bounds, Representation};
use crate::data::task::{Demands, Task};
use crate::recognize::{any_model, interval_model, not_interval};
use crate::search::budget::{Budget, OrHalt};
use crate::search::first::first_answer;
use crate::search::local::{Scratch, Tools};
use crate::search::lower;
use crate::search::order::Order;
use crate::search::random::Random;
use crate::search::reduce::pairs::Pairs;
use crate::search::technique::View;
use crate::search::tuning::first::FIRST_REPAIRS;
use crate::solve::represent_ring;
use crate::support::error::{MAX_SEARCHED_VERTICES, Result, check_room};
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

pub struct Piece {
    pub task: Task,
    /// They separate every pair that must be apart. Empty before the first answer.
    pub orders: Vec<Order>,
    pub evidence: Evidence,
    /// At most one. A `Box` would abort if memory ran out.
    portfolios: Vec<Portfolios>,
    /// No technique has anything left to try.
    is_exhausted: bool,
}

impl Piece {
    /// Folds the piece if it has arcs.
    pub fn new(task: Task, may_have_arcs: bool, monitor: &Monitor) -> Result<Piece> {
        let mut piece = Piece {
            task,
            orders: Vec::new(),
            evidence: Evidence::NONE,
            portfolios: Vec::new(),
            is_exhausted: false,
        };
        let may_fold = may_have_arcs && piece.task.can().has_constructions;
        match may_fold
            .then(|| monitor.subtask(|| any_model(&piece.task.graph, monitor)))
            .transpose()?
            .flatten()
        {
            Some(ring) => {
                let folded = monitor.subtask(|| represent_ring(ring, Method::Fewest, None, monitor))?;
                piece.adopt(&folded, |vertex| vertex as usize, monitor)?;
                piece.evidence = folded.evidence;
            }
            None => {
                let what = "vertices in one piece that must be searched";
                check_room(what, 0, piece.task.vertex_count(), MAX_SEARCHED_VERTICES)?;
            }
        }
        Ok(piece)
    }

    /// Takes the dimensions of `boxes` that separate anything here, if it has no fewer of its own.
    pub fn adopt(
        &mut self,
        boxes: &Representation,
        name: impl Fn(u32) -> usize,
        monitor: &Monitor,
    ) -> Result<()> {
        let mut orders = Vec::new();
        for dimension in 0..boxes.dimension() {
            let side = |vertex| boxes.side(name(vertex), dimension);
            let sides = || self.task.graph.vertices().map(side);
            if sides().map(|side| side.0).max() > sides().map(|side| side.1).min() {
                orders.try_push(Order::by_key(&self.task, |vertex| side(vertex).0)?)?;
            }
            monitor.work(8 * self.task.vertex_count())?;
        }
        if self.orders.is_empty() || orders.len() < self.orders.len() {
            self.orders = orders;
        }
        Ok(())
    }

    pub fn bounds(&self) -> Bounds {
        Bounds { lower: self.evidence.bound(), upper: self.orders.len() }
    }

    /// Finds a first answer and the cheap lower bounds, unless it has them.
    pub fn begin(&mut self, tools: &mut Tools, monitor: &Monitor) -> OrHalt<()> {
        let (task, count) = (&self.task, self.task.vertex_count());
        if self.orders.is_empty() || (task.can().has_constructions && self.orders.len() > count / 2) {
            self.orders = first_answer(task, tools)?;
        }
        if self.evidence.bound() > 0 || self.orders.is_empty() {
            return Ok(());
        }
        self.evidence = Pairs::new(task, tools.budget)?.evidence(
            count.min(FIRST_REPAIRS).div_ceil(2),
            tools.rng,
            tools.budget,
        )?;
        if self.evidence.bound() == 0 {
            let mut pairs = task.graph.vertices().flat_map(|a| task.graph.vertices().map(move |b| [a, b]));
            let pair = pairs.find(|&[a, b]| task.must_part(a, b)).into_iter().flatten();
            self.evidence = Evidence::pairs(collect(pair.map(|vertex| vertex as usize))?, 1);
        }
        if !task.can().nests {
            self.evidence.keep_stronger(lower::largest_star(task, self.evidence.bound(), tools)?);
        }
        let is_undecided = self.evidence.bound() < 2 && self.orders.len() > 1 && task.can().binds_all;
        if is_undecided
            && (task.can().has_constructions
                || monitor.subtask(|| interval_model(&task.graph, monitor))?.is_none())
        {
            let budget = (1 << 16) + 16 * (count + task.graph.entry_count() / 2) as u64;
            self.evidence = not_interval(&task.graph, budget, monitor)?;
        }
        Ok(())
    }

    /// Whether it could still get below, or be proved to need more than, `floor` and its own lower bound.
    pub fn is_open(&self, floor: usize) -> bool {
        let is_searched = !self.is_exhausted && self.task.vertex_count() <= MAX_SEARCHED_VERTICES;
        is_searched && self.orders.len() > floor.max(self.evidence.bound())
    }

    /// Whatever was found before a halt is kept.
    pub fn epoch(
        &mut self,
        floor: usize,
        without: &[&str],
        (scratch, rng): (&mut [Scratch; 2], &mut Random),
        movers: &mut Movers,
        budget: &Budget,
    ) -> OrHalt<()> {
        if self.portfolios.is_empty() {
            self.portfolios = collect([Portfolios::new(rng)])?;
        }
        let (portfolios, lower) = (&mut self.portfolios[0], floor.max(self.evidence.bound()));
        let view = View {
            task: &self.task,
            orders: &self.orders,
            evidence: &self.evidence,
            lower,
            slice: portfolios.length() / 8,
            without,
        };
        let Epoch { found, end } = portfolios.epoch(view, scratch, budget);
        self.is_exhausted = found.iter().all(|found| found.is_idle);
        for found in found {
            if let Some(orders) = found.orders.filter(|orders| orders.value.len() < self.orders.len()) {
                (self.orders, movers.upper) = (orders.value, orders.technique);
            }
            if let Some(evidence) = found.evidence {
                (self.evidence, movers.lower) = (evidence.value, evidence.technique);
            }
        }
        if !self.is_open(floor) {
            self.portfolios.clear();
        }
        end.result?;
        budget.spend(usize::try_from(end.steps).unwrap_or(usize::MAX))
    }
}
