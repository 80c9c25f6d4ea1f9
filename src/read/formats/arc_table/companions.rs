//! Accounting for the other columns. One that could change the arcs is used, or the file is refused.

use super::columns::{Columns, EndColumns};
use super::header::BOOKKEEPING;
use super::roles;
use super::roles::Role;
use crate::read::build::common::*;
use crate::read::table::arc_headings::{END_WORDS, containing};
use crate::read::value;
use crate::read::value::{SECONDS_IN_DAY, split_range};

/// Words for a range within the one that a row is about.
const INNER_RANGES: [&str; 7] = ["break", "lunch", "meal", "pause", "rest", "peak", "core"];

#[derive(Default)]
pub struct Companions {
    /// For the start and the end. They may be one column.
    pub days: Option<[usize; 2]>,
    pub suffixes: Option<[usize; 2]>,
    pub strand: Option<usize>,
    pub sequence: Option<usize>,
    next_day: Option<usize>,
    fixed: Vec<usize>,
}

/// The problem of a column that could change the arcs, and cannot be used.
fn unusable(columns: &Columns, column: usize, why: &str) -> Problem {
    Problem::in_row(format!("{} {why}", columns.name(column)))
        .or("if it has no bearing on which rows meet, give", [Flag::Ignore(column)])
        .or("otherwise write it into the start and the end", [])
}

impl Companions {
    /// `kind` is that of the starts alone.
    pub fn find(columns: &Columns, kind: Kind, settings: &Settings) -> Outcome<Companions> {
        let ignored =
            settings.ignore.iter().map(|name| columns.flagged(name)).collect::<Outcome<Vec<_>>>()?;
        let others = (0..columns.first().slots())
            .filter(|column| !columns.ends.both().contains(column) && !ignored.contains(column));
        let roles: Vec<(usize, Role)> =
            others.map(|column| (column, roles::find(columns, column, kind, settings))).collect();
        let with = |wanted: Role| {
            roles.iter().filter(|&&(_, role)| role == wanted).map(|&(column, _)| column).collect::<Vec<_>>()
        };
        let at_header = |problem: Problem| problem.at(columns.first().line);
        if !columns.is_flagged {
            refuse_second_pair(columns, &with(Role::None), kind).map_err(at_header)?;
        }
        if let Some(&column) = with(Role::Part).first() {
            return Err(at_header(unusable(columns, column, "could hold a part of a position")));
        }
        let (strands, sequences) = (with(Role::Strand), with(Role::Sequence));
        Ok(Companions {
            days: for_each_end(columns, &with(Role::Day), true).map_err(at_header)?,
            suffixes: for_each_end(columns, &with(Role::Suffix), false).map_err(at_header)?,
            strand: strands.first().copied(),
            sequence: sequences.first().copied(),
            next_day: with(Role::NextDay).first().copied(),
            fixed: [
                with(Role::Fixed),
                strands.into_iter().skip(1).collect(),
                sequences.into_iter().skip(1).collect(),
            ]
            .concat(),
        })
    }

    /// Refuses a row in which an unused column says something that the `arc` does not.
    pub fn check(
        &self,
        columns: &Columns,
        (first, row): (&Row, &Row),
        arc: (Position, Position),
    ) -> Outcome<()> {
        if let Some(&column) = self.fixed.iter().find(|&&column| first.get(column) != row.get(column)) {
            let value = quoted(row.get(column));
            let why = format!("changes to {value} here, which could change the arcs, but it cannot be read");
            return Err(unusable(columns, column, &why));
        }
        let is_two_ends =
            !matches!(columns.ends, EndColumns::Lasting(..)) && self.days.is_none_or(|[a, b]| a == b);
        match self.next_day.filter(|_| is_two_ends) {
            Some(column) if truth(row.get(column)) == Some(true) && !passes_midnight(arc) => {
                Err(unusable(columns, column, "could put the end on the next day, but the times do not"))
            }
            _ => Ok(()),
        }
    }

    pub fn used(&self) -> impl Iterator<Item = usize> {
        self.days.into_iter().chain(self.suffixes).flatten().chain(self.strand).chain(self.sequence)
    }
}

