//! The left-right test of de Fraysseix and Rosenstiehl: a graph is planar exactly when each edge that returns
//! towards the root of a depth-first tree can be given a side of the tree on which it crosses no other.

use super::NONE;
use super::palm::{Palm, Visit};
use crate::search::budget::{Budget, OrHalt};
use crate::search::tuning::first::PLANAR_STEPS;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::older::pop_if;

/// Returning darts that must share a side: a chain from the one that returns highest to the one that returns lowest.
#[derive(Clone, Copy)]
struct Run {
    highest: u32,
    lowest: u32,
}

struct Test<'a> {
    palm: &'a Palm,
    /// Pairs of runs that must lie on opposite sides.
    conflicts: Vec<[Option<Run>; 2]>,
    /// For each dart, how many conflicts there were when it was entered, and the return through it that is lowest.
    floors: Vec<u32>,
    lowest: Vec<u32>,
    /// Each dart lies on the side of its guide, unless it is flipped. With no guide, that side is the right.
    guides: Vec<u32>,
    is_flipped: Vec<bool>,
}

/// Whether each dart lies on the left, or `None` if the graph is not planar.
pub fn find(palm: &mut Palm, budget: &Budget) -> OrHalt<Option<Vec<bool>>> {
    palm.arrange(|_| false, budget)?;
    let count = palm.ends.len();
    let mut test = Test {
        palm,
        conflicts: Vec::new(),
        floors: filled(count, 0)?,
        lowest: collect(0..count as u32)?,
        guides: filled(count, NONE)?,
        is_flipped: filled(count, false)?,
    };
    if !palm.walk(budget, |visit| test.visit(visit))? {
        return Ok(None);
    }
    let Test { mut guides, mut is_flipped, .. } = test;
    let mut chain = Vec::new();
    for mut dart in 0..count {
        while guides[dart] != NONE {
            chain.try_push(dart)?;
            dart = std::mem::replace(&mut guides[dart], NONE) as usize;
        }
        budget.spend(PLANAR_STEPS * chain.len())?;
        while let Some(follower) = chain.pop() {
            is_flipped[follower] ^= is_flipped[dart];
            dart = follower;
        }
    }
    Ok(Some(is_flipped))
}

impl Test<'_> {
    fn visit(&mut self, visit: Visit) -> Result<bool> {
        let dart = match visit {
            Visit::Leave(dart) => dart,
            Visit::Enter(dart) => {
                self.floors[dart as usize] = self.conflicts.len() as u32;
                return Ok(true);
            }
        };
        let palm = self.palm;
        let vertex = self.palm.ends[dart as usize][0];
        let height = palm.heights[vertex as usize];
        let parent = palm.parents[vertex as usize];
        match palm.is_in_tree(dart) {
            true => self.drop_returns(dart, height),
            false => self.conflicts.try_push([None, Some(Run { highest: dart, lowest: dart })])?,
        }
        if palm.low(dart) >= height {
            Ok(true)
        } else if dart == palm.darts(vertex)[0] {
            self.lowest[parent as usize] = self.lowest[dart as usize];
            Ok(true)
        } else {
            self.set_against_siblings(dart, parent)
        }
    }

    fn joined(&mut self, upper: Option<Run>, lower: Option<Run>) -> Option<Run> {
        let Some((upper, lower)) = upper.zip(lower) else { return upper.or(lower) };
        self.guides[upper.lowest as usize] = lower.highest;
        Some(Run { highest: upper.highest, lowest: lower.lowest })
    }

    /// The returns through `dart` all go on one side, and those of its elder siblings that end higher on the other.
    fn set_against_siblings(&mut self, dart: u32, parent: u32) -> Result<bool> {
        let palm = self.palm;
        let [mut theirs, mut own] = [None; 2];
        while self.conflicts.len() > self.floors[dart as usize] as usize {
            let Some([Some(run), None] | [None, Some(run)]) = self.conflicts.pop() else { return Ok(false) };
            match palm.low(run.lowest) > palm.low(parent) {
                true => own = self.joined(own, Some(run)),
                false => self.guides[run.lowest as usize] = self.lowest[parent as usize],
            }
        }
        let is_higher = |run: Option<Run>| run.is_some_and(|run| palm.low(run.highest) > palm.low(dart));
        while let Some([one, other]) = pop_if(&mut self.conflicts, |runs| runs.iter().copied().any(is_higher))
        {
            let [higher, rest] = if is_higher(one) { [one, other] } else { [other, one] };
            if is_higher(rest) {
                return Ok(false);
            }
            theirs = self.joined(theirs, higher);
            own = self.joined(own, rest);
        }
        if theirs.or(own).is_some() {
            self.conflicts.try_push([theirs, own])?;
        }
        Ok(true)
    }

    /// Back at the vertex that `dart` leaves, the returns to its `height` can cross nothing more.
    fn drop_returns(&mut self, dart: u32, height: u32) {
        let palm = self.palm;
        let is_over =
            |runs: &[Option<Run>; 2]| runs.iter().flatten().all(|run| palm.low(run.lowest) == height);
        while let Some([left, _]) = pop_if(&mut self.conflicts, is_over) {
            left.inspect(|run| self.is_flipped[run.lowest as usize] = true);
        }
        let Some(runs) = self.conflicts.last_mut() else { return };
        for side in 0..2 {
            while let Some(run) = runs[side].filter(|run| palm.low(run.highest) == height) {
                let is_last = run.highest == run.lowest;
                runs[side] = (!is_last).then(|| Run { highest: self.guides[run.highest as usize], ..run });
                if is_last {
                    self.guides[run.lowest as usize] = runs[1 - side].map_or(NONE, |other| other.lowest);
                    self.is_flipped[run.lowest as usize] = true;
                }
            }
        }
        if palm.low(dart) < height {
            let highest = runs.iter().flatten().map(|run| run.highest).max_by_key(|&dart| palm.low(dart));
            self.guides[dart as usize] = highest.unwrap_or(NONE);
        }
    }
}
