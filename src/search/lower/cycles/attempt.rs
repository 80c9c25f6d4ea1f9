//! One attempt to refute k dimensions within a pool of vertices.

use super::extension::Extension;
use super::orbits::Orbit;
use super::theory::Acyclic;
use crate::data::refutation::{Arrow, Claim, Refutation, Symmetry};
use crate::data::task::{Demands, Form, Task};
use crate::proof::lemmas::MOST_SORTED;
use crate::search::axis::Axis;
use crate::search::budget::{Budget, OrHalt};
use crate::search::local::Tools;
use crate::search::reduce::pairs::Pairs;
use crate::search::sat::{Entry, SolveResult, Solver, Trace};
use crate::search::tuning::cycles::*;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};

pub enum Verdict {
    Refuted(Refutation),
    /// The whole pool fits.
    Fits(Vec<Axis>),
    /// The solver's assumptions cannot hold together, as this clause says.
    Forbidden(Entry),
    Paused,
    /// It has outgrown its room.
    Failed,
}

pub struct Attempt {
    pub pool: Task,
    /// The pairs chosen so far. It lists no cycles: the theory finds them.
    pub claim: Claim,
    pub solver: Solver<Acyclic>,
    pub extension: Extension,
}

impl Attempt {
    /// It starts from a cocktail party, and from crossed pairs if the party leaves dimensions free.
    pub fn new(pool: Task, dimension: usize, tools: &mut Tools) -> OrHalt<Attempt> {
        let mut patterns = Pairs::new(&pool, tools.budget)?;
        let repairs = (pool.vertex_count().pow(2) / 16).clamp(1, PARTY_REPAIRS);
        let mut pairs = patterns.largest(1, repairs, tools.rng, tools.budget)?;
        pairs.truncate(dimension);
        let crossed = patterns.largest(2, repairs, tools.rng, tools.budget)?;
        if crossed.len() >= 2 * pairs.len() + 2 && tools.rng.coin() {
            pairs = collect([crossed[0]])?;
        }
        let party = pairs.len();
        if party == 1 {
            let is_new = |&[a, b]: &[u32; 2]| !pairs.contains(&[a, b]) && !pairs.contains(&[b, a]);
            let new = collect(crossed.into_iter().filter(is_new))?;
            pairs.try_extend(new)?;
        }
        let claim =
            Claim { dimension, pairs, party, one_way: pool.question.shapes().is_one_way, ..Claim::default() };
        let mut extension = Extension::new(&pool, dimension, tools.budget)?;
        if tools.rng.coin() {
            extension.prefer_neighbours_of(claim.pairs.as_flattened());
        }
        let mut attempt = Attempt { pool, claim, solver: Solver::default(), extension };
        attempt.announce(0)?;
        Ok(attempt)
    }

    /// An attempt whose pairs come in whole orbits, and whose dimension 0 is not sorted.
    pub fn symmetric(pool: Task, dimension: usize, group: Symmetry, tools: &mut Tools) -> OrHalt<Attempt> {
        let Attempt { pool, claim, extension, .. } = Attempt::new(pool, dimension, tools)?;
        let claim = Claim { party: 0, symmetry: Some(group), ..claim };
        let mut attempt = Attempt { pool, claim, solver: Solver::default(), extension };
        let first = crate::support::memory::copied(&attempt.claim.pairs)?;
        first.into_iter().try_for_each(|pair| attempt.choose(pair))?;
        attempt.announce(0)?;
        Ok(attempt)
    }

    /// Adds those of a pair's images that are new, as far as there is room.
    fn choose(&mut self, pair: [u32; 2]) -> Result<()> {
        let orbit = Orbit::walk(&[pair], self.claim.permutations(), MOST_CHOSEN_PAIRS)?;
        for &[a, b] in orbit.sets().flatten() {
            let pairs = &mut self.claim.pairs;
            if pairs.len() <= MOST_CHOSEN_PAIRS && !pairs.contains(&[a, b]) && !pairs.contains(&[b, a]) {
                pairs.try_push([a, b])?;
            }
        }
        Ok(())
    }

    /// Tells the solver of the pairs from `known` on.
    fn announce(&mut self, known: usize) -> Result<()> {
        let claim = &mut self.claim;
        let solver = &mut self.solver;
        let mut clause = Vec::new();
        solver.reserve_variables(claim.arrow_variables())?;
        solver.theory.extend(claim, &self.extension.critical.closed)?;
        claim.sorted = claim.pairs.len().min(claim.party + MOST_SORTED);
        if claim.one_way {
            for pair in known as u32..claim.pairs.len() as u32 {
                (0..claim.dimension).try_for_each(|at| solver.add(&[-claim.holds(2 * pair + 1, at)]))?;
            }
        }
        (known..claim.pairs.len())
            .try_for_each(|pair| claim.for_pair(pair, &mut clause, &mut |clause| solver.add(clause)))
    }

