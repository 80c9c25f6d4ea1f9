//! Finding the header of a table of arcs, and the columns that matter.

use crate::input::position::{is_range, kind_of};
use crate::input::problem::{Outcome, Problem, listed, quoted};
use crate::input::settings::Settings;
use crate::input::table::{Row, SAMPLE, Table};

/// Words for the start and the end, the surest first.
const END_WORDS: [(&[&str], &[&str]); 5] = [
    (&["start", "starts", "begin", "begins"], &["end", "ends", "stop", "finish"]),
    (&["west"], &["east"]),
    (&["open", "opens", "opening"], &["close", "closes", "closing"]),
    (&["from"], &["to", "until", "till"]),
    (&["in"], &["out"]),
];
/// What may be joined to those words with no space, as in `starttime`.
const JOINED: [&str; 11] =
    ["", "time", "date", "day", "hour", "pos", "position", "chrom", "shift", "clock", "lon"];
const SEQUENCE_NAMES: [&str; 7] = ["chrom", "chromosome", "chr", "seqid", "seqname", "seqnames", "contig"];

const NAME_THEM: &str = "Choose them with --start and --end, or with --range";

#[derive(Clone, Copy)]
pub enum EndColumns {
    Two(usize, usize),
    Range(usize),
}

pub struct Columns {
    pub header: Option<Row>,
    pub ends: EndColumns,
    pub label: Option<usize>,
    pub sequence: Option<usize>,
    pub conditions: Vec<(usize, String)>,
    /// No row should have more fields than this.
    pub width: usize,
}

/// The lower-case words of a name such as `start_time`, `Start (h)` or `shiftStart`.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, character) in std::iter::once(' ').chain(name.chars()).zip(name.chars()) {
        if before.is_lowercase() && character.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(character.to_lowercase());
    }
    spaced
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

/// The columns named by one of `wanted` alone, or else those whose name contains one.
fn matching(row: &Row, wanted: &[&str]) -> Vec<usize> {
    let is_wanted = |word: &String| {
        let is_joined = |rest: Option<&str>| rest.is_some_and(|rest| JOINED.contains(&rest));
        wanted
            .iter()
            .any(|wanted| is_joined(word.strip_prefix(wanted)) || is_joined(word.strip_suffix(wanted)))
    };
    let names: Vec<Vec<String>> = row.fields().map(words).collect();
    let having = |test: &dyn Fn(&[String]) -> bool| {
        (0..names.len()).filter(|&column| test(&names[column])).collect::<Vec<_>>()
    };
    let exact = having(&|name| matches!(name, [word] if wanted.contains(&word.as_str())));
    if exact.is_empty() { having(&|name| name.len() <= 4 && name.iter().any(is_wanted)) } else { exact }
}

/// The candidates for start and end, if this row names both.
pub fn named_ends(row: &Row) -> Option<(Vec<usize>, Vec<usize>)> {
    let mut found = END_WORDS.iter().map(|(starts, ends)| (matching(row, starts), matching(row, ends)));
    // A row that holds positions is data, even if its labels are "start" and "end".
    found.find(|(starts, ends)| {
        !starts.is_empty() && !ends.is_empty() && starts != ends && position_columns(row).len() < 2
    })
}

fn position_columns(row: &Row) -> Vec<usize> {
    (0..row.width()).filter(|&column| kind_of(row.get(column)).is_some()).collect()
}

/// Clock and calendar ranges are taken before `3-5`, which may be a count or a code.
fn range_columns(row: &Row) -> Vec<usize> {
    let all: Vec<usize> = (0..row.width()).filter(|&column| is_range(row.get(column))).collect();
    let clear: Vec<usize> = all
        .iter()
        .copied()
        .filter(|&column| row.get(column).contains(|c: char| c == ':' || c.is_alphabetic()))
        .collect();
    if clear.is_empty() { all } else { clear }
}

fn by_name(row: &Row, name: &str) -> Option<usize> {
    let exact = row.fields().position(|field| field == name);
    exact.or_else(|| {
        row.fields().position(|field| !field.is_empty() && words(field).concat() == words(name).concat())
    })
}

fn is_data(row: &Row) -> bool {
    !row.is_comment && (position_columns(row).len() >= 2 || !range_columns(row).is_empty())
}

