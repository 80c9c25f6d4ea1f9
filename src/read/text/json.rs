//! JSON values as they are written.

use crate::read::error::Problem;
use serde::Deserialize;
use serde_json::value::RawValue;
use std::borrow::Cow;

pub fn not_json(error: serde_json::Error) -> Problem {
    Problem::damaged(format!("the JSON is not as expected: {error}")).at(error.line() as u64)
}

/// An object's members in their order, each as it is written, so that no number is rounded and no repeated key is lost.
#[derive(Deserialize)]
#[serde(transparent)]
pub struct Members<'a>(#[serde(borrow, with = "tuple_vec_map")] pub Vec<(String, &'a RawValue)>);

/// A string's content, nothing for null, and any other value as it is written.
pub fn plain(value: &RawValue) -> Cow<'_, str> {
    match value.get() {
        "null" => "".into(),
        written if written.starts_with('"') && !written.contains('\\') => {
            written[1..written.len() - 1].into()
        }
        written if written.starts_with('"') => {
            serde_json::from_str::<String>(written).map_or(written.into(), Cow::from)
        }
        written => written.into(),
    }
}

impl<'a> Members<'a> {
    pub fn of(value: &'a RawValue) -> Option<Self> {
        serde_json::from_str(value.get()).ok()
    }

    /// The member with the first of these names that any has.
    pub fn get(&self, names: &[&str]) -> Option<&'a RawValue> {
        names.iter().find_map(|name| self.0.iter().find(|member| member.0 == *name)).map(|member| member.1)
    }
}

pub fn items(value: &RawValue) -> Option<Vec<&RawValue>> {
    serde_json::from_str(value.get()).ok()
}

/// Python writes NaN and Infinity, which JSON lacks. They become null.
pub fn without_nan(text: String) -> String {
    if !text.trim_start().starts_with(['{', '[']) || !(text.contains("NaN") || text.contains("Infinity")) {
        return text;
    }
    let (mut is_quoted, mut mended) = (false, String::new());
    for piece in text.split_inclusive('"') {
        let bare = || piece.replace("-Infinity", "null").replace("Infinity", "null").replace("NaN", "null");
        mended += &if is_quoted { piece.into() } else { bare() };
        is_quoted ^= piece.bytes().rev().skip(1).take_while(|&byte| byte == b'\\').count() % 2 == 0;
    }
    mended
}
