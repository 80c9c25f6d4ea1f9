//! Saving, checking and resuming; webs, cubes and threads.

use crate::harness::*;
use serde_json::json;
use std::fs;

const PETERSEN: &str = "IheA@GUAo\n";
const WEB: &str = "prey,predator\nx,<a>\ny,<a>\ny,b\nz,b\nz,c\nx,c\nc,c\n";

#[test]
fn a_saved_answer_is_checked_resumed_and_printed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.json.gz");
    let save = format!("--save {}", path.display());
    let first = answer("a.g6", PETERSEN, &format!("--effort 0 {save}"));
    assert_eq!(run_path(&path, "--json").answers()[0]["boxes"], first["boxes"]);
    assert!(run_path(&path, "--check").out.contains("the boxicity is from 2 to"));
    let resumed = run_path(&path, &format!("--time-limit 600 --count --verbose {save}"));
    assert!(resumed.out == "3\n" && resumed.err.contains(": 3 to "), "{resumed:?}");
    assert!(run_path(&path, "--check").out.contains("Both bounds hold: the boxicity is exactly 3."));
    for (flags, start) in
        [("--csv", "label,low_0"), ("--svg", "<svg"), ("--edges", "source"), ("--cubes --count", "4")]
    {
        assert!(run_path(&path, flags).out.starts_with(start), "{flags}");
    }
    let formula = folder.path().join("a.cnf");
    for (flag, start) in [("--no-comments", "p cnf"), ("", "c If this is unsatisfiable")] {
        run_path(&path, &format!("--cnf {} {flag}", formula.display()));
        assert!(fs::read_to_string(&formula).unwrap().starts_with(start));
    }
    assert!(fs::read_to_string(&formula).unwrap().contains("c variable 2: in dimension 0, "));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[test]
fn the_status_of_a_check_tells_false_from_unreadable() {
    let text = fs::read_to_string(fixture("answers-1/refuted_core.json")).unwrap();
    let forged = run("a.json", text.replace("\"lower_bound\":3", "\"lower_bound\":4"), "--check");
    assert!(forged.status == 3 && forged.out.contains("the lower bound is not proved"), "{forged:?}");
    assert_refused("a.json", text.replace("\"lower_bound\":3", "\"lower_bound\":4"), "", &["not proved"]);
    for flags in ["--check", ""] {
        assert_refused("a.json", &text[..text.len() / 2], flags, &["cut short"]);
        assert_refused("a.json", text.replace("\"version\":1", "\"version\":99"), flags, &["version 99"]);
    }
    assert_refused("a.g6", PETERSEN, "--check", &["not a saved answer"]);
}

#[test]
fn a_save_loses_nothing() {
    // This search would never end, so the path is refused before it.
    let hard = format!("~?@?{}\n", "iU[f".repeat(84));
    assert_refused("a.g6", hard, "--time-limit 1e9 --save no/such/folder.json", &["cannot write", "--save"]);
    let folder = tempfile::tempdir().unwrap();
    let (input, old) = (folder.path().join("a.g6"), folder.path().join("a.json"));
    fs::write(&input, PETERSEN).and_then(|()| fs::copy(fixture("answers-1/none.json"), &old)).unwrap();
    let before = fs::read_to_string(&old).unwrap();
    assert!(
        run_path(&input, &format!("--search --save {}", input.display())).err.contains("overwrite the input")
    );
    // A limit on the size of files stands for a full disk if its signal is ignored, and otherwise for a kill.
    for (trap, status) in [("trap '' XFSZ;", Some(5)), ("", None)] {
        let script = format!("{trap} ulimit -c 0; ulimit -f 1; exec \"$0\" \"$1\" --search --save \"$2\"");
        let ended = std::process::Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_boxicity")])
            .args([&input, &old])
            .output()
            .unwrap();
        assert_eq!((ended.status.code(), fs::read_to_string(&old).unwrap()), (status, before.clone()));
    }
}

#[test]
fn a_web_gets_boxes_and_points_by_name() {
    let found = answer("a.csv", WEB, "--niche");
    assert_eq!(found["labels"], json!(["<a>", "b", "c", "x", "y", "z", "c"]));
    assert_eq!([&found["consumers"], &found["dimension"], &found["lower_bound"]], [3, 2, 2]);
    let links: Vec<_> = pairs(&found).into_iter().filter(|&(u, v)| u < 3 && v >= 3).collect();
    assert_eq!(links, [(0, 3), (0, 4), (1, 4), (1, 5), (2, 3), (2, 5), (2, 6)]);
    assert_eq!(answer("a.csv", WEB, "--niche --reverse")["consumers"], 4);
    assert!(run("a.csv", WEB, "--niche").out.contains("column \"prey\" is eaten by column \"predator\""));
    assert!(
        run("a.csv", WEB, "--niche --csv")
            .out
            .starts_with("label,role,low_0,high_0,low_1,high_1\n<a>,consumer,")
    );
    for web in [WEB, "prey,predator\nx,<a>\ny,b\n", "prey,predator\nx,<a>\n"] {
        let picture = run("a.csv", web, "--niche --svg").out;
        assert!(
            roxmltree::Document::parse(&picture)
                .unwrap()
                .descendants()
                .any(|node| node.text() == Some("<a>"))
        );
    }
    assert_eq!(answer("a.d6", "&B??\n", "--niche")["dimension"], 0);
    assert_refused("a.g6", PETERSEN, "--niche", &["--niche needs to know who eats whom"]);
    let both = run("a.csv", WEB, "--niche --cubes");
    assert!(both.status == 2 && both.err.contains("cannot be used with '--cubes'"), "{both:?}");
    assert_eq!(run("a.csv", WEB, "--niche --niche-overlap").status, 2);
}

#[test]
fn arcs_and_graphs_get_cubes() {
    let found = answer(
        "a.csv",
        "name,start,end\nday,6:00,18:00\na,7:00,8:00\nb,9:00,10:00\nc,11:00,12:00\n",
        "--cubes",
    );
    assert_eq!(
        (&found["question"], &found["dimension"], pairs(&found)),
        (&json!("cubes"), &json!(2), vec![(0, 1), (0, 2), (0, 3)])
    );
    assert_eq!(
        found["boxes"][3][1][1].as_i64().unwrap() - found["boxes"][3][1][0].as_i64().unwrap(),
        found["side"]
    );
}

#[test]
fn a_stream_is_printed_in_order_on_any_number_of_threads() {
    let codes =
        include_str!("../data/graphs-8.tsv").lines().skip(1).map(|line| line.split('\t').next().unwrap());
    let stream = format!("{}\nbad line\n", codes.collect::<Vec<_>>().join("\n"));
    let [one, three] =
        [1, 3].map(|threads| run("a.g6", &stream, &format!("--search --json --threads {threads}")));
    assert!(one.out == three.out && one.out.lines().count() == 13_598 && three.err.contains("line 13599"));
}
