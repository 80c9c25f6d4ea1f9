//! Accounting for the other columns. One that could change the arcs is used, or the file is refused.

use super::columns::{Columns, END_FLAGS, EndColumns};
use super::roles::{self, Role};
use crate::read::build::common::*;
use crate::read::table::ends::is_an_end;
use crate::read::value::SECONDS_IN_DAY;

/// Each is compared in every row, however short that is.
const MOST_FIXED: usize = 1000;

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
        let mut settled =
            settings.ignore.iter().map(|name| columns.flagged(name)).collect::<Outcome<Vec<_>>>()?;
        settled.extend(columns.ends.both());
        let others = (0..columns.first().slots()).filter(|column| !settled.contains(column));
        let roles: Vec<(usize, Role)> =
            others.map(|column| (column, roles::find(columns, column, kind, settings))).collect();
        let with = |wanted: Role| -> Vec<usize> {
            roles.iter().filter(|own| own.1 == wanted).map(|own| own.0).collect()
        };
        if settings.end_flags().count() == 0
            && let Some(rival) = second_range(columns, with(Role::None), kind, settings)
        {
            let cause = format!(
                "both {} and {} could start the arcs",
                columns.name(columns.ends.both()[0]),
                columns.name(rival)
            );
            return Err(Problem::in_row(cause).or("choose with", [Flag::Open(END_FLAGS.into())]));
        } else if let [column, _, ..] = with(Role::Part)[..] {
            return Err(unusable(columns, column, "could hold a part of a position"));
        } else if let Some(&column) = with(Role::Fixed).get(MOST_FIXED) {
            return Err(unusable(columns, column, "is one of very many that could change the arcs"));
        }
        let (strands, sequences) = (with(Role::Strand), with(Role::Sequence));
        Ok(Companions {
            days: for_each_end(columns, &with(Role::Day), true)?,
            suffixes: for_each_end(columns, &with(Role::Suffix), false)?,
            strand: strands.first().copied(),
            sequence: sequences.first().copied(),
            next_day: with(Role::NextDay)
                .first()
                .copied()
                .filter(|_| !matches!(columns.ends, EndColumns::Lasting(..))),
            fixed: with(Role::Fixed)
                .into_iter()
                .chain(strands.into_iter().skip(1))
                .chain(sequences.into_iter().skip(1))
                .collect(),
        })
    }

    /// Refuses a row in which an unused column says something that the `first` row and the row's own `ends` do not.
    #[inline]
    pub fn check(&self, columns: &Columns, first: &Row, row: &Row, ends: [Position; 2]) -> Outcome<()> {
        if let Some(&column) = self.fixed.iter().find(|&&column| first.get(column) != row.get(column)) {
            let why = format!(
                "changes to {} here, which could change the arcs, but it cannot be read",
                quoted(row.get(column))
            );
            return Err(unusable(columns, column, &why));
        }
        let Some(column) = self.next_day.filter(|&column| truth(row.get(column)) == Some(true)) else {
            return Ok(());
        };
        let [start, end] = ends.map(|position| position.value().rounded() / SECONDS_IN_DAY as f64);
        if start <= end && start.floor() == end.floor() {
            return Err(unusable(columns, column, "could put the end on the next day, but the times do not"));
        }
        Ok(())
    }

    pub fn used(&self) -> impl Iterator<Item = usize> {
        self.days.into_iter().chain(self.suffixes).flatten().chain(self.strand).chain(self.sequence)
    }
}

/// Which of `found` goes with the start, and which with the end.
fn for_each_end(columns: &Columns, found: &[usize], may_share: bool) -> Outcome<Option<[usize; 2]>> {
    let is_end = |column: usize| is_an_end(columns.heading(column));
    let is_date = |column: usize| columns.get(column).kind() == Some(Kind::Date);
    let is_lasting = matches!(columns.ends, EndColumns::Lasting(..));
    let [start, end] = columns.ends.both();
    Ok(Some(match *found {
        [] => return Ok(None),
        [one] if (may_share || is_lasting) && !is_end(one) => [one, one],
        // A date and its weekday say the same.
        [date, day] | [day, date] if is_date(date) && !is_date(day) && !is_end(date) => [date, date],
        [first, second] | [second, first] if !is_lasting && is_end(second) && !is_end(first) => {
            [first, second]
        }
        [first, second] | [second, first]
            if !is_lasting && start != end && first.abs_diff(start) == 1 && second.abs_diff(end) == 1 =>
        {
            [first, second]
        }
        [.., last] => {
            return Err(unusable(
                columns,
                last,
                "bears on the arcs, but it is not clear on which of their ends",
            ));
        }
    }))
}

/// Another of the `others` that could start the ranges.
fn second_range(columns: &Columns, mut others: Vec<usize>, kind: Kind, settings: &Settings) -> Option<usize> {
    others.retain(|&column| !RECORD.occur_in(columns.heading(column)));
    let [start, end] = columns.ends.both();
    let named = |words: Words| {
        let is_named = |&column: &usize| {
            words.name_an_end(columns.heading(column)) && columns.get(column).kind().is_some()
        };
        others.iter().copied().find(is_named)
    };
    let other_pair = ENDS.iter().find_map(|&[start, end]| named(end).and(named(start)));
    let is_other_range = |&column: &usize| {
        let spells_the_ends = |row: &Row| row.get(column).starts_with(row.get(start));
        roles::holds_time_ranges(columns.get(column)) && !columns.sample.iter().all(spells_the_ends)
    };
    // Ends such as `break_end` may be those of a part of the row's range.
    let is_plain = words(columns.heading(end)).iter().all(|word| OF_END.has(word) || is_an_end(word));
    let is_telling = kind != Kind::Number || roles::is_clock(kind, settings);
    let could_be_part = !is_plain && is_telling && matches!(columns.ends, EndColumns::Two(..));
    let alike: Vec<usize> = others
        .iter()
        .copied()
        .filter(|&column| could_be_part && columns.get(column).kind() == Some(kind))
        .collect();
    let whole = alike
        .iter()
        .copied()
        .find(|&column| alike.len() > 1 || ENDS[0][0].name_an_end(columns.heading(column)));
    other_pair.or(whole).or_else(|| others.iter().copied().find(is_other_range))
}
