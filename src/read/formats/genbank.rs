//! GenBank: the feature table of a record, 1-based and closed.

use crate::read::build::common::*;
use crate::read::build::sequences::{
    Sequences, after_base, check_start, choose_types, covering, sequence_length,
};
use boxicity::Ends;
use gb_io::seq::Location;

/// The qualifiers that can label a feature, the best first.
const LABELS: [&str; 5] = ["/gene=", "/label=", "/locus_tag=", "/standard_name=", "/product="];
/// Of a length or a position, so that sums of them cannot overflow.
const MOST_DIGITS: usize = 15;

struct Feature<'a> {
    line: u64,
    kind: &'a str,
    location: String,
    has_qualifiers: bool,
    label: Option<(usize, &'a str)>,
}

struct Locus<'a> {
    name: &'a str,
    length: i64,
    is_linear: bool,
    features: Vec<Feature<'a>>,
}

pub fn is_signed(document: &Document) -> bool {
    document.opening().any(|line| locus(line).is_some())
}

fn locus(line: &str) -> Option<Locus<'_>> {
    let words = first_fields(line.strip_prefix("LOCUS ")?.split_whitespace());
    let unit = words.iter().position(|word| ["bp", "aa"].contains(word))?;
    let length = words[..unit].last()?.parse().ok().filter(|&length| length > 0)?;
    Some(Locus { name: words[0], length, is_linear: words[unit..].contains(&"linear"), features: Vec::new() })
}

/// The record of the sequence that is to be read.
fn record<'a>(text: &'a str, settings: &Settings) -> Outcome<Locus<'a>> {
    let (mut sequences, mut chosen, mut open, mut in_table) =
        (Sequences::new(settings), None, None::<(u64, Locus)>, false);
    for (line, text) in numbered(text) {
        let body = text.trim();
        if text.starts_with("LOCUS") {
            let found =
                locus(text).ok_or_else(|| Problem::damaged("the LOCUS line gives no length").at(line))?;
            if found.length.ilog10() as usize >= MOST_DIGITS {
                return Err(Problem::damaged(format!(
                    "the length has more than the limit of {MOST_DIGITS} digits"
                ))
                .at(line));
            } else if open.replace((line, found)).is_some() {
                return Err(Problem::damaged("the record above does not end with //").at(line));
            }
        } else if text.starts_with("//") {
            let Some((start, record)) =
                open.take().filter(|(start, record)| sequences.admit(record.name, *start))
            else {
                continue;
            };
            if chosen.replace(record).is_some() {
                return Err(Problem::new("two records have this name", "Keep one of them").at(start));
            }
        }
        if !text.starts_with([' ', '\t']) {
            in_table = text.starts_with("FEATURES");
        } else if let Some((_, record)) = open.as_mut().filter(|_| in_table) {
            // A key stands in column 6, and all else from column 22.
            let is_key = text.len() - text.trim_start().len() < 12 && !body.starts_with('/');
            match (is_key, record.features.last_mut()) {
                (true, _) => {
                    let (kind, location) = body.split_once(char::is_whitespace).unwrap_or((body, ""));
                    record.features.push(Feature {
                        line,
                        kind,
                        location: location.trim().into(),
                        has_qualifiers: false,
                        label: None,
                    });
                }
                (false, Some(feature)) if feature.has_qualifiers || body.starts_with('/') => {
                    let label = (0..)
                        .zip(LABELS)
                        .find_map(|(rank, start)| Some((rank, body.strip_prefix(start)?.trim_matches('"'))));
                    (feature.has_qualifiers, feature.label) =
                        (true, feature.label.into_iter().chain(label).min_by_key(|label| label.0));
                }
                (false, Some(feature)) => feature.location.push_str(body),
                (false, None) => return Err(Problem::damaged("this line belongs to no feature").at(line)),
            }
        }
    }
    if let Some((line, _)) = open {
        return Err(Problem::damaged("this record does not end with //").at(line));
    }
    sequences.finish()?;
    chosen.ok_or_else(|| Problem::damaged("there is no LOCUS line").at(1))
}

