//! Families of graphs, several files, and several machines.

use crate::harness::*;
use serde_json::json;

#[test]
fn the_picked_lines_are_those_of_the_table() {
    let folder = Folder::with(&[]);
    folder.out("tail -n +2 $DATA/graphs-8.tsv > rows; cut -f1 rows > all.g6");
    for dimension in 0..6 {
        for (flag, comparison, threads) in
            [("at-most", "<=", 1 + dimension % 2 * 2), ("at-least", ">=", 3 - dimension % 2 * 2)]
        {
            let picked =
                folder.out(&format!("boxicity - --{flag} {dimension} --pick --threads {threads} < all.g6"));
            assert!(
                picked == folder.out(&format!("awk '$5 {comparison} {dimension} {{ print $1 }}' rows")),
                "{flag} {dimension}"
            );
        }
    }
}

#[test]
fn unsettled_is_never_taken_for_no() {
    let open = run("a.csv", hard_graph(), "--at-most 12 --effort 0 --json --count");
    assert!(open.status == 4 && open.out.contains("\"at_most\":null"), "{open:?}");
    assert_eq!(answer("a.g6", "Cl", "--at-most 1")["at_most"], json!(false));
    assert_eq!(answer("a.g6", "Cl", "--at-least 2")["at_least"], json!(true));
    let picked = run("a.g6", "Cl\nIheA@GUAo\n", "--at-most 2 --effort 0 --pick");
    assert!(picked.status == 4 && picked.out == "Cl\n" && picked.err.contains("line 2"), "{picked:?}");
}

#[test]
fn a_table_has_a_row_for_each_graph_and_for_each_bad_file() {
    let folder =
        Folder::with(&[("=a.csv", &edge_list(&SQUARE)), ("bad.gml", "graph ["), ("c.g6", "A_\nIheA@GUAo\n")]);
    let run = folder.run("boxicity =a.csv bad.gml c.g6 --search --table > table.csv");
    let columns = "'file line vertices edges lower_bound dimension optimal'.split()";
    let script = format!(
        "import csv\nfor row in csv.DictReader(open('table.csv')): print(*map(row.get, {columns}), bool(row['error']), sep='|')"
    );
    let rows = "'=a.csv||4|4|2|2|true|False\nbad.gml|1||||||True\nc.g6|1|2|1|0|0|true|False\nc.g6|2|10|15|3|3|true|False\n";
    assert_eq!((run.status, folder.out(&format!("python3 -c \"{script}\""))), (2, rows.into()));
}

#[test]
fn resumed_runs_do_new_work_and_merge() {
    let folder = Folder::with(&[("hard.csv", &hard_graph()), ("other.csv", &edge_list(&SQUARE))]);
    folder.out("boxicity hard.csv --search --effort 0 --save a.json; boxicity other.csv --save other.json");
    let resume = |_| folder.out("boxicity a.json --search --effort 0.01 --save a.json >&2; cksum a.json");
    assert_eq!((0..4).map(resume).collect::<std::collections::BTreeSet<_>>().len(), 4);
    folder.assert_fails("boxicity a.json other.json --merge", 2, "different inputs");
}

/// The recipes of "More than one machine". In each, the second job is killed the first time that it runs.
#[test]
fn work_is_split_by_gnu_parallel_and_survives_a_killed_job() {
    let folder = Folder::with(&[("hard.csv", &hard_graph())]);
    let run_twice = |job: &str| {
        let line = format!(
            "parallel --joblog jobs.log --resume-failed 'test {{}} = 1 && mkdir killed && kill -9 $$; {job}' ::: 0 1 2"
        );
        assert_eq!([folder.run(&line).status != 0, folder.run(&line).status != 0], [true, false]);
        folder.out("rm -r jobs.log killed");
    };
    run_twice("nauty-geng -q 7 {}/3 | boxicity - --search --count > part-{}.txt");
    let counted = "sort -n | uniq -c";
    assert_eq!(
        folder.out(&format!("cat part-*.txt | {counted}")),
        folder.out(&format!("awk '/^F/ {{ print $5 }}' $DATA/graphs-8.tsv | {counted}"))
    );
    run_twice("boxicity hard.csv --search --seed {} --effort 0.01 --save seed-{}.json");
    folder.out("boxicity seed-*.json --merge --save best.json");
    assert_eq!(folder.verdicts("best.json"), [0, 0]);
    assert_eq!(
        folder.out("boxicity best.json --count | cut -d. -f3"),
        folder.out("boxicity seed-*.json --count | cut -d. -f3 | sort -n | sed -n 1p")
    );
}
