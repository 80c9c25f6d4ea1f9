//! Generators of a task's automorphisms, by individualising vertices and refining colours.

use crate::data::task::{Demands, Task};
use crate::proof::lemmas::MOST_PERMUTATIONS;
use crate::search::budget::{Budget, OrHalt};
use crate::search::random::Random;
use crate::search::tuning::symmetry::AUTOMORPHISM_STEPS;
use crate::support::memory::{Grow, collect, copied};

/// Colours that no more refining splits. They are hashes, so an automorphism keeps them whatever the numbering.
struct Colouring {
    colours: Vec<u64>,
    /// The vertices by colour.
    sorted: Vec<u32>,
    /// Equal for two colourings if an automorphism takes one to the other.
    invariant: u64,
}

fn mixed(value: u64) -> u64 {
    Random::new(value).word()
}

impl Colouring {
    fn refined(task: &Task, mut colours: Vec<u64>, budget: &Budget) -> OrHalt<Colouring> {
        let graph = &task.graph;
        let mut sorted = collect(task.graph.vertices())?;
        let mut classes = 0;
        loop {
            let next = |vertex: u32| {
                let around = graph.neighbours(vertex).iter().map(|&other| colours[other as usize]);
                mixed(around.fold(mixed(colours[vertex as usize]), u64::wrapping_add))
            };
            colours = collect(graph.vertices().map(next))?;
            sorted.sort_unstable_by_key(|&vertex| (colours[vertex as usize], vertex));
            budget.spend(40 * sorted.len() + graph.entry_count())?;
            let count = sorted.chunk_by(|&a, &b| colours[a as usize] == colours[b as usize]).count();
            if count <= std::mem::replace(&mut classes, count) {
                let invariant = colours.iter().fold(0u64, |sum, &colour| sum.wrapping_add(colour));
                return Ok(Colouring { colours, sorted, invariant });
            }
        }
    }

    /// The largest class, unless each has one vertex.
    fn target(&self) -> Option<&[u32]> {
        let classes = self.sorted.chunk_by(|&a, &b| self.colours[a as usize] == self.colours[b as usize]);
        classes.max_by_key(|class| class.len()).filter(|class| class.len() > 1)
    }

    fn individualised(&self, vertex: u32, task: &Task, budget: &Budget) -> OrHalt<Colouring> {
        let mut colours = copied(&self.colours)?;
        colours[vertex as usize] = mixed(!colours[vertex as usize]);
        Colouring::refined(task, colours, budget)
    }
}

struct Search<'a> {
    task: &'a Task,
    budget: &'a Budget<'a>,
    end: u64,
    /// From the first colouring to one with no class of two, each time through the first vertex of the target.
    path: Vec<Colouring>,
}

/// Each is the image of every vertex, and has been checked. `task` lists all pairs that must meet.
pub fn generators<'a>(task: &'a Task, budget: &'a Budget<'a>) -> OrHalt<Vec<Vec<u32>>> {
    let halves = collect(task.graph.vertices().map(|vertex| u64::from(task.halves()[0].contains(&vertex))))?;
    let path = collect([Colouring::refined(task, halves, budget)?])?;
    let mut search = Search { task, budget, end: budget.spent() + AUTOMORPHISM_STEPS, path };
    while let Some((last, target)) = search.path.last().and_then(|last| Some((last, last.target()?))) {
        if search.path.len() > MOST_PERMUTATIONS {
            return Ok(Vec::new());
        }
        let next = last.individualised(target[0], task, budget)?;
        search.path.try_push(next)?;
    }
    let mut found = Vec::new();
    let mut orbits = collect(task.graph.vertices())?;
    for level in (0..search.path.len() - 1).rev() {
        let target = search.path[level].target().unwrap_or_default();
        for &vertex in &target[1..] {
            if orbits[vertex as usize] == orbits[target[0] as usize] || found.len() == MOST_PERMUTATIONS {
                continue;
            }
            let Some(images) = search.matching(&search.path[level], level, vertex)? else { continue };
            for (vertex, &image) in images.iter().enumerate() {
                let kept = orbits[vertex];
                let merged = orbits[image as usize];
                orbits.iter_mut().filter(|orbit| **orbit == merged).for_each(|orbit| *orbit = kept);
            }
            budget.spend(orbits.len().pow(2))?;
            found.try_push(images)?;
        }
    }
    Ok(found)
}

impl Search<'_> {
    /// An automorphism that takes the path at `level` to `from`, and its next vertex to `vertex`.
    fn matching(&self, from: &Colouring, level: usize, vertex: u32) -> OrHalt<Option<Vec<u32>>> {
        if self.budget.spent() > self.end {
            return Ok(None);
        }
        let own = from.individualised(vertex, self.task, self.budget)?;
        let graph = &self.task.graph;
        let Some(model) = self.path.get(level + 1).filter(|model| model.invariant == own.invariant) else {
            return Ok(None);
        };
        if let Some(target) = own.target() {
            return target
                .iter()
                .map(|&next| self.matching(&own, level + 1, next))
                .find_map(Result::transpose)
                .transpose();
        }
        let mut images = copied(&own.sorted)?;
        model.sorted.iter().zip(&own.sorted).for_each(|(&vertex, &image)| images[vertex as usize] = image);
        let keeps = |a: u32| {
            graph.neighbours(a).iter().all(|&b| self.task.must_meet(images[a as usize], images[b as usize]))
        };
        let stays = |a: u32| {
            self.task.halves()[0].contains(&a) == self.task.halves()[0].contains(&images[a as usize])
        };
        self.budget.spend(10 * graph.entry_count())?;
        Ok(graph.vertices().all(|a| keeps(a) && stays(a)).then_some(images))
    }
}
