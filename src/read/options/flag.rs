//! A flag that an error advises, as a value that can be tried and then shown.

use super::{DateOrder, DecimalMark, EqualEnds, Format, Settings, Zones, name};
use std::fmt::{self, Display};

/// Columns count from 0.
#[derive(Clone, Debug)]
pub enum Flag {
    Header,
    NoHeader,
    Bipartite,
    Square,
    HalfOpen,
    Line,
    Year,
    SkipInvalid,
    LiteralNames,
    Signed,
    /// It counts from 1, and 0 is none.
    Label(usize),
    Weight(usize),
    Duration(usize),
    Ignore(usize),
    Drop(String),
    Format(Format),
    DateOrder(DateOrder),
    DecimalMark(DecimalMark),
    EqualEnds(EqualEnds),
    Zones(Zones),
    /// Flags whose values only the user knows, so that they cannot be tried.
    Open(String),
}

impl Flag {
    pub fn applied(&self, mut settings: Settings) -> Option<Settings> {
        match self.clone() {
            Flag::Header => settings.header = true,
            Flag::NoHeader => settings.no_header = true,
            Flag::Bipartite => settings.bipartite = true,
            Flag::Square => settings.square = true,
            Flag::HalfOpen => settings.half_open = true,
            Flag::Line => settings.line = true,
            Flag::Year => settings.circle = Some("366".into()),
            Flag::Zones(meaning) => settings.zones = Some(meaning),
            Flag::SkipInvalid => settings.skip_invalid = true,
            Flag::LiteralNames => settings.literal_names = true,
            Flag::Signed => settings.signed = true,
            Flag::Label(number) => settings.label = Some(number.to_string()),
            Flag::Weight(column) => settings.weight = Some((column + 1).to_string()),
            Flag::Duration(column) => settings.duration = Some((column + 1).to_string()),
            Flag::Ignore(column) => settings.ignore.push((column + 1).to_string()),
            Flag::Drop(name) => settings.drop.push(name),
            Flag::Format(format) => settings.format = Some(format),
            Flag::DateOrder(order) => settings.date_order = Some(order),
            Flag::DecimalMark(mark) => settings.decimal_mark = Some(mark),
            Flag::EqualEnds(meaning) => settings.equal_ends = Some(meaning),
            Flag::Open(_) => return None,
        }
        Some(settings)
    }
}

impl Display for Flag {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Flag::Header => write!(f, "--header"),
            Flag::NoHeader => write!(f, "--no-header"),
            Flag::Bipartite => write!(f, "--bipartite"),
            Flag::Square => write!(f, "--square"),
            Flag::HalfOpen => write!(f, "--half-open"),
            Flag::Line => write!(f, "--line"),
            Flag::Year => write!(f, "--circle 366"),
            Flag::Zones(meaning) => write!(f, "--zones {}", name(meaning)),
            Flag::SkipInvalid => write!(f, "--skip-invalid"),
            Flag::LiteralNames => write!(f, "--literal-names"),
            Flag::Signed => write!(f, "--signed"),
            Flag::Label(number) => write!(f, "--label {number}"),
            Flag::Weight(column) => write!(f, "--weight {}", column + 1),
            Flag::Duration(column) => write!(f, "--duration {}", column + 1),
            Flag::Ignore(column) => write!(f, "--ignore {}", column + 1),
            Flag::Drop(name) => write!(f, "--drop '{name}'"),
            Flag::Format(format) => write!(f, "--format {}", name(format)),
            Flag::DateOrder(order) => write!(f, "--date-order {}", name(order)),
            Flag::DecimalMark(mark) => write!(f, "--decimal-mark {}", name(mark)),
            Flag::EqualEnds(meaning) => write!(f, "--equal-ends {}", name(meaning)),
            Flag::Open(flags) => f.write_str(flags),
        }
    }
}
