//! How a table spells its positions, and reading one row's two ends in that way.

use super::columns::{Columns, EndColumns};
use super::companions::Companions;
use crate::read::build::common::*;
use crate::read::options::EqualEnds;
use crate::read::value::number::is_digits;
use crate::read::value::{self, SECONDS_IN_DAY, duration, longitude, time, weekday};

pub struct Spelling<'a> {
    pub columns: &'a Columns,
    settings: &'a Settings,
    pub companions: Companions,
    pub style: Style,
    /// Times are written like 2200.
    is_clock_in_digits: bool,
    /// The headings say so, and then `W44` is one too.
    are_longitudes: bool,
    /// The kind of the ends with their suffixes, but without their days.
    bare_kind: Kind,
    pub kind: Kind,
}

/// The text of the start and of the end. With a duration, both are the start.
#[inline]
fn texts<'a>(row: &'a Row, columns: &Columns) -> Outcome<[&'a str; 2]> {
    let [start, end] = columns.ends.both().map(|column| row.get(column));
    let halves = match columns.ends {
        EndColumns::Two(..) => return Ok([start, end]),
        EndColumns::Lasting(..) => return Ok([start, start]),
        EndColumns::Range(_) if value::is_month(start) => return Ok([start, start]),
        EndColumns::Range(_) => value::split_range(start),
        EndColumns::Box(_) => value::split_box(start)
            .ok_or_else(|| Problem::in_row(format!("{} is not west, south, east and north", quoted(start)))),
    };
    halves.map(Into::into).map_err(|problem| problem.within(columns.name(columns.ends.both()[0])))
}

/// Whether the numbers are clock readings such as 2200 or 22.00, and not hours, minutes or dates.
fn is_clock_in_digits(columns: &Columns, settings: &Settings) -> bool {
    let values: Vec<&str> = columns.sample.iter().flat_map(|row| texts(row, columns)).flatten().collect();
    // On a circle that is a number, 9.30 is one too.
    let may_be_dotted = settings.circle.as_ref().is_none_or(|circle| circle.contains(':'));
    let is_reading = |text: &&str| {
        text.len() > 2 && time::parse_digits(text).is_some() && (may_be_dotted || !text.contains('.'))
    };
    let readings: Vec<&str> = values.iter().copied().filter(is_reading).collect();
    let is_padded =
        readings.iter().any(|text| text.len() >= 4 && text.starts_with('0') && !text.starts_with("0."));
    let is_late = readings.iter().any(|text| text.len() == 4 && *text > "1440");
    let is_named = has_word(columns.heading(columns.ends.both()[0]), &["time", "clock", "hhmm", "shift"]);
    let may_be_dates = readings
        .iter()
        .all(|text| text.split_once('.').is_some_and(|(_, month)| ("01"..="12").contains(&month)));
    2 * readings.len() > values.len()
        && match settings.circle.as_deref() {
            Some("24" | "24:00" | "24h" | "24:00:00" | "168" | "168:00") => true,
            Some("1440" | "86400") => is_padded && is_late,
            Some(_) => false,
            None => (is_padded && (is_named || !may_be_dates)) || (is_named && is_late),
        }
}

impl<'a> Spelling<'a> {
    /// As the first rows show it. A value that they leave in doubt cannot be read.
    pub fn new(columns: &'a Columns, settings: &'a Settings) -> Outcome<Self> {
        let mut spelling = Spelling {
            columns,
            settings,
            companions: Companions::default(),
            style: Style { decimal_mark: settings.decimal_mark, date_order: settings.date_order },
            is_clock_in_digits: is_clock_in_digits(columns, settings),
            are_longitudes: columns.are_west_and_east(),
            bare_kind: Kind::Number,
            kind: Kind::Number,
        };
        spelling.survey(columns.sample.iter().cloned());
        let companions = Companions::find(columns, spelling.bare_kind, settings);
        spelling.companions = companions.map_err(|problem| problem.at(columns.first().line))?;
        spelling.survey(columns.sample.iter().cloned());
        Ok(spelling)
    }

