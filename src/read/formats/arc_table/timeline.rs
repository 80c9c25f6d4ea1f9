//! Dates and zones, which can put one table on a line or on a circle in more than one way.

use crate::read::build::common::*;
use crate::read::options::Zones;

/// Puts each position where the flags say that it lies.
#[derive(Default)]
pub struct Timeline {
    first_offset: Option<Option<i64>>,
}

impl Timeline {
    pub fn place(&mut self, position: Position, settings: &Settings) -> Outcome<Position> {
        match position {
            Position::Date(date) if settings.line => {
                let undated =
                    || Problem::new("on a line, each date needs its day and its year", "Write them in full");
                Ok(Position::Moment { seconds: date.seconds().ok_or_else(undated)?.into(), offset: None })
            }
            Position::Moment { offset, .. } => match (*self.first_offset.get_or_insert(offset), offset) {
                (None, None) => Ok(position),
                (Some(_), Some(ahead)) if settings.zones == Some(Zones::Clock) => position
                    .later_by(ahead.into())
                    .ok_or_else(|| Problem::damaged("the time has too many digits")),
                (Some(first), Some(ahead))
                    if first != ahead && settings.circle.is_some() && settings.zones.is_none() =>
                {
                    let cause = "the offsets from UTC differ, so the circle could go by UTC or by the clock";
                    Err(Problem::choice(cause, [Zones::Utc, Zones::Clock].map(Flag::Zones)))
                }
                (Some(_), Some(_)) => Ok(position),
                _ => Err(Problem::new("some times have a zone and others have none", "Give all of them one")),
            },
            _ => Ok(position),
        }
    }
}

/// Ranges that meet on a line also meet round a year, so their counts tell whether the two graphs are one.
pub fn refuse_if_years_matter(round_a_year: &Input, on_a_line: &Input) -> Outcome<()> {
    match (&round_a_year.content, &on_a_line.content) {
        (Content::Arcs(first), Content::Arcs(second))
            if first.model.edge_count()? != second.model.edge_count()? =>
        {
            let problem = Problem::in_row("some ranges meet only if their years are dropped");
            Err(problem
                .or("if the years count, give", [Flag::Line])
                .or("for seasons that come every year,", [Flag::Year]))
        }
        _ => Ok(()),
    }
}