/// The index of the header among the first rows. Anything above it is a title.
fn find_header(rows: &[Row], settings: &Settings) -> Option<usize> {
    let flags = [&settings.start, &settings.end, &settings.range];
    let names: Vec<&String> =
        flags.into_iter().flatten().filter(|name| name.parse::<usize>().is_err()).collect();
    let is_named = |row: &Row| match names[..] {
        [] => named_ends(row).is_some(),
        _ => names.iter().all(|name| by_name(row, name).is_some()),
    };
    // A title may hold a date or a range, but it is narrower than the rows of the table.
    let width = rows.iter().rfind(|row| is_data(row)).map_or(0, Row::width);
    let first_data = rows.iter().position(|row| is_data(row) && row.width() >= width.min(3));
    let above = &rows[..first_data.unwrap_or(rows.len())];
    let named = above.iter().position(|row| !row.is_comment && is_named(row));
    let commented = || above.iter().rposition(|row| is_named(row) && row.get(0) != "#");
    let unnamed = || {
        let mut plain = (0..above.len()).filter(|&at| !rows[at].is_comment);
        let candidate = if first_data.is_some() { plain.next_back() } else { plain.next() };
        candidate.filter(|&at| position_columns(&rows[at]).is_empty())
    };
    named.or_else(commented).or_else(unnamed)
}

impl Columns {
    pub fn find(table: &Table, settings: &Settings) -> Outcome<Columns> {
        let rows: Vec<Row> = table.rows().take(SAMPLE).collect();
        let header_at = find_header(&rows, settings);
        let mut rows = rows.into_iter();
        let header = header_at.and_then(|at| rows.nth(at));
        let below: Vec<Row> = rows.filter(|row| !row.is_comment).collect();
        match below.iter().find(|row| is_data(row)).or(below.first()) {
            Some(sample) => Columns::choose(header, sample, settings),
            None => Err(Problem::new("there are no rows of arcs", "Check that the file was written in full")),
        }
    }

    fn choose(header: Option<Row>, sample: &Row, settings: &Settings) -> Outcome<Columns> {
        let line = header.as_ref().unwrap_or(sample).line;
        let width = header.as_ref().unwrap_or(sample).slots();
        let available =
            header.as_ref().map_or(format!("{width} with no header"), |header| listed(header.fields()));
        let column = |name: &String| {
            let numbered = || {
                name.parse::<usize>()
                    .ok()
                    .filter(|number| (1..=width).contains(number))
                    .map(|number| number - 1)
            };
            let missing = || {
                Problem::new(
                    format!("there is no column {}", quoted(name)),
                    format!("The columns are {available}"),
                )
                .at(line)
            };
            header.as_ref().and_then(|header| by_name(header, name)).or_else(numbered).ok_or_else(missing)
        };
        let flagged = |flag: &Option<String>| flag.as_ref().map(column).transpose();

        let named = header.as_ref().and_then(named_ends).or_else(|| match position_columns(sample)[..] {
            [start, end] if header.is_none() && range_columns(sample).is_empty() => {
                Some((vec![start], vec![end]))
            }
            _ => None,
        });
        let usual = |words: &[&str]| header.as_ref().map_or(Vec::new(), |header| matching(header, words));
        let (starts, ends) = named.unwrap_or_else(|| (usual(END_WORDS[0].0), usual(END_WORDS[0].1)));
        let starts = flagged(&settings.start)?.map_or(starts, |start| vec![start]);
        let ends = flagged(&settings.end)?.map_or(ends, |end| vec![end]);
        let ends = match (flagged(&settings.range)?, &starts[..], &ends[..], &range_columns(sample)[..]) {
            (Some(range), ..) => EndColumns::Range(range),
            (None, &[start], &[end], _) if start != end => EndColumns::Two(start, end),
            (None, starts, ends, &[range]) if starts.iter().chain(ends).all(|&column| column == range) => {
                EndColumns::Range(range)
            }
            _ => {
                return Err(Problem::new(
                    format!("cannot tell which columns hold the start and the end, of {available}"),
                    NAME_THEM,
                )
                .at(line));
            }
        };

        let is_free = |&column: &usize| match ends {
            EndColumns::Two(start, end) => column != start && column != end,
            EndColumns::Range(range) => column != range,
        };
        let sequence = header
            .iter()
            .flat_map(|header| {
                header.fields().position(|name| SEQUENCE_NAMES.contains(&words(name).concat().as_str()))
            })
            .next();
        let by_word = ["label", "name", "title", "id"]
            .into_iter()
            .find_map(|word| usual(&[word]).into_iter().find(is_free));
        let textual = || {
            (0..sample.width()).filter(is_free).find(|&at| {
                Some(at) != sequence && !sample.get(at).is_empty() && kind_of(sample.get(at)).is_none()
            })
        };
        let label = flagged(&settings.label)?.or(by_word).or_else(textual);
        let conditions = settings
            .conditions
            .iter()
            .map(|(name, value)| Ok((column(name)?, value.clone())))
            .collect::<Outcome<_>>()?;
        Ok(Columns { header, ends, label, sequence, conditions, width })
    }

    pub fn name(&self, column: usize) -> String {
        let name = self.header.as_ref().map(|header| header.get(column)).filter(|name| !name.is_empty());
        name.map_or_else(|| format!("column {}", column + 1), |name| format!("column {}", quoted(name)))
    }
}
