//! Checking a refutation: its claim against the input, and then its lemmas, with no search.

use super::images::Images;
use super::require;
use crate::data::refutation::{Arrow, Claim, Lemma, Refutation};
use crate::data::task::Demands;
use crate::support::error::{Error, Result};
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;

// The limits of the format, which bound the cost of a check. No release has written a claim past them.
pub const MOST_REFUTED: usize = 64;
pub const MOST_PAIRS: usize = 1 << 13;
pub const MOST_ORDERED: usize = 64;
/// Beyond the party.
pub const MOST_SORTED: usize = 32;
/// Dimensions times pairs times ordered vertices.
const MOST_ORDER_RULES: usize = 1 << 19;
const MOST_LITERALS: u128 = 1 << 27;
pub const MOST_PERMUTED: usize = 512;
pub const MOST_PERMUTATIONS: usize = 64;

pub const PAST_A_LIMIT: Error = Error::Unproved("a refutation is past a limit");

pub fn is_party(pairs: &[[u32; 2]], demands: &impl Demands) -> bool {
    let are_rivals = |[a, b]: [u32; 2], [c, d]: [u32; 2]| {
        let links = [(b, c), (d, a), (a, c), (b, d)];
        // In a partial order no pair can be turned round.
        links[..if demands.question().shapes().is_one_way { 2 } else { 4 }]
            .iter()
            .all(|&(u, v)| demands.must_meet(u, v))
    };
    (0..pairs.len()).all(|at| pairs[..at].iter().all(|&other| are_rivals(other, pairs[at])))
}

pub fn is_alternating(cycle: &[Arrow], claim: &Claim, demands: &impl Demands) -> bool {
    let follows =
        |(&one, &next): (&Arrow, &Arrow)| demands.must_meet(claim.ends(one)[1], claim.ends(next)[0]);
    !cycle.is_empty() && cycle.iter().zip(cycle.iter().cycle().skip(1)).all(follows)
}

/// The claim's vertices must be among those of `demands`.
pub fn check(refutation: &Refutation, demands: &impl Demands, monitor: &Monitor) -> Result<()> {
    let Refutation { claim, lemmas } = refutation;
    check_claim(claim, demands)?;
    let images =
        claim.symmetry.as_ref().map(|symmetry| Images::new(claim, symmetry, demands, monitor)).transpose()?;
    let mut literals = Vec::new();
    let mut starts = collect([0u32])?;
    claim.for_each_clause(
        |a, b| demands.must_meet(a, b),
        |clause| {
            literals.try_extend(clause.iter().copied())?;
            starts.try_push(literals.len() as u32)?;
            monitor.work(clause.len())
        },
    )?;
    let given = starts.len() - 1;
    let variables = claim.variable_count();
    let index = |literal: i32| literal.wrapping_add(variables as i32) as usize;
    // For each literal, the last lemma under which it was false.
    let mut false_in = filled(2 * variables + 1, usize::MAX)?;
    for (at, Lemma { clause, hints, word }) in lemmas.iter().enumerate() {
        let is_known = |literal: &i32| (1..=variables).contains(&(literal.unsigned_abs() as usize));
        require(clause.iter().all(is_known), "a learned clause has a variable out of range")?;
        let is_earlier = |&hint: &u32| (1..=given + at).contains(&(hint as usize));
        require(
            hints.iter().all(is_earlier),
            "a learned clause cites a clause that does not come before it",
        )?;
        let cited = |&hint: &u32| match hint as usize {
            hint if hint <= given => &literals[starts[hint - 1] as usize..starts[hint] as usize],
            hint => &lemmas[hint - given - 1].clause[..],
        };
        monitor.work(8 * hints.len())?;
        if let Some(word) = word {
            let (Some(images), [source]) = (&images, &hints[..]) else {
                return require(false, "an image needs a symmetry, and one source");
            };
            images.check(clause, cited(source), word)?;
            continue;
        }
        clause.iter().for_each(|&literal| false_in[index(literal)] = at);
        let mut has_conflict = false;
        for cited in hints.iter().map(cited) {
            let mut left = cited.iter().filter(|&&literal| false_in[index(literal)] != at);
            let unit = left.next();
            let second = left.next();
            require(second.is_none(), "a learned clause cites a clause that forces nothing")?;
            match unit {
                Some(&literal) => false_in[index(-literal)] = at,
                None => has_conflict = true,
            }
        }
        require(has_conflict, "a learned clause does not follow from those that it cites")?;
    }
    require(lemmas.last().is_some_and(|last| last.clause.is_empty()), "a refutation ends in no contradiction")
}

fn check_claim(claim: &Claim, demands: &impl Demands) -> Result<()> {
    let Claim { dimension, party, sorted, pairs, cycles, ordered, cubes, .. } = claim;
    let is_arrow = |&arrow: &Arrow| (arrow as usize) < 2 * pairs.len();
    require(
        party <= dimension && *party.max(sorted) <= pairs.len() && cycles.iter().flatten().all(is_arrow),
        "a refutation has a number out of range",
    )?;
    let is_small = *dimension <= MOST_REFUTED
        && pairs.len() <= MOST_PAIRS
        && ordered.len() <= MOST_ORDERED
        && *sorted <= party + MOST_SORTED;
    if !is_small || dimension * pairs.len() * ordered.len() > MOST_ORDER_RULES || claim.size() > MOST_LITERALS
    {
        return Err(PAST_A_LIMIT);
    }
    let is_order = demands.question().shapes().is_one_way;
    let is_forward = ordered.is_empty() && cycles.iter().flatten().all(|arrow| arrow % 2 == 0);
    require(claim.one_way == is_order && (is_forward || !is_order), "a rule for boxes is used for an order")?;
    require(pairs.iter().all(|&[a, b]| demands.must_part(a, b)), "a pair need not be apart")?;
    require(is_party(&pairs[..*party], demands), "a refutation's party is no cocktail party")?;
    require(cycles.iter().all(|cycle| is_alternating(cycle, claim, demands)), "a cycle does not alternate")?;
    let is_new = |at: usize| !ordered[..at].contains(&ordered[at]);
    require((0..ordered.len()).all(is_new), "a refutation orders one vertex twice")?;
    require(!cubes || demands.question().shapes().has_one_length, "a rule for cubes is used for boxes")
}
