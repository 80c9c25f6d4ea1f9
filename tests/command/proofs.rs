//! Evidence that can be cited: `--minimal` and `--lrat`.

use crate::common::graphs;
use crate::harness::*;
use std::collections::HashMap;

#[test]
fn minimal_evidence_comes_with_its_graph() {
    let mut edges = graphs::kneser(5, 2).edges();
    edges.extend([(0, 10), (10, 11), (11, 3)]);
    let evidence = &answer("a.csv", edge_list(&edges), "--minimal")["evidence"];
    assert_eq!(evidence["minimal"], true);
    assert_eq!(answer("a.g6", evidence["graph6"].as_str().unwrap(), "--search")["lower_bound"], 3);
}

fn numbers(line: &str) -> Vec<i64> {
    line.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

/// LRAT with no resolution candidates, as its specification has it.
fn assert_refutes(formula: &str, proof: &str) {
    let given = formula.lines().filter(|line| !line.starts_with(['c', 'p'])).map(numbers);
    let mut clauses: HashMap<i64, Vec<i64>> = (1..).zip(given).collect();
    for line in proof.lines().map(numbers) {
        let [clause, hints, []] = line[1..].split(|&number| number == 0).collect::<Vec<_>>()[..] else {
            panic!("{line:?}")
        };
        let mut denied = [clause, &[0]].concat();
        for (at, hint) in hints.iter().enumerate() {
            let left: Vec<i64> = clauses[hint]
                .iter()
                .filter(|literal| !denied.contains(literal))
                .map(|literal| -literal)
                .collect();
            assert_eq!(left.len(), usize::from(at + 1 < hints.len()), "{line:?}");
            denied.extend(left);
        }
        assert!(!hints.is_empty() && clauses.insert(line[0], clause.to_vec()).is_none());
    }
    assert!(clauses.values().any(|clause| clause.iter().all(|&literal| literal == 0)));
}

#[test]
fn every_kind_of_evidence_gets_a_refutation_as_lrat() {
    let folder = Folder::with(&[]);
    let names = [
        "1/refuted_core",
        "1/refuted_orders",
        "1/cubes_refuted",
        "1/join",
        "1/web",
        "1/induced_cycle",
        "1/crossed_ring",
        "2/symmetry",
        "2/order_refuted",
        "2/standard_example",
        "3/snug_chain",
        "3/band",
    ];
    for name in names {
        folder.out(&format!("boxicity $DATA/answers-{name}.json --cnf a.cnf --lrat a.lrat"));
        assert_refutes(&folder.out("cat a.cnf"), &folder.out("cat a.lrat"));
    }
}
