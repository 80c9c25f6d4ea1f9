//! Other people's data, which is used when it lies beside the checkout and is never shipped.

use std::io::Write;
use std::path::{Path, PathBuf};

/// The file's path, or `None` after saying that the caller skips it.
pub fn path(name: &str) -> Option<PathBuf> {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/real");
    let path = std::env::var_os("BOXICITY_REAL_DATA").map_or_else(beside, PathBuf::from).join(name);
    if !path.exists() {
        // Not `eprintln!`, which the test runner hides when a test passes.
        let _ = writeln!(std::io::stderr(), "SKIPPED: {name} is not at hand (set BOXICITY_REAL_DATA)");
    }
    path.exists().then_some(path)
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
