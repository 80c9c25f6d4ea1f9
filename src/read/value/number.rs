//! Decimal numbers, kept exact: as doubles, 25.1 and 1.1 would be two points on a circle of 24.

use crate::read::notes::common::*;

const GROUP_SPACES: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// `digits / 10^places`. It is packed, since a table holds two for each row.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(Rust, packed(4))]
pub struct Decimal {
    pub digits: i128,
    pub places: u32,
}

impl From<i64> for Decimal {
    fn from(whole: i64) -> Decimal {
        Decimal { digits: whole.into(), places: 0 }
    }
}

impl Decimal {
    /// The value times `10^places`, if that is a whole number that fits.
    pub fn scaled(self, places: u32) -> Option<i128> {
        match places.checked_sub(self.places)? {
            0 => Some(self.digits),
            more => self.digits.checked_mul(10i128.checked_pow(more)?),
        }
    }

    pub fn plus(self, other: Decimal) -> Option<Decimal> {
        let places = self.places.max(other.places);
        Some(Decimal { digits: self.scaled(places)?.checked_add(other.scaled(places)?)?, places })
    }

    pub fn times(self, factor: i64) -> Option<Decimal> {
        Some(Decimal { digits: self.digits.checked_mul(factor.into())?, ..self })
    }

    pub fn is_below(self, other: Decimal) -> bool {
        if self.places == other.places {
            return { self.digits } < { other.digits };
        }
        let difference = other.times(-1).and_then(|negated| self.plus(negated));
        difference.map_or(self.rounded() < other.rounded(), |difference| difference.digits < 0)
    }

    pub fn rounded(self) -> f64 {
        i64::try_from(self.digits).map_or_else(|_| self.digits as f64, |digits| digits as f64)
            / 10f64.powi(self.places as i32)
    }

    /// From the digits on either side of the decimal mark, times `10^exponent`.
    pub fn from_digits(whole: &str, fraction: &str, exponent: i32) -> Option<Decimal> {
        let fraction = fraction.trim_end_matches('0');
        let mut all = whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit);
        let digits =
            all.try_fold(0i128, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))?;
        let mut places = if digits == 0 { 0 } else { (fraction.len() as i32).checked_sub(exponent)? };
        let mut digits = digits.checked_mul(10i128.checked_pow(places.min(0).unsigned_abs())?)?;
        while places > 0 && digits % 10 == 0 {
            (digits, places) = (digits / 10, places - 1);
        }
        (places <= 38).then_some(Decimal { digits, places: places.max(0) as u32 })
    }
}

impl std::fmt::Display for Decimal {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let places = self.places as usize;
        let digits = format!("{:01$}", self.digits.unsigned_abs(), places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        write!(
            f,
            "{}{whole}{}{fraction}",
            if self.digits < 0 { "-" } else { "" },
            if places > 0 { "." } else { "" }
        )
    }
}

pub fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_count(text: &str) -> bool {
    !text.is_empty() && is_digits(text)
}

/// Digits with at most a minus and a point, as most files have them, and whether there is a point.
#[inline]
fn parse_usual(text: &str) -> Option<(Decimal, bool)> {
    let body = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let (mut digits, mut point) = (0u64, None);
    for (at, &byte) in body.iter().enumerate() {
        match byte {
            b'0'..=b'9' if at < 19 => digits = 10 * digits + u64::from(byte - b'0'),
            b'.' if point.is_none() && at > 0 => point = Some(at),
            _ => return None,
        }
    }
    let mut places = body.len().checked_sub(point.map_or(body.len().max(1), |at| at + 1))? as u32;
    while places > 0 && digits % 10 == 0 {
        (digits, places) = (digits / 10, places - 1);
    }
    Some((
        Decimal { digits: if body.len() < text.len() { -i128::from(digits) } else { digits.into() }, places },
        point.is_some(),
    ))
}

/// `None` if the text does not have the shape of a number.
#[inline]
pub fn parse(text: &str, known: &mut Option<DecimalMark>) -> Option<Outcome<Decimal>> {
    if let Some(usual) =
        parse_usual(text).filter(|(_, has_point)| !has_point || *known == Some(DecimalMark::Point))
    {
        return Some(Ok(usual.0));
    }
    let negative = text.strip_prefix(['-', '−']);
    let unsigned = negative.or(text.strip_prefix('+')).unwrap_or(text).trim_end_matches('°');
    let (body, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((body, exponent)) => (body, Some(exponent.parse::<i32>().ok()?)),
        None => (unsigned, None),
    };
    let parts =
        |mark, group| split(body, mark, group).filter(|(whole, _)| exponent.is_none() || is_digits(whole));
    let (whole, fraction) = match (parts('.', ','), parts(',', '.'), *known) {
        (None, None, _) => return None,
        (Some(with_point), Some(with_comma), _) if with_point == with_comma => with_point,
        (Some(with_point), Some(_), Some(DecimalMark::Point)) => with_point,
        (Some(_), Some(with_comma), Some(DecimalMark::Comma)) => with_comma,
        (Some(_), Some(_), None) => {
            let cause = format!("{} could have a decimal mark or a thousands separator", quoted(text));
            return Some(Err(Problem::choice(
                cause,
                [DecimalMark::Point, DecimalMark::Comma].map(Flag::DecimalMark),
            )));
        }
        (with_point, with_comma, _) => {
            known.get_or_insert(if with_point.is_some() { DecimalMark::Point } else { DecimalMark::Comma });
            with_point.or(with_comma)?
        }
    };
    let value = Decimal::from_digits(whole, fraction, exponent.unwrap_or(0));
    let signed = value.map(|value| Decimal {
        digits: if negative.is_some() { -value.digits } else { value.digits },
        ..value
    });
    Some(signed.ok_or_else(|| Problem::in_row(format!("{} has more than 38 digits", quoted(text)))))
}

/// The whole part and the fraction, if the text is a number with this decimal mark.
fn split(body: &str, mark: char, group: char) -> Option<(&str, &str)> {
    let (whole, fraction) = body.split_once(mark).unwrap_or((body, ""));
    let mut groups = whole.split(|character| character == group || GROUP_SPACES.contains(&character));
    let first = groups.next()?;
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && groups.all(|three| three.len() == 3 && is_digits(three));
    let is_number = is_digits(first) && is_digits(fraction) && (first == whole || is_grouped);
    (is_number && whole.len() + fraction.len() > 0).then_some((whole, fraction))
}

pub fn number(text: &str) -> Option<u128> {
    text.parse().ok()
}

/// Whether the numbers go up by one, from 0 or from 1.
pub fn count_up(ids: &[u128]) -> bool {
    ids.first().is_some_and(|&first| first <= 1) && ids.windows(2).all(|two| two[1] == two[0] + 1)
}
