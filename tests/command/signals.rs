//! Saves that survive signals, links and failures.
#![cfg(unix)]

use crate::harness::*;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;
use std::time::Duration;

const ENDLESS: &str =
    "exec env --default-signal boxicity hard.csv --search --effort 1e9 --save a.json --verbose";

#[test]
fn a_signal_to_end_leaves_an_answer_that_both_checkers_pass() {
    for signal in [1, 15] {
        let folder = Folder::with(&[("hard.csv", &hard_graph())]);
        let mut child = folder.shell(ENDLESS).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut gains = BufReader::new(child.stderr.take().unwrap()).lines();
        gains.nth(2).unwrap().unwrap();
        folder.out(&format!("kill -{signal} {}", child.id()));
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.signal(), Some(signal));
        assert!(String::from_utf8_lossy(&output.stdout).contains("Dimension"));
        assert_eq!(folder.verdicts("a.json"), [0, 0]);
    }
}

/// A star of 17 leaves needs 5 dimensions of cubes, which is far too hard for a solver to show.
fn with_star() -> Folder {
    Folder::with(&[("star.csv", &edge_list(&Vec::from_iter((1..=17).map(|leaf| (0, leaf)))))])
}

#[test]
fn a_refutation_obeys_the_effort_and_the_time_limit() {
    let folder = with_star();
    for input in ["star.csv --cubes", "$DATA/answers-1/apart_paths.json"] {
        for limit in ["--effort 0.02", "--time-limit 0.2"] {
            folder.assert_fails(
                &format!("boxicity {input} {limit} --cnf a.cnf --lrat a.lrat"),
                4,
                "--save and --check",
            );
            assert_eq!(folder.out("ls -A"), "a.cnf\nstar.csv\n");
        }
    }
}

#[test]
fn a_refutation_is_ended_by_each_signal() {
    for signal in [1, 2, 15] {
        let folder = with_star();
        let line =
            "exec env --default-signal boxicity star.csv --cubes --effort 1e9 --cnf a.cnf --lrat a.lrat";
        let mut child = folder.shell(line).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        while !folder.0.path().join("a.cnf").exists() && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(5));
        }
        folder.out(&format!("kill -{signal} {}", child.id()));
        assert_eq!(child.wait().unwrap().signal(), Some(signal));
        assert_eq!(folder.out("ls -A"), "a.cnf\nstar.csv\n");
    }
}

#[test]
fn a_signal_that_the_parent_ignores_stays_ignored() {
    let folder = Folder::with(&[]);
    let line = "exec env --ignore-signal boxicity - --count";
    let mut child = folder.shell(line).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for signal in [0, 1, 2, 15, 0] {
        folder.out(&format!("kill -{signal} {}", child.id()));
        writeln!(child.stdin.as_ref().unwrap(), "Cl").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), "2");
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_kill_leaves_a_whole_answer_or_none() {
    let rng = &mut fastrand::Rng::with_seed(2);
    for waits_for_one in [false, false, false, true, true, true] {
        let folder = Folder::with(&[("hard.csv", &hard_graph())]);
        let (mut child, saved) =
            (folder.shell(ENDLESS).stderr(Stdio::null()).spawn().unwrap(), folder.0.path().join("a.json"));
        while waits_for_one && !saved.exists() && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(5));
        }
        std::thread::sleep(Duration::from_millis(rng.u64(..700)));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!((!waits_for_one && !saved.exists()) || folder.verdicts("a.json") == [0, 0]);
    }
}

#[test]
fn a_save_keeps_links_logs_modes_and_its_input() {
    let folder = Folder::with(&[("a.csv", &edge_list(&SQUARE)), ("log", "earlier\n")]);
    folder.out(
        "ln -s later.json link.json; boxicity a.csv --save link.json; test -L link.json -a -s later.json",
    );
    assert_eq!(
        folder.out("chmod 640 later.json; boxicity a.csv --save link.json >&2; stat -c %a later.json"),
        "640\n"
    );
    folder.assert_fails(
        "ln -s /dev/stdout out.json; boxicity a.csv --save out.json >> log",
        2,
        "another file",
    );
    assert_eq!(folder.out("cat log"), "earlier\n");
    folder.assert_fails("boxicity - --search --save a.csv < a.csv", 2, "overwrite the input");
    assert_eq!(folder.out("cat a.csv"), edge_list(&SQUARE));
    folder.assert_fails("trap '' XFSZ; ulimit -f 0; boxicity a.csv --save full.json", 5, "Dimension 2");
}

#[test]
fn a_stream_uses_the_threads_that_fit() {
    let line = "tail -n 3000 $DATA/graphs-8.tsv | cut -f1 | (ulimit -v 300000; boxicity - --search --count --threads 64) | wc -l";
    (0..6).for_each(|_| assert_eq!(Folder::with(&[]).out(line), "3000\n"));
}
