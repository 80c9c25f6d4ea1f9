//! Keeps `include/boxicity.h` equal to what cbindgen makes of `src/ffi`, and the wrappers' signatures to that.

use std::path::Path;

/// In the order that the header presents them.
const MODULES: [&str; 12] = [
    "status", "model", "graph", "options", "solve", "rep", "evidence", "web", "order", "fit", "picture",
    "answer",
];

const NOTICE: &str = "Generated from boxicity.h. To refresh it: UPDATE_HEADER=1 cargo test --test header";

struct Function {
    name: String,
    result: String,
    parameters: Vec<String>,
}

/// Splits `const char *text` into its type, with no `const` or space, and its name.
fn declared(text: &str) -> (String, &str) {
    let (kind, name) = text.split_at(text.rfind([' ', '*']).unwrap() + 1);
    (kind.replace("const", "").split_whitespace().collect(), name)
}

fn functions(header: &str) -> Vec<Function> {
    let (_, declarations) = header.split_once("extern \"C\" {").unwrap();
    let is_code = |line: &&str| !line.trim_start().starts_with(['*', '/', '#']);
    let code: String = declarations.lines().filter(is_code).collect();
    let function = |(head, list): (&str, &str)| {
        let (result, name) = declared(head);
        let parameters = list.trim_end_matches(')').split(',').filter(|&parameter| parameter != "void");
        Function { name: name.into(), result, parameters: parameters.map(|text| declared(text).0).collect() }
    };
    code.split(';').filter_map(|text| text.split_once('(')).map(function).collect()
}

/// A C type in Python and in Julia.
fn translated(kind: &str) -> [String; 2] {
    let names = match kind {
        "void" => ["None", "Cvoid"],
        "bool" => ["c_bool", "Bool"],
        "char" => ["c_char", "UInt8"],
        "double" => ["c_double", "Float64"],
        "size_t" => ["c_size_t", "Csize_t"],
        "int64_t" => ["c_int64", "Int64"],
        "uint32_t" => ["c_uint32", "UInt32"],
        "uint64_t" => ["c_uint64", "UInt64"],
        "BoxStatus" | "BoxMethod" | "BoxEvidence" | "BoxQuestion" | "BoxVerdict" => ["c_int32", "Int32"],
        "BoxProgressFn" | "BoxBoundsFn" | "CaModel*" | "BoxGraph*" | "BoxWeb*" | "BoxPoset*"
        | "BoxOptions*" | "BoxRep*" | "BoxFit*" | "BoxAnswer*" => ["c_void_p", "Ptr{Cvoid}"],
        _ => {
            let [_, target] = translated(kind.strip_suffix('*').expect("a type with no translation"));
            return ["c_void_p".into(), format!("Ptr{{{target}}}")];
        }
    };
    names.map(String::from)
}

/// The tables of signatures for Python and for Julia.
fn signatures(header: &str) -> [String; 2] {
    let mut python = format!(
        "# {NOTICE}\n\nfrom ctypes import c_bool, c_char_p, c_double, c_int32, c_size_t, c_uint64, c_void_p\nfrom typing import Any\n\nSIGNATURES: dict[str, tuple[Any, list[Any]]] = {{\n"
    );
    let mut julia = format!("# {NOTICE}\n\nconst SIGNATURES = (\n");
    for Function { name, result, parameters } in functions(header) {
        let results =
            if result == "char*" { ["c_char_p", "Cstring"].map(String::from) } else { translated(&result) };
        let list = |language: usize| {
            parameters.iter().map(|kind| translated(kind)[language].clone()).collect::<Vec<_>>().join(", ")
        };
        python += &format!("    \"{name}\": ({}, [{}]),\n", results[0], list(0));
        julia += &format!(
            "    {name} = ({}, ({}{})),\n",
            results[1],
            list(1),
            if parameters.len() == 1 { "," } else { "" }
        );
    }
    [python + "}\n", julia + ")\n"]
}

#[test]
fn the_header_and_the_signatures_are_current() {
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

    let header = String::from_utf8(generated).unwrap();
    let [python, julia] = signatures(&header);
    for (name, text) in [
        ("include/boxicity.h", header),
        ("bindings/python/src/boxicity/_signatures.py", python),
        ("bindings/julia/src/signatures.jl", julia),
    ] {
        if std::env::var_os("UPDATE_HEADER").is_some() {
            std::fs::write(root.join(name), &text).unwrap();
        }
        assert!(
            std::fs::read_to_string(root.join(name)).unwrap() == text,
            "{name} is stale: rerun with UPDATE_HEADER=1"
        );
    }
}
