//! The exact check of a result. The general route reads only the intervals. Quicker routes also read how they are
//! stored, and can only confirm.
//!
//! If no dimension separates an edge, and as many pairs of boxes are apart as there are
//! non-edges, then boxes meet exactly when vertices are adjacent.

mod folds;
mod meeting;
mod outliers;
mod overlap;
mod peeled;
mod realizer;
mod separated;
mod truth;

use crate::data::adjacency::Adjacency;
use crate::data::counting::non_edge_count;
use crate::data::evidence::Evidence;
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::Options;
use crate::data::ranking::rank;
use crate::data::representation::{Interval, Representation, Storage};
use crate::data::ring::Ring;
use crate::data::task::Question;
use crate::data::web::Web;
use crate::support::error::{Error, Result};
use crate::support::memory::collect;
use crate::support::progress::Monitor;
#[cfg(test)]
pub(crate) use peeled::confirm as confirm_peeling;
pub use realizer::verify_order;
pub(crate) use realizer::{false_comparisons, verify_realizer};
use truth::{Edges, Truth};

/// The closed intervals of all vertices in one dimension.
type Axis = Vec<(u32, u32)>;

/// Checks that the boxes meet exactly when the model's arcs do.
///
/// Fails with [`Error::WrongPair`] if they do not. Takes O(n) memory. Time is O(n log n) for what
/// [`represent`](crate::represent) found and for up to two dimensions, and otherwise at most O(k n² / 64) for k of them.
pub fn verify(boxes: &Representation, model: &ArcModel, options: &Options) -> Result<()> {
    check_sizes(boxes, model.arcs().len())?;
    let monitor = options.monitor();
    let ring = rank(model, &monitor)?;
    if let Storage::Folded { spans, folds } = &boxes.storage {
        let is_of_ring = folds.size() == ring.size() && spans == ring.spans();
        if is_of_ring && folds::cross_all(folds, &ring, &monitor)? {
            return Ok(());
        }
    }
    compare(boxes, &ring, &monitor)
}

/// Checks that the boxes meet exactly when the graph's vertices are adjacent.
///
/// As [`verify`], plus O(m) memory and O(m log n) time.
pub fn verify_graph(boxes: &Representation, graph: &Graph, options: &Options) -> Result<()> {
    check_sizes(boxes, graph.vertex_count())?;
    let monitor = options.monitor();
    let (lists, names) = Adjacency::breadth_first(graph, &monitor)?;
    verify_lists(boxes, &lists, &names, &monitor)
}

/// Checks plain boxes, from anywhere, against a graph, at the cost of [`verify_graph`].
///
/// `sides` has `dimension` closed intervals for each vertex in turn.
pub fn verify_boxes(sides: &[Interval], dimension: usize, graph: &Graph, options: &Options) -> Result<()> {
    let count = graph.vertex_count();
    if Some(sides.len()) != count.checked_mul(dimension) {
        return Err(Error::SizeMismatch { boxes: sides.len().div_ceil(dimension.max(1)), vertices: count });
    }
    let by_axis = collect((0..sides.len()).map(|at| sides[at % count * dimension + at / count]))?;
    let storage = Storage::compact(count, by_axis)?;
    verify_graph(&Representation::new(storage, Evidence::NONE, Question::Boxes), graph, options)
}

/// Checks that each resource is a point, and that each consumer's box holds exactly its resources.
///
/// The vertices of an [`Error::WrongPair`] are numbered as in the result.
pub fn verify_web(boxes: &Representation, web: &Web, options: &Options) -> Result<()> {
    check_sizes(boxes, web.links().vertex_count())?;
    let monitor = options.monitor();
    let consumers = web.consumer_count();
    let links = Adjacency::sorted(web.links(), &monitor)?;
    let names = collect(links.vertices())?;
    if is_confirmed_peeling(boxes, Question::Web { consumers }, (&links, &names), &monitor)? {
        return Ok(());
    }
    let truth = Edges::new(&links, &names)?;
    let are_points = |at| {
        (consumers..links.vertex_count())
            .map(|resource| boxes.extent(resource, at))
            .all(|side| side.0 == side.1)
    };
    // As for a graph, counting the pairs that meet is quicker than a pass over the links for each dimension.
    let met = (0..boxes.dimension())
        .all(are_points)
        .then(|| meeting::count_adjacent(boxes, &truth, Some(consumers), &monitor));
    match met.transpose()? == Some(links.entry_count() as u64 / 2) {
        true => Ok(()),
        false => verify_edges(boxes, &truth, Some(consumers), &monitor),
    }
}

