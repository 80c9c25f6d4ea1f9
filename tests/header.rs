//! Keeps `include/boxicity.h` equal to what cbindgen makes of `src/ffi`.

use std::path::Path;

/// In the order that the header presents them.
const MODULES: [&str; 9] =
    ["status", "model", "graph", "options", "solve", "rep", "evidence", "web", "answer"];

#[test]
fn the_header_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut config = cbindgen::Config::from_file(root.join("src/ffi/cbindgen.toml")).unwrap();
    config.after_includes = config.after_includes.map(|text| {
        text.replace("{version}", env!("CARGO_PKG_VERSION"))
            .replace("{major}", env!("CARGO_PKG_VERSION_MAJOR"))
            .replace("{minor}", env!("CARGO_PKG_VERSION_MINOR"))
            .replace("{patch}", env!("CARGO_PKG_VERSION_PATCH"))
    });
    let add =
        |builder: cbindgen::Builder, module| builder.with_src(root.join(format!("src/ffi/{module}.rs")));
    let mut generated = Vec::new();
    MODULES
        .iter()
        .fold(cbindgen::Builder::new().with_config(config), add)
        .generate()
        .unwrap()
        .write(&mut generated);

    let path = root.join("include/boxicity.h");
    if std::env::var_os("UPDATE_HEADER").is_some() {
        std::fs::write(&path, &generated).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == generated, "the header is stale: rerun with UPDATE_HEADER=1");
}
