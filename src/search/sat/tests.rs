use super::{SolveResult, Solver, Trace};
use crate::search::budget::{Budget, Supervisor};
use crate::search::random::Random;
use crate::support::progress::Monitor;

fn with_budget(test: impl FnOnce(&Budget)) {
    let options = crate::Options::default();
    let monitor = Monitor::new(None);
    test(&Supervisor::new(&options, &monitor).budget());
}

fn loaded(variables: usize, clauses: &[Vec<i32>]) -> Solver<()> {
    let mut solver = Solver::default();
    solver.reserve_variables(variables).unwrap();
    clauses.iter().for_each(|clause| solver.add(clause).unwrap());
    solver
}

fn has_model(variables: usize, clauses: &[Vec<i32>]) -> bool {
    let holds = |bits: u32, literal: i32| (bits >> (literal.abs() - 1) & 1 == 1) == (literal > 0);
    (0..1 << variables)
        .any(|bits| clauses.iter().all(|clause| clause.iter().any(|&literal| holds(bits, literal))))
}

/// Each lemma follows from its hints by unit propagation, and the last is empty.
fn assert_proves(trace: &Trace, clauses: &[Vec<i32>]) {
    assert!(trace.given.iter().all(|clause| clauses.contains(clause)));
    let mut known = trace.given.clone();
    for lemma in &trace.lemmas {
        let mut denied = lemma.clause.clone();
        for (at, &hint) in lemma.hints.iter().enumerate() {
            let left: Vec<i32> =
                known[hint as usize].iter().copied().filter(|literal| !denied.contains(literal)).collect();
            assert_eq!(left.len(), usize::from(at + 1 < lemma.hints.len()));
            denied.extend(left.iter().map(|literal| -literal));
        }
        known.push(lemma.clause.clone());
    }
    assert_eq!(known.last(), Some(&Vec::new()));
}

#[test]
fn verdicts_and_cores_agree_with_brute_force() {
    let mut seen = [0; 3];
    with_budget(|budget| {
        for seed in 0..1500 {
            let rng = &mut Random::new(seed);
            let mut literals = |count: usize| {
                let mut variables: Vec<i32> = (1..=10).collect();
                rng.shuffle(&mut variables);
                variables[..count]
                    .iter()
                    .map(|&variable| if rng.coin() { variable } else { -variable })
                    .collect::<Vec<_>>()
            };
            let clauses: Vec<Vec<i32>> = (0..30 + seed % 30).map(|_| literals(3)).collect();
            let assumed = literals(seed as usize % 4);
            let mut solver = loaded(10, &clauses);
            let with =
                |units: &[i32]| [clauses.clone(), units.iter().map(|&unit| vec![unit]).collect()].concat();
            solver.assume(assumed.clone()).unwrap();
            match solver.solve(u64::MAX, budget).ok().unwrap() {
                SolveResult::Satisfied => {
                    assert!(
                        with(&assumed)
                            .iter()
                            .all(|clause| clause.iter().any(|&literal| solver.is_true(literal)))
                    );
                    seen[0] += 1;
                }
                SolveResult::Refuted(trace) => {
                    assert!(!has_model(10, &clauses));
                    assert_proves(&trace, &clauses);
                    seen[1] += 1;
                }
                SolveResult::Core(entry) => {
                    let core: Vec<i32> = solver.clause(entry).map(|literal| -literal).collect();
                    assert!(
                        core.iter().all(|literal| assumed.contains(literal)) && !has_model(10, &with(&core))
                    );
                    seen[2] += 1;
                }
                SolveResult::Paused | SolveResult::Full => panic!("{seed}"),
            }
        }
    });
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}

#[test]
fn a_proof_survives_pauses_reductions_and_collections() {
    let pigeons = 7;
    let holes = 6;
    let mut clauses: Vec<Vec<i32>> =
        (0..pigeons).map(|pigeon| (1..=holes).map(|hole| pigeon * holes + hole).collect()).collect();
    for (hole, a, b) in
        (1..=holes).flat_map(|hole| (0..pigeons).flat_map(move |a| (0..a).map(move |b| (hole, a, b))))
    {
        clauses.push(vec![-(a * holes + hole), -(b * holes + hole)]);
    }
    let mut solver = loaded(42, &clauses);
    let mut freed = 0;
    with_budget(|budget| {
        loop {
            match solver.solve(200_000 + 50_000 * solver.statistics.collections, budget).ok().unwrap() {
                SolveResult::Refuted(trace) => return assert_proves(&trace, &clauses),
                SolveResult::Paused => solver.reduce().unwrap(),
                _ => panic!("pigeons do not fit"),
            }
            solver.settle().unwrap();
            let before = solver.log.len();
            solver.collect_log().unwrap();
            freed += before - solver.log.len();
        }
    });
    assert!(solver.statistics.collections > 3 && freed > 0, "{:?}", solver.statistics);
}