/// Adds the location's parts in the order that it reads them: first base, last base, and whether on the minus strand.
fn flatten(location: &Location, is_minus: bool, parts: &mut Vec<(i64, i64, bool)>) -> Option<()> {
    match location {
        Location::Range((start, _), (end, _)) => parts.push((start.checked_add(1)?, *end, is_minus)),
        Location::Complement(inner) => flatten(inner, !is_minus, parts)?,
        Location::Join(inner) | Location::Order(inner) | Location::Bond(inner) => {
            let first = parts.len();
            inner.iter().try_for_each(|part| flatten(part, is_minus, parts))?;
            if is_minus {
                parts[first..].reverse();
            }
        }
        _ => return None,
    }
    Some(())
}

/// The first and last base. The last is past the length if the feature goes over the origin.
fn extent(text: &str, length: i64, remarks: &mut Remarks) -> Outcome<(Decimal, Decimal)> {
    let unread = |why: &str| Problem::in_row(format!("the location {} {why}", quoted(text)));
    let depths = text.chars().scan(0i64, |depth, mark| {
        *depth += i64::from(mark == '(') - i64::from(mark == ')');
        Some(*depth)
    });
    // The crate recurses at each bracket and each colon.
    if text.contains(':') {
        return Err(unread("is not made of bases of this sequence"));
    } else if depths.clone().min() < Some(0) || depths.clone().last() != Some(0) {
        return Err(unread("cannot be read"));
    } else if depths.max() > Some(12) {
        return Err(unread("nests deeper than the limit of 12"));
    }
    // The crate stops quietly at what it cannot read, so what it read must hold every number.
    let numbers = |text: &str| {
        text.split(|mark: char| !mark.is_ascii_digit())
            .filter(|digits| !digits.is_empty())
            .map(String::from)
            .collect::<Vec<_>>()
    };
    let plain = text.replace(['<', '>', ' '], "");
    let is_whole = |location: &Location| {
        let [mut ours, mut theirs] = [&plain, &location.to_gb_format()].map(|text| numbers(text));
        ours.dedup();
        theirs.dedup();
        ours == theirs
    };
    let is_tame = !plain.contains('-') && numbers(&plain).iter().all(|digits| digits.len() <= MOST_DIGITS);
    let location = is_tame
        .then(|| Location::from_gb_format(&plain).ok())
        .flatten()
        .filter(is_whole)
        .ok_or_else(|| unread("cannot be read"))?;
    if let Location::Between(before, _) =
        if let Location::Complement(inner) = &location { inner } else { &location }
    {
        let between = after_base(before + 1);
        return Ok((between, between));
    }
    let mut parts = Vec::new();
    flatten(&location, false, &mut parts).ok_or_else(|| unread("is not made of bases of this sequence"))?;
    if parts.iter().any(|&(start, end, _)| start.min(end) < 1 || start.max(end) > length) {
        return Err(unread("lies outside the sequence"));
    } else if parts[0].2 {
        parts.reverse();
    }
    let are_in_order = parts.windows(2).all(|two| two[0].2 == two[1].2 && two[0].0 <= two[1].0);
    let spans = parts.iter().map(|&(low, high, _)| (low, low + (high - low).rem_euclid(length)));
    let (start, end) = covering(spans.collect(), are_in_order, length, remarks);
    Ok((start.into(), end.into()))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let Locus { name, length, is_linear, mut features } = record(document.text, settings)?;
    let circle = sequence_length(settings)?.unwrap_or(length);
    check_start(length, circle)?;
    features.retain(|feature| feature.kind != "source");
    let types = choose_types(&mut features, |feature| feature.kind, settings)?;
    let mut draft = Draft::new(Kind::Number, Ends::Closed, settings);
    for Feature { line, kind, location, label, .. } in features {
        let extent = extent(&location, length, remarks);
        let Some((start, end)) = remarks.row(line, extent)? else { continue };
        if Decimal::from(length).is_below(end)
            && start != end
            && (circle != length || is_linear && settings.circle.is_none())
        {
            let cause = "the feature goes over the origin, but the sequence is linear or of another length";
            return Err(Problem::new(cause, format!("If it is circular, give --circle {length}")).at(line));
        }
        draft.push(
            Record { line, start, end },
            &label.map_or_else(|| format!("{kind} {location}"), |label| label.1.into()),
        );
    }
    draft.convention = format!(
        "GenBank features of {types} but source, 1-based and closed, on {} of {circle} bases",
        quoted(name)
    );
    draft.finish(circle.into(), Style::default(), settings, remarks)
}
