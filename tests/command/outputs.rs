//! What the command prints. Programs rely on the fields and flags here.

use crate::harness::*;
use serde_json::{Value, json};

/// A square, then a square beside an isolated vertex, which is not circular-arc.
const TWO_GRAPHS: &str = "Cl\nDl?\n";
const SHIFTS: &str = "name,start,end\na,5:00,12:00\nb,11:00,18:00\nc,17:00,23:00\nd,22:00,6:00\n";

/// Takes out a field whose exact value may differ between releases.
fn take(answer: &mut Value, pointer: &str) -> Value {
    answer.pointer_mut(pointer).unwrap().take()
}

#[test]
fn json_fields_are_pinned() {
    let mut arcs = answer("a.csv", SHIFTS, "--verify");
    assert_eq!(pairs(&arcs), SQUARE);
    take(&mut arcs, "/boxes");
    assert!(take(&mut arcs, "/read/how").as_str().unwrap().contains("circle of 24:00"));
    assert_eq!(take(&mut arcs, "/evidence/vertices").as_array().unwrap().len(), 4);
    assert!(
        ["cocktail_party", "induced_cycle"].contains(&take(&mut arcs, "/evidence/kind").as_str().unwrap())
    );
    assert_eq!(
        arcs,
        json!({"vertices": 4, "edges": 4, "skipped": 0, "question": "boxes", "circular_arc": true, "dimension": 2, "lower_bound": 2,
            "optimal": true, "verified": true, "evidence": {"kind": null, "vertices": null}, "boxes": null,
            "labels": ["a", "b", "c", "d"], "read": {"format": "arcs", "how": null, "notes": []}})
    );

    let graphs = run("a.g6", TWO_GRAPHS, "--json --model --witness");
    let [square, refused] = graphs.answers().try_into().unwrap();
    assert_eq!((graphs.status, &square["line"], &square["verified"]), (1, &json!(1), &json!(false)));
    assert!(square["model"]["circle"] == 8 && square["model"]["arcs"][3][1].is_u64());
    assert_eq!(
        unrecorded(refused),
        json!({"vertices": 5, "edges": 4, "line": 2, "question": "boxes", "circular_arc": false, "dimension": null, "lower_bound": null,
            "optimal": false, "witness": {"minimal": true, "vertices": [0, 1, 2, 3, 4]},
            "labels": ["0", "1", "2", "3", "4"], "read": null})
    );
    assert_eq!(
        unrecorded(answer("a.g6", "Cl", "--count")),
        json!({"vertices": 4, "edges": 4, "line": 1, "question": "boxes", "circular_arc": true, "dimension": 2, "lower_bound": 2,
            "optimal": true, "read": null})
    );
}

#[test]
fn evidence_kinds_are_pinned() {
    let kind = |edges| answer("a.edges", edges, "--arcs-only")["evidence"]["kind"].take();
    assert_eq!(kind("a b\n"), "none");
    assert_eq!(kind("a b\nc\n"), "cocktail_party");
    assert_eq!(kind("a b\nb c\nc d\nd e\ne f\nf g\ng a\n"), "induced_cycle");
    assert_eq!(kind("a b\nb c\nc a\na x\nb y\nc z\n"), "not_interval");
    let points: String =
        (0..5).map(|at| format!("{0},{0}\n{1},{2}\n", 3 * at, 3 * at + 1, 3 * at - 1)).collect();
    assert_eq!(answer("a.csv", points, "--circle 15")["evidence"]["kind"], "crossed_pairs");
}

#[test]
fn flags_are_pinned() {
    let help = run_path("--help".as_ref(), "").out;
    let flags = "json csv count model witness svg method verify format encoding delimiter header no-header \
        skip-invalid circle half-open start end range label where date-order decimal-mark sequence type cut version \
        search effort time-limit seed cnf niche-overlap reverse sheet duration ignore source target bipartite square \
        threads verbose cubes niche edges save check no-comments";
    for flag in flags.split_whitespace() {
        assert!(help.split_whitespace().any(|word| word == format!("--{flag}")), "{flag}");
    }
}

