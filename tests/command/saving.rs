//! However a table was saved, it gives the same answer or a clear refusal.

use crate::harness::*;
use serde_json::json;

const PLAIN: &str = "name,start,end\nCafé,5.5,12\nb,11,18.25\nc,17,23\nd,22,5.5\n";

#[test]
fn ordinary_ways_of_saving_change_nothing() {
    let expected = unrecorded(answer("a.csv", PLAIN, "--circle 24"));
    assert_eq!((pairs(&expected), &expected["labels"]), (SQUARE.to_vec(), &json!(["Café", "b", "c", "d"])));
    let marked = format!("\u{feff}{PLAIN}");
    let texts = [
        marked.clone(),
        PLAIN.replace('\n', "\r\n"),
        PLAIN.replace('\n', "\r"),
        PLAIN.trim_end().into(),
        PLAIN.replace(',', ";").replace('.', ","),
        format!("sep=|\n{}", PLAIN.replace(',', "|")),
        PLAIN.replace(',', "\t"),
        PLAIN.replace(',', " , "),
        PLAIN.replace(',', "   "),
        PLAIN.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\", \""))).collect(),
        PLAIN.replace("name,start,end", "NAME,Start,END"),
        PLAIN.replace('\n', ",,\n,,,,\n\n"),
        format!("Rota, week 12\nPrinted 2024-03-01\n\n{PLAIN}"),
        format!("# exported\n{}", PLAIN.replace("c,17", "name,start,end\nc,17")),
    ];
    let encoded = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(PLAIN, u16::to_le_bytes),
        PLAIN.chars().map(|latin| latin as u8).collect(),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain(encoded) {
        assert_eq!(
            unrecorded(answer("a.csv", &file, "--circle 24")),
            expected,
            "{}",
            String::from_utf8_lossy(&file)
        );
    }
}

#[test]
fn other_code_pages_must_be_named() {
    let file = b"name,start,end\n\xcd\xee\xf7\xfc,22:00,06:00\n";
    assert_refused("a.csv", file, "", &["line 2", "--encoding"]);
    assert_eq!(answer("a.csv", file, "--encoding windows-1251")["labels"], json!(["Ночь"]));
}

#[test]
fn graphs_are_decoded_too() {
    for (name, text) in
        [("a.g6", "\u{feff}Cl\r\n"), ("a.col", "\u{feff}p edge 4 4\re 1 2\re 2 3\re 3 4\re 1 4")]
    {
        assert_eq!(pairs(&answer(name, utf16(text, u16::to_le_bytes), "")), SQUARE);
    }
}
