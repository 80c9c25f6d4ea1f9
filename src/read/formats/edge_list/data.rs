//! The columns beside the two vertices, some of which say that a row is no edge of the graph.

use super::header::Layout;
use crate::read::build::common::*;
use crate::read::table::Conditions;
use crate::read::table::vertices::rows;
use boxicity::table::{Column, Doubt, is_zero};

pub struct Data<'a> {
    layout: &'a Layout,
    pub conditions: Conditions,
    pub weight: Option<usize>,
    watched: Vec<Watched>,
    /// What must stand before `--where` or `--ignore`, which otherwise speak for a table of arcs.
    format_flag: Option<Flag>,
}

/// A column that no flag accounts for.
struct Watched {
    column: usize,
    cells: Column,
    /// The line of its first zero.
    zero: Option<u64>,
}

impl<'a> Data<'a> {
    pub fn new(table: &Table, layout: &'a Layout, settings: &Settings) -> Outcome<Data<'a>> {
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
        let heading = |column: usize| header.map_or("", |header| header.get(column));
        let is_first_eaten = (settings.niche || settings.niche_overlap) && !settings.reverse;
        let resources = is_first_eaten.then(|| heading(layout.ends[0]));
        let watch = |column| Watched { column, cells: Column::new(heading(column), resources), zero: None };
        let watched = (0..first.map_or(0, |row| table.own_width(row)))
            .filter(|&column| !settled.contains(&column) && !conditions.look_at(column))
            .map(watch)
            .collect();
        let format_flag =
            (!layout.is_named && settings.format.is_none()).then_some(Flag::Format(Format::Edges));
        Ok(Data { layout, conditions, weight, watched, format_flag })
    }

    pub fn is_used(&self, column: usize) -> bool {
        self.weight == Some(column) || self.conditions.look_at(column)
    }

    /// Whether a chosen row joins its two vertices.
    pub fn is_edge(&mut self, row: &Row) -> Outcome<bool> {
        for watched in &mut self.watched {
            let column = watched.column;
            if let Some(doubt) = watched.cells.see(row.get(column)) {
                return Err(self.doubted(column, row.get(column), doubt));
            } else if watched.cells.has_zero() {
                watched.zero.get_or_insert(row.line);
            }
        }
        let Some(value) = self.weight.map(|column| row.get(column)) else { return Ok(true) };
        is_zero(value)
            .map(|is_zero| !is_zero)
            .ok_or_else(|| Problem::in_row(format!("{} is not a weight", quoted(value))))
    }

    fn doubted(&self, column: usize, value: &str, doubt: Doubt) -> Problem {
        let why = format!("says {} here, which {doubt}", quoted(value));
        match doubt {
            Doubt::SecondGraph => {
                let choice = Flag::Open(format!("--where {}=VALUE", column + 1));
                self.refuse(
                    column,
                    &why,
                    "choose one with",
                    self.format_flag.clone().into_iter().chain([choice]),
                )
            }
            Doubt::Removal => self.refuse(column, &why, "List only the edges that remain", []),
            Doubt::FirstEats => self.refuse(column, &why, "if so, give", [Flag::Open("--reverse".into())]),
        }
    }

    /// A zero can mark a pair with no edge, whatever its heading.
    pub fn check_zeros(&self) -> Outcome<()> {
        let watched = self.watched.iter().filter(|own| self.weight.is_none() && own.cells.may_mark_absence());
        let zeros = watched.filter_map(|own| Some((!own.cells.is_count(), own.column, own.zero?)));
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
