//! The table of cases that the command, Python, Julia and R must all read alike.

use crate::harness::*;
use std::collections::BTreeSet;

#[test]
fn each_table_has_its_one_meaning() {
    let cases = std::fs::read_to_string(fixture("tables.tsv")).unwrap();
    for case in cases.lines().skip(1) {
        let [_, question, options, table, outcome, expected, _] = case.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("{case}")
        };
        let asked =
            [("web", "--niche "), ("order", "--order ")].into_iter().find(|known| known.0 == question);
        let flags: String = options.split_whitespace().map(|option| format!("--{option} ")).collect();
        let run =
            run("a.csv", table.replace(';', "\n"), &format!("{}{flags}--edges", asked.unwrap_or_default().1));
        if run.status == 2 {
            assert_ne!(outcome, "read", "{case}\n{run:?}");
            continue;
        }
        let rows = run.out.lines().skip(1).map(|row| row.split(',').collect::<Vec<_>>());
        let mut read = BTreeSet::new();
        for row in rows.filter(|row| !row[1].is_empty()) {
            let mut ends = [row[0], row[1]];
            if question == "boxes" {
                ends.sort_unstable();
            }
            read.insert(ends.join(">"));
        }
        assert_eq!(Vec::from_iter(read).join(" "), expected, "{case}\n{run:?}");
    }
}

#[test]
fn the_manual_lists_every_heading() {
    let manual = include_str!("../../docs/formats.md").to_lowercase();
    let published: BTreeSet<&str> =
        manual.split([' ', '\n', ',', ';', '`', '|']).map(|word| word.trim_end_matches('.')).collect();
    let source = include_str!("../../src/read/table/headings.rs");
    let lists =
        source.split("Words(").filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next());
    let words: Vec<&str> =
        lists.flat_map(str::split_whitespace).filter(|word| !word.starts_with('\\')).collect();
    let missing: Vec<_> = words.iter().filter(|word| !published.contains(*word)).collect();
    assert!(words.len() > 300 && missing.is_empty(), "{missing:?}");
}
