//! Gives the shared library its SONAME. The ABI only ever grows, so the number stays 0.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libboxicity.so.0");
    }
}
