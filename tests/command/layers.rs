//! The readers' layers point one way.

use std::path::Path;

/// Each may use only those after it.
const LAYERS: [&str; 11] =
    ["traits", "detect", "formats", "build", "table", "value", "text", "notes", "error", "options", "limits"];

/// The paths in `source`, the module at `own`, that point back or to another format.
fn wrong_paths(own: &[&str], source: &str) -> Vec<String> {
    let rank = |path: &[&str]| LAYERS.iter().position(|layer| Some(layer) == path.first());
    let is_wrong = |written: &&str| {
        let mut path: Vec<&str> = if written.starts_with("crate::") { Vec::new() } else { own.to_vec() };
        for part in written.trim_start_matches("crate::read::").split("::") {
            if part == "super" { _ = path.pop() } else { path.push(part) }
        }
        rank(&path) < rank(own) || (own[0] == "formats" && path[0] == "formats" && own.get(1) != path.get(1))
    };
    let words = source.split(|mark: char| !(mark.is_alphanumeric() || "_:".contains(mark)));
    words
        .filter(|word| word.starts_with("crate::") || word.starts_with("super::"))
        .filter(is_wrong)
        .map(String::from)
        .collect()
}

fn check(path: &Path, module: &[&str]) -> usize {
    if path.is_file() {
        let wrong = if module.is_empty() {
            Vec::new()
        } else {
            wrong_paths(module, &std::fs::read_to_string(path).unwrap())
        };
        assert!(
            wrong.is_empty() && module.first().is_none_or(|layer| LAYERS.contains(layer)),
            "{path:?}: {wrong:?}"
        );
        return 1;
    }
    let inner = |path: std::path::PathBuf| match path.file_stem().unwrap().to_str().unwrap() {
        "mod" => check(&path, module),
        name => check(&path, &[module, &[name]].concat()),
    };
    std::fs::read_dir(path).unwrap().map(|entry| inner(entry.unwrap().path())).sum()
}

#[test]
fn no_import_points_back_or_to_another_format() {
    assert!(check(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/read"), &[]) > 50);
    let source = "use crate::read::value::Kind; use super::grid::Grid; use super::super::dot; use crate::read::detect::read; use crate::read::Input; crate::output::x();";
    assert_eq!(
        wrong_paths(&["formats", "matrix", "sides"], source),
        ["super::super::dot", "crate::read::detect::read", "crate::read::Input", "crate::output::x"]
    );
}
