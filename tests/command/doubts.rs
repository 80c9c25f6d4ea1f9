//! A file with two readings is refused, and each flag that is named gives its own graph.

use crate::harness::*;

#[test]
fn each_flag_gives_its_reading() {
    for (name, question, readings) in [
        ("years-apart.csv", "", &[("--line", 3, 1), ("--circle 366", 3, 3)][..]),
        ("summer-time-week.csv", "--circle 168", &[("--zones clock", 5, 2), ("--zones utc", 5, 1)]),
        ("month-year.csv", "", &[("--date-order month-first", 5, 6)]),
        ("zero-biomass.csv", "--niche", &[("--weight 3", 6, 5), ("--ignore 3", 6, 6)]),
        ("plants-by-site.csv", "", &[("--bipartite", 6, 6), ("--square", 3, 3)]),
        ("two-kinds-of-number.csv", "", &[("--bipartite", 8, 4), ("--square", 4, 4)]),
        ("south-north-west-east.csv", "", &[("--range 2", 5, 10)]),
    ] {
        let read = |folder: &&str| std::fs::read(fixture(folder).join(name)).ok();
        let bytes = crate::cases::FOLDERS.iter().find_map(read).unwrap();
        let refused = run(name, &bytes, question);
        for (flags, vertices, edges) in readings {
            assert!(refused.status == 2 && refused.err.contains(flags), "{refused:?}");
            let answer = &run(name, &bytes, &format!("--json {question} {flags}")).answers()[0];
            assert_eq!(
                (&answer["vertices"], &answer["edges"]),
                (&(*vertices).into(), &(*edges).into()),
                "{name} {flags}"
            );
        }
    }
}

#[test]
fn what_has_one_graph_needs_no_flag() {
    for (name, text, flags, edges) in [
        ("a.csv", "start,end\n2020-03-01,2020-04-01\n2023-06-01,2023-07-01\n2023-06-20,2023-08-01\n", "", 1),
        ("a.csv", "west,east\nE170,W170\nW175,W100\nW20,E20\n", "", 1),
        ("a.csv", "start,end\n-5,3\n2,90\n91,100\n", "--line", 1),
        ("a.dot", "graph { { edge [style=invis] a -- b; b -- c [style=bold] } c -- d }", "", 2),
    ] {
        assert_eq!(run(name, text, &format!("--json {flags}")).answers()[0]["edges"], edges, "{text}");
    }
}

#[test]
fn a_web_that_says_who_eats_is_not_read_backwards() {
    let text = "source,interaction,target\nowl,eats,vole\nowl,eats,shrew\n";
    assert_refused("a.csv", text, "--niche", &["--reverse"]);
    assert_eq!(run("a.csv", text, "--niche --reverse --json").answers()[0]["consumers"], 1);
}

#[test]
fn a_header_or_labels_in_doubt_need_their_flag() {
    for (text, question, readings) in [
        ("employee\tmanager\nann\tmax\nbob\tmax\n", "", [("--header", (3, 2)), ("--no-header", (5, 3))]),
        ("u v\nann max\nbob max\n", "", [("--header", (3, 2)), ("--no-header", (5, 3))]),
        ("a,b,c,d,e\n9,0,4,1,0\n3,5,0,2,0\n", "--bipartite", [("--label 1", (6, 4)), ("--label 0", (7, 6))]),
        (
            "17,4,30,9,2\n0.5,0,2,1,0\n0,3,0,1,0\n",
            "--bipartite",
            [("--header", (7, 5)), ("--no-header", (8, 10))],
        ),
        (
            ",LARG,CHAR,MEDU\ngull,0,0,0\nherring,1,0,0\nmussel,1,1,0\n",
            "",
            [("--square", (3, 3)), ("--bipartite", (6, 3))],
        ),
    ] {
        for (flag, expected) in readings {
            assert_refused("a.txt", text, question, &[flag]);
            assert_eq!(counts("a.txt", text, &format!("{question} {flag}")), expected, "{text} {flag}");
        }
    }
}

#[test]
fn naming_the_format_settles_no_other_question() {
    for (text, format, flag, expected) in [
        ("from,to\nfox,hare\nhare,NA\n", "edges", "--literal-names", (3, 2)),
        ("from,to\nAnn,Bob\nBob,ann\n", "edges", "--literal-names", (3, 2)),
        ("a b\nb c\nEdges:\n", "edges", "--literal-names", (4, 2)),
        ("student,course\n3,4\n4,5\n5,3\n", "edges", "--bipartite", (6, 3)),
        ("a: b\nb: none\n", "adjlist", "--literal-names", (3, 2)),
        ("a -> b\nb -> NULL\n", "arrows", "--literal-names", (3, 2)),
        (",a,b\na,0,-1\nb,-1,0\n", "matrix", "--signed", (2, 1)),
        (",a,b\nx,1,0\ny,0,1\nImport,1,0\n", "matrix", "--literal-names", (5, 3)),
        ("start,end\n7:00,7:00\n8:00,9:00\n", "arcs", "--equal-ends circle", (2, 1)),
    ] {
        assert_refused("a.txt", text, &format!("--format {format}"), &[flag]);
        assert_eq!(counts("a.txt", text, &format!("--format {format} {flag}")), expected, "{text}");
    }
}

#[test]
fn a_declared_count_must_hold() {
    for text in [
        "p edge 3 2\ne 1 2\ne 2 3\ne 1 3\n",
        "# Nodes: 9 Edges: 2\n10 20\n20 30\n",
        "# Nodes: 3 Edges: 2\n1 2\n2 3\n3 1\n",
    ] {
        assert_refused("a.txt", text, "", &["the header promises"]);
    }
}
