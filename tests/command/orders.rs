//! `--order`.

use crate::harness::*;
use serde_json::json;

#[test]
fn a_table_of_pairs_gets_a_realizer_and_a_proof() {
    let folder = Folder::with(&[("a.csv", "below,above\na,y\na,z\nb,x\nb,z\nc,x\nc,y\n")]);
    let summary = folder.out("boxicity a.csv --order --save a.json");
    assert!(
        ["\"a\" is below \"y\"", "Dimension 3, proved", "standard example"]
            .iter()
            .all(|part| summary.contains(part)),
        "{summary}"
    );
    assert_eq!(folder.out("check_answer.py a.json"), "Confirmed: the order dimension is exactly 3.\n");
}

#[test]
fn directed_files_are_closed_and_can_be_turned_round() {
    for (name, text) in [
        ("a.csv", "source,target\na,b\nb,c\nb,c\nc,c\n"),
        ("a.dot", "digraph { a -> b -> c }"),
        ("a.csv", ",a,b,c\na,1,1,0\nb,0,1,1\nc,0,0,1\n"),
    ] {
        assert_eq!(answer(name, text, "--order")["orders"], json!([[0, 1, 2]]), "{text}");
        assert_eq!(
            run(name, text, "--order --reverse --csv").out,
            "label,place_0\na,2\nb,1\nc,0\n",
            "{text}"
        );
    }
    assert_eq!(answer("a.dot", "digraph { a; b; c }", "--order")["dimension"], 2);
    assert_eq!(answer("a.dot", "digraph { }", "--order")["dimension"], 0);
}

#[test]
fn cycles_and_undirected_files_are_refused() {
    assert_refused(
        "a.csv",
        "source,target\nroot,ash\nash,elm\nelm,ash\n",
        "--order",
        &["cycle", "ash", "elm"],
    );
    for (name, text) in [("a.dot", "graph { a -- b }"), ("a.g6", "Cl")] {
        assert_refused(name, text, "--order", &["direct"]);
    }
}
