//! Any boxes, with their dimensions swapped and mirrored as the symmetry argument says, satisfy every clause.

use crate::data::refutation::{Claim, Symmetry};
use crate::support::error::Error;
use fastrand::Rng;

const COUNT: u32 = 8;

struct Dimension {
    sides: Vec<[i32; 2]>,
    /// The pairs whose variables are true here, rising.
    pairs: Vec<usize>,
}

impl Dimension {
    fn is_before(&self, [a, b]: [u32; 2]) -> bool {
        self.sides[a as usize][1] < self.sides[b as usize][0]
    }

    fn separates(&self, [a, b]: [u32; 2]) -> bool {
        self.is_before([a, b]) || self.is_before([b, a])
    }
}

fn random_claim(dimension: usize, meet: &impl Fn(u32, u32) -> bool, cubes: bool, rng: &mut Rng) -> Claim {
    let mut pairs: Vec<[u32; 2]> = (0..COUNT).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
    pairs.retain(|&[a, b]| !meet(a, b));
    rng.shuffle(&mut pairs);
    let mut claim = Claim { dimension, sorted: rng.usize(..=pairs.len()), pairs, cubes, ..Claim::default() };
    claim.symmetry = rng.bool().then(Symmetry::default);
    claim.ordered = if rng.bool() { (0..COUNT).collect() } else { Vec::new() };
    for at in 0..claim.pairs.len() {
        let members = claim.pairs[..claim.party].as_flattened();
        if claim.symmetry.is_none()
            && members.iter().all(|&u| claim.pairs[at].iter().all(|&v| meet(u, v)))
            && rng.bool()
        {
            claim.pairs.swap(claim.party, at);
            claim.party += 1;
        }
    }
    for _ in 0..claim.pairs.len() * 20 {
        let cycle: Vec<u32> = (0..rng.usize(2..5)).map(|_| rng.u32(..2 * claim.pairs.len() as u32)).collect();
        let follows =
            |at: usize| meet(claim.ends(cycle[at])[1], claim.ends(cycle[(at + 1) % cycle.len()])[0]);
        if (0..cycle.len()).all(follows) {
            claim.cycles.push(cycle);
        }
    }
    claim
}

fn arrange(dimensions: &mut [Dimension], claim: &Claim, rng: &mut Rng) {
    for (at, &pair) in claim.pairs.iter().enumerate() {
        let mut apart: Vec<usize> =
            (0..dimensions.len()).filter(|&d| dimensions[d].separates(pair)).collect();
        rng.shuffle(&mut apart);
        apart.truncate(if claim.ordered.is_empty() { 1 } else { apart.len() });
        apart.iter().for_each(|&d| dimensions[d].pairs.push(at));
        if at < claim.party {
            dimensions.swap(at, apart[0]);
        }
    }
    let first_later =
        |dimension: &Dimension| dimension.pairs.iter().copied().find(|&pair| pair >= claim.party);
    let fixed = usize::from(claim.symmetry.is_some());
    dimensions[claim.party + fixed..].sort_by_key(|dimension| first_later(dimension).unwrap_or(usize::MAX));
    for (at, dimension) in dimensions.iter_mut().enumerate().skip(fixed) {
        let forward = if at < claim.party { Some(at) } else { first_later(dimension) };
        if forward.is_some_and(|pair| !dimension.is_before(claim.pairs[pair])) {
            dimension.sides.iter_mut().for_each(|side| *side = [-side[1], -side[0]]);
        }
    }
}

#[test]
fn random_boxes_satisfy_every_clause() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..2000 {
        let cubes = rng.bool();
        let mut side = || {
            let low = rng.i32(0..10);
            [low, low + if cubes { 6 } else { rng.i32(2..12) }]
        };
        let sides: Vec<Vec<_>> = (0..4).map(|_| (0..COUNT).map(|_| side()).collect()).collect();
        let unarranged = || {
            Vec::from_iter(sides.iter().map(|sides| Dimension { sides: sides.clone(), pairs: Vec::new() }))
        };
        let original = unarranged();
        let mut dimensions = unarranged();
        let meet = |a, b| !original.iter().any(|dimension| dimension.separates([a, b]));
        let claim = random_claim(sides.len(), &meet, cubes, rng);
        arrange(&mut dimensions, &claim, rng);
        let mut true_literals = std::collections::BTreeSet::new();
        for (at, dimension) in dimensions.iter().enumerate() {
            for arrow in 0..2 * claim.pairs.len() as u32 {
                let holds =
                    dimension.pairs.contains(&(arrow as usize / 2)) && dimension.is_before(claim.ends(arrow));
                true_literals.insert(claim.holds(arrow, at) * if holds { 1 } else { -1 });
            }
            for (i, j) in (0..claim.ordered.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
                let is_first = dimension.sides[i][1] <= dimension.sides[j][1];
                true_literals.insert(claim.ends_first(at, i, j) * if is_first { 1 } else { -1 });
            }
        }
        let check = |clause: &[i32]| {
            assert!(clause.iter().any(|literal| true_literals.contains(literal)), "{clause:?} of {claim:?}");
            Ok::<_, Error>(())
        };
        claim.for_each_clause(meet, check).unwrap();
    }
}
