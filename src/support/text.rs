//! Text for people.

use std::fmt::{self, Write};

/// Writes text from a user with its control characters escaped, so that a terminal does not obey them.
pub fn write_printable(out: &mut impl Write, text: &str) -> fmt::Result {
    text.chars().try_for_each(|character| match character.is_control() {
        true => write!(out, "{}", character.escape_default()),
        false => out.write_char(character),
    })
}

/// Text from a user, made safe for a terminal and cut to `limit` characters.
pub fn printable(text: &str, limit: usize) -> String {
    let end = text.char_indices().nth(limit).map_or(text.len(), |(end, _)| end);
    let mut shown = String::new();
    let _ = write_printable(&mut shown, &text[..end]);
    if end < text.len() { shown + "…" } else { shown }
}

/// A count with its noun: "1 vertex", "2 vertices".
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
