//! Keeps `include/boxicity.h` equal to what cbindgen makes of `src/ffi`, the wrappers' signatures to that, and
//! every copy of the version and the licence to the original.

use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Each module of `src/ffi` with its title, in the order that the header presents them.
const SECTIONS: [(&str, &str); 14] = [
    ("status", "Errors and the version"),
    ("model", "Arcs on a circle"),
    ("graph", "Graphs, and their arcs"),
    ("options", "Options and cancelling"),
    ("solve", "Finding and verifying boxes"),
    ("rep", "Reading boxes"),
    ("evidence", "Evidence for the lower bound"),
    ("web", "Food webs"),
    ("order", "Partial orders"),
    ("fit", "Fits in few dimensions"),
    ("traits", "Which traits explain a web"),
    ("picture", "Pictures"),
    ("answer", "Saved answers"),
    ("table", "What a table means"),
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
        | "BoxOptions*" | "BoxRep*" | "BoxFit*" | "BoxComparison*" | "BoxAnswer*" => {
            ["c_void_p", "Ptr{Cvoid}"]
        }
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
        "# {NOTICE}\n\nfrom ctypes import c_bool, c_char_p, c_double, c_int32, c_size_t, c_uint32, c_uint64, c_void_p\nfrom typing import Any\n\nSIGNATURES: dict[str, tuple[Any, list[Any]]] = {{\n"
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

fn read(name: &str) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(name)).unwrap()
}

fn assert_current(name: &str, text: &str) {
    if std::env::var_os("UPDATE_HEADER").is_some() && read(name) != text {
        std::fs::write(Path::new(ROOT).join(name), text).unwrap();
    }
    assert!(read(name) == text, "{name} is stale: rerun with UPDATE_HEADER=1");
}

/// Where the comment on a function begins.
fn comment_of(header: &str, function: &str) -> usize {
    header[..header.find(&format!("{function}(")).unwrap()].rfind("/**").unwrap()
}

/// Puts each module's title above its first function, and an index of those in the preamble.
fn with_sections(mut header: String) -> String {
    let mut index = String::new();
    for (number, (module, title)) in (1..).zip(SECTIONS) {
        let source = read(&format!("src/ffi/{module}.rs"));
        let is_own = |function: &&Function| source.contains(&format!("fn {}(", function.name));
        let name = functions(&header).iter().find(is_own).unwrap().name.clone();
        let banner = format!("/* {:-<104} */\n\n", format!("---- {number}. {title} "));
        header.insert_str(comment_of(&header, &name), &banner);
        index += &format!(" * {number:>4}. {title:<32} from {name}\n");
    }
    header.replace("{index}", &index)
}

#[test]
fn the_header_and_the_signatures_are_current() {
    let root = Path::new(ROOT);
    let mut config = cbindgen::Config::from_file(root.join("src/ffi/cbindgen.toml")).unwrap();
    config.after_includes = config.after_includes.map(|text| {
        text.replace("{version}", env!("CARGO_PKG_VERSION"))
            .replace("{major}", env!("CARGO_PKG_VERSION_MAJOR"))
            .replace("{minor}", env!("CARGO_PKG_VERSION_MINOR"))
            .replace("{patch}", env!("CARGO_PKG_VERSION_PATCH"))
    });
    let add = |builder: cbindgen::Builder, (module, _): &(_, _)| {
        builder.with_src(root.join(format!("src/ffi/{module}.rs")))
    };
    let mut generated = Vec::new();
    SECTIONS
        .iter()
        .fold(cbindgen::Builder::new().with_config(config), add)
        .generate()
        .unwrap()
        .write(&mut generated);

    let header = with_sections(String::from_utf8(generated).unwrap());
    let [python, julia] = signatures(&header);
    for (name, text) in [
        ("include/boxicity.h", header),
        ("bindings/python/src/boxicity/_signatures.py", python),
        ("bindings/julia/src/signatures.jl", julia),
    ] {
        assert_current(name, &text);
    }
}

#[test]
fn every_new_function_says_since_when_it_exists() {
    let (header, released) = (read("include/boxicity.h"), read("tests/data/released-declarations.txt"));
    let since = format!("Since {}.", env!("CARGO_PKG_VERSION"));
    for Function { name, .. } in functions(&header) {
        let comment = &header[comment_of(&header, &name)..header.find(&format!("{name}(")).unwrap()];
        assert!(released.contains(&format!("{name}(")) || comment.contains(&since), "{name}");
    }
}

#[test]
fn the_version_and_the_licence_are_the_same_everywhere() {
    let (version, rust) = (env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_RUST_VERSION"));
    for (name, before, value) in [
        ("bindings/python/pyproject.toml", "\nversion = \"", version),
        ("bindings/julia/Project.toml", "\nversion = \"", version),
        ("bindings/r/DESCRIPTION", "\nVersion: ", version),
        ("CITATION.cff", "\nversion: ", version),
        ("docs/library.md", "\"boxicity_", version),
        ("bindings/r/DESCRIPTION", "rustc (>= ", rust),
        ("bindings/julia/src/library.jl", "OLDEST_RUST = \"", rust),
    ] {
        let text = read(name);
        let (head, tail) = text.split_once(before).unwrap();
        let is_of_version = |letter: char| letter.is_ascii_digit() || letter == '.';
        let old = tail.split(|letter| !is_of_version(letter)).next().unwrap().trim_end_matches('.');
        assert_current(name, &format!("{head}{before}{value}{}", &tail[old.len()..]));
    }
    assert!(read("CHANGELOG.md").contains(&format!("\n## {version}\n")));
    for copy in ["bindings/python/LICENSE", "bindings/julia/LICENSE"] {
        assert_current(copy, &read("LICENSE"));
    }
}
