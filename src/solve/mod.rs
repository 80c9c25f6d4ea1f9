//! From arcs to boxes. `docs/algorithm.md` explains the method and defines its terms.

mod chain;
mod closing;
mod fewest;
mod interval;
mod paper;
mod points;
mod sweep;

use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::fold::Folds;
use crate::data::graph::Graph;
use crate::data::model::ArcModel;
use crate::data::options::{Method, Options};
use crate::data::ranking::{gap_at, rank};
use crate::data::representation::Representation;
use crate::data::ring::Ring;
use crate::recognize::find_model;
use crate::support::error::{Error, Result};
use crate::support::memory::collect;
use crate::support::progress::Monitor;
use fewest::Search;
use interval::Verdict;
use points::FirstEnds;

/// Both bounds on a graph's boxicity. They are equal when it is known exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// No boxes for the graph have fewer dimensions.
    pub lower: usize,
    /// The dimension that [`represent`] reaches with the same options.
    pub upper: usize,
}

/// Boxes for the model's arcs, in O(n log n) time and O(n) memory.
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
    let (ring, Solution { layout, evidence }) = solve(model, options, Goal::Boxes)?;
    Ok(Representation { spans: ring.into_spans(), folds: layout.folds.compacted()?, evidence })
}

/// The dimension and lower bound that [`represent`] would give, without building the boxes.
pub fn bounds(model: &ArcModel, options: &Options) -> Result<Bounds> {
    let (_, Solution { layout, evidence }) = solve(model, options, Goal::Count)?;
    Ok(Bounds { lower: evidence.bound(), upper: layout.dimension })
}

/// Boxes for a circular-arc graph: [`find_model`], then [`represent`].
pub fn represent_graph(graph: &Graph, options: &Options) -> Result<Representation> {
    represent(&find_model(graph, options)?, options)
}

/// Bounds for a circular-arc graph: [`find_model`], then [`bounds`].
pub fn bounds_graph(graph: &Graph, options: &Options) -> Result<Bounds> {
    bounds(&find_model(graph, options)?, options)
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

/// An upper bound and, if the goal is boxes, that many folds.
struct Layout {
    dimension: usize,
    folds: Folds,
}

impl Layout {
    fn empty(ring: &Ring) -> Layout {
        Layout { dimension: 0, folds: Folds::new(ring.size()) }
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

/// Returns the ring that the folds belong to, which for an interval graph may be a new one.
fn solve(model: &ArcModel, options: &Options, goal: Goal) -> Result<(Ring, Solution)> {
    if let Some(cut) = options.cut.filter(|cut| !cut.is_finite()) {
        return Err(Error::CutNotFinite(cut));
    }
    let monitor = options.monitor();
    let job = Job { goal, monitor: &monitor };
    let ring = rank(model, &monitor)?;

    let first_ends = FirstEnds::new(&ring, &monitor)?;
    let Some(non_edge) = first_ends.non_edge() else {
        let layout = Layout::empty(&ring);
        return Ok((ring, Solution { layout, evidence: Evidence::NONE }));
    };
    let mut evidence = Evidence { kind: EvidenceKind::CocktailParty, vertices: collect(non_edge)? };
    let (thinnest, depth) = points::thinnest_gap(&ring);
    if depth == 0 {
        let layout = Layout::empty(&ring).with_cut(thinnest)?;
        return Ok((ring, Solution { layout, evidence }));
    }
    let two_cliques = if options.method == Method::Fewest { first_ends.gap_of_two_cliques() } else { None };
    drop(first_ends);
    if let Some(gap) = two_cliques {
        let solution = paper::co_bipartite(&ring, gap, job)?;
        return Ok((ring, solution));
    }

    let cut = options.cut.map(|cut| gap_at(model, &ring, cut));
    let mut search = None;
    let found = match options.method {
        Method::Algorithm1 => Some(paper::algorithm_1(&ring, cut.unwrap_or(thinnest), job)?),
        Method::Algorithm2 => paper::algorithm_2(&ring, cut, job)?,
        Method::Fewest => {
            search.insert(Search::new(&ring, cut.unwrap_or(thinnest), job)?).advance(&mut evidence)?;
            None
        }
    };
    let layout = found.map(|solution| {
        evidence.keep_stronger(solution.evidence);
        solution.layout
    });

    if evidence.bound() < 2 {
        match interval::decide(&ring, job)? {
            Verdict::Interval(ring, layout) => return Ok((ring, Solution { layout, evidence })),
            Verdict::NotInterval(Some(proof)) => evidence = proof,
            Verdict::NotInterval(None) => {
                search.as_mut().map_or(Ok(()), |search| search.seek_second_dimension(&mut evidence))?;
                if evidence.bound() < 2 {
                    evidence = interval::find_evidence(&ring, &monitor)?;
                }
            }
        }
    }
    let layout = match search {
        Some(search) => search.finish(cut, &mut evidence)?,
        None => layout.ok_or(Error::NoSuitablePoint)?,
    };
    Ok((ring, Solution { layout, evidence }))
}
