//! The columns beside the two vertices, some of which say that a row is no edge of the graph.

use super::header::Layout;
use crate::read::build::common::*;
use crate::read::table::Conditions;
use crate::read::table::edge_headings::EATEN;
use crate::read::table::vertices::rows;

/// Names under which even a column of nothing but zeros means that the two never met.
const COUNTS: &str = "visits visit count counts n freq frequency interactions interaction interacts observed present \
    presence exists connected adjacent linked link edge eats contacts";
const GRAPHS: &str =
    "graph graphid graphname graphno graphindex network networkid networkname web webid foodweb foodwebname";
const REMOVALS: &str = "remove removed delete deleted del deletion removal unfriend unfollow disconnect";

/// Whether a value says no, or `None` if it is neither a number nor a yes or a no.
fn is_zero(value: &str) -> Option<bool> {
    let number = cell(value).filter(|number| number.is_finite());
    number.map(|number| number == 0.0).or_else(|| truth(value).map(|yes| !yes))
}

pub struct Data<'a> {
    layout: &'a Layout<'a>,
    pub conditions: Conditions,
    pub weight: Option<usize>,
    watched: Vec<Watched>,
    /// It is a food web that only the convention points, and no heading.
    is_first_eaten: bool,
    /// What must stand before `--where` or `--ignore`, which otherwise speak for a table of arcs.
    format_flag: Option<Flag>,
}

/// A column that no flag accounts for.
struct Watched {
    column: usize,
    is_count: bool,
    names_graphs: bool,
    first: Option<String>,
    /// The line of its first zero, while all its values could be weights.
    zero: Option<u64>,
    is_weight: bool,
    has_nonzero: bool,
    /// The next value, while the column counts the rows from 0.
    next_index: Option<u128>,
}

impl Watched {
    fn may_mark_absence(&self) -> bool {
        let is_index = self.next_index.is_some_and(|rows| rows > 3);
        self.is_weight && !is_index && (self.has_nonzero || self.is_count)
    }
}

impl<'a> Data<'a> {
    pub fn new(table: &Table, layout: &'a Layout<'a>, settings: &Settings) -> Outcome<Data<'a>> {
        let header = layout.column_names();
        let edge = rows(table).find(|row| layout.holds(row) && row.width() > 1);
        let first = header.or(edge.as_ref());
        let flagged = |name: &str| match first {
            Some(first) => names::flagged(name, first, header.is_some()),
            None => Err(Problem::damaged("there are no edges")),
        };
        let conditions = Conditions::new(&settings.conditions, &settings.spare_conditions, table, flagged)?;
        let weight = settings.weight.as_deref().map(flagged).transpose()?;
        let mut settled: Vec<usize> =
            settings.ignore.iter().map(|name| flagged(name)).collect::<Outcome<_>>()?;
        settled.extend(weight.into_iter().chain(layout.ends));
        let watch = |column: usize| {
            let name = header.map_or("", |header| header.get(column));
            Watched {
                column,
                is_count: words(name).last().is_some_and(|word| is_listed(COUNTS, word))
                    && !has_word(name, &["id"]),
                names_graphs: is_listed(GRAPHS, &words(name).concat()),
                first: None,
                zero: None,
                has_nonzero: false,
                next_index: Some(0),
                is_weight: !has_word(name, &["id", "key", "index", "time", "timestamp", "type", "layer"]),
            }
        };
        let watched = (0..first.map_or(0, |row| table.own_width(row)))
            .filter(|&column| !settled.contains(&column) && !conditions.look_at(column))
            .map(watch)
            .collect();
        let format_flag =
            (!layout.is_named && settings.format.is_none()).then_some(Flag::Format(Format::Edges));
        let names_the_prey = header.is_some_and(|header| has_word(header.get(layout.ends[0]), &EATEN));
        let is_first_eaten =
            (settings.niche || settings.niche_overlap) && !settings.reverse && !names_the_prey;
        Ok(Data { layout, conditions, weight, watched, is_first_eaten, format_flag })
    }

    pub fn is_used(&self, column: usize) -> bool {
        self.weight == Some(column) || self.conditions.look_at(column)
    }

    /// Whether a chosen row joins its two vertices.
    pub fn is_edge(&mut self, row: &Row) -> Outcome<bool> {
        for at in 0..self.watched.len() {
            let watched = &mut self.watched[at];
            let (column, value) = (watched.column, row.get(watched.column));
            if watched.names_graphs && watched.first.get_or_insert_with(|| value.into()) != value {
                let flags = self
                    .format_flag
                    .clone()
                    .into_iter()
                    .chain([Flag::Open(format!("--where {}=VALUE", column + 1))]);
                return Err(self.refuse(column, "names a second graph here", "choose one with", flags));
            } else if value.starts_with(char::is_alphabetic) && is_listed(REMOVALS, value) {
                let why = format!("says {} here, which could take an edge away", quoted(value));
                return Err(self.refuse(column, &why, "List only the edges that remain", []));
            } else if self.is_first_eaten && is_listed("eats preyson feedson", &value.replace([' ', '_'], ""))
            {
                let why =
                    format!("says {} here, so the first of the pair could be the consumer", quoted(value));
                return Err(self.refuse(column, &why, "if so, give", [Flag::Open("--reverse".into())]));
            } else if watched.is_weight && !value.is_empty() {
                watched.next_index =
                    watched.next_index.filter(|&at| number(value) == Some(at)).map(|at| at + 1);
                match is_zero(value) {
                    Some(true) => _ = watched.zero.get_or_insert(row.line),
                    Some(false) => watched.has_nonzero = true,
                    None => watched.is_weight = is_listed("na nan", value),
                }
            }
        }
        let Some(value) = self.weight.map(|column| row.get(column)) else { return Ok(true) };
        is_zero(value)
            .map(|is_zero| !is_zero)
            .ok_or_else(|| Problem::in_row(format!("{} is not a weight", quoted(value))))
    }

    /// A zero can mark a pair with no edge, whatever its heading.
    pub fn check_zeros(&self) -> Outcome<()> {
        let watched = self.watched.iter().filter(|own| self.weight.is_none() && own.may_mark_absence());
        let zeros = watched.filter_map(|own| Some((!own.is_count, own.column, own.zero?)));
        zeros.min().map_or(Ok(()), |(_, column, line)| {
            let why = "could say here that the two vertices have no edge";
            Err(self.refuse(column, why, "if so, give", [Flag::Weight(column)]).at(line))
        })
    }

    pub fn name(&self, column: usize) -> String {
        format!("column {}", quoted(&names::title(self.layout.column_names(), column)))
    }

    fn refuse(
        &self,
        column: usize,
        why: &str,
        words: &str,
        flags: impl IntoIterator<Item = Flag>,
    ) -> Problem {
        let ignoring = self.format_flag.clone().into_iter().chain([Flag::Ignore(column)]);
        Problem::in_row(format!("{} {why}", self.name(column)))
            .or(words, flags)
            .or("if every row is an edge, give", ignoring)
    }
}
