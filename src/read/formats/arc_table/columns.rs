//! Choosing the columns that hold the arcs, their labels and their conditions.

use super::header;
use super::header::{is_data, range_columns};
use crate::read::build::common::*;
use crate::read::table::Conditions;
use crate::read::table::arc_headings::{
    DURATION_WORDS, EASTS, END_WORDS, LENGTHS, WESTS, containing, heads_a_box, matching, named_duration,
    named_ends, position_columns,
};
use crate::read::value;

#[derive(Clone, Copy)]
pub enum EndColumns {
    Two(usize, usize),
    /// A start and a duration.
    Lasting(usize, usize),
    Range(usize),
    /// West, south, east and north in one column.
    Box(usize),
}

impl EndColumns {
    pub fn both(self) -> [usize; 2] {
        match self {
            EndColumns::Two(first, second) | EndColumns::Lasting(first, second) => [first, second],
            EndColumns::Range(range) | EndColumns::Box(range) => [range; 2],
        }
    }
}

pub struct Columns {
    pub titles: Vec<Row>,
    pub header: Option<Row>,
    /// The first rows below the header. There is at least one, and one that holds data comes first.
    pub sample: Vec<Row>,
    pub ends: EndColumns,
    /// Whether flags chose the ends.
    pub is_flagged: bool,
    pub conditions: Conditions,
}

impl Columns {
    pub fn find(table: &Table, settings: &Settings) -> Outcome<Self> {
        let mut titles: Vec<Row> = table.rows().take(SAMPLE).collect();
        let header_at = header::find(&titles, settings);
        let mut sample = titles.split_off(header_at.map_or(0, |at| at + 1));
        let header = titles.pop();
        sample.retain(|row| !row.is_comment && header.as_ref().is_none_or(|header| !row.repeats(header)));
        if sample.is_empty() {
            return Err(Problem::new("there are no rows of arcs", "Check that the file was written in full"));
        }
        let first_data = sample.iter().position(is_data).unwrap_or(0);
        sample.swap(0, first_data);
        let is_flagged = [&settings.start, &settings.end, &settings.duration, &settings.range]
            .iter()
            .any(|flag| flag.is_some());
        let mut columns = Columns {
            titles,
            header,
            sample,
            ends: EndColumns::Range(0),
            is_flagged,
            conditions: Conditions::default(),
        };
        columns.ends = columns.choose_ends(settings)?;
        columns.conditions = Conditions::new(&settings.conditions, &[], table, |name| columns.flagged(name))?;
        Ok(columns)
    }

    /// The header, or else the first row of data.
    pub fn first(&self) -> &Row {
        self.header.as_ref().unwrap_or(&self.sample[0])
    }

    pub fn flagged(&self, name: &str) -> Outcome<usize> {
        names::flagged(name, self.first(), self.header.is_some())
    }

    pub fn are_west_and_east(&self) -> bool {
        let [start, end] = self.ends.both().map(|column| Row::of([self.heading(column)]));
        let are_named = !containing(&start, WESTS).is_empty() && !containing(&end, EASTS).is_empty();
        are_named || matches!(self.ends, EndColumns::Box(_))
    }

