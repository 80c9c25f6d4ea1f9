//! `--order`.

use crate::harness::*;
use serde_json::json;

#[test]
fn a_table_of_pairs_gets_a_realizer_and_a_proof() {
    let folder = Folder::with(&[("a.csv", "below,above\na,y\na,z\nb,x\nb,z\nc,x\nc,y\n")]);
    let summary = folder.out("boxicity a.csv --order --save a.json");
    assert!(
        ["\"a\" is below \"y\"", "Dimension 3, proved", "standard example"]
            .iter()
            .all(|part| summary.contains(part)),
        "{summary}"
    );
    assert_eq!(folder.out("check_answer.py a.json"), "Confirmed: the order dimension is exactly 3.\n");
}

#[test]
fn directed_files_are_closed_and_can_be_turned_round() {
    for (name, text) in [
        ("a.csv", "source,target\na,b\nb,c\nb,c\nc,c\n"),
        ("a.dot", "digraph { a -> b -> c }"),
        ("a.csv", ",a,b,c\na,1,1,0\nb,0,1,1\nc,0,0,1\n"),
    ] {
        assert_eq!(answer(name, text, "--order")["orders"], json!([[0, 1, 2]]), "{text}");
        assert_eq!(
            run(name, text, "--order --reverse --csv").out,
            "label,place_0\na,2\nb,1\nc,0\n",
            "{text}"
        );
    }
    assert_eq!(answer("a.dot", "digraph { a; b; c }", "--order")["dimension"], 2);
    assert_eq!(answer("a.dot", "digraph { }", "--order")["dimension"], 0);
}

#[test]
fn cycles_and_undirected_files_are_refused() {
    assert_refused(
        "a.csv",
        "source,target\nroot,ash\nash,elm\nelm,ash\n",
        "--order",
        &["cycle", "ash", "elm"],
    );
    for (name, text) in [("a.dot", "graph { a -- b }"), ("a.g6", "Cl")] {
        assert_refused(name, text, "--order", &["direct"]);
    }
}

#[test]
fn an_ontology_is_its_live_terms_and_what_they_are() {
    let text = "format-version: 1.2\n\n[Term]\nid: a\nis_a: b {source=\"x\"} ! bee\nis_a: old\nrelationship: part_of d\n\n\
        [Term]\nid: old\nis_obsolete: true\nis_a: a\n\n[Term]\nid: b\nis_a: imported\n\n[Typedef]\nid: part_of\nis_a: a\n";
    let found = answer("unnamed", text, "--order");
    assert_eq!((&found["labels"], &found["orders"]), (&json!(["a", "b", "imported"]), &json!([[0, 1, 2]])));
    assert_refused(
        "a.obo",
        "[Term]\nid: a\nis_a: b\n[Term]\nid: b\nis_a: a\n",
        "--order",
        &["\"a\"", "\"b\"", "cycle"],
    );
    assert_refused("a.obo", "[Term]\nname: a\n", "--order", &["line 1", "no id"]);
}

#[test]
fn a_cell_may_list_several_parents() {
    let text = "Terms\nid,parents,retired\na,y|z,FALSE\nb,x | z,TRUE\nc,x|y|,FALSE\nd,,FALSE\n";
    let flags = "--order --source id --target parents --split |";
    let found = answer("a.csv", text, flags);
    assert_eq!(["vertices", "edges", "dimension"].map(|field| &found[field]), [7, 6, 3]);
    assert_refused("a.csv", "id,parents\na|b,c|d\n", flags, &["line 2", "both cells"]);
}

#[test]
fn a_context_has_the_dimension_of_its_listed_lattice() {
    let mut state = 1u64;
    for (objects, attributes) in (0..30).map(|at| (3 + at % 5, 3 + at % 4)) {
        let mut random_row = |_| {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            ((state >> 33) | (state >> 45) & (state >> 53)) % (1 << attributes)
        };
        let rows: Vec<u64> = (0..objects).map(&mut random_row).collect();
        let mut intents = std::collections::BTreeSet::from([(1u64 << attributes) - 1]);
        for row in &rows {
            intents.extend(intents.clone().iter().map(|intent| intent & row));
        }
        let pairs = intents
            .iter()
            .flat_map(|a| intents.iter().filter(move |&b| a & b == *b).map(move |b| format!("c{a},c{b}\n")));
        let lattice = answer("a.csv", format!("below,above\n{}", pairs.collect::<String>()), "--order");
        let names: String = (0..objects + attributes).map(|name| format!("n{name}\n")).collect();
        let marks = |row: &u64| {
            (0..attributes)
                .map(|at| if row >> at & 1 == 1 { 'X' } else { '.' })
                .chain(['\n'])
                .collect::<String>()
        };
        let text =
            format!("B\n\n{objects}\n{attributes}\n\n{names}{}", rows.iter().map(marks).collect::<String>());
        let found = answer("a.cxt", &text, "");
        assert!(found["optimal"] == true && found["objects"] == objects, "{text}");
        assert_eq!(found["dimension"], lattice["dimension"], "{text}");
    }
}

#[test]
fn a_cross_table_is_checked_against_its_answer_and_its_counts() {
    let cxt = "B\nfruit\n3\n3\n\na\nb\nc\nx\ny\nz\n.XX\nX.X\nXX.\n";
    let folder = Folder::with(&[("a.cxt", cxt), ("a.csv", ",x,y,z\na,,X,X\nb,X,,X\nc,X,X,\n")]);
    assert_eq!(folder.out("boxicity a.cxt --save a.json --count"), "3\n");
    for against in ["a.cxt", "a.csv --context"] {
        assert!(folder.out(&format!("boxicity a.json --check --against {against}")).contains("exactly 3"));
    }
    assert_refused("a.cxt", cxt.replace("XX.\n", ""), "", &["promises 9"]);
    assert_refused("a.cxt", cxt.replace("XX.", "XX"), "", &["line 14", "3 marks"]);
    assert_refused("a.cxt", "B\n\n4000\n97\n", "", &["limit is 4096"]);
    assert_refused("a.csv", ",x,y\na,2,1\nb,0,1\n", "--context", &["neither"]);
}

#[test]
fn a_fit_gives_linear_extensions_and_counts_the_pairs_on_which_they_agree() {
    let crown = "below,above\na,y\na,z\nb,x\nb,z\nc,x\nc,y\n";
    for (dimension, false_pairs) in [(1, 9), (2, 1), (3, 0)] {
        let found = answer("a.csv", crown, &format!("--order --fit {dimension}"));
        assert_eq!(
            (found["orders"].as_array().unwrap().len(), &found["false_pairs"]),
            (dimension, &json!(false_pairs))
        );
        assert!(found["labels"][0] == "a" && found["dimension"].is_null());
    }
    assert!(run("a.csv", crown, "--order --fit 2 --csv").out.starts_with("label,fit_place_0,fit_place_1\n"));
}

#[test]
fn the_nodes_of_dot_go_by_their_labels_if_those_differ() {
    let labels = |second: &str, flags: &str| {
        let text = format!("digraph {{ 0 [label=all]; 1 [label={second}]; 1 -> 0 [label=edge0]; 2 -> 1 }}");
        answer("a.dot", text, flags)["labels"].to_string()
    };
    assert_eq!(labels("plot", "--order"), r#"["all","plot","2"]"#);
    assert_eq!(labels("all", "--order"), r#"["0","1","2"]"#);
    assert_eq!(labels("plot", ""), r#"["0","1","2"]"#);
}
