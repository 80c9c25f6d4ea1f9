//! Boxes and cubes for a graph, and boxes for arcs.

use super::{Size, Start, Translation, announced, assemble, search};
use crate::arcs::represent;
use crate::data::adjacency::Adjacency;
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::ranking::rank;
use crate::data::representation::{Interval, Representation, Storage};
use crate::data::task::{Question, Task};
use crate::data::twins::Reduction;
use crate::recognize::{any_model, named_model};
use crate::search::budget::{Budget, OrHalt, Supervisor};
use crate::search::first::{peel, small_within};
use crate::search::lower::one_pair;
use crate::search::random::Random;
use crate::search::schedule::Tree;
use crate::search::tuning::effort::MOST_LISTED;
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{collect, filled, inverse};
use crate::support::progress::Monitor;
use crate::support::radix::order_by;
use crate::verify::{verify, verify_lists};

pub fn solve(
    graph: &Graph,
    question: Question,
    start: Option<Representation>,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let monitor = supervisor.monitor;
    let (lists, names) = Adjacency::breadth_first(graph, monitor)?;
    let task = Task::listed(lists, question);
    if let Some(boxes) =
        start.is_none().then(|| within_target(&task, &names, supervisor)).transpose()?.flatten()
    {
        verify_lists(&boxes, &task.graph, &names, monitor)?;
        return announced(boxes, supervisor);
    }
    let arcs = task.can().has_constructions.then(|| any_model(&task.graph, monitor)).transpose()?.flatten();
    let has_arcs = arcs.is_some();
    let fold = || arcs.map(|ring| represent(&named_model(&ring, &names)?, supervisor.options)).transpose();
    let boxes = match start.map_or_else(fold, |start| Ok(Some(start)))? {
        Some(known) if !is_worth_searching(&known, 0) => announced(known, supervisor)?,
        known => improve(&task, &names, known, has_arcs, supervisor)?,
    };
    verify_lists(&boxes, &task.graph, &names, monitor)?;
    Ok(boxes)
}

/// Boxes that settle the one question that was asked, if they are at hand. One non-edge is their evidence.
fn within_target(task: &Task, names: &[u32], supervisor: &Supervisor) -> Result<Option<Representation>> {
    let options = supervisor.options;
    let count = names.len();
    let Some(target) = options.target.filter(|_| task.can().has_constructions) else { return Ok(None) };
    let Some(axes) = small_within(task, target.min(count / 2), &mut Random::new(options.seed))? else {
        return Ok(None);
    };
    let rows = inverse(names)?;
    let extents = collect(axes.iter().flat_map(|axis| rows.iter().map(|&row| axis.extents()[row as usize])))?;
    let evidence = one_pair(task)?.renamed(|vertex| names[vertex] as usize);
    Ok(Some(Representation::new(Storage::plain(count, extents), evidence, task.question)))
}

pub fn solve_model(
    model: &ArcModel,
    start: Option<Representation>,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let monitor = supervisor.monitor;
    let mut known = represent(model, supervisor.options)?;
    if let Some(mut start) = start {
        if start.dimension() <= known.dimension() {
            std::mem::swap(&mut start, &mut known);
        }
        known.evidence.keep_stronger(start.evidence);
    }
    if !(is_worth_searching(&known, 0) && is_worth_searching(&known, model.edge_count()?)) {
        return announced(known, supervisor);
    }
    let (graph, names) = Adjacency::breadth_first(&rank(model, monitor)?.graph(monitor)?, monitor)?;
    let boxes = improve(&Task::listed(graph, Question::Boxes), &names, Some(known), true, supervisor)?;
    verify(&boxes, model, supervisor.options)?;
    Ok(boxes)
}

fn is_worth_searching(known: &Representation, edges_to_list: u64) -> bool {
    let is_folded = matches!(known.storage, Storage::Folded { .. });
    let intervals = if is_folded { known.dimension() as u64 * known.vertex_count() as u64 } else { 0 };
    known.lower_bound() < known.dimension() && intervals.max(edges_to_list) <= MOST_LISTED
}

