//! Choosing the columns that hold the arcs and their labels.

use super::header::{self, is_data, range_columns};
use crate::read::build::common::*;
use crate::read::table::ends::{
    box_column, duration_column, headed, is_an_end, position_columns, range_ends,
};
use crate::read::value::split_box;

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
}

impl Columns {
    pub fn find(table: &Table, settings: &Settings) -> Outcome<Self> {
        let mut titles: Vec<Row> = table.rows().take(SAMPLE).collect();
        let mut sample = titles.split_off(header::find(&titles, settings).map_or(0, |at| at + 1));
        let header = titles.pop();
        sample.retain(|row| !row.is_comment && header.as_ref().is_none_or(|header| !row.repeats(header)));
        if sample.is_empty() {
            return Err(Problem::new("there are no rows of arcs", "Check that the file was written in full"));
        }
        let first_data = sample.iter().position(is_data).unwrap_or(0);
        sample.swap(0, first_data);
        let mut columns = Columns { titles, header, sample, ends: EndColumns::Range(0) };
        columns.ends = columns.choose_ends(settings).map_err(|problem| problem.at(columns.first().line))?;
        Ok(columns)
    }

    /// The header, or else the first row of data.
    pub fn first(&self) -> &Row {
        self.header.as_ref().unwrap_or(&self.sample[0])
    }

    /// Whether the row is below the header, and no repeat of it, as files joined together have.
    #[inline]
    pub fn holds(&self, row: &Row) -> bool {
        self.header.as_ref().is_none_or(|header| row.place > header.place && !row.repeats(header))
    }

    pub fn flagged(&self, name: &str) -> Outcome<usize> {
        names::flagged(name, self.first(), self.header.is_some())
    }

    pub fn get(&self, column: usize) -> Column<'_> {
        Column::new(&self.sample, column)
    }

    /// Empty if there is no header.
    pub fn heading(&self, column: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.get(column))
    }

    pub fn name(&self, column: usize) -> String {
        names::column(self.header.as_ref(), column)
    }

    pub fn are_about_genes(&self) -> bool {
        self.header.iter().flat_map(Row::fields).take(SAMPLE).any(|heading| GENE.occur_in(heading))
    }

    pub fn are_west_and_east(&self) -> bool {
        let [start, end] = self.ends.both().map(|column| self.heading(column));
        (WEST.name_an_end(start) && EAST.name_an_end(end)) || matches!(self.ends, EndColumns::Box(_))
    }

    /// Of several columns for one end, such as its date, its time and its AM or PM, those with the finest values.
    fn finest(&self, mut candidates: Vec<usize>) -> Vec<usize> {
        let kind = |column: usize| self.get(column).kind();
        if candidates.len() > 1 {
            let has_times = candidates.iter().any(|&column| kind(column) == Some(Kind::Time));
            candidates.retain(|&column| kind(column).is_some_and(|kind| !(has_times && kind.is_day())));
        }
        candidates
    }

    fn choose_ends(&self, settings: &Settings) -> Outcome<EndColumns> {
        let flagged = |flag: &Option<String>| flag.as_ref().map(|name| self.flagged(name)).transpose();
        let header = &self.header.clone().unwrap_or_default();
        let ranges = range_columns(&self.sample[0]);
        let mut positions = position_columns(&self.sample[0]);
        if positions.len() > 2 {
            positions.retain(|&column| self.get(column).kind() != Some(Kind::Number));
        }
        let [starts, ends] = match positions[..] {
            [start, end] if self.header.is_none() && ranges.is_empty() => [vec![start], vec![end]],
            _ => range_ends(header).unwrap_or_else(|| ENDS[0].map(|words| headed(header, words))),
        };
        let starts = flagged(&settings.start)?.map_or_else(|| self.finest(starts), |start| vec![start]);
        let ends = flagged(&settings.end)?.map_or_else(|| self.finest(ends), |end| vec![end]);
        let implied = match (&starts[..], &ends[..]) {
            (_, []) => duration_column(header).filter(|column| !ranges.contains(column)),
            (&[start], &[end]) if is_duration(header.get(end), header.get(start)) => Some(end),
            _ => None,
        };
        let duration = flagged(&settings.duration)?.or(implied);
        let bounds =
            box_column(header).filter(|&column| self.get(column).mostly(|cell| split_box(cell).is_some()));
        Ok(match (flagged(&settings.range)?, &starts[..], &ends[..], duration, &ranges[..]) {
            (Some(range), ..) if Some(range) == bounds => EndColumns::Box(range),
            (Some(range), ..) => EndColumns::Range(range),
            (None, [], [], ..) if let Some(bounds) = bounds => self.unless_latitudes_lead(bounds)?,
            (None, &[start], _, Some(duration), _) if start != duration => {
                EndColumns::Lasting(start, duration)
            }
            (None, &[start], &[end], ..) if start != end => EndColumns::Two(start, end),
            (None, _, _, _, &[range]) if starts.iter().chain(&ends).all(|&column| column == range) => {
                EndColumns::Range(range)
            }
            _ => {
                let available = names::available(self.first(), self.header.is_some());
                let cause = format!("cannot tell which columns hold the start and the end, of {available}");
                return Err(Problem::in_row(cause).or("choose them with", [Flag::Open(END_FLAGS.into())]));
            }
        })
    }

    /// Under "bbox" the order is standard, but Nominatim's "boundingbox" is south, north, west and east.
    fn unless_latitudes_lead(&self, column: usize) -> Outcome<EndColumns> {
        let may_lead = |bounds: &str| {
            let sides: Vec<f64> =
                bounds.split([',', ';', ' ', '\t', '[', ']', '"']).filter_map(cell).collect();
            matches!(sides[..], [south, north, _, _] if -90.0 <= south && south <= north && north <= 90.0)
        };
        if words(self.heading(column)).concat() != "boundingbox" || !self.get(column).cells().all(may_lead) {
            return Ok(EndColumns::Box(column));
        }
        let cause = format!("{} could start with south and north, or with west and south", self.name(column));
        let problem = Problem::in_row(cause)
            .or("for west and south, give", [Flag::Open(format!("--range {}", column + 1))]);
        Err(problem.or("otherwise put west and east in columns of their own", []))
    }

    /// The column of labels, among those that are not `used`.
    pub fn label(&self, used: &[usize], settings: &Settings) -> Outcome<Option<usize>> {
        if let Some(name) = &settings.label {
            return (name != "0").then(|| self.flagged(name)).transpose();
        }
        let mut named = LABEL
            .into_iter()
            .flat_map(|words| self.header.iter().flat_map(move |header| headed(header, words)));
        let is_text = |&column: &usize| {
            let cell = self.sample[0].get(column);
            !cell.is_empty()
                && !matches!(kind_of(cell), Some(Kind::Number | Kind::Time | Kind::Date | Kind::Moment))
        };
        let mut free = (0..self.sample[0].width()).filter(|column| !used.contains(column));
        Ok(named.find(|column| !self.ends.both().contains(column)).or_else(|| free.find(is_text)))
    }
}

pub const END_FLAGS: &str = "--start and --end, with --start and --duration, or with --range";

/// A column of durations is never one of ends, even if --end names it.
fn is_duration(heading: &str, of_start: &str) -> bool {
    let is_amount = TIME_UNIT.occur_in(heading) && !TIME_UNIT.occur_in(of_start);
    (DURATION.occur_in(heading) || LENGTH.occur_in(heading) || is_amount) && !is_an_end(heading)
}
