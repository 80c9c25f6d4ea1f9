//! Each graph format, and its faults.

use crate::harness::*;
use serde_json::json;

const PATTERN: &str = "%%MatrixMarket matrix coordinate pattern symmetric\n";

#[test]
fn every_format_gives_the_square_by_extension_or_content() {
    for (name, content) in [
        ("a.g6", "Cl\n"),
        ("a.g6", ">>graph6<<Cl"),
        ("a.s6", ">>sparse6<<:Cda\r\n"),
        ("a.d6", "&CO`_\n"),
        ("a.col", "c a square\np edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 4 1\n"),
        ("a.mtx", &format!("{PATTERN}% note\n4 4 5\n2 1\n3 2\n4 3\n4 1\n4 4\n")),
        (
            "a.mtx",
            "%%MatrixMarket matrix coordinate real general\n4 4 5\n1 2 1\n3 2 -2e0\n4 3 .5\n4 1 1\n1 3 0\n",
        ),
        ("a.mtx", "%%MatrixMarket matrix array integer skew-symmetric\n4 4\n1\n0\n1\n1\n0\n1\n"),
        ("a.edges", "# note\na b\nb c\nc d # last but one\nd a\nb a\n"),
        ("a.edges", "10 20 0.5\n40 10 1\n20 30 2\n30 40 1\n"),
        ("a.konect", "% sym unweighted\n% 4 4 4\n1 2\n2 3\n3 4\n4 1\n"),
        ("a.csv", "weight,target,source\n1,b,a\n1,c,b\n1,d,c\n1,a,d\n"),
        ("a.txt", "0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n"),
        ("a.txt", "0101\n1010\n0101\n1010\n"),
        ("a.csv", ",b,a,c,d\na,1,0,0,1\nb,0,1,1,0\nc,1,0,0,1\nd,0,1,1,0\n"),
        ("a.csv", "a,b,c,d\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n"),
    ] {
        assert_pairs(name, content, "--verify", &SQUARE);
        assert_pairs("unnamed", content, "", &SQUARE);
    }
}

/// The two examples of nauty's formats.txt, and a size that takes the long form.
#[test]
fn graph6_and_sparse6_follow_their_specification() {
    assert_pairs("a.g6", "DQc", "", &[(0, 2), (0, 4), (1, 3), (3, 4)]);
    assert_pairs("a.s6", ":Fa@x^", "", &[(0, 1), (0, 2), (1, 2), (5, 6)]);
    assert_pairs("a.g6", &format!("~??~{}G", "?".repeat(325)), "", &[(61, 62)]);
}

#[test]
fn isolated_vertices_and_the_files_own_names_are_kept() {
    for (name, content, labels) in [
        ("a.col", "p edge 3 1\ne 1 2\n", json!(["1", "2", "3"])),
        ("a.g6", "B_\n", json!(["0", "1", "2"])),
        ("a.edges", "Zoë Bob\nAl\n", json!(["Zoë", "Bob", "Al"])),
        ("a.edges", "10 7\n300\n", json!(["7", "10", "300"])),
        ("a.csv", ",x,y,z\nx,0,1,0\ny,1,0,0\nz,0,0,0\n", json!(["x", "y", "z"])),
    ] {
        let answer = answer(name, content, "");
        assert_eq!((&answer["labels"], pairs(&answer)), (&labels, vec![(0, 1)]), "{content}");
    }
}

#[test]
fn names_that_look_alike_are_one_vertex_or_are_refused() {
    assert_eq!(answer("a.edges", "Zo\u{eb} a\nZoe\u{308} a\n", "")["vertices"], 2);
    for content in ["Bob,a\nBOB,a\n", "Ann Li,a\nAnn  Li,a\n", "7,a\n007,a\n", "\u{ff21}nn,a\nAnn,a\n"] {
        assert_advice_settles(
            &format!("source,target\n{content}"),
            "another spelling",
            "--literal-names",
            (3, 2),
        );
    }
}

#[test]
fn dropping_direction_is_noted() {
    let note = "direction was dropped";
    assert!(run("a.txt", "0 1 0\n0 0 1\n0 0 0\n", "").out.contains(note));
    assert!(run("a.csv", "source,target\na,b\n", "--json").err.contains(note));
    assert!(!run("a.txt", "0 1 0\n1 0 1\n0 1 0\n", "").out.contains(note));
}

#[test]
fn faults_are_refused_with_their_line() {
    let cases: [(&str, &str, &[&str]); 15] = [
        ("a.g6", "\nE?\n", &["line 2", "cut off"]),
        ("a.g6", "Cl?\n", &["line 1", "too long"]),
        ("a.g6", "C l\n", &["line 1", "cannot stand"]),
        ("a.s6", ":~~~~~~~~\n", &["line 1", "limit"]),
        ("a.col", "p edge 3 1\ne 0 1\n", &["line 2", "no vertex \"0\"", "1 to 3"]),
        ("a.col", "p edge 1000000000000 1\ne 1 2\n", &["line 1", "1000000000000 vertices", "limit"]),
        ("a.col", "p edge 3 3\ne 1 2\n", &["line 1", "promises 3"]),
        ("a.col", "e 1 2\n", &["line 1", "p edge"]),
        ("a.mtx", &format!("{PATTERN}1000000000000 1000000000000 0\n"), &["line 2", "limit"]),
        ("a.mtx", &format!("{PATTERN}3 4 0\n"), &["line 2", "square"]),
        ("a.mtx", &format!("{PATTERN}3 3 2\n2 1\n"), &["line 2", "promises 2"]),
        ("a.edges", "1 2\n2 3 4 5\n", &["line 2", "one edge in each row"]),
        ("a.edges", "3 2\n1 2\n2 3\n", &["line 1", "--header"]),
        ("a.txt", "0 1 0 1\n1 0 1 0\n0 1 0 1\n", &["line 1", "3 rows of 4"]),
        ("a.txt", "0 1 0 1\n1 0 NA 0\n0 1 0 1\n1 0 1 0\n", &["line 2", "cell 3 is missing"]),
    ];
    cases.iter().for_each(|(name, content, parts)| assert_refused(name, content, "", parts));
}

#[test]
fn a_bad_line_of_many_stops_the_run_or_is_skipped() {
    let stopped = run("a.g6", "Cl\nE?\nB_\n", "--count");
    assert!(stopped.status == 2 && stopped.out == "2\n" && stopped.err.contains("line 2"), "{stopped:?}");
    let skipped = run("a.g6", "Cl\rE?\rB_\r", "--count --skip-invalid");
    assert!(
        skipped.status == 0 && skipped.out == "2\n1\n" && skipped.err.contains("skipped 1"),
        "{skipped:?}"
    );
}
