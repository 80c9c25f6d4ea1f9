//! From the names in a list of edges to vertices.

use super::labels::Labels;
use super::pairs::Pairs;
use crate::read::value::common::*;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;
use std::ops::Range;
use unicode_normalization::UnicodeNormalization;

/// Numbers names as they first appear.
#[derive(Default)]
pub struct Names {
    vertices: HashTable<u32>,
    hasher: RandomState,
    text: String,
    ends: Vec<usize>,
}

/// An accented letter is the same text whether it is stored as one character or two.
#[inline]
pub fn normalised(name: &str) -> Cow<'_, str> {
    if name.is_ascii() { name.into() } else { name.nfc().collect::<String>().into() }
}

#[inline]
fn span(ends: &[usize], vertex: u32) -> Range<usize> {
    vertex.checked_sub(1).map_or(0, |before| ends[before as usize])..ends[vertex as usize]
}

impl Names {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    fn is_named(&self, vertex: u32, name: &str) -> bool {
        &self.text.as_bytes()[span(&self.ends, vertex)] == name.as_bytes()
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        let name = &*normalised(name);
        self.vertices.find(self.hasher.hash_one(name), |&vertex| self.is_named(vertex, name)).copied()
    }

    /// Like [`Self::vertex`], and quicker if it is the vertex that the caller expects.
    #[inline]
    pub fn vertex_like(&mut self, name: &str, expected: u32) -> u32 {
        if (expected as usize) < self.len() && self.is_named(expected, name) {
            expected
        } else {
            self.vertex(name)
        }
    }

    #[inline]
    pub fn vertex(&mut self, name: &str) -> u32 {
        let name = &*normalised(name);
        let hash = self.hasher.hash_one(name);
        if let Some(&known) = self.vertices.find(hash, |&vertex| self.is_named(vertex, name)) {
            return known;
        }
        self.add(name, hash)
    }

    fn add(&mut self, name: &str, hash: u64) -> u32 {
        let new = self.len() as u32;
        self.text.push_str(name);
        self.ends.push(self.text.len());
        let Names { vertices, hasher, text, ends } = self;
        let rehash = |&vertex: &u32| hasher.hash_one(&text[span(ends, vertex)]);
        if vertices.len() == vertices.capacity() {
            // A new table reads the text in order, where growing the old one would jump about in it.
            *vertices = HashTable::with_capacity(3 * ends.len());
            (0..new).for_each(|vertex| _ = vertices.insert_unique(rehash(&vertex), vertex, rehash));
        }
        vertices.insert_unique(hash, new, rehash);
        new
    }

    /// In the order of their vertices.
    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len() as u32).map(|vertex| self.name(vertex))
    }

    #[inline]
    pub fn name(&self, vertex: u32) -> &str {
        &self.text[span(&self.ends, vertex)]
    }

    /// The pairs in their final numbers, and the labels. Numbers are sorted; names keep their order.
    pub fn finish(mut self, mut pairs: Vec<(u32, u32)>) -> Outcome<(Pairs, Labels)> {
        self.vertices = HashTable::new();
        let empty = Pairs::new(self.len() as u128)?;
        let Some(mut order) = self
            .iter()
            .zip(0..)
            .map(|(name, vertex)| Some((number(name)?, vertex)))
            .collect::<Option<Vec<(u128, u32)>>>()
        else {
            return Ok((Pairs { pairs, ..empty }, Labels::Named(self.text, self.ends)));
        };
        order.sort_unstable();
        let mut places = vec![0; order.len()];
        (0..).zip(&order).for_each(|(place, &(_, vertex))| places[vertex as usize] = place);
        pairs.iter_mut().for_each(|pair| *pair = (places[pair.0 as usize], places[pair.1 as usize]));
        Ok((Pairs { pairs, ..empty }, Labels::named(order.iter().map(|&(_, vertex)| self.name(vertex)))))
    }
}
