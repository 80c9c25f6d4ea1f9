//! Saves that survive signals, links and failures.
#![cfg(unix)]

use crate::harness::*;
use std::io::{BufRead, BufReader};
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
    folder.assert_fails("trap '' XFSZ; ulimit -f 0; boxicity a.csv --save full.json", 2, "Dimension 2");
}

#[test]
fn a_stream_uses_the_threads_that_fit() {
    let line = "tail -n 3000 $DATA/graphs-8.tsv | cut -f1 | (ulimit -v 300000; boxicity - --search --count --threads 64) | wc -l";
    (0..6).for_each(|_| assert_eq!(Folder::with(&[]).out(line), "3000\n"));
}
