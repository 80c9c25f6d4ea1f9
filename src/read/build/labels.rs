//! The file's own names for its vertices.

use std::borrow::Cow;

pub enum Labels {
    /// Consecutive numbers from this one.
    Numbered(usize),
    /// Names laid end to end, and where each stops.
    Named(String, Vec<usize>),
}

impl Labels {
    pub fn named<'a>(names: impl IntoIterator<Item = &'a str>) -> Labels {
        let mut labels = Labels::Named(String::new(), Vec::new());
        names.into_iter().for_each(|name| labels.push(name));
        labels
    }

    /// Those of a saved answer, which may have none.
    pub fn saved(names: &[String]) -> Labels {
        if names.is_empty() { Labels::Numbered(0) } else { Labels::named(names.iter().map(String::as_str)) }
    }

    /// Those of the first vertices.
    pub fn first(&self, count: usize) -> Labels {
        let mut labels = Labels::named([]);
        (0..count).for_each(|vertex| labels.push(&self.get(vertex)));
        labels
    }

    /// Names the next vertex. Numbered labels need no names, and ignore it.
    pub fn push(&mut self, name: &str) {
        if let Labels::Named(text, ends) = self {
            text.push_str(name);
            ends.push(text.len());
        }
    }

    /// Whether another vertex has the same label.
    pub fn is_shared(&self, vertex: usize) -> bool {
        let Labels::Named(_, ends) = self else { return false };
        let own = self.get(vertex);
        (0..ends.len()).any(|other| other != vertex && self.get(other) == own)
    }

    pub fn get(&self, vertex: usize) -> Cow<'_, str> {
        match self {
            Labels::Numbered(first) => (first + vertex).to_string().into(),
            Labels::Named(text, ends) => {
                text[vertex.checked_sub(1).map_or(0, |before| ends[before])..ends[vertex]].into()
            }
        }
    }
}
