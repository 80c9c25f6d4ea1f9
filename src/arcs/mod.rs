//! From arcs to boxes. `docs/algorithm.md` explains the method and defines its terms.

mod closed;
mod closing;
mod first_laps;
mod interval;
mod last;
mod narrowing;
mod paper;
mod points;
mod sweep;
mod trace;

use crate::data::evidence::Evidence;
use crate::data::fold::{Chord, Folds};
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::{Method, Options};
use crate::data::ranking::{gap_at, position_in, rank};
use crate::data::representation::{Bounds, Representation, Storage};
use crate::data::ring::{Ring, Span};
use crate::data::task::Question;
use crate::recognize::find_model;
use crate::support::error::{Error, Result};
use crate::support::memory::collect;
use crate::support::progress::Monitor;
use first_laps::FirstLaps;
use interval::Verdict;
use points::{ClearGaps, FirstEnds};

pub fn represent(model: &ArcModel, options: &Options) -> Result<Representation> {
    RankedArcs::new(model, options)?.represent()
}

/// The dimension and lower bound that [`represent`](crate::represent) would give, without building the boxes.
pub fn bounds(model: &ArcModel, options: &Options) -> Result<Bounds> {
    RankedArcs::new(model, options)?.bounds()
}

/// Bounds for a circular-arc graph: [`find_model`], then [`bounds`].
pub fn bounds_graph(graph: &Graph, options: &Options) -> Result<Bounds> {
    bounds(&find_model(graph, options)?, options)
}

/// A model with its ends sorted, for a caller that wants the number of edges too and would sort only once.
pub struct RankedArcs<'a> {
    model: &'a ArcModel,
    ring: Ring,
    options: Options<'a>,
    monitor: Monitor<'a>,
}

impl<'a> RankedArcs<'a> {
    /// Sorts the ends. The options apply to every later step.
    pub fn new(model: &'a ArcModel, options: &Options<'a>) -> Result<Self> {
        let monitor = options.checked()?.monitor();
        if options.second_cut.is_some() && options.cut.is_none() {
            return Err(Error::Unsuitable("a second cut needs a first"));
        }
        Ok(RankedArcs { model, ring: rank(model, &monitor)?, options: *options, monitor })
    }

    fn solve(&self, goal: Goal) -> Result<Solution> {
        let gap = |position| gap_at(self.model, &self.ring, position);
        let cuts = Cuts { first: self.options.cut.map(gap), second: self.options.second_cut.map(gap) };
        solve(&self.ring, self.options.method, cuts, Job { goal, monitor: &self.monitor })
    }

    /// As [`ArcModel::edge_count`].
    pub fn edge_count(&self) -> Result<u64> {
        self.monitor.begin(c"counting the edges", self.ring.size().into())?;
        self.ring.edge_count(&self.monitor)
    }

    /// As [`represent`](crate::represent), with no checkpoint.
    pub fn represent(self) -> Result<Representation> {
        let solution = self.solve(Goal::Boxes)?;
        let position = |gap: Option<u32>, wanted: Option<f64>| {
            let is_wanted = |&wanted: &f64| Some(gap_at(self.model, &self.ring, wanted)) == gap;
            wanted.filter(is_wanted).or(gap.map(|gap| position_in(self.model, &self.ring, gap)))
        };
        let Cuts { first, second } = solution.layout.cuts;
        let cuts = [position(first, self.options.cut), position(second, self.options.second_cut)];
        Ok(Representation { cuts, ..solution.into_boxes(self.ring, &self.monitor)? })
    }

    /// As [`bounds`].
    pub fn bounds(self) -> Result<Bounds> {
        let Solution { layout, evidence } = self.solve(Goal::Count)?;
        Bounds { lower: evidence.bound(), upper: layout.dimension }.checked()
    }
}

/// By the default method.
pub fn represent_ring(ring: Ring, monitor: &Monitor) -> Result<Representation> {
    solve(&ring, Method::Fewest, Cuts::default(), Job { goal: Goal::Boxes, monitor })?
        .into_boxes(ring, monitor)
}

