//! Running the command on a file, and reading the graph back from its boxes.

use serde_json::Value;
use std::path::Path;
use std::process::Command;

/// The pairs, counted from 0, that the square 0-1-2-3 has.
pub const SQUARE: [(usize, usize); 4] = [(0, 1), (0, 3), (1, 2), (2, 3)];

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_boxicity"))
}

/// `flags` are separated by spaces.
pub fn run_path(path: &Path, flags: &str) -> Run {
    finished(command().arg(path).args(flags.split_whitespace()))
}

fn finished(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn run(name: &str, content: impl AsRef<[u8]>, flags: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), content).unwrap();
    run_path(&folder.path().join(name), flags)
}

impl Run {
    #[track_caller]
    pub fn answers(&self) -> Vec<Value> {
        assert!(self.status < 2, "{self:?}");
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

#[track_caller]
pub fn answer(name: &str, content: impl AsRef<[u8]>, flags: &str) -> Value {
    let [only] = run(name, content, &format!("--json {flags}")).answers().try_into().unwrap();
    only
}

/// The pairs of boxes that meet, in order.
pub fn pairs(answer: &Value) -> Vec<(usize, usize)> {
    let boxes: Vec<Vec<[i64; 2]>> = serde_json::from_value(answer["boxes"].clone()).unwrap();
    let meet =
        |&(u, v): &(usize, usize)| boxes[u].iter().zip(&boxes[v]).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1]);
    (0..boxes.len()).flat_map(|u| (u + 1..boxes.len()).map(move |v| (u, v))).filter(meet).collect()
}

#[track_caller]
pub fn assert_pairs(name: &str, content: &str, flags: &str, expected: &[(usize, usize)]) {
    assert_eq!(pairs(&answer(name, content, flags)), expected, "{content}");
}

/// Exit status 2, no output, and a message with the file's name and each of `parts`.
#[track_caller]
pub fn assert_refused(name: &str, content: impl AsRef<[u8]>, flags: &str, parts: &[&str]) {
    let run = run(name, content, flags);
    assert!(run.status == 2 && run.out.is_empty(), "{run:?}");
    assert!(run.err.contains(name) && parts.iter().all(|part| run.err.contains(part)), "{run:?}");
}

/// The vertices and edges that the file is read as.
#[track_caller]
pub fn counts(name: &str, content: impl AsRef<[u8]>, flags: &str) -> (u64, u64) {
    let answer = answer(name, content, flags);
    (answer["vertices"].as_u64().unwrap(), answer["edges"].as_u64().unwrap())
}

/// Refused with this `advice`, and read as so many vertices and edges under the `flags`.
#[track_caller]
pub fn assert_advice_settles(content: &str, advice: &str, flags: &str, expected: (u64, u64)) {
    assert_refused("a.txt", content, "", &[advice]);
    assert_eq!(counts("a.txt", content, flags), expected, "{content}");
}

pub fn fixture(name: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(name)
}

pub fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

pub fn gzip(content: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    std::io::Write::write_all(&mut encoder, content.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// An answer without the record of how its file was read.
pub fn unrecorded(mut answer: Value) -> Value {
    answer["read"].take();
    answer
}

/// A folder of files, in which shell commands run as in the manual.
pub struct Folder(pub tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| std::fs::write(folder.0.path().join(name), text).unwrap());
        folder
    }

    /// `boxicity` and `check_answer.py` are on its path.
    pub fn shell(&self, line: &str) -> Command {
        let own = Path::new(env!("CARGO_BIN_EXE_boxicity")).parent().unwrap().display();
        let path =
            format!("{own}:{}/examples:{}", env!("CARGO_MANIFEST_DIR"), std::env::var("PATH").unwrap());
        let mut shell = Command::new("bash");
        shell
            .args(["-o", "pipefail", "-c", line])
            .current_dir(&self.0)
            .env("PATH", path)
            .env("DATA", fixture(""));
        shell
    }

    pub fn run(&self, line: &str) -> Run {
        finished(&mut self.shell(line))
    }

    /// The output of a line that must succeed.
    #[track_caller]
    pub fn out(&self, line: &str) -> String {
        let run = self.run(line);
        assert_eq!(run.status, 0, "{line}: {run:?}");
        run.out
    }

    #[track_caller]
    pub fn assert_fails(&self, line: &str, status: i32, words: &str) {
        let run = self.run(line);
        assert!(
            run.status == status && (run.err.contains(words) || run.out.contains(words)),
            "{line}: {run:?}"
        );
    }

    /// The exit statuses of the two checkers.
    pub fn verdicts(&self, arguments: &str) -> [i32; 2] {
        ["boxicity --check", "check_answer.py"]
            .map(|checker| self.run(&format!("{checker} {arguments}")).status)
    }
}

/// As the CSV of an edge list.
pub fn edge_list(edges: &[(usize, usize)]) -> String {
    edges.iter().fold("source,target\n".into(), |text: String, (a, b)| text + &format!("v{a},v{b}\n"))
}

/// A graph whose bounds no short search closes.
pub fn hard_graph() -> String {
    edge_list(&crate::common::graphs::coin_flips(120, 0.4, &mut fastrand::Rng::with_seed(1)).edges())
}
