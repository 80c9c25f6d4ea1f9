//! A column beside the two ends, which could say that a row is no pair of this graph.

use super::ends::EATEN;
use super::words::{has_word, is_listed, spells, truth, words};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// Under these, even a column of nothing but zeros means that the two never met.
const COUNTS: &str = "visits visit count counts n freq frequency interactions interaction interacts observed present \
    presence exists connected adjacent linked link edge eats contacts";
/// Under these, a zero is a name or a moment.
const TAGS: [&str; 8] = ["id", "key", "index", "unnamed", "time", "timestamp", "type", "layer"];
const GRAPHS: &str =
    "graph graphid graphname graphno graphindex network networkid networkname web webid foodweb foodwebname";
const REMOVALS: &str = "remove removed delete deleted del deletion removal unfriend unfollow disconnect";
const EATS: [&str; 3] = ["eats", "preyson", "feedson"];
/// Fewer cells than this could count up from 0 by chance.
const LEAST_INDEX: usize = 4;

/// Whether a cell says no, or `None` if it is neither a number nor a yes or a no. A comma may be the decimal mark.
pub fn is_zero(cell: &str) -> Option<bool> {
    let number = |text: &str| text.parse::<f64>().ok().filter(|number| number.is_finite());
    match cell.split_once(',') {
        Some((whole, fraction)) => Some([number(whole)?, number(fraction)?] == [0.0; 2]),
        None => number(cell).map(|number| number == 0.0).or_else(|| truth(cell).map(|yes| !yes)),
    }
}

/// Why one cell puts the meaning of a table in doubt.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Doubt {
    /// The table holds several graphs.
    #[error("names a second graph")]
    SecondGraph,
    /// The table is a history of changes.
    #[error("could take an edge away")]
    Removal,
    /// The web runs the other way.
    #[error("could make the first of the pair the consumer")]
    FirstEats,
}

/// Looks at the cells of one column in turn.
pub struct Column {
    is_count: bool,
    names_graphs: bool,
    may_turn_web: bool,
    /// A digest of the first graph's name.
    first_graph: Option<u64>,
    /// All cells so far could be weights.
    is_weight: bool,
    has_zero: bool,
    has_nonzero: bool,
    /// The next cell, while the column counts the rows from 0.
    next_index: Option<usize>,
}

impl Column {
    /// For a web that is read from resource to consumer, `resources` is the heading of the end that is taken to be eaten.
    pub fn new(heading: &str, resources: Option<&str>) -> Self {
        let counts = words(heading).last().is_some_and(|word| is_listed(COUNTS, word));
        Column {
            is_count: counts && !has_word(heading, &["id"]),
            names_graphs: GRAPHS.split(' ').any(|name| spells(heading, &[name])),
            may_turn_web: resources.is_some_and(|resources| !has_word(resources, &EATEN)),
            first_graph: None,
            is_weight: !has_word(heading, &TAGS),
            has_zero: false,
            has_nonzero: false,
            next_index: Some(0),
        }
    }

    /// Takes the next cell, which is empty if it has no value.
    pub fn see(&mut self, cell: &str) -> Option<Doubt> {
        let is_word = cell.starts_with(char::is_alphabetic);
        if self.names_graphs {
            let digest = BuildHasherDefault::<DefaultHasher>::default().hash_one(cell);
            if *self.first_graph.get_or_insert(digest) != digest {
                return Some(Doubt::SecondGraph);
            }
        }
        if is_word && is_listed(REMOVALS, cell) {
            return Some(Doubt::Removal);
        }
        if is_word && self.may_turn_web && EATS.iter().any(|verb| spells(cell, &[verb])) {
            return Some(Doubt::FirstEats);
        }
        if self.is_weight && !cell.is_empty() {
            self.next_index = self.next_index.filter(|&at| cell.parse() == Ok(at)).map(|at| at + 1);
            match is_zero(cell) {
                Some(true) => self.has_zero = true,
                Some(false) => self.has_nonzero = true,
                None => self.is_weight = is_listed("na nan", cell),
            }
        }
        None
    }

    /// Whether some cell so far was a zero.
    pub fn has_zero(&self) -> bool {
        self.has_zero
    }

    /// Whether the column's zeros could mark pairs that have no edge. Ask this after the last cell.
    pub fn may_mark_absence(&self) -> bool {
        let is_index = self.next_index.is_some_and(|rows| rows >= LEAST_INDEX);
        self.has_zero && self.is_weight && !is_index && (self.has_nonzero || self.is_count)
    }

    /// Whether the heading says that the cells count meetings.
    pub fn is_count(&self) -> bool {
        self.is_count
    }
}
