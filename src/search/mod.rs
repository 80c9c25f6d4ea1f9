//! Boxes for any graph. `docs/search.md` explains the method.

mod budget;
mod lower;
mod order;
mod reduce;
mod schedule;
mod upper;

pub use lower::Formula;

use crate::data::adjacency::Adjacency;
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::{Method, Options};
use crate::data::ranking::rank;
use crate::data::representation::{Bounds, Representation, Storage};
use crate::data::twins::Reduction;
use crate::recognize::{any_model, named_model};
use crate::solve::represent;
use crate::support::error::Result;
use crate::verify::{verify, verify_lists};
use budget::{Budget, Halt, Step};
use order::Tools;
use reduce::tree::Tree;

/// Arcs whose folds leave a gap are searched only if the pairs that meet, and the intervals, are this few.
const MOST_LISTED: u64 = 1 << 24;

/// Boxes for any graph, verified, in as few dimensions as the effort allows.
///
/// It never gives more dimensions than [`represent_graph`](crate::represent_graph) or than n / 2, and
/// stops as soon as its bounds meet. [`Options::effort`], [`Options::time_limit`], [`Options::seed`] and
/// [`Options::on_bounds`] steer it. Memory is O(kn + m) for k dimensions, plus at most 256 MB for the SAT
/// solver. That solver cannot survive a failed allocation, so its room is checked first; another thread
/// that takes the room meanwhile can still abort the process. A piece with more than
/// [`MAX_SEARCHED_VERTICES`](crate::MAX_SEARCHED_VERTICES) is refused.
///
/// ```
/// use boxicity::{Graph, Options, search};
///
/// let mut petersen = Graph::new(10)?;
/// petersen.add_edges((0..5).flat_map(|v| [(v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5)]))?;
/// let boxes = search(&petersen, &Options::default())?;
/// assert_eq!((boxes.dimension(), boxes.lower_bound()), (3, 3));
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn search(graph: &Graph, options: &Options) -> Result<Representation> {
    let options = options.checked()?.method(Method::Fewest);
    let monitor = options.monitor();
    let budget = Budget::new(&options, &monitor);
    let (lists, names) = Adjacency::breadth_first(graph, &monitor)?;
    let fold = |ring| represent(&named_model(&ring, &names)?, &options);
    let boxes = match any_model(&lists, &monitor)?.map(fold).transpose()? {
        Some(folded) if !is_worth_searching(&folded, 0) => announced(folded, &budget)?,
        folded => improve(&lists, &names, folded, options.seed, &budget)?,
    };
    verify_lists(&boxes, &lists, &names, &monitor)?;
    Ok(boxes)
}

/// [`represent`], and then a [`search`] for the one dimension that folds can leave between the bounds.
///
/// The search is left out if more than 2^24 pairs meet, or the boxes have more than 2^24 intervals.
/// What it finds is verified. Folds that it leaves as they are get no more checks than from [`represent`].
pub fn search_model(model: &ArcModel, options: &Options) -> Result<Representation> {
    let options = options.checked()?.method(Method::Fewest);
    let monitor = options.monitor();
    let budget = Budget::new(&options, &monitor);
    let folded = represent(model, &options)?;
    if !(is_worth_searching(&folded, 0) && is_worth_searching(&folded, model.edge_count()?)) {
        return announced(folded, &budget);
    }
    let (lists, names) = Adjacency::breadth_first(&rank(model, &monitor)?.graph(&monitor)?, &monitor)?;
    let boxes = improve(&lists, &names, Some(folded), options.seed, &budget)?;
    verify(&boxes, model, &options)?;
    Ok(boxes)
}

fn is_worth_searching(folded: &Representation, edges_to_list: u64) -> bool {
    let intervals = folded.dimension() as u64 * folded.vertex_count() as u64;
    folded.lower_bound() < folded.dimension() && intervals.max(edges_to_list) <= MOST_LISTED
}

fn announced(boxes: Representation, budget: &Budget) -> Result<Representation> {
    ended(budget.announce(boxes.bounds())).map(|()| boxes)
}

fn ended(outcome: Step<()>) -> Result<()> {
    match outcome {
        Ok(()) | Err(Halt::Enough) => Ok(()),
        Err(Halt::Failed(error)) => Err(error),
    }
}

/// Searches the graph whose vertex v is the caller's `names[v]`. No bound is worse than those of `folded`.
fn improve(
    lists: &Adjacency,
    names: &[u32],
    folded: Option<Representation>,
    seed: u64,
    budget: &Budget,
) -> Result<Representation> {
    let monitor = budget.monitor;
    monitor.begin(c"taking the graph apart", 0)?;
    let reduction = Reduction::new(lists, monitor)?;
    let mut tree =
        Tree::new(lists.induced(&reduction.kept, |_| Ok(()), monitor)?, folded.is_some(), monitor)?;

    let known = folded.as_ref().map_or(Bounds { lower: 0, upper: usize::MAX }, Representation::bounds);
    let tools = &mut Tools::new(seed, budget);
    monitor.begin(c"finding a first answer", 0)?;
    ended(tree.begin(tools))?;
    budget.grant(lists.vertex_count(), lists.entry_count() / 2);
    monitor.begin(c"closing the bounds", 0)?;
    ended(tree.close(known, tools))?;

    let found = tree.evaluate();
    ended(budget.announce(tighter(known, found)))?;
    let evidence = tree.evidence(|vertex| names[reduction.kept[vertex as usize] as usize])?;
    let mut boxes = match folded {
        Some(folded) if known.upper <= found.upper => folded,
        folded => {
            let twins = |vertex| reduction.twins(vertex).map(|twin| names[twin as usize]);
            let storage =
                Storage::Plain { vertex_count: names.len(), sides: tree.sides(names.len(), twins)? };
            Representation { storage, evidence: folded.map_or(crate::Evidence::NONE, |boxes| boxes.evidence) }
        }
    };
    boxes.evidence.keep_stronger(evidence);
    Ok(boxes)
}

fn tighter(first: Bounds, second: Bounds) -> Bounds {
    Bounds { lower: first.lower.max(second.lower), upper: first.upper.min(second.upper) }
}
