//! Other people's data, which is used when it lies beside the checkout and is never shipped.

use std::path::{Path, PathBuf};

fn place(name: &str) -> PathBuf {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/real");
    std::env::var_os("BOXICITY_REAL_DATA").map_or_else(beside, PathBuf::from).join(name)
}

/// A test that calls this is marked as ignored, and `tests/steps/rust` runs it where the data is at hand.
pub fn path(name: &str) -> PathBuf {
    assert!(place(name).exists(), "{name} is not at hand (set BOXICITY_REAL_DATA)");
    place(name)
}

/// For a benchmark, which goes on without it.
pub fn optional_text(name: &str) -> Option<String> {
    std::fs::read_to_string(place(name)).inspect_err(|_| eprintln!("SKIPPED: {name} is not at hand")).ok()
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
    Some(optional_text("crop_calendar.csv")?.lines().skip(1).map(arc).collect())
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
    let table = std::fs::read_to_string(path("../best-known.tsv")).unwrap();
    table.lines().filter(|line| !line.starts_with('#')).skip(1).map(row).collect()
}