impl ArcModel {
    /// Whether the model is normal: no arc is the whole circle, and no two overlap at both their ends, which would
    /// cover it. [`Method::Algorithm2`] then works at every cut. It takes O(n log n) time, and lists no edge.
    pub fn is_normal(&self) -> Result<bool> {
        let monitor = &Monitor::new(None);
        let ring = rank(self, monitor)?;
        let clear = ClearGaps::new(&ring, monitor)?;
        Ok(!ring.spans().contains(&Span::WHOLE) && (0..ring.size()).all(|gap| clear.is_suitable(gap)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    Boxes,
    Count,
}

/// What every step of one call needs to know.
#[derive(Clone, Copy)]
struct Job<'a> {
    goal: Goal,
    monitor: &'a Monitor<'a>,
}

/// The gaps at the paper's points p and q.
#[derive(Clone, Copy, Default)]
struct Cuts {
    first: Option<u32>,
    second: Option<u32>,
}

/// An upper bound and, if the goal is boxes, that many folds.
struct Layout {
    dimension: usize,
    folds: Folds,
    /// The ring that the folds belong to, if an interval graph needed a new one.
    straightened: Option<Ring>,
    cuts: Cuts,
}

impl Layout {
    fn empty(ring: &Ring) -> Layout {
        Layout { dimension: 0, folds: Folds::new(ring.size()), straightened: None, cuts: Cuts::default() }
    }

    /// No folds yet, of a sweep that starts at this gap.
    fn from_cut(ring: &Ring, gap: u32) -> Layout {
        Layout { cuts: Cuts { first: Some(gap), second: None }, ..Layout::empty(ring) }
    }

    /// Two folds for gaps of which no arc lies over two. Every rectangle holds two marks, and so is crossed by one of
    /// the folds that pull the marks together in pairs. `docs/exact.md` has the argument.
    fn of_marks(ring: &Ring, marks: [u32; 4]) -> Result<Layout> {
        let mark = |number: i64| {
            i64::from(marks[number.rem_euclid(4) as usize]) + number.div_euclid(4) * i64::from(ring.size())
        };
        let mut layout = Layout { dimension: 2, ..Layout::empty(ring) };
        for crease in [0, 1] {
            let corner = |step: i64| Chord { x: mark(crease - step), y: mark(crease + step) };
            layout.folds.push(0, [2, 1, 0].map(corner))?;
        }
        Ok(layout)
    }

    fn with_cut(mut self, gap: u32) -> Result<Layout> {
        self.folds.push_cut(gap)?;
        self.dimension += 1;
        Ok(self)
    }
}

struct Solution {
    layout: Layout,
    evidence: Evidence,
}

impl Solution {
    fn into_boxes(self, ring: Ring, monitor: &Monitor) -> Result<Representation> {
        let spans = self.layout.straightened.unwrap_or(ring).into_spans();
        monitor.work(spans.len())?;
        let storage = Storage::Folded { spans, folds: self.layout.folds.compacted()? };
        Representation::new(storage, self.evidence, Question::Boxes).checked()
    }
}

fn solve(ring: &Ring, method: Method, cuts: Cuts, job: Job) -> Result<Solution> {
    let first_ends = FirstEnds::new(ring, job.monitor)?;
    let Some(non_edge) = first_ends.non_edge() else {
        return Ok(Solution { layout: Layout::empty(ring), evidence: Evidence::NONE });
    };
    let evidence = Evidence::pairs(collect(non_edge)?, 1);
    let (thinnest, depth) = points::thinnest_gap(ring, job.monitor)?;
    if depth == 0 {
        return Ok(Solution { layout: Layout::from_cut(ring, thinnest).with_cut(thinnest)?, evidence });
    }
    let two_cliques = first_ends.into_gap_of_two_cliques(job.monitor)?;
    let origin = cuts.first.unwrap_or(thinnest);
    match (method, two_cliques) {
        (Method::Fewest, Some(gap)) => paper::co_bipartite(ring, gap, job),
        (Method::Fewest, None) => fewest(ring, origin, cuts, evidence, job),
        (Method::Algorithm1, _) => {
            unless_interval(ring, Some(paper::algorithm_1(ring, origin, job)?), evidence, job)
        }
        (Method::Algorithm2, _) => unless_interval(ring, paper::algorithm_2(ring, cuts, job)?, evidence, job),
    }
}

/// The default method, for arcs that cover the circle and are not two cliques.
fn fewest(ring: &Ring, origin: u32, cuts: Cuts, mut evidence: Evidence, job: Job) -> Result<Solution> {
    if let Some(marks) = points::four_marks(ring, job.monitor)? {
        return unless_interval(
            ring,
            Some(Solution { layout: Layout::of_marks(ring, marks)?, evidence: Evidence::NONE }),
            evidence,
            job,
        );
    }
    let mut laps = FirstLaps::new(ring, origin, job)?;
    laps.advance(&mut evidence)?;
    if let Some(layout) = test_interval(ring, &mut evidence, |found| laps.seek_second_dimension(found), job)?
    {
        return Ok(Solution { layout, evidence });
    }
    let (mut layout, resume_at) = laps.finish(&mut evidence)?;
    let is_open = layout.dimension > evidence.bound();
    if let Some(additive) = is_open.then(|| paper::algorithm_2(ring, cuts, job)).transpose()?.flatten() {
        evidence.keep_stronger(additive.evidence);
        if additive.layout.dimension < layout.dimension {
            layout = additive.layout;
        }
    }
    if layout.dimension == evidence.bound() {
        return Ok(Solution { layout, evidence });
    }
    let within_one = narrowing::within_one(ring, origin, &resume_at, Solution { layout, evidence }, job)?;
    last::settle(ring, origin, &resume_at, within_one, job)
}

/// What was found, unless one dimension will do.
fn unless_interval(
    ring: &Ring,
    found: Option<Solution>,
    mut evidence: Evidence,
    job: Job,
) -> Result<Solution> {
    let layout = found.map(|solution| {
        evidence.keep_stronger(solution.evidence);
        solution.layout
    });
    let layout = test_interval(ring, &mut evidence, |_| Ok(()), job)?.or(layout);
    Ok(Solution { layout: layout.ok_or(Error::NoSuitablePoint)?, evidence })
}

/// Gives an interval graph its one dimension, and any other a bound of at least 2. If the test leaves no
/// evidence, `seek` may find some more cheaply than a search of the subgraphs.
fn test_interval(
    ring: &Ring,
    evidence: &mut Evidence,
    seek: impl FnOnce(&mut Evidence) -> Result<()>,
    job: Job,
) -> Result<Option<Layout>> {
    if evidence.bound() >= 2 {
        return Ok(None);
    }
    match interval::decide(ring, job)? {
        Verdict::Interval(straight, layout) => {
            return Ok(Some(Layout { straightened: Some(straight), cuts: Cuts::default(), ..layout }));
        }
        Verdict::NotInterval(Some(proof)) => *evidence = proof,
        Verdict::NotInterval(None) => seek(evidence)?,
    }
    if evidence.bound() < 2 {
        *evidence = interval::find_evidence(ring, job.monitor)?;
    }
    Ok(None)
}
