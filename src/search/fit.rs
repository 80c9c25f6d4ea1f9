//! The best boxes in k dimensions: the search's annealing, stopped there.
//!
//! Rounds of two runs grow slower, so there is a good answer early and a better one later. One run of each round
//! starts afresh, and the other warms up the best so far.

use super::axis::{Axis, copies};
use super::budget::{Budget, OrHalt, Supervisor, ended};
use super::local::{Annealer, Cooling, Scratch, Separations};
use super::questions::poset::{Cliques, points};
use super::random::Random;
use super::threads;
use super::upper::laid_out;
use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::fit::{Fit, levels_of};
use crate::data::graph::Graph;
use crate::data::options::Options;
use crate::data::poset::Poset;
use crate::data::representation::{Bounds, Representation, Storage};
use crate::data::subject::Subject;
use crate::data::task::{Demands, Form, Question, Task};
use crate::data::web::Web;
use crate::search::tuning::common::LEAST_RESTARTED;
use crate::search::tuning::drawing::MOST_DRAWN_DIMENSIONS;
use crate::search::tuning::fit::*;
use crate::support::bit_matrix::count_ones;
use crate::support::error::{Error, MAX_PAIRED_VERTICES, Result, check_room};
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, collect, try_collect};
use crate::verify::{false_comparisons, false_pairs};

/// Boxes in at most `dimension` dimensions that keep every edge, with as few false pairs as the effort finds.
///
/// The graph may have [`MAX_PAIRED_VERTICES`](crate::MAX_PAIRED_VERTICES). Effort, time limit, seed, threads and
/// progress are as for [`search`](crate::search). [`Options::on_bounds`] is given 0 and the false pairs so far.
///
/// ```
/// use boxicity::{Graph, Options, fit};
///
/// let mut square = Graph::new(4)?;
/// square.add_edges([(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// assert_eq!(fit(&square, 1, &Options::default())?.false_pairs().len(), 1);
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn fit(graph: &Graph, dimension: usize, options: &Options) -> Result<Fit> {
    fitted(Subject::Boxes(graph), graph, dimension, &[], options)
}

/// The same for a web: a box for each consumer that holds the points of all its resources, and of few others.
///
/// Each of the `traits` gives every resource a number, and is one of the dimensions. In it a consumer runs from
/// its least resource to its greatest, and equal values share a place. Every resource counts, so with no free
/// dimension give the web those that nothing eats too, as for [`compare_traits`](crate::compare_traits).
pub fn fit_web(web: &Web, dimension: usize, traits: &[&[f64]], options: &Options) -> Result<Fit> {
    for (number, values) in traits.iter().enumerate() {
        if values.len() > web.resource_count() {
            return Err(Error::Unsuitable("a trait has more values than there are resources"));
        } else if let Some(resource) =
            (0..web.resource_count()).find(|&at| !values.get(at).is_some_and(|value| value.is_finite()))
        {
            return Err(Error::MissingTrait { number, resource });
        }
    }
    fitted(Subject::Web(web), web.links(), dimension, traits, options)
}

/// At most `dimension` linear extensions of a partial order that agree on few of its incomparable pairs. Those are
/// the false pairs. All else is as for [`fit`].
///
/// ```
/// use boxicity::{Options, Poset, fit_order};
///
/// let mut crown = Poset::new(6)?;
/// crown.add_pairs([(0, 4), (0, 5), (1, 3), (1, 5), (2, 3), (2, 4)])?;
/// assert_eq!(fit_order(&crown, 2, &Options::default())?.false_pairs().len(), 1);
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn fit_order(poset: &Poset, dimension: usize, options: &Options) -> Result<Fit> {
    let count = poset.element_count();
    check_request(count, dimension, options)?;
    let monitor = options.monitor();
    let supervisor = Supervisor::new(options, &monitor);
    let comparisons = poset.closure(&monitor)?;
    let (cliques, task) = Cliques::whole(&comparisons, &monitor)?;
    let mut fitting =
        Fitting { task: &task, fixed: &[], free: dimension, best: None, first: None, exact: None };
    ended(fitting.run(Subject::Order(poset), &supervisor))?;
    let storage = match fitting.exact.take() {
        Some(exact) => exact.storage,
        None => points(count, &try_collect(fitting.axes().iter().map(|found| cliques.extension(found)))?)?,
    };
    let boxes = Representation::new(storage, Evidence::NONE, Question::Order);
    let false_pairs = false_comparisons(&boxes, &comparisons, &monitor)?;
    let above = |element| count_ones(comparisons.at_most.row(element).iter().copied()) as usize - 1;
    Ok(Fit { boxes, false_pairs, edge_count: (0..count as u32).map(above).sum(), levels: Vec::new() })
}

