//! Pipes and signals.
#![cfg(target_os = "linux")]

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

fn piped(flags: &[&str]) -> Child {
    // A test that a script runs in the background starts with Ctrl-C ignored.
    Command::new("env")
        .args(["--default-signal=INT", env!("CARGO_BIN_EXE_boxicity"), "-"])
        .args(flags)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// Sends one graph and waits for its answer, with the input still open.
fn ask(child: &mut Child, graph: &str) -> String {
    writeln!(child.stdin.as_ref().unwrap(), "{graph}").unwrap();
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    line
}

#[test]
fn each_graph_is_answered_before_the_next_is_read() {
    let mut child = piped(&["--count", "--arcs-only"]);
    assert_eq!([ask(&mut child, "Cl"), ask(&mut child, "Dl?"), ask(&mut child, "@")], ["2\n", "-\n", "0\n"]);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_closed_pipe_ends_a_huge_answer_quietly() {
    // The whole answer would be 5 billion intervals.
    let mut child = piped(&["--circle", "100000", "--json"]);
    let rows: String = (0..100_000).map(|v| format!("{v},{}\n", v + 49_999)).collect();
    child.stdin.take().unwrap().write_all(rows.as_bytes()).unwrap();
    child.stdout.take().unwrap().read_exact(&mut vec![0; 2_000_000]).unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
}

#[test]
fn an_interrupt_ends_it_by_that_signal() {
    let mut child = piped(&["--count"]);
    ask(&mut child, "Cl");
    let _still_open = child.stdin.take();
    interrupt(&child);
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.signal(), ended.stderr), (Some(2), vec![]));
}

#[test]
fn the_first_interrupt_of_a_search_gives_the_best_answer_so_far() {
    let graph = crate::common::graphs::coin_flips(60, 0.5, &mut fastrand::Rng::with_seed(1));
    let mut child = piped(&["--count", "--time-limit", "600"]);
    let rows: String = graph.edges().iter().map(|(u, v)| format!("{u} {v}\n")).collect();
    child.stdin.take().unwrap().write_all(rows.as_bytes()).unwrap();
    // Its first answer takes a few milliseconds of processor time. This waits for half a second of it.
    let ticks = || {
        std::fs::read_to_string(format!("/proc/{}/stat", child.id()))
            .unwrap()
            .split(' ')
            .nth(13)
            .unwrap()
            .parse::<u64>()
    };
    while ticks().unwrap() < 50 {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    interrupt(&child);
    let ended = child.wait_with_output().unwrap();
    let [out, err] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(ended.status.success() && out.contains("..") && err.contains("Ctrl-C ended"), "{err}");
}

fn interrupt(child: &Child) {
    assert!(
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
}
