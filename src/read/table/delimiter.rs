//! Finding the delimiter of a text.

use super::split::is_rule;
use super::{SAMPLE, is_comment};
use crate::read::value::common::*;

/// In order of preference: a decimal comma or a space is likelier to be part of a value.
const DELIMITERS: [u8; 5] = *b"\t;|, ";

/// NetworkX ends a line with data in braces, whose commas separate no fields.
fn without_data(line: &str) -> &str {
    line.find('{').filter(|&at| at > 0 && line.trim_end().ends_with('}')).map_or(line, |at| &line[..=at])
}

/// Whether spaces separate fields as tabs do. They stand only between ids, or in lines with no tab whose words are fields elsewhere.
fn mixes_blanks(lines: &[&str]) -> bool {
    let tabbed = lines.iter().filter(|line| line.contains('\t'));
    let fields: HashSet<&str> = tabbed.flat_map(|line| line.split('\t').map(str::trim)).collect();
    let are_ids = |text: &str| text.split_whitespace().all(is_count) && kind_of(text).is_none();
    let is_several = |text: &&str| {
        are_ids(text) || (!fields.contains(text) && text.split(' ').any(|word| fields.contains(word)))
    };
    let mut spaced =
        lines.iter().flat_map(|line| line.split('\t').map(str::trim)).filter(|text| text.contains(' '));
    spaced.clone().any(|text| is_several(&text)) && spaced.all(|text| !fields.contains(text) || are_ids(text))
}

/// The delimiter that splits the most lines into one same number of fields.
pub fn find(text: &str) -> u8 {
    let lines: Vec<&str> = numbered(text)
        .map(|(_, line)| without_data(line))
        .filter(|line| !is_comment(line) && !is_rule(line))
        .take(SAMPLE)
        .collect();
    // One column of ranges has spaces but no delimiter.
    let is_one_column = 2 * lines.iter().filter(|line| is_range(line.trim())).count() >= lines.len();
    let agreement = |delimiter: u8| {
        let width = |line: &&str| {
            let unquoted = line.split('"').step_by(2);
            match delimiter {
                b' ' if is_one_column => 1,
                b' ' => unquoted.collect::<Vec<_>>().join("_").split_whitespace().count(),
                _ => 1 + unquoted.flat_map(|part| part.matches(char::from(delimiter))).count(),
            }
        };
        let mut widths: Vec<usize> = lines.iter().map(width).filter(|&width| width > 1).collect();
        widths.sort_unstable();
        let most = widths.chunk_by(|a, b| a == b).map(<[usize]>::len).max().unwrap_or(0);
        // Spaces are common within values, so they must do clearly better to be chosen.
        most * if delimiter == b' ' { 2 } else { 3 }
    };
    let best = DELIMITERS.into_iter().rev().max_by_key(|&delimiter| agreement(delimiter));
    match best.filter(|&delimiter| agreement(delimiter) > 0) {
        Some(b'\t') if mixes_blanks(&lines) => b' ',
        best => best.unwrap_or(b'\t'),
    }
}