fn check_request(vertices: usize, dimension: usize, options: &Options) -> Result<()> {
    if dimension == 0 {
        return Err(Error::Unsuitable("a fit needs at least one dimension"));
    }
    if options.checkpoint.is_some() {
        return Err(Error::Unsuitable("a fit has no checkpoint, since only an exact answer can be saved"));
    }
    options.checked()?;
    check_room("vertices in a fit", 0, vertices, MAX_PAIRED_VERTICES)
}

fn fitted(
    subject: Subject,
    pairs: &Graph,
    dimension: usize,
    traits: &[&[f64]],
    options: &Options,
) -> Result<Fit> {
    check_request(pairs.vertex_count(), dimension, options)?;
    let free = dimension
        .checked_sub(traits.len())
        .ok_or(Error::Unsuitable("there are more traits than dimensions"))?;
    let monitor = options.monitor();
    let supervisor = Supervisor::new(options, &monitor);
    let lists = Adjacency::sorted(pairs, &monitor)?;
    let task = match subject {
        Subject::Web(web) => Task::of_web(lists, web.consumer_count()),
        _ => Task::listed(lists, subject.question()),
    };
    let levels = try_collect(traits.iter().map(|values| levels_of(values)))?;
    let fixed =
        try_collect(traits.iter().zip(&levels).map(|(values, levels)| measured(&task, values, levels)))?;
    let mut fitting = Fitting { task: &task, fixed: &fixed, free, best: None, first: None, exact: None };
    if free > 0 {
        ended(fitting.run(subject, &supervisor))?;
    }
    let mut extents = collect(fixed.iter().flat_map(Axis::extents).copied())?;
    match &fitting.exact {
        Some(exact) => {
            let along = |at| (0..exact.vertex_count()).map(move |vertex| exact.extent(vertex, at));
            extents.try_extend((0..exact.dimension()).flat_map(along))?
        }
        None => extents.try_extend(fitting.axes().iter().flat_map(Axis::extents).copied())?,
    }
    let boxes =
        Representation::new(Storage::plain(task.vertex_count(), extents), Evidence::NONE, task.question);
    let false_pairs = false_pairs(&boxes, &task.graph, task.can().split, &monitor)?;
    Ok(Fit { boxes, false_pairs, edge_count: task.graph.entry_count() / 2, levels })
}

/// The dimension of one trait. Place 0 is for consumers that eat nothing.
fn measured(task: &Task, values: &[f64], levels: &[f64]) -> Result<Axis> {
    let [consumers, resources] = task.halves();
    let place = |resource: u32| {
        levels.partition_point(|&other| other <= values[(resource - resources.start) as usize]) as u32
    };
    let span = |consumer| -> Extent {
        let places = || task.graph.neighbours(consumer).iter().map(|&resource| place(resource));
        (places().min().unwrap_or(0), places().max().unwrap_or(0))
    };
    collect(consumers.map(span).chain(resources.clone().map(|resource| (place(resource), place(resource)))))
        .map(Axis::fixed)
}

struct Fitting<'a> {
    task: &'a Task,
    fixed: &'a [Axis],
    free: usize,
    /// The best that the annealing has found.
    best: Option<Outcome>,
    /// The leading dimensions of a search's first answer, so that the annealing can be stopped at any time.
    first: Option<Outcome>,
    /// An answer in the free dimensions alone.
    exact: Option<Representation>,
}

struct Outcome {
    axes: Vec<Axis>,
    false_pairs: usize,
}

struct Run {
    is_fresh: bool,
    rng: Random,
    scratch: Scratch,
    outcome: Option<Outcome>,
}

