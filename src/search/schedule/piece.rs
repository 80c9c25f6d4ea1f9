//! A piece that no reduction splits, with its best axes and its best evidence.

use super::Session;
use super::epoch::Crew;
use crate::arcs::represent_ring;
use crate::data::evidence::Evidence;
use crate::data::representation::Bounds;
use crate::data::task::{Demands, Form, Question, Task};
use crate::recognize::{any_model, consecutive_order};
use crate::search::axis::{Axis, converted};
use crate::search::budget::{Budget, OrHalt, ended};
use crate::search::first::{axes_per_box, cubes_from_boxes, first_answer, guaranteed};
use crate::search::local::Tools;
use crate::search::lower;
use crate::search::technique::View;
use crate::search::tuning::common::LEAST_GROWN;
use crate::search::tuning::schedule::{MOST_COPY_BYTES, MOST_OVERLAPS};
use crate::support::error::{MAX_SEARCHED_VERTICES, Result, check_room};
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, collect, try_collect};
use crate::support::progress::Monitor;

pub struct Piece {
    pub task: Task,
    /// They separate every pair that must be apart. Empty before the first answer.
    pub axes: Vec<Axis>,
    pub evidence: Evidence,
    crew: Crew,
    /// No technique has anything left to try.
    is_exhausted: bool,
}

impl Piece {
    /// Folds the piece if it has arcs.
    pub fn new(task: Task, may_have_arcs: bool, monitor: &Monitor) -> Result<Piece> {
        let mut piece = Piece {
            task,
            axes: Vec::new(),
            evidence: Evidence::NONE,
            crew: Crew::default(),
            is_exhausted: false,
        };
        let may_fold = may_have_arcs && piece.task.can().has_constructions;
        match may_fold
            .then(|| monitor.subtask(|| any_model(&piece.task.graph, monitor)))
            .transpose()?
            .flatten()
        {
            Some(ring) => {
                let folded = monitor.subtask(|| represent_ring(ring, monitor))?;
                piece.adopt(folded.dimension(), |vertex, at| folded.extent(vertex as usize, at), monitor)?;
                piece.evidence = folded.evidence;
            }
            None => {
                let what = "vertices in one piece that must be searched";
                check_room(what, 0, piece.task.vertex_count(), MAX_SEARCHED_VERTICES)?;
            }
        }
        Ok(piece)
    }

    /// Takes the dimensions of known boxes that separate anything here, if it has no fewer of its own.
    pub fn adopt(
        &mut self,
        dimensions: usize,
        extent: impl Fn(u32, usize) -> Extent,
        monitor: &Monitor,
    ) -> Result<()> {
        let mut axes = Vec::new();
        for dimension in 0..dimensions {
            let extent = |vertex| extent(vertex, dimension);
            let extents = || self.task.graph.vertices().map(extent);
            if extents().map(|extent| extent.0).max() > extents().map(|extent| extent.1).min() {
                axes.try_push(Axis::from_intervals(&self.task, extent)?)?;
            }
            monitor.work(8 * self.task.vertex_count())?;
        }
        if self.axes.is_empty() || axes.len() < self.axes.len() {
            self.axes = axes;
        }
        Ok(())
    }

    pub fn bounds(&self) -> Bounds {
        Bounds { lower: self.evidence.bound(), upper: self.axes.len() }
    }

