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
        (
            "two-kinds-of-number.csv",
            "",
            &[("--format edges --bipartite", 8, 4), ("--format edges --square", 4, 4)],
        ),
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
