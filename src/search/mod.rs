//! Boxes for any graph, cubes, and boxes and points for a web. `docs/search.md` explains the method.

mod assemble;
mod budget;
mod first;
mod local;
mod lower;
mod order;
mod random;
mod reduce;
mod sat;
mod schedule;
mod technique;
mod threads;
mod tuning;
mod upper;

use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::{Gain, Method, Options};
use crate::data::ranking::rank;
use crate::data::representation::{Bounds, Representation, Storage};
use crate::data::task::{Question, Task};
use crate::data::twins::Reduction;
use crate::data::web::Web;
use crate::recognize::{any_model, named_model};
use crate::search::local::Scratch;
use crate::search::tuning::effort::MOST_LISTED;
use crate::solve::represent;
use crate::support::error::Result;
use crate::support::meetings::Side;
use crate::support::memory::collect;
use crate::verify::{verify, verify_lists, verify_web};
use budget::{Halt, OrHalt, Supervisor};
use random::Random;
use schedule::{Shape, Tree};

/// Boxes for any graph, verified, in as few dimensions as the effort allows.
///
/// It never gives more dimensions than [`represent_graph`](crate::represent_graph) or than n / 2, and
/// stops as soon as its bounds meet. [`Options::effort`], [`Options::time_limit`], [`Options::seed`] and
/// [`Options::on_bounds`] steer it. Memory is O(kn + m) for k dimensions, plus under 1 GB for solvers and
/// proofs. A piece with more than [`MAX_SEARCHED_VERTICES`](crate::MAX_SEARCHED_VERTICES) is refused.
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
    for_graph(graph, Question::Boxes, None, options)
}

/// Cubes of one size for any graph, verified, in as few dimensions as the effort allows. The lower bound is
/// one on the cubicity. All else is as for [`search`].
pub fn search_cubes(graph: &Graph, options: &Options) -> Result<Representation> {
    for_graph(graph, Question::Cubes, None, options)
}

/// [`represent`], and then a [`search`] for the one dimension that folds can leave between the bounds.
///
/// The search is left out if more than 2^24 pairs meet, or the boxes have more than 2^24 intervals.
/// What it finds is verified. Folds that it leaves as they are get no more checks than from [`represent`].
pub fn search_model(model: &ArcModel, options: &Options) -> Result<Representation> {
    for_model(model, None, options)
}

/// A box for each consumer and a point for each resource, so that a box holds exactly its consumer's
/// resources: the dimension of a food web as Eklöf and others define it.
///
/// The result's vertices are the consumers, then the resources. Once those with the same links are merged,
/// there may be [`MAX_SEARCHED_VERTICES`](crate::MAX_SEARCHED_VERTICES) of them, and 2^27 pairs of consumers
/// may share a resource. All else is as for [`search`].
///
/// ```
/// use boxicity::{Options, Web, search_web};
///
/// // Each of three consumers eats two of three resources, which no line allows.
/// let mut web = Web::new(3, 3)?;
/// web.add_links([(0, 0), (0, 1), (1, 1), (1, 2), (2, 2), (2, 0)])?;
/// let niche = search_web(&web, &Options::default())?;
/// assert_eq!((niche.dimension(), niche.lower_bound()), (2, 2));
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn search_web(web: &Web, options: &Options) -> Result<Representation> {
    for_web(web, None, options)
}

/// In these three, `start` is a true answer to the same question, and no bound will be worse than its.
pub fn for_graph(
    graph: &Graph,
    question: Question,
    start: Option<Representation>,
    options: &Options,
) -> Result<Representation> {
    let options = options.checked()?.method(Method::Fewest);
    let monitor = options.monitor();
    let supervisor = Supervisor::new(&options, &monitor);
    let (lists, names) = Adjacency::breadth_first(graph, &monitor)?;
    let arcs = (question == Question::Boxes).then(|| any_model(&lists, &monitor)).transpose()?.flatten();
    let (task, has_arcs) = (Task { graph: lists, question }, arcs.is_some());
    let fold = || arcs.map(|ring| represent(&named_model(&ring, &names)?, &options)).transpose();
    let boxes = match start.map_or_else(fold, |start| Ok(Some(start)))? {
        Some(known) if !is_worth_searching(&known, 0) => announced(known, &supervisor)?,
        known => improve_graph(&task, &names, known, has_arcs, &supervisor)?,
    };
    verify_lists(&boxes, &task.graph, &names, &monitor)?;
    Ok(boxes)
}

pub fn for_model(
    model: &ArcModel,
    start: Option<Representation>,
    options: &Options,
) -> Result<Representation> {
    let options = options.checked()?.method(Method::Fewest);
    let monitor = options.monitor();
    let supervisor = Supervisor::new(&options, &monitor);
    let mut known = represent(model, &options)?;
    if let Some(mut start) = start {
        if start.dimension() <= known.dimension() {
            std::mem::swap(&mut start, &mut known);
        }
        known.evidence.keep_stronger(start.evidence);
    }
    if !(is_worth_searching(&known, 0) && is_worth_searching(&known, model.edge_count()?)) {
        return announced(known, &supervisor);
    }
    let (graph, names) = Adjacency::breadth_first(&rank(model, &monitor)?.graph(&monitor)?, &monitor)?;
    let boxes =
        improve_graph(&Task { graph, question: Question::Boxes }, &names, Some(known), true, &supervisor)?;
    verify(&boxes, model, &options)?;
    Ok(boxes)
}

