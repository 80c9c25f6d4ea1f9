//! `--search`, with every output.

use crate::common::brute::Matrix;
use crate::common::graphs;
use crate::harness::*;
use serde_json::json;

fn edge_list(graph: &Matrix) -> String {
    graph.edges().iter().map(|(u, v)| format!("{u} {v}\n")).collect()
}

#[test]
fn every_output_works_for_a_graph_that_is_not_circular_arc() {
    let (petersen, file) = (graphs::kneser(5, 2), edge_list(&graphs::kneser(5, 2)));
    for flags in ["--search", "--effort 1", "--time-limit 60", "--seed 5 --verify"] {
        let answer = answer("a.edges", &file, flags);
        assert!(Matrix::from_edges(10, &pairs(&answer)) == petersen);
        let fields = ["circular_arc", "dimension", "lower_bound", "optimal", "verified"]
            .map(|field| answer[field].clone());
        assert_eq!(fields, [json!(false), json!(3), json!(3), json!(true), json!(true)]);
        assert_eq!(
            answer["evidence"],
            json!({"kind": "refuted_core", "vertices": (0..10).collect::<Vec<_>>()})
        );
    }
    for (flags, part) in
        [("", "SAT solver"), ("--count", "3\n"), ("--csv", "high_2\n0,"), ("--svg", "Dimension 3, proved")]
    {
        let run = run("a.edges", &file, &format!("--search {flags}"));
        assert!(run.status == 0 && run.out.contains(part), "{run:?}");
    }
    let picture = run("a.edges", &file, "--search --svg").out;
    let chords = roxmltree::Document::parse(&picture)
        .unwrap()
        .descendants()
        .filter(|node| node.has_tag_name("path"))
        .count();
    assert_eq!(chords, 15);
    assert!(run("a.edges", &file, "--count --effort 0").err.contains("not proved optimal: 1 of 1"));
    assert_eq!(run("a.g6", "Cl\nDl?\n", "--search --count").out, "2\n2\n");
    assert_eq!(run("a.edges", &file, "--effort -1").status, 2);
    assert_refused("a.edges", &file, "--search --method algorithm1", &["--method"]);
}

#[test]
fn joins_and_chains_say_what_proves_what() {
    let ring = graphs::complement(&graphs::cycle_power(7, 1));
    let file = edge_list(&graphs::combined(&graphs::kneser(5, 2), &ring, true));
    let (folder, answer) = (tempfile::tempdir().unwrap(), answer("a.edges", &file, "--search"));
    let mut parts: Vec<_> = answer["evidence"]["parts"].as_array().unwrap().iter().collect();
    parts.sort_by_key(|part| part["kind"] == "refuted_core");
    assert_eq!((&answer["evidence"]["kind"], &answer["lower_bound"]), (&json!("join"), &json!(6)));
    assert!(parts[0]["kind"] == "snug_chain" && parts[0]["window"] == 3 && parts[0]["bound"] == 3);
    assert_eq!(
        *parts[1],
        json!({"kind": "refuted_core", "bound": 3, "vertices": (0..10).collect::<Vec<_>>()})
    );

    let path = folder.path().join("a.cnf");
    assert!(
        run("a.edges", &file, &format!("--search --cnf {}", path.display())).out.contains("in 3 half-turns")
    );
    assert_eq!(
        std::process::Command::new("cadical")
            .args(["-q", "--strict"])
            .arg(path)
            .output()
            .unwrap()
            .status
            .code(),
        Some(20)
    );
}

#[test]
fn arcs_lose_the_dimension_that_folds_leave() {
    let arcs = "0,0\n4,7\n1,4\n5,0\n2,5\n1,1\n3,1\n2,2\n6,2\n3,3\n7,3\n6,6\n0,6\n7,7\n";
    let [folded, searched] = ["--circle 8", "--circle 8 --search"].map(|flags| answer("a.csv", arcs, flags));
    assert_eq!(
        (&folded["dimension"], &searched["dimension"], pairs(&folded)),
        (&json!(3), &json!(2), pairs(&searched))
    );
}
