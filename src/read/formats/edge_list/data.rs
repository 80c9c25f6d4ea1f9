//! The columns beside the two vertices, some of which say that a row is no edge of the graph.

use super::header::Layout;
use crate::read::build::common::*;
use crate::read::table::Conditions;
use boxicity::table::{self, Doubt};

pub struct Data<'a> {
    header: Option<&'a Row>,
    pub conditions: Conditions,
    pub weight: Option<usize>,
    /// The titles of the columns that are not used.
    pub unused: Vec<String>,
    watched: Vec<Watched>,
}

/// A column that no flag accounts for.
struct Watched {
    column: usize,
    cells: table::Column,
    /// The line of its first cell that could deny an edge.
    denial: Option<u64>,
}

impl<'a> Data<'a> {
    /// `top` is the header, or else the first edge.
    pub fn new(table: &Table, top: &Row, layout: &'a Layout, settings: &Settings) -> Outcome<Data<'a>> {
        let header = layout.header.as_ref();
        let flagged = |name: &str| names::flagged(name, top, header.is_some());
        let conditions = Conditions::new(&settings.conditions, &settings.spare_conditions, table, flagged)?;
        let weight = settings.weight.as_deref().map(flagged).transpose()?;
        let mut ignored = settings.ignore.iter().map(|name| flagged(name)).collect::<Outcome<Vec<_>>>()?;
        // pandas and R leave the names of the rows without a heading.
        ignored.extend(header.filter(|header| header.get(0).is_empty()).map(|_| 0));
        let heading = |column: usize| header.map_or("", |header| header.get(column));
        let is_first_eaten =
            (settings.niche || settings.niche_overlap) && !settings.reverse && !layout.first_eats(settings);
        let resources = is_first_eaten.then(|| heading(layout.ends[0]));
        let is_unused = |&column: &usize| {
            !layout.ends.contains(&column) && weight != Some(column) && !conditions.look_at(column)
        };
        let others = (0..table.own_width(top)).filter(is_unused);
        let watch =
            |column| Watched { column, cells: table::Column::new(heading(column), resources), denial: None };
        let watched = others.clone().filter(|column| !ignored.contains(column)).map(watch).collect();
        let unused = others.map(|column| names::title(header, column)).collect();
        Ok(Data { header, conditions, weight, unused, watched })
    }

    /// Whether a chosen row joins its two vertices.
    #[inline(always)]
    pub fn is_edge(&mut self, row: &Row) -> Outcome<bool> {
        // Short rows below a very wide header must not take the time of long ones.
        let width = row.slots().max(SAMPLE);
        for watched in self.watched.iter_mut().take_while(|watched| watched.column < width) {
            let column = watched.column;
            if let Some(doubt) = watched.cells.see(row.get(column)) {
                let problem =
                    self.about(column, &format!("says {} here, which {doubt}", quoted(row.get(column))));
                let problem = match doubt {
                    Doubt::SecondGraph => {
                        problem.or("choose one with", [Flag::Open(format!("--where {}=VALUE", column + 1))])
                    }
                    Doubt::Removal => problem.or("list only the edges that remain", []),
                    Doubt::BothWays => problem.or("write all pairs in one order", []),
                    Doubt::FurtherEnd => problem.or("if so, give it a row of its own", []),
                    Doubt::FirstEats => problem.or("if so, give", [Flag::Open("--reverse".into())]),
                };
                return Err(problem.or(EVERY_ROW, [Flag::Ignore(column)]));
            } else if watched.cells.has_denial() {
                watched.denial.get_or_insert(row.line);
            }
        }
        let Some(value) = self.weight.map(|column| row.get(column)) else { return Ok(true) };
        let weight = table::weight(value)
            .ok_or_else(|| Problem::in_row(format!("{} is not a weight", quoted(value))))?;
        Ok(weight != 0.0)
    }

    /// A zero, a negative number or a "no" can mark a pair with no edge, whatever its heading.
    pub fn check_denials(&self) -> Outcome<()> {
        let doubted = self.watched.iter().filter(|own| self.weight.is_none() && own.cells.may_mark_absence());
        let Some(own) = doubted.min_by_key(|own| !own.cells.is_count()) else { return Ok(()) };
        let problem = self.about(own.column, "could say here that the two vertices have no edge");
        let problem = problem.or("if its zeros say so, give", [Flag::Weight(own.column)]);
        let problem = problem.or("to keep only some values, give", [Flag::Open("--where".into())]);
        Err(problem.or(EVERY_ROW, [Flag::Ignore(own.column)]).at(own.denial.unwrap_or(1)))
    }

    fn about(&self, column: usize, what: &str) -> Problem {
        Problem::in_row(format!("{} {what}", names::column(self.header, column)))
    }
}

const EVERY_ROW: &str = "if every row is an edge, give";
