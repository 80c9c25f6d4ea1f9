//! Input past a stated limit is refused in little memory, and large outputs are streamed.
#![cfg(unix)]

use crate::harness::*;

#[test]
fn a_row_past_the_limit_of_columns_is_refused() {
    let folder = Folder::with(&[]);
    for (start, cell, end) in [("", ",", ""), ("a", " b", ""), ("[[0", ",0", "]]")] {
        let row = start.to_owned() + &cell.repeat((64 << 20) / cell.len()) + end;
        std::fs::write(folder.0.path().join("wide.gz"), gzip(row)).unwrap();
        folder.assert_fails("ulimit -v 1000000; boxicity wide.gz", 2, "limit of 262144 columns");
    }
    let hub = |columns: usize| {
        (0..columns).map(|at| format!("v{at},")).collect::<String>().trim_end_matches(',').to_owned()
    };
    assert_eq!(run("a.txt", hub(1 << 18), "--format adjlist --edges").out.lines().count(), 1 << 18);
    assert_refused("a.txt", hub((1 << 18) + 1), "--format adjlist --edges", &["line 1", "262144 columns"]);
}

#[test]
fn every_format_has_the_same_limit_on_vertices_that_are_not_listed() {
    let sparse6 = |count: u64| -> String {
        let digits = (0..6).rev().map(|place| char::from(63 + (count >> (6 * place) & 63) as u8));
        ":~~".chars().chain(digits).collect()
    };
    for count in [1_000_000, 1_050_000, 50_000_000] {
        let mtx = "%%MatrixMarket matrix coordinate pattern general";
        for (name, text) in [
            ("a.col", format!("p edge {count} 1\ne 1 2\n")),
            ("a.gr", format!("p tw {count} 1\n1 2\n")),
            ("a.mtx", format!("{mtx}\n{count} {count} 1\n1 2\n")),
            ("a.net", format!("*Vertices {count}\n*Edges\n1 2\n")),
            ("a.konect", format!("% sym unweighted\n% 1 {count} {count}\n1 2\n")),
            ("a.edges", format!("{count} 2\n1 2\n2 3\n")),
            ("a.txt", format!("# Nodes: {count} Edges: 1\n1 2\n")),
            ("a.s6", sparse6(count)),
        ] {
            let flags = if name == "a.edges" { "--edges --header" } else { "--edges" };
            if count == 1_000_000 {
                assert!(run(name, text, flags).out.lines().count() >= 1_000_000, "{name}");
            } else {
                assert_refused(name, text, flags, &["1048576"]);
            }
        }
    }
}

#[test]
fn a_formula_is_streamed() {
    let pairs =
        (0..300).flat_map(|low| (0..300).filter(move |&high| high != low).map(move |high| (low, 300 + high)));
    let folder = Folder::with(&[("s300.csv", &edge_list(&pairs.collect::<Vec<_>>()))]);
    folder.out("boxicity s300.csv --order --save a.json");
    folder.out("ulimit -v 50000; boxicity a.json --threads 1 --cnf a.cnf");
    assert!(folder.out("grep ^p a.cnf").starts_with("p cnf 179401 "));
}