/// Searches the graph whose vertex v is the caller's `names[v]`.
fn improve(
    task: &Task,
    names: &[u32],
    known: Option<Representation>,
    has_arcs: bool,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let monitor = supervisor.monitor;
    monitor.begin(c"taking the graph apart", 0)?;
    let reduction =
        if task.can().nests { Reduction::new } else { Reduction::for_cubes }(&task.graph, monitor)?;
    let graph = task.graph.induced(&reduction.kept, |_| Ok(()), monitor)?;
    let tree = Tree::new(Task::listed(graph, task.question), has_arcs, monitor)?;
    let size = Size { vertices: names.len(), edges: task.graph.entry_count() / 2 };
    search(tree, &Reduced { task, names, reduction, monitor }, Start::of(known), size, supervisor)
}

struct Reduced<'a> {
    task: &'a Task,
    names: &'a [u32],
    reduction: Reduction,
    monitor: &'a Monitor<'a>,
}

impl Translation for Reduced<'_> {
    fn question(&self) -> Question {
        self.task.question
    }

    fn name(&self, vertex: u32) -> usize {
        self.names[self.reduction.kept[vertex as usize] as usize] as usize
    }

    fn constructed(&self, is_timed: bool, budget: &Budget) -> OrHalt<Option<Storage>> {
        is_timed.then(|| Ok(Storage::Peeled(peel(self.task, budget)?.renamed(self.names)?))).transpose()
    }

    fn storage(&self, tree: &Tree) -> Result<Storage> {
        let twins = |vertex| self.reduction.twins(vertex).map(|twin| self.names[twin as usize]);
        let extents = assemble::extents(tree, self.names.len(), twins)?;
        match self.task.can().nests {
            true => Ok(Storage::plain(self.names.len(), extents)),
            false => cubes(&extents, self.names.len(), self.monitor),
        }
    }
}

/// Cubes of side n that meet as these `count` boxes do, whose high ends rise with their low ends.
///
/// Each vertex hangs from the first that reaches it. Its depth in that tree, times n, and its number in a
/// postorder add up to its low end (Corneil, Kim, Natarajan, Olariu and Sprague).
fn cubes(extents: &[Extent], count: usize, monitor: &Monitor) -> Result<Storage> {
    let mut exact = filled(extents.len(), Interval { low: 0, high: 0 })?;
    for (axis, cubes) in extents.chunks(count.max(1)).zip(exact.chunks_mut(count.max(1))) {
        let sequence = order_by(count, count as u32, |vertex| axis[vertex].0, monitor)?;
        let sorted = collect(sequence.iter().map(|&vertex| axis[vertex as usize]))?;
        let mut parents = filled(count, 0)?;
        let mut sizes = filled(count, 1)?;
        for place in 1..count {
            parents[place] = (parents[place - 1]..place)
                .find(|&first| sorted[first].1 >= sorted[place].0)
                .unwrap_or(place);
        }
        (0..count)
            .rev()
            .filter(|&place| parents[place] != place)
            .for_each(|place| sizes[parents[place]] += sizes[place]);
        // `free` is the first number that is left in each vertex's subtree.
        let mut depths = filled(count, 0)?;
        let mut free = filled(count, 0)?;
        for (place, &parent) in parents.iter().enumerate() {
            if parent != place {
                depths[place] = depths[parent] + 1;
                free[place] = free[parent];
                free[parent] += sizes[place];
            } else if place > 0 {
                depths[place] = depths[place - 1] + 2;
            }
            let low = depths[place] * count as i64 + free[place] + sizes[place] - 1;
            cubes[sequence[place] as usize] = Interval { low, high: low + count as i64 };
        }
        monitor.work(16 * count)?;
    }
    Storage::compact(count, exact)
}
