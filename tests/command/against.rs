//! What the two checkers make of odd files, and of the input that an answer is said to be about.

use crate::harness::*;

#[test]
fn both_checkers_refuse_each_odd_answer_in_little_memory() {
    let folder = Folder::with(&[]);
    for entry in std::fs::read_dir(fixture("odd-answers")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let is_true =
            ["none-sentence.json", "invisible-label.json", "extra-species.json"].contains(&name.as_str());
        for checker in ["boxicity --check", "check_answer.py"] {
            let run = folder.run(&format!("ulimit -v 1000000; {checker} $DATA/odd-answers/{name}"));
            assert!(if is_true { run.status == 0 } else { matches!(run.status, 2 | 3) }, "{name}: {run:?}");
            assert!(!run.err.replace(&name, "").contains("memory"), "{name}: {run:?}");
        }
    }
    folder.assert_fails("boxicity $DATA/odd-answers/two-graphs.json --edges", 2, "two-graphs.json");
    assert!(!folder.out("boxicity $DATA/odd-answers/none-sentence.json --check").contains("all pairs meet"));
    folder.out("head -c 300000000 /dev/zero | gzip > blank.json.gz");
    for checker in ["boxicity --check", "check_answer.py"] {
        folder.assert_fails(&format!("ulimit -v 200000; {checker} blank.json.gz"), 2, "unpacks to more");
    }
}

#[test]
fn an_answer_is_about_its_own_input_and_no_other() {
    let pairs = "source,target\na,=b\nc,=b\nc,d\na,d\n";
    let arcs = "name,start,end\na,22:00,06:00\nb,05:00,12:00\nc,11:00,23:00\nd,01:00,02:00\n";
    let folder = Folder::with(&[("pairs.csv", pairs), ("arcs.csv", arcs)]);
    let questions =
        [("pairs.csv", "--search"), ("pairs.csv", "--niche"), ("pairs.csv", "--order"), ("arcs.csv", "")];
    for (at, (file, question)) in questions.into_iter().enumerate() {
        folder.out(&format!(
            "boxicity {file} {question} --save {at}.json && boxicity {at}.json --edges > {at}.csv"
        ));
        folder.out(&format!("boxicity {at}.json --check --against {file}"));
        folder.out(&format!("(head -1 {at}.csv; tail -n +2 {at}.csv | tac) > turned.csv"));
        folder.out(&format!("head -n -1 {at}.csv > fewer.csv; sed 's/^a,/z,/' {at}.csv > renamed.csv"));
        assert_eq!(folder.verdicts(&format!("{at}.json --against turned.csv")), [0, 0], "{question}");
        for other in ["fewer", "renamed"] {
            assert_eq!(
                folder.verdicts(&format!("{at}.json --against {other}.csv")),
                [3, 3],
                "{question} {other}"
            );
        }
    }
    assert_eq!(folder.verdicts("0.json --against 3.csv"), [3, 3]);
    folder.out("echo Cl > square.g6; echo C] > other.g6; echo Dhc > larger.g6; boxicity square.g6 --search --save a.json");
    let verdicts =
        ["square", "other", "larger"].map(|name| folder.verdicts(&format!("a.json --against {name}.g6")));
    assert_eq!(verdicts, [[0, 0], [3, 3], [3, 3]]);
}

#[test]
fn a_proof_may_not_use_a_species_that_the_file_lacks() {
    let folder = Folder::with(&[("web.csv", "source,target,listed_as\ngrass,cow,link\nclover,cow,link\n")]);
    folder.out("cp $DATA/odd-answers/extra-species.json a.json");
    assert_eq!(folder.verdicts("a.json --against web.csv"), [3, 3]);
    folder.out(r#"sed 's/"lower_bound":1/"lower_bound":0/; s/"proof".*/"proof":{"kind":"none","bound":0,"vertices":[]}}/' a.json > b.json"#);
    assert_eq!(folder.verdicts("b.json --against web.csv"), [0, 0]);
}

#[test]
fn both_checkers_match_any_label_with_its_listing() {
    let labels = ["a\nb", "'=x", "=x", "e\u{301}", "\u{e9}", " =y", "\tz", "", "same", "same", "''=x"];
    let arcs: String = (0..labels.len()).map(|at| format!("{at},{}\n", at + 1)).collect();
    let path = edge_list(&Vec::from_iter((1..labels.len()).map(|at| (at - 1, at))));
    let folder = Folder::with(&[("arcs.csv", &arcs), ("path.csv", &path)]);
    for input in ["arcs.csv --circle 99", "path.csv", "path.csv --order"] {
        let mut saved: serde_json::Value =
            serde_json::from_str(&folder.out(&format!("boxicity {input} --save a.json >&2; cat a.json")))
                .unwrap();
        saved["labels"] = serde_json::json!(labels);
        std::fs::write(folder.0.path().join("b.json"), saved.to_string()).unwrap();
        folder.out("boxicity b.json --edges > listing.csv; sed s/same/other/ listing.csv > other.csv");
        assert_eq!(folder.verdicts("b.json --against listing.csv"), [0, 0], "{input}");
        assert_eq!(folder.verdicts("b.json --against other.csv"), [3, 3], "{input}");
    }
}