    /// Empty if there is no header.
    pub fn heading(&self, column: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.get(column))
    }

    pub fn name(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column + 1),
            name => format!("column {}", quoted(name)),
        }
    }

    /// Whether most of the column's first values pass, empty ones aside.
    pub fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let values = self.sample.iter().map(|row| row.get(column)).filter(|value| !value.is_empty());
        2 * values.clone().filter(|value| test(value)).count() > values.count()
    }

    pub fn kind(&self, column: usize) -> Option<Kind> {
        let kinds: Vec<_> = self
            .sample
            .iter()
            .map(|row| row.get(column))
            .filter(|value| !value.is_empty())
            .map(kind_of)
            .collect();
        [None]
            .into_iter()
            .chain(Kind::ALL.map(Some))
            .max_by_key(|kind| kinds.iter().filter(|own| *own == kind).count())?
            .filter(|_| !kinds.is_empty())
    }

    /// Of several columns for one end, such as its date, its time and its AM or PM, the one with the finest value.
    fn finest(&self, mut candidates: Vec<usize>) -> Vec<usize> {
        if candidates.len() > 1 {
            candidates.retain(|&column| self.kind(column).is_some());
        }
        let is_day = |&column: &usize| matches!(self.kind(column), Some(Kind::Date | Kind::Weekday));
        if !candidates.iter().all(is_day)
            && candidates.iter().all(|column| is_day(column) || self.kind(*column) == Some(Kind::Time))
        {
            candidates.retain(|column| !is_day(column));
        }
        candidates
    }

    fn choose_ends(&self, settings: &Settings) -> Outcome<EndColumns> {
        let (header, sample) = (self.header.as_ref(), &self.sample[0]);
        let flagged = |flag: &Option<String>| flag.as_ref().map(|name| self.flagged(name)).transpose();
        let named = header.and_then(named_ends).or_else(|| match position_columns(sample)[..] {
            [start, end] if header.is_none() && range_columns(sample).is_empty() => {
                Some((vec![start], vec![end]))
            }
            _ => None,
        });
        let usual = |words: &[&str]| header.map_or(Vec::new(), |header| matching(header, words));
        let (starts, ends) = named.unwrap_or_else(|| (usual(END_WORDS[0].0), usual(END_WORDS[0].1)));
        let starts = flagged(&settings.start)?.map_or_else(|| self.finest(starts), |start| vec![start]);
        let ends = flagged(&settings.end)?.map_or_else(|| self.finest(ends), |end| vec![end]);
        let is_range = |column: usize| range_columns(sample).contains(&column);
        let named_duration = header
            .and_then(named_duration)
            .map(|(_, column)| column)
            .filter(|&column| ends.is_empty() && !is_range(column));
        // A column of durations is never one of ends, even if --end names it.
        let misnamed = flagged(&settings.end)?.filter(|&end| {
            let is_end = header.is_some_and(|header| {
                END_WORDS.iter().any(|(_, words)| containing(header, words).contains(&end))
            });
            let is_length = has_word(self.heading(end), LENGTHS);
            let is_amount = has_word(self.heading(end), &DURATION_WORDS)
                && !has_word(self.heading(starts.first().copied().unwrap_or(end)), &DURATION_WORDS);
            !is_end && (is_length || is_amount)
        });
        let bounds = header
            .and_then(|header| header.fields().position(heads_a_box))
            .filter(|&column| self.mostly(column, |value| value::split_box(value).is_some()));
        let duration = flagged(&settings.duration)?.or(misnamed).or(named_duration);
        Ok(match (flagged(&settings.range)?, &starts[..], &ends[..], duration, &range_columns(sample)[..]) {
            (Some(range), ..) if Some(range) == bounds => EndColumns::Box(range),
            (Some(range), ..) => EndColumns::Range(range),
            (None, [], [], ..) if let Some(bounds) = bounds => self.unless_latitudes_lead(bounds)?,
            (None, &[start], _, Some(duration), _) if start != duration => {
                EndColumns::Lasting(start, duration)
            }
            (None, &[start], &[end], ..) if start != end => EndColumns::Two(start, end),
            (None, starts, ends, _, &[range]) if starts.iter().chain(ends).all(|&column| column == range) => {
                EndColumns::Range(range)
            }
            _ => {
                let available = names::available(self.first(), header.is_some());
                let cause = format!("cannot tell which columns hold the start and the end, of {available}");
                let flags =
                    Flag::Open("--start and --end, with --start and --duration, or with --range".into());
                return Err(Problem::in_row(cause).or("choose them with", [flags]).at(self.first().line));
            }
        })
    }

    /// Under "bbox" the order is standard, but Nominatim's "boundingbox" is south, north, west and east.
    fn unless_latitudes_lead(&self, column: usize) -> Outcome<EndColumns> {
        let may_lead = |row: &Row| {
            let sides: Vec<f64> =
                row.get(column).split([',', ';', ' ', '\t', '[', ']', '"']).filter_map(cell).collect();
            matches!(sides[..], [south, north, _, _] if -90.0 <= south && south <= north && north <= 90.0)
        };
        if words(self.heading(column)).concat() != "boundingbox" || !self.sample.iter().all(may_lead) {
            return Ok(EndColumns::Box(column));
        }
        let problem = Problem::in_row(format!(
            "{} could start with south and north, or with west and south",
            self.name(column)
        ));
        let problem = problem.or("for west and south, give", [Flag::Open(format!("--range {}", column + 1))]);
        Err(problem.or("otherwise put west and east in columns of their own", []).at(self.first().line))
    }

    /// The column of labels, among those that `is_free`.
    pub fn label(&self, is_free: impl Fn(usize) -> bool, settings: &Settings) -> Outcome<Option<usize>> {
        let by_word = ["label", "name", "title", "id"].into_iter().find_map(|word| {
            matching(self.header.as_ref()?, &[word])
                .into_iter()
                .find(|&column| !self.ends.both().contains(&column))
        });
        let sample = &self.sample[0];
        let is_text = |value: &str| {
            !value.is_empty()
                && !matches!(kind_of(value), Some(Kind::Number | Kind::Time | Kind::Date | Kind::Moment))
        };
        let textual = || (0..sample.width()).find(|&column| is_free(column) && is_text(sample.get(column)));
        Ok(settings.label.as_ref().map(|name| self.flagged(name)).transpose()?.or(by_word).or_else(textual))
    }
}
