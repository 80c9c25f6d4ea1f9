//! One thing under two names, and names that mean nothing, in lists that declare no vertices.

use super::names::Names;
use crate::read::table::headings::NOTHING;
use crate::read::value::common::*;
use crate::read::value::number;
use unicode_normalization::UnicodeNormalization;

/// The refusal of a name that may be no vertex as it stands.
pub fn odd_name(cause: String, remedy: &str) -> Problem {
    Problem::new(cause, remedy).or("if every name is a vertex as it is written, give", [Flag::LiteralNames])
}

/// The whole number in `7`, `007`, `7.0` or `7e+00`.
fn whole(name: &str) -> Option<i128> {
    name.parse::<f64>().ok()?;
    number::parse(name, &mut Some(DecimalMark::Point))?.ok()?.scaled(0)
}

/// pandas and R may write the id 100000 as `100000.0` or `1e+05`.
fn merge_ids(names: &mut Names, pairs: &mut [(u32, u32)]) {
    let is_respelt = |name: &str| (name.ends_with(".0") || name.contains('+')) && whole(name).is_some();
    if names.iter().all(|name| is_count(name) || is_respelt(name)) && names.iter().any(is_count) {
        let mut merged = Names::default();
        let respelt =
            |name: &str| whole(name).filter(|_| is_respelt(name)).map_or(name.into(), |id| id.to_string());
        let places: Vec<u32> = names.iter().map(|name| merged.vertex(&respelt(name))).collect();
        pairs.iter_mut().for_each(|pair| *pair = (places[pair.0 as usize], places[pair.1 as usize]));
        *names = merged;
    }
}

/// As a spreadsheet shows a long number: `1.23457E+15`.
fn is_rounded(name: &str) -> bool {
    name.len() == 11 && matches!(name.get(7..9), Some("e+" | "E+")) && whole(name) >= Some(1_000_000)
}

/// Na is sodium, and Nan a person.
fn means_nothing(name: &str) -> bool {
    name.len() < 10
        && !name.ends_with(|last: char| last.is_ascii_digit())
        && NOTHING.has(name)
        && !["Na", "Nan", "Nil"].contains(&name)
}

/// The name as one number, or without its case, width, spacing and the marks round it. Short codes, such as a and A, often differ in those on purpose.
fn plain(name: &str) -> Cow<'_, str> {
    let is_plain = |letter: u8| letter.is_ascii_graphic() && !letter.is_ascii_uppercase() && letter != b'_';
    let name = name.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(name);
    let name = name.strip_suffix(['.', '?', '*']).filter(|_| name.len() > 3).unwrap_or(name);
    // The names v_1_12 and v_11_2 differ.
    let is_space = |mark: char| mark.is_whitespace() || (mark == '_' && !name.ends_with(char::is_numeric));
    match whole(name) {
        Some(id) => id.to_string().into(),
        None if name.len() <= 2 || name.bytes().all(is_plain) => name.into(),
        None if name.is_ascii() => name.to_ascii_lowercase().replace(is_space, "").into(),
        None => name.nfkc().flat_map(char::to_lowercase).filter(|&letter| !is_space(letter)).collect(),
    }
}

/// Two names that are the same when they are plain.
fn twins(names: &Names) -> Option<[&str; 2]> {
    let mut others = Names::default();
    let shared = names.iter().find_map(|name| {
        let key = Some(plain(name)).filter(|key| key != name)?;
        let count = others.len();
        (names.find(&key).is_some() || (others.vertex(&key) as usize) < count).then_some(key)
    })?;
    let mut alike = names.iter().filter(|name| plain(name) == shared);
    Some([alike.next()?, alike.next()?])
}

/// A name such as `hare, vole`, a part of which is a vertex too. In `Li, A` the other is an initial.
fn list_among(names: &Names) -> Option<&str> {
    let is_vertex = |part: &str| names.find(part).is_some();
    let is_list = |name: &str, mark: &str| {
        let mut parts = name.split(mark).map(str::trim);
        name.contains(mark)
            && parts.clone().any(is_vertex)
            && parts.all(|part| part.len() > 2 || is_vertex(part))
    };
    let mut marked = names.iter().filter(|name| name.bytes().any(|letter| b",;| ".contains(&letter)));
    marked.find(|name| [",", ";", "|", " + ", " & ", " and "].iter().any(|mark| is_list(name, mark)))
}

/// Merges the spellings of each id. Returns any doubt about what is left, with the name that it is about.
pub fn settle(
    names: &mut Names,
    pairs: &mut [(u32, u32)],
    settings: &Settings,
) -> Result<(), (String, Problem)> {
    let refuse = |name: &str, what: &str, remedy| {
        Err((name.into(), odd_name(format!("{} {what}", quoted(name)), remedy)))
    };
    if settings.literal_names
        || names.iter().all(|name| is_count(name) && (name == "0" || !name.starts_with('0')))
    {
        return Ok(());
    } else if let Some(name) = names.iter().find(|name| is_rounded(name)) {
        return refuse(name, "could be a long number that was rounded", "Save the ids as text");
    }
    merge_ids(names, pairs);
    // Among codes, NA is Namibia. Among strings of bits or marks, every name is meant.
    let is_code = |name: &str| name.len() <= 3 && name.bytes().all(|letter| letter.is_ascii_uppercase());
    let are_meant = names.iter().all(is_code)
        || names.iter().all(|name| name.bytes().all(|bit| b"01".contains(&bit)))
        || names.iter().filter(|name| !name.contains(char::is_alphanumeric)).nth(2).is_some();
    let is_sentinel = |name: &str| {
        name.starts_with('-') && whole(name).is_some() && names.iter().all(|id| id == name || is_count(id))
    };
    let sentinel = names.iter().find(|name| !is_count(name)).filter(|name| is_sentinel(name));
    if are_meant {
        Ok(())
    } else if let Some(name) = sentinel.or_else(|| names.iter().find(|name| means_nothing(name))) {
        refuse(name, "could be a missing value", "If it is missing, leave the other vertex alone in its row")
    } else if let Some(name) = list_among(names) {
        refuse(name, "could be a list of vertices", "If so, name the mark between them with --split")
    } else if let Some([first, second]) = twins(names) {
        refuse(
            second,
            &format!("could be another spelling of {}", quoted(first)),
            "If so, write it in one way",
        )
    } else {
        Ok(())
    }
}
