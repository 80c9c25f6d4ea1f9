//! What stands above the edges: a header, counts, or nothing.

use super::counts;
use super::strays::Looks;
use crate::read::build::common::*;
use crate::read::table::ends::pair_ends;
use boxicity::table::{EATEN, EATING, PairColumns, rows_eat};

pub struct Layout {
    pub header: Option<Row>,
    /// The place of the last row above the edges.
    top: u64,
    pub ends: [usize; 2],
    /// Whether headings or flags say which columns hold the vertices.
    pub is_named: bool,
    pub flow: Flow,
    /// The rows above count this many vertices.
    pub vertex_count: Option<u128>,
}

fn undecided(row: &Row, what: &str) -> Problem {
    Problem::choice(format!("the first row could be {what}"), [Flag::Header, Flag::NoHeader]).at(row.line)
}

/// Whether one of the row's two names stands below it too, going by `key`.
fn recurs(table: &Table, row: &Row, ends: [usize; 2], key: fn(&str) -> String) -> bool {
    let names = ends.map(|end| key(row.get(end)));
    let is_shared = |other: &Row| {
        ends.iter().any(|&end| !other.get(end).is_empty() && names.contains(&key(other.get(end))))
    };
    let below = table.vertex_rows().filter(|other| other.place > row.place && !other.repeats(row));
    below.take(100 * SAMPLE).any(|other| is_shared(&other))
}

/// `P12` and `P345` are of one series.
fn series(name: &str) -> String {
    let mut marks: Vec<char> = name.chars().map(|mark| if mark.is_numeric() { '0' } else { mark }).collect();
    marks.dedup();
    marks.into_iter().collect()
}

impl Layout {
    fn under(header: Option<&Row>) -> Layout {
        let top = header.map_or(0, |header| header.place);
        Layout {
            header: header.cloned(),
            top,
            ends: [0, 1],
            is_named: false,
            flow: Flow::Unstated,
            vertex_count: None,
        }
    }

    fn named(header: Option<&Row>, PairColumns { columns: ends, is_directed }: PairColumns) -> Layout {
        let roles = ends.map(|column| names::column(header, column));
        let flow = if is_directed { Flow::Directed(roles) } else { Flow::TwoSided(roles) };
        Layout { ends, is_named: true, flow, ..Layout::under(header) }
    }

    /// Whether headings such as `animal,prey`, which name no two ends, say what `--reverse` would.
    pub fn first_eats(&self, settings: &Settings) -> bool {
        let says_so = self.header.as_ref().is_some_and(|header| rows_eat(header.get(0), header.get(1)));
        says_so && !self.is_named && (settings.niche || settings.niche_overlap)
    }

    /// Whether the row is below the header, and no repeat of it.
    #[inline]
    pub fn holds(&self, row: &Row) -> bool {
        row.place > self.top
            && !self.header.as_ref().is_some_and(|header| row.repeats(header) && !is_count(row.get(0)))
    }

    pub fn find(table: &Table, settings: &Settings) -> Outcome<Layout> {
        let opening: Vec<Row> = table.vertex_rows().take(SAMPLE).collect();
        let Some(first) = opening.first() else { return Ok(Layout::under(None)) };
        if let (Some(source), Some(target)) = (&settings.source, &settings.target) {
            return Layout::flagged(&opening, [source, target], settings);
        } else if settings.no_header {
            return Ok(Layout::under(None));
        }
        if let Some((row, ends)) = opening.iter().find_map(|row| Some((row, pair_ends(row, settings.order)?)))
        {
            // "source" and "target" can be vertices too.
            let mut above = opening.iter().take_while(|other| other.place <= row.place);
            if settings.header || !above.any(|other| recurs(table, other, ends.columns, str::to_owned)) {
                return Ok(Layout::named(Some(row), ends));
            } else if row.place == first.place {
                return Err(undecided(first, "a header or an edge"));
            }
        }
        match counts::find(table, &opening)? {
            Some((last, count)) if settings.header => {
                Ok(Layout { top: last.place, vertex_count: Some(count), ..Layout::under(None) })
            }
            Some(_) => Err(undecided(first, "a header with the number of vertices, or part of the graph")),
            None => Layout::unnamed(table, &opening, settings),
        }
    }

