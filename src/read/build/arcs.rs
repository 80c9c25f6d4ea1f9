//! The exact step from decimal positions to a model.

use super::content::{Content, Input};
use super::labels::Labels;
use crate::read::error::{Outcome, Problem};
use crate::read::notes::Remarks;
use crate::read::options::{DecimalMark, Settings};
use crate::read::value;
use crate::read::value::{Decimal, Kind, Position, Style};
use boxicity::{ArcModel, Ends};

/// Doubles hold every whole number up to twice this.
const EXACT_DOUBLES: i128 = 1 << 52;

pub struct Arcs {
    pub model: ArcModel,
    pub cut: Option<f64>,
    pub dial: Dial,
}

/// What the circle measures, for the marks on a picture.
#[derive(Clone, Copy)]
pub enum Dial {
    Plain(f64),
    Seconds(f64),
    Year,
    Week,
    /// Nothing wraps, so the marks would mean nothing.
    Line,
}

/// An arc in the file's units.
#[derive(Clone, Copy)]
pub struct Record {
    pub line: u64,
    pub start: Decimal,
    pub end: Decimal,
}

/// Arcs as read, before the circle is applied.
pub struct Draft {
    pub kind: Kind,
    ends: Ends,
    pub records: Vec<Record>,
    labels: Labels,
    pub convention: String,
    is_line: bool,
}

/// The position that a flag gives. Flags take a decimal point, whatever the file does.
pub fn flag_position(flag: &str, text: &str, style: Style) -> Outcome<Position> {
    let mark = if text.contains(',') { style.decimal_mark } else { Some(DecimalMark::Point) };
    value::parse(text, &mut Style { decimal_mark: mark, ..style })
        .map_err(|problem| problem.within(flag).with_remedy("Give a value such as 360, 2.5 or 24:00"))
}

impl Draft {
    pub fn new(kind: Kind, ends: Ends) -> Draft {
        Draft {
            kind,
            ends,
            records: Vec::new(),
            labels: Labels::named([]),
            convention: String::new(),
            is_line: false,
        }
    }

    pub fn push(&mut self, record: Record, label: &str) {
        self.records.push(record);
        self.labels.push(label);
    }

    /// The length of a circle on which nothing wraps.
    pub fn straighten(&mut self) -> Outcome<Decimal> {
        if let Some(record) = self.records.iter().find(|record| record.end.is_below(record.start)) {
            return Err(Problem::new("the end is before the start", "Correct it").at(record.line));
        }
        let low = self.records.iter().map(|record| record.start.rounded()).fold(f64::MAX, f64::min);
        let high = self.records.iter().map(|record| record.end.rounded()).fold(low, f64::max);
        self.is_line = true;
        Ok((((high - low) * 1.125) as i64 + 2).into())
    }

    /// Scales every position to a whole number and reduces it, all without rounding.
    pub fn finish(
        mut self,
        circle: Decimal,
        style: Style,
        settings: &Settings,
        remarks: &mut Remarks,
    ) -> Outcome<Input> {
        let cut = settings.cut.as_ref().map(|text| flag_position("--cut", text, style)).transpose()?;
        let unlike = || {
            Problem::new(
                format!("--cut is not a {}", self.kind.name()),
                "Write it like the positions in the file",
            )
        };
        let cut = cut.map(|cut| cut.as_kind(self.kind).ok_or_else(unlike)).transpose()?;
        let mut winding = None;
        let values = self.records.iter().flat_map(|record| [record.start, record.end]);
        let places =
            values.chain(cut.map(Position::value)).map(|value| value.places).fold(circle.places, u32::max);
        let scaled = |value: Decimal| {
            let cause =
                || format!("{value} needs more than 38 digits beside positions with {places} decimal places");
            value.scaled(places).ok_or_else(|| Problem::new(cause(), "Round the positions to fewer places"))
        };
        let length = scaled(circle)?;

        // Two points for each arc, then the cut. A whole circle ends at `length`.
        let (mut points, mut kept) = (Vec::with_capacity(2 * self.records.len() + 1), Vec::new());
        for (index, Record { line, start, end }) in std::mem::take(&mut self.records).into_iter().enumerate()
        {
            let (start, end) = (scaled(start).map_err(|p| p.at(line))?, scaled(end).map_err(|p| p.at(line))?);
            winding =
                winding.or((end.saturating_sub(start) > length && self.kind != Kind::Date).then_some(line));
            let arc = match [start, end].map(|point| point.rem_euclid(length)) {
                _ if end.saturating_sub(start) >= length => Ok([0, length]),
                [start, end] if start == end && self.ends == Ends::HalfOpen => Err(Problem::in_row(
                    "this half-open arc starts where it ends, so it could be empty or the whole circle",
                )),
                arc => Ok(arc),
            };
            if let Some(arc) = remarks.row(line, arc)? {
                points.extend(arc);
                kept.push(index);
            }
        }
        if let Some(line) = winding {
            remarks.note(format!(
                "arcs that go round more than once, as on line {line}, were read as the whole circle"
            ));
        }
        if kept.is_empty() {
            return Err(remarks.nothing_read("arcs", "Check the file, and any flag that chooses rows"));
        }
        let cut = cut.map(|cut| scaled(cut.value())).transpose()?;
        points.extend(cut.map(|cut| cut.rem_euclid(length)));
        let length = fit_doubles(&mut points, length);

        let mut model = ArcModel::new(length as f64, self.ends)?;
        model.add_arcs(points.chunks_exact(2).map(|arc| (arc[0] as f64, arc[1] as f64)))?;
        let labels = match remarks.skipped {
            0 => self.labels,
            _ => kept.iter().fold(Labels::named([]), |mut labels, &index| {
                labels.push(&self.labels.get(index));
                labels
            }),
        };
        let size = circle.rounded();
        let dial = match self.kind {
            _ if self.is_line => Dial::Line,
            Kind::Number => Dial::Plain(size),
            Kind::Longitude => Dial::Plain(360.0),
            Kind::Date => Dial::Year,
            _ if self.kind == Kind::Weekday || size == 7.0 * value::SECONDS_IN_DAY as f64 => Dial::Week,
            _ => Dial::Seconds(size),
        };
        let arcs = Arcs { model, cut: cut.and(points.last()).map(|&cut| cut as f64), dial };
        Ok(Input::new(Content::Arcs(arcs), labels, self.convention))
    }
}

/// Shrinks a circle that is too long for doubles, keeping the order of `points` and their ties.
fn fit_doubles(points: &mut [i128], length: i128) -> i128 {
    if length <= EXACT_DOUBLES {
        return length;
    }
    let mut distinct = [&*points, &[0, length][..]].concat();
    distinct.sort_unstable();
    distinct.dedup();
    let (divisor, mut last) = (length / EXACT_DOUBLES + 1, -1);
    let mut next = |point: &i128| {
        last = (point / divisor).max(last + 1);
        last
    };
    let shrunk: Vec<i128> = distinct.iter().map(&mut next).collect();
    points.iter_mut().for_each(|point| *point = shrunk[distinct.partition_point(|other| other < point)]);
    last
}
