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
    for header in
        ["animal,prey", "species,eats", "Consumers,Resources", "predator_common_name,item", "bee,plant"]
    {
        for flags in ["", "--reverse"] {
            let text = format!("{header}\nowl,vole\nowl,shrew\n");
            let answer = &run("a.csv", text, &format!("--niche --header --json {flags}")).answers()[0];
            assert_eq!(answer["consumers"], 1, "{header} {flags}");
        }
    }
}

#[test]
fn a_header_or_labels_in_doubt_need_their_flag() {
    for (text, question, readings) in [
        ("employee\tmanager\nann\tmax\nbob\tmax\n", "", [("--header", (3, 2)), ("--no-header", (5, 3))]),
        ("Pond life\nAnn Li,Max\nBob,Max\n", "", [("--header", (3, 2)), ("--no-header", (4, 2))]),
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

#[test]
fn ranges_that_are_not_read_are_no_edges_either() {
    for text in [
        "project,from,to\nA,Q4,Q1\nB,Q1,Q2\n",
        "project,from,to\nA,W44,W09\nB,W05,W12\n",
        "project,from,to\nA,2025-11,2026-02\nB,2026-01,2026-03\n",
        "plant,from,to\nA,XI,II\nB,I,III\n",
        "plant,from,to\nA,Oktober,Dezember\nB,Mai,März\n",
        "plant,from,to\nA,late Oct,mid Feb\nB,early Jan,late Mar\n",
        "name,from,to\nA,22:00 Uhr,03:00 Uhr\nB,03:00 Uhr,05:00 Uhr\n",
        "from,to\n10 km,20 km\n15 km,40 km\n",
        "min\tmax\n1\t3\n3\t5\n1\t5\n",
        "name,event,time\nA,start,22:00\nA,end,03:00\nB,start,02:00\nB,end,05:00\n",
        "100 300\n200 500\n700 900\n",
        "A: 1, 3\nB: 2, 5\nC: 7, 9\n",
    ] {
        assert_refused("a.txt", text, "", &["no format is recognised"]);
    }
    for (text, expected) in [
        ("from,to\nRoom 10,Room 12\nRoom 12,Room 14\n", (3, 2)),
        ("from,to\n10.0.0.1,10.0.0.2\n10.0.0.2,10.0.0.3\n", (3, 2)),
        ("from,to\nq0,q1\nq1,q2\nq2,q0\n", (3, 3)),
        ("0 1\n2 3\n4 5\n", (6, 3)),
        ("10 20\n20 30\n40 50\n50 60\n", (6, 4)),
        ("300 100\n200 500\n700 900\n", (6, 3)),
    ] {
        assert_eq!(counts("a.txt", text, ""), expected, "{text}");
    }
}

#[test]
fn what_could_be_more_than_pairs_needs_its_flag() {
    for (text, flag, expected) in [
        ("[[1,3],[0,2],[1,3],[0,2]]", "--format edges", (4, 2)),
        ("2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "--format edges", (3, 3)),
        ("user1,user2\nuser7,user8\nuser8,user9\n", "--header", (3, 2)),
        ("id\tparent\n1\t-1\n2\t1\n3\t1\n", "--literal-names", (4, 3)),
        ("child\tparent\n1\t0\n2\t1\n3\t1\n", "--literal-names", (4, 3)),
        ("predator,prey\nfox,hare and vole\nfox,hen\nowl,vole\n", "--literal-names", (5, 3)),
        ("predator,prey\nRed_fox,hare\nRed fox,vole\n", "--literal-names", (4, 2)),
        ("predator,prey\nfox,hare?\nowl,hare\n", "--literal-names", (4, 2)),
        (",bee,fly,moth\naster,1,0,1\nivy,0,1,1\naster,0,1,0\n", "--literal-names", (6, 5)),
        (",bee,fly,moth,Summe\naster,3,0,3,6\nivy,0,1,0,1\nsage,4,5,0,9\n", "--ignore 5", (6, 5)),
        ("start,end\n03/25,06/25\n05/26,07/26\n01/27,02/27\n", "--date-order month-first", (3, 1)),
    ] {
        assert_refused("a.txt", text, "", &[flag]);
        assert_eq!(counts("a.txt", text, flag), expected, "{text}");
    }
}

#[test]
fn ends_are_left_out_where_the_headings_say_so() {
    let table = |start: u32| format!("name,chromStart,chromEnd\na,100,200\nb,{start},300\n");
    assert_refused("a.csv", table(200), "--circle 1000", &["--half-open"]);
    assert_eq!(counts("a.csv", table(200), "--circle 1000 --half-open"), (2, 0));
    assert_eq!(counts("a.csv", table(199), "--circle 1000"), (2, 1));
}
