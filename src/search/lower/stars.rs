//! For cubes: induced stars. Neighbours that are apart from each other hold different corners of a cube.

use crate::data::evidence::{Evidence, EvidenceKind};
use crate::data::task::Task;
use crate::search::budget::OrHalt;
use crate::search::local::Tools;
use crate::search::tuning::patterns::STAR_STEPS;
use crate::support::memory::{Grow, collect, filled};

/// The best star with a bound above `lower` that a greedy choice finds: leaves with few rivals go first.
/// The centres are tried for as long as the steps last.
pub fn largest_star(task: &Task, mut lower: usize, tools: &mut Tools) -> OrHalt<Evidence> {
    let graph = &task.graph;
    let mut best = Evidence::NONE;
    let mut free_for = filled(graph.vertex_count(), u32::MAX)?;
    let end = tools.budget.spent() + STAR_STEPS;
    for centre in graph.vertices() {
        if tools.budget.spent() > end {
            break;
        }
        let around = graph.neighbours(centre);
        tools.budget.spend(10)?;
        if around.len().next_power_of_two().ilog2() as usize <= lower {
            continue;
        }
        around.iter().for_each(|&leaf| free_for[leaf as usize] = centre);
        let mut leaves = Vec::new();
        for &leaf in around {
            let rivals =
                graph.neighbours(leaf).iter().filter(|&&other| free_for[other as usize] == centre).count();
            leaves.try_push((rivals * (256 + tools.rng.below(256)), leaf))?;
            tools.budget.spend(40 + 3 * graph.degree(leaf))?;
        }
        leaves.sort_unstable();
        let mut star = collect([centre as usize])?;
        for (_, leaf) in leaves {
            if free_for[leaf as usize] == centre {
                star.try_push(leaf as usize)?;
                graph.neighbours(leaf).iter().for_each(|&other| free_for[other as usize] = u32::MAX);
            }
        }
        let bound = (star.len() - 1).next_power_of_two().ilog2() as usize;
        if bound > lower {
            star.truncate((1 << (bound - 1)) + 2);
            lower = bound;
            best = Evidence::new(EvidenceKind::Star, star, bound);
        }
    }
    Ok(best)
}
