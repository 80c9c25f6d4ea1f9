//! The exact step from decimal positions to a model.

use super::content::{Content, Input};
use super::labels::Labels;
use super::records::{Record, Records};
use crate::read::options::EqualEnds;
use crate::read::value;
use crate::read::value::common::*;
use boxicity::{ArcModel, Ends};

/// Doubles hold every whole number up to twice this.
const EXACT_DOUBLES: i128 = 1 << 52;

pub struct Arcs {
    pub model: ArcModel,
    pub cut: Option<f64>,
    pub dial: Dial,
    /// The first arc as the file means it, where the dial cannot show that.
    pub first: Option<String>,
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

/// Arcs as read, before the circle is applied.
pub struct Draft {
    pub kind: Kind,
    ends: Ends,
    pub records: Records,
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
    pub fn new(kind: Kind, ends: Ends, settings: &Settings) -> Draft {
        Draft {
            kind,
            ends,
            records: Records::default(),
            labels: if settings.skips_labels { Labels::Numbered(1) } else { Labels::named([]) },
            convention: String::new(),
            is_line: false,
        }
    }

    #[inline]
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
        let places = self.records.iter().map(|record| record.start.places.max(record.end.places));
        let places = places.chain(cut.map(|cut| cut.value().places)).fold(circle.places, u32::max);
        let scaled = |value: Decimal| {
            let cause =
                || format!("{value} needs more than 38 digits beside positions with {places} decimal places");
            value.scaled(places).ok_or_else(|| Problem::new(cause(), "Round the positions to fewer places"))
        };
        let length = scaled(circle)?;

        let first =
            self.records.iter().next().filter(|_| self.is_line || self.kind == Kind::Number).map(|record| {
                let shown = |at: Decimal| {
                    if self.kind == Kind::Moment { value::shown_moment(at) } else { at.to_string() }
                };
                format!("from {} to {}", shown(record.start), shown(record.end))
            });

        // Each record keeps its reduced ends. A whole circle ends at `length`.
        let (mut kept, mut kept_labels) = (0, None::<Labels>);
        for index in 0..self.records.len() {
            let Record { line, start, end } = self.records.get(index);
            let (start, end) = (scaled(start).map_err(|p| p.at(line))?, scaled(end).map_err(|p| p.at(line))?);
            winding =
                winding.or((end.saturating_sub(start) > length && self.kind != Kind::Date).then_some(line));
            let arc = match [start, end].map(|point| reduced(point, length)) {
                _ if end.saturating_sub(start) >= length => [0, length],
                [start, end] if start == end && settings.equal_ends == Some(EqualEnds::Circle) => [0, length],
                [start, end] if start == end && self.ends == Ends::HalfOpen => {
                    let cause =
                        "this half-open arc starts where it ends, so it could be empty or the whole circle";
                    let problem = Problem::in_row(cause);
                    remarks.row::<()>(line, Err(problem)).map_err(|problem| {
                        problem.or("for the whole circle, give", [Flag::EqualEnds(EqualEnds::Circle)])
                    })?;
                    kept_labels.get_or_insert_with(|| self.labels.first(index));
                    continue;
                }
                arc => arc,
            };
            let [start, end] = arc.map(|digits| Decimal { digits, places: 0 });
            self.records.set(kept, Record { line, start, end });
            kept_labels.iter_mut().for_each(|labels| labels.push(&self.labels.get(index)));
            kept += 1;
        }
        if let Some(line) = winding {
            remarks.note(format!(
                "arcs that go round more than once, as on line {line}, were read as the whole circle"
            ));
        }
        if kept == 0 {
            return Err(remarks.nothing_read("arcs", "Check the file, and any flag that chooses rows"));
        }
        let cut = cut.map(|cut| scaled(cut.value())).transpose()?.map(|cut| reduced(cut, length));
        let arcs = self.records.iter().take(kept).map(|record| [record.start.digits, record.end.digits]);
        let double = doubles(arcs.clone().flatten().chain(cut), length);
        let mut model = ArcModel::new(double(length), self.ends)?;
        model.add_arcs(arcs.map(|[start, end]| (double(start), double(end))))?;
        let labels = kept_labels.unwrap_or(self.labels);
        let size = circle.rounded();
        let dial = match self.kind {
            _ if self.is_line => Dial::Line,
            Kind::Number => Dial::Plain(size),
            Kind::Longitude => Dial::Plain(360.0),
            Kind::Date => Dial::Year,
            _ if self.kind == Kind::Weekday || size == 7.0 * value::SECONDS_IN_DAY as f64 => Dial::Week,
            _ => Dial::Seconds(size),
        };
        let arcs = Arcs { model, cut: cut.map(double), dial, first: first.filter(|_| remarks.skipped == 0) };
        Ok(Input::new(Content::Arcs(arcs), labels, self.convention))
    }
}

fn reduced(point: i128, length: i128) -> i128 {
    match (i64::try_from(point), i64::try_from(length)) {
        _ if (0..length).contains(&point) => point,
        (Ok(point), Ok(length)) => point.rem_euclid(length).into(),
        _ => point.rem_euclid(length),
    }
}

/// Turns the points into doubles. A circle that is too long for them is shrunk, with the same order and ties.
fn doubles<I: Iterator<Item = i128>>(points: I, length: i128) -> impl Fn(i128) -> f64 + use<I> {
    let mut distinct: Vec<i128> =
        if length <= EXACT_DOUBLES { Vec::new() } else { points.chain([0, length]).collect() };
    distinct.sort_unstable();
    distinct.dedup();
    let (divisor, mut last) = (length / EXACT_DOUBLES + 1, -1);
    let next = |point: &i128| {
        last = (point / divisor).max(last + 1);
        last as i64
    };
    let shrunk: Vec<i64> = distinct.iter().map(next).collect();
    move |point| {
        shrunk.get(distinct.partition_point(|&other| other < point)).map_or(point as i64, |&shrunk| shrunk)
            as f64
    }
}
