//! What the command does when it is told nothing, and that nothing it prints passes for more than it is.

use crate::common::graphs;
use crate::harness::*;
use serde_json::json;

const PETERSEN: &str = "IheA@GUAo\n";
/// Their boxicity is 2, but no two folds represent them.
const FOURTEEN: &str = "0,0\n4,7\n1,4\n5,0\n2,5\n1,1\n3,1\n2,2\n6,2\n3,3\n7,3\n6,6\n0,6\n7,7\n";

#[test]
fn any_graph_gets_verified_boxes_unless_only_arcs_are_asked_for() {
    let found = answer("a.csv", edge_list(&graphs::kneser(5, 2).edges()), "");
    assert_eq!(
        [&found["dimension"], &found["lower_bound"], &found["verified"]],
        [&json!(3), &json!(3), &json!(true)]
    );
    for flag in ["--arcs-only", "--model", "--witness", "--method fewest", "--method algorithm1"] {
        assert_eq!(run("a.g6", PETERSEN, flag).status, 1, "{flag}");
    }
    assert!(run("a.g6", PETERSEN, "--witness").out.ends_with("leave out --witness.\n"));
    assert_eq!(answer("a.g6", PETERSEN, "--search --witness")["dimension"], 3);
    assert_eq!(run("a.g6", PETERSEN, "--arcs-only --search").status, 2);
}

#[test]
fn a_count_is_a_bare_number_only_if_it_is_proved() {
    assert_eq!(run("a.csv", FOURTEEN, "--circle 8 --count").out, "2..3\n");
    assert_eq!(run("a.csv", FOURTEEN, "--circle 8 --count --search").out, "2\n");
    let folder = Folder::with(&[]);
    let rows = folder.out("tail -n +2 $DATA/graphs-8.tsv | tee rows | cut -f5");
    let counts = folder.out("cut -f1 rows | boxicity - --at-most 2 --count");
    assert!(counts.contains("..") && counts.lines().count() == rows.lines().count());
    for (count, truth) in counts.lines().zip(rows.lines()) {
        let is_true =
            count.split_once("..").map_or(count == truth, |(low, high)| (low..=high).contains(&truth));
        assert!(is_true, "{count} for {truth}");
    }
}

#[test]
fn a_summary_names_the_method_and_the_next_step() {
    for (flags, end) in [
        ("", "Next: --csv prints the boxes, and --search could close the bounds.\n"),
        ("--search", "Next: --csv prints the boxes.\n"),
        ("--method algorithm1", "leaving out --method could close the bounds.\n"),
        ("--effort 0", "--time-limit SECONDS or --effort X, could close the bounds.\n"),
    ] {
        let summary = run("a.csv", FOURTEEN, &format!("--circle 8 {flags}")).out;
        assert!(summary.ends_with(end), "{summary}");
        assert_eq!(summary.contains("Method: Algorithm 1"), flags.contains("--method"));
    }
}

#[test]
fn json_has_the_question_and_only_fields_that_are_true_of_it() {
    for (flags, question) in
        [("", "boxes"), ("--cubes", "cubes"), ("--order", "order"), ("--niche", "web"), ("--fit 1", "fit")]
    {
        let path = answer("a.csv", "source,target\na,b\nb,c\n", flags);
        let is_of_a_graph = ["boxes", "cubes"].contains(&question);
        assert_eq!(
            (&path["question"], path.get("circular_arc")),
            (&json!(question), is_of_a_graph.then_some(&json!(true)))
        );
    }
}

#[test]
fn an_overlap_is_rounded_but_never_up_to_one() {
    let folder = Folder::with(&[
        ("web.csv", "prey,predator\na,x\nd,x\nb,y\nc,y\n"),
        ("mass.csv", "species,mass\na,1\nb,2\nc,3\nd,5\n"),
    ]);
    // There are 4 links, and the range of x holds b and c too.
    for flag in ["", "--svg"] {
        let shown = folder.out(&format!("boxicity web.csv --niche --fit 1 --traits mass.csv {flag}"));
        assert!(shown.contains("overlap 0.667"), "{shown}");
    }
    let mut edges: Vec<_> = (0..100).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    edges.retain(|edge| ![(1, 0), (3, 2)].contains(edge));
    assert!(run("a.csv", edge_list(&edges), "--fit 1").out.contains("1 false pair, overlap 0.999"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_is_sent_no_control_character() {
    let folder = Folder::with(&[("a.csv", "name,start,end\n\x1b[2Ja,1:00,2:00\nb\u{9b}31m,3:00,4:00\n")]);
    for flags in ["", "--csv", "--edges", "--json", "--svg"] {
        let shown = folder.out(&format!("script -qec 'boxicity a.csv {flags}' /dev/null"));
        assert!(shown.contains("[2Ja") && !shown.contains(['\x1b', '\u{9b}']), "{flags}: {shown}");
    }
}