/// Checks that no dimension separates an edge, and that the vertices from `split` on are points.
fn verify_edges(
    boxes: &Representation,
    truth: &impl Truth,
    split: Option<usize>,
    monitor: &Monitor,
) -> Result<()> {
    for dimension in 0..boxes.dimension() {
        let axis = axis(boxes, dimension, monitor)?;
        if axis[split.unwrap_or(axis.len())..].iter().any(|side| side.0 != side.1) {
            return Err(Error::Unproved("a resource is not a point"));
        }
        if let Some((first, second)) = truth.separated_edge(&axis, monitor)? {
            return Err(Error::WrongPair { first, second, adjacent: true });
        }
    }
    Ok(())
}

/// Checks that the boxes keep every edge of `graph`, and lists the other pairs that meet. With a `split` it is a web.
pub(crate) fn false_pairs(
    boxes: &Representation,
    graph: &Adjacency,
    split: Option<usize>,
    monitor: &Monitor,
) -> Result<Vec<[usize; 2]>> {
    let names = collect(graph.vertices())?;
    let truth = Edges::new(graph, &names)?;
    verify_edges(boxes, &truth, split, monitor)?;
    meeting::strangers(boxes, &truth, split, monitor)
}

/// Checks that cubes have one length for all their sides.
fn verify_sides(boxes: &Representation) -> Result<()> {
    let sides = (0..boxes.dimension())
        .flat_map(|at| (0..boxes.vertex_count()).map(move |vertex| boxes.exact(vertex, at)));
    let mut lengths = sides.map(|side| side.high.abs_diff(side.low));
    let first = lengths.next();
    match !boxes.question.shapes().has_one_length || lengths.all(|length| Some(length) == first) {
        true => Ok(()),
        false => Err(Error::Unproved("the cubes have sides of two lengths")),
    }
}

/// As [`verify_graph`], for lists whose vertex v has box `names[v]`.
pub(crate) fn verify_lists(
    boxes: &Representation,
    lists: &Adjacency,
    names: &[u32],
    monitor: &Monitor,
) -> Result<()> {
    let question = if boxes.question.shapes().has_one_length { Question::Cubes } else { Question::Boxes };
    if is_confirmed_peeling(boxes, question, (lists, names), monitor)? {
        return Ok(());
    }
    if are_confirmed_folds(boxes, lists, names, monitor)? {
        return Ok(());
    }
    verify_sides(boxes)?;
    if outliers::confirm(boxes, lists, names, monitor)? {
        return Ok(());
    }
    let truth = Edges::new(lists, names)?;
    // A pass over the edges for each dimension would cost more than looking up each pair that meets.
    if boxes.dimension() > 2
        && meeting::count_adjacent(boxes, &truth, None, monitor)? == lists.entry_count() as u64 / 2
    {
        return Ok(());
    }
    compare(boxes, &truth, monitor)
}

/// Whether they are the folds of arcs that have this graph.
fn are_confirmed_folds(
    boxes: &Representation,
    lists: &Adjacency,
    names: &[u32],
    monitor: &Monitor,
) -> Result<bool> {
    let (Storage::Folded { spans, folds }, Question::Boxes) = (&boxes.storage, boxes.question) else {
        return Ok(false);
    };
    let Some(ring) = folds::ring_of(spans, folds.size(), monitor)? else { return Ok(false) };
    let span = |row: u32| spans[names[row as usize] as usize];
    for row in lists.vertices() {
        if !lists.neighbours(row).iter().all(|&other| span(row).meets(span(other))) {
            return Ok(false);
        }
        monitor.work(1 + lists.degree(row))?;
    }
    Ok(ring.edge_count(monitor)? == lists.entry_count() as u64 / 2
        && folds::cross_all(folds, &ring, monitor)?)
}

fn is_confirmed_peeling(
    boxes: &Representation,
    question: Question,
    truth: (&Adjacency, &[u32]),
    monitor: &Monitor,
) -> Result<bool> {
    match &boxes.storage {
        Storage::Peeled(peeling) => peeled::confirm(peeling, question, truth, monitor),
        Storage::Folded { .. } | Storage::Plain { .. } => Ok(false),
    }
}