    fn flagged(opening: &[Row], flags: [&String; 2], settings: &Settings) -> Outcome<Layout> {
        let headings: Vec<&String> = flags.into_iter().filter(|flag| !is_count(flag)).collect();
        let has_them = |row: &&Row| headings.iter().all(|heading| names::by_name(row, heading).is_some());
        let first = opening.iter().find(has_them).unwrap_or(&opening[0]);
        let [source, target] = flags.map(|flag| names::flagged(flag, first, !settings.no_header));
        let ends = PairColumns { columns: [source?, target?], is_directed: true };
        if headings.is_empty() && !settings.header && !settings.no_header {
            return Err(undecided(first, "a header or an edge"));
        }
        Ok(Layout::named((!settings.no_header).then_some(first), ends))
    }

    /// A header whose headings are not in the list shows in that it does not parse as its columns do.
    fn unnamed(table: &Table, opening: &[Row], settings: &Settings) -> Outcome<Layout> {
        let ids = |row: &Row| row.fields().take(2).filter(|field| is_count(field)).count();
        let texts = opening.iter().take(5).take_while(|row| ids(row) == 0).count();
        let is_numbered = |row: Row| ids(&row) == row.width().min(2);
        if (1..opening.len()).contains(&texts) && table.vertex_rows().skip(texts).all(is_numbered) {
            opening[..texts].iter().try_for_each(counts::refuse_in_words)?;
            return Ok(Layout::under(Some(&opening[texts - 1])));
        }
        let Some(at) = opening.iter().position(|row| row.width() > 1) else {
            return Ok(Layout::under(opening.first().filter(|_| settings.header)));
        };
        let (first, below) = (&opening[at], &opening[at + 1..]);
        let heads_positions = |column: usize| {
            let heading = first.get(column);
            let is_word = !heading.is_empty() && kind_of(heading).is_none() && !NOTHING.has(heading);
            is_word && below.len() > 1 && below.iter().all(|row| kind_of(row.get(column)).is_some())
        };
        let is_edge = recurs(table, first, [0, 1], str::to_owned);
        // A lone name above the edges that is in none of them could be a title.
        let title = opening[..at].last().filter(|row| is_edge && !recurs(table, row, [0, 1], str::to_owned));
        if settings.header {
            Ok(Layout::under(title.or(Some(first))))
        } else if let Some(title) = title.filter(|_| at == 1) {
            Err(undecided(title, "a title or a vertex"))
        } else if is_edge {
            Ok(Layout::under(None))
        } else if (0..table.own_width(first)).any(heads_positions) || has_only_headings(first, below) {
            Ok(Layout::under(Some(first)))
        } else if is_like_the_rest(table, first, below) {
            Ok(Layout::under(None))
        } else {
            Err(undecided(first, "a header or an edge"))
        }
    }
}

/// Whether both names are words such as "parent" or "consumers", and none below them is.
fn has_only_headings(first: &Row, below: &[Row]) -> bool {
    let is_known = |word: &str| HEADING.has(word) || EATEN.iter().chain(&EATING).any(|role| *role == word);
    let is_heading = |name: &str| {
        let words = words(name.trim_end_matches(char::is_numeric));
        !words.is_empty() && words.iter().all(|word| is_known(word) || is_known(word.trim_end_matches('s')))
    };
    let mut names = below.iter().flat_map(|row| row.fields().take(2)).peekable();
    first.fields().take(2).all(is_heading) && names.peek().is_some() && !names.any(is_heading)
}

/// Whether a first row that shares no name with the others is an edge all the same. Its names may be of their series.
/// In a list with spaces, which seldom has a header, it is enough to look like them if later edges stand apart too.
fn is_like_the_rest(table: &Table, first: &Row, below: &[Row]) -> bool {
    let names = || below.iter().flat_map(|row| row.fields().take(2));
    let stands_apart =
        |row: &Row| row.fields().take(2).all(|name| names().filter(|&other| other == name).count() == 1);
    let looks_usual = Looks::of_all(names()).include(Looks::of_all(first.fields().take(2)));
    let could_number_columns = first.get(0).strip_suffix('1').is_some_and(|stem| {
        stem.ends_with(char::is_alphabetic) && first.get(1).strip_suffix('2') == Some(stem)
    });
    let is_of_a_series = first.fields().take(2).any(|name| name.contains(char::is_numeric))
        && !could_number_columns
        && recurs(table, first, [0, 1], series);
    is_of_a_series
        || (table.delimiter == b' '
            && (below.is_empty()
                || (looks_usual && below[usize::from(below.len() > 1)..].iter().any(stands_apart))))
}