#[test]
fn the_summary_gives_the_convention_the_verdict_and_the_reason() {
    let summary = run("a.csv", SHIFTS, "").out;
    for part in
        ["circle of 24:00", "closed", "4 arcs, 4 pairs meet", "Dimension 2, proved optimal", "Why at least 2"]
    {
        assert!(summary.contains(part), "{summary}");
    }
    let refusal = run("a.edges", "a b\nb c\nc d\nd a\nalone\n", "--arcs-only");
    assert!(
        refusal.status == 1 && refusal.out.contains("fewer of them do: a, b, c, d, alone."),
        "{refusal:?}"
    );
    assert!(
        run("a.g6", TWO_GRAPHS, "--arcs-only")
            .out
            .contains("2 graphs: 1 circular-arc, of which 1 proved optimal")
    );
    assert!(run("a.csv", "name,start,end\nx,1:00,2:00\nx,3:00,4:00\n", "").out.contains("x #2"));
}

#[test]
fn the_method_can_be_chosen_and_optimal_is_earned() {
    let points: String =
        (0..6).map(|at| format!("{0},{0}\n{1},{2}\n", 3 * at, 3 * at + 1, 3 * at - 1)).collect();
    let (fewest, paper) = (
        answer("a.csv", &points, "--circle 18"),
        answer("a.csv", &points, "--circle 18 --method algorithm1 --cut 0.5"),
    );
    assert_eq!(
        (&fewest["dimension"], &fewest["optimal"], &paper["optimal"]),
        (&json!(3), &json!(true), &json!(false))
    );
    assert_eq!(pairs(&fewest), pairs(&paper));
    assert_refused("a.csv", points, "--circle 18 --method algorithm2", &["Algorithm 2", "--method"]);
}

#[test]
fn csv_holds_the_same_boxes_as_json() {
    let (boxes, table) = (answer("a.csv", SHIFTS, "")["boxes"].take(), run("a.csv", SHIFTS, "--csv").out);
    let row = |(v, name)| format!("{name},{}\n", boxes[v as usize].to_string().replace(['[', ']'], ""));
    assert_eq!(
        table,
        format!(
            "label,low_0,high_0,low_1,high_1\n{}",
            (0u8..).zip("abcd".chars()).map(row).collect::<String>()
        )
    );

    let many = run("a.g6", TWO_GRAPHS, "--csv --arcs-only");
    assert!(many.out.starts_with("line,label,dimension,low,high\n1,0,0,") && many.out.lines().count() == 9);
    assert!(many.status == 1 && many.err.contains("1 of 2 graphs are not circular-arc"), "{many:?}");
    assert_eq!(run("a.g6", TWO_GRAPHS, "--count --arcs-only").out, "2\n-\n");
}

#[test]
fn a_found_model_reads_back_as_the_same_graph() {
    let model = run("a.edges", "a b\nb c\nc d\nd a\n", "--model").out;
    assert!(model.starts_with("label,start,end,circle\na,"), "{model}");
    assert_pairs("model.csv", &model, "--circle 8", &SQUARE);
}

#[test]
fn every_output_says_how_the_file_was_read() {
    for flags in ["", "--json", "--csv", "--count", "--svg"] {
        let run = run("a.csv", "name,start,end,pay\na,5:00,12:00,7\n", flags);
        assert!(
            run.err.contains("read as times on a circle") && run.err.contains("columns left out: \"pay\""),
            "{run:?}"
        );
    }
}

#[test]
fn labels_stay_text() {
    let file = "name,start,end\n=1+1,1:00,2:00\n\"@a,\"\"b\"\"\nc\",1:00,2:00\n\x1b[2J\\,3:00,4:00\n";
    assert_eq!(answer("a.csv", file, "")["labels"], json!(["=1+1", "@a,\"b\"\nc", "\x1b[2J\\"]));
    let table = run("a.csv", file, "--csv").out;
    assert!(table.contains("\n'=1+1,") && table.contains("\n\"'@a,\"\"b\"\"\nc\","), "{table}");
    let summary = run("a.csv", file, "").out;
    assert!(summary.contains("[2J") && !summary.contains('\x1b'), "{summary}");
}