impl Fitting<'_> {
    fn fewest(&self) -> Option<&Outcome> {
        self.best.iter().chain(&self.first).min_by_key(|outcome| outcome.false_pairs)
    }

    fn axes(&self) -> &[Axis] {
        self.fewest().map_or(&[], |outcome| &outcome.axes)
    }

    /// What the caller is told: 0, and the fewest false pairs so far.
    fn bounds(&self) -> Bounds {
        Bounds { lower: 0, upper: self.fewest().map_or(usize::MAX, |outcome| outcome.false_pairs) }
    }

    fn leading(&self, answer: &Representation, budget: &Budget) -> OrHalt<Outcome> {
        let extent = |vertex: u32, at| match self.task.form {
            Form::Cliques { split } if (vertex as usize) < split => (0, answer.extent(vertex as usize, at).0),
            Form::Cliques { split } => (answer.extent(vertex as usize - split, at).0, split as u32),
            Form::Listed | Form::Diets => answer.extent(vertex as usize, at),
        };
        let axes = try_collect(
            (0..self.free).map(|at| Axis::from_intervals(self.task, |vertex| extent(vertex, at))),
        )?;
        let mut separations = Separations::new(self.task, self.free + self.fixed.len(), budget)?;
        axes.iter().chain(self.fixed).try_for_each(|axis| separations.add(axis, budget))?;
        Ok(Outcome { axes, false_pairs: separations.open_count() })
    }

    fn run(&mut self, subject: Subject, supervisor: &Supervisor) -> OrHalt<()> {
        let options = supervisor.options;
        let rng = &mut Random::new(supervisor.options.seed);
        let mut asking = options.at_most(self.free);
        asking.on_bounds = None;
        asking.on_gain = None;
        asking.on_checkpoint = None;
        let first = super::solve(subject, None, &asking.effort(0.0))?;
        if first.dimension() <= self.free {
            self.exact = Some(first);
            return Ok(());
        }
        supervisor.monitor.begin(c"fitting", 0)?;
        self.first = Some(self.leading(&first, &supervisor.budget())?);
        supervisor.announce(self.bounds())?;
        let mut runs = [true, false].map(|is_fresh| Run {
            is_fresh,
            rng: rng.fork(),
            scratch: Scratch::default(),
            outcome: None,
        });
        let budget = supervisor.budget();
        let mut sweeps_per_fall = FIRST_FIT_SWEEPS;
        let mut bounds = self.round(&mut runs, sweeps_per_fall, supervisor, &budget)?;

        let effort = options.effort.or(options.time_limit.is_none().then_some(1.0));
        if first.lower_bound() <= self.free && bounds.upper > 0 {
            let on_bounds = |_| {
                options.on_bounds.map_or(std::ops::ControlFlow::Continue(()), |callback| callback(bounds))
            };
            let mut asking = asking.on_bounds(&on_bounds);
            asking.effort = effort.map(|effort| effort * EXACT_SHARE);
            asking.time_limit = supervisor.clock.left().map(|seconds| seconds * EXACT_SHARE);
            self.exact = Some(super::solve(subject, Some(first), &asking)?)
                .filter(|found| found.dimension() <= self.free);
        }
        let pairs = (self.task.vertex_count().pow(2) as f64) * self.free as f64;
        let steps = effort.map_or(f64::INFINITY, |effort| effort * FIT_STEPS.min(FIT_STEPS_PER_PAIR * pairs));
        let mut last = budget.spent() as f64;
        while self.exact.is_none() && bounds.upper > 0 && budget.spent() as f64 + last <= steps {
            let began = budget.spent();
            if 2.0 * last * FIT_ROUNDS <= steps && sweeps_per_fall < MOST_FIT_SWEEPS {
                sweeps_per_fall *= 2.0;
            }
            bounds = self.round(&mut runs, sweeps_per_fall, supervisor, &budget)?;
            last = (budget.spent() - began) as f64;
        }
        Ok(())
    }

    /// Returns what it has announced.
    fn round(
        &mut self,
        runs: &mut [Run],
        sweeps_per_fall: f64,
        supervisor: &Supervisor,
        budget: &Budget,
    ) -> OrHalt<Bounds> {
        let result = threads::each(budget, runs, &|run, budget| self.anneal(run, sweeps_per_fall, budget));
        for outcome in runs.iter_mut().filter_map(|run| run.outcome.take()) {
            if self.best.as_ref().is_none_or(|best| outcome.false_pairs <= best.false_pairs) {
                self.best = Some(outcome);
            }
        }
        let bounds = self.bounds();
        result.and_then(|()| supervisor.announce(bounds)).map(|()| bounds)
    }

    fn anneal(&self, run: &mut Run, sweeps_per_fall: f64, budget: &Budget) -> OrHalt<()> {
        let task = self.task;
        let tools = &mut run.scratch.tools(&mut run.rng, budget);
        let hot = FIT_TEMPERATURE * (task.vertex_count() as f64).sqrt();
        let share = tools.rng.below(256) as f64 / 256.0;
        let warm = LEAST_WARM_TEMPERATURE + (hot / 4.0) * (share * share);
        let (axes, temperature) = match &self.best {
            Some(best) if !run.is_fresh => (copies(&best.axes)?, warm),
            None if !run.is_fresh
                && !matches!(task.form, Form::Cliques { .. })
                && task.vertex_count() >= LEAST_RESTARTED
                && self.free <= MOST_DRAWN_DIMENSIONS =>
            {
                (laid_out(task, self.free, tools)?, warm)
            }
            _ => (try_collect((0..self.free).map(|_| Axis::by_key(task, |_| tools.rng.word() as u32)))?, hot),
        };
        let mut annealer =
            Annealer::new(task, axes, self.fixed, Cooling { temperature, sweeps_per_fall }, tools)?;
        let mut fewest = usize::MAX;
        loop {
            // Near the end the count only wanders, so its best moment is kept.
            let is_done = annealer.is_done();
            if is_done || (annealer.temperature() < KEPT_TEMPERATURE && annealer.left_open < fewest) {
                let false_pairs = annealer.open_count();
                if false_pairs < fewest {
                    (fewest, run.outcome) =
                        (false_pairs, Some(Outcome { axes: copies(&annealer.axes)?, false_pairs }));
                }
            }
            if is_done {
                return Ok(());
            }
            annealer.round(task, tools)?;
        }
    }
}
