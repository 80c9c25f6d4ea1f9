//! Turns on the C interface, with its SONAME, when this crate is built for its own sake.
//!
//! Cargo passes a library's link arguments and exported symbols on to every cdylib that depends on it. So
//! as a dependency the crate has neither, unless the feature `c-abi` asks for the symbols.

use std::env::var;

fn compiler_minor() -> Option<u32> {
    let version = std::process::Command::new(var("RUSTC").ok()?).arg("--version").output().ok()?.stdout;
    String::from_utf8(version).ok()?.split('.').nth(1)?.parse().ok()
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(c_abi, has_select_hint)");
    if compiler_minor().is_some_and(|minor| minor >= 88) {
        println!("cargo::rustc-cfg=has_select_hint");
    }
    let is_primary = option_env!("CARGO_PRIMARY_PACKAGE").is_some();
    let target_is =
        |key: &str, wanted: &str| var(format!("CARGO_CFG_TARGET_{key}")).is_ok_and(|value| value == wanted);
    if is_primary || var("CARGO_FEATURE_C_ABI").is_ok() {
        println!("cargo::rustc-cfg=c_abi");
    }
    // The R package builds the static library alone, and cargo would warn of an argument that has no use.
    let has_shared_library = var("CARGO_FEATURE_STATIC_ONLY").is_err();
    if is_primary && has_shared_library && target_is("OS", "linux") {
        // The ABI only ever grows, so the number stays 0.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libboxicity.so.0");
    }
    if let (true, Ok(folder)) = (target_is("ENV", "msvc"), var("OUT_DIR")) {
        // The command has the library's name, and would write over its debug file.
        println!("cargo::rustc-link-arg-bins=/PDB:{folder}/boxicity-command.pdb");
    }
}
