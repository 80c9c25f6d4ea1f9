//! The library's layers point one way.

use std::path::Path;

/// Each may use only those after it. The C layer and the command stand on the root, as any user does.
const LAYERS: [&str; 12] = [
    "api",
    "picture",
    "traits",
    "table",
    "answer",
    "search",
    "proof",
    "arcs",
    "verify",
    "recognize",
    "data",
    "support",
];

/// What the source uses of the layers before its own. Tests and comments may name anything.
fn paths_that_point_back<'a>(layer: &str, source: &'a str) -> Vec<&'a str> {
    let rank = |name: &str| LAYERS.iter().position(|&other| other == name);
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let paths = lines.flat_map(|line| line.split("crate::").skip(1));
    let heads =
        paths.map(|path| path.split(|mark: char| !mark.is_alphanumeric() && mark != '_').next().unwrap());
    heads.filter(|head| rank(head) < rank(layer)).collect()
}

fn check(path: &Path, layer: &str) -> usize {
    if path.is_dir() {
        return std::fs::read_dir(path).unwrap().map(|entry| check(&entry.unwrap().path(), layer)).sum();
    }
    if path.extension().is_some_and(|extension| extension == "rs") && !path.ends_with("tests.rs") {
        let source = std::fs::read_to_string(path).unwrap();
        assert_eq!(paths_that_point_back(layer, &source), [""; 0], "{path:?}");
    }
    1
}

#[test]
fn no_import_points_back_or_goes_through_the_root() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    assert!(LAYERS.iter().map(|layer| check(&root.join(layer), layer)).sum::<usize>() > 140);
    let folders = std::fs::read_dir(&root).unwrap().filter(|entry| entry.as_ref().unwrap().path().is_dir());
    assert_eq!(folders.count(), LAYERS.len() + ["cli", "read", "ffi"].len());
    let source =
        "use crate::data::Graph; use crate::search::fit; fn f() -> crate::Result<()> {}\n// crate::api";
    assert_eq!(paths_that_point_back("verify", source), ["search", "Result"]);
}
