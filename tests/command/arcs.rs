//! Arcs from delimited text: columns, positions and faults.

use crate::harness::*;
use serde_json::json;

#[test]
fn columns_are_found_by_name_shape_or_flag() {
    for (content, flags) in [
        ("start,end\n5,12\n11,18\n17,23\n22,6\n", "--circle 24"),
        ("5,12\n11,18\n17,23\n22,30\n", "--circle 24"),
        ("End Time,id,Start Time\n12:00,7,5:00\n18:00,8,11:00\n23:00,9,17:00\n6:00,10,22:00\n", ""),
        ("west\teast\n-100\t0\n-10\t100\n90\t175\n170\t-95\n", "--circle 360"),
        ("a,b,c\n0,12,5\n0,18,11\n0,23,17\n0,6,22\n", "--circle 24 --start c --end 2"),
        ("who,hours\na,05:00-12:00\nb,11:00 – 18:00\nc,5 PM to 11 PM\nd,22:00-06:00\n", ""),
        ("from,to\n5:00 AM,noon\n11h,18h00\n17:00:00,24:00\n9:30 PM,30:00:00\n", "--circle 24:00"),
        ("season\nMar 1 to Jun 1\n1 June - 1 September\nSep-Nov\n30 Nov to 1 Mar\n", ""),
        (
            "start,end\n2023-03-01,2023-06-01\n2024-06-01,2024-09-01\n2021-09-01,2021-12-01\n2024-12-01,2025-03-01\n",
            "--circle 366",
        ),
        ("start,end\n01/03,13/06\n01/06,01/09\n01/09,01/12\n01/12,01/03\n", ""),
    ] {
        assert_pairs("arcs.csv", content, flags, &SQUARE);
    }
}

#[test]
fn rows_keep_their_labels_or_numbers() {
    let rows = "team,name,start,end\nx,a,1:00,2:00\ny,b,1:00,2:00\nx,c,3:00,4:00\n";
    assert_eq!(answer("a.csv", rows, "")["labels"], json!(["a", "b", "c"]));
    assert_eq!(answer("a.csv", rows, "--label team")["labels"], json!(["x", "y", "x"]));
    assert_eq!(answer("a.csv", rows, "--where team=x")["labels"], json!(["a", "c"]));
    let skipped = run(
        "a.csv",
        "start,end\n1:00,2:00\n1:00,\n3:00,3:00\n3:00,4:00\n",
        "--json --skip-invalid --half-open",
    );
    assert_eq!(
        (&skipped.answers()[0]["labels"], &skipped.answers()[0]["skipped"]),
        (&json!(["1", "4"]), &json!(2))
    );
    assert!(skipped.err.contains("skipped 2 invalid rows"), "{skipped:?}");
}

#[test]
fn half_open_arcs_do_not_touch() {
    let rows = "start,end\n22:00,06:00\n06:00,14:00\n00:00,24:00\n";
    assert_pairs("a.csv", rows, "", &[(0, 1), (0, 2), (1, 2)]);
    assert_pairs("a.csv", rows, "--half-open", &[(0, 2), (1, 2)]);
}

#[test]
fn decimals_are_never_rounded() {
    assert_pairs(
        "a.csv",
        "start,end\n25.1,25.1\n1.1,1.1\n1.1000000000000000001,2\n",
        "--circle 24",
        &[(0, 1)],
    );
    assert_pairs("a.csv", "start,end\n0.1,1.2\n0.3,0.3\n", "--circle 1.1", &[(0, 1)]);
    assert_pairs("a.csv", "start,end\n1,9007199254740992\n9007199254740993,0\n", "--circle 1e17", &[]);
}

