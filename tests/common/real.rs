//! Other people's data, which is used when it lies beside the checkout and is never shipped.

use std::io::Write;
use std::path::{Path, PathBuf};

/// The file's path, or `None` after saying that the caller skips it.
pub fn path(name: &str) -> Option<PathBuf> {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/real");
    let path = std::env::var_os("BOXICITY_REAL_DATA").map_or_else(beside, PathBuf::from).join(name);
    if !path.exists() {
        skipped(&format!("{name} is not at hand (set BOXICITY_REAL_DATA)"));
    }
    path.exists().then_some(path)
}

pub fn skipped(why: &str) {
    // Not `eprintln!`, which the test runner hides when a test passes.
    let _ = writeln!(std::io::stderr(), "SKIPPED: {why}");
}

pub fn text(name: &str) -> Option<String> {
    path(name).map(|path| std::fs::read_to_string(path).unwrap())
}

/// The crop calendar as closed arcs on 366 days.
pub fn crop_calendar() -> Option<Vec<(i64, i64)>> {
    let day = |date: &str| {
        let months_before = date[5..7].parse::<usize>().unwrap() - 1;
        [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30][..months_before].iter().sum::<i64>()
            + date[8..].parse::<i64>().unwrap()
    };
    let arc = |line: &str| {
        let fields: Vec<&str> = line.rsplit(',').collect();
        if line.starts_with("All Year") { (0, 366) } else { (day(fields[4]), day(fields[3])) }
    };
    Some(text("crop_calendar.csv")?.lines().skip(1).map(arc).collect())
}

/// A row of the table of best known bounds.
pub struct Known {
    pub name: String,
    pub lower: usize,
    pub upper: usize,
    pub graph: (usize, super::graphs::Edges),
}

pub fn best_known() -> Vec<Known> {
    let row = |line: &str| {
        let fields: Vec<&str> = line.split('\t').collect();
        let (lower, upper) = (fields[3].parse().unwrap(), fields[4].parse().unwrap());
        Known { name: fields[0].into(), lower, upper, graph: super::graphs::decode(fields[6]) }
    };
    let table = text("../best-known.tsv").unwrap_or_default();
    table.lines().filter(|line| !line.starts_with('#')).skip(1).map(row).collect()
}
