//! Text that is not UTF-8, and does not say what it is.

use super::lines::line_at;
use crate::read::notes::common::*;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

/// `known` is the encoding from which the bytes have been turned into UTF-8 already, if any.
pub fn decode(bytes: Vec<u8>, known: Option<&'static Encoding>, remarks: &mut Remarks) -> Outcome<String> {
    let invalid = |encoding: &'static Encoding, line: u64| {
        let remedy =
            "Name its encoding with --encoding, such as windows-1251, gbk or shift_jis, or save it as UTF-8";
        Problem::new(format!("the text is not valid {}", encoding.name()), remedy).at(line)
    };
    let error = match (String::from_utf8(bytes), known) {
        (Ok(text), Some(known)) if known != UTF_8 => {
            return text.find('\u{fffd}').map(|at| invalid(known, line_at(&text, at))).map_or(Ok(text), Err);
        }
        (Ok(text), _) => return Ok(text),
        (Err(error), _) => error,
    };
    let lines = || error.as_bytes().split_inclusive(|&byte| byte == b'\n');
    let first = 1 + lines().take_while(|line| str::from_utf8(line).is_ok()).count() as u64;
    if let Some(known) = known {
        return Err(invalid(known, first));
    }
    let encoding = lines().next().and_then(declared).unwrap_or_else(|| {
        let guessed = guess(lines().filter(|line| str::from_utf8(line).is_err()));
        let name = guessed.name();
        remarks.note(format!("line {first} is not UTF-8, and such lines were read as {name}, which is a guess; --encoding chooses another"));
        guessed
    });
    // Files that were joined together may differ from line to line. Short text in two bytes can look like UTF-8.
    let mut text = String::with_capacity(error.as_bytes().len());
    for (number, line) in (1..).zip(lines()) {
        let plain = str::from_utf8(line).ok().map(Into::into);
        let legacy = || encoding.decode_without_bom_handling_and_without_replacement(line);
        let line = if encoding.is_single_byte() { plain.or_else(legacy) } else { legacy().or(plain) };
        text.push_str(&line.ok_or_else(|| invalid(encoding, number))?);
    }
    Ok(text)
}

/// The encoding in `<?xml version="1.0" encoding="ISO-8859-1"?>`.
fn declared(line: &[u8]) -> Option<&'static Encoding> {
    let line = String::from_utf8_lossy(line.strip_prefix(b"<?xml")?);
    let name = line.split_once("?>")?.0.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(name.as_bytes()).filter(|named| named.output_encoding() != UTF_8)
}

fn guess<'a>(lines: impl Iterator<Item = &'a [u8]> + Clone) -> &'static Encoding {
    const SAMPLED: usize = 10_000;
    let mut detector = chardetng::EncodingDetector::new();
    lines.clone().take(SAMPLED).for_each(|line| _ = detector.feed(line, false));
    // A few common accents are too little for the detector to go by, and are most often Western.
    let is_western = |line: &[u8]| {
        let text = WINDOWS_1252.decode_without_bom_handling(line).0;
        text.to_lowercase()
            .chars()
            .all(|letter| letter.is_ascii() || "àáâãäåçéíñóôöúüß°–—‘’“”…€\u{a0}".contains(letter))
            && !line.windows(3).any(|three| three.iter().all(|byte| !byte.is_ascii()))
    };
    if lines.take(SAMPLED).all(is_western) { WINDOWS_1252 } else { detector.guess(None, false) }
}