    /// As all rows show it. What none shows is taken to be as is usual beside this delimiter.
    pub fn settle(&mut self, table: &Table) {
        let columns = self.columns;
        let rows = || table.data().filter(|row| columns.holds(row));
        self.survey(rows());
        let used: Vec<usize> = self.companions.used().chain(columns.ends.both()).collect();
        let has = |mark: char| {
            rows().any(|row| {
                used.iter().any(|&at| row.get(at).contains(mark) && kind_of(row.get(at)).is_some())
            })
        };
        let usual = match table.delimiter {
            b';' => (!has('.')).then_some(DecimalMark::Comma),
            _ => (!has(',')).then_some(DecimalMark::Point),
        };
        self.style.decimal_mark = self.style.decimal_mark.or(usual);
        // Dates with dots have the day first.
        if self.style.date_order.is_none() && matches!(self.kind, Kind::Date | Kind::Moment) {
            let is_dotted = |cell: &str| {
                cell.split(['-', '–', ' ']).any(|part| part.contains('.') && part.split('.').all(is_digits))
            };
            let has_dots = used.iter().any(|&at| columns.get(at).mostly(is_dotted));
            self.style.date_order = has_dots.then_some(DateOrder::DayFirst);
        }
    }

    /// Takes the commonest kind of position, and the spellings that any of the `rows` makes clear.
    fn survey(&mut self, rows: impl Iterator<Item = Row>) {
        let mut counts = [0; Kind::ALL.len()];
        for row in rows {
            let Ok(texts) = texts(&row, self.columns) else { continue };
            let kinds = [0, 1].map(|end| {
                self.companions.days.inspect(|days| _ = value::parse(row.get(days[end]), &mut self.style));
                let text = self.in_full(&row, end, texts[end]);
                self.parse(&text).map(Position::kind).ok().or_else(|| kind_of(&text))
            });
            match kinds {
                // A bare time after a day and time lies on that day.
                [Some(Kind::WeekTime), Some(Kind::Time)] => counts[Kind::WeekTime as usize] += 2,
                [Some(Kind::Moment | Kind::Date), Some(Kind::Time)] => counts[Kind::Moment as usize] += 2,
                _ => kinds.into_iter().flatten().for_each(|kind| counts[kind as usize] += 1),
            }
        }
        // Plain numbers can stand among longitudes, and midnights, which read as dates, among dates with times.
        for (rich, plain) in [(Kind::Longitude, Kind::Number), (Kind::Moment, Kind::Date)] {
            if counts[rich as usize] > 0 {
                counts[rich as usize] += counts[plain as usize];
            }
        }
        let found = Kind::ALL.into_iter().filter(|&kind| counts[kind as usize] > 0);
        self.bare_kind = found.max_by_key(|&kind| counts[kind as usize]).unwrap_or(Kind::Number);
        self.kind = match self.companions.days {
            Some([day, _]) if self.columns.get(day).kind() == Some(Kind::Date) => Kind::Moment,
            Some(_) => Kind::WeekTime,
            None => self.bare_kind,
        };
    }

    #[inline]
    fn in_full<'r>(&self, row: &'r Row, end: usize, text: &'r str) -> Cow<'r, str> {
        match self.companions.suffixes.map(|suffixes| row.get(suffixes[end])) {
            None | Some("") => text.into(),
            Some(suffix) => format!("{} {suffix}", text.trim_end_matches(" 00:00:00")).into(),
        }
    }

    #[inline(always)]
    fn parse(&mut self, text: &str) -> Outcome<Position> {
        let is_dotted_time = self.bare_kind == Kind::Time && text.contains('.');
        if (self.is_clock_in_digits || is_dotted_time)
            && let Some(seconds) = time::parse_digits(text)
        {
            Ok(Position::Time(seconds))
        } else if self.are_longitudes
            && let Some(seconds) = longitude::parse(text)
        {
            Ok(Position::Longitude(seconds))
        } else {
            value::parse(text, &mut self.style)
        }
    }

