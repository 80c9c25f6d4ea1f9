//! Longitudes with a hemisphere, or in degrees and minutes: `170.5 W`, `E 20`, `170°30'15"E`, `-170°30'`.

use super::Decimal;
use super::number::is_digits;
use crate::read::text::lines::first_fields;

pub const SECONDS_IN_DEGREE: i64 = 3600;
const MARKS: [char; 10] = ['°', 'º', '\'', '′', '’', '"', '″', '”', ':', ' '];

/// 1 for east, and -1 for west.
pub fn hemisphere(text: &str) -> Option<i64> {
    let is = |names: [&str; 2]| names.iter().any(|name| name.eq_ignore_ascii_case(text));
    is(["e", "east"]).then_some(1).or(is(["w", "west"]).then_some(-1))
}

/// `W44` and `e1` are as likely to be a week and a name.
pub fn may_be_code(text: &str) -> bool {
    text.strip_prefix(|first: char| first.is_ascii_alphabetic()).is_some_and(is_digits)
}

/// Seconds of arc, to the east.
pub fn parse(text: &str) -> Option<Decimal> {
    let is_letter = |character: char| character.is_ascii_alphabetic();
    let body = text.trim_matches(is_letter);
    let letters = text.replacen(body, "", 1);
    let (sign, body) = match letters.as_str() {
        "" if !body.contains(['°', 'º']) => return None,
        "" => body.strip_prefix(['-', '−']).map_or((1, body), |rest| (-1, rest)),
        letters => (hemisphere(letters)?, body),
    };
    let parts = first_fields(body.split(MARKS).filter(|part| !part.is_empty()));
    let mut seconds = Decimal::from(0);
    for (at, (part, unit)) in parts.iter().zip([SECONDS_IN_DEGREE, 60, 1]).enumerate() {
        let (whole, fraction) = part.split_once(['.', ',']).unwrap_or((part, ""));
        let is_allowed = whole.parse::<u16>().is_ok_and(|whole| whole < if at == 0 { 361 } else { 60 });
        if !(is_allowed
            && is_digits(whole)
            && is_digits(fraction)
            && (fraction.is_empty() || at + 1 == parts.len()))
        {
            return None;
        }
        seconds = seconds.plus(Decimal::from_digits(whole, fraction, 0)?.times(unit * sign)?)?;
    }
    (1..=3).contains(&parts.len()).then_some(seconds)
}
