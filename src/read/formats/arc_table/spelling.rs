//! How a table spells its positions, and reading one row's two ends in that way.

use super::columns::{Columns, EndColumns};
use super::companions::Companions;
use crate::read::build::common::*;
use crate::read::options::EqualEnds;
use crate::read::value;
use crate::read::value::{SECONDS_IN_DAY, duration, longitude, time, weekday};
use memchr::memchr;

/// Whether the ends have a point, and a comma.
type Marks = (bool, bool);

pub struct Spelling<'a> {
    columns: &'a Columns,
    pub companions: Companions,
    pub style: Style,
    /// Times are written like 2200.
    is_clock_in_digits: bool,
    /// The headings say so, and then `W44` is one too.
    are_longitudes: bool,
    /// The kind of the ends with their suffixes, and then with their days.
    bare_kind: Kind,
    pub kind: Kind,
    is_half_open: bool,
    equal_ends_go_round: bool,
    /// What the survey found, and whether a row since has shown more.
    surveyed: (Marks, Option<DateOrder>),
    has_new_marks: bool,
}

/// The text of the start and of the end. With a duration, both are the start.
#[inline]
fn texts<'a>(row: &'a Row, columns: &Columns) -> Outcome<[(usize, &'a str); 2]> {
    Ok(match columns.ends {
        EndColumns::Two(start, end) => [(start, row.get(start)), (end, row.get(end))],
        EndColumns::Lasting(start, _) => [(start, row.get(start)); 2],
        EndColumns::Box(column) => {
            let unread =
                || Problem::in_row(format!("{} is not west, south, east and north", quoted(row.get(column))));
            <[_; 2]>::from(value::split_box(row.get(column)).ok_or_else(unread)?).map(|side| (column, side))
        }
        EndColumns::Range(range) if value::is_month(row.get(range)) => [(range, row.get(range)); 2],
        EndColumns::Range(range) => {
            let (start, end) =
                value::split_range(row.get(range)).map_err(|problem| problem.within(columns.name(range)))?;
            [(range, start), (range, end)]
        }
    })
}

/// Whether the numbers are clock readings such as 2200, and not hours or minutes.
fn is_clock_in_digits(columns: &Columns, settings: &Settings) -> bool {
    let values: Vec<&str> =
        columns.sample.iter().flat_map(|row| texts(row, columns)).flatten().map(|(_, text)| text).collect();
    // On a circle that is a number, 9.30 is one too.
    let may_be_dotted = settings.circle.as_ref().is_none_or(|circle| circle.contains(':'));
    let is_reading =
        |text: &&&str| time::parse_digits(text).is_some() && (may_be_dotted || !text.contains('.'));
    let readings: Vec<&&str> = values.iter().filter(is_reading).collect();
    let is_padded =
        readings.iter().any(|text| text.len() >= 4 && text.starts_with('0') && !text.starts_with("0."));
    let is_late = readings.iter().any(|text| text.len() == 4 && text[..] > *"1440");
    let is_named = has_word(columns.heading(columns.ends.both()[0]), &["time", "clock", "hhmm", "shift"]);
    let is_day_and_month = |text: &&&str| {
        text.split_once('.')
            .and_then(|(_, month)| number(month))
            .is_some_and(|month| (1..=12).contains(&month))
    };
    let may_be_dates = !is_named && readings.iter().all(is_day_and_month);
    let share = |least: usize| {
        100 * readings.len() >= least * values.len()
            && 2 * readings.iter().filter(|text| text.len() > 2).count() > readings.len()
    };
    match settings.circle.as_deref() {
        Some("24" | "24:00" | "24h" | "24:00:00" | "168" | "168:00") => share(51),
        Some("1440" | "86400") => share(90) && is_padded && is_late,
        Some(_) => false,
        None => share(90) && !may_be_dates && (is_padded || is_named && is_late),
    }
}

impl<'a> Spelling<'a> {
    /// Takes the commonest kind of position, and the spellings that any of the `rows` makes clear.
    pub fn survey(
        rows: impl Iterator<Item = Row>,
        columns: &'a Columns,
        delimiter: u8,
        settings: &Settings,
    ) -> Outcome<Self> {
        let mut spelling = Spelling {
            columns,
            companions: Companions::default(),
            style: Style { decimal_mark: settings.decimal_mark, date_order: settings.date_order },
            is_clock_in_digits: is_clock_in_digits(columns, settings),
            are_longitudes: columns.are_west_and_east(),
            bare_kind: Kind::Number,
            kind: Kind::Number,
            is_half_open: settings.half_open,
            equal_ends_go_round: settings.equal_ends == Some(EqualEnds::Circle),
            surveyed: Default::default(),
            has_new_marks: false,
        };
        let mut counts = [0; Kind::ALL.len()];
        columns.sample.iter().for_each(|row| _ = spelling.tally(row, &mut counts));
        spelling.companions = Companions::find(columns, commonest(counts), settings)?;
        counts.fill(0);
        let (mut has_point, mut has_comma) = (false, false);
        for (point, comma) in rows.map(|row| spelling.tally(&row, &mut counts)) {
            (has_point, has_comma) = (has_point || point, has_comma || comma);
        }
        // With no clear number to go by, only the mark that is usual beside this delimiter is trusted.
        spelling.style.decimal_mark =
            spelling.style.decimal_mark.or(match (delimiter, has_point, has_comma) {
                (b';', false, true) => Some(DecimalMark::Comma),
                (b';', ..) | (_, _, true) => None,
                _ => Some(DecimalMark::Point),
            });
        // A point is news only where it is not assumed.
        spelling.surveyed =
            ((has_point || !(has_comma || delimiter == b';'), has_comma), spelling.style.date_order);
        spelling.bare_kind = commonest(counts);
        spelling.kind = match spelling.companions.days {
            Some([day, _]) if columns.kind(day) == Some(Kind::Date) => Kind::Moment,
            Some(_) => Kind::WeekTime,
            None => spelling.bare_kind,
        };
        Ok(spelling)
    }

    /// Whether a survey of every row read so far would have found the same.
    pub fn is_borne_out(&self) -> bool {
        !self.has_new_marks && self.style.date_order == self.surveyed.1
    }

    /// Counts the kinds of the row's ends, and says whether they have a point and a comma.
    fn tally(&mut self, row: &Row, counts: &mut [usize; Kind::ALL.len()]) -> (bool, bool) {
        let (mut marks, mut dated) = ((false, false), None);
        for (end, (_, text)) in texts(row, self.columns).into_iter().flatten().enumerate() {
            let text = self.in_full(row, end, text);
            if let Some(kind) = self.parse(&text).map(Position::kind).ok().or_else(|| value::kind_of(&text)) {
                // A bare time after a day and time lies on that day.
                counts[dated.filter(|_| kind == Kind::Time).unwrap_or(kind) as usize] += 1;
                dated = match kind {
                    Kind::Moment | Kind::WeekTime => Some(kind),
                    Kind::Date => text.contains(':').then_some(Kind::Moment),
                    _ => None,
                };
                marks = (marks.0 || text.contains('.'), marks.1 || text.contains(','));
            }
            self.companions.days.inspect(|days| _ = value::parse(row.get(days[end]), &mut self.style));
        }
        if let EndColumns::Lasting(_, column) = self.columns.ends {
            marks = (marks.0 || row.get(column).contains('.'), marks.1 || row.get(column).contains(','));
        }
        marks
    }

    fn in_full<'r>(&self, row: &'r Row, end: usize, text: &'r str) -> Cow<'r, str> {
        match self.companions.suffixes.map(|suffixes| row.get(suffixes[end])) {
            None | Some("") => text.into(),
            Some(suffix) => format!("{} {suffix}", text.trim_end_matches(" 00:00:00")).into(),
        }
    }

    #[inline(always)]
    fn parse(&mut self, text: &str) -> Outcome<Position> {
        let is_dotted_time = self.bare_kind == Kind::Time && text.contains('.');
        match (self.is_clock_in_digits || is_dotted_time).then(|| time::parse_digits(text)).flatten() {
            Some(seconds) => Ok(Position::Time(seconds)),
            None if self.are_longitudes
                && let Some(seconds) = longitude::parse(text) =>
            {
                Ok(Position::Longitude(seconds))
            }
            None => value::parse(text, &mut self.style),
        }
    }

    /// Whether the row can be read. Unlike `arc`, it learns nothing of the style.
    pub fn accepts(&mut self, row: &Row) -> bool {
        let style = self.style;
        let is_read = self.arc(row).is_ok();
        self.style = style;
        is_read
    }

    pub fn arc(&mut self, row: &Row) -> Outcome<(Position, Position)> {
        let width = self.columns.first().slots();
        if row.width() > width {
            let cause = format!(
                "there are {} fields where {width} are expected; quote any value that holds the delimiter",
                row.width()
            );
            return Err(Problem::in_row(cause));
        }
        let [start, end] = texts(row, self.columns)?;
        let (has_point, has_comma) = self.surveyed.0;
        let has_new = |text: &str| {
            (!has_comma && memchr(b',', text.as_bytes()).is_some())
                || (!has_point && memchr(b'.', text.as_bytes()).is_some())
        };
        self.has_new_marks |= has_new(start.1) || has_new(row.get(self.columns.ends.both()[1]));
        let too_far = || Problem::in_row("the end is too far on");
        let start = self.end(row, 0, start)?;
        let end = self.end(row, 1, end).or_else(|problem| on_the_day_of(start, end.1).ok_or(problem))?;
        match (self.columns.ends, self.companions.days) {
            (EndColumns::Lasting(_, column), _) => {
                let amount = self
                    .duration(row.get(column), column)
                    .map_err(|problem| problem.within(self.columns.name(column)))?;
                Ok((start, start.later_by(amount).ok_or_else(too_far)?))
            }
            // One day for both ends is that of the start.
            (_, Some([first, second]))
                if first == second
                    && (end.value().is_below(start.value())
                        || self.equal_ends_go_round && end.value() == start.value()) =>
            {
                Ok((start, end.later_by(SECONDS_IN_DAY.into()).ok_or_else(too_far)?))
            }
            _ => Ok((start, end)),
        }
    }

    #[inline(always)]
    fn end(&mut self, row: &Row, end: usize, (column, text): (usize, &str)) -> Outcome<Position> {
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
        let position = position.map_err(|problem| problem.within(columns.name(column)))?;
        let Some(column) = self.companions.days.map(|days| days[end]) else { return Ok(position) };
        let midnight =
            self.midnight(row.get(column)).map_err(|problem| problem.within(columns.name(column)))?;
        midnight.later_by(position.value()).ok_or_else(|| Problem::in_row("the time has too many digits"))
    }

    fn midnight(&mut self, day: &str) -> Outcome<Position> {
        let found = match self.kind {
            Kind::WeekTime => weekday(day, 2).map(|day| Position::WeekTime((day * SECONDS_IN_DAY).into())),
            _ => match value::parse(day, &mut self.style)? {
                Position::Date(date) => {
                    date.seconds().map(|seconds| Position::Moment { seconds: seconds.into(), offset: None })
                }
                _ => None,
            },
        };
        let wanted = if self.kind == Kind::WeekTime { "one weekday" } else { "a date with its year" };
        found.ok_or_else(|| {
            Problem::new(format!("{} is not {wanted}", quoted(day)), "Give each row one day, written in full")
        })
    }

    /// In the unit of the starts.
    fn duration(&mut self, text: &str, column: usize) -> Outcome<Decimal> {
        let unit = duration::unit_of(self.columns.heading(column));
        match self.kind {
            Kind::Number | Kind::Longitude => {
                let amount = value::parse(text, &mut self.style)?.as_kind(self.kind).map(Position::value);
                amount
                    .filter(|amount| amount.digits >= 0)
                    .ok_or_else(|| Problem::in_row(format!("{} is not a length", quoted(text))))
            }
            Kind::Date | Kind::Weekday => {
                let seconds = duration::parse(text, unit, &mut self.style)?.scaled(0).unwrap_or(1);
                let days = i64::try_from(seconds / i128::from(SECONDS_IN_DAY))
                    .ok()
                    .filter(|&days| days > 0 && seconds % i128::from(SECONDS_IN_DAY) == 0);
                // A closed arc ends on its last day.
                let last = days.map(|days| (days - i64::from(!self.is_half_open)).into());
                last.ok_or_else(|| Problem::in_row(format!("{} is not a whole number of days", quoted(text))))
            }
            _ => duration::parse(text, unit, &mut self.style),
        }
    }
}

/// The next time after `start` at which the clock shows `time`. With a zone, the clock could be either one.
fn on_the_day_of(start: Position, time: &str) -> Option<Position> {
    let (Position::Moment { seconds, offset: None } | Position::WeekTime(seconds), Ok(Position::Time(clock))) =
        (start, value::parse(time, &mut Style::default()))
    else {
        return None;
    };
    let midnight = (seconds.rounded() as i64).div_euclid(SECONDS_IN_DAY) * SECONDS_IN_DAY;
    let end = clock.plus(midnight.into())?;
    let seconds = if seconds.is_below(end) { end } else { end.plus(SECONDS_IN_DAY.into())? };
    Some(if start.kind() == Kind::WeekTime {
        Position::WeekTime(seconds)
    } else {
        Position::Moment { seconds, offset: None }
    })
}

/// Plain numbers can stand among longitudes, and midnights, which read as dates, among dates with times.
fn commonest(mut counts: [usize; Kind::ALL.len()]) -> Kind {
    for (rich, plain) in [(Kind::Longitude, Kind::Number), (Kind::Moment, Kind::Date)] {
        if counts[rich as usize] > 0 {
            counts[rich as usize] += counts[plain as usize];
        }
    }
    Kind::ALL
        .into_iter()
        .filter(|&kind| counts[kind as usize] > 0)
        .max_by_key(|&kind| counts[kind as usize])
        .unwrap_or(Kind::Number)
}
