//! A piece that no reduction splits, with its best orders and its best evidence.

use super::Movers;
use super::side::{Accounts, Found};
use crate::data::evidence::Evidence;
use crate::data::options::Method;
use crate::data::representation::{Bounds, Representation};
use crate::data::task::{Demands, Question, Task};
use crate::recognize::{any_model, interval_model, not_interval};
use crate::search::budget::{Allowance, Budget, Step};
use crate::search::order::{Order, Scratch, Tools, first_answer};
use crate::search::random::Random;
use crate::search::reduce::pairs::Pairs;
use crate::search::technique::View;
use crate::search::threads::{Job, both, worse};
use crate::search::tuning::*;
use crate::search::{lower, upper};
use crate::solve::represent_ring;
use crate::support::error::{MAX_SEARCHED_VERTICES, Result, check_room};
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The upper side publishes its steps, and adds this once they are final.
const FINAL: u64 = 1 << 63;

pub struct Piece {
    pub task: Task,
    /// They separate every pair that must be apart. Empty before the first answer.
    pub orders: Vec<Order>,
    pub evidence: Evidence,
    /// At most one. A `Box` would abort if memory ran out.
    work: Vec<Work>,
    /// No technique has anything left to try.
    is_exhausted: bool,
}

struct Work {
    upper: (upper::Techniques, Accounts, Random),
    lower: (lower::Techniques, Accounts, Random),
    /// The steps that the upper side has had, and by how many the lower is ahead.
    steps: u64,
    lead: u64,
}

impl Piece {
    /// Folds the piece if it has arcs.
    pub fn new(task: Task, may_have_arcs: bool, monitor: &Monitor) -> Result<Piece> {
        let mut piece = Piece {
            task,
            orders: Vec::new(),
            evidence: Evidence::NONE,
            work: Vec::new(),
            is_exhausted: false,
        };
        let may_fold = may_have_arcs && piece.task.question == Question::Boxes;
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
    pub fn begin(&mut self, tools: &mut Tools, monitor: &Monitor) -> Step<()> {
        let (task, count) = (&self.task, self.task.vertex_count());
        if self.orders.is_empty() || (task.question == Question::Boxes && self.orders.len() > count / 2) {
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
        if task.question == Question::Cubes {
            self.evidence.keep_stronger(lower::largest_star(task, self.evidence.bound(), tools)?);
        }
        let is_undecided = self.evidence.bound() < 2
            && self.orders.len() > 1
            && !matches!(task.question, Question::Web { .. });
        if is_undecided
            && (task.question == Question::Boxes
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
    ) -> Step<()> {
        if self.work.is_empty() {
            let upper = (Default::default(), Accounts::default(), rng.fork());
            self.work = collect([Work {
                upper,
                lower: (Default::default(), Accounts::default(), rng.fork()),
                steps: 0,
                lead: 0,
            }])?;
        }
        let Work { upper, lower, steps, lead } = &mut self.work[0];
        let slice = (*steps / 4).clamp(FIRST_SLICE, LAST_SLICE);
        let (task, lowest) = (&self.task, floor.max(self.evidence.bound()));
        let view =
            View { task, orders: &self.orders, evidence: &self.evidence, lower: lowest, slice: slice / 8 };
        let ([above, below], [mut high, mut low]) = (scratch, <[Found; 2]>::default());
        let (published, mut is_idle) = (AtomicU64::new(0), [false; 2]);
        let [upper_is_idle, lower_is_idle] = &mut is_idle;
        let threads = (budget.allowance.threads / 2).max(1);
        let allowance = Allowance { limit: budget.left() / 2, threads, ..budget.allowance };

        let raise = |budget: &Budget| {
            let tools = &mut above.tools(&mut upper.2, budget);
            let mut outcome = Ok(());
            while budget.spent() < slice && outcome.is_ok() && !*upper_is_idle && !high.closes(view) {
                outcome = upper
                    .1
                    .turn(&mut upper.0.all(), without, view, &mut high, tools)
                    .map(|ran| *upper_is_idle = !ran);
            }
            published.store(FINAL | if high.closes(view) { 0 } else { budget.spent().max(slice) }, Relaxed);
            outcome
        };
        // It takes a turn whenever it is behind the other side's final count, of which it may know only a part.
        let follow = |budget: &Budget| {
            let tools = &mut below.tools(&mut lower.2, budget);
            while !*lower_is_idle && !low.closes(view) {
                let known = published.load(Relaxed);
                let goal = if known & FINAL == 0 { known.max(slice) } else { known & !FINAL };
                match *lead + budget.spent() < goal {
                    true => {
                        *lower_is_idle = !lower.1.turn(&mut lower.0.all(), without, view, &mut low, tools)?
                    }
                    false if known & FINAL == 0 => budget.wait()?,
                    false => break,
                }
            }
            Ok(())
        };
        let [(raised, spent), (followed, more)] = both(
            budget,
            slice >= LEAST_THREADED || task.vertex_count() >= LEAST_SHARED,
            Job { allowance: Allowance { published: Some(&published), ..allowance }, run: raise },
            Job { allowance, run: follow },
        );
        // On one thread the lower side would not have started once the upper had closed the piece.
        let is_void = high.closes(view);
        let (low, more) = if is_void { (Found::default(), 0) } else { (low, more) };
        let followed = if is_void && matches!(followed, Err(crate::search::budget::Halt::Enough)) {
            Ok(())
        } else {
            followed
        };
        (*steps, *lead) = (*steps + spent.max(slice), (*lead + more).saturating_sub(spent.max(slice)));
        for found in [high, low] {
            if let Some((orders, name)) = found.orders.filter(|(orders, _)| orders.len() < self.orders.len())
            {
                (self.orders, movers[1]) = (orders, name);
            }
            if let Some((evidence, name)) = found.evidence {
                (self.evidence, movers[0]) = (evidence, name);
            }
        }
        self.is_exhausted = is_idle == [true; 2];
        if !self.is_open(floor) {
            self.work.clear();
        }
        worse(raised, followed)?;
        budget.spend(usize::try_from(spent + more).unwrap_or(usize::MAX))
    }
}
