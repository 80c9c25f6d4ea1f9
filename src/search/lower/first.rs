//! The lower bound that a piece gets whatever the effort.

use super::cycles::refute;
use super::stars::largest_star;
use crate::data::band::REACH;
use crate::data::evidence::{Detail, Evidence, EvidenceKind};
use crate::data::task::{Demands, Form, Task};
use crate::recognize::{Knots, interval_model, not_consecutive, not_interval};
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::reduce::pairs::Pairs;
use crate::search::tuning::cycles::{MOST_POOLED, WITNESS_STEPS};
use crate::search::tuning::first::{FIRST_REPAIRS, FORCING_STEPS};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect};
use crate::support::progress::Monitor;

/// `upper` axes are known to be enough. For a web, `links` is the task with only its links listed.
pub fn first_bound<'a>(
    task: &Task,
    links: &Task,
    upper: usize,
    tools: &mut Tools,
    monitor: &'a Monitor<'a>,
) -> OrHalt<Evidence> {
    let count = task.vertex_count();
    let repairs = task.vertex_count().min(FIRST_REPAIRS).div_ceil(2);
    let mut evidence = Evidence::NONE;
    if upper > 1 {
        evidence = Pairs::new(task, tools.budget)?.evidence(repairs, tools.rng, tools.budget)?;
    }
    if evidence.bound() == 0 {
        evidence = one_pair(task)?;
    }
    if !task.can().nests {
        evidence.keep_stronger(largest_star(task, evidence.bound(), tools)?);
    }
    if evidence.bound() >= upper.min(2) {
        return Ok(evidence);
    }
    let budget = (1 << 16) + 16 * (count + links.graph.entry_count() / 2) as u64;
    if links.form == Form::Diets {
        let kept = not_consecutive(links, budget, monitor)?;
        if kept.len() <= MOST_POOLED {
            evidence.keep_stronger(
                refute(task.part(&kept)?, 1, WITNESS_STEPS, tools)?.renamed(|at| kept[at] as usize),
            );
        }
        if evidence.bound() < 2 {
            evidence
                .keep_stronger(forced_band(&links.induced(&kept)?, monitor)?.renamed(|at| kept[at] as usize));
        }
    } else if task.can().has_constructions
        || (task.can().binds_all && monitor.subtask(|| interval_model(&task.graph, monitor))?.is_none())
    {
        evidence = not_interval(&task.graph, budget, monitor)?;
    }
    Ok(evidence)
}

/// For a web that fits no line: a ring of pairs, each of which forces the direction of the next, and the last that of
/// the first turned round. So one dimension cannot separate them all.
fn forced_band<'a>(links: &'a Task, monitor: &'a Monitor<'a>) -> Result<Evidence> {
    let is_apart = |resource: u32, other: u32| !links.must_meet(resource, other);
    let knots = Knots::new(&links.graph, links.halves()[1].clone(), is_apart, monitor)?;
    let Some(mut pairs) = knots.reversal(FORCING_STEPS)? else { return Ok(Evidence::NONE) };
    pairs.retain(|&[a, b]| links.must_part(a, b));
    pairs.iter_mut().for_each(|pair| pair.sort_unstable());
    // A band has at least four pairs, and a pair forces its own direction.
    if pairs.len() <= REACH {
        pairs.try_resize(REACH + 1, pairs[0])?;
    }
    let vertices = collect(pairs.as_flattened().iter().map(|&vertex| vertex as usize))?;
    Ok(Evidence::counted(EvidenceKind::Band, vertices, pairs.len() - 1, Detail::None))
}

/// A pair that must be apart proves 1.
pub fn one_pair(task: &Task) -> Result<Evidence> {
    let mut pairs = task.graph.vertices().flat_map(|a| task.halves()[1].clone().map(move |b| [a, b]));
    let pair = pairs.find(|&[a, b]| task.must_part(a, b)).into_iter().flatten();
    Ok(Evidence::pairs(collect(pair.map(|vertex| vertex as usize))?, 1))
}
