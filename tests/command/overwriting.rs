//! No output loses an input, a better answer or a whole file.
#![cfg(unix)]

use crate::harness::*;

const PETERSEN: &str = "IheA@GUAo\n";
const OUTPUTS: [&str; 4] = ["--svg", "--save", "--cnf", "--cnf other.cnf --lrat"];

#[test]
fn an_output_replaces_only_an_empty_file_or_its_own_kind() {
    let square = edge_list(&SQUARE);
    for (at, flag) in OUTPUTS.into_iter().enumerate() {
        let folder =
            Folder::with(&[("w1.csv", &square), ("w2.csv", &square), ("numbers", "1 0 2 0\n0 1 0 1\n")]);
        folder.assert_fails(&format!("boxicity {flag} w*.csv"), 2, "would overwrite w1.csv");
        folder.assert_fails(&format!("boxicity w2.csv {flag} numbers"), 2, "would overwrite numbers");
        folder.assert_fails(&format!("boxicity w1.csv {flag} w1.csv"), 2, "would overwrite the input");
        assert_eq!(folder.out("cat w1.csv"), square);
        folder.out(&format!(
            "touch own && boxicity w1.csv {flag} own && boxicity w2.csv {flag} own && test -s own"
        ));
        let other = OUTPUTS[(at + 1) % OUTPUTS.len()];
        folder.assert_fails(&format!("boxicity w1.csv {other} own"), 2, "would overwrite own");
    }
}

#[test]
fn an_answer_is_its_own_output_only_if_it_is_resumed() {
    let folder = Folder::with(&[("a.g6", PETERSEN)]);
    folder.out("boxicity a.g6 --save a.json.gz && boxicity a.json.gz --search --save a.json.gz");
    folder.assert_fails("boxicity a.json.gz --cubes --save a.json.gz", 2, "would overwrite the input");
    assert!(folder.out("boxicity a.json.gz --check").contains("the boxicity is exactly 3"));
}

#[test]
fn a_save_keeps_the_better_of_each_bound_and_says_so() {
    let folder = Folder::with(&[("a.g6", PETERSEN)]);
    assert!(!folder.out("boxicity a.g6 --save a.json").contains("better bound"));
    let again = folder.out("boxicity a.g6 --effort 0 --save a.json");
    assert!(again.contains("not proved optimal") && again.contains("keeps the better of each: from 3 to 3"));
    assert_eq!((folder.out("boxicity a.json --count"), folder.verdicts("a.json")), ("3\n".into(), [0, 0]));
}

#[test]
fn a_verdict_on_a_complete_graph_can_be_saved() {
    let folder = Folder::with(&[("a.g6", "Bw\n")]);
    assert!(folder.out("boxicity a.g6 --at-most 1 --save a.json --json").contains("\"kind\":\"none\""));
    assert_eq!(folder.verdicts("a.json"), [0, 0]);
}

/// A limit on the size of files stands for a full disk.
#[test]
fn a_full_disk_leaves_each_file_whole_and_has_its_own_status() {
    for flag in ["--svg", "--save", "--cnf", "--cnf /dev/null --lrat"] {
        let folder = Folder::with(&[("a.g6", "Cl\n"), ("b.g6", PETERSEN)]);
        let before = folder.out(&format!("boxicity a.g6 {flag} out >&2; cksum out; ls -A"));
        folder.assert_fails(
            &format!("trap '' XFSZ; ulimit -f 1; boxicity b.g6 {flag} out"),
            5,
            "cannot write",
        );
        assert_eq!(folder.out("cksum out; ls -A"), before);
    }
    #[cfg(target_os = "linux")]
    Folder::with(&[("a.g6", "Cl\n")]).assert_fails("boxicity a.g6 --csv > /dev/full", 5, "cannot write");
}
