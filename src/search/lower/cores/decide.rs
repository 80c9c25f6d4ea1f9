//! Handing a small task to the SAT solver, as a formula over the order of its ends.

use crate::data::refutation::{Claim, Refutation};
use crate::data::task::{Demands, Task};
use crate::search::axis::Axis;
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::reduce::pairs::Pairs;
use crate::search::sat::{SolveResult, Solver};
use crate::search::tuning::cores::{MOST_CORE_CLAUSES, MOST_CORE_VERTICES};
use crate::support::memory::{Grow, filled};

pub enum Verdict {
    Impossible(Refutation),
    Fits(Vec<Axis>),
    /// The steps or the memory ran out. That proves nothing.
    Unknown,
    /// The formula would be too large for the steps or the memory.
    TooLarge,
}

/// Whether `task` fits into `dimension` axes, as far as `steps` can tell.
pub fn decide(task: &Task, dimension: usize, steps: u64, tools: &mut Tools) -> OrHalt<Verdict> {
    let count = task.vertex_count();
    let budget = tools.budget;
    let cubes = !task.can().nests;
    let clauses = (dimension * count * (count * count - task.graph.entry_count())) << usize::from(cubes);
    if count > MOST_CORE_VERTICES || clauses > MOST_CORE_CLAUSES || 400 * clauses as u64 > steps {
        return Ok(Verdict::TooLarge);
    }
    let party = Pairs::new(task, budget)?.largest(1, count.pow(3) / 64 + 1, tools.rng, budget)?;
    let claim = Claim::by_orders(task, dimension, &party, cubes)?;
    let mut solver = Solver::<()>::default();
    solver.reserve_variables(claim.variable_count())?;
    claim.for_each_clause(
        |a, b| task.must_meet(a, b),
        |clause| budget.spend(solver.add(clause).map(|()| 80)?),
    )?;
    match solver.solve(steps, budget)? {
        SolveResult::Refuted(trace) => {
            return Ok(trace.refute(claim, task, budget)?.map_or(Verdict::Unknown, Verdict::Impossible));
        }
        SolveResult::Paused | SolveResult::Full | SolveResult::Core(_) => return Ok(Verdict::Unknown),
        SolveResult::Satisfied => {}
    }
    let mut axes = Vec::new();
    for at in 0..dimension {
        // What lies before a vertex places it, and among cubes also what lies after.
        let mut keys = filled(count, count as u32)?;
        for arrow in (0..2 * claim.pairs.len() as u32).filter(|&arrow| solver.is_true(claim.holds(arrow, at)))
        {
            let [before, after] = claim.ends(arrow);
            keys[after as usize] += 1;
            keys[before as usize] -= u32::from(cubes);
        }
        axes.try_push(Axis::by_key(task, |vertex| keys[vertex as usize])?)?;
    }
    Ok(Verdict::Fits(axes))
}