#[test]
fn dates_over_a_year_apart_are_the_whole_year_unless_the_row_says_otherwise() {
    let rows =
        |period| format!("period,start,end\n{period},2024-01-01,2025-03-28\nsummer,2024-07-01,2024-07-31\n");
    assert_pairs("a.csv", &rows("long"), "", &[(0, 1)]);
    assert_pairs("a.csv", &rows("Jan 01 to Mar 28"), "", &[]);
    assert!(run("a.csv", rows("Jan 01 to Mar 28"), "").out.contains("the years were dropped"));
    assert_pairs("a.csv", "season\nAll Year\nJul 1 to Jul 9\nJan 1 to Jan 1\n", "", &[(0, 1), (0, 2)]);
}

#[test]
fn what_is_ambiguous_is_refused_with_the_way_out() {
    let dates = "start,end\n01/02/2024,03/04/2024\n02/03/2024,02/03/2024\n01/05/2024,01/05/2024\n";
    assert_refused("a.csv", dates, "", &["line 2", "01/02/2024", "--date-order"]);
    assert_pairs("a.csv", dates, "--date-order day-first", &[(0, 1)]);
    assert_pairs("a.csv", dates, "--date-order month-first", &[(0, 1), (0, 2)]);
    assert_refused("a.csv", "start,end\n13/01,01/14\n", "", &["line 2", "other order"]);

    let numbers = "start;end\n1.234;1.300\n2;3000\n";
    assert_refused("a.csv", numbers, "--circle 5000", &["line 2", "1.234", "--decimal-mark"]);
    assert_pairs("a.csv", numbers, "--circle 5000 --decimal-mark comma", &[(0, 1)]);
    assert_pairs("a.csv", numbers, "--circle 5000 --decimal-mark point", &[]);

    assert_refused("a.csv", "start,end\n1,2\n", "", &["line 2", "--circle"]);
    assert_refused("a.csv", "1,2\n2,3\n", "", &["line 1", "--circle", "--format edges"]);
    assert_refused("a.csv", "hours\n1:00-5:00 PM\n", "", &["line 2", "AM or PM"]);
    assert_refused(
        "a.csv",
        "start,end\n1:00,1:00\n",
        "--half-open",
        &["line 2", "empty or the whole circle"],
    );
    assert_refused("a.csv", "a,b,c\n1,2,3\n", "--circle 9", &["line 1", "--start"]);
    assert_refused("a.csv", "shift,hours\n", "", &["line 1", "header"]);
}

#[test]
fn what_is_wrong_is_refused_with_its_line() {
    for (row, cause) in [
        ("b,3:00,", "missing"),
        ("b,3:00", "missing"),
        ("b,3:61,4:00", "3:61"),
        ("b,NaN,4:00", "NaN"),
        ("b,7,4:00", "most values are a time"),
        ("b, c,3:00,4:00", "4 fields"),
    ] {
        let rows = format!("name,start,end\na,1:00,2:00\n\n{row}\n");
        assert_refused("a.csv", &rows, "", &["line 4", cause, "--skip-invalid"]);
        assert_eq!(answer("a.csv", &rows, "--skip-invalid")["labels"], json!(["a"]));
    }
    assert_refused(
        "a.csv",
        "start,end\n2023-02-29,2023-03-05\n2023-01-01,2023-01-02\n",
        "",
        &["line 2", "calendar"],
    );
    assert_refused("a.csv", "name,start,end\n\"a,1:00,2:00\n", "", &["line 2", "quotation mark"]);
    assert_refused("a.csv", "name,start,end\na,1,2\nb,3,4\nTotal,4,6\n", "--circle 9", &["line 4", "totals"]);
    assert_refused("a.csv", "start,end\n1,2\n", "--circle 0", &["above zero"]);
    assert_refused("a.csv", "start,end\n1,2\n", "--circle 9 --label who", &["no column \"who\""]);
    assert_refused("a.csv", "start,end\n1,2\n", "--circle 9 --type gene", &["--type"]);
    assert_refused("a.csv", "", "", &["nothing in it"]);
    assert_refused("a.gz", b"\x1f\x8b\x08\0", "", &["gzip", "cut off"]);
    assert_eq!(run_path("no-such-file".as_ref(), "").status, 2);
}
