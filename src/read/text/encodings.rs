//! From bytes to text, where no byte-order mark has settled it.

use super::lines::line_at;
use crate::read::notes::common::*;
use encoding_rs::{Encoding, UTF_8};
use quick_xml::events::Event;

/// `known` is the encoding from which the bytes have been turned into UTF-8 already, if any.
pub fn decode(bytes: Vec<u8>, known: Option<&'static Encoding>, remarks: &mut Remarks) -> Outcome<String> {
    let (text, encoding) = match String::from_utf8(bytes) {
        Ok(text) if known.is_none_or(|known| known == UTF_8) => return Ok(text),
        Ok(text) => (text, known.unwrap_or(UTF_8)),
        Err(error) => {
            let bytes = error.as_bytes();
            let encoding = known.or_else(|| declared(bytes)).map_or_else(|| guess(bytes, remarks), Ok)?;
            (encoding.decode_without_bom_handling(bytes).0.into_owned(), encoding)
        }
    };
    let Some(at) = text.find('\u{fffd}') else { return Ok(text) };
    let remedy =
        "Name its encoding with --encoding, such as windows-1251, gbk or shift_jis, or save it as UTF-8";
    Err(Problem::new(format!("the text is not valid {}", encoding.name()), remedy).at(line_at(&text, at)))
}

/// The encoding in `<?xml version="1.0" encoding="ISO-8859-1"?>`.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_reader(bytes).read_event() else {
        return None;
    };
    Encoding::for_label_no_replacement(declaration.encoding()?.ok()?.as_bytes())
}

fn guess(bytes: &[u8], remarks: &mut Remarks) -> Outcome<&'static Encoding> {
    let mut detector = chardetng::EncodingDetector::new();
    detector.feed(bytes, true);
    let encoding = detector.guess(None, false);
    // In files that were joined together, one name would be read as two.
    let mut lines = (1..).zip(bytes.split(|&byte| byte == b'\n')).filter(|_| encoding.is_single_byte());
    if let Some((line, _)) = lines.find(|(_, line)| !line.is_ascii() && str::from_utf8(line).is_ok()) {
        let remedy = "Save all of it as UTF-8, or name its one encoding with --encoding";
        return Err(Problem::new("this line is UTF-8, but others are not", remedy).at(line));
    }
    let name = encoding.name();
    remarks.note(format!(
        "the text is not UTF-8, and was read as {name}, which is a guess; --encoding chooses another"
    ));
    Ok(encoding)
}
