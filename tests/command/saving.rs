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
fn utf16_with_no_mark_must_be_named() {
    let file = utf16(PLAIN, u16::to_le_bytes);
    assert_refused("a.csv", &file, "--circle 24", &["--encoding utf-16le"]);
    assert_eq!(answer("a.csv", &file, "--circle 24 --encoding utf-16le")["labels"][0], "Café");
}

#[test]
fn two_encodings_in_one_file_are_refused() {
    let file = b"caf\xe9 th\xe9\ncaf\xc3\xa9 lait\n";
    assert_refused("a.edges", file, "", &["line 2", "others are not"]);
}

#[test]
fn other_code_pages_are_guessed_with_a_note_or_named() {
    use encoding_rs::{ISO_8859_2, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
    for (encoding, names) in [
        (WINDOWS_1251, ["Ночь", "Утро", "Вечер"]),
        (ISO_8859_2, ["Łódź", "Gdańsk", "Świnoujście"]),
        (ISO_8859_2, ["Dvořák", "Šťastný", "Němec"]),
        (WINDOWS_1250, ["Kőszeg", "Győr", "Hódmezővásárhely"]),
        (WINDOWS_1252, ["Zoë", "Genève", "Tromsø"]),
        (WINDOWS_1252, ["Müller", "José", "São Paulo"]),
        (SHIFT_JIS, ["早番のシフト", "遅番のシフト", "夜勤"]),
    ] {
        let text = format!("name,start,end\n{}", names.map(|name| format!("{name},22:00,06:00\n")).concat());
        let (file, name) = (encoding.encode(&text).0, encoding.name());
        let guessed = answer("a.csv", &file, "");
        assert_eq!(guessed["labels"], json!(names), "{name}");
        assert!(guessed["read"]["notes"][0].as_str().unwrap().contains("a guess; --encoding"));
        assert_eq!(answer("a.csv", &file, &format!("--encoding {name}"))["labels"], json!(names));
        assert_refused("a.csv", &file, "--encoding utf-8", &["line 2", "not valid UTF-8"]);
    }
}

#[test]
fn graphs_are_decoded_too() {
    for (name, text) in
        [("a.g6", "\u{feff}Cl\r\n"), ("a.col", "\u{feff}p edge 4 4\re 1 2\re 2 3\re 3 4\re 1 4")]
    {
        assert_eq!(pairs(&answer(name, utf16(text, u16::to_le_bytes), "")), SQUARE);
    }
}
