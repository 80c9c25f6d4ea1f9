//! A column beside the two ends, which could say that a row is no pair of this graph.

use super::ends::{EATEN, EATING};
use super::words::{has_word, is_listed, spells, truth, words};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// Under these, even a blank, or a column of nothing but zeros, could mean that the two never met.
const COUNTS: &str = "visits visit count counts n freq frequency interactions interaction interacts observed present \
    presence exists connected adjacent linked link edge eats contacts";
/// Under these, a zero is a name or a moment.
const TAGS: [&str; 8] = ["id", "key", "index", "unnamed", "time", "timestamp", "type", "layer"];
const GRAPHS: &str =
    "graph graphid graphname graphno graphindex network networkid networkname web webid foodweb foodwebname";
const REMOVALS: &str = "remove removed delete deleted del deletion removal unfriend unfollow disconnect";
const EATS: [&str; 9] = [
    "eats",
    "preyson",
    "feedson",
    "consumes",
    "pollinates",
    "visitsflowersof",
    "parasitizes",
    "parasiteof",
    "hashost",
];
const IS_EATEN: [&str; 7] =
    ["eatenby", "preyeduponby", "consumedby", "pollinatedby", "flowersvisitedby", "hasparasite", "hostof"];
/// Fewer cells than this could count up from 0 by chance.
const LEAST_INDEX: usize = 4;
/// A column with this many more texts than weights is looked at no further, which saves time.
const PLAINLY_TEXT: i64 = 100;

/// A number, in which a comma may be the decimal mark.
pub fn number(cell: &str) -> Option<f64> {
    let plain = |text: &str| text.parse::<f64>().ok().filter(|number| number.is_finite());
    let Some((whole, digits)) = cell.split_once(',') else { return plain(cell) };
    let whole = plain(whole)?;
    let places = digits.bytes().take_while(u8::is_ascii_digit).count();
    let fraction = plain(digits).filter(|_| places > 0)? / 10f64.powi(places.min(300) as i32);
    Some(whole + fraction.copysign(whole))
}

/// A number or a percentage, or 1 for a yes and 0 for a no.
pub fn weight(cell: &str) -> Option<f64> {
    number(cell.strip_suffix('%').map_or(cell, str::trim_end)).or_else(|| truth(cell).map(f64::from))
}

/// What a verb between two species says of the first. It is asked of every cell, so most must fail by their first letter.
fn first_eats(cell: &str) -> Option<bool> {
    let initial = cell.bytes().next()?.to_ascii_lowercase();
    let is_spelt = |verb: &&str| verb.as_bytes()[0] == initial && spells(cell, &[verb]);
    if EATS.iter().any(is_spelt) { Some(true) } else { IS_EATEN.iter().any(is_spelt).then_some(false) }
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
    /// Some rows say "eats", and others "eaten by".
    #[error("runs the other way than a row above")]
    BothWays,
    /// The heading is that of an end with a number, as `prey2` is.
    #[error("could be a further end of a pair")]
    FurtherEnd,
}

/// Looks at the cells of one column in turn.
pub struct Column {
    is_count: bool,
    names_graphs: bool,
    names_an_end: bool,
    may_turn_web: bool,
    /// Whether the first verb said that the first of its pair eats.
    first_eats: Option<bool>,
    /// A digest of the first graph's name.
    first_graph: Option<u64>,
    is_tag: bool,
    /// How many more cells are weights than are other text.
    lead_of_weights: i64,
    has_denial: bool,
    has_positive: bool,
    /// The next cell, while the column counts the rows from 0.
    next_index: Option<usize>,
}

impl Column {
    /// For a web that is read from resource to consumer, `resources` is the heading of the end that is taken to be eaten.
    pub fn new(heading: &str, resources: Option<&str>) -> Self {
        let counts = words(heading).last().is_some_and(|word| is_listed(COUNTS, word));
        let stem = heading.trim_end_matches(char::is_numeric);
        let mut ends = ["source", "target"].iter().chain(&EATEN).chain(&EATING);
        Column {
            names_an_end: stem != heading && ends.any(|end| spells(stem, &[end])),
            is_count: counts && !has_word(heading, &["id"]),
            names_graphs: GRAPHS.split(' ').any(|name| spells(heading, &[name])),
            may_turn_web: resources.is_some_and(|resources| !has_word(resources, &EATEN)),
            first_eats: None,
            first_graph: None,
            is_tag: has_word(heading, &TAGS),
            lead_of_weights: 0,
            has_denial: false,
            has_positive: false,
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
        if self.names_an_end && !cell.is_empty() {
            return Some(Doubt::FurtherEnd);
        }
        if is_word && is_listed(REMOVALS, cell) {
            return Some(Doubt::Removal);
        }
        if let Some(eats) = first_eats(cell) {
            if *self.first_eats.get_or_insert(eats) != eats {
                return Some(Doubt::BothWays);
            } else if eats && self.may_turn_web {
                return Some(Doubt::FirstEats);
            }
        }
        if !self.is_tag && self.lead_of_weights > -PLAINLY_TEXT {
            self.weigh(cell);
        }
        None
    }

    fn weigh(&mut self, cell: &str) {
        self.next_index = self.next_index.filter(|&at| cell.parse() == Ok(at)).map(|at| at + 1);
        match weight(cell) {
            Some(value) => {
                self.has_denial |= value <= 0.0;
                self.has_positive |= value > 0.0;
                self.lead_of_weights += 1;
            }
            None if cell.is_empty() || is_listed("na nan none -", cell) => self.has_denial |= self.is_count,
            None => self.lead_of_weights -= 1,
        }
    }

    /// Whether some cell so far was a zero, a negative number or a no, or a blank among counts.
    pub fn has_denial(&self) -> bool {
        self.has_denial
    }

    /// Whether such cells could mark pairs that have no edge. Ask this after the last cell.
    pub fn may_mark_absence(&self) -> bool {
        let is_index = self.next_index.is_some_and(|rows| rows >= LEAST_INDEX);
        self.has_denial && self.lead_of_weights > 0 && !is_index && (self.has_positive || self.is_count)
    }

    /// Whether the heading says that the cells count meetings.
    pub fn is_count(&self) -> bool {
        self.is_count
    }
}