/// Whether `line`, whose arcs do not wrap, has the same graph as `ring`, which has this many non-edges.
pub(crate) fn same_graph(ring: &Ring, non_edges: u64, line: &Ring, monitor: &Monitor) -> Result<bool> {
    let (_, disjoint) = line.steps().iter().fold((0, 0), |(ended, pairs), step| {
        (ended + u64::from(step.is_end()), pairs + ended * u64::from(!step.is_end()))
    });
    monitor.work(line.steps().len())?;
    let axis = monitor.collect(line.spans().iter().map(|span| (span.start, span.end)))?;
    Ok(disjoint == non_edges && ring.separated_edge(&axis, monitor)?.is_none())
}

fn check_sizes(boxes: &Representation, vertices: usize) -> Result<()> {
    let boxes = boxes.vertex_count();
    if boxes == vertices { Ok(()) } else { Err(Error::SizeMismatch { boxes, vertices }) }
}

fn axis(boxes: &Representation, dimension: usize, monitor: &Monitor) -> Result<Axis> {
    let axis = collect((0..boxes.vertex_count()).map(|vertex| boxes.extent(vertex, dimension)))?;
    monitor.work(axis.len())?;
    Ok(axis)
}

fn compare(boxes: &Representation, truth: &impl Truth, monitor: &Monitor) -> Result<()> {
    monitor.begin(c"verifying the edges", 2 * boxes.vertex_count() as u64 * boxes.dimension() as u64)?;
    verify_edges(boxes, truth, None, monitor)?;
    let expected = truth.non_neighbour_counts(monitor)?;
    if boxes.dimension() > 2 {
        let count = expected.len() as u64;
        if meeting::count(boxes, monitor)? + non_edge_count(&expected) == count * (count - 1) / 2 {
            return Ok(());
        }
        meeting::count_adjacent(boxes, truth, None, monitor)?;
        unreachable!("boxes that keep their edges and meet too often meet a non-neighbour")
    }
    let found = separated::counts(boxes, monitor)?;
    let Some(first) = (0..found.len()).find(|&vertex| found[vertex] != expected[vertex]) else {
        return Ok(());
    };
    for second in (0..found.len()).filter(|&second| second != first && !truth.are_adjacent(first, second)) {
        if boxes.separating_dimension(first, second)?.is_none() {
            return Err(Error::WrongPair { first, second, adjacent: false });
        }
        monitor.work(1 + boxes.dimension())?;
    }
    unreachable!("a box that keeps its edges and misses too few boxes meets a non-neighbour")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::fold::Folds;
    use crate::data::representation::Storage;
    use crate::{Ends, represent};

    /// Corrupts results in ways that the public interface cannot.
    #[test]
    fn corrupted_answers_are_judged_as_by_brute_force() {
        let mut rng = fastrand::Rng::with_seed(4);
        let options = Options::default();
        let mut caught = 0;
        for _ in 0..2000 {
            let mut model = ArcModel::new(1000.0, Ends::Closed).unwrap();
            let count = rng.usize(4..60);
            model
                .add_arcs((0..count).map(|_| (f64::from(rng.u32(..1000)), f64::from(rng.u32(..1000)))))
                .unwrap();
            let good = represent(&model, &options).unwrap();
            let mut bad = good.clone();
            let Storage::Folded { spans, folds } = &mut bad.storage else { panic!("arcs give folds") };
            if rng.bool() {
                spans.swap(0, rng.usize(..count));
            } else {
                *folds = Folds::new(2 * count as u32);
                (0..good.dimension()).for_each(|_| folds.push_cut(rng.u32(..2 * count as u32)).unwrap());
            }
            let meet = |boxes: &Representation, u, v| boxes.separating_dimension(u, v).unwrap().is_none();
            match verify(&bad, &model, &options) {
                Ok(()) => assert!((0..count).all(|u| (0..u).all(|v| meet(&good, u, v) == meet(&bad, u, v)))),
                Err(Error::WrongPair { first, second, adjacent }) => {
                    assert_eq!(
                        (meet(&good, first, second), meet(&bad, first, second)),
                        (adjacent, !adjacent)
                    );
                    caught += 1;
                }
                Err(other) => panic!("{other}"),
            }
        }
        assert!(caught > 1500, "{caught}");
    }
}
