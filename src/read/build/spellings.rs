//! One thing under two names, and names that mean nothing, in lists that declare no vertices.

use super::names::Names;
use crate::read::value;
use crate::read::value::common::*;

const NOTHING: &str = "na n/a #n/a <na> n.a nan null none (none) nil nothing nobody missing undefined #ref! #value! \\n - -- – — ?";

/// As R, pandas, a spreadsheet or a person writes a missing value. Na is sodium, and Nan a person.
fn means_nothing(name: &str) -> bool {
    name.len() < 10
        && !name.ends_with(|last: char| last.is_ascii_digit())
        && is_listed(NOTHING, name)
        && !["Na", "Nan", "Nil"].contains(&name)
}

/// The whole number in `7.0` or `1e+05`, which is how pandas and R may write an id.
fn respelt(name: &str) -> Option<String> {
    let is_float = name.contains(['.', '+']) && (name.ends_with('0') || name.contains('+'));
    exact(Some(name).filter(|_| is_float)?)?.scaled(0).map(|whole| whole.to_string())
}

fn exact(name: &str) -> Option<Decimal> {
    let is_plain = name.bytes().all(|byte| byte.is_ascii_digit() || b".+-eE".contains(&byte));
    match value::parse(
        Some(name).filter(|_| is_plain && name.parse::<f64>().is_ok())?,
        &mut Style { decimal_mark: Some(DecimalMark::Point), date_order: None },
    ) {
        Ok(Position::Number(value)) => Some(value),
        _ => None,
    }
}

/// Merges the spellings of each id, and returns a doubt about what is left, with the name that it is about.
pub fn settle(names: &mut Names, pairs: &mut [(u32, u32)], format: Format) -> Option<(String, Problem)> {
    let doubt = |name: &str, cause: String, remedy: &str, otherwise: &str| {
        Some((name.into(), Problem::new(cause, remedy).or(otherwise, [Flag::Format(format)])))
    };
    let is_usual = |name: &str| is_count(name) && (name.len() == 1 || !name.starts_with('0'));
    if names.iter().all(is_usual) {
        return None;
    }
    let is_rounded = |name: &&str| {
        name.len() == 11
            && name
                .split_once(['e', 'E'])
                .is_some_and(|(digits, power)| digits.len() == 7 && power.len() == 3 && power >= "+06")
            && exact(name).is_some()
    };
    if let Some(name) = names.iter().find(is_rounded) {
        let cause = format!("{} could be a long number that was rounded", quoted(name));
        return doubt(name, cause, "Save the ids as text", "if it is a name, give");
    }
    if names.iter().any(is_count) && names.iter().all(|name| is_count(name) || respelt(name).is_some()) {
        let mut merged = Names::default();
        let places: Vec<u32> =
            names.iter().map(|name| merged.vertex(respelt(name).as_deref().unwrap_or(name))).collect();
        pairs.iter_mut().for_each(|pair| *pair = (places[pair.0 as usize], places[pair.1 as usize]));
        *names = merged;
    }
    // Among codes, NA is Namibia. Among strings of bits or single characters, every name is meant.
    let is_code =
        |name: &str| (2..=3).contains(&name.len()) && name.bytes().all(|letter| letter.is_ascii_uppercase());
    let are_meant = names.iter().all(is_code)
        || names.iter().all(|name| name.bytes().all(|bit| b"01".contains(&bit)))
        || names.iter().filter(|name| !name.contains(char::is_alphanumeric)).nth(2).is_some();
    if are_meant {
        return None;
    } else if let Some(name) = names.iter().find(|name| means_nothing(name)) {
        let cause = format!("{} could be a missing value", quoted(name));
        return doubt(
            name,
            cause,
            "If it is missing, leave the other vertex alone in its row",
            "if it is a vertex, give",
        );
    }
    // Short codes, such as a and A, are often told apart on purpose.
    let mut capitalised = HashMap::new();
    let twins =
        names.iter().filter(|name| name.len() > 2 && name.contains(char::is_uppercase)).find_map(|name| {
            let lower = name.to_lowercase();
            let other = names.find(&lower).map(|vertex| names.name(vertex)).filter(|&other| other != name);
            Some((name, other.or(capitalised.insert(lower, name))?))
        });
    if let Some((first, second)) = twins {
        let cause =
            format!("{} and {} differ only in case, and could be one vertex", quoted(first), quoted(second));
        return doubt(first, cause, "Write it in one way", "if they are two vertices, give");
    }
    // 1.1 and 1.10 are two sections, but 1 and 1.0 one number.
    let mut seen = HashMap::new();
    let (first, second) =
        names.iter().find_map(|name| Some((seen.insert(exact(name)?.scaled(0)?, name)?, name)))?;
    let cause = format!("{} and {} are one number, and could be one vertex", quoted(first), quoted(second));
    doubt(second, cause, "Write it in one way", "if they are two vertices, give")
}