    pub fn run(&mut self, steps: u64, tools: &mut Tools) -> OrHalt<Verdict> {
        let budget = tools.budget;
        let end = tools.budget.spent() + steps;
        while budget.spent() < end {
            match self.solver.solve(end - budget.spent(), budget)? {
                SolveResult::Satisfied => {}
                SolveResult::Paused => break,
                SolveResult::Core(entry) => return Ok(Verdict::Forbidden(entry)),
                SolveResult::Full => return Ok(Verdict::Failed),
                SolveResult::Refuted(trace) => {
                    return Ok(self.refutation(trace, budget)?.map_or(Verdict::Failed, Verdict::Refuted));
                }
            }
            let claim = &self.claim;
            let solver = &self.solver;
            let known = self.claim.pairs.len();
            let is_oriented = matches!(self.pool.form, Form::Cliques { .. });
            let model = (0..known as u32).filter_map(|pair| {
                let first = claim.holds(2 * pair, 0);
                let variable =
                    (first..first + 2 * claim.dimension as i32).find(|&variable| solver.is_true(variable))?;
                let (arrow, dimension) = claim.meaning(variable as u32);
                // Between two cliques all arrows of a dimension point one way, so it can be mirrored.
                Some((dimension, claim.ends(if is_oriented { arrow & !1 } else { arrow })))
            });

            let failures = collect(self.extension.run(model, tools.rng, budget)?)?;

            if failures.is_empty() {
                return Ok(Verdict::Fits(self.extension.axes(&self.pool)?));
            }
            let mut ranked =
                collect(failures.iter().enumerate().map(|(at, &pair)| (!self.rivalry(pair), at)))?;
            ranked.sort_unstable();
            budget.spend(failures.len() * known * 6 + 2000)?;
            for &(_, at) in &ranked {
                if self.claim.pairs.len() < known + LEAST_CHOSEN + known / CHOSEN_GROWTH {
                    self.choose(failures[at])?;
                }
            }
            if self.claim.pairs.len() > MOST_CHOSEN_PAIRS {
                return Ok(Verdict::Failed);
            }
            self.announce(known)?;
        }
        Ok(Verdict::Paused)
    }

    /// How tightly a pair is bound to those chosen, by its cycles of length two.
    fn rivalry(&self, [a, b]: [u32; 2]) -> u64 {
        let closed = &self.extension.critical.closed;
        let cycles = |&[c, d]: &[u32; 2]| {
            u64::from(closed.get(a, d) & closed.get(b, c)) + u64::from(closed.get(a, c) & closed.get(b, d))
        };
        self.claim.pairs.iter().map(cycles).sum()
    }

    /// Keeps only the pairs and the cycles that the proof uses.
    fn refutation(&self, mut trace: Trace, budget: &Budget) -> OrHalt<Option<Refutation>> {
        let old = &self.claim;
        let mut is_used = filled(self.claim.pairs.len(), false)?;
        trace
            .literals()
            .for_each(|literal| is_used[old.meaning(literal.unsigned_abs()).0 as usize / 2] = true);
        let is_sorting = |clause: &&Vec<i32>| clause[0] > 0 || clause.len() == 1;
        let denied = trace.given.iter().filter(is_sorting).flatten().filter(|&&literal| literal < 0);
        let sorted =
            denied.map(|literal| old.meaning(literal.unsigned_abs()).0 as usize / 2 + 1).max().unwrap_or(0);
        is_used[..sorted.max(old.party)].fill(true);
        let kept = collect((0..is_used.len() as u32).filter(|&pair| is_used[pair as usize]))?;
        let pairs = collect(kept.iter().map(|&pair| old.pairs[pair as usize]))?;
        let mut claim = Claim {
            dimension: old.dimension,
            party: old.party,
            pairs,
            sorted,
            one_way: old.one_way,
            ..Claim::default()
        };
        for literal in trace.literals() {
            let (arrow, dimension) = old.meaning(literal.unsigned_abs());
            let pair = kept.partition_point(|&pair| pair < arrow / 2) as u32;
            *literal = literal.signum() * claim.holds(2 * pair + arrow % 2, dimension);
        }
        for clause in trace.given.iter().filter(|clause| !is_sorting(clause)) {
            let backward = clause.iter().map(|literal| claim.meaning(literal.unsigned_abs()).0);
            let cycle = in_standard_form(collect(backward)?);
            claim.cycles.try_push(cycle)?;
        }
        claim.cycles.sort_unstable();
        claim.cycles.dedup();
        // With no image it needs no symmetry: sorting dimension 0 too only adds clauses.
        if let Some(group) =
            old.symmetry.as_ref().filter(|_| trace.lemmas.iter().any(|lemma| lemma.word.is_some()))
        {
            claim.symmetry = Some(group.as_used_by(&mut trace.lemmas)?);
        }
        trace.refute(claim, &self.pool, budget)
    }
}

/// From a cycle that is listed backward to it, or its mirror image, starting with its least arrow.
fn in_standard_form(mut cycle: Vec<Arrow>) -> Vec<Arrow> {
    match cycle.iter().min().is_some_and(|least| least % 2 == 1) {
        true => cycle.iter_mut().for_each(|arrow| *arrow ^= 1),
        false => cycle.reverse(),
    }
    let least = (0..cycle.len()).min_by_key(|&at| cycle[at]).unwrap_or(0);
    cycle.rotate_left(least);
    cycle
}