pub fn for_web(web: &Web, start: Option<Representation>, options: &Options) -> Result<Representation> {
    let options = options.checked()?;
    let (monitor, consumers) = (options.monitor(), web.consumer_count());
    let supervisor = Supervisor::new(&options, &monitor);
    let links = Adjacency::sorted(web.links(), &monitor)?;
    let (reduction, names) = (Reduction::for_web(&links, consumers, &monitor)?, collect(links.vertices())?);
    let kept_consumers = reduction.kept.partition_point(|&vertex| (vertex as usize) < consumers);
    let task =
        Task::of_web(&links.induced(&reduction.kept, |_| Ok(()), &monitor)?, kept_consumers, &monitor)?;
    let reduced = Reduced { tree: Tree::new(task, false, &monitor)?, reduction, names: &names };
    let shape = |sides| assemble::points(sides, &links, consumers, &monitor);
    let boxes =
        reduced.improve(Question::Web { consumers }, start, links.entry_count() / 2, shape, &supervisor)?;
    verify_web(&boxes, web, &options)?;
    Ok(boxes)
}

fn is_worth_searching(known: &Representation, edges_to_list: u64) -> bool {
    let is_folded = matches!(known.storage, Storage::Folded { .. });
    let intervals = if is_folded { known.dimension() as u64 * known.vertex_count() as u64 } else { 0 };
    known.lower_bound() < known.dimension() && intervals.max(edges_to_list) <= MOST_LISTED
}

fn announced(boxes: Representation, supervisor: &Supervisor) -> Result<Representation> {
    supervisor
        .options
        .on_gain
        .inspect(|callback| callback(Gain { technique: "first answer", bounds: boxes.bounds() }));
    ended(supervisor.announce(boxes.bounds())).map(|()| boxes)
}

fn ended(outcome: OrHalt<()>) -> Result<()> {
    match outcome {
        Ok(()) | Err(Halt::Enough) => Ok(()),
        Err(Halt::Failed(error)) => Err(error),
    }
}

/// Searches the graph whose vertex v is the caller's `names[v]`.
fn improve_graph(
    task: &Task,
    names: &[u32],
    known: Option<Representation>,
    has_arcs: bool,
    supervisor: &Supervisor,
) -> Result<Representation> {
    let (monitor, question) = (supervisor.monitor, task.question);
    monitor.begin(c"taking the graph apart", 0)?;
    let reduction = if question == Question::Cubes { Reduction::for_cubes } else { Reduction::new }(
        &task.graph,
        monitor,
    )?;
    let graph = task.graph.induced(&reduction.kept, |_| Ok(()), monitor)?;
    let reduced = Reduced { tree: Tree::new(Task { graph, question }, has_arcs, monitor)?, reduction, names };
    let shape = |sides: Vec<Side>| match question {
        Question::Cubes => assemble::cubes(&sides, task, names, monitor),
        _ => Ok(Storage::Plain { vertex_count: names.len(), sides, exact: Vec::new() }),
    };
    reduced.improve(question, known, task.graph.entry_count() / 2, shape, supervisor)
}

/// A task taken apart, and the way back to the caller's vertices.
struct Reduced<'a> {
    tree: Tree,
    reduction: Reduction,
    names: &'a [u32],
}

impl Reduced<'_> {
    fn improve(
        self,
        question: Question,
        known: Option<Representation>,
        edges: usize,
        shape: impl FnOnce(Vec<Side>) -> Result<Storage>,
        supervisor: &Supervisor,
    ) -> Result<Representation> {
        let (Reduced { mut tree, reduction, names }, monitor) = (self, supervisor.monitor);
        let name = |vertex: u32| names[reduction.kept[vertex as usize] as usize];
        let (rng, mut budget) = (&mut Random::new(supervisor.options.seed), supervisor.budget());
        monitor.begin(c"finding a first answer", 0)?;
        let mut scratch = Scratch::default();
        for node in &tree.nodes {
            let Shape::Piece(index) = node.shape else { continue };
            if let Some(known) = &known {
                let own_name = |vertex: u32| name(tree.vertices[node.place(vertex as usize)]) as usize;
                tree.pieces[index].adopt(known, own_name, monitor)?;
            }
            ended(tree.pieces[index].begin(&mut scratch.tools(rng, &budget), monitor))?;
        }
        drop(scratch);

        let known_bounds =
            known.as_ref().map_or(Bounds { lower: 0, upper: usize::MAX }, Representation::bounds);
        budget.grant(supervisor.options, names.len(), edges);
        monitor.begin(c"closing the bounds", 0)?;
        ended(schedule::close(&mut tree, known_bounds, rng, supervisor, &budget))?;
        let found = tree.evaluate(known_bounds);

        let evidence = assemble::evidence(&mut tree, name)?;
        let mut boxes = match known {
            Some(known) if known_bounds.upper == found.upper => known,
            known => {
                let twins = |vertex| reduction.twins(vertex).map(|twin| names[twin as usize]);
                let storage = shape(assemble::sides(&mut tree, question, names.len(), twins)?)?;
                Representation {
                    storage,
                    evidence: known.map_or(Evidence::NONE, |boxes| boxes.evidence),
                    question,
                }
            }
        };
        boxes.evidence.keep_stronger(evidence);
        Ok(boxes)
    }
}