    #[inline]
    pub fn arc(&mut self, row: &Row) -> Outcome<[Position; 2]> {
        let width = self.columns.first().slots();
        if row.width() > width {
            let cause = format!(
                "there are {} fields where {width} are expected; quote any value that holds the delimiter",
                row.width()
            );
            return Err(Problem::in_row(cause));
        }
        let texts = texts(row, self.columns)?;
        let start = self.end(row, 0, texts[0])?;
        let end = match self.columns.ends {
            EndColumns::Lasting(_, column) => {
                let amount = self.duration(row.get(column), column);
                start.later_by(amount.map_err(|problem| problem.within(self.columns.name(column)))?)
            }
            _ => {
                let end = self
                    .end(row, 1, texts[1])
                    .or_else(|problem| on_the_day_of(start, texts[1]).ok_or(problem))?;
                let goes_round =
                    self.settings.equal_ends == Some(EqualEnds::Circle) && end.value() == start.value();
                // One day for both ends is that of the start.
                let has_one_day = self.companions.days.is_some_and(|[first, second]| first == second);
                if has_one_day && (goes_round || end.value().is_below(start.value())) {
                    end.later_by(SECONDS_IN_DAY.into())
                } else {
                    Some(end)
                }
            }
        };
        Ok([start, end.ok_or_else(|| Problem::in_row("the end is too far on"))?])
    }

    #[inline(always)]
    fn end(&mut self, row: &Row, end: usize, text: &str) -> Outcome<Position> {
        let (text, columns, kind) = (self.in_full(row, end, text), self.columns, self.bare_kind);
        let position = self.parse(&text).and_then(|position| {
            let cause = || {
                format!(
                    "{} is a {}, but most values are a {}",
                    quoted(&text),
                    position.kind().name(),
                    kind.name()
                )
            };
            position.as_kind(kind).ok_or_else(|| Problem::in_row(cause()))
        });
        let position = position.map_err(|problem| problem.within(columns.name(columns.ends.both()[end])))?;
        let Some(column) = self.companions.days.map(|days| days[end]) else { return Ok(position) };
        let midnight =
            self.midnight(row.get(column)).map_err(|problem| problem.within(columns.name(column)))?;
        midnight.later_by(position.value()).ok_or_else(|| Problem::in_row("the time has too many digits"))
    }

    fn midnight(&mut self, day: &str) -> Outcome<Position> {
        let (found, wanted) = match self.kind {
            Kind::WeekTime => {
                (weekday(day, 2).map(|day| Position::WeekTime((day * SECONDS_IN_DAY).into())), "one weekday")
            }
            _ => (value::parse(day, &mut self.style)?.midnight(), "a date with its year"),
        };
        found.ok_or_else(|| {
            Problem::new(format!("{} is not {wanted}", quoted(day)), "Give each row one day, written in full")
        })
    }

    /// In the unit of the starts.
    fn duration(&mut self, text: &str, column: usize) -> Outcome<Decimal> {
        let unit = duration::unit_of(self.columns.heading(column));
        let (amount, wanted) = match self.kind {
            Kind::Number | Kind::Longitude => {
                (value::parse(text, &mut self.style)?.as_kind(self.kind).map(Position::value), "a length")
            }
            Kind::Date | Kind::Weekday => {
                let days = duration::parse(text, unit, &mut self.style)?.rounded() / SECONDS_IN_DAY as f64;
                // A closed arc ends on its last day.
                let last = (days >= 1.0 && days.fract() == 0.0)
                    .then_some(days as i64 - i64::from(!self.settings.half_open));
                (last.map(Decimal::from), "a whole number of days")
            }
            _ => return duration::parse(text, unit, &mut self.style),
        };
        amount
            .filter(|amount| amount.digits >= 0)
            .ok_or_else(|| Problem::in_row(format!("{} is not {wanted}", quoted(text))))
    }
}

/// The next time after `start` at which the clock shows `time`. With a zone, the clock could be either one.
fn on_the_day_of(start: Position, time: &str) -> Option<Position> {
    let (Position::Moment { seconds, offset: None } | Position::WeekTime(seconds)) = start else {
        return None;
    };
    let Ok(Position::Time(clock)) = value::parse(time, &mut Style::default()) else { return None };
    let midnight = (seconds.rounded() as i64).div_euclid(SECONDS_IN_DAY) * SECONDS_IN_DAY;
    let wait = clock.plus(midnight.into())?.plus(seconds.times(-1)?)?;
    start.later_by(if wait.digits > 0 { wait } else { wait.plus(SECONDS_IN_DAY.into())? })
}
