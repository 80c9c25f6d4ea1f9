//! From the names in an edge list to vertices.

use super::preamble::{Preamble, number};
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::{Labels, Remarks};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

#[derive(Default)]
pub struct Names {
    numbers: HashMap<String, usize>,
}

impl Names {
    pub fn vertex(&mut self, name: &str, prefix: &str, preamble: &Preamble) -> Outcome<usize> {
        if let Some(declared) = &preamble.declared {
            let cause = || {
                format!(
                    "there is no vertex {}: they are numbered {} to {}",
                    quoted(name),
                    declared.start,
                    declared.end - 1
                )
            };
            let id =
                number(name).filter(|id| declared.contains(id)).ok_or_else(|| Problem::in_row(cause()))?;
            return Ok((id - declared.start) as usize);
        }
        let next = self.numbers.len();
        // An accented letter is the same text whether it is stored as one character or two.
        Ok(*self.numbers.entry(prefix.chars().chain(name.nfc()).collect()).or_insert(next))
    }

    /// The labels, and each vertex's place among them. Numbers are sorted; names keep their order.
    pub fn finish(self, remarks: &mut Remarks) -> (Labels, Vec<usize>) {
        let mut order: Vec<(String, usize)> = self.numbers.into_iter().collect();
        let all_numbers = order.iter().all(|(name, _)| number(name).is_some());
        order.sort_by_cached_key(|(name, vertex)| (number(name).filter(|_| all_numbers), *vertex));
        let names = || order.iter().map(|(name, _)| name.as_str());
        if let Some((first, second)) = lookalikes(names()) {
            remarks.note(format!(
                "{} and {} look alike, but were read as two vertices",
                quoted(first),
                quoted(second)
            ));
        }
        let mut places = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, &(_, vertex))| places[vertex] = place);
        (Labels::named(names()), places)
    }
}

/// The first two names that differ only in case, width, spacing, leading zeros or a final full stop.
fn lookalikes<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<(&'a str, &'a str)> {
    let mut seen = HashMap::new();
    names.find_map(|name| {
        let core = name.trim_end_matches('.').trim_start_matches('0').nfkc();
        let key: String =
            core.filter(|character| !character.is_whitespace()).flat_map(char::to_lowercase).collect();
        seen.insert(key, name).map(|earlier| (earlier, name))
    })
}