    /// Finds a first answer and the cheap lower bounds, unless it has them. If it halts, it has only those bounds.
    pub fn begin<'a>(&mut self, tools: &mut Tools, monitor: &'a Monitor<'a>) -> OrHalt<()> {
        let mut links = None;
        if self.task.form == Form::Diets {
            if let Some(resources) = consecutive_order(&self.task, monitor)? {
                let has_pair = self.task.vertex_count() > 2;
                self.axes = try_collect(has_pair.then(|| Axis::of_resources(&self.task, &resources)))?;
            } else if let Some(listed) = with_overlaps(&self.task)? {
                links = Some(std::mem::replace(&mut self.task, listed));
            }
        }
        let task = &self.task;
        let mut outcome = Ok(());
        if self.axes.is_empty() || self.axes.len() > guaranteed(task) {
            // Greedy axes lose their way among very many overlaps.
            let found =
                match links.as_ref().filter(|_| task.graph.is_dense() && task.vertex_count() > LEAST_GROWN) {
                    Some(links) => first_answer(links, tools).and_then(|axes| Ok(converted(&axes, task)?)),
                    None => first_answer(task, tools),
                };
            outcome = found.map(|axes| self.axes = axes);
            ended(outcome)?;
        }
        if outcome.is_ok() && !task.can().nests && axes_per_box(task) < self.axes.len() {
            outcome = cubes_from_folds(task, self.axes.len(), tools.budget, monitor).map(|fewer| {
                if let Some(axes) = fewer {
                    self.axes = axes;
                }
            });
            ended(outcome)?;
        }
        let upper = if outcome.is_ok() { self.axes.len() } else { guaranteed(task) };
        if self.evidence.bound() == 0 && upper > 0 {
            self.evidence = lower::first_bound(task, links.as_ref().unwrap_or(task), upper, tools, monitor)?;
        }
        outcome
    }

    /// True if it can still be searched, and has more dimensions than both `floor` and its lower bound.
    pub fn is_open(&self, floor: usize) -> bool {
        let is_searched = !self.is_exhausted && self.task.vertex_count() <= MAX_SEARCHED_VERTICES;
        is_searched && self.axes.len() > floor.max(self.evidence.bound())
    }

    /// The copies that fit its part of their memory, where so many pieces are `open`.
    fn room_for_copies(&self, open: usize) -> usize {
        /// The most that one technique of a copy holds whatever the size, and what it holds for each interval and list entry.
        const BYTES: [usize; 2] = [200_000_000, 48];
        let size = self.axes.len() * self.task.vertex_count() + self.task.graph.entry_count();
        MOST_COPY_BYTES / open.max(1) / BYTES[1].saturating_mul(size).saturating_add(BYTES[0])
    }

    /// Whatever was found before a halt is kept.
    pub fn epoch(&mut self, floor: usize, session: &mut Session, budget: &Budget) -> OrHalt<()> {
        let view = View {
            task: &self.task,
            axes: &self.axes,
            evidence: &self.evidence,
            lower: floor.max(self.evidence.bound()),
            slice: self.crew.length() / 8,
            is_copy: false,
            trial: session.trial,
        };
        let copies = session.copies.min(self.room_for_copies(session.open_pieces));
        let epoch = self.crew.epoch(view, copies, &mut session.scratch, session.rng, budget)?;
        session.span += if budget.allowance.threads > 1 { epoch.longest } else { epoch.steps };
        self.is_exhausted = epoch.found.iter().all(|found| found.is_idle);
        for found in epoch.found {
            if let Some(axes) = found.axes.filter(|axes| axes.value.len() < self.axes.len()) {
                self.axes = axes.value;
                session.upper_mover = axes.technique;
            }
            if let Some(evidence) =
                found.evidence.filter(|evidence| evidence.value.bound() > self.evidence.bound())
            {
                self.evidence = evidence.value;
                session.lower_mover = evidence.technique;
            }
        }
        if !self.is_open(floor) {
            self.crew = Crew::default();
        }
        epoch.result?;
        budget.spend(usize::try_from(epoch.steps).unwrap_or(usize::MAX))
    }
}

/// Fewer axes of cubes than `upper`, if the piece has arcs whose folds give them.
fn cubes_from_folds<'a>(
    task: &Task,
    upper: usize,
    budget: &Budget,
    monitor: &'a Monitor<'a>,
) -> OrHalt<Option<Vec<Axis>>> {
    let folds = Piece::new(Task { question: Question::Boxes, ..task.leanest()? }, true, monitor)?.axes;
    let is_fewer = (1..upper).contains(&(folds.len() * axes_per_box(task)));
    is_fewer.then(|| cubes_from_boxes(task, &folds, budget)).transpose()
}

/// The web with its overlaps listed, unless they are too many. Then consumers can move too, and not only resources.
fn with_overlaps(links: &Task) -> Result<Option<Task>> {
    (links.meeting_ends() - links.graph.entry_count() <= MOST_OVERLAPS)
        .then(|| links.part(&collect(links.graph.vertices())?))
        .transpose()
}
