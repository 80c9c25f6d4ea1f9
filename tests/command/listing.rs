//! `--edges` prints what was read, and that reads back to the same graph.

use crate::harness::*;
use serde_json::Value;
use std::collections::BTreeSet;

fn named_pairs(answer: &Value) -> BTreeSet<BTreeSet<String>> {
    let name = |vertex: usize| answer["labels"][vertex].as_str().unwrap().to_owned();
    pairs(answer).into_iter().map(|(u, v)| [name(u), name(v)].into()).collect()
}

#[test]
fn every_case_that_is_read_reads_back_the_same() {
    for folder in crate::cases::FOLDERS.map(fixture) {
        for row in std::fs::read_to_string(folder.join("cases.tsv")).unwrap().lines().skip(1) {
            let [name, flags, ..] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
            let listed = run_path(&folder.join(name), &format!("--edges {flags}"));
            if listed.status != 2 && !flags.contains("--niche") && !flags.contains("--order") {
                let [first] = run_path(&folder.join(name), &format!("--json --effort 0 {flags}"))
                    .answers()
                    .try_into()
                    .unwrap();
                let second = answer("a.csv", &listed.out, "--effort 0");
                assert_eq!(
                    (&first["vertices"], named_pairs(&first)),
                    (&second["vertices"], named_pairs(&second)),
                    "{row}"
                );
            }
        }
    }
}

#[test]
fn awkward_names_stay_apart_and_stay_text() {
    let names = [
        "NA",
        "1",
        "1.0",
        "",
        "x",
        "x",
        " x",
        "=1+1",
        "'=1+1",
        "# a",
        "source",
        "a,b",
        "say \\\"hi\\\"",
        "two\\nlines",
        "---",
    ];
    let nodes: Vec<_> =
        names.iter().enumerate().map(|(id, name)| format!(r#"{{"id":{id},"label":"{name}"}}"#)).collect();
    let links: Vec<_> = (2..names.len()).map(|id| format!("[{},{id}]", id - 1)).collect();
    let listed = run(
        "a.json",
        format!(r#"{{"nodes":[{}],"links":[{}]}}"#, nodes.join(","), links.join(",")),
        "--edges",
    )
    .out;
    assert_eq!(counts("a.csv", &listed, ""), (15, 13), "{listed}");
    assert!(
        listed.contains("\nNA,,vertex\n") && !listed.contains(",=") && !listed.contains("\n="),
        "{listed}"
    );
}

#[test]
fn a_web_is_listed_from_resource_to_consumer_and_the_summary_shows_the_first_row() {
    let web = "predator,prey\npike,roach\npike,pike\n";
    let listed = run("a.csv", web, "--niche --edges").out;
    assert_eq!(
        listed,
        "source,target,listed_as\npike,pike,link\nroach,pike,link\n"
            .replace("pike,pike,link\nroach,pike", "roach,pike,link\npike,pike")
    );
    assert_eq!(answer("a.csv", listed, "--niche")["resources"], 2);
    for (content, flags, first) in [
        (web, "--niche", "First link: \"pike\" eats \"roach\"."),
        ("b a\nc b\n", "", "First edge: \"b\" and \"a\"."),
        (
            "name,start,duration\nNight,Fri 22:00,8h\n",
            "",
            "First arc: \"Night\", from Fri 22:00 to Sat 06:00.",
        ),
        ("name,start,end\nRye,1 Oct,March\n", "", "from 1 Oct to 31 Mar."),
        (
            "name,start,end\nx,2026-03-02 22:00,06:00\n",
            "",
            "from 2026-03-02T22:00:00 to 2026-03-03T06:00:00.",
        ),
    ] {
        assert!(run("a.txt", content, flags).out.contains(first), "{:?}", run("a.txt", content, flags));
    }
}
