//! A name that is joined to no other row, and is written unlike the rest, may be a heading, a title or a total.

use crate::read::build::common::*;
use crate::read::build::spellings::odd_name;

/// The ways in which some names are written, as bits.
#[derive(Clone, Copy)]
pub struct Looks(u8);

impl Looks {
    /// The ways that mark out a row of two names. The others are common by chance.
    const TELLING: u8 = 0b111;

    fn of(name: &str) -> Looks {
        let is_heading = HEADING.make_up(name) || is_total(name);
        let ways = [
            cell(name).is_some(),
            cell(name).is_none(),
            is_heading,
            name.starts_with(char::is_uppercase),
            name.contains(char::is_lowercase),
            name.contains(char::is_numeric),
            name.contains(' '),
            name.starts_with(['[', '*', '(', '=']) || name.ends_with(':'),
        ];
        Looks((0..).zip(ways).map(|(bit, way)| u8::from(way) << bit).sum())
    }

    pub fn of_all<'a>(names: impl Iterator<Item = &'a str>) -> Looks {
        Looks(names.fold(0, |all, name| all | Looks::of(name).0))
    }

    pub fn include(self, other: Looks) -> bool {
        other.0 & !self.0 == 0
    }
}

/// Returns the first such name, with its refusal.
pub fn check(names: &Names, edges: &[(u32, u32)]) -> Result<(), (String, Problem)> {
    let mut degrees = vec![0u8; names.len()];
    for end in edges.iter().flat_map(|&(from, to)| [from, to]) {
        degrees[end as usize] = degrees[end as usize].saturating_add(1);
    }
    let mut is_stray: Vec<bool> = degrees.iter().map(|&degree| degree == 0).collect();
    for (at, ends) in edges.iter().map(|&(from, to)| [from as usize, to as usize]).enumerate() {
        // A last row such as "Total 4" may end in the number of a vertex.
        let is_footer = at + 1 == edges.len() && is_count(names.name(ends[1] as u32));
        if degrees[ends[0]] == 1 && (degrees[ends[1]] == 1 || is_footer) {
            ends.into_iter().for_each(|end| is_stray[end] = degrees[end] == 1);
        }
    }
    let joined = || names.iter().zip(&is_stray).filter(|(_, is_stray)| !**is_stray).map(|(name, _)| name);
    let mut usual = None;
    let is_unlike = |&(vertex, name): &(usize, &str)| {
        let telling = if degrees[vertex] == 0 { u8::MAX } else { Looks::TELLING };
        let usual = *usual.get_or_insert_with(|| Looks::of_all(joined().take(10 * SAMPLE)));
        usual.0 != 0 && !usual.include(Looks(Looks::of(name).0 & telling))
    };
    let strays = names.iter().enumerate().filter(|&(vertex, _)| is_stray[vertex]);
    // Where many are unlike the rest, they are names of another sort.
    match strays.filter(is_unlike).take(MOST_HEADINGS + 1).collect::<Vec<_>>()[..] {
        ref unlike @ [(_, name), ..] if unlike.len() <= MOST_HEADINGS => {
            let cause =
                format!("{} is unlike the other names, and could be a heading or a count", quoted(name));
            Err((name.into(), odd_name(cause, "If so, remove its row")))
        }
        _ => Ok(()),
    }
}

const MOST_HEADINGS: usize = 6;
