//! Tables in workbooks and JSON, and files in gzip.

use crate::harness::*;

#[test]
fn a_workbook_gives_times_dates_and_matrices_by_sheet() {
    let book = std::fs::read(fixture("sheets.xlsx")).unwrap();
    assert_refused("a.xlsx", &book, "", &["several sheets", "\"moments\"", "--sheet"]);
    assert_refused("a.xlsx", &book, "--sheet other", &["\"other\"", "\"times\""]);
    assert_refused("a.xlsx", &book, "--sheet times --start name", &["line 4"]);
    assert_refused("a.xlsx", &book[..book.len() / 2], "", &["damaged"]);
    assert_eq!(pairs(&answer("a.xlsx", &book, "--sheet times")), SQUARE);
    assert_eq!(pairs(&answer("unnamed", gzip(&book), "--sheet moments")), [(0, 1), (0, 2)]);
    assert_eq!(pairs(&answer("a.xlsx", &book, "--sheet web")), [(0, 3), (0, 4), (1, 3), (2, 4)]);
}

#[test]
fn a_json_array_is_a_table() {
    let records = r#"[{"start": 25.1, "end": 25.1, "tags": {"a": [1]}}, {"end": "1.1", "start": 1.1},
        {"start": null, "end": 3}, {"start": 1.1000000000000000001, "end": 2}]"#;
    assert_pairs("a.json", records, "--circle 24", &[(0, 1)]);
    assert!(run("a.json", records, "--circle 24").out.contains("null for an end, were left out: 1"));
    assert_pairs("a.json", "[[1, 2], [2, 3], [3, 4], [4, 1]]", "", &SQUARE);
    assert_pairs("a.json", "[[0,1,0,1],[1,0,1,0],[0,1,0,1],[1,0,1,0]]", "", &SQUARE);
    assert_eq!(
        counts("a.json", r#"[{"source": "a", "target": "b"}, {"target": "c", "source": "b"}]"#, ""),
        (3, 2)
    );
    assert_refused(
        "a.json",
        "[{\"start\": 1, \"end\": 2},\n\n{\"start\": 1}]",
        "--circle 9",
        &["line 3", "missing"],
    );
    assert_refused(
        "a.json",
        "[{\"start\": 1, \"end\": 2},\n{\"start\": 1",
        "--circle 9",
        &["line 2", "JSON"],
    );
}

#[test]
fn gzip_is_read_to_its_end_and_within_a_limit() {
    assert_eq!(counts("a.gz", [gzip("a b\n"), gzip("b c\n")].concat(), ""), (3, 2));
    assert_eq!(run("a.g6.gz", gzip("Cl\nB_\n"), "--count").out, "2\n1\n");
    let whole = gzip("a b\nb c\nc d\n");
    assert_refused("a.gz", &whole[..whole.len() - 5], "", &["cut off"]);
    assert_refused("a.gz", gzip(vec![b' '; 1 << 20]).repeat(300), "", &["limit"]);
}

#[test]
fn a_padded_answer_opens_in_the_library_as_in_the_command() {
    let saved = [gzip(std::fs::read(fixture("answers-1/star.json")).unwrap()), vec![0; 512]].concat();
    assert_eq!(run("a.json.gz", &saved, "--check").status, 0);
    assert!(boxicity::Answer::from_bytes(&saved, &boxicity::Options::default()).is_ok());
}
