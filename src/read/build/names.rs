//! From the names in a list of edges to vertices.

use super::labels::Labels;
use super::pairs::Pairs;
use crate::read::error::{Outcome, quoted};
use crate::read::notes::Remarks;
use crate::read::value::number;
use std::borrow::Cow;
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// Numbers names as they first appear.
#[derive(Default)]
pub struct Names {
    numbers: HashMap<Box<str>, u32>,
}

/// An accented letter is the same text whether it is stored as one character or two.
fn normalised(name: &str) -> Cow<'_, str> {
    if name.is_ascii() { name.into() } else { name.nfc().collect::<String>().into() }
}

impl Names {
    pub fn len(&self) -> usize {
        self.numbers.len()
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.numbers.get(&*normalised(name)).copied()
    }

    pub fn vertex(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| {
            let next = self.len() as u32;
            self.numbers.insert(normalised(name).into(), next);
            next
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.numbers.keys().map(|name| &**name)
    }

    pub fn name(&self, vertex: u32) -> &str {
        self.numbers.iter().find(|entry| *entry.1 == vertex).map_or("", |entry| entry.0)
    }

    /// The pairs in their final numbers, and the labels. Numbers are sorted; names keep their order.
    pub fn finish(self, mut pairs: Vec<(u32, u32)>, remarks: &mut Remarks) -> Outcome<(Pairs, Labels)> {
        let mut order: Vec<(Box<str>, u32)> = self.numbers.into_iter().collect();
        let all_numbers = order.iter().all(|(name, _)| number(name).is_some());
        order.sort_by_cached_key(|(name, vertex)| (number(name).filter(|_| all_numbers), *vertex));
        let names = || order.iter().map(|(name, _)| &**name);
        if let Some((first, second)) = lookalikes(names()) {
            remarks.note(format!(
                "{} and {} look alike, but were read as two vertices",
                quoted(first),
                quoted(second)
            ));
        }
        let mut places = vec![0; order.len()];
        (0..).zip(&order).for_each(|(place, &(_, vertex))| places[vertex as usize] = place);
        pairs.iter_mut().for_each(|pair| *pair = (places[pair.0 as usize], places[pair.1 as usize]));
        Ok((Pairs { pairs, ..Pairs::new(order.len() as u128)? }, Labels::named(names())))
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
