//! BED and GFF3.

use crate::harness::*;
use serde_json::json;

fn gff3(heading: &str, features: &[(&str, &str, u32, u32)]) -> String {
    let row = |(sequence, kind, start, end): &_| {
        format!("{sequence}\t.\t{kind}\t{start}\t{end}\t.\t+\t.\tID=at%3B{start}\n")
    };
    format!("##gff-version 3\n{heading}{}", features.iter().map(row).collect::<String>())
}

#[test]
fn bed_is_half_open_and_wraps() {
    let rows = "track name=x\n#note\nc\t10\t30\tone\nc\t30\t60\nc\t59\t90\tthree\nc\t80\t11";
    assert_pairs("a.bed", rows, "", &[(0, 3), (1, 2), (2, 3)]);
    assert_eq!(answer("a.txt", rows, "")["labels"], json!(["one", "30-60", "three", "80-11"]));
    assert_pairs("a.bed", "c 0 5\nc 90 101\n", "--circle 100", &[(0, 1)]);
    assert_pairs("a.bed", "\"c\"\t1e+05\t100001.0\nc\t100000\t100002\nc\t1\t1e+05\n", "", &[(0, 1)]);
}

#[test]
fn gff3_is_closed_and_may_end_past_the_origin() {
    let features =
        [("s", "gene", 1, 30), ("s", "gene", 30, 60), ("s", "CDS", 61, 90), ("s", "gene", 90, 101)];
    let declared = gff3("##sequence-region s 1 100\n", &features) + "##FASTA\n>s\nACGT\n";
    let by_row = gff3("s\t.\tregion\t1\t100\t.\t+\t.\tIs_circular=true\n", &features);
    for file in [&declared, &by_row] {
        assert_pairs("a.gff3", file, "", &[(0, 1), (0, 3), (2, 3)]);
        assert_eq!(answer("a.txt", file, "--type gene")["labels"], json!(["at;1", "at;30", "at;90"]));
    }
    assert_refused("a.gff3", gff3("", &features), "", &["length", "--circle"]);
    assert_pairs("a.gff3", &gff3("", &features), "--circle 101", &[(0, 1), (2, 3)]);
    assert_refused("a.gff3", declared, "--type exon", &["exon", "\"CDS\", \"gene\""]);
}

#[test]
fn doubtful_wrapping_is_noted() {
    let notes = |heading, end| run("a.gff3", gff3(heading, &[("s", "gene", 90, end)]), "").out;
    assert!(notes("##sequence-region s 1 100\n", 101).contains("not marked Is_circular"));
    let marked = "s\t.\tregion\t1\t100\t.\t+\t.\tIs_circular=true\n";
    assert!(!notes(marked, 101).contains("Note") && notes(marked, 300).contains("more than once"));
}

fn genbank(topology: &str, locations: &[&str]) -> String {
    let features: String = locations
        .iter()
        .map(|at| {
            format!(
                "     gene            {at}\n                     /note=\"x\n                     1..9\"\n"
            )
        })
        .collect();
    format!(
        "LOCUS       p  100 bp DNA {topology}\nFEATURES    Location/Qualifiers\n     source          1..100\n{features}ORIGIN\n        1 acgt\n//\n"
    )
}

#[test]
fn genbank_features_go_over_the_origin_on_either_strand() {
    let over = [
        "join(91..100,1..10)",
        "complement(join(91..100,1..10))",
        "join(complement(1..10),\n                     complement(91..100))",
        "91..10",
        "join(1..10,complement(91..100))",
        "join(95..100,1..10,91..93)",
    ];
    for location in over {
        let file = genbank(
            "circular",
            &[location, "<10..>50", "complement(50..90)", "95", "50^51", "join(11..12,20..30)"],
        );
        assert_pairs("unnamed", &file, "", &[(0, 1), (0, 3), (1, 2), (1, 5), (2, 4)]);
    }
    assert_refused("a.gb", genbank("linear", &over), "", &["line 4", "linear", "--circle 100"]);
    for bad in ["5..101", "5..7,9", "J001.1:5..9", "5.9"] {
        assert_refused("a.gb", genbank("circular", &[bad]), "", &["line 4", "location"]);
    }
    assert_refused("a.gb", genbank("circular", &["5"]).replace("//\n", ""), "", &["does not end"]);
    let huge = genbank("circular", &["5..9"]).replace("100 bp", "8643332055420924428 bp");
    assert_refused("a.gb", huge, "", &["line 1", "15 digits"]);
    let two = genbank("circular", &["5"]) + &genbank("circular", &["5", "6"]).replace(" p ", " q ");
    assert_refused("a.gb", &two, "", &["--sequence"]);
    assert_eq!(counts("a.gb", two, "--sequence q"), (2, 0));
}

#[test]
fn sequences_are_never_mixed() {
    let features = gff3("", &[("p", "gene", 1, 9), ("q", "gene", 5, 9), ("q", "gene", 1, 2)]);
    for (name, file) in [
        ("a.bed", "#\np\t1\t9\nq\t5\t9\nq\t1\t2\n"),
        ("a.gff3", &features),
        ("a.csv", "chrom,start,end\np,1,9\nq,5,9\nq,1,2\n"),
    ] {
        assert_refused(name, file, "--circle 20", &["line 3", "\"p\", \"q\"", "--sequence"]);
        assert_eq!(answer(name, file, "--circle 20 --sequence q")["vertices"], 2);
        assert_refused(name, file, "--circle 20 --sequence r", &["\"r\""]);
    }
}

#[test]
fn bad_coordinates_are_refused() {
    assert_refused("a.bed", "c\t1\t2\nc\t-1\t2\n", "", &["line 2", "\"-1\""]);
    assert_refused("a.bed", "c\t1.5\t2\n", "", &["line 1", "whole number"]);
    assert_refused("a.bed", "c\t1\n", "", &["line 1", "an end"]);
    assert_refused("a.bed", "c\t50\t60\n", "--circle 20", &["line 1", "beyond"]);
    assert_refused("a.gff3", gff3("", &[("s", "gene", 0, 5)]), "--circle 9", &["line 2", "from 1"]);
    assert_refused("a.gff3", gff3("", &[("s", "gene", 7, 5)]), "--circle 9", &["line 2", "before the start"]);
}

#[test]
fn rows_that_share_an_id_are_one_feature() {
    let row = |start, end, id| format!("p\t.\tCDS\t{start}\t{end}\t.\t+\t0\tID={id}\n");
    let rows =
        [row(900, 1000, "a"), row(1, 100, "a"), row(50, 60, "b"), row(400, 500, "c"), row(950, 960, "d")];
    let file = |circular| {
        format!("##gff-version 3\np\t.\tregion\t1\t1000\t.\t+\t.\tIs_circular={circular}\n{}", rows.concat())
    };
    assert_pairs("a.gff3", &file(true), "", &[(0, 1), (0, 3)]);
    assert_pairs("a.gff3", &file(false), "", &[(0, 1), (0, 2), (0, 3)]);
}