fn passes_midnight((start, end): (Position, Position)) -> bool {
    let day = |position: Position| (position.value().rounded() / SECONDS_IN_DAY as f64).floor();
    end.value().is_below(start.value()) || day(start) != day(end)
}

/// Which of `found` goes with the start, and which with the end.
fn for_each_end(columns: &Columns, found: &[usize], may_share: bool) -> Outcome<Option<[usize; 2]>> {
    let is_end = |column: usize| END_WORDS.iter().any(|(_, ends)| has_word(columns.heading(column), ends));
    let is_lasting = matches!(columns.ends, EndColumns::Lasting(..));
    let [start, end] = columns.ends.both();
    match *found {
        [] => Ok(None),
        [one] if (may_share || is_lasting) && !is_end(one) => Ok(Some([one, one])),
        // A date and its weekday say the same.
        [first, second] if may_share && columns.kind(first) != columns.kind(second) => for_each_end(
            columns,
            &[if columns.kind(first) == Some(Kind::Date) { first } else { second }],
            true,
        ),
        [first, second] if !is_lasting && is_end(first) != is_end(second) => {
            Ok(Some(if is_end(first) { [second, first] } else { [first, second] }))
        }
        [first, second]
            if !is_lasting
                && start != end
                && first.abs_diff(start.min(end)) == 1
                && second.abs_diff(start.max(end)) == 1 =>
        {
            Ok(Some(if start < end { [first, second] } else { [second, first] }))
        }
        _ => Err(unusable(
            columns,
            found[found.len() - 1],
            "bears on the arcs, but it is not clear on which of their ends",
        )),
    }
}

/// Two more columns of ends, or one of ranges, might be the ones that are meant.
fn refuse_second_pair(columns: &Columns, others: &[usize], kind: Kind) -> Outcome<()> {
    let positions: Vec<usize> = others
        .iter()
        .copied()
        .filter(|&column| columns.kind(column).is_some() && !has_word(columns.heading(column), &BOOKKEEPING))
        .collect();
    let named = |words| {
        columns
            .header
            .iter()
            .flat_map(|header| containing(header, words))
            .find(|column| positions.contains(column))
    };
    let by_name =
        END_WORDS.iter().find_map(|(starts, ends)| named(starts).zip(named(ends))).map(|(start, _)| start);
    let mut alike = positions
        .iter()
        .copied()
        .filter(|&column| kind != Kind::Number && columns.kind(column) == Some(kind));
    let by_kind = alike.next().filter(|_| alike.next().is_some());
    let is_inner = columns.ends.both().iter().any(|&end| has_word(columns.heading(end), &INNER_RANGES));
    let outer = positions.first().copied().filter(|_| is_inner && positions.len() > 1);
    let is_other_range = |&column: &usize| {
        let is_clear = |value: &str| {
            is_range(value) && split_range(value).is_ok_and(|(start, _)| kind_of(start) != Some(Kind::Number))
        };
        columns.mostly(column, is_clear) && !repeats_the_ends(columns, column)
    };
    match by_name.or(by_kind).or(outer).or_else(|| others.iter().copied().find(is_other_range)) {
        Some(column) => {
            let cause = format!(
                "both {} and {} could start the arcs",
                columns.name(columns.ends.both()[0]),
                columns.name(column)
            );
            Err(Problem::new(cause, "Choose with --start and --end, or with --range"))
        }
        None => Ok(()),
    }
}

/// Whether a column of ranges mostly starts where the arcs do.
fn repeats_the_ends(columns: &Columns, column: usize) -> bool {
    let value =
        |text: &str| value::parse(text, &mut Default::default()).ok().map(|at| (at.kind(), at.value()));
    let agrees = |row: &&Row| {
        split_range(row.get(column)).is_ok_and(|(start, _)| {
            value(start).is_some() && value(start) == value(row.get(columns.ends.both()[0]))
        })
    };
    2 * columns.sample.iter().filter(agrees).count() > columns.sample.len()
}
