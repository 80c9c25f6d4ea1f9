//! The answers that callers ask for, with what goes round them: checkpoints and minimal evidence.

mod checkpoint;
mod minimal;

use crate::answer::{Answer, AnswerError, Input, copied_labels};
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::Options;
use crate::data::poset::Poset;
use crate::data::representation::Representation;
use crate::data::subject::Subject;
use crate::data::web::Web;
use crate::recognize::find_model;
use crate::search::Clock;
use crate::support::error::Result;
use crate::support::progress::Monitor;
use checkpoint::with_checkpoint;

/// Boxes for the model's arcs, in at most one dimension more than their lower bound.
///
/// The default method is exact, and proves it, if no arc lies properly within another, or if no four arcs are
/// pairwise disjoint.
///
/// Memory is O(n). Time is O(n log n) for each lap of the circle. Random and real models take fewer than
/// twelve laps, and O(√n log n) laps bring any within one. The last dimension gets O(n log n) more time. On
/// those two kinds of model it gets what it needs, which is polynomial, and near-linear in all our tests.
///
/// ```
/// use boxicity::{ArcModel, Ends, Options, represent};
///
/// let mut shifts = ArcModel::new(24.0, Ends::Closed)?;
/// shifts.add_arcs([(5.0, 12.0), (11.0, 18.0), (17.0, 23.0), (22.0, 6.0)])?;
/// let boxes = represent(&shifts, &Options::default())?;
/// assert_eq!((boxes.dimension(), boxes.lower_bound()), (2, 2));
/// assert_eq!(boxes.separating_dimension(0, 3)?, None); // the night shift meets the morning one
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn represent(model: &ArcModel, options: &Options) -> Result<Representation> {
    with_checkpoint(Subject::Arcs(model), options, |options| crate::arcs::represent(model, options))
}

/// Boxes for a circular-arc graph: [`find_model`], then [`represent`].
pub fn represent_graph(graph: &Graph, options: &Options) -> Result<Representation> {
    with_checkpoint(Subject::Boxes(graph), options, |options| {
        crate::arcs::represent(&find_model(graph, options)?, options)
    })
}

/// Boxes for any graph, verified, in as few dimensions as the effort allows.
///
/// It never gives more dimensions than n / 2, nor than [`represent_graph`] unless it is
/// asked only about one dimension. It stops as soon as its bounds meet. [`Options::effort`],
/// [`Options::time_limit`], [`Options::seed`] and [`Options::on_bounds`] steer it.
///
/// Memory is O(kn + m) for k dimensions, plus under 1 GB for solvers and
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
    ask(Subject::Boxes(graph), None, options)
}

/// Cubes of one size for any graph, verified, in as few dimensions as the effort allows. The lower bound is
/// one on the cubicity. All else is as for [`search`].
pub fn search_cubes(graph: &Graph, options: &Options) -> Result<Representation> {
    ask(Subject::Cubes(graph), None, options)
}

/// [`represent`], and then a [`search`] for the one dimension that folds can leave between the bounds.
///
/// The search is left out if more than 2^24 pairs meet, or the boxes have more than 2^24 intervals.
/// What it finds is verified. Folds that it leaves as they are get no more checks than from [`represent`].
pub fn search_model(model: &ArcModel, options: &Options) -> Result<Representation> {
    ask(Subject::Arcs(model), None, options)
}

/// A box for each consumer and a point for each resource, so that a box holds exactly its consumer's
/// resources: the dimension of a food web as Eklöf and others define it.
///
/// The result's vertices are the consumers, then the resources. Once those with the same links are merged,
/// one connected part may have [`MAX_SEARCHED_VERTICES`](crate::MAX_SEARCHED_VERTICES) of them. All else is as for [`search`].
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
    ask(Subject::Web(web), None, options)
}

/// A realizer of a partial order, verified, with as few linear orders as the effort allows.
///
/// [`Representation::linear_order`] reads them. A dimension of at most 2 is found whatever the effort. All else
/// is as for [`search`].
///
/// ```
/// use boxicity::{Options, Poset, search_order};
///
/// // Each of three elements is below two of three others.
/// let mut crown = Poset::new(6)?;
/// crown.add_pairs([(0, 4), (0, 5), (1, 3), (1, 5), (2, 3), (2, 4)])?;
/// let realizer = search_order(&crown, &Options::default())?;
/// assert_eq!((realizer.dimension(), realizer.lower_bound()), (3, 3));
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn search_order(poset: &Poset, options: &Options) -> Result<Representation> {
    ask(Subject::Order(poset), None, options)
}

impl Answer {
    /// Searches on from here, for the same question. Neither bound gets worse.
    ///
    /// The input's list of pairs is turned by one place each time, and its first pair goes into the seed. So each
    /// resumed search does new work, even after one that gained nothing.
    pub fn resume(&self, options: &Options) -> std::result::Result<Answer, AnswerError> {
        let mut input = Input::copied(self.input.subject(self.boxes.question))?;
        let turned = match &mut input {
            Input::Graph(graph)
            | Input::Web(Web { links: graph, .. })
            | Input::Order(Poset { pairs: graph }) => graph.turn(),
            Input::Arcs(_) => None,
        };
        let [a, b] = turned.unwrap_or([self.boxes.dimension() as u32, self.boxes.lower_bound() as u32]);
        let mut options = options
            .seed(!options.seed ^ (u64::from(a) << 32 | u64::from(b)).wrapping_mul(0x9E37_79B9_7F4A_7C15));
        if let Some(checkpoint) = options.checkpoint.filter(|checkpoint| checkpoint.labels.is_empty()) {
            options = options.checkpoint(checkpoint.path, &self.labels);
        }
        let mut boxes = ask(input.subject(self.boxes.question), Some(self.boxes.try_clone()?), &options)?;
        input.add_obstructions(&mut boxes.evidence, &Monitor::new(None))?;
        Ok(Answer { input, labels: copied_labels(&self.labels)?, boxes })
    }
}

fn ask(subject: Subject, start: Option<Representation>, options: &Options) -> Result<Representation> {
    with_checkpoint(subject, options, |options| solve(subject, start, options))
}

fn solve(subject: Subject, start: Option<Representation>, options: &Options) -> Result<Representation> {
    if !options.checked()?.minimal {
        return crate::search::solve(subject, start, options).map(|mut boxes| {
            boxes.evidence.is_minimal = None;
            boxes
        });
    }
    let clock = Clock::start(options);
    let mut searching = *options;
    searching.time_limit = options.time_limit.map(|seconds| seconds * 2.0 / 3.0);
    let mut boxes = crate::search::solve(subject, start, &searching)?;
    minimal::shrink(subject, &mut boxes, clock, options)?;
    Ok(boxes)
}
